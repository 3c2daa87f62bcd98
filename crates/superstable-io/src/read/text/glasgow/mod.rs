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
mod seconds;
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
use lists::{Capacities, Parser};
use seconds::{SecondNumbers, first_choices_return};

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
    let parse = |side: Side, has_capacities: bool| {
        let capacities = if has_capacities { Capacities::Always } else { Capacities::IfMarked };
        let partner_noun = &side_noun(None, side.other());
        Parser { text, side, partners: &ids[side.other()], partner_noun, capacities, options }.parse(&lines[side])
    };
    let seconds = SecondNumbers::read(&lines[Side::Right], &ids[Side::Left], size, findings);
    let guess = has_capacities.or(seconds.only_reading()).unwrap_or_else(|| !first_choices_return(&lines, &ids));
    let (mut left, mut right) = findings.join(size, |_| parse(Side::Left, false), |_| parse(Side::Right, guess));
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
