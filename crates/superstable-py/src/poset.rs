//! The rotation poset and its matchings.

use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList};
use superstable::{BigUint, Matching, RotationPoset, paper};
use superstable_io::report::write_svg;
use superstable_io::results::write_dot;

use crate::errors::{Result, input_error};
use crate::market::{Market, NamedPair, parse_side};
use crate::{dict, worker};

type Pairs<'py> = Bound<'py, PyList>;

#[pyclass(frozen, module = "superstable._native")]
pub(crate) struct Poset {
    market: Py<Market>,
    inner: RotationPoset,
}

#[pyfunction]
pub(crate) fn poset(
    py: Python<'_>,
    market: Py<Market>,
    method: &str,
    force: Vec<NamedPair<'_>>,
    forbid: Vec<NamedPair<'_>>,
) -> Result<Option<Poset>> {
    let named = market.get();
    let build = match method {
        "linear" => |market: &superstable::Market, _: &dyn superstable::Monitor| Ok(RotationPoset::new(market)),
        "chain" => paper::poset_by_chain,
        "irreducible" => paper::poset_by_irreducibles,
        _ => return Err(input_error(format!("{method:?} is not a method; use linear, chain or irreducible"))),
    };
    let Some(constraints) = named.constraints(&force, &forbid)? else { return Ok(None) };
    let restrict =
        |poset: RotationPoset| if constraints.is_empty() { Some(poset) } else { poset.restrict(&constraints) };
    let inner = worker::run(py, |monitor| build(&named.inner, monitor).map(|poset| poset.and_then(restrict)))?;
    Ok(inner.map(|inner| Poset { market, inner }))
}

fn precedes<I: Iterator<Item = usize>>(count: usize, predecessors: impl Fn(usize) -> I) -> Vec<(usize, usize)> {
    (0..count).flat_map(|later| predecessors(later).map(move |earlier| (earlier, later))).collect()
}

impl Poset {
    fn named<'py>(&self, py: Python<'py>, matching: &Matching) -> Result<Pairs<'py>> {
        Ok(self.market.get().name_pairs(py, matching.pairs())?)
    }

    fn stream(&self, py: Python<'_>, matchings: impl Iterator<Item = Matching> + Send + Sync + 'static) -> Matchings {
        Matchings { market: self.market.clone_ref(py), inner: Box::new(matchings) }
    }
}

#[pymethods]
impl Poset {
    fn __len__(&self) -> usize {
        self.inner.len()
    }

    fn optimal<'py>(&self, py: Python<'py>, side: &str) -> Result<Pairs<'py>> {
        self.named(py, &self.inner.optimal(parse_side(side)?))
    }

    fn rotations<'py>(&self, py: Python<'py>) -> PyResult<Vec<(Pairs<'py>, Pairs<'py>)>> {
        let market = self.market.get();
        self.inner
            .rotations()
            .map(|rotation| Ok((market.name_pairs(py, rotation.remove)?, market.name_pairs(py, rotation.add)?)))
            .collect()
    }

    fn precedes(&self, py: Python<'_>) -> Vec<(usize, usize)> {
        py.detach(|| precedes(self.inner.len(), |later| self.inner.predecessors(later)))
    }

    fn pairs<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let market = self.market.get();
        Ok(
            dict!(py, { possible: market.name_pairs(py, &self.inner.possible_pairs())?, fixed: market.name_pairs(py, &self.inner.fixed_pairs())? }),
        )
    }

    fn matchings(&self, py: Python<'_>) -> Matchings {
        self.stream(py, py.detach(|| self.inner.matchings()))
    }

    fn count(&self, py: Python<'_>, budget: Option<u64>) -> Result<BigUint> {
        worker::run(py, |monitor| self.inner.count(budget.unwrap_or(superstable::limits::COUNTING_BUDGET), monitor))
    }

    fn samples(&self, py: Python<'_>, seed: u64, budget: Option<u64>) -> Result<Matchings> {
        let budget = budget.unwrap_or(superstable::limits::COUNTING_BUDGET);
        Ok(self.stream(py, worker::run(py, |monitor| self.inner.samples(seed, budget, monitor))?))
    }

    fn closed_set(&self, pairs: Vec<NamedPair<'_>>) -> Result<Vec<usize>> {
        Ok(self.inner.closed_set(&self.market.get().matching(&pairs)?)?)
    }

    fn matching_of<'py>(&self, py: Python<'py>, rotations: Vec<usize>) -> Result<Pairs<'py>> {
        self.named(py, &self.inner.matching_of(rotations)?)
    }

    fn svg(&self, py: Python<'_>) -> Result<String> {
        let mut text = Vec::new();
        worker::run(py, |_| write_svg(&self.market.get().inner, &self.inner, &mut text))?;
        Ok(String::from_utf8_lossy(&text).into_owned())
    }

    fn dot(&self, py: Python<'_>) -> Result<String> {
        let mut text = Vec::new();
        worker::run(py, |_| write_dot(&self.market.get().inner, &self.inner, &mut text))?;
        Ok(String::from_utf8_lossy(&text).into_owned())
    }
}

/// A lazy iterator of matchings.
#[pyclass(module = "superstable._native")]
pub(crate) struct Matchings {
    market: Py<Market>,
    inner: Box<dyn Iterator<Item = Matching> + Send + Sync>,
}

#[pymethods]
impl Matchings {
    fn __iter__(this: PyRef<'_, Self>) -> PyRef<'_, Self> {
        this
    }

    fn __next__<'py>(&mut self, py: Python<'py>) -> PyResult<Option<Pairs<'py>>> {
        // `list(...)` never returns to the interpreter, so it would not hear Ctrl-C.
        py.check_signals()?;
        self.inner.next().map(|matching| self.market.get().name_pairs(py, matching.pairs())).transpose()
    }
}

#[pyfunction]
pub(crate) fn irreducibles<'py>(py: Python<'py>, market: &Market) -> Result<Option<Bound<'py, PyDict>>> {
    let Some(found) = worker::run(py, |monitor| paper::irreducibles(&market.inner, monitor))? else { return Ok(None) };
    let matchings = found
        .matchings()
        .iter()
        .map(|matching| market.name_pairs(py, matching.pairs()))
        .collect::<PyResult<Vec<_>>>()?;
    Ok(Some(
        dict!(py, { precedes: precedes(matchings.len(), |later| found.predecessors(later)), matchings: matchings }),
    ))
}
