//! The native half of the Python package: a command goes to `superstable-api` as JSON, and its
//! answer comes back as plain Python objects. `python/superstable` gives those their public types.

mod answer;
mod build;
mod errors;
mod linear_system;
mod market;
mod names;
mod objects;
mod poset;
mod request;
mod worker;

#[pyo3::pymodule]
mod _native {
    use pyo3::prelude::*;

    #[pymodule_export]
    use super::answer::{Answer, Matchings};
    #[pymodule_export]
    use super::build::{build, scored};
    #[pymodule_export]
    use super::linear_system::linear_system;
    #[pymodule_export]
    use super::market::Market;
    #[pymodule_export]
    use super::poset::Poset;
    #[pymodule_export]
    use super::request::request;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pyfunction]
    fn run_command(py: Python<'_>, arguments: Vec<std::ffi::OsString>) -> u8 {
        py.detach(|| superstable_cli::run(arguments))
    }
}
