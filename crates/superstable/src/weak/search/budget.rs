//! The work allowed to each stage of the search. It is counted in steps, so that no clock changes a result.
//!
//! Each stage has steps of its own kind. The allowances grow with the square or the cube of the number of
//! pairs, so that a small market takes almost no time, and are capped so that a large one takes seconds.

use crate::weak::extension::has_irregular_orders;
use crate::weak::walk::WalkLength;
use crate::{Market, Side};

/// With more hosts than this, each cutoff would be shifted too seldom, and the walk places more.
const MOST_HOSTS_TO_ANNEAL_SIZE: usize = 1500;
/// Past this, branch and bound would not get far below its root.
const MOST_PAIRS_TO_BRANCH: u64 = 5000;
/// Past this, it settles a market in its first few nodes or hardly ever.
const MOST_PAIRS_TO_BRANCH_AT_LENGTH: u64 = 1000;
/// About how many steps one flow takes for each pair.
pub(super) const FLOW_STEPS_A_PAIR: u64 = 15;

pub(super) struct Budget {
    /// For each run of improvement cycles.
    pub improving: u64,
    /// How many extensions of the preferences the walks try.
    pub extensions: u64,
    /// For each of two walks in each extension.
    pub walking: WalkLength,
    /// For each of two runs side by side.
    pub annealing_size: Rounds,
    /// For two runs together, one after the other.
    pub annealing_objective: Rounds,
    /// For each series of flows.
    pub flows: u64,
    /// For the few flows that enlarge the approximation at effort 0. A tiny or a large market gets none.
    pub flows_without_effort: u64,
    /// For branch and bound: before the other stages, in all, and in all while the constraints are unmet.
    pub first_branching: u64,
    pub branching: u64,
    pub branching_for_constraints: u64,
}

/// The steps of a stage that runs in ever longer rounds, for as long as they gain.
#[derive(Clone, Copy, Default)]
pub(super) struct Rounds {
    pub first: u64,
    pub total: u64,
}

impl Rounds {
    /// Each round is three times as long as the one before. One that would leave less than itself takes it all.
    pub fn lengths(self) -> impl Iterator<Item = u64> {
        let (mut next, mut left) = (self.first, self.total);
        std::iter::from_fn(move || {
            let length = if left / 2 < next { left } else { next };
            (next, left) = (length.saturating_mul(3), left - length);
            (length > 0).then_some(length)
        })
    }
}

impl Budget {
    pub fn new(market: &Market, effort: u32) -> Self {
        let (pairs, effort) = (market.pair_count() as u64, u64::from(effort));
        let times_effort = |steps: u64| steps.saturating_mul(effort);
        let only_if = |condition: bool, steps: u64| if condition { steps } else { 0 };
        let annealing = |is_possible: bool, first: u64, most: u64| Rounds {
            first: times_effort(first),
            total: only_if(is_possible, times_effort((pairs.saturating_pow(3) / 3).min(most))),
        };
        let (extensions, walking) = walks(market, effort);
        let most_flows = if can_anneal(market) { 20_000_000 } else { 35_000_000 };
        let can_branch = pairs <= MOST_PAIRS_TO_BRANCH;
        let branching = if pairs <= MOST_PAIRS_TO_BRANCH_AT_LENGTH { 30_000_000 } else { 6_000_000 };
        Self {
            improving: (50_000_000 + 2 * pairs).saturating_mul(effort.max(1)),
            extensions,
            walking,
            annealing_size: annealing(anneals_size(market), (20_000 * pairs).max(100_000_000), 280_000_000),
            annealing_objective: annealing(can_anneal(market), (1000 * pairs).max(5_000_000), 180_000_000),
            flows: times_effort((pairs * (10 * pairs).min(400)).min(most_flows)),
            flows_without_effort: (pairs * (pairs / 10).min(400)).min(2_000_000),
            first_branching: only_if(can_branch, 3_000_000),
            branching: only_if(can_branch, times_effort(branching)),
            branching_for_constraints: only_if(can_branch, times_effort(500_000_000).max(3_000_000)),
        }
    }
}

/// Whether a pass over the market takes a good share of the budget, and a copy of it much memory.
pub(super) fn is_large(market: &Market) -> bool {
    market.pair_count() > 300_000
}

/// Annealing moves agents of one seat each, and under a shared limit those must be the left ones. It seats the
/// whole market before it starts, and each repair may read much of it.
fn can_anneal(market: &Market) -> bool {
    let left_can_move = !market.has_capacities(Side::Left);
    let right_can_move = !market.has_capacities(Side::Right) && !market.has_binding_groups();
    (left_can_move || right_can_move) && !is_large(market)
}

/// A walk reads a group's order only as a list with ties.
fn can_walk(market: &Market) -> bool {
    !market.has_binding_groups() || market.group_lists().orders.is_empty()
}

fn anneals_size(market: &Market) -> bool {
    let hosting = if market.has_capacities(Side::Left) { Side::Left } else { Side::Right };
    let walk_is_better = can_walk(market) && market.agent_count(hosting) > MOST_HOSTS_TO_ANNEAL_SIZE;
    can_anneal(market) && !walk_is_better
}

/// [`Budget::extensions`] and [`Budget::walking`].
fn walks(market: &Market, effort: u64) -> (u64, WalkLength) {
    if !can_walk(market) {
        return (0, WalkLength { usual: 0, most: 0, patience: 0 });
    }
    let pairs = market.pair_count() as u64;
    // In a large market each step of a walk misses the cache and gains less, so there are fewer.
    let most = (50_000_000 * 250_000 / pairs.max(1)).clamp(20_000_000, 50_000_000);
    let alone = (pairs * (100 * pairs).min(8000)).min(most);
    let steps = if anneals_size(market) { (alone / 8).min(100 * pairs + 2_000_000) } else { alone };
    // Laying out an extension costs about as much as 100 steps a pair.
    let shares = if has_irregular_orders(market) { (steps / (200 * pairs + 1)).clamp(1, 32) } else { 1 };
    // Effort buys more extensions where there are several, and otherwise longer walks.
    let (extensions, length) = if shares > 1 { (shares * effort, 1) } else { (1, effort) };
    let share = |steps: u64| (steps / shares).saturating_mul(length);
    // A small market may gain its last pair at any time. A large one has stalled if no part of it gains.
    let patience = if is_large(market) { steps / 5 } else { steps };
    (extensions, WalkLength { usual: share(steps), most: share(steps.max(8 * pairs)), patience: share(patience) })
}
