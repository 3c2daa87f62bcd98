//! A merged cell's value holds for every cell that it covers.

use std::collections::BTreeMap;

use calamine::Dimensions;

use super::filler::{set_within_limits, spend};
use crate::Problem;
use crate::read::cells::sheet::Sheet;

/// The sheet with each merged value copied over its area. Merging is also used for looks, so this
/// makes no new row or column, and leaves a title that is alone in its row as one cell.
pub(super) fn spread(sheet: Sheet, areas: &[Dimensions], room: &mut usize) -> Result<Sheet, Problem> {
    let copies = copies(&sheet, areas, room)?;
    if copies.is_empty() {
        return Ok(sheet);
    }
    let mut spread = Sheet::new(&sheet.file, sheet.title.as_deref());
    for row in 0..sheet.row_count() {
        let last_copy = copies.range((row, 0)..(row + 1, 0)).next_back();
        for column in 0..last_copy.map_or(0, |((_, column), _)| column + 1).max(sheet.width(row)) {
            let copied = copies.get(&(row, column));
            let (source_row, source_column) = copied.copied().unwrap_or((row, column));
            set_within_limits(&mut spread, column, sheet.raw(source_row, source_column), room)?;
            if let Some(flaw) = sheet.flaw(source_row, source_column) {
                spread.mark(column, flaw);
            }
            if copied.is_some() {
                spread.mark_merged_copy(column);
            }
        }
        spread.finish_row(sheet.line(row));
    }
    Ok(spread)
}

/// A row and a column of a [`Sheet`].
type Cell = (usize, usize);

/// For each empty cell that takes a merged value, the cell that holds it.
fn copies(sheet: &Sheet, areas: &[Dimensions], room: &mut usize) -> Result<BTreeMap<Cell, Cell>, Problem> {
    const COST_OF_A_COPY: usize = 64;
    let mut copies = BTreeMap::new();
    if areas.is_empty() {
        return Ok(copies);
    }
    let lines: Vec<usize> = (0..sheet.row_count()).map(|row| sheet.line(row) - 1).collect();
    let columns = sheet.filled_columns();
    for Dimensions { start, end } in areas {
        let (Ok(top), left) = (lines.binary_search(&(start.0 as usize)), start.1 as usize) else { continue };
        if sheet.cell(top, left).is_empty() {
            continue;
        }
        let is_title = sheet.filled(top).nth(1).is_none();
        let right = if is_title { left } else { end.1 as usize };
        let covered = &columns[columns.partition_point(|&column| column < left)..];
        for row in (top..lines.len()).take_while(|&row| lines[row] <= end.0 as usize) {
            for &column in covered.iter().take_while(|&&column| column <= right) {
                spend(room, COST_OF_A_COPY)?;
                if sheet.cell(row, column).is_empty() {
                    copies.insert((row, column), (top, left));
                }
            }
        }
    }
    Ok(copies)
}
