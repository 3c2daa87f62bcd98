//! Writes the market as CSV, with one row an agent.

use std::io::Write;

use superstable::{Market, Side};

use super::lists::{note_unchosen, refuse_groups, refuse_minimums, refuse_partial_orders, ties};
use super::table::{is_guarded, write_field};
use super::{WriteError, json_string, spellings};
use crate::Note;

pub(super) fn write<W: Write>(market: &Market, out: &mut W) -> Result<Option<Note>, WriteError> {
    refuse_partial_orders(market, "CSV")?;
    refuse_groups(market, "CSV").and(refuse_minimums(market, "CSV"))?;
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
    out.write_all(b"\n")?;
    Ok(note_unchosen(market, "CSV"))
}

/// A name as it stands in a cell that may hold several: in JSON's quotes, unless it is plain.
fn spell(name: &str) -> String {
    let is_plain = !name.is_empty()
        && name.trim() == name
        && !is_guarded(name)
        && !name.contains(|character: char| character.is_control() || matches!(character, ';' | '"'));
    if is_plain { name.to_owned() } else { json_string(name) }
}
