//! One agent's partners along a chain of rotations. Time t is the matching after t of them.

use crate::market::Lists;
use crate::{Agent, Market, Pair, Side};

/// The time of what does not happen.
pub(super) const TOO_LATE: u32 = u32::MAX;

/// The times at which a pair forms and parts.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub pair: Pair,
    pub begins: u32,
    pub ends: u32,
}

pub(super) struct History<'a> {
    /// The lists that hold the agent's order, which for a project may be its group's, and whose it is there.
    lists: &'a Lists,
    owner: usize,
    /// A left agent's partners by when they come, and a project's by when they go, the last first.
    /// Either way, the agent prefers every partner of one batch to every partner of the next.
    batches: Vec<Batch>,
    /// The rotations that touch it.
    changes: Vec<u32>,
    /// Those of them that leave it full, and 0 if it starts so.
    pub full_at: Vec<u32>,
}

struct Batch {
    time: u32,
    /// The partners' entries. In a monotone order only the last, which decides every comparison.
    entries: Vec<usize>,
}

impl<'a> History<'a> {
    pub fn new(market: &'a Market, agent: Agent, spans: &[Span]) -> Self {
        let (lists, owner) = match market.group_of(agent).filter(|&group| market.can_bind(group)) {
            Some(group) => (market.group_lists(), group),
            None => (market.lists(agent.side), agent.index()),
        };
        let timed = |span: &Span| ([span.begins, span.ends][agent.side], Self::entry_of(market, agent.side, span.pair));
        let mut partners: Vec<(u32, usize)> = spans.iter().map(timed).collect();
        partners.sort_unstable();
        let is_monotone = lists.partial_order(owner).is_none_or(|order| order.is_monotone());
        let batch = |together: &[(u32, usize)]| {
            let last_first = together.iter().rev().map(|&(_, entry)| entry);
            Batch { time: together[0].0, entries: last_first.take(if is_monotone { 1 } else { usize::MAX }).collect() }
        };
        let mut batches: Vec<Batch> = partners.chunk_by(|a, b| a.0 == b.0).map(batch).collect();
        if agent.side == Side::Right {
            batches.reverse();
        }
        let mut events: Vec<(u32, i64)> = spans.iter().flat_map(|span| [(span.begins, 1), (span.ends, -1)]).collect();
        events.push((0, 0));
        events.sort_unstable();
        let (mut changes, mut full_at, mut load) = (Vec::new(), Vec::new(), 0);
        for together in events.chunk_by(|a, b| a.0 == b.0).filter(|together| together[0].0 != TOO_LATE) {
            load += together.iter().map(|&(_, change)| change).sum::<i64>();
            changes.extend(Some(together[0].0).filter(|&time| time != 0));
            full_at.extend((load == i64::from(market.capacity(agent))).then_some(together[0].0));
        }
        Self { lists, owner, batches, changes, full_at }
    }

    /// The pair's entry in the list that orders it for its agent on `side`.
    pub fn entry_of(market: &Market, side: Side, pair: Pair) -> usize {
        let is_grouped = side == Side::Right && market.binding_group(pair.right).is_some();
        if is_grouped { market.group_entry(pair) } else { market.entry(side, pair) }
    }

    /// Each rotation that touches the agent, with the one before it.
    pub fn chain(&self) -> impl Iterator<Item = (u32, u32)> {
        self.changes.windows(2).map(|both| (both[1], both[0]))
    }

    /// When a left agent first has a partner that it does not prefer to this [entry](Self::entry_of),
    /// or when a project loses the last such.
    pub fn first_no_better(&self, entry: usize) -> Option<u32> {
        let is_better = |batch: &Batch| batch.entries.iter().all(|&own| self.lists.prefers(self.owner, own, entry));
        self.batches.get(self.batches.partition_point(is_better)).map(|batch| batch.time)
    }
}
