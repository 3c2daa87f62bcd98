//! A cycle of changes, told as who moves and what that does.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;

use super::ExtraSeat;
use super::changes::{Change, Changes, NO_PAIR};
use crate::optimum::goal::{Aggregation, stated_value};
use crate::{Agent, Host, Matching, Pair, Side};

/// One left agent's part in a [`Trade`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Move {
    /// Who moves.
    pub agent: Agent,
    /// What it gives up. `None` if it gains a place.
    pub from: Option<Pair>,
    /// What it gets. `None` if it loses a place.
    pub to: Option<Pair>,
}

/// What an optimum is chosen by, the most important first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Criterion {
    /// The number of pairs.
    Size,
    /// The objective.
    Objective,
    /// The sum of the left side's ranks.
    LeftRanks,
    /// How even the loads are: the groups', and then those of left agents with several seats.
    Evenness,
    /// Nothing but the seed.
    Seed,
}

/// Moves that turn an optimum into another matching. Each number is the new matching's minus the old one's.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Trade {
    /// First the agent that gets the wish or the seat, and then each that must or may move as a result.
    pub moves: Vec<Move>,
    /// The first criterion on which the two matchings differ.
    pub decided_by: Criterion,
    /// The change in the number of pairs.
    pub size: i64,
    /// The change in [`Allocation::objective`](crate::Allocation::objective).
    pub objective: Option<BigRational>,
    /// The change in the sum of the left side's ranks.
    pub left_ranks: i64,
    /// Each left rank whose number of pairs changes, best first, and by how much.
    pub profile: Vec<(u32, i64)>,
}

impl Changes<'_> {
    pub(super) fn trade(&self, cycle: &[Change]) -> Trade {
        let (market, moves) = (self.order.market, self.moves(cycle));
        let made = Matching::from_valid(moves.iter().filter_map(|one| one.to).collect());
        let parted = Matching::from_valid(moves.iter().filter_map(|one| one.from).collect());
        let signed = made.pairs().iter().map(|&pair| (pair, 1)).chain(parted.pairs().iter().map(|&pair| (pair, -1)));
        let mut counts: BTreeMap<u32, i64> = BTreeMap::new();
        signed.clone().for_each(|(pair, sign)| *counts.entry(market.rank(Side::Left, pair)).or_default() += sign);
        counts.retain(|_, change| *change != 0);
        let left_ranks = counts.iter().map(|(&rank, change)| i64::from(rank) * change).sum();
        let value = |matching: &Matching| stated_value(market, matching, self.options);
        let mut objective = value(&made).zip(value(&parted)).map(|(made, parted)| made - parted);
        let changes_objective = match self.goal.aggregation {
            Aggregation::Sum => signed.map(|(pair, sign)| self.goal.cost(pair) * i128::from(sign)).sum::<i128>() != 0,
            Aggregation::RankMaximal | Aggregation::Generous => !counts.is_empty(),
            Aggregation::Regret => {
                let change = self.regret_after(&counts) - self.profile.len() as i64;
                objective = Some(BigRational::from_integer(change.into()));
                change != 0
            }
        };
        let size = made.len() as i64 - parted.len() as i64;
        let differences = [
            (Criterion::Size, size != 0),
            (Criterion::Objective, changes_objective),
            (Criterion::LeftRanks, left_ranks != 0),
            (Criterion::Evenness, self.encoding.changes_a_criterion(&self.cost(cycle))),
        ];
        let decided_by =
            differences.into_iter().find(|&(_, differs)| differs).map_or(Criterion::Seed, |(first, _)| first);
        Trade { moves, decided_by, size, objective, left_ranks, profile: counts.into_iter().collect() }
    }

    /// An agent's two changes are next to each other in the cycle, or at its two ends.
    fn moves(&self, cycle: &[Change]) -> Vec<Move> {
        let mut moves: Vec<Move> = Vec::new();
        for change in cycle.iter().filter(|change| change.pair != NO_PAIR) {
            let pair = self.order.market.pair_by_index(change.pair as usize);
            let mut ends = [moves.len().wrapping_sub(1), 0].into_iter();
            let known = ends.find(|&end| moves.get(end).is_some_and(|known| known.agent == pair.left()));
            let position = known.unwrap_or_else(|| {
                moves.push(Move { agent: pair.left(), from: None, to: None });
                moves.len() - 1
            });
            let Move { from, to, .. } = &mut moves[position];
            *if self.is_matched[pair.index()] { from } else { to } = Some(pair);
        }
        moves
    }

    fn regret_after(&self, changes: &BTreeMap<u32, i64>) -> i64 {
        let before = |rank: u32| self.profile.get(rank as usize - 1).map_or(0, |&count| count as i64);
        let worst = changes.keys().copied().fold(self.profile.len() as u32, u32::max);
        (1..=worst).rev().find(|&rank| before(rank) + changes.get(&rank).unwrap_or(&0) > 0).map_or(0, i64::from)
    }

    /// The use of a new seat at `host` that `path` leads to, with a key to sort by, if it gains anything.
    pub(super) fn gain(&self, host: Host, path: &[Change]) -> Option<(BigInt, ExtraSeat)> {
        let cost = self.encoding.without_loads(self.cost(path));
        cost.is_negative().then(|| (cost, ExtraSeat { host, trade: self.trade(path) }))
    }
}
