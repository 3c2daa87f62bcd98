//! The pairs that groups rule out: a group that could fill its seats with those who insist on its members holds
//! nobody worse than all of them. Members list their applicants in the group's order, so each loses a suffix.

use std::collections::BinaryHeap;

use crate::weak::shared_seats::{Proposal, SharedSeats, deciding_rank};
use crate::{Market, Pair, Side};

/// A member's last entry that its group has not ruled out.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Tail {
    /// The group's rank of that entry.
    rank: u32,
    member: u32,
    entry: u32,
}

pub(super) struct GroupTails<'a> {
    market: &'a Market,
    /// The best of the pairs on which left agents insist, by rank.
    insisting: SharedSeats,
    /// By group, its members' tails, worst on top.
    tails: Vec<BinaryHeap<Tail>>,
    /// What is ruled out and still to be deleted, each as a member and its entry.
    pub to_delete: Vec<(u32, u32)>,
}

impl<'a> GroupTails<'a> {
    pub fn new(market: &'a Market) -> Self {
        let tails = vec![BinaryHeap::new(); market.groups().len()];
        let mut groups = Self { market, insisting: SharedSeats::new(market), tails, to_delete: Vec::new() };
        for (index, group) in market.groups().iter().enumerate().filter(|&(index, _)| market.can_bind(index)) {
            let ends = &market.lists(Side::Right).starts[1..];
            let tails =
                group.members.iter().filter_map(|member| tail_before(market, member.index, ends[member.index()]));
            groups.tails[index].extend(tails);
            if group.capacity == 0 {
                groups.rule_out_worse_than(index, 0);
            }
        }
        groups
    }

    /// Takes note that the pair's left agent insists on it.
    pub fn insist(&mut self, pair: Pair) {
        let has_ties_only = |&group: &usize| self.market.group_lists().partial_order(group).is_none();
        let Some(group) = self.market.binding_group(pair.right).filter(has_ties_only) else { return };
        let proposal = Proposal { key: deciding_rank(self.market, pair).into(), pair };
        if self.insisting.accepts(proposal) {
            self.insisting.hold(proposal);
            if let Some(worst) = self.insisting.worst_of_full(group) {
                self.rule_out_worse_than(group, worst.key as u32);
            }
        }
    }

    fn rule_out_worse_than(&mut self, group: usize, rank: u32) {
        let tails = &mut self.tails[group];
        while let Some(&Tail { member, entry, .. }) = tails.peek().filter(|tail| tail.rank > rank) {
            self.to_delete.push((member, entry));
            tails.pop();
            tails.extend(tail_before(self.market, member, entry));
        }
    }
}

/// The member's entry just before `end`, unless its list starts there.
#[inline]
fn tail_before(market: &Market, member: u32, end: u32) -> Option<Tail> {
    let entry = (market.lists(Side::Right).starts[member as usize]..end).next_back()?;
    Some(Tail { rank: market.group_lists().ranks[market.group_entries()[entry as usize] as usize], member, entry })
}
