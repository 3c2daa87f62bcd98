//! Preferences in the one form that the search reads: each entry beats a suffix of its list.
//!
//! Lists with ties and scores with a tolerance have that form exactly. Any other partial order is
//! *irregular*: it is laid out along a random linear extension and gains the comparisons that the form needs. More
//! comparisons only make more pairs block, so what is weakly stable here is so in the market.
//! Entries that are alike in every comparison are shuffled, so that the order of a file decides nothing.

use std::ops::Range;

use rand::RngExt;
use rand::seq::SliceRandom;

use super::editable_matching::EditableMatching;
use super::rearranged::{MOST_SHUFFLED_PAIRS, Rearranged};
use crate::graph::Bits;
use crate::market::{Lists, PartialOrder};
use crate::random::Random;
use crate::{Market, Side};

/// In an irregular order, entries this far apart count as compared, which keeps the work linear.
const WIDEST_WINDOW: usize = 128;

pub(super) struct Extension<'a> {
    pub lists: Rearranged<'a>,
    /// By side and entry, the first entry that it beats, or the end of its list. The values are sorted.
    pub first_beaten: [Vec<u32>; 2],
}

fn irregular_order(lists: &Lists, agent: usize) -> Option<&PartialOrder> {
    lists.partial_order(agent).filter(|order| !order.is_monotone())
}

/// Whether one extension cannot hold all the weakly stable matchings.
pub(super) fn has_irregular_orders(market: &Market) -> bool {
    Side::BOTH.iter().any(|&side| market.lists(side).orders.iter().flatten().any(|order| !order.is_monotone()))
}

impl<'a> Extension<'a> {
    /// An extension in which `matched` stays weakly stable.
    pub fn around(market: &'a Market, matched: &EditableMatching, random: &mut Random) -> Self {
        if market.pair_count() > MOST_SHUFFLED_PAIRS && !has_irregular_orders(market) {
            let first_beaten = Side::BOTH.map(|side| first_beaten_in(market.lists(side), |entry| entry));
            return Self { lists: Rearranged::unchanged(market), first_beaten };
        }
        let mut order = Side::BOTH.map(|side| linear_extensions(market.lists(side), &matched.held[side], random));
        let first_beaten =
            Side::BOTH.map(|side| first_beaten_in(market.lists(side), |entry| order[side][entry] as usize));
        Side::BOTH.into_iter().for_each(|side| shuffle_alike(&mut order[side], &first_beaten[side], random));
        Self { lists: Rearranged::new(market, order), first_beaten }
    }

    /// The market whose entries `first_beaten` describes.
    pub fn market(&self) -> &Market {
        self.lists.market()
    }
}

/// Shuffles each run of entries that beat the same ones and lose to the same ones.
fn shuffle_alike(order: &mut [u32], first_beaten: &[u32], random: &mut Random) {
    let mut starts_a_suffix = vec![false; order.len() + 1];
    first_beaten.iter().for_each(|&entry| starts_a_suffix[entry as usize] = true);
    let mut start = 0;
    for end in 1..=order.len() {
        if starts_a_suffix[end] || first_beaten[end] != first_beaten[start] {
            order[start..end].shuffle(random);
            start = end;
        }
    }
}

/// Lays out each irregular order as: the partners and their betters, one random entry and its
/// betters, and the rest. Each part is by rank, and otherwise random.
fn linear_extensions(lists: &Lists, held: &Bits, random: &mut Random) -> Vec<u32> {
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
