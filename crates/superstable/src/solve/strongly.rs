//! The strongly stable branch of `solve`: an optimal matching if it will do, or else the polytope.

use super::{Objective, SolveOptions};
use crate::{Error, Market, Matching, Monitor, Result, Side, Stability, Weights, polytope, strong};

pub(super) fn solve(market: &Market, options: &SolveOptions, monitor: &dyn Monitor) -> Result<Option<Matching>> {
    let side = if options.optimal == Objective::Right { Side::Right } else { Side::Left };
    let Some(extreme) = strong::optimal(market, side, monitor)? else { return Ok(None) };
    if matches!(options.optimal, Objective::Left | Objective::Right) && options.constraints.allow(&extreme) {
        return Ok(Some(extreme));
    }
    if Side::BOTH.iter().any(|&side| market.has_capacities(side)) {
        return Err(refusal(options, " and capacities above 1"));
    }
    let weights = match (options.optimal, &options.weights) {
        // Giving each agent of a side the better of its partners in two matchings keeps to the
        // constraints, so the least sum of that side's ranks is best for every one of them.
        (Objective::Left | Objective::Right, _) => Weights::from_fn(market, |pair| -i64::from(market.rank(side, pair))),
        (Objective::Egalitarian, _) => Weights::rank_sums(market).negated(),
        (Objective::MaxWeight, Some(weights)) => weights.clone(),
        (Objective::MinWeight, Some(weights)) => weights.negated(),
        _ => return Err(refusal(options, "")),
    };
    let best = polytope::solve(market, Stability::Strong, Some(&weights), &options.constraints, monitor)?;
    Ok(best.map(|solution| solution.matching))
}

fn refusal(options: &SolveOptions, circumstance: &str) -> Error {
    let request = match options.optimal {
        Objective::Left | Objective::Right => "forced or forbidden pairs".to_owned(),
        objective => format!("the objective {}", objective.as_str()),
    };
    Error::unsupported(
        format!("strong stability with {request}{circumstance}"),
        "drop that, or ask for super or weak stability",
    )
}
