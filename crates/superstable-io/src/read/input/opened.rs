//! An opened file, by its format.

use crate::read::cells::{Sheet, Text};
use crate::read::document::Syntax;

/// An opened file.
pub(in crate::read) enum Input {
    /// JSON or YAML.
    Document(Text, Syntax),
    /// With whether the right side has capacities, if that was said.
    Glasgow(Text, Option<bool>),
    GraphMatching(Text),
    /// One side's lists as lines of text: named lists, or PrefLib's orders.
    NamedLists(Text),
    /// CSV with one row an agent, exactly as it is written, which is read without making a sheet.
    AgentRows(Text),
    /// One sheet or more.
    Sheets(Vec<Sheet>),
}

impl Input {
    /// None, unless it is a table.
    pub fn sheets(&self) -> &[Sheet] {
        if let Self::Sheets(sheets) = self { sheets } else { &[] }
    }

    pub fn name(&self) -> &str {
        match (self, self.text()) {
            (Self::Sheets(sheets), _) => &sheets[0].file,
            (_, text) => text.map_or("", |text| &text.name),
        }
    }

    pub(super) fn text(&self) -> Option<&Text> {
        match self {
            Self::Document(text, _)
            | Self::Glasgow(text, _)
            | Self::GraphMatching(text)
            | Self::NamedLists(text)
            | Self::AgentRows(text) => Some(text),
            Self::Sheets(_) => None,
        }
    }
}
