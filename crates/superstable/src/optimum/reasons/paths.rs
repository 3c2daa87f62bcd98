//! Cheapest paths of changes, by Johnson's method. Some changes have a negative cost, so Bellman and Ford's
//! algorithm first gives each node a price that cancels those. Each search is then Dijkstra's.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};
use std::ops::{Add, Sub};

use num_bigint::BigInt;
use num_traits::Zero;

use super::changes::{Change, Changes};
use crate::graph::Direction;
use crate::{Error, Monitor, Result};

/// What it costs, in steps, to hand out one change of a path, which becomes part of a trade.
const STEPS_A_CHANGE: u64 = 100;

pub(super) trait Paths {
    /// The cheapest path from `root` to each of `others`, or backwards from each of them to `root`,
    /// where there is one. Its changes are listed from the other node towards the root. `None` if the
    /// budget is spent.
    fn search(&mut self, direction: Direction, root: u32, others: &[u32]) -> Option<Vec<Option<Vec<Change>>>>;
}

trait Cost:
    Clone + Ord + Zero + TryFrom<BigInt> + for<'a> Add<&'a Self, Output = Self> + for<'a> Sub<&'a Self, Output = Self>
{
}

impl Cost for i128 {}
impl Cost for BigInt {}

/// Gets ready to search, with machine integers if they will do. `None` if even that passes the budget.
pub(super) fn prepare<'a>(changes: &'a Changes<'a>, monitor: &dyn Monitor) -> Result<Option<Box<dyn Paths + 'a>>> {
    let bits = changes.encoding.bits();
    Ok(if bits <= i128::BITS.into() {
        PricedPaths::<i128>::new(changes, changes.budget(), monitor)?.map(|paths| Box::new(paths) as _)
    } else {
        let slowdown = 4 + bits / 256;
        PricedPaths::<BigInt>::new(changes, changes.budget() / slowdown, monitor)?.map(|paths| Box::new(paths) as _)
    })
}

struct PricedPaths<'a, C> {
    changes: &'a Changes<'a>,
    /// By effect.
    costs: Vec<C>,
    /// By node. No change costs less than its head's price minus its tail's.
    prices: Vec<C>,
    steps_left: u64,
}

impl<'a, C: Cost> PricedPaths<'a, C> {
    fn new(changes: &'a Changes<'a>, budget: u64, monitor: &dyn Monitor) -> Result<Option<Self>> {
        let nodes = changes.leaving.group_count();
        let Some(mut steps_left) = budget.checked_sub(16 * (changes.effects.len() + nodes) as u64) else {
            return Ok(None);
        };
        let costs = changes
            .effects
            .iter()
            .map(|&effect| C::try_from(changes.encoding.cost(effect)).map_err(|_| Error::Overflow));
        let costs: Vec<C> = costs.collect::<Result<_>>()?;
        let (mut prices, mut lengths, mut is_waiting) = (vec![C::zero(); nodes], vec![0; nodes], vec![true; nodes]);
        let mut waiting: VecDeque<u32> = (0..nodes as u32).collect();
        // No path gains as much as two more pairs would.
        let floor = C::try_from(-(BigInt::from(1) << (changes.encoding.bits() - 3))).map_err(|_| Error::Overflow)?;
        while let Some(node) = waiting.pop_front() {
            let (leaving, node) = (changes.leaving.of(node), node as usize);
            let Some(left) = steps_left.checked_sub(leaving.len() as u64 + 1) else { return Ok(None) };
            if left >> 20 != steps_left >> 20 && monitor.is_cancelled() {
                return Err(Error::Cancelled);
            }
            (steps_left, is_waiting[node]) = (left, false);
            if lengths[node] > changes.longest_path() || prices[node] < floor {
                return Err(Error::invalid("the allocation", "is not the optimum for these options"));
            }
            for change in leaving {
                let (through, head) = (prices[node].clone() + &costs[change.effect as usize], change.head as usize);
                if through < prices[head] {
                    (prices[head], lengths[head]) = (through, lengths[node] + 1);
                    if !std::mem::replace(&mut is_waiting[head], true) {
                        waiting.push_back(change.head);
                    }
                }
            }
        }
        Ok(Some(Self { changes, costs, prices, steps_left }))
    }

    /// For each node that is reached, the change that joins it to the tree of cheapest paths. It stops
    /// once all of `others` are in the tree.
    fn tree(&mut self, direction: Direction, root: u32, others: &[u32]) -> Vec<Option<&'a Change>> {
        let is_forwards = direction == Direction::Forwards;
        let graph = if is_forwards { &self.changes.leaving } else { &self.changes.entering };
        let nodes = graph.group_count();
        let (mut distances, mut joins): (Vec<Option<C>>, _) = (vec![None; nodes], vec![None; nodes]);
        let (mut is_wanted, mut is_done) = (vec![false; nodes], vec![false; nodes]);
        let mut wanted = others.iter().filter(|&&node| !std::mem::replace(&mut is_wanted[node as usize], true)).count();
        let (mut heap, mut passing, mut steps) = (BinaryHeap::from([Reverse((C::zero(), root))]), Vec::new(), nodes);
        distances[root as usize] = Some(C::zero());
        while let Some(Reverse((_, nearest))) = heap.pop() {
            if std::mem::replace(&mut is_done[nearest as usize], true) {
                continue;
            }
            wanted -= usize::from(is_wanted[nearest as usize]);
            if wanted == 0 {
                break;
            }
            passing.push(nearest);
            while let Some(node) = passing.pop() {
                let Some(distance) = distances[node as usize].clone() else { continue };
                steps += graph.of(node).len();
                for change in graph.of(node) {
                    let next = if is_forwards { change.head } else { change.tail };
                    let (through, at) = (distance.clone() + &self.costs[change.effect as usize], next as usize);
                    if distances[at].as_ref().is_some_and(|known| *known <= through) {
                        continue;
                    }
                    (distances[at], joins[at]) = (Some(through.clone()), Some(change));
                    // Most left agents have only one arc onwards, which is followed at once, without the heap.
                    if graph.of(next).len() <= 1 && !is_wanted[at] {
                        passing.push(next);
                    } else {
                        let price = &self.prices[at];
                        heap.push(Reverse((if is_forwards { through - price } else { through + price }, next)));
                    }
                }
            }
        }
        self.steps_left = self.steps_left.saturating_sub(steps as u64);
        joins
    }
}

impl<C: Cost> Paths for PricedPaths<'_, C> {
    fn search(&mut self, direction: Direction, root: u32, others: &[u32]) -> Option<Vec<Option<Vec<Change>>>> {
        let joins = (self.steps_left > 0).then(|| self.tree(direction, root, others))?;
        let path = |&other: &u32| {
            let (mut node, mut path) = (other, Vec::new());
            while node != root {
                let change = *joins[node as usize]?;
                node = if direction == Direction::Forwards { change.tail } else { change.head };
                path.push(change);
            }
            Some(path)
        };
        let paths: Vec<Option<Vec<Change>>> = others.iter().map(path).collect();
        let handed_out: usize = paths.iter().flatten().map(Vec::len).sum();
        self.steps_left = self.steps_left.saturating_sub(STEPS_A_CHANGE * handed_out as u64);
        Some(paths)
    }
}
