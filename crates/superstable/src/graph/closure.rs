//! The heaviest closed sets of a graph, by one minimum cut (Picard, 1976), in exact integers.
//!
//! Each node starts with its weight as excess, or as deficit if negative. Excess flows along arcs,
//! which have no limit, and back along arcs that carry flow, until none can reach a deficit. No
//! closed set weighs more than the excess that is left. A closed set weighs exactly that much if it holds
//! every node with excess and none with a deficit, and no flow enters it.
//!
//! The flow is found by push-relabel (Goldberg and Tarjan, 1988) in first-in first-out order, with
//! exact labels recomputed after every O(m) work: O(n³) at worst, and near linear on rotation posets. The
//! source and sink are implicit, and leftover excess is never sent back.

use std::collections::VecDeque;

use super::{Grouped, reachable};
use crate::monitor::checkpoint;
use crate::{Error, Monitor, Result};

const UNREACHABLE: u32 = u32::MAX;

/// A maximum flow, which describes all the heaviest closed sets.
pub(crate) struct Closures<'a> {
    graph: &'a Grouped<u32>,
    /// By node: the tail and number of each arc that enters it.
    entering: Grouped<(u32, u32)>,
    flows: Vec<i128>,
    excess: Vec<i128>,
    labels: Vec<u32>,
}

impl<'a> Closures<'a> {
    /// `graph`'s arcs lead to lower numbers, and the weights' absolute values sum within `i128`.
    pub fn heaviest(graph: &'a Grouped<u32>, weights: &[i128], monitor: &dyn Monitor) -> Result<Self> {
        let arcs = graph.keyed().scan(0, |arc, (from, to)| Some((to, (from, std::mem::replace(arc, *arc + 1)))));
        let mut closures = Self {
            graph,
            entering: Grouped::new(weights.len(), arcs),
            flows: vec![0; graph.items().len()],
            excess: weights.to_vec(),
            labels: vec![UNREACHABLE; weights.len()],
        };
        closures.push_down_chains();
        closures.push_relabel(monitor)?;
        closures.verify(weights)?;
        Ok(closures)
    }

    /// The nodes that every heaviest set must hold.
    pub fn required(&self) -> impl Iterator<Item = u32> {
        (0..self.excess.len() as u32).filter(|&node| self.excess[node as usize] > 0)
    }

    /// The nodes that none may hold.
    pub fn excluded(&self) -> impl Iterator<Item = u32> {
        (0..self.excess.len() as u32).filter(|&node| self.excess[node as usize] < 0)
    }

    /// The arcs, beyond the graph's own, that every heaviest set is closed under: those with flow, reversed.
    pub fn extra_arcs(&self) -> impl Iterator<Item = (u32, u32)> + Clone {
        self.entering
            .keyed()
            .filter(|&(_, (_, arc))| self.flows[arc as usize] > 0)
            .map(|(head, (tail, _))| (head, tail))
    }

    /// The smallest of the heaviest sets.
    pub fn smallest(&self) -> Vec<bool> {
        reachable(&Grouped::new(self.excess.len(), self.graph.keyed().chain(self.extra_arcs())), self.required())
    }

    /// Pushes on all the excess of each node that has just one arc. That settles a long chain in one pass,
    /// where push-relabel would need many.
    fn push_down_chains(&mut self) {
        for node in (0..self.excess.len()).rev() {
            if let (&[next], amount @ 1..) = (self.graph.of(node as u32), self.excess[node]) {
                self.flows[self.graph.range(node as u32).start] = amount;
                self.excess[node] = 0;
                self.excess[next as usize] += amount;
            }
        }
    }

    fn push_relabel(&mut self, monitor: &dyn Monitor) -> Result<()> {
        let mut active = VecDeque::new();
        loop {
            checkpoint(monitor, "cutting", 0, 0)?;
            self.relabel_all(&mut active);
            if active.is_empty() {
                return Ok(());
            }
            let mut allowance = self.excess.len() + self.flows.len();
            while let Some(node) = active.pop_front().filter(|_| allowance > 0) {
                allowance = allowance.saturating_sub(self.discharge(node, &mut active));
            }
        }
    }

    /// Sets each label to the distance from a deficit, and lists the excess that can move,
    /// farthest first.
    fn relabel_all(&mut self, active: &mut VecDeque<u32>) {
        let mut reached: Vec<u32> = self.excluded().collect();
        self.labels.fill(UNREACHABLE);
        reached.iter().for_each(|&node| self.labels[node as usize] = 0);
        let mut done = 0;
        while let Some(&node) = reached.get(done) {
            done += 1;
            let label = self.labels[node as usize] + 1;
            let tails = self.entering.of(node).iter().map(|&(tail, _)| tail);
            let heads = self.graph.range(node).filter(|&arc| self.flows[arc] > 0).map(|arc| self.graph.items()[arc]);
            for other in tails.chain(heads) {
                if self.labels[other as usize] == UNREACHABLE {
                    self.labels[other as usize] = label;
                    reached.push(other);
                }
            }
        }
        active.clear();
        active.extend(reached.into_iter().rev().filter(|&node| self.excess[node as usize] > 0));
    }

    /// Relabels the node to just above its lowest neighbours, and pushes its excess to them. Returns the
    /// number of steps.
    fn discharge(&mut self, node: u32, active: &mut VecDeque<u32>) -> usize {
        let index = node as usize;
        let forward = self.graph.range(node).map(|arc| (self.labels[self.graph.items()[arc] as usize], arc)).min();
        let entering = self.entering.of(node);
        let backward = entering.iter().filter(|&&(_, arc)| self.flows[arc as usize] > 0);
        let lowest_backward = backward.map(|&(tail, _)| self.labels[tail as usize]).min().unwrap_or(UNREACHABLE);
        let lowest = forward.map_or(UNREACHABLE, |(label, _)| label).min(lowest_backward);
        let work = 1 + entering.len() + self.graph.of(node).len();
        if lowest as usize >= self.labels.len() {
            self.labels[index] = UNREACHABLE;
            return work;
        }
        self.labels[index] = lowest + 1;
        let mut remaining = self.excess[index];
        let mut send = |to: u32, amount: i128| {
            let before = self.excess[to as usize];
            self.excess[to as usize] += amount;
            if before <= 0 && before + amount > 0 {
                active.push_back(to);
            }
        };
        for &(tail, arc) in entering.iter().filter(|&&(tail, _)| self.labels[tail as usize] == lowest) {
            let amount = remaining.min(self.flows[arc as usize]);
            self.flows[arc as usize] -= amount;
            remaining -= amount;
            send(tail, amount);
        }
        if let Some((_, arc)) = forward.filter(|&(label, _)| label == lowest) {
            self.flows[arc] += remaining;
            send(self.graph.items()[arc], std::mem::take(&mut remaining));
        }
        self.excess[index] = remaining;
        if remaining > 0 {
            active.push_back(node);
        }
        work
    }

    /// Checks that the cut weighs exactly the bound that the flow proves.
    fn verify(&self, weights: &[i128]) -> Result<()> {
        let mut balance = weights.to_vec();
        for ((tail, head), flow) in self.graph.keyed().zip(&self.flows) {
            balance[tail as usize] -= flow;
            balance[head as usize] += flow;
        }
        let bound: i128 = balance.iter().filter(|&&excess| excess > 0).sum();
        let weight: i128 =
            weights.iter().zip(self.smallest()).filter(|&(_, is_in)| is_in).map(|(weight, _)| weight).sum();
        if weight == bound && self.flows.iter().all(|&flow| flow >= 0) {
            Ok(())
        } else {
            Err(Error::unverified("a minimum cut does not match its flow"))
        }
    }
}
