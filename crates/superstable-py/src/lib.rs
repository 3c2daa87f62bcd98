//! The native half of the Python package. It speaks in the user's own names and in plain
//! dictionaries; `python/superstable` gives those their public types.

mod errors;
mod explain;
mod files;
mod market;
mod partners;
mod polytope;
mod poset;
mod preferences;
mod solve;
mod worker;

/// A Python dictionary with these keys.
macro_rules! dict {
    ($py:expr, { $($key:ident: $value:expr),* $(,)? }) => {{
        let dict = pyo3::types::PyDict::new($py);
        $(dict.set_item(pyo3::intern!($py, stringify!($key)), $value)?;)*
        dict
    }};
}
use dict;

#[pyo3::pymodule]
mod _native {
    use pyo3::prelude::*;

    #[pymodule_export]
    use super::explain::{missed, odds, questions, refine, why_none};
    #[pymodule_export]
    use super::files::{generate, read, write_market};
    #[pymodule_export]
    use super::market::Market;
    #[pymodule_export]
    use super::polytope::{decompose, export, linear_system, solve_polytope};
    #[pymodule_export]
    use super::poset::{Matchings, Poset, irreducibles, poset};
    #[pymodule_export]
    use super::solve::{Outcome, check, solve};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pyfunction]
    fn run_command(py: Python<'_>, arguments: Vec<std::ffi::OsString>) -> u8 {
        py.detach(|| superstable_cli::run(arguments))
    }
}
