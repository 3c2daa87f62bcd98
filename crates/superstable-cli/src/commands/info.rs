use superstable::{Market, RotationPoset, Side, SideSummary};
use superstable_io::results::{Words, counted};
use superstable_io::{Cell, Table};

use crate::arguments::{MarketArgs, NONE_EXISTS};
use crate::failure::{Answer, Result};
use crate::output::json::{self, object};
use crate::output::{Format, Output, text};

/// Describe a market and its rotation poset
#[derive(clap::Args)]
#[command(after_help = "Example:\n  superstable info market.json")]
pub(crate) struct Info {
    #[command(flatten)]
    input: MarketArgs,
}

impl Info {
    pub fn run(&self, output: &Output) -> Result {
        let format = output.format(Format::USUAL)?;
        let market = &self.input.load(output)?.market;
        let rotations = RotationPoset::new(market).map(|poset| poset.len());
        let sides = Side::BOTH.map(|side| market.summary(side));
        let both = |count: &dyn Fn(Side) -> u64| object! { left: count(Side::Left), right: count(Side::Right) };
        match format {
            Format::Json => output.write(|out| {
                let info = object! {
                    left: market.agent_count(Side::Left),
                    right: market.agent_count(Side::Right),
                    pairs: market.pair_count(),
                    super_stable: rotations.is_some(),
                    rotations: rotations,
                    seats: both(&|side| sides[side].seats),
                    ties: both(&|side| sides[side].ties as u64),
                    partial_orders: both(&|side| sides[side].partial_orders as u64),
                    dropped: both(&|side| market.unreturned_count(side) as u64),
                };
                Ok(json::write(out, &info)?)
            })?,
            Format::Text => output.write(|out| {
                let [left, right] = Side::BOTH.map(|side| Words::new(market).count(market.agent_count(side), side));
                text::line(out, &format!("{left}, {right} and {}.", counted(market.pair_count(), "acceptable pair")))?;
                match rotations {
                    None => writeln!(out, "{NONE_EXISTS}")?,
                    Some(0) => writeln!(out, "Exactly one super-stable matching exists (0 rotations).")?,
                    Some(count) => writeln!(
                        out,
                        "Super-stable matchings exist, and their poset has {}.",
                        counted(count, "rotation")
                    )?,
                }
                Ok(text::table(out, &side_table(market, &sides))?)
            })?,
            _ => {
                let mut table = side_table(market, &sides);
                table.push([Cell::from("acceptable pairs"), market.pair_count().into(), market.pair_count().into()]);
                table.push([Cell::from("super-stable rotations"), rotations.into(), rotations.into()]);
                output.write_tables(format, &[table])?;
            }
        }
        Ok(Answer::Done)
    }
}

fn side_table(market: &Market, sides: &[SideSummary; 2]) -> Table {
    let words = Words::new(market);
    let mut table = Table::new("Market", ["", words.heading(Side::Left), words.heading(Side::Right)]);
    let mut row = |label: &str, counts: [usize; 2]| table.push([Cell::from(label), counts[0].into(), counts[1].into()]);
    row("agents", Side::BOTH.map(|side| market.agent_count(side)));
    row("seats", sides.map(|side| side.seats as usize));
    row("ties", sides.map(|side| side.ties));
    row("partial orders", sides.map(|side| side.partial_orders));
    row("choices dropped as not returned", Side::BOTH.map(|side| market.unreturned_count(side)));
    row("agents with no acceptable partner", sides.map(|side| side.isolated));
    table
}
