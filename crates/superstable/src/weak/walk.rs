//! A random walk over weakly stable matchings, drawn towards large ones.
//!
//! A step (see `chains`) is kept unless it lowers the score by more than a random allowance. Most steps
//! leave the size as it is, so the score has two more terms to tell them apart. Envy costs a little,
//! because each envier limits whom a host can admit. And an agent whose seat stays free earns a growing
//! bonus for filling it, even at another's expense, so the free seat moves on until it reaches an agent
//! that can fill it at nobody's.
//!
//! Scores are integers and work is counted in steps, so a walk is the same on every machine.

use rand::RngExt;

use super::allocation::Allocation;
use super::chains::{Chains, any_of};
use super::envy::Envy;
use crate::graph::Bits;
use crate::random::Random;

/// The score of one pair.
pub(super) const PAIR_SCORE: i64 = 1 << 16;
/// The most by which a step that is kept can lower the score.
const ALLOWANCE: i64 = PAIR_SCORE / 5;
/// In each sweep a free seat adds this to its owner's bonus, and every bonus fades by a 32nd.
const BONUS_RAISE: u32 = PAIR_SCORE as u32 / 20;
/// The chance, out of 256, that a step starts from a mover with a free seat.
const START_UNPLACED: u8 = 40;

pub(super) struct Walk<'a> {
    chains: Chains<'a>,
    envy_cost: i64,
    mover_bonuses: Vec<u32>,
    host_bonuses: Vec<u32>,
    /// The movers that had a free seat and a list when the sweep began.
    unplaced: Vec<u32>,
    /// The steps until the bonuses are next updated. A *sweep* has as many steps as there are movers.
    left_in_sweep: usize,
    pub best_size: usize,
    /// The movers' entries in which the best matching differs from the current one.
    differs_from_best: Bits,
}

impl<'a> Walk<'a> {
    pub fn new(envy: Envy<'a>, envy_cost: i64, random: Random) -> Self {
        Self {
            envy_cost,
            mover_bonuses: vec![0; envy.movers.count()],
            host_bonuses: vec![0; envy.hosts.count()],
            unplaced: Vec::new(),
            left_in_sweep: 0,
            best_size: envy.size,
            differs_from_best: Bits::new(envy.movers.partners.len()),
            chains: Chains::new(envy, random),
        }
    }

    /// Walks until the work since the start reaches `steps`, or the size reaches `goal`.
    pub fn advance(&mut self, steps: u64, goal: usize) {
        while self.chains.envy.steps < steps && self.best_size < goal {
            if self.left_in_sweep == 0 {
                self.begin_sweep();
            }
            self.left_in_sweep -= 1;
            self.chains.envy.steps += 1;
            let random = &mut self.chains.random;
            let mover = if !self.unplaced.is_empty() && random.random::<u8>() < START_UNPLACED {
                self.unplaced[any_of(0..self.unplaced.len(), random)] as usize
            } else {
                any_of(0..self.mover_bonuses.len(), random)
            };
            self.try_step(mover);
        }
    }

    /// The latest of the largest matchings seen.
    pub fn into_best(self) -> Allocation {
        let mut envy = self.chains.envy;
        let differing = || self.differs_from_best.members(0..envy.movers.partners.len());
        let (extra, missing): (Vec<usize>, Vec<usize>) =
            differing().partition(|&entry| envy.movers.held.contains(entry));
        extra.into_iter().chain(missing).for_each(|entry| envy.toggle(envy.mover_of(entry), entry));
        envy.into_allocation()
    }

    fn begin_sweep(&mut self) {
        let Envy { movers, hosts, .. } = &self.chains.envy;
        for (bonuses, side_state) in [(&mut self.mover_bonuses, movers), (&mut self.host_bonuses, hosts)] {
            for (bonus, &free_seats) in bonuses.iter_mut().zip(&side_state.free_seats) {
                *bonus = *bonus - *bonus / 32 + if free_seats > 0 { BONUS_RAISE } else { 0 };
            }
        }
        let is_unplaced = |&mover: &usize| movers.free_seats[mover] > 0 && !movers.entries(mover).is_empty();
        self.unplaced = (0..movers.count()).filter(is_unplaced).map(|mover| mover as u32).collect();
        self.left_in_sweep = movers.count();
    }

    fn try_step(&mut self, mover: usize) {
        let envy_before = self.chains.envy.envy_count as i64;
        if !self.chains.step(mover) {
            return self.chains.undo();
        }
        let envy = &self.chains.envy;
        let mut gain = (envy_before - envy.envy_count as i64) * self.envy_cost;
        for toggle in self.chains.toggled() {
            let host = envy.movers.partners[toggle.entry] as usize;
            let worth = PAIR_SCORE + i64::from(self.mover_bonuses[toggle.mover] + self.host_bonuses[host]);
            gain += if toggle.is_taken { worth } else { -worth };
        }
        if gain < 0 && gain + self.chains.random.random_range(0..ALLOWANCE) < 0 {
            return self.chains.undo();
        }
        let envy = &self.chains.envy;
        if envy.size < self.best_size {
            self.chains.toggled().for_each(|toggle| {
                self.differs_from_best.set(toggle.entry, !self.differs_from_best.contains(toggle.entry))
            });
            return;
        }
        self.best_size = envy.size;
        while let Some(entry) = self.differs_from_best.first(0..envy.movers.partners.len()) {
            self.differs_from_best.set(entry, false);
        }
    }
}
