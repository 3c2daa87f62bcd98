//! The chain of states that each agent passes through as the strict rotations are eliminated.
//!
//! A state is a set of partners, but it is stored as the node that begins it and its worst partner.
//! That is all that ties and tolerances need. Explicit partial orders rebuild the sets on demand.

use std::ops::Range;

use super::{ALWAYS, FIRST_ROTATION, NEVER};
use crate::market::{Lists, PartialOrder};
use crate::strict::StrictRotations;
use crate::{Market, Side};

#[derive(Clone, Copy)]
pub(super) struct State {
    begins: u32,
    /// The entry of its last partner in listed order.
    worst: u32,
}

/// One agent's states, numbered from 0 in the order of elimination. It can be reused for a whole side.
pub(super) struct History<'a> {
    market: &'a Market,
    strict: &'a StrictRotations,
    side: Side,
    lists: &'a Lists,
    agent: usize,
    /// Whether it has seats, and fills them. If not, it has one state, whose `worst` means nothing.
    pub is_full: bool,
    states: Vec<State>,
}

/// The nodes between which an agent holds an entry.
struct Tenure {
    entry: u32,
    nodes: Range<u32>,
}

impl<'a> History<'a> {
    /// The history of nobody, until [`load`](Self::load).
    pub fn new(market: &'a Market, strict: &'a StrictRotations, side: Side) -> Self {
        Self { market, strict, side, lists: market.lists(side), agent: 0, is_full: false, states: Vec::new() }
    }

    #[inline]
    pub fn load(&mut self, agent: usize) {
        self.agent = agent;
        self.states.clear();
        let mut begins = ALWAYS;
        if self.side == Side::Left {
            let initial = self.strict.initial.of(agent as u32);
            self.is_full = !initial.is_empty() && initial.len() == self.lists.capacities[agent] as usize;
            self.states.push(State { begins, worst: initial.last().copied().unwrap_or_default() });
            for (gained, rotation) in self.strict.gains(agent) {
                self.states.push(State { begins: FIRST_ROTATION + rotation, worst: gained });
            }
        } else {
            for (lost, rotation) in self.strict.losses(agent) {
                self.states.push(State { begins, worst: lost });
                begins = FIRST_ROTATION + rotation;
            }
            let final_worst = self.strict.final_worst(agent);
            self.is_full = final_worst.is_some();
            self.states.push(State { begins, worst: final_worst.unwrap_or_default() });
        }
    }

    /// The arc that rules a state out: from the node that begins it to the one that ends it.
    fn ruling_out(&self, state: usize) -> (u32, u32) {
        (self.states[state].begins, self.states.get(state + 1).map_or(NEVER, |next| next.begins))
    }

    /// The state that `node` begins; for NEVER, one past the last.
    pub fn state_at(&self, node: u32) -> usize {
        self.states.iter().position(|state| state.begins == node).unwrap_or(self.states.len())
    }

    /// A function from a state to the entries that it holds.
    pub fn holdings(&self) -> impl Fn(usize) -> Vec<u32> {
        let tenure = |entry: usize| {
            let pair = self.market.pair_at(self.side, self.agent, entry);
            let [formed, parted] = Side::BOTH.map(|side| {
                self.strict.label(side, self.market.entry(side, pair) as u32).map(|rotation| FIRST_ROTATION + rotation)
            });
            let is_initial = || self.strict.initial.of(pair.left).binary_search(&pair.entry).is_ok();
            let begins = formed.or_else(|| is_initial().then_some(ALWAYS))?;
            Some(Tenure { entry: entry as u32, nodes: begins..parted.unwrap_or(u32::MAX) })
        };
        let tenures: Vec<Tenure> = self.lists.entries(self.agent).filter_map(tenure).collect();
        move |state| {
            let held = tenures.iter().filter(|tenure| tenure.nodes.contains(&self.states[state].begins));
            held.map(|tenure| tenure.entry).collect()
        }
    }

    /// The entries that the agent holds only in states that are worse for it than this one, nearest first.
    #[inline]
    pub fn held_when_worse_off(&self, state: usize) -> impl Iterator<Item = u32> {
        let (earlier, later) = match self.side {
            Side::Left => (&[][..], &self.states[state + 1..]),
            Side::Right => (&self.states[..state], &[][..]),
        };
        later.iter().chain(earlier.iter().rev()).map(|state| state.worst)
    }

    /// Adds the arcs that keep the states in order.
    #[inline]
    pub fn chain(&self, arcs: &mut Vec<(u32, u32)>) {
        // A right agent with one seat loses the partner that it last gained, whose own chain says so.
        if self.is_full && (self.side == Side::Left || self.lists.capacities[self.agent] > 1) {
            arcs.extend(self.states[1..].windows(2).map(|both| (both[1].begins, both[0].begins)));
        }
    }

    /// Adds the arcs that rule out the dead states. Then calls `turn(entries,
    /// node)` on runs of the list, in order: `node` begins the first live state in which the agent's
    /// contentment against those entries has turned, off on the left and on on the right. `live` is only
    /// space to reuse.
    #[inline]
    pub fn constrain(
        &self,
        live: &mut Vec<State>,
        arcs: &mut Vec<(u32, u32)>,
        mut turn: impl FnMut(Range<usize>, u32),
    ) {
        let capacity = self.lists.capacities[self.agent];
        if !self.is_full {
            // No seats is always content, and a free seat never is.
            let turned_from_the_start = (capacity == 0) == (self.side == Side::Right);
            return turn(self.lists.entries(self.agent), if turned_from_the_start { ALWAYS } else { NEVER });
        }
        match self.lists.partial_order(self.agent) {
            Some(order) if !order.is_monotone() => self.constrain_by_sets(order, arcs, turn),
            _ => self.constrain_by_worst(live, arcs, turn),
        }
    }

    /// For ties and tolerances, where a state is content against whatever its worst partner beats.
    #[inline]
    fn constrain_by_worst(
        &self,
        live: &mut Vec<State>,
        arcs: &mut Vec<(u32, u32)>,
        mut turn: impl FnMut(Range<usize>, u32),
    ) {
        let entries = self.lists.entries(self.agent);
        let beats = |state: &State, other: usize| self.lists.prefers(self.agent, state.worst as usize, other);
        live.clear();
        for (number, state) in self.states.iter().enumerate() {
            if self.held_when_worse_off(number).next().is_none_or(|nearest| beats(state, nearest as usize)) {
                live.push(*state);
            } else {
                arcs.push(self.ruling_out(number));
            }
        }
        // From the best live state to the worst, each is content against less of the list.
        let (mut done, mut better_begins) = (entries.start, NEVER);
        if self.side == Side::Right {
            live.reverse();
        }
        for state in live.iter() {
            let first_beaten = (done.max(state.worst as usize + 1)..entries.end).find(|&other| beats(state, other));
            let run = done..first_beaten.unwrap_or(entries.end);
            done = run.end;
            match self.side {
                Side::Left => turn(run, state.begins),
                Side::Right => turn(run, std::mem::replace(&mut better_begins, state.begins)),
            }
        }
        turn(done..entries.end, better_begins);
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
        let (held, mut live) = (self.holdings(), Vec::new());
        for (number, state) in self.states.iter().enumerate() {
            let partners = order.group(held(number).into_iter().map(offset));
            if self.held_when_worse_off(number).all(|entry| partners.all_beat(offset(entry))) {
                live.push((state.begins, partners));
            } else {
                arcs.push(self.ruling_out(number));
            }
        }
        for entry in entries.clone() {
            let not_turned = live
                .partition_point(|(_, partners)| partners.all_beat(offset(entry as u32)) == (self.side == Side::Left));
            turn(entry..entry + 1, live.get(not_turned).map_or(NEVER, |(begins, _)| *begins));
        }
    }
}
