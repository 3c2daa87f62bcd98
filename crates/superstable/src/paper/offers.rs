//! How an agent answers offers, in both the proposal algorithm and Algorithm 2.
//!
//! Both only ever delete whole ties from the end of a list, so the deleted entries are those from
//! one rank on, the agent's *bar*, and a deletion takes constant time.

use crate::{Agent, Market, Pair, Side};

/// For each agent of one side, the first rank that is deleted from its list.
#[derive(Clone, Debug)]
pub(super) struct Bars(Vec<u32>);

impl Bars {
    /// Deletes only the lists of agents with no seat, who can neither be matched nor block.
    pub fn new(market: &Market, side: Side) -> Self {
        Self(market.lists(side).capacities.iter().map(|&seats| if seats == 0 { 0 } else { u32::MAX }).collect())
    }

    pub fn delete_from(&mut self, agent: Agent, rank: u32) {
        self.0[agent.index()] = self.0[agent.index()].min(rank);
    }

    pub fn allows(&self, agent: Agent, rank: u32) -> bool {
        rank < self.0[agent.index()]
    }
}

/// The offers that one side holds. An agent holds at most one, and it is in its last live tie.
#[derive(Clone, Debug)]
pub(super) struct Offers<'a> {
    market: &'a Market,
    receivers: Side,
    bars: Bars,
    held: Vec<Option<Pair>>,
    /// For each proposer, how many of its offers are held.
    standing: Vec<u32>,
}

impl<'a> Offers<'a> {
    pub fn new(market: &'a Market, receivers: Side, bars: Bars) -> Self {
        let held = vec![None; market.agent_count(receivers)];
        Self { market, receivers, bars, held, standing: vec![0; market.agent_count(receivers.other())] }
    }

    /// Whether the pair is still in its receiver's list.
    pub fn is_live(&self, pair: Pair) -> bool {
        self.bars.allows(pair.agent(self.receivers), self.market.rank(self.receivers, pair))
    }

    /// Makes an offer along a live pair. It displaces a worse offer, and two tied offers delete
    /// each other. Returns the earlier proposer if that leaves it with no standing offer.
    pub fn make(&mut self, pair: Pair) -> Option<Agent> {
        let (receiver, rank) = (pair.agent(self.receivers), self.market.rank(self.receivers, pair));
        let earlier = self.release(receiver);
        if earlier.is_some_and(|earlier| self.market.rank(self.receivers, earlier) == rank) {
            self.bars.delete_from(receiver, rank);
        } else {
            self.bars.delete_from(receiver, rank + 1);
            self.held[receiver.index()] = Some(pair);
            self.standing[pair.agent(self.receivers.other()).index()] += 1;
        }
        earlier.map(|earlier| earlier.agent(self.receivers.other())).filter(|&proposer| self.standing(proposer) == 0)
    }

    /// Takes the receiver's offer away from it, leaving its bar where it is.
    pub fn release(&mut self, receiver: Agent) -> Option<Pair> {
        let pair = self.held[receiver.index()].take()?;
        self.standing[pair.agent(self.receivers.other()).index()] -= 1;
        Some(pair)
    }

    /// Deletes the pair's tie and everything after it from its receiver's list.
    pub fn demand_better_than(&mut self, pair: Pair) {
        self.bars.delete_from(pair.agent(self.receivers), self.market.rank(self.receivers, pair));
    }

    pub fn standing(&self, proposer: Agent) -> u32 {
        self.standing[proposer.index()]
    }

    /// Each receiver's offer, in order.
    pub fn held(&self) -> &[Option<Pair>] {
        &self.held
    }
}

/// How far each proposer has read its list. It offers to a whole tie at a time.
#[derive(Clone, Debug)]
pub(super) struct Cursors<'a> {
    market: &'a Market,
    proposers: Side,
    next: Vec<u32>,
}

impl<'a> Cursors<'a> {
    pub fn new(market: &'a Market, proposers: Side) -> Self {
        Self { market, proposers, next: market.lists(proposers).starts.clone() }
    }

    /// The pair that `proposer` must turn to now: the rest of a tie that it has begun, or the
    /// next tie if it `is_free`.
    pub fn due(&self, proposer: Agent, is_free: bool) -> Option<Pair> {
        let lists = self.market.lists(self.proposers);
        let (entry, entries) = (self.next[proposer.index()] as usize, lists.entries(proposer.index()));
        let continues_a_tie = || entry > entries.start && lists.ranks[entry] == lists.ranks[entry - 1];
        (entry < entries.end && (is_free || continues_a_tie()))
            .then(|| self.market.pair_at(self.proposers, proposer.index(), entry))
    }

    pub fn move_past(&mut self, pair: Pair) {
        self.next[pair.agent(self.proposers).index()] = self.market.entry(self.proposers, pair) as u32 + 1;
    }
}
