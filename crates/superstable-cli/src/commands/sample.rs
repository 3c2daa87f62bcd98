use superstable::limits::COUNTING_BUDGET;

use crate::arguments::{ConstraintArgs, MarketArgs};
use crate::failure::{Answer, Result};
use crate::output::{Output, stream};

/// Draw super-stable matchings, each exactly as likely as any other
#[derive(clap::Args)]
#[command(after_help = "Example:\n  superstable sample market.json -n 10 --seed 7")]
pub(crate) struct Sample {
    /// How many to draw
    #[arg(short = 'n', long, value_name = "N", default_value_t = 1)]
    draws: usize,
    /// Give up past this many table cells, as `count` does
    #[arg(long, value_name = "CELLS", default_value_t = COUNTING_BUDGET)]
    budget: u64,
    #[command(flatten)]
    constraints: ConstraintArgs,
    #[command(flatten)]
    input: MarketArgs,
}

impl Sample {
    pub fn run(&self, output: &Output) -> Result {
        let format = output.format(stream::FORMATS)?;
        let market = &self.input.load(output)?.market;
        let poset = self.constraints.poset(market, output)?;
        let samples =
            poset.as_ref().map(|poset| poset.samples(output.seed, self.budget, &output.progress())).transpose()?;
        output.write(|out| Ok(stream::write(out, format, market, samples.into_iter().flatten().take(self.draws))?))?;
        Ok(Answer::yes_if(poset.is_some()))
    }
}
