//! The names that one side's file shows, as evidence for reading the other's.

use foldhash::HashSet;

use super::frame::{Column, Frame, pieces_of};
use super::heading::{Role, bracketed, partner_in};
use crate::read::cells::Sheet;
use crate::read::interner::each_name;
use crate::read::names::fold;
use crate::read::stated::{Roster, StatedSide};

/// Names in the form that all their spellings share.
#[derive(Default)]
pub(in crate::read) struct NameSet(HashSet<String>);

impl NameSet {
    pub fn add<'a>(&mut self, names: impl IntoIterator<Item = &'a str>) {
        let mut previous = "";
        for name in names {
            if name != std::mem::replace(&mut previous, name) {
                let name = fold(name);
                if !name.is_empty() && !self.0.contains(&*name) {
                    self.0.insert(name.into_owned());
                }
            }
        }
    }

    pub fn of<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        let mut set = Self::default();
        set.add(names);
        set
    }

    pub fn contains(&self, name: &str) -> bool {
        !self.is_empty() && self.0.contains(&*fold(name))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// How many of these names `other` lacks.
    pub fn missing_from(&self, other: &Self) -> usize {
        self.0.difference(&other.0).count()
    }
}

/// Generous sets: they guide the choice of a shape, and every name is checked afterwards.
#[derive(Default)]
pub(in crate::read) struct Vocabulary {
    /// What could be the names of the file's own agents.
    own: NameSet,
    /// A sample of what could be their choices.
    listed: NameSet,
    /// What could be the headings of a grid.
    headings: NameSet,
}

impl Vocabulary {
    pub(super) fn of_sheet(sheet: &Sheet) -> Self {
        const MOST_LABEL_COLUMNS: usize = 8;
        let frame = Frame::recognise(sheet, &Self::default());
        let mut vocabulary = Self::default();
        let is_first = |column: &Column| column.index == frame.columns[0].index;
        let could_label = |column: &&Column| match column.role {
            Role::Label(_) => true,
            Role::Other if frame.header.is_some() && !is_first(column) => {
                let is_full = column.sample.len() >= frame.body.len().min(20);
                is_full && !column.heading.is_empty() && !column.is_numeric() && !column.has_repeats()
            }
            _ => is_first(column),
        };
        for column in frame.columns.iter().filter(could_label).take(MOST_LABEL_COLUMNS) {
            // The first row may turn out not to be headings.
            let rows =
                if is_first(column) && column.role == Role::Other { 0..frame.body.end } else { frame.body.clone() };
            vocabulary.own.add(rows.map(|row| sheet.cell(row, column.index)));
        }
        for column in frame.columns.iter().skip(1) {
            let is_bracketed = bracketed(column.heading).is_some();
            if (column.is_numeric() || column.sample.is_empty())
                && (is_bracketed || matches!(column.role, Role::Other | Role::Numbered(_)))
            {
                vocabulary.headings.add([partner_in(column.heading)]);
            }
            if !column.is_numeric() || frame.header.is_none() || matches!(column.role, Role::Choice(_) | Role::List) {
                vocabulary.listed.add(column.sample.iter().flat_map(|cell| pieces_of(cell)));
            }
        }
        vocabulary
    }

    pub fn of_stated_side(stated_side: &StatedSide) -> Self {
        let (own, listed) =
            (NameSet::of(each_name(&stated_side.roster.names)), NameSet::of(stated_side.mentions.names()));
        Self { own, listed, headings: NameSet::default() }
    }

    pub fn add_agents(&mut self, roster: &Roster) {
        self.own.add(each_name(&roster.names));
    }

    pub fn is_empty(&self) -> bool {
        self.own.is_empty() && self.headings.is_empty()
    }

    pub fn defines(&self, name: &str) -> bool {
        self.own.contains(name)
    }

    pub fn lists(&self, name: &str) -> bool {
        self.listed.contains(name)
    }

    pub fn mentions(&self, name: &str) -> bool {
        self.lists(name) || self.headings.contains(name)
    }

    /// Whether `name` could be an agent of the file, even if its grid is transposed.
    pub fn could_define(&self, name: &str) -> bool {
        self.defines(name) || self.headings.contains(name)
    }
}
