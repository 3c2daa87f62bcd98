//! What a caller can ask of [`Market::solve`](crate::Market::solve).

use std::str::FromStr;
use std::time::Duration;

use crate::{Constraints, Error, Result, Stability, Weights};

/// Which of several equally stable matchings to return. Ranks count on both sides.
///
/// Among all matchings, as in an [optimum](crate::Method::Optimum), size comes first. `Left` and `Right`
/// are then the least sum of that side's ranks, and only `Right` and `Egalitarian` count the right side's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Objective {
    /// The best for every left agent.
    #[default]
    Left,
    /// The best for every right agent.
    Right,
    /// The least sum of ranks.
    Egalitarian,
    /// The least worst rank.
    MinRegret,
    /// The most first choices, then the most second choices, and so on.
    RankMaximal,
    /// The fewest of the worst rank, then of the next worst, and so on.
    Generous,
    /// The greatest total weight.
    MaxWeight,
    /// The least total weight.
    MinWeight,
}

impl Objective {
    /// Every objective.
    pub const ALL: &[Self] = &[
        Self::Left,
        Self::Right,
        Self::Egalitarian,
        Self::MinRegret,
        Self::RankMaximal,
        Self::Generous,
        Self::MaxWeight,
        Self::MinWeight,
    ];

    /// Its name on the command line, which [`str::parse`] reads back.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Right => "right",
            Self::Egalitarian => "egalitarian",
            Self::MinRegret => "min-regret",
            Self::RankMaximal => "rank-maximal",
            Self::Generous => "generous",
            Self::MaxWeight => "max-weight",
            Self::MinWeight => "min-weight",
        }
    }
}

/// How ties are broken for a weakly stable result.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TieBreak {
    /// Search for the tie-breaking that places the most. It is not strategy-proof.
    #[default]
    MaxSize,
    /// One ticket an agent, for all its ties.
    Lottery,
    /// A separate draw for every tie.
    MultipleLottery,
    /// Whoever is listed first.
    Listed,
}

impl TieBreak {
    /// Every way of breaking ties.
    pub const ALL: &[Self] = &[Self::MaxSize, Self::Lottery, Self::MultipleLottery, Self::Listed];

    /// Its name on the command line, which [`str::parse`] reads back.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::MaxSize => "max-size",
            Self::Lottery => "lottery",
            Self::MultipleLottery => "multiple-lottery",
            Self::Listed => "listed",
        }
    }
}

/// What the minimum of a right agent or a group means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Minimums {
    /// Every minimum is met.
    Require,
    /// Each has at least its minimum, or nobody.
    Close,
    /// Minimums change nothing, and those that are not met are listed.
    Ignore,
}

impl Minimums {
    /// Every meaning.
    pub const ALL: &[Self] = &[Self::Require, Self::Close, Self::Ignore];

    /// Its name on the command line, which [`str::parse`] reads back.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Require => "require",
            Self::Close => "close",
            Self::Ignore => "ignore",
        }
    }
}

fn by_name<T: Copy>(what: &str, name: &str, all: &[T], as_str: fn(T) -> &'static str) -> Result<T> {
    all.iter().copied().find(|&value| as_str(value) == name).ok_or_else(|| {
        let names: Vec<&str> = all.iter().copied().map(as_str).collect();
        Error::invalid(format!("{name:?}"), format!("is not {what}; use one of {}", names.join(", ")))
    })
}

impl FromStr for Objective {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        by_name("an objective", name, Self::ALL, Self::as_str)
    }
}

impl FromStr for TieBreak {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        by_name("a tie-break", name, Self::ALL, Self::as_str)
    }
}

impl FromStr for Minimums {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        by_name("a meaning of a minimum", name, Self::ALL, Self::as_str)
    }
}

impl FromStr for Stability {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        by_name("a kind of stability", name, &[Self::Super, Self::Strong, Self::Weak], Self::as_str)
    }
}

/// What [`Market::solve`](crate::Market::solve) looks for. Start from the default and set fields.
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
    /// Proves a weakly stable result the largest, by integer programming. Needs the `solver` feature.
    /// For an optimum under [`Minimums::Close`], it searches until the result is proved.
    pub exact: bool,
    /// When `exact` gives up and returns the best that it has.
    pub time_limit: Option<Duration>,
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
