//! The right side of deferred acceptance when groups share a limit.
//!
//! Each proposal has a key, and lower is better. A full right agent gives up its worst proposal for a
//! better one. One with a free seat in a full group makes the group give up its worst, wherever that
//! is held. Each proposal costs the logarithm of a capacity.

use std::collections::BinaryHeap;

use crate::{Market, Pair, Side};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Proposal {
    /// Comparable across all the members of a group.
    pub key: u64,
    pub pair: Pair,
}

/// The seats of a right agent, or of a group.
struct Holder {
    /// Worst on top. In a group's, a proposal that a member has given up stays until it is on top.
    held: BinaryHeap<Proposal>,
    free_seats: u32,
    /// A right agent's group, if the limit can bind.
    group: Option<u32>,
    /// The key on top of `held` once it is full, and until then the highest. Most refusals read no further.
    worst_key: u64,
}

pub(super) struct SharedSeats {
    agents: Vec<Holder>,
    groups: Vec<Holder>,
}

impl Holder {
    fn new(capacity: u32, group: Option<usize>) -> Self {
        let group = group.map(|group| group as u32);
        Self { held: BinaryHeap::new(), free_seats: capacity, group, worst_key: u64::MAX }
    }

    #[inline]
    fn worst_if_full(&self) -> Option<Proposal> {
        if self.free_seats == 0 { self.held.peek().copied() } else { None }
    }

    fn update_worst_key(&mut self) {
        self.worst_key = self.worst_if_full().map_or(u64::MAX, |worst| worst.key);
    }
}

impl SharedSeats {
    pub fn new(market: &Market) -> Self {
        let agents = market.agents(Side::Right);
        Self {
            agents: agents
                .map(|agent| Holder::new(market.capacity(agent), market.binding_group(agent.index)))
                .collect(),
            groups: market.groups().iter().map(|group| Holder::new(group.capacity, None)).collect(),
        }
    }

    #[inline]
    pub fn accepts(&self, proposal: Proposal) -> bool {
        self.full_holder(proposal.pair).is_none_or(|full| {
            proposal.key <= full.worst_key && full.held.peek().is_some_and(|&worst| proposal < worst)
        })
    }

    /// Holds a proposal that it [accepts](Self::accepts), and returns the one that this displaces.
    pub fn hold(&mut self, proposal: Proposal) -> Option<Proposal> {
        let displaced = self.full_holder(proposal.pair).and_then(Holder::worst_if_full);
        if let Some(displaced) = displaced {
            // A group's worst proposal is also the worst of the member that holds it.
            let loser = &mut self.agents[displaced.pair.right as usize];
            loser.held.pop();
            loser.free_seats += 1;
            loser.update_worst_key();
        }
        let agent = &mut self.agents[proposal.pair.right as usize];
        agent.held.push(proposal);
        agent.free_seats -= 1;
        agent.update_worst_key();
        if let Some(group) = agent.group {
            let group = &mut self.groups[group as usize];
            group.free_seats -= u32::from(displaced.is_none());
            group.held.push(proposal);
            let is_given_up = |worst: &Proposal| self.agents[worst.pair.right as usize].held.peek() != Some(worst);
            while group.held.peek().is_some_and(is_given_up) {
                group.held.pop();
            }
            group.update_worst_key();
        }
        displaced
    }

    /// The group's worst proposal, if it is full.
    pub fn worst_of_full(&self, group: usize) -> Option<Proposal> {
        self.groups[group].worst_if_full()
    }

    pub fn pairs(&self) -> impl Iterator<Item = Pair> {
        self.agents.iter().flat_map(|agent| &agent.held).map(|proposal| proposal.pair)
    }

    /// Who must give up a proposal to make room for `pair`, or `None` if there is room.
    #[inline]
    fn full_holder(&self, pair: Pair) -> Option<&Holder> {
        let agent = &self.agents[pair.right as usize];
        if agent.free_seats == 0 {
            return Some(agent);
        }
        Some(&self.groups[agent.group? as usize]).filter(|group| group.free_seats == 0)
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
