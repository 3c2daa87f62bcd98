//! Weakly stable matchings: by lottery, or by a search for the largest.
//!
//! A matching is weakly stable exactly if it is stable under some [`TieBreaking`], so one always
//! exists. They differ in size, and finding the largest is NP-hard.

mod allocation;
mod approximation;
mod bound;
mod chains;
mod envy;
mod extension;
mod improvement;
mod largest;
mod odds;
mod pruning;
mod tie_breaking;
mod walk;

pub use bound::upper_bound;
pub use largest::{Largest, SearchOptions, largest};
pub use odds::{Chance, Lottery, Odds, OddsOptions, PairChance, odds};
pub(crate) use pruning::prune_pairs;
pub use tie_breaking::TieBreaking;
