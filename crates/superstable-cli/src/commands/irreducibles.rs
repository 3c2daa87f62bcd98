use superstable::paper;

use crate::arguments::{MarketArgs, NONE_EXISTS};
use crate::failure::{Answer, Result};
use crate::output::json::{self, Array, object};
use crate::output::{Format, Output, stream, text};

/// List the irreducible super-stable matchings and their order (one-to-one markets)
#[derive(clap::Args)]
#[command(after_help = "Example:\n  superstable irreducibles market.json --format json")]
pub(crate) struct Irreducibles {
    #[command(flatten)]
    input: MarketArgs,
}

impl Irreducibles {
    pub fn run(&self, output: &Output) -> Result {
        let format = output.format(stream::FORMATS)?;
        let market = &self.input.load(output)?.market;
        let Some(irreducibles) = &paper::irreducibles(market, &output.progress())? else {
            return output.none(format, NONE_EXISTS, &serde_json::json!({"matchings": [], "precedes": []}));
        };
        let matchings = irreducibles.matchings();
        output.write(|out| {
            Ok(match format {
                Format::Json => {
                    let precedes = json::precedes(matchings.len(), |later| irreducibles.predecessors(later));
                    let matchings = Array(matchings.iter().map(|matching| json::pairs(market, matching.pairs())));
                    json::write(out, &object! { matchings: matchings, precedes: precedes })
                }
                Format::Csv => stream::write(out, format, market, matchings.iter().cloned()),
                _ => matchings.iter().enumerate().try_for_each(|(index, matching)| {
                    let after = text::after(irreducibles.predecessors(index));
                    text::line(out, &format!("Matching {index}{after}: {}", text::pairs(market, matching.pairs())))
                }),
            }?)
        })?;
        Ok(Answer::Done)
    }
}
