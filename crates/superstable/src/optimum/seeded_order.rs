//! The order in which agents and pairs enter the flow, which is what decides among equal optima.
//!
//! Each agent draws a ticket from the seed and its name. So the order of the rows changes nothing, and
//! over the seeds every order is as likely as any other.

use std::ops::Range;

use super::{Bounds, Host};
use crate::{Agent, Market, Pair, Side};

/// A market's agents, groups and pairs, in the seed's order.
pub(crate) struct SeededOrder<'a> {
    pub(super) market: &'a Market,
    pub(super) agents: [Vec<Agent>; 2],
    pub(super) groups: Vec<usize>,
    /// By left agent, and then best first.
    pub(super) pairs: Vec<Pair>,
    /// Where each right agent, and each group, is in that order.
    pub(super) right_positions: Vec<u32>,
    pub(super) group_positions: Vec<u32>,
}

impl<'a> SeededOrder<'a> {
    pub fn new(market: &'a Market, seed: u64) -> Self {
        Self::of_pairs(market, seed, market.pair_count(), |_| true)
    }

    /// Leaves out the pairs that these bounds rule out, which saves time and memory. It is only for these bounds.
    pub fn within(market: &'a Market, bounds: &Bounds, seed: u64) -> Self {
        Self::of_pairs(market, seed, 0, |pair| bounds.allowed[pair.index()] || bounds.forced[pair.index()])
    }

    /// `room` is the number of pairs to reserve memory for.
    fn of_pairs(market: &'a Market, seed: u64, room: usize, is_kept: impl Fn(&Pair) -> bool) -> Self {
        let order = Side::BOTH.map(|side| draw(seed, side as u64, market.agents(side).map(|agent| market.name(agent))));
        let groups = draw(seed, 2, market.groups().iter().map(|group| group.name.as_str()));
        let (right_positions, group_positions) = (positions(&order[Side::Right]), positions(&groups));
        let agents: [Vec<Agent>; 2] =
            Side::BOTH.map(|side| order[side].iter().map(|&index| Agent { side, index }).collect());
        let mut pairs = Vec::with_capacity(room);
        for &agent in &agents[Side::Left] {
            let start = pairs.len();
            pairs.extend(market.choices(agent).filter(&is_kept));
            for tie in pairs[start..].chunk_by_mut(|&a, &b| market.rank(Side::Left, a) == market.rank(Side::Left, b)) {
                tie.sort_unstable_by_key(|pair| right_positions[pair.right as usize]);
            }
        }
        let groups = groups.into_iter().map(|group| group as usize).collect();
        Self { market, agents, groups, pairs, right_positions, group_positions }
    }

    /// For each left agent in turn, where its pairs are.
    pub(super) fn pair_ranges(&self) -> impl Iterator<Item = Range<usize>> {
        self.agents[Side::Left].iter().scan(0, |end, agent| {
            let start = *end;
            *end += self.pairs[start..].iter().take_while(|pair| pair.left == agent.index).count();
            Some(start..*end)
        })
    }

    /// The right agents, and then the groups.
    pub fn hosts(&self) -> impl Iterator<Item = Host> {
        let agents = self.agents[Side::Right].iter().copied().map(Host::Agent);
        agents.chain(self.groups.iter().copied().map(Host::Group))
    }
}

/// The indices of the names, by ticket.
fn draw<'a>(seed: u64, stream: u64, names: impl Iterator<Item = &'a str>) -> Vec<u32> {
    let key = mix(mix(seed) ^ stream);
    let mut tickets: Vec<(u64, &str, u32)> =
        names.zip(0..).map(|(name, index)| (ticket(key, name), name, index)).collect();
    tickets.sort_unstable();
    tickets.into_iter().map(|(_, _, index)| index).collect()
}

/// The standard library's hashers may change between releases, and a ticket must not.
fn ticket(key: u64, name: &str) -> u64 {
    let word = |bytes: &[u8]| bytes.iter().fold(0, |word, &byte| word << 8 | u64::from(byte));
    let absorbed = name.as_bytes().chunks(8).fold(key, |state, bytes| mix(state ^ word(bytes)));
    mix(absorbed ^ name.len() as u64)
}

/// One step of SplitMix64 (Steele, Lea and Flood).
fn mix(state: u64) -> u64 {
    let state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let state = (state ^ state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let state = (state ^ state >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    state ^ state >> 31
}

fn positions(order: &[u32]) -> Vec<u32> {
    let mut positions = vec![0; order.len()];
    order.iter().zip(0..).for_each(|(&index, position)| positions[index as usize] = position);
    positions
}
