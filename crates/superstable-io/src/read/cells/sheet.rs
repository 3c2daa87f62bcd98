//! Cells that know their place, whether they came from CSV or from a workbook.

use crate::Problem;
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
    label: String,
    text: String,
    /// Where each cell starts in `text`, and where the last ends.
    bounds: Vec<usize>,
    /// Each row's first cell, and the first of the row being added.
    row_starts: Vec<usize>,
    lines: Vec<usize>,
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

    pub fn text_length(&self) -> usize {
        self.text.len()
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
        let (row, column) = ((place >> 32) as usize, place as u32 as usize);
        let before: String = (column.saturating_sub(20)..column).flat_map(|at| [self.cell(row, at), " | "]).collect();
        let after: String = self.cells(row).skip(column + 1).take(20).flat_map(|cell| [" | ", cell]).collect();
        problem.in_file(&self.label).at(self.lines[row], column + 1).showing(&before, self.cell(row, column), &after)
    }

    fn describe(&self, place: Place) -> String {
        format!("row {}", self.lines[(place >> 32) as usize])
    }
}
