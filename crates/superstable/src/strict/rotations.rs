//! Every rotation of the strict market, by one walk from the left-optimal stable matching.
//!
//! The walk goes from a right agent to the next one that would take its worst partner. A cycle is
//! a rotation: it is eliminated, and the walk goes on from what is left of the path. A walk that
//! meets a free seat or the end of a list is stuck for good, since every stable matching fills the
//! same seats. Each step pushes an agent that a rotation or a dead end pops, so the cost is O(m).
//! This is the method of Gusfield and Irving (1989), with capacities.

use super::deferred_acceptance::Engagements;
use crate::{Market, Pair};

/// One left agent's part in a rotation.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Move {
    /// Rotations are numbered in the order of their elimination.
    pub rotation: u32,
    pub agent: u32,
    /// The left entries that it gives up and takes.
    pub from: u32,
    pub to: u32,
}

/// The left-optimal stable matching of the strict market, and all its rotations.
pub(crate) struct StrictRotations {
    pub left_optimal: Vec<Pair>,
    pub moves: Vec<Move>,
    pub count: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Unvisited,
    OnPath,
    Stuck,
}

impl StrictRotations {
    pub fn new(market: &Market) -> Self {
        let mut engagements = Engagements::left_optimal(market);
        let mut found = Self { left_optimal: engagements.pairs(), moves: Vec::new(), count: 0 };
        let is_full =
            |agent: usize| engagements.receivers[agent].free_seats == 0 && engagements.right.capacities[agent] > 0;
        let mut marks: Vec<Mark> = (0..engagements.receivers.len())
            .map(|agent| if is_full(agent) { Mark::Unvisited } else { Mark::Stuck })
            .collect();
        let mut path: Vec<usize> = Vec::new();
        for start in 0..marks.len() {
            while marks[start] != Mark::Stuck {
                let next = match path.last() {
                    None => Some(start),
                    Some(&last) => {
                        let entry = engagements.next_taker(engagements.receivers[last].worst_agent);
                        entry.map(|entry| engagements.left.partners[entry as usize] as usize)
                    }
                };
                match next.map(|next| (next, marks[next])) {
                    Some((next, Mark::Unvisited)) => {
                        marks[next] = Mark::OnPath;
                        path.push(next);
                    }
                    Some((next, Mark::OnPath)) => {
                        let first = path.iter().rposition(|&agent| agent == next).unwrap_or_default();
                        found.eliminate(&mut engagements, &path[first..]);
                        path.drain(first..).for_each(|agent| marks[agent] = Mark::Unvisited);
                    }
                    Some((_, Mark::Stuck)) | None => path.drain(..).for_each(|agent| marks[agent] = Mark::Stuck),
                }
            }
        }
        found
    }

    fn eliminate(&mut self, engagements: &mut Engagements<'_>, cycle: &[usize]) {
        let (first, rotation) = (self.moves.len(), self.count as u32);
        self.moves.extend(cycle.iter().map(|&right| {
            let receiver = engagements.receivers[right];
            let agent = receiver.worst_agent;
            Move { rotation, agent, from: receiver.worst_entry, to: engagements.cursors[agent as usize] }
        }));
        for step in &self.moves[first..] {
            engagements.engage(step.agent, step.to);
        }
        self.count += 1;
    }
}
