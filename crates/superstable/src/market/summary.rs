//! Counts that describe one side of a market.

use super::{Agent, Lists, Market, Side};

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

    /// Whether the preferences of some agent, or of a group whose limit can bind, are not a list with ties.
    pub fn has_partial_orders(&self) -> bool {
        self.lists.iter().chain(self.binding_lists()).any(|lists| lists.orders.iter().any(Option::is_some))
    }

    /// Whether every agent orders its acceptable partners strictly, and so does every group whose
    /// limit can bind. All kinds of stability then agree.
    pub fn is_strict(&self) -> bool {
        let has_ties =
            |lists: &Lists| (0..lists.agent_count()).any(|agent| count_ties(&lists.ranks[lists.entries(agent)]) > 0);
        !self.has_partial_orders()
            && !self.lists.iter().chain(self.binding_lists()).any(has_ties)
            && !self.can_share_a_group()
    }

    /// Whether only the left side has preferences: every right agent, and every group whose limit
    /// can bind, is indifferent among all that it accepts.
    ///
    /// ```
    /// let market = superstable::Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]);
    /// assert!(market.right("x", [["Ana", "Ben"]]).build()?.is_one_sided());
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn is_one_sided(&self) -> bool {
        let mut right = [self.lists(Side::Right)].into_iter().chain(self.binding_lists());
        right.all(|lists| (0..lists.agent_count()).all(|agent| lists.is_indifferent(agent)))
    }

    fn binding_lists(&self) -> Option<&Lists> {
        self.groups.as_ref().map(|groups| &groups.orders.lists)
    }

    /// Whether a left agent could hold two pairs under one limit. No order of left agents tells those apart.
    fn can_share_a_group(&self) -> bool {
        self.has_binding_groups()
            && self.agents(Side::Left).filter(|&agent| self.capacity(agent) > 1).any(|agent| {
                let mut groups: Vec<usize> =
                    self.choices(agent).filter_map(|pair| self.binding_group(pair.right)).collect();
                groups.sort_unstable();
                groups.windows(2).any(|both| both[0] == both[1])
            })
    }

    /// How many choices of `side` were set aside because the other agent does not list the chooser.
    pub fn unreturned_count(&self, side: Side) -> usize {
        self.given[side].unreturned.items().iter().filter(|choice| self.is_chosen_rank(side, choice.rank)).count()
    }

    /// How many choices of `side` were ignored because the same list held them already.
    pub fn repeated_count(&self, side: Side) -> usize {
        self.given[side].repeats.count
    }

    /// The agents of `side` whose lists had such repeats.
    ///
    /// ```
    /// use superstable::{Market, Side};
    ///
    /// let market = Market::builder().left("Ana", [["x"], ["x"]]).right("x", [["Ana"]]).build()?;
    /// assert!(market.repeaters(Side::Left).eq(market.agents(Side::Left)));
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn repeaters(&self, side: Side) -> impl Iterator<Item = Agent> {
        self.given[side].repeats.agents.iter().map(move |&index| Agent { side, index })
    }
}

/// Counts the second entry of each tie. Free of branches, so that it compiles to vector code.
fn count_ties(ranks: &[u32]) -> usize {
    let [first, second, rest @ ..] = ranks else { return 0 };
    let later: u32 = ranks.iter().zip(&ranks[1..]).zip(rest).map(|((a, b), c)| u32::from((a != b) & (b == c))).sum();
    usize::from(first == second) + later as usize
}
