//! A random walk over weakly stable matchings, drawn towards large ones.
//!
//! A step (see `chains`) is kept unless it lowers the score by more than a random allowance. Size
//! alone makes a flat score, so two things give it a slope. Envy costs a little, because each envier
//! limits whom a host can admit. And an agent that keeps a free seat earns a growing bonus for
//! filling it, which passes the shortfall on to others until someone can make it good.
//!
//! Scores are integers and work is counted in steps, so a walk is the same on every machine.

use rand::RngExt;

use super::allocation::Allocation;
use super::chains::{Chains, any_of};
use super::standing::Standing;
use crate::graph::Bits;
use crate::random::Random;

/// The score of one pair.
pub(super) const PAIR: i64 = 1 << 16;
/// A step may lose up to this.
const ALLOWANCE: i64 = PAIR / 5;
/// In each sweep a free seat adds this to its owner's bonus, and every bonus fades by a 32nd.
const RAISE: u32 = PAIR as u32 / 20;
/// In 256, the chance that a step starts from a mover with a free seat.
const START_UNPLACED: u8 = 40;

pub(super) struct Walk<'a> {
    chains: Chains<'a>,
    envy_cost: i64,
    mover_bonuses: Vec<u32>,
    host_bonuses: Vec<u32>,
    /// The movers that had a free seat and a list when the sweep began.
    unplaced: Vec<u32>,
    /// A sweep has as many steps as there are movers.
    left_in_sweep: usize,
    pub best_size: usize,
    /// The movers' entries in which the best matching differs from the current one.
    off_best: Bits,
}

impl<'a> Walk<'a> {
    pub fn new(standing: Standing<'a>, envy_cost: i64, random: Random) -> Self {
        Self {
            envy_cost,
            mover_bonuses: vec![0; standing.movers.count()],
            host_bonuses: vec![0; standing.hosts.count()],
            unplaced: Vec::new(),
            left_in_sweep: 0,
            best_size: standing.size,
            off_best: Bits::new(standing.movers.partners.len()),
            chains: Chains::new(standing, random),
        }
    }

    /// Walks until the work since the start reaches `steps`, or the size reaches `goal`.
    pub fn advance(&mut self, steps: u64, goal: usize) {
        while self.chains.standing.steps < steps && self.best_size < goal {
            if self.left_in_sweep == 0 {
                self.begin_sweep();
            }
            self.left_in_sweep -= 1;
            self.chains.standing.steps += 1;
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
        let mut standing = self.chains.standing;
        let differing = || self.off_best.members(0..standing.movers.partners.len());
        let (extra, missing): (Vec<usize>, Vec<usize>) =
            differing().partition(|&entry| standing.movers.held.contains(entry));
        extra.into_iter().chain(missing).for_each(|entry| standing.toggle(standing.mover_of(entry), entry));
        standing.into_allocation()
    }

    fn begin_sweep(&mut self) {
        let Standing { movers, hosts, .. } = &self.chains.standing;
        for (bonuses, party) in [(&mut self.mover_bonuses, movers), (&mut self.host_bonuses, hosts)] {
            for (bonus, &free_seats) in bonuses.iter_mut().zip(&party.free_seats) {
                *bonus = *bonus - *bonus / 32 + if free_seats > 0 { RAISE } else { 0 };
            }
        }
        let is_unplaced = |&mover: &usize| movers.free_seats[mover] > 0 && !movers.entries(mover).is_empty();
        self.unplaced = (0..movers.count()).filter(is_unplaced).map(|mover| mover as u32).collect();
        self.left_in_sweep = movers.count();
    }

    fn try_step(&mut self, mover: usize) {
        let envy_before = self.chains.standing.envy_count as i64;
        if !self.chains.step(mover) {
            return self.chains.undo();
        }
        let standing = &self.chains.standing;
        let mut gain = (envy_before - standing.envy_count as i64) * self.envy_cost;
        for toggle in self.chains.toggled() {
            let host = standing.movers.partners[toggle.entry] as usize;
            let worth = PAIR + i64::from(self.mover_bonuses[toggle.mover] + self.host_bonuses[host]);
            gain += if toggle.is_taken { worth } else { -worth };
        }
        if gain < 0 && gain + self.chains.random.random_range(0..ALLOWANCE) < 0 {
            return self.chains.undo();
        }
        let standing = &self.chains.standing;
        if standing.size < self.best_size {
            self.chains
                .toggled()
                .for_each(|toggle| self.off_best.set(toggle.entry, !self.off_best.contains(toggle.entry)));
            return;
        }
        self.best_size = standing.size;
        while let Some(entry) = self.off_best.first(0..standing.movers.partners.len()) {
            self.off_best.set(entry, false);
        }
    }
}
