//! What a caller can ask of [`Market::solve`](crate::Market::solve).

use std::time::Duration;

use super::{Minimums, Objective, TieBreak};
use crate::{Constraints, Error, Result, Stability, Weights};

/// What [`Market::solve`](crate::Market::solve) looks for. Start from the default and set fields, as in
/// the example there.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SolveOptions {
    /// The kind required. `None`, the default, takes the strongest that exists.
    pub stability: Option<Stability>,
    /// Takes the best of all matchings, stable or not: `stability=none`. Only
    /// [`Market::allocate`](crate::Market::allocate) can, and no kind may be required.
    pub ignore_stability: bool,
    /// What a minimum means. It need not be said if the result meets them all anyway.
    pub minimums: Option<Minimums>,
    /// Which matching of that kind. The [`TieBreak::MaxSize`] search looks for the best of the largest size.
    /// After any other tie-breaking, it chooses among the matchings that this makes stable.
    pub optimal: Objective,
    /// The weights of [`Objective::MaxWeight`] and [`Objective::MinWeight`].
    pub weights: Option<Weights>,
    /// Pairs to force and to forbid.
    pub constraints: Constraints,
    /// How ties are broken for a weakly stable result.
    pub tie_break: TieBreak,
    /// Seeds the lotteries and the search, and chooses among equally good optima.
    pub seed: u64,
    /// Multiplies the steps of the [`TieBreak::MaxSize`] search, and of the one for [`Minimums::Close`]; 1 by default.
    pub effort: u32,
    /// Proves a weakly stable result the largest. Without shared limits or constraints, that is by integer
    /// programming, which needs the `solver` feature.
    /// For an optimum under [`Minimums::Close`], it searches until the result is proved.
    pub exact: bool,
    /// When `exact` gives up and returns the best that it has.
    pub time_limit: Option<Duration>,
    /// Whether this is one of many runs that choose what to close, and so must be as quick as can be.
    pub(crate) is_trial: bool,
}

impl Default for SolveOptions {
    fn default() -> Self {
        Self {
            stability: None,
            ignore_stability: false,
            minimums: None,
            optimal: Objective::Left,
            weights: None,
            constraints: Constraints::default(),
            tie_break: TieBreak::MaxSize,
            seed: 0,
            effort: 1,
            exact: false,
            time_limit: None,
            is_trial: false,
        }
    }
}

impl SolveOptions {
    pub(crate) fn check(&self, market: &crate::Market) -> Result<()> {
        market.check_owns(self.constraints.force.iter().chain(&self.constraints.forbid).copied())?;
        match &self.weights {
            Some(weights) => weights.check_fits(market)?,
            None if matches!(self.optimal, Objective::MaxWeight | Objective::MinWeight) => {
                return Err(Error::invalid(self.optimal.as_str(), "needs weights: a table of left, right and weight"));
            }
            None => {}
        }
        if self.time_limit.is_some() && !self.exact {
            return Err(Error::invalid("a time limit", "applies only to `exact`; the search is bounded by its effort"));
        }
        if self.ignore_stability && self.stability.is_some() {
            return Err(Error::invalid("stability", "cannot be both required and ignored"));
        }
        if self.ignore_stability && self.tie_break != TieBreak::MaxSize {
            return Err(Error::unsupported(
                format!("the tie-break {} with `stability=none`", self.tie_break.as_str()),
                "a tie-break leads to a stable matching; drop one of the two",
            ));
        }
        let clash = match (self.stability, self.tie_break) {
            (Some(kind @ (Stability::Super | Stability::Strong)), _) => format!("{} stability", kind.as_str()),
            (_, TieBreak::MaxSize) => return Ok(()),
            (_, tie_break) => format!("the tie-break {}", tie_break.as_str()),
        };
        if self.exact {
            return Err(Error::unsupported(
                format!("`exact` with {clash}"),
                "it proves the largest weakly stable matching; drop one of the two",
            ));
        }
        Ok(())
    }
}
