//! A set of pairs that respects every capacity.

use super::{Agent, Market, Pair, Side};
use crate::{Error, Result};

/// A set of acceptable pairs that respects every capacity.
///
/// ```
/// use superstable::{Matching, Side, generate};
///
/// let market = generate::irving_leather(2)?;
/// let matching = Matching::new(&market, market.pairs().take(1))?;
/// assert_eq!(matching.loads(&market, Side::Left), [1, 0]);
/// assert_eq!(matching.unmatched(&market, Side::Left), [market.agent(Side::Left, 1).unwrap()]);
/// assert_eq!((matching.profile(&market, Side::Right), matching.regret(&market)), (vec![0, 1], 2));
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Matching {
    pairs: Vec<Pair>,
}

impl Matching {
    /// The matching of these pairs. A repeated pair counts once.
    ///
    /// ```
    /// let market = superstable::generate::irving_leather(2)?;
    /// assert_eq!(superstable::Matching::new(&market, market.pairs().take(1))?.len(), 1);
    /// assert!(superstable::Matching::new(&market, market.pairs()).is_err());
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If an agent or a group gets more partners than it has seats, or a pair is of another market.
    pub fn new(market: &Market, pairs: impl IntoIterator<Item = Pair>) -> Result<Self> {
        let mut matching = Self::from_valid(pairs.into_iter().collect());
        matching.pairs.dedup();
        matching.check_fits(market)?;
        Ok(matching)
    }

    /// The matching of distinct pairs that are known to fit.
    pub(crate) fn from_valid(mut pairs: Vec<Pair>) -> Self {
        pairs.sort_unstable_by_key(|pair| pair.entry);
        Self { pairs }
    }

    pub(crate) fn check_fits(&self, market: &Market) -> Result<()> {
        market.check_owns(self.pairs.iter().copied())?;
        market.check_loads(&Side::BOTH.map(|side| self.loads(market, side)))
    }

    /// The pairs, by left agent and then best first.
    pub fn pairs(&self) -> &[Pair] {
        &self.pairs
    }

    /// How many pairs there are.
    pub fn len(&self) -> usize {
        self.pairs.len()
    }

    /// Whether nobody is matched.
    pub fn is_empty(&self) -> bool {
        self.pairs.is_empty()
    }

    /// Whether the pair is matched.
    pub fn contains(&self, pair: Pair) -> bool {
        self.pairs.binary_search(&pair).is_ok()
    }

    /// How many partners each agent of `side` has.
    pub fn loads(&self, market: &Market, side: Side) -> Vec<u32> {
        let mut loads = vec![0; market.agent_count(side)];
        self.pairs.iter().for_each(|pair| loads[pair.agent(side).index()] += 1);
        loads
    }

    /// How many pairs each of the market's [groups](Market::groups) has.
    pub fn group_loads(&self, market: &Market) -> Vec<u32> {
        market.sum_by_group(&self.loads(market, Side::Right))
    }

    /// The agents of `side` that have no partner, here or in a [fixed pair](Market::fixed).
    pub fn unmatched(&self, market: &Market, side: Side) -> Vec<Agent> {
        let mut loads = self.loads(market, side);
        market.fixed().iter().for_each(|pair| loads[[pair.left, pair.right][side].index()] += 1);
        market.agents(side).zip(loads).filter(|&(_, load)| load == 0).map(|(agent, _)| agent).collect()
    }

    /// How many pairs are their `side` agent's first choice, its second choice, and so on.
    pub fn profile(&self, market: &Market, side: Side) -> Vec<usize> {
        let mut counts = Vec::new();
        for &pair in &self.pairs {
            let rank = market.rank(side, pair) as usize;
            counts.resize(counts.len().max(rank), 0);
            counts[rank - 1] += 1;
        }
        counts
    }

    /// The worst rank that any agent gives a partner, or 0 if nobody is matched.
    pub fn regret(&self, market: &Market) -> u32 {
        self.pairs.iter().flat_map(|&pair| Side::BOTH.map(|side| market.rank(side, pair))).max().unwrap_or(0)
    }
}

impl Market {
    /// Refuses loads, by side and agent, that overfill an agent or a group.
    pub(super) fn check_loads(&self, loads: &[Vec<u32>; 2]) -> Result<()> {
        let overfull = |name: &str, load: u32, capacity: u32| {
            Err(Error::OverCapacity { agent: name.to_owned(), partners: load as usize, capacity })
        };
        for side in Side::BOTH {
            if let Some((agent, &load)) =
                self.agents(side).zip(&loads[side]).find(|&(agent, &load)| load > self.capacity(agent))
            {
                return overfull(self.name(agent), load, self.capacity(agent));
            }
        }
        let mut groups = self.groups().iter().zip(self.sum_by_group(&loads[Side::Right]));
        groups
            .find(|(group, load)| *load > group.capacity)
            .map_or(Ok(()), |(group, load)| overfull(&group.name, load, group.capacity))
    }

    pub(super) fn sum_by_group(&self, by_right_agent: &[u32]) -> Vec<u32> {
        self.groups()
            .iter()
            .map(|group| group.members.iter().map(|member| by_right_agent[member.index()]).sum())
            .collect()
    }
}
