//! The sections about the allocation itself.

use std::borrow::Cow;

use serde::Serialize;
use superstable::{Agent, Method, Monitor, Result, Side, Stability};

use super::charts::{Chart, charts};
use super::people::People;
use crate::results::{Account, Load, Placement, adjective, ordinal};

/// The unplaced who are named in their own section. The allocation has them all.
const UNPLACED_SHOWN: usize = 40;
const EXTRA_SEATS_SHOWN: usize = 5;

#[derive(Debug, Serialize)]
pub(super) struct Shown<'a> {
    pairs: usize,
    /// Without those that are closed, or beyond a supervisor's limit.
    usable_seats: u64,
    has_unusable_seats: bool,
    placed: usize,
    first_choices: usize,
    is_optimum: bool,
    verdict: Vec<String>,
    /// Empty for an optimum, whose promise is of another kind.
    guarantees: Vec<Guarantee>,
    charts: Vec<Chart>,
    /// Where one more seat would help most, and how.
    extra_seats: Vec<String>,
    unplaced: Unplaced<'a>,
    /// Left agent, partner and rank, for print and for a reader without scripts.
    rows: Vec<(String, Option<String>, String)>,
}

#[derive(Debug, Serialize)]
struct Guarantee {
    name: &'static str,
    promise: String,
    holds: bool,
    status: &'static str,
}

#[derive(Debug, Serialize)]
struct Unplaced<'a> {
    count: usize,
    counted: String,
    lost_a_tie: usize,
    /// Index and name.
    shown: Vec<(usize, Cow<'a, str>)>,
}

impl<'a> Shown<'a> {
    pub fn new(account: Account<'a>, left: &People<'_>, monitor: &dyn Monitor) -> Result<Self> {
        let (words, unplaced) = (account.words, account.unplaced());
        let is_optimum = account.allocation.method == Method::Optimum;
        let first_choices = account.placements().filter(|placement| placement.ranks[Side::Left] == Some(1));
        let mut with_first_choice: Vec<Agent> = first_choices.map(|placement| placement.agents[Side::Left]).collect();
        with_first_choice.dedup();
        let placed_row = |Placement { agents: [left, right], ranks, is_fixed }| {
            let rank = ranks[Side::Left].map_or_else(|| "Not chosen".to_owned(), ordinal);
            (
                account.labelled_name(left),
                Some(account.labelled_name(right)),
                if is_fixed { rank + ", fixed" } else { rank },
            )
        };
        let unplaced_row = |&agent: &Agent| (account.labelled_name(agent), None, String::new());
        let (mut verdict, guarantees) = if is_optimum {
            (account.verdict(), Vec::new())
        } else {
            let kinds = [Stability::Weak, Stability::Strong, Stability::Super];
            (
                // The guarantee has a card, so its sentence is left out unless the cards are folded away.
                if account.is_plain() {
                    account.verdict()
                } else {
                    [account.limits_of_stability(), account.method()].concat()
                },
                kinds.map(|kind| Guarantee::new(account, kind)).into(),
            )
        };
        verdict.extend(account.advice().into_iter().map(|advice| advice.text));
        let (extra_seats, usable_seats) = (account.extra_seats(monitor)?, usable_seats(account));
        Ok(Self {
            pairs: account.size(),
            usable_seats,
            has_unusable_seats: usable_seats < account.loads().iter().map(|load| u64::from(load.seats)).sum(),
            placed: account.placed(),
            first_choices: with_first_choice.len(),
            is_optimum,
            verdict,
            guarantees,
            charts: charts(account),
            extra_seats: extra_seats.iter().take(EXTRA_SEATS_SHOWN).map(|seat| account.extra_seat(seat)).collect(),
            rows: account.placements().map(placed_row).chain(unplaced.iter().map(unplaced_row)).collect(),
            unplaced: Unplaced {
                count: unplaced.len(),
                counted: words.count(unplaced.len(), Side::Left),
                lost_a_tie: left.unplaced_by_a_tie,
                shown: unplaced.iter().take(UNPLACED_SHOWN).map(|&agent| (agent.index(), words.agent(agent))).collect(),
            },
        })
    }
}

fn usable_seats(account: Account<'_>) -> u64 {
    let mut limits: Vec<u32> = account.group_loads().iter().map(|group| group.seats).collect();
    let open = account.market.agents(Side::Right).zip(account.loads()).filter(|(_, load)| !load.is_closed);
    let within_limit = |(agent, load): (Agent, Load)| {
        let Some(group) = account.market.group_of(agent) else { return u64::from(load.seats) };
        let usable = load.seats.min(limits[group]);
        limits[group] -= usable;
        u64::from(usable)
    };
    open.map(within_limit).sum()
}

impl Guarantee {
    fn new(account: Account<'_>, kind: Stability) -> Self {
        let holds = Some(kind) <= account.allocation.stability;
        let status = match kind {
            _ if holds => "Holds",
            _ if account.allocation.ruled_out.contains(&kind) => "No allocation has this",
            Stability::Strong if account.allocation.is_strong_undecided => "Not decided",
            _ => "Not asked for",
        };
        Self { name: adjective(kind), promise: account.words.guarantee(kind), holds, status }
    }
}
