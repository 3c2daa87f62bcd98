//! Hands a group's own preferences down to its members.

use super::group_orders::{Agreement, UNLISTED, agreement};
use super::lists::{Choice, Lists};
use super::unchosen::UNCHOSEN;
use super::{Agent, Group, Market, Pair, PartialOrder, Side};
use crate::graph::Grouped;

/// One entry of a member's list, which sorts by the same left agent's entry in the group's.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Applicant(u64);

impl Applicant {
    fn new(group_entry: u32, own_entry: usize) -> Self {
        Self(u64::from(group_entry) << 32 | own_entry as u64)
    }

    /// [`UNLISTED`] if the group does not list it.
    fn group_entry(self) -> u32 {
        (self.0 >> 32) as u32
    }

    fn own_entry(self) -> usize {
        self.0 as u32 as usize
    }
}

impl Market {
    /// Drops each pair whose left agent the group does not list, and gives the group's order and
    /// ranks to each member that has no preference against them.
    pub(super) fn inherit_orders(&mut self, groups: &[Group], lists: &Lists) {
        if groups.iter().all(|group| group.preferences.is_none()) {
            return;
        }
        self.unsettle_unchosen(Side::Right);
        let mut entry_of = vec![UNLISTED; self.agent_count(Side::Left)];
        let mut is_listed = vec![true; self.pair_count()];
        let mut moved_to: Vec<u32> = (0..self.pair_count() as u32).collect();
        let mut has_inherited = vec![false; self.agent_count(Side::Right)];
        let (mut in_group, mut sorted, mut choices) = (Vec::new(), Vec::new(), Vec::new());
        for (index, group) in groups.iter().enumerate().filter(|(_, group)| group.preferences.is_some()) {
            lists.entries(index).for_each(|entry| entry_of[lists.partners[entry] as usize] = entry as u32);
            for &member in &group.members {
                let right = self.lists(Side::Right);
                let own = right.entries(member.index());
                in_group.clear();
                in_group.extend(right.partners[own.clone()].iter().map(|&left| entry_of[left as usize]));
                has_inherited[member.index()] = self.accepts_anyone(member)
                    || agreement(right, member, lists, index, &in_group) == Agreement::GroupKnowsMore;
                sorted.clear();
                sorted.extend(
                    in_group.iter().zip(own.clone()).map(|(&group_entry, entry)| Applicant::new(group_entry, entry)),
                );
                if has_inherited[member.index()] {
                    sorted.sort_unstable();
                    self.adopt(member, lists, index, &sorted, &mut choices);
                }
                for (applicant, new) in sorted.iter().zip(own) {
                    (moved_to[applicant.own_entry()], is_listed[new]) =
                        (new as u32, applicant.group_entry() != UNLISTED);
                }
            }
            lists.entries(index).for_each(|entry| entry_of[lists.partners[entry] as usize] = UNLISTED);
        }
        let mut mirror = self.mirrors[Side::Left].take().expect("the left side's mirror is always there");
        mirror.iter_mut().for_each(|entry| *entry = moved_to[*entry as usize]);
        self.mirrors = [mirror.into(), Default::default()];
        self.drop_unlisted(&is_listed, &has_inherited);
        self.settle_unchosen(Side::Right);
    }

    /// Rewrites a member's list. Its applicants are `sorted` in the group's order, so those that the group does not
    /// list come last. `choices` is only space to reuse.
    fn adopt(&mut self, member: Agent, lists: &Lists, group: usize, sorted: &[Applicant], choices: &mut Vec<Choice>) {
        let order = lists.partial_order(group).map(|order| {
            let key = |applicant: &Applicant| order.keys.get((applicant.group_entry() - lists.starts[group]) as usize);
            let keys = sorted.iter().map(|applicant| key(applicant).copied().unwrap_or_default()).collect();
            Box::new(PartialOrder { keys, closure: order.closure.clone(), given: self.spelled_out(member) })
        });
        let right = &mut self.lists[Side::Right];
        choices.extend(sorted.iter().map(|applicant| Choice {
            partner: right.partners[applicant.own_entry()],
            rank: lists.ranks.get(applicant.group_entry() as usize).unwrap_or(&0)
                | right.ranks[applicant.own_entry()] & UNCHOSEN,
        }));
        for (entry, choice) in right.entries(member.index()).zip(choices.drain(..)) {
            (right.partners[entry], right.ranks[entry]) = (choice.partner, choice.rank);
        }
        if order.is_some() && right.orders.len() <= member.index() {
            right.orders.resize(member.index() + 1, None);
        }
        if let Some(slot) = right.orders.get_mut(member.index()) {
            *slot = order;
        }
    }

    /// Sets aside the pairs that `is_listed`, by right entry, rules out. They count as unreturned
    /// for whoever gave them a rank.
    fn drop_unlisted(&mut self, is_listed: &[bool], has_inherited: &[bool]) {
        let mut dropped: Vec<Pair> = Vec::new();
        if is_listed.contains(&false) {
            dropped.extend(self.pairs().filter(|&pair| !is_listed[self.entry(Side::Right, pair)]));
        }
        for side in Side::BOTH {
            let mut unreturned: Vec<(u32, Choice)> = self.given[side].unreturned.keyed().collect();
            for &pair in dropped.iter().filter(|pair| !self.accepts_anyone(pair.agent(side))) {
                let choice = Choice { partner: pair.agent(side.other()).index, rank: self.rank(side, pair) };
                unreturned.push((pair.agent(side).index, choice));
            }
            // A member that inherits its group's ranks cannot keep its own for its unreturned choices.
            unreturned.retain(|&(agent, _)| side == Side::Left || !has_inherited[agent as usize]);
            unreturned.sort_by_key(|&(_, choice)| choice.rank);
            self.given[side].unreturned = Grouped::new(self.agent_count(side), unreturned.iter().copied());
        }
        if !dropped.is_empty() {
            self.remove_pairs(&dropped);
        }
    }
}
