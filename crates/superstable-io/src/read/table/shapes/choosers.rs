//! A row for each place, with a column of those who put it first, one of those who put it second, and so on.

use foldhash::{HashMap, HashSet};

use crate::Role;
use crate::read::stated::StatedSide;
use crate::read::table::cell::At;
use crate::read::table::evidence::{NameSet, key};
use crate::read::table::recognised::Recognised;

/// Each person in each cell, column by column.
fn entries<'a>(Recognised { table, .. }: &Recognised<'a>, columns: &[usize]) -> Vec<(&'a str, At<'a>)> {
    let of_column = |&column: &usize| table.rows.iter().map(move |&row| At { sheet: table.sheet, row, column });
    let cells = || columns.iter().flat_map(of_column);
    // Where something else parts the names, a comma is a part of one.
    let splits_at_commas = !cells().any(|at| at.text().contains([';', '\n']));
    let mut entries = Vec::new();
    cells().for_each(|at| at.each_name(splits_at_commas, &NameSet::default(), |name| entries.push((name.trim(), at))));
    entries
}

/// Everyone in the cells, once each. That includes those whose place is fixed, who may have chosen nothing.
pub(in crate::read::table) fn people(found: &Recognised) -> Vec<String> {
    let mut seen = HashSet::default();
    entries(found, &[found.reading.preferences(), found.reading.of(Role::Fixed)].concat())
        .into_iter()
        .filter(|(name, _)| seen.insert(key(name)))
        .map(|(name, _)| name.to_owned())
        .collect()
}

pub(in crate::read::table) fn define(found: &Recognised, side: &mut StatedSide) {
    let Recognised { table, reading, .. } = found;
    let name = |row: usize| {
        (table.name(row, reading.name()), At { sheet: table.sheet, row, column: reading.name()[0] }.place())
    };
    // A place that nobody chose is one all the same.
    table
        .rows
        .iter()
        .map(|&row| name(row))
        .filter(|(name, _)| !name.is_empty())
        .for_each(|(name, place)| _ = side.mention(&name, place));
    let mut cells_by_person: HashMap<u64, Vec<At>> = HashMap::default();
    entries(found, reading.preferences())
        .into_iter()
        .for_each(|(person, at)| cells_by_person.entry(key(person)).or_default().push(at));
    for person in &reading.heads {
        let cells = cells_by_person.remove(&key(person)).unwrap_or_default();
        for tie in cells.chunk_by(|one, other| one.column == other.column) {
            for (position, (partner, place)) in tie.iter().map(|at| name(at.row)).enumerate() {
                side.choose(&partner, place, position > 0);
            }
        }
        side.define(person, cells.first().map_or(0, |at| at.place()), None);
    }
}
