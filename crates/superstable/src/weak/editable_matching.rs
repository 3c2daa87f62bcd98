//! A matching that is being edited.

use crate::graph::Bits;
use crate::{Market, Matching, Pair, Side};

/// A set of pairs, from which any agent's partners can be read without scanning its list.
#[derive(Clone, Debug)]
pub(super) struct EditableMatching {
    /// By side, the matched entries.
    pub held: [Bits; 2],
    pub free_seats: [Vec<u32>; 2],
    pub size: usize,
}

impl EditableMatching {
    pub fn empty(market: &Market) -> Self {
        Self {
            held: Side::BOTH.map(|_| Bits::new(market.pair_count())),
            free_seats: Side::BOTH.map(|side| market.lists(side).capacities.clone()),
            size: 0,
        }
    }

    /// The pairs must be distinct and fit.
    pub fn of(market: &Market, pairs: impl Iterator<Item = Pair>) -> Self {
        let mut matched = Self::empty(market);
        pairs.for_each(|pair| matched.add(market, pair));
        matched
    }

    /// Both agents must have a free seat.
    #[inline]
    pub fn add(&mut self, market: &Market, pair: Pair) {
        for side in Side::BOTH {
            self.held[side].set(market.entry(side, pair), true);
            self.free_seats[side][pair.agent(side).index()] -= 1;
        }
        self.size += 1;
    }

    #[inline]
    pub fn remove(&mut self, market: &Market, pair: Pair) {
        for side in Side::BOTH {
            self.held[side].set(market.entry(side, pair), false);
            self.free_seats[side][pair.agent(side).index()] += 1;
        }
        self.size -= 1;
    }

    #[inline]
    pub fn contains(&self, pair: Pair) -> bool {
        self.held[Side::Left].contains(pair.index())
    }

    /// The pairs, in order.
    pub fn pairs(&self, market: &Market) -> impl Iterator<Item = Pair> {
        let lists = market.lists(Side::Left);
        (0..lists.agent_count()).flat_map(move |agent| {
            let held = self.held[Side::Left].members(lists.entries(agent));
            held.map(move |entry| market.pair_at(Side::Left, agent, entry))
        })
    }

    pub fn to_matching(&self, market: &Market) -> Matching {
        Matching::from_valid(self.pairs(market).collect())
    }
}
