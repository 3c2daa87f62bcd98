//! Text for a terminal. Everything here is escaped, since names are users' text.

use std::borrow::Cow;
use std::io::{self, Write};

use superstable::{Market, Pair};
use superstable_io::{Cell, Note, Spelling, Table, printable};
use unicode_width::UnicodeWidthStr;

/// One long name must not push every other row across the screen.
const WIDEST_COLUMN: usize = 40;

/// Where an answer's text goes.
pub(crate) struct Text<'a> {
    out: &'a mut dyn Write,
    pub spelling: Spelling,
}

impl<'a> Text<'a> {
    pub fn new(out: &'a mut dyn Write, spelling: Spelling) -> Self {
        Self { out, spelling }
    }

    pub fn line(&mut self, line: impl AsRef<str>) -> io::Result<()> {
        writeln!(self.out, "{}", printable(line.as_ref()))
    }

    pub fn lines(&mut self, lines: impl IntoIterator<Item: AsRef<str>>) -> io::Result<()> {
        lines.into_iter().try_for_each(|line| self.line(line))
    }

    /// A line that has settings interpolated.
    pub fn advice(&mut self, line: impl AsRef<str>) -> io::Result<()> {
        writeln!(self.out, "{}", Note::info(line).spelled(self.spelling))
    }

    pub fn gap(&mut self) -> io::Result<()> {
        writeln!(self.out)
    }

    /// The table in aligned columns, after an empty line.
    pub fn table(&mut self, table: &Table) -> io::Result<()> {
        let header: Vec<Cell> = table.header.iter().map(|heading| heading.as_str().into()).collect();
        let rows = std::iter::once(&header).chain(&table.rows);
        let mut widths = vec![0; header.len()];
        for row in rows.clone() {
            for (width, cell) in widths.iter_mut().zip(row) {
                *width = shown(cell).width().min(WIDEST_COLUMN).max(*width);
            }
        }
        self.gap()?;
        let mut line = String::new();
        for row in rows {
            line.clear();
            for (cell, width) in row.iter().zip(&widths) {
                let text = shown(cell);
                line.push_str(&text);
                line.extend(std::iter::repeat_n(' ', width.saturating_sub(text.width()) + 2));
            }
            writeln!(self.out, "{}", line.trim_end())?;
        }
        Ok(())
    }
}

fn shown(cell: &Cell) -> Cow<'_, str> {
    match cell {
        Cell::Text(text) => printable(text),
        Cell::Number(number) => number.to_string().into(),
        _ => "".into(),
    }
}

/// "Ana – Optics, Ben – Robotics".
pub(crate) fn pair_list(market: &Market, pairs: &[Pair]) -> String {
    let mut text = String::new();
    for (position, pair) in pairs.iter().enumerate() {
        let separator = if position == 0 { "" } else { ", " };
        text.extend([separator, market.name(pair.left()), " – ", market.name(pair.right())]);
    }
    text
}

/// ", after 0, 2", or nothing if there are no predecessors.
pub(crate) fn after(predecessors: impl Iterator<Item = usize>) -> String {
    predecessors
        .enumerate()
        .map(|(position, earlier)| format!(", {}{earlier}", if position == 0 { "after " } else { "" }))
        .collect()
}
