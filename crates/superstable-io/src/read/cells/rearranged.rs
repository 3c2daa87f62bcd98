//! Sheets that are made from others, and still know where each cell was saved.

use foldhash::HashMap;

use super::sheet::{Arrangement, SavedLayer, Sheet};

/// Some rows of a sheet, to be put below those of others.
pub(in crate::read) struct Layer<'a> {
    pub sheet: &'a Sheet,
    pub heading_row: usize,
    pub rows: Vec<usize>,
    /// For each column of the stack, the sheet's own. Several are joined by spaces.
    pub columns: Vec<Vec<usize>>,
    /// By the sheet's row and the stack's column, the texts that replace the sheet's own.
    pub rewritten: HashMap<(usize, usize), String>,
}

impl Sheet {
    /// The rows from `top` down, as columns.
    pub fn turned(&self, top: usize) -> Self {
        let (mut turned, rows) = (Self::new(&self.file, self.title.as_deref()), top..self.row_count());
        for column in 0..rows.clone().map(|row| self.width(row)).max().unwrap_or(0) {
            rows.clone().for_each(|row| turned.copy(row - top, self, row, column));
            turned.finish_row(column + 1);
        }
        turned.decimals = self.decimals;
        turned.arrangement = Arrangement::Turned { lines: rows.map(|row| self.line(row)).collect() };
        turned
    }

    /// Only the cells that pass `test`, given their line and their column from 1.
    pub fn with_only(&self, test: impl Fn(usize, usize) -> bool) -> Self {
        let mut kept = Self::new(&self.file, self.title.as_deref());
        kept.decimals = self.decimals;
        for row in 0..self.row_count() {
            for column in (0..self.width(row)).filter(|column| test(self.line(row), column + 1)) {
                kept.copy(column, self, row, column);
                if self.is_merged_copy(row, column) {
                    kept.mark_merged_copy(column);
                }
            }
            kept.finish_row(self.line(row));
        }
        kept
    }

    /// `extent` says which part of its sheet it is, and `name` is what settings call it.
    pub fn into_part(mut self, extent: &str, name: &str) -> Self {
        self.label = format!("{} ({extent})", self.label);
        (self.title, self.arrangement) = (Some(name.to_owned()), Arrangement::Part);
        self
    }

    pub fn is_as_saved(&self) -> bool {
        matches!(self.arrangement, Arrangement::AsSaved)
    }

    pub fn is_part(&self) -> bool {
        matches!(self.arrangement, Arrangement::Part)
    }

    /// The `layers` under `headings`, the last of which is for a new column with the name of each row's sheet.
    pub fn stacked(headings: &[String], layers: Vec<Layer>) -> Self {
        let first = &layers[0];
        let (mut stack, mut saved) = (Self::new(&first.sheet.file, None), Vec::new());
        (stack.label, stack.decimals) = (format!("{} and its like", first.sheet.label), first.sheet.decimals);
        headings.iter().enumerate().for_each(|(column, heading)| stack.set(column, heading));
        stack.finish_row(first.sheet.line(first.heading_row));
        for Layer { sheet, rows, columns, rewritten, .. } in layers {
            let first_row = if saved.is_empty() { 0 } else { stack.row_count() };
            let file = sheet.file.rsplit(['/', '\\']).next().unwrap_or_default();
            let name = sheet.title.as_deref().filter(|_| sheet.file == stack.file);
            for row in rows {
                for (column, own) in columns.iter().enumerate() {
                    match own[..] {
                        _ if let Some(text) = rewritten.get(&(row, column)) => stack.set(column, text),
                        [only] => stack.copy(column, sheet, row, only),
                        _ => stack.set(
                            column,
                            own.iter()
                                .map(|&own| sheet.cell(row, own))
                                .filter(|part| !part.is_empty())
                                .collect::<Vec<_>>()
                                .join(" ")
                                .as_str(),
                        ),
                    }
                }
                stack.set(columns.len(), name.unwrap_or(file.rsplit_once('.').map_or(file, |(stem, _)| stem)));
                stack.finish_row(sheet.line(row));
            }
            saved.push(SavedLayer {
                first_row,
                label: sheet.label.clone(),
                columns: columns.iter().map(|own| own.first().copied()).collect(),
            });
        }
        stack.arrangement = Arrangement::Stacked { layers: saved };
        stack
    }

    fn copy(&mut self, to_column: usize, from: &Self, row: usize, column: usize) {
        self.set(to_column, from.raw(row, column));
        from.flaw(row, column).into_iter().for_each(|flaw| self.mark(to_column, flaw));
    }
}
