//! Two-sided matching when preferences have ties or are partly unknown.
//!
//! A matching is *super-stable* if it is stable however the ties are broken. [`RotationPoset`]
//! represents all of them, and is built in time linear in the number of acceptable pairs.

pub mod explain;
pub mod generate;
pub mod limits;
pub mod optimum;
pub mod paper;
pub mod polytope;
pub mod strong;
pub mod weak;

mod error;
mod graph;
mod groups;
mod lattice;
mod market;
mod monitor;
mod parallel;
mod poset;
mod random;
mod solve;
mod strict;

pub use error::{Error, Result};
pub use lattice::{Constraints, Matchings, Samples};
pub use market::{
    Agent, Comparison, FixedPair, Group, Market, MarketBuilder, Matching, Names, Pair, PairFinder, PreferenceError,
    Preferences, Side, SideBuilder, SideSummary, Stability, Unreturned, Verdict, Weights,
};
pub use monitor::{Monitor, Unmonitored};
pub use num_bigint::{BigInt, BigUint};
pub use num_rational::BigRational;
pub use optimum::{HeldBack, Host, Shortage, Shortfall};
pub use poset::{Rotation, RotationPoset};
pub use solve::{Allocation, Method, Minimums, Objective, Outcome, Solution, SolveOptions, TieBreak};
