//! Why one agent got no better.

use std::io;

use serde::Serialize;
use superstable::explain::Reasons;
use superstable::{Agent, Matching, Side};
use superstable_io::results::{Words, ordinal};
use superstable_io::{Cell, Table};

use super::Tie;
use crate::answer::Present;
use crate::commands::Solved;
use crate::named::{Name, Named, Names};
use crate::output::Text;
use crate::{Format, Result, Session, Subject, word};

/// One agent's outcome, and its reasons.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Reasoned {
    /// The agent's side.
    #[serde(serialize_with = "word::one")]
    pub side: Side,
    /// The agent.
    pub agent: Name,
    /// Its partners.
    pub partners: Names,
    /// What it got, in a sentence.
    pub outcome: String,
    /// Always empty: it is the market's explanation that has ties.
    pub ties: Vec<Tie>,
    /// Each partner that it missed, and likes at least as well as its own.
    pub steps: Vec<Missed>,
    #[serde(skip)]
    has_matching: bool,
}

/// Why an agent did not get one partner.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Missed {
    /// The partner.
    pub partner: Name,
    /// The agent's rank of it.
    pub rank: u32,
    /// The kind of reason.
    pub reason: &'static str,
    /// The reason in words.
    pub text: String,
}

impl Reasoned {
    pub(super) fn in_solved(solved: &Solved, agent: Agent) -> Result<Self> {
        match &solved.solution {
            Ok(solution) => Self::in_matching(&solved.subject, &solution.matching, agent),
            Err(none) => Ok(Self { has_matching: false, ..Self::bare(&solved.subject, agent, none.clone()) }),
        }
    }

    pub(super) fn in_matching(subject: &Subject, matching: &Matching, agent: Agent) -> Result<Self> {
        let market = &subject.market;
        let (words, reasons) = (Words::new(market), Reasons::new(market, matching)?);
        let held = reasons.held(agent);
        let steps = reasons.missed(agent).into_iter().map(|missed| Missed {
            partner: Named::new(market, missed.partner),
            rank: missed.rank,
            reason: missed.reason.as_str(),
            text: words.reason(agent, &missed),
        });
        Ok(Self {
            partners: Named::new(market, held.iter().map(|pair| pair.agent(agent.side().other())).collect()),
            steps: steps.collect(),
            ..Self::bare(subject, agent, words.outcome(agent, held))
        })
    }

    fn bare(subject: &Subject, agent: Agent, outcome: String) -> Self {
        let (name, partners) = (Named::new(&subject.market, agent), Named::new(&subject.market, Vec::new()));
        Self {
            side: agent.side(),
            agent: name,
            partners,
            outcome,
            ties: Vec::new(),
            steps: Vec::new(),
            has_matching: true,
        }
    }
}

impl Present for Reasoned {
    fn why_none(&self) -> Option<&str> {
        (!self.has_matching).then_some(&self.outcome)
    }

    fn text(&self, text: &mut Text<'_>) -> io::Result<()> {
        if self.has_matching {
            text.line(&self.outcome)?;
        }
        if self.steps.is_empty() && !self.partners.is_empty() {
            text.line("Nothing else on their list is as good.")?;
        }
        text.lines(self.steps.iter().map(|missed| format!("  {} choice: {}", ordinal(missed.rank), missed.text)))
    }

    fn tables(&self, _: Format, _: &Session<'_>) -> Result<Vec<Table>> {
        let mut table = Table::new("Reasons", ["choice", "rank", "reason", "why not"]);
        for Missed { partner, rank, reason, text, .. } in &self.steps {
            table.push([Cell::from(partner.as_str()), (*rank).into(), (*reason).into(), text.as_str().into()]);
        }
        Ok(vec![table])
    }
}
