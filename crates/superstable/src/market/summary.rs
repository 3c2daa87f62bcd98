//! Counts that describe one side of a market.

use super::{Market, Side};

/// Counts that describe one side of a market.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SideSummary {
    /// The sum of the capacities.
    pub seats: u64,
    /// Ties of two or more acceptable partners, in lists with ties.
    pub ties: usize,
    /// Agents whose preferences are not a list with ties.
    pub partial_orders: usize,
    /// Agents with no acceptable partner.
    pub isolated: usize,
}

impl Market {
    /// Describes `side`, in O(m).
    ///
    /// ```
    /// let market = superstable::generate::irving_leather(4)?;
    /// assert_eq!(market.summary(superstable::Side::Left).seats, 4);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn summary(&self, side: Side) -> SideSummary {
        let lists = self.lists(side);
        let agents = 0..lists.agent_count();
        let with_ties = agents.clone().filter(|&agent| lists.partial_order(agent).is_none());
        SideSummary {
            seats: lists.capacities.iter().map(|&capacity| u64::from(capacity)).sum(),
            ties: with_ties.map(|agent| count_ties(&lists.ranks[lists.entries(agent)])).sum(),
            partial_orders: lists.orders.iter().flatten().count(),
            isolated: agents.filter(|&agent| lists.entries(agent).is_empty()).count(),
        }
    }

    /// How many choices of `side` were set aside because the other agent does not list the chooser.
    pub fn unreturned_count(&self, side: Side) -> usize {
        self.given[side].unreturned.items().len()
    }

    /// How many choices of `side` were ignored because the same list held them already.
    pub fn repeated_count(&self, side: Side) -> usize {
        self.given[side].repeats
    }
}

/// Counts the second entry of each tie. Free of branches, so that it compiles to vector code.
fn count_ties(ranks: &[u32]) -> usize {
    let [first, second, rest @ ..] = ranks else { return 0 };
    let later: u32 = ranks.iter().zip(&ranks[1..]).zip(rest).map(|((a, b), c)| u32::from((a != b) & (b == c))).sum();
    usize::from(first == second) + later as usize
}
