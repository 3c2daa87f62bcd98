//! The set of matchings that `rotations`, `pairs`, `enumerate`, `count` and `sample` describe.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use superstable::strong::ClassPoset;
use superstable::{Market, Monitor, RotationPoset, Stability};
use superstable_io::in_twos;
use superstable_io::{Note, Setting};

use crate::given::constraints;
use crate::{Error, Result, Session, Subject, word};

/// Which of a market's stable matchings are meant.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default)]
#[non_exhaustive]
pub struct Scope {
    /// Which kind of matchings; strong needs a one-to-one market with ties [default: super]
    #[cfg_attr(feature = "clap", arg(long, value_name = "KIND", value_parser = kinds_with_a_lattice()))]
    #[serde(with = "word")]
    pub stability: Option<Stability>,
    /// Only matchings that hold this pair (repeatable)
    #[cfg_attr(feature = "clap", arg(long, num_args = 2, value_names = ["LEFT", "RIGHT"], allow_negative_numbers = true))]
    #[serde(with = "in_twos")]
    pub force: Vec<String>,
    /// Only matchings without this pair; it can still block (repeatable)
    #[cfg_attr(feature = "clap", arg(long, num_args = 2, value_names = ["LEFT", "RIGHT"], allow_negative_numbers = true))]
    #[serde(with = "in_twos")]
    pub forbid: Vec<String>,
}

#[cfg(feature = "clap")]
fn kinds_with_a_lattice() -> impl clap::builder::TypedValueParser<Value = Stability> {
    use clap::builder::{PossibleValuesParser, TypedValueParser};
    PossibleValuesParser::new(["super", "strong"]).try_map(|text| <Stability as word::Word>::parse(&text))
}

/// All the matchings in a scope.
#[derive(Clone, Debug)]
pub(crate) enum Lattice {
    Super(Arc<RotationPoset>),
    Strong(Arc<ClassPoset>),
    /// There is none of this kind, as this sentence says.
    Empty(Stability, String),
}

/// A way to find the super-stable matchings.
pub(crate) type Build = fn(&Market, &dyn Monitor) -> superstable::Result<Option<RotationPoset>>;

impl Scope {
    /// The stability asked for, or else that of the subject's earlier answer, or else super-stability.
    pub(crate) fn stability(&self, subject: &Subject) -> Result<Stability> {
        let setting = |kind: Stability| Setting::new("stability", kind.as_str());
        match (self.stability, subject.lattice.as_ref().map(Lattice::stability)) {
            (Some(Stability::Weak), _) => {
                let [first, second] = [Stability::Super, Stability::Strong].map(setting);
                Err(unsupported(format!("the weakly stable matchings form no lattice; use {first} or {second}")))
            }
            (Some(asked), Some(earlier)) if asked != earlier => Err(Error::usage(format!(
                "this poset was built with {}; build another for {}",
                setting(earlier),
                setting(asked)
            ))),
            (asked, earlier) => Ok(asked.or(earlier).unwrap_or(Stability::Super)),
        }
    }

    pub(crate) fn lattice(&self, subject: &Subject, session: &Session<'_>) -> Result<Lattice> {
        self.lattice_by(|market, _| Ok(RotationPoset::new(market)), subject, session)
    }

    pub(crate) fn lattice_by(&self, build: Build, subject: &Subject, session: &Session<'_>) -> Result<Lattice> {
        let (market, stability) = (subject.market(), self.stability(subject)?);
        market.check_group_orders()?;
        let constraints = constraints(subject, &self.force, &self.forbid, session)?;
        let whole = match (&subject.lattice, stability) {
            (Some(earlier), _) => earlier.clone(),
            (None, Stability::Strong) => ClassPoset::new(market, session.monitor)?.map_or_else(
                || Lattice::Empty(stability, "No strongly stable matching exists.".to_owned()),
                |classes| Lattice::Strong(Arc::new(classes)),
            ),
            (None, _) => build(market, session.monitor)?
                .map_or_else(|| Lattice::Empty(stability, none_exists()), |poset| Lattice::Super(Arc::new(poset))),
        };
        let restricted = match (&whole, constraints) {
            (Lattice::Empty(..), _) => return Ok(whole),
            (_, Some(constraints)) if constraints.is_empty() => return Ok(whole),
            (Lattice::Super(poset), Some(constraints)) => {
                poset.restrict(&constraints).map(Arc::new).map(Lattice::Super)
            }
            (Lattice::Strong(classes), Some(constraints)) => {
                classes.restrict(&constraints).map(Arc::new).map(Lattice::Strong)
            }
            (_, None) => None,
        };
        let why = format!("No {} matching exists, given the forced and forbidden pairs.", whole.adjective());
        Ok(restricted.unwrap_or(Lattice::Empty(stability, why)))
    }
}

impl Lattice {
    pub fn stability(&self) -> Stability {
        match self {
            Self::Super(_) => Stability::Super,
            Self::Strong(_) => Stability::Strong,
            Self::Empty(stability, _) => *stability,
        }
    }

    /// What its matchings are called.
    pub fn adjective(&self) -> &'static str {
        if self.stability() == Stability::Strong { "strongly stable" } else { "super-stable" }
    }

    /// Under strong stability, this holds one matching of each class.
    pub fn poset(&self) -> Option<&RotationPoset> {
        match self {
            Self::Super(poset) => Some(poset),
            Self::Strong(classes) => Some(classes.representatives()),
            Self::Empty(..) => None,
        }
    }

    pub fn why_empty(&self) -> Option<&str> {
        if let Self::Empty(_, sentence) = self { Some(sentence) } else { None }
    }
}

pub(crate) fn unsupported(text: String) -> Error {
    Error::Unsupported(Note::info(text))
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
