//! Markets from files and recipes, and back to files.

use std::path::PathBuf;

use pyo3::prelude::*;
use superstable::generate::{Model, RandomMarket, irving_leather};
use superstable_io::{MarketFormat, ReadOptions, Source, read_market, write_atomically};

use crate::errors::{Result, input_error};
use crate::market::Market;
use crate::worker;

/// `options` is the keyword arguments as JSON.
#[pyfunction]
pub(crate) fn read(py: Python<'_>, paths: Vec<PathBuf>, options: &str) -> Result<Market> {
    let options: ReadOptions = serde_json::from_str(options)
        .and_then(serde_json::from_value)
        .map_err(|error| input_error(error.to_string()))?;
    let sources: Vec<Source> = paths.into_iter().map(Source::path).collect();
    let loaded = worker::run(py, |_| read_market(&sources, &options))?;
    Ok(Market::wrap(py, loaded.market, loaded.notes)?)
}

/// Returns notes on what the format left out.
#[pyfunction]
pub(crate) fn write_market(py: Python<'_>, market: &Market, path: PathBuf, format: &str) -> Result<Vec<String>> {
    let format = match format {
        "json" => MarketFormat::Json,
        "glasgow" | "txt" => MarketFormat::Glasgow,
        "csv" => MarketFormat::Csv,
        _ => return Err(input_error(format!("{format:?} is not a market format; use json, glasgow or csv"))),
    };
    let notes =
        worker::run(py, |_| write_atomically(path, |out| superstable_io::write_market(&market.inner, format, out)))?;
    Ok(notes.iter().map(ToString::to_string).collect())
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Recipe {
    kind: String,
    left: usize,
    right: usize,
    list_length: Option<usize>,
    ties: f64,
    capacity: u32,
    left_capacity: u32,
    correlation: f64,
    seed: u64,
}

#[pyfunction]
pub(crate) fn generate(py: Python<'_>, recipe: Recipe) -> Result<Market> {
    let model = match recipe.kind.as_str() {
        "uniform" => Model::Uniform,
        "correlated" => Model::Correlated(recipe.correlation),
        "planted" => Model::Planted,
        "irving-leather" => {
            return Ok(Market::wrap(py, worker::run(py, |_| irving_leather(recipe.left))?, Vec::new())?);
        }
        other => {
            return Err(input_error(format!(
                "{other:?} is not a kind of market; use uniform, correlated, planted or irving-leather"
            )));
        }
    };
    let mut random = RandomMarket::new(model, recipe.left, recipe.right);
    (random.list_length, random.tie_density, random.seed) = (recipe.list_length, recipe.ties, recipe.seed);
    (random.left_capacity, random.right_capacity) = (recipe.left_capacity, recipe.capacity);
    Ok(Market::wrap(py, worker::run(py, |_| random.generate())?, Vec::new())?)
}
