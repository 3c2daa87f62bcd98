//! Points out the columns that could be put to use, and that it is no mistake to leave.

use super::facts::Facts;
use crate::printable::quoted;
use crate::read::place::Origin;
use crate::read::table::{Column, Recognised};
use crate::{Note, Part, Role, Setting};

const MOST_SUGGESTED: usize = 2;

pub(super) fn of_table(found: &Recognised, facts: &Facts) -> Vec<Note> {
    let has_people_in_rows = found.given.part == Part::Left && found.has_named_rows() && !found.reading.is_transposed;
    if has_people_in_rows { merit(found, facts).into_iter().chain(names(found)).collect() } else { Vec::new() }
}

pub(super) fn of_unused_marks(facts: &Facts) -> Vec<Note> {
    facts
        .recognition
        .all()
        .filter(|found| found.given.part == Part::Priorities)
        .flat_map(|found| merit(found, facts))
        .collect()
}

/// Marks and places in an order may be meant to decide, or may only be on record.
fn merit(Recognised { table, given, reading }: &Recognised, facts: &Facts) -> Vec<Note> {
    let suggest = |column: &Column| {
        let title = quoted(&column.title());
        let text = format!("{}: {title} plays no part, so everyone has the same claim to a place", table.sheet.name());
        let priority = Setting::new("priority", table.reference(column.index));
        Note::info(text).suggesting("to let it decide", &format!("Let {title} decide who goes first"), [priority])
    };
    let is_open = facts.is_one_sided() && !given.says(Role::Priority);
    reading
        .spare(table)
        .into_iter()
        .filter(|column| is_open && (column.is_merit() || holds_averages(column)))
        .take(MOST_SUGGESTED)
        .map(suggest)
        .collect()
}

/// Under any heading, numbers with fractions that differ from person to person are likely to be marks.
fn holds_averages(column: &Column) -> bool {
    let has_fraction = |cell: &str| cell.contains(['.', ',']) && !cell.ends_with(".0");
    column.is_all_numbers() && column.tells_most_apart() && column.mostly(has_fraction) && !column.heading.is_label()
}

/// Where people are named by their addresses, the results are easier to read with their names.
fn names(Recognised { table, given, reading }: &Recognised) -> Option<Note> {
    let label = Some(reading.of(Role::Label))
        .filter(|label| !label.is_empty() && !given.says(Role::Name) && !given.says(Role::Label))?;
    if !table.column(reading.name()[0]).is_addresses() || table.column(label[0]).has_repeats() {
        return None;
    }
    let title = table.titles(label);
    let text = format!("{}: people are named by their addresses, though {title} looks like names", table.sheet.name());
    let setting = given.setting("name", table.references(label).join(","));
    Some(Note::info(text).suggesting("to use those", &format!("Name them by {title}"), [setting]))
}
