//! What each release offered and saved still works. tests/released/README.md says how it was recorded.

#[rustfmt::skip]
mod api;
#[rustfmt::skip]
mod api_889dba5;
mod commands;
mod flags;

use std::process::{Command, Output};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/released");

/// Each release's folder in `FOLDER`.
const RELEASES: [&str; 2] = [".", "889dba5"];

/// Each release's file of this name.
fn recorded(name: &str) -> [String; RELEASES.len()] {
    RELEASES.map(|release| std::fs::read_to_string(format!("{FOLDER}/{release}/{name}")).unwrap())
}

/// Spaces part the arguments, except between single quotes.
fn run(arguments: &str) -> Output {
    let parts = arguments.split('\'').enumerate();
    let words = parts.flat_map(|(nth, part)| if nth % 2 == 1 { vec![part] } else { part.split_whitespace().collect() });
    let mut command = Command::new(env!("CARGO_BIN_EXE_superstable"));
    command.current_dir(FOLDER).args(words).output().unwrap()
}
