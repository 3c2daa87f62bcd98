//! What a reader or a writer has to tell the user.

use std::fmt;

use crate::Spelling;
use crate::setting::spell;

/// A line or two on how an input was read, or on what was left out. It is safe to print.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    /// With every spelling of the settings that it names.
    text: String,
    spelling: Spelling,
    is_warning: bool,
}

impl Note {
    /// A remark. A [`Setting`](crate::Setting) may be interpolated in it.
    pub fn info(text: impl AsRef<str>) -> Self {
        Self { text: text.as_ref().to_owned(), spelling: Spelling::Flags, is_warning: false }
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
}

impl fmt::Display for Note {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&spell(&self.text, self.spelling))
    }
}
