//! Tables. A sheet's cells give [`evidence`]; each of the [`shapes`] proposes readings from it; one is
//! [chosen](choose), or there is a [`Doubt`]; and the reading is applied to [state] the market.
//!
//! Cells decide, and the words in headings are only cues. Nothing here builds a market, so a doubt's
//! answers are tried by the caller.

pub(super) mod agent_rows;
mod carry;
mod checks;
mod choose;
mod doubt;
mod evidence;
mod given;
mod labels;
mod leftovers;
mod marks;
mod quotas;
mod reading;
mod recognise;
mod recognised;
mod rivals;
mod roles;
mod rows;
mod seats_across;
mod shapes;
mod stack;
mod state;
mod values;
mod view;
mod wording;

pub(super) use agent_rows::starts_agent_rows;
pub(super) use doubt::{Answer, Doubt, Remarks};
pub(super) use evidence::{Column, Cue, Heading, HeadingRows, Known, Mentions, NameSet, Table};
pub(super) use recognise::Recognition;
pub(super) use roles::sheets::{arrange, one_sheet};
pub(super) use seats_across::turned_upright;
pub(super) use stack::Stack;

use super::cells::Sheet;

/// The sheets that hold each part of a market, where those are tables.
#[derive(Default)]
pub(super) struct Sheets<'a> {
    pub sides: [Option<&'a Sheet>; 2],
    pub capacities: [Option<&'a Sheet>; 2],
    pub groups: Option<&'a Sheet>,
    pub marks: Option<&'a Sheet>,
    /// The sheets that the left side's is made of, or was picked from.
    pub combined: Vec<&'a Sheet>,
}

impl<'a> Sheets<'a> {
    pub fn all(&self) -> impl Iterator<Item = &'a Sheet> + use<'a> {
        self.sides
            .into_iter()
            .chain(self.capacities)
            .chain([self.groups, self.marks])
            .flatten()
            .chain(self.combined.clone())
    }
}
