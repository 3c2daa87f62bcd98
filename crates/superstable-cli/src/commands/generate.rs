use superstable::generate::{Model, RandomMarket, irving_leather};
use superstable::{Market, Side};

use super::convert::{MARKET_FORMATS, write};
use crate::failure::{Failure, Result};
use crate::output::Output;

/// Make a market for experiments, as json, glasgow or csv
#[derive(clap::Args)]
#[command(after_help = "Examples:
  superstable generate planted --size 100 --ties 0.1 -o planted.json
  superstable generate correlated --left 900 --right 30 --capacity 30 --list-length 8 --ties 0.5
  superstable generate irving-leather --size 16 --format glasgow")]
pub(crate) struct Generate {
    /// How preferences are drawn
    kind: Kind,
    /// Agents on each side
    #[arg(short = 'n', long, value_name = "N", default_value_t = 8)]
    size: usize,
    /// Name agents with these prefixes instead of bare numbers, such as s,p
    #[arg(long, value_name = "LEFT,RIGHT", value_parser = two_prefixes)]
    names: Option<[String; 2]>,
    #[command(flatten)]
    random: RandomArgs,
}

#[derive(Default, PartialEq, clap::Args)]
struct RandomArgs {
    /// Agents on the left [default: --size]
    #[arg(long, value_name = "N")]
    left: Option<usize>,
    /// Agents on the right [default: --size]
    #[arg(long, value_name = "N")]
    right: Option<usize>,
    /// The length of each left agent's list [default: complete]
    #[arg(long, value_name = "N")]
    list_length: Option<usize>,
    /// The chance, 0 to 1, that an entry is tied with the one before it [default: 0.1]
    #[arg(long, visible_alias = "tie-density", value_name = "P")]
    ties: Option<f64>,
    /// Each right agent's seats [default: 1]
    #[arg(long, visible_alias = "right-capacity", value_name = "N")]
    capacity: Option<u32>,
    /// Each left agent's seats [default: 1]
    #[arg(long, value_name = "N")]
    left_capacity: Option<u32>,
    /// For correlated: the share, 0 to 1, of appeal that everyone agrees on [default: 0.5]
    #[arg(long, value_name = "SHARE")]
    correlation: Option<f64>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Kind {
    /// Every order is equally likely
    Uniform,
    /// Some agents are more popular than others
    Correlated,
    /// Uniform, with ties placed so that super-stable matchings exist
    Planted,
    /// Strict, with the most rotations possible; the size is a power of two
    IrvingLeather,
}

fn two_prefixes(text: &str) -> std::result::Result<[String; 2], &'static str> {
    text.split_once(',')
        .map(|(left, right)| [left.to_owned(), right.to_owned()])
        .ok_or("expected two prefixes with a comma between")
}

impl Generate {
    pub fn run(&self, output: &Output) -> Result {
        let format = output.format(MARKET_FORMATS)?;
        let mut market = self.market(output.seed)?;
        for (side, prefix) in Side::BOTH.into_iter().zip(self.names.iter().flatten()) {
            let names = (1..=market.agent_count(side)).map(|number| format!("{prefix}{number}")).collect();
            market = market.with_names(side, names)?;
        }
        write(&market, format, output)
    }

    fn market(&self, seed: u64) -> Result<Market> {
        let random = &self.random;
        let model = match self.kind {
            Kind::IrvingLeather if *random == RandomArgs::default() => return Ok(irving_leather(self.size)?),
            Kind::IrvingLeather => {
                return Err(Failure::Usage(
                    "an Irving–Leather market is fixed by its --size; drop the other flags".to_owned(),
                ));
            }
            Kind::Correlated => Model::Correlated(random.correlation.unwrap_or(0.5)),
            _ if random.correlation.is_some() => {
                return Err(Failure::Usage("--correlation applies only to correlated markets".to_owned()));
            }
            Kind::Uniform => Model::Uniform,
            Kind::Planted => Model::Planted,
        };
        let mut recipe = RandomMarket::new(model, random.left.unwrap_or(self.size), random.right.unwrap_or(self.size));
        (recipe.list_length, recipe.tie_density, recipe.seed) = (random.list_length, random.ties.unwrap_or(0.1), seed);
        (recipe.left_capacity, recipe.right_capacity) =
            (random.left_capacity.unwrap_or(1), random.capacity.unwrap_or(1));
        Ok(recipe.generate()?)
    }
}
