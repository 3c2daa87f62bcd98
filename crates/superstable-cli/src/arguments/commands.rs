//! The subcommands, with their help. Their flags are the fields of the requests.

use std::path::PathBuf;

use superstable_api::commands::{
    Check, Compare, Convert, Count, Enumerate, Explain, Generate, Info, Inspect, Irreducibles, Odds, Pairs,
    PolytopeDecompose, PolytopeExport, PolytopeSolve, Questions, Report, Rotations, Sample, Solve,
};
use superstable_api::{Command, Input, Request};

use super::Task;

#[derive(clap::Subcommand)]
pub(super) enum Subcommand {
    /// Find one matching, and say what it guarantees
    #[command(after_help = "Example:\n  superstable solve students.csv projects.csv -o allocation.xlsx")]
    Solve(OnMarket<Solve>),
    /// Put the methods side by side: who is placed, which choices they get, and what is promised
    #[command(after_help = "Example:\n  superstable compare students.csv projects.csv")]
    #[command(mut_args = hide_if_it_picks_a_method)]
    Compare(OnMarket<Compare>),
    /// Show how each table is read, column by column
    #[command(after_help = "Example:\n  superstable inspect students.csv projects.csv")]
    Inspect(OnMarket<Inspect>),
    /// Write one web page about the allocation, to read, print and forward
    #[command(after_help = "Examples:
  superstable report market.json -o report.html
  superstable report students.csv projects.csv --tie-break lottery --title \"Spring projects\" -o report.html")]
    Report(OnMarket<Report>),
    /// Judge anyone's matching, and list the pairs that block it
    #[command(after_help = "Example:\n  superstable check market.json --matching allocation.csv --stability strong")]
    Check(OnMarket<Check>),
    /// Say why no super-stable matching exists, or why one agent got no better
    #[command(after_help = "Examples:
  superstable explain market.json
  superstable explain market.json --agent Ana --matching allocation.csv")]
    Explain(OnMarket<Explain>),
    /// List the comparisons to ask for next, on the way to a super-stable matching
    #[command(after_help = "Example:
  superstable questions market.json -o round1.csv
  (write the preferred name in each row's answer column)
  superstable solve market.json --answers round1.csv")]
    Questions(OnMarket<Questions>),
    /// Estimate each pair's chance when a fair lottery breaks the ties
    #[command(after_help = "Example:\n  superstable odds market.json --draws 10000 -o odds.xlsx")]
    Odds(OnMarket<Odds>),
    /// Describe a market and its rotation poset
    #[command(after_help = "Example:\n  superstable info market.json")]
    Info(OnMarket<Info>),
    /// Print the rotation poset of all super-stable or strongly stable matchings (also as dot or svg)
    #[command(after_help = "Examples:
  superstable rotations market.json
  superstable rotations market.json -o poset.svg")]
    Rotations(OnMarket<Rotations>),
    /// List the irreducible super-stable matchings and their order (one-to-one markets)
    #[command(after_help = "Example:\n  superstable irreducibles market.json --format json")]
    Irreducibles(OnMarket<Irreducibles>),
    /// List the pairs that are in some, and in every, super-stable or strongly stable matching
    #[command(after_help = "Example:\n  superstable pairs market.json -o pairs.csv")]
    Pairs(OnMarket<Pairs>),
    /// List every super-stable or strongly stable matching, one a line
    #[command(after_help = "Example:\n  superstable enumerate market.json --limit 100 --format json")]
    Enumerate(OnMarket<Enumerate>),
    /// Count the super-stable or strongly stable matchings exactly, without listing them
    #[command(after_help = "Example:\n  superstable count market.json --force Ana Optics")]
    Count(OnMarket<Count>),
    /// Draw super-stable matchings, each exactly as likely as any other
    #[command(after_help = "Example:\n  superstable sample market.json -n 10 --seed 7")]
    Sample(OnMarket<Sample>),
    /// Export, solve or decompose the linear programme of the stable matchings
    #[command(subcommand)]
    #[command(after_help = "Examples:
  superstable polytope export market.json --weights weights.csv -o model.lp
  superstable polytope solve market.json --stability strong --weights weights.csv
  superstable polytope decompose market.json --point point.csv")]
    Polytope(Polytope),
    /// Rewrite a market as json, csv, glasgow, glasgow-sm or glasgow-hr
    #[command(after_help = "Example:\n  superstable convert students.csv projects.csv -o market.json")]
    Convert(OnMarket<Convert>),
    /// Make a market for experiments, in the formats of convert
    #[command(after_help = "Examples:
  superstable generate planted --size 100 --ties 0.1 -o planted.json
  superstable generate correlated --left 900 --right 30 --capacity 30 --list-length 8 --ties 0.5
  superstable generate irving-leather --size 16 --format glasgow")]
    Generate(Generate),
    /// Print a shell's completion script
    #[command(after_help = "Example:
  superstable completions bash > ~/.local/share/bash-completion/completions/superstable")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

fn hide_if_it_picks_a_method(arg: clap::Arg) -> clap::Arg {
    let picks_one = Compare::VARIED.contains(&arg.get_id().as_str());
    arg.hide(picks_one)
}

#[derive(clap::Subcommand)]
pub(super) enum Polytope {
    /// Write the programme as an lp or mps file, for any solver
    #[command(after_help = "Examples:
  superstable polytope export market.json --form paper -o model.lp
  superstable polytope export students.csv projects.csv --stability weak -o model.mps")]
    Export {
        /// Write the CSV table from variables to pairs here [default: the model's name with .key.csv added]
        #[arg(long, value_name = "FILE")]
        key: Option<PathBuf>,
        #[command(flatten)]
        export: OnMarket<PolytopeExport>,
    },
    /// Find the heaviest matching with the embedded solver
    #[command(after_help = "Example:
  superstable polytope solve market.json --stability strong --weights weights.csv")]
    Solve(OnMarket<PolytopeSolve>),
    /// Write a fractional matching as a lottery over stable ones, or say why it is not one
    #[command(after_help = "Example:\n  superstable polytope decompose market.json --point point.csv")]
    Decompose(OnMarket<PolytopeDecompose>),
}

#[derive(clap::Args)]
pub(super) struct OnMarket<C: clap::Args> {
    #[command(flatten)]
    command: C,
    #[command(flatten)]
    input: Input,
}

impl<C: clap::Args> OnMarket<C> {
    fn request(self, command: fn(C) -> Command) -> Request {
        Request::new(self.input, command(self.command))
    }
}

impl From<Subcommand> for Task {
    fn from(subcommand: Subcommand) -> Self {
        let request = match subcommand {
            Subcommand::Solve(flags) => flags.request(Command::Solve),
            Subcommand::Compare(flags) => flags.request(Command::Compare),
            Subcommand::Inspect(flags) => flags.request(Command::Inspect),
            Subcommand::Report(flags) => flags.request(Command::Report),
            Subcommand::Check(flags) => flags.request(Command::Check),
            Subcommand::Explain(flags) => flags.request(Command::Explain),
            Subcommand::Questions(flags) => flags.request(Command::Questions),
            Subcommand::Odds(flags) => flags.request(Command::Odds),
            Subcommand::Info(flags) => flags.request(Command::Info),
            Subcommand::Rotations(flags) => flags.request(Command::Rotations),
            Subcommand::Irreducibles(flags) => flags.request(Command::Irreducibles),
            Subcommand::Pairs(flags) => flags.request(Command::Pairs),
            Subcommand::Enumerate(flags) => flags.request(Command::Enumerate),
            Subcommand::Count(flags) => flags.request(Command::Count),
            Subcommand::Sample(flags) => flags.request(Command::Sample),
            Subcommand::Polytope(Polytope::Export { key, export }) => {
                return Self::Ask { request: Box::new(export.request(Command::PolytopeExport)), key };
            }
            Subcommand::Polytope(Polytope::Solve(flags)) => flags.request(Command::PolytopeSolve),
            Subcommand::Polytope(Polytope::Decompose(flags)) => flags.request(Command::PolytopeDecompose),
            Subcommand::Convert(flags) => flags.request(Command::Convert),
            Subcommand::Generate(flags) => Request::new(Input::default(), Command::Generate(flags)),
            Subcommand::Completions { shell } => return Self::Complete(shell),
        };
        Self::Ask { request: Box::new(request), key: None }
    }
}
