//! From the command line to a request.

mod commands;
mod settings;

use std::ffi::OsString;
use std::path::PathBuf;

use clap::error::ErrorKind;
use clap::{ArgMatches, CommandFactory, FromArgMatches};
use superstable_api::Request;
use superstable_io::printable;

use crate::files::Inputs;
use crate::output::Output;

/// Two-sided matching when preferences have ties or are partly unknown
#[derive(clap::Parser)]
#[command(name = "superstable", bin_name = "superstable", version, max_term_width = 110, after_help = AFTER_HELP)]
// An answer to a question is appended to the command, so a later value must replace an earlier one.
#[command(args_override_self = true)]
struct Cli {
    #[command(subcommand)]
    subcommand: commands::Subcommand,
    /// Read flags from this TOML file, under their own names; those given here overrule it
    #[arg(long, global = true, value_name = "FILE", hide_short_help = true)]
    settings: Option<PathBuf>,
    #[command(flatten)]
    output: Output,
}

const AFTER_HELP: &str = "Example:
  superstable solve students.csv projects.csv -o allocation.xlsx

Exit codes: 0 done, 1 the answer is no, 2 bad input or a limit.";

/// The flags under a heading that `-h` shows. The others are left to `--help`.
const COMMON_FLAGS: &str = "stability optimal tie_break fixed right_capacity role output seed";

/// What the command line asks for.
pub(crate) struct Invocation {
    pub task: Task,
    pub output: Output,
    pub inputs: Inputs,
    pub warnings: Vec<String>,
}

pub(crate) enum Task {
    /// `key` is where `polytope export` is to write its key.
    Ask {
        request: Box<Request>,
        key: Option<PathBuf>,
    },
    Complete(clap_complete::Shell),
}

pub(crate) fn parse(arguments: Vec<OsString>) -> Result<Invocation, clap::Error> {
    let mut command = Cli::command();
    let settings::Expanded { arguments, warnings } = settings::expand(&command, arguments)
        .map_err(|fault| clap::Error::raw(ErrorKind::InvalidValue, format!("{}\n", printable(&fault))))?;
    let mut matches = match command.try_get_matches_from_mut(&arguments) {
        Err(error) if error.kind() == ErrorKind::DisplayHelp => {
            with_short_help(Cli::command()).try_get_matches_from(&arguments)
        }
        parsed => parsed,
    }?;
    let inputs = Inputs(files_read(&command, &matches));
    let Cli { subcommand, output, .. } = Cli::from_arg_matches_mut(&mut matches)?;
    Ok(Invocation { task: subcommand.into(), output, inputs, warnings })
}

pub(crate) fn completions(shell: clap_complete::Shell) -> Vec<u8> {
    // The generator panics on a failed write, so it gets a buffer.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "superstable", &mut script);
    script
}

fn with_short_help(command: clap::Command) -> clap::Command {
    let shorten = |arg: clap::Arg| {
        let is_rare = arg.get_help_heading().is_some() && !COMMON_FLAGS.split(' ').any(|id| arg.get_id() == id);
        let is_hidden = is_rare || arg.is_hide_short_help_set();
        arg.hide_short_help(is_hidden)
    };
    command.mut_args(shorten).mut_subcommands(with_short_help)
}

/// Every file that is named, apart from those to be written. Going by the value's name in the help
/// means that a new flag is covered without being listed here.
fn files_read(command: &clap::Command, matches: &ArgMatches) -> Vec<PathBuf> {
    if let Some((name, matches)) = matches.subcommand() {
        return command.find_subcommand(name).map(|command| files_read(command, matches)).unwrap_or_default();
    }
    let names_a_file =
        |arg: &&clap::Arg| arg.get_value_names().is_some_and(|names| names == ["FILE"] || names == ["MARKET"]);
    let ids = command.get_arguments().filter(names_a_file).map(|arg| arg.get_id().as_str());
    let read = ids.filter(|id| !["output", "key"].contains(id));
    read.filter_map(|id| matches.get_raw(id)).flatten().map(PathBuf::from).collect()
}
