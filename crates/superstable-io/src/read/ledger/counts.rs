//! Counts a sheet's rows: those that are in the market, and those that are not, by their reason.

use std::collections::BTreeMap;

use foldhash::HashSet;
use superstable::Side;

use super::facts::Facts;
use crate::printable::{counted, listed, printable, quoted};
use crate::read::cells::Sheet;
use crate::read::place::Origin;
use crate::read::table::{Aside, Recognised};
use crate::{ColumnSetAside, LedgerEntry, Part, RowsSetAside, Shape};

/// `tables` are those of one sheet.
pub(super) fn of_table(tables: &[&Recognised], columns_set_aside: Vec<ColumnSetAside>, facts: &Facts) -> LedgerEntry {
    let tables = without_second_readings(tables);
    let (table, mut uses, mut aside) =
        (&tables[0].table, Vec::new(), BTreeMap::<Aside, Vec<(&Recognised, usize)>>::new());
    let (rows, mut used) = (table.sheet.row_count() - table.heading_rows.rows.len(), 0);
    for &found in &tables {
        let unused = rows_not_in_market(found, facts);
        let count = found.table.rows.len() - unused.len();
        found
            .table
            .set_aside
            .iter()
            .chain(&unused)
            .for_each(|&(row, why)| aside.entry(why).or_default().push((found, row)));
        uses.push(in_market(found, count, facts));
        used += count;
    }
    let mut rows_set_aside = Vec::new();
    for (why, rows) in aside {
        let text = words(why, &rows);
        if matches!(why, Aside::Seats | Aside::Added) {
            used += rows.len();
            uses.push(text);
        } else {
            rows_set_aside.push(RowsSetAside { count: rows.len(), text });
        }
    }
    debug_assert_eq!(used + rows_set_aside.iter().map(|rows| rows.count).sum::<usize>(), rows);
    uses.extend(rows_set_aside.iter().map(|rows| rows.text.clone()));
    let last = uses.pop().unwrap_or_default();
    let all = if uses.is_empty() { last } else { format!("{}, and {last}", uses.join(", ")) };
    let table = printable(table.sheet.name()).into_owned();
    LedgerEntry {
        text: format!("{table}: {}: {all}", counted(rows, "row", "rows")),
        table,
        rows,
        used,
        rows_set_aside,
        columns_set_aside,
    }
}

/// Rows that are read twice, such as for a roll and for the priority, are counted by their first use.
fn without_second_readings<'r, 'a>(tables: &[&'r Recognised<'a>]) -> Vec<&'r Recognised<'a>> {
    let rows = |found: &'r Recognised| {
        found.table.rows.iter().copied().chain(found.table.set_aside.iter().map(|&(row, _)| row))
    };
    let (mut first, mut counted) = (tables.to_vec(), HashSet::default());
    if tables.len() > 1 {
        first.sort_by_key(|found| found.given.part == Part::Priorities);
        first.retain(|found| {
            let is_new = !rows(found).any(|row| counted.contains(&row));
            counted.extend(rows(found).filter(|_| is_new));
            is_new
        });
    }
    first
}

/// The table's rows that the market turns out not to have.
fn rows_not_in_market(found: &Recognised, facts: &Facts) -> Vec<(usize, Aside)> {
    let Recognised { table, given, reading } = found;
    if given.part == Part::Priorities {
        return facts.recognition.unmatched_marks().into_iter().map(|row| (row, Aside::Unmatched)).collect();
    }
    let is_of_agents = found.has_named_rows() && !reading.is_transposed;
    if is_of_agents && (given.is_side() || given.part == Part::Capacities && given.takes_side_options) {
        let overruled = facts.parts.overruled[given.side].iter().map(|&place| Sheet::row_and_column(place).0);
        return overruled
            .filter(|row| table.rows.binary_search(row).is_ok())
            .map(|row| (row, Aside::Overruled))
            .collect();
    }
    Vec::new()
}

fn in_market(found: &Recognised, count: usize, facts: &Facts) -> String {
    let agents = |side: Side, count: usize| counted(count, facts.one(side), &facts.many(side));
    let Recognised { given, reading, .. } = found;
    match given.part {
        _ if reading.is(Shape::Pairs) => counted(count, "pair", "pairs"),
        _ if !found.has_named_rows() => format!("the choices of {}", agents(given.side, reading.heads.len())),
        Part::Groups => counted(count, "supervisor", "supervisors"),
        Part::Roll => {
            let silent = facts.recognition.silent_count();
            format!("{} who answered, and {silent} who did not", agents(Side::Left, count.saturating_sub(silent)))
        }
        _ => agents(found.row_side(), count),
    }
}

fn words(why: Aside, rows: &[(&Recognised, usize)]) -> String {
    let count = |one: &str, many: &str| counted(rows.len(), one, many);
    let names =
        || listed(rows.iter().map(|&(found, row)| found.table.name(row, found.reading.name()).trim().to_owned()));
    let first = || quoted(rows[0].0.table.sheet.filled(rows[0].1).next().unwrap_or_default());
    match why {
        Aside::Title => format!("{} ({})", count("title row", "title rows"), first()),
        Aside::Note => format!("{} below ({})", count("row of notes", "rows of notes"), first()),
        Aside::RepeatedHeadings => count("repeat of the headings", "repeats of the headings"),
        Aside::Ignored if !rows[0].0.table.name(rows[0].1, rows[0].0.reading.name()).is_empty() => {
            format!("{} that a setting ignores ({})", rows.len(), names())
        }
        Aside::Ignored => format!("{} that a setting ignores ({})", rows.len(), first()),
        Aside::LeftOut => format!("{} left out ({})", rows.len(), names()),
        Aside::Blank => format!("{} with no name and no answers", rows.len()),
        Aside::Overruled => format!("{} of {}", count("other row", "other rows"), names()),
        Aside::Added => format!("{} added to {}", count("further row", "further rows"), names()),
        Aside::Totals => format!("a row of totals ({})", first()),
        Aside::Seats => count("row of seats", "rows of seats"),
        Aside::Unmatched => format!("{} who gave no choices ({})", rows.len(), names()),
    }
}
