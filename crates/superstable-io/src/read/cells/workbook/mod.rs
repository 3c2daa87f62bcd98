//! Workbooks: xlsx, xlsm, xlsb, xls and ods. calamine gives the values of all but ods, and the modules here add
//! what it leaves out: hidden rows and columns, the formats of ids, and formulas that were never calculated.

mod archive;
mod areas;
mod binary;
mod filler;
mod id_format;
mod layout;
mod merged;
mod ods;
mod refusals;
mod xls;
mod xlsb;
mod xlsx;
mod xml;

use std::io::Cursor;
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{Data, Range, Reader, SheetType, SheetVisible, Style, Xls, Xlsb, Xlsx};

use super::sheet::Sheet;
use crate::Problem;
use crate::limits::MAX_UNPACKED_BYTES;
use crate::printable::{counted, listed};
use crate::read::findings::Findings;
use archive::Archive;
use filler::Filler;
use id_format::IdFormat;
use layout::Layout;
use refusals::damaged;

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

pub(in crate::read) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

/// The visible sheets that have any text. There is at least one.
pub(in crate::read) fn read_workbook(file: &str, bytes: &[u8], findings: &mut Findings) -> Result<Vec<Sheet>, Problem> {
    let mut book = Book { file, bytes, sheets: Vec::new(), room: MAX_UNPACKED_BYTES as usize, findings };
    // calamine trusts some of the lengths in the binary formats.
    catch_unwind(AssertUnwindSafe(|| book.read())).unwrap_or_else(|_| Err(damaged("its records are damaged")))?;
    if book.sheets.is_empty() {
        return Err(Problem::new("the workbook is empty").fix("check that it was saved"));
    }
    Ok(book.sheets)
}

/// A workbook that is being read.
struct Book<'a> {
    file: &'a str,
    bytes: &'a [u8],
    sheets: Vec<Sheet>,
    /// How much more text it may hold. Cells can share one long string.
    room: usize,
    findings: &'a mut Findings,
}

impl<'a> Book<'a> {
    fn read(&mut self) -> Result<(), Problem> {
        if self.bytes.starts_with(COMPOUND_FILE) {
            return self.read_xls();
        }
        match Archive::open(self.bytes)? {
            archive if archive.has("content.xml") => self.read_ods(archive),
            archive if archive.has("xl/workbook.bin") => self.read_xlsb(archive),
            archive => self.read_xlsx(archive),
        }
    }

    fn read_xlsx(&mut self, mut archive: Archive) -> Result<(), Problem> {
        let mut workbook = Xlsx::new(Cursor::new(self.bytes)).map_err(damaged)?;
        let index = xlsx::Index::read(&mut archive)?;
        for (_, title) in self.visible_sheets(&workbook) {
            // Cell by cell, so that one stray cell far away does not make a huge rectangle.
            let mut cells = workbook.worksheet_cells_reader(&title).map_err(damaged)?;
            let id_format = |style: &Style| IdFormat::of_code(&style.number_format.as_ref()?.format_code);
            let id_formats: Vec<_> = cells.styles().iter().map(id_format).collect();
            self.add_sheet(&title, &index.layout(&title, &mut archive)?, |filler| {
                while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
                    let value = cell.get_value().clone().into();
                    let id = id_formats.get(style).and_then(|format| format.as_ref()?.show(&value));
                    filler.set(cell.get_position(), &id.unwrap_or(value))?;
                }
                Ok(())
            })?;
        }
        Ok(())
    }

    fn read_xlsb(&mut self, mut archive: Archive) -> Result<(), Problem> {
        let mut workbook = Xlsb::new(Cursor::new(self.bytes)).map_err(damaged)?;
        let mut layouts = xlsb::layouts(&mut archive)?;
        for (index, title) in self.visible_sheets(&workbook) {
            let mut layout = layouts.get_mut(index).map(std::mem::take).unwrap_or_default();
            layout.merged = workbook.merge_cells_by_sheet_name(&title).map_err(damaged)?;
            let mut cells = workbook.worksheet_cells_reader(&title).map_err(damaged)?;
            self.add_sheet(&title, &layout, |filler| {
                while let Some(cell) = cells.next_cell().map_err(damaged)? {
                    let (position, value) = (cell.get_position(), cell.get_value().clone().into());
                    filler.set(position, &layout.id_at(position, &value).unwrap_or(value))?;
                }
                Ok(())
            })?;
        }
        Ok(())
    }

    fn read_xls(&mut self) -> Result<(), Problem> {
        let mut layouts = xls::layouts(self.bytes)?;
        let mut workbook = Xls::new(Cursor::new(self.bytes)).map_err(damaged)?;
        for (index, title) in self.visible_sheets(&workbook) {
            let mut layout = layouts.get_mut(index).map(std::mem::take).unwrap_or_default();
            layout.merged = workbook.merge_cells_by_sheet_name(&title).map_err(damaged)?;
            self.add_range(&title, &layout, &workbook.worksheet_range(&title).map_err(damaged)?)?;
        }
        Ok(())
    }

    fn read_ods(&mut self, mut archive: Archive) -> Result<(), Problem> {
        let (hidden, visible): (Vec<_>, Vec<_>) =
            ods::tables(&mut archive)?.into_iter().partition(|table| table.is_hidden);
        self.announce_hidden(hidden.iter().map(|table| &table.title).collect());
        visible
            .into_iter()
            .try_for_each(|table| self.add_sheet(&table.title, &table.layout, |filler| table.fill(filler)))
    }

    /// Their positions and titles. The hidden ones are announced.
    fn visible_sheets(&mut self, workbook: &impl Reader<Cursor<&'a [u8]>>) -> Vec<(usize, String)> {
        let sheets =
            workbook.sheets_metadata().iter().enumerate().filter(|(_, sheet)| sheet.typ == SheetType::WorkSheet);
        let (visible, hidden): (Vec<_>, Vec<_>) = sheets.partition(|(_, sheet)| sheet.visible == SheetVisible::Visible);
        self.announce_hidden(hidden.iter().map(|(_, sheet)| &sheet.name).collect());
        visible.into_iter().map(|(index, sheet)| (index, sheet.name.clone())).collect()
    }

    fn announce_hidden(&mut self, titles: Vec<&String>) {
        if !titles.is_empty() {
            let (count, titles) = (counted(titles.len(), "hidden sheet", "hidden sheets"), listed(titles));
            self.findings.note(format!("{}: left out {count}, {titles}; unhide one to use it", self.file));
        }
    }

    fn add_range(&mut self, title: &str, layout: &Layout, range: &Range<Data>) -> Result<(), Problem> {
        let (top, left) = range.start().unwrap_or((0, 0));
        self.add_sheet(title, layout, |filler| {
            range.used_cells().try_for_each(|(row, column, value)| {
                let position = (top + row as u32, left + column as u32);
                filler.set(position, layout.id_at(position, value).as_ref().unwrap_or(value))
            })
        })
    }

    fn add_sheet(
        &mut self,
        title: &str,
        layout: &Layout,
        fill: impl FnOnce(&mut Filler) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        let mut filler = Filler::new(Sheet::new(self.file, Some(title)), layout, &mut self.room);
        fill(&mut filler)?;
        let sheet = filler.finish(self.findings)?;
        if sheet.row_count() > 0 {
            layout.announce_hidden(&sheet, self.findings);
            self.sheets.push(merged::spread(sheet, &layout.merged, &mut self.room)?);
        }
        Ok(())
    }
}
