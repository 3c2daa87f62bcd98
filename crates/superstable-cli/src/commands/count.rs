use superstable::limits::COUNTING_BUDGET;

use crate::arguments::{ConstraintArgs, MarketArgs};
use crate::failure::{Answer, Result};
use crate::output::json::{self, object};
use crate::output::{Format, Output, stream};

/// Count the super-stable matchings exactly, without listing them
#[derive(clap::Args)]
#[command(after_help = "Example:\n  superstable count market.json --force Ana Optics")]
pub(crate) struct Count {
    /// Give up past this many table cells; counting is #P-hard
    #[arg(long, value_name = "CELLS", default_value_t = COUNTING_BUDGET)]
    budget: u64,
    #[command(flatten)]
    constraints: ConstraintArgs,
    #[command(flatten)]
    input: MarketArgs,
}

impl Count {
    pub fn run(&self, output: &Output) -> Result {
        let format = output.format(stream::FORMATS)?;
        let poset = self.constraints.poset(&self.input.load(output)?.market, output)?;
        let count = poset.map(|poset| poset.count(self.budget, &output.progress())).transpose()?.unwrap_or_default();
        output.write(|out| {
            Ok(match format {
                Format::Json => json::write(out, &object! { count: count.to_string() }),
                Format::Csv => writeln!(out, "count\n{count}"),
                _ => writeln!(out, "{count}"),
            }?)
        })?;
        Ok(Answer::Done)
    }
}
