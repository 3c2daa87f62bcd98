//! Weakly stable matchings: by lottery, or by a search for the largest.
//!
//! A matching is weakly stable exactly if it is stable under some [`TieBreaking`], so one always
//! exists. They differ in size, and finding the largest is NP-hard. Under a shared limit, only the "if"
//! holds, and the search looks beyond tie-breakings.

mod anneal;
mod approximation;
mod bound;
mod cutoffs;
mod editable_matching;
mod envy;
mod extension;
mod gates;
mod improvement;
mod largest;
mod moves_up;
mod odds;
mod pruning;
mod rearranged;
mod search;
mod shared_seats;
mod tie_breaking;
mod walk;

pub use bound::upper_bound;
pub(crate) use bound::upper_bound_above;
pub use largest::{Largest, SearchOptions, largest};
pub use odds::{Chance, Lottery, Odds, OddsOptions, PairChance, odds};
pub(crate) use pruning::prune_pairs;
pub(crate) use search::{Request, Search};
pub use tie_breaking::TieBreaking;
