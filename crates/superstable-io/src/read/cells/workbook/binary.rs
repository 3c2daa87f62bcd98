//! The hidden rows and columns of xls and xlsb workbooks, which are streams of typed records.
//! The numbers are those of Microsoft's specifications [MS-XLS] and [MS-XLSB].

use std::io::{Cursor, Read};

use super::archive::Archive;
use super::layout::Layout;
use super::{damaged, has_password};
use crate::Problem;

/// A layout for each sheet, in the workbook's order.
pub(super) fn xls_layouts(bytes: &[u8]) -> Result<Vec<Layout>, Problem> {
    const SHEET: u32 = 0x85;
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if file.exists("EncryptedPackage") {
        return Err(has_password());
    }
    let name = if file.exists("Workbook") { "Workbook" } else { "Book" };
    let mut stream = Vec::new();
    file.open_stream(name).map_err(damaged)?.take(bytes.len() as u64).read_to_end(&mut stream).map_err(damaged)?;
    let sheets = xls_records(&stream).filter(|&(kind, _)| kind == SHEET);
    let records_of = |sheet: &[u8]| stream.get(number(sheet, 0, 4)? as usize..);
    sheets.map(|(_, sheet)| xls_layout(records_of(sheet).unwrap_or_default())).collect()
}

/// This also refuses the damage on which calamine would panic, or allocate without bound.
fn xls_layout(records: &[u8]) -> Result<Layout, Problem> {
    const CELLS: [u32; 8] = [0x06, 0xbd, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x27e];
    const MERGED: u32 = 0xe5;
    const ROW: u32 = 0x208;
    const COLUMNS: u32 = 0x7d;
    let mut layout = Layout::default();
    for (kind, data) in xls_records(records) {
        match (kind, number(data, 0, 2), number(data, 2, 2)) {
            (ROW, Some(row), _) if has_bit(data, 12, 5) => layout.hidden_rows.push(row..=row),
            (COLUMNS, Some(first), Some(last)) if has_bit(data, 8, 0) => layout.hidden_columns.push(first..=last),
            (MERGED, count, _) if count.is_none_or(|count| data.len() < 2 + 8 * count as usize) => {
                return Err(damaged("its list of merged cells is cut short"));
            }
            (_, _, Some(256..)) if CELLS.contains(&kind) => return Err(damaged("a cell is past the last column")),
            _ => {}
        }
    }
    Ok(layout)
}

/// The records up to the end of a sheet, or of the workbook's own part.
fn xls_records(mut stream: &[u8]) -> impl Iterator<Item = (u32, &[u8])> {
    const END: u32 = 0x0a;
    std::iter::from_fn(move || {
        let (kind, length) = (number(stream, 0, 2).filter(|&kind| kind != END)?, number(stream, 2, 2)?);
        Some((kind, &stream.split_off(..4 + length as usize)?[4..]))
    })
}

/// A layout for each sheet, in the workbook's order.
pub(super) fn xlsb_layouts(archive: &mut Archive) -> Result<Vec<Layout>, Problem> {
    const SHEET: u32 = 156;
    let (parts, workbook) = (archive.relationships("workbook.bin")?, archive.part("xl/workbook.bin")?);
    let part_of = |sheet: &[u8]| {
        let id = sheet.get(12..)?.get(..(number(sheet, 8, 4)? as usize).checked_mul(2)?)?;
        parts.get(&*encoding_rs::UTF_16LE.decode_without_bom_handling(id).0)
    };
    let names = xlsb_records(&workbook).filter(|&(kind, _)| kind == SHEET).filter_map(|(_, sheet)| part_of(sheet));
    names.map(|name| Ok(xlsb_layout(&archive.part(name)?))).collect()
}

fn xlsb_layout(records: &[u8]) -> Layout {
    const ROW: u32 = 0;
    const COLUMNS: u32 = 60;
    let mut layout = Layout::default();
    for (kind, data) in xlsb_records(records) {
        match (kind, number(data, 0, 4), number(data, 4, 4)) {
            (ROW, Some(row), _) if has_bit(data, 11, 4) => layout.hidden_rows.push(row..=row),
            (COLUMNS, Some(first), Some(last)) if has_bit(data, 16, 0) => layout.hidden_columns.push(first..=last),
            _ => {}
        }
    }
    layout
}

fn xlsb_records(mut stream: &[u8]) -> impl Iterator<Item = (u32, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, length) = (take_varint(&mut stream)?, take_varint(&mut stream)?);
        Some((kind, stream.split_off(..length as usize)?))
    })
}

/// Up to four bytes of seven bits each, the lowest first. The top bit says that another follows.
fn take_varint(stream: &mut &[u8]) -> Option<u32> {
    let length = stream.iter().take(4).position(|byte| byte & 0x80 == 0)? + 1;
    Some(stream.split_off(..length)?.iter().rev().fold(0, |number, byte| number << 7 | u32::from(byte & 0x7f)))
}

fn number(data: &[u8], at: usize, length: usize) -> Option<u32> {
    Some(data.get(at..at + length)?.iter().rev().fold(0, |number, &byte| number << 8 | u32::from(byte)))
}

fn has_bit(data: &[u8], byte: usize, bit: u32) -> bool {
    data.get(byte).is_some_and(|flags| flags >> bit & 1 == 1)
}
