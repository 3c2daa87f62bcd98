//! Every algorithm against a brute force written from the definitions.

mod support;

mod explain;
mod groups;
mod lattice;
mod market;
mod optimum;
mod paper;
mod polytope;
mod poset;
mod solve;
mod strong;
mod strong_classes;
mod weak;
