//! How a command ends.

use std::io::{self, IsTerminal, Write};

use miette::{GraphicalReportHandler, GraphicalTheme};
use superstable_io::report::ReportError;
use superstable_io::{ReadError, WriteError, printable};

/// A finished command's exit code.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Answer {
    Done = 0,
    No = 1,
}

impl Answer {
    pub fn yes_if(condition: bool) -> Self {
        if condition { Self::Done } else { Self::No }
    }
}

pub(crate) type Result<T = Answer> = std::result::Result<T, Failure>;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error(transparent)]
    Read(#[from] ReadError),
    #[error(transparent)]
    Library(#[from] superstable::Error),
    #[error(transparent)]
    Io(#[from] io::Error),
    /// Says what is wrong and what to do.
    #[error("{0}")]
    Usage(String),
}

impl From<WriteError> for Failure {
    fn from(error: WriteError) -> Self {
        match error {
            WriteError::Io(error) => Self::Io(error),
            other => Self::Usage(other.to_string()),
        }
    }
}

impl From<ReportError> for Failure {
    fn from(error: ReportError) -> Self {
        match error {
            ReportError::Io(error) => Self::Io(error),
            other => Self::Usage(other.to_string()),
        }
    }
}

impl Failure {
    /// Prints the failure, and returns the exit code.
    pub fn report(&self) -> u8 {
        let mut text = String::new();
        match self {
            Self::Read(error) if io::stderr().is_terminal() => {
                _ = GraphicalReportHandler::new_themed(GraphicalTheme::default()).render_report(&mut text, error);
            }
            Self::Read(error) => text.extend(error.to_string().lines().map(|line| format!("error: {line}\n"))),
            other => text = format!("error: {}\n", printable(&other.to_string())),
        }
        _ = io::stderr().write_all(text.as_bytes());
        2
    }
}
