//! A random walk over weakly stable matchings, drawn towards large ones.
//!
//! A step (see `chains`) is kept unless it lowers the score by more than a random allowance. Most steps
//! leave the size as it is, so the score has two more terms to tell them apart. Envy costs a little,
//! because each envier limits whom a host can admit. And an agent whose seat stays free earns a growing
//! bonus for filling it, even by emptying another's seat. So the vacancy moves on until it reaches an agent
//! that can fill it without emptying any.
//!
//! Scores are integers and work is counted in steps, so a walk is the same on every machine.

mod chains;
mod choices;
mod shared_limits;
mod tally;

use chains::Chains;
use rand::{RngExt, SeedableRng};
use shared_limits::SharedLimits;
use tally::ConstraintTally;

use super::editable_matching::EditableMatching;
use super::envy::Envy;
use super::extension::Extension;
use crate::graph::Bits;
use crate::monitor::checkpoint;
use crate::random::{FastRandom, any_of, seeded};
use crate::{Constraints, Monitor, Result, Side};

/// The score of one pair.
const PAIR_SCORE: i64 = 1 << 16;
/// The most by which a step that is kept can lower the score.
const ALLOWANCE: i64 = PAIR_SCORE / 5;
/// In each sweep a free seat adds this to its owner's bonus, and every bonus fades by a 32nd.
const BONUS_RAISE: u32 = PAIR_SCORE as u32 / 20;
/// The chance, out of 256, that a step starts from a mover with a free seat, or a broken constraint.
const START_AT_A_FAULT: u8 = 40;
/// What breaking a constraint takes from the score.
const BROKEN_CONSTRAINT: i64 = 16 * PAIR_SCORE;

/// The walks are compared after each batch of this many steps.
const BATCH: u64 = 1 << 20;
/// Past its step budget, the search goes on while each batch places at least this many more.
const GAIN_TO_GO_ON: usize = 16;

/// How many steps a walk takes.
#[derive(Clone, Copy)]
pub(super) struct WalkLength {
    pub usual: u64,
    /// It goes on towards this many while the size grows quickly.
    pub most: u64,
    /// Once it meets the constraints, it ends early if this many pass with no gain.
    pub patience: u64,
}

pub(super) struct WalkOptions<'a> {
    pub constraints: &'a Constraints,
    /// It stops on meeting the constraints with this many pairs.
    pub goal: usize,
    pub length: WalkLength,
    pub seed: u64,
}

/// The better result of two walks. Envy costs four times as much in the first as in the second.
pub(super) fn walk(
    extension: &Extension<'_>,
    start: EditableMatching,
    options: &WalkOptions<'_>,
    monitor: &dyn Monitor,
) -> Result<EditableMatching> {
    let (market, WalkLength { usual, most, patience }) = (extension.market(), options.length);
    // Steps read the movers' lists, so the side with the shorter ones moves.
    let is_swapped = market.agent_count(Side::Right) > market.agent_count(Side::Left)
        && !extension.lists.original.has_binding_groups();
    let moving = if is_swapped { Side::Right } else { Side::Left };
    // Envying a whole list of average length must stay well below the worth of a pair.
    let envy_cost = PAIR_SCORE / (2 * market.pair_count() / market.agent_count(moving)).max(25) as i64;
    let begin = |start: EditableMatching, envy_cost: i64, stream: u64| {
        let mut envy = Envy::new(extension, moving, start);
        let limits = extension.lists.original.has_binding_groups().then(|| SharedLimits::new(extension, &mut envy));
        let tally = (!options.constraints.is_empty())
            .then(|| ConstraintTally::new(extension, moving, &envy, options.constraints));
        RandomWalk::new(
            Chains::new(envy, limits, FastRandom::from_rng(&mut seeded(options.seed, stream))),
            tally,
            envy_cost,
        )
    };
    let copy = start.clone();
    let (mut first, mut second) =
        crate::parallel::join(market.pair_count(), || begin(start, envy_cost, 0), || begin(copy, envy_cost / 4, 1));
    let goal = Merit { minus_broken: 0, size: options.goal };
    let (mut steps, mut allowed, mut best) = (0, usual, first.best);
    let mut last_gain = 0;
    while steps < allowed && best < goal {
        checkpoint(monitor, "searching", steps, most)?;
        let batch = BATCH.min(allowed - steps);
        steps += batch;
        crate::parallel::join(batch as usize, || first.advance(steps, goal), || second.advance(steps, goal));
        let before = std::mem::replace(&mut best, first.best.max(second.best));
        if best > before || best.minus_broken < 0 {
            last_gain = steps;
        }
        let gains_quickly = best.size >= before.size + GAIN_TO_GO_ON;
        allowed = if gains_quickly { most } else { usual.min(last_gain.saturating_add(patience)) };
    }
    Ok(if second.best > first.best { second } else { first }.into_best())
}

/// How good a matching is: first by the constraints that it breaks, and then by its size.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Merit {
    minus_broken: i64,
    size: usize,
}

struct RandomWalk<'a> {
    chains: Chains<'a>,
    tally: Option<ConstraintTally>,
    envy_cost: i64,
    mover_bonuses: Vec<u32>,
    host_bonuses: Vec<u32>,
    /// The movers that had a free seat and a list when the sweep began.
    unplaced: Vec<u32>,
    /// The steps until the bonuses are next updated. A *sweep* has as many steps as there are movers.
    left_in_sweep: usize,
    best: Merit,
    /// The movers' entries in which the best matching differs from the current one.
    differs_from_best: Bits,
}

impl<'a> RandomWalk<'a> {
    fn new(chains: Chains<'a>, tally: Option<ConstraintTally>, envy_cost: i64) -> Self {
        let mut walk = Self {
            tally,
            envy_cost,
            mover_bonuses: vec![0; chains.envy.movers.count()],
            host_bonuses: vec![0; chains.envy.hosts.count()],
            unplaced: Vec::new(),
            left_in_sweep: 0,
            best: Merit::default(),
            differs_from_best: Bits::new(chains.envy.movers.partners.len()),
            chains,
        };
        walk.best = walk.merit();
        walk
    }

    #[inline]
    fn merit(&self) -> Merit {
        Merit { minus_broken: self.tally.as_ref().map_or(0, |tally| -tally.broken_count), size: self.chains.envy.size }
    }

    /// Walks until the work since the start reaches `steps`, or the best matching reaches `goal`.
    fn advance(&mut self, steps: u64, goal: Merit) {
        while self.chains.envy.steps < steps && self.best < goal {
            if self.left_in_sweep == 0 {
                self.begin_sweep();
            }
            self.left_in_sweep -= 1;
            self.chains.envy.steps += 1;
            let mover = self.draw_mover();
            self.try_step(mover);
        }
    }

    /// Any mover, but more often one that has a free seat or breaks a constraint.
    #[inline]
    fn draw_mover(&mut self) -> usize {
        let Chains { envy, random, .. } = &mut self.chains;
        if let Some(tally) = self.tally.as_ref().filter(|tally| tally.broken_count > 0)
            && random.random::<u8>() < START_AT_A_FAULT
            && let Some(entry) = chains::any_member(&tally.broken, 0..envy.movers.partners.len(), random)
        {
            return envy.mover_of(entry);
        }
        if !self.unplaced.is_empty() && random.random::<u8>() < START_AT_A_FAULT {
            return self.unplaced[any_of(0..self.unplaced.len(), random)] as usize;
        }
        any_of(0..self.mover_bonuses.len(), random)
    }

    /// The latest of the best matchings seen.
    fn into_best(self) -> EditableMatching {
        let mut envy = self.chains.envy;
        let differing = || self.differs_from_best.members(0..envy.movers.partners.len());
        let (extra, missing): (Vec<usize>, Vec<usize>) =
            differing().partition(|&entry| envy.movers.held.contains(entry));
        extra.into_iter().chain(missing).for_each(|entry| envy.toggle(envy.mover_of(entry), entry));
        envy.into_matched()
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

    /// Applies the last step to the constraints, or takes it back. Returns how many more are now met.
    #[inline]
    fn tally_last_step(&mut self) -> i64 {
        let Some(tally) = &mut self.tally else { return 0 };
        let before = tally.broken_count;
        self.chains.toggled().for_each(|toggle| tally.toggle(toggle.entry));
        before - tally.broken_count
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
        gain += BROKEN_CONSTRAINT * self.tally_last_step();
        if gain < 0 && gain + self.chains.random.random_range(0..ALLOWANCE) < 0 {
            self.tally_last_step();
            return self.chains.undo();
        }
        let envy = &self.chains.envy;
        if self.merit() < self.best {
            self.chains.toggled().for_each(|toggle| {
                self.differs_from_best.set(toggle.entry, !self.differs_from_best.contains(toggle.entry))
            });
            return;
        }
        self.best = self.merit();
        while let Some(entry) = self.differs_from_best.first(0..envy.movers.partners.len()) {
            self.differs_from_best.set(entry, false);
        }
    }
}
