//! Keywords, which arrive as a JSON object, as a request.

use std::path::PathBuf;
use std::sync::LazyLock;

use pyo3::prelude::*;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value, json};
use superstable_api::{Command, Input, Request};
use superstable_io::{ReadOptions, Source};

use crate::answer::Answer;
use crate::errors::{Result, input_error};
use crate::worker;

type Settings = Map<String, Value>;

/// Its keys say which settings are the input's.
static READ_OPTIONS: LazyLock<Value> = LazyLock::new(|| json!(ReadOptions::default()));

/// A path, which need not be Unicode, or a table in memory.
#[derive(FromPyObject)]
pub(crate) enum File {
    Path(PathBuf),
    #[pyo3(from_item_all)]
    Text {
        name: String,
        text: String,
    },
}

impl From<File> for Source {
    fn from(file: File) -> Self {
        match file {
            File::Path(path) => Self::path(path),
            File::Text { name, text } => Self::bytes(name, text),
        }
    }
}

/// Reads the files and runs the command. `settings` holds the input's and the command's together.
#[pyfunction]
pub(crate) fn request(
    py: Python<'_>,
    command: &str,
    settings: &str,
    files: Vec<File>,
    answers: Vec<File>,
) -> Result<Answer> {
    let is_for_input = |name: &str| command != "generate" && READ_OPTIONS.get(name).is_some();
    let (for_input, for_command) = parse_settings(settings)?.into_iter().partition(|(name, _)| is_for_input(name));
    let mut input = parse_input(for_input)?;
    [input.market, input.answers] = [files, answers].map(|files| files.into_iter().map(Source::from).collect());
    let request = Request::new(input, parse_command(command, for_command)?);
    Ok(Answer::new(worker::run(py, |session| request.run(session))?, &request.command, None))
}

pub(crate) fn parse_settings(text: &str) -> Result<Settings> {
    serde_json::from_str(text).map_err(|error| input_error(format!("a keyword cannot be used: {error}")))
}

pub(crate) fn parse_input(settings: Settings) -> Result<Input> {
    parse("options", &settings)
}

pub(crate) fn parse_command(command: &str, settings: Settings) -> Result<Command> {
    parse(command, &settings)
}

/// Reads `{key: settings}`. serde does not say which field it refused, so after a failure each is tried alone.
fn parse<T: DeserializeOwned>(key: &str, settings: &Settings) -> Result<T> {
    let read = |settings: Settings| {
        serde_json::from_value::<T>(Value::from_iter([(key, settings)])).map_err(|error| error.to_string())
    };
    read(settings.clone()).map_err(|message| {
        let unknown_command = read(Settings::new()).err().map(|message| message.replacen("variant", "command", 1));
        let refused_alone = |(name, value): (&String, &Value)| {
            Some(complaint(name, value, &read(Settings::from_iter([(name.clone(), value.clone())])).err()?))
        };
        input_error(unknown_command.or_else(|| settings.iter().find_map(refused_alone)).unwrap_or(message))
    })
}

/// serde's message, in words for someone who writes Python.
fn complaint(name: &str, value: &Value, message: &str) -> String {
    if message.starts_with("unknown field") {
        let hint = if READ_OPTIONS.get(name).is_some() { "; give it where the market is read or built" } else { "" };
        return format!("there is no keyword `{name}` here{hint}");
    }
    if message.starts_with(&value.to_string()) {
        return format!("{name}: {message}");
    }
    let advice = match message.rsplit_once(", expected ").map(|(_, expected)| expected) {
        Some("u32") => format!("give a whole number from 0 to {}", u32::MAX),
        Some("u64" | "usize") => format!("give a whole number from 0 to {}", u64::MAX),
        Some("a nonzero u32") => format!("give a whole number from 1 to {}", u32::MAX),
        Some("f64") => "give a number".to_owned(),
        Some(expected) => format!("give {expected}"),
        None => message.to_owned(),
    };
    format!("{name} is {:.80}; {advice}", value.to_string())
}
