//! The strict market's rotations, as labels on the pairs that they form and part.
//!
//! A left agent gains partners down its list, and a right agent loses them up its list. So reading the
//! labels along a list gives that agent's history in order, with nothing to sort.

use std::ops::Range;

use super::deferred_acceptance::Engagements;
use super::walk::eliminate_all;
use crate::graph::{Grouped, SparseArray};
use crate::{Market, Pair, Side};

/// The left-optimal stable matching of the strict market, and all its rotations. They are numbered in an
/// order that they can be eliminated in.
pub(crate) struct StrictRotations {
    pub left_optimal: Vec<Pair>,
    pub count: usize,
    /// How many pairs the rotations form.
    pub moves: usize,
    /// By left agent, its entries in the left-optimal matching, in order.
    pub initial: Grouped<u32>,
    /// By side and entry, one more than a rotation: on the left the one that forms the pair, and on the
    /// right the one that parts it. 0 if there is none.
    labels: [SparseArray; 2],
    /// By left agent, the entry after the last that it gains, or 0.
    gains_until: Vec<u32>,
    /// By right agent that is full, the entries of its worst partner at the end and at the start.
    worst_entries: Vec<Option<[u32; 2]>>,
}

impl StrictRotations {
    pub fn new(market: &Market) -> Self {
        let mut engagements = Engagements::left_optimal(market);
        let (left_optimal, lefts) = (engagements.pairs(), market.agent_count(Side::Left));
        let worst_at_first = |agent| engagements.worst_agent(agent).map(|_| [engagements.receivers[agent].cut_off; 2]);
        let mut worst_entries: Vec<_> = (0..market.agent_count(Side::Right)).map(worst_at_first).collect();
        let mut labels = Side::BOTH.map(|_| SparseArray::new(market.pair_count()));
        let (mut gains_until, mut moves) = (vec![0; lefts], 0);
        let walk = || {
            eliminate_all(&mut engagements, |step| {
                labels[Side::Left].set(step.to, step.rotation + 1);
                labels[Side::Right].set(step.vacated, step.rotation + 1);
                gains_until[step.agent as usize] = step.to + 1;
                moves += 1;
            })
        };
        let by_left_agent = || Grouped::new(lefts, left_optimal.iter().map(|pair| (pair.left, pair.entry))).sorted();
        let (count, initial) = crate::parallel::join(left_optimal.len(), walk, by_left_agent);
        for (entries, receiver) in worst_entries.iter_mut().zip(&engagements.receivers) {
            *entries = entries.map(|[_, first]| [receiver.cut_off, first]);
        }
        Self { left_optimal, count, moves, initial, labels, gains_until, worst_entries }
    }

    /// The rotation that forms the pair at a left entry, or that parts the pair at a right entry.
    #[inline]
    pub fn label(&self, side: Side, entry: u32) -> Option<u32> {
        self.labels[side].get(entry).checked_sub(1)
    }

    /// Each entry that a left agent gains, with the rotation, in the order of elimination.
    #[inline]
    pub fn gains(&self, agent: usize) -> impl Iterator<Item = (u32, u32)> {
        let after_initial = self.initial.of(agent as u32).last().map_or(0, |worst| worst + 1);
        self.labelled(Side::Left, after_initial..self.gains_until[agent])
    }

    /// Each entry that a right agent loses, with the rotation, in the order of elimination.
    #[inline]
    pub fn losses(&self, agent: usize) -> impl Iterator<Item = (u32, u32)> {
        let entries = self.worst_entries[agent].map_or(0..0, |[last, first]| last + 1..first + 1);
        self.labelled(Side::Right, entries).rev()
    }

    /// The entry of a right agent's worst partner after all rotations, if it is full.
    #[inline]
    pub fn final_worst(&self, agent: usize) -> Option<u32> {
        self.worst_entries[agent].map(|[last, _]| last)
    }

    #[inline]
    fn labelled(&self, side: Side, entries: Range<u32>) -> impl DoubleEndedIterator<Item = (u32, u32)> {
        self.labels[side].nonzero(entries).map(|(entry, label)| (entry, label - 1))
    }
}
