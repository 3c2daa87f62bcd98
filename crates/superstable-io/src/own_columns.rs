//! What a form says about each agent beside its preferences.

use superstable::{Agent, Names, Side};

/// The columns of a market's tables that are not preferences, such as an email address, a class or a room.
/// [`Account::with_columns`](crate::results::Account::with_columns) carries them into the tables for people.
#[derive(Clone, Debug, Default)]
pub struct OwnColumns {
    pub(crate) sides: [SideColumns; 2],
}

#[derive(Clone, Debug, Default)]
pub(crate) struct SideColumns {
    pub headings: Vec<String>,
    /// Agent by agent, with a cell for each heading.
    pub cells: Names,
}

impl OwnColumns {
    pub(crate) fn headings(&self, side: Side) -> &[String] {
        &self.sides[side].headings
    }

    pub(crate) fn cells(&self, agent: Agent) -> impl Iterator<Item = &str> {
        let SideColumns { headings, cells } = &self.sides[agent.side()];
        (0..headings.len()).map(move |column| cells.get(agent.index() * headings.len() + column).unwrap_or_default())
    }
}
