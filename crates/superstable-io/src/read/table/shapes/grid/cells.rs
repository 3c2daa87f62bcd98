//! Reads a grid's headings and its values.

use foldhash::HashSet;

use crate::printable::quoted;
use crate::read::findings::Findings;
use crate::read::resolve::defined_twice;
use crate::read::stated::StatedSide;
use crate::read::table::cell::At;
use crate::read::table::evidence::{Aside, Cue, Heading, NameSet, Table};
use crate::read::table::recognised::Recognised;
use crate::read::table::scale::{Scale, Value};
use crate::{Duplicates, Problem};

/// The agent that heads each of `columns`.
pub(in crate::read::table) fn heads(table: &Table, columns: &[usize], partners: &NameSet) -> Vec<String> {
    let headings = || columns.iter().map(|&index| &table.column(index).heading);
    let question = |heading: &Heading| heading.question_and_part().map(|(question, _)| question.to_owned());
    let shared = headings()
        .next()
        .and_then(question)
        .filter(|first| headings().all(|other| question(other).as_ref() == Some(first)));
    let head = |heading: &Heading| {
        let known = heading.split_at_name(|name| partners.contains(name));
        let part = heading.question_and_part().filter(|_| shared.is_some() || heading.text.ends_with(']'));
        known.or(part).map_or(&*heading.text, |(_, name)| name).to_owned()
    };
    let heads: Vec<String> = headings().map(head).collect();
    // In "Monday [9:00]" and "Tuesday [9:00]", only the whole heading tells the partners apart.
    let are_alike = partners.is_empty() && shared.is_none() && heads.iter().collect::<HashSet<_>>().len() < heads.len();
    if are_alike { headings().map(|heading| heading.text.clone()).collect() } else { heads }
}

/// The question that the grid's headings share, or else its corner.
pub(in crate::read::table) fn question<'a>(Recognised { table, reading, .. }: &'a Recognised) -> &'a str {
    let (heading, head) = (&table.column(reading.preferences()[0]).heading, &reading.heads[0]);
    let question =
        heading.split_at_name(|name| name == head).or(heading.question_and_part().filter(|(_, part)| part == head));
    question
        .map(|(question, _)| question)
        .filter(|question| !question.is_empty())
        .unwrap_or(&table.column(reading.name()[0]).heading.text)
}

/// Whether a row holds the seats of the agents that head the columns.
pub(in crate::read::table) fn is_row_of_seats(name: &str) -> bool {
    let heading = (4..30).contains(&name.len()).then(|| Heading::new(name));
    heading.is_some_and(|heading| {
        heading.unknown_words == 0 && heading.number.is_none() && heading.has(Cue::Seats) && !heading.has(Cue::Room)
    })
}

pub(in crate::read::table) fn check_heads(Recognised { table, reading, .. }: &Recognised, findings: &mut Findings) {
    let mut seen = HashSet::default();
    for (&column, head) in reading.preferences().iter().zip(&reading.heads) {
        let problem = if head.is_empty() {
            Problem::new("this column has values but no heading")
                .fix("name its partner, and check that no row has an extra cell")
        } else if !seen.insert(head) && !reading.is_transposed {
            Problem::new(format!("{} heads two columns", quoted(head))).fix("rename or remove one")
        } else {
            continue;
        };
        findings.problem(|| table.problem_with(column, problem));
    }
}

/// The values in one agent's row. `symbols` are the heads'.
pub(in crate::read::table) fn values_of_row(
    first: At,
    found: &Recognised,
    symbols: &[u32],
    scale: &Scale,
    side: &mut StatedSide,
    findings: &mut Findings,
) -> Vec<(u32, f64)> {
    let mut values = Vec::with_capacity(symbols.len());
    for ((&column, head), &symbol) in found.reading.preferences().iter().zip(&found.reading.heads).zip(symbols) {
        let at = At { column, ..first };
        match scale.value(at, head, findings) {
            Value::Number(number) => values.push((symbol, number)),
            Value::Refused => side.avoid(head, at.place()),
        }
    }
    values
}

/// Defines an agent for each column.
pub(in crate::read::table) fn define_columns(
    found: &Recognised,
    scale: &Scale,
    side: &mut StatedSide,
    findings: &mut Findings,
) {
    let Recognised { table, given, reading } = found;
    let at = |row, column| At { sheet: table.sheet, row, column };
    let (mut rows, seats_row) = (Vec::new(), table.rows_set_aside(Aside::Seats).last());
    for &row in &table.rows {
        let Some(name) = found.name(row, findings) else { continue };
        let place = at(row, reading.name()[0]).place();
        let symbol = side.mention(&name, place) as usize;
        match given.options.duplicates {
            _ if symbol == rows.len() => rows.push(row),
            None => findings.problem(|| defined_twice(table.sheet, &name, side.mention_places[symbol], place)),
            Some(Duplicates::First) => {}
            Some(_) => rows[symbol] = row,
        }
    }
    for (&column, head) in reading.preferences().iter().zip(&reading.heads) {
        let mut values = Vec::with_capacity(rows.len());
        for (&row, symbol) in rows.iter().zip(0..) {
            match scale.value(at(row, column), head, findings) {
                Value::Number(number) => values.push((symbol, number)),
                Value::Refused => side.avoid(&table.name(row, reading.name()), at(row, column).place()),
            }
        }
        let seats = seats_row.map(|row| at(row, column).capacity(given.own.capacity, given.options, findings));
        side.define_valued(head, at(table.top(), column).place(), seats, values);
    }
}
