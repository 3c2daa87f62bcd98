//! The set of matchings that `rotations`, `pairs`, `enumerate`, `count` and `sample` describe.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use superstable::{Market, Monitor, RotationPoset};
use superstable_io::Setting;

use crate::given::{constraints, in_twos};
use crate::{Result, Session, Subject};

/// Which of a market's stable matchings are meant.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default)]
#[non_exhaustive]
pub struct Scope {
    /// Only matchings that hold this pair (repeatable)
    #[cfg_attr(feature = "clap", arg(long, num_args = 2, value_names = ["LEFT", "RIGHT"], allow_negative_numbers = true))]
    #[serde(with = "in_twos")]
    pub force: Vec<String>,
    /// Only matchings without this pair; it can still block (repeatable)
    #[cfg_attr(feature = "clap", arg(long, num_args = 2, value_names = ["LEFT", "RIGHT"], allow_negative_numbers = true))]
    #[serde(with = "in_twos")]
    pub forbid: Vec<String>,
}

/// All the matchings in a scope.
#[derive(Clone, Debug)]
pub(crate) enum Lattice {
    Super(Arc<RotationPoset>),
    /// There is none, as this sentence says.
    Empty(String),
}

pub(crate) type Build = fn(&Market, &dyn Monitor) -> superstable::Result<Option<RotationPoset>>;

impl Scope {
    pub(crate) fn lattice(&self, subject: &Subject, session: &Session<'_>) -> Result<Lattice> {
        self.lattice_by(|market, _| Ok(RotationPoset::new(market)), subject, session)
    }

    pub(crate) fn lattice_by(&self, build: Build, subject: &Subject, session: &Session<'_>) -> Result<Lattice> {
        subject.market.check_group_orders()?;
        let constraints = constraints(subject.market(), &self.force, &self.forbid, session)?;
        let whole = match &subject.lattice {
            Some(earlier) => earlier.clone(),
            None => build(subject.market(), session.monitor)?
                .map_or_else(|| Lattice::Empty(none_exists()), |poset| Lattice::Super(Arc::new(poset))),
        };
        let restricted = match (&whole, constraints) {
            (Lattice::Empty(_), _) => return Ok(whole),
            (_, Some(constraints)) if constraints.is_empty() => return Ok(whole),
            (Lattice::Super(poset), Some(constraints)) => poset.restrict(&constraints),
            (_, None) => None,
        };
        let none =
            || Lattice::Empty("No super-stable matching exists, given the forced and forbidden pairs.".to_owned());
        Ok(restricted.map_or_else(none, |poset| Lattice::Super(Arc::new(poset))))
    }
}

impl Lattice {
    pub fn poset(&self) -> Option<&RotationPoset> {
        if let Self::Super(poset) = self { Some(poset) } else { None }
    }

    pub fn why_empty(&self) -> Option<&str> {
        if let Self::Empty(sentence) = self { Some(sentence) } else { None }
    }
}

pub(crate) fn none_exists() -> String {
    format!("No super-stable matching exists. {} says why.", Setting::command("explain"))
}

/// `(earlier, later)` for each cover of an order on `count` things.
pub(crate) fn covers<I: Iterator<Item = usize>>(
    count: usize,
    predecessors: impl Fn(usize) -> I,
) -> impl Iterator<Item = (usize, usize)> {
    (0..count).flat_map(move |later| predecessors(later).map(move |earlier| (earlier, later)))
}
