//! What every format is read into: agents and preferences whose names are not yet looked up.

use superstable::Names;

use super::interner::{Interner, each_name};
use super::names::Spellings;
use super::place::{Origin, Place};
use crate::Values;

/// All that the files say about a market.
#[derive(Default)]
pub(super) struct StatedMarket<'a> {
    pub sides: [Option<StatedSide<'a>>; 2],
    pub capacities: [Option<AgentNumbers<'a>>; 2],
    /// For each side, its common ranking of the other.
    pub priorities: [Option<AgentNumbers<'a>>; 2],
    /// What one agent of each side is called.
    pub nouns: [Option<String>; 2],
    /// Whether the format itself gives one seat to an agent with no capacity.
    pub has_default_seats: bool,
}

/// Whether low or high numbers are good.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Meaning {
    /// The format says.
    Fixed(Values),
    /// The headings suggest it.
    Hinted(Values),
    Unknown,
}

/// Names, each with the place where it stands.
pub(super) struct Roster<'a> {
    pub origin: &'a dyn Origin,
    pub names: Names,
    pub places: Vec<Place>,
    /// Whether spaces around a name are a slip, as in a table, and not part of it.
    pub has_stray_spaces: bool,
}

impl<'a> Roster<'a> {
    fn new(origin: &'a dyn Origin) -> Self {
        Self { origin, names: Names::default(), places: Vec::new(), has_stray_spaces: false }
    }

    fn push(&mut self, name: &str, place: Place) {
        self.names.push(name);
        self.places.push(place);
    }

    pub fn name(&self, index: usize) -> &str {
        self.names.get(index).expect("the index came from this roster")
    }
}

/// A number for each of some agents: capacities, or a priority. NaN stands for a blank.
pub(super) struct AgentNumbers<'a> {
    pub roster: Roster<'a>,
    pub numbers: Vec<f64>,
    pub meaning: Meaning,
}

impl<'a> AgentNumbers<'a> {
    pub fn new(origin: &'a dyn Origin, meaning: Meaning) -> Self {
        Self { roster: Roster::new(origin), numbers: Vec::new(), meaning }
    }

    pub fn push(&mut self, name: &str, place: Place, number: f64) {
        self.roster.push(name, place);
        self.numbers.push(number);
    }
}

/// One side. A partner is a *symbol*: the number of one spelling among the side's mentions, so
/// each spelling is looked up once however often it is listed.
pub(super) struct StatedSide<'a> {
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
    /// `None` if no agent gives numbers.
    pub meaning: Option<Meaning>,
    /// Whether the side is only those who happen to appear, as in a table of pairs.
    pub is_incidental: bool,
}

#[derive(Default)]
pub(super) struct Detail {
    pub base: Base,
    /// The first symbol is preferred to the second.
    pub better: Vec<(u32, u32)>,
}

#[derive(Default)]
pub(super) enum Base {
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
            meaning: None,
            is_incidental: false,
        }
    }

    /// The agents of `roster`, each of whom accepts anyone.
    pub fn indifferent(roster: &Roster<'a>) -> Self {
        let mut stated_side = Self::new(roster.origin);
        stated_side.roster.has_stray_spaces = roster.has_stray_spaces;
        for (name, &place) in each_name(&roster.names).zip(&roster.places) {
            stated_side.define_with(name, place, None, Detail::default());
        }
        stated_side
    }

    /// The agents that this side mentions, each of whom accepts anyone.
    pub fn mentioned(&self) -> Self {
        let mut stated_side = Self::new(self.roster.origin);
        let mut spellings = Spellings::default();
        for (name, &place) in self.mentions.names().zip(&self.mention_places) {
            if spellings.agent(name) == stated_side.len() {
                stated_side.define_with(name.trim(), place, None, Detail::default());
            }
        }
        stated_side.is_incidental = true;
        stated_side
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
        self.define_with(name, place, capacity, Detail { base, better: Vec::new() });
    }

    pub fn list(&self, agent: usize) -> &[u32] {
        &self.entries[agent.checked_sub(1).map_or(0, |previous| self.ends[previous])..self.ends[agent]]
    }

    pub fn has_indifferent_agents(&self) -> bool {
        self.details.iter().any(|(_, detail)| matches!(detail.base, Base::Anyone))
    }
}
