//! What the styles of an ods file say about its content.

use foldhash::HashSet;

use super::super::xml::Piece;

#[derive(Default)]
pub(super) struct Styles {
    /// The name of the style that is being read.
    open: String,
    of_hidden_tables: HashSet<String>,
}

impl Styles {
    pub fn take(&mut self, piece: Piece) {
        let Piece::Start(tag) = piece else { return };
        match tag.name() {
            "style" => self.open = tag.attribute("name").unwrap_or_default(),
            "table-properties" if tag.attribute("display").as_deref() == Some("false") => {
                self.of_hidden_tables.insert(std::mem::take(&mut self.open));
            }
            _ => {}
        }
    }

    pub fn hides_table(&self, style: &str) -> bool {
        self.of_hidden_tables.contains(style)
    }
}
