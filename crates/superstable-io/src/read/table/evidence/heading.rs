//! One column's heading: its cues, its number in a run, and the partner that it may name.

use super::cues::{Cue, Senses};
use crate::read::dates::is_timestamp;
use crate::read::nouns::{is_noun, singular, words};
use crate::read::numbers::ordinal;

#[derive(Clone, Default)]
pub(in crate::read) struct Heading {
    pub text: String,
    /// The 2 of "Second choice" or of "Morning_2".
    pub number: Option<u32>,
    /// Its words without that number, which the columns of one run share.
    pub stem: String,
    pub word_count: usize,
    /// How many words are neither cues, nor nouns for agents, nor numbers.
    pub unknown_words: usize,
    pub has_noun: bool,
    /// Of the heading proper, without remarks such as "(not your own class)".
    subject: Senses,
    whole: Senses,
}

impl Heading {
    pub fn new(text: &str) -> Self {
        if text.is_empty() {
            return Self::default();
        }
        let (question, part) = bracketed(text).unwrap_or((text, ""));
        let mut heading = Self::of_words(&without_remarks(question));
        let all =
            if question.contains(['(', '?', '\n', '.', ',']) { Self::of_words(question) } else { heading.clone() };
        if heading.number.is_none() && (all.has(Cue::Choice) || all.word_count == heading.word_count + 1) {
            heading.number = all.number.filter(|_| !question.contains(['=', '{']));
        }
        // A survey asks for a rank for each partner, or for a partner for each rank.
        let inner = Self::of_words(part);
        if inner.word_count > 0 && inner.unknown_words == 0 || question.is_empty() {
            heading.subject = heading.subject.and(inner.subject);
        }
        if !part.is_empty() {
            heading.number = inner.number.filter(|_| inner.is_only_a_place() && !is_timestamp(part));
            heading.stem = format!("{} {}", words(question).join(" "), inner.stem);
        }
        // In "Rank the labs - Lab 3", the number is the partner's.
        if let Some((question, part)) = text.split_once(" - ").filter(|_| part.is_empty() && heading.number.is_some()) {
            let is_partners = Self::of_words(question).number.is_none() && !Self::of_words(part).is_only_a_place();
            heading.number = heading.number.filter(|_| !is_partners);
        }
        if text.ends_with('#')
            && !heading.has_any(&[Cue::Seats, Cue::Limit, Cue::Minimum, Cue::Choice, Cue::Rank, Cue::Measure])
        {
            heading.subject = heading.subject.and(Senses::of("nr"));
        }
        let whole = all.subject.and(heading.subject);
        Self { text: text.to_owned(), whole, unknown_words: all.unknown_words, ..heading }
    }

    fn of_words(text: &str) -> Self {
        let words: Vec<Word> = words(text).into_iter().map(Word::new).collect();
        let numbered = numbered_word(&words);
        let stem = words.iter().enumerate().filter(|&(at, _)| Some(at) != numbered).map(|(_, word)| word.text.as_str());
        let is_unknown = |word: &&Word| word.senses.is_empty() && word.number.is_none() && !is_noun(&word.text);
        Self {
            number: numbered.and_then(|at| words[at].number),
            stem: stem.collect::<Vec<_>>().join(" "),
            word_count: words.len(),
            unknown_words: words.iter().filter(is_unknown).count(),
            has_noun: words.iter().any(|word| is_noun(&word.text)),
            subject: words.iter().map(|word| word.senses).fold(Senses::default(), Senses::and),
            ..Self::default()
        }
    }

    /// Such as "2" or "2nd choice", but not "Lab 2" or "2. Optics".
    fn is_only_a_place(&self) -> bool {
        self.unknown_words == 0 && (!self.has_noun || self.has(Cue::Choice))
    }

    /// Whether the heading proper has the cue.
    pub fn has(&self, cue: Cue) -> bool {
        self.subject.has(cue)
    }

    pub fn has_any(&self, cues: &[Cue]) -> bool {
        cues.iter().any(|&cue| self.has(cue))
    }

    pub fn has_in_english(&self, cue: Cue) -> bool {
        self.subject.has_in_english(cue)
    }

    /// Whether the heading or a remark in it has the cue.
    pub fn mentions(&self, cue: Cue) -> bool {
        self.whole.has(cue)
    }

    /// Such as "2nd choice" or "2nd", but not "2" or "Morning 2".
    pub fn is_choice(&self) -> bool {
        self.number.is_some() && (self.has(Cue::Choice) || self.stem.trim().is_empty() && !self.is_bare_number())
    }

    pub fn is_bare_number(&self) -> bool {
        self.number.is_some() && !self.text.contains(char::is_alphabetic)
    }

    /// Such as "Name", "Student ID" or "Lab".
    pub fn is_label(&self) -> bool {
        let is_noun_alone = self.word_count == 1 && (self.has_noun || self.has(Cue::Agent));
        is_noun_alone || self.word_count <= 6 && self.has_any(&[Cue::Name, Cue::NamePart, Cue::Email, Cue::Id])
    }

    /// Such as "First name".
    pub fn is_name_part(&self) -> bool {
        let is_both = self.stem.contains(" and ") || self.text.contains(['&', '/']);
        let is_two_words = self.has(Cue::NamePart) && self.has(Cue::Name) && self.word_count > 1;
        !is_both && !is_two_words && (self.has(Cue::NamePart) || self.has(Cue::Name) && self.has(Cue::WhichName))
    }

    /// How far down a tier such as "Favourite" or "Okay" is, from 0.
    pub fn level(&self) -> Option<usize> {
        // "Also okay, but not my favourite" is the lower of the two.
        [Cue::Best, Cue::Great, Cue::Good, Cue::Okay, Cue::Backup].iter().rposition(|&cue| self.has(cue))
    }

    /// Whether it asks for partners that are not wanted.
    pub fn is_avoidance(&self) -> bool {
        self.has(Cue::Avoid)
            || self.has_any(&[Cue::Not, Cue::Worst]) && !self.is_choice() && !self.is_label() && !self.has(Cue::Rank)
    }

    /// Whether it asks about something other than what is wanted now.
    pub fn is_aside(&self) -> bool {
        let is_last_year =
            self.has(Cue::WhichName) && self.stem.contains("last ") && self.has_any(&[Cue::Measure, Cue::Time]);
        // "Assigned" is a result, but "Where would you like to be assigned?" is a wish.
        let is_result = self.has(Cue::Assigned) && !self.has_any(&[Cue::Choice, Cue::Ranking, Cue::Good, Cue::Best]);
        self.has(Cue::Past) || self.has(Cue::Remark) && !self.has(Cue::Rank) || is_last_year || is_result
    }

    /// The question and the partner in `Rank the labs [Optics]` or in `Rank the labs - Optics`.
    pub fn question_and_part(&self) -> Option<(&str, &str)> {
        bracketed(&self.text)
            .or_else(|| self.text.split_once(" - ").map(|(question, part)| (question.trim(), part.trim())))
    }

    /// The rest of the heading and the name in it, if all of it, or either end, `is_name`.
    pub fn split_at_name(&self, is_name: impl Fn(&str) -> bool) -> Option<(&str, &str)> {
        split_at_name(&self.text, is_name)
    }
}

/// The rest of `text` and the name in it, if all of it, or either end, `is_name`.
pub(in crate::read::table) fn split_at_name(text: &str, is_name: impl Fn(&str) -> bool) -> Option<(&str, &str)> {
    const MOST_CUTS: usize = 60;
    const MARKS: [char; 9] = [' ', '|', '_', ':', '-', '–', '>', '.', '\n'];
    if is_name(text) {
        return Some(("", text));
    }
    let enclosed = text
        .match_indices(['[', '('])
        .take(MOST_CUTS)
        .filter_map(|(at, _)| Some((text[..at].trim(), text[at + 1..].strip_suffix([']', ')'])?.trim())));
    let cuts = || text.match_indices(MARKS).map(|(at, _)| text.split_at(at));
    let tails = cuts().take(MOST_CUTS).map(|(rest, name)| (rest.trim(), name.trim_start_matches(MARKS)));
    let heads = cuts().rev().take(MOST_CUTS).map(|(name, rest)| (rest.trim_matches(MARKS), name.trim()));
    // A number at the start is the question's.
    let heads = heads.filter(|(_, name)| name.contains(char::is_alphabetic));
    let is_bracketed = bracketed(text).is_some();
    let labelled = bracketed(text).into_iter().flat_map(|(question, label)| {
        let ends = [". ", " - ", ": ", " ("].into_iter().filter_map(|mark| label.split_once(mark));
        let id = label.rsplit_once(' ').filter(|(word, id)| is_noun(&word.to_lowercase()) && id.parse::<u32>().is_ok());
        ends.flat_map(|(start, end)| [start, end.trim_end_matches(')')])
            .chain(id.map(|(_, id)| id))
            .map(move |name| (question, name))
    });
    enclosed.chain(labelled).chain(tails.chain(heads).filter(|_| !is_bracketed)).find(|(_, name)| is_name(name))
}

struct Word {
    text: String,
    senses: Senses,
    number: Option<u32>,
    is_ordinal: bool,
}

impl Word {
    fn new(text: String) -> Self {
        let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
        let senses = if rest.is_empty() { Senses::default() } else { Senses::of(rest) };
        let ordinal = ordinal(&text).or(senses.ordinal);
        let number = ordinal.or_else(|| digits.parse().ok());
        Self { senses, number, is_ordinal: ordinal.is_some(), text }
    }
}

/// Which word numbers the heading: an ordinal, or else a number beside a word for a choice, or else the last.
fn numbered_word(words: &[Word]) -> Option<usize> {
    const FIRST_YEAR: u32 = 1900;
    let is_choice = |at: usize| words.get(at).is_some_and(|word| word.senses.has(Cue::Choice));
    let is_plural = |word: &Word| word.text.is_ascii() && singular(&word.text) != word.text;
    // "Top 3 choices" is not the third.
    let counts = |at: usize| !words[at].is_ordinal && words.get(at + 1).is_some_and(is_plural);
    let is_number = |&at: &usize| words[at].number.is_some_and(|number| number < FIRST_YEAR || words.len() == 1);
    let numbers = || (0..words.len()).filter(is_number).filter(|&at| !counts(at));
    let mut ordinals = numbers().filter(|&at| words[at].is_ordinal);
    // "If you do not get your first choice, which is your second?"
    let ordinal = if words.first()?.text == "if" { ordinals.next_back() } else { ordinals.next() };
    let follows_choice = || numbers().find(|&at| is_choice(at) || is_choice(at.wrapping_sub(1)));
    ordinal
        .or_else(follows_choice)
        .or_else(|| numbers().find(|&at| is_choice(at + 1)))
        .or_else(|| numbers().next_back())
}

fn bracketed(heading: &str) -> Option<(&str, &str)> {
    let (question, part) = heading.strip_suffix(']')?.split_once('[')?;
    Some((question.trim(), part.trim()))
}

/// The first sentence, without what is in round or curly brackets.
fn without_remarks(text: &str) -> String {
    let (mut subject, mut depth) = (String::new(), 0_usize);
    let text = text.strip_suffix(".0").unwrap_or(text);
    for character in text.chars().take(400) {
        match character {
            '(' | '{' => depth += 1,
            ')' | '}' => depth = depth.saturating_sub(1),
            _ if depth > 0 => {}
            '?' | '\n' | '.' if subject.len() > 11 && subject.trim().contains(' ') => break,
            _ => subject.push(character),
        }
    }
    if subject.trim().is_empty() { text.to_owned() } else { subject }
}
