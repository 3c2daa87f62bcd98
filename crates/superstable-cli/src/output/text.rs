//! Text for a terminal. Everything here is escaped, since names are users' text.

use std::borrow::Cow;
use std::io::{self, Write};

use superstable::{Market, Pair};
use superstable_io::{Cell, Table, printable};
use unicode_width::UnicodeWidthStr;

/// One long name must not push every other row across the screen.
const WIDEST_COLUMN: usize = 40;

pub(crate) fn line(out: &mut dyn Write, text: &str) -> io::Result<()> {
    writeln!(out, "{}", printable(text))
}

pub(crate) fn lines(out: &mut dyn Write, texts: impl IntoIterator<Item: AsRef<str>>) -> io::Result<()> {
    texts.into_iter().try_for_each(|text| line(out, text.as_ref()))
}

/// "Ana – Optics, Ben – Robotics".
pub(crate) fn pairs(market: &Market, pairs: &[Pair]) -> String {
    let mut text = String::new();
    for (position, pair) in pairs.iter().enumerate() {
        text.extend([
            if position == 0 { "" } else { ", " },
            market.name(pair.left()),
            " – ",
            market.name(pair.right()),
        ]);
    }
    text
}

/// The table in aligned columns, after an empty line.
pub(crate) fn table(out: &mut dyn Write, table: &Table) -> io::Result<()> {
    let header: Vec<Cell> = table.header.iter().map(|heading| heading.as_str().into()).collect();
    let rows = std::iter::once(&header).chain(&table.rows);
    let mut widths = vec![0; header.len()];
    for row in rows.clone() {
        widths
            .iter_mut()
            .zip(row)
            .for_each(|(width, cell)| *width = shown(cell).width().min(WIDEST_COLUMN).max(*width));
    }
    writeln!(out)?;
    let mut line = String::new();
    for row in rows {
        line.clear();
        for (cell, width) in row.iter().zip(&widths) {
            let text = shown(cell);
            line.push_str(&text);
            line.extend(std::iter::repeat_n(' ', width.saturating_sub(text.width()) + 2));
        }
        writeln!(out, "{}", line.trim_end())?;
    }
    Ok(())
}

fn shown(cell: &Cell) -> Cow<'_, str> {
    match cell {
        Cell::Text(text) => printable(text),
        Cell::Number(number) => number.to_string().into(),
        _ => "".into(),
    }
}

/// ", after 0, 2", or nothing if there are no predecessors.
pub(crate) fn after(predecessors: impl Iterator<Item = usize>) -> String {
    predecessors
        .enumerate()
        .map(|(position, earlier)| format!(", {}{earlier}", if position == 0 { "after " } else { "" }))
        .collect()
}
