//! Tables that cannot be read as they stand, and options that fit none of the tables.

use superstable::Side;

use super::evidence::{Aside, Column, Cue, Heading, Mentions, NameSet};
use super::finder::{Finder, NONE};
use super::reading::Reading;
use super::recognised::Recognised;
use super::recognition::Recognition;
use crate::printable::{keyword, quoted};
use crate::read::numbers::looks_numeric;
use crate::read::remarks::{Answer, Remarks};
use crate::{Part, Problem, ReadOptions, Role, Setting, Shape};

/// Asks about a first row that may or may not be headings, and about numbers without names.
pub(super) fn check_structure(Recognised { table, given, reading }: &Recognised, remarks: &mut Remarks) {
    let is_told = given.options.of(given.side).shape.is_some() || given.places_headings();
    let is_pinned_by_heading = table.has_headings()
        && given.own.columns.iter().map(String::as_str).chain(given.own.name).any(|name| !looks_numeric(name));
    if is_told || is_pinned_by_heading || table.rows.is_empty() {
        return;
    }
    if table.heading_rows.is_unsure {
        let line = table.sheet.line(table.top());
        let mut answers = [
            Answer::new("yes", [given.setting("heading_row", line)]),
            Answer::new("no, it is a name and its choices", [given.setting("heading_row", 0)]),
        ];
        answers.rotate_left(usize::from(!table.has_headings()));
        let problem = table.problem(Problem::new("this row could be headings, or a name and its choices"));
        remarks.ask(problem, format!("Does row {line} hold headings?"), answers);
    } else if !table.has_headings()
        && !given.told.has(Role::Value)
        && given.own.shape.is_none()
        && table.columns.len() > 2
        && table.columns.iter().all(Column::is_numeric)
    {
        let sorted = |row: usize| {
            let mut cells: Vec<&str> = table.sheet.cells(row).collect();
            cells.sort_unstable();
            cells
        };
        let first = sorted(table.rows[0]);
        let is_square = table.sampled_rows().all(|row| table.sheet.width(row) == first.len());
        let are_all_alike = table.rows.len() > 2 && table.sampled_rows().all(|row| sorted(row) == first);
        if is_square
            && (are_all_alike || table.column(reading.name()[0]).has_repeats() && given.options.duplicates.is_none())
        {
            let problem = Problem::new(
                "this looks like a table of numbers with no names, so nothing says whose each row is, or whether they are ranks or ids",
            );
            let fix = "put a column of names before it, and a row of headings above";
            let answers = [Answer::new("it is an id, and its choices follow", [given.shape_setting(Shape::Ragged)])]
                .into_iter()
                .filter(|_| are_all_alike);
            let pairs = (table.columns.len() <= 4 && !are_all_alike)
                .then(|| Answer::new("each row is two ids and their values", [given.shape_setting(Shape::Pairs)]));
            remarks.ask(table.problem(problem.fix(fix)), "What is the first number in each row?", answers.chain(pairs));
        }
    }
}

/// A form may let each supervisor describe several projects, side by side.
pub(super) fn refuse_several_agents_a_row(found: &Recognised, mentions: &Mentions) -> Result<(), Problem> {
    let Recognised { table, given, reading } = found;
    let name = table.column(reading.name()[0]);
    let mut own = None;
    let is_twin = |column: &&Column| {
        column.is_text() && !name.heading.text.is_empty() && column.heading.stem == name.heading.stem
    };
    let mut is_chosen =
        |cell: &&str| mentions.lists(cell) && !own.get_or_insert_with(|| found.own_names()).contains(cell);
    let twin = reading.spare(table).into_iter().filter(is_twin).find(|column| column.sample.iter().any(&mut is_chosen));
    let Some(twin) = twin.filter(|_| given.own.shape.is_none()) else { return Ok(()) };
    let problem =
        Problem::new(format!("{} and {} put several names in one row", quoted(&name.title()), quoted(&twin.title())));
    Err(table
        .problem_with(twin.index, problem.fix("give each its own row, with its seats and any supervisor beside it")))
}

/// A row of totals would pass for an agent. Under a grid it is asked about, since it may be one.
pub(super) fn drop_summary_row(
    found: &mut Recognised,
    partners: &NameSet,
    remarks: &mut Remarks,
) -> Result<(), Problem> {
    let Recognised { table, reading, .. } = &*found;
    let Some(&last) = table.rows.last() else {
        return Err(
            table.problem(Problem::new("there are no rows below the headings").fix("check that the file is whole"))
        );
    };
    if found.given.told.rows.contains_key(&last) {
        return Ok(());
    }
    let name = table.name(last, reading.name());
    let heading = Heading::new(&name);
    let is_plain = heading.unknown_words == 0 && heading.number.is_none() || name.eq_ignore_ascii_case("grand total");
    if !(heading.has(Cue::Summary) && is_plain || name.eq_ignore_ascii_case("count") && reading.is(Shape::Grid)) {
        return Ok(());
    }
    let message = format!("{} looks like a summary of the rows above", quoted(&name));
    let chooses = reading.preferences().iter().any(|&column| partners.is_named_in(table.sheet.cell(last, column)));
    if reading.is(Shape::Grid) {
        let answers = [("it is a row of totals", "ignored"), ("it is really a name", "included")];
        let answers = answers.map(|(label, role)| Answer::new(label, [found.calling_rows(&[last], role)]));
        let problem = table.sheet.problem(last, reading.name()[0], Problem::new(message).fix("delete the row"));
        remarks.ask(problem, format!("What is {}?", quoted(&name)), answers);
    } else if !chooses
        && table.rows.len() > 2
        && heading.word_count <= 3
        && (reading.is(Shape::Names) || !partners.is_empty())
    {
        found.table.set_aside(&[last], Aside::Totals);
    }
    Ok(())
}

/// Refuses an option whose column no table has, and warns of those that have no table to apply to.
pub(super) fn refuse_unfound_columns(
    all: &Recognition,
    options: &ReadOptions,
    remarks: &mut Remarks,
) -> Result<(), Problem> {
    let tables = || all.sides.iter().chain(&all.seats).chain([&all.groups]).flatten();
    let [left, right] = Side::BOTH.map(|side| all.seats[side].as_ref().or(all.sides[side].as_ref()));
    let is_pairs = |found: &&Recognised| found.reading.is(Shape::Pairs);
    let right = right.or(left.filter(is_pairs));
    let is_found = |test: fn(&Recognised) -> bool| tables().any(test);
    let wanted = [
        (
            "capacity_column",
            &options.capacity_column,
            right,
            right.is_some_and(|found| found.reading.one(Role::Capacity).is_some()),
        ),
        (
            "left_capacity_column",
            &options.left_capacity_column,
            left,
            left.is_some_and(|found| found.reading.one(Role::Capacity).is_some()),
        ),
        (
            "minimum_column",
            &options.minimum_column,
            right,
            is_found(|found| found.reading.one(Role::Minimum).is_some()),
        ),
        ("group_column", &options.group_column, right, is_found(|found| found.reading.one(Role::Group).is_some())),
        (
            "group_capacity_column",
            &options.group_capacity_column,
            all.groups.as_ref().or(right),
            is_found(|found| {
                found.reading.one(Role::GroupCapacity).is_some()
                    || found.given.part == Part::Groups && found.reading.one(Role::Capacity).is_some()
            }),
        ),
    ];
    let mut idle = Vec::new();
    for (option, name, table, is_found) in wanted {
        match (name.as_deref().filter(|&name| name != NONE && !is_found), table) {
            (Some(name), Some(found)) if !found.reading.is_transposed => {
                _ = Finder::new(&found.table).one(name, &Setting::named(option))?
            }
            (None, _) => continue,
            _ => {}
        }
        idle.push((option.to_owned(), "no table has that job for the column"));
    }
    for side in Side::BOTH {
        let (own, found) = (options.of(side), all.sides[side].as_ref());
        let (has_any_table, is_in_pairs) =
            (found.is_some() || all.seats[side].is_some(), left.is_some_and(|left| is_pairs(&left)));
        let checks = [
            ("shape", own.shape.is_some() && found.is_none()),
            ("avoid", !own.avoid.is_empty() && found.is_none()),
            ("columns", !own.columns.is_empty() && found.is_none() && !is_in_pairs),
            ("name", own.name.is_some() && !has_any_table && !is_in_pairs),
            ("heading_row", own.heading_row.is_some() && !has_any_table),
            ("ignore", !own.ignore.is_empty() && !has_any_table),
            (
                "rows",
                own.rows.is_some()
                    && found.is_none_or(|found| found.has_rows_of_agents() && !found.reading.lists_choosers),
            ),
        ];
        let unused = checks.into_iter().filter(|&(_, is_idle)| is_idle);
        idle.extend(unused.map(|(option, _)| (format!("{}_{option}", side.as_str()), "that side has no such table")));
    }
    if options.side_column.as_deref().is_some_and(|name| name != NONE) && all.side_words.is_none() {
        let problem = Problem::new(format!("{} is for one table that holds both sides", Setting::named("side_column")));
        return Err(problem.fix("give that table alone"));
    }
    remarks.warnings.extend(
        idle.into_iter().map(|(option, reason)| format!("{} changes nothing, since {reason}", Setting::named(option))),
    );
    Ok(())
}

/// Refuses a role that the table, as it is read, has no use for.
pub(super) fn refuse_idle_roles(all: &Recognition) -> Result<(), Problem> {
    for Recognised { table, given, reading } in all.all() {
        if let Some(row) = table.rows_set_aside(Aside::Seats).next().filter(|_| !reading.is(Shape::Grid)) {
            return Err(table.sheet.problem(
                row,
                0,
                Problem::new("only a grid can have a row of seats").fix("give the row another role"),
            ));
        }
        // Where one table holds both sides, a role may be for either.
        let readings =
            || all.all().filter(|found| std::ptr::eq(found.table.sheet, table.sheet)).map(|found| &found.reading);
        for &(column, role) in given.told.columns.iter().filter(|&&(column, _)| table.has_column(column)) {
            let own = if given.part == Part::Groups && role == Role::GroupCapacity { Role::Capacity } else { role };
            let needs_agent_rows =
                !matches!(role, Role::Name | Role::Label | Role::Value | Role::Partner | Role::Ignored);
            let is_read = |reading: &Reading| {
                let is_unread =
                    reading.is_transposed && needs_agent_rows && !(reading.lists_choosers && role == Role::Choice)
                        || reading.is(Shape::Pairs)
                            && matches!(
                                role,
                                Role::Label | Role::Avoid | Role::Minimum | Role::Group | Role::GroupCapacity
                            );
                reading.of(own).contains(&column) && !is_unread
            };
            if !readings().any(is_read) {
                let (title, shape) =
                    (table.titles(&[column]), readings().find_map(|reading| reading.shape).unwrap_or(Shape::Names));
                let message = format!(
                    "{title} cannot have the role {} in a table whose job is {}, and whose shape is {}",
                    keyword(role),
                    keyword(given.part),
                    keyword(shape)
                );
                let job = given.said.calling([table.sheet], if given.side == Side::Left { "right" } else { "left" });
                let fix = format!("give it another role, or the table another job, as in {job}");
                return Err(table.problem_with(column, Problem::new(message).fix(fix)));
            }
        }
    }
    Ok(())
}
