//! One side of a JSON or YAML market: a map from names to preferences.

use super::events::{Event, Events};
use crate::printable::quoted;
use crate::read::findings::Findings;
use crate::read::names::nearest;
use crate::read::numbers;
use crate::read::numbers::Decimals;
use crate::read::place::{Origin, Place};
use crate::read::resolve::several_groups;
use crate::read::stated::{Base, Detail, Meaning, StatedSide};
use crate::{Problem, Values};

pub(super) const EXAMPLE: &str = r#"{"Ana": ["Optics", ["Robotics", "Genomics"]]}"#;

const KEYS: [&str; 10] =
    ["capacity", "minimum", "group", "prefs", "preferences", "scores", "tolerance", "accepts", "better", "unchosen"];

/// Reads the rest of a map that has been opened.
pub(super) fn read<'a>(events: &mut impl Events<'a>, findings: &mut Findings) -> Result<StatedSide<'a>, Problem> {
    let mut stated_side = StatedSide::new(events.text());
    while let Some(name) = events.key()? {
        let place = events.place();
        match events.next()? {
            Event::List => {
                list(events, &mut stated_side, false)?;
                stated_side.define(&name, place, None);
            }
            Event::Map => agent(events, &name, place, &mut stated_side, findings)?,
            _ => {
                let fix = "give a list of choices, [] to accept no one, or {} to accept anyone";
                findings.problem(|| events.problem(format!("{} has no list", quoted(&name)), fix));
                stated_side.define(&name, place, None);
            }
        }
    }
    Ok(stated_side)
}

/// Reads the rest of a list that has been opened.
fn list<'a>(events: &mut impl Events<'a>, stated_side: &mut StatedSide, is_one_tie: bool) -> Result<(), Problem> {
    let (mut is_in_tie, mut is_tied) = (is_one_tie, false);
    loop {
        match events.next()? {
            Event::Scalar(name) => {
                stated_side.choose(&name, events.place(), is_tied);
                is_tied = is_in_tie;
            }
            Event::List if !is_in_tie => is_in_tie = true,
            Event::End if is_in_tie && !is_one_tie => (is_in_tie, is_tied) = (false, false),
            Event::End => return Ok(()),
            Event::List => return Err(events.problem("a tie cannot hold another tie", "remove these brackets")),
            Event::Map | Event::Null => return Err(events.problem("this is not a name", "give a name or a tie")),
        }
    }
}

fn agent<'a>(
    events: &mut impl Events<'a>,
    name: &str,
    place: Place,
    stated_side: &mut StatedSide,
    findings: &mut Findings,
) -> Result<(), Problem> {
    let text = events.text();
    let (mut detail, mut capacity, mut tolerance) = (Detail::default(), None, None);
    let (mut minimum, mut group) = (None, None);
    while let Some(key) = events.key()? {
        let is_repeated = match &*key {
            "prefs" | "preferences" | "accepts" | "scores" => !matches!(detail.base, Base::Anyone),
            "capacity" | "upper_quota" => capacity.is_some(),
            "minimum" | "lower_quota" => minimum.is_some(),
            "group" | "lecturer" | "supervisor" => group.is_some(),
            "tolerance" => tolerance.is_some(),
            _ => false,
        };
        if is_repeated {
            let message = format!("{} repeats what an earlier key of {} says", quoted(&key), quoted(name));
            findings.problem(|| events.problem(message, "keep one of the two"));
        }
        match &*key {
            "capacity" | "upper_quota" => {
                let seats = numbers::capacity(&events.scalar("a capacity")?);
                capacity = findings.check(text, events.place(), seats);
            }
            "minimum" | "lower_quota" => {
                let least = numbers::minimum(&events.scalar("a minimum")?);
                minimum = findings.check(text, events.place(), least);
            }
            "group" | "lecturer" | "supervisor" => match events.next()? {
                Event::Scalar(name) => group = Some((name, events.place())),
                Event::Null => {}
                _ => return Err(text.locate(events.place(), several_groups(name, &key))),
            },
            "unchosen" => {
                let count = events.scalar("a count")?.parse();
                detail.unchosen = count.map_err(|_| events.problem("this is not a count", "give a whole number"))?;
            }
            "tolerance" => tolerance = Some(number(events, findings)?),
            "prefs" | "preferences" | "accepts" => {
                events.open(Event::List, r#"["Optics", "Robotics"]"#)?;
                list(events, stated_side, key == "accepts")?;
                detail.base = Base::Listed;
            }
            "scores" => detail.base = Base::Valued { values: scores(events, stated_side, findings)?, tolerance: None },
            "better" => comparisons(events, stated_side, &mut detail.better)?,
            _ => {
                findings.problem(|| unknown_key(events, &key, &KEYS));
                let value = events.next()?;
                events.skip(value)?;
            }
        }
    }
    stated_side.set_minimum(name, place, minimum.unwrap_or(0));
    if let Some((group, group_place)) = group {
        stated_side.memberships.push(name, place, &group, group_place);
    }
    match &mut detail.base {
        Base::Valued { tolerance: own, .. } => *own = tolerance,
        _ if tolerance.is_some() => {
            let problem = Problem::new(format!("{} has a tolerance but no scores", quoted(name)));
            findings.check::<()>(text, place, Err(problem.fix("remove the tolerance")));
        }
        _ => {}
    }
    if matches!(detail.base, Base::Listed) && detail.better.is_empty() && detail.unchosen == 0 {
        stated_side.define(name, place, capacity);
    } else {
        stated_side.define_with(name, place, capacity, detail);
    }
    Ok(())
}

pub(super) fn unknown_key<'a>(events: &impl Events<'a>, key: &str, keys: &[&str]) -> Problem {
    let fix = match nearest(key, keys.iter().copied()) {
        Some(near) => format!("did you mean {}?", quoted(near)),
        None => format!("the keys here are {}", keys.join(", ")),
    };
    events.problem(format!("{} is not a known key", quoted(key)), &fix)
}

pub(super) fn number<'a>(events: &mut impl Events<'a>, findings: &mut Findings) -> Result<f64, Problem> {
    let value = numbers::value(&events.scalar("a number")?, Decimals::Point);
    Ok(findings.check(events.text(), events.place(), value).unwrap_or(0.0))
}

fn scores<'a>(
    events: &mut impl Events<'a>,
    stated_side: &mut StatedSide,
    findings: &mut Findings,
) -> Result<Vec<(u32, f64)>, Problem> {
    events.open(Event::Map, r#"{"Optics": 7, "Robotics": 9.5}"#)?;
    stated_side.meaning = Some(Meaning::Fixed(Values::Scores));
    let mut scores = Vec::new();
    while let Some(partner) = events.key()? {
        scores.push((stated_side.mention(&partner, events.place()), number(events, findings)?));
    }
    Ok(scores)
}

fn comparisons<'a>(
    events: &mut impl Events<'a>,
    stated_side: &mut StatedSide,
    better: &mut Vec<(u32, u32)>,
) -> Result<(), Problem> {
    const EXAMPLE: &str = r#"[["Optics", "Robotics"]]"#;
    events.open(Event::List, EXAMPLE)?;
    loop {
        match events.next()? {
            Event::End => return Ok(()),
            Event::List => {
                better.push(events.two_names(EXAMPLE)?.map(|(name, place)| stated_side.mention(&name, place)).into())
            }
            _ => return Err(events.problem("this is not a comparison", &format!("write them like {EXAMPLE}"))),
        }
    }
}
