use superstable::Market;
use superstable_io::{MarketFormat, write_market};

use crate::arguments::MarketArgs;
use crate::failure::{Answer, Result};
use crate::output::{Format, Output};

pub(super) const MARKET_FORMATS: &[Format] = &[Format::Json, Format::Glasgow, Format::Csv];

/// Rewrite a market as json, glasgow or csv
#[derive(clap::Args)]
#[command(after_help = "Example:\n  superstable convert students.csv projects.csv -o market.json")]
pub(crate) struct Convert {
    #[command(flatten)]
    input: MarketArgs,
}

impl Convert {
    pub fn run(&self, output: &Output) -> Result {
        let format = output.format(MARKET_FORMATS)?;
        write(&self.input.load(output)?.market, format, output)
    }
}

pub(super) fn write(market: &Market, format: Format, output: &Output) -> Result {
    let format = match format {
        Format::Glasgow => MarketFormat::Glasgow,
        Format::Csv => MarketFormat::Csv,
        _ => MarketFormat::Json,
    };
    output.write(|out| {
        output.notes(&write_market(market, format, out)?);
        Ok(())
    })?;
    Ok(Answer::Done)
}
