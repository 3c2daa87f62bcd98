//! Takes out all but one of an agent's rows, where the settings say which counts.

use crate::printable::{listed, quoted};
use crate::read::dates::{Timestamp, timestamp};
use crate::read::numbers::is_blank;
use crate::read::remarks::{Answer, Remarks};
use crate::read::resolve::dropped_duplicates;
use crate::read::table::evidence::{Aside, Column, Table};
use crate::read::table::finder::Finder;
use crate::read::table::namesakes::sharing;
use crate::read::table::recognised::Recognised;
use crate::read::table::told::Repeated;
use crate::{DateOrder, Duplicates, Part, Problem, Role, Setting, Shape};

pub(in crate::read::table) fn drop(found: &mut Recognised, remarks: &mut Remarks) -> Result<(), Problem> {
    let (options, told, count) = (found.given.options, found.given.told, found.table.rows.len());
    let has_agent_rows = !found.reading.is(Shape::Pairs) && !found.reading.is_transposed;
    if let Some(names) = options.same_person.as_deref().filter(|_| found.given.part == Part::Left) {
        let option = Setting::named("same_person");
        if !has_agent_rows {
            let problem = Problem::new(format!("{option} needs a table with one row for each response"));
            return Err(found.table.problem(problem.fix("leave it out, or lay the table out so")));
        }
        let groups = sharing(&found.table, &Finder::new(&found.table).several(&[names], &option)?);
        keep_one(
            found,
            groups.into_iter().map(|rows| (rows, options.duplicates.unwrap_or(Duplicates::Latest))),
            remarks,
        );
    }
    let latest = options.duplicates.filter(|&rule| rule == Duplicates::Latest && has_agent_rows).map(Repeated::One);
    if (latest.is_some() || !told.repeated.is_empty()) && found.has_named_rows() {
        for (role, for_all) in [(Role::Name, told.all_repeated_as().or(latest)), (Role::Label, None)] {
            let (columns, mut ones) = (found.reading.of(role).to_vec(), Vec::new());
            for rows in if columns.is_empty() { Vec::new() } else { sharing(&found.table, &columns) } {
                match told.repeated_as(&found.table.name(rows[0], &columns)).or(for_all) {
                    Some(Repeated::One(rule)) => ones.push((rows, rule)),
                    Some(Repeated::Sum) => _ = found.table.added.insert(rows[0], rows[1..].to_vec()),
                    Some(Repeated::Several) | None => {}
                }
            }
            let mut added: Vec<usize> = found
                .table
                .added
                .values()
                .flatten()
                .copied()
                .filter(|row| found.table.rows.binary_search(row).is_ok())
                .collect();
            added.sort_unstable();
            found.table.set_aside(&added, Aside::Added);
            keep_one(found, ones, remarks);
        }
    }
    let Recognised { table, reading, .. } = &*found;
    let dropped: Vec<_> = table.rows_set_aside(Aside::Overruled).map(|row| table.name(row, reading.name())).collect();
    if !dropped.is_empty() {
        let told = if 2 * dropped.len() > count { &mut remarks.warnings } else { &mut remarks.notes };
        told.push(dropped_duplicates(table.sheet, dropped.len(), listed(&dropped)));
    }
    Ok(())
}

/// Of each group of rows, keeps the one that its rule picks.
fn keep_one(found: &mut Recognised, groups: impl IntoIterator<Item = (Vec<usize>, Duplicates)>, remarks: &mut Remarks) {
    let (mut sent, mut overruled) = (None, Vec::new());
    for (rows, rule) in groups {
        let kept = match rule {
            Duplicates::First => rows.first(),
            Duplicates::Last => rows.last(),
            Duplicates::Latest => {
                let sent: &Option<Vec<i64>> = sent.get_or_insert_with(|| moments(found, remarks));
                let moment = |row: &usize| Some(sent.as_ref()?[found.table.rows.binary_search(row).ok()?]);
                rows.iter().max_by_key(|&row| (has_choices(found, *row), moment(row)))
            }
        };
        overruled.extend(rows.iter().filter(|&row| Some(row) != kept));
    }
    overruled.sort_unstable();
    found.table.set_aside(&overruled, Aside::Overruled);
}

pub(super) fn has_choices(Recognised { table, reading, .. }: &Recognised, row: usize) -> bool {
    reading.preferences().iter().any(|&column| !is_blank(table.sheet.cell(row, column)))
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
