//! A maximum matching with capacities, by Hopcroft and Karp's augmenting paths.
//!
//! A *phase* labels agents by their distance from a left agent with a free seat, then augments along
//! paths whose labels rise. It takes O(m), and there are O(√m) phases at worst. The caller keeps the
//! lists and the matching, so no graph is built, and any matching will do as the start.

use std::ops::Range;

use crate::Side;

const UNREACHED: u32 = u32::MAX;

/// A matching in a bipartite graph. An *entry* is a pair as one of its two agents sees it.
pub(crate) trait Alternating {
    fn agent_count(&self, side: Side) -> usize;

    fn entries(&self, side: Side, agent: usize) -> Range<usize>;

    fn has_free_seat(&self, side: Side, agent: usize) -> bool;

    /// The first of the agent's `entries` by which a path may leave it, and the partner there: on the
    /// left a pair that could be added, and on the right one that is matched.
    fn first_exit(&self, side: Side, agent: usize, entries: Range<usize>) -> Option<(usize, usize)>;

    /// Adds a left agent's pair, or removes a right agent's. A path's removals come first.
    fn flip(&mut self, side: Side, agent: usize, entry: usize);
}

/// The working memory of the phases, which can be kept between calls on one graph.
pub(crate) struct AugmentingPaths {
    distances: [Vec<u32>; 2],
    /// Each agent's first entry that this phase has not given up on.
    cursors: [Vec<u32>; 2],
}

#[derive(Clone, Copy)]
struct PathStep {
    from: usize,
    entry: usize,
    to: usize,
}

impl AugmentingPaths {
    pub fn new(graph: &impl Alternating) -> Self {
        let by_agent = || Side::BOTH.map(|side| vec![0; graph.agent_count(side)]);
        Self { distances: by_agent(), cursors: by_agent() }
    }

    /// Runs one phase. Returns `false`, and changes nothing, if the matching is already maximum.
    pub fn enlarge(&mut self, graph: &mut impl Alternating) -> bool {
        let has_path = self.label(graph);
        if has_path {
            self.augment(graph);
        }
        has_path
    }

    /// Finds the distances, and says whether a right agent with a free seat is in reach.
    fn label(&mut self, graph: &impl Alternating) -> bool {
        self.distances.iter_mut().for_each(|distances| distances.fill(UNREACHED));
        let lefts = 0..graph.agent_count(Side::Left) as u32;
        let mut layer: Vec<u32> = lefts.filter(|&agent| graph.has_free_seat(Side::Left, agent as usize)).collect();
        layer.iter().for_each(|&agent| self.distances[Side::Left][agent as usize] = 0);
        let (mut side, mut distance, mut found) = (Side::Left, 0, false);
        while !layer.is_empty() {
            distance += 1;
            for agent in std::mem::take(&mut layer).into_iter().map(|agent| agent as usize) {
                found |= side == Side::Right && graph.has_free_seat(side, agent);
                let mut unread = graph.entries(side, agent);
                self.cursors[side][agent] = unread.start as u32;
                while let Some((entry, partner)) = graph.first_exit(side, agent, unread.clone()) {
                    let theirs = &mut self.distances[side.other()][partner];
                    if *theirs == UNREACHED {
                        *theirs = distance;
                        layer.push(partner as u32);
                    }
                    unread.start = entry + 1;
                }
            }
            side = side.other();
        }
        found
    }

    fn augment(&mut self, graph: &mut impl Alternating) {
        let mut path: Vec<PathStep> = Vec::new();
        for root in 0..graph.agent_count(Side::Left) {
            while graph.has_free_seat(Side::Left, root) {
                let side = Side::BOTH[path.len() % 2];
                let agent = path.last().map_or(root, |step| step.to);
                if side == Side::Right && graph.has_free_seat(side, agent) {
                    path.iter().skip(1).step_by(2).for_each(|step| graph.flip(Side::Right, step.from, step.entry));
                    path.drain(..).step_by(2).for_each(|step| graph.flip(Side::Left, step.from, step.entry));
                } else if let Some(step) = self.next_rising(graph, side, agent) {
                    path.push(step);
                } else {
                    self.distances[side][agent] = UNREACHED;
                    if path.pop().is_none() {
                        break;
                    }
                }
            }
        }
    }

    /// The agent's first step to a partner whose label is one higher. The cursor stays on it, since an exit may
    /// serve several paths.
    fn next_rising(&mut self, graph: &impl Alternating, side: Side, agent: usize) -> Option<PathStep> {
        let end = graph.entries(side, agent).end;
        loop {
            let (entry, partner) = graph.first_exit(side, agent, self.cursors[side][agent] as usize..end)?;
            let is_rising = self.distances[side.other()][partner] == self.distances[side][agent] + 1;
            self.cursors[side][agent] = entry as u32 + u32::from(!is_rising);
            if is_rising {
                return Some(PathStep { from: agent, entry, to: partner });
            }
        }
    }
}
