//! What the cells of a grid or of pairs stand for, where they are words, and which end is good.

mod words;

use foldhash::{HashMap, HashSet};

use super::cell::At;
use super::evidence::{Column, direction, key, warmth};
use super::recognised::Recognised;
use crate::printable::{listed, quoted};
use crate::read::findings::Findings;
use crate::read::numbers;
use crate::read::numbers::{is_blank, looks_numeric, ordinal};
use crate::read::remarks::{Answer, Remarks, Unsettled};
use crate::read::stated::Meaning;
use crate::{Problem, Setting, Values};
use words::{ask_for_order, direction_in_words, number_in, rank_in, rejoined, tick, word_key};

pub(super) use words::{Value, is_answers};

/// A scale has at most this many words.
const MOST_WORDS: usize = 40;

pub(super) struct Scale {
    /// By [`word_key`].
    words: HashMap<u64, Value>,
    /// Whether a cell that repeats its heading is a tick.
    has_echoes: bool,
    pub meaning: Meaning,
}

impl Scale {
    /// For the values in `columns`, which answer `question`.
    pub fn find(found: &Recognised, columns: &[usize], question: &str, remarks: &mut Remarks) -> Self {
        let (table, options) = (&found.table, found.given.options);
        let samples = || columns.iter().flat_map(|&index| &table.column(index).sample);
        let are_ordinals = samples().next().is_some() && samples().all(|cell| ordinal(cell).is_some());
        let hint = are_ordinals
            .then_some(Values::Ranks)
            .or_else(|| direction_in_words(table, columns))
            .or_else(|| direction(question));
        let mut scale = Self {
            words: HashMap::default(),
            has_echoes: false,
            meaning: hint.map_or(Meaning::Unknown, Meaning::Hinted),
        };
        let has_words = columns.iter().any(|&index| !table.column(index).is_all_numbers());
        let words = if has_words { scale.words_in(found, columns) } else { Vec::new() };
        let known: HashSet<u64> = words.iter().map(|(word, _)| word_key(word)).collect();
        scale
            .words
            .extend(rejoined(&options.scale_unacceptable, &known).into_iter().map(|word| (word, Value::Refused)));
        scale
            .words
            .extend(rejoined(&options.scale_blank, &known).into_iter().map(|word| (word, Value::Number(f64::NAN))));
        let ranked = rejoined(&options.scale, &known);
        let has_numbers = samples()
            .any(|cell| looks_numeric(cell) && ordinal(cell).is_none() && !scale.words.contains_key(&key(cell)));
        if ranked.iter().any(|word| known.contains(word))
            || !has_words && samples().any(|cell| !ranked.is_empty() && ranked.contains(&key(cell)))
        {
            for (word, rank) in ranked.into_iter().zip(1..) {
                scale.words.entry(word).or_insert(Value::Number(f64::from(rank)));
            }
            scale.meaning = Meaning::Fixed(Values::Ranks);
            scale.ask_about_leftovers(found, &words, remarks);
        } else if !words.is_empty() || scale.has_echoes {
            scale.guess(found, words, has_numbers, remarks);
        }
        scale
    }

    /// Each text that is not a number, with where it first stands.
    fn words_in<'a>(&mut self, found: &Recognised<'a>, columns: &[usize]) -> Vec<(&'a str, At<'a>)> {
        let (mut words, mut seen) = (Vec::new(), HashSet::default());
        for &row in &found.table.rows {
            for (position, &column) in columns.iter().enumerate() {
                let at = At { sheet: found.table.sheet, row, column };
                if found.reading.heads.get(position).is_some_and(|head| head == at.text() && !looks_numeric(head)) {
                    self.has_echoes = true;
                } else if words.len() <= MOST_WORDS
                    && !is_blank(at.text())
                    && !looks_numeric(at.text())
                    && seen.insert(word_key(at.text()))
                {
                    words.push((at.text(), at));
                }
            }
        }
        words
    }

    /// Reads ticks and numbered words, and asks about any others.
    fn guess(&mut self, found: &Recognised, mut words: Vec<(&str, At)>, has_numbers: bool, remarks: &mut Remarks) {
        words.retain(|(word, _)| !self.words.contains_key(&word_key(word)));
        let texts: Vec<&str> = words.iter().map(|&(word, _)| word).collect();
        let has_ordinals =
            !has_numbers && found.reading.preferences().iter().any(|&index| found.table.column(index).is_numeric());
        let is_wordy = !has_numbers && !has_ordinals;
        if texts.is_empty() && !self.has_echoes {
            return;
        }
        if is_wordy && texts.iter().all(|word| tick(word).is_some()) {
            self.learn(&texts, tick, Meaning::Fixed(Values::Ranks));
        } else if has_ordinals || texts.iter().any(|word| rank_in(word).is_some()) {
            self.learn(&texts, |word| Some(Value::Number(rank_in(word)?.into())), Meaning::Hinted(Values::Ranks));
            self.ask_about_leftovers(found, &words, remarks);
        } else if texts.iter().all(|word| number_in(word).is_some()) {
            let explain = |word: &&str| Some(format!("{} = {}", number_in(word)?, word.replace(char::is_numeric, "")));
            let hint = direction(&texts.iter().filter_map(explain).collect::<Vec<_>>().join(", "));
            self.learn(&texts, |word| number_in(word).map(Value::Number), hint.map_or(self.meaning, Meaning::Hinted));
        } else if has_numbers {
            self.ask_about_leftovers(found, &words, remarks);
        } else if words.len() <= MOST_WORDS {
            self.meaning = Meaning::Fixed(Values::Ranks);
            ask_for_order(texts, words[0].1, found.given.options, remarks);
        }
    }

    fn learn(&mut self, words: &[&str], value: fn(&str) -> Option<Value>, meaning: Meaning) {
        self.words.extend(words.iter().filter_map(|word| Some((word_key(word), value(word)?))));
        self.meaning = meaning;
    }

    /// Offers to take a few words that have no value as blanks or as refusals. More are reported as they are read.
    fn ask_about_leftovers(&self, found: &Recognised, words: &[(&str, At)], remarks: &mut Remarks) {
        const MOST_STRAY_WORDS: usize = 8;
        let left: Vec<&(&str, At)> =
            words.iter().filter(|(word, _)| !self.words.contains_key(&word_key(word))).collect();
        let is_refusal = |word: &str| warmth(word).is_some_and(|warmth| warmth < 0) || word.eq_ignore_ascii_case("x");
        let are_refusals = left.iter().all(|(word, _)| is_refusal(word));
        let Some(&&(first, at)) = left.first().filter(|_| are_refusals || left.len() <= MOST_STRAY_WORDS) else {
            return;
        };
        // Words that do not all sound like refusals may each mean something else.
        let texts: Vec<&str> =
            left.iter().map(|(word, _)| *word).take(if are_refusals { usize::MAX } else { 1 }).collect();
        let answer = |label: &str, option: &str, earlier: &[String]| {
            Answer::new(
                label,
                [Setting::new(
                    option,
                    earlier.iter().map(String::as_str).chain(texts.iter().copied()).collect::<Vec<_>>(),
                )],
            )
        };
        let options = found.given.options;
        let mut answers = [
            answer("it rules that choice out", "scale_unacceptable", &options.scale_unacceptable),
            answer("it means the same as an empty cell", "scale_blank", &options.scale_blank),
        ];
        answers.rotate_left(usize::from(!are_refusals));
        let (problem, question) =
            (at.sheet.problem(at.row, at.column, self.refusal(first)), format!("What does {} mean?", listed(&texts)));
        remarks.questions.push(Unsettled { is_always_asked: true, ..Unsettled::new(problem, question, answers) });
    }

    fn refusal(&self, word: &str) -> Problem {
        let [scale, refusals] = ["scale", "scale_unacceptable"].map(Setting::named);
        match self.meaning {
            Meaning::Fixed(_) => Problem::new(format!("{} is not on the scale", quoted(word)))
                .fix(format!("add it to {scale} or to {refusals}")),
            _ => Problem::new(format!("{} is not a number", quoted(word))).fix("give a rank or a score"),
        }
    }

    pub fn has_words(&self) -> bool {
        !self.words.is_empty()
    }

    /// The value of a cell under `head`.
    #[inline]
    pub fn value(&self, at: At, head: &str, findings: &mut Findings) -> Value {
        let text = at.text();
        if let Some(&value) = (self.has_words() && !text.is_empty()).then(|| self.words.get(&word_key(text))).flatten()
        {
            value
        } else if is_blank(text) {
            Value::Number(f64::NAN)
        } else if self.has_echoes && text == head {
            Value::Number(1.0)
        } else {
            let number = if matches!(self.meaning, Meaning::Fixed(_)) {
                Err(self.refusal(text))
            } else {
                numbers::value(text, at.sheet.decimals)
            };
            Value::Number(at.check(number, findings).unwrap_or(0.0))
        }
    }
}

#[derive(Default)]
pub(super) struct Scales {
    pub sides: [Option<Scale>; 2],
    pub groups: Option<Scale>,
    /// For a priority that is words.
    pub priority: Option<Scale>,
}

pub(super) fn priority_meaning(column: &Column) -> Meaning {
    let are_ordinals = !column.is_empty() && column.sample.iter().all(|cell| ordinal(cell).is_some());
    are_ordinals
        .then_some(Values::Ranks)
        .or_else(|| direction(&column.heading.text))
        .map_or(Meaning::Unknown, Meaning::Hinted)
}
