//! Takes out the responses that do not count: those that the user names, and all but one of a person's.

use foldhash::HashMap;

use crate::printable::{counted, listed, quoted};
use crate::read::dates::{Timestamp, timestamp};
use crate::read::numbers::is_blank;
use crate::read::place::Origin;
use crate::read::remarks::{Answer, Remarks};
use crate::read::resolve::dropped_duplicates;
use crate::read::table::evidence::{Column, Table, key};
use crate::read::table::recognised::Recognised;
use crate::{DateOrder, Duplicates, Note, Part, Problem, Setting, Shape};

/// Takes out the rows that the options name, and points out a survey's previews.
pub(in crate::read::table) fn leave_out(found: &mut Recognised, remarks: &mut Remarks) {
    const PREVIEWS: [&str; 2] = ["Survey Preview", "Survey Test"];
    if found.given.part != Part::Left || found.reading.is_transposed {
        return;
    }
    for text in &found.given.options.leave_out {
        let rows = rows_with(found, text);
        if rows.is_empty() {
            remarks
                .warnings
                .push(format!("{} changes nothing, since no row has that", Setting::new("leave_out", &**text)));
            continue;
        }
        remarks.notes.push(format!("{}: left out {}", found.table.sheet.name(), named(found, &rows)));
        found.table.rows.retain(|row| rows.binary_search(row).is_err());
    }
    let is_status = |column: &Column| ["Status", "Response Type"].contains(&column.heading.text.as_str());
    for preview in PREVIEWS.into_iter().filter(|_| found.table.columns.iter().any(is_status)) {
        let rows = rows_with(found, preview);
        if !rows.is_empty() {
            let text =
                format!("{}: trials of the form count as real: {}", found.table.sheet.name(), named(found, &rows));
            let setting = Setting::new("leave_out", preview);
            remarks.suggestions.push(Note::warning(text).suggesting(
                "to leave them out",
                "Leave out the trials",
                [setting],
            ));
        }
    }
}

/// The rows with this name, or failing those, with this cell in an unused column.
fn rows_with(Recognised { table, reading, .. }: &Recognised, text: &str) -> Vec<usize> {
    let (wanted, spare) = (key(text), reading.spare(table));
    let passing =
        |test: &dyn Fn(usize) -> bool| table.rows.iter().copied().filter(|&row| test(row)).collect::<Vec<_>>();
    let named = passing(&|row| key(&table.name(row, reading.name())) == wanted);
    if named.is_empty() && !text.trim().is_empty() {
        passing(&|row| spare.iter().any(|column| key(table.sheet.cell(row, column.index)) == wanted))
    } else {
        named
    }
}

fn named(Recognised { table, reading, .. }: &Recognised, rows: &[usize]) -> String {
    format!(
        "{}, of {}",
        counted(rows.len(), "row", "rows"),
        listed(rows.iter().map(|&row| table.name(row, reading.name())))
    )
}

pub(super) fn has_choices(Recognised { table, reading, .. }: &Recognised, row: usize) -> bool {
    reading.preferences().iter().any(|&column| !is_blank(table.sheet.cell(row, column)))
}

/// Takes out the rows that another of the same person overrules, where the options say so.
pub(in crate::read::table) fn drop_overruled(found: &mut Recognised, remarks: &mut Remarks) {
    let (rule, reading) = (found.given.options.duplicates, &found.reading);
    let same_person = found.named_column(&found.given.options.same_person);
    if reading.is(Shape::Pairs) || reading.is_transposed || same_person.is_none() && rule != Some(Duplicates::Latest) {
        return;
    }
    let count = found.table.rows.len() as i64;
    let claims: Vec<(bool, i64)> = match rule {
        Some(Duplicates::First) => (0..count).map(|position| (true, -position)).collect(),
        Some(Duplicates::Last) => (0..count).map(|position| (true, position)).collect(),
        _ => {
            let moments = moments(found, remarks).unwrap_or_else(|| (0..count).collect());
            found.table.rows.iter().map(|&row| has_choices(found, row)).zip(moments).collect()
        }
    };
    let mut is_kept = vec![true; claims.len()];
    let Recognised { table, reading, .. } = &*found;
    let by_address = same_person.map(|column| vec![column]);
    let by_name = (rule == Some(Duplicates::Latest)).then(|| reading.name().to_vec());
    for columns in by_address.into_iter().chain(by_name) {
        let mut best: HashMap<u64, usize> = HashMap::default();
        for (position, person) in table.names(&columns).enumerate() {
            if !is_kept[position] || is_blank(person.trim()) {
                continue;
            }
            let best = best.entry(key(&person)).or_insert(position);
            if *best != position {
                let loser =
                    if claims[position] >= claims[*best] { std::mem::replace(best, position) } else { position };
                is_kept[loser] = false;
            }
        }
    }
    let rows = || table.rows.iter().copied().zip(&is_kept);
    let dropped: Vec<_> =
        rows().filter(|(_, is_kept)| !**is_kept).map(|(row, _)| table.name(row, reading.name())).collect();
    if !dropped.is_empty() {
        let told = if 2 * dropped.len() > is_kept.len() { &mut remarks.warnings } else { &mut remarks.notes };
        told.push(dropped_duplicates(table.sheet, dropped.len(), listed(&dropped)));
    }
    found.table.rows = rows().filter(|(_, is_kept)| **is_kept).map(|(row, _)| row).collect();
}

/// Whether a later row may be an earlier response.
pub(super) fn is_out_of_order(table: &Table) -> bool {
    let in_order = |column| readings(table, column).iter().flatten().any(|moments| moments.is_sorted());
    time_column(table).is_some_and(|column| !in_order(column))
}

/// The column that says when each response was sent: of those with times of day, the one with the most distinct values.
fn time_column<'t, 'a>(table: &'t Table<'a>) -> Option<&'t Column<'a>> {
    let is_stamps = |column: &&Column| column.is_dates() && column.mostly(|cell| cell.contains(':'));
    table.columns.iter().filter(is_stamps).max_by_key(|column| column.distinct_count())
}

/// Each row's moment with the day first and with the month first, if every date fits that. A row that was typed in
/// without one counts as the latest.
fn readings(table: &Table, column: &Column) -> [Option<Vec<i64>>; 2] {
    let under = |reading: fn(Timestamp) -> Option<i64>| {
        table.cells(column.index).map(|cell| timestamp(cell).map_or(Some(i64::MAX), reading)).collect()
    };
    [under(|stamp| stamp.day_first), under(|stamp| stamp.month_first)]
}

fn moments(Recognised { table, given, .. }: &Recognised, remarks: &mut Remarks) -> Option<Vec<i64>> {
    let column = time_column(table)?;
    let [day_first, month_first] = readings(table, column);
    let moments = match given.options.date_order {
        Some(DateOrder::DayFirst) => day_first,
        Some(DateOrder::MonthFirst) => month_first,
        None => {
            if day_first.is_some() && month_first.is_some() && day_first != month_first {
                let answer = |first| {
                    Answer::new(
                        format!("the {first} comes first"),
                        [Setting::new("date_order", format!("{first}-first"))],
                    )
                };
                let problem =
                    Problem::new("which response is the latest depends on whether the day or the month comes first");
                let question = "Does the day or the month come first in the dates?";
                remarks.ask(table.problem_with(column.index, problem), question, ["day", "month"].map(answer));
            }
            day_first.or(month_first)
        }
    };
    if moments.is_none() {
        let problem = Problem::new(format!("the dates in {} are not all written alike", quoted(&column.title())));
        remarks.ask(table.problem_with(column.index, problem.fix("write them like 2026-03-02 09:14")), "", []);
    }
    moments
}
