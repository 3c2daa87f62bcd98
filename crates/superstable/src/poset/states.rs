//! The chain of states that each agent passes through as the strict rotations are eliminated.
//!
//! A state is a set of partners, but it is stored as the node that begins it and its worst partner.
//! That is all that ties and tolerances need. Explicit partial orders rebuild the sets on demand.

use std::collections::HashSet;
use std::ops::Range;

use super::{ALWAYS, FIRST_ROTATION, NEVER};
use crate::graph::Grouped;
use crate::market::{Lists, PartialOrder};
use crate::strict::{Move, StrictRotations};
use crate::{Market, Side};

/// A rotation as one agent sees it, in that agent's entries.
#[derive(Clone, Copy)]
pub(super) struct Change {
    pub node: u32,
    pub lost: u32,
    pub gained: u32,
}

/// Every agent's history on one side.
pub(super) struct Histories<'a> {
    side: Side,
    lists: &'a Lists,
    /// The entries held in the left-optimal matching.
    initial: Grouped<u32>,
    changes: Grouped<Change>,
}

impl<'a> Histories<'a> {
    pub fn new(market: &'a Market, strict: &StrictRotations, side: Side) -> Self {
        let (lists, mirror) = (market.lists(side), market.mirror(Side::Left));
        let partners = &market.lists(Side::Left).partners;
        let initial = strict.left_optimal.iter().map(|&pair| (pair.agent(side).index, market.entry(side, pair) as u32));
        let initial = Grouped::new(lists.agent_count(), initial);
        let node = |step: &Move| FIRST_ROTATION + step.rotation;
        let changes = match side {
            Side::Left => Grouped::new(
                lists.agent_count(),
                strict
                    .moves
                    .iter()
                    .map(|step| (step.agent, Change { node: node(step), lost: step.from, gained: step.to })),
            ),
            Side::Right => Grouped::new(
                lists.agent_count(),
                // Each mover takes the seat that the next one in the cycle gives up.
                strict.moves.chunk_by(|a, b| a.rotation == b.rotation).flat_map(|cycle| {
                    cycle.iter().zip(cycle[1..].iter().chain(&cycle[..1])).map(|(arriving, leaving)| {
                        let (lost, gained) = (mirror[leaving.from as usize], mirror[arriving.to as usize]);
                        (partners[arriving.to as usize], Change { node: node(arriving), lost, gained })
                    })
                }),
            ),
        };
        Self { side, lists, initial, changes }
    }

    pub fn of(&self, agent: usize) -> History<'_> {
        History {
            side: self.side,
            lists: self.lists,
            agent,
            initial: self.initial.of(agent as u32),
            changes: self.changes.of(agent as u32),
        }
    }
}

/// One agent's states, numbered from 0 in the order of elimination.
pub(super) struct History<'a> {
    side: Side,
    lists: &'a Lists,
    agent: usize,
    pub initial: &'a [u32],
    pub changes: &'a [Change],
}

/// A state that some super-stable matching might use.
#[derive(Clone, Copy)]
pub(super) struct LiveState {
    begins: u32,
    /// Its last partner in listed order.
    worst: u32,
}

impl History<'_> {
    pub fn begins(&self, state: usize) -> u32 {
        state.checked_sub(1).map_or(ALWAYS, |change| self.changes[change].node)
    }

    fn ends(&self, state: usize) -> u32 {
        self.changes.get(state).map_or(NEVER, |change| change.node)
    }

    /// The state that `node` begins; for NEVER, one past the last.
    pub fn state_at(&self, node: u32) -> usize {
        (0..=self.changes.len()).find(|&state| self.begins(state) == node).unwrap_or(self.changes.len() + 1)
    }

    /// The entries held in a state.
    pub fn held(&self, state: usize) -> Vec<u32> {
        let changes = &self.changes[..state];
        let lost: HashSet<u32> = changes.iter().map(|change| change.lost).collect();
        let ever_held = self.initial.iter().copied().chain(changes.iter().map(|change| change.gained));
        ever_held.filter(|entry| !lost.contains(entry)).collect()
    }

    /// The entries that the agent holds only in states that are worse for it than this one.
    pub fn held_when_worse_off(&self, state: usize) -> impl Iterator<Item = u32> {
        let (before, after) = self.changes.split_at(state);
        let (before, after) = if self.side == Side::Left { (&[][..], after) } else { (before, &[][..]) };
        after.iter().map(|change| change.gained).chain(before.iter().rev().map(|change| change.lost))
    }

    /// Adds the arcs that chain the states and rule out the dead ones. Then calls `turn(entries,
    /// node)` on runs of the list, in order: `node` begins the first live state in which the agent's
    /// contentment against those entries has turned, off on the left and on on the right. `live` is only
    /// space to reuse.
    pub fn constrain(
        &self,
        live: &mut Vec<LiveState>,
        arcs: &mut Vec<(u32, u32)>,
        mut turn: impl FnMut(Range<usize>, u32),
    ) {
        let entries = self.lists.entries(self.agent);
        let capacity = self.lists.capacities[self.agent] as usize;
        if capacity == 0 || self.initial.len() < capacity {
            // No seats is always content, and a free seat never is.
            let turned_from_the_start = (capacity == 0) == (self.side == Side::Right);
            return turn(entries, if turned_from_the_start { ALWAYS } else { NEVER });
        }
        // A right agent with one seat loses the partner that it last gained, whose own chain says so.
        if self.side == Side::Left || capacity > 1 {
            arcs.extend(self.changes.windows(2).map(|both| (both[1].node, both[0].node)));
        }
        match self.lists.partial_order(self.agent) {
            Some(order) if !order.is_monotone() => self.constrain_by_sets(order, arcs, turn),
            _ => self.constrain_by_worst(live, arcs, turn),
        }
    }

    /// For ties and tolerances, where a state is content against whatever its worst partner beats.
    fn constrain_by_worst(
        &self,
        live: &mut Vec<LiveState>,
        arcs: &mut Vec<(u32, u32)>,
        mut turn: impl FnMut(Range<usize>, u32),
    ) {
        let entries = self.lists.entries(self.agent);
        let beats = |worst: u32, other: usize| self.lists.prefers(self.agent, worst as usize, other);
        live.clear();
        for state in 0..=self.changes.len() {
            let (before, after) = (state.checked_sub(1).map(|change| self.changes[change]), self.changes.get(state));
            // The nearest partner that the agent holds only in states that are worse for it.
            let (worst, nearest_worse) = match self.side {
                Side::Left => (
                    before.map_or_else(|| self.initial_worst(), |change| change.gained),
                    after.map(|change| change.gained),
                ),
                Side::Right => {
                    (after.map_or_else(|| self.final_worst(), |change| change.lost), before.map(|change| change.lost))
                }
            };
            if nearest_worse.is_none_or(|other| beats(worst, other as usize)) {
                live.push(LiveState { begins: self.begins(state), worst });
            } else {
                arcs.push((self.begins(state), self.ends(state)));
            }
        }
        let mut done = entries.start;
        let mut up_to_beaten = |state: &LiveState, node: u32| {
            let start = done;
            done = (done.max(state.worst as usize)..entries.end)
                .find(|&other| beats(state.worst, other))
                .unwrap_or(entries.end);
            turn(start..done, node);
        };
        let mut rest = NEVER;
        match self.side {
            Side::Left => live.iter().for_each(|state| up_to_beaten(state, state.begins)),
            Side::Right => {
                live.iter().rev().for_each(|state| up_to_beaten(state, std::mem::replace(&mut rest, state.begins)))
            }
        }
        turn(done..entries.end, rest);
    }

    fn initial_worst(&self) -> u32 {
        self.initial.iter().copied().max().unwrap_or_default()
    }

    /// A right agent always loses its worst partner, so it ends with the best that it ever held.
    fn final_worst(&self) -> u32 {
        let last_lost = self.changes.last().map_or(u32::MAX, |change| change.lost);
        let ever_held = self.initial.iter().copied().chain(self.changes.iter().map(|change| change.gained));
        ever_held.filter(|&entry| entry < last_lost).max().unwrap_or_default()
    }

    /// For explicit partial orders, where every partner of a state matters.
    fn constrain_by_sets(
        &self,
        order: &PartialOrder,
        arcs: &mut Vec<(u32, u32)>,
        mut turn: impl FnMut(Range<usize>, u32),
    ) {
        let entries = self.lists.entries(self.agent);
        let offset = |entry: u32| entry as usize - entries.start;
        let mut held = self.initial.to_vec();
        let mut live = Vec::new();
        for state in 0..=self.changes.len() {
            let partners = order.group(held.iter().copied().map(offset));
            if self.held_when_worse_off(state).all(|entry| partners.all_beat(offset(entry))) {
                live.push((self.begins(state), partners));
            } else {
                arcs.push((self.begins(state), self.ends(state)));
            }
            if let Some(change) = self.changes.get(state) {
                held.iter_mut().filter(|entry| **entry == change.lost).for_each(|entry| *entry = change.gained);
            }
        }
        for entry in entries.clone() {
            let not_turned = live
                .partition_point(|(_, partners)| partners.all_beat(offset(entry as u32)) == (self.side == Side::Left));
            turn(entry..entry + 1, live.get(not_turned).map_or(NEVER, |(begins, _)| *begins));
        }
    }
}
