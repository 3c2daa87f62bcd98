//! Matchings one after another, in memory that does not grow with their number.

use std::io::{self, Write};
use std::sync::Arc;

use serde::{Serialize, Serializer};
use superstable::{Market, Matching, Names, Pair, Side};
use superstable_io::results::Words;
use superstable_io::{Table, printable, write_csv};

use super::Format;
use crate::answer::Present;
use crate::named::Named;
use crate::{Result, Session};

type Matchings = Box<dyn Iterator<Item = Matching> + Send + Sync>;

/// Matchings that are made as they are needed. It serialises as an array of `{"pairs": …}`, and its
/// JSON format has one of those a line.
#[derive(Clone)]
pub struct Stream {
    market: Arc<Market>,
    /// Starts the matchings afresh. `None` if none of the kind exists.
    start: Option<Arc<dyn Fn() -> Matchings + Send + Sync>>,
}

impl Stream {
    /// The first `most` of `matchings`.
    pub(crate) fn new<I>(market: &Arc<Market>, matchings: Option<I>, most: Option<usize>) -> Self
    where
        I: Iterator<Item = Matching> + Clone + Send + Sync + 'static,
    {
        let start = matchings.map(|matchings| {
            Arc::new(move || Box::new(matchings.clone().take(most.unwrap_or(usize::MAX))) as Matchings) as Arc<_>
        });
        Self { market: Arc::clone(market), start }
    }

    /// The market that they are matchings of.
    pub fn market(&self) -> &Market {
        &self.market
    }

    /// The matchings, from the first.
    pub fn iter(&self) -> impl Iterator<Item = Matching> + Send + Sync + use<> {
        self.start.as_ref().map(|start| start()).into_iter().flatten()
    }
}

impl std::fmt::Debug for Stream {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Stream").finish_non_exhaustive()
    }
}

impl Serialize for Stream {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Line {
            pairs: Named<Vec<Pair>>,
        }
        let line = |matching: Matching| Line { pairs: Named::new(&self.market, matching.pairs().to_vec()) };
        serializer.collect_seq(self.iter().map(line))
    }
}

impl Present for Stream {
    fn is_yes(&self) -> bool {
        self.start.is_some()
    }

    fn write_own(&self, format: Format, _: &Session<'_>, out: &mut dyn Write) -> Option<Result<()>> {
        let is_streamed = matches!(format, Format::Text | Format::Json | Format::Csv);
        is_streamed.then(|| Ok(write_matchings(out, format, &self.market, self.iter())?))
    }
}

/// Writes a line for each matching, or in CSV a numbered row for each pair.
pub(crate) fn write_matchings(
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
