//! One matching: as stable as the market allows, or the best of all. It is verified before it is returned.

mod exactly;
mod keywords;
mod minimums;
mod options;
mod outcome;
mod stably;
mod strongly;
mod weakly;

use num_rational::BigRational;

pub use keywords::{Minimums, Objective, TieBreak};
pub use options::SolveOptions;
pub use outcome::{Allocation, Method, Outcome};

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
    /// For a result that comes from breaking ties, or an optimum: no weakly stable matching is larger than this.
    /// If it equals the size, the matching is proved the largest.
    pub upper_bound: Option<usize>,
}

impl Market {
    /// Finds one stable matching. `None` means that there is none of the kind required, which cannot
    /// happen with the default options. A [one-sided](Self::is_one_sided) market gets its exact optimum
    /// if that is stable, as it is unless weights, constraints or minimums send someone past a free seat.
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
        if options.ignore_stability {
            return Err(Error::unsupported("`solve` with `stability=none`", "its result is stable; call `allocate`"));
        }
        let allocation = match dispatch(self, options, true, monitor)? {
            Outcome::Allocated(allocation) => *allocation,
            Outcome::NoSuchMatching | Outcome::MinimumsImpossible(_) => return Ok(None),
            Outcome::MinimumsUndecided(short) => {
                let what = format!("the minimum of {:?}", short[0].host.name(self));
                return Err(Error::invalid(what, "is not met; say what a minimum means with `minimums`"));
            }
        };
        let Allocation { matching, stability, ruled_out, is_strong_undecided, upper_bound, .. } = allocation;
        let stability = stability.ok_or_else(|| Error::unverified("the result is not stable"))?;
        let objective = objective_value(self, &matching, options);
        Ok(Some(Solution { matching, stability, ruled_out, is_strong_undecided, objective, upper_bound }))
    }

    /// Like [`solve`](Self::solve), but the result need not be stable, and says more about itself.
    ///
    /// It is the exact optimum among all matchings if the market [is one-sided](Self::is_one_sided) or
    /// stability [is ignored](SolveOptions::ignore_stability). Asking for a lottery, or for a kind of
    /// stability that the optimum may lack, gives that instead.
    ///
    /// ```
    /// use superstable::{Market, Method, SolveOptions, Unmonitored};
    ///
    /// let market = Market::builder().left("Ana", [["x"], ["y"]]).left("Ben", [["x"]]);
    /// let market = market.right("x", [["Ana"], ["Ben"]]).right("y", [["Ana"]]).build()?;
    /// let mut options = SolveOptions::default();
    /// assert_eq!(market.allocate(&options, &Unmonitored)?.allocation().unwrap().matching.len(), 1);
    /// options.ignore_stability = true;
    /// let best = market.allocate(&options, &Unmonitored)?.allocation().unwrap();
    /// assert_eq!((best.method, best.matching.len(), best.blocking_pairs), (Method::Optimum, 2, Some(1)));
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`solve`](Self::solve).
    pub fn allocate(&self, options: &SolveOptions, monitor: &dyn Monitor) -> Result<Outcome> {
        options.check(self)?;
        dispatch(self, options, options.stability.is_some(), monitor)
    }
}

fn dispatch(market: &Market, options: &SolveOptions, must_be_stable: bool, monitor: &dyn Monitor) -> Result<Outcome> {
    let wants_a_lottery = options.tie_break != TieBreak::MaxSize;
    let wants_more_than_weak = options.stability > Some(Stability::Weak);
    let optimum_may_do = !wants_a_lottery && !wants_more_than_weak && market.is_one_sided();
    if options.ignore_stability || optimum_may_do {
        match exactly::allocate(market, options, monitor)? {
            Outcome::Allocated(optimum) if must_be_stable && optimum.stability.is_none() => {}
            outcome => return Ok(outcome),
        }
    }
    minimums::allocate_stably(market, options, monitor)
}

/// What the solver for one kind of stability returns.
struct Found {
    matching: Matching,
    upper_bound: Option<usize>,
    /// Whether no matching of this kind and size is better under the objective.
    is_optimal: bool,
}

fn super_stable(market: &Market, options: &SolveOptions, monitor: &dyn Monitor) -> Result<Option<Matching>> {
    if options.constraints.is_empty() && matches!(options.optimal, Objective::Left | Objective::Right) {
        return market.super_stable_optimum(if options.optimal == Objective::Left { Side::Left } else { Side::Right });
    }
    let poset = RotationPoset::new(market).and_then(|poset| constrained(poset, &options.constraints));
    poset.map(|poset| choose(market, &poset, options.optimal, options.weights.as_ref(), monitor)).transpose()
}

fn constrained(poset: RotationPoset, constraints: &Constraints) -> Option<RotationPoset> {
    if constraints.is_empty() { Some(poset) } else { poset.restrict(constraints) }
}

/// The poset's best matching under the objective.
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
