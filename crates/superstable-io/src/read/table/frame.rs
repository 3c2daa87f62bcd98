//! Finds a sheet's title rows, headings and body, and samples its columns.

use std::ops::Range;

use foldhash::HashSet;

use super::heading::{Role, role};
use super::vocabulary::Vocabulary;
use crate::Problem;
use crate::printable::{counted, listed, quoted};
use crate::read::cells::Sheet;
use crate::read::names::{fold, nearest};
use crate::read::numbers::{is_blank, looks_numeric};
use crate::read::place::Origin;

/// How many of a column's filled cells speak for it.
const SAMPLE: usize = 40;

/// How far down the headings may be.
const TOP_ROWS: usize = 30;

pub(in crate::read) struct Frame<'a> {
    pub sheet: &'a Sheet,
    pub header: Option<usize>,
    pub body: Range<usize>,
    /// Those with a heading or any text, from left to right.
    pub columns: Vec<Column<'a>>,
}

pub(in crate::read) struct Column<'a> {
    pub index: usize,
    pub heading: &'a str,
    pub role: Role,
    /// Its first cells that are not blank.
    pub sample: Vec<&'a str>,
    numbers: usize,
}

impl Column<'_> {
    /// Whether most of its cells are numbers.
    pub fn is_numeric(&self) -> bool {
        2 * self.numbers > self.sample.len()
    }

    pub fn has_repeats(&self) -> bool {
        self.sample.iter().collect::<HashSet<_>>().len() < self.sample.len()
    }

    /// What messages call it.
    pub fn title(&self) -> String {
        if self.heading.is_empty() { format!("column {}", self.index + 1) } else { self.heading.to_owned() }
    }
}

impl<'a> Frame<'a> {
    /// Works out whether the sheet has headings, helped by what the other side's file says.
    pub(super) fn recognise(sheet: &'a Sheet, other: &Vocabulary) -> Self {
        let top = first_row(sheet, other);
        Self::new(sheet, top, is_header(sheet, top, other))
    }

    /// The frame whose headings, or whose body if it has none, are in row `top`.
    pub fn new(sheet: &'a Sheet, top: usize, has_header: bool) -> Self {
        let body = top + usize::from(has_header)..sheet.row_count();
        let width = (top..body.end).map(|row| sheet.width(row)).max().unwrap_or(0);
        let column = |index| {
            let heading = if has_header { sheet.cell(top, index) } else { "" };
            let role = if heading.is_empty() { Role::Other } else { role(heading) };
            Column { index, heading, role, sample: Vec::new(), numbers: 0 }
        };
        let mut columns: Vec<Column> = (0..width).map(column).collect();
        for row in body.clone() {
            for column in columns[..sheet.width(row)].iter_mut().filter(|column| column.sample.len() < SAMPLE) {
                let cell = sheet.cell(row, column.index);
                if !is_blank(cell) {
                    column.sample.push(cell);
                    column.numbers += usize::from(looks_numeric(cell));
                }
            }
        }
        // A name such as "NA" looks blank, and must not lose its column.
        let first = (top..body.end).filter_map(|row| sheet.cells(row).position(|cell| !cell.is_empty())).min();
        columns.retain(|column| !column.heading.is_empty() || !column.sample.is_empty() || Some(column.index) == first);
        Self { sheet, header: has_header.then_some(top), body, columns }
    }

    /// The first row that is not a title.
    pub fn top(&self) -> usize {
        self.header.unwrap_or(self.body.start)
    }

    pub fn column(&self, index: usize) -> &Column<'a> {
        &self.columns[self.columns.partition_point(|column| column.index < index)]
    }

    /// The column that `flag` names by heading or number.
    pub fn find(&self, name: &str, flag: &str) -> Result<usize, Problem> {
        let by_heading = |is_it: &dyn Fn(&str) -> bool| self.columns.iter().find(|column| is_it(column.heading));
        let by_number = || self.columns.iter().find(|column| name.parse() == Ok(column.index + 1));
        let found = by_heading(&|heading| heading == name)
            .or_else(|| by_heading(&|heading| fold(heading) == fold(name)))
            .or_else(|| by_heading(&|heading| fold(super::heading::partner_in(heading)) == fold(name)))
            .or_else(by_number);
        found.map(|column| column.index).ok_or_else(|| {
            let headings = self.columns.iter().map(|column| column.heading);
            let fix = match nearest(name, headings.clone()) {
                Some(near) => format!("did you mean {}?", quoted(near)),
                None if self.header.is_none() => "the table has no headings, so give a column's number".to_owned(),
                None => format!("the headings are {}", listed(headings)),
            };
            self.problem(format!("{flag} names {}, and there is no such column", quoted(name)), fix)
        })
    }

    /// A problem with the table as a whole.
    pub fn problem(&self, message: impl AsRef<str>, fix: impl AsRef<str>) -> Problem {
        self.sheet.problem(self.top(), self.columns[0].index, Problem::new(message).fix(fix))
    }

    pub fn titles(&self, columns: impl IntoIterator<Item = usize>) -> String {
        listed(columns.into_iter().map(|index| self.column(index).title()))
    }

    /// The note on how the table was read, which ends with what `used` leaves out.
    pub fn account(&self, reading: &str, used: impl IntoIterator<Item = usize>) -> String {
        let used: HashSet<usize> = used.into_iter().collect();
        let unused = self.columns.iter().filter(|column| !used.contains(&column.index) && !column.sample.is_empty());
        let mut ignored = vec![self.titles(unused.map(|column| column.index))];
        if self.top() > 0 {
            let first = quoted(self.sheet.filled(0).next().unwrap_or_default());
            ignored.push(format!("{} ({first})", counted(self.top(), "title row", "title rows")));
        }
        ignored.retain(|part| !part.is_empty());
        let ignored = if ignored.is_empty() { String::new() } else { format!("; ignored {}", ignored.join(" and ")) };
        format!("{}: {reading}{ignored}", self.sheet.name())
    }
}

/// The first row that is not a title.
pub(in crate::read) fn first_row(sheet: &Sheet, other: &Vocabulary) -> usize {
    let rows = 0..sheet.row_count().min(TOP_ROWS);
    let widest = rows.clone().map(|row| sheet.width(row)).max().unwrap_or(0);
    let margin = rows.clone().filter_map(|row| sheet.cells(row).position(|cell| !cell.is_empty())).min().unwrap_or(0);
    let is_agent = |cell: &str| other.mentions(cell) && role(cell) == Role::Other;
    let is_title = |row: usize| {
        let mut filled = sheet.filled(row);
        let is_comment = filled.clone().next().is_some_and(|cell| cell.starts_with("# "));
        is_comment
            || filled.next().is_some_and(|cell| !is_agent(cell)) && filled.next().is_none() && sheet.width(row) < widest
    };
    let mut top = rows.clone().find(|&row| !is_title(row)).unwrap_or(0);
    // A title may also take several cells. Then the headings are wider than all above them.
    let mut most_filled = sheet.filled(top).count();
    for row in top + 1..rows.end {
        let is_label = |cell: &str| matches!(role(cell), Role::Label(_)) && !cell.contains('@') && !other.defines(cell);
        let has_headings = |row: usize| sheet.filled(row).any(is_label) || sheet.cell(row, margin).is_empty();
        let filled = sheet.filled(row).count();
        if filled > most_filled && has_headings(row) && (!has_headings(top) || sheet.width(row) > sheet.width(top)) {
            let is_plainer = sheet.filled(row).any(is_label) || 2 * most_filled <= filled;
            top = if is_plainer && !sheet.filled(top).any(is_agent) { row } else { top };
        }
        most_filled = most_filled.max(filled);
    }
    top
}

fn is_header(sheet: &Sheet, top: usize, other: &Vocabulary) -> bool {
    let below = top + 1..sheet.row_count().min(top + 1 + SAMPLE);
    let margin =
        (top..below.end).filter_map(|row| sheet.cells(row).position(|cell| !cell.is_empty())).min().unwrap_or(0);
    let corner = sheet.cell(top, margin);
    let rest = || sheet.cells(top).skip(margin + 1).filter(|cell| !is_blank(cell));
    let body =
        || below.clone().flat_map(|row| sheet.cells(row).skip(margin + 1).take(1000)).filter(|cell| !is_blank(cell));
    let seen_below: HashSet<&str> = body().collect();
    let is_partner = |cell: &str| other.defines(cell) || seen_below.contains(cell);
    let is_heading = |cell: &str| match role(cell) {
        Role::Other | Role::Numbered(_) => {
            super::heading::bracketed(cell).is_some_and(|(question, _)| !question.is_empty())
        }
        _ => !is_partner(cell),
    };
    if corner.is_empty() {
        true
    } else if other.lists(corner) {
        false
    } else if is_heading(corner) || rest().any(is_heading) {
        true
    } else if looks_numeric(corner) && rest().all(looks_numeric) {
        false
    } else {
        let has_numbers_below = !seen_below.is_empty() && body().all(looks_numeric);
        let has_ids_below = !below.is_empty() && below.clone().all(|row| looks_numeric(sheet.cell(row, margin)));
        has_numbers_below && !rest().any(looks_numeric)
            || has_ids_below && !looks_numeric(corner)
            || rest().next().is_some() && !rest().any(|cell| pieces_of(cell).any(is_partner) || looks_numeric(cell))
    }
}

/// The names that a cell may hold.
pub(super) fn pieces_of(cell: &str) -> impl Iterator<Item = &str> {
    let pieces = cell.split([',', ';', '\n', '>', '|', '(', ')', '[', ']', '{', '}']).take(20);
    let pieces = pieces.map(|piece| piece.trim().trim_matches(['"', '\''])).filter(|piece| !piece.is_empty());
    let parts = cell.split([';', '\n']).take(20).map(str::trim);
    std::iter::once(cell).chain(parts.chain(pieces).filter(move |piece| piece.len() < cell.len()))
}
