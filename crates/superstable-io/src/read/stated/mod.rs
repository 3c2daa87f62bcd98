//! What every format is read into: agents and preferences whose names are not yet looked up.

mod carried;
mod roster;
mod side;

use super::aliases::Aliases;
use super::interner::each_name;

pub(super) use carried::Carried;
pub(super) use roster::{AgentNumbers, DecidedPairs, Meaning, Memberships, Roster};
pub(super) use side::{Base, Detail, StatedSide};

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
    pub decided: Vec<DecidedPairs<'a>>,
    /// The names that were taken out of the left side. To mention one is no mistake.
    pub left_out: Vec<String>,
    /// How many left agents, at the end, are only on the roll.
    pub silent: usize,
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
        let rosters = rosters.chain(self.decided.iter().map(|pairs| &pairs.partners));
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
