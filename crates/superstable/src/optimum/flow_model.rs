//! A market as a network.
//!
//! The nodes are the left agents, the right agents and the groups in the seeded order, then the sink
//! and the source. Arc `i` is pair `i` of that order. After the pairs, each node but the source has one
//! arc for its seats, in the same order; the sink's leads back to the source, and carries the size.

use std::cmp::Reverse;
use std::ops::Range;

use super::{Bounds, Host, SeededOrder};
use crate::graph::Network;
use crate::{Matching, Side};

#[derive(Clone)]
pub(super) struct FlowModel<'a> {
    pub order: &'a SeededOrder<'a>,
    pub network: Network,
}

impl<'a> FlowModel<'a> {
    /// The network with a greedy start. `None` if some bounds contradict each other outright.
    pub fn new(order: &'a SeededOrder<'a>, bounds: &Bounds) -> Option<Self> {
        let market = order.market;
        let (left, sink) = (order.left_nodes(), order.sink());
        let mut network = Network::new(sink + 2, order.pairs.len() + sink + 1);
        // By node, how much its pairs could bring it.
        let mut usable = vec![0u32; sink + 1];
        for (node, pairs) in order.pair_ranges().enumerate() {
            for pair in &order.pairs[pairs] {
                let (lower, upper) = (u32::from(bounds.forced[pair.index()]), u32::from(bounds.allowed[pair.index()]));
                let right = order.node(Host::Agent(pair.right()));
                network.add_arc(node as u32, right as u32, (lower <= upper).then_some(lower..=upper)?);
                usable[node] += upper;
                usable[right] += upper;
            }
        }
        let mut left_seats = 0;
        for (node, &agent) in left.zip(&order.agents[Side::Left]) {
            let (lower, upper) = (bounds.least[Side::Left][agent.index()], market.capacity(agent).min(usable[node]));
            network.add_arc(sink as u32 + 1, node as u32, (lower <= upper).then_some(lower..=upper)?);
            left_seats += upper;
        }
        for host in order.hosts() {
            let (node, above) = (order.node(host), order.node_above(host));
            let (lower, upper) = (bounds.least_of(host), host.capacity(market).min(usable[node]));
            network.add_arc(node as u32, above as u32, (lower <= upper).then_some(lower..=upper)?);
            usable[above] += upper;
        }
        network.add_arc(sink as u32, sink as u32 + 1, 0..=usable[sink].min(left_seats));
        let mut model = Self { order, network };
        model.seat_greedily(usable);
        Some(model)
    }

    /// Seats each left agent in turn where the most seats remain for each applicant still to come.
    /// That is nearly always a largest matching, or close to one. `waiting` counts each node's applicants.
    fn seat_greedily(&mut self, mut waiting: Vec<u32>) {
        let (order, sink) = (self.order, self.order.sink());
        let seats = &self.network.arcs()[order.pairs.len()..];
        let (heads, uppers): (Vec<usize>, Vec<u32>) = seats.iter().map(|arc| (arc.head as usize, arc.upper)).unzip();
        let onwards = |right: usize| std::iter::successors(Some(right), |&node| (node != sink).then(|| heads[node]));
        let (mut loads, mut offers) = (vec![0u32; sink + 1], Vec::new());
        for (left, arcs) in order.pair_ranges().enumerate() {
            offers.clear();
            for (index, arc) in arcs.clone().zip(&self.network.arcs()[arcs.clone()]).filter(|(_, arc)| arc.upper > 0) {
                let right = arc.head as usize;
                let need = uppers[right].saturating_sub(loads[right]) as f32 / waiting[right] as f32;
                waiting[right] -= 1;
                if arc.lower > 0 {
                    onwards(right).chain([left]).for_each(|node| loads[node] += 1);
                } else if need > 0.0 && loads[heads[right]] < uppers[heads[right]] {
                    // Positive numbers are ordered as their bits are.
                    offers.push((need.to_bits(), Reverse(index)));
                }
            }
            let wanted = (uppers[left].saturating_sub(loads[left]) as usize).min(offers.len());
            if wanted < offers.len() {
                offers.select_nth_unstable_by_key(wanted.saturating_sub(1), |&offer| Reverse(offer));
            }
            // The standard library does not promise an order, and results must not depend on its version.
            offers[..wanted].sort_unstable();
            for &(_, Reverse(index)) in &offers[..wanted] {
                let right = self.network.arcs()[index].head as usize;
                if onwards(right).all(|node| loads[node] < uppers[node]) {
                    self.network.set_flow(index, 1);
                    onwards(right).chain([left]).for_each(|node| loads[node] += 1);
                }
            }
        }
        loads.into_iter().enumerate().for_each(|(node, load)| self.network.set_flow(self.seats(node), load));
    }

    /// The arc that carries a node's load.
    pub fn seats(&self, node: usize) -> usize {
        self.order.pairs.len() + node
    }

    pub fn matching(&self) -> Matching {
        let held = self.order.pairs.iter().zip(self.network.arcs()).filter(|(_, arc)| arc.flow > 0);
        Matching::from_valid(held.map(|(&pair, _)| pair).collect())
    }
}

impl SeededOrder<'_> {
    pub(super) fn left_nodes(&self) -> Range<usize> {
        0..self.agents[Side::Left].len()
    }

    #[inline]
    pub(super) fn node(&self, host: Host) -> usize {
        self.left_nodes().end
            + match host {
                Host::Agent(agent) => self.right_positions[agent.index()] as usize,
                Host::Group(group) => self.right_positions.len() + self.group_positions[group] as usize,
            }
    }

    /// Where a host's flow goes next: to its group, or else to the sink.
    pub(super) fn node_above(&self, host: Host) -> usize {
        match host {
            Host::Agent(agent) => {
                self.market.group_of(agent).map_or(self.sink(), |group| self.node(Host::Group(group)))
            }
            Host::Group(_) => self.sink(),
        }
    }

    /// The source is the node after it.
    pub(super) fn sink(&self) -> usize {
        self.left_nodes().end + self.right_positions.len() + self.groups.len()
    }
}
