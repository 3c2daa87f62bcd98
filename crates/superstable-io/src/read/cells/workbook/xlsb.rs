//! The layouts of the sheets in an xlsb workbook. The records are those of Microsoft's specification [MS-XLSB].

use std::ops::RangeInclusive;

use super::archive::Archive;
use super::binary::{IdStyles, has_bit, number, wide_text};
use super::layout::Layout;
use crate::Problem;

/// A layout for each sheet, in the workbook's order.
pub(super) fn layouts(archive: &mut Archive) -> Result<Vec<Layout>, Problem> {
    const SHEET: u32 = 156;
    let (parts, workbook) = (archive.relationships("workbook.bin")?, archive.part("xl/workbook.bin")?);
    let styles = styles(&archive.part("xl/styles.bin")?);
    let part_of = |sheet: &[u8]| parts.get(&text(sheet, 8)?);
    let names = records(&workbook).filter(|&(kind, _)| kind == SHEET).filter_map(|(_, sheet)| part_of(sheet));
    names.map(|name| Ok(layout(&archive.part(name)?, &styles))).collect()
}

fn styles(part: &[u8]) -> IdStyles {
    const FORMAT: u32 = 44;
    const STYLE: u32 = 47;
    const CELL_STYLES: u32 = 617;
    let (mut styles, mut are_of_cells) = (IdStyles::default(), false);
    for (kind, data) in records(part) {
        match kind {
            FORMAT => styles.add_format(number(data, 0, 2), text(data, 2)),
            // The named styles come first, and cells do not count them.
            CELL_STYLES => are_of_cells = true,
            STYLE if are_of_cells => styles.add_style(number(data, 2, 2)),
            _ => {}
        }
    }
    styles
}

fn layout(sheet: &[u8], styles: &IdStyles) -> Layout {
    const ROW: u32 = 0;
    const COLUMNS: u32 = 60;
    const CELLS: RangeInclusive<u32> = 1..=11;
    /// These state no column, and follow the cell before.
    const SHORT_CELLS: RangeInclusive<u32> = 12..=18;
    let (mut layout, mut next) = (Layout::default(), (0, 0));
    for (kind, data) in records(sheet) {
        match (kind, number(data, 0, 4), number(data, 4, 4)) {
            (ROW, Some(row), _) => {
                next = (row, 0);
                layout.hidden_rows.extend(has_bit(data, 11, 4).then_some(row..=row));
            }
            (COLUMNS, Some(first), Some(last)) if has_bit(data, 16, 0) => layout.hidden_columns.push(first..=last),
            (_, Some(first), _) if CELLS.contains(&kind) || SHORT_CELLS.contains(&kind) => {
                let (column, style_at) = if CELLS.contains(&kind) { (first, 4) } else { (next.1, 0) };
                layout.ids.extend(styles.format(number(data, style_at, 3)).map(|format| ((next.0, column), format)));
                next.1 = column.saturating_add(1);
            }
            _ => {}
        }
    }
    layout
}

/// Text that follows its length.
fn text(data: &[u8], at: usize) -> Option<String> {
    wide_text(data.get(at + 4..)?, number(data, at, 4)?)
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
