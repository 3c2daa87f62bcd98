//! Builds one side once its names are looked up.

use superstable::limits::MAX_PAIRS;
use superstable::{PreferenceError, Preferences, SideBuilder};

use super::agents::{Agents, NOBODY};
use super::scoring::Scoring;
use crate::Problem;
use crate::printable::quoted;
use crate::read::findings::Findings;
use crate::read::stated::{Base, Detail, StatedSide};

pub(super) struct SideParts<'a> {
    pub stated_side: &'a StatedSide<'a>,
    pub agents: &'a Agents,
    pub partners: &'a Agents,
    pub capacities: &'a [u32],
    pub scoring: Scoring,
}

impl SideParts<'_> {
    pub fn build(&self, findings: &mut Findings) -> SideBuilder {
        let mut builder = SideBuilder::new();
        let roster = &self.stated_side.roster;
        let lists_everyone = |detail: &Detail| matches!(detail.base, Base::Anyone) && !detail.better.is_empty();
        let full_lists = self.stated_side.details.iter().filter(|(_, detail)| lists_everyone(detail)).count();
        if full_lists.saturating_mul(self.partners.names.len()) > MAX_PAIRS {
            let problem = Problem::new(format!("the lists are past the limit of {MAX_PAIRS} entries"));
            findings.problem(|| problem.fix("give \"accepts\" beside \"better\"").in_file(roster.origin.name()));
            return builder;
        }
        builder.reserve(self.capacities.len(), self.stated_side.entries.len());
        let mut details = self.stated_side.details.iter().peekable();
        for (&definition, &capacity) in self.agents.definitions.iter().zip(self.capacities) {
            let definition = definition as usize;
            while details.next_if(|(owner, _)| *owner < definition).is_some() {}
            let Some((_, detail)) = details.next_if(|(owner, _)| *owner == definition) else {
                self.each_choice(definition, |partner, is_tied| builder.push_choice(partner, is_tied));
                builder.finish_agent(capacity);
                continue;
            };
            if let Err(error) = builder.push(capacity, &self.preferences(definition, detail)) {
                let problem = || self.explain(&quoted(roster.name(definition)), error);
                findings.problem(|| roster.origin.locate(roster.places[definition], problem()));
            }
        }
        builder
    }

    #[inline]
    fn each_choice(&self, definition: usize, mut choose: impl FnMut(u32, bool)) {
        // A dropped name that opened a tie hands that on to the next.
        let mut is_tied = true;
        for &entry in self.stated_side.list(definition) {
            is_tied &= entry & 1 == 1;
            let partner = self.partners.of_symbol[entry as usize >> 1];
            if partner != NOBODY {
                choose(partner, is_tied);
                is_tied = true;
            }
        }
    }

    fn preferences(&self, definition: usize, detail: &Detail) -> Preferences {
        let partner = |symbol: u32| Some(self.partners.of_symbol[symbol as usize]).filter(|&agent| agent != NOBODY);
        let base = match &detail.base {
            Base::Anyone if detail.better.is_empty() => Preferences::Anyone,
            Base::Anyone => Preferences::Ties(vec![(0..self.partners.names.len() as u32).collect()]),
            Base::Listed => {
                let mut ties: Vec<Vec<u32>> = Vec::new();
                self.each_choice(definition, |partner, is_tied| match ties.last_mut() {
                    Some(tie) if is_tied => tie.push(partner),
                    _ => ties.push(vec![partner]),
                });
                Preferences::Ties(ties)
            }
            Base::Valued { values, tolerance } => Preferences::Scores {
                scores: self
                    .scoring
                    .scores(values.iter().filter_map(|&(symbol, value)| Some((partner(symbol)?, value)))),
                tolerance: tolerance.unwrap_or(self.scoring.tolerance),
            },
        };
        let better = detail.better.iter().filter_map(|&(better, worse)| partner(better).zip(partner(worse)));
        Preferences::Refined { base: Box::new(base), better: better.collect() }
    }

    fn explain(&self, owner: &str, error: PreferenceError) -> Problem {
        let name = |partner: &u32| quoted(self.partners.names.get(*partner as usize).unwrap_or_default());
        match error {
            PreferenceError::Cycle(cycle) => {
                let mut steps: Vec<String> = cycle.iter().take(50).map(name).collect();
                steps.extend((cycle.len() > steps.len()).then(|| "…".to_owned()));
                Problem::new(format!("the preferences of {owner} go in a circle: {}", steps.join(" > ")))
                    .fix("remove one of these comparisons")
            }
            PreferenceError::NotListed(partner) => {
                Problem::new(format!("{owner} compares {}, but does not accept it", name(&partner)))
                    .fix("accept it, or remove the comparison")
            }
            other => Problem::new(format!("in the preferences of {owner}, {other}")),
        }
    }
}
