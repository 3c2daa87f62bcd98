//! Solving and checking.

use std::path::PathBuf;
use std::time::Duration;

use pyo3::prelude::*;
use pyo3::types::PyDict;
use superstable::{Matching, Pair, Side, Solution, SolveOptions, Stability};
use superstable_io::report::{Report, write_report};
use superstable_io::results::Words;
use superstable_io::{write_atomically, write_csv, write_xlsx};

use crate::errors::{Failure, Result, input_error};
use crate::market::{Market, NamedPair, NamedValues};
use crate::{dict, worker};

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Request<'py> {
    stability: String,
    optimal: String,
    weights: Option<NamedValues<'py>>,
    force: Vec<NamedPair<'py>>,
    forbid: Vec<NamedPair<'py>>,
    tie_break: String,
    seed: u64,
    effort: u32,
    exact: bool,
    time_limit: Option<f64>,
}

/// What `solve` was asked, and what it found.
#[pyclass(frozen, module = "superstable._native")]
pub(crate) struct Outcome {
    market: Py<Market>,
    options: SolveOptions,
    solution: Option<Solution>,
}

#[pyfunction]
pub(crate) fn solve(py: Python<'_>, market: Py<Market>, request: Request<'_>) -> Result<Outcome> {
    let named = market.get();
    let mut options = SolveOptions::default();
    options.stability = (request.stability != "best").then(|| request.stability.parse()).transpose()?;
    (options.optimal, options.tie_break) = (request.optimal.parse()?, request.tie_break.parse()?);
    (options.seed, options.effort, options.exact) = (request.seed, request.effort, request.exact);
    options.weights = named.weights(request.weights)?;
    let time_limit = request.time_limit.map(Duration::try_from_secs_f64).transpose();
    options.time_limit =
        time_limit.map_err(|_| input_error("time_limit must be a number of seconds, 0 or more".to_owned()))?;
    let Some(constraints) = named.constraints(&request.force, &request.forbid)? else {
        return Ok(Outcome { market, options, solution: None });
    };
    options.constraints = constraints;
    let solution = worker::run(py, |monitor| named.inner.solve(&options, monitor))?;
    Ok(Outcome { market, options, solution })
}

#[pymethods]
impl Outcome {
    /// The fields of a `Result`, or `None` if there is no solution.
    fn fields<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyDict>>> {
        let Some(solution) = &self.solution else { return Ok(None) };
        let (market, matching) = (self.market.get(), &solution.matching);
        let words = Words::new(&market.inner);
        let [left, right] = Side::BOTH.map(|side| market.name_all(py, &matching.unmatched(&market.inner, side)));
        let ranks = |&pair: &Pair| (market.inner.rank(Side::Left, pair), market.inner.rank(Side::Right, pair));
        Ok(Some(dict!(py, {
            stability: solution.stability.as_str(),
            pairs: market.name_pairs(py, matching.pairs())?,
            ranks: matching.pairs().iter().map(ranks).collect::<Vec<_>>(),
            unmatched: dict!(py, { left: left, right: right }),
            objective: &solution.objective,
            upper_bound: solution.upper_bound,
            verdict: [vec![words.headline(solution)], words.verdict(solution, &self.options)].concat(),
        })))
    }

    fn write_table(&self, py: Python<'_>, path: PathBuf, is_workbook: bool) -> Result<()> {
        let (market, Some(solution)) = (self.market.get(), &self.solution) else {
            return Err(input_error("there is no matching to write".to_owned()));
        };
        let words = Words::new(&market.inner);
        worker::run::<_, Failure>(py, |_| {
            write_atomically(path, |out| match is_workbook {
                true => Ok(write_xlsx(&words.workbook(solution, &self.options, &market.notes)?, out)?),
                false => Ok(write_csv(&words.allocation_table(&solution.matching), out)?),
            })
        })
    }

    fn write_report(&self, py: Python<'_>, path: PathBuf, title: Option<String>) -> Result<()> {
        let market = self.market.get();
        let mut report = Report::new(&market.inner, &self.options, self.solution.as_ref());
        (report.notes, report.title) = (&market.notes, title.as_deref());
        worker::run(py, |monitor| write_atomically(path, |out| write_report(&report, monitor, out)))
    }
}

#[pyfunction]
pub(crate) fn check<'py>(
    py: Python<'py>,
    market: &Market,
    pairs: Vec<NamedPair<'py>>,
    stability: &str,
) -> Result<Bound<'py, PyDict>> {
    let (matching, kind): (Matching, Stability) = (market.matching(&pairs)?, stability.parse()?);
    let verdict = worker::run(py, |_| market.inner.check(&matching))?;
    let blocking = market.name_pairs(py, &verdict.blocking(kind).collect::<Vec<_>>())?;
    Ok(dict!(py, { stability: verdict.stability().map(Stability::as_str), blocking: blocking }))
}
