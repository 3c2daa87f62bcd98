//! A column such as "Team size" may give each place's minimum and its seats together, as "2-4".

use std::collections::BTreeMap;

use crate::printable::quoted;
use crate::read::remarks::{Answer, Remarks};
use crate::read::table::cell::range_in;
use crate::read::table::evidence::{Column, Cue};
use crate::read::table::reason::Reason;
use crate::read::table::recognised::Recognised;
use crate::{Problem, Role, Setting};

/// The column's ranges that no setting corrects, each with its upper end.
fn ranges<'a>(found: &Recognised<'a>, column: usize) -> BTreeMap<&'a str, u32> {
    let cells = found.table.cells(column);
    let ranges = cells.filter_map(|cell| Some((cell, range_in(cell)?[1])));
    ranges.filter(|(cell, _)| found.given.options.correction(cell).is_none()).collect()
}

/// Takes ranges for the seats if they are said to be the minimums, or if they are headed as a number of people and
/// no column of plain numbers is.
pub(in crate::read::table) fn find(found: &mut Recognised) {
    let Recognised { table, given, reading } = &*found;
    if reading.one(Role::Capacity).is_some() || !given.allows(Role::Group) {
        return;
    }
    let counts_people = |column: &&Column| {
        let heading = &column.heading;
        let is_cued = [Cue::Seats, Cue::Limit, Cue::Count, Cue::Agent].iter().any(|&cue| heading.mentions(cue));
        is_cued && !heading.has_any(&[Cue::Measure, Cue::Time, Cue::Affiliation, Cue::Id])
    };
    let is_open = !given.says(Role::Capacity) && given.own.capacity.is_none();
    let headed: Vec<&Column> = reading.spare(table).into_iter().filter(counts_people).collect();
    let guessed = headed.iter().find(|column| column.mostly(|cell| range_in(cell).is_some()));
    let guessed =
        guessed.filter(|_| is_open && !headed.iter().any(|column| column.is_numeric())).map(|column| column.index);
    match reading.one(Role::Minimum) {
        Some(column) if !ranges(found, column).is_empty() => found.reading.set(Role::Capacity, [column], Reason::Told),
        _ => found.reading.set(Role::Capacity, guessed, Reason::Headed),
    }
}

/// A range among the seats may also be only a rough figure.
pub(in crate::read::table) fn ask(found: &Recognised, remarks: &mut Remarks) {
    let Recognised { table, given, reading } = found;
    let is_open = given.allows(Role::Group) && reading.one(Role::Minimum).is_none() && !given.says(Role::Minimum);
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
