//! `check`: a verdict on anyone's matching.

use std::io;

use serde::{Deserialize, Serialize};
use superstable::Stability;
use superstable_io::results::{Words, adjective, counted};
use superstable_io::{Note, Setting, Table};

use crate::answer::Present;
use crate::given::GivenPairs;
use crate::named::{Named, Pairs};
use crate::output::Text;
use crate::{Error, Format, Result, Session, Subject, word};

/// Judges anyone's matching, and lists the pairs that block it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Check {
    /// What `solve` wrote, or any table with a left and a right column
    #[cfg_attr(feature = "clap", arg(long, value_name = "FILE", required = true))]
    pub matching: Option<GivenPairs>,
    /// The kind that must hold [default: weak]
    #[cfg_attr(feature = "clap", arg(long, value_name = "KIND", value_parser = <Stability as word::Word>::parser()))]
    #[serde(with = "word")]
    pub stability: Option<Stability>,
    /// Pairs that were decided in advance; only the rest is judged
    #[cfg_attr(feature = "clap", arg(long, value_name = "FILE"))]
    pub fixed: Option<GivenPairs>,
}

/// The verdict on a matching.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Checked {
    /// The strongest kind that holds.
    #[serde(with = "word")]
    pub stability: Option<Stability>,
    /// The pairs that block the kind that was required.
    pub blocking: Pairs,
    #[serde(skip)]
    required: Stability,
}

impl Check {
    pub(crate) fn run(&self, subject: &Subject, session: &Session<'_>) -> Result<Checked> {
        let missing = || Error::usage(format!("give the matching to check, with {}", Setting::named("matching")));
        let fixed = self.fixed.as_ref().map(|fixed| fixed.agents(subject, session)).transpose()?.unwrap_or_default();
        let subject = &subject.clone().with_fixed(&fixed)?;
        if self.stability == Some(Stability::Strong) && subject.market.has_binding_groups() {
            let advice =
                "strong stability has no agreed definition under shared limits; check for super or weak stability";
            return Err(Error::Unsupported(Note::info(advice)));
        }
        let matching = self.matching.as_ref().ok_or_else(missing)?.matching(subject, session)?;
        let (verdict, required) = (subject.market.check(&matching)?, self.stability.unwrap_or(Stability::Weak));
        let blocking = Named::new(&subject.market, verdict.blocking(required).collect());
        Ok(Checked { stability: verdict.stability(), blocking, required })
    }
}

impl Checked {
    fn table(&self) -> Table {
        Words::new(&self.blocking.market).pair_table("Blocking", &self.blocking)
    }
}

impl Present for Checked {
    fn is_yes(&self) -> bool {
        self.blocking.is_empty()
    }

    fn text(&self, text: &mut Text<'_>) -> io::Result<()> {
        if !self.is_yes() {
            let (kind, pairs) = (adjective(self.required), counted(self.blocking.len(), "pair"));
            text.line(format!("The matching is not {kind}: it is blocked by {pairs}."))?;
        }
        if let Some(kind) = self.stability {
            let guarantee = Words::new(&self.blocking.market).guarantee(kind);
            text.line(format!("The matching is {}. {guarantee}", adjective(kind)))?;
        }
        if self.is_yes() { Ok(()) } else { text.table(&self.table()) }
    }

    fn tables(&self, _: Format, _: &Session<'_>) -> Result<Vec<Table>> {
        Ok(vec![self.table()])
    }
}
