//! xlsx and ods workbooks.

use std::io::{self, Cursor, Read};

use calamine::{Data, Ods, Reader, SheetType, SheetVisible, Xlsx};

use super::Sheet;
use crate::Problem;
use crate::limits::{MAX_SHEET_CELLS, MAX_UNPACKED_BYTES};

/// The visible sheets that have any text. There is at least one.
pub(in crate::read) fn read_workbook(file: &str, bytes: &[u8]) -> Result<Vec<Sheet>, Problem> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_unpacked_size(&mut archive)?;
    let mut sheets = Vec::new();
    let mut room = MAX_UNPACKED_BYTES as usize;
    if archive.index_for_name("content.xml").is_some() {
        let mut workbook = Ods::new(Cursor::new(bytes)).map_err(damaged)?;
        for title in visible_sheets(&workbook) {
            let mut filler = Filler { sheet: Sheet::new(file, Some(&title)), row: 0, room: &mut room };
            let range = workbook.worksheet_range(&title).map_err(damaged)?;
            let (top, left) = range.start().unwrap_or((0, 0));
            for (row, column, value) in range.used_cells() {
                filler.set(top as usize + row, left as usize + column, value)?;
            }
            sheets.extend(filler.finish());
        }
    } else {
        let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
        for title in visible_sheets(&workbook) {
            let mut filler = Filler { sheet: Sheet::new(file, Some(&title)), row: 0, room: &mut room };
            // Cell by cell, so that one stray cell far away does not make a huge rectangle.
            let mut cells = workbook.worksheet_cells_reader(&title).map_err(damaged)?;
            while let Some(cell) = cells.next_cell().map_err(damaged)? {
                let (row, column) = cell.get_position();
                filler.set(row as usize, column as usize, &cell.get_value().clone().into())?;
            }
            sheets.extend(filler.finish());
        }
    }
    if sheets.is_empty() {
        Err(Problem::new("the workbook is empty").fix("check that it was saved"))
    } else {
        Ok(sheets)
    }
}

fn damaged(error: impl std::fmt::Display) -> Problem {
    Problem::new(format!("this cannot be read as a workbook ({error})")).fix("save it again as xlsx, ods or CSV")
}

fn too_large(what: String) -> Problem {
    Problem::new(format!("the workbook is past the limit of {what}")).fix("save its sheets as CSV")
}

/// An archive's own account of its size may be false, so this also unpacks it.
fn check_unpacked_size(archive: &mut zip::ZipArchive<Cursor<&[u8]>>) -> Result<(), Problem> {
    let refusal = || too_large(format!("{} GiB unpacked", MAX_UNPACKED_BYTES >> 30));
    let mut room = MAX_UNPACKED_BYTES;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        if part.size() > room {
            return Err(refusal());
        }
        let mut part = part.take(room + 1);
        room = room.checked_sub(io::copy(&mut part, &mut io::sink()).map_err(damaged)?).ok_or_else(refusal)?;
    }
    Ok(())
}

fn visible_sheets<'a>(workbook: &impl Reader<Cursor<&'a [u8]>>) -> Vec<String> {
    let sheets = workbook.sheets_metadata().iter();
    let visible = sheets.filter(|sheet| sheet.visible == SheetVisible::Visible && sheet.typ == SheetType::WorkSheet);
    visible.map(|sheet| sheet.name.clone()).collect()
}

struct Filler<'a> {
    sheet: Sheet,
    row: usize,
    /// How much more text the workbook may hold. Cells can share one long string.
    room: &'a mut usize,
}

impl Filler<'_> {
    fn set(&mut self, row: usize, column: usize, value: &Data) -> Result<(), Problem> {
        if row != self.row {
            self.sheet.finish_row(std::mem::replace(&mut self.row, row) + 1);
        }
        let (cells, length) = (self.sheet.cell_count(), self.sheet.text_length());
        if cells + column > MAX_SHEET_CELLS {
            return Err(too_large(format!("{MAX_SHEET_CELLS} cells a sheet")));
        }
        match value {
            Data::String(text) => self.sheet.set(column, text),
            Data::DateTime(moment) => {
                let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
                let time = Some(format!(" {hour:02}:{minute:02}:{second:02}")).filter(|time| time != " 00:00:00");
                self.sheet.set(column, &format!("{year}-{month:02}-{day:02}{}", time.unwrap_or_default()));
            }
            other => self.sheet.set(column, &other.to_string()),
        }
        let used = self.sheet.text_length() - length + self.sheet.cell_count() - cells;
        let refusal = || too_large(format!("{} GiB of text", MAX_UNPACKED_BYTES >> 30));
        *self.room = self.room.checked_sub(used).ok_or_else(refusal)?;
        Ok(())
    }

    fn finish(mut self) -> Option<Sheet> {
        self.sheet.finish_row(self.row + 1);
        (self.sheet.row_count() > 0).then_some(self.sheet)
    }
}
