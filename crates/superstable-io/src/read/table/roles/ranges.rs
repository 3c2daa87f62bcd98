//! A column such as "Team size" may give each place's minimum and its seats together, as "2-4".

use std::collections::BTreeMap;

use crate::printable::quoted;
use crate::read::remarks::{Answer, Remarks};
use crate::read::table::cell::range_in;
use crate::read::table::reason::Reason;
use crate::read::table::recognised::Recognised;
use crate::{Problem, Role, Setting};

/// The column's ranges that no setting corrects, each with its upper end.
fn ranges<'a>(found: &Recognised<'a>, column: usize) -> BTreeMap<&'a str, u32> {
    let cells = found.table.cells(column).filter(|_| found.given.allows(Role::Group));
    let ranges = cells.filter_map(|cell| Some((cell, range_in(cell)?[1])));
    ranges.filter(|(cell, _)| found.given.options.correction(cell).is_none()).collect()
}

pub(in crate::read::table) fn take_seats_from_minimums(found: &mut Recognised) {
    let has_ranges = |&column: &usize| !ranges(found, column).is_empty();
    let minimums = found.reading.one(Role::Minimum).filter(has_ranges);
    if minimums.is_some() && found.reading.one(Role::Capacity).is_none() {
        found.reading.set(Role::Capacity, minimums, Reason::Told);
    }
}

/// A range among the seats may also be only a rough figure.
pub(in crate::read::table) fn ask(found: &Recognised, remarks: &mut Remarks) {
    let Recognised { table, given, reading } = found;
    let is_open = reading.one(Role::Minimum).is_none() && !given.says(Role::Minimum);
    let Some(column) = reading.one(Role::Capacity).filter(|_| is_open) else { return };
    let ranges = ranges(found, column);
    let Some(&row) = table.rows.iter().find(|&&row| ranges.contains_key(table.sheet.cell(row, column))) else { return };
    let as_most = ranges.iter().map(|(range, most)| Setting::new("correct", format!("{range}={most}")));
    let answers = [
        Answer::new("the least that each needs to run, and its seats", [found.adding(Role::Minimum, &[column])]),
        Answer::new("only the higher number counts, as the seats", as_most),
    ];
    let range = quoted(table.sheet.cell(row, column));
    let problem = Problem::new(format!("{range} is not a capacity")).fix("give one whole number");
    remarks.ask(table.sheet.problem(row, column, problem), format!("What do ranges such as {range} mean?"), answers);
}
