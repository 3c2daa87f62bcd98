//! Some of a network's arcs, laid out by node with a link in each direction.

use std::ops::Range;

use super::Network;

/// One direction of an arc.
#[derive(Clone, Copy, Default)]
pub(super) struct Link {
    pub head: u32,
    /// Where the opposite link is.
    pub twin: u32,
    /// How much more can go to `head`, and how much can come from it.
    pub room_out: u32,
    pub room_in: u32,
    /// The slack towards `head`, before any price rose.
    pub slack: i32,
}

pub(super) struct Residual {
    pub links: Vec<Link>,
    /// By link, its arc, or [`BACKWARDS`].
    arcs: Vec<u32>,
    starts: Vec<u32>,
    /// Each node's tight links come first, and end here.
    tight_ends: Vec<u32>,
    pub excess: Vec<i64>,
    pub steps: u64,
}

const BACKWARDS: u32 = u32::MAX;

impl Residual {
    /// Lays out these arcs, each given with its slack. All count as tight until [`Self::sort_out_tight`].
    pub fn new(network: &Network, chosen: &[(u32, i32)]) -> Self {
        let nodes = network.excess.len();
        let mut starts = vec![0u32; nodes + 1];
        for &(index, _) in chosen {
            let arc = &network.arcs[index as usize];
            starts[arc.tail as usize + 1] += 1;
            starts[arc.head as usize + 1] += 1;
        }
        for node in 0..nodes {
            starts[node + 1] += starts[node];
        }
        let mut ends = starts[..nodes].to_vec();
        let (mut links, mut arcs) = (vec![Link::default(); 2 * chosen.len()], vec![BACKWARDS; 2 * chosen.len()]);
        for &(index, slack) in chosen {
            let arc = &network.arcs[index as usize];
            let [forwards, backwards] = [arc.tail, arc.head].map(|node| {
                ends[node as usize] += 1;
                ends[node as usize] - 1
            });
            let (more, less) = (arc.upper - arc.flow, arc.flow - arc.lower);
            links[forwards as usize] = Link { head: arc.head, twin: backwards, room_out: more, room_in: less, slack };
            links[backwards as usize] =
                Link { head: arc.tail, twin: forwards, room_out: less, room_in: more, slack: -slack };
            arcs[forwards as usize] = index;
        }
        Self { steps: links.len() as u64, links, arcs, starts, tight_ends: ends, excess: network.excess.clone() }
    }

    pub fn node_count(&self) -> usize {
        self.excess.len()
    }

    #[inline]
    pub fn all(&self, node: usize) -> Range<usize> {
        self.starts[node] as usize..self.starts[node + 1] as usize
    }

    #[inline]
    pub fn tight(&self, node: usize) -> Range<usize> {
        self.starts[node] as usize..self.tight_ends[node] as usize
    }

    /// Brings to the front the links that are tight once the prices have risen by `rises`.
    pub fn sort_out_tight(&mut self, rises: &[i32]) {
        for node in 0..self.node_count() {
            let is_tight = |link: &Link| link.slack + rises[link.head as usize] == rises[node];
            let Range { start: mut front, end: mut back } = self.all(node);
            loop {
                front += self.links[front..back].iter().take_while(|link| is_tight(link)).count();
                back -= self.links[front..back].iter().rev().take_while(|link| !is_tight(link)).count();
                if front == back {
                    break;
                }
                self.swap(front, back - 1);
            }
            self.tight_ends[node] = front as u32;
        }
        self.steps += self.links.len() as u64;
    }

    /// The two must not be each other's twin.
    fn swap(&mut self, one: usize, other: usize) {
        self.links.swap(one, other);
        self.arcs.swap(one, other);
        for moved in [one, other] {
            let twin = self.links[moved].twin;
            self.links[twin as usize].twin = moved as u32;
        }
    }

    pub fn write_back(self, network: &mut Network) {
        for (link, &index) in self.links.iter().zip(&self.arcs).filter(|&(_, &index)| index != BACKWARDS) {
            let arc = &mut network.arcs[index as usize];
            arc.flow = arc.lower + link.room_in;
        }
        network.excess = self.excess;
        network.steps += self.steps;
    }
}
