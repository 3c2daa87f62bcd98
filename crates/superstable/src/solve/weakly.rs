//! The weakly stable branch of `solve`: break the ties, then choose among what is stable.

use std::time::Instant;

use super::{Found, Objective, SolveOptions, TieBreak, choose, constrained};
use crate::weak::{self, Largest, SearchOptions, TieBreaking};
use crate::{Constraints, Error, Market, Matching, Monitor, Pair, Result, RotationPoset, Side, Weights, polytope};

pub(super) fn solve(market: &Market, options: &SolveOptions, monitor: &dyn Monitor) -> Result<Option<Found>> {
    let is_plain = options.optimal == Objective::Left && options.constraints.is_empty();
    let (tie_breaking, upper_bound) = match options.tie_break {
        TieBreak::Listed => (TieBreaking::listed(market), None),
        TieBreak::Lottery => (TieBreaking::lottery(market, options.seed), None),
        TieBreak::MultipleLottery => (TieBreaking::multiple_lottery(market, options.seed), None),
        TieBreak::MaxSize => {
            let Largest { matching, upper_bound } = largest(market, options, monitor)?;
            if is_plain && !options.exact {
                return Ok(Some(Found { matching, upper_bound: Some(upper_bound), is_optimal: false }));
            }
            (TieBreaking::favouring(market, &matching)?, Some(upper_bound))
        }
    };
    let matching = if is_plain {
        Some(tie_breaking.left_optimal(market))
    } else {
        choose_after(market, &tie_breaking, options, monitor)?
    };
    match matching {
        Some(matching) => Ok(Some(Found {
            matching,
            upper_bound: upper_bound.or_else(|| Some(weak::upper_bound(market))),
            is_optimal: false,
        })),
        None if market.is_strict() => Ok(None),
        None => Err(Error::unsupported(
            "weak stability with these forced or forbidden pairs",
            "no stable matching of this tie-breaking meets them, and whether another does is NP-complete; \
             try another seed or tie-break, or drop a constraint",
        )),
    }
}

fn largest(market: &Market, options: &SolveOptions, monitor: &dyn Monitor) -> Result<Largest> {
    // WebAssembly has no clock, so it is read only for a time limit.
    let timer = options.time_limit.map(|limit| (limit, Instant::now()));
    let found = weak::largest(market, &SearchOptions { seed: options.seed, effort: options.effort }, monitor)?;
    if !options.exact {
        return Ok(found);
    }
    polytope::largest(market, found, timer.map(|(limit, began)| limit.saturating_sub(began.elapsed())), monitor)
}

/// The best stable matching of the strict market, judged by the true ranks.
fn choose_after(
    market: &Market,
    tie_breaking: &TieBreaking,
    options: &SolveOptions,
    monitor: &dyn Monitor,
) -> Result<Option<Matching>> {
    let order = tie_breaking.order();
    let mut strict = market.reordered(order);
    let to_strict = |pairs: &[Pair]| pairs.iter().filter_map(|pair| strict.pair(pair.left(), pair.right())).collect();
    let constraints =
        Constraints { force: to_strict(&options.constraints.force), forbid: to_strict(&options.constraints.forbid) };
    let Some(poset) = RotationPoset::new(&strict).and_then(|poset| constrained(poset, &constraints)) else {
        return Ok(None);
    };
    for side in Side::BOTH {
        strict.lists_mut(side).ranks =
            order[side].iter().map(|&entry| market.lists(side).ranks[entry as usize]).collect();
    }
    let weights = options.weights.as_ref().map(|weights| Weights {
        scaled: order[Side::Left].iter().map(|&entry| weights.scaled[entry as usize]).collect(),
        denominator: weights.denominator.clone(),
    });
    let chosen = choose(&strict, &poset, options.optimal, weights.as_ref(), monitor)?;
    Ok(Some(Matching::from_valid(
        chosen.pairs().iter().map(|&pair| Pair { entry: order[Side::Left][pair.index()], ..pair }).collect(),
    )))
}
