//! How all of a market's tables are read.

use superstable::Side;

use super::evidence::NameSet;
use super::recognised::Recognised;
use super::scale::Scales;
use super::sheets::marks::Marks;
use crate::Role;

/// How all of a market's tables are read.
#[derive(Default)]
pub(in crate::read) struct Recognition<'a> {
    pub(super) sides: [Option<Recognised<'a>>; 2],
    pub(super) seats: [Option<Recognised<'a>>; 2],
    pub(super) groups: Option<Recognised<'a>>,
    pub(super) marks: Option<Marks<'a>>,
    /// What could be the names of each side. Empty if nothing defines them.
    pub(super) names: [NameSet; 2],
    /// The columns and the number of rows that the left side's names were taken from, so as not to take them twice.
    pub(super) left_named_by: (Vec<usize>, usize),
    pub(super) scales: Scales,
    /// What a table of both sides calls them.
    pub(super) side_words: Option<[&'a str; 2]>,
}

impl<'a> Recognition<'a> {
    pub(super) fn all(&self) -> impl Iterator<Item = &Recognised<'a>> {
        self.sides
            .iter()
            .chain(&self.seats)
            .chain([&self.groups])
            .flatten()
            .chain(self.marks.iter().map(|marks| &marks.found))
    }

    /// The table that holds the priority, and its column.
    pub(super) fn priority(&self) -> Option<(&Recognised<'a>, usize)> {
        let mut tables = self.sides[Side::Left].iter().chain(self.marks.iter().map(|marks| &marks.found));
        tables.find_map(|found| Some((found, found.reading.one(Role::Priority)?)))
    }
}
