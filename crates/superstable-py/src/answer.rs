//! What a command gave, as Python objects, as text or as a file.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::PyList;
use superstable::Matching;
use superstable_api::{self as api, Command, Format, Session, Stream};
use superstable_io::{Spelling, write_atomically};

use crate::errors::{Failure, Result, input_error};
use crate::market::Market;
use crate::names::Names;
use crate::objects::to_python;
use crate::worker;

#[pyclass(frozen, module = "superstable._native")]
pub(crate) struct Answer {
    pub inner: api::Answer,
    formats: &'static [Format],
    /// `None` if the market came from files, so that its names are its own strings.
    pub names: Option<Arc<Names>>,
}

impl Answer {
    pub fn new(inner: api::Answer, command: &Command, names: Option<Arc<Names>>) -> Self {
        Self { inner, formats: command.formats(), names }
    }

    fn format(&self, name: Option<&str>, path: Option<&Path>) -> Result<Format> {
        let parse = |name: &str| {
            self.formats.iter().copied().find(|format| format.as_str() == name).ok_or_else(|| {
                let known: Vec<&str> = self.formats.iter().map(|format| format.as_str()).collect();
                input_error(format!("format is {name:?}; give one of {}", known.join(", ")))
            })
        };
        match (name, path) {
            (None, Some(path)) => Ok(Format::of_file(self.formats, path)?),
            _ => Ok(Format::choose(self.formats, name.map(parse).transpose()?, path)?),
        }
    }

    /// A note on writing says what the file leaves out, so each is a warning.
    fn write_as(&self, py: Python<'_>, path: &Path, format: Format) -> Result<()> {
        let with_path = |error| match error {
            api::Error::Io(error) => {
                std::io::Error::new(error.kind(), format!("cannot write {}: {error}", path.display())).into()
            }
            other => other,
        };
        let write = |session: &Session<'_>| {
            write_atomically(path, |out| self.inner.write(format, session, out)).map_err(with_path)
        };
        worker::run_and_warn_of(py, |_| true, write)
    }
}

#[pymethods]
impl Answer {
    /// The command's JSON, with the caller's own names and exact numbers.
    fn data<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        to_python(py, &self.inner, self.names.as_deref())
    }

    fn is_yes(&self) -> bool {
        self.inner.is_yes()
    }

    fn why_none(&self) -> Option<String> {
        self.inner.why_none(Spelling::Keywords)
    }

    /// The market for commands that follow this answer up.
    pub fn market(&self, py: Python<'_>) -> Result<Market> {
        let subject = self.inner.subject().ok_or_else(|| lacks("market"))?;
        let names = match &self.names {
            Some(names) => Arc::clone(names),
            None => Arc::new(Names::from_market(py, subject.market())?),
        };
        Ok(Market { subject, names })
    }

    /// The command's JSON as text.
    fn json(&self, py: Python<'_>) -> Result<String> {
        worker::run(py, |_| Ok(serde_json::to_string(&self.inner).map_err(std::io::Error::from)?))
    }

    fn text(&self, py: Python<'_>, format: &str) -> Result<String> {
        let (format, mut text) = (self.format(Some(format), None)?, Vec::new());
        worker::run(py, |session| self.inner.write(format, session, &mut text))?;
        Ok(String::from_utf8_lossy(&text).into_owned())
    }

    /// Without a format, it is that of the extension.
    fn write(&self, py: Python<'_>, path: PathBuf, format: Option<&str>) -> Result<()> {
        self.write_as(py, &path, self.format(format, Some(&path))?)
    }

    /// For the answer of `solve`: the same, whose CSV is this table.
    fn with_table(&self, table: &str) -> Result<Self> {
        let api::Answer::Solved(solved) = &self.inner else { return Err(lacks("allocation")) };
        let table = serde_json::from_value(table.into()).map_err(|error| input_error(format!("table: {error}")))?;
        Ok(Self { inner: api::Answer::Solved(solved.clone().with_table(table)), names: self.names.clone(), ..*self })
    }

    /// For a linear programme: the table from its variables to pairs.
    fn write_key(&self, py: Python<'_>, path: PathBuf) -> Result<()> {
        self.write_as(py, &path, Format::Csv)
    }

    /// For a stream: its matchings, with the caller's names.
    fn matchings(&self, py: Python<'_>) -> Result<Matchings> {
        match (&self.inner, &self.names) {
            (api::Answer::Matchings(stream), Some(names)) => Ok(Matchings::new(py, stream, Arc::clone(names))),
            _ => Err(lacks("matchings")),
        }
    }

    /// The same with names as text, or `None` if the answer is not a stream.
    fn lines(&self, py: Python<'_>) -> PyResult<Option<Matchings>> {
        let api::Answer::Matchings(stream) = &self.inner else { return Ok(None) };
        Ok(Some(Matchings::new(py, stream, Arc::new(Names::from_market(py, stream.market())?))))
    }

    /// For the answer of `solve`: each pair's two ranks, and the verdict's sentences.
    fn ranks_and_verdict<'py>(&self, py: Python<'py>) -> Result<Bound<'py, PyAny>> {
        let api::Answer::Solved(solved) = &self.inner else { return Err(lacks("allocation")) };
        let both = worker::run(py, |session| Ok((solved.ranks(), solved.verdict(session.spelling()))))?;
        Ok(to_python(py, &both, None)?)
    }
}

/// For a call that fits another command's answer.
pub(crate) fn lacks(part: &str) -> Failure {
    PyTypeError::new_err(format!("this answer has no {part}")).into()
}

/// A lazy iterator of matchings.
#[pyclass(module = "superstable._native")]
pub(crate) struct Matchings {
    names: Arc<Names>,
    inner: Box<dyn Iterator<Item = Matching> + Send + Sync>,
}

impl Matchings {
    fn new(py: Python<'_>, stream: &Stream, names: Arc<Names>) -> Self {
        Self { names, inner: Box::new(py.detach(|| stream.iter())) }
    }
}

#[pymethods]
impl Matchings {
    fn __iter__(this: PyRef<'_, Self>) -> PyRef<'_, Self> {
        this
    }

    fn __next__<'py>(&mut self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyList>>> {
        // `list(...)` never returns to the interpreter, so it would not hear Ctrl-C.
        py.check_signals()?;
        self.inner.next().map(|matching| self.names.pairs(py, matching.pairs())).transpose()
    }
}
