//! The command line, as a program or a person meets it.

mod support;

mod allocating;
mod cases;
mod conventions;
mod files;
mod input_flags;
mod no_super_stable;
mod polytope;
mod released;
mod settings;
mod solving;
mod strong_lattice;
mod structure;
mod telling;
