//! Writes the JSON market, one agent a line.

use std::io::{self, Write};

use superstable::{Market, Names, Preferences, Side};

use super::{json_string, spellings, write_joined, write_name};

pub(super) fn write<W: Write>(market: &Market, out: &mut W) -> io::Result<()> {
    let names = spellings(market, |agent| json_string(market.name(agent)));
    let version = if market.groups().is_empty() && !market.has_minimums() { 1 } else { 2 };
    write!(out, "{{\n  \"version\": {version}")?;
    if let [Some(left), Some(right)] = Side::BOTH.map(|side| market.side_name(side)) {
        write!(out, ",\n  \"sides\": [{}, {}]", json_string(left), json_string(right))?;
    }
    for side in Side::BOTH {
        write!(out, ",\n  \"{}\": {{", side.as_str())?;
        write_joined(out, ",", market.agents(side), |out, agent| {
            out.write_all(b"\n    ")?;
            write_name(out, &names[side], agent.index() as u32)?;
            out.write_all(b": ")?;
            let terms = Terms {
                capacity: market.capacity(agent),
                minimum: market.minimum(agent),
                group: market.group_of(agent).map(|group| &*market.groups()[group].name),
                unchosen: market.unchosen_count(agent),
            };
            match market.preferences(agent) {
                Preferences::Ties(ties) if terms == Terms::USUAL => write_ties(out, &ties, &names[side.other()]),
                preferences => write_object(out, terms, &preferences, &names[side.other()]),
            }
        })?;
        out.write_all(b"\n  }")?;
    }
    if !market.groups().is_empty() {
        out.write_all(b",\n  \"groups\": {")?;
        write_joined(out, ",", market.groups(), |out, group| {
            write!(out, "\n    {}: ", json_string(&group.name))?;
            let terms = Terms { capacity: group.capacity, minimum: group.minimum, ..Terms::USUAL };
            write_object(out, terms, group.preferences.as_ref().unwrap_or(&Preferences::Anyone), &names[Side::Left])
        })?;
        out.write_all(b"\n  }")?;
    }
    for side in Side::BOTH {
        let Some(priority) = market.priority(side) else { continue };
        write!(out, ",\n  \"{}_priority\": {{", side.as_str())?;
        write_joined(out, ", ", priority.iter().zip(0..), |out, (rank, partner)| {
            write_name(out, &names[side.other()], partner)?;
            write!(out, ": {rank}")
        })?;
        out.write_all(b"}")?;
    }
    out.write_all(b"\n}\n")
}

/// What an agent or a group has besides its preferences.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Terms<'a> {
    capacity: u32,
    minimum: u32,
    group: Option<&'a str>,
    unchosen: usize,
}

impl Terms<'_> {
    /// Those of an agent that is written as a bare list.
    const USUAL: Self = Self { capacity: 1, minimum: 0, group: None, unchosen: 0 };
}

fn write_object<W: Write>(out: &mut W, terms: Terms, preferences: &Preferences, partners: &Names) -> io::Result<()> {
    write!(out, "{{\"capacity\": {}", terms.capacity)?;
    if terms.minimum > 0 {
        write!(out, ", \"minimum\": {}", terms.minimum)?;
    }
    if let Some(group) = terms.group {
        write!(out, ", \"group\": {}", json_string(group))?;
    }
    let (mut base, mut comparisons) = (preferences, Vec::new());
    while let Preferences::Refined { base: inner, better } = base {
        comparisons.extend_from_slice(better);
        base = inner;
    }
    match base {
        Preferences::Anyone => {}
        Preferences::Ties(_) | Preferences::List(_) => {
            out.write_all(b", \"prefs\": ")?;
            write_ties(out, &base.ties().unwrap_or_default(), partners)?;
        }
        Preferences::Scores { scores, tolerance } => {
            out.write_all(b", \"scores\": {")?;
            let mut seen = std::collections::HashSet::new();
            let first_mentions = scores.iter().filter(|(partner, _)| seen.insert(*partner));
            write_joined(out, ", ", first_mentions, |out, &(partner, score)| {
                write_name(out, partners, partner)?;
                write!(out, ": {score:?}")
            })?;
            write!(out, "}}, \"tolerance\": {tolerance:?}")?;
        }
        _ => return Err(io::Error::other("this kind of preferences has no JSON form")),
    }
    if terms.unchosen > 0 {
        write!(out, ", \"unchosen\": {}", terms.unchosen)?;
    }
    if !comparisons.is_empty() {
        out.write_all(b", \"better\": [")?;
        write_joined(out, ", ", comparisons, |out, (better, worse)| write_array(out, &[better, worse], partners))?;
        out.write_all(b"]")?;
    }
    out.write_all(b"}")
}

fn write_ties<W: Write>(out: &mut W, ties: &[Vec<u32>], partners: &Names) -> io::Result<()> {
    out.write_all(b"[")?;
    write_joined(out, ", ", ties, |out, tie| match tie[..] {
        [only] => write_name(out, partners, only),
        _ => write_array(out, tie, partners),
    })?;
    out.write_all(b"]")
}

fn write_array<W: Write>(out: &mut W, members: &[u32], partners: &Names) -> io::Result<()> {
    out.write_all(b"[")?;
    write_joined(out, ", ", members, |out, &partner| write_name(out, partners, partner))?;
    out.write_all(b"]")
}
