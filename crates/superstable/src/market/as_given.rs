//! Preferences as agents gave them, one-sided entries included, and their refinement.

use std::collections::BTreeMap;

use super::lists::Choice;
use super::{Agent, Market, Preferences, Side, SideBuilder};
use crate::graph::Grouped;
use crate::{Error, Result};

/// What one side said beyond its acceptable pairs.
#[derive(Clone, Debug, Default)]
pub(super) struct AsGiven {
    pub unreturned: Grouped<Choice>,
    /// The agents that accept anyone, in order.
    pub open: Vec<u32>,
    pub priority: Option<Vec<u32>>,
    pub repeats: usize,
}

/// A choice that does not list the chooser in return.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unreturned {
    /// Who was chosen.
    pub partner: Agent,
    /// The chooser's rank of it.
    pub rank: u32,
}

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
    /// The choices of `agent` that do not list it, best first.
    pub fn unreturned(&self, agent: Agent) -> impl Iterator<Item = Unreturned> {
        self.given[agent.side].unreturned.get(agent.index).iter().map(move |choice| Unreturned {
            partner: Agent { side: agent.side.other(), index: choice.partner },
            rank: choice.rank,
        })
    }

    /// The common ranking of the agents of `side` that accept anyone: a rank, from 1, for each agent
    /// of the other side.
    pub fn priority(&self, side: Side) -> Option<&[u32]> {
        self.given[side].priority.as_deref()
    }

    /// Preferences that rebuild this agent exactly, unreturned choices included. They are
    /// [`Preferences::Ties`] whenever ties can express them.
    pub fn preferences(&self, agent: Agent) -> Preferences {
        if self.given[agent.side].open.binary_search(&agent.index).is_ok() {
            Preferences::Anyone
        } else {
            self.spelled_out(agent)
        }
    }

    fn spelled_out(&self, agent: Agent) -> Preferences {
        let lists = self.lists(agent.side);
        if let Some(order) = lists.partial_order(agent.index()) {
            return order.given.clone();
        }
        let mut choices: Vec<Choice> = lists
            .entries(agent.index())
            .map(|entry| Choice { partner: lists.partners[entry], rank: lists.ranks[entry] })
            .collect();
        choices.extend(self.given[agent.side].unreturned.get(agent.index));
        choices.sort_by_key(|choice| choice.rank);
        let partners = |tie: &[Choice]| tie.iter().map(|choice| choice.partner).collect();
        Preferences::Ties(choices.chunk_by(|a, b| a.rank == b.rank).map(partners).collect())
    }

    /// This market with more known: each comparison joins its agent's preferences. Agents carry
    /// over to the new market; pairs do not.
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
        let mut by_agent: BTreeMap<Agent, Vec<(u32, u32)>> = BTreeMap::new();
        for &Comparison { agent, better, worse } in comparisons {
            let is_on = |side: Side, agent: Agent| self.agent(side, agent.index()) == Some(agent);
            if !(is_on(agent.side, agent) && is_on(agent.side.other(), better) && is_on(agent.side.other(), worse)) {
                return Err(Error::invalid("a comparison", "needs an agent of this market and two of its other side"));
            }
            by_agent.entry(agent).or_default().push((better.index, worse.index));
        }
        let [left, right] = Side::BOTH.map(|side| self.refined_side(side, &mut by_agent));
        let mut refined = Market::new(left?, right?)?;
        refined.names = self.names.clone();
        refined.side_names = self.side_names.clone();
        Ok(refined)
    }

    fn refined_side(&self, side: Side, comparisons: &mut BTreeMap<Agent, Vec<(u32, u32)>>) -> Result<SideBuilder> {
        let mut builder = SideBuilder::new();
        builder.priority = self.given[side].priority.clone();
        builder.repeats = self.given[side].repeats;
        for agent in self.agents(side) {
            let preferences = match comparisons.remove(&agent) {
                None => self.preferences(agent),
                Some(more) => match self.spelled_out(agent) {
                    Preferences::Refined { base, better } => {
                        Preferences::Refined { base, better: [better, more].concat() }
                    }
                    base => Preferences::Refined { base: Box::new(base), better: more },
                },
            };
            let name = |index: u32| self.name(Agent { side: side.other(), index }).to_owned();
            builder.push(self.capacity(agent), &preferences).map_err(|error| error.named(self.name(agent), name))?;
        }
        Ok(builder)
    }
}
