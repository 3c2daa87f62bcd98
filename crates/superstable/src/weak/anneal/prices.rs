//! A residual graph that changes arc by arc, with prices that keep its shortest paths cheap to find.
//!
//! An arc's *slack* is its cost plus its head's price minus its tail's, and is never negative. The root's
//! price stays 0, and a search ends there, so the root's many arcs are never read or even listed.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::graph::Direction;

pub(super) const ROOT: u32 = 0;

const UNREACHED: i32 = i32::MAX;
const UNLINKED: u32 = u32::MAX;

/// An arc, as one of its ends lists it.
#[derive(Clone, Copy)]
struct ListedArc {
    other: u32,
    cost: i32,
    arc: u32,
}

/// Where an arc is listed at one of its ends.
#[derive(Clone, Copy)]
struct Slot {
    node: u32,
    position: u32,
}

#[derive(Clone, Copy)]
pub(super) struct PricedNode {
    pub price: i32,
    /// What flows in minus what flows out.
    pub excess: i32,
    distance: i32,
    reached_by: u32,
}

pub(super) struct PricedGraph {
    pub nodes: Vec<PricedNode>,
    /// By direction and node, the arcs by which a search leaves it.
    links: [Vec<Vec<ListedArc>>; 2],
    /// By arc, its slots at its tail and at its head.
    slots: Vec<[Slot; 2]>,
    reached: Vec<u32>,
    /// The nodes that the last search explored, nearest first.
    explored: Vec<u32>,
    farther: BinaryHeap<Reverse<(i32, u32)>>,
    pub steps: u64,
}

impl PricedGraph {
    /// Arcs are numbered below `arcs`, and none is linked yet.
    pub fn new(nodes: usize, arcs: usize) -> Self {
        Self {
            nodes: vec![PricedNode { price: 0, excess: 0, distance: UNREACHED, reached_by: 0 }; nodes],
            links: [vec![Vec::new(); nodes], vec![Vec::new(); nodes]],
            slots: vec![[Slot { node: UNLINKED, position: 0 }; 2]; arcs],
            reached: Vec::new(),
            explored: Vec::new(),
            farther: BinaryHeap::new(),
            steps: 0,
        }
    }

    #[inline]
    pub fn price(&self, node: u32) -> i32 {
        self.nodes[node as usize].price
    }

    /// Adds an arc that is not linked.
    #[inline]
    pub fn link(&mut self, arc: u32, tail: u32, head: u32, cost: i32) {
        for (direction, (node, other)) in [(tail, head), (head, tail)].into_iter().enumerate() {
            let links = &mut self.links[direction][node as usize];
            self.slots[arc as usize][direction] = Slot { node, position: links.len() as u32 };
            if node != ROOT {
                links.push(ListedArc { other, cost, arc });
            }
        }
        self.steps += 4;
    }

    /// Removes an arc, if it is linked.
    #[inline]
    pub fn unlink(&mut self, arc: u32) {
        let slots = self.slots[arc as usize];
        if slots[0].node == UNLINKED {
            return;
        }
        for (direction, Slot { node, position }) in slots.into_iter().enumerate().filter(|(_, slot)| slot.node != ROOT)
        {
            let links = &mut self.links[direction][node as usize];
            links.swap_remove(position as usize);
            if let Some(moved) = links.get(position as usize) {
                self.slots[moved.arc as usize][direction].position = position;
            }
        }
        self.slots[arc as usize][0].node = UNLINKED;
        self.steps += 4;
    }

    /// Dijkstra's search from `start` for the root or a node whose excess has the opposite sign. Returns
    /// the nearest with its distance, unless that is `reach` or more.
    pub fn nearest_end(&mut self, start: u32, direction: Direction, reach: i32) -> Option<(u32, i32)> {
        let Self { nodes, links, reached, explored, farther, steps, .. } = self;
        reached.drain(..).for_each(|node| nodes[node as usize].distance = UNREACHED);
        explored.clear();
        farther.clear();
        let sign = if direction == Direction::Forwards { 1 } else { -1 };
        let (mut end, mut end_distance, mut distance, mut done) = (None, reach, 0, 0);
        nodes[start as usize].distance = 0;
        reached.push(start);
        explored.push(start);
        while distance < end_distance {
            // Most arcs have no slack, so nodes at the current distance skip the heap.
            let Some(&node) = explored.get(done) else {
                let Some(Reverse((next_distance, node))) = farther.pop() else { break };
                distance = next_distance;
                if nodes[node as usize].distance == distance && distance < end_distance {
                    explored.push(node);
                }
                continue;
            };
            done += 1;
            let (links, base) =
                (&links[direction as usize][node as usize], distance - sign * nodes[node as usize].price);
            *steps += 8 + links.len() as u64;
            for link in links {
                let other = &mut nodes[link.other as usize];
                let through = base + link.cost + sign * other.price;
                if through >= other.distance.min(end_distance) {
                    continue;
                }
                if other.distance == UNREACHED {
                    reached.push(link.other);
                }
                (other.distance, other.reached_by) = (through, link.arc);
                if link.other == ROOT || sign * other.excess < 0 {
                    (end, end_distance) = (Some(link.other), through);
                    if through == distance {
                        break;
                    }
                } else if through == distance {
                    explored.push(link.other);
                } else {
                    farther.push(Reverse((through, link.other)));
                }
            }
        }
        end.map(|end| (end, end_distance))
    }

    /// The nodes that the last search found nearer than `distance`, each with how much nearer.
    pub fn nearer_than(&self, distance: i32) -> impl Iterator<Item = (u32, i32)> {
        let gaps = self.explored.iter().map(move |&node| (node, distance - self.nodes[node as usize].distance));
        gaps.take_while(|&(_, gap)| gap > 0)
    }

    /// The arc by which the last search reached `node`, and the node at its other end.
    pub fn step_back(&self, node: u32, direction: Direction) -> (u32, u32) {
        let arc = self.nodes[node as usize].reached_by;
        (arc, self.slots[arc as usize][direction as usize].node)
    }
}
