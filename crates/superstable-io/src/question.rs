//! What a reader asks when a file has rival readings.

use serde::{Deserialize, Serialize, Serializer};
use serde_json::json;

use crate::setting::spell;
use crate::{Setting, Spelling};

/// Something that only the user can settle, with the ways to settle it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    /// What is unclear.
    pub text: String,
    /// The possible answers, the likeliest first.
    pub options: Vec<Choice>,
    /// How to give another answer, where the options cannot list them all.
    pub own_answer: Option<OwnAnswer>,
}

/// An answer to a [`Question`] that the user makes up.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum OwnAnswer {
    /// What `text` means, for the setting `correct`.
    #[non_exhaustive]
    Correction {
        /// As it stands in the file.
        text: String,
        /// The first thousand of the names that it could mean. None if it should be a number.
        names: Vec<String>,
    },
    /// An order of `words`, for the settings `scale` and `scale_unacceptable`.
    #[non_exhaustive]
    Order {
        /// In their likeliest order.
        words: Vec<String>,
    },
}

/// One answer to a [`Question`]. It is serialised with `args` beside its settings.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[non_exhaustive]
pub struct Choice {
    /// The answer in plain words, fit for a button.
    pub label: String,
    /// The settings that give this answer, to be applied after those already given.
    pub settings: Vec<Setting>,
    /// What came of trying it, such as "118 pupils, 12 workshops, 130 seats".
    pub outcome: String,
}

impl Question {
    /// A question with these answers.
    pub fn new(text: impl AsRef<str>, options: Vec<Choice>) -> Self {
        Self { text: spell(text.as_ref(), Spelling::Labels), options, own_answer: None }
    }
}

impl Choice {
    /// An answer that `settings` give.
    pub fn new(label: impl AsRef<str>, settings: Vec<Setting>, outcome: impl AsRef<str>) -> Self {
        let [label, outcome] = [label.as_ref(), outcome.as_ref()].map(|text| spell(text, Spelling::Labels));
        Self { label, settings, outcome }
    }

    /// One line: what to type, what it means, and what comes of it.
    pub fn spelled(&self, spelling: Spelling) -> String {
        let separator = if spelling == Spelling::Flags { " " } else { ", " };
        let settings: Vec<String> = self.settings.iter().map(|setting| setting.spelled(spelling)).collect();
        let outcome = if self.outcome.is_empty() { String::new() } else { format!(" ({})", self.outcome) };
        crate::printable(&format!("{}: {}{outcome}", settings.join(separator), self.label)).into_owned()
    }
}

impl Serialize for Choice {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { label, settings, outcome } = self;
        let args: Vec<String> = settings.iter().flat_map(Setting::args).collect();
        json!({"label": label, "args": args, "settings": settings, "outcome": outcome}).serialize(serializer)
    }
}
