//! An objective as a small whole cost for each pair, which is the form that annealing can follow.
//!
//! A sum is only rescaled and rounded. The others get a cost that grows steeply at the end of the ranks
//! that they care about. Results are always judged by the objective itself.

use crate::{Market, Matching, Objective, Pair, Side, Weights};

/// No pair costs more than this many typical differences.
const MOST_UNITS: f64 = 12.0;
/// How many entries either side of a matched pair are read to find the typical difference.
const NEAR: usize = 64;

/// A cost of 0 or more for each pair, scaled so that neighbouring choices of a left agent differ by about `unit`.
/// It uses only floating-point operations that give the same result on every machine.
pub(in crate::weak) fn guiding_costs(
    market: &Market,
    objective: Objective,
    weights: Option<&Weights>,
    current: &Matching,
    unit: i32,
) -> Vec<i32> {
    let worst = f64::from(current.regret(market).max(1));
    let rank = |side: Side, pair: Pair| f64::from(market.rank(side, pair));
    let weight = |pair: Pair| weights.map_or(0.0, |weights| weights.scaled[pair.index()] as f64);
    let square = |value: f64| value * value;
    let cost = |pair: Pair| {
        let on_both_sides = |cost: &dyn Fn(f64) -> f64| cost(rank(Side::Left, pair)) + cost(rank(Side::Right, pair));
        match objective {
            Objective::Left => rank(Side::Left, pair),
            Objective::Right => rank(Side::Right, pair),
            Objective::Egalitarian => on_both_sides(&|rank| rank),
            Objective::RankMaximal => on_both_sides(&|rank| -1.0 / (rank * rank * rank)),
            Objective::MinRegret | Objective::Generous => on_both_sides(&|rank| square(square(square(rank / worst)))),
            Objective::MaxWeight => -weight(pair),
            Objective::MinWeight => weight(pair),
        }
    };
    let costs: Vec<f64> = market.pairs().map(cost).collect();
    // The typical difference is the least between a matched pair and another near it in its left list.
    let difference = |&held: &Pair| {
        let list = market.lists(Side::Left).entries(held.left().index());
        let near = list.start.max(held.index().saturating_sub(NEAR))..list.end.min(held.index() + NEAR);
        let differences = costs[near].iter().map(|cost| (cost - costs[held.index()]).abs());
        differences.filter(|&difference| difference > 0.0).min_by(f64::total_cmp)
    };
    let differences: Vec<f64> = current.pairs().iter().filter_map(difference).collect();
    let least = costs.iter().copied().fold(f64::INFINITY, f64::min);
    let dearest_held = current.pairs().iter().map(|pair| costs[pair.index()] - least).fold(0.0, f64::max);
    let typical = differences.iter().sum::<f64>() / differences.len().max(1) as f64;
    let typical = typical.max(dearest_held / (MOST_UNITS - 1.0)).max(f64::MIN_POSITIVE);
    costs.iter().map(|cost| (((cost - least) / typical).min(MOST_UNITS) * f64::from(unit)) as i32).collect()
}
