//! One objective: scaling its costs, choosing the arcs to work on, and checking the result.
//!
//! Small whole costs need few repricings. Large ones are made small by scaling (Edmonds and Karp):
//! solve for their leading bits, then bring in a few more at a time, starting from the prices so far.
//! And while no price moves by more than some *reach*, an arc with more slack than that cannot become
//! tight, so it is left out. That keeps a dense network as quick as a sparse one.

use super::Network;
use super::window::{NearArc, Window};
use crate::{Error, Monitor, Result};

/// How many leading bits of the costs the first round takes, and how many each later round adds.
const FIRST_BITS: u32 = 6;
const BITS_A_ROUND: u32 = 3;

/// The reach with which a round starts. It grows whenever it proves too short.
const FIRST_REACH: i32 = 16;
const LONGEST_REACH: i32 = 1 << 28;

impl Network {
    /// Makes a balanced flow the cheapest, and fixes the arcs on which its prices leave no choice, so
    /// that later objectives choose among the cheapest flows.
    ///
    /// `cost` is asked often. No path may cost 2^125 or more, in either direction. Every arc of negative
    /// cost starts full, so it is quicker if few are.
    pub fn minimise(&mut self, cost: impl Fn(usize) -> i128, monitor: &dyn Monitor) -> Result<()> {
        let all_bits = self.free_arcs().fold(0, |bits, arc| bits | cost(arc).unsigned_abs());
        let mut dropped_bits = (u128::BITS - all_bits.leading_zeros()).saturating_sub(FIRST_BITS);
        let mut prices = vec![0; self.excess.len()];
        while dropped_bits > 0 {
            self.solve_round(|arc| cost(arc) >> dropped_bits, &mut prices, monitor)?;
            let added_bits = dropped_bits.min(BITS_A_ROUND);
            dropped_bits -= added_bits;
            prices.iter_mut().for_each(|price| *price <<= added_bits);
        }
        self.solve_round(&cost, &mut prices, monitor)?;
        self.certify_and_fix(&cost, &prices)
    }

    fn solve_round(&mut self, cost: impl Fn(usize) -> i128, prices: &mut [i128], monitor: &dyn Monitor) -> Result<()> {
        let (mut reach, mut stalls) = (FIRST_REACH, 0);
        loop {
            let near = self.obey_prices(&cost, prices, reach);
            if self.is_balanced() {
                return Ok(());
            }
            let has_every_arc = near.len() == self.free.len();
            let mut window = Window::new(near, prices.len());
            window.balance(self, if has_every_arc { LONGEST_REACH } else { reach }, &mut stalls, monitor)?;
            prices.iter_mut().zip(window.rises).for_each(|(price, rise)| *price += i128::from(rise));
            if self.is_balanced() {
                return Ok(());
            }
            if reach == LONGEST_REACH {
                return Err(Error::unverified("a flow cannot be balanced"));
            }
            reach *= 4;
        }
    }

    /// Moves each arc that has slack to the bound that it calls for. Returns the arcs within reach.
    fn obey_prices(&mut self, cost: impl Fn(usize) -> i128, prices: &[i128], reach: i32) -> Vec<NearArc> {
        let mut near = Vec::new();
        for position in 0..self.free.len() {
            let index = self.free[position] as usize;
            let arc = self.arcs[index];
            let slack = cost(index) + prices[arc.head as usize] - prices[arc.tail as usize];
            let bound = if slack > 0 { arc.lower } else { arc.upper };
            if arc.flow != bound && slack != 0 {
                self.set_flow(index, bound);
            }
            if slack.abs() <= reach.into() {
                near.push(NearArc { arc: index as u32, tail: arc.tail, head: arc.head, slack: slack as i32 });
            }
        }
        self.steps += self.free.len() as u64;
        near
    }

    /// Checks the flow against the prices from scratch, and fixes every arc that has slack.
    fn certify_and_fix(&mut self, cost: impl Fn(usize) -> i128, prices: &[i128]) -> Result<()> {
        let mut is_cheapest = true;
        self.steps += self.arcs.len() as u64;
        self.free.retain(|&index| {
            let arc = &mut self.arcs[index as usize];
            let slack = cost(index as usize) + prices[arc.head as usize] - prices[arc.tail as usize];
            if slack != 0 {
                let bound = if slack > 0 { arc.lower } else { arc.upper };
                (arc.lower, arc.upper) = (bound, bound);
            }
            is_cheapest &= (arc.lower..=arc.upper).contains(&arc.flow);
            slack == 0
        });
        let mut excess = vec![0; self.excess.len()];
        for arc in self.arcs.iter().filter(|arc| arc.flow > 0) {
            excess[arc.tail as usize] -= i64::from(arc.flow);
            excess[arc.head as usize] += i64::from(arc.flow);
        }
        if is_cheapest && excess.iter().all(|&excess| excess == 0) {
            Ok(())
        } else {
            Err(Error::unverified("a flow does not agree with its prices"))
        }
    }
}
