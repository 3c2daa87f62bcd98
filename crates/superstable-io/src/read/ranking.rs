//! A ranking in one piece of text: `Optics, (Robotics, Genomics)`.

use crate::Problem;

/// A problem, and the rest of the text from where it lies.
pub(super) struct Flaw<'a> {
    pub at: &'a str,
    pub problem: Problem,
}

/// Calls `choose` with each name in `text`, and whether it is tied with the one before.
///
/// Brackets at the start of an entry open a tie; later ones belong to the name. Quotes around a
/// name protect its separators.
pub(super) fn split<'a>(
    text: &'a str,
    separators: &[char],
    mut choose: impl FnMut(&'a str, bool),
) -> Result<(), Flaw<'a>> {
    let flaw = |at: &'a str, message: &str, fix: &str| Flaw { at, problem: Problem::new(message).fix(fix) };
    let mut tie: Option<(&str, char)> = None;
    let (mut rest, mut is_tied) = (text, false);
    loop {
        rest = rest.trim_start_matches(|character: char| character.is_whitespace() || separators.contains(&character));
        let Some(first) = rest.chars().next() else { break };
        if let Some(closer) = closer_of(first) {
            if tie.replace((rest, closer)).is_some() {
                return Err(flaw(rest, "a tie cannot hold another tie", "close the first bracket before this one"));
            }
            rest = &rest[1..];
        } else if matches!(first, ')' | ']' | '}') {
            if tie.take().is_none_or(|(_, closer)| closer != first) {
                return Err(flaw(rest, "this bracket closes nothing", "remove it, or open the tie with its like"));
            }
            (rest, is_tied) = (&rest[1..], false);
        } else {
            let name;
            (name, rest) = quoted_name(rest).unwrap_or_else(|| bare_name(rest, separators, tie.is_some()));
            choose(name, is_tied);
            is_tied = tie.is_some();
        }
    }
    tie.map_or(Ok(()), |(at, _)| Err(flaw(at, "this bracket is never closed", "close the tie")))
}

/// `text` without the square brackets, if one pair holds all of it.
pub(super) fn unwrapped(text: &str) -> &str {
    let Some(inside) = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) else { return text };
    let closes_early = inside.find(']').is_some_and(|close| inside.find('[').is_none_or(|open| close < open));
    if closes_early { text } else { inside }
}

fn closer_of(opener: char) -> Option<char> {
    "([{".find(opener).map(|index| [')', ']', '}'][index])
}

fn quoted_name(text: &str) -> Option<(&str, &str)> {
    let quote = text.chars().next().filter(|first| matches!(first, '"' | '\''))?;
    text[1..].split_once(quote)
}

fn bare_name<'a>(text: &'a str, separators: &[char], is_in_tie: bool) -> (&'a str, &'a str) {
    let mut depth = 0_usize;
    let end = text.find(|character| {
        match character {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' if depth > 0 => depth -= 1,
            ')' | ']' | '}' => return true,
            _ => return depth == 0 && (separators.contains(&character) || is_in_tie && character == ','),
        }
        false
    });
    let (name, rest) = text.split_at(end.unwrap_or(text.len()));
    (name.trim_end(), rest.strip_prefix(',').unwrap_or(rest))
}
