//! `sample`: super-stable matchings drawn at random.

use serde::{Deserialize, Serialize};
use superstable::Stability;
use superstable::limits::COUNTING_BUDGET;
use superstable_io::Setting;

use crate::lattice::unsupported;
use crate::{Result, Scope, Session, Stream, Subject};

/// Draws super-stable matchings, each exactly as likely as any other.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Sample {
    /// How many to draw [default: 1]
    #[cfg_attr(feature = "clap", arg(short = 'n', long, value_name = "N"))]
    pub draws: Option<usize>,
    /// Give up past this many table cells, as `count` does [default: 20000000]
    #[cfg_attr(feature = "clap", arg(long, value_name = "CELLS"))]
    pub budget: Option<u64>,
    /// Seeds the draws.
    #[cfg_attr(feature = "clap", arg(from_global))]
    pub seed: u64,
    /// Which matchings.
    #[cfg_attr(feature = "clap", command(flatten))]
    #[serde(flatten)]
    pub scope: Scope,
}

impl Sample {
    pub(crate) fn run(&self, subject: &Subject, session: &Session<'_>) -> Result<Stream> {
        if self.scope.stability(subject)? == Stability::Strong {
            let [sample, enumerate] = ["sample", "enumerate"].map(Setting::command);
            return Err(unsupported(format!(
                "{sample} draws only super-stable matchings; {enumerate} lists the strongly stable ones"
            )));
        }
        let (lattice, budget) = (self.scope.lattice(subject, session)?, self.budget.unwrap_or(COUNTING_BUDGET));
        lattice.why_empty().inspect(|why| session.note(why));
        let samples = lattice.poset().map(|poset| poset.samples(self.seed, budget, session.monitor)).transpose()?;
        Ok(Stream::new(&subject.market, samples, self.draws.or(Some(1))))
    }
}
