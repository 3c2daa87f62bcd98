//! Finds an agent's index from its Python name.

use pyo3::prelude::*;
use pyo3::types::{PyDict, PyInt};

/// One side's agents, as the other side's lists name them.
pub(super) struct Partners<'a, 'py> {
    /// From a name to its index.
    pub indices: &'a Bound<'py, PyDict>,
    /// The same for the small whole numbers among the names, which then need no hashing.
    numbered: Vec<Option<u32>>,
}

impl<'a, 'py> Partners<'a, 'py> {
    pub fn new(indices: &'a Bound<'py, PyDict>) -> Self {
        let mut numbered = vec![None; 2 * indices.len()];
        for (name, index) in indices.keys().iter().zip(0..) {
            if let Some(cell) = number(&name).and_then(|number| numbered.get_mut(number)) {
                *cell = Some(index);
            }
        }
        Self { indices, numbered }
    }

    #[inline]
    pub fn find(&self, name: &Bound<'py, PyAny>) -> Option<u32> {
        let by_number = number(name).and_then(|number| *self.numbered.get(number)?);
        by_number.or_else(|| self.indices.get_item(name).ok()??.extract().ok())
    }
}

/// A subclass of `int` may have an equality of its own, so only the exact type counts.
#[inline]
fn number(name: &Bound<'_, PyAny>) -> Option<usize> {
    usize::try_from(name.cast_exact::<PyInt>().ok()?.extract::<i64>().ok()?).ok()
}
