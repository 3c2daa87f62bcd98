//! The single changes that can be made to an optimum, as a graph on the nodes of its flow.

use std::collections::HashMap;

use num_bigint::BigInt;

use super::Answer;
use super::encoding::{CostEncoding, Effect};
use crate::graph::Grouped;
use crate::limits::REASON_STEPS;
use crate::optimum::goal::{fixed_left_load, is_balanced};
use crate::optimum::{Bounds, Goal, Host, Loads, SeededOrder};
use crate::{Agent, Allocation, Error, Method, Minimums, Pair, Result, Side, SolveOptions};

/// Making or parting a pair, or filling or freeing a seat.
#[derive(Clone, Copy)]
pub(super) struct Change {
    pub tail: u32,
    pub head: u32,
    /// Its place in [`Changes::effects`].
    pub effect: u32,
    /// The index of its pair, or [`NO_PAIR`].
    pub pair: u32,
}

pub(super) const NO_PAIR: u32 = u32::MAX;

pub(super) struct Changes<'a> {
    pub order: &'a SeededOrder<'a>,
    pub options: &'a SolveOptions,
    pub allocation: &'a Allocation,
    pub goal: Goal<'a>,
    pub loads: Loads<'a>,
    /// How many pairs the left side gives each rank.
    pub profile: Vec<usize>,
    pub is_matched: Vec<bool>,
    bounds: Bounds,
    /// By left agent.
    left_nodes: Vec<u32>,
    pub leaving: Grouped<Change>,
    pub entering: Grouped<Change>,
    /// The distinct effects that changes have.
    pub effects: Vec<Effect>,
    pub encoding: CostEncoding,
}

impl<'a> Changes<'a> {
    pub fn new(order: &'a SeededOrder<'a>, options: &'a SolveOptions, allocation: &'a Allocation) -> Result<Self> {
        let (market, matching) = (order.market, &allocation.matching);
        options.check(market)?;
        matching.check_fits(market)?;
        if allocation.method != Method::Optimum {
            return Err(Error::invalid(
                "the allocation",
                "is not an optimum; the reasons for a stable one are in `explain`",
            ));
        }
        let (loads, mut bounds) = (Loads::new(market, matching), Bounds::new(market, &options.constraints));
        for host in Host::all(market).filter(|_| options.minimums != Some(Minimums::Ignore)) {
            if loads.is_closed(host) { bounds.close(market, host) } else { bounds.require(market, host) }
        }
        let (mut is_matched, mut left_nodes) = (vec![false; market.pair_count()], vec![0; order.left_nodes().end]);
        matching.pairs().iter().for_each(|pair| is_matched[pair.index()] = true);
        order.agents[Side::Left].iter().zip(0..).for_each(|(agent, node)| left_nodes[agent.index()] = node);
        let mut changes = Self {
            goal: Goal::without_stability(market, options.optimal, options.weights.as_ref()),
            profile: matching.profile(market, Side::Left),
            leaving: Grouped::default(),
            entering: Grouped::default(),
            effects: Vec::new(),
            encoding: CostEncoding::default(),
            order,
            options,
            allocation,
            loads,
            is_matched,
            bounds,
            left_nodes,
        };
        changes.connect();
        Ok(changes)
    }

    fn connect(&mut self) {
        let (mut all, mut effects, mut numbers) = (Vec::new(), Vec::new(), HashMap::new());
        self.for_each_change(|tail, head, effect, pair| {
            let effect = *numbers.entry(effect).or_insert_with(|| {
                effects.push(effect);
                effects.len() as u32 - 1
            });
            all.push(Change { tail, head, effect, pair });
        });
        let nodes = self.order.sink() + 2;
        self.leaving = Grouped::new(nodes, all.iter().map(|&change| (change.tail, change)));
        self.entering = Grouped::new(nodes, all.iter().map(|&change| (change.head, change)));
        self.encoding =
            CostEncoding::new(&effects, self.goal.aggregation, self.profile.len() as u32, self.longest_path());
        self.effects = effects;
    }

    fn for_each_change(&self, mut add: impl FnMut(u32, u32, Effect, u32)) {
        let (order, market) = (self.order, self.order.market);
        let (sink, source) = (order.sink() as u32, order.sink() as u32 + 1);
        for &pair in &order.pairs {
            let (left, right) = (self.left_nodes[pair.left().index()], self.node(Host::Agent(pair.right())));
            let (cost, rank) = (self.goal.cost(pair), market.rank(Side::Left, pair));
            match self.is_matched[pair.index()] {
                false if self.bounds.allowed[pair.index()] => add(left, right, Effect::Make { cost, rank }, pair.entry),
                true if !self.bounds.forced[pair.index()] => add(right, left, Effect::Part { cost, rank }, pair.entry),
                _ => {}
            }
        }
        // One more than a load of n adds 2n + 1 to its square, and one fewer takes away 2n - 1.
        let mut add_seats = |tail, head, load: u32, [has_room, can_spare]: [bool; 2], effect: fn(i64) -> Effect| {
            if has_room {
                add(tail, head, effect(2 * i64::from(load) + 1), NO_PAIR);
            }
            if can_spare {
                add(head, tail, effect(1 - 2 * i64::from(load)), NO_PAIR);
            }
        };
        let left_loads = self.allocation.matching.loads(market, Side::Left);
        for (&agent, node) in order.agents[Side::Left].iter().zip(0..) {
            let load = left_loads[agent.index()];
            let freedom = [load < market.capacity(agent), load > 0];
            add_seats(source, node, load + fixed_left_load(market, agent), freedom, Effect::LeftLoad);
        }
        for host in order.hosts() {
            let load = self.loads.of(host);
            let freedom = [!self.loads.is_full(host), load > self.bounds.least_of(host)];
            let effect = if is_balanced(market, host) { Effect::HostLoad } else { |_| Effect::HostLoad(0) };
            add_seats(self.node(host), order.node_above(host) as u32, load + host.fixed_load(market), freedom, effect);
        }
        add(sink, source, Effect::Size(1), NO_PAIR);
        add(source, sink, Effect::Size(-1), NO_PAIR);
    }

    pub fn node(&self, host: Host) -> u32 {
        self.order.node(host) as u32
    }

    /// No cycle has more changes than this, since no change joins two left agents.
    pub fn longest_path(&self) -> usize {
        2 * (self.order.sink() + 2 - self.order.left_nodes().end)
    }

    pub fn budget(&self) -> u64 {
        REASON_STEPS.saturating_mul(self.options.effort.max(1).into())
    }

    /// What a run of changes costs.
    pub fn cost(&self, changes: &[Change]) -> BigInt {
        changes.iter().map(|change| self.encoding.cost(self.effects[change.effect as usize])).sum()
    }

    /// The pairs that the agent prefers to one of its own, or to a free seat.
    pub fn wanted_by(&self, agent: Agent) -> impl Iterator<Item = Pair> {
        let market = self.order.market;
        let held: Vec<Pair> = market.choices(agent).rev().filter(|pair| self.is_matched[pair.index()]).collect();
        let has_free_seat = held.len() < market.capacity(agent) as usize;
        market.choices(agent).filter(move |&pair| {
            let beats_a_partner = || held.iter().any(|&worse| market.prefers(agent.side(), pair, worse));
            !self.is_matched[pair.index()] && (has_free_seat || beats_a_partner())
        })
    }

    /// What rules a pair out without a search.
    pub fn obstacle(&self, pair: Pair) -> Option<Answer> {
        let may_close = self.options.minimums == Some(Minimums::Close);
        let is_closed = may_close && !self.loads.is_open(pair.right());
        (!self.bounds.allowed[pair.index()]).then_some(if is_closed { Answer::Closed } else { Answer::Forbidden })
    }

    /// Where a path must end to give a left agent a new partner: at the agent, or just before it if
    /// there is only one way in.
    pub fn end_for(&self, agent: Agent) -> u32 {
        let node = self.left_nodes[agent.index()];
        if let [only] = self.entering.of(node) { only.tail } else { node }
    }

    /// Closes a path from the pair's right agent to [`end_for`](Self::end_for) its left agent.
    pub fn cycle_through(&self, pair: Pair, mut path: Vec<Change>) -> Vec<Change> {
        let node = self.left_nodes[pair.left().index()];
        if let [only] = self.entering.of(node) {
            path.push(*only);
        }
        self.leaving.of(node).iter().find(|change| change.pair == pair.entry).into_iter().copied().chain(path).collect()
    }
}
