//! Linear systems, their optima and their decompositions.

use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::types::PyDict;
use superstable::polytope::{self, Decomposition, Form, Point, Row, Sense, System, Variable};
use superstable::{BigRational, Constraints, Pair, Side, Solution, Stability};
use superstable_io::programme::{key, write_lp, write_mps};
use superstable_io::{write_atomically, write_csv};

use crate::errors::{Result, input_error};
use crate::market::{Market, NamedValues};
use crate::{dict, worker};

type Dict<'py> = Bound<'py, PyDict>;

fn system(
    py: Python<'_>,
    market: &Market,
    stability: &str,
    form: Option<&str>,
    weights: Option<NamedValues<'_>>,
) -> Result<System> {
    let parse = |name: &str| {
        let known = [Form::Paper, Form::Compact, Form::Rotations].into_iter().find(|form| form.as_str() == name);
        known.ok_or_else(|| input_error(format!("{name:?} is not a form; use paper, compact or rotations")))
    };
    let (stability, form, weights) = (stability.parse()?, form.map(parse).transpose()?, market.weights(weights)?);
    worker::run(py, |_| System::new(&market.inner, stability, form, weights.as_ref()))
}

/// The system as plain lists, with its matrix in compressed sparse rows.
#[pyfunction]
pub(crate) fn linear_system<'py>(
    py: Python<'py>,
    market: &Market,
    stability: &str,
    form: Option<&str>,
    weights: Option<NamedValues<'py>>,
) -> Result<Dict<'py>> {
    let system = system(py, market, stability, form, weights)?;
    let columns = |value: fn(&Variable) -> f64| system.variables().iter().map(value).collect::<Vec<_>>();
    let bounds = |open: Sense, infinity: f64| {
        system.rows().map(|row| if row.sense == open { infinity } else { row.bound as f64 }).collect::<Vec<_>>()
    };
    let terms = system.rows().flat_map(|row| row.terms);
    let ends = system.rows().scan(0, |end, Row { terms, .. }| Some(*end + terms.len()).inspect(|&next| *end = next));
    Ok(dict!(py, {
        variables: system.variables().iter().map(|variable| variable.name.to_string()).collect::<Vec<_>>(),
        pairs: system.variables().iter().map(|variable| variable.pair().map(|pair| market.name_pair(py, pair))).collect::<Vec<_>>(),
        rows: system.rows().map(|row| row.name.to_string()).collect::<Vec<_>>(),
        objective: columns(|variable| variable.objective),
        lower: columns(|variable| variable.lower),
        upper: columns(|variable| variable.upper),
        integrality: system.variables().iter().map(|variable| u32::from(variable.is_integer)).collect::<Vec<_>>(),
        row_lower: bounds(Sense::AtMost, f64::NEG_INFINITY),
        row_upper: bounds(Sense::AtLeast, f64::INFINITY),
        data: terms.clone().map(|term| term.coefficient).collect::<Vec<_>>(),
        indices: terms.map(|term| term.variable).collect::<Vec<_>>(),
        indptr: std::iter::once(0).chain(ends).collect::<Vec<_>>(),
    }))
}

#[pyfunction]
pub(crate) fn export(
    py: Python<'_>,
    market: &Market,
    stability: &str,
    form: Option<&str>,
    weights: Option<NamedValues<'_>>,
    path: PathBuf,
) -> Result<()> {
    let is_lp = match path.extension().and_then(|extension| extension.to_str()) {
        Some(extension @ ("lp" | "mps")) => extension == "lp",
        _ => return Err(input_error("the file's name must end in .lp or .mps".to_owned())),
    };
    let system = system(py, market, stability, form, weights)?;
    worker::run(py, |_| {
        write_atomically(&path, |out| if is_lp { write_lp(&system, out) } else { write_mps(&system, out) })?;
        write_atomically(path.with_added_extension("key.csv"), |out| write_csv(&key(&system, &market.inner), out))
    })
}

#[pyfunction]
pub(crate) fn solve_polytope<'py>(
    py: Python<'py>,
    market: &Market,
    stability: &str,
    weights: Option<NamedValues<'py>>,
) -> Result<Option<Dict<'py>>> {
    let (inner, stability, weights): (_, Stability, _) = (&market.inner, stability.parse()?, market.weights(weights)?);
    let found = worker::run(py, |monitor| {
        polytope::solve(inner, stability, weights.as_ref(), &Constraints::default(), monitor)
    })?;
    let Some(Solution { matching, objective, .. }) = found else { return Ok(None) };
    let fields = dict!(py, { pairs: market.name_pairs(py, matching.pairs())?, objective: objective });
    if stability == Stability::Super && weights.is_none() && !Side::BOTH.iter().any(|&side| inner.has_capacities(side))
    {
        let dual = worker::run(py, |_| polytope::dual(inner, &Point::from(&matching)))?;
        let (alpha, beta) = (PyDict::new(py), PyDict::new(py));
        for side in Side::BOTH {
            let by_agent = PyDict::new(py);
            inner
                .agents(side)
                .zip(&dual.alpha[side])
                .try_for_each(|(agent, value)| by_agent.set_item(market.name(py, agent), value))?;
            alpha.set_item(side.as_str(), by_agent)?;
        }
        dual.beta.values().try_for_each(|(pair, value)| beta.set_item(market.name_pair(py, pair), value))?;
        fields.set_item("dual", dict!(py, { alpha: alpha, beta: beta }))?;
    }
    Ok(Some(fields))
}

#[pyfunction]
pub(crate) fn decompose<'py>(
    py: Python<'py>,
    market: &Market,
    stability: &str,
    values: NamedValues<'py>,
) -> Result<Dict<'py>> {
    let (named, values): (Vec<_>, Vec<_>) =
        values.into_iter().filter(|(_, value)| *value != BigRational::default()).unzip();
    let (pairs, stability): (Vec<Pair>, Stability) = (market.pairs(named.iter())?, stability.parse()?);
    let point = Point::new(&market.inner, pairs.into_iter().zip(values))?;
    let (parts, violated) =
        match worker::run(py, |monitor| polytope::decompose(&market.inner, stability, &point, monitor))? {
            Decomposition::Parts(parts) => (parts, Vec::new()),
            Decomposition::Violated(violated) => (Vec::new(), violated),
        };
    let parts = parts
        .iter()
        .map(|part| Ok((&part.weight, market.name_pairs(py, part.matching.pairs())?)))
        .collect::<PyResult<Vec<_>>>()?;
    let violated =
        violated.iter().map(|row| format!("{}: {} is not {} {}", row.rule, row.value, row.sense.as_str(), row.bound));
    Ok(dict!(py, { parts: parts, violated: violated.collect::<Vec<_>>() }))
}
