//! Names with their places, and what stands beside each.

use superstable::{Names, Side};

use crate::read::place::{Origin, Place};
use crate::{Role, Values};

/// Whether low or high numbers are good.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::read) enum Meaning {
    /// The format says.
    Fixed(Values),
    /// The headings suggest it.
    Hinted(Values),
    Unknown,
}

/// Names, each with the place where it stands.
pub(in crate::read) struct Roster<'a> {
    pub origin: &'a dyn Origin,
    pub names: Names,
    pub places: Vec<Place>,
    /// Whether spaces around a name are a slip, as in a table, and not part of it.
    pub has_stray_spaces: bool,
}

impl<'a> Roster<'a> {
    pub fn new(origin: &'a dyn Origin) -> Self {
        Self { origin, names: Names::default(), places: Vec::new(), has_stray_spaces: false }
    }

    pub fn push(&mut self, name: &str, place: Place) {
        self.names.push(name);
        self.places.push(place);
    }

    pub fn name(&self, index: usize) -> &str {
        self.names.get(index).expect("the index came from this roster")
    }
}

/// A number for each of some agents: capacities, or a priority. NaN stands for a blank.
pub(in crate::read) struct AgentNumbers<'a> {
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

/// The pairs in a column whose role is `Fixed` or `Excluded`.
pub(in crate::read) struct DecidedPairs<'a> {
    pub role: Role,
    /// The side whose table has the column.
    pub side: Side,
    pub owners: Roster<'a>,
    pub partners: Roster<'a>,
}

/// Right agents, each beside its group.
pub(in crate::read) struct Memberships<'a> {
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
