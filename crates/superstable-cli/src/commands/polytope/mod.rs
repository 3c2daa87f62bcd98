mod decompose;
mod export;
mod solve;

use std::path::Path;

use superstable::{Market, Weights};
use superstable_io::{Source, read_weights};

use crate::arguments::noted;
use crate::failure::Result;
use crate::output::Output;

/// Export, solve or decompose the linear programme of the stable matchings
#[derive(clap::Args)]
#[command(after_help = "Examples:
  superstable polytope export market.json --weights weights.csv -o model.lp
  superstable polytope solve market.json --stability strong --weights weights.csv
  superstable polytope decompose market.json --point point.csv")]
pub(crate) struct Polytope {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    Export(export::Export),
    Solve(solve::Solve),
    Decompose(decompose::Decompose),
}

impl Polytope {
    pub fn run(&self, output: &Output) -> Result {
        match &self.action {
            Action::Export(action) => action.run(output),
            Action::Solve(action) => action.run(output),
            Action::Decompose(action) => action.run(output),
        }
    }
}

fn weights(path: Option<&Path>, market: &Market, output: &Output) -> Result<Option<Weights>> {
    path.map(|path| Ok(noted(read_weights(&Source::path(path), market)?, output))).transpose()
}
