//! Writes the JSON market, one agent a line.

use std::io::{self, Write};

use superstable::{Market, Names, Preferences, Side};

use super::{json_string, spellings, write_joined, write_name};

pub(super) fn write<W: Write>(market: &Market, out: &mut W) -> io::Result<()> {
    let names = spellings(market, |agent| json_string(market.name(agent)));
    out.write_all(b"{\n  \"version\": 1")?;
    if let [Some(left), Some(right)] = Side::BOTH.map(|side| market.side_name(side)) {
        write!(out, ",\n  \"sides\": [{}, {}]", json_string(left), json_string(right))?;
    }
    for side in Side::BOTH {
        write!(out, ",\n  \"{}\": {{", side.as_str())?;
        write_joined(out, ",", market.agents(side), |out, agent| {
            out.write_all(b"\n    ")?;
            write_name(out, &names[side], agent.index() as u32)?;
            out.write_all(b": ")?;
            write_agent(out, market.capacity(agent), &market.preferences(agent), &names[side.other()])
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

fn write_agent<W: Write>(out: &mut W, capacity: u32, preferences: &Preferences, partners: &Names) -> io::Result<()> {
    if let (1, Preferences::Ties(ties)) = (capacity, preferences) {
        return write_ties(out, ties, partners);
    }
    write!(out, "{{\"capacity\": {capacity}")?;
    let (mut base, mut comparisons) = (preferences, Vec::new());
    while let Preferences::Refined { base: inner, better } = base {
        comparisons.extend_from_slice(better);
        base = inner;
    }
    match base {
        Preferences::Anyone => {}
        Preferences::Ties(ties) => {
            out.write_all(b", \"prefs\": ")?;
            write_ties(out, ties, partners)?;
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
