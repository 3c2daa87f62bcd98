//! Glasgow text: a header, then `id list` for each left agent and `id [capacity] list` for each
//! right agent.
//!
//! Without colons, a right agent's second number may be its capacity or its first choice. A few
//! lines suggest which, both sides are parsed in parallel on that guess, and checksums of the lists
//! then show which reading mirrors the left side. Only a wrong guess costs a second parse.

mod head;
mod layout;
mod lists;
mod projects;
mod stretch;

use superstable::Side;

use crate::read::cells::Text;
use crate::read::findings::Findings;
use crate::read::nouns::side_noun;
use crate::read::place::Origin;
use crate::read::resolve::{MarketParts, refuse_number_flags};
use crate::{Problem, ReadOptions, Setting};
use head::Head;
use layout::{Ids, Sections};
use lists::{Parser, scramble};

/// Whether the text has as many lines as its first line promises.
pub(in crate::read) fn has_fitting_header(text: &Text) -> bool {
    layout::sections(text, &mut Findings::default()).is_ok()
}

pub(in crate::read) fn read(
    text: &Text,
    has_capacities: Option<bool>,
    options: &ReadOptions,
    findings: &mut Findings,
) -> Result<MarketParts, Problem> {
    if options.capacities.is_some() || options.left_capacities.is_some() {
        let problem = Problem::new("Glasgow text holds its own capacities, so a table cannot add them");
        return Err(problem
            .fix(format!("put each after its agent's id, or use {}", Setting::named("right_capacity")))
            .in_file(&text.name));
    }
    let Sections { sides: [mut left_lines, mut right_lines], lecturers } = layout::sections(text, findings)?;
    refuse_idle_options(options, findings);
    if let Some(lecturers) = lecturers {
        return projects::read(text, [left_lines, right_lines, lecturers], options, findings);
    }
    let size = text.content.len();
    let ((left_ids, left_names), (right_ids, right_names)) = findings.join(
        size,
        |findings| Ids::read(text, &mut left_lines, options, findings),
        |findings| Ids::read(text, &mut right_lines, options, findings),
    );
    let (lines, ids) = ([left_lines, right_lines], [left_ids, right_ids]);
    let parse = |side: Side, has_capacities| {
        let partner_noun = &side_noun(None, side.other());
        Parser { text, side, partners: &ids[side.other()], partner_noun, has_capacities, options }.parse(&lines[side])
    };
    let (mut left, (mut right, seconds, guess)) = findings.join(
        size,
        |_| parse(Side::Left, false),
        |_| {
            let seconds = SecondNumbers::read(&lines[Side::Right], &ids[Side::Left]);
            let guess =
                has_capacities.or(seconds.only_reading()).unwrap_or_else(|| !first_choices_return(&lines, &ids));
            (parse(Side::Right, guess), seconds, guess)
        },
    );
    findings.absorb(std::mem::take(&mut left.findings));
    let without_seconds = if guess { right.checksum } else { right.checksum.wrapping_sub(seconds.checksum) };
    let mirrors_with_capacities = seconds.not_capacities == 0 && left.checksum == without_seconds;
    let mirrors_without = seconds.not_choices == 0 && left.checksum == without_seconds.wrapping_add(seconds.checksum);
    let format = |name: &str| Setting::new("input_format", name);
    let reading = match has_capacities {
        Some(said) => said,
        None if mirrors_with_capacities || mirrors_without => !mirrors_without,
        None if seconds.has_colons => false,
        None if seconds.only_reading().is_some() => guess,
        None => {
            findings.absorb(right.findings);
            findings.stop_on_problems()?;
            let problem =
                Problem::new("this number could be a capacity or a first choice, and the lists do not show which");
            let fix = format!("add {} if it is a capacity, or {} if not", format("glasgow-hr"), format("glasgow-sm"));
            return Err(text.locate(text.place_of(Head::of(lines[Side::Right][0]).rest), problem.fix(fix)));
        }
    };
    if reading != guess {
        drop(right);
        right = parse(Side::Right, reading);
    }
    findings.absorb(right.findings);
    findings.stop_on_problems()?;
    let how = if reading || seconds.has_quotas { "with" } else { "without" };
    let note = format!("{}: Glasgow text, {how} capacities", text.name);
    if has_capacities.is_none() && reading && !mirrors_with_capacities {
        findings.warn(format!(
            "{note}, as some second numbers are no one's id; if those are slips, add {}",
            format("glasgow-sm")
        ));
    } else {
        findings.note(note);
    }
    let mut parts = MarketParts::new([left.builder, right.builder]);
    (parts.names, parts.minimums) = ([left_names, right_names], right.minimums);
    Ok(parts)
}

/// The text has no scores and no names to correct, and holds its own groups if it has any.
fn refuse_idle_options(options: &ReadOptions, findings: &mut Findings) {
    Side::BOTH.into_iter().for_each(|side| refuse_number_flags(side, options, findings));
    let given = [
        ("groups", options.groups.is_some()),
        ("group_capacity", options.group_capacity.is_some()),
        ("correct", !options.correct.is_empty()),
    ];
    for (name, _) in given.into_iter().filter(|&(_, is_given)| is_given) {
        let problem = Problem::new(format!("{} does not apply to Glasgow text", Setting::named(name)));
        findings.problem(|| problem.fix("leave it out"));
    }
    if options.blank.is_some() {
        findings.warn(format!("{} changes nothing, since there are no ranks or scores", Setting::named("blank")));
    }
}

/// What the right agents' second numbers can be, on the lines where no colon marks a quota.
#[derive(Default)]
struct SecondNumbers {
    not_capacities: usize,
    not_choices: usize,
    /// What they add to the checksum if they are choices.
    checksum: u64,
    has_colons: bool,
    has_quotas: bool,
}

impl SecondNumbers {
    fn read(lines: &[&str], left: &Ids) -> Self {
        let mut seconds = Self::default();
        for (line, agent) in lines.iter().zip(0..) {
            let head = Head::of(line);
            seconds.has_colons |= head.has_colon || head.upper.is_some();
            seconds.has_quotas |= head.upper.is_some();
            let (word, _) = head.first_word();
            if head.upper.is_some() || word.is_empty() {
                seconds.not_capacities += 1;
            } else if let Some(partner) = word.parse().ok().and_then(|id| left.agent(id)) {
                let term = scramble(partner, Side::Left).wrapping_mul(scramble(agent, Side::Right));
                seconds.checksum = seconds.checksum.wrapping_add(term);
            } else {
                seconds.not_choices += 1;
            }
        }
        seconds.not_capacities += usize::from(lines.is_empty());
        seconds
    }

    /// Whether they are capacities, unless both readings are valid. If neither is, the less wrong.
    fn only_reading(&self) -> Option<bool> {
        (self.not_capacities + self.not_choices > 0).then_some(self.not_choices > self.not_capacities)
    }
}

/// Whether the first few second numbers behave as choices: listed once, and listing in return.
fn first_choices_return(lines: &[Vec<&str>; 2], ids: &[Ids; 2]) -> bool {
    fn listed<'a>(line: &'a str, ids: &'a Ids) -> impl Iterator<Item = u32> + 'a {
        let words = Head::of(line).rest.split(|character: char| !character.is_ascii_digit());
        words.filter_map(|word| ids.agent(word.parse().ok()?))
    }
    lines[Side::Right].iter().zip(0..4).all(|(line, agent)| {
        let mut choices = listed(line, &ids[Side::Left]);
        choices.next().is_some_and(|first| {
            choices.all(|later| later != first)
                && listed(lines[Side::Left][first as usize], &ids[Side::Right]).any(|choice| choice == agent)
        })
    })
}
