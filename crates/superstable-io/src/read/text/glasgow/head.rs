//! What stands between a line's id and its list.

use super::layout::leading_digits;

pub(super) struct Head<'a> {
    pub has_colon: bool,
    /// The numbers that colons mark as quotas: the upper one, and before it the lower.
    pub upper: Option<&'a str>,
    pub lower: Option<&'a str>,
    pub rest: &'a str,
}

impl<'a> Head<'a> {
    #[inline]
    pub fn of(line: &'a str) -> Self {
        let rest = line[leading_digits(line).len()..].trim_ascii_start();
        let mut head = Self { has_colon: rest.starts_with(':'), upper: None, lower: None, rest };
        head.rest = rest.strip_prefix(':').unwrap_or(rest).trim_ascii_start();
        while head.lower.is_none() {
            let (word, after) = head.first_word();
            let Some(rest) = after.strip_prefix(':') else { break };
            (head.lower, head.upper, head.rest) = (head.upper, Some(word), rest.trim_ascii_start());
        }
        head
    }

    /// The word that the rest starts with, which is empty at a bracket, and what follows it.
    #[inline]
    pub fn first_word(&self) -> (&'a str, &'a str) {
        let length = self.rest.bytes().take_while(|byte| !matches!(byte, 0..=b' ' | b':' | b',' | b'(' | b'[')).count();
        (&self.rest[..length], self.rest[length..].trim_ascii_start())
    }
}
