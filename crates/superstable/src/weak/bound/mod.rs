//! An upper bound on every weakly stable matching: a maximum matching of the pairs that pruning keeps.

mod within_limits;

use std::ops::Range;

use within_limits::WithinLimits;

use super::editable_matching::EditableMatching;
use super::prune_pairs;
use crate::graph::{Alternating, AugmentingPaths};
use crate::monitor::checkpoint;
use crate::{Market, Matching, Monitor, Result, Side, Unmonitored};

/// A size that no weakly stable matching exceeds. In a [strict](Market::is_strict) market, it is the size of
/// them all.
///
/// ```
/// let market = superstable::generate::irving_leather(4)?;
/// assert_eq!(superstable::weak::upper_bound(&market), 4);
/// # Ok::<(), superstable::Error>(())
/// ```
pub fn upper_bound(market: &Market) -> usize {
    upper_bound_from(market, EditableMatching::empty(market), &Unmonitored).expect("nothing cancels the call")
}

/// The same, starting from a weakly stable matching, which saves most of the work.
pub(crate) fn upper_bound_above(market: &Market, matching: &Matching, monitor: &dyn Monitor) -> Result<usize> {
    upper_bound_from(market, EditableMatching::of(market, matching.pairs().iter().copied()), monitor)
}

pub(super) fn upper_bound_from(market: &Market, matched: EditableMatching, monitor: &dyn Monitor) -> Result<usize> {
    let seats = |side: Side| {
        let lists = market.lists(side);
        (0..lists.agent_count()).map(|agent| lists.entries(agent).len().min(lists.capacities[agent] as usize)).sum()
    };
    let most = usize::min(seats(Side::Left), seats(Side::Right));
    if matched.size == most {
        return Ok(most);
    }
    let pairs = KeptPairs { market, is_kept: prune_pairs(market), matched };
    if market.has_binding_groups() {
        maximum_size(WithinLimits::new(pairs), WithinLimits::size, most, monitor)
    } else {
        maximum_size(pairs, |pairs| pairs.matched.size, most, monitor)
    }
}

/// Enlarges the graph's matching until it is maximum, which it is at the latest with `most` pairs.
fn maximum_size<G: Alternating>(
    mut graph: G,
    size: fn(&G) -> usize,
    most: usize,
    monitor: &dyn Monitor,
) -> Result<usize> {
    let mut paths = AugmentingPaths::new(&graph);
    loop {
        checkpoint(monitor, "bounding", size(&graph) as u64, most as u64)?;
        if size(&graph) == most || !paths.enlarge(&mut graph) {
            return Ok(size(&graph));
        }
    }
}

struct KeptPairs<'a> {
    market: &'a Market,
    is_kept: Vec<bool>,
    matched: EditableMatching,
}

impl Alternating for KeptPairs<'_> {
    fn agent_count(&self, side: Side) -> usize {
        self.market.agent_count(side)
    }

    #[inline]
    fn entries(&self, side: Side, agent: usize) -> Range<usize> {
        self.market.lists(side).entries(agent)
    }

    #[inline]
    fn has_free_seat(&self, side: Side, agent: usize) -> bool {
        self.matched.free_seats[side][agent] > 0
    }

    #[inline]
    fn first_exit(&self, side: Side, _agent: usize, mut entries: Range<usize>) -> Option<(usize, usize)> {
        let held = &self.matched.held[side];
        let entry = match side {
            Side::Left => entries.find(|&entry| self.is_kept[entry] && !held.contains(entry)),
            Side::Right => held.first(entries),
        }?;
        Some((entry, self.market.lists(side).partners[entry] as usize))
    }

    fn flip(&mut self, side: Side, agent: usize, entry: usize) {
        let pair = self.market.pair_at(side, agent, entry);
        match side {
            Side::Left => self.matched.add(self.market, pair),
            Side::Right => self.matched.remove(self.market, pair),
        }
    }
}
