//! One side as lines of `name: choice, (tied, choices)`.

use super::name_and_quota;
use crate::Problem;
use crate::printable::counted;
use crate::read::decode::Text;
use crate::read::draft::{Draft, Keyed, Meaning};
use crate::read::report::{Origin, Report};
use crate::read::{list, numbers};

pub(in crate::read) fn read<'a>(text: &'a Text, report: &mut Report) -> Draft<'a> {
    let mut draft = Draft::new(text);
    draft.roster.has_stray_spaces = true;
    each_line(text, report, |owner, choices, report| {
        let (name, capacity) = name_and_quota(owner);
        let capacity = report.check(text, text.place_of(owner), capacity).flatten();
        let separator = if choices.trim_end_matches(';').contains(';') { ';' } else { ',' };
        let choose = |name, is_tied| draft.choose(name, text.place_of(name), is_tied);
        if let Err(flaw) = list::split(choices.trim_end_matches(';'), &[separator], choose) {
            report.problem(|| text.locate(text.place_of(flaw.at), flaw.problem));
        }
        draft.define(name, text.place_of(name), capacity);
    });
    report.note(format!("{}: {}", text.name, counted(draft.len(), "named list", "named lists")));
    draft
}

/// Reads lines of `name: seats`.
pub(in crate::read) fn read_capacities<'a>(text: &'a Text, report: &mut Report) -> Keyed<'a> {
    let mut capacities = Keyed::new(text, Meaning::Unknown);
    each_line(text, report, |name, seats, report| {
        let seats = report.check(text, text.place_of(seats), numbers::capacity(seats));
        capacities.push(name, text.place_of(name), seats.unwrap_or(0).into());
    });
    capacities
}

fn each_line<'a>(text: &'a Text, report: &mut Report, mut read: impl FnMut(&'a str, &'a str, &mut Report)) {
    for line in text.content.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let quoted = line.strip_prefix('"').and_then(|rest| rest.split_once("\":"));
        match quoted.or_else(|| line.split_once(':')) {
            Some((owner, rest)) if !owner.is_empty() => read(owner.trim_end(), rest.trim_start(), report),
            _ => {
                let problem = Problem::new("this line does not start with a name and a colon");
                report.problem(|| text.locate(text.place_of(line), problem.fix("write it as name: choice, choice")));
            }
        }
    }
}
