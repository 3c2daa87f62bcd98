//! JSON as a stream of events. Unlike a serde reader it gives every value's place, keeps numbers as
//! they were spelled, and can start in the middle of a file.

use std::borrow::Cow;

use super::events::{Event, Events, too_deep};
use crate::Problem;
use crate::limits::MAX_DEPTH;
use crate::read::cells::Text;
use crate::read::place::{Origin, Place};
use crate::read::scan::find_any;

pub(super) struct Json<'a> {
    text: &'a Text,
    at: usize,
    /// Where the last event started.
    start: usize,
    depth: usize,
    /// One bit for each open container, the innermost lowest: set for a map.
    maps: u64,
    last: Last,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Last {
    Opener,
    Key,
    Value,
}

impl<'a> Json<'a> {
    /// Reads the one value that starts at `at`.
    pub fn new(text: &'a Text, at: usize) -> Self {
        Self { text, at, start: at, depth: 0, maps: 0, last: Last::Opener }
    }

    pub fn position(&self) -> usize {
        self.at
    }

    /// The next byte that is not a space, or 0 at the end.
    #[inline(always)]
    fn peek(&mut self) -> u8 {
        loop {
            match self.text.content.as_bytes().get(self.at) {
                Some(b' ' | b'\n' | b'\r' | b'\t') => self.at += 1,
                byte => return byte.copied().unwrap_or(0),
            }
        }
    }

    #[cold]
    fn expected(&self, what: &str) -> Problem {
        let problem = if self.at >= self.text.content.len() {
            Problem::new(format!("the file ends where JSON needs {what}")).fix("check that it is whole")
        } else {
            Problem::new(format!("JSON needs {what} here")).fix("check the quotes, commas and brackets")
        };
        self.text.locate(self.at.min(self.text.content.trim_end().len()) as Place, problem)
    }

    #[inline(always)]
    fn string(&mut self) -> Result<Cow<'a, str>, Problem> {
        let content = &*self.text.content;
        let end = find_any(content.as_bytes(), self.at + 1, [b'"', b'\\', b'\n']);
        if content.as_bytes().get(end) != Some(&b'"') {
            return self.escaped_string().map(Cow::Owned);
        }
        let string = &content[self.at + 1..end];
        self.at = end + 1;
        Ok(Cow::Borrowed(string))
    }

    fn escaped_string(&mut self) -> Result<String, Problem> {
        let mut strings = serde_json::Deserializer::from_str(&self.text.content[self.at..]).into_iter::<String>();
        let Some(Ok(string)) = strings.next() else {
            let problem = Problem::new("this string is not closed on its line, or has a bad escape");
            return Err(self.text.locate(self.at as Place, problem.fix("close it, and write a backslash as \\\\")));
        };
        self.at += strings.byte_offset();
        Ok(string)
    }

    fn bare_word(&mut self) -> Result<Event<'a>, Problem> {
        let rest = &self.text.content[self.at..];
        let is_part = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'+' | b'.');
        let word = &rest[..rest.bytes().take_while(is_part).count()];
        let is_number = word.strip_prefix('-').unwrap_or(word).starts_with(|first: char| first.is_ascii_digit())
            && (word.bytes().all(|byte| byte.is_ascii_digit()) || word.parse::<f64>().is_ok());
        if !is_number && !matches!(word, "null" | "true" | "false") {
            return Err(self.expected("a string in double quotes, a finite number, a list or an object"));
        }
        self.at += word.len();
        Ok(if word == "null" { Event::Null } else { Event::Scalar(Cow::Borrowed(word)) })
    }
}

impl<'a> Events<'a> for Json<'a> {
    #[inline(always)]
    fn next(&mut self) -> Result<Event<'a>, Problem> {
        let is_in_map = self.maps & 1 == 1;
        let mut byte = self.peek();
        if self.last != Last::Key && self.depth > 0 && byte == if is_in_map { b'}' } else { b']' } {
            (self.start, self.at) = (self.at, self.at + 1);
            (self.depth, self.maps, self.last) = (self.depth - 1, self.maps >> 1, Last::Value);
            return Ok(Event::End);
        }
        if self.last != Last::Opener {
            match (self.last, byte) {
                (Last::Key, b':') | (Last::Value, b',') => self.at += 1,
                (Last::Key, _) => return Err(self.expected("a colon")),
                _ => return Err(self.expected(if is_in_map { "a comma or }" } else { "a comma or ]" })),
            }
            byte = self.peek();
        }
        let is_key = is_in_map && self.last != Last::Key;
        (self.start, self.last) = (self.at, if is_key { Last::Key } else { Last::Value });
        match byte {
            b'"' => self.string().map(Event::Scalar),
            _ if is_key => Err(self.expected("a key in double quotes")),
            b'{' | b'[' if self.depth == MAX_DEPTH => Err(self.text.locate(self.place(), too_deep())),
            b'{' | b'[' => {
                (self.at, self.depth) = (self.at + 1, self.depth + 1);
                (self.maps, self.last) = (self.maps << 1 | u64::from(byte == b'{'), Last::Opener);
                Ok(if byte == b'{' { Event::Map } else { Event::List })
            }
            _ => self.bare_word(),
        }
    }

    #[inline(always)]
    fn place(&self) -> Place {
        self.start as Place
    }

    fn text(&self) -> &'a Text {
        self.text
    }

    fn finish(&mut self) -> Result<(), Problem> {
        self.peek();
        if self.at < self.text.content.len() { Err(self.expected("the end of the file")) } else { Ok(()) }
    }

    fn jump_past_container(&mut self, end: usize) {
        (self.at, self.depth, self.maps, self.last) = (end, self.depth - 1, self.maps >> 1, Last::Value);
    }
}
