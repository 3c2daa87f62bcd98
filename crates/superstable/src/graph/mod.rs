//! Graph routines on flat arrays.
//!
//! A graph is a [`Grouped`] that holds each node's successors, at four bytes an arc. Graphs here have
//! millions of nodes and paths as long, so nothing recurses.
//!
//! They are our own for the sake of memory. petgraph's `kosaraju_scc` does not recurse either, but it
//! needs every arc in both directions, and returns a vector for each component, of which most have one node.

mod assignment;
mod augmenting;
mod bits;
mod closure;
mod components;
mod flow;
mod grouped;
mod search;
mod sparse;

pub(crate) use assignment::{Assignment, Edge};
pub(crate) use augmenting::{Alternating, AugmentingPaths};
pub(crate) use bits::Bits;
pub(crate) use closure::Closures;
pub(crate) use components::{Components, connected_parts, strong_components};
pub(crate) use flow::Network;
pub(crate) use grouped::Grouped;
pub(crate) use search::{reachable, shortest_path, topological_order};
pub(crate) use sparse::SparseArray;
