//! A weakly stable matching at least 2/3 as large as the largest, in O(m).
//!
//! This is Király's algorithm in the form that Yokoi gave it, which covers capacities on both
//! sides: deferred acceptance on three copies of each pair.
//!
//! - A left agent goes through each tie with *polite* proposals, then again with *plain* ones. At
//!   the end of its list it starts over with *urgent* ones.
//! - A right agent ranks urgent before plain within each tie, and polite proposals below all others.
//!
//! So whoever has an untried equal option gives way, and whoever has run out wins its ties. That
//! leaves no augmenting path of three pairs towards any weakly stable matching. Partial orders are
//! read as their ranks, which keeps stability but not the ratio.
//!
//! Under a shared limit the group ranks the copies in the same way, at a logarithm's extra cost.

mod receivers;

use rand::seq::SliceRandom;
use receivers::{Receivers, Separate, Shared};

use super::TieBreaking;
use super::editable_matching::EditableMatching;
use super::moves_up::move_up_within_groups;
use super::rearranged::{MOST_SHUFFLED_PAIRS, Rearranged};
use crate::graph::Bits;
use crate::market::Lists;
use crate::monitor::checkpoint;
use crate::random::Random;
use crate::{Market, Monitor, Pair, Result, Side};

const POLITE: usize = 0;
const PLAIN: usize = 1;
const URGENT: usize = 2;

/// A left agent's next proposal.
#[derive(Clone, Copy)]
struct NextProposal {
    entry: u32,
    tie_start: u32,
    tone: u8,
}

struct Proposals<'a, R> {
    market: &'a Market,
    /// The original lists, for their ranks. Shuffling ties leaves the same rank at each entry.
    left: &'a Lists,
    matched: EditableMatching,
    cursors: Vec<NextProposal>,
    receivers: R,
    /// The left agents that may have a proposal to make.
    waiting: Bits,
    /// Whether some left agent has more than one seat.
    has_several_seats: bool,
}

/// Whatever the three copies leave tied is decided at random.
pub(super) fn two_thirds(market: &Market, random: &mut Random, monitor: &dyn Monitor) -> Result<EditableMatching> {
    let lists = if market.pair_count() <= MOST_SHUFFLED_PAIRS {
        Rearranged::new(market, TieBreaking::draw_multiple(market, random).into_order())
    } else {
        Rearranged::unchanged(market)
    };
    if !market.has_binding_groups() {
        return Ok(lists.export(run_proposals(&lists, Separate::new(&lists), monitor)?));
    }
    let mut tickets: Vec<u32> = (0..market.agent_count(Side::Left) as u32).collect();
    tickets.shuffle(random);
    let mut matched = lists.export(run_proposals(&lists, Shared::new(&lists, &tickets), monitor)?);
    move_up_within_groups(market, &mut matched);
    Ok(matched)
}

fn run_proposals(lists: &Rearranged<'_>, receivers: impl Receivers, monitor: &dyn Monitor) -> Result<EditableMatching> {
    let (market, left) = (lists.market(), lists.original.lists(Side::Left));
    let cursor =
        |agent: usize| NextProposal { entry: left.starts[agent], tie_start: left.starts[agent], tone: POLITE as u8 };
    let mut proposals = Proposals {
        market,
        left,
        matched: EditableMatching::empty(market),
        cursors: (0..left.agent_count()).map(cursor).collect(),
        receivers,
        waiting: Bits::new(left.agent_count()),
        has_several_seats: market.has_capacities(Side::Left),
    };
    // The result does not depend on who proposes when, and going round in order suits the cache.
    let (mut agent, mut made) = (0, 0u64);
    let count = left.agent_count();
    (0..count).for_each(|agent| proposals.waiting.set(agent, true));
    while let Some(next) = proposals.waiting.first(agent..count).or_else(|| proposals.waiting.first(0..agent)) {
        if made.is_multiple_of(1 << 16) {
            checkpoint(monitor, "proposing", proposals.matched.size as u64, count.max(proposals.matched.size) as u64)?;
        }
        (agent, made) = (next, made + 1);
        let has_free_seat = proposals.matched.free_seats[Side::Left][agent] > 0;
        match has_free_seat.then(|| proposals.next_accepted(agent)).flatten() {
            Some((pair, tone)) => proposals.propose(pair, tone),
            None => proposals.waiting.set(agent, false),
        }
    }
    Ok(proposals.matched)
}

impl<R: Receivers> Proposals<'_, R> {
    /// The agent's next proposal that would be accepted.
    fn next_accepted(&mut self, agent: usize) -> Option<(Pair, usize)> {
        let left = self.left;
        loop {
            let NextProposal { entry, tone, .. } = self.cursors[agent];
            if entry == left.starts[agent + 1] {
                return None;
            }
            self.cursors[agent].advance(left, agent);
            let pair = self.market.pair_at(Side::Left, agent, entry as usize);
            if self.receivers.accepts(pair, tone.into()) && !self.matched.contains(pair) {
                return Some((pair, tone.into()));
            }
        }
    }

    fn propose(&mut self, mut pair: Pair, mut tone: usize) {
        while let Some((lost, lost_tone)) = self.receivers.hold(&mut self.matched, pair, tone) {
            // An agent with several seats skipped the later copies of this pair while it held it, so they
            // are proposed now.
            let is_due = |&tone: &usize| {
                self.cursors[lost.left as usize].is_past(lost.entry, tone) && self.receivers.accepts(lost, tone)
            };
            match self.has_several_seats.then(|| (lost_tone + 1..=URGENT).find(is_due)).flatten() {
                Some(skipped) => (pair, tone) = (lost, skipped),
                None => return self.waiting.set(lost.left as usize, true),
            }
        }
    }
}

impl NextProposal {
    #[inline]
    fn advance(&mut self, lists: &Lists, agent: usize) {
        self.entry += 1;
        let (entry, at_end) = (self.entry as usize, self.entry == lists.starts[agent + 1]);
        let is_in_same_tie = !at_end && lists.ranks[entry] == lists.ranks[entry - 1];
        if is_in_same_tie || usize::from(self.tone) == URGENT {
            return;
        }
        (self.entry, self.tone) = match usize::from(self.tone) {
            POLITE => (self.tie_start, PLAIN as u8),
            _ if at_end => (lists.starts[agent], URGENT as u8),
            _ => (self.entry, POLITE as u8),
        };
        self.tie_start = self.entry;
    }

    /// Whether the plain or urgent copy of `entry` is behind the cursor.
    fn is_past(self, entry: u32, tone: usize) -> bool {
        match (usize::from(self.tone), tone) {
            (URGENT, PLAIN) => true,
            (POLITE, PLAIN) => entry < self.tie_start,
            (current, tone) => current == tone && entry < self.entry,
        }
    }
}
