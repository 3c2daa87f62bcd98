//! What a form says about each agent beside its preferences.

use foldhash::HashMap;
use superstable::{Agent, Market, Names, Side};

/// The columns of a market's tables that are not preferences, such as an email address, a class or a room.
/// [`Account::with_columns`](crate::results::Account::with_columns) carries them into the tables for people.
#[derive(Clone, Debug, Default)]
pub struct OwnColumns {
    pub(crate) sides: [SideColumns; 2],
    /// By left agent, the lists from which a name was dropped, best first.
    pub(crate) spoilt_lists: HashMap<u32, Vec<Stated>>,
}

/// One entry of a list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Stated {
    Known(u32),
    Unknown(String),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct SideColumns {
    pub columns: Vec<OwnColumn>,
    /// By partner, the position of its column of ratings in words. Those follow `columns`.
    pub ratings: HashMap<u32, usize>,
    pub width: usize,
    /// Agent by agent, `width` for each.
    pub cells: Names,
}

#[derive(Clone, Debug)]
pub(crate) struct OwnColumn {
    pub heading: String,
    /// Whether it belongs on a list that is put up, as a class or a room does, and an allergy does not.
    pub is_public: bool,
    /// Whether it says in words what the name says as a code or an address.
    pub is_label: bool,
}

impl OwnColumns {
    pub(crate) fn of(&self, side: Side) -> &[OwnColumn] {
        &self.sides[side].columns
    }

    pub(crate) fn cell(&self, agent: Agent, column: usize) -> &str {
        let SideColumns { width, cells, .. } = &self.sides[agent.side()];
        cells.get(agent.index() * width + column).unwrap_or_default()
    }

    pub(crate) fn label(&self, agent: Agent) -> Option<String> {
        let columns = self.of(agent.side()).iter().enumerate().filter(|(_, column)| column.is_label);
        let parts: Vec<&str> =
            columns.map(|(column, _)| self.cell(agent, column)).filter(|part| !part.is_empty()).collect();
        (!parts.is_empty()).then(|| parts.join(" "))
    }

    pub(crate) fn has_labels(&self, side: Side) -> bool {
        self.of(side).iter().any(|column| column.is_label)
    }

    /// The only agent whose label has the words of `text`, in any order.
    #[doc(hidden)]
    pub fn labelled(&self, market: &Market, side: Side, text: &str) -> Option<Agent> {
        let words = |text: &str| {
            let mut words: Vec<String> =
                text.split([' ', ',']).filter(|word| !word.is_empty()).map(str::to_lowercase).collect();
            words.sort_unstable();
            words
        };
        let wanted = self.has_labels(side).then(|| words(text))?;
        let mut found =
            market.agents(side).filter(|&agent| self.label(agent).is_some_and(|label| words(&label) == wanted));
        found.next().filter(|_| found.next().is_none())
    }

    /// The names that were dropped from a left agent's list: those before `partner`, or else all.
    pub(crate) fn dropped(&self, agent: Agent, partner: Option<Agent>) -> impl Iterator<Item = &str> + Clone {
        let list = self.spoilt_lists.get(&(agent.index() as u32)).map_or(&[][..], Vec::as_slice);
        let last = partner.map(|partner| Stated::Known(partner.index() as u32));
        let end = list.iter().position(|entry| Some(entry) == last.as_ref()).unwrap_or(list.len());
        list[..end].iter().filter_map(|entry| if let Stated::Unknown(text) = entry { Some(&**text) } else { None })
    }

    /// The words that `agent` gave `partner`, if it rated in words.
    pub(crate) fn rating(&self, agent: Agent, partner: Agent) -> Option<&str> {
        let column = *self.sides[agent.side()].ratings.get(&(partner.index() as u32))?;
        Some(self.cell(agent, column)).filter(|words| words.contains(char::is_alphabetic))
    }
}
