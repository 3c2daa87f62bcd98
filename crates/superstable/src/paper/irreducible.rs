//! The paper's first representation (section 3): the irreducible super-stable matchings.
//!
//! A matching is irreducible if it is the left-optimal one among those that hold some pair. Apart
//! from the left-optimal matching, each is the closed set of one rotation and its predecessors, and
//! that rotation forms exactly the pairs whose matching it is.
//!
//! Algorithm 1 runs once a pair: O(m²). The paper then compares every two matchings, in O(nm²). It
//! is enough that each matching follows the matchings of its own pairs and of the pairs that its
//! rotation parts, since a rotation directly before it formed one or the other. That is O(mn).

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU64, Ordering};

use rayon::prelude::*;

use super::labels::chain_partners;
use super::{optimal, optimal_containing};
use crate::monitor::checkpoint;
use crate::poset::{ALWAYS, FIRST_ROTATION, NEVER};
use crate::{Error, Market, Matching, Monitor, Pair, Result, RotationPoset, Side};

/// The irreducible super-stable matchings, ordered by dominance. Every super-stable matching is
/// the join of some of them: each left agent takes its worst partner among them.
///
/// ```
/// use superstable::{Unmonitored, generate, paper};
///
/// let found = paper::irreducibles(&generate::irving_leather(2)?, &Unmonitored)?.unwrap();
/// assert_eq!(found.matchings().len(), 2);
/// assert!(found.predecessors(1).eq([0]));
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Irreducibles {
    matchings: Vec<Matching>,
    poset: RotationPoset,
}

impl Irreducibles {
    /// The left-optimal matching, and then for each rotation of the [`RotationPoset`] in turn, the
    /// best matching for the left side in which it is eliminated.
    pub fn matchings(&self) -> &[Matching] {
        &self.matchings
    }

    /// The matchings that dominate this one with no other between, in order. Only the first
    /// matching has none.
    pub fn predecessors(&self, matching: usize) -> impl Iterator<Item = usize> + Clone {
        let rotations = self.poset.predecessors(matching.checked_sub(1).unwrap_or(self.poset.len()));
        let follows_the_first = (1..self.matchings.len()).contains(&matching) && rotations.len() == 0;
        follows_the_first.then_some(0).into_iter().chain(rotations.map(|rotation| rotation + 1))
    }
}

/// The irreducible matchings and their order, in O(m²) on all threads. `None` means that no
/// super-stable matching exists.
///
/// ```
/// use superstable::{Unmonitored, generate, paper};
///
/// let found = paper::irreducibles(&generate::irving_leather(4)?, &Unmonitored)?.unwrap();
/// assert_eq!(found.matchings().len(), 7);
/// assert!(found.predecessors(3).eq([1, 2]));
/// # Ok::<(), superstable::Error>(())
/// ```
///
/// # Errors
/// [`Error::Unsupported`] for capacities above 1 or partial orders, or [`Error::Cancelled`].
pub fn irreducibles(market: &Market, monitor: &dyn Monitor) -> Result<Option<Irreducibles>> {
    let (Some(first), Some(last)) = (optimal(market, Side::Left)?, optimal(market, Side::Right)?) else {
        return Ok(None);
    };
    let found = group_by_matching(market, &pairs_between(market, &first, &last), monitor)?;
    let mut formed_by = vec![NEVER; market.pair_count()];
    first.pairs().iter().for_each(|pair| formed_by[pair.index()] = ALWAYS);
    for (pairs, node) in found.values().zip(FIRST_ROTATION..) {
        pairs.iter().for_each(|pair| formed_by[pair.index()] = node);
    }
    let mut implications = chain_partners(market, &formed_by, found.len());
    for (matching, node) in found.keys().zip(FIRST_ROTATION..) {
        let earlier = matching.pairs().iter().map(|pair| formed_by[pair.index()]);
        implications.arcs.extend(earlier.filter(|&earlier| earlier != ALWAYS).map(|earlier| (node, earlier)));
    }
    let poset = implications
        .into_poset()
        .filter(|poset| poset.len() == found.len())
        .ok_or_else(|| Error::unverified("the irreducible matchings are not partially ordered"))?;
    let mut by_node: Vec<Matching> = found.into_keys().collect();
    let node_of = |pair: Pair| (formed_by[pair.index()] - FIRST_ROTATION) as usize;
    let later = poset.rotations().map(|rotation| std::mem::take(&mut by_node[node_of(rotation.add[0])]));
    Ok(Some(Irreducibles { matchings: std::iter::once(first).chain(later).collect(), poset }))
}

/// The rotation poset by way of the [`irreducibles`], in O(m²).
///
/// ```
/// use superstable::{RotationPoset, Unmonitored, generate, paper};
///
/// let market = generate::irving_leather(4)?;
/// assert_eq!(paper::poset_by_irreducibles(&market, &Unmonitored)?, RotationPoset::new(&market));
/// # Ok::<(), superstable::Error>(())
/// ```
///
/// # Errors
/// As [`irreducibles`].
pub fn poset_by_irreducibles(market: &Market, monitor: &dyn Monitor) -> Result<Option<RotationPoset>> {
    Ok(irreducibles(market, monitor)?.map(|found| found.poset))
}

/// The pairs that a later matching than `first` might hold: worse than it for their left agent,
/// better for their right agent, and no worse than `last` for the left agent.
fn pairs_between(market: &Market, first: &Matching, last: &Matching) -> Vec<Pair> {
    let mut right_ranks = vec![0; market.agent_count(Side::Right)];
    first.pairs().iter().for_each(|&pair| right_ranks[pair.right().index()] = market.rank(Side::Right, pair));
    // Both match the same agents (Theorem 2), so their pairs line up.
    let between = first.pairs().iter().zip(last.pairs()).flat_map(|(best, worst)| best.index() + 1..=worst.index());
    between
        .map(|index| market.pair_by_index(index))
        .filter(|&pair| market.rank(Side::Right, pair) < right_ranks[pair.right().index()])
        .collect()
}

/// Each result of Algorithm 1, with the pairs that gave it.
fn group_by_matching(market: &Market, pairs: &[Pair], monitor: &dyn Monitor) -> Result<BTreeMap<Matching, Vec<Pair>>> {
    // A rotation's pairs all give the same matching. Batches bound the copies that are held at once.
    const BATCH: usize = 1024;
    let mut found: BTreeMap<Matching, Vec<Pair>> = BTreeMap::new();
    let done = AtomicU64::new(0);
    for batch in pairs.chunks(BATCH) {
        let solve = |&pair: &Pair| {
            checkpoint(monitor, "trying pairs", done.fetch_add(1, Ordering::Relaxed), pairs.len() as u64)?;
            optimal_containing(market, pair)
        };
        let matchings: Vec<Option<Matching>> = batch.par_iter().map(solve).collect::<Result<_>>()?;
        for (matching, &pair) in matchings.into_iter().zip(batch) {
            if let Some(matching) = matching {
                found.entry(matching).or_default().push(pair);
            }
        }
    }
    Ok(found)
}
