//! The top level of a JSON or YAML market: its two sides, and what else it says about them.

use superstable::Side;

use super::json::Json;
use super::{Event, Events, side};
use crate::printable::{listed, quoted};
use crate::read::decode::Text;
use crate::read::draft::{Draft, Drafts, Keyed, Meaning};
use crate::read::numbers;
use crate::read::report::{Origin, Place, Report};
use crate::read::words::{usual_side, word_in_heading};
use crate::{Problem, Values};

const KEYS: [&str; 7] = ["left", "right", "sides", "version", "capacities", "left_priority", "right_priority"];
const EXAMPLE: &str = r#"{"left": {"Ana": ["Optics"]}, "right": {"Optics": ["Ana"]}}"#;

/// A side that was read ahead of the rest of the file.
pub(super) struct EarlySide<'a> {
    start: Place,
    end: usize,
    draft: Draft<'a>,
    report: Report,
}

/// Reads, in parallel, what look like the two sides. A side is used only if the reader of the whole
/// file arrives at its very start, so a wrong guess costs time and nothing else.
pub(super) fn read_sides_early<'a>(text: &'a Text, report: &mut Report) -> Vec<EarlySide<'a>> {
    let read = |key: &str| {
        let start = memchr::memmem::find_iter(text.content.as_bytes(), key).find_map(|at| {
            let value = text.content[at + key.len()..].trim_ascii_start().strip_prefix(':')?.trim_ascii_start();
            value.starts_with('{').then(|| text.place_of(value))
        })?;
        let (mut events, mut report) = (Json::new(text, start as usize), Report::default());
        let draft = events.next().and_then(|_| side::read(&mut events, &mut report)).ok()?;
        Some(EarlySide { start, end: events.position(), draft, report })
    };
    let (left, right) = report.join(text.content.len(), |_| read("\"left\""), |_| read("\"right\""));
    left.into_iter().chain(right).collect()
}

/// The market, or `None` if the document is one side's lists.
pub(super) fn read<'a>(
    events: &mut impl Events<'a>,
    mut early: Vec<EarlySide<'a>>,
    report: &mut Report,
) -> Result<Option<Drafts<'a>>, Problem> {
    events.open(Event::Map, EXAMPLE)?;
    let text = events.text();
    let (mut drafts, mut sides, mut seen) = (Drafts::default(), Vec::new(), Vec::new());
    while let Some(key) = events.key()? {
        let place = events.place();
        if seen.contains(&key) {
            return Err(events.problem(format!("{} appears twice", quoted(&key)), "join the two"));
        }
        let unknown = (!KEYS.contains(&&*key)).then(|| side::unknown_key(events, &key, &KEYS));
        match &*key {
            "version" if events.scalar("a version")? == "1" => {}
            "version" => return Err(events.problem("only version 1 is known", "use a newer superstable")),
            "sides" => {
                events.open(Event::List, r#"["student", "lab"]"#)?;
                drafts.words = events.two_names(r#"["student", "lab"]"#)?.map(|(word, _)| Some(word.into_owned()));
            }
            "capacities" | "capacity" | "hospital_capacities" => {
                drafts.capacities[Side::Right] = Some(capacities(events, report)?)
            }
            "left_priority" => drafts.priorities[Side::Left] = Some(priority(events, report)?),
            "right_priority" => drafts.priorities[Side::Right] = Some(priority(events, report)?),
            "couples" => match (events.next()?, events.next()?) {
                (Event::Map | Event::List, Event::End) => {}
                _ => return Err(text.locate(place, numbers::no_couples())),
            },
            "$schema" | "description" | "comment" => _ = events.scalar("text")?,
            _ => match (events.next()?, unknown) {
                (Event::Map, _) if sides.len() == 2 => {
                    let problem =
                        Problem::new(format!("{} would be a third side, which is not supported", quoted(&key)));
                    return Err(
                        text.locate(place, problem.fix("give two sides; limits shared by projects are not modelled"))
                    );
                }
                (Event::Map, _) => sides.push((key.clone(), read_side(events, &mut early, report)?)),
                (Event::List, Some(_)) if seen.is_empty() => {
                    return events.skip(Event::List).and(events.skip(Event::Map)).map(|()| None);
                }
                (other, Some(unknown)) => {
                    report.problem(|| unknown);
                    events.skip(other)?;
                }
                (_, None) => {
                    return Err(events.problem("this is not a side", &format!("write it like {}", side::EXAMPLE)));
                }
            },
        }
        if seen.len() > 50 {
            report.stop_on_problems()?;
        }
        seen.push(key);
    }
    let keys: Vec<_> = sides.iter().map(|(key, _)| key.clone()).collect();
    let is_ours = keys.iter().any(|key| key == "left" || key == "right");
    let Ok(mut sides) = <[_; 2]>::try_from(sides) else {
        let found = if keys.is_empty() { "none".to_owned() } else { format!("only {}", listed(&keys)) };
        let problem = Problem::new(format!("a market has two sides, and this file has {found}"));
        return Err(text.locate(0, problem.fix(format!("write it like {EXAMPLE}"))));
    };
    let leaning = |(key, draft): &(std::borrow::Cow<str>, Draft)| {
        let named = Side::BOTH.into_iter().find(|side| side.as_str() == key);
        let usual = named.or_else(|| usual_side(&word_in_heading(key)?));
        (usual.map_or(1, |side| [0, 2][side]), usual.is_none() && draft.capacities.iter().any(Option::is_some))
    };
    sides.sort_by_key(leaning);
    if is_ours {
        let [left, right] = sides.each_ref().map(|(_, draft)| draft.len());
        report.note(format!("{}: a market of {left} left and {right} right agents", text.name));
    } else {
        report.note(format!(
            "{}: {} is the left side and {} the right",
            text.name,
            quoted(&sides[0].0),
            quoted(&sides[1].0)
        ));
        if drafts.words[0].is_none() {
            drafts.words = sides.each_ref().map(|(key, _)| word_in_heading(key));
        }
    }
    Ok(Some(Drafts { sides: sides.map(|(_, draft)| Some(draft)), has_default_seats: is_ours, ..drafts }))
}

fn read_side<'a>(
    events: &mut impl Events<'a>,
    early: &mut Vec<EarlySide<'a>>,
    report: &mut Report,
) -> Result<Draft<'a>, Problem> {
    let Some(index) = early.iter().position(|side| side.start == events.place()) else {
        return side::read(events, report);
    };
    let side = early.swap_remove(index);
    events.jump_past_container(side.end);
    report.absorb(side.report);
    Ok(side.draft)
}

pub(super) fn capacities<'a>(events: &mut impl Events<'a>, report: &mut Report) -> Result<Keyed<'a>, Problem> {
    events.open(Event::Map, r#"{"Optics": 2}"#)?;
    let mut capacities = Keyed::new(events.text(), Meaning::Unknown);
    while let Some(name) = events.key()? {
        let (place, seats) = (events.place(), numbers::capacity(&events.scalar("a capacity")?));
        capacities.push(&name, place, report.check(events.text(), events.place(), seats).unwrap_or(0).into());
    }
    Ok(capacities)
}

fn priority<'a>(events: &mut impl Events<'a>, report: &mut Report) -> Result<Keyed<'a>, Problem> {
    events.open(Event::Map, r#"{"Ana": 1, "Ben": 2}"#)?;
    let mut ranks = Keyed::new(events.text(), Meaning::Fixed(Values::Ranks));
    while let Some(name) = events.key()? {
        ranks.push(&name, events.place(), side::number(events, report)?);
    }
    Ok(ranks)
}
