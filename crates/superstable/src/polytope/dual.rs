//! Self-duality of the super-stable polytope (Lemma 23).
//!
//! The dual of "maximise the size" is to minimise Σα − Σβ over α, β ≥ 0 such that each pair (a, b) has
//!
//! α(a) + α(b) − β(a's worse pairs) − β(b's worse pairs) − β(a, b) ≥ 1.
//!
//! For any feasible x, the loads α and β = x solve it with the same objective, so every point of the
//! polytope is optimal. The check below is exact, and uses nothing but those inequalities.

use num_traits::{Signed, Zero};

use super::forms::{has_seats, is_one_to_one};
use super::{Point, violations};
use crate::{Agent, BigInt, BigRational, Error, Market, Pair, Result, Side, Stability};

/// A dual solution that proves a point optimal, checked in exact arithmetic.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Dual {
    /// The multiplier of each agent's capacity, by side and agent.
    pub alpha: [Vec<BigRational>; 2],
    /// The multiplier of each pair's stability row.
    pub beta: Point,
    /// Σα − Σβ, which equals the size of the point.
    pub objective: BigRational,
}

/// The paper's dual solution for a point of the super-stable polytope of a one-to-one market.
///
/// ```
/// use superstable::polytope::{Point, dual};
///
/// let market = superstable::generate::irving_leather(4)?;
/// let point = Point::new(&market, market.pairs().map(|pair| (pair, "1/4".parse().unwrap())))?;
/// assert_eq!(dual(&market, &point)?.objective.to_string(), "4");
/// # Ok::<(), superstable::Error>(())
/// ```
///
/// # Errors
/// If the market has capacities above 1 or a shared limit that can bind, or the point is outside the polytope.
pub fn dual(market: &Market, point: &Point) -> Result<Dual> {
    market.refuse_binding_groups("the self-dual certificate")?;
    if !is_one_to_one(market) {
        let advice = "the paper's linear programme describes one-to-one markets only";
        return Err(Error::unsupported("the self-dual certificate with capacities above 1", advice));
    }
    if let Some(failed) = violations(market, Stability::Super, point)?.first() {
        return Err(Error::invalid("the point", format!("is outside the polytope: it fails {}", failed.rule)));
    }
    let mut alpha = Side::BOTH.map(|side| vec![BigInt::zero(); market.agent_count(side)]);
    let mut beta = vec![BigInt::zero(); market.pair_count()];
    for (pair, value) in &point.scaled {
        Side::BOTH.iter().for_each(|&side| alpha[side][pair.agent(side).index()] += value);
        beta[pair.index()].clone_from(value);
    }
    let objective = alpha.iter().flatten().sum::<BigInt>() - beta.iter().sum::<BigInt>();
    let size: BigInt = point.scaled.iter().map(|(_, value)| value).sum();
    if objective != size || !is_feasible(market, &alpha, &beta, &point.denominator) {
        return Err(Error::unverified("the dual solution does not prove the point optimal"));
    }
    Ok(Dual {
        alpha: alpha.map(|loads| loads.into_iter().map(|load| point.fraction(load)).collect()),
        beta: point.clone(),
        objective: point.fraction(objective),
    })
}

/// Tests the dual's inequalities on numerators over the denominator `one`.
fn is_feasible(market: &Market, alpha: &[Vec<BigInt>; 2], beta: &[BigInt], one: &BigInt) -> bool {
    // By pair, the left-hand side of its inequality.
    let mut sums: Vec<BigInt> = beta.iter().map(|value| -value).collect();
    for agent in Side::BOTH.into_iter().flat_map(|side| market.agents(side)) {
        let own = &alpha[agent.side()][agent.index()];
        for_each_worse_sum(market, agent, beta, |pair, worse| sums[pair.index()] += own - worse);
    }
    let is_nonnegative = !alpha.iter().flatten().chain(beta).any(Signed::is_negative);
    is_nonnegative && market.pairs().filter(|&pair| has_seats(market, pair)).all(|pair| sums[pair.index()] >= *one)
}

/// Visits each of the agent's pairs, with the sum of `values` over the pairs that the agent likes less.
fn for_each_worse_sum(market: &Market, agent: Agent, values: &[BigInt], mut visit: impl FnMut(Pair, &BigInt)) {
    let side = agent.side();
    let support: Vec<Pair> = market.choices(agent).filter(|pair| !values[pair.index()].is_zero()).collect();
    if market.lists(side).partial_order(agent.index()).is_some() {
        for pair in market.choices(agent) {
            let worse = support.iter().filter(|&&other| market.prefers(side, pair, other));
            visit(pair, &worse.map(|other| &values[other.index()]).sum());
        }
        return;
    }
    let (mut from_the_end, mut sum) = (support.into_iter().rev().peekable(), BigInt::zero());
    for pair in market.choices(agent).rev() {
        while let Some(worse) = from_the_end.next_if(|&other| market.prefers(side, pair, other)) {
            sum += &values[worse.index()];
        }
        visit(pair, &sum);
    }
}
