//! The names that one table shows, as evidence for reading another.
//!
//! Names are kept as hashes: they only guide a guess, and every name is looked up properly afterwards.

use std::hash::BuildHasher;

use foldhash::quality::FixedState;
use foldhash::{HashMap, HashSet};

use super::{Column, Cue, Table};
use crate::ReadOptions;
use crate::read::names::fold;

/// What the other tables say.
#[derive(Clone, Copy)]
pub(in crate::read) struct Known<'a> {
    /// The agents that this table may choose. Empty if nothing defines them.
    pub partners: &'a NameSet,
    /// What could be this table's own agents.
    pub mentions: &'a Mentions,
}

/// A hash that all spellings of a name share.
pub(in crate::read::table) fn key(name: &str) -> u64 {
    let hash = |bytes: &[u8]| FixedState::default().hash_one(bytes);
    let (name, mut lower) = (name.trim().as_bytes(), [0; 48]);
    // Most names need only lower case, which takes no allocation.
    let mut previous = 0;
    let is_plain = |&byte: &u8| {
        let before = std::mem::replace(&mut previous, byte);
        let could_be_time = byte == b':' && before.is_ascii_digit();
        let could_be_zero_fraction = byte == b'0' && matches!(before, b'.' | b',');
        let is_single_space = byte == b' ' && before != b' ';
        is_single_space || byte.is_ascii_graphic() && !could_be_time && !could_be_zero_fraction
    };
    match lower.get_mut(..name.len()) {
        Some(lower) if name.iter().all(is_plain) => {
            lower.iter_mut().zip(name).for_each(|(lower, byte)| *lower = byte.to_ascii_lowercase());
            hash(lower)
        }
        _ => hash(fold(&String::from_utf8_lossy(name)).as_bytes()),
    }
}

#[derive(Clone, Default)]
pub(in crate::read) struct NameSet(HashSet<u64>);

impl NameSet {
    pub fn of(names: impl IntoIterator<Item: AsRef<str>>) -> Self {
        let mut set = Self::default();
        set.add(names);
        set
    }

    pub fn add(&mut self, names: impl IntoIterator<Item: AsRef<str>>) {
        self.0.extend(names.into_iter().filter(|name| !name.as_ref().is_empty()).map(|name| key(name.as_ref())));
    }

    pub fn extend(&mut self, other: Self) {
        if self.is_empty() { *self = other } else { self.0.extend(other.0) }
    }

    /// Adds the misspellings that the options correct.
    pub fn add_corrected(&mut self, options: &ReadOptions) {
        let splits =
            options.correct.iter().flat_map(|entry| entry.match_indices('=').map(|(at, _)| entry.split_at(at)));
        let wrong: Vec<&str> = splits.filter(|(_, right)| self.contains(&right[1..])).map(|(wrong, _)| wrong).collect();
        self.add(wrong);
    }

    pub fn contains(&self, name: &str) -> bool {
        !self.is_empty() && self.0.contains(&key(name))
    }

    /// Whether `text`, separators and all, is one name. "1,0" is a spelling of 1, unless 0 is a name too.
    pub fn has_whole(&self, text: &str) -> bool {
        let is_two_ids = || {
            text.split_once(',').is_some_and(|(_, rest)| rest.bytes().all(|byte| byte == b'0') && self.contains(rest))
        };
        self.contains(text) && !is_two_ids()
    }

    /// Whether `cell` is one of the names, or a list with one.
    pub fn is_named_in(&self, cell: &str) -> bool {
        let is_spaced_list = || cell.contains(' ') && cell.split_whitespace().take(3).all(|word| self.contains(word));
        !self.is_empty() && (pieces_of(cell).any(|piece| self.contains(piece)) || is_spaced_list())
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// How many of these names `other` lacks.
    pub fn missing_from(&self, other: &Self) -> usize {
        self.0.difference(&other.0).count()
    }
}

/// A sample of what could be a table's choices, each with how surely it is one.
#[derive(Default)]
pub(in crate::read) struct Mentions {
    weights: HashMap<u64, usize>,
    has_spaces: bool,
}

impl Mentions {
    const SURE: usize = 4;
    const LIKELY: usize = 3;
    const HEADS_NUMBERS: usize = 2;

    pub fn of_names<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        let mut mentions = Self::default();
        names.into_iter().for_each(|name| mentions.add(name, Self::SURE));
        mentions
    }

    fn add(&mut self, name: &str, weight: usize) {
        let known = self.weights.entry(key(name)).or_default();
        *known = weight.max(*known);
        self.has_spaces |= name.contains(' ');
    }

    /// Whether any could be a first name and a surname.
    pub fn has_spaces(&self) -> bool {
        self.has_spaces
    }

    /// Of all columns but `name`.
    pub fn of_table(table: &Table, name: &[usize]) -> Self {
        let mut mentions = Self::default();
        for column in table.columns.iter().filter(|column| !name.contains(&column.index)) {
            mentions.add_column(column, table.has_headings());
        }
        mentions
    }

    fn add_column(&mut self, column: &Column, has_headings: bool) {
        let heading = &column.heading;
        let mut add = |name: &str, weight: usize| self.add(name, weight);
        if let Some((_, part)) = heading.question_and_part() {
            add(part, Self::SURE);
        }
        if !heading.text.is_empty() {
            add(&heading.text, if column.is_numeric() && !heading.is_label() { Self::HEADS_NUMBERS } else { 1 });
        }
        let is_run = heading.number.is_some() && !(column.is_numeric() && heading.is_bare_number());
        let is_listing = is_run || !has_headings || heading.has_any(&[Cue::Choice, Cue::Ranking]);
        let is_ranks =
            column.is_numeric() && (heading.has(Cue::Rank) && !is_run || heading.question_and_part().is_some());
        let could_name = if column.is_numeric() { heading.is_label() } else { !heading.has(Cue::Supervisor) };
        if is_listing || could_name && (!column.is_dates() || column.has_repeats()) {
            let is_chosen_often = column.is_text()
                && (column.has_repeats() || column.sample.iter().any(|cell| cell.contains([';', '>', '→'])));
            let weight = if is_listing && !is_ranks {
                Self::SURE
            } else if is_chosen_often {
                Self::LIKELY
            } else {
                1
            };
            for cell in &column.sample {
                // Of "P01 - Bird song", the code is the surer name.
                let title = cell
                    .split_once(" - ")
                    .filter(|(code, _)| code.contains(char::is_alphabetic))
                    .map(|(_, title)| title);
                pieces_of(cell)
                    .for_each(|piece| add(piece, if Some(piece) == title { weight.min(Self::LIKELY) } else { weight }));
            }
        }
    }

    /// How well `names` explain the mentions.
    pub fn weight_of(&self, names: impl IntoIterator<Item: AsRef<str>>) -> usize {
        if self.weights.is_empty() {
            return 0;
        }
        let keys = names.into_iter().map(|name| key(name.as_ref()));
        let found: HashSet<u64> = keys.filter(|key| self.weights.contains_key(key)).collect();
        found.iter().map(|key| self.weights[key]).sum()
    }

    pub fn contains(&self, name: &str) -> bool {
        !self.weights.is_empty() && self.weights.contains_key(&key(name))
    }

    /// Whether `name` stands where a grid's partner would.
    pub fn heads_numbers(&self, name: &str) -> bool {
        self.weights.get(&key(name)) == Some(&Self::HEADS_NUMBERS)
    }

    /// Whether `name` is more likely a choice than not.
    pub fn is_likely(&self, name: &str) -> bool {
        self.weights.get(&key(name)) >= Some(&Self::LIKELY)
    }

    /// Whether `name` stands where a choice would.
    pub fn lists(&self, name: &str) -> bool {
        self.weights.get(&key(name)) == Some(&Self::SURE)
    }
}

/// The names that a cell may hold: all of it, and the parts between its separators.
pub(in crate::read::table) fn pieces_of(cell: &str) -> impl Iterator<Item = &str> {
    const MOST: usize = 30;
    const MARKS: [char; 17] = ['→', '┋', '，', '；', ',', ';', '\n', '>', '|', '=', '、', '(', ')', '[', ']', '{', '}'];
    let most = if cell.contains(MARKS) { MOST } else { 0 };
    let parts = cell.split([';', '\n']).take(most).chain(cell.split(',').take(most)).map(str::trim);
    let pieces = cell.split(MARKS).take(most).map(|piece| without_numbering(piece.trim().trim_matches(['"', '\''])));
    let ends = [" - ", " – ", " : ", ": "].into_iter().find_map(|mark| cell.split_once(mark));
    let ends = ends.into_iter().flat_map(|(code, title)| [code, title]);
    std::iter::once(cell)
        .chain(parts.chain(pieces).chain(ends).filter(move |piece| !piece.is_empty() && piece.len() < cell.len()))
}

/// "Optics" for "1. Optics".
pub(in crate::read::table) fn without_numbering(piece: &str) -> &str {
    let rest = piece.trim_start_matches(|character: char| character.is_ascii_digit());
    let name = [". ", ") ", ": "].iter().find_map(|mark| rest.strip_prefix(mark));
    name.filter(|_| rest.len() < piece.len()).unwrap_or(piece)
}
