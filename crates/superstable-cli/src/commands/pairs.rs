use superstable::RotationPoset;
use superstable_io::results::{Words, counted};

use crate::arguments::{MarketArgs, NONE_EXISTS};
use crate::failure::{Answer, Result};
use crate::output::json::{self, object};
use crate::output::{Format, Output, text};

/// List the pairs that are in some, and in every, super-stable matching
#[derive(clap::Args)]
#[command(after_help = "Example:\n  superstable pairs market.json -o pairs.csv")]
pub(crate) struct Pairs {
    #[command(flatten)]
    input: MarketArgs,
}

impl Pairs {
    pub fn run(&self, output: &Output) -> Result {
        let format = output.format(Format::USUAL)?;
        let market = &self.input.load(output)?.market;
        let Some(poset) = RotationPoset::new(market) else {
            return output.none(format, NONE_EXISTS, &serde_json::json!({"possible": [], "fixed": []}));
        };
        let (possible, fixed) = (poset.possible_pairs(), poset.fixed_pairs());
        let table = || {
            let mut table = Words::new(market).pair_table("Pairs", &possible);
            table.header.push("status".to_owned());
            for (row, pair) in table.rows.iter_mut().zip(&possible) {
                row.push(if fixed.binary_search(pair).is_ok() { "fixed" } else { "possible" }.into());
            }
            table
        };
        match format {
            Format::Json => output.write(|out| {
                Ok(json::write(
                    out,
                    &object! { possible: json::pairs(market, &possible), fixed: json::pairs(market, &fixed) },
                )?)
            })?,
            Format::Text => output.write(|out| {
                writeln!(
                    out,
                    "In some super-stable matching: {}. Fixed in all of them: {}.",
                    counted(possible.len(), "pair"),
                    fixed.len()
                )?;
                Ok(text::table(out, &table())?)
            })?,
            _ => output.write_tables(format, &[table()])?,
        }
        Ok(Answer::Done)
    }
}
