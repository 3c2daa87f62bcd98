//! Finds the header and the agents' lines, and maps ids to agents without hashing.

use foldhash::HashMap;
use superstable::Names;
use superstable::limits::MAX_AGENTS;

use crate::printable::listed;
use crate::read::cells::Text;
use crate::read::findings::Findings;
use crate::read::numbers::no_couples;
use crate::read::place::{Origin, Place};
use crate::read::resolve::{defined_twice, dropped_duplicates};
use crate::{Problem, ReadOptions};

/// The trimmed lines of the left agents, of the right agents and, if the header counts them, of the lecturers.
pub(super) struct Sections<'a> {
    pub sides: [Vec<&'a str>; 2],
    pub lecturers: Option<Vec<&'a str>>,
}

pub(super) fn sections<'a>(text: &'a Text, findings: &mut Findings) -> Result<Sections<'a>, Problem> {
    let content = &*text.content;
    let lines_of = |part: &'a str| -> Vec<&'a str> {
        let ends = memchr::memchr_iter(b'\n', part.as_bytes()).chain([part.len()]);
        let lines = ends.scan(0, |start, end| Some(part[std::mem::replace(start, end + 1)..end].trim_ascii()));
        lines.filter(|line| !line.is_empty() && !line.starts_with('#')).collect()
    };
    let middle = content.len() / 2;
    let middle = memchr::memchr(b'\n', &content.as_bytes()[middle..]).map_or(content.len(), |end| middle + end);
    let (mut lines, later) =
        findings.join(content.len(), |_| lines_of(&content[..middle]), |_| lines_of(&content[middle..]));
    lines.extend(later);
    let header = Header::read(text, &lines)?;
    let (end, [left, right]) = (header.end(), header.counts);
    let at = |line: Option<&&str>, problem| text.locate(line.map_or(0, |line| text.place_of(line)), problem);
    if left.max(right) > MAX_AGENTS {
        let problem = Problem::new(format!("a side of {} agents is past the limit of {MAX_AGENTS}", left.max(right)));
        return Err(at(lines.first(), problem.fix("correct the header")));
    }
    if !header.fits(text, &lines) {
        let found = lines.len() - header.lines;
        let third = header.lecturers.map(|count| format!(" + {count}")).unwrap_or_default();
        let problem =
            Problem::new(format!("the header promises {left} + {right}{third} agents, but {found} lines follow it"));
        let fix =
            if end > lines.len() { "check that the file is whole" } else { "correct the header, or remove the rest" };
        return Err(at(lines.get(end).or(lines.first()), problem.fix(fix)));
    }
    if let Some(trailer) = lines.get(end) {
        findings.note(format!("{}: ignored the text from {} on", text.name, text.describe(text.place_of(trailer))));
    }
    lines.truncate(end);
    let lecturers = header.lecturers.map(|count| lines.split_off(end - count));
    let right_lines = lines.split_off(header.lines + left);
    lines.drain(..header.lines);
    Ok(Sections { sides: [lines, right_lines], lecturers })
}

#[derive(Clone, Copy)]
struct Header {
    lines: usize,
    counts: [usize; 2],
    lecturers: Option<usize>,
}

impl Header {
    fn read(text: &Text, lines: &[&str]) -> Result<Self, Problem> {
        let numbers = |index: usize| -> Option<Vec<usize>> {
            lines.get(index)?.split_whitespace().take(4).map(|word| word.parse().ok()).collect()
        };
        let single = |index: usize| numbers(index).filter(|numbers| numbers.len() == 1).map(|numbers| numbers[0]);
        let at = |index: usize, problem| text.locate(lines.get(index).map_or(0, |line| text.place_of(line)), problem);
        match (numbers(0).as_deref(), single(1), single(2)) {
            (Some(&[left, right]), ..) => Ok(Self { lines: 1, counts: [left, right], lecturers: None }),
            (Some(&[first]), Some(second), third) => {
                // A third number may also be the first agent, with an empty list.
                let short = Self { lines: 2, counts: [first, second], lecturers: None };
                match third.filter(|_| !short.fits(text, lines)) {
                    None => Ok(short),
                    Some(right) if first == 0 || second == 0 => {
                        Ok(Self { lines: 3, counts: [first + second, right], lecturers: None })
                    }
                    Some(_) => Err(at(1, no_couples())),
                }
            }
            (Some(&[left, right, lecturers]), ..) => {
                Ok(Self { lines: 1, counts: [left, right], lecturers: Some(lecturers) })
            }
            _ => Err(at(0, Problem::new("this is not a Glasgow header").fix("start with the sizes of the two sides"))),
        }
    }

    fn end(self) -> usize {
        self.lines
            .saturating_add(self.counts[0])
            .saturating_add(self.counts[1])
            .saturating_add(self.lecturers.unwrap_or(0))
    }

    /// Some generators append notes. After a blank line, only their first line need start with a word.
    fn fits(self, text: &Text, lines: &[&str]) -> bool {
        let is_words = |line: &&str| line.starts_with(char::is_alphabetic);
        let follows_blank_line = |line: &&str| {
            let before = &text.content[..text.place_of(line) as usize];
            before[before.trim_end().len()..].matches('\n').count() > 1
        };
        let Some(notes) = lines.get(self.end()..) else { return false };
        notes.iter().all(is_words) || notes.first().is_some_and(|first| is_words(first) && follows_blank_line(first))
    }
}

/// The digits that `text` starts with.
pub(super) fn leading_digits(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_digit).count()]
}

/// One side's agents by id.
pub(super) enum Ids {
    /// They count up from `first`, as they nearly always do.
    Consecutive {
        first: u64,
        count: u64,
    },
    /// `u32::MAX` marks a gap.
    Dense(Vec<u32>),
    Sparse(HashMap<u64, u32>),
}

impl Ids {
    /// Reads the id of each line, and drops the lines that define no new agent. The names are
    /// `None` if they are "1", "2", ….
    pub fn read(
        text: &Text,
        lines: &mut Vec<&str>,
        options: &ReadOptions,
        findings: &mut Findings,
    ) -> (Self, Option<Names>) {
        let is_numbered =
            |(line, number): (&&str, u64)| !line.starts_with('0') && leading_digits(line).parse() == Ok(number);
        if lines.iter().zip(1..).all(is_numbered) {
            return (Self::Consecutive { first: 1, count: lines.len() as u64 }, None);
        }
        let mut ids: Vec<u64> = Vec::with_capacity(lines.len());
        lines.retain(|line| {
            let id = leading_digits(line).parse().map_err(|_| {
                Problem::new("this line does not start with an id")
                    .fix("start it with a whole number of at most 19 digits")
            });
            findings.check(text, text.place_of(line), id).map(|id| ids.push(id)).is_some()
        });
        let (first, count) = (ids.first().copied().unwrap_or(1), ids.len() as u64);
        let is_consecutive = ids.iter().zip(0..).all(|(id, index)| id.wrapping_sub(first) == index);
        let by_id = if is_consecutive {
            Self::Consecutive { first, count }
        } else {
            Self::index(text, lines, &ids, options, findings)
        };
        (by_id, Some(lines.iter().map(|line| leading_digits(line)).collect()))
    }

    fn index(text: &Text, lines: &mut Vec<&str>, ids: &[u64], options: &ReadOptions, findings: &mut Findings) -> Self {
        let mut by_id = Self::with_room_for(ids);
        let (mut is_kept, mut repeated) = (vec![true; ids.len()], Vec::new());
        for (line, &id) in ids.iter().enumerate() {
            if let Some(earlier) = by_id.agent(id).map(|earlier| earlier as usize) {
                let name = leading_digits(lines[line]);
                let place = |line: usize| -> Place { text.place_of(lines[line]) };
                if options.duplicates.is_none() {
                    findings.problem(|| defined_twice(text, name, place(earlier), place(line)));
                }
                repeated.push(name);
                is_kept[if options.keeps_last() { earlier } else { line }] = false;
            }
            if is_kept[line] {
                by_id.set(id, line as u32);
            }
        }
        if !repeated.is_empty() {
            findings.note(dropped_duplicates(text, repeated.len(), listed(repeated)));
            let kept = || (0..ids.len()).filter(|&line| is_kept[line]);
            kept().zip(0..).for_each(|(line, agent)| by_id.set(ids[line], agent));
            *lines = kept().map(|line| lines[line]).collect();
        }
        by_id
    }

    fn with_room_for(ids: &[u64]) -> Self {
        match ids.iter().max() {
            Some(&largest) if largest < 8 * ids.len() as u64 + 1024 => {
                Self::Dense(vec![u32::MAX; largest as usize + 1])
            }
            _ => Self::Sparse(HashMap::default()),
        }
    }

    fn set(&mut self, id: u64, agent: u32) {
        match self {
            Self::Consecutive { .. } => {}
            Self::Dense(agents) => agents[id as usize] = agent,
            Self::Sparse(agents) => _ = agents.insert(id, agent),
        }
    }

    #[inline(always)]
    pub fn agent(&self, id: u64) -> Option<u32> {
        match self {
            Self::Consecutive { first, count } => {
                (id.wrapping_sub(*first) < *count).then(|| id.wrapping_sub(*first) as u32)
            }
            Self::Dense(agents) => agents.get(usize::try_from(id).ok()?).copied().filter(|&agent| agent != u32::MAX),
            Self::Sparse(agents) => agents.get(&id).copied(),
        }
    }
}
