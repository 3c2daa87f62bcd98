//! The columns that play no part in the market, and are kept only to be shown beside its results.

use super::Roster;
use crate::own_columns::SideColumns;
use crate::read::cells::Sheet;

/// A workbook's cell holds 32,767 characters, and a result must not fail on somebody's essay.
const LONGEST_CELL: usize = 30_000;

/// Some columns of a table that has a row for each agent.
pub(in crate::read) struct Carried<'a> {
    pub sheet: &'a Sheet,
    /// Each with its heading.
    pub columns: Vec<(usize, String)>,
}

impl Carried<'_> {
    /// The cells in the rows that define the agents. There are none if another table defined them.
    pub fn of_agents(&self, roster: &Roster, definitions: &[u32]) -> SideColumns {
        if !std::ptr::addr_eq(roster.origin, self.sheet) {
            return SideColumns::default();
        }
        let cut = |text: &'_ str| text.floor_char_boundary(LONGEST_CELL);
        let rows = definitions.iter().map(|&definition| Sheet::row_and_column(roster.places[definition as usize]).0);
        let cells = rows.flat_map(|row| self.columns.iter().map(move |&(column, _)| self.sheet.cell(row, column)));
        SideColumns {
            headings: self.columns.iter().map(|(_, heading)| heading[..cut(heading)].to_owned()).collect(),
            cells: cells.map(|cell| &cell[..cut(cell)]).collect(),
        }
    }
}
