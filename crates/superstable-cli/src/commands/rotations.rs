use std::io::{self, Write};

use superstable::{Market, RotationPoset, Side, paper};
use superstable_io::report::write_svg;
use superstable_io::results::{Words, counted, write_dot};
use superstable_io::{Cell, Table};

use crate::arguments::{MarketArgs, NONE_EXISTS};
use crate::failure::{Answer, Result};
use crate::output::json::{self, Array, object};
use crate::output::{Format, Output, text};

/// Print the rotation poset of all super-stable matchings (also as dot or svg)
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  superstable rotations market.json\n  superstable rotations market.json -o poset.svg"
)]
pub(crate) struct Rotations {
    /// How to build it; all three give the same poset
    #[arg(long, value_enum, default_value_t = Method::Linear)]
    method: Method,
    #[command(flatten)]
    input: MarketArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Method {
    /// In O(m), for any market
    Linear,
    /// Hu and Garg's Algorithm 2, in O(mn), for one-to-one markets with ties
    Chain,
    /// From their Algorithm 1, in O(m²), for the same markets
    Irreducible,
}

impl Rotations {
    pub fn run(&self, output: &Output) -> Result {
        let format = output.format(&[Format::USUAL, &[Format::Dot, Format::Svg]].concat())?;
        let market = &self.input.load(output)?.market;
        let poset = match self.method {
            Method::Linear => RotationPoset::new(market),
            Method::Chain => paper::poset_by_chain(market, &output.progress())?,
            Method::Irreducible => paper::poset_by_irreducibles(market, &output.progress())?,
        };
        let Some(poset) = &poset else {
            return output.none(
                format,
                NONE_EXISTS,
                &serde_json::json!({"left_optimal": null, "rotations": [], "precedes": []}),
            );
        };
        match format {
            Format::Json => output.write(|out| Ok(write_json(out, market, poset)?))?,
            Format::Text => output.write(|out| Ok(write_text(out, market, poset)?))?,
            Format::Svg => output.write(|out| Ok(write_svg(market, poset, out)?))?,
            Format::Dot => output.write(|out| Ok(write_dot(market, poset, out)?))?,
            _ => {
                let start = Words::new(market).pair_table("Left-optimal", poset.optimal(Side::Left).pairs());
                output.write_tables(format, &[move_table(market, poset), start])?;
            }
        }
        Ok(Answer::Done)
    }
}

fn write_json(out: &mut dyn Write, market: &Market, poset: &RotationPoset) -> io::Result<()> {
    let start = poset.optimal(Side::Left);
    let rotations = poset.rotations().map(
        |rotation| object! { remove: json::pairs(market, rotation.remove), add: json::pairs(market, rotation.add) },
    );
    let precedes = json::precedes(poset.len(), |later| poset.predecessors(later));
    json::write(
        out,
        &object! { left_optimal: json::pairs(market, start.pairs()), rotations: Array(rotations), precedes: precedes },
    )
}

fn write_text(out: &mut dyn Write, market: &Market, poset: &RotationPoset) -> io::Result<()> {
    let left = Words::new(market).one(Side::Left);
    text::line(
        out,
        &format!(
            "{}, starting from the super-stable matching that is best for every {left}:",
            counted(poset.len(), "rotation")
        ),
    )?;
    text::line(out, &text::pairs(market, poset.optimal(Side::Left).pairs()))?;
    for (index, rotation) in poset.rotations().enumerate() {
        writeln!(out, "\nRotation {index}{}", text::after(poset.predecessors(index)))?;
        for (before, after) in rotation.remove.iter().zip(rotation.add) {
            let [agent, from, to] = [before.left(), before.right(), after.right()].map(|agent| market.name(agent));
            text::line(out, &format!("  {agent}: {from} → {to}"))?;
        }
    }
    Ok(())
}

fn move_table(market: &Market, poset: &RotationPoset) -> Table {
    let mut table =
        Table::new("Rotations", ["rotation", Words::new(market).heading(Side::Left), "from", "to", "after"]);
    for (index, rotation) in poset.rotations().enumerate() {
        let predecessors = poset.predecessors(index).map(|earlier| earlier.to_string()).collect::<Vec<_>>().join(" ");
        for (before, after) in rotation.remove.iter().zip(rotation.add) {
            let [agent, from, to] =
                [before.left(), before.right(), after.right()].map(|agent| market.name(agent).into());
            table.push([Cell::from(index), agent, from, to, predecessors.as_str().into()]);
        }
    }
    table
}
