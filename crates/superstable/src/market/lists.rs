//! One side's preference lists, as flat arrays.

use std::ops::Range;

use super::PartialOrder;

/// One side's lists, end to end. An *entry* is a position in these arrays.
///
/// Each list is sorted by rank, so its *listed order* is a linear extension of the agent's
/// preferences. In a finished market every entry is an acceptable pair.
#[derive(Clone, Debug)]
pub(crate) struct Lists {
    /// Where each agent's entries begin, and one more for the end.
    pub starts: Vec<u32>,
    pub partners: Vec<u32>,
    pub ranks: Vec<u32>,
    pub capacities: Vec<u32>,
    /// By agent, up to the last one whose preferences are not a list with ties.
    pub orders: Vec<Option<Box<PartialOrder>>>,
}

impl Default for Lists {
    fn default() -> Self {
        Self { starts: vec![0], partners: Vec::new(), ranks: Vec::new(), capacities: Vec::new(), orders: Vec::new() }
    }
}

impl Lists {
    #[inline]
    pub fn agent_count(&self) -> usize {
        self.capacities.len()
    }

    #[inline]
    pub fn entries(&self, agent: usize) -> Range<usize> {
        self.starts[agent] as usize..self.starts[agent + 1] as usize
    }

    #[inline]
    pub fn partial_order(&self, agent: usize) -> Option<&PartialOrder> {
        self.orders.get(agent)?.as_deref()
    }

    /// Whether `agent` strictly prefers its entry `better` to its entry `worse`.
    #[inline(always)]
    pub fn prefers(&self, agent: usize, better: usize, worse: usize) -> bool {
        match self.partial_order(agent) {
            None => self.ranks[better] < self.ranks[worse],
            Some(order) => {
                let start = self.starts[agent] as usize;
                order.prefers(better - start, worse - start)
            }
        }
    }

    /// Whether `agent` prefers none of its entries to another.
    pub fn is_indifferent(&self, agent: usize) -> bool {
        let entries = self.entries(agent);
        let ranks = &self.ranks[entries.clone()];
        // Ranks in a partial order count chains through partners that may since have been dropped.
        ranks.first() == ranks.last()
            || self.partial_order(agent).is_some()
                && entries.clone().all(|better| (better..entries.end).all(|worse| !self.prefers(agent, better, worse)))
    }

    /// The runs of equal rank in `agent`'s list.
    pub fn ties(&self, agent: usize) -> impl Iterator<Item = Range<usize>> {
        let mut end = self.starts[agent] as usize;
        self.ranks[self.entries(agent)].chunk_by(|a, b| a == b).map(move |tie| {
            end += tie.len();
            end - tie.len()..end
        })
    }

    /// Keeps the entries for which `keep(agent, entry)` holds, asking in order.
    pub(super) fn retain(&mut self, mut keep: impl FnMut(usize, usize, Choice) -> bool) {
        let (mut kept, mut start) = (0, 0);
        for agent in 0..self.agent_count() {
            let (kept_start, end) = (kept, self.starts[agent + 1] as usize);
            let mut order = self.orders.get_mut(agent).and_then(Option::as_deref_mut);
            for entry in start..end {
                let choice = Choice { partner: self.partners[entry], rank: self.ranks[entry] };
                if keep(agent, entry, choice) {
                    (self.partners[kept], self.ranks[kept]) = (choice.partner, choice.rank);
                    if let Some(order) = &mut order {
                        order.keys[kept - kept_start] = order.keys[entry - start];
                    }
                    kept += 1;
                }
            }
            if let Some(order) = order {
                order.keys.truncate(kept - kept_start);
            }
            self.starts[agent + 1] = kept as u32;
            start = end;
        }
        self.partners.truncate(kept);
        self.ranks.truncate(kept);
    }
}

/// The contents of one entry.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Choice {
    pub partner: u32,
    pub rank: u32,
}
