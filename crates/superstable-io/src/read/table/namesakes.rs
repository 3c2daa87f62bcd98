//! Gives fuller names to the different people who share one.

use foldhash::{HashMap, HashSet};

use super::evidence::{Column, Cue, Table, key};
use super::reading::Reading;
use super::told::{Repeated, Told};
use crate::read::cells::Sheet;
use crate::read::numbers::is_blank;
use crate::read::place::Origin;

/// Longer cells would not do as a part of a name.
const LONGEST_DETAIL: usize = 60;

/// The rows of each name in `columns` that has several, in order.
pub(in crate::read) fn sharing(table: &Table, columns: &[usize]) -> Vec<Vec<usize>> {
    let (mut first_rows, mut groups) = (HashMap::default(), HashMap::<usize, Vec<usize>>::default());
    for (&row, name) in table.rows.iter().zip(table.names(columns)).filter(|(_, name)| !is_blank(name.trim())) {
        let first = *first_rows.entry(key(&name)).or_insert(row);
        if first != row {
            groups.entry(first).or_insert_with(|| vec![first]).push(row);
        }
    }
    let mut groups: Vec<Vec<usize>> = groups.into_values().collect();
    groups.sort_unstable();
    groups
}

/// A column, such as a class or an id, in which all of `rows` differ.
pub(super) fn telling_column<'t, 'a>(
    table: &'t Table<'a>,
    reading: &Reading,
    rows: &[usize],
) -> Option<&'t Column<'a>> {
    let differs = |column: &&Column| {
        let cells = rows.iter().map(|&row| table.sheet.cell(row, column.index));
        let fit = cells.filter(|cell| (1..=LONGEST_DETAIL).contains(&cell.len()));
        fit.map(key).collect::<HashSet<_>>().len() == rows.len()
    };
    // Any other answer might be private, and a count of the responses says nothing to a reader.
    let is_class = |column: &Column| {
        column.heading.has(Cue::Affiliation) && column.heading.word_count <= 2 && column.has_repeats()
    };
    let identifies = |column: &&Column| {
        (is_class(column) || column.heading.is_label()) && !column.is_counter() && !column.is_dates()
    };
    reading.spare(table).into_iter().filter(identifies).filter(differs).min_by_key(|column| !is_class(column))
}

/// Adds a telling cell, or else the row, to each name whose rows are said to be several people.
pub(super) fn tell_apart(table: &mut Table, reading: &Reading, told: &Told) {
    if told.repeated.iter().all(|&(_, how)| how != Repeated::Several) {
        return;
    }
    let mut details: HashMap<usize, String> = HashMap::default();
    for rows in sharing(table, reading.name()) {
        if told.repeated_as(&table.name(rows[0], reading.name())).or(told.all_repeated_as()) == Some(Repeated::Several)
        {
            let column = telling_column(table, reading, &rows);
            let detail = |row: usize| match column {
                Some(column) => table.sheet.cell(row, column.index).to_owned(),
                None => table.sheet.describe(Sheet::place(row, 0)),
            };
            details.extend(rows.iter().map(|&row| (row, detail(row))));
        }
    }
    table.tell_apart(reading.name(), |row| details.get(&row).cloned().unwrap_or_default().into());
}
