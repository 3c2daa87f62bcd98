//! The names, numbers and seats in single cells.

use super::vocabulary::Vocabulary;
use crate::Problem;
use crate::read::cells::Sheet;
use crate::read::findings::Findings;
use crate::read::stated::StatedSide;
use crate::read::{numbers, ranking};

/// A cell's place in its sheet.
#[derive(Clone, Copy)]
pub(super) struct At<'a> {
    pub sheet: &'a Sheet,
    pub row: usize,
    pub column: usize,
}

impl<'a> At<'a> {
    pub fn text(self) -> &'a str {
        self.sheet.cell(self.row, self.column)
    }

    pub fn place(self) -> u64 {
        Sheet::place(self.row, self.column)
    }

    fn check<T>(self, result: Result<T, Problem>, findings: &mut Findings) -> Option<T> {
        findings.check(self.sheet, self.place(), result)
    }

    /// The name as it was typed, which must not be missing.
    pub fn name(self, findings: &mut Findings) -> Option<&'a str> {
        let missing = || Problem::new("this row has no name").fix("fill it in, or delete the row");
        self.check(
            if self.text().is_empty() { Err(missing()) } else { Ok(self.sheet.raw(self.row, self.column)) },
            findings,
        )
    }

    /// A rank or a score, or NaN for a blank.
    pub fn value(self, findings: &mut Findings) -> f64 {
        let text = self.text();
        if numbers::is_blank(text) {
            f64::NAN
        } else {
            self.check(numbers::value(text, self.sheet.decimals), findings).unwrap_or(0.0)
        }
    }

    pub fn capacity(self, default: Option<u32>, findings: &mut Findings) -> u32 {
        let missing = || Problem::new("the capacity is missing").fix("fill it in, with 0 for no seats");
        let seats =
            if numbers::is_blank(self.text()) { default.ok_or_else(missing) } else { numbers::capacity(self.text()) };
        self.check(seats, findings).unwrap_or(0)
    }

    /// Adds the cell's names to `draft` as one tie.
    pub fn choose_tie(self, splits_at_commas: bool, partners: &Vocabulary, stated_side: &mut StatedSide) {
        let text = self.text();
        if is_no_choice(text, partners) {
            return;
        }
        if !text.contains([';', ',', '\n']) || partners.could_define(text) {
            return stated_side.choose(self.sheet.raw(self.row, self.column), self.place(), false);
        }
        let mut is_tied = false;
        for part in text.split([';', '\n']) {
            let mut rest = part.trim();
            while !rest.is_empty() {
                let name = if splits_at_commas { first_name(rest, partners) } else { rest };
                stated_side.choose(name.trim_end(), self.place(), std::mem::replace(&mut is_tied, true));
                rest = rest[name.len()..].trim_start_matches([',', ' ']);
            }
        }
    }

    /// Adds the cell's names to `draft` as a ranking.
    pub fn choose_list(self, partners: &Vocabulary, stated_side: &mut StatedSide, findings: &mut Findings) {
        let text = self.text();
        if is_no_choice(text, partners) {
            return;
        }
        if partners.could_define(text) {
            return stated_side.choose(text, self.place(), false);
        }
        let is_spaced = |text: &str| {
            text.split([' ', '(', ')', '[', ']']).all(|word| word.is_empty() || partners.could_define(word))
        };
        // A comma may be part of a name, so it separates only where nothing else does.
        let separator = ['\n', ';', '>', '|', ','].into_iter().find(|&separator| text.contains(separator));
        let separator = separator.unwrap_or_else(|| if is_spaced(text) { ' ' } else { ',' });
        let choose = |name, is_tied| stated_side.choose(name, self.place(), is_tied);
        self.check(
            ranking::split(ranking::unwrapped(text), &[separator], choose).map_err(|flaw| flaw.problem),
            findings,
        );
    }
}

fn is_no_choice(text: &str, partners: &Vocabulary) -> bool {
    text.is_empty() || (numbers::is_blank(text) || text.eq_ignore_ascii_case("none")) && !partners.could_define(text)
}

/// The first of the names that commas separate in `text`, where a known name may have commas itself.
fn first_name<'a>(text: &'a str, partners: &Vocabulary) -> &'a str {
    const MOST_COMMAS: usize = 4;
    let ends = text.match_indices(',').map(|(end, _)| end).filter(|&end| end > 0).chain([text.len()]);
    let starts: Vec<&str> = ends.take(MOST_COMMAS + 1).map(|end| &text[..end]).collect();
    starts.iter().rev().find(|start| partners.could_define(start)).unwrap_or(&starts[0])
}
