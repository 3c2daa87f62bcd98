//! `irreducibles`: Hu and Garg's first representation.

use std::io::{self, Write};
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use superstable::{Market, paper};

use crate::answer::Present;
use crate::lattice::{covers, none_exists};
use crate::named::{Named, Pairs};
use crate::output::{Text, after, pair_list, write_matchings};
use crate::{Format, Result, Session, Subject};

/// Lists the irreducible super-stable matchings of a one-to-one market, and their order.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Irreducibles {}

/// The irreducible matchings.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct IrreducibleMatchings {
    /// The matchings, the left-optimal one first.
    pub matchings: Vec<Pairs>,
    /// `(earlier, later)` indices that generate their order.
    pub precedes: Vec<(usize, usize)>,
    #[serde(skip)]
    found: Result<Arc<paper::Irreducibles>, String>,
    #[serde(skip)]
    market: Arc<Market>,
}

impl Irreducibles {
    pub(crate) fn run(&self, subject: &Subject, session: &Session<'_>) -> Result<IrreducibleMatchings> {
        let (market, found) = (&subject.market, paper::irreducibles(&subject.market, session.monitor)?);
        let matchings = found.iter().flat_map(|found| found.matchings());
        let precedes =
            found.iter().flat_map(|found| covers(found.matchings().len(), |later| found.predecessors(later)));
        Ok(IrreducibleMatchings {
            matchings: matchings.map(|matching| Named::new(market, matching.pairs().to_vec())).collect(),
            precedes: precedes.collect(),
            found: found.map(Arc::new).ok_or_else(none_exists),
            market: Arc::clone(market),
        })
    }
}

impl Present for IrreducibleMatchings {
    fn why_none(&self) -> Option<&str> {
        self.found.as_ref().err().map(String::as_str)
    }

    fn text(&self, text: &mut Text<'_>) -> io::Result<()> {
        let Ok(found) = &self.found else { return Ok(()) };
        text.lines(self.matchings.iter().enumerate().map(|(index, pairs)| {
            format!("Matching {index}{}: {}", after(found.predecessors(index)), pair_list(&self.market, pairs))
        }))
    }

    fn write_own(&self, format: Format, _: &Session<'_>, out: &mut dyn Write) -> Option<Result<()>> {
        let matchings = self.found.iter().flat_map(|found| found.matchings()).cloned();
        (format == Format::Csv).then(|| Ok(write_matchings(out, format, &self.market, matchings)?))
    }
}
