//! Student–project text: three sizes, then students as `id list`, projects as `id [minimum] capacity
//! lecturer`, and lecturers as `id capacity list` or `id: minimum: target: capacity: list`.

use super::layout::leading_digits;
use crate::Problem;
use crate::printable::quoted;
use crate::read::cells::Text;
use crate::read::findings::Findings;
use crate::read::numbers;
use crate::read::place::Origin;
use crate::read::stated::{Detail, StatedGroups, StatedMarket, StatedSide};

pub(super) fn read<'a>(
    text: &'a Text,
    [students, projects, lecturers]: [&[&'a str]; 3],
    findings: &mut Findings,
) -> StatedMarket<'a> {
    let file = File { text };
    let (left, (right, groups)) = findings.join(
        text.content.len(),
        |findings| file.side(students, File::student, findings),
        |findings| (file.side(projects, File::project, findings), file.side(lecturers, File::lecturer, findings)),
    );
    let has_targets = lecturers.iter().any(|line| quotas(after_id(line).1).0.len() == 3);
    let targets = if has_targets { "; the lecturers' targets play no part" } else { "" };
    findings.note(format!("{}: students, projects and lecturers as text{targets}", text.name));
    StatedMarket {
        sides: [Some(left), Some(right)],
        groups: StatedGroups {
            preferences: Some(groups),
            noun: Some("lecturer".to_owned()),
            ..StatedGroups::default()
        },
        nouns: ["student", "project"].map(|noun| Some(noun.to_owned())),
        has_default_seats: true,
        ..StatedMarket::default()
    }
}

struct File<'a> {
    text: &'a Text,
}

/// Defines the agent with this id, from the rest of its line.
type LineReader<'a> = fn(&File<'a>, &str, &str, &mut StatedSide) -> Result<(), Problem>;

impl<'a> File<'a> {
    fn side(&self, lines: &[&str], read: LineReader<'a>, findings: &mut Findings) -> StatedSide<'a> {
        let mut side = StatedSide::new(self.text);
        for line in lines {
            let (id, rest) = after_id(line);
            if id.is_empty() {
                findings.problem(|| {
                    self.problem(line, "this line does not start with an id", "start it with a whole number")
                });
            } else if let Err(problem) = read(self, id, rest, &mut side) {
                findings.problem(|| problem);
                side.define(id, self.text.place_of(id), None);
            }
        }
        side
    }

    fn student(&self, id: &str, list: &str, side: &mut StatedSide) -> Result<(), Problem> {
        self.list(list, side)?;
        side.define(id, self.text.place_of(id), None);
        Ok(())
    }

    fn project(&self, id: &str, rest: &str, side: &mut StatedSide) -> Result<(), Problem> {
        let words: Vec<&str> = rest.split([':', ' ', '\t']).filter(|word| !word.is_empty()).collect();
        let (minimum, capacity, lecturer) = match words[..] {
            [capacity, lecturer] => (None, capacity, lecturer),
            [minimum, capacity, lecturer] => (Some(minimum), capacity, lecturer),
            _ => {
                let fix = "write it as id capacity lecturer; couples, which also make three counts, are not supported";
                return Err(self.problem(id, "this is not a project's line", fix));
            }
        };
        let (place, capacity) = (self.text.place_of(id), self.seats(id, minimum, capacity, side)?);
        side.memberships.push(id, place, lecturer, self.text.place_of(lecturer));
        side.define_with(id, place, Some(capacity), Detail::default());
        Ok(())
    }

    fn lecturer(&self, id: &str, rest: &str, side: &mut StatedSide) -> Result<(), Problem> {
        let (quotas, list) = quotas(rest);
        let (minimum, capacity, list) = match quotas[..] {
            [] => (None, leading_digits(list), &list[leading_digits(list).len()..]),
            [capacity] => (None, capacity, list),
            [minimum, .., capacity] => (Some(minimum), capacity, list),
        };
        let (place, capacity) = (self.text.place_of(id), Some(self.seats(id, minimum, capacity, side)?));
        self.list(list, side)?;
        if list.trim().is_empty() {
            side.define_with(id, place, capacity, Detail::default());
        } else {
            side.define(id, place, capacity);
        }
        Ok(())
    }

    /// Sets the minimum, and returns the capacity.
    fn seats(&self, id: &str, minimum: Option<&str>, capacity: &str, side: &mut StatedSide) -> Result<u32, Problem> {
        let at = |word: &str, problem| self.text.locate(self.text.place_of(word), problem);
        if let Some(word) = minimum {
            side.set_minimum(id, self.text.place_of(id), numbers::minimum(word).map_err(|problem| at(word, problem))?);
        }
        numbers::capacity(capacity).map_err(|problem| at(capacity, problem))
    }

    fn list(&self, mut rest: &str, side: &mut StatedSide) -> Result<(), Problem> {
        let (mut opener, mut is_tied) = (None, false);
        while let Some(&first) = rest.as_bytes().first() {
            let id = leading_digits(rest);
            match first {
                b'0'..=b'9' => {
                    side.choose(id, self.text.place_of(id), is_tied);
                    is_tied = opener.is_some();
                }
                0..=b' ' | b',' => {}
                b':' if opener.is_some() => {}
                b'(' | b'[' if opener.is_none() => opener = Some(rest),
                b')' | b']' if opener.is_some() => (opener, is_tied) = (None, false),
                _ => {
                    let word = quoted(rest.split_ascii_whitespace().next().unwrap_or(rest));
                    return Err(self.problem(rest, &format!("{word} is out of place"), "write a list like 1 (2 4) 3"));
                }
            }
            rest = &rest[id.len().max(1)..];
        }
        opener.map_or(Ok(()), |opener| Err(self.problem(opener, "this bracket is never closed", "close the tie")))
    }

    fn problem(&self, part: &str, message: &str, fix: &str) -> Problem {
        self.text.locate(self.text.place_of(part), Problem::new(message).fix(fix))
    }
}

/// A line's id, and what stands between that and any comment.
fn after_id(line: &str) -> (&str, &str) {
    let id = leading_digits(line);
    let rest = line[id.len()..].trim_ascii_start();
    let rest = rest.strip_prefix(':').unwrap_or(rest).trim_ascii_start();
    (id, rest.split_once('#').map_or(rest, |(before, _)| before))
}

/// Up to three numbers that each have a colon after them, and what follows.
fn quotas(mut rest: &str) -> (Vec<&str>, &str) {
    let mut quotas = Vec::new();
    while quotas.len() < 3
        && let Some(after) = rest[leading_digits(rest).len()..].trim_ascii_start().strip_prefix(':')
    {
        quotas.push(leading_digits(rest));
        rest = after.trim_ascii_start();
    }
    (quotas, rest)
}
