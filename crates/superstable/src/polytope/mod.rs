//! Stable matchings as linear systems: section 5 of Hu and Garg's paper, and exact optimisation.
//!
//! A [`System`] is plain data for any solver. [`solve`] and [`largest`] use the embedded one, which
//! needs the cargo feature `solver`. [`decompose`] and [`dual`] are exact and need no solver.
//!
//! ```
//! use superstable::polytope::{Form, System};
//! use superstable::{Stability, generate};
//!
//! let system = System::new(&generate::irving_leather(4)?, Stability::Super, Some(Form::Paper), None)?;
//! assert_eq!((system.variables().len(), system.rows().len()), (16, 8 + 16));
//! # Ok::<(), superstable::Error>(())
//! ```

mod decompose;
mod dual;
mod forms;
mod inequalities;
mod largest;
mod membership;
mod model;
mod names;
mod optimise;
mod point;
mod rotations;
mod solver;
mod sums;
mod system;
mod weak_model;

pub use decompose::{Decomposition, Part, decompose};
pub use dual::{Dual, dual};
pub use forms::Form;
pub use largest::largest;
pub use membership::{Violation, violations};
pub use names::{Quantity, Rule};
pub use optimise::solve;
pub use point::Point;
pub use system::{Row, Sense, System, Term, Variable};
