//! Augmenting paths that keep to shared limits.
//!
//! A path that comes to a free seat in a full group can go on from any member of that group, which then gives
//! up a partner. So each group is one more left agent, numbered after the real ones, whose entries are its
//! members. Each right agent has one more entry, after its real ones, that leads to its group.

use std::ops::Range;

use super::KeptPairs;
use crate::Side;
use crate::graph::Alternating;

pub(super) struct WithinLimits<'a> {
    pairs: KeptPairs<'a>,
    /// The left agent that stands for group 0.
    first_group: usize,
    /// By right agent, its group if the limit can bind.
    groups: Vec<Option<u32>>,
    free_in_group: Vec<u32>,
}

impl<'a> WithinLimits<'a> {
    pub fn new(pairs: KeptPairs<'a>) -> Self {
        let market = pairs.market;
        let mut free_in_group: Vec<u32> = market.groups().iter().map(|group| group.capacity).collect();
        let held_in_groups = pairs.matched.pairs(market).filter_map(|pair| market.binding_group(pair.right));
        held_in_groups.for_each(|group| free_in_group[group] -= 1);
        let groups = market.agents(Side::Right).map(|agent| Some(market.binding_group(agent.index)? as u32)).collect();
        Self { pairs, first_group: market.agent_count(Side::Left), groups, free_in_group }
    }

    pub fn size(&self) -> usize {
        self.pairs.matched.size
    }

    /// The group that a left agent stands for, unless it is a real one.
    #[inline]
    fn as_group(&self, left: usize) -> Option<usize> {
        left.checked_sub(self.first_group)
    }

    /// The right agent's entry that leads to its group.
    #[inline]
    fn group_entry(&self, right: usize) -> usize {
        self.pairs.entries(Side::Right, right).end
    }

    /// The step from a right agent to its group, which takes one of the agent's free seats.
    #[inline]
    fn exit_to_group(&self, right: usize) -> Option<(usize, usize)> {
        let group = self.groups[right].filter(|_| self.pairs.has_free_seat(Side::Right, right))?;
        Some((self.group_entry(right), self.first_group + group as usize))
    }
}

impl Alternating for WithinLimits<'_> {
    fn agent_count(&self, side: Side) -> usize {
        self.pairs.agent_count(side) + if side == Side::Left { self.free_in_group.len() } else { 0 }
    }

    #[inline]
    fn entries(&self, side: Side, agent: usize) -> Range<usize> {
        match (side, self.as_group(agent)) {
            (Side::Left, None) => self.pairs.entries(side, agent),
            (Side::Left, Some(group)) => 0..self.pairs.market.groups()[group].members.len(),
            (Side::Right, _) => self.pairs.entries(side, agent).start..self.group_entry(agent) + 1,
        }
    }

    #[inline]
    fn has_free_seat(&self, side: Side, agent: usize) -> bool {
        let may_have_one = match side {
            Side::Left => self.as_group(agent).is_none(),
            Side::Right => self.groups[agent].is_none_or(|group| self.free_in_group[group as usize] > 0),
        };
        may_have_one && self.pairs.has_free_seat(side, agent)
    }

    #[inline]
    fn first_exit(&self, side: Side, agent: usize, mut entries: Range<usize>) -> Option<(usize, usize)> {
        match (side, self.as_group(agent)) {
            (Side::Left, None) => self.pairs.first_exit(side, agent, entries),
            (Side::Left, Some(group)) => {
                entries.next().map(|entry| (entry, self.pairs.market.groups()[group].members[entry].index()))
            }
            (Side::Right, _) => {
                // That takes the group's entry off the end, and leaves the real ones.
                entries.next_back()?;
                self.pairs.first_exit(side, agent, entries).or_else(|| self.exit_to_group(agent))
            }
        }
    }

    fn flip(&mut self, side: Side, agent: usize, entry: usize) {
        let right = match side {
            Side::Left if self.as_group(agent).is_none() => self.pairs.market.lists(side).partners[entry] as usize,
            Side::Right if entry != self.group_entry(agent) => agent,
            // A step to or from a group changes no pair.
            _ => return,
        };
        self.pairs.flip(side, agent, entry);
        if let Some(group) = self.groups[right] {
            let free_seats = &mut self.free_in_group[group as usize];
            *free_seats = if side == Side::Left { *free_seats - 1 } else { *free_seats + 1 };
        }
    }
}
