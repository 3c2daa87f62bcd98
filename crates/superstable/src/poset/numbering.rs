//! The canonical order of the rotations, which makes every method print the same poset.
//!
//! Each rotation in turn is the one that removes the first pair, among those whose predecessors are
//! all numbered. A heap of the ready ones makes that O(k log k), so it waits until it is needed.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{FIRST_ROTATION, Implications, NEVER};
use crate::Pair;
use crate::graph::Grouped;

/// The rotations of a condensed graph, by canonical number.
#[derive(Clone, Debug)]
pub(super) struct Numbering {
    /// By node. ALWAYS and NEVER stay themselves, and rotation `i` is `FIRST_ROTATION + i`.
    pub renamed: Vec<u32>,
    pub removed: Grouped<Pair>,
    pub added: Grouped<Pair>,
    /// For each rotation, lower-numbered ones that it needs. They generate the order.
    pub needs: Grouped<u32>,
}

impl Numbering {
    pub fn new(condensed: &Implications) -> Self {
        let (renamed, count) = (canonical_nodes(condensed), condensed.rotations);
        let number = |node: u32| renamed[node as usize].checked_sub(FIRST_ROTATION);
        let lifetimes = condensed.lifetimes.iter();
        Self {
            removed: Grouped::new(
                count,
                lifetimes.clone().filter_map(|lifetime| Some((number(lifetime.ends)?, lifetime.pair))),
            ),
            added: Grouped::new(
                count,
                lifetimes.filter_map(|lifetime| Some((number(lifetime.begins)?, lifetime.pair))),
            ),
            needs: Grouped::new(
                count,
                condensed.all_arcs().filter_map(|(later, earlier)| number(later).zip(number(earlier))),
            ),
            renamed,
        }
    }
}

fn canonical_nodes(condensed: &Implications) -> Vec<u32> {
    let nodes = FIRST_ROTATION + condensed.rotations as u32;
    let mut first_removed = vec![0; nodes as usize];
    for lifetime in condensed.lifetimes.iter().rev().filter(|lifetime| lifetime.ends != NEVER) {
        first_removed[lifetime.ends as usize] = lifetime.pair.entry;
    }
    let successors = Grouped::new(nodes as usize, condensed.all_arcs().map(|(later, earlier)| (earlier, later)));
    let mut waiting_for = vec![0u32; nodes as usize];
    successors.items().iter().for_each(|&later| waiting_for[later as usize] += 1);
    let key = |node: u32| Reverse(u64::from(first_removed[node as usize]) << 32 | u64::from(node));
    let mut ready: BinaryHeap<_> =
        (FIRST_ROTATION..nodes).filter(|&node| waiting_for[node as usize] == 0).map(key).collect();
    let mut renamed: Vec<u32> = (0..nodes).collect();
    for next in FIRST_ROTATION..nodes {
        let Some(Reverse(popped)) = ready.pop() else { break };
        let node = popped as u32;
        renamed[node as usize] = next;
        for &later in successors.of(node) {
            waiting_for[later as usize] -= 1;
            if waiting_for[later as usize] == 0 {
                ready.push(key(later));
            }
        }
    }
    renamed
}
