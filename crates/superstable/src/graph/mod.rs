//! Graph routines on flat arrays.
//!
//! They are our own because graphs here have millions of nodes and chains as long: petgraph's
//! strong components recurse, and its adjacency lists cost two links an arc. A graph is a
//! [`Grouped`] that holds each node's successors.

mod assignment;
mod augmenting;
mod bits;
mod closure;
mod components;
mod flow;
mod grouped;
mod search;

pub(crate) use assignment::{Assignment, Edge};
pub(crate) use augmenting::{Alternating, AugmentingPaths};
pub(crate) use bits::Bits;
pub(crate) use closure::Closures;
pub(crate) use components::{Components, connected_parts, strong_components};
pub(crate) use flow::Network;
pub(crate) use grouped::Grouped;
pub(crate) use search::{reachable, shortest_path, topological_order};
