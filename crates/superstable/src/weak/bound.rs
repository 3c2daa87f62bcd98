//! An upper bound on every weakly stable matching: a maximum matching of the viable pairs.
//!
//! Hopcroft and Karp's phases, on the market's own lists so that no graph is built. A phase labels
//! agents by their distance from a left agent with a free seat, then augments along paths whose
//! labels rise. It takes O(m), and there are O(√m) of them at worst.

use super::allocation::Allocation;
use super::viable_pairs;
use crate::monitor::checkpoint;
use crate::{Market, Monitor, Pair, Result, Side, Unmonitored};

const UNREACHED: u32 = u32::MAX;

/// A size that no weakly stable matching exceeds. Without ties, it is the size of them all.
///
/// ```
/// let market = superstable::generate::irving_leather(4)?;
/// assert_eq!(superstable::weak::upper_bound(&market), 4);
/// # Ok::<(), superstable::Error>(())
/// ```
pub fn upper_bound(market: &Market) -> usize {
    upper_bound_from(market, Allocation::empty(market), &Unmonitored).expect("nothing cancels the call")
}

/// The same, starting from a matching of viable pairs.
pub(super) fn upper_bound_from(market: &Market, allocation: Allocation, monitor: &dyn Monitor) -> Result<usize> {
    let seats = |side: Side| {
        let lists = market.lists(side);
        (0..lists.agent_count()).map(|agent| lists.entries(agent).len().min(lists.capacities[agent] as usize)).sum()
    };
    let most = usize::min(seats(Side::Left), seats(Side::Right));
    if allocation.size == most {
        return Ok(most);
    }
    let by_agent = || Side::BOTH.map(|side| vec![0; market.agent_count(side)]);
    let mut phases =
        Phases { market, viable: viable_pairs(market), allocation, distances: by_agent(), cursors: by_agent() };
    while phases.allocation.size < most && phases.label() {
        checkpoint(monitor, "bounding", phases.allocation.size as u64, most as u64)?;
        phases.augment();
    }
    Ok(phases.allocation.size)
}

struct Phases<'a> {
    market: &'a Market,
    viable: Vec<bool>,
    allocation: Allocation,
    distances: [Vec<u32>; 2],
    /// Each agent's first entry that this phase has not tried.
    cursors: [Vec<u32>; 2],
}

impl Phases<'_> {
    /// The agent's first entry from `start` on that an augmenting path may leave by.
    #[inline]
    fn next_step(&self, side: Side, agent: usize, start: usize) -> Option<usize> {
        let (mut entries, held) = (start..self.market.lists(side).entries(agent).end, &self.allocation.held[side]);
        match side {
            Side::Left => entries.find(|&entry| self.viable[entry] && !held.contains(entry)),
            Side::Right => held.first(entries),
        }
    }

    /// Finds the distances, and says whether a right agent with a free seat is in reach.
    fn label(&mut self) -> bool {
        self.distances.iter_mut().for_each(|distances| distances.fill(UNREACHED));
        let free_seats = &self.allocation.free_seats;
        let mut layer: Vec<u32> =
            (0..).zip(&free_seats[Side::Left]).filter(|&(_, &free)| free > 0).map(|(agent, _)| agent).collect();
        layer.iter().for_each(|&agent| self.distances[Side::Left][agent as usize] = 0);
        let (mut side, mut distance, mut found) = (Side::Left, 0, false);
        while !layer.is_empty() {
            let lists = self.market.lists(side);
            distance += 1;
            for agent in std::mem::take(&mut layer).into_iter().map(|agent| agent as usize) {
                found |= side == Side::Right && free_seats[side][agent] > 0;
                self.cursors[side][agent] = lists.starts[agent];
                let mut start = lists.starts[agent] as usize;
                while let Some(entry) = self.next_step(side, agent, start) {
                    let theirs = &mut self.distances[side.other()][lists.partners[entry] as usize];
                    if *theirs == UNREACHED {
                        *theirs = distance;
                        layer.push(lists.partners[entry]);
                    }
                    start = entry + 1;
                }
            }
            side = side.other();
        }
        found
    }

    fn augment(&mut self) {
        let mut path: Vec<Pair> = Vec::new();
        for root in 0..self.market.agent_count(Side::Left) {
            while self.allocation.free_seats[Side::Left][root] > 0 {
                let side = Side::BOTH[path.len() % 2];
                let agent = path.last().map_or(root, |pair| pair.agent(side).index());
                if side == Side::Right && self.allocation.free_seats[side][agent] > 0 {
                    path.iter().skip(1).step_by(2).for_each(|&pair| self.allocation.remove(self.market, pair));
                    path.drain(..).step_by(2).for_each(|pair| self.allocation.add(self.market, pair));
                } else if let Some(pair) = self.next_rising(side, agent) {
                    path.push(pair);
                } else {
                    self.distances[side][agent] = UNREACHED;
                    if path.pop().is_none() {
                        break;
                    }
                }
            }
        }
    }

    fn next_rising(&mut self, side: Side, agent: usize) -> Option<Pair> {
        let partners = &self.market.lists(side).partners;
        loop {
            let entry = self.next_step(side, agent, self.cursors[side][agent] as usize)?;
            self.cursors[side][agent] = entry as u32 + 1;
            if self.distances[side.other()][partners[entry] as usize] == self.distances[side][agent] + 1 {
                return Some(self.market.pair_at(side, agent, entry));
            }
        }
    }
}
