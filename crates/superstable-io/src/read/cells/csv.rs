//! Delimited text as a sheet.

use std::borrow::Cow;

use super::decode::Text;
use super::fields::Fields;
use super::flaw::Flaw;
use super::separator;
use super::sheet::Sheet;
use crate::Problem;
use crate::read::numbers::{Decimals, has_decimal_comma};

/// Splits `text` into cells, at `delimiter` or at whichever separator fits best.
pub(in crate::read) fn read_csv(text: &Text, delimiter: Option<u8>) -> Result<Sheet, Problem> {
    let content = &*text.content;
    let declared = content.lines().next().and_then(|line| match line.trim_matches('"').as_bytes() {
        [b's', b'e', b'p', b'=', delimiter] if *delimiter != 0 => Some((*delimiter, line.len())),
        _ => None,
    });
    let start = declared.map_or(0, |(_, end)| end);
    let delimiter =
        delimiter.or(declared.map(|(delimiter, _)| delimiter)).unwrap_or_else(|| separator::likeliest(content));
    let (mut sheet, mut fields) = (Sheet::new(&text.name, None), Fields::new(content, delimiter, start));
    let (mut line, mut narrowest, mut last_width) = (1, usize::MAX, usize::MAX);
    let mut has_decimal_commas = false;
    while !fields.is_done() {
        let (row_start, mut width) = (fields.at, 0);
        loop {
            let field = fields.next().map_err(|unclosed| unclosed.in_text(text))?;
            sheet.set(width, &field.text);
            if let Some(b'#' | b'"') = field.text.as_bytes().first() {
                mark_flaw(&mut sheet, width, &field.text, matches!(field.text, Cow::Borrowed(_)));
            }
            has_decimal_commas = has_decimal_commas || has_decimal_comma(&field.text, delimiter);
            width += 1;
            if field.ends_row {
                break;
            }
        }
        if sheet.finish_row(line) && width > 1 {
            (narrowest, last_width) = (narrowest.min(last_width), width);
        }
        line += memchr::memchr_iter(b'\n', &content.as_bytes()[row_start..fields.at]).count().max(1);
    }
    sheet.ends_short = sheet.row_count() > 2 && last_width < narrowest && !content.ends_with(['\n', '\r']);
    sheet.decimals = if has_decimal_commas { Decimals::Comma } else { Decimals::Point };
    Ok(sheet)
}

/// A quote that had to be unescaped was written with care, and is no ditto mark.
#[cold]
fn mark_flaw(sheet: &mut Sheet, column: usize, text: &str, is_verbatim: bool) {
    if Flaw::is_error_value(text) {
        sheet.mark(column, Flaw::ErrorValue);
    } else if is_verbatim && text.trim_end() == "\"" {
        sheet.mark(column, Flaw::Ditto);
    }
}
