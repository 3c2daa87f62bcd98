//! How an error is printed.

use std::io::{self, IsTerminal, Write};

use miette::{GraphicalReportHandler, GraphicalTheme};
use superstable_api::{Error, Refusal};
use superstable_io::Spelling;

const BAD_INPUT: u8 = 2;

/// Prints the error, and returns the exit code.
pub(crate) fn report(error: &Error) -> u8 {
    match error {
        // The drawing shows the place in the file, but wraps a question's options, which must be copied whole.
        Error::Read(error) if io::stderr().is_terminal() && error.questions().next().is_none() => {
            let mut text = String::new();
            _ = GraphicalReportHandler::new_themed(GraphicalTheme::default()).render_report(&mut text, error);
            _ = io::stderr().write_all(text.as_bytes());
            BAD_INPUT
        }
        other => report_refusal(&other.refusal(Spelling::Flags)),
    }
}

pub(crate) fn report_refusal(refusal: &Refusal) -> u8 {
    let line = |line: &str| format!("{}{line}\n", if line.starts_with(' ') { "" } else { "error: " });
    _ = io::stderr().write_all(refusal.message.lines().map(line).collect::<String>().as_bytes());
    BAD_INPUT
}
