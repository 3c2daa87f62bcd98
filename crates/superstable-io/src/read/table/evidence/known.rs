//! The names that one table shows, as evidence for reading another.
//!
//! Names are kept as hashes: they only guide a guess, and every name is looked up properly afterwards.

use foldhash::{HashMap, HashSet};

use super::key::key;
use crate::ReadOptions;
use crate::read::dates::in_either_order;
use crate::read::names::number_in_code;

/// What the other tables say.
#[derive(Clone, Copy)]
pub(in crate::read) struct Known<'a> {
    /// The agents that this table may choose. Empty if nothing defines them.
    pub partners: &'a NameSet,
    /// What could be this table's own agents.
    pub mentions: &'a Mentions,
}

/// The [`key`] of a name as evidence. Whether 02/03/2026 is in March is settled when it is looked up.
fn rough_key(name: &str) -> u64 {
    key(in_either_order(name.trim()).as_deref().unwrap_or(name))
}

/// The key of 4210 for "S4210". A smaller number could be a rank or a count.
fn key_of_number(code: &str) -> Option<u64> {
    const FEWEST_DIGITS: usize = 4;
    number_in_code(code.trim()).filter(|number| number.len() >= FEWEST_DIGITS).map(|number| key(&number))
}

#[derive(Clone, Default)]
pub(in crate::read) struct NameSet {
    keys: HashSet<u64>,
    /// Those of the numbers in codes. They are kept apart, since S4210 may be 4210 but is not P4210.
    numbers: HashSet<u64>,
}

impl NameSet {
    pub fn of(names: impl IntoIterator<Item: AsRef<str>>) -> Self {
        let mut set = Self::default();
        set.add(names);
        set
    }

    pub fn add(&mut self, names: impl IntoIterator<Item: AsRef<str>>) {
        // A table of pairs has each name on several rows running.
        let mut previous = None;
        for name in names.into_iter().filter(|name| !name.as_ref().is_empty()) {
            if previous.as_ref().map(AsRef::as_ref) != Some(name.as_ref()) {
                self.keys.insert(rough_key(name.as_ref()));
                self.numbers.extend(key_of_number(name.as_ref()));
                previous = Some(name);
            }
        }
    }

    pub fn extend(&mut self, other: Self) {
        if self.is_empty() {
            *self = other;
        } else {
            self.keys.extend(other.keys);
            self.numbers.extend(other.numbers);
        }
    }

    /// Adds the misspellings that the options correct.
    pub fn add_corrected(&mut self, options: &ReadOptions) {
        let splits =
            options.correct.iter().flat_map(|entry| entry.match_indices('=').map(|(at, _)| entry.split_at(at)));
        let wrong: Vec<&str> = splits.filter(|(_, right)| self.contains(&right[1..])).map(|(wrong, _)| wrong).collect();
        self.add(wrong);
    }

    pub fn contains(&self, name: &str) -> bool {
        let is_known = |key| self.keys.contains(&key) || self.numbers.contains(&key);
        !self.is_empty()
            && (is_known(rough_key(name)) || key_of_number(name).is_some_and(|key| self.keys.contains(&key)))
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
        // The 2 of "2,50 €" is nobody's id.
        let is_name = |piece: &str| {
            self.contains(piece)
                && !(piece.starts_with(char::is_numeric) && piece != cell && cell.contains(['€', '$', '£']))
        };
        !self.is_empty() && (pieces_of(cell).any(is_name) || is_spaced_list())
    }

    pub fn len(&self) -> usize {
        self.keys.len()
    }

    pub fn is_empty(&self) -> bool {
        self.keys.is_empty()
    }

    /// How many of these names `other` lacks.
    pub fn missing_from(&self, other: &Self) -> usize {
        self.keys.difference(&other.keys).count()
    }
}

/// A sample of what could be a table's choices, each with how surely it is one.
#[derive(Default)]
pub(in crate::read) struct Mentions {
    weights: HashMap<u64, usize>,
    /// Those of the numbers in codes, as in a [`NameSet`].
    numbers: HashMap<u64, usize>,
    has_spaces: bool,
}

impl Mentions {
    pub(super) const SURE: usize = 4;
    pub(super) const LIKELY: usize = 3;
    pub(super) const HEADS_NUMBERS: usize = 2;

    pub fn of_names<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        let mut mentions = Self::default();
        names.into_iter().for_each(|name| mentions.add(name, Self::SURE));
        mentions
    }

    pub(super) fn add(&mut self, name: &str, weight: usize) {
        let known = self.weights.entry(rough_key(name)).or_default();
        *known = weight.max(*known);
        self.numbers.extend(key_of_number(name).map(|key| (key, *known)));
        self.has_spaces |= name.contains(' ');
    }

    /// Whether any could be a first name and a surname.
    pub fn has_spaces(&self) -> bool {
        self.has_spaces
    }

    /// How well `names` explain the mentions.
    pub fn weight_of(&self, names: impl IntoIterator<Item: AsRef<str>>) -> usize {
        if self.weights.is_empty() {
            return 0;
        }
        let weighed = |name: &str| {
            let key = rough_key(name);
            let weight = self.weights.get(&key).or_else(|| self.numbers.get(&key));
            Some((key, *weight.or_else(|| self.weights.get(&key_of_number(name)?))?))
        };
        let found: HashMap<u64, usize> = names.into_iter().filter_map(|name| weighed(name.as_ref())).collect();
        found.values().sum()
    }

    pub fn contains(&self, name: &str) -> bool {
        !self.weights.is_empty() && self.weights.contains_key(&rough_key(name))
    }

    /// Whether `name` stands where a grid's partner would.
    pub fn heads_numbers(&self, name: &str) -> bool {
        self.weights.get(&rough_key(name)) == Some(&Self::HEADS_NUMBERS)
    }

    /// Whether `name` is more likely a choice than not.
    pub fn is_likely(&self, name: &str) -> bool {
        self.weights.get(&rough_key(name)) >= Some(&Self::LIKELY)
    }

    /// Whether `name` stands where a choice would.
    pub fn lists(&self, name: &str) -> bool {
        self.weights.get(&rough_key(name)) == Some(&Self::SURE)
    }
}

/// The names that a cell may hold: all of it, and the parts between its separators.
pub(in crate::read) fn pieces_of(cell: &str) -> impl Iterator<Item = &str> {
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
