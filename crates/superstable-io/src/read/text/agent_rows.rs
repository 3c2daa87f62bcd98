//! A whole market in one table: `side, agent, capacity, choice 1, choice 2, …`.
//!
//! Semicolons separate tied names, and a name that needs it is quoted as in JSON. The second heading
//! may give the words for the sides, as in `student; lab`.

use std::borrow::Cow;

use superstable::Side;

use crate::Problem;
use crate::printable::quoted;
use crate::read::cells::{Fields, Sheet, Text};
use crate::read::findings::Findings;
use crate::read::numbers;
use crate::read::place::{Origin, Place};
use crate::read::scan::find_any;
use crate::read::stated::{StatedMarket, StatedSide};

/// Whether `content` starts as this crate writes it.
pub(in crate::read) fn starts_agent_rows(content: &str) -> bool {
    let mut fields = Fields::new(content, b',', 0);
    let headings: Vec<_> = (0..3).map_while(|_| fields.next().ok()).collect();
    matches!(&headings[..], [side, _, capacity] if side.text == "side" && !side.ends_row && capacity.text == "capacity")
}

/// Reads CSV without making a sheet of it, and its two sides in parallel.
pub(in crate::read) fn read_text<'a>(text: &'a Text, findings: &mut Findings) -> Result<StatedMarket<'a>, Problem> {
    let content = &*text.content;
    let read = |rows: &mut Rows<'a>, start: usize, end: usize, findings: &mut Findings| {
        let mut fields = Fields::new(content, b',', start);
        while fields.at < end {
            loop {
                let field = fields.next().map_err(|unclosed| unclosed.in_text(text))?;
                rows.cell(&field.text, field.start as Place, findings);
                if field.ends_row {
                    break;
                }
            }
            rows.finish_row(findings);
        }
        Ok::<usize, Problem>(fields.at)
    };
    let middle = memchr::memmem::find(content.as_bytes(), b"\nright,").map_or(content.len(), |end| end + 1);
    let (mut rows, mut later, mut later_report) = (Rows::new(text, true), Rows::new(text, false), Findings::default());
    let (end, later_end) = findings.join(
        content.len(),
        |findings| read(&mut rows, 0, middle, findings),
        |_| read(&mut later, middle, content.len(), &mut later_report),
    );
    // The split is sound unless it fell inside quotes, or the sides are mixed.
    let end = end?;
    if end == middle && later_end.is_ok() && rows.sides[Side::Right].len() + later.sides[Side::Left].len() == 0 {
        std::mem::swap(&mut rows.sides[Side::Right], &mut later.sides[Side::Right]);
        findings.absorb(later_report);
    } else {
        read(&mut rows, end, content.len(), findings)?;
    }
    Ok(rows.finish(findings))
}

/// Reads the same table from a sheet, if it has those headings.
pub(in crate::read) fn read_sheet<'a>(sheet: &'a Sheet, findings: &mut Findings) -> Option<StatedMarket<'a>> {
    let margin = |row: usize| sheet.cells(row).take_while(|cell| cell.is_empty()).count();
    let is_header = |&row: &usize| {
        [(0, "side"), (2, "capacity")]
            .iter()
            .all(|(column, heading)| sheet.cell(row, margin(row) + column).eq_ignore_ascii_case(heading))
    };
    let top = (0..sheet.row_count().min(30)).find(is_header)?;
    let mut rows = Rows::new(sheet, true);
    for row in top..sheet.row_count() {
        (margin(top)..sheet.width(row))
            .for_each(|column| rows.cell(sheet.cell(row, column), Sheet::place(row, column), findings));
        rows.finish_row(findings);
    }
    Some(rows.finish(findings))
}

/// Takes the table a cell at a time.
struct Rows<'a> {
    origin: &'a dyn Origin,
    sides: [StatedSide<'a>; 2],
    words: [Option<String>; 2],
    is_in_header: bool,
    column: usize,
    /// `None` in the headings, and in a row that is empty or wrong.
    side: Option<Side>,
    name: Option<String>,
    place: Place,
    capacity: Option<u32>,
}

impl<'a> Rows<'a> {
    fn new(origin: &'a dyn Origin, is_in_header: bool) -> Self {
        let (sides, words) = ([StatedSide::new(origin), StatedSide::new(origin)], [None, None]);
        Self { origin, sides, words, is_in_header, column: 0, side: None, name: None, place: 0, capacity: None }
    }

    #[inline(always)]
    fn cell(&mut self, text: &str, place: Place, findings: &mut Findings) {
        self.column += 1;
        match self.side {
            Some(side) if self.column > 3 => {
                let (stated_side, mut is_tied) = (&mut self.sides[side], false);
                each_name(text, |name| stated_side.choose(name, place, std::mem::replace(&mut is_tied, true)));
            }
            _ => self.leading_cell(text.trim(), place, findings),
        }
    }

    fn leading_cell(&mut self, text: &str, place: Place, findings: &mut Findings) {
        let refuse =
            |message: String| self.origin.locate(place, Problem::new(message).fix("start the row with left or right"));
        match self.column {
            2 if self.is_in_header => {
                let mut words = Vec::new();
                each_name(text, |word| words.push(Some(word.to_owned())));
                self.words = words.try_into().unwrap_or_default();
            }
            _ if self.is_in_header || text.is_empty() => {}
            1 => {
                self.side = Side::BOTH.into_iter().find(|side| text.eq_ignore_ascii_case(side.as_str()));
                self.place = place;
                if self.side.is_none() {
                    findings.problem(|| refuse(format!("{} is not a side", quoted(text))));
                    self.is_in_header = true;
                    self.column = 2;
                }
            }
            _ if self.side.is_none() => {
                findings.problem(|| refuse("this row has no side".to_owned()));
                self.is_in_header = true;
            }
            2 => {
                (self.name, self.place) = (
                    Some(
                        unquoted(text)
                            .filter(|(_, rest)| rest.is_empty())
                            .map_or(text.into(), |(name, _)| name)
                            .into_owned(),
                    ),
                    place,
                )
            }
            _ => self.capacity = findings.check(self.origin, place, numbers::capacity(text)),
        }
    }

    fn finish_row(&mut self, findings: &mut Findings) {
        if let Some(side) = self.side.take() {
            let missing = || Problem::new("this row has no name").fix("fill it in, or delete the row");
            let name = findings.check(self.origin, self.place, self.name.take().ok_or_else(missing));
            self.sides[side].define(&name.unwrap_or_default(), self.place, self.capacity.take());
        }
        (self.column, self.is_in_header) = (0, false);
    }

    fn finish(self, findings: &mut Findings) -> StatedMarket<'a> {
        findings.note(format!("{}: a row for each agent, with its side, seats and choices", self.origin.name()));
        StatedMarket {
            sides: self.sides.map(Some),
            nouns: self.words,
            has_default_seats: true,
            ..StatedMarket::default()
        }
    }
}

#[inline(always)]
fn each_name(mut cell: &str, mut visit: impl FnMut(&str)) {
    loop {
        cell = cell.trim_ascii_start();
        let rest = if let Some((name, rest)) = cell.starts_with('"').then(|| unquoted(cell)).flatten() {
            visit(&name);
            rest
        } else {
            let (name, rest) = cell.split_at(find_any(cell.as_bytes(), 0, [b';']));
            if !name.is_empty() {
                visit(name.trim_ascii_end());
            }
            rest
        };
        let Some(rest) = rest.get(1..) else { return };
        cell = rest;
    }
}

/// The JSON string that `text` starts with, if a semicolon or nothing follows it, and that rest.
fn unquoted(text: &str) -> Option<(Cow<'_, str>, &str)> {
    let mut strings = serde_json::Deserializer::from_str(text.starts_with('"').then_some(text)?).into_iter::<String>();
    let name = strings.next()?.ok()?;
    let rest = text[strings.byte_offset()..].trim_ascii_start();
    (rest.is_empty() || rest.starts_with(';')).then_some((name.into(), rest))
}
