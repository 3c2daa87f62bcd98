//! Parses one side's lines straight into a [`SideBuilder`].
//!
//! Most of a list is read a [`Stretch`] at a time. Anything unusual takes a plain path, a token at a time.

use std::collections::BTreeSet;

use superstable::{Side, SideBuilder};

use super::head::Head;
use super::layout::{Ids, leading_digits};
use super::stretch::{Stretch, Window, short_number};
use crate::printable::quoted;
use crate::read::cells::Text;
use crate::read::findings::Findings;
use crate::read::numbers;
use crate::read::place::{Origin, Place};
use crate::read::resolve::{check_minimum, how_to_drop_unknown, only_on_the_right, warn_of_unknown};
use crate::{Problem, ReadOptions};

/// A number that looks random. Two sides' lists mirror each other when the sums of
/// `scramble(left) * scramble(right)` over their entries agree, barring a chance of about 2⁻⁶⁰.
#[inline(always)]
pub(super) fn scramble(agent: u32, side: Side) -> u64 {
    let seed = [0x9e37_79b9_7f4a_7c15_u64, 0xd1b5_4a32_d192_ed03][side];
    let product = u128::from(u64::from(agent) ^ seed) * 0xbf58_476d_1ce4_e5b9;
    product as u64 ^ (product >> 64) as u64
}

/// What may stand between a line's id and its list.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Capacities {
    Never,
    /// Only numbers that colons mark.
    IfMarked,
    /// Those, or else the first number.
    Always,
}

pub(super) struct Parser<'a> {
    pub text: &'a Text,
    pub side: Side,
    pub partners: &'a Ids,
    /// What a message calls one of them.
    pub partner_noun: &'a str,
    pub capacities: Capacities,
    pub options: &'a ReadOptions,
}

/// Where a list's choices go.
pub(super) trait Choices {
    fn push_choice(&mut self, partner: u32, is_tied: bool);
}

impl Choices for SideBuilder {
    #[inline(always)]
    fn push_choice(&mut self, partner: u32, is_tied: bool) {
        self.push_choice(partner, is_tied);
    }
}

impl Choices for Vec<(u32, bool)> {
    #[inline(always)]
    fn push_choice(&mut self, partner: u32, is_tied: bool) {
        self.push((partner, is_tied));
    }
}

#[derive(Default)]
pub(super) struct Parsed<C = SideBuilder> {
    pub builder: C,
    /// See [`scramble`].
    pub checksum: u64,
    pub findings: Findings,
    /// By agent, or empty.
    pub minimums: Vec<u32>,
    unknown: BTreeSet<u64>,
}

/// How far a list has been read.
#[derive(Clone, Copy)]
struct Cursor {
    at: usize,
    /// The byte that will close the open tie, or 0.
    closer: u8,
    /// Whether the open tie has a member yet.
    is_tied: bool,
    checksum: u64,
}

impl Parser<'_> {
    pub fn parse(&self, lines: &[&str]) -> Parsed {
        let mut parsed: Parsed = Parsed::default();
        let default_capacity = self.options.of(self.side).capacity.unwrap_or(1);
        // An entry takes two bytes at least, and pages that stay untouched cost nothing.
        parsed.builder.reserve(lines.len(), lines.iter().map(|line| line.len() / 2).sum::<usize>().min(1 << 28));
        for (line, agent) in lines.iter().zip(0..) {
            let mut head = Head::of(line);
            let capacity = self.capacity(&mut head, &mut parsed.findings).unwrap_or(default_capacity);
            if let Some(lower) = head.lower {
                let minimum = self.minimum(leading_digits(line), lower, capacity);
                parsed.minimums.resize(lines.len(), 0);
                parsed.minimums[agent as usize] =
                    parsed.findings.check(self.text, self.text.place_of(lower), minimum).unwrap_or(0);
            }
            let checksum = self.list(head.rest, &mut parsed);
            parsed.checksum = parsed.checksum.wrapping_add(checksum.wrapping_mul(scramble(agent, self.side)));
            parsed.builder.finish_agent(capacity);
        }
        self.warn_of_unknown(&mut parsed);
        parsed
    }

    pub fn warn_of_unknown<C>(&self, parsed: &mut Parsed<C>) {
        if self.options.ignore_unknown {
            let unknown: Vec<String> = parsed.unknown.iter().map(u64::to_string).collect();
            warn_of_unknown(self.text, &unknown, &mut parsed.findings);
        }
    }

    fn capacity(&self, head: &mut Head, findings: &mut Findings) -> Option<u32> {
        if self.capacities == Capacities::Always && head.upper.is_none() {
            let (word, after) = head.first_word();
            (head.upper, head.rest) = (Some(word), after);
        }
        let upper = head.upper?;
        let missing = || Problem::new("the capacity is missing").fix("put it after the id");
        let capacity = match self.capacities {
            Capacities::Never => {
                Err(Problem::new("a colon marks a capacity, and this line takes none").fix("remove it"))
            }
            _ if upper.is_empty() => Err(missing()),
            _ => numbers::capacity(upper),
        };
        findings.check(self.text, self.text.place_of(upper), capacity).or(Some(0))
    }

    fn minimum(&self, id: &str, text: &str, capacity: u32) -> Result<u32, Problem> {
        match if numbers::is_blank(text) { 0 } else { numbers::minimum(text)? } {
            1.. if self.side == Side::Left => Err(only_on_the_right(id, "a minimum")),
            minimum => check_minimum(id, minimum, capacity).map(|()| minimum),
        }
    }

    /// Pushes the choices in `list`, and returns the sum of their scrambles.
    #[inline(always)]
    pub fn list(&self, list: &str, parsed: &mut Parsed<impl Choices>) -> u64 {
        match self.partners {
            // Taking the usual case out of the loop leaves a subtraction for the look-up.
            &Ids::Consecutive { first, count } => self.list_of(list, &Ids::Consecutive { first, count }, parsed),
            partners => self.list_of(list, partners, parsed),
        }
    }

    #[inline(always)]
    fn list_of(&self, list: &str, partners: &Ids, parsed: &mut Parsed<impl Choices>) -> u64 {
        let start = self.text.place_of(list) as usize;
        let end = start + list.len();
        let mut cursor = Cursor { at: start, closer: 0, is_tied: false, checksum: 0 };
        while cursor.at < end {
            let before = cursor.at;
            if cursor.closer == 0 || cursor.closer == b')' && cursor.is_tied {
                cursor = self.stretch(cursor, end, partners, &mut parsed.builder);
            }
            if cursor.at == before {
                cursor = self.token(cursor, end, parsed);
            }
        }
        if cursor.closer != 0 {
            let opener = start + list.rfind(['(', '[']).unwrap_or(0);
            self.refuse(opener, "this bracket is never closed", "close the tie", parsed);
        }
        cursor.checksum
    }

    /// Reads one stretch, or as much of it as has short ids that are known.
    #[inline(always)]
    fn stretch(&self, cursor: Cursor, end: usize, partners: &Ids, choices: &mut impl Choices) -> Cursor {
        let (rest, padded) = (&self.text.content.as_bytes()[cursor.at..], &mut None);
        let window: &Window =
            rest.first_chunk().unwrap_or_else(|| padded.insert(std::array::from_fn(|at| *rest.get(at).unwrap_or(&0))));
        let Stretch { length, mut starts, in_tie, tied } = Stretch::of(window, end - cursor.at, cursor.closer != 0);
        let has = |mask: u64, at: usize| mask >> at & 1 == 1;
        let closer = |at: usize| if has(in_tie, at) { b')' } else { 0 };
        let (mut checksum, mut read) = (cursor.checksum, 0);
        while starts != 0 {
            let at = starts.trailing_zeros() as usize;
            let Some((partner, digits)) =
                short_number(window, at).and_then(|(id, digits)| Some((partners.agent(id)?, digits)))
            else {
                return Cursor { at: cursor.at + at, closer: closer(at), is_tied: has(tied, at), checksum };
            };
            choices.push_choice(partner, has(tied, at));
            checksum = checksum.wrapping_add(scramble(partner, self.side.other()));
            (starts, read) = (starts & (starts - 1), at + digits);
        }
        let Some(last) = length.checked_sub(1) else { return cursor };
        Cursor { at: cursor.at + length.max(read), closer: closer(last), is_tied: has(in_tie, last), checksum }
    }

    /// Reads one number, bracket or separator. After an error it skips the rest of the line.
    #[inline(never)]
    fn token(&self, mut cursor: Cursor, end: usize, parsed: &mut Parsed<impl Choices>) -> Cursor {
        let rest = &self.text.content[cursor.at..end];
        let mut length = 1;
        let mut refuse = |message: &str, fix: &str| {
            self.refuse(cursor.at, message, fix, parsed);
            Cursor { at: end, closer: 0, ..cursor }
        };
        match rest.as_bytes()[0] {
            0..=b' ' | b',' => {}
            b':' if cursor.closer != 0 => {}
            b'(' | b'[' if cursor.closer != 0 => return refuse("a tie cannot hold another tie", "close the first"),
            b'(' => cursor.closer = b')',
            b'[' => cursor.closer = b']',
            closer @ (b')' | b']') if closer == cursor.closer => (cursor.closer, cursor.is_tied) = (0, false),
            b')' | b']' => return refuse("this bracket closes nothing", "remove it, or open the tie with its like"),
            b'#' => length = rest.len(),
            _ if rest.starts_with('\u{a0}') => length = 2,
            _ => {
                let digits = leading_digits(rest);
                let Ok(id) = digits.parse() else {
                    let word = rest.split_ascii_whitespace().next().unwrap_or(rest);
                    return refuse(
                        &format!("{} is not an id", quoted(word)),
                        "a list holds whole numbers and brackets",
                    );
                };
                length = digits.len();
                if let Some(partner) = self.partners.agent(id) {
                    parsed.builder.push_choice(partner, cursor.is_tied);
                    cursor.checksum = cursor.checksum.wrapping_add(scramble(partner, self.side.other()));
                    cursor.is_tied = cursor.closer != 0;
                } else if parsed.unknown.insert(id) && !self.options.ignore_unknown {
                    let message = format!("no {} has the id {id}", self.partner_noun);
                    self.refuse(cursor.at, &message, &format!("correct it, or {}", how_to_drop_unknown()), parsed);
                }
            }
        }
        Cursor { at: cursor.at + length, ..cursor }
    }

    fn refuse<C>(&self, at: usize, message: &str, fix: &str, parsed: &mut Parsed<C>) {
        parsed.findings.problem(|| self.text.locate(at as Place, Problem::new(message).fix(fix)));
    }
}
