//! What single answers such as "keen", "2. Wahl" or "x" say, and the question about their order.

use std::collections::BTreeSet;

use foldhash::HashSet;

use crate::printable::{listed, quoted};
use crate::read::nouns::words;
use crate::read::remarks::{Answer, Remarks, Unsettled};
use crate::read::table::cell::At;
use crate::read::table::evidence::{Column, Cue, Heading, Table, key, warmth};
use crate::{OwnAnswer, Problem, ReadOptions, Setting, Values};

/// How many columns are compared with the words beside them.
const MOST_EXPLAINED: usize = 20;

/// Whether a column holds answers such as "yes", "keen" or "2nd choice", and not names.
pub(in crate::read::table) fn is_answers(column: &Column) -> bool {
    const PADDING: [&str; 10] = ["i", "it", "me", "would", "be", "do", "can", "one", "at", "all"];
    let is_terse = |cell: &str| {
        let padding = words(cell).iter().filter(|word| PADDING.contains(&word.as_str())).count();
        Heading::new(cell).unknown_words <= 2 + padding
    };
    let is_answer =
        |cell: &str| cell.len() <= 40 && (warmth(cell).is_some() && is_terse(cell) || rank_in(cell).is_some());
    let distinct: HashSet<&str> = column.sample.iter().copied().collect();
    column.is_text()
        && distinct.len() <= 12
        && 3 * distinct.iter().filter(|cell| is_answer(cell)).count() >= 2 * distinct.len()
}

/// The value of "yes", "x" or "✓", and of "no".
pub(super) fn tick(word: &str) -> Option<Value> {
    let heading = Heading::new(word);
    let is_mark = !word.contains(char::is_alphanumeric) && warmth(word).is_some_and(|warmth| warmth > 0);
    match heading.word_count {
        1 if heading.has(Cue::Not) => Some(Value::Refused),
        0 | 1 if is_mark || heading.has(Cue::Yes) => Some(Value::Number(1.0)),
        _ => None,
    }
}

/// The 2 of "2. Wahl".
pub(super) fn rank_in(word: &str) -> Option<u32> {
    let heading = Heading::new(word);
    heading.number.filter(|_| {
        heading.is_choice() && heading.unknown_words <= 1 && (heading.has(Cue::Choice) || number_in(word).is_none())
    })
}

/// The 5 of "5 - very keen".
pub(super) fn number_in(word: &str) -> Option<f64> {
    let mut numbers = word
        .split([' ', '(', ')', ':', '='])
        .filter_map(|piece| piece.trim_end_matches(['.', '-']).parse::<u32>().ok());
    numbers.next().filter(|_| numbers.next().is_none()).map(f64::from)
}

pub(super) fn word_key(word: &str) -> u64 {
    if word.contains(", ") { key(&word.replace(", ", ",")) } else { key(word) }
}

/// The words of an option, which has been split at every comma, also within one of the `known` words.
pub(super) fn rejoined(option: &[String], known: &HashSet<u64>) -> Vec<u64> {
    let pieces: Vec<&str> = option.iter().flat_map(|entry| entry.split(',')).map(str::trim).collect();
    let (mut words, mut rest) = (Vec::new(), &pieces[..]);
    while !rest.is_empty() {
        let joined = |count: usize| word_key(&rest[..count].join(","));
        let count = (2..=rest.len().min(6)).rev().find(|&count| known.contains(&joined(count))).unwrap_or(1);
        words.push(joined(count));
        rest = &rest[count..];
    }
    words
}

pub(super) fn ask_for_order(mut words: Vec<&str>, at: At, options: &ReadOptions, remarks: &mut Remarks) {
    words.sort_by_key(|word| std::cmp::Reverse(warmth(word).unwrap_or(2)));
    let answer = |order: &[&str], refused: &[&str]| {
        let after = |earlier: &[String], words: &[&str]| {
            earlier.iter().cloned().chain(words.iter().map(|&word| word.to_owned())).collect::<Vec<_>>()
        };
        let refusals = (!refused.is_empty())
            .then(|| Setting::new("scale_unacceptable", after(&options.scale_unacceptable, refused)));
        let never = if refused.is_empty() { String::new() } else { format!(", and never {}", listed(refused)) };
        let label = order.iter().map(|word| quoted(word)).collect::<Vec<_>>().join(", then ") + &never;
        Answer::new(label, [Setting::new("scale", after(&options.scale, order))].into_iter().chain(refusals))
    };
    // "Cannot" is surely a refusal, and "not keen" may be.
    let mut cuts = [-4, -6]
        .map(|refusal| words.partition_point(|word| warmth(word).is_none_or(|warmth| warmth > refusal)))
        .to_vec();
    cuts.dedup();
    cuts.retain(|wanted| (1..words.len()).contains(wanted));
    let mut answers: Vec<Answer> =
        cuts.iter().rev().map(|&wanted| answer(&words[..wanted], &words[wanted..])).collect();
    answers.push(answer(&words, &[]));
    if words.iter().any(|word| warmth(word).is_none()) {
        let others = match words[..] {
            [_] => Vec::new(),
            [a, b, c] => vec![vec![a, c, b], vec![b, a, c], vec![b, c, a], vec![c, a, b], vec![c, b, a]],
            _ => vec![words.iter().rev().copied().collect()],
        };
        answers.extend(others.iter().map(|order| answer(order, &[])));
    }
    let fix = format!(
        "list them, best first, with {}, and any that rule a partner out with {}",
        Setting::named("scale"),
        Setting::named("scale_unacceptable")
    );
    let problem =
        Problem::new(format!("the values are words, and nothing says which is best: {}", listed(&words))).fix(fix);
    let problem = at.sheet.problem(at.row, at.column, problem);
    // An order of the user's own would replace the other side's words.
    let is_only_scale = options.scale.is_empty() && options.scale_unacceptable.is_empty();
    let own_answer =
        is_only_scale.then(|| OwnAnswer::Order { words: words.iter().map(|&word| word.to_owned()).collect() });
    remarks.questions.push(Unsettled {
        own_answer,
        ..Unsettled::new(problem, "In which order do the answers go, best first?", answers)
    });
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::read::table) enum Value {
    /// NaN for a blank.
    Number(f64),
    /// The partner is not acceptable.
    Refused,
}

/// Which end is good, if the column after each of `columns` says its number in words, as Moodle's "1. Choice" does.
pub(super) fn direction_in_words(table: &Table, columns: &[usize]) -> Option<Values> {
    let explains = |&&column: &&usize| {
        let (own, next) = (&table.column(column).heading.text, column + 1);
        !own.is_empty()
            && table.has_column(next)
            && !columns.contains(&next)
            && table.column(next).heading.text.starts_with(own)
    };
    let cells = columns
        .iter()
        .take(MOST_EXPLAINED)
        .filter(explains)
        .flat_map(|&column| table.sampled_rows().map(move |row| (row, column)));
    let explained = |(row, column)| {
        Some((rank_in(table.sheet.cell(row, column + 1))?, table.sheet.cell(row, column).parse::<i64>().ok()?))
    };
    let by_rank: BTreeSet<(u32, i64)> = cells.filter_map(explained).collect();
    let numbers: Vec<i64> = by_rank.into_iter().map(|(_, number)| number).collect();
    let [rises, falls] =
        [i64::lt, i64::gt].map(|goes| numbers.len() > 1 && numbers.is_sorted_by(|&one, &other| goes(&one, &other)));
    rises.then_some(Values::Ranks).or(falls.then_some(Values::Scores))
}
