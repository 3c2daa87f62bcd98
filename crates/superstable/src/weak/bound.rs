//! An upper bound on every weakly stable matching: a maximum matching of the pairs that pruning keeps.

use std::ops::Range;

use super::allocation::Allocation;
use super::prune_pairs;
use crate::graph::{Alternating, AugmentingPaths, Network};
use crate::monitor::checkpoint;
use crate::{Agent, Market, Matching, Monitor, Result, Side, Unmonitored};

/// A size that no weakly stable matching exceeds. Without ties, it is the size of them all.
///
/// ```
/// let market = superstable::generate::irving_leather(4)?;
/// assert_eq!(superstable::weak::upper_bound(&market), 4);
/// # Ok::<(), superstable::Error>(())
/// ```
pub fn upper_bound(market: &Market) -> usize {
    upper_bound_from(market, Allocation::empty(market), &Unmonitored).expect("nothing cancels the call")
}

/// The same, starting from a weakly stable matching, which saves most of the work.
pub(crate) fn upper_bound_above(market: &Market, matching: &Matching, monitor: &dyn Monitor) -> Result<usize> {
    upper_bound_from(market, Allocation::of(market, matching.pairs().iter().copied()), monitor)
}

pub(super) fn upper_bound_from(market: &Market, allocation: Allocation, monitor: &dyn Monitor) -> Result<usize> {
    let seats = |side: Side| {
        let lists = market.lists(side);
        (0..lists.agent_count()).map(|agent| lists.entries(agent).len().min(lists.capacities[agent] as usize)).sum()
    };
    let most = usize::min(seats(Side::Left), seats(Side::Right));
    if allocation.size == most {
        return Ok(most);
    }
    if market.has_binding_groups() {
        return most_under_limits(market, &allocation, monitor);
    }
    let mut graph = KeptPairs { market, is_kept: prune_pairs(market), allocation };
    let mut paths = AugmentingPaths::new(&graph);
    loop {
        checkpoint(monitor, "bounding", graph.allocation.size as u64, most as u64)?;
        if graph.allocation.size == most || !paths.enlarge(&mut graph) {
            return Ok(graph.allocation.size);
        }
    }
}

/// A shared limit is one more layer, so the matching becomes a flow.
fn most_under_limits(market: &Market, start: &Allocation, monitor: &dyn Monitor) -> Result<usize> {
    checkpoint(monitor, "bounding", 0, 1)?;
    let (source, sink, first_left) = (0, 1, 2);
    let first_right = first_left + market.agent_count(Side::Left) as u32;
    let first_group = first_right + market.agent_count(Side::Right) as u32;
    let nodes = first_group as usize + market.groups().len();
    let mut network = Network::new(nodes, nodes + market.pair_count());
    let mut add_arc = |tail: u32, head: u32, capacity: u32, flow: u32| {
        let arc = network.add_arc(tail, head, 0..=capacity.min(market.pair_count() as u32));
        network.set_flow(arc, flow);
        arc
    };
    let is_kept = prune_pairs(market);
    for pair in market.pairs().filter(|pair| is_kept[pair.index()]) {
        add_arc(first_left + pair.left, first_right + pair.right, 1, start.contains(pair).into());
    }
    let load = |agent: Agent| market.capacity(agent) - start.free_seats[agent.side][agent.index()];
    for agent in market.agents(Side::Left) {
        add_arc(source, first_left + agent.index, market.capacity(agent), load(agent));
    }
    for agent in market.agents(Side::Right) {
        let next = market.group_of(agent).map_or(sink, |group| first_group + group as u32);
        add_arc(first_right + agent.index, next, market.capacity(agent), load(agent));
    }
    for (group, node) in market.groups().iter().zip(first_group..) {
        add_arc(node, sink, group.capacity, group.members.iter().copied().map(load).sum());
    }
    let size = add_arc(sink, source, u32::MAX, start.size as u32);
    network.minimise(|arc| -i128::from(arc == size), monitor)?;
    Ok(network.flow(size) as usize)
}

struct KeptPairs<'a> {
    market: &'a Market,
    is_kept: Vec<bool>,
    allocation: Allocation,
}

impl Alternating for KeptPairs<'_> {
    fn agent_count(&self, side: Side) -> usize {
        self.market.agent_count(side)
    }

    #[inline]
    fn entries(&self, side: Side, agent: usize) -> Range<usize> {
        self.market.lists(side).entries(agent)
    }

    #[inline]
    fn has_free_seat(&self, side: Side, agent: usize) -> bool {
        self.allocation.free_seats[side][agent] > 0
    }

    #[inline]
    fn first_exit(&self, side: Side, mut entries: Range<usize>) -> Option<(usize, usize)> {
        let held = &self.allocation.held[side];
        let entry = match side {
            Side::Left => entries.find(|&entry| self.is_kept[entry] && !held.contains(entry)),
            Side::Right => held.first(entries),
        }?;
        Some((entry, self.market.lists(side).partners[entry] as usize))
    }

    fn flip(&mut self, side: Side, agent: usize, entry: usize) {
        let pair = self.market.pair_at(side, agent, entry);
        match side {
            Side::Left => self.allocation.add(self.market, pair),
            Side::Right => self.allocation.remove(self.market, pair),
        }
    }
}
