//! Points out the unused columns that could change the allocation, without holding it up.

use superstable::Side;

use super::repeats::is_addresses;
use super::seats::could_be_count;
use crate::printable::quoted;
use crate::read::numbers::capacity;
use crate::read::place::Origin;
use crate::read::remarks::Remarks;
use crate::read::table::evidence::{Column, Cue};
use crate::read::table::recognised::Recognised;
use crate::{Note, Part, Role, Setting, Shape};

const MOST_SUGGESTED: usize = 2;

/// `is_one_sided` if nothing but the left side's choices would decide.
pub(in crate::read::table) fn point_out(found: &Recognised, is_one_sided: bool, remarks: &mut Remarks) {
    if found.reading.is(Shape::Pairs) || found.reading.is_transposed {
        return;
    }
    match found.given.side {
        Side::Left if found.given.is_side() => {
            remarks.suggestions.extend(merit(found).into_iter().filter(|_| is_one_sided));
            remarks.suggestions.extend(names(found));
        }
        Side::Left if found.given.part == Part::Priorities => {
            remarks.suggestions.extend(merit(found).into_iter().filter(|_| is_one_sided));
        }
        Side::Left => {}
        Side::Right => remarks.suggestions.extend(minimums(found)),
    }
}

/// Marks and places in an order may be meant to decide, or may only be on record.
fn merit(Recognised { table, given, reading }: &Recognised) -> Vec<Note> {
    let suggest = |column: &Column| {
        let title = quoted(&column.title());
        let text = format!("{}: {title} plays no part, so everyone has the same claim to a place", table.sheet.name());
        let priority = Setting::new("priority", table.reference(column.index));
        Note::info(text).suggesting("to let it decide", &format!("Let {title} decide who goes first"), [priority])
    };
    let columns =
        reading.spare(table).into_iter().filter(|column| given.options.priority.is_none() && is_merit(column));
    columns.take(MOST_SUGGESTED).map(suggest).collect()
}

pub(in crate::read::table) fn is_merit(column: &Column) -> bool {
    let is_named = ["merit", "priority", "average", "seniority", "draw no", "draw number", "ballot"]
        .iter()
        .any(|word| column.heading.stem.contains(word));
    let is_headed = is_named || column.heading.has_any(&[Cue::Score, Cue::Rank]);
    is_headed && column.is_numeric() && column.distinct_count() > 1
}

/// Where people are named by their addresses, a column with what look like their names.
fn names(Recognised { table, given, reading }: &Recognised) -> Option<Note> {
    let &[name] = reading.name() else { return None };
    if given.says(Role::Name) || !is_addresses(table.column(name)) {
        return None;
    }
    let is_name = |cell: &str| {
        (2..=4).contains(&cell.split_whitespace().count())
            && cell.starts_with(char::is_uppercase)
            && !cell.contains(char::is_numeric)
    };
    let is_own = |column: &Column| !column.heading.has_any(&[Cue::Affiliation, Cue::Supervisor, Cue::Remark]);
    let column = reading
        .spare(table)
        .into_iter()
        .find(|column| is_own(column) && column.mostly(is_name) && !column.has_repeats())?;
    let title = quoted(&column.title());
    let text = format!("{}: people are named by their addresses, though {title} looks like names", table.sheet.name());
    let setting = given.setting("name", table.reference(column.index));
    Some(Note::info(text).suggesting("to use those", &format!("Name them by {title}"), [setting]))
}

/// Counts under an unknown heading that never exceed the seats beside them may be minimums.
fn minimums(Recognised { table, given, reading }: &Recognised) -> Option<Note> {
    let seats = reading
        .one(Role::Capacity)
        .filter(|_| reading.one(Role::Minimum).is_none() && given.options.minimum_column.is_none())?;
    let count = |row: usize, column: usize| capacity(table.sheet.cell(row, column)).ok();
    let is_within_seats = |column: &&Column| {
        let counts = || table.rows.iter().filter_map(|&row| count(row, column.index).zip(count(row, seats)));
        could_be_count(column) && counts().all(|(least, most)| least <= most) && counts().any(|(least, _)| least > 1)
    };
    let column = reading.spare(table).into_iter().find(is_within_seats).filter(|_| table.has_headings())?;
    let title = quoted(&column.title());
    let text =
        format!("{}: {title} plays no part, though it could be the least that each needs to run", table.sheet.name());
    let setting = Setting::new("minimum_column", table.reference(column.index));
    Some(Note::info(text).suggesting("if it is", &format!("Take {title} as the minimums"), [setting]))
}
