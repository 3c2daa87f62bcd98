//! The question about a text that cannot be read as it stands.

use crate::printable::quoted;
use crate::{Choice, OwnAnswer, Question, Setting};

const MOST_NAMES: usize = 1000;
/// An answer repeats the whole text, so a longer one is not asked about.
pub(super) const LONGEST_TEXT: usize = 200;

/// The answer that `text` means `meant`, or nothing if that is empty.
pub(super) fn answer(text: &str, meant: &str, label: impl AsRef<str>, outcome: &str) -> Choice {
    Choice::new(label, vec![Setting::new("correct", format!("{}={meant}", text.trim()))], outcome)
}

/// Asks what `text` means. It may be any of `names`, besides the `answers`.
pub(super) fn question<'a>(
    text: &str,
    likely: Option<&str>,
    answers: Vec<Choice>,
    names: impl Iterator<Item = &'a str>,
) -> Question {
    let asked = match likely {
        Some(likely) => format!("Does {} mean {}?", quoted(text), quoted(likely)),
        None => format!("What does {} mean?", quoted(text)),
    };
    let names = names.take(MOST_NAMES).map(str::to_owned).collect();
    Question {
        own_answer: Some(OwnAnswer::Correction { text: text.trim().to_owned(), names }),
        ..Question::new(asked, answers)
    }
}
