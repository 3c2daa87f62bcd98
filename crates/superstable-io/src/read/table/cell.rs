//! The names and the seats in single cells.

use super::evidence::{Cue, Heading, NameSet};
use crate::read::aliases::{cuts, turned_round};
use crate::read::cells::Sheet;
use crate::read::findings::Findings;
use crate::read::nouns::words;
use crate::read::place::Place;
use crate::read::stated::StatedSide;
use crate::read::{correction, numbers};
use crate::{Problem, ReadOptions};

/// Reads a count, such as seats or a minimum.
pub(super) type Parser = fn(&str) -> Result<u32, Problem>;

/// What people and forms write where there is no choice.
const NO_CHOICE: [&str; 20] = [
    // Qualtrics writes this for a question that was seen and not answered.
    "-99",
    "(空)",
    "无",
    "なし",
    "none",
    "nil",
    "null",
    "nan",
    "--",
    "---",
    "/",
    "no choice",
    "no more",
    "please select",
    "keine",
    "kein",
    "aucun",
    "ninguno",
    "nessuno",
    "geen",
];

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

    pub fn place(self) -> Place {
        Sheet::place(self.row, self.column)
    }

    pub fn check<T>(self, result: Result<T, Problem>, findings: &mut Findings) -> Option<T> {
        findings.check(self.sheet, self.place(), result)
    }

    pub fn capacity(self, default: Option<u32>, options: &ReadOptions, findings: &mut Findings) -> u32 {
        self.capacity_by(seats_in, default, options, findings)
    }

    pub fn capacity_by(
        self,
        parse: Parser,
        default: Option<u32>,
        options: &ReadOptions,
        findings: &mut Findings,
    ) -> u32 {
        if !numbers::is_blank(self.text()) {
            // A cell that is reported must not also seem to be below a minimum.
            return self.whole_number(parse, options, findings).unwrap_or(u32::MAX);
        }
        let missing = || Problem::new("the capacity is missing").fix("fill it in, with 0 for no seats");
        self.check(default.ok_or_else(missing), findings).unwrap_or(u32::MAX)
    }

    /// A count by `parse`, or NaN for a blank.
    pub fn count(self, parse: Parser, options: &ReadOptions, findings: &mut Findings) -> f64 {
        let count = if numbers::is_blank(self.text()) { None } else { self.whole_number(parse, options, findings) };
        count.map_or(f64::NAN, f64::from)
    }

    /// Of a cell such as "12 (minibus)", the user says which number it means.
    fn whole_number(self, parse: Parser, options: &ReadOptions, findings: &mut Findings) -> Option<u32> {
        let text = self.text();
        let number = parse(text).or_else(|problem| match options.correction(text) {
            Some(meant) => {
                findings.corrected_number(self.sheet, text, meant);
                parse(meant)
            }
            None => Err(ask_for_number(text, problem)),
        });
        self.check(number, findings)
    }

    /// Adds the cell's names to `side` as one tie.
    #[inline]
    pub fn choose_tie(self, splits_at_commas: bool, partners: &NameSet, side: &mut StatedSide) {
        let mut is_tied = false;
        self.each_name(splits_at_commas, partners, |name| {
            side.choose(name, self.place(), std::mem::replace(&mut is_tied, true))
        });
    }

    /// Calls `visit` with each name in the cell. Semicolons and line breaks part names, and commas may.
    #[inline]
    pub fn each_name(self, splits_at_commas: bool, partners: &NameSet, mut visit: impl FnMut(&'a str)) {
        let raw = self.sheet.raw(self.row, self.column);
        let text = raw.trim();
        if is_no_choice(text, partners) {
            return;
        }
        let has_separator = text.bytes().any(|byte| matches!(byte, b';' | b',' | b'\n' | b'|' | 0xe2..));
        if !has_separator || partners.has_whole(text) || is_one_name_otherwise(text, partners) {
            return visit(raw);
        }
        let marks: &[char] =
            if partners.is_empty() { &[';', '\n'] } else { &[';', '\n', '|', '、', '┋', '；', '，'] };
        for part in known_parts(text, marks, partners) {
            if splits_at_commas { known_parts(part, &[','], partners).for_each(&mut visit) } else { visit(part) }
        }
    }
}

/// Whether `text` is "Okafor, Kwame", or a label such as "Kayaking (£20, swimmers only)" or "P3 - Pain, and sleep".
fn is_one_name_otherwise(text: &str, partners: &NameSet) -> bool {
    if partners.is_empty() || text.contains([';', '\n']) || text.split(',').any(|part| partners.contains(part)) {
        return false;
    }
    let has_one_remark = || {
        let remark = text.strip_suffix(')').and_then(|rest| rest.split_once(" ("));
        remark.is_some_and(|(name, remark)| partners.contains(name) && !remark.contains(['(', ')']))
    };
    turned_round(text).is_some_and(|name| partners.contains(&name))
        || cuts(text).any(|ends| ends.iter().all(|end| partners.contains(end)))
        || has_one_remark()
}

/// Offers each whole number that stands among words, or at an end of a range.
fn ask_for_number(text: &str, problem: Problem) -> Problem {
    const MOST: usize = 3;
    let pieces = text.split(|character: char| !character.is_ascii_digit() && !".,:".contains(character));
    let in_digits = pieces
        .filter_map(|piece| piece.parse::<u32>().ok())
        .filter(|_| !text.starts_with('-') && !numbers::looks_numeric(text));
    let spelled = |word: String| {
        Some(["one", "two", "three", "four", "five", "six"].iter().position(|own| *own == word)? as u32 + 1)
    };
    let numbers = in_digits.chain(words(text).into_iter().filter_map(spelled)).take(MOST);
    let answers: Vec<_> = numbers
        .map(|number| correction::answer(text, &number.to_string(), format!("read it as {number}"), ""))
        .collect();
    if answers.is_empty() || text.len() > correction::LONGEST_TEXT {
        problem
    } else {
        problem.asking(correction::question(text, None, answers, std::iter::empty()))
    }
}

/// The two ends of "2-4".
pub(in crate::read) fn range_in(text: &str) -> Option<[u32; 2]> {
    let by_word = || {
        let (least, (word, most)) =
            text.split_once(' ').and_then(|(least, rest)| Some((least, rest.split_once(' ')?)))?;
        ["to", "bis", "à", "a", "tot", "till", "til", "do", "až", "до"].contains(&word).then_some((least, most))
    };
    let (least, most) =
        ["-", "–", "~", "～", ".."].into_iter().find_map(|mark| text.split_once(mark)).or_else(by_word)?;
    Some([numbers::minimum(least.trim()).ok()?, seats_in(most.trim()).ok()?]).filter(|[least, most]| least <= most)
}

/// For a column that has both the minimums and the seats, where a lone number is both, and "max. 5" has no minimum.
pub(super) fn least_in(text: &str) -> Result<u32, Problem> {
    let is_only_a_limit = !text.starts_with(char::is_numeric);
    range_in(text)
        .map_or_else(|| seats_in(text).map(|seats| if is_only_a_limit { 0 } else { seats }), |[least, _]| Ok(least))
}

pub(super) fn most_in(text: &str) -> Result<u32, Problem> {
    range_in(text).map_or_else(|| seats_in(text), |[_, most]| Ok(most))
}

/// A number of seats, perhaps with words that say just that: "12", "12 students", "up to 12" or "max. 12".
pub(super) fn seats_in(text: &str) -> Result<u32, Problem> {
    numbers::capacity(text).or_else(|problem| {
        let after = |start: &str| text.split_at_checked(start.len()).filter(|(own, _)| own.eq_ignore_ascii_case(start));
        let text = ["up to ", "at most "].into_iter().find_map(after).map_or(text, |(_, rest)| rest);
        if let Ok(seats) = numbers::capacity(text) {
            return Ok(seats);
        }
        let mut numbers = text.split(' ').filter_map(|word| word.parse().ok());
        let Some(seats) = numbers.next().filter(|_| numbers.next().is_none()) else { return Err(problem) };
        let words = Heading::new(&text.replace(char::is_numeric, ""));
        let is_seats = words.has_any(&[Cue::Seats, Cue::Limit, Cue::Agent]) || words.has_noun;
        let is_plain = words.unknown_words == 0 && !words.has_any(&[Cue::Minimum, Cue::Room, Cue::Affiliation]);
        // "Lab 3" is a name, and "3 labs" a number.
        let is_count = text.starts_with(char::is_numeric) || words.has(Cue::Limit) && !words.has_noun;
        if is_seats && is_plain && is_count { Ok(seats) } else { Err(problem) }
    })
}

#[inline]
pub(super) fn is_no_choice(text: &str, partners: &NameSet) -> bool {
    text.is_empty()
        || (numbers::is_blank(text) || NO_CHOICE.iter().any(|word| text.eq_ignore_ascii_case(word)))
            && !partners.contains(text)
}

/// The parts of `text` between `marks`, where a known name may have such marks itself.
pub(super) fn known_parts<'a>(mut text: &'a str, marks: &[char], partners: &NameSet) -> impl Iterator<Item = &'a str> {
    const MOST_MARKS: usize = 6;
    std::iter::from_fn(move || {
        text = text.trim_start_matches(|character: char| character.is_whitespace() || marks.contains(&character));
        let mut ends = text.match_indices(marks).map(|(end, _)| end).chain([text.len()]);
        let shortest = ends.next().filter(|&end| end > 0)?;
        let longest_known = ends
            .take(if partners.is_empty() { 0 } else { MOST_MARKS })
            .filter(|&end| partners.has_whole(&text[..end]))
            .last();
        let part;
        (part, text) = text.split_at(longest_known.unwrap_or(shortest));
        Some(part.trim_end())
    })
}
