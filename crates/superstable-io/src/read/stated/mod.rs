//! What every format is read into: agents and preferences whose names are not yet looked up.

mod carried;
mod side;

use superstable::Names;

pub(super) use carried::Carried;
pub(super) use side::{Base, Detail, StatedSide};

use super::aliases::Aliases;
use super::interner::each_name;
use super::place::{Origin, Place};
use crate::Values;

/// All that the files say about a market.
#[derive(Default)]
pub(super) struct StatedMarket<'a> {
    pub sides: [Option<StatedSide<'a>>; 2],
    pub capacities: [Option<AgentNumbers<'a>>; 2],
    /// The right side's, where its own definitions do not hold them.
    pub minimums: Option<AgentNumbers<'a>>,
    pub groups: StatedGroups<'a>,
    /// For each side, its common ranking of the other.
    pub priorities: [Option<AgentNumbers<'a>>; 2],
    pub carried: [Option<Carried<'a>>; 2],
    pub aliases: [Aliases; 2],
    /// What one agent of each side is called.
    pub nouns: [Option<String>; 2],
    /// Whether the format itself gives one seat to an agent with no capacity.
    pub has_default_seats: bool,
}

impl StatedMarket<'_> {
    /// Every name that refers to an agent or a group that is defined elsewhere.
    pub fn references(&self) -> impl Iterator<Item = &str> {
        let sides = || self.sides.iter().chain([&self.groups.preferences]).flatten();
        let tables = self.capacities.iter().chain(&self.priorities).chain([&self.minimums]).flatten();
        let memberships = sides().map(|side| &side.memberships).chain(&self.groups.members);
        let rosters = tables.map(|table| &table.roster).chain(memberships.flat_map(|one| [&one.agents, &one.groups]));
        sides().flat_map(|side| side.mentions.names()).chain(rosters.flat_map(|roster| each_name(&roster.names)))
    }
}

/// Groups of right agents that share a limit. The tables are keyed by the group's name.
#[derive(Default)]
pub(super) struct StatedGroups<'a> {
    /// Where the right side's own definitions do not hold them.
    pub members: Option<Memberships<'a>>,
    pub capacities: Option<AgentNumbers<'a>>,
    pub minimums: Option<AgentNumbers<'a>>,
    /// The groups as if they were agents, whose capacities are their limits.
    pub preferences: Option<StatedSide<'a>>,
    /// What one group is called.
    pub noun: Option<String>,
}

/// Right agents, each beside its group.
pub(super) struct Memberships<'a> {
    pub agents: Roster<'a>,
    pub groups: Roster<'a>,
}

impl<'a> Memberships<'a> {
    pub fn new(origin: &'a dyn Origin) -> Self {
        Self { agents: Roster::new(origin), groups: Roster { has_stray_spaces: true, ..Roster::new(origin) } }
    }

    pub fn push(&mut self, agent: &str, agent_place: Place, group: &str, group_place: Place) {
        self.agents.push(agent, agent_place);
        self.groups.push(group, group_place);
    }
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

    /// The number in `row` of a table of counts, unless it is blank.
    pub fn count(&self, row: usize) -> Option<u32> {
        Some(self.numbers[row]).filter(|number| !number.is_nan()).map(|number| number as u32)
    }
}
