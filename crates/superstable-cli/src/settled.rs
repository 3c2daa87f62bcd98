//! `inspect -o FILE.toml`: the settled reading, as a file for `--settings`.

use serde_json::Value;
use superstable_api::{Error, Result};
use superstable_io::{ReadOptions, Setting};

/// The options that were `given`, and the `pins` that leave nothing else to be guessed.
pub(crate) fn to_toml(given: &ReadOptions, pins: &[Setting]) -> Result<String> {
    let fault = |error: &dyn std::fmt::Display| Error::usage(format!("cannot write the settings: {error}"));
    let mut settled = given.clone();
    pins.iter().try_for_each(|pin| settled.apply(pin)).map_err(|error| fault(&error))?;
    let usual = serde_json::to_value(ReadOptions::default()).map_err(|error| fault(&error))?;
    let settled = serde_json::to_value(settled).map_err(|error| fault(&error))?;
    let changed = settled.as_object().into_iter().flatten().filter(|&(name, value)| usual.get(name) != Some(value));
    changed.map(|(name, value)| line(name, value).map_err(|error| fault(&error))).collect()
}

fn line(name: &str, value: &Value) -> std::result::Result<String, toml::ser::Error> {
    Ok(format!("{} = {}\n", name.replace('_', "-"), toml::Value::try_from(value)?))
}
