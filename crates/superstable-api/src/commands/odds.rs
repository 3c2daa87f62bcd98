//! `odds`: everyone's chances in a lottery.

use std::io;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use superstable::weak::{self, Lottery, OddsOptions};
use superstable::{Agent, Market, Pair, Side};
use superstable_io::Table;
use superstable_io::results::{Words, counted};

use crate::answer::Present;
use crate::named::{Name, Named};
use crate::output::Text;
use crate::{Format, Result, Session, Subject, word};

/// Estimates each pair's chance when a fair lottery breaks the ties.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Odds {
    /// How many lotteries to draw; four times as many halve the error [default: 1000]
    #[cfg_attr(feature = "clap", arg(long, value_name = "N"))]
    pub draws: Option<u32>,
    /// Which lottery
    #[cfg_attr(feature = "clap", arg(long, value_name = "METHOD", value_enum, default_value_t))]
    pub tie_break: Draw,
    /// Seeds the lotteries.
    #[cfg_attr(feature = "clap", arg(from_global))]
    pub seed: u64,
}

/// How a lottery is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Draw {
    /// One ticket an agent
    #[default]
    Lottery,
    /// A separate draw for every tie
    MultipleLottery,
}

/// Shares of many lotteries.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Chances {
    /// How many were drawn.
    pub draws: u32,
    /// Each pair that was ever matched.
    pub odds: Vec<PairChance>,
    /// Each agent's chance of a partner.
    pub placed: Vec<AgentChance>,
    #[serde(skip)]
    tally: Arc<weak::Odds>,
    #[serde(skip)]
    market: Arc<Market>,
}

/// A pair's chance of being matched.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct PairChance {
    /// The pair.
    pub pair: Named<Pair>,
    /// Its share of the draws.
    pub probability: f64,
    /// The sampling error of that share.
    pub standard_error: f64,
}

/// An agent's chance of a partner.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct AgentChance {
    /// The agent's side.
    #[serde(serialize_with = "word::one")]
    pub side: Side,
    /// The agent.
    pub agent: Name,
    /// Its share of the draws.
    pub probability: f64,
    /// The sampling error of that share.
    pub standard_error: f64,
}

impl Odds {
    pub(crate) fn run(&self, subject: &Subject, session: &Session<'_>) -> Result<Chances> {
        let (market, mut options) = (&subject.market, OddsOptions::default());
        (options.draws, options.seed) = (self.draws.unwrap_or(1000), self.seed);
        options.lottery = if self.tie_break == Draw::Lottery { Lottery::Single } else { Lottery::Multiple };
        let tally = weak::odds(market, &options, session.monitor)?;
        let of_pair = |weak::PairChance { pair, chance, .. }| PairChance {
            pair: Named::new(market, pair),
            probability: chance.probability,
            standard_error: chance.standard_error,
        };
        let of_agent = |agent: Agent| {
            let weak::Chance { probability, standard_error, .. } = tally.placed(agent);
            AgentChance { side: agent.side(), agent: Named::new(market, agent), probability, standard_error }
        };
        Ok(Chances {
            draws: tally.draws(),
            odds: tally.pairs().map(of_pair).collect(),
            placed: market.agents(Side::Left).chain(market.agents(Side::Right)).map(of_agent).collect(),
            tally: Arc::new(tally),
            market: Arc::clone(market),
        })
    }
}

impl Present for Chances {
    fn text(&self, text: &mut Text<'_>) -> io::Result<()> {
        let (draws, mean) = (counted(self.draws as usize, "lottery"), self.tally.mean_size());
        let (least, most) = self.tally.sizes().into_inner();
        text.line(format!("Over {draws}, {mean:.1} pairs were matched on average (from {least} to {most})."))?;
        text.line("Each chance is an estimate, most likely within two standard errors of the truth.")?;
        Words::new(&self.market).odds_tables(&self.tally).iter().rev().try_for_each(|table| text.table(table))
    }

    fn tables(&self, _: Format, _: &Session<'_>) -> Result<Vec<Table>> {
        Ok(Words::new(&self.market).odds_tables(&self.tally).into())
    }
}
