//! Doubts about single rows: those that were set aside and may count, and those that count and may be nobody.

use std::collections::BTreeMap;

use superstable::Side;

use super::contents;
use super::facts::Facts;
use super::suspicion::Suspicion;
use crate::printable::{counted, listed, quoted};
use crate::read::numbers::{capacity, looks_numeric};
use crate::read::remarks::Answer;
use crate::read::table::{Aside, Column, Cue, Heading, Recognised, exports, role_setting};
use crate::read::thresholds::MOST_WORDS_IN_A_NAME;
use crate::{Part, Role, Setting, Shape};

/// Of each kind, in one table.
const MOST_DOUBTED: usize = 10;

pub(super) fn suspect(found: &Recognised, facts: &Facts) -> Vec<Suspicion> {
    let mut suspicions: Vec<Suspicion> = set_aside_with_choices(found, facts).take(MOST_DOUBTED).collect();
    suspicions.extend(remarks(found).take(MOST_DOUBTED));
    suspicions.extend(disowned(found).take(MOST_DOUBTED));
    suspicions.extend(not_on_offer(found, facts));
    let singly = [choices_as_headings, totals, seats_under_a_grid, trials];
    suspicions.extend(singly.into_iter().filter_map(|suspect| suspect(found, facts)));
    suspicions
}

fn is_settled(found: &Recognised, row: usize) -> bool {
    found.given.told.rows.contains_key(&row)
}

/// The answer that changes what became of the row comes first.
fn either_way(found: &Recognised, rows: &[usize], is_in_market: bool, labels: [&str; 2]) -> [Answer; 2] {
    let [included, ignored] = labels;
    let mut answers = [
        Answer::new(included, [found.calling_rows(rows, "included")]),
        Answer::new(ignored, [found.calling_rows(rows, "ignored")]),
    ];
    answers.rotate_left(usize::from(is_in_market));
    answers
}

/// A title or a note that has something to say in the columns that are used.
fn set_aside_with_choices<'f>(found: &'f Recognised, facts: &'f Facts) -> impl Iterator<Item = Suspicion> + 'f {
    let Recognised { table, given, reading } = found;
    let is_like_the_rest = move |row: usize| {
        let has = |test: &dyn Fn(&str) -> bool, columns: &[usize]| {
            columns.iter().any(|&column| test(table.sheet.cell(row, column)))
        };
        let is_answer = |cell: &str| {
            if found.has_rows_of_agents() {
                facts.known(given.side.other()).is_named_in(cell)
            } else {
                looks_numeric(cell)
            }
        };
        has(&|cell| !cell.is_empty(), reading.name())
            && (has(&is_answer, reading.preferences())
                || has(&|cell| capacity(cell).is_ok(), reading.of(Role::Capacity)))
    };
    let rows = table
        .rows_set_aside(Aside::Title)
        .chain(table.rows_set_aside(Aside::Note))
        .filter(move |&row| is_like_the_rest(row));
    rows.map(move |row| {
        let seen = format!(
            "{} was taken for a title or a note, but is filled in like the other rows",
            quoted(&table.name(row, reading.name()))
        );
        Suspicion::of_cell(
            found,
            (row, reading.name()[0]),
            &seen,
            "Does it count?",
            either_way(found, &[row], false, ["it counts", "it plays no part"]),
        )
    })
}

/// Rows with nothing but a name that is unlike the others.
fn remarks<'f>(found: &'f Recognised) -> impl Iterator<Item = Suspicion> + 'f {
    let Recognised { table, given, reading } = found;
    let name = table.column(reading.name()[0]);
    let are_words = name.sample.iter().filter(|cell| cell.contains(char::is_numeric)).count() <= name.sample.len() / 4;
    let is_remark = move |text: &str| {
        text.starts_with(|first: char| !first.is_alphanumeric() && !"'’ʻ\"“".contains(first))
            || text.ends_with(':')
            || text.split(' ').count() > MOST_WORDS_IN_A_NAME
            || are_words && text.contains(char::is_numeric)
    };
    let is_bare = move |row: usize| {
        table.sheet.width(row) <= name.index + 1
            || table.sheet.cell(row, name.index).starts_with('#') && table.sheet.filled(row).count() == 1
    };
    let rows = if given.side == Side::Left && found.has_named_rows() && table.columns.len() > 1 {
        &table.rows[..]
    } else {
        &[]
    };
    let rows = rows
        .iter()
        .copied()
        .filter(move |&row| is_bare(row) && is_remark(table.sheet.cell(row, name.index)) && !is_settled(found, row));
    rows.map(move |row| {
        let seen = format!("{} counts as a name, but looks like a remark", quoted(table.sheet.cell(row, name.index)));
        Suspicion::of_cell(
            found,
            (row, name.index),
            &seen,
            "Is it somebody?",
            either_way(found, &[row], true, ["it is somebody", "it is nobody"]),
        )
    })
}

/// Rows whose name, or a cell that plays no part, says that they are a test or were withdrawn. Rows with the same
/// words in one column are one doubt.
fn disowned(found: &Recognised) -> impl Iterator<Item = Suspicion> {
    let Recognised { table, reading, .. } = found;
    let has_rows = found.has_named_rows() || reading.is(Shape::Pairs);
    let columns = reading.spare(table).into_iter().chain(reading.name().iter().map(|&index| table.column(index)));
    let columns: Vec<&Column> =
        columns.filter(|column| has_rows && !column.is_numeric() && !column.is_dates()).collect();
    // Under "Withdrawn?" the mark is a yes. Any other word about a place is more likely its subject.
    let is_asked: Vec<bool> = columns.iter().map(|column| contents::disowns_its_row(&column.heading.text)).collect();
    let is_mark = |cell: &str, is_asked: bool| match is_asked {
        true => cell.len() < 5 && Heading::new(cell).has(Cue::Yes),
        false => found.given.part == Part::Left && contents::disowns_its_row(cell),
    };
    let mut rows_by_mark = BTreeMap::<(usize, &str), Vec<usize>>::new();
    for &row in &table.rows {
        let cells = columns.iter().map(|column| (column.index, table.sheet.cell(row, column.index)));
        if let Some((mark, _)) = cells
            .zip(&is_asked)
            .find(|&((_, cell), &is_asked)| is_mark(cell, is_asked))
            .filter(|_| !is_settled(found, row))
        {
            rows_by_mark.entry(mark).or_default().push(row);
        }
    }
    rows_by_mark.into_iter().map(move |((column, mark), rows)| {
        let names = listed(rows.iter().map(|&row| table.name(row, reading.name())));
        let seen = format!(
            "{} in {} marks {} that the market has all the same: {names}",
            quoted(mark),
            table.titles(&[column]),
            counted(rows.len(), "row", "rows")
        );
        let answers = either_way(found, &rows, true, ["keep what is so marked", "leave out what is so marked"]);
        Suspicion::of_cell(found, (rows[0], column), &seen, "Is that meant?", answers)
    })
}

/// Places that a grid has no column for. Nobody could choose them, and yet people may be sent there.
fn not_on_offer(found: &Recognised, facts: &Facts) -> Option<Suspicion> {
    let Recognised { table, given, reading } = found;
    let is_grid =
        |left: &&Recognised| left.reading.is(Shape::Grid) && given.allows(Role::Group) && found.has_named_rows();
    let offered = facts.table(Part::Left).filter(is_grid).filter(|_| !reading.is_transposed)?.partner_names();
    let is_missing = |&row: &usize| !offered.contains(&table.name(row, reading.name())) && !is_settled(found, row);
    let rows: Vec<usize> = table.rows.iter().copied().filter(is_missing).collect();
    // A place only seems missing if its heading is spelled otherwise. Then the two counts add up to too many.
    let &first = rows.first().filter(|_| rows.len() + offered.len() <= table.rows.len())?;
    let seen = format!("nobody was asked about {}", listed(rows.iter().map(|&row| table.name(row, reading.name()))));
    let answers = either_way(found, &rows, true, ["yes, it is on offer all the same", "no, leave it out"]);
    Some(Suspicion::of_cell(found, (first, reading.name()[0]), &seen, "Can anyone be placed there?", answers))
}

fn choices_as_headings(found: &Recognised, facts: &Facts) -> Option<Suspicion> {
    let Recognised { table, given, reading } = found;
    let is_open =
        table.has_headings() && !given.places_headings() && found.has_rows_of_agents() && !reading.is_transposed;
    let is_a_choice = |&&column: &&usize| {
        let heading = &table.column(column).heading;
        is_open
            && !heading.is_bare_number()
            && !heading.is_choice()
            && facts.known(given.side.other()).contains(&heading.text)
    };
    let &column = reading.preferences().iter().find(is_a_choice)?;
    let table_name = given.said.table_subject(table.sheet);
    let answers = [
        Answer::new(
            "no, it is a name and its choices",
            [role_setting([[format!("{table_name}row 0"), "headings".to_owned()]])],
        ),
        Answer::new("yes", [found.calling_rows(&[table.top()], "headings")]),
    ];
    let seen = format!(
        "this row was taken for the headings, but {} is one of the {}",
        table.titles(&[column]),
        facts.many(given.side.other())
    );
    Some(Suspicion::of_cell(found, (table.top(), column), &seen, "Does it hold headings?", answers))
}

/// A last row that was dropped for its name, or that was kept though its seats are the sum of the others.
fn totals(found: &Recognised, facts: &Facts) -> Option<Suspicion> {
    let Recognised { table, reading, .. } = found;
    let (labels, name) =
        (["it is really a name", "it is a row of totals"], |row| quoted(&table.name(row, reading.name())));
    let sums_the_rest = |last: usize| {
        let seats = |row: usize| Some(u64::from(capacity(table.sheet.cell(row, reading.one(Role::Capacity)?)).ok()?));
        let rest = table.rows.iter().filter(|&&row| row != last);
        rest.clone().nth(1).is_some() && seats(last).is_some() && seats(last) == rest.map(|&row| seats(row)).sum()
    };
    if let Some(row) = table.rows_set_aside(Aside::Totals).next().filter(|&row| !sums_the_rest(row)) {
        let seen = format!("{} looks like a summary of the rows above, and is left out", name(row));
        return Some(Suspicion::of_cell(
            found,
            (row, reading.name()[0]),
            &seen,
            "What is it?",
            either_way(found, &[row], false, labels),
        ));
    }
    let is_chosen = || facts.parts.times_chosen.last() != Some(&0);
    let &last = table.rows.last().filter(|&&last| {
        found.given.allows(Role::Group) && !is_settled(found, last) && sums_the_rest(last) && !is_chosen()
    })?;
    let seen = format!("nobody chose {}, and its seats are the sum of those above", name(last));
    Some(Suspicion::of_cell(
        found,
        (last, reading.name()[0]),
        &seen,
        "What is it?",
        either_way(found, &[last], true, labels),
    ))
}

/// Where nothing gives any seats, a grid's row may: one that is called "Max mentees" or the like, or if one seat each
/// is too few, the last.
fn seats_under_a_grid(found: &Recognised, facts: &Facts) -> Option<Suspicion> {
    let Recognised { table, reading, .. } = found;
    if !reading.is(Shape::Grid) || found.row_side() != Side::Left || facts.has_seats() {
        return None;
    }
    let is_headed = |&row: &usize| {
        let name = Heading::new(&table.name(row, reading.name()));
        name.has(Cue::Seats) || name.has(Cue::Limit) && name.unknown_words == 0 && name.word_count > 1
    };
    let is_counts =
        |&row: &usize| reading.preferences().iter().all(|&column| capacity(table.sheet.cell(row, column)).is_ok());
    let ends = table.rows.iter().take(2).chain(table.rows.iter().rev().take(2)).copied();
    let if_short = table.rows.last().copied().filter(|_| facts.count(Side::Left) > facts.count(Side::Right));
    let row = ends.filter(is_headed).chain(if_short.filter(is_counts)).find(|&row| !is_settled(found, row))?;
    let answers = [
        Answer::new("it has the seats", [found.calling_rows(&[row], "capacity")]),
        Answer::new("it is somebody", [found.calling_rows(&[row], "included")]),
    ];
    let seen =
        format!("nothing gives any seats, and {} could be a row of them", quoted(&table.name(row, reading.name())));
    Some(Suspicion::of_cell(found, (row, reading.name()[0]), &seen, "What is it?", answers))
}

fn trials(found: &Recognised, _: &Facts) -> Option<Suspicion> {
    let Recognised { table, given, reading } = found;
    let rows: Vec<usize> =
        exports::trials(table).into_iter().filter(|&row| given.side == Side::Left && !is_settled(found, row)).collect();
    let first = *rows.first()?;
    let names = listed(rows.iter().map(|&row| table.name(row, reading.name())));
    let seen = format!(
        "previews or other trials of the form count as real: {}, of {names}",
        counted(rows.len(), "row", "rows")
    );
    let mut answers = either_way(found, &rows, true, ["they count", "leave out the trials"]);
    // A status holds for the next export too, and a row's number may not.
    let status = table.sheet.filled(first).find(|cell| cell.starts_with("Survey "));
    if let Some(status) =
        status.filter(|status| rows.iter().all(|&row| table.sheet.filled(row).any(|cell| cell == *status)))
    {
        answers[0].settings = vec![Setting::new("leave_out", status)];
    }
    Some(Suspicion::of_cell(found, (first, reading.name()[0]), &seen, "Do they count?", answers))
}
