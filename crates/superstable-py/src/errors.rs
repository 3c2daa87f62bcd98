//! The one place where Rust errors become Python exceptions.

use pyo3::prelude::*;
use superstable::Error;
use superstable_io::report::ReportError;
use superstable_io::{ReadError, WriteError};

pub(crate) type Result<T> = std::result::Result<T, Failure>;

pub(crate) struct Failure(Box<dyn FnOnce(Python<'_>) -> PyErr + Send>);

/// An exception of the class in `superstable.errors`.
fn raise<A>(class: &'static str, arguments: A) -> Failure
where
    A: for<'py> pyo3::call::PyCallArgs<'py> + Send + 'static,
{
    Failure(Box::new(move |py| {
        let exception = py.import("superstable.errors").and_then(|errors| errors.call_method1(class, arguments));
        exception.map_or_else(|error| error, PyErr::from_value)
    }))
}

pub(crate) fn input_error(message: String) -> Failure {
    raise("InputError", (message,))
}

impl From<Failure> for PyErr {
    fn from(failure: Failure) -> Self {
        Python::attach(failure.0)
    }
}

impl From<PyErr> for Failure {
    fn from(error: PyErr) -> Self {
        Self(Box::new(move |_| error))
    }
}

impl From<std::io::Error> for Failure {
    fn from(error: std::io::Error) -> Self {
        PyErr::from(error).into()
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let class = match error {
            Error::Unsupported { .. } => "UnsupportedError",
            Error::Limit { .. } | Error::Overflow => "LimitError",
            Error::Unverified { .. } | Error::Cancelled => "SuperstableError",
            _ => "InputError",
        };
        raise(class, (error.to_string(),))
    }
}

impl From<ReadError> for Failure {
    fn from(error: ReadError) -> Self {
        let first = &error.problems()[0];
        raise("ReadError", (error.to_string(), first.file().map(str::to_owned), first.line(), first.column()))
    }
}

impl From<WriteError> for Failure {
    fn from(error: WriteError) -> Self {
        match error {
            WriteError::Io(error) => error.into(),
            other => raise("UnsupportedError", (other.to_string(),)),
        }
    }
}

impl From<ReportError> for Failure {
    fn from(error: ReportError) -> Self {
        match error {
            ReportError::Io(error) => error.into(),
            ReportError::Library(error) => error.into(),
            other => raise("SuperstableError", (other.to_string(),)),
        }
    }
}
