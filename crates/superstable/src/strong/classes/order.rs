//! From one sequence of all the rotations to their order, and to the swaps within each class.
//!
//! A set of rotations is a class exactly if it moves each agent through its ranks in turn, and no pair
//! blocks. Both are implications between two rotations. O(m log n).

use std::ops::Range;

use super::block::RowChoice;
use super::walk::ranked_by;
use crate::graph::Grouped;
use crate::poset::{ALWAYS, FIRST_ROTATION, Implications, Lifetime, NEVER};
use crate::strong::offers::tie_around;
use crate::{Market, Matching, Pair, Side};

/// When each pair of the representatives forms and parts.
pub(super) struct Timeline<'a> {
    market: &'a Market,
    rotations: usize,
    /// In the order of their pairs, which for one left agent is the order in time.
    lifetimes: Vec<Lifetime>,
    /// By right agent, from its worst rank to its best: each rank that it gets, and that lifetime's position.
    by_right: Grouped<(u32, u32)>,
}

impl<'a> Timeline<'a> {
    pub fn new(market: &'a Market, left_optimal: &Matching, rotations: &Grouped<Pair>) -> Self {
        let at_first = left_optimal.pairs().iter().map(|&pair| (ALWAYS, pair));
        let in_time = at_first.chain(rotations.keyed().map(|(rotation, pair)| (FIRST_ROTATION + rotation, pair)));
        let mut lifetimes: Vec<Lifetime> =
            in_time.clone().map(|(begins, pair)| Lifetime { pair, begins, ends: NEVER }).collect();
        lifetimes.sort_unstable_by_key(|lifetime| lifetime.pair.entry);
        for later in 1..lifetimes.len() {
            if lifetimes[later].begins != ALWAYS {
                lifetimes[later - 1].ends = lifetimes[later].begins;
            }
        }
        let mut positions = vec![0; market.pair_count()];
        lifetimes.iter().zip(0..).for_each(|(lifetime, position)| positions[lifetime.pair.index()] = position);
        let ranked = in_time.map(|(_, pair)| (pair.right, (market.rank(Side::Right, pair), positions[pair.index()])));
        let by_right = Grouped::new(market.agent_count(Side::Right), ranked);
        Self { market, rotations: rotations.group_count(), lifetimes, by_right }
    }

    /// The entries of the left agent's tie that holds the pair.
    fn tie(&self, pair: Pair) -> Range<u32> {
        let (lists, agent) = (self.market.lists(Side::Left), pair.left as usize);
        tie_around(lists, lists.starts[agent]..lists.starts[agent + 1], pair.entry)
    }

    /// The first rank that the right agent gets that is at least as good as `rank`, and that lifetime's position.
    fn first_as_good(&self, right: u32, rank: u32) -> Option<(u32, u32)> {
        let history = self.by_right.of(right);
        history.get(history.partition_point(|&(held, _)| held > rank)).copied()
    }

    /// For each lifetime, its own pair, and then those by which its left agent could take the right agent
    /// of another that begins with it, at no change of rank to either.
    pub fn choices(&self) -> Grouped<RowChoice> {
        let mut choices = Grouped::default();
        for (&Lifetime { pair, begins, .. }, row) in self.lifetimes.iter().zip(0..) {
            let others = self.tie(pair).filter(|&entry| entry != pair.entry).filter_map(|entry| {
                let (right, rank) = ranked_by(self.market, entry);
                let (held, column) = self.first_as_good(right, rank)?;
                let is_even_swap = held == rank && self.lifetimes[column as usize].begins == begins;
                is_even_swap.then_some(RowChoice { pair: Pair { entry, right, ..pair }, column })
            });
            choices.push(std::iter::once(RowChoice { pair, column: row }).chain(others));
        }
        choices
    }

    pub fn into_implications(self) -> Implications {
        let mut arcs = Vec::new();
        for [before, after] in self.lifetimes.array_windows().filter(|[before, _]| before.ends != NEVER) {
            arcs.push((after.begins, before.begins));
            let reached = self.tie(after.pair);
            for entry in self.tie(before.pair).start..reached.end {
                let (right, rank) = ranked_by(self.market, entry);
                // Only a right agent with no seat has no such lifetime, and it is always content.
                if let Some((_, position)) = self.first_as_good(right, rank - u32::from(entry < reached.start)) {
                    arcs.push((after.begins, self.lifetimes[position as usize].begins));
                }
            }
        }
        Implications { rotations: self.rotations, arcs, lifetimes_are_arcs: false, lifetimes: self.lifetimes }
    }
}
