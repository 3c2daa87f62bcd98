//! Pairs decided in advance, and the market that is left once they have taken their seats.

use std::sync::Arc;

use super::{Agent, Market, Pair, PairFinder, Side};
use crate::{Error, Result};

/// Two agents who are matched in advance, whether or not they list each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FixedPair {
    /// The left agent.
    pub left: Agent,
    /// The right agent.
    pub right: Agent,
    /// The rank that each gives the other, if it chose the other, indexed by [`Side`].
    pub ranks: [Option<u32>; 2],
}

#[derive(Debug)]
pub(super) struct Fixed {
    pairs: Vec<FixedPair>,
    whole: Market,
}

impl Market {
    /// The market that is left once these pairs of a left and a right agent have taken their seats.
    /// Capacities, shared limits and minimums are reduced, the pairs are no longer on offer, and no
    /// rank changes. A repeated pair counts once. Agents carry over to the new market; pairs do not.
    ///
    /// ```
    /// use superstable::Side;
    ///
    /// let market = superstable::generate::irving_leather(2)?;
    /// let [left, right] = Side::BOTH.map(|side| market.agent(side, 0).unwrap());
    /// let rest = market.with_fixed(&[(left, right)])?;
    /// assert_eq!((rest.capacity(right), rest.without_fixed().capacity(right)), (0, 1));
    /// assert_eq!(rest.fixed()[0].ranks, [Some(1), Some(2)]);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::OverCapacity`] if they overfill an agent or a group. Also unless each pair is a left
    /// and a right agent of this market.
    pub fn with_fixed(&self, pairs: &[(Agent, Agent)]) -> Result<Market> {
        let is_on = |side: Side, agent: Agent| self.agent(side, agent.index()) == Some(agent);
        if !pairs.iter().all(|&(left, right)| is_on(Side::Left, left) && is_on(Side::Right, right)) {
            return Err(Error::invalid("a fixed pair", "needs a left and then a right agent of this market"));
        }
        let mut pairs = [&self.fixed_agents(), pairs].concat();
        pairs.sort_unstable();
        pairs.dedup();
        let whole = self.without_fixed();
        let mut rest = whole.clone();
        if pairs.is_empty() {
            return Ok(rest);
        }
        let loads = Side::BOTH.map(|side| {
            let mut loads = vec![0; self.agent_count(side)];
            pairs.iter().for_each(|&(left, right)| loads[[left, right][side].index()] += 1);
            loads
        });
        whole.check_loads(&loads)?;
        for side in Side::BOTH {
            rest.lists[side].capacities.iter_mut().zip(&loads[side]).for_each(|(seats, taken)| *seats -= taken);
        }
        for (minimum, &taken) in rest.minimums.iter_mut().zip(&loads[Side::Right]) {
            *minimum = minimum.saturating_sub(taken);
        }
        let finder = PairFinder::new(whole);
        rest.remove_pairs(&pairs.iter().filter_map(|&(left, right)| finder.pair(left, right)).collect::<Vec<_>>());
        let pairs = pairs.iter().map(|&(left, right)| whole.describe_fixed(left, right, finder.pair(left, right)));
        rest.fixed = Some(Arc::new(Fixed { pairs: pairs.collect(), whole: whole.clone() }));
        if let Some(mut groups) = rest.groups.take() {
            for (group, taken) in groups.all.iter_mut().zip(whole.sum_by_group(&loads[Side::Right])) {
                (group.capacity, group.minimum) = (group.capacity - taken, group.minimum.saturating_sub(taken));
            }
            rest.set_groups(groups.all, None)?;
        }
        Ok(rest)
    }

    /// The pairs that were [fixed](Self::with_fixed), by left agent. No [`Matching`](crate::Matching)
    /// of this market holds them.
    pub fn fixed(&self) -> &[FixedPair] {
        self.fixed.as_ref().map_or(&[], |fixed| &fixed.pairs)
    }

    /// The market before any pair was [fixed](Self::with_fixed), with its full capacities and lists.
    pub fn without_fixed(&self) -> &Market {
        self.fixed.as_ref().map_or(self, |fixed| &fixed.whole)
    }

    pub(super) fn fixed_agents(&self) -> Vec<(Agent, Agent)> {
        self.fixed().iter().map(|pair| (pair.left, pair.right)).collect()
    }

    fn describe_fixed(&self, left: Agent, right: Agent, pair: Option<Pair>) -> FixedPair {
        let ranks = [(left, right), (right, left)].map(|(agent, partner)| match pair {
            Some(pair) => self.is_chosen(agent.side, pair).then(|| self.rank(agent.side, pair)),
            None => self.unreturned(agent).find(|choice| choice.partner == partner).map(|choice| choice.rank),
        });
        FixedPair { left, right, ranks }
    }

    /// Takes pairs out of both sides' lists, and leaves every rank as it is.
    pub(super) fn remove_pairs(&mut self, pairs: &[Pair]) {
        let is_kept = Side::BOTH.map(|side| {
            let mut is_kept = vec![true; self.pair_count()];
            pairs.iter().for_each(|&pair| is_kept[self.entry(side, pair)] = false);
            is_kept
        });
        for side in Side::BOTH {
            self.lists[side].retain(|_, entry, _| is_kept[side][entry]);
        }
        let mirror = super::link::link(&self.lists[Side::Left], &self.lists[Side::Right]);
        self.mirrors = [mirror.into(), Default::default()];
    }
}
