//! Whether words speak well or ill of a partner, and so whether low or high numbers are good.

use super::cues::{Cue, Senses};
use crate::Values;
use crate::read::nouns::words;

/// How much `text` wants a partner: above 0 for "keen", below for "not at all". `None` if it has no cue.
pub(in crate::read::table) fn warmth(text: &str) -> Option<i8> {
    let senses = words(text).iter().map(|word| Senses::of(word)).fold(Senses::of(text), Senses::and);
    let levels = [
        (Cue::Avoid, -6),
        (Cue::Not, -4),
        (Cue::Worst, -2),
        (Cue::Okay, 1),
        (Cue::Best, 7),
        (Cue::Great, 5),
        (Cue::Good, 3),
        (Cue::Yes, 3),
    ];
    // "Available, but not preferred" is no refusal.
    if text.contains(" but ") {
        return Some(1);
    }
    if ["cannot", "can't", "can’t", "unable"].iter().any(|word| text.to_lowercase().contains(word)) {
        return Some(-6);
    }
    let (cue, level) = levels.into_iter().find(|&(cue, _)| senses.has(cue))?;
    Some(match (cue, senses.has(Cue::Very)) {
        (_, false) => level,
        // "Not very keen" is milder than "not keen".
        (Cue::Not, true) => -1,
        (_, true) => level + level.signum(),
    })
}

/// What `heading` says of its numbers. A scale that it explains outranks its verb, as in
/// "Rate the labs (1 = first choice)".
pub(in crate::read::table) fn direction(heading: &str) -> Option<Values> {
    let words = words(heading);
    let has = |cue: Cue| words.iter().any(|word| Senses::of(word).has(cue));
    let explained = explained_ends(&words, heading.contains('='));
    if let Some(&first) = explained.first() {
        return explained.iter().all(|&other| other == first).then_some(first);
    }
    let is_comparative =
        |word: &String| ["best", "most", "highest", "higher", "high", "lower", "better"].contains(&&**word);
    if heading.contains('=') || has(Cue::Worst) || words.iter().any(is_comparative) {
        return None;
    }
    match (has(Cue::Rank), has(Cue::Score)) {
        (true, false) => Some(Values::Ranks),
        (false, true) => Some(Values::Scores),
        _ => None,
    }
}

/// What follows from each number that is given a meaning, as in "5 = love it" or "1 is best".
fn explained_ends(words: &[String], has_equals_sign: bool) -> Vec<Values> {
    const REACH: usize = 5;
    let meaning = |at: usize| {
        let number: u32 = words[at].parse().ok()?;
        let after = words[at + 1..].iter().take(REACH).take_while(|word| word.parse::<u32>().is_err());
        let after: Vec<&str> = after.map(String::as_str).collect();
        let is_defined = has_equals_sign || ["is", "being", "for", "means", "as"].contains(after.first()?);
        let is_first = after.iter().any(|word| ["first", "1st"].contains(word));
        let warmth = if is_first {
            7
        } else if after.contains(&"last") {
            -2
        } else {
            warmth(&after.join(" "))?
        };
        // The middle of a scale says nothing of its direction, and 0 often stands outside it.
        let is_end = is_defined && !(0..=1).contains(&warmth) && (number == 1 || number > 2);
        is_end.then_some(if (number == 1) == (warmth > 0) { Values::Ranks } else { Values::Scores })
    };
    (0..words.len()).filter_map(meaning).collect()
}
