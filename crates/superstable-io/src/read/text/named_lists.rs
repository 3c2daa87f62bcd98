//! One side as lines of `name: choice, (tied, choices)`.

use super::member::Member;
use super::preflib;
use crate::Problem;
use crate::printable::counted;
use crate::read::cells::Text;
use crate::read::findings::Findings;
use crate::read::place::Origin;
use crate::read::stated::{AgentNumbers, Meaning, StatedSide};
use crate::read::{numbers, ranking};

pub(in crate::read) fn read<'a>(text: &'a Text, findings: &mut Findings) -> StatedSide<'a> {
    let mut side = StatedSide::new(text);
    if preflib::is_preflib(text) {
        let sides = preflib::read(text, findings).map_err(|problem| findings.problem(|| problem));
        return sides.map_or(side, |[voters, _]| voters);
    }
    side.roster.has_stray_spaces = true;
    each_line(text, findings, |owner, choices, findings| {
        let separator = if choices.trim_end_matches(';').contains(';') { ';' } else { ',' };
        let choose = |name, is_tied| side.choose(name, text.place_of(name), is_tied);
        if let Err(flaw) = ranking::split(choices.trim_end_matches(';'), &[separator], choose) {
            findings.problem(|| text.locate(text.place_of(flaw.at), flaw.problem));
        }
        Member::new(owner).define(text.place_of(owner), &mut side, findings);
    });
    findings.note(format!("{}: {}", text.name, counted(side.len(), "named list", "named lists")));
    side
}

/// Reads lines of `name: seats`.
pub(in crate::read) fn read_capacities<'a>(text: &'a Text, findings: &mut Findings) -> AgentNumbers<'a> {
    let mut capacities = AgentNumbers::new(text, Meaning::Unknown);
    each_line(text, findings, |name, seats, findings| {
        let seats = findings.check(text, text.place_of(seats), numbers::capacity(seats));
        capacities.push(name, text.place_of(name), seats.unwrap_or(0).into());
    });
    capacities
}

fn each_line<'a>(text: &'a Text, findings: &mut Findings, mut read: impl FnMut(&'a str, &'a str, &mut Findings)) {
    for line in text.content.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let quoted = line.strip_prefix('"').and_then(|rest| rest.split_once("\":"));
        match quoted.or_else(|| line.split_once(':')) {
            Some((owner, rest)) if !owner.is_empty() => read(owner.trim_end(), rest.trim_start(), findings),
            _ => {
                let problem = Problem::new("this line does not start with a name and a colon");
                findings.problem(|| text.locate(text.place_of(line), problem.fix("write it as name: choice, choice")));
            }
        }
    }
}
