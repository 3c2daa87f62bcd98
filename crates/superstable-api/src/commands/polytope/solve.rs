//! `polytope solve`: the heaviest matching, by the embedded solver.

use std::io;
use std::sync::Arc;

use serde::{Deserialize, Serialize, Serializer};
use superstable::polytope::{self, Point};
use superstable::{Agent, Market, Matching, Pair, Side, SolveOptions, Stability};
use superstable_io::Table;
use superstable_io::in_twos;
use superstable_io::results::{Words, adjective, allocation_of};

use crate::answer::Present;
use crate::commands::Solved;
use crate::commands::solve::{Cause, Nothing};
use crate::error::library_note;
use crate::given::{GivenValues, constraints};
use crate::named::{Exact, Name, Named, Sides};
use crate::output::Text;
use crate::{Format, Result, Session, Subject, word};

/// Finds the heaviest stable matching by linear programming.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct PolytopeSolve {
    /// Which matchings, super or strong [default: super]
    #[cfg_attr(feature = "clap", arg(long, value_name = "KIND", value_parser = <Stability as word::Word>::parser(), hide_possible_values = true))]
    #[serde(with = "word")]
    pub stability: Option<Stability>,
    /// Maximise these, not the size: a table of left,right,weight; a missing pair weighs 0
    #[cfg_attr(feature = "clap", arg(long, value_name = "FILE"))]
    pub weights: Option<GivenValues>,
    /// Match these two (repeatable)
    #[cfg_attr(feature = "clap", arg(long, num_args = 2, value_names = ["LEFT", "RIGHT"], allow_negative_numbers = true))]
    #[serde(with = "in_twos")]
    pub force: Vec<String>,
    /// Do not match these two; they can still block (repeatable)
    #[cfg_attr(feature = "clap", arg(long, num_args = 2, value_names = ["LEFT", "RIGHT"], allow_negative_numbers = true))]
    #[serde(with = "in_twos")]
    pub forbid: Vec<String>,
}

/// A best vertex of the polytope.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Vertex {
    /// The matching, with the keys that `solve` gives.
    #[serde(flatten)]
    pub solved: Solved,
    /// The paper's certificate, for super-stability in a one-to-one market without weights.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub dual: Option<Dual>,
}

/// A solution of the dual programme.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Dual {
    /// Each agent's multiplier.
    pub alpha: Sides<Multipliers>,
    /// The pairs' multipliers that are not 0.
    pub beta: Vec<Beta>,
    /// The dual's objective.
    pub objective: Exact,
}

/// One side's multipliers. They serialise as an object by name.
#[derive(Clone, Debug)]
pub struct Multipliers(pub Vec<(Name, Exact)>);

impl Serialize for Multipliers {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}

/// A pair's multiplier.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Beta {
    /// The pair.
    pub pair: Named<Pair>,
    /// Its multiplier.
    pub value: Exact,
}

impl PolytopeSolve {
    pub(crate) fn run(&self, subject: &Subject, session: &Session<'_>) -> Result<Vertex> {
        let (market, stability) = (&subject.market, self.stability.unwrap_or(Stability::Super));
        let weights = self.weights.as_ref().map(|weights| weights.weights(subject, session)).transpose()?;
        let constraints = constraints(subject, &self.force, &self.forbid, session)?;
        let solution = match &constraints {
            Some(constraints) => polytope::solve(market, stability, weights.as_ref(), constraints, session.monitor)?,
            None => None,
        };
        let dual = match &solution {
            Some(solution) if weights.is_none() && stability == Stability::Super => {
                Dual::of(market, &solution.matching, session)?
            }
            _ => None,
        };
        let options = SolveOptions::default();
        let allocation = solution.map(|solution| allocation_of(&solution, &options)).ok_or_else(|| {
            let is_free = constraints.is_some_and(|constraints| constraints.is_empty());
            let given = if is_free { "" } else { ", given the forced and forbidden pairs" };
            let sentence = format!("The polytope is empty: no {} matching exists{given}.", adjective(stability));
            Nothing { cause: Cause::NoSuchMatching, sentence }
        });
        Ok(Vertex { solved: Solved::new(subject, options, allocation, session)?, dual })
    }
}

impl Dual {
    fn of(market: &Arc<Market>, matching: &Matching, session: &Session<'_>) -> Result<Option<Self>> {
        let dual = match polytope::dual(market, &Point::from(matching)) {
            Err(refusal @ superstable::Error::Unsupported { .. }) => {
                session.pass_on(&[library_note(&refusal)]);
                return Ok(None);
            }
            dual => dual?,
        };
        let multiplier =
            |agent: Agent| (Named::new(market, agent), Exact(dual.alpha[agent.side()][agent.index()].clone()));
        let beta = dual.beta.values().map(|(pair, value)| Beta { pair: Named::new(market, pair), value: Exact(value) });
        Ok(Some(Self {
            alpha: Sides::from_fn(|side: Side| Multipliers(market.agents(side).map(multiplier).collect())),
            beta: beta.collect(),
            objective: Exact(dual.objective.clone()),
        }))
    }
}

impl Present for Vertex {
    fn why_none(&self) -> Option<&str> {
        self.solved.why_none()
    }

    fn text(&self, text: &mut Text<'_>) -> io::Result<()> {
        let (Ok(solution), Some(found)) = (&self.solved.allocation, &self.solved.found) else { return Ok(()) };
        text.lines(self.solved.account(text.spelling).map(|account| account.headline()))?;
        text.lines(found.objective.iter().map(|optimum| format!("The linear programme's optimum is {optimum}.")))?;
        if let Some(Dual { objective, .. }) = &self.dual {
            text.line(format!(
                "Its dual reaches {objective} too, with α = 1 for each matched agent and β = 1 for each pair below."
            ))?;
        }
        text.table(&Words::new(self.solved.subject.market()).pair_table("Allocation", solution.matching.pairs()))
    }

    fn tables(&self, _: Format, session: &Session<'_>) -> Result<Vec<Table>> {
        self.solved.tables(Format::Csv, session)
    }
}
