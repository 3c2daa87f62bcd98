mod agent;
mod market;

use std::path::PathBuf;

use superstable::{Agent, Market, Side};
use superstable_io::{Source, find_agent, read_matching};

use crate::arguments::{MarketArgs, SolveArgs, noted};
use crate::failure::{Answer, Result};
use crate::output::{Format, Output};

/// Say why no super-stable matching exists, or why one agent got no better
#[derive(clap::Args)]
#[command(after_help = "Examples:
  superstable explain market.json
  superstable explain market.json --agent Ana --matching allocation.csv")]
pub(crate) struct Explain {
    /// Explain this agent's outcome, in the matching that `solve` gives with the same flags
    #[arg(long, value_name = "NAME", allow_negative_numbers = true)]
    agent: Option<String>,
    /// The agent's side, if both sides use its name [default: left]
    #[arg(long, requires = "agent", value_parser = ["left", "right"])]
    side: Option<String>,
    /// Explain the agent's outcome in this matching instead
    #[arg(long, value_name = "FILE", requires = "agent")]
    matching: Option<PathBuf>,
    #[command(flatten)]
    choice: SolveArgs,
    #[command(flatten)]
    input: MarketArgs,
}

impl Explain {
    pub fn run(&self, output: &Output) -> Result {
        let format = output.format(Format::USUAL)?;
        let market = &self.input.load(output)?.market;
        let Some(name) = &self.agent else { return market::explain(market, format, output) };
        let agent = self.find(market, name, output)?;
        let matching = match &self.matching {
            Some(path) => noted(read_matching(&Source::path(path), market)?, output),
            None => match self.choice.solve(market, output)?.solution {
                Ok(solution) => solution.matching,
                Err(none) => return output.none(format, &none, &serde_json::json!({"ties": [], "steps": []})),
            },
        };
        agent::explain(market, &matching, agent, format, output)?;
        Ok(Answer::Done)
    }

    fn find(&self, market: &Market, name: &str, output: &Output) -> Result<Agent> {
        let [left, right] = Side::BOTH.map(|side| find_agent(market, side, name));
        Ok(match self.side.as_deref() {
            Some("right") => right?,
            Some(_) => left?,
            None if left.is_ok() && right.is_ok() => {
                output.warn(&format!(
                    "both sides have a {name:?}; this is the left one, and --side right picks the other"
                ));
                left?
            }
            None => left.or_else(|error| right.map_err(|_| error))?,
        })
    }
}
