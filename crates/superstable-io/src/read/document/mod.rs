//! JSON and YAML, read as one stream of events so that no tree is built.

mod json;
mod market;
mod merge;
mod side;
mod yaml;

use std::borrow::Cow;

use super::cells::Text;
use super::findings::Findings;
use super::input::Syntax;
use super::place::{Origin, Place};
use super::stated::{AgentNumbers, StatedMarket, StatedSide};
use crate::Problem;
use crate::limits::MAX_DEPTH;
use crate::printable::counted;
use json::Json;
use yaml::Yaml;

#[derive(Clone)]
enum Event<'a> {
    Map,
    List,
    /// Of the innermost map or list.
    End,
    Scalar(Cow<'a, str>),
    Null,
}

trait Events<'a> {
    fn next(&mut self) -> Result<Event<'a>, Problem>;

    /// Where the last event started.
    fn place(&self) -> Place;

    fn text(&self) -> &'a Text;

    /// Checks that nothing follows the document.
    fn finish(&mut self) -> Result<(), Problem> {
        Ok(())
    }

    /// Leaves the container that was just opened, and that another reader found to end at `end`.
    fn jump_past_container(&mut self, _end: usize) {}

    /// A problem with the last event.
    fn problem(&self, message: impl AsRef<str>, fix: &str) -> Problem {
        self.text().locate(self.place(), Problem::new(message).fix(fix))
    }

    /// The next key of a map, or `None` at its end.
    fn key(&mut self) -> Result<Option<Cow<'a, str>>, Problem> {
        match self.next()? {
            Event::Scalar(key) => Ok(Some(key)),
            Event::End => Ok(None),
            _ => Err(self.problem("a key must be a name", "put it in quotes")),
        }
    }

    /// The next value, which must be `what`: a name or a number.
    fn scalar(&mut self, what: &str) -> Result<Cow<'a, str>, Problem> {
        match self.next()? {
            Event::Scalar(value) => Ok(value),
            _ => Err(self.problem(format!("this is not {what}"), &format!("give {what}"))),
        }
    }

    /// Enters the next value, which must be a map or a list like `opener`, and like `example`.
    fn open(&mut self, opener: Event, example: &str) -> Result<(), Problem> {
        if std::mem::discriminant(&self.next()?) == std::mem::discriminant(&opener) {
            return Ok(());
        }
        Err(self.problem("this value has the wrong form", &format!("write it like {example}")))
    }

    /// The rest of a list, which must be two names like `example`, with their places.
    fn two_names(&mut self, example: &str) -> Result<[(Cow<'a, str>, Place); 2], Problem> {
        let names = [(self.scalar("a name")?, self.place()), (self.scalar("a name")?, self.place())];
        match self.next()? {
            Event::End => Ok(names),
            _ => Err(self.problem("there are more than two names here", &format!("write it like {example}"))),
        }
    }

    /// Passes over the value that `first` starts.
    fn skip(&mut self, mut first: Event<'a>) -> Result<(), Problem> {
        let mut depth = 0;
        loop {
            match first {
                Event::Map | Event::List => depth += 1,
                Event::End => depth -= 1,
                Event::Scalar(_) | Event::Null => {}
            }
            if depth <= 0 {
                return Ok(());
            }
            first = self.next()?;
        }
    }
}

fn too_deep() -> Problem {
    Problem::new(format!("the nesting is past the limit of {MAX_DEPTH} levels")).fix("check the brackets")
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
