//! A table of groups may list each one's members, as "Dr Kim, 3, P1 P2" does.

use crate::Role;
use crate::read::aliases::ByNumber;
use crate::read::stated::Memberships;
use crate::read::table::evidence::{Column, Cue, NameSet};
use crate::read::table::reason::Reason;
use crate::read::table::recognised::Recognised;

/// The right side's names, which such a list may shorten to their numbers.
pub(in crate::read::table) struct Places<'n> {
    names: NameSet,
    by_number: ByNumber<'n>,
}

impl<'n> Places<'n> {
    pub fn new(names: impl Iterator<Item = &'n str> + Clone) -> Self {
        Self { names: NameSet::of(names.clone()), by_number: ByNumber::of(names) }
    }

    fn meant_by<'t>(&'t self, text: &'t str) -> Option<&'t str> {
        if self.names.contains(text) { Some(text) } else { self.by_number.get(text) }
    }

    /// Spaces part names only where that finds one.
    fn each_in<'t>(&'t self, text: &'t str) -> Vec<&'t str> {
        let is_spaced =
            self.meant_by(text).is_none() && text.split_whitespace().any(|word| self.meant_by(word).is_some());
        let parts = if is_spaced { text.split_whitespace().collect() } else { vec![text.trim()] };
        parts.into_iter().map(|part| self.meant_by(part).unwrap_or(part)).collect()
    }
}

/// For a table of groups that no column of the right side's table refers to.
pub(in crate::read::table) fn find(groups: &mut Recognised, places: &Places) {
    let names_places =
        |cell: &str| cell.split([',', ';', ' ', '\n']).chain([cell]).any(|part| places.meant_by(part).is_some());
    let is_list = |column: &&Column| {
        // Limits may be small numbers as well, but no member is in two groups.
        column.mostly(|cell| names_places(cell) || places.names.is_named_in(cell))
            && !column.has_repeats()
            && !column.heading.has_any(&[Cue::Seats, Cue::Limit, Cue::Minimum, Cue::Load, Cue::Id])
    };
    let lists: Vec<usize> =
        groups.reading.spare(&groups.table).into_iter().filter(is_list).map(|column| column.index).collect();
    groups.reading.set(Role::Members, lists, Reason::ListsPlaces);
}

pub(in crate::read::table) fn read<'a>(groups: &Recognised<'a>, places: &Places) -> Memberships<'a> {
    let Recognised { table, reading, .. } = groups;
    let mut members = Memberships::new(table.sheet);
    for &row in &table.rows {
        let (group, group_place) = (table.name(row, reading.name()), groups.at(row, reading.name()[0]).place());
        for at in reading.of(Role::Members).iter().map(|&column| groups.at(row, column)) {
            at.each_name(true, &places.names, |text| {
                places.each_in(text).into_iter().for_each(|name| members.push(name, at.place(), &group, group_place));
            });
        }
    }
    members
}
