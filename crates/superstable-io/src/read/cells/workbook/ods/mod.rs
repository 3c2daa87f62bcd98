//! The sheets of an ods file. calamine is not used, since it adds the text of a cell's drawings to its value.

mod cell;
mod styles;

use std::ops::RangeInclusive;

use calamine::{Data, Dimensions};

use super::archive::Archive;
use super::filler::{Filler, check_cell_count};
use super::layout::Layout;
use super::xml::{self, Piece, Tag};
use super::{damaged, has_password};
use crate::Problem;
use cell::Cell;
use styles::Styles;

/// Rows or columns, from 0. The file holds equal neighbours only once.
type Run = RangeInclusive<u32>;

#[derive(Default)]
pub(super) struct Table {
    pub title: String,
    pub is_hidden: bool,
    pub layout: Layout,
    /// Those with any value.
    rows: Vec<(Run, Vec<(Run, Data)>)>,
}

impl Table {
    pub fn fill(&self, filler: &mut Filler) -> Result<(), Problem> {
        // A few bytes can repeat a value over the whole sheet, so the cells are counted before any is made.
        let width = |cells: &[(Run, Data)]| cells.last().map_or(0, |(columns, _)| *columns.end() as usize + 1);
        let sizes = self.rows.iter().map(|(rows, cells)| rows.clone().count().saturating_mul(width(cells)));
        check_cell_count(sizes.fold(0, usize::saturating_add))?;
        for (rows, cells) in &self.rows {
            for row in rows.clone() {
                for (columns, value) in cells {
                    columns.clone().try_for_each(|column| filler.set((row, column), value))?;
                }
            }
        }
        Ok(())
    }
}

pub(super) fn tables(archive: &mut Archive) -> Result<Vec<Table>, Problem> {
    let mut is_encrypted = false;
    xml::each_tag(&archive.part("META-INF/manifest.xml")?, |tag| is_encrypted |= tag.name() == "encryption-data")?;
    if is_encrypted {
        return Err(has_password());
    }
    let (mut styles, mut tables) = (Styles::default(), Vec::new());
    let (mut open, mut is_spreadsheet) = (None::<Scan>, false);
    xml::each_piece(&archive.part("content.xml")?, |piece| match (&mut open, piece) {
        (Some(scan), Piece::End(_)) if scan.depth == 0 => tables.extend(open.take().map(|scan| scan.table)),
        (Some(scan), piece) => scan.take(piece),
        (None, Piece::Start(tag)) if tag.name() == "spreadsheet" => is_spreadsheet = true,
        (None, Piece::Start(tag)) if tag.name() == "table" => open = Scan::new(&tag, &styles),
        (None, piece) => styles.take(piece),
    })?;
    match open {
        _ if !is_spreadsheet => Err(damaged("it is another kind of document")),
        Some(_) => Err(damaged("a sheet is cut short")),
        None => Ok(tables),
    }
}

/// A table that is being read.
#[derive(Default)]
struct Scan {
    table: Table,
    /// How many elements are open within the table.
    depth: usize,
    /// The depth of the open element whose content belongs to no cell's value.
    aside: Option<usize>,
    rows_seen: u32,
    columns_seen: u32,
    cells_seen_in_row: u32,
    row: u32,
    values_in_row: Vec<(Run, Data)>,
    /// The open cell, with its depth and its columns.
    cell: Option<(usize, Run, Cell)>,
}

impl Scan {
    /// `None` for a table without a name, which holds the data of a link and is no sheet.
    fn new(tag: &Tag, styles: &Styles) -> Option<Self> {
        let is_hidden = tag.attribute("style-name").is_some_and(|style| styles.hides_table(&style));
        Some(Self { table: Table { title: tag.attribute("name")?, is_hidden, ..Table::default() }, ..Self::default() })
    }

    fn take(&mut self, piece: Piece) {
        match (piece, &mut self.cell) {
            (Piece::Start(tag), _) => {
                self.depth += 1;
                if self.aside.is_none() && !self.open(&tag) {
                    self.aside = Some(self.depth);
                }
            }
            (Piece::Text(text), Some((depth, _, cell))) if self.aside.is_none() && self.depth > *depth => {
                cell.add_text(text);
            }
            (Piece::Text(_), _) => {}
            (Piece::End(name), _) => {
                if self.aside.is_none() {
                    self.close(name);
                }
                self.aside.take_if(|depth| *depth == self.depth);
                self.depth -= 1;
            }
        }
    }

    /// Returns whether the element's content is to be read.
    fn open(&mut self, tag: &Tag) -> bool {
        if let Some((_, _, cell)) = &mut self.cell {
            return cell.open(tag);
        }
        let is_hidden = || matches!(tag.attribute("visibility").as_deref(), Some("collapse" | "filter"));
        match tag.name() {
            "shapes" => return false,
            "table-column" => {
                let columns = advance(&mut self.columns_seen, tag.number("number-columns-repeated"));
                self.table.layout.hidden_columns.extend(is_hidden().then_some(columns));
            }
            "table-row" => {
                let rows = advance(&mut self.rows_seen, tag.number("number-rows-repeated"));
                (self.row, self.cells_seen_in_row) = (*rows.start(), 0);
                self.table.layout.hidden_rows.extend(is_hidden().then_some(rows));
            }
            "table-cell" | "covered-table-cell" => self.open_cell(tag),
            _ => {}
        }
        true
    }

    fn open_cell(&mut self, tag: &Tag) {
        let cell = Cell::new(tag);
        let columns = advance(&mut self.cells_seen_in_row, cell.repeats);
        let start = (self.row, *columns.start());
        let last = |mut first: u32, span| *advance(&mut first, span).end();
        let end = (last(start.0, cell.rows_spanned), last(start.1, cell.columns_spanned));
        if end != start {
            self.table.layout.merged.push(Dimensions { start, end });
        }
        self.cell = Some((self.depth, columns, cell));
    }

    fn close(&mut self, name: &str) {
        if let Some((_, columns, cell)) = self.cell.take_if(|(depth, ..)| *depth == self.depth) {
            self.table.layout.without_result.extend(cell.lacks_result().then_some((self.row, *columns.start())));
            self.values_in_row.extend(cell.into_value().map(|value| (columns, value)));
        } else if name == "table-row" && !self.values_in_row.is_empty() {
            let rows = self.row..=self.rows_seen.saturating_sub(1);
            self.table.rows.push((rows, std::mem::take(&mut self.values_in_row)));
        }
    }
}

/// The next `count` positions, or the next one.
fn advance(seen: &mut u32, count: Option<u32>) -> Run {
    let first = *seen;
    *seen = first.saturating_add(count.unwrap_or(1).max(1));
    first..=*seen - 1
}
