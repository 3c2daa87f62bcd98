//! Matchings, weights and pairs that a request gives beside the market, and how they are looked up.

use std::ffi::OsString;

use serde::{Deserialize, Serialize};
use superstable::{Agent, BigRational, Constraints, Market, Matching, Pair, PairFinder, Side, Weights};
use superstable_io::{OwnColumns, Setting, Source, find_agent};

use crate::{Error, Result, Session, Subject};

/// A table, as a file or as its rows.
///
/// ```
/// let rows: superstable_api::Given<[String; 2]> = serde_json::from_str(r#"[["Ana", "Bees"]]"#)?;
/// assert!(matches!(rows, superstable_api::Given::Rows(_)));
/// # Ok::<(), serde_json::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged, expecting = "expected a file, or a list of rows of names")]
pub enum Given<Row> {
    /// The rows, with names and numbers as text.
    Rows(Vec<Row>),
    /// A file to read them from.
    File(Source),
}

impl<Row> From<OsString> for Given<Row> {
    fn from(path: OsString) -> Self {
        Self::File(path.into())
    }
}

/// Rows of left and right.
pub(crate) type GivenPairs = Given<[String; 2]>;
/// Rows of left, right and an exact number, such as `3` or `1/3`.
pub(crate) type GivenValues = Given<[String; 3]>;

impl GivenPairs {
    /// The pairs that the market has fixed may be among those given, and are no part of its matching.
    pub(crate) fn matching(&self, subject: &Subject, session: &Session<'_>) -> Result<Matching> {
        let market = subject.market();
        if let (Self::File(source), []) = (self, market.fixed()) {
            return Ok(session.noted(subject.companions().matching(source)?));
        }
        let agents = self.agents(subject, session)?;
        let finder = Finder::new(market, agents.len());
        let pairs = agents.into_iter().filter(|&(left, right)| !is_fixed(market, [left, right]));
        Ok(Matching::new(market, pairs.map(|agents| finder.acceptable(agents.into())).collect::<Result<Vec<_>>>()?)?)
    }

    /// The pairs, whether or not their agents list each other.
    pub(crate) fn agents(&self, subject: &Subject, session: &Session<'_>) -> Result<Vec<(Agent, Agent)>> {
        match self {
            Self::File(source) => Ok(session.noted(subject.companions().fixed(source)?)),
            Self::Rows(rows) => {
                let finder = Finder::new(subject.market(), rows.len());
                rows.iter().map(|[left, right]| Ok(finder.agents(left, right)?.into())).collect()
            }
        }
    }
}

fn is_fixed(market: &Market, agents: [Agent; 2]) -> bool {
    market.fixed().binary_search_by_key(&agents, |pair| [pair.left, pair.right]).is_ok()
}

impl GivenValues {
    /// A weight on a pair that is not acceptable can never count, so it is dropped.
    pub(crate) fn weights(&self, subject: &Subject, session: &Session<'_>) -> Result<Weights> {
        let market = subject.market();
        match self {
            Self::File(source) => Ok(session.noted(subject.companions().weights(source)?)),
            Self::Rows(rows) => {
                let (finder, mut weights) = (Finder::new(market, rows.len()), Vec::new());
                for [left, right, weight] in rows {
                    weights.extend(finder.pair(finder.agents(left, right)?).zip(Some(fraction(weight)?)));
                }
                Ok(Weights::new(market, weights)?)
            }
        }
    }

    pub(crate) fn point(&self, subject: &Subject, session: &Session<'_>) -> Result<Vec<(Pair, BigRational)>> {
        let market = subject.market();
        match self {
            Self::File(source) => Ok(session.noted(subject.companions().point(source)?)),
            Self::Rows(rows) => {
                let (finder, mut values) = (Finder::new(market, rows.len()), Vec::new());
                for [left, right, value] in rows {
                    let value = fraction(value)?;
                    if value != BigRational::default() {
                        values.push((finder.acceptable(finder.agents(left, right)?)?, value));
                    }
                }
                Ok(values)
            }
        }
    }
}

fn fraction(text: &str) -> Result<BigRational> {
    text.parse().map_err(|_| Error::usage(format!("{text:?} is not an exact number; write it like 3 or 1/3")))
}

/// Looks up agents and pairs by name.
pub(crate) struct Finder<'a> {
    market: &'a Market,
    /// Indexes pay only for many look-ups.
    is_indexed: bool,
    pairs: Option<PairFinder<'a>>,
    /// Set where a name that means nobody may be a label, such as "Ada Moss" for the id B5120.
    columns: Option<&'a OwnColumns>,
}

impl<'a> Finder<'a> {
    pub fn new(market: &'a Market, look_ups: usize) -> Self {
        let pairs = (look_ups > 8 * market.agent_count(Side::Left)).then(|| PairFinder::new(market));
        Self { market, is_indexed: look_ups > 16, pairs, columns: None }
    }

    pub fn with_labels(self, subject: &'a Subject) -> Self {
        Self { columns: Some(&subject.columns), ..self }
    }

    pub fn agents(&self, left: &str, right: &str) -> Result<[Agent; 2]> {
        let agent = |side, name| {
            let exact = self.is_indexed.then(|| self.market.find(side, name)).flatten();
            let by_label = || self.columns?.labelled(self.market, side, name);
            exact.map_or_else(|| find_agent(self.market, side, name).or_else(|error| by_label().ok_or(error)), Ok)
        };
        Ok([agent(Side::Left, left)?, agent(Side::Right, right)?])
    }

    /// `None` if the two do not both list each other.
    fn pair(&self, [left, right]: [Agent; 2]) -> Option<Pair> {
        self.pairs.as_ref().map_or_else(|| self.market.pair(left, right), |pairs| pairs.pair(left, right))
    }

    fn acceptable(&self, agents: [Agent; 2]) -> Result<Pair> {
        let [left, right] = agents.map(|agent| self.market.name(agent));
        self.pair(agents).ok_or_else(|| Error::usage(format!("{left:?} and {right:?} do not both list each other")))
    }
}

/// The forced and forbidden pairs, each given as two names in a row. `None` if a forced pair is not
/// even acceptable, so that no matching can hold it.
pub(crate) fn constraints(
    subject: &Subject,
    force: &[String],
    forbid: &[String],
    session: &Session<'_>,
) -> Result<Option<Constraints>> {
    let market = subject.market();
    let finder = Finder::new(market, force.len() + forbid.len()).with_labels(subject);
    let pairs = |name: &str, names: &[String]| -> Result<Vec<Option<Pair>>> {
        let mut pairs = Vec::new();
        for [left, right] in names.as_chunks().0 {
            let (agents, setting) = (finder.agents(left, right)?, Setting::new(name, vec![vec![left.as_str(), right]]));
            match (finder.pair(agents), is_fixed(market, agents)) {
                (_, true) if name == "force" => {}
                (_, true) => return Err(Error::usage(format!("{setting} names a fixed pair; drop one of the two"))),
                (None, _) => {
                    session.warn(format!("{setting}: they do not both list each other, so no matching holds them"));
                    pairs.push(None);
                }
                (pair, _) => pairs.push(pair),
            }
        }
        Ok(pairs)
    };
    let mut constraints = Constraints::default();
    constraints.forbid = pairs("forbid", forbid)?.into_iter().flatten().collect();
    let Some(force) = pairs("force", force)?.into_iter().collect() else { return Ok(None) };
    constraints.force = force;
    Ok(Some(constraints))
}
