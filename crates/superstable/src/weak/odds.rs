//! Each pair's and each agent's chance under a lottery, by drawing many.
//!
//! Draw `i` has random stream `i`, and counts only add up, so threads cannot change the result.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU32, AtomicU64};

use rayon::prelude::*;

use super::TieBreaking;
use crate::monitor::checkpoint;
use crate::random::seeded;
use crate::{Agent, Error, Market, Monitor, Pair, Result, Side};

/// Draws run side by side only while they cover at most this many pairs, since each copies the lists.
const PAIRS_IN_FLIGHT: usize = 64_000_000;

/// How a lottery is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Lottery {
    /// As [`TieBreaking::lottery`].
    #[default]
    Single,
    /// As [`TieBreaking::multiple_lottery`].
    Multiple,
}

/// What [`odds`] draws.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OddsOptions {
    /// How many lotteries; 1,000 by default. Four times as many halve the error.
    pub draws: u32,
    /// The seed. The first draw is the lottery of that seed.
    pub seed: u64,
    /// The kind of lottery.
    pub lottery: Lottery,
}

impl Default for OddsOptions {
    fn default() -> Self {
        Self { draws: 1000, seed: 0, lottery: Lottery::Single }
    }
}

/// An estimated probability.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Chance {
    /// The share of the draws in which it happened.
    pub probability: f64,
    /// The standard error of that share. It is 0 for what happened always or never, though the truth
    /// may then be off by about 3 divided by the number of draws.
    pub standard_error: f64,
}

/// A pair with its chance of being matched.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct PairChance {
    /// The pair.
    pub pair: Pair,
    /// Its chance.
    pub chance: Chance,
}

/// What happened over many lotteries. As in a [`Matching`](crate::Matching), its pairs and sizes leave
/// out those that were [fixed](Market::with_fixed). See [`odds`] for an example.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Odds {
    draws: u32,
    pairs: Vec<(Pair, u32)>,
    placed: [Vec<u32>; 2],
    smallest: usize,
    largest: usize,
}

impl Odds {
    /// How many lotteries were drawn.
    pub fn draws(&self) -> u32 {
        self.draws
    }

    /// The pairs that were matched in some draw, in order.
    pub fn pairs(&self) -> impl ExactSizeIterator<Item = PairChance> + Clone {
        self.pairs.iter().map(|&(pair, count)| PairChance { pair, chance: self.chance(count) })
    }

    /// The agent's chance of at least one partner, which is 1 if it has a fixed pair.
    pub fn placed(&self, agent: Agent) -> Chance {
        self.chance(self.placed[agent.side()][agent.index()])
    }

    /// The mean number of pairs in a draw.
    pub fn mean_size(&self) -> f64 {
        self.pairs.iter().map(|&(_, count)| u64::from(count)).sum::<u64>() as f64 / f64::from(self.draws)
    }

    /// The fewest and the most pairs in a draw.
    pub fn sizes(&self) -> std::ops::RangeInclusive<usize> {
        self.smallest..=self.largest
    }

    fn chance(&self, count: u32) -> Chance {
        let probability = f64::from(count) / f64::from(self.draws);
        Chance { probability, standard_error: (probability * (1.0 - probability) / f64::from(self.draws)).sqrt() }
    }
}

/// Draws many lotteries, in parallel, and counts what their left-optimal matchings hold.
///
/// ```
/// use superstable::weak::{OddsOptions, odds};
/// use superstable::{Market, Unmonitored};
///
/// let market = Market::builder()
///     .left("Ana", [["Optics"]])
///     .left("Ben", [["Optics"]])
///     .right("Optics", [["Ana", "Ben"]])
///     .build()?;
/// let odds = odds(&market, &OddsOptions::default(), &Unmonitored)?;
/// assert!(odds.pairs().all(|odds| (odds.chance.probability - 0.5).abs() < 0.06));
/// # Ok::<(), superstable::Error>(())
/// ```
///
/// # Errors
/// If there are no draws, [stability is not defined](Market::check_group_orders), or the monitor cancels.
pub fn odds(market: &Market, options: &OddsOptions, monitor: &dyn Monitor) -> Result<Odds> {
    if options.draws == 0 {
        return Err(Error::invalid("the number of draws", "is 0, and must be at least 1"));
    }
    market.check_group_orders()?;
    let counters = |count: usize| (0..count).map(|_| AtomicU32::new(0)).collect::<Vec<_>>();
    let (matched, placed) = (counters(market.pair_count()), Side::BOTH.map(|side| counters(market.agent_count(side))));
    let (smallest, largest, started) = (AtomicU32::new(u32::MAX), AtomicU32::new(0), AtomicU64::new(0));
    let draw_until_done = |_| loop {
        let draw = started.fetch_add(1, Relaxed);
        if draw >= options.draws.into() {
            return Ok(());
        }
        checkpoint(monitor, "drawing lotteries", draw, options.draws.into())?;
        let random = &mut seeded(options.seed, draw);
        let tie_breaking = match options.lottery {
            Lottery::Single => TieBreaking::draw_single(market, random),
            Lottery::Multiple => TieBreaking::draw_multiple(market, random),
        };
        let matching = tie_breaking.left_optimal(market);
        smallest.fetch_min(matching.len() as u32, Relaxed);
        largest.fetch_max(matching.len() as u32, Relaxed);
        matching.pairs().iter().for_each(|pair| _ = matched[pair.index()].fetch_add(1, Relaxed));
        for side in Side::BOTH {
            for (counter, _) in placed[side].iter().zip(matching.loads(market, side)).filter(|&(_, load)| load > 0) {
                counter.fetch_add(1, Relaxed);
            }
        }
    };
    let workers = (PAIRS_IN_FLIGHT / market.pair_count().max(1)).clamp(1, rayon::current_num_threads());
    (0..workers).into_par_iter().try_for_each(draw_until_done)?;
    for agent in market.fixed().iter().flat_map(|pair| [pair.left, pair.right]) {
        placed[agent.side()][agent.index()].store(options.draws, Relaxed);
    }
    let counts = matched.into_iter().map(AtomicU32::into_inner);
    Ok(Odds {
        draws: options.draws,
        pairs: market.pairs().zip(counts).filter(|&(_, count)| count > 0).collect(),
        placed: placed.map(|counters| counters.into_iter().map(AtomicU32::into_inner).collect()),
        smallest: smallest.into_inner() as usize,
        largest: largest.into_inner() as usize,
    })
}
