//! JSON and YAML, read as one stream of events so that no tree is built.

mod events;
mod json;
mod market;
mod merge;
mod side;
mod yaml;

use super::cells::Text;
use super::findings::Findings;
use super::place::{Origin, Place};
use super::stated::{AgentNumbers, StatedMarket, StatedSide};
use crate::Problem;
use crate::printable::counted;
use events::{Event, Events};
use json::Json;
use yaml::Yaml;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Syntax {
    Json,
    Yaml,
}

/// Evaluates `$read` with `$events` as the whole document in either syntax.
macro_rules! with_events {
    ($text:expr, $syntax:expr, |$events:ident| $read:expr) => {
        match $syntax {
            Syntax::Json => {
                let $events = &mut Json::new($text, 0);
                $read.and_then(|value| $events.finish().map(|()| value))
            }
            Syntax::Yaml => {
                let $events = &mut Yaml::parse($text)?;
                $read
            }
        }
    };
}

/// Reads a whole market, or a left side alone.
pub(super) fn read_market<'a>(
    text: &'a Text,
    syntax: Syntax,
    findings: &mut Findings,
) -> Result<StatedMarket<'a>, Problem> {
    let early = if syntax == Syntax::Json { market::read_sides_early(text, findings) } else { Vec::new() };
    match with_events!(text, syntax, |events| market::read(events, early, findings))? {
        Some(stated) => Ok(stated),
        None => Ok(StatedMarket { sides: [Some(read_side(text, syntax, findings)?), None], ..StatedMarket::default() }),
    }
}

/// Reads `{name: [choices]}`.
pub(super) fn read_side<'a>(
    text: &'a Text,
    syntax: Syntax,
    findings: &mut Findings,
) -> Result<StatedSide<'a>, Problem> {
    let stated_side = with_events!(text, syntax, |events| events
        .open(Event::Map, side::EXAMPLE)
        .and_then(|()| side::read(events, findings)))?;
    findings.note(format!("{}: the preferences of {}", text.name, counted(stated_side.len(), "agent", "agents")));
    Ok(stated_side)
}

/// Reads `{name: seats}`.
pub(super) fn read_capacities<'a>(
    text: &'a Text,
    syntax: Syntax,
    findings: &mut Findings,
) -> Result<AgentNumbers<'a>, Problem> {
    with_events!(text, syntax, |events| market::capacities(events, findings))
}

/// Calls `each` for the pairs in `[[left, right]]`, which may stand under the key "pairs".
pub(super) fn read_pairs(text: &Text, syntax: Syntax, each: impl FnMut([(&str, Place); 2])) -> Result<(), Problem> {
    with_events!(text, syntax, |events| pairs(events, each))
}

fn pairs<'a>(events: &mut impl Events<'a>, mut each: impl FnMut([(&str, Place); 2])) -> Result<(), Problem> {
    const EXAMPLE: &str = r#"[["Ana", "Optics"], ["Ben", "Robotics"]]"#;
    let mut read_list = |events: &mut _| loop {
        match Events::next(events)? {
            Event::End => return Ok(()),
            Event::List => each(Events::two_names(events, EXAMPLE)?.each_ref().map(|(name, place)| (&**name, *place))),
            _ => return Err(Events::problem(events, "this is not a pair", &format!("write pairs like {EXAMPLE}"))),
        }
    };
    let mut is_found = false;
    match events.next()? {
        Event::List => return read_list(events),
        Event::Map => {
            while let Some(key) = events.key()? {
                match events.next()? {
                    Event::List if key == "pairs" && !is_found => is_found = read_list(events).map(|()| true)?,
                    other => events.skip(other)?,
                }
            }
        }
        _ => {}
    }
    let fix = format!("give the JSON of a result that has \"pairs\", or a list like {EXAMPLE}");
    if is_found { Ok(()) } else { Err(events.text().locate(0, Problem::new("there is no matching here").fix(fix))) }
}
