//! What a workbook says about a sheet besides its values.

use std::ops::RangeInclusive;
use std::rc::Rc;

use calamine::{Data, Dimensions};

use super::id_format::IdFormat;
use crate::printable::counted;
use crate::read::cells::sheet::Sheet;
use crate::read::findings::Findings;
use crate::read::place::Origin;

/// A row and a column of the file, from 0.
pub(super) type Position = (u32, u32);

/// Each list but `merged` is in the order of the sheet.
#[derive(Default)]
pub(super) struct Layout {
    pub merged: Vec<Dimensions>,
    pub hidden_rows: Vec<RangeInclusive<u32>>,
    pub hidden_columns: Vec<RangeInclusive<u32>>,
    /// Formulas that were saved with no result.
    pub without_result: Vec<Position>,
    /// Formulas that were saved with a 0 in place of their result.
    pub placeholders: Vec<Position>,
    /// The cells with the format of an id, in xls and xlsb, where calamine gives no style with a value.
    pub ids: Vec<(Position, Rc<IdFormat>)>,
}

impl Layout {
    /// The id that the cell shows for its value, if it shows one.
    pub fn id_at(&self, position: Position, value: &Data) -> Option<Data> {
        self.ids[self.ids.binary_search_by_key(&position, |(position, _)| *position).ok()?].1.show(value)
    }

    /// Hidden cells are read, since a filter hides rows too, but their owner may have meant to remove them.
    pub fn announce_hidden(&self, sheet: &Sheet, findings: &mut Findings) {
        let lines = (0..sheet.row_count()).map(|row| sheet.line(row));
        let rows = lines.filter(|line| holds(&self.hidden_rows, line - 1)).map(|line| line.to_string());
        warn(sheet, ["hidden row", "hidden rows"], rows.collect(), findings);
        if !self.hidden_columns.is_empty() {
            let columns = sheet.filled_columns().into_iter().filter(|&column| holds(&self.hidden_columns, column));
            warn(sheet, ["hidden column", "hidden columns"], columns.map(letters).collect(), findings);
        }
    }
}

fn holds(ranges: &[RangeInclusive<u32>], index: usize) -> bool {
    let first_not_before = ranges.partition_point(|range| (*range.end() as usize) < index);
    ranges.get(first_not_before).is_some_and(|range| *range.start() as usize <= index)
}

fn warn(sheet: &Sheet, [one, many]: [&str; 2], mut labels: Vec<String>, findings: &mut Findings) {
    const MOST_SHOWN: usize = 8;
    if labels.is_empty() {
        return;
    }
    let count = counted(labels.len(), one, many);
    if labels.len() > MOST_SHOWN {
        labels.splice(MOST_SHOWN.., ["…".to_owned()]);
    }
    let (name, labels) = (sheet.name(), labels.join(", "));
    findings.warn(format!("{name}: read {count} ({labels}) like the rest; delete whatever should not count"));
}

/// "A" for column 0, and "AA" for column 26.
fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.to_string() } else { format!("{}{last}", letters(column / 26 - 1)) }
}
