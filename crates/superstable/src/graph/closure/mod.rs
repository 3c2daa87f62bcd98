//! The heaviest closed sets of a graph, by one minimum cut (Picard, 1976), in exact integers.
//!
//! Each node starts with its weight as excess, or as deficit if negative. Excess flows along arcs,
//! which have no limit, and back along arcs that carry flow, until none can reach a deficit. No
//! closed set weighs more than the excess that is left. A closed set weighs exactly that much if it holds
//! every node with excess and none with a deficit, and no flow enters it.

mod forest;
mod pseudoflow;
#[cfg(test)]
mod tests;

use forest::Forest;

use super::{Grouped, reachable};
use crate::{Error, Monitor, Result};

/// A maximum flow, which describes all the heaviest closed sets.
pub(crate) struct Closures<'a> {
    graph: &'a Grouped<u32>,
    flow: Forest,
    smallest: Vec<bool>,
}

impl<'a> Closures<'a> {
    /// `graph`'s arcs are distinct and lead to lower numbers, and the weights' absolute values sum within `i128`.
    pub fn heaviest(graph: &'a Grouped<u32>, weights: &[i128], monitor: &dyn Monitor) -> Result<Self> {
        let flow = pseudoflow::maximum_flow(graph, weights, monitor)?;
        let mut closures = Self { graph, flow, smallest: Vec::new() };
        let all_arcs = Grouped::new(weights.len(), graph.keyed().chain(closures.extra_arcs()));
        closures.smallest = reachable(&all_arcs, closures.required());
        closures.verify(weights)?;
        Ok(closures)
    }

    /// The nodes that every heaviest set must hold.
    pub fn required(&self) -> impl Iterator<Item = u32> {
        (0..self.graph.group_count() as u32).filter(|&node| self.flow.excess(node) > 0)
    }

    /// The nodes that none may hold.
    pub fn excluded(&self) -> impl Iterator<Item = u32> {
        (0..self.graph.group_count() as u32).filter(|&node| self.flow.excess(node) < 0)
    }

    /// The arcs, beyond the graph's own, that every heaviest set is closed under: those with flow, reversed.
    pub fn extra_arcs(&self) -> impl Iterator<Item = (u32, u32)> + Clone {
        self.flow.arcs_with_flow().map(|(tail, head)| (head, tail))
    }

    /// The smallest of the heaviest sets.
    pub fn into_smallest(self) -> Vec<bool> {
        self.smallest
    }

    /// Checks that the cut weighs exactly the bound that the flow proves.
    fn verify(&self, weights: &[i128]) -> Result<()> {
        let (mut balance, mut is_nonnegative) = (weights.to_vec(), true);
        for (tail, head) in self.graph.keyed() {
            let flow = self.flow.flow(tail, head);
            balance[tail as usize] -= flow;
            balance[head as usize] += flow;
            is_nonnegative &= flow >= 0;
        }
        let bound: i128 = balance.iter().filter(|&&excess| excess > 0).sum();
        let members = weights.iter().zip(&self.smallest).filter(|&(_, &is_in)| is_in);
        if is_nonnegative && members.map(|(weight, _)| weight).sum::<i128>() == bound {
            Ok(())
        } else {
            Err(Error::unverified("a minimum cut does not match its flow"))
        }
    }
}
