//! Hands a group's own preferences down to its members.

use super::group_orders::{Agreement, UNLISTED, agreement};
use super::lists::{Choice, Lists};
use super::unchosen::UNCHOSEN;
use super::{Agent, Group, Market, Pair, PartialOrder, Side};
use crate::graph::Grouped;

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
        for (index, group) in groups.iter().enumerate().filter(|(_, group)| group.preferences.is_some()) {
            lists.entries(index).for_each(|entry| entry_of[lists.partners[entry] as usize] = entry as u32);
            for &member in &group.members {
                let right = self.lists(Side::Right);
                let own = right.entries(member.index());
                let in_group: Vec<u32> =
                    right.partners[own.clone()].iter().map(|&left| entry_of[left as usize]).collect();
                has_inherited[member.index()] = self.accepts_anyone(member)
                    || agreement(right, member, lists, index, &in_group) == Agreement::GroupKnowsMore;
                let mut sorted: Vec<(u32, usize)> = in_group.into_iter().zip(own.clone()).collect();
                if has_inherited[member.index()] {
                    sorted.sort_unstable();
                    self.adopt(member, lists, index, &sorted);
                }
                for (&(group_entry, old), new) in sorted.iter().zip(own) {
                    (moved_to[old], is_listed[new]) = (new as u32, group_entry != UNLISTED);
                }
            }
            lists.entries(index).for_each(|entry| entry_of[lists.partners[entry] as usize] = UNLISTED);
        }
        let mirror: Vec<u32> = self.mirror(Side::Left).iter().map(|&entry| moved_to[entry as usize]).collect();
        self.mirrors = [mirror.into(), Default::default()];
        self.drop_unlisted(&is_listed, &has_inherited);
        self.settle_unchosen(Side::Right);
    }

    /// Rewrites a member's list. `sorted` has the group's entry and the member's for each applicant,
    /// in the group's order, so those that the group does not list come last.
    fn adopt(&mut self, member: Agent, lists: &Lists, group: usize, sorted: &[(u32, usize)]) {
        let order = lists.partial_order(group).map(|order| {
            let key = |&(entry, _): &(u32, usize)| order.keys.get((entry - lists.starts[group]) as usize).copied();
            let keys = sorted.iter().map(|applicant| key(applicant).unwrap_or_default()).collect();
            Box::new(PartialOrder { keys, closure: order.closure.clone(), given: self.spelled_out(member) })
        });
        let right = &mut self.lists[Side::Right];
        let choice = |&(group_entry, entry): &(u32, usize)| Choice {
            partner: right.partners[entry],
            rank: lists.ranks.get(group_entry as usize).unwrap_or(&0) | right.ranks[entry] & UNCHOSEN,
        };
        let choices: Vec<Choice> = sorted.iter().map(choice).collect();
        for (entry, choice) in right.entries(member.index()).zip(choices) {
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
