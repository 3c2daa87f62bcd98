//! Builds one side's preferences once its names are looked up.

use foldhash::HashMap;
use superstable::{Names, PreferenceError, Preferences, SideBuilder};

use super::agents::{Agents, NOBODY};
use super::parts::Tally;
use super::scoring::Scoring;
use crate::own_columns::Stated;
use crate::printable::quoted;
use crate::read::findings::Findings;
use crate::read::stated::{Base, Detail, StatedSide};
use crate::{Blank, Problem, ReadOptions, Unlisted};

/// What the agents of a side, or the groups, state about their partners.
pub(super) struct Lists<'a> {
    pub stated: &'a StatedSide<'a>,
    /// For each symbol, the partner that it means.
    pub of_symbol: &'a [u32],
    pub partners: &'a Names,
    pub scoring: Scoring,
}

impl Lists<'_> {
    pub fn build(&self, agents: &Agents, capacities: &[u32], findings: &mut Findings) -> SideBuilder {
        let mut builder = SideBuilder::new();
        builder.reserve(capacities.len(), self.stated.entries.len());
        for (&definition, &capacity) in agents.definitions.iter().zip(capacities) {
            let definition = definition as usize;
            let Some(detail) = self.stated.detail(definition) else {
                self.each_choice(definition, |partner, is_tied| builder.push_choice(partner, is_tied));
                builder.finish_agent(capacity);
                continue;
            };
            match builder.push(capacity, &self.preferences(definition, detail)) {
                Ok(()) => builder.mark_unchosen(detail.unchosen),
                Err(error) => findings.problem(|| self.explain(definition, error)),
            }
        }
        builder
    }

    /// A group's preferences, or `None` if it accepts anyone equally.
    pub fn of_group(&self, definition: usize, options: &ReadOptions, findings: &mut Findings) -> Option<Preferences> {
        let listed = Detail { base: Base::Listed, ..Detail::default() };
        let detail = self.stated.detail(definition).unwrap_or(&listed);
        let mut preferences = Some(self.preferences(definition, detail)).filter(|own| *own != Preferences::Anyone)?;
        if options.right_unlisted == Some(Unlisted::Last) && !matches!(detail.base, Base::Anyone) {
            let mut is_unlisted = vec![true; self.partners.len()];
            self.each_choice(definition, |partner, _| is_unlisted[partner as usize] = false);
            let valued = self.values(detail).filter(|(_, value)| !value.is_nan() || options.blank.is_some());
            valued.for_each(|(partner, _)| is_unlisted[partner as usize] = false);
            preferences =
                preferences.followed_by((0..).zip(is_unlisted).filter_map(|(left, is)| is.then_some(left)).collect());
        }
        if !matches!(preferences, Preferences::List(_))
            && let Err(error) = SideBuilder::new().push(0, &preferences)
        {
            findings.problem(|| self.explain(definition, error));
        }
        Some(preferences)
    }

    /// Each agent with the partners that it avoids, and those that its numbers rule out where they
    /// would otherwise pass for unlisted. Sorted.
    pub fn ruled_out(&self, agents: &Agents, options: &ReadOptions) -> Vec<(u32, u32)> {
        let agent_of = |definition: usize| Some(agents.definitions.binary_search(&(definition as u32)).ok()? as u32);
        let avoided = self.stated.avoided.iter();
        let mut pairs: Vec<_> =
            avoided.filter_map(|&(owner, symbol)| agent_of(owner).zip(self.partner(symbol))).collect();
        if options.of(agents.side).unlisted == Some(Unlisted::Last) {
            let is_refusal = |value: f64| match value.is_nan() {
                true => options.blank == Some(Blank::Unacceptable),
                false => !self.scoring.accepts(value),
            };
            for (agent, detail) in
                self.stated.details.iter().filter_map(|(owner, detail)| Some((agent_of(*owner)?, detail)))
            {
                pairs.extend(
                    self.values(detail).filter(|&(_, value)| is_refusal(value)).map(|(partner, _)| (agent, partner)),
                );
            }
        }
        pairs.sort_unstable();
        pairs
    }

    /// By agent, the lists that have one of the `unknown` symbols, as they were stated.
    pub fn spoilt(&self, agents: &Agents, unknown: &HashMap<u32, String>) -> HashMap<u32, Vec<Stated>> {
        let symbols_of = |definition: usize| match self.stated.detail(definition).map(Detail::values) {
            None | Some([]) => self.stated.list(definition).iter().map(|entry| entry >> 1).collect::<Vec<_>>(),
            Some(values) => {
                let mut scores = self.scoring.scores(values.iter().copied().filter(|(_, value)| !value.is_nan()));
                // Of equals, an unknown one comes last: it kept nothing else from its rank.
                scores.sort_by_key(|(symbol, _)| unknown.contains_key(symbol));
                scores.sort_by(|(_, one), (_, other)| other.total_cmp(one));
                scores.into_iter().map(|(symbol, _)| symbol).collect()
            }
        };
        let stated = |symbol: u32| {
            unknown
                .get(&symbol)
                .map_or(Stated::Known(self.of_symbol[symbol as usize]), |text| Stated::Unknown(text.clone()))
        };
        let definitions = if unknown.is_empty() { &[] } else { &agents.definitions[..] };
        let lists = (0..).zip(definitions).map(|(agent, &definition)| (agent, symbols_of(definition as usize)));
        lists
            .filter(|(_, symbols)| symbols.iter().any(|symbol| unknown.contains_key(symbol)))
            .map(|(agent, symbols)| (agent, symbols.into_iter().map(stated).collect()))
            .collect()
    }

    /// The symbol of every choice.
    fn symbols(&self) -> impl Iterator<Item = u32> + Clone {
        let details = self.stated.details.iter();
        let valued = details.flat_map(|(_, detail)| detail.values()).filter(|(_, value)| !value.is_nan());
        self.stated.entries.iter().map(|entry| entry >> 1).chain(valued.map(|&(symbol, _)| symbol))
    }

    /// By partner.
    pub fn times_chosen(&self) -> Vec<u32> {
        let mut times = vec![0; self.partners.len()];
        self.symbols().filter_map(|symbol| self.partner(symbol)).for_each(|partner| times[partner as usize] += 1);
        times
    }

    pub fn tally(&self, agents: &Agents) -> Tally {
        let symbols = self.symbols();
        let has_unknown = self.of_symbol.contains(&NOBODY);
        Tally {
            choices: symbols.clone().count(),
            unknown_choices: if has_unknown {
                symbols.filter(|&symbol| self.partner(symbol).is_none()).count()
            } else {
                0
            },
            definitions: self.stated.len(),
            repeated_definitions: self.stated.len() - agents.definitions.len(),
        }
    }

    #[inline]
    fn partner(&self, symbol: u32) -> Option<u32> {
        Some(self.of_symbol[symbol as usize]).filter(|&partner| partner != NOBODY)
    }

    fn values(&self, detail: &Detail) -> impl Iterator<Item = (u32, f64)> {
        detail.values().iter().filter_map(|&(symbol, value)| Some((self.partner(symbol)?, value)))
    }

    #[inline]
    fn each_choice(&self, definition: usize, mut choose: impl FnMut(u32, bool)) {
        // If the first name of a tie is dropped, the next name starts the tie.
        let mut is_tied = true;
        for &entry in self.stated.list(definition) {
            is_tied &= entry & 1 == 1;
            if let Some(partner) = self.partner(entry >> 1) {
                choose(partner, is_tied);
                is_tied = true;
            }
        }
    }

    fn preferences(&self, definition: usize, detail: &Detail) -> Preferences {
        let base = match &detail.base {
            Base::Anyone if detail.better.is_empty() => Preferences::Anyone,
            Base::Anyone => Preferences::Ties(vec![(0..self.partners.len() as u32).collect()]),
            Base::Listed => {
                let mut list = Vec::with_capacity(self.stated.list(definition).len());
                self.each_choice(definition, |partner, is_tied| list.push((partner, is_tied)));
                Preferences::List(list)
            }
            Base::Valued { tolerance, .. } => {
                let mut scoring = self.scoring;
                scoring.tolerance = tolerance.unwrap_or(scoring.tolerance);
                scoring.preferences(self.values(detail))
            }
        };
        let better = detail.better.iter().filter_map(|&(better, worse)| self.partner(better).zip(self.partner(worse)));
        match better.collect::<Vec<_>>() {
            better if better.is_empty() => base,
            better => Preferences::Refined { base: Box::new(base), better },
        }
    }

    fn explain(&self, definition: usize, error: PreferenceError) -> Problem {
        let roster = &self.stated.roster;
        let owner = quoted(roster.name(definition));
        let name = |partner: &u32| quoted(self.partners.get(*partner as usize).unwrap_or_default());
        let problem = match error {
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
        };
        roster.origin.locate(roster.places[definition], problem)
    }
}
