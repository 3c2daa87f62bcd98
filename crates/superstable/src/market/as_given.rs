//! Preferences as agents gave them, one-sided entries included.

use super::lists::{Choice, Lists};
use super::{Agent, Market, Preferences, Side};
use crate::graph::Grouped;

/// What one side said beyond its acceptable pairs.
#[derive(Clone, Debug, Default)]
pub(super) struct AsGiven {
    pub unreturned: Grouped<Choice>,
    /// The agents that accept anyone, in order.
    pub open: Vec<u32>,
    pub priority: Option<Vec<u32>>,
    pub repeats: Repeats,
    /// The best rank of a partner that was not chosen, if there is one.
    pub unchosen_rank: Option<u32>,
}

/// The choices that were ignored because the same list held them already.
#[derive(Clone, Debug, Default)]
pub(super) struct Repeats {
    pub count: usize,
    /// Whose they were.
    pub agents: Vec<u32>,
}

impl Repeats {
    #[inline]
    pub fn add(&mut self, agent: usize, count: usize) {
        if count > 0 {
            self.count += count;
            self.agents.push(agent as u32);
        }
    }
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

impl Market {
    /// The choices of `agent` that do not list it, best first.
    ///
    /// ```
    /// use superstable::{Market, Side};
    ///
    /// let market = Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]).right("x", [["Ana"]]).build()?;
    /// let ben = market.find(Side::Left, "Ben").unwrap();
    /// assert_eq!(market.unreturned(ben).map(|choice| market.name(choice.partner)).collect::<Vec<_>>(), ["x"]);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn unreturned(&self, agent: Agent) -> impl Iterator<Item = Unreturned> {
        let choices = self.given[agent.side].unreturned.get(agent.index).iter();
        choices.filter(move |choice| self.is_chosen_rank(agent.side, choice.rank)).map(move |choice| Unreturned {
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
    /// [`Preferences::Ties`] whenever ties can express them. A member of a group needs its group's
    /// too. To rebuild a market with fixed pairs, start from [`without_fixed`](Self::without_fixed).
    ///
    /// ```
    /// use superstable::{Preferences, Side, generate};
    ///
    /// let market = generate::irving_leather(2)?;
    /// let first = market.agent(Side::Left, 0).unwrap();
    /// assert_eq!(market.preferences(first), Preferences::Ties(vec![vec![0], vec![1]]));
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn preferences(&self, agent: Agent) -> Preferences {
        if self.accepts_anyone(agent) { Preferences::Anyone } else { self.spelled_out(agent) }
    }

    pub(super) fn accepts_anyone(&self, agent: Agent) -> bool {
        let open = &self.given[agent.side].open;
        open.len() == self.agent_count(agent.side) || open.binary_search(&agent.index).is_ok()
    }

    pub(super) fn spelled_out(&self, agent: Agent) -> Preferences {
        self.lists(agent.side).spelled_out(agent.index(), self.given[agent.side].unreturned.get(agent.index))
    }
}

impl Lists {
    /// The preferences behind one list, from which the `unreturned` choices were dropped.
    pub(super) fn spelled_out(&self, agent: usize, unreturned: &[Choice]) -> Preferences {
        if let Some(order) = self.partial_order(agent) {
            return order.given.clone();
        }
        let mut choices: Vec<Choice> = self
            .entries(agent)
            .map(|entry| Choice { partner: self.partners[entry], rank: self.ranks[entry] })
            .collect();
        choices.extend(unreturned);
        choices.sort_by_key(|choice| choice.rank);
        let partners = |tie: &[Choice]| tie.iter().map(|choice| choice.partner).collect();
        Preferences::Ties(choices.chunk_by(|a, b| a.rank == b.rank).map(partners).collect())
    }
}
