//! Deferred acceptance with capacities on both sides, on listed order (Gale and Shapley, 1962).
//!
//! Left agents propose down their lists; a full right agent keeps its best proposals. Each left
//! cursor only advances, and each right cut-off only rises, so the whole run is O(m).

use crate::market::Lists;
use crate::{Market, Pair, Side};

/// One right agent. All that a proposal reads is here, so that it costs one cache miss.
#[derive(Clone, Copy)]
pub(crate) struct Receiver {
    /// It would take exactly the entries before this one. That is the end of its list while it has a free
    /// seat, and then its worst partner.
    pub cut_off: u32,
    pub free_seats: u32,
    /// Its worst partner, once it is full, as a left agent and a left entry.
    pub worst_agent: u32,
    pub worst_entry: u32,
}

/// A matching that only improves for the right side.
pub(crate) struct Engagements<'a> {
    pub left: &'a Lists,
    pub right: &'a Lists,
    mirror: &'a [u32],
    /// Each left agent's first entry that has not yet taken or refused it.
    pub cursors: Vec<u32>,
    pub receivers: Vec<Receiver>,
    /// By right entry: one more than the left entry if the pair is held, else 0. Only agents with
    /// several seats use it, so for the others its pages are never touched.
    held: Vec<u32>,
}

impl<'a> Engagements<'a> {
    /// The left-optimal stable matching.
    pub fn left_optimal(market: &'a Market) -> Self {
        let (left, right) = (market.lists(Side::Left), market.lists(Side::Right));
        let receiver = |agent: usize| Receiver {
            cut_off: right.starts[agent + usize::from(right.capacities[agent] > 0)],
            free_seats: right.capacities[agent],
            worst_agent: 0,
            worst_entry: 0,
        };
        let mut engagements = Self {
            left,
            right,
            mirror: market.mirror(Side::Left),
            cursors: left.starts[..left.agent_count()].to_vec(),
            receivers: (0..right.agent_count()).map(receiver).collect(),
            held: vec![0; market.pair_count()],
        };
        // Proposing in rounds lets the processor overlap different agents' cache misses.
        let seats = |agent: usize| {
            std::iter::repeat_n(agent as u32, left.entries(agent).len().min(left.capacities[agent] as usize))
        };
        let mut proposers: Vec<u32> = (0..left.agent_count()).flat_map(seats).collect();
        while !proposers.is_empty() {
            proposers.retain_mut(|agent| {
                let displaced = engagements.next_taker(*agent).and_then(|entry| engagements.engage(*agent, entry));
                displaced.inspect(|&displaced| *agent = displaced).is_some()
            });
        }
        engagements
    }

    /// The worst partner of a right agent that has seats, and fills them.
    pub fn worst_agent(&self, right: usize) -> Option<u32> {
        let receiver = &self.receivers[right];
        (receiver.free_seats == 0 && self.right.capacities[right] > 0).then_some(receiver.worst_agent)
    }

    /// Moves `agent`'s cursor to the next entry whose right agent would take it.
    #[inline]
    pub fn next_taker(&mut self, agent: u32) -> Option<u32> {
        let (start, end) = (self.cursors[agent as usize] as usize, self.left.starts[agent as usize + 1] as usize);
        let mut proposals = self.left.partners[start..end].iter().zip(&self.mirror[start..end]);
        let found = proposals.position(|(&partner, &entry)| entry < self.receivers[partner as usize].cut_off);
        let cursor = found.map_or(end, |offset| start + offset) as u32;
        self.cursors[agent as usize] = cursor;
        found.map(|_| cursor)
    }

    /// Matches `agent` at `entry`, which [`next_taker`](Self::next_taker) found. Returns whoever
    /// loses a seat.
    #[inline]
    pub fn engage(&mut self, agent: u32, entry: u32) -> Option<u32> {
        self.cursors[agent as usize] = entry + 1;
        let (partner, right_entry) = (self.left.partners[entry as usize] as usize, self.mirror[entry as usize]);
        let receiver = &mut self.receivers[partner];
        let displaced = (receiver.free_seats == 0).then_some(receiver.worst_agent);
        receiver.free_seats = receiver.free_seats.saturating_sub(1);
        if self.right.capacities[partner] == 1 {
            (receiver.cut_off, receiver.worst_agent, receiver.worst_entry) = (right_entry, agent, entry);
            return displaced;
        }
        self.held[right_entry as usize] = entry + 1;
        if receiver.free_seats == 0 {
            // Whoever was just displaced is at the old cut-off, so the new worst partner is the last before it.
            let worst = self.held[..receiver.cut_off as usize].iter().rposition(|&held| held != 0).unwrap_or_default();
            (receiver.cut_off, receiver.worst_agent, receiver.worst_entry) =
                (worst as u32, self.right.partners[worst], self.held[worst] - 1);
        }
        displaced
    }

    /// The matched pairs, by right agent.
    pub fn pairs(&self) -> Vec<Pair> {
        let mut pairs = Vec::new();
        for (receiver, right) in self.receivers.iter().zip(0..) {
            let capacity = self.right.capacities[right as usize];
            if capacity > 1 {
                let entries = self.right.starts[right as usize] as usize..receiver.cut_off as usize;
                pairs.extend(entries.filter(|&entry| self.held[entry] != 0).map(|entry| Pair {
                    entry: self.held[entry] - 1,
                    left: self.right.partners[entry],
                    right,
                }));
            }
            if capacity > 0 && receiver.free_seats == 0 {
                pairs.push(Pair { entry: receiver.worst_entry, left: receiver.worst_agent, right });
            }
        }
        pairs
    }
}
