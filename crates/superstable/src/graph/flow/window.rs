//! The arcs that could become tight while no price rises by more than some *reach*, and the dual step
//! on them: raising prices until excess can move again.
//!
//! Slacks are whole, so the nodes that have no tight path to one that lacks flow can always rise by 1.
//! That needs no search, and with ranks for costs it is nearly always enough. Once it stalls, every node
//! rises by its distance instead.

use std::collections::BTreeMap;

use super::Network;
use crate::graph::Grouped;
use crate::{Monitor, Result};

const STALLS_BEFORE_SEARCHING: u32 = 3;

/// An arc, and its slack before any price rose.
#[derive(Clone, Copy, Default)]
pub(super) struct NearArc {
    pub arc: u32,
    pub tail: u32,
    pub head: u32,
    pub slack: i32,
}

pub(super) struct Window {
    arcs: Vec<NearArc>,
    /// By node, how much its price has risen.
    pub rises: Vec<i32>,
}

impl Window {
    pub fn new(arcs: Vec<NearArc>, nodes: usize) -> Self {
        Self { arcs, rises: vec![0; nodes] }
    }

    #[inline]
    fn slack(&self, near: &NearArc) -> i32 {
        near.slack + self.rises[near.head as usize] - self.rises[near.tail as usize]
    }

    /// Pushes and reprices in turn, until the flow is balanced or some price has risen by `reach`.
    /// `stalls` counts the pushes that moved little.
    pub fn balance(
        &mut self,
        network: &mut Network,
        reach: i32,
        stalls: &mut u32,
        monitor: &dyn Monitor,
    ) -> Result<()> {
        let (mut before, mut tight) = (network.total_excess(), vec![NearArc::default(); self.arcs.len()]);
        loop {
            let mut count = 0;
            for near in &self.arcs {
                tight[count] = *near;
                count += usize::from(self.slack(near) == 0);
            }
            network.steps += self.arcs.len() as u64;
            let is_stuck = network.push_along(&tight[..count], monitor)?;
            let (excess, highest) = (network.total_excess(), self.rises.iter().copied().max().unwrap_or(0));
            if excess == 0 || highest == reach {
                return Ok(());
            }
            *stalls += u32::from(before - excess <= before / 16);
            before = excess;
            if *stalls <= STALLS_BEFORE_SEARCHING {
                self.rises.iter_mut().zip(is_stuck).for_each(|(rise, is_stuck)| *rise += i32::from(is_stuck));
            } else {
                let distances = self.distances(network, reach - highest);
                self.rises.iter_mut().zip(distances).for_each(|(rise, distance)| *rise += distance);
            }
        }
    }

    /// Each node's least slack on a path to a node that lacks flow, by Dijkstra's method with buckets.
    /// Distances are cut off at `limit`, and at that of the furthest excess.
    fn distances(&self, network: &mut Network, limit: i32) -> Vec<i32> {
        let mut ways = Vec::with_capacity(self.arcs.len());
        for near in &self.arcs {
            let slack = self.slack(near);
            let arc = || &network.arcs[near.arc as usize];
            // An arc that has slack is at the bound that this calls for, so only a tight one needs a look.
            let (can_gain, can_lose) = match slack {
                0 => (arc().flow < arc().upper, arc().flow > arc().lower),
                _ => ((1..limit).contains(&slack), (1..limit).contains(&-slack)),
            };
            if can_gain {
                ways.push((near.head, (near.tail, slack)));
            }
            if can_lose {
                ways.push((near.tail, (near.head, -slack)));
            }
        }
        let (ways_in, excess) = (Grouped::new(self.rises.len(), ways.iter().copied()), &network.excess);
        network.steps += (self.arcs.len() + 2 * ways.len()) as u64;
        let mut distances: Vec<i32> = excess.iter().map(|&excess| if excess < 0 { 0 } else { limit }).collect();
        let mut unreached = excess.iter().filter(|&&excess| excess > 0).count();
        let lacking = (0..excess.len() as u32).filter(|&node| excess[node as usize] < 0).collect();
        let mut buckets: BTreeMap<i32, Vec<u32>> = BTreeMap::from([(0, lacking)]);
        while let Some((distance, mut bucket)) = buckets.pop_first() {
            while let Some(node) = bucket.pop() {
                if distances[node as usize] < distance {
                    continue;
                }
                unreached -= usize::from(excess[node as usize] > 0);
                if unreached == 0 {
                    distances.iter_mut().for_each(|further| *further = distance.min(*further));
                    return distances;
                }
                for &(other, slack) in ways_in.of(node) {
                    if distance + slack < distances[other as usize] {
                        distances[other as usize] = distance + slack;
                        if slack == 0 { &mut bucket } else { buckets.entry(distance + slack).or_default() }.push(other);
                    }
                }
            }
        }
        distances
    }
}
