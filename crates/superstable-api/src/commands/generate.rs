//! `generate`: markets for experiments.

use serde::{Deserialize, Serialize};
use superstable::generate::{Model, RandomMarket, irving_leather};
use superstable::{Market, Side};
use superstable_io::Setting;

use super::MarketFile;
use crate::{Error, Result, Subject};

const DEFAULT_SIZE: usize = 8;

/// Makes a market for experiments.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Generate {
    /// How preferences are drawn
    pub kind: Kind,
    /// Agents on each side [default: 8]
    #[cfg_attr(feature = "clap", arg(short = 'n', long, value_name = "N"))]
    pub size: Option<usize>,
    /// Name agents with these prefixes instead of bare numbers, such as s,p
    #[cfg_attr(feature = "clap", arg(long, value_name = "LEFT,RIGHT", value_parser = two_prefixes))]
    pub names: Option<[String; 2]>,
    /// Agents on the left [default: the size]
    #[cfg_attr(feature = "clap", arg(long, value_name = "N"))]
    pub left: Option<usize>,
    /// Agents on the right [default: the size]
    #[cfg_attr(feature = "clap", arg(long, value_name = "N"))]
    pub right: Option<usize>,
    /// The length of each left agent's list [default: complete]
    #[cfg_attr(feature = "clap", arg(long, value_name = "N"))]
    pub list_length: Option<usize>,
    /// The chance, 0 to 1, that an entry is tied with the one before it [default: 0.1]
    #[cfg_attr(feature = "clap", arg(long, visible_alias = "tie-density", value_name = "P"))]
    pub ties: Option<f64>,
    /// Each right agent's seats [default: 1]
    #[cfg_attr(feature = "clap", arg(long, visible_alias = "right-capacity", value_name = "N"))]
    pub capacity: Option<u32>,
    /// Each left agent's seats [default: 1]
    #[cfg_attr(feature = "clap", arg(long, value_name = "N"))]
    pub left_capacity: Option<u32>,
    /// Put the right agents into this many groups, such as supervisors, each with one ranking
    #[cfg_attr(feature = "clap", arg(long, value_name = "N"))]
    pub groups: Option<usize>,
    /// Each group's limit [default: an equal share of the left side's seats]
    #[cfg_attr(feature = "clap", arg(long, value_name = "N"))]
    pub group_capacity: Option<u32>,
    /// For correlated: the share, 0 to 1, of appeal that everyone agrees on [default: 0.5]
    #[cfg_attr(feature = "clap", arg(long, value_name = "SHARE"))]
    pub correlation: Option<f64>,
    /// Seeds the draw.
    #[cfg_attr(feature = "clap", arg(from_global))]
    pub seed: u64,
}

/// How preferences are drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Kind {
    /// Every order is equally likely
    #[default]
    Uniform,
    /// Some agents are more popular than others
    Correlated,
    /// Uniform, with ties placed so that super-stable matchings exist
    Planted,
    /// Strict, with the most rotations possible; the size is a power of two
    IrvingLeather,
}

#[cfg(feature = "clap")]
fn two_prefixes(text: &str) -> Result<[String; 2], &'static str> {
    let (left, right) = text.split_once(',').ok_or("expected two prefixes with a comma between")?;
    Ok([left.to_owned(), right.to_owned()])
}

impl Generate {
    pub(crate) fn run(&self) -> Result<MarketFile> {
        let mut market = self.market()?;
        for (side, prefix) in Side::BOTH.into_iter().zip(self.names.iter().flatten()) {
            let names = (1..=market.agent_count(side)).map(|number| format!("{prefix}{number}")).collect();
            market = market.with_names(side, names)?;
        }
        Ok(MarketFile { subject: Subject::new(market, Vec::new()) })
    }

    fn market(&self) -> Result<Market> {
        let size = self.size.unwrap_or(DEFAULT_SIZE);
        let bare =
            Self { kind: self.kind, size: self.size, names: self.names.clone(), seed: self.seed, ..Self::default() };
        let model = match self.kind {
            Kind::IrvingLeather if *self == bare => return Ok(irving_leather(size)?),
            Kind::IrvingLeather => {
                let size = Setting::named("size");
                return Err(Error::usage(format!("an Irving–Leather market is fixed by its {size}; drop the others")));
            }
            Kind::Correlated => Model::Correlated(self.correlation.unwrap_or(0.5)),
            _ if self.correlation.is_some() => {
                let correlation = Setting::named("correlation");
                return Err(Error::usage(format!("{correlation} applies only to correlated markets")));
            }
            Kind::Uniform => Model::Uniform,
            Kind::Planted => Model::Planted,
        };
        let mut recipe = RandomMarket::new(model, self.left.unwrap_or(size), self.right.unwrap_or(size));
        (recipe.list_length, recipe.tie_density, recipe.seed) = (self.list_length, self.ties.unwrap_or(0.1), self.seed);
        (recipe.left_capacity, recipe.right_capacity) = (self.left_capacity.unwrap_or(1), self.capacity.unwrap_or(1));
        recipe.groups = self.groups.unwrap_or(0);
        if recipe.groups > 0 {
            let share = (recipe.left as u64).saturating_mul(recipe.left_capacity.into()).div_ceil(recipe.groups as u64);
            recipe.group_capacity = self.group_capacity.unwrap_or(share.try_into().unwrap_or(u32::MAX));
        } else if self.group_capacity.is_some() {
            let (limit, groups) = (Setting::named("group_capacity"), Setting::named("groups"));
            return Err(Error::usage(format!("{limit} needs groups; say how many with {groups}")));
        }
        Ok(recipe.generate()?)
    }
}
