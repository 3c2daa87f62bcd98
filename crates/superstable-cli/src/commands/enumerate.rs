use crate::arguments::{ConstraintArgs, MarketArgs};
use crate::failure::{Answer, Result};
use crate::output::{Output, stream};

/// List every super-stable matching, one a line
#[derive(clap::Args)]
#[command(after_help = "Example:\n  superstable enumerate market.json --limit 100 --format json")]
pub(crate) struct Enumerate {
    /// Stop after this many
    #[arg(long, value_name = "N")]
    limit: Option<usize>,
    #[command(flatten)]
    constraints: ConstraintArgs,
    #[command(flatten)]
    input: MarketArgs,
}

impl Enumerate {
    pub fn run(&self, output: &Output) -> Result {
        let format = output.format(stream::FORMATS)?;
        let market = &self.input.load(output)?.market;
        let poset = self.constraints.poset(market, output)?;
        let matchings = poset.iter().flat_map(|poset| poset.matchings()).take(self.limit.unwrap_or(usize::MAX));
        output.write(|out| Ok(stream::write(out, format, market, matchings)?))?;
        Ok(Answer::yes_if(poset.is_some()))
    }
}
