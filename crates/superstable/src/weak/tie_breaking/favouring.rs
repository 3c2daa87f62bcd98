//! The tie-breaking under which a given weakly stable matching is stable.

use super::TieBreaking;
use crate::graph::Bits;
use crate::market::Lists;
use crate::{Error, Market, Matching, Result, Side};

impl TieBreaking {
    /// One under which `matching` is stable. Every weakly stable matching has one, with partial
    /// orders and capacities too: each agent puts first its partners and whoever beats one of them.
    /// See [`TieBreaking`] for an example.
    ///
    /// # Errors
    /// If the matching is of another market, or is not weakly stable. Also if a shared limit can bind:
    /// two members may then need opposite answers to one tie of their group.
    pub fn favouring(market: &Market, matching: &Matching) -> Result<Self> {
        matching.check_fits(market)?;
        market.refuse_binding_groups("a tie-breaking that favours a matching")?;
        let of_side = |side: Side| {
            let mut held = Bits::new(market.pair_count());
            matching.pairs().iter().for_each(|&pair| held.set(market.entry(side, pair), true));
            partners_first(market.lists(side), &held)
        };
        let ((left, left_wants), (right, right_wants)) =
            crate::parallel::join(market.pair_count(), || of_side(Side::Left), || of_side(Side::Right));
        let mirror = market.mirror(Side::Left);
        if let Some(entry) =
            left_wants.members(0..mirror.len()).find(|&entry| right_wants.contains(mirror[entry] as usize))
        {
            let [left, right] = Side::BOTH.map(|side| market.name(market.pair_by_index(entry).agent(side)));
            let problem = format!("is not weakly stable: {left:?} and {right:?} are both better off together");
            return Err(Error::invalid("the matching", problem));
        }
        Ok(Self { order: [left, right], group_order: Vec::new() })
    }
}

/// The order that puts last the entries that are neither held nor better than a held one, and the
/// entries with which their owner would be better off.
fn partners_first(lists: &Lists, held: &Bits) -> (Vec<u32>, Bits) {
    let (mut order, mut wanted) = (Vec::with_capacity(lists.partners.len()), Bits::new(lists.partners.len()));
    let mut rest = Vec::new();
    for agent in 0..lists.agent_count() {
        let entries = lists.entries(agent);
        let has_free_seat = held.members(entries.clone()).count() < lists.capacities[agent] as usize;
        let worst_rank = held.last(entries.clone()).map_or(0, |entry| lists.ranks[entry]);
        let offsets = held.members(entries.clone()).map(|entry| entry - entries.start);
        let partners = lists.partial_order(agent).map(|order| order.group(offsets));
        for entry in entries.clone() {
            let beats_a_partner = match &partners {
                None => lists.ranks[entry] < worst_rank,
                Some(partners) => partners.some_lose_to(entry - entries.start),
            };
            wanted.set(entry, !held.contains(entry) && (has_free_seat || beats_a_partner));
            if held.contains(entry) || beats_a_partner { &mut order } else { &mut rest }.push(entry as u32);
        }
        order.append(&mut rest);
    }
    (order, wanted)
}

#[cfg(test)]
mod tests {
    use rand::RngExt;
    use rand::seq::SliceRandom;

    use super::*;
    use crate::random::{Random, seeded};
    use crate::{Pair, Preferences, SideBuilder, Stability};

    /// Three agents a side, each with any partial order and up to two seats.
    fn any_market(random: &mut Random) -> Market {
        let [left, right] = Side::BOTH.map(|_| {
            let mut builder = SideBuilder::new();
            for _ in 0..3 {
                let mut hidden = [0, 1, 2];
                hidden.shuffle(random);
                let known = [(0, 1), (1, 2), (0, 2)].into_iter().filter(|_| random.random_bool(0.4));
                let better = known.map(|(better, worse)| (hidden[better], hidden[worse])).collect();
                let base = Box::new(Preferences::Ties(vec![vec![0, 1, 2]]));
                builder.push(random.random_range(1..=2), &Preferences::Refined { base, better }).unwrap();
            }
            builder
        });
        Market::new(left, right).unwrap()
    }

    #[test]
    fn favouring_keeps_every_preference_and_makes_the_matching_stable() {
        let (mut random, mut favoured) = (seeded(0, 0), 0);
        for market in (0..200).map(|_| any_market(&mut random)) {
            let subset = |bits: u32| market.pairs().filter(move |pair| bits >> pair.index() & 1 == 1);
            for matching in (0..1 << 9).filter_map(|bits| Matching::new(&market, subset(bits)).ok()) {
                let favouring = TieBreaking::favouring(&market, &matching);
                assert_eq!(favouring.is_ok(), market.check(&matching).unwrap().holds(Stability::Weak));
                let Ok(TieBreaking { order, .. }) = favouring else { continue };
                for side in Side::BOTH {
                    for (agent, list) in order[side].chunks(3).enumerate() {
                        let prefers =
                            |a: usize, b: usize| market.lists(side).prefers(agent, list[a] as usize, list[b] as usize);
                        assert!(!prefers(1, 0) && !prefers(2, 0) && !prefers(2, 1));
                    }
                }
                let strict = market.reordered([&order[0], &order[1]]);
                let renumber = |pair: &Pair| strict.pair(pair.left(), pair.right()).unwrap();
                let same = Matching::new(&strict, matching.pairs().iter().map(renumber)).unwrap();
                assert!(strict.check(&same).unwrap().holds(Stability::Super));
                favoured += usize::from(market.has_partial_orders() && market.has_capacities(Side::Left));
            }
        }
        assert!(favoured > 500, "{favoured}");
    }
}
