//! What the ledger goes by: the sheets, the roles of their columns, and the market that came of them.

use std::cell::OnceCell;

use superstable::{Names, Side};

use crate::printable::plural;
use crate::read::cells::Sheet;
use crate::read::interner::each_name;
use crate::read::nouns::{EVERYDAY, is_noun};
use crate::read::resolve::MarketParts;
use crate::read::table::{Aside, NameSet, Recognised, Recognition, Said, Sheets};
use crate::{Part, Role, Shape};

/// In a larger market, people are not thought to be known by their first names.
const MOST_KNOWN_BY_FIRST_NAME: usize = 2000;

pub(in crate::read) struct Facts<'r, 'a> {
    pub recognition: &'r Recognition<'a>,
    pub sheets: &'r Sheets<'a>,
    pub said: &'r Said<'a>,
    pub parts: &'r MarketParts,
    /// Whether a file that is not a table holds the right side.
    pub has_other_right: bool,
    known: [OnceCell<NameSet>; 2],
}

impl<'r, 'a> Facts<'r, 'a> {
    pub fn new(
        recognition: &'r Recognition<'a>,
        sheets: &'r Sheets<'a>,
        said: &'r Said<'a>,
        parts: &'r MarketParts,
        has_other_right: bool,
    ) -> Self {
        Self { recognition, sheets, said, parts, has_other_right, known: Default::default() }
    }

    /// The tables that say anything about the market. One of marks does so only if it has the priority.
    pub(super) fn tables(&self) -> impl Iterator<Item = &'r Recognised<'a>> + use<'r, 'a> {
        self.recognition
            .all()
            .filter(|found| found.given.part != Part::Priorities || found.reading.one(Role::Priority).is_some())
    }

    pub(super) fn table(&self, part: Part) -> Option<&'r Recognised<'a>> {
        self.tables().find(|found| found.given.part == part)
    }

    /// A sheet is two tables if it holds both sides, or both a roll and the priority.
    pub(super) fn tables_by_sheet(&self) -> Vec<Vec<&'r Recognised<'a>>> {
        let mut by_sheet: Vec<Vec<&Recognised>> = Vec::new();
        for found in self.tables() {
            match by_sheet.iter_mut().find(|tables| std::ptr::eq(tables[0].table.sheet, found.table.sheet)) {
                Some(tables) => tables.push(found),
                None => by_sheet.push(vec![found]),
            }
        }
        by_sheet
    }

    pub(super) fn is_used(&self, sheet: &Sheet) -> bool {
        let read = self
            .tables()
            .map(|found| found.table.sheet)
            .chain(self.sheets.combined.iter().copied())
            .chain(self.sheets.whole);
        read.into_iter().any(|used| std::ptr::eq(used, sheet))
    }

    pub(super) fn unused_sheets(&self) -> impl Iterator<Item = &'a Sheet> {
        self.said.sheets().filter(|sheet| !self.is_used(sheet))
    }

    pub(super) fn names(&self, side: Side) -> impl Iterator<Item = &'r str> + Clone + use<'r> {
        self.parts.names[side].iter().flat_map(each_name)
    }

    pub(super) fn count(&self, side: Side) -> usize {
        self.parts.names[side].as_ref().map_or(0, Names::len)
    }

    /// All that a side's agents could be called: their names, their labels, and people's first names.
    pub(super) fn known(&self, side: Side) -> &NameSet {
        self.known[side].get_or_init(|| {
            let is_small = side == Side::Left && self.count(side) <= MOST_KNOWN_BY_FIRST_NAME;
            // Hashing a large form's names again would be most of the ledger's time.
            let hashed =
                Some(self.recognition.names(side)).filter(|names| !is_small && names.len() == self.count(side));
            let mut known = hashed.cloned().unwrap_or_else(|| NameSet::of(self.names(side)));
            known.add(self.names(side).filter(|_| is_small).filter_map(first_name));
            for Recognised { table, reading, .. } in
                self.tables().filter(|found| found.given.side == side && found.given.part != Part::Groups)
            {
                let labels = || {
                    table.names(reading.of(Role::Label)).take(if reading.one(Role::Label).is_some() {
                        usize::MAX
                    } else {
                        0
                    })
                };
                known.add(labels());
                // A code and a title may be one name, and other sheets use either alone.
                let parts = reading.name().iter().filter(|&&part| {
                    reading.name().len() > 1 && side == Side::Right && !table.column(part).has_repeats()
                });
                parts.for_each(|&part| known.add(table.cells(part)));
                known.add(labels().filter(|_| is_small).filter_map(|label| first_name(&label).map(str::to_owned)));
            }
            known
        })
    }

    pub(super) fn one(&self, side: Side) -> &str {
        self.parts.nouns[side].as_deref().unwrap_or(EVERYDAY[side])
    }

    pub(super) fn many(&self, side: Side) -> String {
        plural(self.one(side))
    }

    /// Whether anything but the choices themselves says what there is to choose.
    pub(super) fn are_places_defined(&self) -> bool {
        self.has_other_right
            || self.said.options.capacities.is_some()
            || self.tables().any(|found| found.given.allows(Role::Group))
    }

    /// Whether only this table says what there is to choose.
    pub(super) fn is_alone(&self, found: &Recognised) -> bool {
        found.given.part == Part::Left && !self.are_places_defined()
    }

    pub(super) fn has_seats(&self) -> bool {
        let says_seats = |found: &Recognised| {
            let is_of_places = found.given.allows(Role::Group) || found.reading.is(Shape::Pairs);
            is_of_places && found.reading.one(Role::Capacity).is_some()
                || found.table.rows_set_aside(Aside::Seats).next().is_some()
        };
        self.said.options.right_capacity.is_some()
            || self.said.options.capacities.is_some()
            || self.tables().any(says_seats)
    }

    pub(super) fn takes_several(&self) -> bool {
        let says_so = |found: &Recognised| {
            found.given.side == Side::Left
                && !found.reading.is(Shape::Pairs)
                && found.reading.one(Role::Capacity).is_some()
        };
        self.said.options.left_capacity > Some(1)
            || self.said.options.left_capacities.is_some()
            || self.tables().any(says_so)
    }

    /// Whether nothing but the left side's choices decides.
    pub(super) fn is_one_sided(&self) -> bool {
        let ranks = |found: &Recognised| {
            found.given.side == Side::Right && !found.reading.is(Shape::Names)
                || found.reading.has_partner_value
                || found.reading.one(Role::Priority).is_some()
        };
        !self.has_other_right && !self.tables().any(ranks)
    }
}

fn first_name(name: &str) -> Option<&str> {
    name.split_once(' ')
        .map(|(first, _)| first)
        .filter(|first| first.chars().all(char::is_alphabetic) && !is_noun(&first.to_lowercase()))
}
