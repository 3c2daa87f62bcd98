//! `polytope`: the stable matchings as a linear programme.

mod decompose;
mod export;
mod solve;

pub use decompose::{Decomposed, Part, PolytopeDecompose, Violated};
pub use export::{Model, PolytopeExport};
pub use solve::{Beta, Dual, Multipliers, PolytopeSolve, Vertex};
