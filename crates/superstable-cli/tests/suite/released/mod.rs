//! What release 0.1.0 offered and saved still works. tests/released/README.md says how it was recorded.

#[rustfmt::skip]
mod api;
mod commands;
mod flags;

use std::process::{Command, Output};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/released");

fn recorded(name: &str) -> String {
    std::fs::read_to_string(format!("{FOLDER}/{name}")).unwrap()
}

fn run(arguments: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_superstable"));
    command.current_dir(FOLDER).args(arguments.split_whitespace()).output().unwrap()
}
