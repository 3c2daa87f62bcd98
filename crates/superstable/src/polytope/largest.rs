//! The largest weakly stable matching, by integer programming.
//!
//! The integer programme asks for a matching larger than the one already known. If it has no
//! solution, that matching is the largest.

use std::time::{Duration, Instant};

use super::solver;
use super::weak_model::model_for_sizes;
use crate::limits::{MAX_SOLVED_ROWS, MAX_TIMED_ROWS};
use crate::weak::Largest;
use crate::{Error, Market, Monitor, Result, Stability};

/// Added to the solver's bound before it is rounded down, in case floating point left it just too low.
const BOUND_SLACK: f64 = 1e-3;

/// Improves on the result of [`weak::largest`](crate::weak::largest) until it is proved the largest,
/// or the time is up. The size equals the upper bound returned if, and only if, it is proved. A `start`
/// that is already proved comes back at once.
///
/// ```
/// use superstable::{Unmonitored, generate, polytope, weak};
///
/// let market = generate::irving_leather(4)?;
/// let start = weak::largest(&market, &Default::default(), &Unmonitored)?;
/// let found = polytope::largest(&market, start, None, &Unmonitored)?;
/// assert_eq!(found.matching.len(), found.upper_bound);
/// # Ok::<(), superstable::Error>(())
/// ```
///
/// # Errors
/// If `start` is not weakly stable in this market; if it is unproved and a shared limit can bind; [`Error::Limit`] past
/// [`MAX_SOLVED_ROWS`], or with a time limit [`MAX_TIMED_ROWS`]; or if the monitor cancels.
pub fn largest(
    market: &Market,
    start: Largest,
    time_limit: Option<Duration>,
    monitor: &dyn Monitor,
) -> Result<Largest> {
    let deadline = time_limit.and_then(|limit| Instant::now().checked_add(limit));
    if !market.check(&start.matching)?.holds(Stability::Weak) {
        return Err(Error::invalid("the starting matching", "is not weakly stable in this market"));
    }
    if start.matching.len() >= start.upper_bound {
        return Ok(start);
    }
    let system = model_for_sizes(market, start.matching.len() + 1..=start.upper_bound)?;
    solver::check_size(&system, Stability::Weak, if deadline.is_some() { MAX_TIMED_ROWS } else { MAX_SOLVED_ROWS })?;
    let progress = solver::maximise(&system, deadline, monitor)?;
    let mut best = start;
    if let Some(larger) = progress.matching(&system, market, Stability::Weak)? {
        best.matching = larger;
    }
    if progress.is_final {
        best.upper_bound = best.matching.len();
    } else if let Some(bound) = progress.bound {
        best.upper_bound = best.upper_bound.min((bound + BOUND_SLACK) as usize).max(best.matching.len());
    }
    Ok(best)
}
