//! The layouts of the sheets in an xlsb workbook. The records are those of Microsoft's specification [MS-XLSB].

use super::archive::Archive;
use super::binary::{has_bit, number};
use super::layout::Layout;
use crate::Problem;

/// A layout for each sheet, in the workbook's order.
pub(super) fn layouts(archive: &mut Archive) -> Result<Vec<Layout>, Problem> {
    const SHEET: u32 = 156;
    let (parts, workbook) = (archive.relationships("workbook.bin")?, archive.part("xl/workbook.bin")?);
    let part_of = |sheet: &[u8]| {
        let id = sheet.get(12..)?.get(..(number(sheet, 8, 4)? as usize).checked_mul(2)?)?;
        parts.get(&*encoding_rs::UTF_16LE.decode_without_bom_handling(id).0)
    };
    let names = records(&workbook).filter(|&(kind, _)| kind == SHEET).filter_map(|(_, sheet)| part_of(sheet));
    names.map(|name| Ok(layout(&archive.part(name)?))).collect()
}

fn layout(sheet: &[u8]) -> Layout {
    const ROW: u32 = 0;
    const COLUMNS: u32 = 60;
    let mut layout = Layout::default();
    for (kind, data) in records(sheet) {
        match (kind, number(data, 0, 4), number(data, 4, 4)) {
            (ROW, Some(row), _) if has_bit(data, 11, 4) => layout.hidden_rows.push(row..=row),
            (COLUMNS, Some(first), Some(last)) if has_bit(data, 16, 0) => layout.hidden_columns.push(first..=last),
            _ => {}
        }
    }
    layout
}

fn records(mut stream: &[u8]) -> impl Iterator<Item = (u32, &[u8])> {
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
