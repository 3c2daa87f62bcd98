//! The fields of delimited text. The `csv` crate takes an unclosed quote to run to the end of the
//! file, which loses rows in silence, so they are split here.

use std::borrow::Cow;

use super::decode::Text;
use crate::Problem;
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
        if self.is_ditto_mark(opener, closer) {
            return Ok(None);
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

    /// Whether the quote at `opener` is a whole cell, and not the start of one that ends at `closer`.
    fn is_ditto_mark(&self, opener: usize, closer: usize) -> bool {
        let bytes = self.content.as_bytes();
        let ends_cell = |quote: usize| {
            let next = bytes[quote + 1..].iter().find(|&&byte| byte != b' ');
            next.is_none_or(|&byte| matches!(byte, b'\n' | b'\r') || byte == self.delimiter)
        };
        if opener + 1 == bytes.len() || !ends_cell(opener) {
            return false;
        }
        if closer == bytes.len() || !ends_cell(closer) {
            return true;
        }
        // The quotes pair up, as two ditto marks do too. Those would enclose cells of other rows.
        let before = |quote: usize| self.content[..quote].trim_end_matches(' ').bytes().last().unwrap_or(b'\n');
        let encloses = |byte: u8| bytes[opener..closer].contains(&byte);
        if self.delimiter == b'\t' {
            return encloses(b'\t');
        }
        let both_start_rows = before(opener) == b'\n' && before(closer) == b'\n' && bytes[opener + 1] == self.delimiter;
        encloses(b'\n') && (before(closer) == self.delimiter || both_start_rows)
    }
}
