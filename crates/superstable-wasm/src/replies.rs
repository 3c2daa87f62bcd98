//! What goes to the page beside an answer.

use serde::Serialize;
use superstable::{Market, Side};
use superstable_io::results::Words;
use superstable_io::{Note, Spelling};

/// A note, in the page's spelling.
#[derive(Clone, Serialize)]
pub(crate) struct Remark {
    text: String,
    is_warning: bool,
}

impl From<&Note> for Remark {
    fn from(note: &Note) -> Self {
        Self { text: note.clone().spelled(Spelling::Labels).to_string(), is_warning: note.is_warning() }
    }
}

/// Who is in a market, for the page's fields that take a name.
#[derive(Serialize)]
pub(crate) struct Sides<'a> {
    left: Roster<'a>,
    right: Roster<'a>,
}

#[derive(Serialize)]
struct Roster<'a> {
    one: &'a str,
    many: String,
    names: Vec<&'a str>,
    seats: Vec<u32>,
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
        Self { left, right }
    }
}
