//! Matchings one after another, in memory that does not grow with their number.

use std::io::{self, Write};

use superstable::{Market, Matching, Names, Side};
use superstable_io::results::Words;
use superstable_io::{Table, printable, write_csv};

use super::Format;

pub(crate) const FORMATS: &[Format] = &[Format::Text, Format::Json, Format::Csv];

/// Writes a line for each matching, or in CSV a numbered row for each pair.
pub(crate) fn write(
    out: &mut dyn Write,
    format: Format,
    market: &Market,
    matchings: impl Iterator<Item = Matching>,
) -> io::Result<()> {
    // Escaping each name once is most of the speed.
    let [left, right]: [Names; 2] =
        Side::BOTH.map(|side| market.agents(side).map(|agent| spell(format, market.name(agent))).collect());
    if format == Format::Csv {
        let [left, right] = Side::BOTH.map(|side| spell(format, Words::new(market).heading(side)));
        writeln!(out, "matching,{left},{right}")?;
    }
    let mut line = String::new();
    for (number, matching) in matchings.enumerate() {
        let pairs = matching.pairs().iter().map(|pair| {
            [left.get(pair.left().index()), right.get(pair.right().index())].map(Option::unwrap_or_default)
        });
        line.clear();
        match format {
            Format::Json => {
                line.push_str("{\"pairs\":[");
                pairs.for_each(|[left, right]| line.extend(["[", left, ",", right, "],"]));
                line.truncate(line.len() - usize::from(!matching.is_empty()));
                line.push_str("]}\n");
            }
            Format::Csv => {
                let number = number.to_string();
                pairs.for_each(|[left, right]| line.extend([&number, ",", left, ",", right, "\n"]));
            }
            _ => {
                pairs.for_each(|[left, right]| line.extend([left, " – ", right, ", "]));
                line.truncate(line.len().saturating_sub(2));
                line.push_str(if matching.is_empty() { "(nobody is matched)\n" } else { "\n" });
            }
        }
        out.write_all(line.as_bytes())?;
    }
    Ok(())
}

fn spell(format: Format, name: &str) -> String {
    match format {
        Format::Json => serde_json::Value::from(name).to_string(),
        Format::Csv => {
            let mut field = Vec::new();
            _ = write_csv(&Table::new("", [name]), &mut field);
            field.pop();
            String::from_utf8_lossy(&field).into_owned()
        }
        _ => printable(name).into_owned(),
    }
}
