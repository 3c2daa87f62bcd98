//! Finds the column that puts each right agent in a group, and the column of the groups' limits.

use super::seats::ask_for_seats;
use crate::printable::{listed, quoted};
use crate::read::numbers::is_blank;
use crate::read::place::Origin;
use crate::read::remarks::{Answer, Remarks};
use crate::read::table::evidence::{Column, Cue, NameSet};
use crate::read::table::reason::Reason;
use crate::read::table::recognised::Recognised;
use crate::{Note, Problem, Role, Setting};

/// Sets both columns, unless the options have. `groups` are the names in a table of limits. Without
/// limits from anywhere, a column of supervisors changes nothing and is left alone.
pub(in crate::read::table) fn find(found: &mut Recognised, groups: Option<&NameSet>, remarks: &mut Remarks) {
    let Recognised { table, given, reading } = &*found;
    let (options, spare) = (given.options, reading.spare(table));
    let mut candidates: Vec<&Column> = match groups {
        Some(groups) => spare.iter().copied().filter(|column| column.mostly(|cell| groups.is_named_in(cell))).collect(),
        None => Vec::new(),
    };
    if candidates.len() != 1 && spare.iter().any(is_headed_as_supervisors) {
        candidates = spare.iter().copied().filter(is_headed_as_supervisors).collect();
    }
    // "Supervisor" and "Supervisor email" are the same groups.
    if candidates.iter().any(|column| !column.heading.has_any(&[Cue::Email, Cue::Id])) {
        candidates.retain(|column| !column.heading.has_any(&[Cue::Email, Cue::Id]));
    }
    let has_groups = reading.one(Role::Group).is_some() || !given.says(Role::Group) && !candidates.is_empty();
    let limit = spare
        .iter()
        .find(|column| is_limit(column))
        .filter(|_| has_groups && groups.is_none() && !given.says(Role::GroupCapacity));
    let limit = limit.map(|column| column.index).or(reading.one(Role::GroupCapacity));
    let has_limits = groups.is_some() || limit.is_some() || options.group_capacity.is_some();
    let mut group = reading.one(Role::Group);
    if has_limits && !given.says(Role::Group) {
        let is_sure = candidates.len() == 1;
        if candidates.is_empty() {
            candidates = spare.iter().copied().filter(|column| column.is_text() && column.has_repeats()).collect();
        }
        group = candidates.first().map(|column| column.index);
        if let (false, Some(first)) = (is_sure, group) {
            let answer = |column: &&Column| {
                Answer::new(
                    format!("{} does", quoted(&column.title())),
                    [Setting::new("group_column", table.reference(column.index))],
                )
            };
            let problem = Problem::new("it is not clear which column names the groups; each agent can be in only one");
            remarks.ask(
                table.problem_with(first, problem),
                "Which column names the groups, such as supervisors?",
                candidates.iter().map(answer),
            );
        }
    }
    found.reading.set(Role::Group, group, if groups.is_some() { Reason::NamesGroups } else { Reason::Headed });
    found.reading.set(Role::GroupCapacity, limit, Reason::Headed);
}

/// A row without a supervisor escapes every limit, though the name may only have been written once for a block.
pub(in crate::read::table) fn check_blanks(Recognised { table, given, reading }: &Recognised, remarks: &mut Remarks) {
    let Some(column) = reading.one(Role::Group).filter(|_| given.options.blank_group.is_none()) else { return };
    let has_none = |row: &usize| is_blank(table.sheet.cell(*row, column));
    let without: Vec<usize> = table.rows.iter().copied().filter(has_none).collect();
    if without.is_empty() {
        return;
    }
    let names = listed(without.iter().map(|&row| table.name(row, reading.name())));
    let message = format!("{} is empty beside {names}", table.titles(&[column]));
    let above = Setting::new("blank_group", "above");
    let is_below_a_name = |row: usize| table.sheet.cell(row, column).is_empty() && row > table.rows[0];
    if !table.column(column).has_repeats()
        && !has_none(&table.rows[0])
        && without.iter().any(|&row| is_below_a_name(row))
    {
        let answers = [
            Answer::new("yes, the name is written once for several rows", [above]),
            Answer::new("no, they count towards nobody's limit", [Setting::new("blank_group", "nobody")]),
        ];
        let question = format!("{message}. Do they belong to the name above them?");
        remarks.ask(table.sheet.problem(without[0], column, Problem::new(message)), question, answers);
    } else {
        let warning = Note::warning(format!("{}: {message}, so no shared limit holds there", table.sheet.name()));
        remarks.suggestions.push(warning.suggesting("if the name above is meant", "Give them the name above", [above]));
    }
}

pub(in crate::read::table) fn is_headed_as_supervisors(column: &&Column) -> bool {
    column.heading.has(Cue::Supervisor) && !is_limit(column) && !column.is_empty()
}

fn is_limit(column: &Column) -> bool {
    let heading = &column.heading;
    let is_theirs = heading.mentions(Cue::Supervisor) && heading.has_any(&[Cue::Seats, Cue::Limit, Cue::Summary]);
    column.is_numeric()
        && (is_theirs || heading.has(Cue::Load))
        && !heading.has_any(&[Cue::Minimum, Cue::Past, Cue::Measure])
}

/// Where the only limit is the group's, that may be meant for each of its members too.
pub(in crate::read::table) fn lend_limit(found: &mut Recognised, remarks: &mut Remarks) {
    let Recognised { table, given, reading } = &*found;
    let has_seats =
        reading.one(Role::Capacity).is_some() || given.own.capacity.is_some() || given.denies(Role::Capacity);
    let (Some(group), Some(limit), false) = (reading.one(Role::Group), reading.one(Role::GroupCapacity), has_seats)
    else {
        return;
    };
    if table.column(group).has_repeats() {
        ask_for_seats(found, &[limit], true, false, remarks);
    }
    found.reading.set(Role::Capacity, [limit], Reason::OnlyCounts);
}
