//! Cells that are parted by spaces. Quotes keep a name of several words together.

use super::decode::Text;
use super::sheet::Sheet;
use crate::read::numbers::{Decimals, has_decimal_comma};

/// Splits every line of `text`.
pub(in crate::read) fn read(text: &Text) -> Sheet {
    split_lines(&text.name, text.content.lines().zip(1..))
}

/// Splits the cells of a sheet that has one column.
pub(in crate::read) fn split(sheet: &Sheet) -> Sheet {
    split_lines(&sheet.file, (0..sheet.row_count()).map(|row| (sheet.cell(row, 0), sheet.line(row))))
}

fn split_lines<'a>(file: &str, lines: impl Iterator<Item = (&'a str, usize)>) -> Sheet {
    let mut sheet = Sheet::new(file, None);
    for (line, number) in lines {
        for (column, word) in words(line).enumerate() {
            sheet.set(column, word);
            if has_decimal_comma(word, b' ') {
                sheet.decimals = Decimals::Comma;
            }
        }
        sheet.finish_row(number);
    }
    sheet
}

/// The cells of one line.
pub(in crate::read) fn words(mut line: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        line = Some(line.trim_start()).filter(|rest| !rest.is_empty())?;
        let quoted = line.strip_prefix('"').and_then(|inside| inside.split_once('"'));
        let word;
        (word, line) = quoted.or_else(|| line.split_once(char::is_whitespace)).unwrap_or((line, ""));
        Some(word)
    })
}
