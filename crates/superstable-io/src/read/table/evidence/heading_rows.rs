//! Finds the headings: below any titles, and in one row, in several or in none.

use std::borrow::Cow;

use super::cues::Cue;
use super::heading::Heading;
use super::known::{Known, Mentions, NameSet};
use super::top_row;
use super::top_row::Verdict;
use crate::read::cells::Sheet;
use crate::read::dates::is_timestamp;
use crate::read::numbers::{is_blank, looks_numeric};

/// How far down the headings may be.
const TOP_ROWS: usize = 30;

/// How many cells of a row are looked at.
const MOST_COLUMNS: usize = 200;

/// What SurveyMonkey writes below a question that has only one column.
const PLACEHOLDERS: [&str; 2] = ["Response", "Open-Ended Response"];

#[derive(Clone, Default)]
pub(in crate::read) struct HeadingRows {
    /// All of them, from the top down.
    pub rows: Vec<usize>,
    /// The one whose texts are the headings.
    pub shown: Option<usize>,
    /// One above it, whose texts each hold for the columns up to the next.
    questions: Option<usize>,
    /// The first row below them.
    pub body: usize,
    /// Whether the first row could as well be an agent, or headings if it was not taken for them.
    pub is_unsure: bool,
}

impl HeadingRows {
    pub fn find(sheet: &Sheet, known: Known) -> Self {
        let (first, top) = first_rows(sheet, known);
        let stacked = [top.saturating_sub(1), top]
            .into_iter()
            .filter(|&row| row >= first)
            .find_map(|row| Self::stacked(sheet, row));
        stacked.unwrap_or_else(|| match top_row::judge(sheet, top, known) {
            Verdict::Headings => Self::at(top),
            Verdict::PerhapsHeadings => Self { is_unsure: true, ..Self::at(top) },
            Verdict::PerhapsAgent => Self { is_unsure: true, body: top, ..Self::default() },
            Verdict::Agent => Self { body: top, ..Self::default() },
        })
    }

    /// As they seem before any other table has been seen.
    pub fn at_first_sight(sheet: &Sheet) -> Self {
        Self::find(sheet, Known { partners: &NameSet::default(), mentions: &Mentions::default() })
    }

    pub fn at(row: usize) -> Self {
        Self { rows: vec![row], shown: Some(row), body: row + 1, ..Self::default() }
    }

    /// The same table, with the first row below its titles as headings or as an agent.
    pub fn settled(self, has_headings: bool) -> Self {
        match (has_headings, self.rows.first()) {
            (true, Some(_)) => Self { is_unsure: false, ..self },
            (true, None) => Self::at(self.body),
            (false, first) => Self { body: first.copied().unwrap_or(self.body), ..Self::default() },
        }
    }

    /// The same table, with headings in `row`. Headings of several rows stay whole, unless `row` is
    /// only the questions above the others.
    pub fn moved_to(self, row: usize) -> Self {
        if self.rows.contains(&row) && self.questions != Some(row) { self.settled(true) } else { Self::at(row) }
    }

    /// The same table, with its headings in the row that is `told`, or with none.
    pub fn headed_as_told(self, told: Option<Option<usize>>) -> Self {
        match told {
            None => self,
            Some(None) => self.settled(false),
            Some(Some(row)) => self.moved_to(row),
        }
    }

    /// Where the notes below the table start: rows of one cell, set off by an empty row and led by a sentence.
    pub fn first_note(&self, sheet: &Sheet) -> usize {
        let is_sentence =
            |cell: &str| cell.split(' ').count() > 4 || cell.starts_with('*') || cell.contains([':', '=']);
        let is_note = |&row: &usize| sheet.filled(row).count() == 1;
        let is_set_off = |&row: &usize| {
            sheet.line(row) > sheet.line(row - 1) + 1 && !sheet.filled(row - 1).any(|cell| cell.contains('\n'))
        };
        // A table that was copied from a chat or a wiki may still have its closing fence.
        let last = sheet.row_count() - 1;
        let end = if last > self.body && sheet.cells(last).eq(["```"]) { last } else { sheet.row_count() };
        let notes = (self.body + 1..end).rev().take_while(is_note).take(TOP_ROWS);
        let has_columns = self.shown.is_some_and(|row| sheet.filled(row).count() > 1);
        notes
            .filter(is_set_off)
            .filter(|&row| sheet.filled(row).all(is_sentence))
            .last()
            .filter(|_| has_columns)
            .unwrap_or(end)
    }

    /// The heading of each column. Two rows are joined as `question [part]`.
    pub(super) fn texts<'a>(&self, sheet: &'a Sheet, width: usize) -> impl Iterator<Item = Cow<'a, str>> + use<'a> {
        let (shown, questions, mut question) = (self.shown, self.questions, "");
        (0..width).map(move |column| {
            let [above, text] = [questions, shown].map(|row| row.map_or("", |row| sheet.cell(row, column)));
            question = if above.is_empty() && !text.is_empty() { question } else { above };
            if text.is_empty() || text == above || questions.is_some() && PLACEHOLDERS.contains(&text) {
                above.into()
            } else if question.is_empty() {
                text.into()
            } else {
                format!("{} [{text}]", question.replace('[', "(").replace(']', ")")).into()
            }
        })
    }

    /// Headings of several rows that start at `top`.
    fn stacked(sheet: &Sheet, top: usize) -> Option<Self> {
        let has = |row: usize, test: &dyn Fn(&str) -> bool| {
            row < sheet.row_count() && sheet.filled(row).take(MOST_COLUMNS).any(test)
        };
        // Qualtrics has a row of codes, a row of texts, and in CSV a row of ids.
        if let Some(ids) = (top + 1..top + 3).find(|&row| has(row, &|cell| cell.starts_with("{\"ImportId\""))) {
            return Some(Self { rows: (top..=ids).collect(), body: ids + 1, ..Self::at(ids - 1) });
        }
        let lower = top + 1;
        if lower + 1 >= sheet.row_count() || has(top, &is_timestamp) && !has(lower, &is_timestamp) {
            return None;
        }
        let both = Self { rows: vec![top, lower], ..Self::at(lower) };
        // In a workbook it has no ids, but "StartDate" stands over "Start Date".
        let is_spelled_out =
            |(code, text): &(&str, &str)| text.contains(' ') && code.eq_ignore_ascii_case(&text.replace(' ', ""));
        if sheet.cells(top).zip(sheet.cells(lower)).filter(is_spelled_out).nth(1).is_some() {
            return Some(both);
        }
        let is_covered = |column: usize| sheet.cell(top, column).is_empty() || sheet.is_merged_copy(top, column);
        let parts: Vec<usize> =
            (0..sheet.width(lower)).filter(|&column| !sheet.cell(lower, column).is_empty()).collect();
        let spans = parts.iter().any(|&column| column > 0 && is_covered(column)) && sheet.filled(top).count() > 1;
        if has(lower, &is_timestamp) {
            // Days may head their blocks of times.
            let are_times = sheet.cell(lower, 0).is_empty()
                && sheet.filled(lower).all(is_timestamp)
                && !has(lower + 1, &is_timestamp);
            return (spans && are_times).then_some(Self { questions: Some(top), ..both });
        }
        let is_unlike = |&&column: &&usize| is_unlike_its_column(sheet, lower, column);
        let unlike = parts.iter().take(MOST_COLUMNS).filter(is_unlike).count();
        let has_no_name = sheet.cell(lower, 0).is_empty() || sheet.is_merged_copy(lower, 0);
        let is_code =
            |cell: &str| cell.strip_prefix('Q').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
        let has_placeholders = |row: usize| has(row, &|cell| PLACEHOLDERS.contains(&cell));
        let is_survey_subheading = has_placeholders(lower) && !has_placeholders(lower + 1);
        let is_no_agent = has_no_name || Heading::new(sheet.cell(lower, 0)).is_label();
        if is_survey_subheading || spans && unlike >= 2 && is_no_agent {
            Some(Self { questions: Some(top), ..both })
        } else {
            (has(top, &is_code) && unlike >= 2 && !has(lower, &looks_numeric)).then_some(both)
        }
    }
}

/// Whether a cell is a heading for the cells below it, and not one of them.
fn is_unlike_its_column(sheet: &Sheet, row: usize, column: usize) -> bool {
    let cell = sheet.cell(row, column);
    let below = (row + 1..sheet.row_count().min(row + TOP_ROWS)).map(|row| sheet.cell(row, column));
    let below: Vec<&str> = below.filter(|cell| !is_blank(cell)).collect();
    let is_value = |cell: &str| looks_numeric(cell) || is_timestamp(cell) || cell.chars().count() == 1;
    let is_cued = |cell: &str| {
        let heading = Heading::new(cell);
        heading.is_choice() || heading.has(Cue::Name)
    };
    match below.first() {
        None => false,
        Some(first) if below.iter().all(|cell| is_value(cell) || is_cued(cell)) => {
            !is_value(cell) && (is_value(first) || !is_cued(cell))
        }
        Some(first) => {
            is_cued(cell) && !is_cued(first) || looks_numeric(cell) && !below.iter().any(|cell| looks_numeric(cell))
        }
    }
}

/// The first row that is not plainly a title, and the first that is the table's.
fn first_rows(sheet: &Sheet, known: Known) -> (usize, usize) {
    let rows = 0..sheet.row_count().min(TOP_ROWS);
    let widest = rows.clone().map(|row| sheet.width(row)).max().unwrap_or(0);
    let margin = top_row::margin(sheet, rows.clone());
    let is_agent = |cell: &str| known.mentions.contains(cell) && !Heading::new(cell).is_label();
    let is_title = |row: usize| {
        let mut filled = sheet.filled(row);
        let first = filled.next().unwrap_or_default();
        let is_alone = filled.next().is_none() && !is_agent(first);
        first.starts_with("# ") || is_alone && sheet.width(row) < widest
    };
    let first = rows.clone().find(|&row| !is_title(row)).unwrap_or(0);
    // A title may also take several cells. Then the headings are wider than all above them.
    let is_label = |cell: &str| {
        let heading = Heading::new(cell);
        let is_plain = heading.unknown_words <= 1 && !cell.contains(|c: char| c == '@' || c.is_ascii_digit());
        heading.is_label() && is_plain && !known.partners.contains(cell)
    };
    let has_label = |row: usize| sheet.filled(row).take(TOP_ROWS).any(is_label);
    let has_headings = |row: usize| has_label(row) || sheet.cell(row, margin).is_empty();
    let (mut top, mut most_filled) = (first, sheet.filled(first).count());
    for row in first + 1..rows.end {
        let filled = sheet.filled(row).count();
        let is_wider = filled > most_filled && (sheet.width(row) > sheet.width(top) || !has_headings(top));
        let is_plainer = || has_label(row) || has_headings(row) && 2 * most_filled <= filled;
        let is_same_kind = |(one, other): (&str, &str)| {
            one.contains('@') && other.contains('@') || is_timestamp(one) && is_timestamp(other)
        };
        let is_response = || sheet.cells(top).zip(sheet.cells(row)).any(is_same_kind);
        if is_wider && is_plainer() && !sheet.filled(top).any(is_agent) && !is_response() {
            top = row;
        }
        most_filled = most_filled.max(filled);
    }
    (first, top)
}
