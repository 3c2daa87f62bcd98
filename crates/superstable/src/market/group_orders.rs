//! Each binding group's one order over its applicants: as given, or derived from its members'.

use std::ops::Range;

use super::lists::Lists;
use super::{Agent, Group, Market, Pair, Preferences, Side, SideBuilder};
use crate::{Error, Result};

/// Marks a left agent that a group does not list.
pub(super) const UNLISTED: u32 = u32::MAX;

/// The orders of the groups whose limits can bind.
#[derive(Clone, Debug)]
pub(super) struct GroupOrders {
    /// One list a group, with each applicant once. It is empty if the limit cannot bind.
    pub lists: Lists,
    /// For each right entry under a limit that can bind, its left agent's entry in `lists`.
    entries: Vec<u32>,
    /// The groups whose members rank differently. Their lists mean nothing.
    pub conflicting: Vec<usize>,
}

/// How a member's order stands to its group's, over the left agents that both list.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Agreement {
    Same,
    /// The group has every preference that the member has, and more.
    GroupKnowsMore,
    Differs,
}

impl GroupOrders {
    /// `given` spares building the groups' own lists again.
    pub fn new(market: &Market, groups: &[Group], can_bind: &[bool], given: Option<Lists>) -> Result<Self> {
        let must_derive = groups.iter().zip(can_bind).any(|(group, &can_bind)| can_bind && group.preferences.is_none());
        let mut lists = match given.filter(|_| !must_derive) {
            Some(given) => given,
            None => group_lists(market, groups, |group| can_bind[group])?,
        };
        let right = market.lists(Side::Right);
        let mut entries = vec![UNLISTED; if can_bind.contains(&true) { market.pair_count() } else { 0 }];
        let mut entry_of = vec![UNLISTED; market.agent_count(Side::Left)];
        let mut conflicting = Vec::new();
        for (index, group) in groups.iter().enumerate().filter(|&(index, _)| can_bind[index]) {
            lists.entries(index).for_each(|entry| entry_of[lists.partners[entry] as usize] = entry as u32);
            let mut agrees = true;
            for &member in &group.members {
                let own = right.entries(member.index());
                own.clone().for_each(|entry| entries[entry] = entry_of[right.partners[entry] as usize]);
                let has_inherited = group.preferences.is_some() && market.accepts_anyone(member);
                agrees &= has_inherited || agreement(right, member, &lists, index, &entries[own]) == Agreement::Same;
            }
            conflicting.extend((!agrees).then_some(index));
        }
        keep_applicants(&mut lists, &mut entries, can_bind);
        Ok(Self { lists, entries, conflicting })
    }
}

impl Market {
    /// What the members' orders say together.
    pub(super) fn derived_order(&self, group: &Group) -> Preferences {
        let mut builder = SideBuilder::new();
        push_derived(self, group, &mut builder);
        builder.settle_ranks();
        builder.lists.spelled_out(0, &[])
    }

    /// The groups as the agents of one more side: each has its limit for a capacity, and lists its
    /// applicants once each. The list of a group whose limit cannot bind is empty.
    ///
    /// # Panics
    /// If the market has no groups.
    #[inline]
    pub(crate) fn group_lists(&self) -> &Lists {
        &self.groups.as_ref().expect("the market has groups").orders.lists
    }

    /// For changing comparisons only: the entries must stay where they are.
    pub(crate) fn group_lists_mut(&mut self) -> &mut Lists {
        &mut self.groups.as_mut().expect("the market has groups").orders.lists
    }

    /// For each right entry under a limit that can bind, its left agent's entry in
    /// [`group_lists`](Self::group_lists).
    #[inline]
    pub(crate) fn group_entries(&self) -> &[u32] {
        self.groups.as_ref().map_or(&[], |groups| &groups.orders.entries)
    }

    /// The entry in [`group_lists`](Self::group_lists) of a pair under a limit that can bind.
    #[inline]
    pub(crate) fn group_entry(&self, pair: Pair) -> usize {
        self.group_entries()[self.entry(Side::Right, pair)] as usize
    }
}

/// Each group's own list. One that gave none gets a derived one if it `needs_order`.
pub(super) fn group_lists(market: &Market, groups: &[Group], needs_order: impl Fn(usize) -> bool) -> Result<Lists> {
    let mut builder = SideBuilder::new();
    builder.reserve(groups.len(), market.pair_count());
    for (index, group) in groups.iter().enumerate() {
        match &group.preferences {
            Some(preferences) => push_given(market, group, preferences, &mut builder)?,
            None if needs_order(index) => push_derived(market.without_fixed(), group, &mut builder),
            None => builder.finish_agent(group.capacity),
        }
    }
    super::assemble::clean(&mut builder, Side::Right, market.agent_count(Side::Left))?;
    builder.close();
    Ok(builder.lists)
}

/// Adds the list that a group gave.
fn push_given(market: &Market, group: &Group, given: &Preferences, builder: &mut SideBuilder) -> Result<()> {
    let left = |index: u32| market.agent(Side::Left, index as usize);
    let name = |index: u32| left(index).map_or_else(|| format!("index {index}"), |agent| market.name(agent).to_owned());
    let start = builder.lists.partners.len();
    builder.push(group.capacity, given).map_err(|error| error.named(&group.name, name))?;
    match builder.lists.partners[start..].iter().find(|&&partner| left(partner).is_none()) {
        Some(&unknown) => Err(Error::UnknownAgent { owner: group.name.clone(), name: name(unknown) }),
        None => Ok(()),
    }
}

/// Adds the least order that holds every member's. Left agents that no member compares, even
/// through others, stay uncompared. If the members contradict each other, it adds one tie.
fn push_derived(market: &Market, group: &Group, builder: &mut SideBuilder) {
    let right = market.lists(Side::Right);
    let applicants_of = |member: &Agent| &right.partners[right.entries(member.index())];
    let mut applicants: Vec<u32> = group.members.iter().flat_map(applicants_of).copied().collect();
    applicants.sort_unstable();
    applicants.dedup();
    let mut level: &[u32] = &[];
    if group.members.iter().all(|&member| market.accepts_anyone(member)) {
        level = market.priority(Side::Right).unwrap_or_default();
        applicants.sort_by_key(|&applicant| level.get(applicant as usize));
    } else if builder.push(group.capacity, &combined(market, group, &applicants)).is_ok() {
        return;
    }
    for (position, &applicant) in applicants.iter().enumerate() {
        let is_tied = position > 0 && level.get(applicant as usize) == level.get(applicants[position - 1] as usize);
        builder.push_choice(applicant, is_tied);
    }
    builder.finish_agent(group.capacity);
}

/// All that the members say about the group's `applicants`, who are sorted.
fn combined(market: &Market, group: &Group, applicants: &[u32]) -> Preferences {
    let right = market.lists(Side::Right);
    let has_applied = |left: &u32| applicants.binary_search(left).is_ok();
    let mut orders: Vec<Preferences> = group.members.iter().map(|&member| market.spelled_out(member)).collect();
    for order in &mut orders {
        if let Preferences::Ties(ties) = order {
            ties.iter_mut().for_each(|tie| tie.retain(has_applied));
            ties.retain(|tie| !tie.is_empty());
        }
    }
    // A member that lists every applicant leaves the others nothing to add but disagreement.
    let lists_all = |order: &Preferences| {
        let mut listed = order.partners();
        listed.sort_unstable();
        applicants.iter().all(|applicant| listed.binary_search(applicant).is_ok())
    };
    if let Some(complete) = orders.iter().position(lists_all) {
        return orders.swap_remove(complete);
    }
    let mut better = Vec::new();
    for (member, order) in group.members.iter().zip(&orders) {
        if let Preferences::Ties(ties) = order {
            for (above, below) in ties.iter().zip(ties.iter().skip(1)) {
                better.extend(above.iter().flat_map(|&first| below.iter().map(move |&second| (first, second))));
            }
        } else {
            let compared = earlier_and_later(right.entries(member.index()));
            let preferred = compared.filter(|&(first, second)| right.prefers(member.index(), first, second));
            better.extend(preferred.map(|(first, second)| (right.partners[first], right.partners[second])));
        }
    }
    Preferences::Refined { base: Box::new(Preferences::Ties(vec![applicants.to_vec()])), better }
}

fn earlier_and_later(range: Range<usize>) -> impl Iterator<Item = (usize, usize)> {
    range.clone().flat_map(move |earlier| (earlier + 1..range.end).map(move |later| (earlier, later)))
}

/// Drops the left agents that have no pair with a member, and the lists of limits that cannot bind.
/// `entries` point into the lists, and are kept true.
fn keep_applicants(lists: &mut Lists, entries: &mut [u32], can_bind: &[bool]) {
    lists.orders.iter_mut().zip(can_bind).filter(|&(_, &can_bind)| !can_bind).for_each(|(order, _)| *order = None);
    let mut is_kept = vec![false; lists.partners.len()];
    entries.iter().filter(|&&entry| entry != UNLISTED).for_each(|&entry| is_kept[entry as usize] = true);
    if is_kept.contains(&false) {
        let count_earlier = |kept: &mut u32, &is_kept: &bool| Some(std::mem::replace(kept, *kept + u32::from(is_kept)));
        let moved_to: Vec<u32> = is_kept.iter().scan(0, count_earlier).collect();
        entries.iter_mut().filter(|entry| **entry != UNLISTED).for_each(|entry| *entry = moved_to[*entry as usize]);
        lists.retain(|_, entry, _| is_kept[entry]);
    }
}

/// Compares a member's list in `right` with its group's in `lists`. `in_group` has the group's
/// entry, or [`UNLISTED`], for each of the member's. Linear for ties, and otherwise quadratic.
pub(super) fn agreement(right: &Lists, member: Agent, lists: &Lists, group: usize, in_group: &[u32]) -> Agreement {
    let (member, start) = (member.index(), right.starts[member.index()] as usize);
    let group_entry = |entry: usize| Some(in_group[entry - start]).filter(|&at| at != UNLISTED).map(|at| at as usize);
    let mut agreement = Agreement::Same;
    if right.partial_order(member).is_none() && lists.partial_order(group).is_none() {
        let mut worst_above = 0;
        for tie in right.ties(member) {
            let ranks = tie.filter_map(group_entry).map(|entry| lists.ranks[entry]);
            let Some((best, worst)) = ranks.clone().min().zip(ranks.max()) else { continue };
            if best <= std::mem::replace(&mut worst_above, worst) {
                return Agreement::Differs;
            }
            if best < worst {
                agreement = Agreement::GroupKnowsMore;
            }
        }
        return agreement;
    }
    for (earlier, later) in earlier_and_later(right.entries(member)) {
        let Some((first, second)) = group_entry(earlier).zip(group_entry(later)) else { continue };
        if right.prefers(member, earlier, later) {
            if !lists.prefers(group, first, second) {
                return Agreement::Differs;
            }
        } else if lists.prefers(group, first, second) || lists.prefers(group, second, first) {
            agreement = Agreement::GroupKnowsMore;
        }
    }
    agreement
}
