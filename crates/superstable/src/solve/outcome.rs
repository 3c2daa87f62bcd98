//! What [`Market::allocate`](crate::Market::allocate) finds, as data for others to word.

use num_rational::BigRational;

use crate::{HeldBack, Host, Matching, Shortage, Shortfall, Stability};

/// An allocation, or why there is none.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// There is one.
    Allocated(Box<Allocation>),
    /// No matching has the stability that was asked for and keeps to the forced and forbidden pairs.
    NoSuchMatching,
    /// The result would leave these hosts short, and [`minimums`](crate::SolveOptions::minimums) does
    /// not say what that means.
    MinimumsUndecided(Vec<Shortfall>),
    /// No matching meets the minimums that must be met.
    MinimumsImpossible(Shortage),
}

impl Outcome {
    /// The allocation, if there is one.
    pub fn allocation(self) -> Option<Allocation> {
        match self {
            Self::Allocated(allocation) => Some(*allocation),
            _ => None,
        }
    }
}

impl From<Allocation> for Outcome {
    fn from(allocation: Allocation) -> Self {
        Self::Allocated(Box::new(allocation))
    }
}

/// How an allocation was found, and so which matchings it was chosen among.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Exactly, among the super-stable or the strongly stable matchings.
    Lattice,
    /// By breaking ties with a lottery or in listed order, among the stable matchings that this leaves.
    Lottery,
    /// By a search among the weakly stable matchings.
    Search,
    /// By a minimum-cost flow, among all matchings.
    Optimum,
}

impl Method {
    /// `"lattice"`, `"lottery"`, `"search"` or `"optimum"`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Lattice => "lattice",
            Self::Lottery => "lottery",
            Self::Search => "search",
            Self::Optimum => "optimum",
        }
    }
}

/// A matching, and all that is known about it. [Fixed pairs](crate::Market::fixed) are not part of it,
/// nor of its size and objective.
///
/// ```
/// use superstable::{Market, SolveOptions, Stability, Unmonitored};
///
/// let market = Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]).right("x", [["Ana", "Ben"]]).build()?;
/// let found = market.allocate(&SolveOptions::default(), &Unmonitored)?.allocation().unwrap();
/// assert_eq!((found.method.as_str(), found.stability), ("optimum", Some(Stability::Weak)));
/// assert!(found.is_size_proved() && found.ruled_out.contains(&Stability::Super));
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Allocation {
    /// The matching.
    pub matching: Matching,
    /// How it was found.
    pub method: Method,
    /// The kind that was asked for, or else the strongest that holds, if any does. Pairs with a
    /// [closed](Self::closed) host do not block.
    pub stability: Option<Stability>,
    /// The stronger kinds of which no matching exists, or none that meets the constraints. It is empty
    /// unless the strongest kind was wanted.
    pub ruled_out: Vec<Stability>,
    /// Whether a strongly stable matching was wanted, and no algorithm could look for one.
    pub is_strong_undecided: bool,
    /// How many pairs block weak stability. `None` where [stability is not defined](crate::Market::check_group_orders).
    pub blocking_pairs: Option<usize>,
    /// No matching that the method could have chosen is larger; after a lottery, no weakly stable one.
    /// `None` if all of them have one size.
    pub upper_bound: Option<usize>,
    /// Whether none of them of this size is better under the objective. A lottery does not claim it.
    pub is_objective_proved: bool,
    /// As in [`Solution::objective`](crate::Solution::objective). For an optimum, the worst rank is
    /// the left side's, and `left` and `right` without weights give their side's sum of ranks.
    pub objective: Option<BigRational>,
    /// Under [`Minimums::Close`](crate::Minimums::Close), the hosts that have a minimum and nobody.
    pub closed: Vec<Host>,
    /// Under [`Minimums::Ignore`](crate::Minimums::Ignore), the hosts below their minimum.
    pub short: Vec<Shortfall>,
    /// Who is kept from a free seat in order to meet a minimum.
    pub held_back: Vec<HeldBack>,
}

impl Allocation {
    /// Whether the size has reached [`upper_bound`](Self::upper_bound).
    pub fn is_size_proved(&self) -> bool {
        self.upper_bound.is_none_or(|bound| bound == self.matching.len())
    }

    /// An allocation of which nothing is claimed yet.
    pub fn new(matching: Matching, method: Method) -> Self {
        Self {
            matching,
            method,
            stability: None,
            ruled_out: Vec::new(),
            is_strong_undecided: false,
            blocking_pairs: None,
            upper_bound: None,
            is_objective_proved: false,
            objective: None,
            closed: Vec::new(),
            short: Vec::new(),
            held_back: Vec::new(),
        }
    }
}
