//! What a reader or a writer has to tell the user.

use std::fmt;

/// A line or two on how an input was read, or on what was left out. It is safe to print.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    text: String,
    is_warning: bool,
}

impl Note {
    pub(crate) fn info(text: impl AsRef<str>) -> Self {
        Self { text: crate::printable(text.as_ref()).into_owned(), is_warning: false }
    }

    pub(crate) fn warning(text: impl AsRef<str>) -> Self {
        Self { is_warning: true, ..Self::info(text) }
    }

    /// Whether it points at a likely mistake in the input.
    pub fn is_warning(&self) -> bool {
        self.is_warning
    }
}

impl fmt::Display for Note {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}
