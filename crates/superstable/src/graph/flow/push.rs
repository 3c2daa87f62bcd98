//! The primal step: a maximum flow on the tight arcs, by push–relabel (Goldberg and Tarjan).
//!
//! Excess that finds no way stays where it is, since the next repricing can start from anywhere.

use std::collections::VecDeque;

use super::Residual;
use crate::{Error, Monitor, Result};

/// The height of a node from which no tight path leads to one that lacks flow.
const CUT_OFF: u32 = u32::MAX;

impl Residual {
    /// Moves as much excess as the tight arcs allow to the nodes that lack flow.
    pub(super) fn push_along_tight_arcs(&mut self, monitor: &dyn Monitor) -> Result<()> {
        let nodes = self.node_count();
        loop {
            if monitor.is_cancelled() {
                return Err(Error::Cancelled);
            }
            let before = self.steps;
            let (mut heights, mut active) = self.exact_heights();
            // Heights go stale, so they are measured again after as much work as that takes.
            let stale_at = self.steps + (self.steps - before) + nodes as u64;
            let mut next_links: Vec<u32> = (0..nodes).map(|node| self.tight(node).start as u32).collect();
            while self.steps <= stale_at {
                let Some(node) = active.pop_front() else { return Ok(()) };
                self.discharge(node as usize, &mut heights, &mut next_links[node as usize], &mut active);
            }
        }
    }

    /// Each node's fewest tight links to a node that lacks flow, and the nodes with an excess that have such a path.
    fn exact_heights(&mut self) -> (Vec<u32>, VecDeque<u32>) {
        let mut heights: Vec<u32> = self.excess.iter().map(|&excess| if excess < 0 { 0 } else { CUT_OFF }).collect();
        let mut reached: Vec<u32> = (0..heights.len() as u32).filter(|&node| heights[node as usize] == 0).collect();
        let mut done = 0;
        while let Some(&node) = reached.get(done) {
            done += 1;
            let (links, above) = (&self.links[self.tight(node as usize)], heights[node as usize] + 1);
            self.steps += links.len() as u64;
            for link in links {
                if (link.room_in > 0) & (heights[link.head as usize] == CUT_OFF) {
                    heights[link.head as usize] = above;
                    reached.push(link.head);
                }
            }
        }
        let is_active = |&node: &u32| self.excess[node as usize] > 0 && heights[node as usize] != CUT_OFF;
        let active = (0..heights.len() as u32).filter(is_active).collect();
        (heights, active)
    }

    /// Pushes a node's excess downhill, and lifts the node whenever nothing is below it.
    fn discharge(&mut self, node: usize, heights: &mut [u32], next_link: &mut u32, active: &mut VecDeque<u32>) {
        let tight = self.tight(node);
        while heights[node] != CUT_OFF {
            for position in *next_link as usize..tight.end {
                let link = self.links[position];
                self.steps += 1;
                if link.room_out == 0 || heights[link.head as usize] >= heights[node] {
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
            let open = self.links[tight.clone()].iter().filter(|link| link.room_out > 0);
            let lowest = open.map(|link| heights[link.head as usize]).min().unwrap_or(CUT_OFF);
            heights[node] = if (lowest as usize) < heights.len() { lowest + 1 } else { CUT_OFF };
            *next_link = tight.start as u32;
            self.steps += tight.len() as u64;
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
