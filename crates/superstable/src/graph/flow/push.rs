//! The primal step: a maximum flow on the tight arcs, by push–relabel (Goldberg and Tarjan).
//!
//! Excess that finds no way stays where it is, since the next repricing can start from anywhere.

use std::collections::VecDeque;

use super::residual::{Link, Residual};
use super::{NearArc, Network};
use crate::{Error, Monitor, Result};

/// The height of a node from which no tight path leads to one that lacks flow.
const CUT_OFF: u32 = u32::MAX;

impl Network {
    /// Moves as much excess as these arcs allow to the nodes that lack flow. Returns, by node, whether
    /// it is stuck: the arcs leave it no path to a node that still lacks some.
    pub(super) fn push_along(&mut self, arcs: &[NearArc], monitor: &dyn Monitor) -> Result<Vec<bool>> {
        let mut residual = Residual::new(self, arcs);
        let mut is_stuck: Vec<bool> = residual.push_all(monitor)?.into_iter().map(|height| height == CUT_OFF).collect();
        residual.write_back(self, &mut is_stuck);
        Ok(is_stuck)
    }
}

impl Residual {
    /// Returns the exact heights at the end.
    fn push_all(&mut self, monitor: &dyn Monitor) -> Result<Vec<u32>> {
        let nodes = self.node_count();
        loop {
            if monitor.is_cancelled() {
                return Err(Error::Cancelled);
            }
            let before = self.steps;
            let (mut heights, mut active) = self.exact_heights();
            if active.is_empty() {
                return Ok(heights);
            }
            // Heights go stale, so they are measured again after as much work as that takes.
            let stale_at = self.steps + (self.steps - before) + nodes as u64;
            let mut next_links: Vec<u32> = (0..nodes).map(|node| self.links_of(node).start as u32).collect();
            while self.steps <= stale_at
                && let Some(node) = active.pop_front()
            {
                self.discharge(node as usize, &mut heights, &mut next_links[node as usize], &mut active);
            }
        }
    }

    /// Each node's fewest tight links to a node that lacks flow, and the nodes with an excess that have such a path.
    fn exact_heights(&mut self) -> (Vec<u32>, VecDeque<u32>) {
        let mut heights: Vec<u32> = self.excess.iter().map(|&excess| if excess < 0 { 0 } else { CUT_OFF }).collect();
        let mut reached: Vec<u32> = (0..heights.len() as u32).filter(|&node| heights[node as usize] == 0).collect();
        let (mut done, mut count) = (0, reached.len());
        reached.resize(heights.len() + 1, 0);
        while done < count {
            let node = reached[done] as usize;
            let (links, above) = (&self.links[self.links_of(node)], heights[node] + 1);
            self.steps += links.len() as u64;
            // Free of branches, which could not be predicted.
            for link in links {
                let (old, new) = (heights[link.head as usize], if link.room_in > 0 { above } else { CUT_OFF });
                heights[link.head as usize] = old.min(new);
                reached[count] = link.head;
                count += usize::from(new < old);
            }
            done += 1;
        }
        let is_active = |&node: &u32| self.excess[node as usize] > 0 && heights[node as usize] != CUT_OFF;
        let active = (0..heights.len() as u32).filter(is_active).collect();
        (heights, active)
    }

    /// Pushes a node's excess downhill, and lifts the node whenever nothing is below it.
    fn discharge(&mut self, node: usize, heights: &mut [u32], next_link: &mut u32, active: &mut VecDeque<u32>) {
        let own = self.links_of(node);
        while heights[node] != CUT_OFF {
            for position in *next_link as usize..own.end {
                let link = self.links[position];
                self.steps += 1;
                if (link.room_out == 0) | (heights[link.head as usize] >= heights[node]) {
                    continue;
                }
                let amount = self.excess[node].min(link.room_out.into());
                if (1 - amount..=0).contains(&self.excess[link.head as usize]) {
                    active.push_back(link.head);
                }
                self.push(node, position, amount as u32);
                if self.excess[node] == 0 {
                    *next_link = position as u32;
                    return;
                }
            }
            let height = |link: &Link| heights[link.head as usize] | if link.room_out > 0 { 0 } else { CUT_OFF };
            let lowest = self.links[own.clone()].iter().map(height).min().unwrap_or(CUT_OFF);
            heights[node] = if (lowest as usize) < heights.len() { lowest + 1 } else { CUT_OFF };
            *next_link = own.start as u32;
            self.steps += own.len() as u64;
        }
    }

    #[inline]
    fn push(&mut self, node: usize, position: usize, amount: u32) {
        let link = &mut self.links[position];
        link.room_out -= amount;
        link.room_in += amount;
        let link = *link;
        let twin = &mut self.links[link.twin as usize];
        (twin.room_out, twin.room_in) = (link.room_in, link.room_out);
        self.excess[node] -= i64::from(amount);
        self.excess[link.head as usize] += i64::from(amount);
    }
}
