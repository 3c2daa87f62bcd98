//! `convert`: the market itself, in another format.

use std::io::Write;

use serde::{Deserialize, Serialize, Serializer, ser};
use superstable_io::{MarketFormat, write_market};

use crate::answer::Present;
use crate::{Format, Result, Session, Subject};

/// Rewrites a market.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Convert {}

/// A market to be written. It serialises as the JSON market.
#[derive(Clone, Debug)]
pub struct MarketFile {
    pub(crate) subject: Subject,
}

impl Convert {
    pub(crate) fn run(&self, subject: &Subject) -> MarketFile {
        MarketFile { subject: subject.clone() }
    }
}

impl Serialize for MarketFile {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut json = Vec::new();
        write_market(self.subject.market(), MarketFormat::Json, &mut json).map_err(ser::Error::custom)?;
        serde_json::from_slice::<serde_json::Value>(&json).map_err(ser::Error::custom)?.serialize(serializer)
    }
}

impl Present for MarketFile {
    fn write_own(&self, format: Format, session: &Session<'_>, out: &mut dyn Write) -> Option<Result<()>> {
        let format = match format {
            Format::Json => MarketFormat::Json,
            Format::Csv => MarketFormat::Csv,
            Format::Glasgow => MarketFormat::Glasgow,
            Format::GlasgowSm => MarketFormat::GlasgowSm,
            Format::GlasgowHr => MarketFormat::GlasgowHr,
            _ => return None,
        };
        Some(write_market(self.subject.market(), format, out).map(|notes| session.pass_on(&notes)).map_err(Into::into))
    }
}
