//! The options that take one of a few values, and the names of those values.

use std::str::FromStr;

use crate::{Error, Result, Stability};

/// Which of several equally stable matchings to return. Ranks count on both sides.
///
/// Among all matchings, as in an [optimum](crate::Method::Optimum), size comes first. `Left` and `Right`
/// are then the least sum of that side's ranks, and only `Right` and `Egalitarian` count the right side's.
///
/// ```
/// use superstable::{Objective, SolveOptions, Unmonitored, generate};
///
/// let (market, mut options) = (generate::irving_leather(8)?, SolveOptions::default());
/// options.optimal = "min-regret".parse()?;
/// assert_eq!(options.optimal, Objective::MinRegret);
/// assert_eq!(market.solve(&options, &Unmonitored)?.unwrap().matching.regret(&market), 5);
/// # Ok::<(), superstable::Error>(())
/// ```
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
///
/// ```
/// use superstable::{Market, SolveOptions, TieBreak, Unmonitored};
///
/// let market = Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]).right("x", [["Ben", "Ana"]]).build()?;
/// let mut options = SolveOptions::default();
/// options.tie_break = TieBreak::Listed;
/// let matching = market.solve(&options, &Unmonitored)?.unwrap().matching;
/// assert_eq!(market.name(matching.pairs()[0].left()), "Ben");
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TieBreak {
    /// Search for the weakly stable matching that places the most. It is not strategy-proof.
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
///
/// ```
/// use superstable::Minimums;
///
/// assert_eq!("close".parse::<Minimums>()?, Minimums::Close);
/// assert_eq!(Minimums::Require.as_str(), "require");
/// # Ok::<(), superstable::Error>(())
/// ```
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
