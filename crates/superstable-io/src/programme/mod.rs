//! Linear systems as files for other solvers: LP, MPS, and the key from variables to pairs.
//!
//! Agents' names appear only in the key, so no name can change what a solver reads.
//!
//! ```
//! use superstable::polytope::System;
//! use superstable::{Stability, generate};
//!
//! let system = System::new(&generate::irving_leather(1)?, Stability::Super, None, None)?;
//! let mut file = Vec::new();
//! superstable_io::programme::write_lp(&system, &mut file)?;
//! assert!(String::from_utf8(file)?.contains(" stable_1_1: + x_1_1 >= 1"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod key;
mod lp;
mod mps;

use std::fmt::Display;

pub use key::key;
pub use lp::write_lp;
pub use mps::{mps_negates_objective, write_mps};

/// The comment at the head of a file.
const LEGEND: &str = "x_I_J is 1 if left agent I is matched with right agent J, both counted from 1.";

/// The shortest text that reads back as `value`, with an exponent where it would be long.
fn number(value: f64) -> impl Display {
    let is_plain = value == 0.0 || (1e-5..1e16).contains(&value.abs());
    std::fmt::from_fn(move |out| if is_plain { write!(out, "{value}") } else { write!(out, "{value:e}") })
}
