//! The weakly stable matchings of a market without shared limits, as an integer programme with O(m) nonzeros.
//!
//! A pair does not block if it is matched, or one of its agents is full with nobody worse. An agent with
//! one seat is so exactly if its running sum up to the pair's tie is 1. An agent with more seats has a binary
//! *cut-off* variable for each tie, which may be 1 only if that running sum has reached its capacity. If it
//! is 1, so is the next tie's, and no pair of the next tie is matched. The rows that say so exclude no
//! matching, and serve only to tighten the linear relaxation.
//! Running sums and cut-off variables follow Delorme, García, Gondzio, Kalcsics, Manlove and
//! Pettersson.
//!
//! Only the pairs that pruning keeps appear. Any other was deleted because one of its agents is full of better
//! partners in every stable matching of the pairs that remain, so it needs no row either.

use std::ops::RangeInclusive;

use super::sums::{ListPart, PairSums};
use super::system::SystemBuilder;
use super::{Quantity, Rule, Sense, System, Variable};
use crate::weak::prune_pairs;
use crate::{Agent, Market, Pair, Result, Side};

/// The model for any solver: every pair's variable is binary, so side constraints are safe.
pub(super) fn weak_model(market: &Market) -> Result<System> {
    Ok(WeakModel::new(market)?.builder.finish())
}

/// The model that maximises the size within `sizes`, with as few integer variables as will do.
///
/// The integer ones are the cut-off variables and, for each pair whose agents both have one seat, the right
/// agent's running sum. Once those are fixed, every row bounds a sum over a prefix of one list. Prefixes
/// nest on each side, so the matrix is totally unimodular, and the pairs' variables come out whole by
/// themselves. The sums of a partial order do not nest, so its pairs' variables stay integer.
pub(super) fn model_for_sizes(market: &Market, sizes: RangeInclusive<usize>) -> Result<System> {
    let WeakModel { mut builder, sums, .. } = WeakModel::new(market)?;
    let pairs = || market.pairs().filter_map(|pair| Some((pair, sums.of(pair)?)));
    let variables = builder.variables_mut();
    for (pair, variable) in pairs() {
        let is_partial = |&side: &Side| market.lists(side).partial_order(pair.agent(side).index()).is_some();
        variables[variable as usize].is_integer = Side::BOTH.iter().any(is_partial);
    }
    let has_one_seat_each = |pair: &Pair| Side::BOTH.iter().all(|&side| market.capacity(pair.agent(side)) == 1);
    for pair in pairs().map(|(pair, _)| pair).filter(has_one_seat_each) {
        let no_worse = ListPart::no_worse(market, Side::Right, pair);
        sums.variables(&no_worse).for_each(|variable| variables[variable as usize].is_integer = true);
    }
    // An integer objective lets the solver round its bounds down.
    let (lower, upper) = (*sizes.start() as f64, *sizes.end() as f64);
    let size = builder.push(Variable { name: Quantity::Size, lower, upper, is_integer: true, objective: 1.0 });
    builder.sum(pairs().map(|(_, variable)| variable));
    builder.term(-1, size);
    builder.end_row(Rule::Defines(Quantity::Size), Sense::Equal, 0)?;
    Ok(builder.finish())
}

struct WeakModel<'a> {
    market: &'a Market,
    builder: SystemBuilder,
    sums: PairSums<'a>,
    /// By side and entry, the variable that says its agent is full with nobody worse, if it can be.
    full: [Vec<Option<u32>>; 2],
}

impl<'a> WeakModel<'a> {
    fn new(market: &'a Market) -> Result<Self> {
        market.refuse_binding_groups("the integer programme for weak stability")?;
        let (mut builder, is_kept) = (SystemBuilder::new(), prune_pairs(market));
        let mut sums =
            PairSums::new(market, |pair| is_kept[pair.index()].then(|| builder.binary(Quantity::Pair(pair))));
        sums.make_compact(&mut builder)?;
        let mut model = Self { market, builder, sums, full: Side::BOTH.map(|_| vec![None; market.pair_count()]) };
        for agent in Side::BOTH.into_iter().flat_map(|side| market.agents(side)) {
            model.sums.seats_row(&mut model.builder, agent, Sense::AtMost)?;
            if market.capacity(agent) > 1 {
                model.add_cutoffs(agent)?;
            }
        }
        market.pairs().try_for_each(|pair| model.add_stability(pair))?;
        Ok(model)
    }

    /// One for each tie by whose end the agent could be full, or in a partial order for each entry.
    fn add_cutoffs(&mut self, agent: Agent) -> Result<()> {
        let (side, lists) = (agent.side(), self.market.lists(agent.side()));
        let capacity = self.market.capacity(agent) as usize;
        let kept: Vec<usize> = self.sums.kept(agent).collect();
        if lists.partial_order(agent.index()).is_some() {
            for &entry in kept.iter().filter(|_| kept.len() >= capacity) {
                self.full[side][entry] = Some(self.add_cutoff(agent, entry)?.0);
            }
            return Ok(());
        }
        let (mut listed, mut full_before) = (0, None);
        for tie in kept.chunk_by(|&a, &b| lists.ranks[a] == lists.ranks[b]) {
            listed += tie.len();
            if listed < capacity {
                continue;
            }
            let (full, name) = self.add_cutoff(agent, tie[tie.len() - 1])?;
            tie.iter().for_each(|&entry| self.full[side][entry] = Some(full));
            let Some(before) = full_before.replace(full) else { continue };
            self.builder.term(1, full);
            self.builder.term(-1, before);
            self.builder.end_row(Rule::StaysFull(name), Sense::AtLeast, 0)?;
            for pair in tie.iter().map(|&entry| self.market.pair_at(side, agent.index(), entry)) {
                self.builder.sum(self.sums.of(pair).into_iter().chain([before]));
                self.builder.end_row(Rule::Cutoff { pair, side }, Sense::AtMost, 1)?;
            }
        }
        Ok(())
    }

    /// Adds the cut-off variable for an entry. The agent has at least as many pairs as seats, so its capacity
    /// fits a coefficient.
    fn add_cutoff(&mut self, agent: Agent, entry: usize) -> Result<(u32, Quantity)> {
        let side = agent.side();
        let position = (entry + 1 - self.market.lists(side).entries(agent.index()).start) as u32;
        let name = Quantity::Full { agent, position };
        let variable = self.builder.binary(name);
        let pair = self.market.pair_at(side, agent.index(), entry);
        self.sums.add(&mut self.builder, &ListPart::no_worse(self.market, side, pair));
        self.builder.term(-(self.market.capacity(agent) as i32), variable);
        self.builder.end_row(Rule::Defines(name), Sense::AtLeast, 0)?;
        Ok((variable, name))
    }

    fn add_stability(&mut self, pair: Pair) -> Result<()> {
        let Some(matched) = self.sums.of(pair) else { return Ok(()) };
        self.builder.term(1, matched);
        for side in Side::BOTH {
            if self.market.capacity(pair.agent(side)) == 1 {
                self.sums.add(&mut self.builder, &ListPart::no_worse(self.market, side, pair));
                // That sum includes the pair itself, which must count only once.
                self.builder.term(-1, matched);
            } else {
                self.builder.sum(self.full[side][self.market.entry(side, pair)]);
            }
        }
        self.builder.end_row(Rule::Stable(pair), Sense::AtLeast, 1)
    }
}
