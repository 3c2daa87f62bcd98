//! Every rotation of the strict market, by one walk from the left-optimal stable matching.
//!
//! The walk goes from a right agent to the next one that would take its worst partner. A cycle is
//! a rotation: it is eliminated, and the walk goes on from what is left of the path. A walk that
//! meets a free seat or the end of a list is stuck for good, since every stable matching fills the
//! same seats. Each step pushes an agent that a rotation or a dead end pops, so the cost is O(m).
//! This is the method of Gusfield and Irving (1989), with capacities.

use super::deferred_acceptance::{Engagements, Receiver};
use crate::Market;

/// One left agent's part in a rotation.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Move {
    /// Rotations are numbered in the order of their elimination.
    pub rotation: u32,
    pub agent: u32,
    /// The left entries that it gives up and takes.
    pub from: u32,
    pub to: u32,
    /// The right entry of the pair that it gives up.
    pub vacated: u32,
}

/// Every move, by rotation and then round its cycle.
pub(crate) fn moves(market: &Market) -> Vec<Move> {
    let mut moves = Vec::new();
    eliminate_all(&mut Engagements::left_optimal(market), |step| moves.push(step));
    moves
}

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Unvisited,
    OnPath,
    /// It is in no further rotation.
    Stuck,
}

/// Takes the left-optimal matching to the right-optimal one, and returns the number of rotations.
pub(super) fn eliminate_all(engagements: &mut Engagements<'_>, mut on_move: impl FnMut(Move)) -> usize {
    let mut marks = mark_dead_ends(engagements);
    let (mut path, mut cycle, mut rotation) = (Vec::new(), Vec::new(), 0);
    for start in 0..marks.len() {
        while marks[start] != Mark::Stuck {
            let next = path.last().map_or(Some(start), |&last: &usize| {
                let entry = engagements.next_taker(engagements.receivers[last].worst_agent)?;
                Some(engagements.left.partners[entry as usize] as usize)
            });
            match next.map(|next| (next, marks[next])) {
                Some((next, Mark::Unvisited)) => {
                    marks[next] = Mark::OnPath;
                    path.push(next);
                }
                Some((next, Mark::OnPath)) => {
                    let first = path.iter().rposition(|&agent| agent == next).unwrap_or_default();
                    for right in path.drain(first..) {
                        marks[right] = Mark::Unvisited;
                        let Receiver { worst_agent: agent, worst_entry: from, cut_off: vacated, .. } =
                            engagements.receivers[right];
                        cycle.push(Move { rotation, agent, from, to: engagements.cursors[agent as usize], vacated });
                    }
                    for step in cycle.drain(..) {
                        engagements.engage(step.agent, step.to);
                        on_move(step);
                    }
                    rotation += 1;
                }
                Some((_, Mark::Stuck)) | None => path.drain(..).for_each(|agent| marks[agent] = Mark::Stuck),
            }
        }
    }
    rotation as usize
}

/// Marks the right agents from which the walk would be stuck before any rotation. In a large market with
/// short lists that is nearly all of them, and reading the lists in order is far quicker than walking.
fn mark_dead_ends(engagements: &mut Engagements<'_>) -> Vec<Mark> {
    let (left, right) = (engagements.left, engagements.right);
    let worst_partners: Vec<Option<u32>> =
        (0..right.agent_count()).map(|agent| engagements.worst_agent(agent)).collect();
    let mut is_worst = vec![false; left.agent_count()];
    worst_partners.iter().flatten().for_each(|&agent| is_worst[agent as usize] = true);
    let next_taker = |(is_worst, agent): (bool, u32)| {
        is_worst.then(|| engagements.next_taker(agent)).flatten().map(|entry| left.partners[entry as usize])
    };
    let takers: Vec<Option<u32>> = is_worst.into_iter().zip(0..).map(next_taker).collect();
    let steps: Vec<Option<u32>> = worst_partners.into_iter().map(|worst| takers[worst? as usize]).collect();
    // Each agent has one step, so its way ends in a cycle or a dead end. It has the fate of the next agent.
    let (mut fates, mut way) = (vec![None; steps.len()], Vec::new());
    for start in 0..steps.len() as u32 {
        let mut at = Some(start);
        while let Some(agent) = at.filter(|&agent| fates[agent as usize].is_none()) {
            fates[agent as usize] = Some(Mark::Unvisited);
            way.push(agent);
            at = steps[agent as usize];
        }
        let fate = at.map_or(Some(Mark::Stuck), |known| fates[known as usize]);
        way.drain(..).for_each(|agent| fates[agent as usize] = fate);
    }
    fates.into_iter().flatten().collect()
}
