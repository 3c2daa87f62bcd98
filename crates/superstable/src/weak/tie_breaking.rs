//! Ways to make every list strict.

use rand::seq::SliceRandom;

use crate::graph::Bits;
use crate::market::Lists;
use crate::random::{Random, seeded};
use crate::strict::Engagements;
use crate::{Error, Market, Matching, Result, Side};

/// A strict order for every agent that keeps all of its preferences. It belongs to one market.
///
/// In a partial order, lotteries shuffle the partners of equal [rank](Market::rank). Ranks do not
/// depend on who returns the interest, so nobody can move others in a list by leaving it.
///
/// ```
/// use superstable::weak::TieBreaking;
/// use superstable::{Market, Stability};
///
/// let market = Market::builder()
///     .left("Ana", [["Optics"]])
///     .left("Ben", [["Optics"]])
///     .right("Optics", [["Ana", "Ben"]])
///     .build()?;
/// let matching = TieBreaking::lottery(&market, 7).left_optimal(&market);
/// assert!(market.check(&matching)?.holds(Stability::Weak));
/// assert_eq!(TieBreaking::favouring(&market, &matching)?.left_optimal(&market), matching);
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TieBreaking {
    /// By side, each agent's entries, best first.
    order: [Vec<u32>; 2],
}

impl TieBreaking {
    /// Within a tie, whoever is listed first wins.
    pub fn listed(market: &Market) -> Self {
        Self { order: Side::BOTH.map(|_| (0..market.pair_count() as u32).collect()) }
    }

    /// Each agent draws one ticket, which decides every tie that it is in.
    pub fn lottery(market: &Market, seed: u64) -> Self {
        Self::draw_single(market, &mut seeded(seed, 0))
    }

    /// Every tie is shuffled on its own.
    pub fn multiple_lottery(market: &Market, seed: u64) -> Self {
        Self::draw_multiple(market, &mut seeded(seed, 0))
    }

    /// One under which `matching` is stable. Every weakly stable matching has one, with partial
    /// orders and capacities too: each agent puts first its partners and whoever beats one of them.
    ///
    /// # Errors
    /// If the matching is of another market, or is not weakly stable.
    pub fn favouring(market: &Market, matching: &Matching) -> Result<Self> {
        matching.check_fits(market)?;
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
        Ok(Self { order: [left, right] })
    }

    /// The stable matching of the strict market that is best for every left agent.
    ///
    /// # Panics
    /// May panic if this was made for another market.
    pub fn left_optimal(&self, market: &Market) -> Matching {
        let mut pairs = Engagements::left_optimal(&market.reordered(self.order())).pairs();
        pairs.iter_mut().for_each(|pair| pair.entry = self.order[Side::Left][pair.index()]);
        Matching::from_valid(pairs)
    }

    /// The argument for [`Market::reordered`].
    pub(crate) fn order(&self) -> [&[u32]; 2] {
        [&self.order[Side::Left], &self.order[Side::Right]]
    }

    pub(super) fn draw_single(market: &Market, random: &mut Random) -> Self {
        let mut drawn = Self::listed(market);
        for side in Side::BOTH {
            let mut tickets: Vec<u32> = (0..market.agent_count(side.other()) as u32).collect();
            tickets.shuffle(random);
            let (partners, mut keys) = (&market.lists(side).partners, Vec::new());
            drawn.for_each_tie(market, side, |tie| {
                // With the ticket beside the entry, sorting reads nothing else.
                let key = |&entry: &u32| u64::from(tickets[partners[entry as usize] as usize]) << 32 | u64::from(entry);
                keys.extend(tie.iter().map(key));
                keys.sort_unstable();
                tie.iter_mut().zip(keys.drain(..)).for_each(|(entry, key)| *entry = key as u32);
            });
        }
        drawn
    }

    pub(super) fn draw_multiple(market: &Market, random: &mut Random) -> Self {
        let mut drawn = Self::listed(market);
        for side in Side::BOTH {
            drawn.for_each_tie(market, side, |tie| tie.shuffle(random));
        }
        drawn
    }

    fn for_each_tie(&mut self, market: &Market, side: Side, mut arrange: impl FnMut(&mut [u32])) {
        let lists = market.lists(side);
        for tie in (0..lists.agent_count()).flat_map(|agent| lists.ties(agent)).filter(|tie| tie.len() > 1) {
            arrange(&mut self.order[side][tie]);
        }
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

    use super::*;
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
                let Ok(TieBreaking { order }) = favouring else { continue };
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
