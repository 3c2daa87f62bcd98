use std::io::{self, Write};

use superstable::{Market, Side, Solution, SolveOptions, Stability, weak};
use superstable_io::results::{Words, counted};

use crate::arguments::{MarketArgs, SolveArgs, Solved};
use crate::failure::{Answer, Result};
use crate::output::{Format, Output, json, text};

/// Find one matching, and say what it guarantees
#[derive(clap::Args)]
#[command(after_help = "Examples:
  superstable solve market.json
  superstable solve students.csv projects.csv --tie-break lottery --seed 7 -o allocation.xlsx")]
pub(crate) struct Solve {
    #[command(flatten)]
    choice: SolveArgs,
    #[command(flatten)]
    input: MarketArgs,
}

impl Solve {
    pub fn run(&self, output: &Output) -> Result {
        let format = output.format(Format::USUAL)?;
        let loaded = self.input.load(output)?;
        let (market, words) = (&loaded.market, Words::new(&loaded.market));
        let Solved { options, solution } = self.choice.solve(market, output)?;
        if format != Format::Text || output.file().is_some() {
            output.note(&solution.as_ref().map_or_else(String::clone, |solution| words.headline(solution)));
        }
        match (format, &solution) {
            (Format::Json, _) => {
                output.write(|out| Ok(json::write(out, &json::Solved { market, solution: solution.as_ref().ok() })?))?
            }
            (Format::Text, Ok(solution)) => output.write(|out| Ok(write_text(out, market, solution, &options)?))?,
            (Format::Text, Err(none)) => {
                output.write(|out| Ok(text::lines(out, [none.as_str()].into_iter().chain(way_out(&options)))?))?
            }
            (Format::Xlsx, Ok(solution)) => {
                output.write_tables(format, &words.workbook(solution, &options, &loaded.notes)?)?
            }
            (_, Ok(solution)) => output.write_tables(format, &[words.allocation_table(&solution.matching)])?,
            (_, Err(_)) => output.warn("there is no allocation, so nothing was written"),
        }
        Ok(Answer::yes_if(solution.is_ok()))
    }
}

fn way_out(options: &SolveOptions) -> Option<&'static str> {
    let advice =
        "Without --stability, `solve` gives the strongest kind that exists; `explain` names the ties to blame.";
    (options.stability > Some(Stability::Weak) && options.constraints.is_empty()).then_some(advice)
}

fn write_text(out: &mut dyn Write, market: &Market, solution: &Solution, options: &SolveOptions) -> io::Result<()> {
    let (words, matching) = (Words::new(market), &solution.matching);
    text::line(out, &words.headline(solution))?;
    if !matching.is_empty() {
        text::line(out, &words.choices(solution, Side::Left))?;
    }
    writeln!(out)?;
    text::lines(out, words.verdict(solution, options))?;
    if options.stability.is_none() && solution.stability == Stability::Strong && solution.upper_bound.is_none() {
        let bound = weak::upper_bound(market);
        if bound > matching.len() {
            writeln!(
                out,
                "A weakly stable matching might have up to {}: try --stability weak.",
                counted(bound, "pair")
            )?;
        }
    }
    text::table(out, &words.pair_table("Allocation", matching.pairs()))?;
    let unplaced: Vec<&str> =
        matching.unmatched(market, Side::Left).into_iter().map(|agent| market.name(agent)).collect();
    let loads = market.agents(Side::Right).zip(matching.loads(market, Side::Right));
    let free = loads.filter(|&(agent, load)| load < market.capacity(agent));
    let free: Vec<String> =
        free.map(|(agent, load)| format!("{} ({})", market.name(agent), market.capacity(agent) - load)).collect();
    if !(unplaced.is_empty() && free.is_empty()) {
        writeln!(out)?;
    }
    if !unplaced.is_empty() {
        text::line(out, &format!("Unplaced ({}): {}", unplaced.len(), unplaced.join(", ")))?;
    }
    if !free.is_empty() {
        text::line(out, &format!("Free seats: {}", free.join(", ")))?;
    }
    Ok(())
}
