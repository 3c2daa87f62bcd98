//! Graph routines on flat arrays.
//!
//! A graph is a [`Grouped`] that holds each node's successors, at four bytes an arc. Graphs here have
//! millions of nodes and paths as long, so nothing recurses.
//!
//! They are our own for the sake of memory. petgraph's `kosaraju_scc` does not recurse either, but it
//! needs every arc in both directions, and returns a vector for each component, of which most have one node.
//!
//! Augmenting paths are found in three ways. They differ in the order of the search, which is nearly all of
//! their code, and each would be too slow in another's place:
//!
//! - `augmenting` serves every free seat at once, in phases that read the whole graph. That is best for one
//!   maximum matching of a graph that stays as it is.
//! - `assignment` searches from one free row, and reads only what it reaches. That suits a one-to-one matching
//!   whose graph changes a little between searches.
//! - `strong::search` also starts from one seat, but takes capacities and reads the newest offers first. Its
//!   O(nm) bound depends on that order.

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
pub(crate) use search::{Direction, reachable, shortest_path, topological_order};
pub(crate) use sparse::SparseArray;
