//! Simulated annealing over cutoffs, for movers of one seat each.
//!
//! A step shifts one cutoff and finds the best seating under the new ones, however many movers that
//! takes. It is kept unless it raises the cost by more than a random allowance, which shrinks as the run
//! goes on. An unmet claim, or a free seat behind a cutoff, is allowed at a penalty, so that the run can
//! cross from one weakly stable matching to another. Only seatings with no penalty are results.
//!
//! Costs are integers and work is counted in steps, so a run is the same on every machine.

mod costs;
mod guide;
mod prices;
mod recipe;
mod seating;

pub(super) use costs::Costs;
pub(super) use guide::guiding_costs;
use prices::ROOT;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
pub(super) use recipe::Recipe;
use seating::{Seating, Totals};

use super::cutoffs::Cutoffs;
use super::gates::Applicant;
use crate::Matching;
use crate::random::{FastRandom, Random, any_of};

/// The chance, out of 256, that a shift goes on after it has had an effect.
const SHIFT_FURTHER: u8 = 100;
/// A shift takes about as long as this many steps, besides its repair.
const STEPS_A_SHIFT: u64 = 50;
/// A ceiling on the cost that is never reached.
const NO_CEILING: i64 = i64::MAX / 2;

pub(super) struct Annealing<'a> {
    costs: &'a Costs<'a>,
    cutoffs: Cutoffs<'a>,
    seating: Seating<'a>,
    recipe: Recipe,
    /// The run's length in steps, over which the temperature falls from `hot` to `cold`.
    length: u64,
    random: FastRandom,
    /// The movers that are still to be given their first options.
    waiting: Vec<u32>,
    /// The totals of the largest result, and of those the cheapest.
    best: Option<Totals>,
    /// Its seats, until they are taken.
    best_seats: Option<Vec<u32>>,
}

impl<'a> Annealing<'a> {
    pub fn new(costs: &'a Costs<'a>, cutoffs: Cutoffs<'a>, recipe: Recipe, length: u64, mut random: Random) -> Self {
        let mut waiting: Vec<u32> = (0..costs.choices.group_count() as u32).collect();
        waiting.shuffle(&mut random);
        let seating = Seating::new(&costs.places, &costs.choices, recipe.penalty);
        let random = FastRandom::from_rng(&mut random);
        Self { costs, cutoffs, seating, recipe, length, random, waiting, best: None, best_seats: None }
    }

    /// Works until the steps since the start reach `last_step`.
    pub fn advance(&mut self, last_step: u64) {
        let (hot, cold) = (i64::from(self.recipe.hot), i64::from(self.recipe.cold));
        while self.seating.graph.steps < last_step {
            if let Some(mover) = self.waiting.pop() {
                self.start_with(mover);
                continue;
            }
            if self.costs.shiftable.is_empty() {
                return;
            }
            // One over the temperature rises linearly, so most of the run is at a low temperature.
            let done = (self.seating.graph.steps / self.length.div_ceil(1024)).min(1024) as i64;
            let mean = 1024 * hot * cold / (cold * (1024 - done) + hot * done);
            let allowance = mean * exponential(&mut self.random) / 256;
            self.try_shift(self.seating.totals.cost + allowance);
        }
    }

    /// The best result, in the original market, if there is a new one since the last call.
    pub fn take_result(&mut self) -> Option<Matching> {
        let seats = self.best_seats.take()?.into_iter().zip(0..);
        let placed = seats.filter(|&(seat, _)| self.costs.choices.items()[seat as usize].place != ROOT);
        // Each earlier mover has one choice more than it has entries.
        let pairs = placed.map(|(seat, mover)| self.costs.gates.original_pair(mover, (seat - mover) as usize));
        Some(Matching::from_valid(pairs.collect()))
    }

    /// Seats one more mover, and after the last makes the gates fill. If that takes all the steps, the run
    /// ends with no result.
    fn start_with(&mut self, mover: u32) {
        self.update_options(mover, 0);
        let mut is_balanced = self.seating.repair(NO_CEILING, self.length);
        if self.waiting.is_empty() {
            for &gate in &self.costs.shiftable {
                self.seating.set_must_fill(gate + 1, self.cutoffs.must_fill(gate));
                is_balanced = self.seating.repair(NO_CEILING, self.length);
            }
            if is_balanced {
                self.record();
            }
        }
        self.seating.commit();
    }

    fn try_shift(&mut self, ceiling: i64) {
        let gates = self.costs.gates;
        let gate = self.costs.shiftable[any_of(0..self.costs.shiftable.len(), &mut self.random)];
        let (list, old) = (gates.applicants.range(gate), self.cutoffs.of(gate));
        let is_loosened = match old {
            _ if old == list.start => true,
            _ if old == list.end => false,
            _ => self.random.random(),
        };
        self.seating.graph.steps += STEPS_A_SHIFT;
        // A shift passes over those who have better claims elsewhere, and stops soon after it has an effect.
        while self.cutoffs.of(gate) != if is_loosened { list.end } else { list.start } {
            let from = self.cutoffs.of(gate);
            let to = if is_loosened { self.cutoffs.looser(gate, from) } else { self.cutoffs.tighter(gate, from) };
            let mut has_effect = false;
            for &Applicant { mover, entry } in &gates.applicants.items()[self.cutoffs.set(gate, to)] {
                has_effect |= self.update_options(mover, entry as usize);
            }
            if has_effect && self.random.random::<u8>() >= SHIFT_FURTHER {
                break;
            }
        }
        self.seating.set_must_fill(gate + 1, self.cutoffs.must_fill(gate));
        // Shifting past a huge tie could otherwise take up the whole run.
        if self.seating.repair(ceiling, self.seating.graph.steps + self.length / 16) {
            self.seating.commit();
            self.record();
        } else {
            self.seating.undo();
            self.cutoffs.set(gate, old);
        }
    }

    /// Brings a mover up to date after a change at `changed_entry`, and returns whether that had an effect.
    #[inline]
    fn update_options(&mut self, mover: u32, changed_entry: usize) -> bool {
        let (gates, claim) = (self.costs.gates, self.cutoffs.best_claim(mover));
        let entries = gates.entries(mover);
        let end = claim.map_or(entries.end, |claim| gates.first_worse(claim));
        self.seating.graph.steps += 4 + (end - entries.start) as u64;
        let must_place = claim.is_some() || self.costs.is_forced[mover as usize];
        let options = entries.map(|entry| entry < end && self.cutoffs.admits(Applicant { mover, entry: entry as u32 }));
        changed_entry < end && self.seating.set_options(mover, must_place, options)
    }

    fn record(&mut self) {
        let totals = self.seating.totals;
        let order = |totals: &Totals| (totals.unplaced, totals.cost);
        if totals.shortfall == 0 && self.best.is_none_or(|best| order(&totals) < order(&best)) {
            (self.best, self.best_seats) = (Some(totals), Some(self.seating.seats().collect()));
            self.seating.graph.steps += self.costs.is_forced.len() as u64 / 8;
        }
    }
}

/// 256 times a draw that is about exponential with mean 1. A float's logarithm differs between machines.
fn exponential(random: &mut FastRandom) -> i64 {
    let bits: u32 = random.random();
    let halvings = 256 * i64::from(bits.leading_zeros()) + i64::from(bits & 255);
    halvings * 2 / 3
}
