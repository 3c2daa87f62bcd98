//! The dual step: raising prices until every node with an excess has a tight path to one that lacks.

use std::collections::BTreeMap;

use super::Residual;
use crate::{Monitor, Result};

impl Residual {
    /// Reprices and pushes in turn, until the flow is balanced or some price has risen by `reach`.
    /// Returns how much each price rose.
    pub(super) fn balance_cheaply(&mut self, reach: i32, monitor: &dyn Monitor) -> Result<Vec<i32>> {
        let (mut rises, mut highest) = (vec![0; self.node_count()], 0);
        while highest < reach && self.excess.iter().any(|&excess| excess > 0) {
            for (distance, rise) in self.distances(&rises, reach - highest).into_iter().zip(&mut rises) {
                *rise += distance;
            }
            highest = rises.iter().copied().max().unwrap_or(0);
            self.sort_out_tight(&rises);
            self.push_along_tight_arcs(monitor)?;
        }
        Ok(rises)
    }

    /// Each node's least slack on a path to a node that lacks flow, by Dijkstra's method with buckets.
    /// Distances are cut off at `limit`, and at that of the furthest excess.
    fn distances(&mut self, rises: &[i32], limit: i32) -> Vec<i32> {
        let mut distances: Vec<i32> = self.excess.iter().map(|&excess| if excess < 0 { 0 } else { limit }).collect();
        let mut unreached = self.excess.iter().filter(|&&excess| excess > 0).count();
        let lacking = (0..self.node_count() as u32).filter(|&node| self.excess[node as usize] < 0).collect();
        let mut buckets: BTreeMap<i32, Vec<u32>> = BTreeMap::from([(0, lacking)]);
        while let Some((distance, mut bucket)) = buckets.pop_first() {
            let mut done = 0;
            while let Some(&node) = bucket.get(done) {
                done += 1;
                let node = node as usize;
                if distances[node] < distance {
                    continue;
                }
                unreached -= usize::from(self.excess[node] > 0);
                if unreached == 0 {
                    distances.iter_mut().for_each(|further| *further = distance.min(*further));
                    return distances;
                }
                let links = &self.links[self.all(node)];
                self.steps += links.len() as u64;
                for link in links {
                    let other = link.head as usize;
                    let through = distance + rises[node] - rises[other] - link.slack;
                    if (link.room_in > 0) & (through < distances[other]) {
                        distances[other] = through;
                        let later = if through == distance { &mut bucket } else { buckets.entry(through).or_default() };
                        later.push(link.head);
                    }
                }
            }
        }
        distances
    }
}
