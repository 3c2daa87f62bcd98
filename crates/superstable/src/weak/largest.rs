//! The largest weakly stable matching that a bounded search finds.
//!
//! The 2/3 approximation comes first, then improvement cycles, then two random walks from that
//! matching, and improvement cycles again. No stage loses size or stability. The walks meet at fixed
//! step counts, so the result does not depend on how many threads run them.

use super::allocation::Allocation;
use super::approximation::two_thirds;
use super::bound::upper_bound_from;
use super::envy::Envy;
use super::extension::{Extension, has_irregular_orders};
use super::improvement::improve;
use super::walk::{PAIR_SCORE, Walk};
use crate::monitor::checkpoint;
use crate::random::{Random, seeded};
use crate::{Market, Matching, Monitor, Result, Side};
use rand::RngExt;

/// The walks are compared after each batch of this many steps.
const BATCH: u64 = 1 << 20;
/// Past its step budget, the search goes on while each batch places at least this many more.
const GAIN_TO_GO_ON: usize = 16;

/// How [`largest`] searches.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SearchOptions {
    /// The seed. With the effort, it fixes the result on every machine.
    pub seed: u64,
    /// Multiplies the number of steps; 1 by default, and 0 for no search.
    pub effort: u32,
}

impl Default for SearchOptions {
    fn default() -> Self {
        Self { seed: 0, effort: 1 }
    }
}

/// What [`largest`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Largest {
    /// A weakly stable matching.
    pub matching: Matching,
    /// No weakly stable matching is larger than this. It need not be attainable.
    pub upper_bound: usize,
}

/// Searches for a weakly stable matching that places as many as possible.
///
/// With lists and ties, the result is at least 2/3 as large as the largest, whatever the effort.
/// If left capacities are also at most 1, no weakly stable matching is better for some left agent and
/// worse for none, unless the market is so large that the steps run out first.
///
/// Unlike a lottery, the search is not strategy-proof: an agent can gain by listing fewer partners.
///
/// ```
/// use superstable::weak::{SearchOptions, largest};
/// use superstable::{Market, Unmonitored};
///
/// let market = Market::builder()
///     .left("Ana", [["Optics", "Robotics"]])
///     .left("Ben", [["Optics"]])
///     .right("Optics", [["Ana"], ["Ben"]])
///     .right("Robotics", [["Ana"]])
///     .build()?;
/// let found = largest(&market, &SearchOptions::default(), &Unmonitored)?;
/// assert_eq!((found.matching.len(), found.upper_bound), (2, 2));
/// # Ok::<(), superstable::Error>(())
/// ```
///
/// # Errors
/// If the monitor cancels.
pub fn largest(market: &Market, options: &SearchOptions, monitor: &dyn Monitor) -> Result<Largest> {
    let mut allocation = two_thirds(market, monitor)?;
    let goal = upper_bound_from(market, allocation.clone(), monitor)?;
    let budget = Budget::new(market, options.effort);
    let mut search = Search { budget, goal, random: seeded(options.seed, 0), monitor };
    for stage in 0..budget.stages {
        let extension = Extension::around(market, &allocation, &mut search.random);
        let mut current = extension.import(&allocation);
        if stage == 0 {
            current = improve(&extension, current, budget.improving, monitor)?;
        }
        if current.size < goal && budget.walking > 0 {
            current = search.walk(&extension, current, stage)?;
            if current.size == goal || stage + 1 == budget.stages {
                current = improve(&extension, current, budget.improving, monitor)?;
            }
        }
        allocation = extension.export(current);
        if allocation.size == goal {
            break;
        }
    }
    Ok(Largest { matching: allocation.matching(market), upper_bound: goal })
}

/// The work allowed, in steps: entries read or changed.
#[derive(Clone, Copy)]
struct Budget {
    /// How many extensions of the preferences are tried.
    stages: u64,
    /// For each walk, in each stage.
    walking: u64,
    /// The same while every batch gains enough. It is larger only for a huge market.
    extended_walking: u64,
    /// For each run of improvement cycles.
    improving: u64,
}

impl Budget {
    /// A walk's steps grow with the square of a tiny market, and level off at a second or two of work.
    /// In a large market each step misses the cache and gains less, so there are fewer.
    fn new(market: &Market, effort: u32) -> Self {
        let (pairs, effort) = (market.pair_count() as u64, u64::from(effort));
        let most = (80_000_000 * 250_000 / pairs.max(1)).clamp(30_000_000, 80_000_000);
        let steps = (pairs * (200 * pairs).min(8000)).min(most);
        // Laying out an extension costs about as much as 100 steps a pair.
        let shares = if has_irregular_orders(market) { (steps / (200 * pairs + 1)).clamp(1, 32) } else { 1 };
        let improving = (50_000_000 + 2 * pairs).saturating_mul(effort.max(1));
        // Effort buys more extensions where there are several, and otherwise longer walks.
        let (stages, length) = if shares > 1 && effort > 0 { (shares * effort, 1) } else { (1, effort) };
        let share = |steps: u64| (steps / shares).saturating_mul(length);
        Self { stages, walking: share(steps), extended_walking: share(steps.max(8 * pairs)), improving }
    }
}

struct Search<'a> {
    budget: Budget,
    goal: usize,
    random: Random,
    monitor: &'a dyn Monitor,
}

impl Search<'_> {
    /// The better result of two walks, one of which minds envy four times as much as the other.
    fn walk(&mut self, extension: &Extension<'_>, start: Allocation, stage: u64) -> Result<Allocation> {
        let (market, Budget { stages, walking, extended_walking, .. }) = (extension.market(), self.budget);
        // Steps read the movers' lists, so the side with the shorter ones moves.
        let moving =
            if market.agent_count(Side::Right) > market.agent_count(Side::Left) { Side::Right } else { Side::Left };
        // Envying a whole list of average length must stay well below the worth of a pair.
        let envy_cost = PAIR_SCORE / (2 * market.pair_count() / market.agent_count(moving)).max(25) as i64;
        let seed = self.random.random();
        let begin = |envy_cost: i64, stream: u64| {
            Walk::new(Envy::new(extension, moving, start.clone()), envy_cost, seeded(seed, stream))
        };
        let (mut first, mut second) =
            crate::parallel::join(market.pair_count(), || begin(envy_cost, 0), || begin(envy_cost / 4, 1));
        let (mut steps, mut allowed, mut best, goal) = (0, walking, start.size, self.goal);
        while steps < allowed && best < goal {
            checkpoint(self.monitor, "searching", stage * extended_walking + steps, stages * extended_walking)?;
            let batch = BATCH.min(allowed - steps);
            steps += batch;
            crate::parallel::join(batch as usize, || first.advance(steps, goal), || second.advance(steps, goal));
            let before = std::mem::replace(&mut best, first.best_size.max(second.best_size));
            allowed = if best >= before + GAIN_TO_GO_ON { extended_walking } else { walking };
        }
        Ok(if second.best_size > first.best_size { second } else { first }.into_best())
    }
}
