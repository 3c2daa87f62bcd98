//! What makes one matching better than another.

use std::cmp::Reverse;

use num_rational::BigRational;

use super::{Host, Loads};
use crate::{Agent, Market, Matching, Objective, Pair, Side, SolveOptions, Weights};

/// An objective, and whose ranks it counts.
pub(crate) struct Goal<'a> {
    market: &'a Market,
    pub(super) aggregation: Aggregation,
    sides: &'a [Side],
    /// The weights, if they are the objective, and the sign that turns them into costs.
    weights: Option<(&'a Weights, i128)>,
}

/// How an objective combines the pairs of a matching.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Aggregation {
    /// It adds up [`Goal::cost`].
    Sum,
    Regret,
    RankMaximal,
    Generous,
}

/// How good a matching is. Less is better, and earlier fields come first.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Score {
    pub size: Reverse<usize>,
    pub objective: Vec<i128>,
    pub left_ranks: u64,
    /// The sum of the squared loads of the [balanced hosts](is_balanced), and then of the left agents.
    pub unevenness: [u64; 2],
}

impl Score {
    /// Whether it is no worse, however uneven the loads.
    pub fn is_as_good_as(&self, other: &Self) -> bool {
        (self.size, &self.objective, self.left_ranks) <= (other.size, &other.objective, other.left_ranks)
    }
}

impl<'a> Goal<'a> {
    /// `sides` says whose ranks count, unless the objective is one side's.
    pub fn new(market: &'a Market, objective: Objective, weights: Option<&'a Weights>, sides: &'a [Side]) -> Self {
        let (aggregation, sides, sign): (_, &[Side], _) = match objective {
            Objective::Left => (Aggregation::Sum, &[Side::Left], None),
            Objective::Right => (Aggregation::Sum, &[Side::Right], None),
            Objective::Egalitarian => (Aggregation::Sum, sides, None),
            Objective::MinRegret => (Aggregation::Regret, sides, None),
            Objective::RankMaximal => (Aggregation::RankMaximal, sides, None),
            Objective::Generous => (Aggregation::Generous, sides, None),
            Objective::MaxWeight => (Aggregation::Sum, &[], Some(-1)),
            Objective::MinWeight => (Aggregation::Sum, &[], Some(1)),
        };
        Self { market, aggregation, sides, weights: weights.zip(sign) }
    }

    /// The goal when stability is no concern. The right side's ranks count only if it has preferences,
    /// and then only for `right` and `egalitarian`.
    pub fn without_stability(market: &'a Market, objective: Objective, weights: Option<&'a Weights>) -> Self {
        match objective {
            Objective::Right | Objective::Egalitarian if market.is_one_sided() => {
                Self::new(market, Objective::Left, None, &[])
            }
            Objective::Egalitarian => Self::new(market, objective, weights, &Side::BOTH),
            _ => Self::new(market, objective, weights, &[Side::Left]),
        }
    }

    /// Whether the objective already settles the sum of the left side's ranks.
    pub(super) fn settles_left_ranks(&self) -> bool {
        self.aggregation != Aggregation::Regret && self.sides == [Side::Left]
    }

    pub(super) fn sides(&self) -> &[Side] {
        self.sides
    }

    /// The ranks of a pair that count.
    pub(super) fn ranks(&self, pair: Pair) -> impl Iterator<Item = u32> {
        self.sides.iter().map(move |&side| self.market.rank(side, pair))
    }

    /// What a pair adds to a sum.
    #[inline]
    pub(super) fn cost(&self, pair: Pair) -> i128 {
        match self.weights {
            Some((weights, sign)) => sign * weights.scaled[pair.index()],
            None => self.ranks(pair).map(i128::from).sum(),
        }
    }

    pub fn score(&self, matching: &Matching) -> Score {
        let (market, pairs) = (self.market, matching.pairs());
        let objective = match self.aggregation {
            Aggregation::Sum => vec![pairs.iter().map(|&pair| self.cost(pair)).sum()],
            Aggregation::Regret => vec![self.profile(matching).len() as i128],
            Aggregation::RankMaximal => self.profile(matching).iter().map(|count| -count).collect(),
            Aggregation::Generous => {
                let profile = self.profile(matching);
                [profile.len() as i128].into_iter().chain(profile.into_iter().rev()).collect()
            }
        };
        let left_ranks = pairs.iter().map(|&pair| u64::from(market.rank(Side::Left, pair))).sum();
        Score { size: Reverse(pairs.len()), objective, left_ranks, unevenness: unevenness(market, matching) }
    }

    /// How often each rank that counts occurs, up to the worst.
    fn profile(&self, matching: &Matching) -> Vec<i128> {
        let mut counts = Vec::new();
        for rank in matching.pairs().iter().flat_map(|&pair| self.ranks(pair)) {
            counts.resize(counts.len().max(rank as usize), 0);
            counts[rank as usize - 1] += 1;
        }
        counts
    }
}

/// The [objective](crate::Allocation::objective) that is stated for an optimum.
pub(crate) fn stated_value(market: &Market, matching: &Matching, options: &SolveOptions) -> Option<BigRational> {
    let ranks = |side: Side| matching.pairs().iter().map(move |&pair| u64::from(market.rank(side, pair)));
    let whole = match (options.optimal, &options.weights) {
        (Objective::MinRegret, _) => ranks(Side::Left).max().unwrap_or(0),
        (Objective::Egalitarian, _) => ranks(Side::Left).chain(ranks(Side::Right)).sum(),
        (_, Some(weights)) => return Some(weights.total(matching)),
        (Objective::Left, None) => ranks(Side::Left).sum(),
        (Objective::Right, None) => ranks(Side::Right).sum(),
        _ => return None,
    };
    Some(BigRational::from_integer(whole.into()))
}

/// Whether the host's load should be even with others'. Where there are groups, theirs should, and a
/// right agent that is in none counts as a group of its own.
pub(super) fn is_balanced(market: &Market, host: Host) -> bool {
    match host {
        Host::Agent(agent) => !market.groups().is_empty() && market.group_of(agent).is_none(),
        Host::Group(_) => true,
    }
}

/// How many of a left agent's seats fixed pairs have taken.
pub(super) fn fixed_left_load(market: &Market, agent: Agent) -> u32 {
    market.without_fixed().capacity(agent) - market.capacity(agent)
}

fn unevenness(market: &Market, matching: &Matching) -> [u64; 2] {
    let square = |load: u32| u64::from(load).pow(2);
    let loads = Loads::new(market, matching);
    let hosts = Host::all(market).filter(|&host| is_balanced(market, host));
    let left = market.agents(Side::Left).zip(matching.loads(market, Side::Left));
    [
        hosts.map(|host| square(loads.of(host) + host.fixed_load(market))).sum(),
        left.map(|(agent, load)| square(load + fixed_left_load(market, agent))).sum(),
    ]
}
