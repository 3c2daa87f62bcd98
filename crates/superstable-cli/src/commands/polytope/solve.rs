use std::io::{self, Write};
use std::path::PathBuf;

use serde::{Serialize, Serializer};
use superstable::polytope::{self, Dual, Point};
use superstable::{BigRational, Market, Side, Solution, Stability};
use superstable_io::results::{Words, adjective, exact_number};

use crate::arguments::{ConstraintArgs, MarketArgs, one_of};
use crate::failure::{Answer, Result};
use crate::output::json::{self, object};
use crate::output::{Format, Output, text};

/// Find the heaviest matching with the embedded solver
#[derive(clap::Args)]
#[command(after_help = "Example:\n  superstable polytope solve market.json --stability strong --weights weights.csv")]
pub(super) struct Solve {
    /// Which matchings
    #[arg(long, value_name = "KIND", default_value = "super", value_parser = one_of::<Stability>(["super", "strong"]))]
    stability: Stability,
    /// Maximise these, not the size: a table of left,right,weight; a missing pair weighs 0
    #[arg(long, value_name = "FILE")]
    weights: Option<PathBuf>,
    #[command(flatten)]
    constraints: ConstraintArgs,
    #[command(flatten)]
    input: MarketArgs,
}

impl Solve {
    pub fn run(&self, output: &Output) -> Result {
        let format = output.format(Format::USUAL)?;
        let market = &self.input.load(output)?.market;
        let weights = super::weights(self.weights.as_deref(), market, output)?;
        let constraints = self.constraints.read(market, output)?;
        let solution = match &constraints {
            Some(constraints) => {
                polytope::solve(market, self.stability, weights.as_ref(), constraints, &output.progress())?
            }
            None => None,
        };
        let Some(solution) = &solution else {
            let is_free = constraints.is_some_and(|constraints| constraints.is_empty());
            let given = if is_free { "" } else { ", given the forced and forbidden pairs" };
            let sentence = format!("The polytope is empty: no {} matching exists{given}.", adjective(self.stability));
            return output.none(format, &sentence, &json::Solved { market, solution: None });
        };
        let dual = if weights.is_none() && self.stability == Stability::Super {
            certify(market, solution, output)?
        } else {
            None
        };
        match format {
            Format::Json => output.write(|out| Ok(write_json(out, market, solution, dual.as_ref())?))?,
            Format::Text => output.write(|out| Ok(write_text(out, market, solution, dual.as_ref())?))?,
            _ => output.write_tables(format, &[Words::new(market).allocation_table(&solution.matching)])?,
        }
        Ok(Answer::Done)
    }
}

fn certify(market: &Market, solution: &Solution, output: &Output) -> Result<Option<Dual>> {
    match polytope::dual(market, &Point::from(&solution.matching)) {
        Err(refusal @ superstable::Error::Unsupported { .. }) => {
            output.note(&refusal.to_string());
            Ok(None)
        }
        dual => Ok(Some(dual?)),
    }
}

/// One side's multipliers, by name.
struct Alpha<'a> {
    market: &'a Market,
    side: Side,
    values: &'a [BigRational],
}

impl Serialize for Alpha<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let names = self.market.agents(self.side).map(|agent| self.market.name(agent));
        serializer.collect_map(names.zip(self.values.iter().map(json::number)))
    }
}

fn write_json(out: &mut dyn Write, market: &Market, solution: &Solution, dual: Option<&Dual>) -> io::Result<()> {
    #[derive(Serialize)]
    struct Certified<'a, D> {
        #[serde(flatten)]
        solved: json::Solved<'a>,
        #[serde(skip_serializing_if = "Option::is_none")]
        dual: Option<D>,
    }
    let dual = dual.map(|dual| {
        let [left, right] = Side::BOTH.map(|side| Alpha { market, side, values: &dual.alpha[side] });
        let beta = dual.beta.values().map(|(pair, value)| object! { pair: json::pair(market, pair), value: json::number(&value) });
        object! { alpha: object! { left: left, right: right }, beta: beta.collect::<Vec<_>>(), objective: json::number(&dual.objective) }
    });
    json::write(out, &Certified { solved: json::Solved { market, solution: Some(solution) }, dual })
}

fn write_text(out: &mut dyn Write, market: &Market, solution: &Solution, dual: Option<&Dual>) -> io::Result<()> {
    let words = Words::new(market);
    text::line(out, &words.headline(solution))?;
    if let Some(objective) = &solution.objective {
        writeln!(out, "The linear programme's optimum is {}.", exact_number(objective))?;
    }
    if let Some(dual) = dual {
        let objective = exact_number(&dual.objective);
        writeln!(
            out,
            "Its dual reaches {objective} too, with α = 1 for each matched agent and β = 1 for each pair below."
        )?;
    }
    text::table(out, &words.pair_table("Allocation", solution.matching.pairs()))
}
