//! The weakly stable branch of `solve`: search, or else break the ties and choose among what is stable.

use std::time::Instant;

use super::{Found, Objective, SolveOptions, TieBreak, choose, constrained};
use crate::weak::{self, Largest, Request, Search, TieBreaking};
use crate::{Constraints, Error, Market, Matching, Monitor, Pair, Result, RotationPoset, Side, Weights, polytope};

pub(super) fn solve(market: &Market, options: &SolveOptions, monitor: &dyn Monitor) -> Result<Option<Found>> {
    market.check_group_orders()?;
    let is_strict = market.is_strict();
    let tie_breaking = match options.tie_break {
        TieBreak::MaxSize if !is_strict => return search(market, options, monitor),
        TieBreak::MaxSize | TieBreak::Listed => TieBreaking::listed(market),
        TieBreak::Lottery => TieBreaking::lottery(market, options.seed),
        TieBreak::MultipleLottery => TieBreaking::multiple_lottery(market, options.seed),
    };
    let matching = if wants_left_optimal(options) {
        Some(tie_breaking.left_optimal(market))
    } else {
        choose_after(market, &tie_breaking, options, monitor)?
    };
    match matching {
        Some(matching) => {
            let upper_bound =
                if is_strict { matching.len() } else { weak::upper_bound_above(market, &matching, monitor)? };
            Ok(Some(Found { matching, upper_bound: Some(upper_bound), is_optimal: is_strict }))
        }
        None if is_strict => Ok(None),
        None => Err(Error::unsupported(
            "this tie-breaking with these forced or forbidden pairs",
            "none of its stable matchings meets them; `tie_break=max-size` looks for a tie-breaking that does",
        )),
    }
}

/// Whether deferred acceptance alone answers the request.
fn wants_left_optimal(options: &SolveOptions) -> bool {
    options.optimal == Objective::Left && options.constraints.is_empty()
}

fn search(market: &Market, options: &SolveOptions, monitor: &dyn Monitor) -> Result<Option<Found>> {
    // WebAssembly has no clock, so it is read only for a time limit.
    let timer = options.time_limit.map(|limit| (limit, Instant::now()));
    let time_left = || timer.map(|(limit, began)| limit.saturating_sub(began.elapsed()));
    let SolveOptions { optimal: objective, ref weights, ref constraints, seed, effort, .. } = *options;
    let request = Request { market, objective, weights: weights.as_ref(), constraints, seed, effort };
    let mut search =
        if options.is_trial { Search::approximate(request, monitor)? } else { Search::run(request, monitor)? };
    if options.exact {
        let size = search.best.matching.len();
        if market.has_binding_groups() || !constraints.is_empty() {
            search.prove_size(|| time_left().is_some_and(|left| left.is_zero()))?;
        } else {
            let start = Largest { matching: search.best.matching.clone(), upper_bound: search.best.upper_bound };
            let Largest { matching, upper_bound } = polytope::largest(market, start, time_left(), monitor)?;
            search.best.offer(matching);
            search.best.upper_bound = upper_bound;
        }
        if search.best.matching.len() != size {
            search.follow_objective()?;
        }
    }
    let mut best = search.into_best();
    // This takes about linear time, so it also serves a market that is too large for the search's flows.
    if !wants_left_optimal(options) && !best.is_settled() && !market.has_binding_groups() {
        let tie_breaking = TieBreaking::favouring(market, &best.matching)?;
        if let Some(chosen) = choose_after(market, &tie_breaking, options, monitor)? {
            best.offer(chosen);
        }
    }
    match (best.meets_constraints, best.is_settled()) {
        (true, is_optimal) => {
            Ok(Some(Found { matching: best.matching, upper_bound: Some(best.upper_bound), is_optimal }))
        }
        (false, true) => Ok(None),
        (false, false) => Err(Error::unsupported(
            "weak stability with these forced or forbidden pairs",
            "the search found no weakly stable matching that meets them, and could not rule one out, which is \
             NP-complete; raise `effort`, drop a constraint, or use `stability=none`",
        )),
    }
}

/// The best stable matching of the strict market, judged by the true ranks.
fn choose_after(
    market: &Market,
    tie_breaking: &TieBreaking,
    options: &SolveOptions,
    monitor: &dyn Monitor,
) -> Result<Option<Matching>> {
    let (mut strict, order) = tie_breaking.strict_market(market)?;
    if strict.has_binding_groups() && !strict.is_strict() {
        return Err(Error::unsupported(
            "a tie-breaking with an objective or constraints, where a left agent can hold several seats of one group,",
            "use `tie_break=max-size`, which takes them all",
        ));
    }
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
