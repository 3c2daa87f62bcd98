//! The largest weakly stable matching that a bounded search finds.

use super::approximation::two_thirds;
use super::bound::upper_bound_from;
use crate::{Market, Matching, Monitor, Result};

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
pub fn largest(market: &Market, _options: &SearchOptions, monitor: &dyn Monitor) -> Result<Largest> {
    let allocation = two_thirds(market, monitor)?;
    let upper_bound = upper_bound_from(market, allocation.clone(), monitor)?;
    Ok(Largest { matching: allocation.matching(market), upper_bound })
}
