//! The heaviest super-stable or strongly stable matching, by linear programming.
//!
//! Pairs that no solution holds are dropped first. Super-stability then takes the rotations form,
//! which the simplex method solves fastest. Strong stability takes the compact form, on the pairs
//! that each of their agents ranks between its partners in the two optimal matchings.
//! Forcing or forbidding a pair picks a face of the polytope, which is integral too.
//!
//! The solver works in floating point, so it only sees whole weights of at most nine digits. Longer
//! ones are rounded down. A second solve then rounds up the weights of all pairs that the result lacks.
//! If the result is optimal even so, it is optimal under the true weights; otherwise it is refused.

use num_integer::Integer;

use super::forms::{check_is_polytope, has_seats};
use super::inequalities::stable_system;
use super::rotations::order_system;
use super::{Form, System, solver};
use crate::limits::MAX_SOLVED_ROWS;
use crate::{
    BigRational, Constraints, Error, Market, Matching, Monitor, Pair, Result, RotationPoset, Side, Solution, Stability,
    Weights, strong,
};

/// Up to this size, the solver can tell a whole weight from the next.
const LARGEST_COST: i128 = 1_000_000_000;

/// The super-stable or strongly stable matching of the greatest weight that meets the constraints,
/// or `None` if there is none. Without weights the objective is the size, which all share.
///
/// The result is checked to be integral and stable, and a super-stable one to be as heavy as that of
/// [`RotationPoset::max_weight`], which is the faster way to find it.
///
/// ```
/// use superstable::{Constraints, Stability, Unmonitored, Weights, generate, polytope};
///
/// let market = generate::irving_leather(4)?;
/// let weights = Weights::from_fn(&market, |pair| i64::from(pair.index() % 4 == 1));
/// # #[cfg(feature = "solver")] {
/// let best = polytope::solve(&market, Stability::Strong, Some(&weights), &Constraints::default(), &Unmonitored)?;
/// assert_eq!(best.unwrap().objective.unwrap().to_string(), "4");
/// # }
/// # Ok::<(), superstable::Error>(())
/// ```
///
/// # Errors
/// [`Error::Unsupported`] if [`System::new`] has no polytope for this market, or if the answer turns
/// on the weights' tenth digit; [`Error::Limit`] past [`MAX_SOLVED_ROWS`];
/// or if the monitor cancels.
pub fn solve(
    market: &Market,
    stability: Stability,
    weights: Option<&Weights>,
    constraints: &Constraints,
    monitor: &dyn Monitor,
) -> Result<Option<Solution>> {
    Ok(max_weight(market, stability, weights, constraints, monitor)?.map(|matching| {
        let size = BigRational::from_integer(matching.len().into());
        let objective = Some(weights.map_or(size, |weights| weights.total(&matching)));
        Solution {
            matching,
            stability,
            ruled_out: Vec::new(),
            is_strong_undecided: false,
            objective,
            upper_bound: None,
        }
    }))
}

fn max_weight(
    market: &Market,
    stability: Stability,
    weights: Option<&Weights>,
    constraints: &Constraints,
    monitor: &dyn Monitor,
) -> Result<Option<Matching>> {
    check_is_polytope(stability)?;
    Form::choose(market, stability, None)?;
    weights.map(|weights| weights.check_fits(market)).transpose()?;
    market.check_owns(constraints.force.iter().chain(&constraints.forbid).copied())?;
    if stability == Stability::Strong {
        let Some(system) = strong_system(market, constraints, monitor)? else { return Ok(None) };
        return solve_rounded(system, market, stability, weights, monitor);
    }
    let Some(poset) = RotationPoset::new(market).and_then(|poset| poset.restrict(constraints)) else { return Ok(None) };
    let disagreement = || Error::unverified("the linear programme and the minimum cut disagree");
    let found = solve_rounded(order_system(Some(&poset))?, market, stability, weights, monitor)?;
    let found = found.ok_or_else(disagreement)?;
    if let Some(weights) = weights
        && weights.total(&found) != weights.total(&poset.max_weight(weights, monitor)?)
    {
        return Err(disagreement());
    }
    Ok(Some(found))
}

/// The compact form, on the pairs that the two optimal matchings and the constraints leave possible.
/// `None` if that alone shows that no matching meets the constraints.
fn strong_system(market: &Market, constraints: &Constraints, monitor: &dyn Monitor) -> Result<Option<System>> {
    let Some(left_optimal) = strong::optimal(market, Side::Left, monitor)? else { return Ok(None) };
    let Some(right_optimal) = strong::optimal(market, Side::Right, monitor)? else { return Ok(None) };
    let optimal = [left_optimal, right_optimal];
    let mut kept: Vec<bool> = market.pairs().map(|pair| has_seats(market, pair)).collect();
    for side in Side::BOTH {
        let [best, worst] = [side, side.other()].map(|favoured| {
            let mut ranks = vec![0; market.agent_count(side)];
            optimal[favoured]
                .pairs()
                .iter()
                .for_each(|&pair| ranks[pair.agent(side).index()] = market.rank(side, pair));
            ranks
        });
        for pair in market.pairs() {
            let agent = pair.agent(side).index();
            kept[pair.index()] &= (best[agent]..=worst[agent]).contains(&market.rank(side, pair));
        }
    }
    constraints.forbid.iter().for_each(|pair| kept[pair.index()] = false);
    for &forced in &constraints.force {
        if !kept[forced.index()] {
            return Ok(None);
        }
        // Its agents are matched in every solution, so dropping their other pairs forces it.
        let rivals = Side::BOTH.into_iter().flat_map(|side| market.choices(forced.agent(side)));
        rivals.for_each(|pair| kept[pair.index()] = pair == forced);
    }
    stable_system(market, Stability::Strong, Form::Compact, &kept, Some(&optimal[Side::Left])).map(Some)
}

/// Solves the system, with the weights scaled and rounded for the solver.
fn solve_rounded(
    mut system: System,
    market: &Market,
    stability: Stability,
    weights: Option<&Weights>,
    monitor: &dyn Monitor,
) -> Result<Option<Matching>> {
    solver::check_size(&system, stability, MAX_SOLVED_ROWS)?;
    let weight = |pair: Pair| weights.map_or(0, |weights| weights.scaled[pair.index()]);
    let used = system.variables().iter().filter_map(|variable| variable.pair()).map(weight);
    let (divisor, largest) =
        used.fold((0, 0), |(divisor, largest), weight| (weight.gcd(&divisor), weight.abs().max(largest)));
    // Dividing by a common factor loses nothing, and may be enough.
    let is_exact = largest <= divisor.saturating_mul(LARGEST_COST);
    let unit = if is_exact { divisor.max(1) } else { largest / LARGEST_COST + 1 };
    let round_down = |pair: Pair| weight(pair).div_euclid(unit);
    let mut optimum = |cost: &dyn Fn(Pair) -> i128| {
        system.set_objective(|pair| cost(pair) as f64);
        solver::maximise(&system, None, monitor)?.matching(&system, market, stability)
    };
    let Some(found) = optimum(&round_down)? else { return Ok(None) };
    if is_exact {
        return Ok(Some(found));
    }
    let rounded_against_found =
        |pair: Pair| round_down(pair) + i128::from(!found.contains(pair) && weight(pair) % unit != 0);
    let total = |matching: &Matching| matching.pairs().iter().map(|&pair| rounded_against_found(pair)).sum::<i128>();
    if optimum(&rounded_against_found)?.is_some_and(|rival| total(&rival) <= total(&found)) {
        return Ok(Some(found));
    }
    Err(Error::unsupported(
        "a linear programme whose optimum turns on the weights' tenth digit",
        "round the weights to nine digits; for super-stability, `solve` with `optimal=max-weight` is exact",
    ))
}
