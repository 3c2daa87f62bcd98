//! The market as the algorithms see it: flat lists, whose entries are linked across the two sides.

use std::sync::OnceLock;

use super::{Lists, Market, Pair, Side};
use crate::{Error, Result};

impl Market {
    #[inline]
    pub(crate) fn lists(&self, side: Side) -> &Lists {
        &self.lists[side]
    }

    /// For changing comparisons only: the entries must stay where they are.
    pub(crate) fn lists_mut(&mut self, side: Side) -> &mut Lists {
        &mut self.lists[side]
    }

    /// For each entry of `side`, the other side's entry of the same pair.
    #[inline]
    pub(crate) fn mirror(&self, side: Side) -> &[u32] {
        self.mirrors[side].get_or_init(|| {
            let mut inverse = vec![0; self.pair_count()];
            for (&mirrored, entry) in self.mirror(Side::Left).iter().zip(0..) {
                inverse[mirrored as usize] = entry;
            }
            inverse
        })
    }

    /// The pair's entry in the lists of `side`.
    #[inline]
    pub(crate) fn entry(&self, side: Side, pair: Pair) -> usize {
        match side {
            Side::Left => pair.index(),
            Side::Right => self.mirror(Side::Left)[pair.index()] as usize,
        }
    }

    /// The pair at `entry`, which is in the list of `agent` of `side`.
    #[inline]
    pub(crate) fn pair_at(&self, side: Side, agent: usize, entry: usize) -> Pair {
        let partner = self.lists[side].partners[entry];
        match side {
            Side::Left => Pair { entry: entry as u32, left: agent as u32, right: partner },
            Side::Right => Pair { entry: self.mirror(side)[entry], left: partner, right: agent as u32 },
        }
    }

    /// The pair whose [`Pair::index`] is `entry`.
    #[inline]
    pub(crate) fn pair_by_index(&self, entry: usize) -> Pair {
        let left = self.lists[Side::Right].partners[self.mirror(Side::Left)[entry] as usize];
        self.pair_at(Side::Left, left as usize, entry)
    }

    /// Refuses pairs that came from another market.
    pub(crate) fn check_owns(&self, pairs: impl IntoIterator<Item = Pair>) -> Result<()> {
        if pairs.into_iter().all(|pair| pair.index() < self.pair_count() && self.pair_by_index(pair.index()) == pair) {
            Ok(())
        } else {
            Err(Error::invalid("a pair", "belongs to another market; look it up again in this one"))
        }
    }

    /// The nameless market in which each list is strict and follows `order`, a permutation of each
    /// agent's own entries. Its pair number `i` is this market's pair number `order[Left][i]`.
    /// It has no groups.
    pub(crate) fn reordered(&self, order: [&[u32]; 2]) -> Market {
        let mut market = self.reordered_without_ranks(order);
        for lists in &mut market.lists {
            lists.ranks = (0..lists.agent_count()).flat_map(|agent| 1..=lists.entries(agent).len() as u32).collect();
        }
        market
    }

    /// The same for algorithms that go by the listed order alone.
    pub(crate) fn reordered_without_ranks(&self, order: [&[u32]; 2]) -> Market {
        let lists = Side::BOTH.map(|side| {
            let lists = &self.lists[side];
            Lists {
                starts: lists.starts.clone(),
                partners: order[side].iter().map(|&entry| lists.partners[entry as usize]).collect(),
                ranks: Vec::new(),
                capacities: lists.capacities.clone(),
                orders: Vec::new(),
            }
        });
        let mut moved_to = vec![0; self.pair_count()];
        for (&entry, position) in order[Side::Right].iter().zip(0..) {
            moved_to[entry as usize] = position;
        }
        let old_mirror = self.mirror(Side::Left);
        let mirror: Vec<u32> =
            order[Side::Left].iter().map(|&entry| moved_to[old_mirror[entry as usize] as usize]).collect();
        Market {
            lists,
            mirrors: [OnceLock::from(mirror), OnceLock::new()],
            given: Default::default(),
            names: Default::default(),
            side_names: None,
            minimums: self.minimums.clone(),
            groups: None,
            fixed: None,
        }
    }
}
