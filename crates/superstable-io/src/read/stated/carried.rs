//! The columns that play no part in the market, and are kept only to be shown beside its results.

use super::roster::Roster;
use crate::own_columns::{OwnColumn, SideColumns};
use crate::read::cells::Sheet;

/// A workbook's cell holds 32,767 characters, and a result must not fail on somebody's essay.
const LONGEST_CELL: usize = 30_000;

/// Some columns of a table that has a row for each agent.
pub(in crate::read) struct Carried<'a> {
    pub sheet: &'a Sheet,
    pub columns: Vec<(usize, OwnColumn)>,
    /// The columns of a grid in words, each with the symbol of the partner that heads it.
    pub ratings: Vec<(usize, u32)>,
    /// The cells of `columns` for the last agents, who have no row in the sheet.
    pub last_rows: Vec<Vec<&'a str>>,
}

impl Carried<'_> {
    /// The cells in the rows that define the agents. There are none if another table defined them.
    pub fn of_agents(&self, roster: &Roster, definitions: &[u32], partner_of_symbol: &[u32]) -> SideColumns {
        let own = self.columns.iter().map(|&(column, _)| column);
        let kept: Vec<usize> = own.chain(self.ratings.iter().map(|&(column, _)| column)).collect();
        if kept.is_empty() || !std::ptr::addr_eq(roster.origin, self.sheet) {
            return SideColumns::default();
        }
        let (in_sheet, width) = (&definitions[..definitions.len() - self.last_rows.len()], kept.len());
        let rows = in_sheet.iter().map(|&definition| Sheet::row_and_column(roster.places[definition as usize]).0);
        let cells = rows.flat_map(|row| kept.iter().map(move |&column| self.sheet.cell(row, column)));
        let cells = cells
            .chain(self.last_rows.iter().flat_map(|row| (0..width).map(|at| row.get(at).copied().unwrap_or_default())));
        let partners = self.ratings.iter().map(|&(_, symbol)| partner_of_symbol[symbol as usize]);
        SideColumns {
            columns: self.columns.iter().map(|(_, column)| column.clone()).collect(),
            ratings: partners.zip(self.columns.len()..).collect(),
            width,
            cells: cells.map(|cell| &cell[..cell.floor_char_boundary(LONGEST_CELL)]).collect(),
        }
    }
}
