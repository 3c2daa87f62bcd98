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

use super::allocation::Allocation;
use crate::graph::Bits;
use crate::market::Lists;
use crate::monitor::checkpoint;
use crate::{Market, Monitor, Pair, Result, Side};

const POLITE: usize = 0;
const PLAIN: usize = 1;
const URGENT: usize = 2;

/// A left agent's next proposal.
#[derive(Clone, Copy)]
struct Cursor {
    entry: u32,
    tie_start: u32,
    tone: u8,
}

/// Which proposals a right agent still accepts.
#[derive(Clone, Copy)]
struct Receiver {
    /// By tone, it accepts the entries before this one.
    cut_offs: [u32; 3],
    /// Where the tie begins that the plain and urgent cut-offs are moving through.
    tie_start: u32,
    /// Once it is full, its worst proposal is at this tone's cut-off.
    worst_tone: u8,
}

struct Proposals<'a> {
    market: &'a Market,
    allocation: Allocation,
    cursors: Vec<Cursor>,
    receivers: Vec<Receiver>,
    /// By right entry, the tone of a held proposal.
    tones: Vec<u8>,
    /// The left agents that may have a proposal to make.
    waiting: Bits,
    /// Whether some left agent has more than one seat.
    has_several_seats: bool,
}

pub(super) fn two_thirds(market: &Market, monitor: &dyn Monitor) -> Result<Allocation> {
    let (left, right) = (market.lists(Side::Left), market.lists(Side::Right));
    let cursor = |agent: usize| Cursor { entry: left.starts[agent], tie_start: left.starts[agent], tone: POLITE as u8 };
    let receiver = |agent: usize| {
        let end = right.starts[agent + usize::from(right.capacities[agent] > 0)];
        Receiver { cut_offs: [end; 3], tie_start: end, worst_tone: 0 }
    };
    let mut proposals = Proposals {
        market,
        allocation: Allocation::empty(market),
        cursors: (0..left.agent_count()).map(cursor).collect(),
        receivers: (0..right.agent_count()).map(receiver).collect(),
        tones: vec![0; market.pair_count()],
        waiting: Bits::new(left.agent_count()),
        has_several_seats: market.has_capacities(Side::Left),
    };
    // The result does not depend on who proposes when, and going round in order suits the cache.
    let (mut agent, mut made) = (0, 0u64);
    let count = left.agent_count();
    (0..count).for_each(|agent| proposals.waiting.set(agent, true));
    while let Some(next) = proposals.waiting.first(agent..count).or_else(|| proposals.waiting.first(0..agent)) {
        if made.is_multiple_of(1 << 16) {
            checkpoint(
                monitor,
                "proposing",
                proposals.allocation.size as u64,
                count.max(proposals.allocation.size) as u64,
            )?;
        }
        (agent, made) = (next, made + 1);
        let has_free_seat = proposals.allocation.free_seats[Side::Left][agent] > 0;
        match has_free_seat.then(|| proposals.next_accepted(agent)).flatten() {
            Some((pair, tone)) => proposals.propose(pair, tone),
            None => proposals.waiting.set(agent, false),
        }
    }
    Ok(proposals.allocation)
}

impl Proposals<'_> {
    #[inline]
    fn is_accepted(&self, pair: Pair, tone: usize) -> bool {
        (self.market.entry(Side::Right, pair) as u32) < self.receivers[pair.right as usize].cut_offs[tone]
    }

    /// The agent's next proposal that would be accepted.
    fn next_accepted(&mut self, agent: usize) -> Option<(Pair, usize)> {
        let left = self.market.lists(Side::Left);
        loop {
            let Cursor { entry, tone, .. } = self.cursors[agent];
            if entry == left.starts[agent + 1] {
                return None;
            }
            self.cursors[agent].advance(left, agent);
            let pair = self.market.pair_at(Side::Left, agent, entry as usize);
            if self.is_accepted(pair, tone.into()) && !self.allocation.contains(pair) {
                return Some((pair, tone.into()));
            }
        }
    }

    fn propose(&mut self, mut pair: Pair, mut tone: usize) {
        while let Some((lost, lost_tone)) = self.engage(pair, tone) {
            // An agent with several seats skipped the later copies of this pair while it held it, so they
            // are proposed now.
            let is_due = |&tone: &usize| {
                self.cursors[lost.left as usize].is_past(lost.entry, tone) && self.is_accepted(lost, tone)
            };
            match self.has_several_seats.then(|| (lost_tone + 1..=URGENT).find(is_due)).flatten() {
                Some(skipped) => (pair, tone) = (lost, skipped),
                None => return self.waiting.set(lost.left as usize, true),
            }
        }
    }

    /// Holds a proposal, and returns the one that it displaces.
    fn engage(&mut self, pair: Pair, tone: usize) -> Option<(Pair, usize)> {
        let (market, agent) = (self.market, pair.right as usize);
        let (right, receiver) = (market.lists(Side::Right), &mut self.receivers[agent]);
        let displaced = (self.allocation.free_seats[Side::Right][agent] == 0).then(|| {
            let tone = usize::from(receiver.worst_tone);
            (market.pair_at(Side::Right, agent, receiver.cut_offs[tone] as usize), tone)
        });
        if let Some((lost, _)) = displaced {
            self.allocation.remove(market, lost);
        }
        self.allocation.add(market, pair);
        self.tones[market.entry(Side::Right, pair)] = tone as u8;
        if self.allocation.free_seats[Side::Right][agent] == 0 {
            let held = &self.allocation.held[Side::Right];
            loop {
                let (entry, tone) = receiver.refuse_one_more(right, agent);
                if held.contains(entry) && usize::from(self.tones[entry]) == tone {
                    break;
                }
            }
        }
        displaced
    }
}

impl Cursor {
    #[inline]
    fn advance(&mut self, lists: &Lists, agent: usize) {
        self.entry += 1;
        let (entry, at_end) = (self.entry as usize, self.entry == lists.starts[agent + 1]);
        if usize::from(self.tone) == URGENT || !at_end && lists.ranks[entry] == lists.ranks[entry - 1] {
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

impl Receiver {
    /// Stops accepting the worst copy that it still accepts, and returns its entry and tone.
    #[inline]
    fn refuse_one_more(&mut self, lists: &Lists, agent: usize) -> (usize, usize) {
        let start = lists.starts[agent];
        if self.cut_offs[POLITE] == start && self.cut_offs[URGENT] == self.tie_start {
            let ranks = &lists.ranks[start as usize..self.tie_start as usize];
            self.tie_start -= ranks.iter().rev().take_while(|&rank| Some(rank) == ranks.last()).count() as u32;
        }
        let tone = match self.cut_offs {
            [polite, ..] if polite > start => POLITE,
            [_, plain, _] if plain > self.tie_start => PLAIN,
            _ => URGENT,
        };
        self.cut_offs[tone] -= 1;
        self.worst_tone = tone as u8;
        (self.cut_offs[tone] as usize, tone)
    }
}
