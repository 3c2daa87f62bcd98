//! The value of one ods cell: what its attributes state, or else the text of its own paragraphs.

use calamine::{CellErrorType, Data};

use super::super::xml::Tag;

/// A run of spaces is stored as its length, which must not be able to fill the memory.
const MOST_SPACES: u32 = 100;

#[derive(Default)]
pub(super) struct Cell {
    pub repeats: Option<u32>,
    pub rows_spanned: Option<u32>,
    pub columns_spanned: Option<u32>,
    pub style: Option<String>,
    stated: Option<Data>,
    has_formula: bool,
    has_type: bool,
    is_error: bool,
    /// `None` until a paragraph starts.
    text: Option<String>,
}

impl Cell {
    pub fn new(tag: &Tag) -> Self {
        let mut cell = Self::default();
        tag.each_attribute(|name, value| match name {
            "number-columns-repeated" => cell.repeats = value.parse().ok(),
            "number-rows-spanned" => cell.rows_spanned = value.parse().ok(),
            "number-columns-spanned" => cell.columns_spanned = value.parse().ok(),
            "style-name" => cell.style = Some(value.to_owned()),
            "formula" => cell.has_formula = true,
            // LibreOffice gives a second type, and only that one tells an error from text.
            "value-type" => (cell.has_type, cell.is_error) = (true, cell.is_error || value == "error"),
            _ if cell.stated.is_some() => {}
            "value" => cell.stated = value.parse().ok().map(Data::Float),
            "string-value" => cell.stated = Some(Data::String(value.to_owned())),
            "date-value" => cell.stated = Some(Data::DateTimeIso(value.to_owned())),
            "time-value" => cell.stated = Some(Data::DurationIso(value.to_owned())),
            "boolean-value" => cell.stated = Some(Data::Bool(value.eq_ignore_ascii_case("true"))),
            _ => {}
        });
        cell
    }

    /// Takes an element within the cell, and returns whether its content is the cell's own text.
    /// That of a comment, a text box or another drawing is not, nor is a footnote or a phonetic guide.
    pub fn open(&mut self, tag: &Tag) -> bool {
        match tag.name() {
            _ if tag.prefix() != Some("text") => return false,
            "note" | "ruby-text" => return false,
            "p" | "h" if self.text.is_none() => self.text = Some(String::new()),
            "p" | "h" | "line-break" => self.add_text("\n"),
            "tab" => self.add_text("\t"),
            "s" => self.add_text(&" ".repeat(tag.number("c").unwrap_or(1).min(MOST_SPACES) as usize)),
            _ => {}
        }
        true
    }

    pub fn add_text(&mut self, more: &str) {
        if let Some(text) = self.text.as_mut().filter(|_| self.stated.is_none() || self.is_error) {
            text.push_str(more);
        }
    }

    /// A result that is empty text has a paragraph, but no type.
    pub fn lacks_result(&self) -> bool {
        self.has_formula && !self.has_type && self.text.is_none()
    }

    pub fn into_value(self) -> Option<Data> {
        let text = self.text.filter(|text| !text.trim_start().is_empty());
        if self.is_error {
            let text = text.or_else(|| self.stated.map(|stated| stated.to_string()));
            return text.map(|text| Data::Error(CellErrorType::Other(text)));
        }
        self.stated.or(text.map(Data::String))
    }
}
