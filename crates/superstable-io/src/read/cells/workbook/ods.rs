//! The layouts of the sheets in an ods file.

use std::ops::RangeInclusive;

use calamine::Dimensions;
use foldhash::HashMap;

use super::layout::{Layout, Position};
use super::xml::{self, Piece, Tag};
use crate::Problem;

/// By the sheet's title.
pub(super) fn layouts(content: &[u8]) -> Result<HashMap<String, Layout>, Problem> {
    let (mut layouts, mut scan) = (HashMap::default(), Scan::default());
    xml::each_piece(content, |piece| match piece {
        Piece::Start(tag) => scan.open(&tag),
        Piece::End("table-cell") => scan.layout.without_result.extend(scan.bare_formula.take()),
        Piece::End("table") => {
            let Scan { title, layout, .. } = std::mem::take(&mut scan);
            layouts.insert(title, layout);
        }
        _ => {}
    })?;
    Ok(layouts)
}

#[derive(Default)]
struct Scan {
    title: String,
    layout: Layout,
    row: u32,
    rows_seen: u32,
    columns_seen: u32,
    cells_seen_in_row: u32,
    /// The open cell, if it has a formula and so far no result.
    bare_formula: Option<Position>,
}

impl Scan {
    fn open(&mut self, tag: &Tag) {
        let is_hidden = || matches!(tag.attribute("visibility").as_deref(), Some("collapse" | "filter"));
        match tag.name() {
            "table" => self.title = tag.attribute("name").unwrap_or_default(),
            "table-column" => {
                let columns = advance(&mut self.columns_seen, tag.number("number-columns-repeated"));
                self.layout.hidden_columns.extend(is_hidden().then_some(columns));
            }
            "table-row" => {
                let rows = advance(&mut self.rows_seen, tag.number("number-rows-repeated"));
                (self.row, self.cells_seen_in_row) = (*rows.start(), 0);
                self.layout.hidden_rows.extend(is_hidden().then_some(rows));
            }
            "table-cell" | "covered-table-cell" => self.open_cell(tag),
            // A result that is empty text has a paragraph, but no type.
            "p" => self.bare_formula = None,
            _ => {}
        }
    }

    fn open_cell(&mut self, tag: &Tag) {
        let start = (self.row, *advance(&mut self.cells_seen_in_row, tag.number("number-columns-repeated")).start());
        let last = |mut first: u32, span| *advance(&mut first, tag.number(span)).end();
        let end = (last(start.0, "number-rows-spanned"), last(start.1, "number-columns-spanned"));
        if end != start {
            self.layout.merged.push(Dimensions { start, end });
        }
        self.bare_formula =
            (tag.attribute("formula").is_some() && tag.attribute("value-type").is_none()).then_some(start);
    }
}

/// The next `count` positions, or the next one.
fn advance(seen: &mut u32, count: Option<u32>) -> RangeInclusive<u32> {
    let first = *seen;
    *seen = first.saturating_add(count.unwrap_or(1).max(1));
    first..=*seen - 1
}
