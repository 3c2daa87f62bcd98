//! One side's agents, and what they say about their partners.

use super::roster::{AgentNumbers, Meaning, Memberships, Roster};
use crate::ReadOptions;
use crate::read::interner::{Interner, each_name};
use crate::read::names::Spellings;
use crate::read::place::{Origin, Place};

/// One side. A partner is a *symbol*: the number of one spelling among the side's mentions, so
/// each spelling is looked up once however often it is listed.
pub(in crate::read) struct StatedSide<'a> {
    pub roster: Roster<'a>,
    pub capacities: Vec<Option<u32>>,
    pub mentions: Interner,
    /// Where each symbol first stands.
    pub mention_places: Vec<Place>,
    /// All lists, end to end: twice the symbol, plus one if it is tied with the entry before.
    pub entries: Vec<u32>,
    pub ends: Vec<usize>,
    /// The agents whose preferences are more than a list, in order.
    pub details: Vec<(usize, Detail)>,
    /// Agents, each with the symbol of a partner that it does not accept.
    pub avoided: Vec<(usize, u32)>,
    pub minimums: AgentNumbers<'a>,
    pub memberships: Memberships<'a>,
    /// `None` if no agent gives numbers.
    pub meaning: Option<Meaning>,
    /// Whether the side is only those who happen to appear, as in a table of pairs.
    pub is_incidental: bool,
}

#[derive(Default)]
pub(in crate::read) struct Detail {
    pub base: Base,
    /// The first symbol is preferred to the second.
    pub better: Vec<(u32, u32)>,
    /// How many partners, at the end of the preferences, are accepted without having been chosen.
    pub unchosen: usize,
}

impl Detail {
    pub fn values(&self) -> &[(u32, f64)] {
        if let Base::Valued { values, .. } = &self.base { values } else { &[] }
    }
}

#[derive(Default)]
pub(in crate::read) enum Base {
    #[default]
    Anyone,
    Listed,
    /// A number for each symbol. NaN stands for a blank.
    Valued {
        values: Vec<(u32, f64)>,
        tolerance: Option<f64>,
    },
}

impl<'a> StatedSide<'a> {
    pub fn new(origin: &'a dyn Origin) -> Self {
        Self {
            roster: Roster::new(origin),
            capacities: Vec::new(),
            mentions: Interner::default(),
            mention_places: Vec::new(),
            entries: Vec::new(),
            ends: Vec::new(),
            details: Vec::new(),
            avoided: Vec::new(),
            minimums: AgentNumbers::new(origin, Meaning::Unknown),
            memberships: Memberships::new(origin),
            meaning: None,
            is_incidental: false,
        }
    }

    /// The agents of `roster`, each of whom accepts anyone.
    pub fn indifferent(roster: &Roster<'a>) -> Self {
        let mut side = Self::new(roster.origin);
        side.roster.has_stray_spaces = roster.has_stray_spaces;
        for (name, &place) in each_name(&roster.names).zip(&roster.places) {
            side.define_with(name, place, None, Detail::default());
        }
        side
    }

    /// The agents that this side mentions, each of whom accepts anyone.
    pub fn mentioned(&self, options: &ReadOptions) -> Self {
        let mut side = Self::new(self.roster.origin);
        let mut spellings = Spellings::default();
        for (name, &place) in self.mentions.names().zip(&self.mention_places) {
            let correction = options.correction(name);
            let name = correction.unwrap_or(name);
            if correction != Some("") && spellings.agent(name) == side.len() {
                side.define_with(name.trim(), place, None, Detail::default());
            }
        }
        side.is_incidental = true;
        side
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    #[inline(always)]
    pub fn mention(&mut self, name: &str, place: Place) -> u32 {
        let symbol = self.mentions.intern(name);
        if symbol as usize == self.mention_places.len() {
            self.mention_places.push(place);
        }
        symbol
    }

    /// Adds a choice to the list of the agent that is defined next.
    #[inline(always)]
    pub fn choose(&mut self, name: &str, place: Place, is_tied: bool) {
        let symbol = self.mention(name, place);
        self.entries.push(symbol << 1 | u32::from(is_tied));
    }

    /// Makes a partner unacceptable to the agent that is defined next.
    pub fn avoid(&mut self, name: &str, place: Place) {
        let symbol = self.mention(name, place);
        self.avoided.push((self.len(), symbol));
    }

    /// Gives a minimum to the agent that is defined with this name at this place.
    pub fn set_minimum(&mut self, name: &str, place: Place, minimum: u32) {
        if minimum > 0 {
            self.minimums.push(name, place, minimum.into());
        }
    }

    /// Adds an agent whose list is the choices since the last agent.
    pub fn define(&mut self, name: &str, place: Place, capacity: Option<u32>) {
        self.roster.push(name, place);
        self.capacities.push(capacity);
        self.ends.push(self.entries.len());
    }

    pub fn define_with(&mut self, name: &str, place: Place, capacity: Option<u32>, detail: Detail) {
        self.details.push((self.len(), detail));
        self.define(name, place, capacity);
    }

    pub fn define_valued(&mut self, name: &str, place: Place, capacity: Option<u32>, values: Vec<(u32, f64)>) {
        let base = Base::Valued { values, tolerance: None };
        self.define_with(name, place, capacity, Detail { base, ..Detail::default() });
    }

    pub fn list(&self, agent: usize) -> &[u32] {
        &self.entries[agent.checked_sub(1).map_or(0, |previous| self.ends[previous])..self.ends[agent]]
    }

    #[inline]
    pub fn detail(&self, agent: usize) -> Option<&Detail> {
        // Either every agent has one, or few do.
        let index = match self.details.get(agent) {
            Some((owner, _)) if *owner == agent => agent,
            _ => self.details.binary_search_by_key(&agent, |(owner, _)| *owner).ok()?,
        };
        Some(&self.details[index].1)
    }

    pub fn has_indifferent_agents(&self) -> bool {
        self.details.iter().any(|(_, detail)| matches!(detail.base, Base::Anyone))
    }
}
