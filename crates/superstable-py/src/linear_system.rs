//! A linear programme as the arrays that SciPy takes.

use pyo3::prelude::*;
use pyo3::types::PyDict;
use superstable::polytope::{Row, Sense, Variable};
use superstable_api as api;

use crate::answer::{Answer, lacks};
use crate::errors::Result;

/// The answer of `polytope export` as plain lists, with its matrix in compressed sparse rows.
#[pyfunction]
pub(crate) fn linear_system<'py>(py: Python<'py>, answer: &Answer) -> Result<Bound<'py, PyDict>> {
    let (api::Answer::Model(model), Some(names)) = (&answer.inner, &answer.names) else {
        return Err(lacks("linear programme"));
    };
    let (system, fields) = (model.system(), PyDict::new(py));
    let variables = || system.variables().iter();
    let columns = |value: fn(&Variable) -> f64| variables().map(value).collect::<Vec<_>>();
    let bounds = |open: Sense, infinity: f64| {
        system.rows().map(|row| if row.sense == open { infinity } else { row.bound as f64 }).collect::<Vec<_>>()
    };
    let pairs = variables().map(|variable| variable.pair().map(|pair| names.pair(py, pair)));
    let terms = system.rows().flat_map(|row| row.terms);
    let ends = system.rows().scan(0, |end, Row { terms, .. }| Some(*end + terms.len()).inspect(|&next| *end = next));
    fields.set_item("variables", variables().map(|variable| variable.name.to_string()).collect::<Vec<_>>())?;
    fields.set_item("pairs", pairs.collect::<Vec<_>>())?;
    fields.set_item("rows", system.rows().map(|row| row.name.to_string()).collect::<Vec<_>>())?;
    fields.set_item("objective", columns(|variable| variable.objective))?;
    fields.set_item("lower", columns(|variable| variable.lower))?;
    fields.set_item("upper", columns(|variable| variable.upper))?;
    fields.set_item("integrality", variables().map(|variable| u32::from(variable.is_integer)).collect::<Vec<_>>())?;
    fields.set_item("row_lower", bounds(Sense::AtMost, f64::NEG_INFINITY))?;
    fields.set_item("row_upper", bounds(Sense::AtLeast, f64::INFINITY))?;
    fields.set_item("data", terms.clone().map(|term| term.coefficient).collect::<Vec<_>>())?;
    fields.set_item("indices", terms.map(|term| term.variable).collect::<Vec<_>>())?;
    fields.set_item("indptr", std::iter::once(0).chain(ends).collect::<Vec<_>>())?;
    Ok(fields)
}
