//! Cells that know their place, whether they came from CSV or from a workbook.

use super::flaw::Flaw;
use crate::Problem;
use crate::read::findings::Findings;
use crate::read::numbers::Decimals;
use crate::read::place::{Origin, Place};

/// A table without its empty rows, and without the empty cells that end a row.
pub(in crate::read) struct Sheet {
    pub file: String,
    /// The sheet's name in its workbook.
    pub title: Option<String>,
    pub decimals: Decimals,
    /// Whether the last row has fewer separators than every other, as when a file is cut off.
    pub ends_short: bool,
    pub(super) label: String,
    text: String,
    /// Where each cell starts in `text`, and where the last ends.
    bounds: Vec<usize>,
    /// Each row's first cell, and the first of the row being added.
    row_starts: Vec<usize>,
    lines: Vec<usize>,
    /// These two are in the order of their places.
    flaws: Vec<(Place, Flaw)>,
    merged_copies: Vec<Place>,
    pub(super) arrangement: Arrangement,
}

pub(super) enum Arrangement {
    AsSaved,
    /// Some of a sheet's rows or columns, in their places, that are a table of their own.
    Part,
    /// With the line that each column was on.
    Turned {
        lines: Vec<usize>,
    },
    Stacked {
        layers: Vec<SavedLayer>,
    },
}

pub(super) struct SavedLayer {
    pub first_row: usize,
    pub label: String,
    pub columns: Vec<Option<usize>>,
}

impl Sheet {
    pub fn new(file: &str, title: Option<&str>) -> Self {
        Self {
            file: file.to_owned(),
            title: title.map(str::to_owned),
            decimals: Decimals::Point,
            ends_short: false,
            label: title.map_or_else(|| file.to_owned(), |title| format!("{file}[{title}]")),
            text: String::new(),
            bounds: vec![0],
            row_starts: vec![0],
            lines: Vec::new(),
            flaws: Vec::new(),
            merged_copies: Vec::new(),
            arrangement: Arrangement::AsSaved,
        }
    }

    /// Sets a cell of the row being added, to the right of those set so far.
    pub fn set(&mut self, column: usize, text: &str) {
        let index = self.row_starts[self.row_count()] + column;
        if !text.trim_start().is_empty() && index >= self.cell_count() {
            self.bounds.resize(index + 1, self.text.len());
            self.text.push_str(text);
            self.bounds.push(self.text.len());
        }
    }

    /// Says what is wrong with the cell that was just set.
    pub(super) fn mark(&mut self, column: usize, flaw: Flaw) {
        if self.row_starts[self.row_count()] + column + 1 == self.cell_count() {
            self.flaws.push((Self::place(self.row_count(), column), flaw));
        }
    }

    /// Says that the cell that was just set has its text from a merged cell.
    pub(super) fn mark_merged_copy(&mut self, column: usize) {
        self.merged_copies.push(Self::place(self.row_count(), column));
    }

    /// Ends the row being added, which is on `line` of its file. Returns whether it has any text.
    pub fn finish_row(&mut self, line: usize) -> bool {
        let has_text = self.cell_count() > self.row_starts[self.row_count()];
        if has_text {
            self.row_starts.push(self.cell_count());
            self.lines.push(line);
        }
        has_text
    }

    pub fn row_count(&self) -> usize {
        self.lines.len()
    }

    pub fn cell_count(&self) -> usize {
        self.bounds.len() - 1
    }

    pub fn width(&self, row: usize) -> usize {
        self.row_starts[row + 1] - self.row_starts[row]
    }

    /// The cell as it was typed.
    pub fn raw(&self, row: usize, column: usize) -> &str {
        let index = self.row_starts[row] + column;
        if column < self.width(row) { &self.text[self.bounds[index]..self.bounds[index + 1]] } else { "" }
    }

    /// The cell without spaces around it.
    pub fn cell(&self, row: usize, column: usize) -> &str {
        self.raw(row, column).trim()
    }

    pub fn cells(&self, row: usize) -> impl Iterator<Item = &str> + Clone {
        (0..self.width(row)).map(move |column| self.cell(row, column))
    }

    pub fn filled(&self, row: usize) -> impl Iterator<Item = &str> + Clone {
        self.cells(row).filter(|cell| !cell.is_empty())
    }

    /// The columns that have any text, in order.
    pub(super) fn filled_columns(&self) -> Vec<usize> {
        let mut has_text = vec![false; (0..self.row_count()).map(|row| self.width(row)).max().unwrap_or(0)];
        for row in 0..self.row_count() {
            has_text.iter_mut().zip(self.cells(row)).for_each(|(has_text, cell)| *has_text |= !cell.is_empty());
        }
        (0..has_text.len()).filter(|&column| has_text[column]).collect()
    }

    /// The row's number in its file, from 1.
    pub fn line(&self, row: usize) -> usize {
        self.lines[row]
    }

    /// Whether the cell is covered by a merged one, whose text it repeats.
    pub fn is_merged_copy(&self, row: usize, column: usize) -> bool {
        self.merged_copies.binary_search(&Self::place(row, column)).is_ok()
    }

    pub(super) fn flaw(&self, row: usize, column: usize) -> Option<Flaw> {
        let index = self.flaws.binary_search_by_key(&Self::place(row, column), |&(place, _)| place).ok()?;
        Some(self.flaws[index].1)
    }

    /// Reports the error values, uncalculated formulas and ditto marks among the cells that are used.
    pub fn refuse_flaws(&self, is_used: impl Fn(usize, usize) -> bool, findings: &mut Findings) {
        for &(place, flaw) in &self.flaws {
            let (row, column) = Self::row_and_column(place);
            if is_used(row, column) {
                findings.flaw(|| self.locate(place, flaw.problem(self.cell(row, column))));
            }
        }
    }

    /// The file, the line and the column, from 1, where a cell was saved.
    pub fn saved_place(&self, row: usize, column: usize) -> (&str, usize, usize) {
        match &self.arrangement {
            Arrangement::AsSaved | Arrangement::Part => (&self.label, self.line(row), column + 1),
            Arrangement::Turned { lines } => (&self.label, lines[column.min(lines.len() - 1)], self.line(row)),
            Arrangement::Stacked { layers } => {
                let layer = &layers[layers.partition_point(|layer| layer.first_row <= row) - 1];
                (&layer.label, self.line(row), layer.columns.get(column).copied().flatten().unwrap_or(column) + 1)
            }
        }
    }

    /// In a stack, the first row that was saved with this column, and the column that it was there.
    pub fn first_saved(&self, column: usize) -> Option<(usize, usize)> {
        let Arrangement::Stacked { layers } = &self.arrangement else { return Some((0, column)) };
        let mut layers = layers.iter().filter(|layer| layer.first_row < self.row_count());
        layers.find_map(|layer| Some((layer.first_row, (*layer.columns.get(column)?)?)))
    }

    pub fn row_and_column(place: Place) -> (usize, usize) {
        ((place >> 32) as usize, place as u32 as usize)
    }

    pub fn place(row: usize, column: usize) -> Place {
        (row as Place) << 32 | column as Place
    }

    pub fn problem(&self, row: usize, column: usize, problem: Problem) -> Problem {
        self.locate(Self::place(row, column), problem)
    }
}

impl Origin for Sheet {
    fn name(&self) -> &str {
        &self.label
    }

    fn locate(&self, place: Place, problem: Problem) -> Problem {
        let (row, column) = Self::row_and_column(place);
        let before: String = (column.saturating_sub(20)..column).flat_map(|at| [self.cell(row, at), " | "]).collect();
        let after: String = self.cells(row).skip(column + 1).take(20).flat_map(|cell| [" | ", cell]).collect();
        let (label, line, number) = self.saved_place(row, column);
        problem.in_file(label).at(line, number).showing(&before, self.cell(row, column), &after)
    }

    fn describe(&self, place: Place) -> String {
        let row = Self::row_and_column(place).0;
        match self.arrangement {
            Arrangement::AsSaved | Arrangement::Part => format!("row {}", self.line(row)),
            Arrangement::Turned { .. } => format!("column {}", self.line(row)),
            Arrangement::Stacked { .. } => format!("row {} of {}", self.line(row), self.saved_place(row, 0).0),
        }
    }
}
