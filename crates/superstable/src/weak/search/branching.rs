//! The best weakly stable matching, or a proof that none meets the constraints, by branch and bound.
//!
//! A node is the bounds of a flow, whose optimum ignores stability. If a pair blocks that optimum, there
//! is a child for each reason that could stop it: the left agent holds it, or one of its agents or its
//! group is full and prefers it to no partner. These are the definition's own cases, so the search is
//! exact for partial orders, capacities and groups. It can take exponential time.

use rand::seq::SliceRandom;

use super::best::Best;
use crate::monitor::checkpoint;
use crate::optimum::{Bounds, SeededOrder};
use crate::random::Random;
use crate::weak::pruning::prune_further;
use crate::{Market, Matching, Monitor, Pair, Result, Side, Stability};

/// Setting up a flow takes about as long as this many steps, however small it is.
const STEPS_A_NODE: u64 = 4000;
/// Pruning and checking take about this many steps for each pair.
const STEPS_A_PAIR: u64 = 40;
/// Each pass over the market may lead to one more deduction, so their number is limited.
const MOST_PASSES: u32 = 12;

pub(super) struct Branching<'a> {
    market: &'a Market,
    order: SeededOrder<'a>,
    /// A random number for each left agent, which breaks ties between blocking pairs in place of the order of the rows.
    tickets: Vec<u32>,
    /// The nodes still to be searched, last first.
    open: Vec<Bounds>,
    pub steps: u64,
}

impl<'a> Branching<'a> {
    pub fn new(market: &'a Market, root: Bounds, seed: u64, random: &mut Random) -> Self {
        let mut tickets: Vec<u32> = (0..market.agent_count(Side::Left) as u32).collect();
        tickets.shuffle(random);
        Self { market, order: SeededOrder::new(market, seed), tickets, open: vec![root], steps: 0 }
    }

    /// Whether nothing better than the best is left to find.
    pub fn is_finished(&self) -> bool {
        self.open.is_empty()
    }

    /// Searches one node. If `only_size`, a matching that is no larger than the best is of no interest.
    pub fn search_next(&mut self, best: &mut Best<'_>, only_size: bool, monitor: &dyn Monitor) -> Result<()> {
        checkpoint(monitor, "proving", 0, 1)?;
        let is_root = self.steps == 0;
        let Some(mut bounds) = self.open.pop() else { return Ok(()) };
        self.steps += STEPS_A_NODE;
        self.tighten(&mut bounds);
        let Some(relaxed) = self.order.best(&bounds, &best.goal, &mut self.steps, monitor)? else { return Ok(()) };
        if is_root {
            best.learn_bound(&relaxed);
        }
        if !best.is_beaten_by(&relaxed, only_size) {
            return Ok(());
        }
        match self.worst_blocking(&relaxed)? {
            Some(pair) => self.branch(&bounds, pair),
            None => best.offer(relaxed),
        }
        Ok(())
    }

    /// The pair highest in its right agent's list, since the right agent's case then rules out the most.
    fn worst_blocking(&self, matching: &Matching) -> Result<Option<Pair>> {
        let order = |&pair: &Pair| (self.market.rank(Side::Right, pair), self.tickets[pair.left as usize]);
        Ok(self.market.check(matching)?.blocking(Stability::Weak).min_by_key(order))
    }

    fn branch(&mut self, bounds: &Bounds, pair: Pair) {
        let market = self.market;
        let has_one_seat = market.capacity(pair.left()) == 1;
        // The other cases leave out what the left agent's already cover.
        let mut unheld = bounds.clone();
        for other in market.choices(pair.left()) {
            unheld.allowed[other.index()] &=
                other != pair && (!has_one_seat || market.prefers(Side::Left, pair, other));
        }
        if let Some(group) = market.binding_group(pair.right) {
            let mut by_group = unheld.clone();
            by_group.least_in_group[group] = market.groups()[group].capacity;
            for other in market.groups()[group].members.iter().flat_map(|&member| market.choices(member)) {
                let loses = market.group_prefers(pair, other) || market.prefers(Side::Left, pair, other);
                by_group.allowed[other.index()] &= !loses;
            }
            self.open.push(by_group);
        }
        self.fill_with_no_worse(&mut unheld, Side::Right, pair);
        self.open.push(unheld);
        if !has_one_seat {
            let mut held = bounds.clone();
            held.forced[pair.index()] = true;
            self.open.push(held);
        }
        let mut by_left = bounds.clone();
        self.fill_with_no_worse(&mut by_left, Side::Left, pair);
        by_left.allowed[pair.index()] &= has_one_seat;
        self.open.push(by_left);
    }

    /// Makes the pair's agent on `side` full, with no partner to whom it prefers the pair.
    fn fill_with_no_worse(&self, bounds: &mut Bounds, side: Side, pair: Pair) {
        let agent = pair.agent(side);
        bounds.least[side][agent.index()] = self.market.capacity(agent);
        for other in self.market.choices(agent) {
            bounds.allowed[other.index()] &= !self.market.prefers(side, pair, other);
        }
    }

    /// Adds what the bounds imply for a weakly stable matching, until they rule out no more pairs.
    fn tighten(&mut self, bounds: &mut Bounds) {
        let count_allowed = |bounds: &Bounds| bounds.allowed.iter().filter(|&&is_allowed| is_allowed).count();
        for _ in 0..MOST_PASSES {
            self.steps += STEPS_A_PAIR * self.market.pair_count() as u64;
            bounds.allowed = prune_further(self.market, std::mem::take(&mut bounds.allowed));
            let before = count_allowed(bounds);
            for side in Side::BOTH {
                self.answer_unmet_wishes(bounds, side);
            }
            if count_allowed(bounds) == before {
                return;
            }
        }
    }

    /// If an agent of `side` is sure to want a pair that it cannot hold, only the other agent can stop that pair
    /// from blocking, so this requires it to be full of partners that it likes no less. It also rules out the
    /// other pairs of an agent whose seats are all forced.
    fn answer_unmet_wishes(&self, bounds: &mut Bounds, side: Side) {
        let (market, lists) = (self.market, self.market.lists(side));
        // By agent of the other side, the wish that is highest in its list.
        let mut best_wishes: Vec<Option<Pair>> = vec![None; market.agent_count(side.other())];
        for agent in market.agents(side) {
            let (seats, mut allowed_so_far) = (market.capacity(agent) as usize, 0);
            let forced: Vec<Pair> = market.choices(agent).filter(|pair| bounds.forced[pair.index()]).collect();
            if forced.len() >= seats {
                market.choices(agent).for_each(|pair| bounds.allowed[pair.index()] &= bounds.forced[pair.index()]);
            }
            for tie in lists.ties(agent.index()) {
                let pairs = tie.map(|entry| market.pair_at(side, agent.index(), entry));
                allowed_so_far += pairs.clone().filter(|pair| bounds.allowed[pair.index()]).count();
                let cannot_fill_up = allowed_so_far < seats && lists.partial_order(agent.index()).is_none();
                let beats_a_forced = |pair: Pair| forced.last().is_some_and(|&held| market.prefers(side, pair, held));
                let ruled_out = pairs.filter(|pair| !bounds.allowed[pair.index()]);
                // Under a shared limit the group might stop the pair instead.
                let ungrouped = ruled_out.filter(|pair| market.binding_group(pair.right).is_none());
                for pair in ungrouped.filter(|&pair| cannot_fill_up || beats_a_forced(pair)) {
                    let best = &mut best_wishes[pair.agent(side.other()).index()];
                    *best = best.iter().copied().chain([pair]).min_by_key(|&wish| market.entry(side.other(), wish));
                }
            }
        }
        best_wishes.into_iter().flatten().for_each(|wish| self.fill_with_no_worse(bounds, side.other(), wish));
    }
}
