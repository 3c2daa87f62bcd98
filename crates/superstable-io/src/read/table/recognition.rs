//! How all of a market's tables are read.

use std::borrow::Cow;

use superstable::Side;

use super::evidence::{NameSet, pieces_of};
use super::recognised::Recognised;
use super::scale::Scales;
use super::sheets::marks::Marks;
use super::sheets::roll::Roll;
use crate::read::interner::each_name;
use crate::read::stated::StatedMarket;
use crate::{Role, Shape};

/// How all of a market's tables are read.
#[derive(Default)]
pub(in crate::read) struct Recognition<'a> {
    pub(super) sides: [Option<Recognised<'a>>; 2],
    pub(super) seats: [Option<Recognised<'a>>; 2],
    pub(super) groups: Option<Recognised<'a>>,
    pub(super) marks: Option<Marks<'a>>,
    pub(super) roll: Option<Roll<'a>>,
    /// What could be the names of each side. Empty if nothing defines them.
    pub(super) names: [NameSet; 2],
    /// The columns and the number of rows that the left side's names were taken from, so as not to take them twice.
    pub(super) left_named_by: (Vec<usize>, usize),
    pub(super) scales: Scales,
    /// What a table of both sides calls them.
    pub(super) side_words: Option<[&'a str; 2]>,
}

impl<'a> Recognition<'a> {
    pub fn all(&self) -> impl Iterator<Item = &Recognised<'a>> {
        self.sides
            .iter()
            .chain(&self.seats)
            .chain([&self.groups])
            .flatten()
            .chain(self.marks.iter().map(|marks| &marks.found))
            .chain(self.roll.iter().map(|roll| &roll.found))
    }

    pub fn names(&self, side: Side) -> &NameSet {
        &self.names[side]
    }

    /// The rows of the marks that are about those who gave no choices.
    pub fn unmatched_marks(&self) -> Vec<usize> {
        self.marks
            .as_ref()
            .zip(self.sides[Side::Left].as_ref())
            .map(|(marks, left)| marks.unmatched(left))
            .unwrap_or_default()
    }

    /// How many are on the roll, and did not answer.
    pub fn silent_count(&self) -> usize {
        self.roll.as_ref().map_or(0, |roll| roll.silent.len())
    }

    /// The left table's rows of those who are not on the roll.
    pub fn off_the_roll(&self) -> &[usize] {
        self.roll.as_ref().map_or(&[], |roll| &roll.strangers)
    }

    /// The right side's names: those that are defined, or else those that are chosen.
    pub(super) fn place_names(&self, stated: &StatedMarket) -> Vec<String> {
        let rosters = stated.sides[Side::Right]
            .iter()
            .map(|side| &side.roster)
            .chain(stated.capacities[Side::Right].iter().map(|seats| &seats.roster));
        let mut names: Vec<String> = rosters.flat_map(|roster| each_name(&roster.names)).map(str::to_owned).collect();
        for Recognised { table, reading, .. } in self.sides[Side::Right].iter().chain(&self.seats[Side::Right]) {
            names.extend(table.names(reading.name()).map(Cow::into_owned));
        }
        if let (true, Some(left)) = (names.is_empty(), &stated.sides[Side::Left]) {
            names.extend(left.mentions.names().map(str::to_owned));
        } else if let (true, Some(Recognised { table, reading, .. })) = (names.is_empty(), &self.sides[Side::Left]) {
            let cells = reading
                .preferences()
                .iter()
                .chain(reading.of(Role::Partner))
                .flat_map(|&column| &table.column(column).sample);
            let chosen = cells.flat_map(|cell| pieces_of(cell)).filter(|_| !reading.is(Shape::Grid));
            names.extend(chosen.map(str::to_owned).chain(reading.heads.iter().cloned()));
        }
        names
    }

    /// The table that holds the priority, and its column.
    pub(super) fn priority(&self) -> Option<(&Recognised<'a>, usize)> {
        let mut tables = self.sides[Side::Left].iter().chain(self.marks.iter().map(|marks| &marks.found));
        tables.find_map(|found| Some((found, found.reading.one(Role::Priority)?)))
    }
}
