//! Explanations, questions and odds.

use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::types::PyDict;
use superstable::explain::{self, Reasons};
use superstable::weak::{self, Lottery, OddsOptions, TieBreaking};
use superstable::{Comparison, Side};
use superstable_io::results::Words;
use superstable_io::{Source, read_answers};

use crate::errors::{Result, input_error};
use crate::market::{Market, Name, NamedPair, parse_side};
use crate::{dict, worker};

type Dict<'py> = Bound<'py, PyDict>;

#[pyfunction]
pub(crate) fn why_none<'py>(py: Python<'py>, market: &Market) -> Result<Option<Dict<'py>>> {
    let Some(explanation) = worker::run(py, |monitor| explain::why_none(&market.inner, monitor))? else {
        return Ok(None);
    };
    let words = Words::new(&market.inner);
    let tie = |tie: &explain::Tie| {
        let (side, agent) = (tie.agent.side().as_str(), market.name(py, tie.agent));
        Ok(dict!(py, { side: side, agent: agent, options: market.name_all(py, &tie.options), text: words.tie(tie) }))
    };
    Ok(Some(
        dict!(py, { ties: explanation.ties.iter().map(tie).collect::<PyResult<Vec<_>>>()?, steps: words.story(&explanation) }),
    ))
}

#[pyfunction]
pub(crate) fn missed<'py>(
    py: Python<'py>,
    market: &Market,
    pairs: Vec<NamedPair<'py>>,
    side: &str,
    agent: Name<'py>,
) -> Result<Vec<Dict<'py>>> {
    let (matching, agent) = (market.matching(&pairs)?, market.agent(parse_side(side)?, &agent)?);
    let missed = worker::run(py, |_| Reasons::new(&market.inner, &matching).map(|reasons| reasons.missed(agent)))?;
    let describe = |missed: &explain::Missed| {
        let text = Words::new(&market.inner).reason(agent, missed);
        Ok(
            dict!(py, { partner: market.name(py, missed.partner), rank: missed.rank, reason: missed.reason.as_str(), text: text }),
        )
    };
    missed.iter().map(describe).collect()
}

#[pyfunction]
pub(crate) fn questions<'py>(
    py: Python<'py>,
    market: &Market,
    pairs: Option<Vec<NamedPair<'py>>>,
) -> Result<Vec<Dict<'py>>> {
    let (inner, matching) = (&market.inner, pairs.map(|pairs| market.matching(&pairs)).transpose()?);
    let questions = worker::run(py, |_| {
        explain::questions(inner, &matching.unwrap_or_else(|| TieBreaking::listed(inner).left_optimal(inner)))
    })?;
    let describe = |question: &explain::Question| {
        let [first, second] = question.options.map(|option| market.name(py, option));
        Ok(
            dict!(py, { side: question.agent.side().as_str(), agent: market.name(py, question.agent), options: (first, second) }),
        )
    };
    questions.iter().map(describe).collect()
}

/// The market refined by `(side, agent, better, worse)` rows and by a file of answers.
#[pyfunction]
pub(crate) fn refine<'py>(
    py: Python<'py>,
    market: &Market,
    rows: Vec<(String, Name<'py>, Name<'py>, Name<'py>)>,
    path: Option<PathBuf>,
) -> Result<Market> {
    let mut comparisons = match path {
        Some(path) => worker::run(py, |_| read_answers(&Source::path(path), &market.inner))?.value,
        None => Vec::new(),
    };
    for (side, agent, better, worse) in &rows {
        let side = parse_side(side)?;
        let [better, worse] = [better, worse].map(|partner| market.agent(side.other(), partner));
        comparisons.push(Comparison { agent: market.agent(side, agent)?, better: better?, worse: worse? });
    }
    Ok(market.with_inner(py, worker::run(py, |_| market.inner.refine(&comparisons))?))
}

#[pyfunction]
pub(crate) fn odds<'py>(py: Python<'py>, market: &Market, draws: u32, seed: u64, tie_break: &str) -> Result<Dict<'py>> {
    let mut options = OddsOptions::default();
    (options.draws, options.seed) = (draws, seed);
    options.lottery = match tie_break {
        "lottery" => Lottery::Single,
        "multiple-lottery" => Lottery::Multiple,
        _ => return Err(input_error(format!("{tie_break:?} is not a lottery; use lottery or multiple-lottery"))),
    };
    let odds = worker::run(py, |monitor| weak::odds(&market.inner, &options, monitor))?;
    let (pairs, placed) = (PyDict::new(py), PyDict::new(py));
    odds.pairs().try_for_each(|odds| pairs.set_item(market.name_pair(py, odds.pair), odds.chance.probability))?;
    for side in Side::BOTH {
        let chances = PyDict::new(py);
        market
            .inner
            .agents(side)
            .try_for_each(|agent| chances.set_item(market.name(py, agent), odds.placed(agent).probability))?;
        placed.set_item(side.as_str(), chances)?;
    }
    Ok(dict!(py, { draws: draws, pairs: pairs, placed: placed }))
}
