//! Student–project text: three sizes, then students as `id list`, projects as `id [minimum] capacity
//! lecturer`, and lecturers as `id capacity list` or `id: minimum: target: capacity: list`.

use superstable::{Group, Preferences, Side, SideBuilder};

use super::layout::{Ids, leading_digits};
use super::lists::{Capacities, Parsed, Parser};
use crate::printable::quoted;
use crate::read::cells::Text;
use crate::read::findings::Findings;
use crate::read::numbers;
use crate::read::place::Origin;
use crate::read::resolve::{MarketParts, check_minimum};
use crate::{Problem, ReadOptions, Unlisted};

pub(super) fn read(
    text: &Text,
    mut lines: [Vec<&str>; 3],
    options: &ReadOptions,
    findings: &mut Findings,
) -> Result<MarketParts, Problem> {
    let [(student_ids, student_names), (project_ids, project_names), (lecturer_ids, _)] =
        lines.each_mut().map(|lines| Ids::read(text, lines, options, findings));
    let ([students, projects, lecturers], file) = (&lines, File { text });
    let parser = |side, partners, partner_noun| Parser {
        text,
        side,
        partners,
        partner_noun,
        capacities: Capacities::Never,
        options,
    };
    let ((left, right), mut groups) = findings.join(
        text.content.len(),
        |findings| {
            let mut left = parser(Side::Left, &project_ids, "project").parse(students);
            findings.absorb(std::mem::take(&mut left.findings));
            (left.builder, file.projects(projects, &lecturer_ids, findings))
        },
        |findings| file.lecturers(lecturers, &parser(Side::Right, &student_ids, "student"), findings),
    );
    findings.stop_on_problems()?;
    let has_targets = lecturers.iter().any(|line| quotas(after_id(line).1).0.len() == 3);
    let targets = if has_targets { "; the lecturers' targets play no part" } else { "" };
    findings.note(format!("{}: students, projects and lecturers as text{targets}", text.name));
    if options.right_unlisted == Some(Unlisted::Last) {
        groups.iter_mut().for_each(|group| add_unlisted(group, students.len()));
    }
    let mut parts = MarketParts::new([left, right.builder]);
    parts.groups = groups.into_iter().map(|group| (group, Vec::new())).collect();
    right
        .lecturers
        .into_iter()
        .enumerate()
        .for_each(|(project, lecturer)| parts.groups[lecturer as usize].1.push(project));
    (parts.names, parts.minimums) = ([student_names, project_names], right.minimums);
    parts.nouns = ["student", "project"].map(|noun| Some(noun.to_owned()));
    Ok(parts)
}

/// Puts the students that a lecturer leaves out in one last tie.
fn add_unlisted(group: &mut Group, students: usize) {
    let Some(Preferences::List(list)) = &group.preferences else { return };
    let mut is_listed = vec![false; students];
    list.iter().for_each(|&(student, _)| is_listed[student as usize] = true);
    let unlisted = (0..students as u32).filter(|&student| !is_listed[student as usize]).collect();
    group.preferences = group.preferences.take().map(|listed| listed.followed_by(unlisted));
}

#[derive(Default)]
struct Projects {
    builder: SideBuilder,
    minimums: Vec<u32>,
    lecturers: Vec<u32>,
}

#[derive(Clone, Copy)]
struct File<'a> {
    text: &'a Text,
}

impl File<'_> {
    fn projects(&self, lines: &[&str], lecturers: &Ids, findings: &mut Findings) -> Projects {
        let mut projects = Projects::default();
        for line in lines {
            if let Err(problem) = self.project(line, lecturers, &mut projects) {
                findings.problem(|| problem);
            }
        }
        projects
    }

    fn project(&self, line: &str, lecturers: &Ids, projects: &mut Projects) -> Result<(), Problem> {
        let (id, rest) = after_id(line);
        let mut words = rest.split([':', ' ', '\t']).filter(|word| !word.is_empty());
        let (minimum, capacity, lecturer) = match std::array::from_fn(|_| words.next()) {
            [Some(capacity), Some(lecturer), None, _] => (None, capacity, lecturer),
            [minimum, Some(capacity), Some(lecturer), None] => (minimum, capacity, lecturer),
            _ => {
                let fix = "write it as id capacity lecturer; couples, which also make three counts, are not supported";
                return Err(self.at(id, Problem::new("this is not a project's line").fix(fix)));
            }
        };
        let [minimum, capacity] = self.seats(id, minimum, capacity)?;
        let lecturer = lecturer.parse().ok().and_then(|id| lecturers.agent(id)).ok_or_else(|| {
            let problem = Problem::new(format!("no lecturer is called {}", quoted(lecturer)));
            self.at(lecturer, problem.fix("correct it, or give that lecturer a line"))
        })?;
        projects.builder.push(capacity, &Preferences::Anyone).expect("accepting anyone is an order");
        projects.minimums.push(minimum);
        projects.lecturers.push(lecturer);
        Ok(())
    }

    fn lecturers(&self, lines: &[&str], parser: &Parser, findings: &mut Findings) -> Vec<Group> {
        let mut parsed = Parsed::default();
        let each = lines.iter().map(|line| self.lecturer(line, parser, &mut parsed));
        let groups = each.filter_map(|group| group.map_err(|problem| findings.problem(|| problem)).ok()).collect();
        parser.warn_of_unknown(&mut parsed);
        findings.absorb(parsed.findings);
        groups
    }

    /// A lecturer with no list accepts anyone.
    fn lecturer(&self, line: &str, parser: &Parser, parsed: &mut Parsed<Vec<(u32, bool)>>) -> Result<Group, Problem> {
        let (id, rest) = after_id(line);
        let (quotas, list) = quotas(rest);
        let (minimum, capacity, list) = match quotas[..] {
            [] => (None, leading_digits(list), &list[leading_digits(list).len()..]),
            [capacity] => (None, capacity, list),
            [minimum, .., capacity] => (Some(minimum), capacity, list),
        };
        let [minimum, capacity] = self.seats(id, minimum, capacity)?;
        parsed.builder.clear();
        parser.list(list, parsed);
        let mut group = Group::new(id, capacity, []);
        group.minimum = minimum;
        group.preferences = (!list.trim().is_empty()).then(|| Preferences::List(parsed.builder.clone()));
        Ok(group)
    }

    /// The minimum and the capacity.
    fn seats(&self, id: &str, minimum: Option<&str>, capacity: &str) -> Result<[u32; 2], Problem> {
        let minimum = minimum.map_or(Ok(0), |word| numbers::minimum(word).map_err(|problem| self.at(word, problem)))?;
        let capacity = numbers::capacity(capacity).map_err(|problem| self.at(capacity, problem))?;
        check_minimum(id, minimum, capacity).map_err(|problem| self.at(id, problem))?;
        Ok([minimum, capacity])
    }

    fn at(&self, part: &str, problem: Problem) -> Problem {
        self.text.locate(self.text.place_of(part), problem)
    }
}

/// A line's id, and what stands between that and any comment.
fn after_id(line: &str) -> (&str, &str) {
    let id = leading_digits(line);
    let rest = line[id.len()..].trim_ascii_start();
    let rest = rest.strip_prefix(':').unwrap_or(rest).trim_ascii_start();
    (id, memchr::memchr(b'#', rest.as_bytes()).map_or(rest, |comment| &rest[..comment]))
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
