//! Takes out the rows that are nobody: those that the user leaves out, blank ones, and a grid's row of seats.

use crate::printable::{counted, listed, quoted};
use crate::read::place::Origin;
use crate::read::remarks::{Answer, Remarks};
use crate::read::table::evidence::{Aside, Cue, exports, key};
use crate::read::table::reason::Reason;
use crate::read::table::recognised::Recognised;
use crate::read::table::shapes::grid;
use crate::{Problem, Role, Setting, Shape};

/// Takes out whoever `leave_out` names, and returns the texts that named anyone. `unmatched` have named nobody
/// in the earlier tables.
pub(in crate::read::table) fn leave_out<'a>(
    found: &mut Recognised<'a>,
    unmatched: &[&String],
    remarks: &mut Remarks,
) -> Result<Vec<&'a String>, Problem> {
    let mut matched = Vec::new();
    for text in &found.given.options.leave_out {
        let is_found = if found.reading.is_transposed {
            leave_out_column(found, text, remarks)
        } else {
            leave_out_rows(found, text, unmatched.contains(&text), remarks)
        };
        matched.extend(is_found.then_some(text));
    }
    if !matched.is_empty()
        && (found.table.rows.is_empty() || found.reading.is_transposed && found.reading.heads.is_empty())
    {
        let problem = Problem::new(format!("{} leaves nobody", Setting::named("leave_out")));
        return Err(found.table.problem(problem.fix("name fewer")));
    }
    Ok(matched)
}

fn leave_out_column(found: &mut Recognised, name: &str, remarks: &mut Remarks) -> bool {
    let Some(position) = found.reading.heads.iter().position(|head| key(head) == key(name)) else { return false };
    if found.reading.lists_choosers {
        found.reading.heads.remove(position);
    } else {
        let columns = found.reading.preferences().iter().zip(&found.reading.heads);
        let out: Vec<usize> = columns.filter(|(_, head)| key(head) == key(name)).map(|(&column, _)| column).collect();
        found.release(|column| out.contains(&column));
        out.into_iter().for_each(|column| found.reading.add(Role::Ignored, column, Reason::LeftOut));
    }
    remarks.notes.push(format!("{}: left out the choices of {}", found.table.sheet.name(), quoted(name)));
    true
}

/// The rows with this name, or failing those, with this cell in a column that plays no part.
fn leave_out_rows(found: &mut Recognised, text: &str, is_unmatched: bool, remarks: &mut Remarks) -> bool {
    let (Recognised { table, reading, .. }, wanted) = (&*found, key(text));
    let with = |columns: &[usize]| -> Vec<usize> {
        table
            .rows
            .iter()
            .copied()
            .filter(|&row| key(&table.name(row, columns)) == wanted && !text.trim().is_empty())
            .collect()
    };
    let mut rows = [Role::Name, Role::Label]
        .into_iter()
        .map(|role| with(reading.of(role)))
        .find(|rows| !rows.is_empty())
        .unwrap_or_default();
    let mut by_mention = None;
    if rows.is_empty() {
        let ignored = reading.of(Role::Ignored).iter().map(|&column| table.column(column));
        for column in reading.spare(table).into_iter().chain(ignored) {
            let is_own =
                column.heading.is_label() && !column.heading.has(Cue::Affiliation) || exports::is_record(table, column);
            // The id of a response that is left out may be anybody's mark on the roll.
            let marked =
                if is_own || is_unmatched || !column.is_numeric() { with(&[column.index]) } else { Vec::new() };
            by_mention = by_mention.or((!marked.is_empty() && !is_own).then(|| quoted(&column.title())));
            rows.extend(marked);
        }
        rows.sort_unstable();
        rows.dedup();
    }
    if rows.is_empty() {
        return false;
    }
    let (count, names) =
        (counted(rows.len(), "row", "rows"), listed(rows.iter().map(|&row| table.name(row, reading.name()))));
    let left_out = format!("{}: left out {count}, of {names}", table.sheet.name());
    match by_mention {
        Some(title) => remarks
            .warnings
            .push(format!("{left_out}: nobody is called {}, but those rows have it in {title}", quoted(text))),
        None => remarks.notes.push(left_out),
    }
    found.table.set_aside(&rows, Aside::LeftOut);
    true
}

pub(in crate::read::table) fn set_aside_seats(Recognised { table, reading, .. }: &mut Recognised) {
    if reading.is(Shape::Grid) {
        let rows: Vec<usize> = table
            .rows
            .iter()
            .copied()
            .filter(|&row| grid::is_row_of_seats(table.name(row, reading.name()).trim()))
            .collect();
        table.set_aside(&rows, Aside::Seats);
    }
}

/// A grid's row of seats shows which of its columns are places.
pub(in crate::read::table) fn ask_about_seatless(found: &Recognised, remarks: &mut Remarks) {
    let Recognised { table, given, reading } = found;
    let is_open =
        !reading.is_transposed && given.options.of(given.side.other()).capacity.is_none() && !given.says(Role::Value);
    let Some(row) = table.rows_set_aside(Aside::Seats).next().filter(|_| is_open && reading.is(Shape::Grid)) else {
        return;
    };
    let Some(&column) = reading.preferences().iter().find(|&&column| table.sheet.cell(row, column).is_empty()) else {
        return;
    };
    let answers = [("it plays no part", Role::Ignored), ("it says how many each takes", Role::Capacity)];
    let answers = answers.map(|(label, role)| Answer::new(label, [found.adding(role, &[column])]));
    let problem = table.sheet.problem(
        row,
        column,
        Problem::new(format!("the capacity is missing under {}", table.titles(&[column])))
            .fix("fill it in, with 0 for no seats"),
    );
    remarks.ask(problem, format!("{} has no seats. What is it?", table.titles(&[column])), answers);
}

/// Asks what a row of a grid without a name is. More than a few mean that the wrong column was taken for the names.
pub(in crate::read::table) fn ask_about_nameless(found: &Recognised, remarks: &mut Remarks) {
    const MOST_ASKED: usize = 3;
    let Recognised { table, reading, .. } = found;
    if !reading.is(Shape::Grid) {
        return;
    }
    let is_nameless = |&&row: &&usize| reading.name().iter().all(|&column| table.sheet.raw(row, column).is_empty());
    let rows: Vec<usize> = table.rows.iter().filter(is_nameless).copied().take(MOST_ASKED + 1).collect();
    let Some(&row) = rows.first().filter(|_| rows.len() <= MOST_ASKED) else { return };
    let answers = [("it has the seats", "capacity"), ("it plays no part", "ignored")];
    let answers = answers.map(|(label, role)| Answer::new(label, [found.calling_rows(&[row], role)]));

    remarks.ask(found.nameless(row, reading.name()), format!("What is row {}?", table.sheet.line(row)), answers);
}

/// A template's formulas may run on below the last person.
pub(in crate::read::table) fn set_aside_blank(found: &mut Recognised) {
    let Recognised { table, reading, .. } = &*found;
    let is_blank_row = |&row: &usize| {
        let says_nothing = |(column, role)| role == Role::Ignored || table.sheet.cell(row, column).is_empty();
        reading.jobs().all(says_nothing)
    };
    let rows: Vec<usize> = table.rows.iter().copied().filter(is_blank_row).collect();
    found.table.set_aside(&rows, Aside::Blank);
}
