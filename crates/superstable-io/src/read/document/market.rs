//! The top level of a JSON or YAML market: its two sides, and what else it says about them.

use superstable::Side;

use super::events::{Event, Events};
use super::json::Json;
use super::side;
use crate::printable::{listed, quoted};
use crate::read::cells::Text;
use crate::read::findings::Findings;
use crate::read::nouns::{noun_in_heading, usual_side};
use crate::read::numbers;
use crate::read::place::{Origin, Place};
use crate::read::stated::{AgentNumbers, Meaning, StatedMarket, StatedSide};
use crate::{Problem, Values};

const KEYS: [&str; 8] =
    ["left", "right", "groups", "sides", "version", "capacities", "left_priority", "right_priority"];
/// The keys under which a third map holds the groups. Beside only one other, they name a side.
const GROUP_KEYS: [&str; 3] = ["lecturers", "supervisors", "groups"];
const EXAMPLE: &str = r#"{"left": {"Ana": ["Optics"]}, "right": {"Optics": ["Ana"]}}"#;

/// A side that was read ahead of the rest of the file.
pub(super) struct EarlySide<'a> {
    start: Place,
    end: usize,
    stated_side: StatedSide<'a>,
    findings: Findings,
}

/// Reads, in parallel, what look like the two sides. A side is used only if the reader of the whole
/// file arrives at its very start, so a wrong guess costs time and nothing else.
pub(super) fn read_sides_early<'a>(text: &'a Text, findings: &mut Findings) -> Vec<EarlySide<'a>> {
    let read = |key: &str| {
        let start = memchr::memmem::find_iter(text.content.as_bytes(), key).find_map(|at| {
            let value = text.content[at + key.len()..].trim_ascii_start().strip_prefix(':')?.trim_ascii_start();
            value.starts_with('{').then(|| text.place_of(value))
        })?;
        let (mut events, mut findings) = (Json::new(text, start as usize), Findings::default());
        let stated_side = events.next().and_then(|_| side::read(&mut events, &mut findings)).ok()?;
        Some(EarlySide { start, end: events.position(), stated_side, findings })
    };
    let (left, right) = findings.join(text.content.len(), |_| read("\"left\""), |_| read("\"right\""));
    left.into_iter().chain(right).collect()
}

/// The market, or `None` if the document is one side's lists.
pub(super) fn read<'a>(
    events: &mut impl Events<'a>,
    mut early: Vec<EarlySide<'a>>,
    findings: &mut Findings,
) -> Result<Option<StatedMarket<'a>>, Problem> {
    events.open(Event::Map, EXAMPLE)?;
    let text = events.text();
    let (mut stated, mut sides, mut seen) = (StatedMarket::default(), Vec::new(), Vec::new());
    let mut last_place = 0;
    while let Some(key) = events.key()? {
        let place = events.place();
        if seen.contains(&key) {
            return Err(events.problem(format!("{} appears twice", quoted(&key)), "join the two"));
        }
        let unknown = (!KEYS.contains(&&*key)).then(|| side::unknown_key(events, &key, &KEYS));
        match &*key {
            "version" if matches!(&*events.scalar("a version")?, "1" | "2") => {}
            "version" => return Err(events.problem("only versions 1 and 2 are known", "use a newer superstable")),
            "sides" => {
                events.open(Event::List, r#"["student", "lab"]"#)?;
                stated.nouns = events.two_names(r#"["student", "lab"]"#)?.map(|(word, _)| Some(word.into_owned()));
            }
            "capacities" | "capacity" | "hospital_capacities" => {
                stated.capacities[Side::Right] = Some(capacities(events, findings)?)
            }
            "left_priority" => stated.priorities[Side::Left] = Some(priority(events, findings)?),
            "right_priority" => stated.priorities[Side::Right] = Some(priority(events, findings)?),
            "couples" => match (events.next()?, events.next()?) {
                (Event::Map | Event::List, Event::End) => {}
                _ => return Err(text.locate(place, numbers::no_couples())),
            },
            "$schema" | "description" | "comment" => _ = events.scalar("text")?,
            _ => match (events.next()?, unknown) {
                (Event::Map, _) if holds_anchors(&key) && text.content.contains("<<") => events.skip(Event::Map)?,
                (Event::Map, _) if sides.len() == 3 => return Err(text.locate(place, third_side(&key))),
                (Event::Map, _) => {
                    sides.push((key.clone(), read_side(events, &mut early, findings)?));
                    last_place = place;
                }
                (Event::List, unknown) if seen.is_empty() && (unknown.is_some() || key == "groups") => {
                    return events.skip(Event::List).and(events.skip(Event::Map)).map(|()| None);
                }
                (other, Some(unknown)) => {
                    findings.problem(|| unknown);
                    events.skip(other)?;
                }
                (_, None) => {
                    return Err(events.problem("this is not a side", &format!("write it like {}", side::EXAMPLE)));
                }
            },
        }
        if seen.len() > 50 {
            findings.stop_on_problems()?;
        }
        seen.push(key);
    }
    if let [_, _, (last, _)] = &sides[..] {
        let groups = GROUP_KEYS.iter().find_map(|name| sides.iter().position(|(key, _)| key == name));
        let (key, groups) = sides.remove(groups.ok_or_else(|| text.locate(last_place, third_side(last)))?);
        (stated.groups.preferences, stated.groups.noun) = (Some(groups), key.strip_suffix('s').map(str::to_owned));
    }
    let keys: Vec<_> = sides.iter().map(|(key, _)| key.clone()).collect();
    let is_ours = keys.iter().any(|key| key == "left" || key == "right");
    let Ok(mut sides) = <[_; 2]>::try_from(sides) else {
        let found = if keys.is_empty() { "none".to_owned() } else { format!("only {}", listed(&keys)) };
        let problem = Problem::new(format!("a market has two sides, and this file has {found}"));
        return Err(text.locate(0, problem.fix(format!("write it like {EXAMPLE}"))));
    };
    let leaning = |(key, stated_side): &(std::borrow::Cow<str>, StatedSide)| {
        let named = Side::BOTH.into_iter().find(|side| side.as_str() == key);
        let usual = named.or_else(|| usual_side(&noun_in_heading(key)?));
        (usual.map_or(1, |side| [0, 2][side]), usual.is_none() && stated_side.capacities.iter().any(Option::is_some))
    };
    sides.sort_by_key(leaning);
    if is_ours {
        let [left, right] = sides.each_ref().map(|(_, stated_side)| stated_side.len());
        findings.note(format!("{}: a market of {left} left and {right} right agents", text.name));
    } else {
        findings.note(format!(
            "{}: {} is the left side and {} the right",
            text.name,
            quoted(&sides[0].0),
            quoted(&sides[1].0)
        ));
        if stated.nouns[0].is_none() {
            stated.nouns = sides.each_ref().map(|(key, _)| noun_in_heading(key));
        }
    }
    Ok(Some(StatedMarket {
        sides: sides.map(|(_, stated_side)| Some(stated_side)),
        has_default_seats: is_ours,
        ..stated
    }))
}

/// Whether a key is one that YAML files keep their shared values under.
fn holds_anchors(key: &str) -> bool {
    ["default", "defaults", "templates", "anchors"].contains(&key)
        || [".", "_", "x-"].iter().any(|mark| key.starts_with(mark))
}

fn third_side(key: &str) -> Problem {
    Problem::new(format!("{} would be a third side, which is not supported", quoted(key)))
        .fix("give two sides, and any limits that right agents share under \"groups\"")
}

fn read_side<'a>(
    events: &mut impl Events<'a>,
    early: &mut Vec<EarlySide<'a>>,
    findings: &mut Findings,
) -> Result<StatedSide<'a>, Problem> {
    let Some(index) = early.iter().position(|side| side.start == events.place()) else {
        return side::read(events, findings);
    };
    let side = early.swap_remove(index);
    events.jump_past_container(side.end);
    findings.absorb(side.findings);
    Ok(side.stated_side)
}

pub(super) fn capacities<'a>(
    events: &mut impl Events<'a>,
    findings: &mut Findings,
) -> Result<AgentNumbers<'a>, Problem> {
    events.open(Event::Map, r#"{"Optics": 2}"#)?;
    let mut capacities = AgentNumbers::new(events.text(), Meaning::Unknown);
    while let Some(name) = events.key()? {
        let (place, seats) = (events.place(), numbers::capacity(&events.scalar("a capacity")?));
        capacities.push(&name, place, findings.check(events.text(), events.place(), seats).unwrap_or(0).into());
    }
    Ok(capacities)
}

fn priority<'a>(events: &mut impl Events<'a>, findings: &mut Findings) -> Result<AgentNumbers<'a>, Problem> {
    events.open(Event::Map, r#"{"Ana": 1, "Ben": 2}"#)?;
    let mut ranks = AgentNumbers::new(events.text(), Meaning::Fixed(Values::Ranks));
    while let Some(name) = events.key()? {
        ranks.push(&name, events.place(), side::number(events, findings)?);
    }
    Ok(ranks)
}
