//! Some of a network's arcs, laid out by node with a link in each direction.
//!
//! Most nodes of an allocation are applicants with one or two tight arcs. A balanced node with one is a
//! dead end, and with two it only passes flow on. Leaving both kinds out saves most of the cache misses.

use std::ops::Range;

use super::{Arc, NearArc, Network};

/// One direction of an arc, or of two arcs through a node that is left out.
#[derive(Clone, Copy, Default)]
pub(super) struct Link {
    pub head: u32,
    /// Where the opposite link is.
    pub twin: u32,
    /// How much more can go to `head`, and how much can come from it.
    pub room_out: u32,
    pub room_in: u32,
}

/// Two arcs that meet at a node which is left out. `link` enters it by the first and leaves by the second.
struct Bypass {
    node: u32,
    arcs: [u32; 2],
    link: u32,
}

pub(super) struct Residual {
    pub links: Vec<Link>,
    /// Where each node's links start and end.
    ranges: Vec<[u32; 2]>,
    /// Each arc with links of its own, and its link from tail to head.
    direct: Vec<(u32, u32)>,
    bypasses: Vec<Bypass>,
    /// By node, the last arc of one that is left out.
    last_arcs: Vec<u32>,
    pub excess: Vec<i64>,
    pub steps: u64,
}

const NO_ARC: u32 = u32::MAX;

impl Arc {
    /// The other end, how much more can go there from `node`, and how much can come back.
    #[inline]
    fn seen_from(&self, node: u32) -> (u32, u32, u32) {
        let (more, less) = (self.upper - self.flow, self.flow - self.lower);
        if node == self.tail { (self.head, more, less) } else { (self.tail, less, more) }
    }
}

impl Residual {
    pub fn new(network: &Network, chosen: &[NearArc]) -> Self {
        let nodes = network.excess.len();
        let mut degrees = vec![0u32; nodes];
        for near in chosen {
            degrees[near.tail as usize] += 1;
            degrees[near.head as usize] += 1;
        }
        let is_plain: Vec<bool> =
            degrees.iter().zip(&network.excess).map(|(&degree, &excess)| (degree <= 2) & (excess == 0)).collect();
        let mut is_left_out = is_plain.clone();
        for near in chosen.iter().filter(|near| is_plain[near.tail as usize] & is_plain[near.head as usize]) {
            (is_left_out[near.tail as usize], is_left_out[near.head as usize]) = (false, false);
        }
        let mut end = 0;
        let place = |(&degree, &is_left_out): (&u32, &bool)| {
            let start = end;
            end += degree * u32::from(!is_left_out);
            [start; 2]
        };
        let mut residual = Self {
            ranges: degrees.iter().zip(&is_left_out).map(place).collect(),
            links: vec![Link::default(); end as usize],
            direct: Vec::with_capacity(chosen.len()),
            bypasses: Vec::new(),
            last_arcs: vec![NO_ARC; nodes],
            excess: network.excess.clone(),
            steps: 2 * chosen.len() as u64,
        };
        for near in chosen {
            let Some(node) = [near.tail, near.head].into_iter().find(|&node| is_left_out[node as usize]) else {
                let (head, more, less) = network.arcs[near.arc as usize].seen_from(near.tail);
                let link = residual.join(near.tail, head, more, less);
                residual.direct.push((near.arc, link));
                continue;
            };
            let first = std::mem::replace(&mut residual.last_arcs[node as usize], near.arc);
            if first != NO_ARC {
                let arcs = [first, near.arc];
                let [(tail, to_tail, from_tail), (head, to_head, from_head)] =
                    arcs.map(|arc| network.arcs[arc as usize].seen_from(node));
                let link = residual.join(tail, head, from_tail.min(to_head), from_head.min(to_tail));
                residual.bypasses.push(Bypass { node, arcs, link });
            }
        }
        residual
    }

    /// Returns the link from tail to head.
    #[inline]
    fn join(&mut self, tail: u32, head: u32, more: u32, less: u32) -> u32 {
        let [forwards, backwards] = [tail, head].map(|node| {
            self.ranges[node as usize][1] += 1;
            self.ranges[node as usize][1] - 1
        });
        self.links[forwards as usize] = Link { head, twin: backwards, room_out: more, room_in: less };
        self.links[backwards as usize] = Link { head: tail, twin: forwards, room_out: less, room_in: more };
        forwards
    }

    pub fn node_count(&self) -> usize {
        self.excess.len()
    }

    #[inline]
    pub fn links_of(&self, node: usize) -> Range<usize> {
        let [start, end] = self.ranges[node];
        start as usize..end as usize
    }

    /// Gives the network the new flow, and completes `is_stuck` for the nodes that were left out.
    pub fn write_back(self, network: &mut Network, is_stuck: &mut [bool]) {
        for (index, link) in self.direct {
            let arc = &mut network.arcs[index as usize];
            arc.flow = arc.lower + self.links[link as usize].room_in;
        }
        let mut look_along = |arc: &Arc, node: u32| {
            let (other, room, _) = arc.seen_from(node);
            is_stuck[node as usize] &= (room == 0) | is_stuck[other as usize];
        };
        for Bypass { node, arcs, link } in self.bypasses {
            let [(_, _, from_tail), (_, to_head, _)] = arcs.map(|arc| network.arcs[arc as usize].seen_from(node));
            let passed = i64::from(from_tail.min(to_head)) - i64::from(self.links[link as usize].room_out);
            for (arc, outwards) in arcs.into_iter().zip([-passed, passed]) {
                let arc = &mut network.arcs[arc as usize];
                arc.flow = (i64::from(arc.flow) + if arc.tail == node { outwards } else { -outwards }) as u32;
            }
            look_along(&network.arcs[arcs[0] as usize], node);
        }
        for (&arc, node) in self.last_arcs.iter().zip(0..).filter(|&(&arc, _)| arc != NO_ARC) {
            look_along(&network.arcs[arc as usize], node);
        }
        network.excess = self.excess;
        network.steps += self.steps;
    }
}
