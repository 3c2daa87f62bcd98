//! One file a command.

mod check;
mod completions;
mod convert;
mod count;
mod enumerate;
mod explain;
mod generate;
mod info;
mod irreducibles;
mod odds;
mod pairs;
mod polytope;
mod questions;
mod report;
mod rotations;
mod sample;
mod solve;

use crate::failure::Result;
use crate::output::Output;

/// Two-sided matching when preferences have ties or are partly unknown
#[derive(clap::Parser)]
#[command(name = "superstable", bin_name = "superstable", version, max_term_width = 110, after_help = AFTER_HELP)]
pub(crate) struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    output: Output,
}

const AFTER_HELP: &str = "Example:
  superstable solve students.csv projects.csv -o allocation.xlsx

Exit codes: 0 done, 1 the answer is no, 2 bad input or a limit.";

#[derive(clap::Subcommand)]
enum Command {
    Solve(solve::Solve),
    Report(report::Report),
    Check(check::Check),
    Explain(explain::Explain),
    Questions(questions::Questions),
    Odds(odds::Odds),
    Info(info::Info),
    Rotations(rotations::Rotations),
    Irreducibles(irreducibles::Irreducibles),
    Pairs(pairs::Pairs),
    Enumerate(enumerate::Enumerate),
    Count(count::Count),
    Sample(sample::Sample),
    Polytope(polytope::Polytope),
    Convert(convert::Convert),
    Generate(generate::Generate),
    Completions(completions::Completions),
}

impl Cli {
    pub fn run(&self) -> Result {
        let output = &self.output;
        match &self.command {
            Command::Solve(command) => command.run(output),
            Command::Report(command) => command.run(output),
            Command::Check(command) => command.run(output),
            Command::Explain(command) => command.run(output),
            Command::Questions(command) => command.run(output),
            Command::Odds(command) => command.run(output),
            Command::Info(command) => command.run(output),
            Command::Rotations(command) => command.run(output),
            Command::Irreducibles(command) => command.run(output),
            Command::Pairs(command) => command.run(output),
            Command::Enumerate(command) => command.run(output),
            Command::Count(command) => command.run(output),
            Command::Sample(command) => command.run(output),
            Command::Polytope(command) => command.run(output),
            Command::Convert(command) => command.run(output),
            Command::Generate(command) => command.run(output),
            Command::Completions(command) => command.run(output),
        }
    }
}
