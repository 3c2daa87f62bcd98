//! The layouts of the sheets in an xls workbook. The records are those of Microsoft's specification [MS-XLS].

use std::io::{Cursor, Read};

use super::binary::{IdStyles, has_bit, number, wide_text};
use super::layout::{Layout, Position};
use super::refusals::{damaged, has_password};
use crate::Problem;

const FORMULA: u32 = 0x06;
const NUMBER: u32 = 0x203;
const SHORT_NUMBER: u32 = 0x27e;
const SHORT_NUMBERS: u32 = 0xbd;

/// A layout for each sheet, in the workbook's order.
pub(super) fn layouts(bytes: &[u8]) -> Result<Vec<Layout>, Problem> {
    const SHEET: u32 = 0x85;
    const CALCULATOR: u32 = 0x1c1;
    let stream = stream(bytes)?;
    let styles = styles(&stream);
    let (mut scans, mut is_calculated) = (Vec::new(), false);
    for (kind, data) in records(&stream) {
        match kind {
            SHEET => {
                let sheet = number(data, 0, 4).and_then(|start| stream.get(start as usize..));
                scans.push(Scan::of(sheet.unwrap_or_default(), &styles)?);
            }
            CALCULATOR => is_calculated = number(data, 4, 4).is_some_and(|version| version > 0),
            _ => {}
        }
    }
    is_calculated |= scans.iter().any(|scan| scan.has_results);
    Ok(scans.into_iter().map(|scan| scan.finish(is_calculated)).collect())
}

fn stream(bytes: &[u8]) -> Result<Vec<u8>, Problem> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if file.exists("EncryptedPackage") {
        return Err(has_password());
    }
    let name = if file.exists("Workbook") { "Workbook" } else { "Book" };
    let mut stream = Vec::new();
    file.open_stream(name).map_err(damaged)?.take(bytes.len() as u64).read_to_end(&mut stream).map_err(damaged)?;
    Ok(stream)
}

fn styles(stream: &[u8]) -> IdStyles {
    const FORMAT: u32 = 0x41e;
    const STYLE: u32 = 0xe0;
    const EXCEL_95: u32 = 0x500;
    let is_old = number(stream, 4, 2) == Some(EXCEL_95);
    let code = |data: &[u8]| {
        if is_old {
            // The text is in the workbook's code page, and those agree on ASCII.
            let bytes = data.get(3..)?.get(..number(data, 2, 1)? as usize)?;
            return bytes.is_ascii().then(|| String::from_utf8_lossy(bytes).into_owned());
        }
        let (length, text) = (number(data, 2, 2)?, data.get(5..)?);
        if has_bit(data, 4, 0) {
            wide_text(text, length)
        } else {
            Some(text.get(..length as usize)?.iter().copied().map(char::from).collect())
        }
    };
    let mut styles = IdStyles::default();
    for (kind, data) in records(stream) {
        match kind {
            FORMAT => styles.add_format(number(data, 0, 2), code(data)),
            STYLE => styles.add_style(number(data, 2, 2)),
            _ => {}
        }
    }
    styles
}

/// Every xls formula has a result, so a library that cannot calculate saves empty text or 0. Those are true results
/// only if the workbook names the program that calculated it, or some formula has another result.
#[derive(Default)]
struct Scan {
    layout: Layout,
    empty_results: Vec<Position>,
    /// The results of 0 whose formulas ask to be calculated on opening.
    zero_results: Vec<Position>,
    has_results: bool,
    /// Excel 97 does not name itself. It indexes the rows, which the libraries that save empty text do not.
    has_index: bool,
}

impl Scan {
    /// This also refuses the damage on which calamine would panic, or allocate without bound.
    fn of(sheet: &[u8], styles: &IdStyles) -> Result<Self, Problem> {
        const CELLS: [u32; 8] = [FORMULA, NUMBER, SHORT_NUMBER, SHORT_NUMBERS, 0xd6, 0xfd, 0x204, 0x205];
        const MERGED: u32 = 0xe5;
        const ROW: u32 = 0x208;
        const COLUMNS: u32 = 0x7d;
        const TEXT_RESULT: u32 = 0x207;
        const INDEX: u32 = 0x20b;
        let mut scan = Self::default();
        let mut awaiting_text = None;
        for (kind, data) in records(sheet) {
            scan.note_ids(kind, data, styles);
            match (kind, number(data, 0, 2), number(data, 2, 2)) {
                (ROW, Some(row), _) if has_bit(data, 12, 5) => scan.layout.hidden_rows.push(row..=row),
                (COLUMNS, Some(first), Some(last)) if has_bit(data, 8, 0) => {
                    scan.layout.hidden_columns.push(first..=last)
                }
                (MERGED, count, _) if count.is_none_or(|count| data.len() < 2 + 8 * count as usize) => {
                    return Err(damaged("its list of merged cells is cut short"));
                }
                (_, _, Some(256..)) if CELLS.contains(&kind) => return Err(damaged("a cell is past the last column")),
                (FORMULA, Some(row), Some(column)) => {
                    scan.layout.without_result.extend(awaiting_text.take());
                    let asks_for_calculation = has_bit(data, 14, 0) || has_bit(data, 14, 1);
                    match data.get(6..14) {
                        Some([0, .., 0xff, 0xff]) => awaiting_text = Some((row, column)),
                        Some([3, .., 0xff, 0xff]) => scan.empty_results.push((row, column)),
                        Some([0, 0, 0, 0, 0, 0, 0, 0]) => {
                            scan.zero_results.extend(asks_for_calculation.then_some((row, column)))
                        }
                        _ => scan.has_results = true,
                    }
                }
                (TEXT_RESULT, ..) => (awaiting_text, scan.has_results) = (None, true),
                (INDEX, ..) => scan.has_index = true,
                _ => {}
            }
        }
        scan.layout.without_result.extend(awaiting_text);
        Ok(scan)
    }

    fn note_ids(&mut self, kind: u32, data: &[u8], styles: &IdStyles) {
        const STYLE_AND_NUMBER: usize = 6;
        let count = match kind {
            FORMULA | NUMBER | SHORT_NUMBER => 1,
            SHORT_NUMBERS => data.len().saturating_sub(6) / STYLE_AND_NUMBER,
            _ => return,
        };
        let Some((row, first)) = number(data, 0, 2).zip(number(data, 2, 2)) else { return };
        for (index, column) in (0..count).zip(first..) {
            let format = styles.format(number(data, 4 + index * STYLE_AND_NUMBER, 2));
            self.layout.ids.extend(format.map(|format| ((row, column), format)));
        }
    }

    fn finish(self, is_calculated: bool) -> Layout {
        let mut layout = self.layout;
        if !is_calculated {
            layout.placeholders = self.zero_results;
            if !self.has_index {
                layout.without_result.extend(self.empty_results);
            }
        }
        // Cells may be saved in any order.
        layout.without_result.sort_unstable();
        layout.placeholders.sort_unstable();
        layout.ids.sort_unstable_by_key(|(position, _)| *position);
        layout
    }
}

/// The records of a sheet, or of the workbook's own part, without those of the charts within it.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u32, &[u8])> {
    const START: u32 = 0x809;
    const END: u32 = 0x0a;
    let mut depth = 0_usize;
    std::iter::from_fn(move || {
        loop {
            let (kind, length) = (number(stream, 0, 2)?, number(stream, 2, 2)?);
            let data = &stream.split_off(..4 + length as usize)?[4..];
            match kind {
                START => depth += 1,
                END if depth <= 1 => return None,
                END => depth -= 1,
                _ if depth <= 1 => return Some((kind, data)),
                _ => {}
            }
        }
    })
}
