//! Writes the formats that hold only lists with ties: Glasgow text and the market as CSV.

use std::io::Write;

use superstable::{Agent, Market, Preferences, Side};

use super::table::{is_guarded, write_field};
use super::{WriteError, json_string, spellings, write_joined, write_name};
use crate::Note;
use crate::printable::quoted;

pub(super) fn write_glasgow<W: Write>(market: &Market, out: &mut W) -> Result<Option<Note>, WriteError> {
    refuse_partial_orders(market, "Glasgow text")?;
    if let Some(agent) = market.agents(Side::Left).find(|&agent| market.capacity(agent) != 1) {
        let what = format!("a capacity on the left side, as {} has", quoted(market.name(agent)));
        return Err(WriteError::CannotHold { format: "Glasgow text", what, advice: "write JSON or CSV" });
    }
    let is_id = |name: &str| name.parse::<u32>().is_ok_and(|id| id.to_string() == name);
    let has_ids = Side::BOTH.map(|side| market.agents(side).all(|agent| is_id(market.name(agent))));
    let ids = spellings(market, |agent| {
        if has_ids[agent.side()] { market.name(agent).to_owned() } else { (agent.index() + 1).to_string() }
    });
    // Without colons, a reader tells capacities from choices by which reading mirrors the left lists.
    let has_colons = Side::BOTH.into_iter().any(|side| market.unreturned_count(side) > 0);
    let has_capacities = has_colons || market.agents(Side::Right).any(|agent| market.capacity(agent) != 1);
    let colon = if has_colons { ":" } else { "" };
    writeln!(out, "{} {}", market.agent_count(Side::Left), market.agent_count(Side::Right))?;
    let mut list = Vec::new();
    for side in Side::BOTH {
        for agent in market.agents(side) {
            write_name(out, &ids[side], agent.index() as u32)?;
            out.write_all(colon.as_bytes())?;
            if side == Side::Right && has_capacities {
                write!(out, " {}{colon}", market.capacity(agent))?;
            }
            for tie in ties(market, agent, &mut list) {
                out.write_all(if tie.len() > 1 { b" (" } else { b" " })?;
                write_joined(out, " ", tie, |out, choice| write_name(out, &ids[side.other()], choice.partner))?;
                out.write_all(if tie.len() > 1 { b")" } else { b"" })?;
            }
            out.write_all(b"\n")?;
        }
    }
    let note = "Glasgow text has no names, so agents are numbered from 1 in the order they were read";
    Ok(has_ids.contains(&false).then(|| Note::warning(note)))
}

pub(super) fn write_csv<W: Write>(market: &Market, out: &mut W) -> Result<(), WriteError> {
    refuse_partial_orders(market, "CSV")?;
    let names = spellings(market, |agent| spell(market.name(agent)));
    let mut list = Vec::new();
    let agents = || Side::BOTH.into_iter().flat_map(|side| market.agents(side));
    let longest = agents().map(|agent| ties(market, agent, &mut list).count()).max().unwrap_or(0);
    let side_names = Side::BOTH.map(|side| market.side_name(side));
    out.write_all(b"side,")?;
    match side_names {
        [Some(left), Some(right)] => write_field(out, &format!("{}; {}", spell(left), spell(right)))?,
        _ => out.write_all(b"agent")?,
    }
    out.write_all(b",capacity")?;
    (1..=longest).try_for_each(|number| write!(out, ",choice {number}"))?;
    let mut cell = String::new();
    for agent in agents() {
        write!(out, "\n{},", agent.side().as_str())?;
        write_field(out, names[agent.side()].get(agent.index()).unwrap_or_default())?;
        write!(out, ",{}", market.capacity(agent))?;
        for tie in ties(market, agent, &mut list) {
            cell.clear();
            for choice in tie {
                cell.push_str(if cell.is_empty() { "" } else { "; " });
                cell.push_str(names[agent.side().other()].get(choice.partner as usize).unwrap_or_default());
            }
            out.write_all(b",")?;
            write_field(out, &cell)?;
        }
    }
    Ok(out.write_all(b"\n")?)
}

/// A name as it stands in a cell that may hold several: in JSON's quotes, unless it is plain.
fn spell(name: &str) -> String {
    let is_plain = !name.is_empty()
        && name.trim() == name
        && !is_guarded(name)
        && !name.contains(|character: char| character.is_control() || matches!(character, ';' | '"'));
    if is_plain { name.to_owned() } else { json_string(name) }
}

fn refuse_partial_orders(market: &Market, format: &'static str) -> Result<(), WriteError> {
    if !market.has_partial_orders() {
        return Ok(());
    }
    let mut agents = Side::BOTH.into_iter().flat_map(|side| market.agents(side));
    let owner = agents.find(|&agent| !matches!(market.preferences(agent), Preferences::Ties(_) | Preferences::Anyone));
    let what = format!("a partial order, as {} has", quoted(owner.map_or("", |agent| market.name(agent))));
    Err(WriteError::CannotHold { format, what, advice: "write JSON" })
}

struct Choice {
    partner: u32,
    rank: u32,
}

/// The agent's ties, unreturned choices included. One who accepts anyone lists those who list it.
fn ties<'a>(market: &Market, agent: Agent, list: &'a mut Vec<Choice>) -> impl Iterator<Item = &'a [Choice]> + use<'a> {
    let side = agent.side();
    let choice = |partner: Agent, rank: u32| Choice { partner: partner.index() as u32, rank };
    list.clear();
    list.extend(market.choices(agent).map(|pair| choice(pair.agent(side.other()), market.rank(side, pair))));
    list.extend(market.unreturned(agent).map(|unreturned| choice(unreturned.partner, unreturned.rank)));
    list.sort_by_key(|choice| choice.rank);
    list.chunk_by(|a, b| a.rank == b.rank)
}
