//! What a reader or a writer has to tell the user.

use std::fmt;

use crate::setting::{phrase, spell};
use crate::{Choice, Doubt, LedgerEntry, Setting, Spelling};

/// A line or two on how an input was read, or on what was left out. It is safe to print.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    /// With every spelling of the settings that it names.
    text: String,
    spelling: Spelling,
    is_warning: bool,
    data: Option<Box<Data>>,
}

/// What a note says, for programs.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Data {
    Remedy(Choice),
    Doubt(Doubt),
    Entry(LedgerEntry),
}

impl Note {
    /// A remark. A [`Setting`](crate::Setting) may be interpolated in it.
    pub fn info(text: impl AsRef<str>) -> Self {
        Self { text: text.as_ref().to_owned(), spelling: Spelling::Flags, is_warning: false, data: None }
    }

    /// A remark that points at a likely mistake.
    pub fn warning(text: impl AsRef<str>) -> Self {
        Self { is_warning: true, ..Self::info(text) }
    }

    /// The same note, naming settings in this way.
    #[must_use]
    pub fn spelled(self, spelling: Spelling) -> Self {
        Self { spelling, ..self }
    }

    /// Whether it points at a likely mistake in the input.
    pub fn is_warning(&self) -> bool {
        self.is_warning
    }

    /// The settings that the note suggests, if it suggests any, for a page to offer as a button.
    ///
    /// ```
    /// use superstable_io::{Note, ReadOptions, Source, read_market};
    ///
    /// let form = Source::bytes("form.csv", "Student,Mark,First choice\nAna,71,Optics\nBen,64,Optics\n");
    /// let notes = read_market(&[form], &ReadOptions::default())?.notes;
    /// assert_eq!(notes.iter().find_map(Note::remedy).unwrap().settings[0].name, "priority");
    /// # Ok::<(), superstable_io::ReadError>(())
    /// ```
    pub fn remedy(&self) -> Option<&Choice> {
        match self.data.as_deref()? {
            Data::Remedy(remedy) => Some(remedy),
            Data::Doubt(Doubt { question, .. }) => question.options.first(),
            Data::Entry(_) => None,
        }
    }

    /// The doubt that the note warns of, if it does.
    pub fn doubt(&self) -> Option<&Doubt> {
        if let Data::Doubt(doubt) = self.data.as_deref()? { Some(doubt) } else { None }
    }

    /// The sheet that the note accounts for, if it does.
    pub fn ledger_entry(&self) -> Option<&LedgerEntry> {
        if let Data::Entry(entry) = self.data.as_deref()? { Some(entry) } else { None }
    }

    /// Says what was `seen`, and to those who type commands, each way to settle it.
    pub(crate) fn of_doubt(seen: &str, doubt: Doubt) -> Self {
        let way = |choice: &Choice| {
            let settings: Vec<String> = choice.settings.iter().map(Setting::to_string).collect();
            format!("{} ({})", settings.join(" "), choice.label)
        };
        let ways: Vec<String> = doubt.question.options.iter().map(way).collect();
        let text = seen.to_owned() + &phrase(&format!("; to settle it, add {}", ways.join(", or ")), "");
        Self::warning_of(&text, doubt)
    }

    /// For the bindings, which keep a market's doubts and ledger as JSON.
    #[doc(hidden)]
    pub fn warning_of(text: &str, doubt: Doubt) -> Self {
        Self { data: Some(Box::new(Data::Doubt(doubt))), ..Self::warning(text) }
    }

    #[doc(hidden)]
    pub fn of_entry(entry: LedgerEntry) -> Self {
        Self { data: Some(Box::new(Data::Entry(entry.clone()))), ..Self::info(entry.text) }
    }

    /// Adds what to do on a `condition`. A page shows `label` on a button in place of the settings.
    pub(crate) fn suggesting(self, condition: &str, label: &str, settings: impl IntoIterator<Item = Setting>) -> Self {
        let settings: Vec<Setting> = settings.into_iter().collect();
        let named: Vec<String> = settings.iter().map(Setting::to_string).collect();
        let ending = phrase(&format!("; {condition}, add {}", named.join(" and ")), "");
        Self { text: self.text + &ending, data: Some(Box::new(Data::Remedy(Choice::new(label, settings, "")))), ..self }
    }
}

impl fmt::Display for Note {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&spell(&self.text, self.spelling))
    }
}
