//! One matching, as stable as the market allows, verified before it is returned.

mod options;
mod strongly;
mod weakly;

use num_rational::BigRational;

pub use options::{Objective, SolveOptions, TieBreak};

use crate::{Constraints, Error, Market, Matching, Monitor, Result, RotationPoset, Side, Stability, Weights};

/// A matching, and what is known about it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution {
    /// The matching.
    pub matching: Matching,
    /// What it guarantees: the kind that was asked for, or else the strongest that was found.
    pub stability: Stability,
    /// The stronger kinds of which no matching exists, or none that meets the constraints.
    pub ruled_out: Vec<Stability>,
    /// Whether a strongly stable matching was wanted, and no algorithm could look for one.
    pub is_strong_undecided: bool,
    /// The sum of ranks if egalitarian, the worst rank if of least regret, or else the total weight
    /// if there are weights.
    pub objective: Option<BigRational>,
    /// For a result that comes from breaking ties: no weakly stable matching is larger than this.
    /// If it equals the size, the matching is proved the largest.
    pub upper_bound: Option<usize>,
}

impl Market {
    /// Finds one matching. `None` means that there is none of the kind required, which cannot happen
    /// with the default options.
    ///
    /// ```
    /// use superstable::{Market, SolveOptions, Stability, Unmonitored};
    ///
    /// let market = Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]).right("x", [["Ana", "Ben"]]).build()?;
    /// let mut options = SolveOptions::default();
    /// assert_eq!(market.solve(&options, &Unmonitored)?.unwrap().stability, Stability::Weak);
    /// options.stability = Some(Stability::Super);
    /// assert_eq!(market.solve(&options, &Unmonitored)?, None);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Unsupported`] for a combination that no algorithm here answers; nothing is
    /// approximated in silence. Also if the options do not fit the market, or the monitor cancels.
    pub fn solve(&self, options: &SolveOptions, monitor: &dyn Monitor) -> Result<Option<Solution>> {
        options.check(self)?;
        let (mut ruled_out, mut is_strong_undecided) = (Vec::new(), false);
        let wanted = [Stability::Super, Stability::Strong, Stability::Weak];
        for kind in wanted.into_iter().filter(|&kind| options.stability.is_none_or(|required| required == kind)) {
            let unbounded = |matching: Matching| Found { matching, upper_bound: None };
            let found = match kind {
                Stability::Super => super_stable(self, options, monitor)?.map(unbounded),
                // Without ties the three kinds are one, and super-stability has settled it.
                _ if options.stability.is_none() && self.is_strict() => None,
                Stability::Strong if options.stability.is_none() && !crate::strong::is_decidable(self) => {
                    is_strong_undecided = true;
                    continue;
                }
                Stability::Strong => strongly::solve(self, options, monitor)?.map(unbounded),
                Stability::Weak => weakly::solve(self, options, monitor)?,
            };
            let Some(Found { matching, upper_bound }) = found else {
                ruled_out.push(kind);
                continue;
            };
            let holds = self
                .check(&matching)?
                .stability()
                .filter(|&holds| holds >= kind && options.constraints.allow(&matching));
            let holds = holds
                .ok_or_else(|| Error::unverified(format!("the result is not {} stable as asked", kind.as_str())))?;
            return Ok(Some(Solution {
                stability: options.stability.unwrap_or(holds),
                ruled_out,
                is_strong_undecided: is_strong_undecided && holds == Stability::Weak,
                objective: objective_value(self, &matching, options),
                upper_bound,
                matching,
            }));
        }
        Ok(None)
    }
}

struct Found {
    matching: Matching,
    upper_bound: Option<usize>,
}

fn super_stable(market: &Market, options: &SolveOptions, monitor: &dyn Monitor) -> Result<Option<Matching>> {
    let poset = RotationPoset::new(market).and_then(|poset| constrained(poset, &options.constraints));
    poset.map(|poset| choose(market, &poset, options.optimal, options.weights.as_ref(), monitor)).transpose()
}

fn constrained(poset: RotationPoset, constraints: &Constraints) -> Option<RotationPoset> {
    if constraints.is_empty() { Some(poset) } else { poset.restrict(constraints) }
}

fn choose(
    market: &Market,
    poset: &RotationPoset,
    objective: Objective,
    weights: Option<&Weights>,
    monitor: &dyn Monitor,
) -> Result<Matching> {
    match (objective, weights) {
        (Objective::Right, _) => Ok(poset.optimal(Side::Right)),
        (Objective::Egalitarian, _) => poset.egalitarian(market, monitor),
        (Objective::MinRegret, _) => poset.min_regret(market),
        (Objective::RankMaximal, _) => poset.rank_maximal(market, monitor),
        (Objective::Generous, _) => poset.generous(market, monitor),
        (Objective::MaxWeight, Some(weights)) => poset.max_weight(weights, monitor),
        (Objective::MinWeight, Some(weights)) => poset.min_weight(weights, monitor),
        (Objective::Left | Objective::MaxWeight | Objective::MinWeight, _) => Ok(poset.optimal(Side::Left)),
    }
}

fn objective_value(market: &Market, matching: &Matching, options: &SolveOptions) -> Option<BigRational> {
    let ranks = matching.pairs().iter().flat_map(|&pair| Side::BOTH.map(|side| u64::from(market.rank(side, pair))));
    match options.optimal {
        Objective::Egalitarian => Some(BigRational::from_integer(ranks.sum::<u64>().into())),
        Objective::MinRegret => Some(BigRational::from_integer(matching.regret(market).into())),
        _ => options.weights.as_ref().map(|weights| weights.total(matching)),
    }
}
