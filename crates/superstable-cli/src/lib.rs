//! The `superstable` command. It is a library only so that the Python package can install it too.

mod arguments;
mod commands;
mod failure;
mod output;
mod progress;

use std::ffi::OsString;

use clap::Parser;

/// Runs the command line, program name first, and returns its exit code: 0 for done, 1 if the answer
/// is no, and 2 for bad input or a limit.
///
/// ```
/// assert_eq!(superstable_cli::run(["superstable", "no-such-command"]), 2);
/// ```
pub fn run(arguments: impl IntoIterator<Item: Into<OsString> + Clone>) -> u8 {
    match commands::Cli::try_parse_from(arguments) {
        Ok(cli) => cli.run().map_or_else(|failure| failure.report(), |answer| answer as u8),
        Err(error) => {
            _ = error.print();
            if error.use_stderr() { 2 } else { 0 }
        }
    }
}
