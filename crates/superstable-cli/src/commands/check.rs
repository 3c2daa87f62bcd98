use std::path::PathBuf;

use superstable::{Pair, Stability};
use superstable_io::results::{Words, adjective, counted};
use superstable_io::{Source, read_matching};

use crate::arguments::{MarketArgs, noted, one_of};
use crate::failure::{Answer, Result};
use crate::output::json::{self, object};
use crate::output::{Format, Output, text};

/// Judge anyone's matching, and list the pairs that block it
#[derive(clap::Args)]
#[command(after_help = "Example:\n  superstable check market.json --matching allocation.csv --stability strong")]
pub(crate) struct Check {
    /// What `solve` wrote, or any table with a left and a right column
    #[arg(long, value_name = "FILE")]
    matching: PathBuf,
    /// The kind that must hold
    #[arg(long, value_name = "KIND", default_value = "weak", value_parser = one_of::<Stability>(["super", "strong", "weak"]))]
    stability: Stability,
    #[command(flatten)]
    input: MarketArgs,
}

impl Check {
    pub fn run(&self, output: &Output) -> Result {
        let format = output.format(Format::USUAL)?;
        let market = &self.input.load(output)?.market;
        let verdict = market.check(&noted(read_matching(&Source::path(&self.matching), market)?, output))?;
        let (words, strongest) = (Words::new(market), verdict.stability());
        let blocking: Vec<Pair> = verdict.blocking(self.stability).collect();
        match format {
            Format::Json => output.write(|out| {
                Ok(json::write(
                    out,
                    &object! { stability: strongest.map(Stability::as_str), blocking: json::pairs(market, &blocking) },
                )?)
            })?,
            Format::Text => output.write(|out| {
                if !blocking.is_empty() {
                    writeln!(
                        out,
                        "The matching is not {}: it is blocked by {}.",
                        adjective(self.stability),
                        counted(blocking.len(), "pair")
                    )?;
                }
                if let Some(kind) = strongest {
                    text::line(out, &format!("The matching is {}. {}", adjective(kind), words.guarantee(kind)))?;
                }
                if !blocking.is_empty() {
                    text::table(out, &words.pair_table("Blocking", &blocking))?;
                }
                Ok(())
            })?,
            _ => output.write_tables(format, &[words.pair_table("Blocking", &blocking)])?,
        }
        Ok(Answer::yes_if(blocking.is_empty()))
    }
}
