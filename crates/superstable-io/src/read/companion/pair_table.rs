//! Finds the columns and the body of a table whose rows are pairs.

use std::ops::Range;

use superstable::Side;

use super::Agents;
use crate::Problem;
use crate::read::cells::Sheet;
use crate::read::findings::Findings;
use crate::read::names::fold;
use crate::read::nouns::word_in_heading;
use crate::read::numbers::looks_numeric;
use crate::read::place::Origin;

pub(super) struct PairTable {
    pub body: Range<usize>,
    /// The column of each side's names.
    pub names: [usize; 2],
    pub value: usize,
}

impl PairTable {
    /// Headings may name the sides in any order. Otherwise the columns are left, right and value.
    pub fn find(sheet: &Sheet, agents: &Agents, findings: &mut Findings) -> Result<Self, Problem> {
        let top_rows = 0..sheet.row_count().min(30);
        let margin =
            top_rows.clone().filter_map(|row| sheet.cells(row).position(|cell| !cell.is_empty())).min().unwrap_or(0);
        let column_of = |row: usize, side: Side| {
            let word = fold(&agents.word(side)).into_owned();
            let exactly = sheet.cells(row).position(|cell| fold(cell) == word || fold(cell) == side.as_str());
            let is_about =
                |cell: &str| word_in_heading(cell).as_ref() == Some(&word) && agents.get(side, cell).is_none();
            exactly.or_else(|| sheet.cells(row).position(|cell| !cell.contains(char::is_numeric) && is_about(cell)))
        };
        let is_data = |row: usize| {
            Side::BOTH
                .into_iter()
                .any(|side| sheet.cells(row).skip(margin).take(2).any(|cell| agents.get(side, cell).is_some()))
        };
        for row in top_rows.clone() {
            if let [Some(left), Some(right)] = Side::BOTH.map(|side| column_of(row, side)) {
                let names = if left == right { [margin, margin + 1] } else { [left, right] };
                let headed = sheet.cells(row).position(|cell| ["weight", "value"].contains(&&*fold(cell)));
                let value = headed.or_else(|| (margin..).find(|column| !names.contains(column))).unwrap_or(margin + 2);
                return Ok(Self { body: row + 1..sheet.row_count(), names, value });
            }
            if is_data(row) {
                break;
            }
        }
        // Only titles and one row of headings are passed over, so that a row of unknown names is reported.
        let top = top_rows.clone().find(|&row| sheet.filled(row).count() > 1 || is_data(row));
        let Some(top) = top.filter(|_| top_rows.clone().any(|row| sheet.width(row) > margin + 1)) else {
            let problem = Problem::new("this is not a table of pairs")
                .fix("give a left name, a comma and a right name on each row");
            return Err(sheet.problem(0, margin, problem));
        };
        let has_header = !is_data(top) && !sheet.filled(top).any(looks_numeric);
        if has_header {
            let headings = crate::printable::listed(sheet.filled(top));
            findings.note(format!("{}: took {headings} as headings, with the left side first", sheet.name()));
        }
        Ok(Self {
            body: top + usize::from(has_header)..sheet.row_count(),
            names: [margin, margin + 1],
            value: margin + 2,
        })
    }
}
