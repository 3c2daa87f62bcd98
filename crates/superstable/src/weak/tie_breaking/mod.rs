//! Ways to make every list strict.

mod favouring;

use std::iter::repeat_n;

use rand::seq::SliceRandom;

use super::shared_seats::{Proposal, SharedSeats};
use crate::market::Lists;
use crate::random::{Random, seeded};
use crate::strict::Engagements;
use crate::{Group, Market, Matching, Preferences, Result, Side};

/// A strict order for every agent that keeps all of its preferences. It belongs to one market.
///
/// In a partial order, lotteries shuffle the partners of equal [rank](Market::rank). Ranks do not
/// depend on who returns the interest, so nobody can move others in a list by leaving it.
///
/// A [group](crate::Group) whose limit can bind has its ties broken once, for all its members. That
/// needs it to [have one order](Market::check_group_orders).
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
    /// The same for the groups' lists, which overrule their members'. Empty if no limit can bind.
    group_order: Vec<u32>,
}

impl TieBreaking {
    /// Within a tie, whoever is listed first wins.
    ///
    /// ```
    /// use superstable::{Market, weak::TieBreaking};
    ///
    /// let market = Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]).right("x", [["Ben", "Ana"]]).build()?;
    /// let matching = TieBreaking::listed(&market).left_optimal(&market);
    /// assert_eq!(market.name(matching.pairs()[0].left()), "Ben");
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn listed(market: &Market) -> Self {
        let group_entries = binding_lists(market).map_or(0, |groups| groups.partners.len());
        Self {
            order: Side::BOTH.map(|_| (0..market.pair_count() as u32).collect()),
            group_order: (0..group_entries as u32).collect(),
        }
    }

    /// Each agent draws one ticket, which decides every tie that it is in. A seed gives the same draw
    /// on every machine and in every release. See [`TieBreaking`] for an example.
    pub fn lottery(market: &Market, seed: u64) -> Self {
        Self::draw_single(market, &mut seeded(seed, 0))
    }

    /// Every tie is shuffled on its own.
    ///
    /// ```
    /// use superstable::{Market, weak::TieBreaking};
    ///
    /// let market = Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]).right("x", [["Ana", "Ben"]]).build()?;
    /// let draw = |seed| TieBreaking::multiple_lottery(&market, seed).left_optimal(&market);
    /// assert!((1..20).any(|seed| draw(seed) != draw(0)));
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn multiple_lottery(market: &Market, seed: u64) -> Self {
        Self::draw_multiple(market, &mut seeded(seed, 0))
    }

    /// The stable matching of the strict market that is best for every left agent. See [`TieBreaking`]
    /// for an example.
    ///
    /// # Panics
    /// May panic if this was made for another market.
    pub fn left_optimal(&self, market: &Market) -> Matching {
        if market.has_binding_groups() {
            return self.left_optimal_under_limits(market);
        }
        let mut pairs =
            Engagements::left_optimal(&market.reordered_without_ranks(self.order.each_ref().map(Vec::as_slice)))
                .pairs();
        pairs.iter_mut().for_each(|pair| pair.entry = self.order[Side::Left][pair.index()]);
        Matching::from_valid(pairs)
    }

    /// Deferred acceptance. A group that meets one left agent twice keeps the pair that the agent prefers.
    fn left_optimal_under_limits(&self, market: &Market) -> Matching {
        let (left, positions) = (market.lists(Side::Left), self.right_positions(market));
        // Looked up in one pass, and proposed in rounds, so that the processor can overlap the cache misses.
        let (order, mirror) = (&self.order[Side::Left], market.mirror(Side::Left));
        let right_position_at: Vec<u32> =
            order.iter().map(|&entry| positions[mirror[entry as usize] as usize]).collect();
        let mut seats = SharedSeats::new(market);
        let mut unproposed: Vec<_> = (0..left.agent_count()).map(|agent| left.entries(agent)).collect();
        let mut propose = |agent: usize| {
            let mut proposals = unproposed[agent].by_ref().map(|position| Proposal {
                key: u64::from(right_position_at[position]) << 32 | position as u64,
                pair: market.pair_at(Side::Left, agent, order[position] as usize),
            });
            let accepted = proposals.find(|&proposal| seats.accepts(proposal))?;
            seats.hold(accepted).map(|displaced| displaced.pair.left as usize)
        };
        let once_a_seat =
            |agent: usize| repeat_n(agent, left.entries(agent).len().min(left.capacities[agent] as usize));
        let mut proposers: Vec<usize> = (0..left.agent_count()).flat_map(once_a_seat).collect();
        while !proposers.is_empty() {
            proposers = proposers.into_iter().filter_map(&mut propose).collect();
        }
        Matching::from_valid(seats.pairs().collect())
    }

    /// By right entry, its position in its agent's order, or in its group's under a limit that can bind.
    fn right_positions(&self, market: &Market) -> Vec<u32> {
        let (mut positions, in_group) = (inverse(&self.order[Side::Right]), inverse(&self.group_order));
        for agent in market.agents(Side::Right).filter(|agent| market.binding_group(agent.index).is_some()) {
            for entry in market.lists(Side::Right).entries(agent.index()) {
                positions[entry] = in_group[market.group_entries()[entry] as usize];
            }
        }
        positions
    }

    /// The strict market, with the limits that can bind, and by side the entries that its own came from.
    pub(crate) fn strict_market(&self, market: &Market) -> Result<(Market, [Vec<u32>; 2])> {
        let mut order = self.order.clone();
        let Some(lists) = binding_lists(market) else {
            return Ok((market.reordered([&order[Side::Left], &order[Side::Right]]), order));
        };
        let (right, positions) = (market.lists(Side::Right), self.right_positions(market));
        for agent in 0..right.agent_count() {
            order[Side::Right][right.entries(agent)].sort_unstable_by_key(|&entry| positions[entry as usize]);
        }
        let strict_group = |index: usize| {
            let Group { name, capacity, members, .. } = &market.groups()[index];
            let ranked = self.group_order[lists.entries(index)].iter();
            let preferences = Preferences::List(ranked.map(|&entry| (lists.partners[entry as usize], false)).collect());
            Group { preferences: Some(preferences), ..Group::new(name, *capacity, members.iter().copied()) }
        };
        let groups = (0..lists.agent_count()).filter(|&group| market.can_bind(group)).map(strict_group).collect();
        Ok((market.reordered([&order[Side::Left], &order[Side::Right]]).with_groups(groups)?, order))
    }

    pub(super) fn into_order(self) -> [Vec<u32>; 2] {
        self.order
    }

    pub(super) fn draw_single(market: &Market, random: &mut Random) -> Self {
        let mut drawn = Self::listed(market);
        for side in Side::BOTH {
            let mut tickets: Vec<u32> = (0..market.agent_count(side.other()) as u32).collect();
            tickets.shuffle(random);
            sort_ties_by_ticket(market.lists(side), &mut drawn.order[side], &tickets);
            if let Some(groups) = binding_lists(market).filter(|_| side == Side::Right) {
                sort_ties_by_ticket(groups, &mut drawn.group_order, &tickets);
            }
        }
        drawn
    }

    pub(super) fn draw_multiple(market: &Market, random: &mut Random) -> Self {
        let mut drawn = Self::listed(market);
        for side in Side::BOTH {
            for_each_tie(market.lists(side), &mut drawn.order[side], |tie| tie.shuffle(random));
        }
        if let Some(groups) = binding_lists(market) {
            for_each_tie(groups, &mut drawn.group_order, |tie| tie.shuffle(random));
        }
        drawn
    }
}

fn binding_lists(market: &Market) -> Option<&Lists> {
    market.has_binding_groups().then(|| market.group_lists())
}

fn inverse(permutation: &[u32]) -> Vec<u32> {
    let mut positions = vec![0; permutation.len()];
    permutation.iter().zip(0..).for_each(|(&item, position)| positions[item as usize] = position);
    positions
}

fn for_each_tie(lists: &Lists, order: &mut [u32], mut arrange: impl FnMut(&mut [u32])) {
    for tie in (0..lists.agent_count()).flat_map(|agent| lists.ties(agent)).filter(|tie| tie.len() > 1) {
        arrange(&mut order[tie]);
    }
}

fn sort_ties_by_ticket(lists: &Lists, order: &mut [u32], tickets: &[u32]) {
    let mut keys = Vec::new();
    for_each_tie(lists, order, |tie| {
        // With the ticket beside the entry, sorting reads nothing else.
        let key = |&entry: &u32| u64::from(tickets[lists.partners[entry as usize] as usize]) << 32 | u64::from(entry);
        keys.extend(tie.iter().map(key));
        keys.sort_unstable();
        tie.iter_mut().zip(keys.drain(..)).for_each(|(entry, key)| *entry = key as u32);
    });
}
