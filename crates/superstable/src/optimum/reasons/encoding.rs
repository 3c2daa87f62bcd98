//! One whole number for the cost of a change, in which each criterion outweighs all later ones.

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_traits::Zero;

use crate::optimum::goal::Aggregation;

/// What a change does to the criteria.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Effect {
    Size(i64),
    /// A pair with this cost in a sum, and this left rank, is made or parted.
    Make {
        cost: i128,
        rank: u32,
    },
    Part {
        cost: i128,
        rank: u32,
    },
    /// A change in a sum of squared loads.
    HostLoad(i64),
    LeftLoad(i64),
}

/// The binary place of each criterion. Below them all, each new pair costs 1, so that of equally
/// cheap trades the one that moves the fewest is found.
#[derive(Default)]
pub(super) struct CostEncoding {
    left_load: u64,
    host_load: u64,
    left_rank: u64,
    objective: u64,
    size: u64,
    /// If the objective counts the pairs of each rank: those ranks, the least important first. Each
    /// count takes `count_bits` binary places.
    counted: Option<Vec<u32>>,
    /// Whether more pairs of a counted rank are better, as for rank-maximal, or worse.
    more_is_better: bool,
    count_bits: u64,
}

impl CostEncoding {
    /// `regret` is the worst rank in use. The worst rank is no sum, so in its place we count the pairs
    /// beyond it, as `generous` would. That finds the least worst rank that one cycle can have.
    pub fn new(effects: &[Effect], aggregation: Aggregation, regret: u32, longest_path: usize) -> Self {
        let bits = |number: u128| u64::from(u128::BITS - number.leading_zeros());
        // Room for the difference between two paths.
        let count_bits = bits(2 * longest_path as u128);
        let (mut largest, mut ranks) = ([0u128; 4], BTreeSet::new());
        for &effect in effects {
            match effect {
                Effect::LeftLoad(change) => largest[0] |= u128::from(change.unsigned_abs()),
                Effect::HostLoad(change) => largest[1] |= u128::from(change.unsigned_abs()),
                Effect::Make { cost, rank } | Effect::Part { cost, rank } => {
                    largest[2] |= u128::from(rank);
                    largest[3] |= cost.unsigned_abs();
                    ranks.insert(rank);
                }
                Effect::Size(_) => {}
            }
        }
        let counted: Option<Vec<u32>> = match aggregation {
            Aggregation::Sum => None,
            Aggregation::RankMaximal => Some(ranks.into_iter().rev().collect()),
            Aggregation::Generous => Some(ranks.into_iter().collect()),
            Aggregation::Regret => Some(ranks.into_iter().filter(|&rank| rank > regret).collect()),
        };
        let [left_loads, host_loads, left_ranks, sum] = largest.map(|largest| bits(largest) + count_bits);
        let (left_load, host_load) = (count_bits, count_bits + left_loads);
        let (left_rank, objective) = (host_load + host_loads, host_load + host_loads + left_ranks);
        let size = objective + counted.as_ref().map_or(sum, |counted| counted.len() as u64 * count_bits);
        Self {
            left_load,
            host_load,
            left_rank,
            objective,
            size,
            counted,
            more_is_better: aggregation == Aggregation::RankMaximal,
            count_bits,
        }
    }

    /// How many bits the cost of any path needs, with its sign.
    pub fn bits(&self) -> u64 {
        self.size + 4
    }

    pub fn cost(&self, effect: Effect) -> BigInt {
        match effect {
            Effect::Size(change) => BigInt::from(-change) << self.size,
            Effect::Make { cost, rank } => self.pair_cost(cost, rank) + 1,
            Effect::Part { cost, rank } => -self.pair_cost(cost, rank),
            Effect::HostLoad(change) => BigInt::from(change) << self.host_load,
            Effect::LeftLoad(change) => BigInt::from(change) << self.left_load,
        }
    }

    fn pair_cost(&self, cost: i128, rank: u32) -> BigInt {
        let objective = self.counted.as_ref().map_or(BigInt::from(cost), |counted| {
            let found =
                counted.binary_search_by(|other| if self.more_is_better { rank.cmp(other) } else { other.cmp(&rank) });
            let unit = BigInt::from(if self.more_is_better { -1 } else { 1 });
            found.map_or(BigInt::zero(), |place| unit << (place as u64 * self.count_bits))
        });
        (objective << self.objective) + (BigInt::from(rank) << self.left_rank)
    }

    /// Whether a cycle of this cost changes any criterion. The lowest places only count its moves.
    pub fn changes_a_criterion(&self, cost: &BigInt) -> bool {
        !(cost >> self.left_load).is_zero()
    }

    /// A cycle's cost by the size, the objective and the left side's ranks alone. The lower places may be
    /// negative, so it rounds to the nearest.
    pub fn without_loads(&self, cost: BigInt) -> BigInt {
        ((cost >> (self.left_rank - 1)) + 1) >> 1
    }
}
