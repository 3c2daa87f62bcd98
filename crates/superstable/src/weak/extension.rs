//! Preferences in the one form that the search reads: each entry beats a suffix of its list.
//!
//! Lists with ties and scores with a tolerance have that form exactly. Any other partial order is
//! *irregular*: it is laid out along a random linear extension and gains the comparisons that the form needs. More
//! comparisons only make more pairs block, so what is weakly stable here is so in the market.

use std::ops::Range;

use rand::RngExt;

use super::allocation::Allocation;
use crate::graph::Bits;
use crate::market::{Lists, PartialOrder};
use crate::random::Random;
use crate::{Market, Side};

/// In an irregular order, entries this far apart count as compared, which keeps the work linear.
const WIDEST_WINDOW: usize = 128;

pub(super) struct Extension<'a> {
    original: &'a Market,
    /// Present if some order is irregular.
    rearranged: Option<Rearranged>,
    /// By side and entry, the first entry that it beats, or the end of its list. The values are sorted.
    pub first_beaten: [Vec<u32>; 2],
}

struct Rearranged {
    market: Market,
    /// By left entry, the original one.
    origins: Vec<u32>,
}

fn irregular_order(lists: &Lists, agent: usize) -> Option<&PartialOrder> {
    lists.partial_order(agent).filter(|order| !order.is_monotone())
}

/// Whether one extension cannot hold all the weakly stable matchings.
pub(super) fn has_irregular_orders(market: &Market) -> bool {
    Side::BOTH.iter().any(|&side| market.lists(side).orders.iter().flatten().any(|order| !order.is_monotone()))
}

impl<'a> Extension<'a> {
    /// An extension in which `allocation` stays weakly stable.
    pub fn around(market: &'a Market, allocation: &Allocation, random: &mut Random) -> Self {
        if !has_irregular_orders(market) {
            let first_beaten = Side::BOTH.map(|side| first_beaten_in(market.lists(side), |entry| entry));
            return Self { original: market, rearranged: None, first_beaten };
        }
        let order = Side::BOTH.map(|side| shuffled(market.lists(side), &allocation.held[side], random));
        let first_beaten =
            Side::BOTH.map(|side| first_beaten_in(market.lists(side), |entry| order[side][entry] as usize));
        let [left, right] = order;
        let rearranged = Rearranged { market: market.reordered([&left, &right]), origins: left };
        Self { original: market, rearranged: Some(rearranged), first_beaten }
    }

    /// The market whose entries `first_beaten` describes. Its ranks mean nothing.
    pub fn market(&self) -> &Market {
        self.rearranged.as_ref().map_or(self.original, |rearranged| &rearranged.market)
    }

    /// Renumbers an allocation of the original market.
    pub fn import(&self, allocation: &Allocation) -> Allocation {
        let Some(Rearranged { market, origins }) = &self.rearranged else { return allocation.clone() };
        let is_held = |entry: usize| allocation.held[Side::Left].contains(origins[entry] as usize);
        Allocation::of(market, market.pairs().filter(|pair| is_held(pair.index())))
    }

    /// The inverse of [`import`](Self::import).
    pub fn export(&self, allocation: Allocation) -> Allocation {
        let Some(Rearranged { market, origins }) = &self.rearranged else { return allocation };
        let pairs = allocation.pairs(market).map(|pair| self.original.pair_by_index(origins[pair.index()] as usize));
        Allocation::of(self.original, pairs)
    }
}

/// Lays out each irregular order as: the partners and their betters, one random entry and its
/// betters, and the rest. Each part is by rank, and otherwise random.
fn shuffled(lists: &Lists, held: &Bits, random: &mut Random) -> Vec<u32> {
    let mut order: Vec<u32> = (0..lists.partners.len() as u32).collect();
    for agent in (0..lists.orders.len()).filter(|&agent| lists.entries(agent).len() > 1) {
        let Some(partial) = irregular_order(lists, agent) else { continue };
        let Range { start, end } = lists.entries(agent);
        let partners = partial.group(held.members(start..end).map(|entry| entry - start));
        let pivot = random.random_range(0..(end - start) as u32) as usize;
        let mut key = |entry: usize| {
            let is_kept_ahead = held.contains(entry) || partners.some_lose_to(entry - start);
            let is_pulled_ahead = entry - start == pivot || partial.prefers(entry - start, pivot);
            (!is_kept_ahead, !is_pulled_ahead, lists.ranks[entry], random.random::<u32>(), entry as u32)
        };
        let mut keys: Vec<_> = (start..end).map(&mut key).collect();
        keys.sort_unstable();
        order[start..end].iter_mut().zip(keys).for_each(|(entry, key)| *entry = key.4);
    }
    order
}

/// One side's `first_beaten`, where the entry at each position was `origin(position)`.
fn first_beaten_in(lists: &Lists, origin: impl Fn(usize) -> usize) -> Vec<u32> {
    let mut first_beaten = vec![0; lists.partners.len()];
    for agent in 0..lists.agent_count() {
        let is_irregular = irregular_order(lists, agent).is_some();
        let mut first = lists.entries(agent).end;
        for entry in lists.entries(agent).rev() {
            let is_beaten = |other: usize| lists.prefers(agent, origin(entry), origin(other));
            if is_irregular {
                first = first.min(entry + WIDEST_WINDOW);
                first = (entry + 1..first).find(|&other| is_beaten(other)).unwrap_or(first);
            } else {
                while is_beaten(first - 1) {
                    first -= 1;
                }
            }
            first_beaten[entry] = first as u32;
        }
    }
    first_beaten
}
