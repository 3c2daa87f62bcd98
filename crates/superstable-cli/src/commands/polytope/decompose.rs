use std::io::{self, Write};
use std::path::PathBuf;

use superstable::polytope::{self, Decomposition, Part, Point, Quantity, Rule, Violation};
use superstable::{Market, Pair, Side, Stability};
use superstable_io::results::{Words, adjective, counted, exact_number};
use superstable_io::{Cell, Source, Table, read_point};

use crate::arguments::{MarketArgs, noted, one_of};
use crate::failure::{Answer, Result};
use crate::output::json::{self, Array, object};
use crate::output::{Format, Output, text};

/// Text shows this many violations; the other formats have them all.
const SHOWN: usize = 20;

/// Write a fractional matching as a lottery over stable ones, or say why it is not one
#[derive(clap::Args)]
#[command(after_help = "Example:\n  superstable polytope decompose market.json --point point.csv")]
pub(super) struct Decompose {
    /// A table of left,right,value; values are exact, so write 1/3, not 0.333
    #[arg(long, value_name = "FILE")]
    point: PathBuf,
    /// Which matchings
    #[arg(long, value_name = "KIND", default_value = "super", value_parser = one_of::<Stability>(["super", "strong"]))]
    stability: Stability,
    #[command(flatten)]
    input: MarketArgs,
}

impl Decompose {
    pub fn run(&self, output: &Output) -> Result {
        let format = output.format(Format::USUAL)?;
        let market = &self.input.load(output)?.market;
        let point = Point::new(market, noted(read_point(&Source::path(&self.point), market)?, output))?;
        let found = polytope::decompose(market, self.stability, &point, &output.progress())?;
        match (&found, format) {
            (Decomposition::Parts(parts), Format::Json) => output.write(|out| Ok(parts_json(out, market, parts)?))?,
            (Decomposition::Parts(parts), Format::Text) => {
                output.write(|out| Ok(self.parts_text(out, market, parts)?))?
            }
            (Decomposition::Parts(parts), _) => output.write_tables(format, &[parts_table(market, parts)])?,
            (Decomposition::Violated(failed), Format::Json) => {
                output.write(|out| Ok(violations_json(out, market, failed)?))?
            }
            (Decomposition::Violated(failed), Format::Text) => {
                output.write(|out| Ok(self.violations_text(out, market, failed)?))?
            }
            (Decomposition::Violated(failed), _) => output.write_tables(format, &[violations_table(market, failed)])?,
        }
        Ok(Answer::yes_if(matches!(found, Decomposition::Parts(_))))
    }

    fn parts_text(&self, out: &mut dyn Write, market: &Market, parts: &[Part]) -> io::Result<()> {
        let matchings = counted(parts.len(), &format!("{} matching", adjective(self.stability)));
        writeln!(out, "The point is a lottery over {matchings}:\n")?;
        let line = |part: &Part| match part.matching.pairs() {
            [] => format!("{}: (nobody is matched)", part.weight),
            pairs => format!("{}: {}", part.weight, text::pairs(market, pairs)),
        };
        text::lines(out, parts.iter().map(line))
    }

    fn violations_text(&self, out: &mut dyn Write, market: &Market, failed: &[Violation]) -> io::Result<()> {
        let (kind, count) = (adjective(self.stability), counted(failed.len(), "constraint"));
        writeln!(out, "The point is not a lottery over {kind} matchings. It fails {count}:")?;
        text::table(out, &violations_table(market, &failed[..failed.len().min(SHOWN)]))?;
        if failed.len() > SHOWN {
            writeln!(out, "\nThese are the first {SHOWN}; --format json or csv lists them all.")?;
        }
        Ok(())
    }
}

fn parts_json(out: &mut dyn Write, market: &Market, parts: &[Part]) -> io::Result<()> {
    let parts = parts.iter().map(|part| {
        object! { weight: json::number(&part.weight), fraction: part.weight.to_string(), pairs: json::pairs(market, part.matching.pairs()) }
    });
    json::write(out, &object! { parts: Array(parts) })
}

fn parts_table(market: &Market, parts: &[Part]) -> Table {
    let [left, right] = Side::BOTH.map(|side| Words::new(market).heading(side));
    let mut table = Table::new("Lottery", ["part", "weight", left, right]);
    for (number, part) in parts.iter().enumerate() {
        let weight = exact_number(&part.weight);
        for pair in part.matching.pairs() {
            let [left, right] = Side::BOTH.map(|side| market.name(pair.agent(side)).into());
            table.push([Cell::from(number), weight.as_str().into(), left, right]);
        }
    }
    table
}

fn violations_json(out: &mut dyn Write, market: &Market, failed: &[Violation]) -> io::Result<()> {
    let violated = failed.iter().map(|violation| {
        let agent = if let Rule::Seats(agent) = violation.rule { Some(agent) } else { None };
        object! {
            row: violation.rule.to_string(),
            pair: pair_of(violation.rule).map(|pair| json::pair(market, pair)),
            side: agent.map(|agent| agent.side().as_str()),
            agent: agent.map(|agent| market.name(agent)),
            value: json::number(&violation.value),
            sense: violation.sense.as_str(),
            bound: violation.bound,
            meaning: meaning(market, violation.rule),
        }
    });
    json::write(out, &object! { violated: Array(violated) })
}

fn violations_table(market: &Market, failed: &[Violation]) -> Table {
    let mut table = Table::new("Violated", ["row", "value", "needed", "meaning"]);
    for Violation { rule, value, sense, bound, .. } in failed {
        table.push([
            rule.to_string(),
            exact_number(value),
            format!("{} {bound}", sense.as_str()),
            meaning(market, *rule),
        ]);
    }
    table
}

fn pair_of(rule: Rule) -> Option<Pair> {
    match rule {
        Rule::Stable(pair)
        | Rule::StronglyStable { pair, .. }
        | Rule::NonNegative(pair)
        | Rule::Excluded(pair)
        | Rule::Defines(Quantity::Pair(pair)) => Some(pair),
        _ => None,
    }
}

fn meaning(market: &Market, rule: Rule) -> String {
    let words = Words::new(market);
    let both = |pair: Pair| format!("{} and {}", words.agent(pair.left()), words.agent(pair.right()));
    match rule {
        Rule::Seats(agent) => format!("{} is over capacity", words.agent(agent)),
        Rule::Stable(pair) => format!("{} block", both(pair)),
        Rule::StronglyStable { pair, side } => {
            format!("{} block, and {} would gain", both(pair), words.agent(pair.agent(side)))
        }
        Rule::NonNegative(pair) => format!("{} have a negative value", both(pair)),
        Rule::Excluded(pair) => format!("no such matching pairs {}", both(pair)),
        Rule::Defines(Quantity::Pair(pair)) => {
            format!("the value of {} does not fit the rotations that form and part them", both(pair))
        }
        Rule::Precedence { earlier, later } => {
            format!("rotation {later} is likelier than rotation {earlier}, which it needs")
        }
        Rule::Exists => "no such matching exists".to_owned(),
        other => format!("{other} does not hold"),
    }
}
