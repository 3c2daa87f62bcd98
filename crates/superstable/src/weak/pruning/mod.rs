//! Deletes pairs that no weakly stable matching holds, in O(m).
//!
//! An agent *insists* on a partner if that partner and all the remaining ones that it likes as well
//! fit in its seats: it then holds that partner or would be better off with it. An agent on whom
//! enough others insist to fill its seats can hold nobody worse than all of them. Both rules run on
//! both sides until nothing changes, after Irving and Manlove's reductions for one-sided ties.
//! Without ties this leaves the pairs between the two optimal matchings.
//!
//! A partial order counts as a single tie, which claims nothing that the order does not.
//!
//! Under a shared limit, a member cannot promise a seat, so it insists on nobody. Its group deletes
//! pairs too (see `group_tails`), at a logarithm's extra cost.

mod group_tails;

use group_tails::GroupTails;

use crate::graph::Bits;
use crate::market::Lists;
use crate::{Market, Side};

/// The two ends of one agent's list, each moving inwards a tie at a time.
#[derive(Clone, Copy)]
struct Ends {
    /// The *head* is the first tie on which it does not insist.
    head_start: u32,
    head_end: u32,
    /// How many of its pairs are still kept, up to the end of the head.
    remaining: u32,
    /// The *tail* is its last tie that is not deleted.
    tail_start: u32,
    tail_end: u32,
    /// How many partners before the tail insist on it.
    insisting: u32,
}

struct Pruning<'a> {
    market: &'a Market,
    is_kept: Vec<bool>,
    ends: [Vec<Ends>; 2],
    /// By side, the entries whose partner insists.
    insisted_on: [Bits; 2],
    /// Agents whose counts have changed so that a rule may now apply.
    pending: Vec<(Side, u32)>,
    groups: Option<GroupTails<'a>>,
}

/// By [`Pair::index`](crate::Pair::index), `false` only for pairs that are in no weakly stable
/// matching. Such a pair can still block.
pub(crate) fn prune_pairs(market: &Market) -> Vec<bool> {
    prune_further(market, vec![true; market.pair_count()])
}

/// The same for the weakly stable matchings that hold only pairs of `is_kept`.
pub(super) fn prune_further(market: &Market, is_kept: Vec<bool>) -> Vec<bool> {
    let ends = |side: Side| {
        let ends = |bounds: &[u32]| Ends {
            head_start: bounds[0],
            head_end: bounds[0],
            remaining: 0,
            tail_start: bounds[1],
            tail_end: bounds[1],
            insisting: 0,
        };
        market.lists(side).starts.windows(2).map(ends).collect()
    };
    let mut pruning = Pruning {
        market,
        is_kept,
        ends: Side::BOTH.map(ends),
        insisted_on: Side::BOTH.map(|_| Bits::new(market.pair_count())),
        pending: Vec::new(),
        groups: market.has_binding_groups().then(|| GroupTails::new(market)),
    };
    for side in Side::BOTH {
        for agent in 0..market.agent_count(side) as u32 {
            pruning.pending.push((side, agent));
            while let Some((side, agent)) = pruning.pending.pop() {
                pruning.delete_tail(side, agent as usize);
                if side == Side::Left || market.binding_group(agent).is_none() {
                    pruning.insist_on_head(side, agent as usize);
                }
                while let Some((member, entry)) = pruning.groups.as_mut().and_then(|groups| groups.to_delete.pop()) {
                    pruning.delete(Side::Right, member as usize, entry as usize);
                }
            }
        }
    }
    pruning.is_kept
}

/// How many of `entries`, from the first on, are tied.
fn tie_length(lists: &Lists, agent: usize, entries: impl ExactSizeIterator<Item = u32>) -> u32 {
    if lists.partial_order(agent).is_some() {
        return entries.len() as u32;
    }
    let mut ranks = entries.map(|entry| lists.ranks[entry as usize]);
    ranks.next().map_or(0, |first| 1 + ranks.take_while(|&rank| rank == first).count() as u32)
}

impl Pruning<'_> {
    #[inline]
    fn keeps(&self, side: Side, entry: u32) -> bool {
        self.is_kept[if side == Side::Left { entry } else { self.market.mirror(side)[entry as usize] } as usize]
    }

    fn insist_on_head(&mut self, side: Side, agent: usize) {
        let (lists, other) = (self.market.lists(side), side.other());
        let mut ends = self.ends[side][agent];
        while ends.remaining <= lists.capacities[agent] && ends.head_start < ends.tail_end {
            for entry in ends.head_start..ends.head_end {
                if !self.keeps(side, entry) {
                    continue;
                }
                let (partner, mirrored) = (lists.partners[entry as usize], self.market.mirror(side)[entry as usize]);
                self.insisted_on[other].set(mirrored as usize, true);
                if let Some(groups) = self.groups.as_mut().filter(|_| side == Side::Left) {
                    groups.insist(self.market.pair_at(side, agent, entry as usize));
                }
                let theirs = &mut self.ends[other][partner as usize];
                if mirrored < theirs.tail_start {
                    theirs.insisting += 1;
                    if theirs.insisting == self.market.lists(other).capacities[partner as usize] {
                        self.pending.push((other, partner));
                    }
                }
            }
            ends.head_start = ends.head_end;
            ends.head_end += tie_length(lists, agent, ends.head_start..ends.tail_end);
            ends.remaining += (ends.head_start..ends.head_end).filter(|&entry| self.keeps(side, entry)).count() as u32;
        }
        self.ends[side][agent] = ends;
    }

    fn delete_tail(&mut self, side: Side, agent: usize) {
        let lists = self.market.lists(side);
        loop {
            let Ends { tail_start, tail_end, insisting, .. } = self.ends[side][agent];
            if insisting < lists.capacities[agent] || tail_end == lists.starts[agent] {
                return;
            }
            (tail_start..tail_end).for_each(|entry| self.delete(side, agent, entry as usize));
            let ends = &mut self.ends[side][agent];
            ends.tail_end = tail_start;
            ends.tail_start -= tie_length(lists, agent, (lists.starts[agent]..tail_start).rev());
            ends.insisting -=
                self.insisted_on[side].members(ends.tail_start as usize..tail_start as usize).count() as u32;
        }
    }

    #[inline]
    fn delete(&mut self, side: Side, agent: usize, entry: usize) {
        let pair = self.market.pair_at(side, agent, entry);
        if !std::mem::take(&mut self.is_kept[pair.index()]) {
            return;
        }
        let mirrored = self.market.mirror(side)[entry];
        for (side, entry) in [(side, entry as u32), (side.other(), mirrored)] {
            let agent = pair.agent(side).index();
            let ends = &mut self.ends[side][agent];
            if entry < ends.head_end {
                ends.remaining -= 1;
                if ends.remaining == self.market.lists(side).capacities[agent] {
                    self.pending.push((side, agent as u32));
                }
            }
        }
    }
}
