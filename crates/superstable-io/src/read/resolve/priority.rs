//! The ranking that a whole side shares.

use super::agents::Agents;
use super::implied::CommonScores;
use super::parts::MarketParts;
use super::scoring::Scoring;
use crate::printable::quoted;
use crate::read::findings::Findings;
use crate::read::interner::each_name;
use crate::read::stated::{AgentNumbers, Meaning};
use crate::{Problem, ReadOptions, Unlisted, Values};

impl MarketParts {
    /// The last `silent` of those who are `ranked` never answered, and come last unless they have a row.
    pub(super) fn set_priority(
        &mut self,
        priority: &AgentNumbers,
        ranked: &Agents,
        silent: usize,
        scoring: Scoring,
        options: &ReadOptions,
        findings: &mut Findings,
    ) {
        let rows = ranked.rows_in(&priority.roster, options, findings);
        let are_missing_last = options.of(ranked.side.other()).unlisted == Some(Unlisted::Last);
        for (_, name) in rows[..rows.len() - silent]
            .iter()
            .zip(each_name(&ranked.names))
            .filter(|(row, _)| row.is_none() && !are_missing_last)
        {
            let problem = || Problem::new(format!("the priority leaves out {}", quoted(name))).fix("give it a rank");
            findings.problem(|| problem().in_file(priority.roster.origin.name()));
        }
        let scoring = if matches!(priority.meaning, Meaning::Fixed(_)) {
            Scoring::new(Values::Ranks, None, 0.0)
        } else {
            scoring
        };
        self.implied.priority_has_gaps |= rows.contains(&None);
        let last = scoring.worse_than(&priority.numbers);
        let values: Vec<f64> = rows.iter().map(|row| row.map_or(last, |row| priority.numbers[row])).collect();
        if scoring.tolerance == 0.0 && values.iter().all(|&value| scoring.accepts(value)) {
            return self.builder(ranked.side.other()).set_priority(scoring.places(&values));
        }
        let mut scores = vec![None; values.len()];
        scoring.scores((0..).zip(values)).into_iter().for_each(|(agent, score)| scores[agent as usize] = Some(score));
        self.implied.common_scores = Some(CommonScores { scores, tolerance: scoring.tolerance });
    }
}
