//! The distributive lattice of super-stable matchings, worked on through its rotation poset.

mod constraints;
mod count;
mod enumerate;
mod frontier;
mod optimise;
mod order;
mod weighted;

pub use constraints::Constraints;
pub use count::Samples;
pub(crate) use count::product;
pub use enumerate::Matchings;
