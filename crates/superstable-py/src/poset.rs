//! The parts of a rotation poset, one at a time, and the calls on it that no command has.

use pyo3::prelude::*;
use pyo3::types::PyList;
use superstable::{Matching, RotationPoset, Side};
use superstable_api::{self as api, commands};

use crate::answer::{Answer, lacks};
use crate::errors::{Result, input_error};
use crate::market::Market;
use crate::names::{Name, parse_side};

type Pairs<'py> = Bound<'py, PyList>;

#[pyclass(frozen, module = "superstable._native")]
pub(crate) struct Poset {
    answer: commands::Poset,
    market: Market,
}

impl Poset {
    fn inner(&self) -> &RotationPoset {
        self.answer.poset().expect("the constructor checks that there is a poset")
    }
}

#[pymethods]
impl Poset {
    #[new]
    fn new(py: Python<'_>, answer: &Answer) -> Result<Self> {
        match &answer.inner {
            api::Answer::Poset(poset) if poset.poset().is_some() => {
                Ok(Self { answer: poset.clone(), market: answer.market(py)? })
            }
            _ => Err(lacks("poset")),
        }
    }

    fn __len__(&self) -> usize {
        self.inner().len()
    }

    fn optimal<'py>(&self, py: Python<'py>, side: &str) -> Result<Pairs<'py>> {
        Ok(self.market.names.pairs(py, self.inner().optimal(parse_side(side)?).pairs())?)
    }

    fn rotations<'py>(&self, py: Python<'py>) -> PyResult<Vec<(Pairs<'py>, Pairs<'py>)>> {
        let named = |pairs| self.market.names.pairs(py, pairs);
        self.inner().rotations().map(|rotation| Ok((named(rotation.remove)?, named(rotation.add)?))).collect()
    }

    fn precedes(&self, py: Python<'_>) -> Vec<(usize, usize)> {
        let poset = self.inner();
        let covers = |later| poset.predecessors(later).map(move |earlier| (earlier, later));
        py.detach(|| (0..poset.len()).flat_map(covers).collect())
    }

    fn closed_set<'py>(&self, pairs: Vec<(Name<'py>, Name<'py>)>) -> Result<Vec<usize>> {
        let market = self.market.subject.market();
        let find = |(left, right): &(Name<'py>, Name<'py>)| {
            market
                .pair(self.market.agent(Side::Left, left)?, self.market.agent(Side::Right, right)?)
                .ok_or_else(|| input_error(format!("{left:?} and {right:?} do not both list each other")))
        };
        let matching = Matching::new(market, pairs.iter().map(find).collect::<Result<Vec<_>>>()?)?;
        Ok(self.inner().closed_set(&matching)?)
    }

    fn matching_of<'py>(&self, py: Python<'py>, rotations: Vec<usize>) -> Result<Pairs<'py>> {
        Ok(self.market.names.pairs(py, self.inner().matching_of(rotations)?.pairs())?)
    }
}
