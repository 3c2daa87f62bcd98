//! Asks about rows that have the same name: namesakes, or one person who answered twice.

use std::borrow::Cow;

use foldhash::HashMap;
use superstable::Side;

use super::responses::{has_choices, is_out_of_order};
use crate::printable::{counted, listed, quoted};
use crate::read::cells::Sheet;
use crate::read::place::Origin;
use crate::read::remarks::{Answer, Remarks, Unsettled};
use crate::read::table::evidence::{Column, Cue, key};
use crate::read::table::given::BY_ROW;
use crate::read::table::naming::distinct_count;
use crate::read::table::recognised::Recognised;
use crate::{Note, Part, Problem, Role, Setting, Shape};

pub(in crate::read::table) fn check(found: &Recognised, is_chosen_by_name: bool, remarks: &mut Remarks) {
    let Recognised { table, given, reading } = found;
    let named_rows =
        || table.rows.iter().map(|&row| (row, table.name(row, reading.name()))).filter(|(_, name)| !name.is_empty());
    let named = named_rows().count();
    if reading.is(Shape::Pairs)
        || reading.is_transposed && reading.is(Shape::Choices)
        || given.options.duplicates.is_some()
        || distinct_count(table, reading.name()) == named
    {
        return;
    }
    // Outside a form, names that differ only in their spelling are different agents, with a warning.
    let is_loose = found.is_responses();
    let identity = |name: &str| (key(name), if is_loose { String::new() } else { name.to_owned() });
    let mut first_rows = HashMap::default();
    let repeats: Vec<_> =
        named_rows().filter(|(row, name)| first_rows.entry(identity(name)).or_insert(*row) != row).collect();
    let could_be_namesakes = given.is_side() && !is_chosen_by_name;
    let fuller_names = if could_be_namesakes { other_names(found, named - repeats.len()) } else { Vec::new() };
    // One answer settles them all, so the question is about the likeliest to be two people.
    let is_told_apart = |(row, name): &&(usize, Cow<str>)| {
        let fuller = |row: usize| fuller_names.first().map(|columns| key(&table.name(row, columns)));
        fuller(*row) != fuller(first_rows[&identity(name)])
    };
    let Some((row, name)) = repeats.iter().find(is_told_apart).or(repeats.first()) else { return };
    let earlier = first_rows[&identity(name)];
    let [first, second] = [earlier, *row].map(|row| table.sheet.describe(Sheet::place(row, 0)));
    let message = format!("{} is defined twice, on {first} and on {second}", quoted(name));
    let problem = table.sheet.problem(
        *row,
        reading.name()[0],
        Problem::new(message).fix("rename or remove one, or say what they are"),
    );
    let mut answers: Vec<Answer> = fuller_names.iter().map(|name| as_different(found, name)).collect();
    let has_no_clue =
        answers.is_empty() && found.named_column(&given.options.namesakes).is_none() && !found.is_responses();
    if has_no_clue && could_be_namesakes && !reading.is_transposed {
        answers.push(Answer::new("different people, told apart by their row", [Setting::new("namesakes", BY_ROW)]));
    }
    let could_differ = !answers.is_empty();
    if given.is_side() && reading.is(Shape::Choices) && reading.preferences().len() == 1 && !given.says(Role::Choice) {
        answers.push(Answer::new("a row for each choice, all equally good", [given.shape_setting(Shape::Pairs)]));
    }
    let mut repeated: Vec<&str> = repeats.iter().map(|(_, name)| name.trim()).collect();
    repeated.dedup();
    let lost = format!("{}, of {}", counted(repeats.len(), "row", "rows"), listed(repeated));
    let keeping = |which: &str| {
        let row = if which == "latest" { "row that has choices" } else { "row" };
        Answer::new(
            format!("{}the {which} {row} counts; this drops {lost}", if could_differ { "the same, and " } else { "" }),
            [Setting::new("duplicates", which)],
        )
    };
    let has_empty_repeat =
        repeats.iter().any(|&(row, _)| !has_choices(found, row)) && !reading.preferences().is_empty();
    answers.extend(((is_out_of_order(table) || has_empty_repeat) && !reading.is_transposed).then(|| keeping("latest")));
    answers.extend(["last", "first"].map(keeping));
    let who = if given.side == Side::Left { "people" } else { "ones" };
    let question = if could_differ {
        format!("Are the rows of {} different {who}, or the same?", quoted(name.trim()))
    } else {
        format!("Which of the rows of {} counts?", quoted(name.trim()))
    };
    let question = question + &differences(found, [earlier, *row]);
    remarks.questions.push(Unsettled { is_always_asked: true, ..Unsettled::new(problem, question, answers) });
}

/// The answer that they are different people, whom these columns name.
fn as_different(Recognised { table, given, reading }: &Recognised, name: &[usize]) -> Answer {
    let named_by = |name: &[usize]| given.setting("name", table.references(name).join(","));
    match name.split_last() {
        Some((&added, own))
            if own == reading.name() && given.part == Part::Left && !is_name_part(table.column(added)) =>
        {
            let label = format!("different people, told apart by {}", table.titles(&[added]));
            Answer::new(label, [named_by(own), Setting::new("namesakes", table.reference(added))])
        }
        _ => Answer::new(format!("different people, named by {}", table.titles(name)), [named_by(name)]),
    }
}

/// Whether the column could be a surname, which belongs in everyone's name.
fn is_name_part(column: &Column) -> bool {
    column.heading.is_name_part()
        || column.is_text()
            && !is_addresses(column)
            && !column.heading.has_any(&[Cue::Affiliation, Cue::Supervisor, Cue::Id])
}

/// Sentences with the first few cells in which two rows differ.
fn differences(Recognised { table, reading, .. }: &Recognised, rows: [usize; 2]) -> String {
    const MOST_CELLS: usize = 5;
    let cells = |column: &Column| rows.map(|row| table.sheet.cell(row, column.index));
    // A survey's own records, such as a second time or a duration, say little about who answered.
    let first_time = table.columns.iter().find(|column| column.is_dates()).map(|column| column.index);
    let is_telling = |column: &&Column| {
        let is_record = column.is_dates() || column.heading.has_any(&[Cue::Time, Cue::Measure]) && column.is_numeric();
        Some(column.index) == first_time || reading.preferences().contains(&column.index) || !is_record
    };
    let columns = table.columns.iter().filter(is_telling);
    let differing: Vec<[&str; 2]> =
        columns.map(cells).filter(|[one, other]| key(one) != key(other)).take(MOST_CELLS).collect();
    if differing.is_empty() {
        return " They say the same.".to_owned();
    }
    let of_row = |which: usize| {
        format!(" Row {} has {}.", table.sheet.line(rows[which]), listed(differing.iter().map(|cells| cells[which])))
    };
    of_row(0) + &of_row(1)
}

pub(super) fn is_addresses(column: &Column) -> bool {
    column.mostly(|cell| cell.contains('@'))
}

/// The unused column with each person's own address.
fn own_addresses<'r, 'a>(Recognised { table, reading, .. }: &'r Recognised<'a>) -> Option<&'r Column<'a>> {
    let is_own =
        |column: &&Column| is_addresses(column) && !column.heading.has_any(&[Cue::Affiliation, Cue::Supervisor]);
    reading.spare(table).into_iter().find(is_own).filter(|column| 2 * column.distinct_count() > column.sample.len())
}

/// One address under two names may be one person, who spelled the name otherwise the second time.
pub(in crate::read::table) fn warn_of_shared_address(found: &Recognised, remarks: &mut Remarks) {
    let Recognised { table, given, reading } = found;
    let has_people_in_rows = given.part == Part::Left && !reading.is(Shape::Pairs) && !reading.is_transposed;
    let Some(column) = own_addresses(found).filter(|_| has_people_in_rows) else { return };
    let mut first_rows = HashMap::default();
    for &row in table.rows.iter().filter(|&&row| !table.sheet.cell(row, column.index).is_empty()) {
        let address = table.sheet.cell(row, column.index);
        let earlier = *first_rows.entry(key(address)).or_insert(row);
        if key(&table.name(earlier, reading.name())) != key(&table.name(row, reading.name())) {
            let [first, second] = [earlier, row].map(|row| quoted(&table.name(row, reading.name())));
            let shared =
                format!("{}: {first} and {second} have the same address, and count as two", table.sheet.name());
            let label = "Take rows with the same address as one person's";
            let setting = Setting::new("same_person", table.reference(column.index));
            return remarks.suggestions.push(Note::warning(shared).suggesting("if they are one", label, [setting]));
        }
    }
}

/// The names that tell more than `distinct` rows apart: this one with another column, or another alone.
fn other_names(Recognised { table, reading, .. }: &Recognised, distinct: usize) -> Vec<Vec<usize>> {
    const MOST: usize = 3;
    const MOST_COLUMNS: usize = 60;
    let is_short = |column: &Column| column.sample.iter().all(|cell| cell.len() <= 60);
    let is_beside =
        |column: &Column| column.is_text() && reading.name().iter().any(|name| name.abs_diff(column.index) == 1);
    let is_identity = |column: &Column| column.heading.is_label() || is_addresses(column);
    let could_help = |column: &&Column| {
        let is_serial = column.is_dates() || column.is_counter() && table.columns.iter().any(is_addresses);
        let is_telling =
            is_identity(column) || is_beside(column) || column.heading.has(Cue::Affiliation) || !column.has_repeats();
        let is_filled =
            || 10 * table.cells(column.index).filter(|cell| !cell.is_empty()).count() >= 9 * table.rows.len();
        is_telling && !is_serial && is_short(column) && !column.heading.is_aside() && is_filled()
    };
    let mut helpers: Vec<&Column> = reading.spare(table).into_iter().take(MOST_COLUMNS).filter(could_help).collect();
    // Rows that have the same address too are the same person.
    let is_same_person = |column: &&Column| {
        is_addresses(column) && distinct_count(table, &[reading.name(), &[column.index]].concat()) <= distinct
    };
    if helpers.iter().any(is_same_person) {
        return Vec::new();
    }
    helpers.sort_by_key(|column| (!is_identity(column), !is_beside(column)));
    let joined = |column: &&Column| {
        let mut name = [reading.name(), &[column.index]].concat();
        if is_beside(column) && !is_identity(column) {
            name.sort_unstable();
        }
        name
    };
    let mut names: Vec<(usize, Vec<usize>)> =
        helpers.iter().map(joined).map(|name| (distinct_count(table, &name), name)).collect();
    let is_full = |column: &&&Column| is_identity(column) && !table.cells(column.index).any(str::is_empty);
    names.retain(|&(count, _)| count > distinct);
    names.sort_by_key(|&(count, _)| std::cmp::Reverse(count));
    names.truncate(MOST);
    let alone = helpers
        .iter()
        .filter(is_full)
        .map(|column| vec![column.index])
        .find(|name| distinct_count(table, name) == table.rows.len());
    names.into_iter().map(|(_, name)| name).chain(alone).collect()
}
