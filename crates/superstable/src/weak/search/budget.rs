//! The work allowed to each stage of the search. It is counted in steps, so that no clock changes a result.
//!
//! Each stage has steps of its own kind. The allowances grow with the square or the cube of the number of
//! pairs, so that a small market takes almost no time, and are capped so that a large one takes seconds.

use std::ops::RangeInclusive;

use crate::weak::extension::has_irregular_orders;
use crate::{Market, Side};

/// Annealing seats the whole market before it starts, and each repair may read much of it.
const MOST_ANNEALED_PAIRS: u64 = 300_000;
/// With more hosts than this, each cutoff would be shifted too seldom, and the walk places more.
const MOST_HOSTS_TO_ANNEAL_SIZE: usize = 1500;
/// Past this, branch and bound would not get far below its root.
const MOST_PAIRS_TO_BRANCH: u64 = 5000;
/// About how many steps one flow takes for each pair.
pub(super) const FLOW_STEPS_A_PAIR: u64 = 15;

pub(super) struct Budget {
    /// For each run of improvement cycles.
    pub improving: u64,
    /// How many extensions of the preferences the walks try.
    pub extensions: u64,
    /// For each of two walks in each extension: the least, and the most while it gains quickly.
    pub walking: RangeInclusive<u64>,
    /// For each of two runs.
    pub annealing_size: u64,
    /// For the runs that follow the objective, together.
    pub annealing_objective: u64,
    pub flows: u64,
    /// For branch and bound: before the other stages, in all, and in all while the constraints are unmet.
    pub first_branching: u64,
    pub branching: u64,
    pub branching_for_constraints: u64,
}

impl Budget {
    pub fn new(market: &Market, effort: u32) -> Self {
        let (pairs, effort) = (market.pair_count() as u64, u64::from(effort));
        let times_effort = |steps: u64| steps.saturating_mul(effort);
        let only_if = |condition: bool, steps: u64| if condition { steps } else { 0 };
        let has_groups = market.has_binding_groups();
        let has_single_movers =
            !market.has_capacities(Side::Left) || !market.has_capacities(Side::Right) && !has_groups;
        let can_anneal = has_single_movers && pairs <= MOST_ANNEALED_PAIRS;
        let can_walk = !has_groups || market.group_lists().orders.is_empty();
        let hosts = market.agent_count(if market.has_capacities(Side::Left) { Side::Left } else { Side::Right });
        let anneals_size = can_anneal && (hosts <= MOST_HOSTS_TO_ANNEAL_SIZE || !can_walk);
        let annealing = |most: u64| times_effort((pairs.saturating_pow(3) / 3).min(most));

        // In a large market each step of a walk misses the cache and gains less, so there are fewer.
        let most = (50_000_000 * 250_000 / pairs.max(1)).clamp(20_000_000, 50_000_000);
        let walking = (pairs * (100 * pairs).min(8000)).min(most);
        let walking =
            if anneals_size { (walking / 8).min(100 * pairs + 2_000_000) } else { only_if(can_walk, walking) };
        // Laying out an extension costs about as much as 100 steps a pair.
        let shares = if has_irregular_orders(market) { (walking / (200 * pairs + 1)).clamp(1, 32) } else { 1 };
        // Effort buys more extensions where there are several, and otherwise longer walks.
        let (extensions, length) = if shares > 1 { (shares * effort, 1) } else { (1, effort) };
        let share = |steps: u64| (steps / shares).saturating_mul(length);

        let is_small = pairs <= MOST_PAIRS_TO_BRANCH;
        Self {
            improving: (50_000_000 + 2 * pairs).saturating_mul(effort.max(1)),
            extensions,
            walking: share(walking)..=share(walking.max(only_if(can_walk, 8 * pairs))),
            annealing_size: only_if(anneals_size, annealing(280_000_000)),
            annealing_objective: only_if(can_anneal, annealing(180_000_000)),
            flows: times_effort((pairs * pairs * 10).min(pairs * 400).min(if can_anneal {
                20_000_000
            } else {
                35_000_000
            })),
            first_branching: only_if(is_small, 3_000_000),
            branching: only_if(is_small, times_effort(30_000_000)),
            branching_for_constraints: only_if(is_small, times_effort(500_000_000).max(3_000_000)),
        }
    }
}
