//! The pairs in the order in which projects and groups want them.
//!
//! A pair's *position* sorts it by project, and then in the listed order of the project's group, or
//! of the project if it has none. Ties are thus broken alike for a project and for its group. Mostly
//! the two orders agree already, and a position is just the right entry.

use std::borrow::Cow;
use std::ops::Range;

use crate::market::Lists;
use crate::{Market, Pair, Side};

/// A pair, as the right side sees it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Offer {
    pub position: u32,
    pub project: u32,
}

pub(super) struct Positions<'a> {
    market: &'a Market,
    /// By left entry.
    by_entry: Cow<'a, [u32]>,
    /// By position, the left agent and its entry in the group's list.
    applicants: Cow<'a, [u32]>,
    group_entries: Cow<'a, [u32]>,
}

impl<'a> Positions<'a> {
    pub fn new(market: &'a Market) -> Self {
        let (right, mirror, in_group) = (market.lists(Side::Right), market.mirror(Side::Left), market.group_entries());
        let grouped = (0..right.agent_count()).filter(|&project| market.binding_group(project as u32).is_some());
        if grouped.clone().all(|project| in_group[right.entries(project)].is_sorted()) {
            let (applicants, group_entries) = (Cow::from(&right.partners), Cow::from(in_group));
            return Self { market, by_entry: mirror.into(), applicants, group_entries };
        }
        let mut sorted: Vec<u32> = (0..market.pair_count() as u32).collect();
        grouped.for_each(|project| sorted[right.entries(project)].sort_by_key(|&entry| in_group[entry as usize]));
        let mut moved_to = vec![0; sorted.len()];
        sorted.iter().zip(0..).for_each(|(&entry, position)| moved_to[entry as usize] = position);
        let pick = |values: &[u32], indices: &[u32]| indices.iter().map(|&index| values[index as usize]).collect();
        Self {
            market,
            by_entry: pick(&moved_to, mirror),
            applicants: pick(&right.partners, &sorted),
            group_entries: pick(in_group, &sorted),
        }
    }

    #[inline]
    pub fn offer(&self, pair: Pair) -> Offer {
        Offer { position: self.by_entry[pair.index()], project: pair.right }
    }

    #[inline]
    pub fn applicant(&self, offer: Offer) -> usize {
        self.applicants[offer.position as usize] as usize
    }

    #[inline]
    pub fn of_project(&self, project: u32) -> Range<usize> {
        self.market.lists(Side::Right).entries(project as usize)
    }

    /// Sorts the offers to one group in listed order. Those to a project outside any sort by position.
    #[inline]
    pub fn key(&self, offer: Offer, is_grouped: bool) -> u32 {
        if is_grouped { self.group_entries[offer.position as usize] } else { offer.position }
    }

    /// The order that compares the offers to this project, and to its whole group.
    pub fn order(&self, project: u32) -> Order<'_> {
        let group = self.market.binding_group(project);
        let lists = if group.is_some() { self.market.group_lists() } else { self.market.lists(Side::Right) };
        Order { positions: self, lists, agent: group.unwrap_or(project as usize), is_grouped: group.is_some() }
    }
}

/// One project's or group's preferences between offers.
#[derive(Clone, Copy)]
pub(super) struct Order<'a> {
    positions: &'a Positions<'a>,
    lists: &'a Lists,
    agent: usize,
    is_grouped: bool,
}

impl Order<'_> {
    /// The offer's entry in the list behind this order.
    #[inline]
    pub fn entry(&self, offer: Offer) -> usize {
        self.positions.key(offer, self.is_grouped) as usize
    }

    #[inline]
    pub fn prefers(&self, better: Offer, worse: Offer) -> bool {
        self.lists.prefers(self.agent, self.entry(better), self.entry(worse))
    }

    /// Whether a preference survives moving its better end up the list, or its worse end down.
    pub fn is_monotone(&self) -> bool {
        self.lists.partial_order(self.agent).is_none_or(|order| order.is_monotone())
    }
}
