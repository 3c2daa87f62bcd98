//! Adds answers to a market's preferences.

use std::collections::BTreeMap;

use super::{Agent, Group, Market, Side, SideBuilder};
use crate::{Error, Result};

/// An agent's strict preference between two partners.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Comparison {
    /// Who compares.
    pub agent: Agent,
    /// The partner that it prefers.
    pub better: Agent,
    /// The other partner.
    pub worse: Agent,
}

impl Market {
    /// This market with more known: each comparison joins its agent's preferences. Agents carry
    /// over to the new market; pairs do not. Where a [group](Self::with_groups) has one order, a
    /// member's comparison joins that order, and so every member's.
    ///
    /// ```
    /// use superstable::{Comparison, Market, Side};
    ///
    /// let market = Market::builder().left("Ana", [["x", "y"]]).right("x", [["Ana"]]).right("y", [["Ana"]]).build()?;
    /// let ana = market.find(Side::Left, "Ana").unwrap();
    /// let [x, y] = ["x", "y"].map(|name| market.find(Side::Right, name).unwrap());
    /// let refined = market.refine(&[Comparison { agent: ana, better: y, worse: x }])?;
    /// assert_eq!(refined.rank(Side::Left, refined.pair(ana, x).unwrap()), 2);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Cycle`] if a comparison contradicts the preferences or other comparisons, and
    /// [`Error::InvalidArgument`] if it mentions a partner that its agent does not list.
    pub fn refine(&self, comparisons: &[Comparison]) -> Result<Market> {
        let whole = self.without_fixed();
        let mut by_agent: BTreeMap<Agent, Vec<(u32, u32)>> = BTreeMap::new();
        let mut by_group = vec![Vec::new(); self.groups().len()];
        for &Comparison { agent, better, worse } in comparisons {
            let is_on = |side: Side, agent: Agent| self.agent(side, agent.index()) == Some(agent);
            if !(is_on(agent.side, agent) && is_on(agent.side.other(), better) && is_on(agent.side.other(), worse)) {
                return Err(Error::invalid("a comparison", "needs an agent of this market and two of its other side"));
            }
            match self.group_of(agent).filter(|&group| self.has_one_order(group)) {
                Some(group) => by_group[group].push((better.index, worse.index)),
                None => by_agent.entry(agent).or_default().push((better.index, worse.index)),
            }
        }
        let [left, right] = Side::BOTH.map(|side| whole.refined_side(side, &mut by_agent));
        let mut refined = Market::new(left?, right?)?;
        refined.names = self.names.clone();
        refined.side_names = self.side_names.clone();
        refined.minimums = whole.minimums.clone();
        let groups = by_group.into_iter().enumerate().map(|(group, more)| self.refined_group(group, more));
        let refined = refined.with_groups(groups.collect())?;
        if self.fixed.is_some() { refined.with_fixed(&self.fixed_agents()) } else { Ok(refined) }
    }

    fn refined_side(&self, side: Side, comparisons: &mut BTreeMap<Agent, Vec<(u32, u32)>>) -> Result<SideBuilder> {
        let mut builder = SideBuilder::new();
        builder.priority = self.given[side].priority.clone();
        builder.repeats.clone_from(&self.given[side].repeats);
        for agent in self.agents(side) {
            let preferences = match comparisons.remove(&agent) {
                None => self.preferences(agent),
                Some(more) => self.spelled_out(agent).refined(more),
            };
            let name = |index: u32| self.name(Agent { side: side.other(), index }).to_owned();
            builder.push(self.capacity(agent), &preferences).map_err(|error| error.named(self.name(agent), name))?;
            builder.mark_unchosen(self.unchosen_count(agent));
        }
        Ok(builder)
    }

    /// The group as it was before any pair was fixed, with more comparisons in its order.
    fn refined_group(&self, index: usize, more: Vec<(u32, u32)>) -> Group {
        let whole = self.without_fixed();
        let mut group = whole.groups()[index].clone();
        if !more.is_empty() {
            let order = group.preferences.take().unwrap_or_else(|| whole.derived_order(&group));
            group.preferences = Some(order.refined(more));
        }
        group
    }
}
