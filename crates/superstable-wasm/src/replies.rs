//! What goes to the page beside an answer.

use serde::Serialize;
use superstable::{Group, Market, Side};
use superstable_io::results::Words;
use superstable_io::{Note, Setting, Spelling};

/// A note, in the page's spelling.
#[derive(Clone, Serialize)]
pub(crate) struct Remark {
    text: String,
    is_warning: bool,
    remedy: Option<Remedy>,
}

#[derive(Clone, Serialize)]
struct Remedy {
    label: String,
    settings: Vec<Setting>,
}

impl From<&Note> for Remark {
    fn from(note: &Note) -> Self {
        let remedy =
            note.remedy().map(|remedy| Remedy { label: remedy.label.clone(), settings: remedy.settings.clone() });
        Self { text: note.clone().spelled(Spelling::Labels).to_string(), is_warning: note.is_warning(), remedy }
    }
}

/// Who is in a market, for the page's fields that take a name.
#[derive(Serialize)]
pub(crate) struct Sides<'a> {
    left: Roster<'a>,
    right: Roster<'a>,
    supervisors: Vec<Supervisor>,
}

#[derive(Serialize)]
struct Roster<'a> {
    one: &'a str,
    many: String,
    names: Vec<&'a str>,
    seats: Vec<u32>,
}

#[derive(Serialize)]
struct Supervisor {
    /// What the setting `seats` knows it by.
    name: String,
    limit: u32,
}

impl<'a> Sides<'a> {
    pub fn of(market: &'a Market) -> Self {
        let words = Words::new(market);
        let [left, right] = Side::BOTH.map(|side| Roster {
            one: words.one(side),
            many: words.many(side),
            names: market.agents(side).map(|agent| market.name(agent)).collect(),
            seats: market.agents(side).map(|agent| market.capacity(agent)).collect(),
        });
        let supervisor = |group: &Group| {
            let is_taken = market.find(Side::Right, &group.name).is_some();
            let name = if is_taken { format!("supervisor {}", group.name) } else { group.name.clone() };
            Supervisor { name, limit: group.capacity }
        };
        Self { left, right, supervisors: market.groups().iter().map(supervisor).collect() }
    }
}
