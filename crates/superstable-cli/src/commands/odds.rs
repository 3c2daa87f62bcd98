use superstable::weak::{self, Lottery, OddsOptions, PairChance};
use superstable::{Agent, Side};
use superstable_io::results::{Words, counted};

use crate::arguments::MarketArgs;
use crate::failure::{Answer, Result};
use crate::output::json::{self, Array, object};
use crate::output::{Format, Output, text};

/// Estimate each pair's chance when a fair lottery breaks the ties
#[derive(clap::Args)]
#[command(after_help = "Example:\n  superstable odds market.json --draws 10000 -o odds.xlsx")]
pub(crate) struct Odds {
    /// How many lotteries to draw; four times as many halve the error
    #[arg(long, value_name = "N", default_value_t = 1000)]
    draws: u32,
    /// One ticket an agent, or a separate draw for every tie
    #[arg(long, value_name = "METHOD", default_value = "lottery", value_parser = ["lottery", "multiple-lottery"])]
    tie_break: String,
    #[command(flatten)]
    input: MarketArgs,
}

impl Odds {
    pub fn run(&self, output: &Output) -> Result {
        let format = output.format(Format::USUAL)?;
        let market = &self.input.load(output)?.market;
        let mut options = OddsOptions::default();
        (options.draws, options.seed) = (self.draws, output.seed);
        options.lottery = if self.tie_break == "lottery" { Lottery::Single } else { Lottery::Multiple };
        let odds = &weak::odds(market, &options, &output.progress())?;
        let of_pair = |PairChance { pair, chance, .. }: PairChance| {
            object! { pair: json::pair(market, pair), probability: chance.probability, standard_error: chance.standard_error }
        };
        let of_agent = |agent: Agent| {
            let chance = odds.placed(agent);
            object! { side: agent.side().as_str(), agent: market.name(agent), probability: chance.probability, standard_error: chance.standard_error }
        };
        match format {
            Format::Json => output.write(|out| {
                let placed = Array(market.agents(Side::Left).chain(market.agents(Side::Right)).map(of_agent));
                Ok(json::write(
                    out,
                    &object! { draws: odds.draws(), odds: Array(odds.pairs().map(of_pair)), placed: placed },
                )?)
            })?,
            Format::Text => output.write(|out| {
                let (draws, sizes) = (counted(self.draws as usize, "lottery"), odds.sizes());
                writeln!(
                    out,
                    "Over {draws}, {:.1} pairs were matched on average (from {} to {}).",
                    odds.mean_size(),
                    sizes.start(),
                    sizes.end()
                )?;
                writeln!(out, "Each chance is an estimate, most likely within two standard errors of the truth.")?;
                Ok(Words::new(market).odds_tables(odds).iter().rev().try_for_each(|table| text::table(out, table))?)
            })?,
            _ => output.write_tables(format, &Words::new(market).odds_tables(odds))?,
        }
        Ok(Answer::Done)
    }
}
