//! Why a market has no super-stable matching.

use std::io::{self, Write};

use superstable::Market;
use superstable::explain::{Explanation, Move, Step, Tie, why_none};
use superstable_io::results::{Words, counted};
use superstable_io::{Cell, Table};

use crate::failure::{Answer, Result};
use crate::output::json::{self, Array, object};
use crate::output::{Format, Output, text};

pub(super) fn explain(market: &Market, format: Format, output: &Output) -> Result {
    let explanation = why_none(market, &output.progress())?;
    let (ties, steps) =
        explanation.as_ref().map_or((&[][..], &[][..]), |explanation| (&explanation.ties, &explanation.steps));
    match (format, &explanation) {
        (Format::Json, _) => output.write(|out| Ok(write_json(out, market, ties, steps)?))?,
        (Format::Text, Some(explanation)) => {
            output.write(|out| Ok(write_text(out, Words::new(market), explanation)?))?
        }
        (Format::Text, None) => output.write(|out| {
            Ok(writeln!(out, "A super-stable matching exists, so no tie is to blame. `superstable solve` gives it.")?)
        })?,
        _ => {
            let mut table = Table::new("Ties", ["tie", "side", "agent", "option"]);
            for (number, tie) in ties.iter().enumerate() {
                for &option in &tie.options {
                    table.push([
                        Cell::from(number),
                        tie.agent.side().as_str().into(),
                        market.name(tie.agent).into(),
                        market.name(option).into(),
                    ]);
                }
            }
            output.write_tables(format, &[table])?;
        }
    }
    Ok(Answer::Done)
}

fn write_json(out: &mut dyn Write, market: &Market, ties: &[Tie], steps: &[Step]) -> io::Result<()> {
    let a_move = |step: &Move| object! { agent: market.name(step.agent), from: market.name(step.from), to: market.name(step.to) };
    let explanation = object! {
        super_stable: ties.is_empty(),
        ties: Array(ties.iter().map(|tie| object! {
            side: tie.agent.side().as_str(),
            agent: market.name(tie.agent),
            options: json::names(market, &tie.options),
            partial_order: tie.is_partial_order,
        })),
        steps: Array(steps.iter().map(|step| object! {
            text: Words::new(market).step(step),
            blocking: step.threat.map(|threat| json::pair(market, threat.pair)),
            moves: Array(step.moves.iter().map(a_move)),
        })),
    };
    json::write(out, &explanation)
}

fn write_text(out: &mut dyn Write, words: Words<'_>, explanation: &Explanation) -> io::Result<()> {
    let count = explanation.ties.len();
    let enough = if count == 1 {
        "This one tie is".to_owned()
    } else {
        format!("Together, these {} are", counted(count, "tie"))
    };
    writeln!(out, "No super-stable matching exists. {enough} enough to rule it out:")?;
    text::lines(out, explanation.ties.iter().map(|tie| format!("  {}", words.tie(tie))))?;
    writeln!(out)?;
    text::lines(out, words.story(explanation))?;
    writeln!(out, "\nOther ties may rule it out as well. `superstable questions` lists what to ask.")
}
