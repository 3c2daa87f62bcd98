//! Writers of markets, tables and whole files.

mod atomic;
mod csv;
mod glasgow;
mod json;
mod lists;
mod table;

use std::io::{self, BufWriter, Write};

use superstable::Market;

pub use atomic::{abandon_writes_and_exit, write_atomically};
pub(crate) use table::is_guarded;
pub use table::{Cell, Table, write_csv, write_xlsx};

use crate::Note;

/// A format that markets can be written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MarketFormat {
    /// Holds any market.
    Json,
    /// Holds lists with ties, and the right side's capacities and minimums. Agents are numbers. A
    /// market with groups is written as students, projects and lecturers.
    Glasgow,
    /// Holds names, lists with ties and capacities, with one row an agent.
    Csv,
    /// Glasgow text for one-to-one markets, with no capacities and no colons, as algmatch reads it.
    GlasgowSm,
    /// Glasgow text with every right agent's capacity and no colons, as algmatch reads it.
    GlasgowHr,
}

/// Why something could not be written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// The destination refused the bytes.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The format has no room for this. Nothing was written.
    #[error("{format} cannot hold {what}; {advice}")]
    CannotHold {
        /// The format.
        format: &'static str,
        /// What does not fit.
        what: String,
        /// What to do instead.
        advice: &'static str,
    },
}

/// Writes a market so that [`read_market`](crate::read_market) reads it back. The notes say what
/// the format left out.
///
/// ```
/// use superstable_io::{MarketFormat, write_market};
///
/// let mut text = Vec::new();
/// write_market(&superstable::generate::irving_leather(2)?, MarketFormat::Glasgow, &mut text)?;
/// assert_eq!(text, b"2 2\n1 1 2\n2 2 1\n1 2 1\n2 1 2\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the format cannot hold the market's preferences, capacities, minimums or groups, or writing fails.
pub fn write_market(market: &Market, format: MarketFormat, out: &mut dyn Write) -> Result<Vec<Note>, WriteError> {
    let mut out = BufWriter::with_capacity(1 << 16, out);
    let whole = market.without_fixed();
    let mut notes = match format {
        MarketFormat::Json => json::write(whole, &mut out).map(|()| Vec::new())?,
        MarketFormat::Glasgow => glasgow::write(whole, &mut out)?,
        MarketFormat::GlasgowSm => glasgow::write_plain(whole, false, &mut out)?,
        MarketFormat::GlasgowHr => glasgow::write_plain(whole, true, &mut out)?,
        MarketFormat::Csv => Vec::from_iter(csv::write(whole, &mut out)?),
    };
    if !market.fixed().is_empty() {
        notes.push(Note::warning("a market's file does not hold fixed pairs, so it has all the seats free"));
    }
    out.flush()?;
    Ok(notes)
}

/// Each agent's name as `spell` writes it, so that a name is escaped once however often it is listed.
fn spellings(market: &Market, spell: impl Fn(superstable::Agent) -> String) -> [superstable::Names; 2] {
    superstable::Side::BOTH.map(|side| market.agents(side).map(&spell).collect())
}

/// Writes `items` with `separator` between them.
fn write_joined<W: Write, T>(
    out: &mut W,
    separator: &str,
    items: impl IntoIterator<Item = T>,
    mut write: impl FnMut(&mut W, T) -> io::Result<()>,
) -> io::Result<()> {
    for (position, item) in items.into_iter().enumerate() {
        if position > 0 {
            out.write_all(separator.as_bytes())?;
        }
        write(out, item)?;
    }
    Ok(())
}

fn write_name(out: &mut impl Write, names: &superstable::Names, index: u32) -> io::Result<()> {
    out.write_all(names.get(index as usize).expect("a market lists only its own agents").as_bytes())
}

fn json_string(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}
