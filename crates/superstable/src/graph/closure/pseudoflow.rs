//! A maximum flow on arcs with no limit, by Hochbaum's pseudoflow algorithm (2008), highest label first.
//!
//! The flow is kept as a forest. A tree with an excess looks for an arc to a node of the next lower label,
//! hangs itself from that node, and sends its excess on. If it has no such arc, its labels rise. So a whole
//! tree moves in one step, where push–relabel would move each node's excess by itself.
//!
//! Deficits have label 0. A label is at most one above that of any node to which flow can go next, and
//! labels never fall on the way from a root to a leaf. So if no node has the label just below a tree's, its
//! excess is stuck. The cost is O(mn²) at worst, and near linear on the usual rotation posets.

use super::forest::Forest;
use crate::graph::Grouped;
use crate::monitor::checkpoint;
use crate::{Monitor, Result};

/// The label of a node that can reach no deficit.
const STUCK: u32 = u32::MAX;
const STEPS_A_CHECKPOINT: u64 = 1 << 20;

struct Pseudoflow<'a> {
    graph: &'a Grouped<u32>,
    forest: Forest,
    labels: Vec<u32>,
    /// By label, how many nodes have it.
    counts: Vec<u32>,
    /// By label, the roots with an excess that may still move.
    active: Vec<Vec<u32>>,
    /// By node, how many of its arcs are known not to lead to a lower label.
    tried: Vec<u32>,
    steps: u64,
}

pub(super) fn maximum_flow(graph: &Grouped<u32>, weights: &[i128], monitor: &dyn Monitor) -> Result<Forest> {
    let (mut search, mut next_checkpoint) = (Pseudoflow::new(graph, weights), 0);
    loop {
        if search.steps >= next_checkpoint {
            checkpoint(monitor, "cutting", 0, 0)?;
            next_checkpoint = search.steps + STEPS_A_CHECKPOINT;
        }
        let Some(root) = search.highest_active() else { return Ok(search.forest) };
        let label = search.labels[root as usize] as usize;
        if label > 0 && search.counts[label - 1] == 0 {
            search.mark_stuck(root);
        } else {
            search.merge_or_relabel(root);
        }
    }
}

impl<'a> Pseudoflow<'a> {
    fn new(graph: &'a Grouped<u32>, weights: &[i128]) -> Self {
        let (mut forest, nodes) = (Forest::new(weights), weights.len());
        let (mut labels, mut counts) = (vec![0; nodes], vec![0; nodes + 2]);
        for node in (0..nodes as u32).rev() {
            let has_excess = forest.excess(node) > 0;
            labels[node as usize] = u32::from(has_excess);
            counts[usize::from(has_excess)] += 1;
            // With one arc there is no choice. This settles a long chain in one pass.
            if has_excess && let &[head] = graph.of(node) {
                forest.merge(node, head, |_| {});
            }
        }
        let active = vec![Vec::new(), (0..nodes as u32).filter(|&node| forest.excess(node) > 0).collect()];
        Self { graph, forest, labels, counts, active, tried: vec![0; nodes], steps: 0 }
    }

    fn highest_active(&mut self) -> Option<u32> {
        loop {
            if let Some(root) = self.active.last_mut()?.pop() {
                return Some(root);
            }
            self.active.pop();
        }
    }

    /// Goes depth first through the tree's nodes that have the root's label. It merges at the first arc to a
    /// lower label, and raises each node that it has finished with.
    fn merge_or_relabel(&mut self, root: u32) {
        let (label, mut node) = (self.labels[root as usize], root);
        loop {
            if let Some(head) = self.lower_neighbour(node) {
                let (active, labels) = (&mut self.active, &self.labels);
                self.steps += self.forest.merge(node, head, |root| activate(active, root, labels[root as usize]));
                return;
            }
            let mut untried = self.forest.first_child(node);
            node = loop {
                if let Some(child) = self.first_with_label(untried, label) {
                    break child;
                }
                self.raise(node);
                let Some(parent) = self.forest.parent(node) else { return activate(&mut self.active, root, label + 1) };
                (untried, node) = (self.forest.next_sibling(node), parent);
            };
        }
    }

    /// The head of an arc from `node` to the next lower label.
    #[inline]
    fn lower_neighbour(&mut self, node: u32) -> Option<u32> {
        let (tried, label) = (&mut self.tried[node as usize], self.labels[node as usize]);
        let heads = &self.graph.of(node)[*tried as usize..];
        let skipped = heads.iter().take_while(|&&head| self.labels[head as usize] >= label).count();
        *tried += skipped as u32;
        self.steps += 1 + skipped as u64;
        heads.get(skipped).copied()
    }

    /// The first node that has `label`, among `first` and its later siblings.
    #[inline]
    fn first_with_label(&self, mut first: Option<u32>, label: u32) -> Option<u32> {
        while let Some(node) = first.filter(|&node| self.labels[node as usize] != label) {
            first = self.forest.next_sibling(node);
        }
        first
    }

    #[inline]
    fn raise(&mut self, node: u32) {
        let label = &mut self.labels[node as usize];
        self.counts[*label as usize] -= 1;
        *label += 1;
        self.counts[*label as usize] += 1;
        self.tried[node as usize] = 0;
    }

    fn mark_stuck(&mut self, root: u32) {
        let mut unmarked = vec![root];
        while let Some(node) = unmarked.pop() {
            let label = std::mem::replace(&mut self.labels[node as usize], STUCK);
            self.counts[label as usize] -= 1;
            let first = self.forest.first_child(node);
            unmarked.extend(std::iter::successors(first, |&child| self.forest.next_sibling(child)));
        }
    }
}

#[inline]
fn activate(active: &mut Vec<Vec<u32>>, root: u32, label: u32) {
    if active.len() <= label as usize {
        active.resize(label as usize + 1, Vec::new());
    }
    active[label as usize].push(root);
}
