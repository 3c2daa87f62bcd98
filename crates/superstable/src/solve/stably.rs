//! The strongest kind of stability that exists, or the kind that was asked for.

use super::{Allocation, Found, Method, SolveOptions, TieBreak, objective_value, strongly, super_stable, weakly};
use crate::{Error, Market, Matching, Monitor, Result, Stability, strong};

/// Takes no notice of minimums. `None` if there is no matching of the kind required.
pub(super) fn allocate(market: &Market, options: &SolveOptions, monitor: &dyn Monitor) -> Result<Option<Allocation>> {
    market.check_group_orders()?;
    let (mut ruled_out, mut is_strong_undecided) = (Vec::new(), false);
    let wanted = [Stability::Super, Stability::Strong, Stability::Weak];
    for kind in wanted.into_iter().filter(|&kind| options.stability.is_none_or(|required| required == kind)) {
        let exact = |matching: Matching| Found { matching, upper_bound: None, is_optimal: true };
        let found = match kind {
            Stability::Super => super_stable(market, options, monitor)?.map(exact),
            // Without ties the three kinds are one, and super-stability has settled it.
            _ if options.stability.is_none() && market.is_strict() => None,
            Stability::Strong if options.stability.is_none() && !strong::is_decidable(market) => {
                is_strong_undecided = true;
                continue;
            }
            Stability::Strong => strongly::solve(market, options, monitor)?.map(exact),
            Stability::Weak => weakly::solve(market, options, monitor)?,
        };
        let Some(Found { matching, upper_bound, is_optimal }) = found else {
            ruled_out.push(kind);
            continue;
        };
        let holds = market
            .check(&matching)?
            .stability()
            .filter(|&holds| holds >= kind && options.constraints.allow(&matching))
            .ok_or_else(|| Error::unverified(format!("the result is not {} stable as asked", kind.as_str())))?;
        let method = match (kind, options.tie_break) {
            (Stability::Weak, TieBreak::MaxSize) => Method::Search,
            (Stability::Weak, _) => Method::Lottery,
            _ => Method::Lattice,
        };
        return Ok(Some(Allocation {
            stability: Some(options.stability.unwrap_or(holds)),
            ruled_out,
            is_strong_undecided: is_strong_undecided && holds == Stability::Weak,
            blocking_pairs: Some(0),
            upper_bound,
            is_objective_proved: is_optimal,
            objective: objective_value(market, &matching, options),
            ..Allocation::new(matching, method)
        }));
    }
    Ok(None)
}
