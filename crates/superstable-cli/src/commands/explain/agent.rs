//! Why one agent got no better.

use superstable::explain::{Missed, Reasons};
use superstable::{Agent, Market, Matching};
use superstable_io::results::{Words, ordinal};
use superstable_io::{Cell, Table};

use crate::failure::Result;
use crate::output::json::{self, Array, object};
use crate::output::{Format, Output, text};

pub(super) fn explain(
    market: &Market,
    matching: &Matching,
    agent: Agent,
    format: Format,
    output: &Output,
) -> Result<()> {
    let (words, reasons) = (Words::new(market), Reasons::new(market, matching)?);
    let (held, missed) = (reasons.held(agent), reasons.missed(agent));
    match format {
        Format::Json => output.write(|out| {
            let step = |missed: &Missed| {
                object! { partner: market.name(missed.partner), rank: missed.rank, reason: missed.reason.as_str(), text: words.reason(agent, missed) }
            };
            let partners = Array(held.iter().map(|pair| market.name(pair.agent(agent.side().other()))));
            let (side, name) = (agent.side().as_str(), market.name(agent));
            Ok(json::write(out, &object! { side: side, agent: name, partners: partners, ties: [(); 0], steps: Array(missed.iter().map(step)) })?)
        }),
        Format::Text => output.write(|out| {
            text::line(out, &words.outcome(agent, held))?;
            if missed.is_empty() && !held.is_empty() {
                writeln!(out, "Nothing else on their list is as good.")?;
            }
            let line = |missed: &Missed| format!("  {} choice: {}", ordinal(missed.rank), words.reason(agent, missed));
            Ok(text::lines(out, missed.iter().map(line))?)
        }),
        _ => {
            let mut table = Table::new("Reasons", ["choice", "rank", "reason", "why not"]);
            for missed in &missed {
                table.push([Cell::from(market.name(missed.partner)), missed.rank.into(), missed.reason.as_str().into(), words.reason(agent, missed).into()]);
            }
            output.write_tables(format, &[table])
        }
    }
}
