//! The right side of deferred acceptance when groups share a limit.
//!
//! Each proposal has a key, and lower is better. A full right agent gives up its worst proposal for a
//! better one. One with a free seat in a full group makes the group give up its worst, wherever that
//! is held. Each proposal costs the logarithm of a capacity.

use std::collections::BinaryHeap;

use crate::graph::Grouped;
use crate::{Market, Pair, Side};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Proposal {
    /// Comparable across all the members of a group.
    pub key: u64,
    pub pair: Pair,
}

pub(super) struct SharedSeats<'a> {
    market: &'a Market,
    /// By right agent, what it holds.
    held: Vec<BinaryHeap<Proposal>>,
    /// By group, what its members hold. A proposal that a member has given up stays until it is on top.
    held_in_group: Vec<BinaryHeap<Proposal>>,
    free_in_group: Vec<u32>,
}

impl<'a> SharedSeats<'a> {
    pub fn new(market: &'a Market) -> Self {
        Self {
            market,
            held: vec![BinaryHeap::new(); market.agent_count(Side::Right)],
            held_in_group: vec![BinaryHeap::new(); market.groups().len()],
            free_in_group: market.groups().iter().map(|group| group.capacity).collect(),
        }
    }

    #[inline]
    pub fn accepts(&self, proposal: Proposal) -> bool {
        self.rivals(proposal.pair).is_none_or(|rivals| rivals.peek().is_some_and(|&worst| proposal < worst))
    }

    /// Holds a proposal that it [accepts](Self::accepts), and returns the one that this displaces.
    pub fn hold(&mut self, proposal: Proposal) -> Option<Proposal> {
        let displaced = self.rivals(proposal.pair).and_then(BinaryHeap::peek).copied();
        if let Some(displaced) = displaced {
            // A group's worst proposal is also the worst of the member that holds it.
            self.held[displaced.pair.right as usize].pop();
        }
        self.held[proposal.pair.right as usize].push(proposal);
        if let Some(group) = self.market.binding_group(proposal.pair.right) {
            self.free_in_group[group] -= u32::from(displaced.is_none());
            let in_group = &mut self.held_in_group[group];
            in_group.push(proposal);
            while in_group.peek().is_some_and(|worst| self.held[worst.pair.right as usize].peek() != Some(worst)) {
                in_group.pop();
            }
        }
        displaced
    }

    /// The group's worst proposal, if it is full.
    pub fn worst_of_full(&self, group: usize) -> Option<Proposal> {
        self.held_in_group[group].peek().copied().filter(|_| self.free_in_group[group] == 0)
    }

    pub fn pairs(&self) -> impl Iterator<Item = Pair> {
        self.held.iter().flatten().map(|proposal| proposal.pair)
    }

    /// The proposals of which one must go to make room for `pair`, or `None` if there is room.
    #[inline]
    fn rivals(&self, pair: Pair) -> Option<&BinaryHeap<Proposal>> {
        let held = &self.held[pair.right as usize];
        if held.len() >= self.market.capacity(pair.right()) as usize {
            return Some(held);
        }
        let group = self.market.binding_group(pair.right)?;
        (self.free_in_group[group] == 0).then(|| &self.held_in_group[group])
    }
}

/// The rank that decides who gets the pair's seat: its group's if the limit can bind, or else its own.
#[inline]
pub(super) fn deciding_rank(market: &Market, pair: Pair) -> u32 {
    match market.binding_group(pair.right) {
        Some(_) => market.group_lists().ranks[market.group_entry(pair)],
        None => market.rank(Side::Right, pair),
    }
}

/// By entry of the groups' lists, the pairs of that left agent with that group's members.
pub(super) fn pairs_by_group_entry(market: &Market) -> Grouped<Pair> {
    let grouped = market.pairs().filter(|pair| market.binding_group(pair.right).is_some());
    Grouped::new(market.group_lists().partners.len(), grouped.map(|pair| (market.group_entry(pair) as u32, pair)))
}
