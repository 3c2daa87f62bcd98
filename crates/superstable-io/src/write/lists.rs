//! What the formats that hold only lists with ties have in common.

use superstable::{Agent, Market, Preferences, Side};

use super::WriteError;
use crate::Note;
use crate::printable::quoted;

pub(super) struct ListEntry {
    pub partner: u32,
    pub rank: u32,
}

/// The choices that are pairs, best first. One who accepts anyone lists those who list it.
pub(super) fn returned(market: &Market, agent: Agent) -> impl Iterator<Item = ListEntry> {
    let side = agent.side();
    let choice = move |pair: superstable::Pair| ListEntry {
        partner: pair.agent(side.other()).index() as u32,
        rank: market.rank(side, pair),
    };
    market.choices(agent).map(choice)
}

/// Fills `list` with all of the agent's choices, returned or not, best first.
pub(super) fn list_of(market: &Market, agent: Agent, list: &mut Vec<ListEntry>) {
    list.clear();
    list.extend(returned(market, agent));
    list.extend(
        market.unreturned(agent).map(|choice| ListEntry { partner: choice.partner.index() as u32, rank: choice.rank }),
    );
    list.sort_by_key(|choice| choice.rank);
}

/// The same, tie by tie.
pub(super) fn ties<'a>(
    market: &Market,
    agent: Agent,
    list: &'a mut Vec<ListEntry>,
) -> impl Iterator<Item = &'a [ListEntry]> + use<'a> {
    list_of(market, agent, list);
    list.chunk_by(|a, b| a.rank == b.rank)
}

pub(super) fn refuse_partial_orders(market: &Market, format: &'static str) -> Result<(), WriteError> {
    if !market.has_partial_orders() {
        return Ok(());
    }
    let is_list = |preferences: &Preferences| {
        matches!(preferences, Preferences::Ties(_) | Preferences::List(_) | Preferences::Anyone)
    };
    let mut agents = Side::BOTH.into_iter().flat_map(|side| market.agents(side));
    let agent = agents.find(|&agent| !is_list(&market.preferences(agent))).map(|agent| market.name(agent));
    let group = market.groups().iter().find(|group| !group.preferences.iter().all(is_list));
    let owner = agent.or(group.map(|group| &*group.name)).map_or_else(|| "a group".to_owned(), quoted);
    Err(cannot_hold(format, format!("a partial order, as {owner} has")))
}

pub(super) fn refuse_groups(market: &Market, format: &'static str) -> Result<(), WriteError> {
    let Some(group) = market.groups().first() else { return Ok(()) };
    Err(cannot_hold(format, format!("a group with a shared limit, such as {}", quoted(&group.name))))
}

pub(super) fn refuse_minimums(market: &Market, format: &'static str) -> Result<(), WriteError> {
    let Some(agent) = market.agents(Side::Right).find(|&agent| market.minimum(agent) > 0) else { return Ok(()) };
    Err(cannot_hold(format, format!("a minimum, as {} has", quoted(market.name(agent)))))
}

fn cannot_hold(format: &'static str, what: String) -> WriteError {
    WriteError::CannotHold { format, what, advice: "write JSON" }
}

pub(super) fn note_unchosen(market: &Market, format: &str) -> Option<Note> {
    let has_unchosen = Side::BOTH.into_iter().any(|side| market.unchosen_rank(side).is_some());
    let note = format!("{format} has the partners that were not chosen as each list's last tie; only JSON marks them");
    has_unchosen.then(|| Note::warning(note))
}
