//! The Hasse diagram: the transitive reduction of an acyclic graph whose arcs lead to lower numbers.
//!
//! An arc that drops one level of depth is a cover. For the other arcs, the nodes are split into
//! chains, and each node learns the highest member of a chain that it reaches: one sweep answers
//! several chains at once. Sweeps stay inside a connected part, so the cost is that part's arcs
//! times the number of its chains that a long arc enters.

use crate::graph::{Grouped, connected_parts};

const LANES: usize = 16;

/// For each chain of one sweep, one more than its highest node that is reached, or 0.
type Reach = [u32; LANES];

pub(super) fn reduce(needs: &Grouped<u32>) -> Grouped<u32> {
    let nodes = needs.group_count();
    let mut graph = Grouped::default();
    let mut depths = vec![0u32; nodes];
    let mut sorted = Vec::new();
    for node in 0..nodes {
        sorted.extend_from_slice(needs.of(node as u32));
        sorted.sort_unstable();
        sorted.dedup();
        depths[node] = sorted.iter().map(|&earlier| depths[earlier as usize] + 1).max().unwrap_or(0);
        graph.push(sorted.drain(..));
    }
    let is_long = |later: u32, earlier: u32| depths[later as usize] > depths[earlier as usize] + 1;
    if !graph.keyed().any(|(later, earlier)| is_long(later, earlier)) {
        return graph;
    }
    let chains = split_into_chains(&graph);
    let parts = connected_parts(&graph);
    let mut is_implied = vec![false; graph.items().len()];
    let mut reach = vec![Reach::default(); nodes];
    let mut lanes = vec![usize::MAX; nodes];
    for part in (0..parts.group_count() as u32).map(|part| parts.of(part)) {
        let long_arcs =
            part.iter().flat_map(|&later| graph.of(later).iter().filter(move |&&earlier| is_long(later, earlier)));
        let mut entered: Vec<u32> = long_arcs.map(|&earlier| chains[earlier as usize]).collect();
        entered.sort_unstable();
        entered.dedup();
        for batch in entered.chunks(LANES) {
            batch.iter().enumerate().for_each(|(lane, &chain)| lanes[chain as usize] = lane);
            sweep(&graph, part, |node| lanes[chains[node as usize] as usize], &mut reach, &mut is_implied);
            batch.iter().for_each(|&chain| lanes[chain as usize] = usize::MAX);
        }
    }
    let arcs = graph.keyed().zip(&is_implied).filter(|(_, is_implied)| !**is_implied);
    Grouped::new(nodes, arcs.map(|(arc, _)| arc))
}

/// Names each node's chain by its lowest member.
fn split_into_chains(graph: &Grouped<u32>) -> Vec<u32> {
    let mut chains: Vec<u32> = (0..graph.group_count() as u32).collect();
    let mut is_top = vec![true; chains.len()];
    for node in 0..chains.len() {
        if let Some(&below) = graph.of(node as u32).iter().rev().find(|&&below| is_top[below as usize]) {
            is_top[below as usize] = false;
            chains[node] = chains[below as usize];
        }
    }
    chains
}

fn sweep(
    graph: &Grouped<u32>,
    part: &[u32],
    lane_of: impl Fn(u32) -> usize,
    reach: &mut [Reach],
    is_implied: &mut [bool],
) {
    for &node in part {
        let mut reached = Reach::default();
        // From the highest target down, an arc is implied if one before it already reaches its target.
        for (arc, &earlier) in graph.range(node).zip(graph.of(node)).rev() {
            is_implied[arc] |= reached.get(lane_of(earlier)).is_some_and(|&highest| highest > earlier);
            for (highest, &through) in reached.iter_mut().zip(&reach[earlier as usize]) {
                *highest = through.max(*highest);
            }
        }
        if let Some(highest) = reached.get_mut(lane_of(node)) {
            *highest = node + 1;
        }
        reach[node as usize] = reached;
    }
}
