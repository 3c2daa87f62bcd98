//! A decision diagram of one connected poset's closed sets.
//!
//! Rotations are decided one at a time, predecessors first. All that the past tells the future is
//! which rotations are ruled out, so that set is the state, and histories that agree on it merge.
//! Only a window of it is stored: the rotations up to the last one that a decided rotation directly
//! precedes. The rest follows from those. The number of states depends on the order, so two orders
//! are tried with growing budgets.

use std::collections::HashMap;

use crate::graph::Grouped;
use crate::monitor::checkpoint;
use crate::{Monitor, Result};

/// Marks a rotation that a state cannot take.
pub(super) const RULED_OUT: u32 = u32::MAX;

/// A state's two successors in the next layer.
#[derive(Clone, Copy, Debug)]
pub(super) struct Branch {
    pub skip: u32,
    pub take: u32,
}

/// One layer of states for each rotation. The first layer has one state, and so has the end.
#[derive(Clone, Debug)]
pub(super) struct Diagram {
    pub rotations: Vec<u32>,
    pub layers: Grouped<Branch>,
}

/// The Hasse diagram in both directions, with space that the parts of a poset share.
pub(super) struct DiagramBuilder<'a> {
    below: &'a Grouped<u32>,
    above: Grouped<u32>,
    /// By rotation: scratch while ordering, then its position in the order.
    positions: Vec<u32>,
    /// The cells that may still be spent.
    pub budget: u64,
}

impl<'a> DiagramBuilder<'a> {
    pub fn new(below: &'a Grouped<u32>, budget: u64) -> Self {
        Self { below, above: below.reversed(), positions: vec![0; below.group_count()], budget }
    }

    /// `None` if the budget does not suffice for this connected `part`.
    pub fn build(&mut self, part: &[u32], monitor: &dyn Monitor) -> Result<Option<Diagram>> {
        let mut allowance = 64 * part.len() as u64;
        loop {
            for depth_first in [false, true] {
                let order = self.order(part, depth_first);
                if let Some((diagram, spent)) = self.attempt(order, allowance.min(self.budget), monitor)? {
                    self.budget -= spent;
                    return Ok(Some(diagram));
                }
            }
            if allowance >= self.budget {
                return Ok(None);
            }
            allowance = allowance.saturating_mul(8);
        }
    }

    /// Layer by layer suits dense posets; depth first suits those that branch like trees.
    fn order(&mut self, part: &[u32], depth_first: bool) -> Vec<u32> {
        part.iter().for_each(|&rotation| self.positions[rotation as usize] = self.below.of(rotation).len() as u32);
        let mut ready: std::collections::VecDeque<u32> =
            part.iter().copied().filter(|&rotation| self.below.of(rotation).is_empty()).collect();
        let mut order = Vec::with_capacity(part.len());
        while let Some(rotation) = if depth_first { ready.pop_back() } else { ready.pop_front() } {
            order.push(rotation);
            for &later in self.above.of(rotation) {
                self.positions[later as usize] -= 1;
                if self.positions[later as usize] == 0 {
                    ready.push_back(later);
                }
            }
        }
        order.iter().zip(0..).for_each(|(&rotation, position)| self.positions[rotation as usize] = position);
        order
    }

    fn attempt(&self, order: Vec<u32>, allowance: u64, monitor: &dyn Monitor) -> Result<Option<(Diagram, u64)>> {
        let below = |position: usize| {
            self.below.of(order[position]).iter().map(|&earlier| self.positions[earlier as usize] as usize)
        };
        let mut layers = Grouped::default();
        // Bit 0 of a state is the rotation being decided.
        let mut states: Vec<Box<[u64]>> = vec![Box::new([0])];
        let (mut window_end, mut spent) = (1, 0);
        for (position, &rotation) in order.iter().enumerate() {
            let last_above = self.above.of(rotation).iter().map(|&later| self.positions[later as usize] as usize).max();
            let old_end = window_end;
            window_end = old_end.max(last_above.unwrap_or(position) + 1);
            let words = (window_end - position).div_ceil(64);
            spent += (states.len() * words + (window_end - position) / 8) as u64;
            if spent > allowance {
                return Ok(None);
            }
            checkpoint(monitor, "counting", position as u64, order.len() as u64)?;
            let spread = |state: &mut [u64], from: usize| {
                for later in from..window_end {
                    if below(later).any(|earlier| earlier >= position && has(state, earlier - position)) {
                        state[(later - position) / 64] |= 1 << ((later - position) % 64);
                    }
                }
            };
            let mut needing_this = vec![0; words];
            needing_this[0] = 1;
            spread(&mut needing_this, position + 1);
            let mut next = NextLayer::default();
            let mut widened = Vec::new();
            layers.push(states.iter().map(|state| {
                widened.clear();
                widened.extend(state.iter().copied().chain(std::iter::repeat(0)).take(words));
                spread(&mut widened, old_end);
                let take = if has(&widened, 0) { RULED_OUT } else { next.number(&widened) };
                widened.iter_mut().zip(&needing_this).for_each(|(word, needing)| *word |= needing);
                Branch { skip: next.number(&widened), take }
            }));
            states = next.into_states();
        }
        Ok(Some((Diagram { rotations: order, layers }, spent)))
    }
}

fn has(state: &[u64], bit: usize) -> bool {
    state[bit / 64] >> (bit % 64) & 1 == 1
}

/// Numbers the states of a layer as they first appear.
#[derive(Default)]
struct NextLayer {
    numbers: HashMap<Box<[u64]>, u32>,
    shifted: Vec<u64>,
}

impl NextLayer {
    /// The number of `state` without its decided bit.
    fn number(&mut self, state: &[u64]) -> u32 {
        self.shifted.clear();
        self.shifted.extend(
            (0..state.len()).map(|word| state[word] >> 1 | state.get(word + 1).map_or(0, |higher| higher << 63)),
        );
        self.numbers.get(&self.shifted[..]).copied().unwrap_or_else(|| {
            let number = self.numbers.len() as u32;
            self.numbers.insert(self.shifted[..].into(), number);
            number
        })
    }

    fn into_states(self) -> Vec<Box<[u64]>> {
        let mut states = vec![Box::default(); self.numbers.len()];
        self.numbers.into_iter().for_each(|(state, number)| states[number as usize] = state);
        states
    }
}
