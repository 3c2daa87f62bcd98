//! A point of a polytope as a lottery over stable matchings, exactly.
//!
//! The paper's integrality proofs are the algorithm. In a super-stable point, the left agents' best
//! pairs of positive value form a super-stable matching (Lemma 20); with capacities, each agent takes
//! as many as its load. In a strongly stable point, their best ties hold a perfect matching, and it is
//! strongly stable (Lemma 26). Each right agent gets its worst partner there, so taking that matching
//! away leaves a multiple of a feasible point.
//!
//! Each part brings at least one pair's value down to 0, so there are no more parts than pairs of positive value. Each
//! part is checked, in O(m).

use num_traits::{Signed, ToPrimitive, Zero};

use super::{Point, Violation, violations};
use crate::graph::{Assignment, Edge};
use crate::monitor::checkpoint;
use crate::{BigInt, BigRational, Error, Market, Matching, Monitor, Pair, Result, Side, Stability};

/// The answer of [`decompose`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Decomposition {
    /// The point is this lottery. The weights are positive and add up to 1, and no part is better
    /// for any left agent than the part before it.
    Parts(Vec<Part>),
    /// The point is outside the polytope, because it fails these inequalities.
    Violated(Vec<Violation>),
}

/// One outcome of a lottery.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Part {
    /// Its probability.
    pub weight: BigRational,
    /// A matching of the stability that was asked for.
    pub matching: Matching,
}

/// Writes `point` as a lottery over super-stable or strongly stable matchings, or says which
/// inequalities it fails.
///
/// ```
/// use superstable::polytope::{Decomposition, Point, decompose};
/// use superstable::{Stability, Unmonitored, generate};
///
/// let market = generate::irving_leather(4)?;
/// let point = Point::new(&market, market.pairs().map(|pair| (pair, "1/4".parse().unwrap())))?;
/// let found = decompose(&market, Stability::Super, &point, &Unmonitored)?;
/// assert!(matches!(found, Decomposition::Parts(parts) if parts.len() == 4));
/// # Ok::<(), superstable::Error>(())
/// ```
///
/// # Errors
/// As [`violations`], or if the monitor cancels.
pub fn decompose(market: &Market, stability: Stability, point: &Point, monitor: &dyn Monitor) -> Result<Decomposition> {
    let failed = violations(market, stability, point)?;
    if !failed.is_empty() {
        return Ok(Decomposition::Violated(failed));
    }
    let mut rest = Remainder::new(market, point);
    let (mut parts, mut unspent) = (Vec::new(), point.denominator.clone());
    while unspent.is_positive() {
        checkpoint(monitor, "decomposing", parts.len() as u64, point.scaled.len() as u64)?;
        let pairs = if stability == Stability::Super { rest.best_pairs() } else { rest.match_best_ties()? };
        let matching = Matching::from_valid(pairs);
        if !market.check(&matching).is_ok_and(|verdict| verdict.holds(stability)) {
            return Err(Error::unverified("a part of the decomposition is not stable"));
        }
        let values = matching.pairs().iter().map(|pair| &rest.values[pair.index()]);
        let weight = values.fold(&unspent, Ord::min).clone();
        rest.subtract(&matching, &weight);
        unspent -= &weight;
        parts.push(Part { weight: point.fraction(weight), matching });
    }
    if rest.support.iter().any(|pairs| !pairs.is_empty()) {
        return Err(Error::unverified("the parts do not add up to the point"));
    }
    Ok(Decomposition::Parts(parts))
}

/// What the parts so far have left of the point, as numerators over its denominator.
struct Remainder<'a> {
    market: &'a Market,
    values: Vec<BigInt>,
    /// By left agent, its pairs of positive value, best first.
    support: Vec<Vec<Pair>>,
    /// By left agent, the number of partners that it has in every part.
    loads: Vec<usize>,
    /// For strong stability, what is left of the previous part.
    in_best_ties: Assignment,
}

impl<'a> Remainder<'a> {
    fn new(market: &'a Market, point: &Point) -> Self {
        let mut values = vec![BigInt::zero(); market.pair_count()];
        let mut support = vec![Vec::new(); market.agent_count(Side::Left)];
        for (pair, value) in &point.scaled {
            values[pair.index()].clone_from(value);
            support[pair.left().index()].push(*pair);
        }
        let load = |pairs: &Vec<Pair>| {
            let total: BigInt = pairs.iter().map(|pair| &values[pair.index()]).sum();
            (total / &point.denominator).to_usize().unwrap_or_default()
        };
        let loads = support.iter().map(load).collect();
        let in_best_ties = Assignment::new(support.len(), market.agent_count(Side::Right));
        Self { market, values, support, loads, in_best_ties }
    }

    fn best_pairs(&self) -> Vec<Pair> {
        self.support.iter().zip(&self.loads).flat_map(|(pairs, &load)| pairs.iter().take(load)).copied().collect()
    }

    /// A perfect matching within the left agents' best ties. It repairs the previous one, which lacks
    /// only the pairs whose value has reached 0.
    fn match_best_ties(&mut self) -> Result<Vec<Pair>> {
        let rank = |pair: &Pair| self.market.rank(Side::Left, *pair);
        let best_tie = |agent: u32| {
            let pairs = &self.support[agent as usize];
            let tied = pairs.iter().take_while(move |pair| rank(pair) == rank(&pairs[0]));
            tied.map(|pair| Edge { id: pair.entry, column: pair.right })
        };
        let agents = 0..self.support.len() as u32;
        for agent in agents.clone().filter(|&agent| !self.support[agent as usize].is_empty()) {
            if self.in_best_ties.held(agent).is_none() && !self.in_best_ties.augment(agent, best_tie) {
                return Err(Error::unverified("the best ties hold no perfect matching"));
            }
        }
        let held = agents.filter_map(|agent| self.in_best_ties.held(agent));
        Ok(held.map(|edge| self.market.pair_by_index(edge.id as usize)).collect())
    }

    fn subtract(&mut self, matching: &Matching, weight: &BigInt) {
        for &pair in matching.pairs() {
            self.values[pair.index()] -= weight;
            if self.values[pair.index()].is_zero() {
                self.support[pair.left().index()].retain(|&other| other != pair);
                self.in_best_ties.release(pair.left);
            }
        }
    }
}
