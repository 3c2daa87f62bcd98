//! `enumerate`: every stable matching.

use serde::{Deserialize, Serialize};
use superstable::RotationPoset;

use crate::lattice::Lattice;
use crate::{Result, Scope, Session, Stream, Subject};

/// Lists every stable matching.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Enumerate {
    /// Stop after this many
    #[cfg_attr(feature = "clap", arg(long, value_name = "N"))]
    pub limit: Option<usize>,
    /// Which matchings.
    #[cfg_attr(feature = "clap", command(flatten))]
    #[serde(flatten)]
    pub scope: Scope,
}

impl Enumerate {
    pub(crate) fn run(&self, subject: &Subject, session: &Session<'_>) -> Result<Stream> {
        let lattice = self.scope.lattice(subject, session)?;
        lattice.why_empty().inspect(|why| session.note(why));
        Ok(match &lattice {
            Lattice::Strong(classes) => Stream::new(&subject.market, Some(classes.matchings()), self.limit),
            _ => Stream::new(&subject.market, lattice.poset().map(RotationPoset::matchings), self.limit),
        })
    }
}
