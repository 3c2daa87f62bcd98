//! The ranking that a whole side shares.

use super::agents::Agents;
use super::implied::CommonScores;
use super::parts::MarketParts;
use super::scoring::Scoring;
use crate::printable::quoted;
use crate::read::findings::Findings;
use crate::read::interner::each_name;
use crate::read::stated::{AgentNumbers, Meaning};
use crate::{Problem, ReadOptions};

impl MarketParts {
    pub(super) fn set_priority(
        &mut self,
        priority: &AgentNumbers,
        ranked: &Agents,
        scoring: Scoring,
        options: &ReadOptions,
        findings: &mut Findings,
    ) {
        let rows = ranked.rows_in(&priority.roster, options, findings);
        for (_, name) in rows.iter().zip(each_name(&ranked.names)).filter(|(row, _)| row.is_none()) {
            let problem = || Problem::new(format!("the priority leaves out {}", quoted(name))).fix("give it a rank");
            findings.problem(|| problem().in_file(priority.roster.origin.name()));
        }
        let values = (0..).zip(rows.iter().map(|row| row.map_or(0.0, |row| priority.numbers[row])));
        let is_fixed = matches!(priority.meaning, Meaning::Fixed(_));
        let scored =
            if is_fixed { values.map(|(agent, rank)| (agent, -rank)).collect() } else { scoring.scores(values) };
        if !is_fixed && (scoring.tolerance > 0.0 || scored.len() < rows.len()) {
            let mut scores = vec![None; rows.len()];
            scored.into_iter().for_each(|(agent, score)| scores[agent as usize] = Some(score));
            self.implied.common_scores = Some(CommonScores { scores, tolerance: scoring.tolerance });
            return;
        }
        let rounded: Vec<f64> = scored.into_iter().map(|(_, score)| without_rounding_error(score)).collect();
        let mut best_first = rounded.clone();
        best_first.sort_unstable_by(|a, b| b.total_cmp(a));
        let place = |score: &f64| best_first.partition_point(|other| other > score) as u32;
        self.builder(ranked.side.other()).set_priority(rounded.iter().map(place).collect());
    }
}

/// A whole number as it is, and any other to twelve digits.
fn without_rounding_error(score: f64) -> f64 {
    if score.fract() == 0.0 { score } else { format!("{score:.11e}").parse().unwrap_or(score) }
}
