//! Delimited text. The `csv` crate takes an unclosed quote to run to the end of the file, which
//! loses rows in silence, so fields are split here.

use std::borrow::Cow;

use super::{Sheet, Text};
use crate::Problem;
use crate::read::numbers::{Decimals, may_group_thousands};
use crate::read::place::{Origin, Place};
use crate::read::scan::find_any;
use crate::write::is_guarded;

pub(in crate::read) struct Field<'a> {
    pub text: Cow<'a, str>,
    pub start: usize,
    pub ends_row: bool,
}

pub(in crate::read) struct Fields<'a> {
    content: &'a str,
    delimiter: u8,
    pub at: usize,
}

/// Where a quote opens that does not close.
pub(in crate::read) struct Unclosed(usize);

impl Unclosed {
    pub fn in_text(self, text: &Text) -> Problem {
        let problem = Problem::new("this quote is not closed at the end of its cell");
        text.locate(self.0 as Place, problem.fix("close it, and double any quote inside the cell"))
    }
}

impl<'a> Fields<'a> {
    pub fn new(content: &'a str, delimiter: u8, at: usize) -> Self {
        Self { content, delimiter, at }
    }

    pub fn is_done(&self) -> bool {
        self.at >= self.content.len()
    }

    #[inline(always)]
    pub fn next(&mut self) -> Result<Field<'a>, Unclosed> {
        let (bytes, start) = (self.content.as_bytes(), self.at);
        let mut end = self.field_end(start);
        let mut text = Cow::Borrowed(&self.content[start..end]);
        if matches!(text.as_bytes().first(), Some(b'"' | b' ' | b'\'')) {
            (text, end) = self.unusual_field(start, end)?;
        }
        self.at = (end + 1 + usize::from(bytes.get(end..end + 2) == Some(b"\r\n"))).min(bytes.len());
        Ok(Field { text, start, ends_row: bytes.get(end) != Some(&self.delimiter) })
    }

    #[inline(always)]
    fn field_end(&self, from: usize) -> usize {
        find_any(self.content.as_bytes(), from, [self.delimiter, b'\n', b'\r'])
    }

    /// A field that may have quotes, or the apostrophe that keeps it from being a formula.
    fn unusual_field(&self, start: usize, bare_end: usize) -> Result<(Cow<'a, str>, usize), Unclosed> {
        let bare = &self.content[start..bare_end];
        let opener = bare_end - bare.trim_start_matches(' ').len();
        let (text, end) = if self.content[opener..bare_end].starts_with('"') {
            self.quoted_field(opener)?.unwrap_or((Cow::Borrowed(bare), bare_end))
        } else {
            (Cow::Borrowed(bare), bare_end)
        };
        Ok((
            text.strip_prefix('\'').filter(|rest| is_guarded(rest)).map(|rest| rest.to_owned().into()).unwrap_or(text),
            end,
        ))
    }

    /// `None` for a cell such as `"Bud" Okafor`, whose quotes are part of its text.
    fn quoted_field(&self, opener: usize) -> Result<Option<(Cow<'a, str>, usize)>, Unclosed> {
        let bytes = self.content.as_bytes();
        let (mut closer, mut has_doubles) = (find_any(bytes, opener + 1, [b'"']), false);
        while bytes.get(closer + 1) == Some(&b'"') {
            (closer, has_doubles) = (find_any(bytes, closer + 2, [b'"']), true);
        }
        if closer == bytes.len() {
            return Err(Unclosed(opener));
        }
        let (inside, end) = (&self.content[opener + 1..closer], self.field_end(closer + 1));
        if bytes[closer + 1..end].iter().all(|&byte| byte == b' ') {
            Ok(Some((if has_doubles { inside.replace("\"\"", "\"").into() } else { inside.into() }, end)))
        } else if self.field_end(opener) == end {
            Ok(None)
        } else {
            Err(Unclosed(opener))
        }
    }
}

/// Splits `text` into cells, at `delimiter` or at whichever separator fits best.
pub(in crate::read) fn read_csv(text: &Text, delimiter: Option<u8>) -> Result<Sheet, Problem> {
    let content = text.content.as_str();
    let declared = content.lines().next().and_then(|line| match line.trim_matches('"').as_bytes() {
        [b's', b'e', b'p', b'=', delimiter] if *delimiter != 0 => Some((*delimiter, line.len())),
        _ => None,
    });
    let (delimiter, start) = declared.unwrap_or_else(|| (delimiter.unwrap_or_else(|| best_delimiter(content)), 0));
    let (mut sheet, mut fields) = (Sheet::new(&text.name, None), Fields::new(content, delimiter, start));
    let (mut line, mut narrowest, mut last_width) = (1, usize::MAX, usize::MAX);
    let mut has_decimal_commas = false;
    while !fields.is_done() {
        let (row_start, mut width) = (fields.at, 0);
        loop {
            let field = fields.next().map_err(|unclosed| unclosed.in_text(text))?;
            sheet.set(width, &field.text);
            has_decimal_commas = has_decimal_commas || has_decimal_comma(field.text.trim(), delimiter);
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
    if sheet.row_count() == 0 {
        return Err(Problem::new("the table has no text in it").fix("check that it was saved").in_file(&text.name));
    }
    sheet.ends_short = sheet.row_count() > 2 && last_width < narrowest && !content.ends_with(['\n', '\r']);
    sheet.decimals = if has_decimal_commas { Decimals::Comma } else { Decimals::Point };
    Ok(sheet)
}

fn has_decimal_comma(cell: &str, delimiter: u8) -> bool {
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    cell.bytes().take(20).any(|byte| byte == b',')
        && cell.trim_start_matches('-').split_once(',').is_some_and(|(whole, rest)| is_digits(whole) && is_digits(rest))
        && (delimiter == b';' || !may_group_thousands(cell, b','))
}

/// The separator that splits the most rows. Between equals, one that is followed by a space is
/// likelier to be punctuation.
fn best_delimiter(content: &str) -> u8 {
    let merit = |&delimiter: &u8| {
        let mut fields = Fields::new(content, delimiter, 0);
        let (mut rows, mut split_rows, mut width, mut cells, mut spaced) = (0, 0, 0, 0, 0);
        while !fields.is_done() && rows < 50 {
            let Ok(field) = fields.next() else { break };
            (cells, spaced) =
                (cells + usize::from(width > 0), spaced + usize::from(width > 0 && field.text.starts_with(' ')));
            split_rows += usize::from(width == 1);
            (rows, width) = if field.ends_row { (rows + 1, 0) } else { (rows, width + 1) };
        }
        (split_rows, 2 * spaced <= cells, (split_rows > 0) != (delimiter == b','))
    };
    b"|,;\t".iter().copied().max_by_key(merit).unwrap_or(b',')
}
