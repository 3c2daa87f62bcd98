//! A market from Python's dicts. They are read directly, since JSON would take longer than solving.

pub(crate) mod describe;
mod groups;
mod partners;
mod preferences;

use std::sync::Arc;

use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};
use superstable::{Side, SideBuilder};
use superstable_api::Subject;
use superstable_io::{Scoring, Values};

use crate::errors::Result;
use crate::market::Market;
use crate::names::{Names, labels};
use crate::worker;
use groups::{RIGHT_KEYS, RightTerms};
use partners::Partners;
use preferences::Reader;

/// An array holds the left side's value and then the right side's. Low priorities are good.
#[pyfunction]
pub(crate) fn build<'py>(
    py: Python<'py>,
    agents: [Bound<'py, PyDict>; 2],
    capacities: [Vec<Bound<'py, PyAny>>; 2],
    priorities: [Option<Vec<f64>>; 2],
    sides: Option<[String; 2]>,
    minimums: Vec<Bound<'py, PyAny>>,
    groups: Bound<'py, PyDict>,
) -> Result<Market> {
    let names = Names::new([&agents[0], &agents[1], &groups].map(|named| named.keys().to_tuple()))?;
    let partners = Side::BOTH.map(|side| Partners::new(names.indices(py, side)));
    let mut builders = [SideBuilder::new(), SideBuilder::new()];
    for (side, priority) in Side::BOTH.into_iter().zip(priorities) {
        let (partners, other_keys) = (&partners[side.other()], [&["capacity", "unchosen"][..], &RIGHT_KEYS][side]);
        for ((agent, entry), capacity) in agents[side].iter().zip(&capacities[side]) {
            Reader { agent: &agent, partners, other_keys }.push(&mut builders[side], &entry, capacity)?;
        }
        if let Some(priority) = priority {
            builders[side].set_priority(Scoring::new(Values::Ranks, None, 0.0).places(&priority));
        }
    }
    let terms = RightTerms::read(&agents[Side::Right], &minimums, &groups, &partners)?;
    let ([left, right], left_labels, right_labels) = (builders, labels(&agents[0])?, labels(&agents[1])?);
    let mut market = worker::run(py, |_| {
        let market = superstable::Market::new(left, right)?.with_names(Side::Left, left_labels)?;
        Ok(terms.add_to(market.with_names(Side::Right, right_labels)?)?)
    })?;
    if let Some([left, right]) = sides {
        market = market.with_side_names(left, right);
    }
    Ok(Market { subject: Subject::new(market, Vec::new()), names: Arc::new(names) })
}

/// One row of a matrix as an agent's dict, by the rule for a file's numbers. NaN is a blank.
#[pyfunction]
pub(crate) fn scored<'py>(
    row: Vec<f64>,
    partners: Bound<'py, PyTuple>,
    is_ranks: bool,
    unacceptable: Option<f64>,
    tolerance: f64,
) -> PyResult<Bound<'py, PyDict>> {
    let (values, worst) = if is_ranks { (Values::Ranks, f64::INFINITY) } else { (Values::Scores, f64::NEG_INFINITY) };
    // A matrix can hold an infinitely bad value, which no file can.
    let cells = (0..).zip(row).filter(|&(_, value)| value != worst);
    let scoring = Scoring::new(values, unacceptable.filter(|&value| value != worst), tolerance);
    let fields = PyDict::new(partners.py());
    describe::describe(&scoring.preferences(cells), &partners, &fields)?;
    Ok(fields)
}
