//! What the styles of an ods file say about its content: which tables are hidden, and which numbers are ids.

use foldhash::{HashMap, HashSet};

use super::super::id_format::{IdFormat, LONGEST};
use super::super::xml::{Piece, Tag};

#[derive(Default)]
pub(super) struct Styles {
    /// The name of the style that is being read.
    open: String,
    open_format: Option<Format>,
    of_hidden_tables: HashSet<String>,
    /// By the name of a number style. `None` for one that shows no id.
    formats: HashMap<String, Option<IdFormat>>,
    /// By the name of a cell style, its number style, or else the cell style that it inherits from.
    sources: HashMap<String, String>,
}

impl Styles {
    pub fn take(&mut self, piece: Piece) {
        match (piece, &mut self.open_format) {
            (Piece::End("number-style"), format) => {
                let format = format.take().and_then(Format::finish);
                self.formats.insert(std::mem::take(&mut self.open), format);
            }
            (Piece::Start(tag), Some(_)) if tag.name() == "map" => self.take_condition(&tag),
            (piece, Some(format)) => format.take(piece),
            (Piece::Start(tag), None) => self.open(&tag),
            _ => {}
        }
    }

    fn open(&mut self, tag: &Tag) {
        match tag.name() {
            "style" | "number-style" => {
                self.open = tag.attribute("name").unwrap_or_default();
                self.open_format = (tag.name() == "number-style").then(Format::default);
                if tag.attribute("family").as_deref() == Some("table-cell") {
                    let source = tag.attribute("data-style-name").or_else(|| tag.attribute("parent-style-name"));
                    self.sources.extend(source.map(|source| (self.open.clone(), source)));
                }
            }
            "table-properties" if tag.attribute("display").as_deref() == Some("false") => {
                self.of_hidden_tables.insert(std::mem::take(&mut self.open));
            }
            _ => {}
        }
    }

    /// A format in sections has a style for each, and only that of the positive numbers matters.
    fn take_condition(&mut self, tag: &Tag) {
        let is_positive = matches!(tag.attribute("condition").as_deref(), Some("value()>=0" | "value()>0"));
        let format =
            tag.attribute("apply-style-name").filter(|_| is_positive).and_then(|name| self.formats.get(&name)?.clone());
        if let Some(open) = &mut self.open_format {
            open.first_section.get_or_insert(format);
        }
    }

    pub fn hides_table(&self, style: &str) -> bool {
        self.of_hidden_tables.contains(style)
    }

    pub fn id_format(&self, cell_style: &str) -> Option<&IdFormat> {
        /// In a damaged file, styles may inherit from each other in a circle.
        const MOST_STEPS: usize = 16;
        let sources = std::iter::successors(self.sources.get(cell_style), |style| self.sources.get(*style));
        sources.take(MOST_STEPS).find_map(|source| self.formats.get(source))?.as_ref()
    }
}

/// A number style that is being read.
#[derive(Default)]
struct Format {
    /// Its text, with a 0 for each digit.
    pattern: String,
    /// Where in `pattern` the text that is being read goes.
    cursor: Option<usize>,
    /// Whether it has decimals, a thousands separator or anything else that an id has not.
    is_quantity: bool,
    first_section: Option<Option<IdFormat>>,
}

impl Format {
    fn take(&mut self, piece: Piece) {
        match (piece, self.cursor) {
            _ if self.is_quantity || self.pattern.len() > LONGEST => {}
            (Piece::Start(tag), _) => self.open(&tag),
            (Piece::Text(text), Some(at)) => {
                self.is_quantity = text.contains(char::is_numeric);
                self.pattern.insert_str(at, text);
                self.cursor = Some(at + text.len());
            }
            _ => self.cursor = None,
        }
    }

    fn open(&mut self, tag: &Tag) {
        self.cursor = None;
        match tag.name() {
            "number" => {
                let has_decimals = tag.number("decimal-places").is_some_and(|places| places > 0);
                self.is_quantity = has_decimals || tag.is_set("grouping") || tag.attribute("display-factor").is_some();
                self.pattern += &"0".repeat((tag.number("min-integer-digits").unwrap_or(0) as usize).min(LONGEST + 1));
            }
            "text" => self.cursor = Some(self.pattern.len()),
            "embedded-text" => {
                let digits_after = tag.number("position").and_then(|count| count.checked_sub(1));
                self.cursor =
                    digits_after.and_then(|count| Some(self.pattern.rmatch_indices('0').nth(count as usize)?.0));
                self.is_quantity = self.cursor.is_none();
            }
            "scientific-number" | "fraction" => self.is_quantity = true,
            _ => {}
        }
    }

    fn finish(self) -> Option<IdFormat> {
        self.first_section.unwrap_or_else(|| IdFormat::new(&self.pattern).filter(|_| !self.is_quantity))
    }
}
