//! The largest weakly stable matching that a bounded search finds.

use super::search::{Request, Search};
use crate::{Constraints, Market, Matching, Monitor, Objective, Result};

/// How [`largest`] searches. See there for an example.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SearchOptions {
    /// The seed. With the effort, it fixes the result on every machine.
    pub seed: u64,
    /// Multiplies the number of steps; 1 by default, and 0 for little more than the approximation.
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

/// Searches for a weakly stable matching that places as many as possible, and then for the least sum of
/// left ranks at that size. [`Market::solve`] takes other objectives, and forced and forbidden pairs.
///
/// With lists and ties, the result is at least 2/3 as large as the largest, whatever the effort.
/// If left capacities are also at most 1 and no shared limit can bind, no weakly stable matching is better
/// for some left agent and worse for none, unless the market is so large that the steps run out first.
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
/// If [stability is not defined](Market::check_group_orders), or the monitor cancels.
pub fn largest(market: &Market, options: &SearchOptions, monitor: &dyn Monitor) -> Result<Largest> {
    let SearchOptions { seed, effort } = *options;
    let constraints = &Constraints::default();
    let request = Request { market, objective: Objective::Left, weights: None, constraints, seed, effort };
    let best = Search::run(request, monitor)?.into_best();
    Ok(Largest { matching: best.matching, upper_bound: best.upper_bound })
}
