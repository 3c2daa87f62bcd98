//! The one place where errors become Python exceptions, and notes Python warnings.

use pyo3::prelude::*;
use superstable_api::Error;
use superstable_io::{Note, Spelling};

use crate::objects::to_python;

/// The Python module that knows the package's exceptions.
const MESSAGES: &str = "superstable._messages";

pub(crate) type Result<T> = std::result::Result<T, Failure>;

pub(crate) enum Failure {
    Refused(Error),
    Raised(PyErr),
}

pub(crate) fn input_error(message: String) -> Failure {
    Failure::Refused(Error::usage(message))
}

pub(crate) fn warn(py: Python<'_>, note: &Note) -> PyResult<()> {
    py.import(MESSAGES)?.call_method1("warn", (note.to_string(),)).map(drop)
}

impl From<Failure> for PyErr {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Raised(error) => error,
            Failure::Refused(Error::Io(error)) => error.into(),
            Failure::Refused(error) => Python::attach(|py| {
                let refusal = to_python(py, &error.refusal(Spelling::Keywords), None)?;
                Ok(Self::from_value(py.import(MESSAGES)?.call_method1("exception", (refusal,))?))
            })
            .unwrap_or_else(|error| error),
        }
    }
}

impl From<PyErr> for Failure {
    fn from(error: PyErr) -> Self {
        Self::Raised(error)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl From<superstable::Error> for Failure {
    fn from(error: superstable::Error) -> Self {
        Self::Refused(error.into())
    }
}
