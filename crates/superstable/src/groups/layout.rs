//! The pairs in the order in which projects and groups want them.
//!
//! A pair's *position* sorts it by project, and then in the listed order of the project's group, or
//! of the project if it has none. Under a limit that can bind it also has a *slot*, which sorts it by
//! group and then in the same order. Ties are thus broken alike for a project and for its group.

use std::ops::Range;

use crate::graph::Grouped;
use crate::market::Lists;
use crate::{Market, Pair, Side};

pub(super) struct Layout<'a> {
    market: &'a Market,
    /// By right entry.
    positions: Vec<u32>,
    /// By position.
    places: Vec<Place>,
    /// The position in each slot, keyed by group entry.
    slots: Grouped<u32>,
}

#[derive(Clone, Copy)]
struct Place {
    /// The left agent's entry in the list that orders this position.
    entry: u32,
    slot: u32,
}

impl<'a> Layout<'a> {
    pub fn new(market: &'a Market) -> Self {
        let (right, group_entries) = (market.lists(Side::Right), market.group_entries());
        let grouped = (0..right.agent_count() as u32).filter(|&project| market.binding_group(project).is_some());
        let keyed = grouped.flat_map(|project| {
            right.entries(project as usize).map(move |entry| (group_entries[entry], (project, entry as u32)))
        });
        let by_group_entry = Grouped::new(market.group_lists().partners.len(), keyed);
        let mut positions: Vec<u32> = (0..market.pair_count() as u32).collect();
        let mut places: Vec<Place> = positions.iter().map(|&entry| Place { entry, slot: 0 }).collect();
        let mut next_position = right.starts.clone();
        let mut slots = Grouped::default();
        let mut slot = 0;
        for group_entry in 0..by_group_entry.group_count() as u32 {
            slots.push(by_group_entry.of(group_entry).iter().map(|&(project, entry)| {
                let position = next_position[project as usize];
                positions[entry as usize] = position;
                places[position as usize] = Place { entry: group_entry, slot };
                next_position[project as usize] += 1;
                slot += 1;
                position
            }));
        }
        Self { market, positions, places, slots }
    }

    #[inline]
    pub fn position(&self, pair: Pair) -> usize {
        self.positions[self.market.entry(Side::Right, pair)] as usize
    }

    #[inline]
    pub fn positions_of(&self, project: usize) -> Range<usize> {
        self.market.lists(Side::Right).entries(project)
    }

    #[inline]
    pub fn slot(&self, position: usize) -> usize {
        self.places[position].slot as usize
    }

    #[inline]
    pub fn position_in(&self, slot: usize) -> usize {
        self.slots.items()[slot] as usize
    }

    /// A group whose limit can bind has an applicant, so this is not empty.
    #[inline]
    pub fn slots_of(&self, group: usize) -> Range<usize> {
        let entries = self.market.group_lists().entries(group);
        self.slots.range(entries.start as u32).start..self.slots.range(entries.end as u32 - 1).end
    }

    /// The order that compares this project's positions, and those of its whole group.
    pub fn order(&self, project: usize) -> Order<'_> {
        let (lists, agent) = match self.market.binding_group(project as u32) {
            Some(group) => (self.market.group_lists(), group),
            None => (self.market.lists(Side::Right), project),
        };
        Order { lists, agent, places: &self.places }
    }
}

/// One project's or group's preferences between positions.
#[derive(Clone, Copy)]
pub(super) struct Order<'a> {
    lists: &'a Lists,
    agent: usize,
    places: &'a [Place],
}

impl Order<'_> {
    #[inline]
    pub fn prefers(&self, better: usize, worse: usize) -> bool {
        self.lists.prefers(self.agent, self.places[better].entry as usize, self.places[worse].entry as usize)
    }

    /// Whether a preference survives moving its better end up the list, or its worse end down.
    pub fn is_monotone(&self) -> bool {
        self.lists.partial_order(self.agent).is_none_or(|order| order.is_monotone())
    }
}
