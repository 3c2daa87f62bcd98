//! PairSums of the pairs' variables over part of one agent's list.
//!
//! Every stability row adds up the pairs that an agent prefers to one, or likes at least as much.
//! With ties or scores those are a prefix of its list. The compact form gives each such prefix a variable,
//! its *running sum*, which equals the previous one plus the pairs between (Delorme, García, Gondzio,
//! Kalcsics, Manlove and Pettersson). A row then needs one term for the whole prefix. In any other partial
//! order, a row takes the longest prefix that is all among its pairs, and adds the rest one by one.

use std::ops::Range;

use super::system::SystemBuilder;
use super::{Quantity, Rule, Sense};
use crate::{Agent, Market, Pair, Result, Side};

/// Some entries of one agent's list: all those before `end`, and the `others` after it.
pub(super) struct ListPart {
    agent: Agent,
    end: usize,
    others: Vec<usize>,
}

impl ListPart {
    pub fn all(market: &Market, agent: Agent) -> Self {
        Self { agent, end: market.lists(agent.side()).entries(agent.index()).end, others: Vec::new() }
    }

    /// The pairs that the agent on `side` strictly prefers to `pair`.
    pub fn better(market: &Market, side: Side, pair: Pair) -> Self {
        let (agent, entry) = (pair.agent(side), market.entry(side, pair));
        Self::entries_where(market, agent, |other| market.lists(side).prefers(agent.index(), other, entry))
    }

    /// The pairs to which the agent on `side` does not strictly prefer `pair`, itself included.
    pub fn no_worse(market: &Market, side: Side, pair: Pair) -> Self {
        let (agent, entry) = (pair.agent(side), market.entry(side, pair));
        Self::entries_where(market, agent, |other| !market.lists(side).prefers(agent.index(), entry, other))
    }

    /// With ties or scores the selected entries must be a prefix, whose end is found by bisection.
    fn entries_where(market: &Market, agent: Agent, is_selected: impl Fn(usize) -> bool) -> Self {
        let lists = market.lists(agent.side());
        let Range { start: mut low, end: mut high } = lists.entries(agent.index());
        if lists.partial_order(agent.index()).is_some_and(|order| !order.is_monotone()) {
            let end = (low..high).find(|&entry| !is_selected(entry)).unwrap_or(high);
            return Self { agent, end, others: (end..high).filter(|&entry| is_selected(entry)).collect() };
        }
        while low < high {
            let middle = low.midpoint(high);
            if is_selected(middle) { low = middle + 1 } else { high = middle }
        }
        Self { agent, end: low, others: Vec::new() }
    }

    pub fn covers_all_before(&self, end: usize) -> bool {
        self.end >= end
    }
}

/// The variables of the pairs and of their running sums.
pub(super) struct PairSums<'a> {
    market: &'a Market,
    by_pair: Vec<Option<u32>>,
    /// By side and entry, the variable that equals the sum up to and including it, unless that is always 0.
    /// In a list with ties, only the last entry of each tie has one. The paper's form has none at all.
    running: Option<[Vec<Option<u32>>; 2]>,
}

impl<'a> PairSums<'a> {
    /// `variable` gives each pair its variable, or `None` to hold it at 0. PairSums are written out in full.
    pub fn new(market: &'a Market, variable: impl FnMut(Pair) -> Option<u32>) -> Self {
        Self { market, by_pair: market.pairs().map(variable).collect(), running: None }
    }

    /// Defines the running sums, and uses them from now on.
    pub fn make_compact(&mut self, builder: &mut SystemBuilder) -> Result<()> {
        self.running = Some([self.running_sums(builder, Side::Left)?, self.running_sums(builder, Side::Right)?]);
        Ok(())
    }

    fn running_sums(&self, builder: &mut SystemBuilder, side: Side) -> Result<Vec<Option<u32>>> {
        let lists = self.market.lists(side);
        let mut running = vec![None; self.market.pair_count()];
        let mut addends = Vec::new();
        for agent in self.market.agents(side) {
            let entries = lists.entries(agent.index());
            let has_ties = lists.partial_order(agent.index()).is_none();
            addends.clear();
            for entry in entries.clone() {
                addends.extend(self.at(side, entry));
                let next_has_same_rank = entry + 1 < entries.end && lists.ranks[entry + 1] == lists.ranks[entry];
                if has_ties && next_has_same_rank {
                    continue;
                }
                // A sum of one variable needs no variable of its own.
                if addends.len() > 1 {
                    let name = Quantity::RunningSum { agent, length: (entry + 1 - entries.start) as u32 };
                    let sum = builder.continuous(name, self.market.capacity(agent).into());
                    builder.sum(addends.drain(..));
                    builder.term(-1, sum);
                    builder.end_row(Rule::Defines(name), Sense::Equal, 0)?;
                    addends.push(sum);
                }
                running[entry] = addends.first().copied();
            }
        }
        Ok(running)
    }

    /// The pair's variable, unless it is held at 0.
    pub fn of(&self, pair: Pair) -> Option<u32> {
        self.by_pair[pair.index()]
    }

    /// The variable of the pair at an entry of `side`.
    pub fn at(&self, side: Side, entry: usize) -> Option<u32> {
        self.by_pair[if side == Side::Left { entry } else { self.market.mirror(side)[entry] as usize }]
    }

    /// The agent's entries that have a variable.
    pub fn kept(&self, agent: Agent) -> impl DoubleEndedIterator<Item = usize> {
        let entries = self.market.lists(agent.side()).entries(agent.index());
        entries.filter(move |&entry| self.at(agent.side(), entry).is_some())
    }

    /// Adds the part's pairs to the row being written.
    pub fn add(&self, builder: &mut SystemBuilder, part: &ListPart) {
        builder.sum(self.variables(part));
    }

    /// Variables that add up to the part's pairs.
    pub fn variables(&self, part: &ListPart) -> impl Iterator<Item = u32> {
        let side = part.agent.side();
        let start = self.market.lists(side).entries(part.agent.index()).start;
        let leading = start..part.end;
        let (running_sum, spelled_out) = match &self.running {
            Some(running) => (running[side][leading].last().copied().flatten(), 0..0),
            None => (None, leading),
        };
        let entries = spelled_out.chain(part.others.iter().copied());
        running_sum.into_iter().chain(entries.filter_map(move |entry| self.at(side, entry)))
    }

    /// Writes the row that compares the agent's load with its capacity, unless it would be 0 ≤ capacity.
    pub fn seats_row(&self, builder: &mut SystemBuilder, agent: Agent, sense: Sense) -> Result<()> {
        if sense == Sense::AtMost && self.kept(agent).next().is_none() {
            return Ok(());
        }
        self.add(builder, &ListPart::all(self.market, agent));
        builder.end_row(Rule::Seats(agent), sense, self.market.capacity(agent).into())
    }
}
