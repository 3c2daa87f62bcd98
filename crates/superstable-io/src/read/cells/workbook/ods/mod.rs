//! The sheets of an ods file. calamine is not used, since it adds the text of a cell's drawings to its value.

mod cell;
mod styles;

use std::ops::RangeInclusive;

use calamine::{Data, Dimensions};

use super::archive::Archive;
use super::filler::{Filler, check_cell_count};
use super::id_format::IdFormat;
use super::layout::Layout;
use super::refusals::{damaged, has_password};
use super::xml;
use super::xml::{Piece, Tag};
use crate::Problem;
use cell::Cell;
use styles::Styles;

/// Rows or columns, from 0. The file holds equal neighbours only once.
type Run = RangeInclusive<u32>;

/// A value in some columns of a row.
struct Values {
    columns: Run,
    value: Data,
    /// Whether neither the cell nor its row has a style.
    has_style_of_column: bool,
}

#[derive(Default)]
pub(super) struct Table {
    pub title: String,
    pub is_hidden: bool,
    pub layout: Layout,
    /// Those with any value.
    rows: Vec<(Run, Vec<Values>)>,
    /// The first column of each run, and the format of its ids.
    column_formats: Vec<(u32, Option<IdFormat>)>,
}

impl Table {
    pub fn fill(&self, filler: &mut Filler) -> Result<(), Problem> {
        // A few bytes can repeat a value over the whole sheet, so the cells are counted before any is made.
        let width = |cells: &[Values]| cells.last().map_or(0, |last| *last.columns.end() as usize + 1);
        let sizes = self.rows.iter().map(|(rows, cells)| rows.clone().count().saturating_mul(width(cells)));
        check_cell_count(sizes.fold(0, usize::saturating_add))?;
        for (rows, cells) in &self.rows {
            for row in rows.clone() {
                cells.iter().try_for_each(|values| self.fill_columns(row, values, filler))?;
            }
        }
        Ok(())
    }

    fn fill_columns(&self, row: u32, values: &Values, filler: &mut Filler) -> Result<(), Problem> {
        values.columns.clone().try_for_each(|column| {
            let format = values.has_style_of_column.then(|| self.column_format(column)).flatten();
            let id = format.and_then(|format| format.show(&values.value));
            filler.set((row, column), id.as_ref().unwrap_or(&values.value))
        })
    }

    fn column_format(&self, column: u32) -> Option<&IdFormat> {
        let next = self.column_formats.partition_point(|(first, _)| *first <= column);
        self.column_formats[next.checked_sub(1)?].1.as_ref()
    }
}

pub(super) fn tables(archive: &mut Archive) -> Result<Vec<Table>, Problem> {
    let mut is_encrypted = false;
    xml::each_tag(&archive.part("META-INF/manifest.xml")?, |tag| is_encrypted |= tag.name() == "encryption-data")?;
    if is_encrypted {
        return Err(has_password());
    }
    let (mut styles, mut tables) = (Styles::default(), Vec::new());
    xml::each_piece(&archive.part("styles.xml")?, |piece| styles.take(piece))?;
    let (mut open, mut is_spreadsheet) = (None::<Scan>, false);
    xml::each_piece(&archive.part("content.xml")?, |piece| match (&mut open, piece) {
        (Some(scan), Piece::End(_)) if scan.depth == 0 => tables.extend(open.take().map(|scan| scan.table)),
        (Some(scan), piece) => scan.take(piece, &styles),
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
    /// For the cells without a style of their own.
    row_style: Option<String>,
    values_in_row: Vec<Values>,
    /// The open cell, with its depth and its columns.
    cell: Option<(usize, Run, Cell)>,
}

impl Scan {
    /// `None` for a table without a name, which holds the data of a link and is no sheet.
    fn new(tag: &Tag, styles: &Styles) -> Option<Self> {
        let is_hidden = tag.attribute("style-name").is_some_and(|style| styles.hides_table(&style));
        Some(Self { table: Table { title: tag.attribute("name")?, is_hidden, ..Table::default() }, ..Self::default() })
    }

    fn take(&mut self, piece: Piece, styles: &Styles) {
        match (piece, &mut self.cell) {
            (Piece::Start(tag), _) => {
                self.depth += 1;
                if self.aside.is_none() && !self.open(&tag, styles) {
                    self.aside = Some(self.depth);
                }
            }
            (Piece::Text(text), Some((depth, _, cell))) if self.aside.is_none() && self.depth > *depth => {
                cell.add_text(text);
            }
            (Piece::Text(_), _) => {}
            (Piece::End(name), _) => {
                if self.aside.is_none() {
                    self.close(name, styles);
                }
                self.aside.take_if(|depth| *depth == self.depth);
                self.depth -= 1;
            }
        }
    }

    /// Returns whether the element's content is to be read.
    fn open(&mut self, tag: &Tag, styles: &Styles) -> bool {
        if let Some((_, _, cell)) = &mut self.cell {
            return cell.open(tag);
        }
        let is_hidden = || matches!(tag.attribute("visibility").as_deref(), Some("collapse" | "filter"));
        match tag.name() {
            "shapes" => return false,
            "table-column" => {
                let columns = advance(&mut self.columns_seen, tag.number("number-columns-repeated"));
                let format =
                    tag.attribute("default-cell-style-name").and_then(|style| styles.id_format(&style).cloned());
                self.table.column_formats.push((*columns.start(), format));
                self.table.layout.hidden_columns.extend(is_hidden().then_some(columns));
            }
            "table-row" => {
                let rows = advance(&mut self.rows_seen, tag.number("number-rows-repeated"));
                (self.row, self.cells_seen_in_row) = (*rows.start(), 0);
                self.row_style = tag.attribute("default-cell-style-name");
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

    fn close(&mut self, name: &str, styles: &Styles) {
        if let Some((_, columns, mut cell)) = self.cell.take_if(|(depth, ..)| *depth == self.depth) {
            self.table.layout.without_result.extend(cell.lacks_result().then_some((self.row, *columns.start())));
            let own_style = cell.style.take();
            let style = own_style.as_ref().or(self.row_style.as_ref());
            self.values_in_row.extend(cell.into_value().map(|value| {
                let id = style.and_then(|style| styles.id_format(style)?.show(&value));
                Values { columns, value: id.unwrap_or(value), has_style_of_column: style.is_none() }
            }));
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
