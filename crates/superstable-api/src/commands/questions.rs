//! `questions`: what to ask on the way to a super-stable matching.

use std::io;
use std::num::NonZeroU32;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use superstable::explain::{self, Question};
use superstable::weak::TieBreaking;
use superstable::{Agent, Host, Market, Side};
use superstable_io::results::{Words, counted};
use superstable_io::{Setting, Table};

use crate::answer::Present;
use crate::given::GivenPairs;
use crate::named::{Name, Named};
use crate::output::Text;
use crate::{Format, Result, Session, Subject, word};

/// Lists the comparisons to ask for next.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Questions {
    /// Keep only the N most useful
    #[cfg_attr(feature = "clap", arg(long, value_name = "N"))]
    pub limit: Option<NonZeroU32>,
    /// Ask what would confirm this weakly stable matching [default: the one of listed order]
    #[cfg_attr(feature = "clap", arg(long, value_name = "FILE"))]
    pub matching: Option<GivenPairs>,
}

/// What to ask.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct QuestionList {
    /// The questions, most useful first.
    pub questions: Vec<Comparison>,
    /// Also those past the limit.
    #[serde(skip)]
    all: Vec<Question>,
    /// Whether a super-stable matching exists already.
    #[serde(skip)]
    is_settled: bool,
    #[serde(skip)]
    market: Arc<Market>,
}

/// Which of two options an agent prefers.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Comparison {
    /// The agent's side.
    #[serde(serialize_with = "word::one")]
    pub side: Side,
    /// Whom to ask.
    pub agent: Name,
    /// The group to ask in its place, if the agent has that group's order.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub group: Option<Named<Host>>,
    /// The two options.
    pub options: Named<[Agent; 2]>,
}

impl Questions {
    pub(crate) fn run(&self, subject: &Subject, session: &Session<'_>) -> Result<QuestionList> {
        let market = &subject.market;
        market.check_group_orders()?;
        let matching = match &self.matching {
            Some(given) => given.matching(subject, session)?,
            None => TieBreaking::listed(market).left_optimal(market),
        };
        let all = explain::questions(market, &matching)?;
        let kept = all.iter().take(self.limit.map_or(usize::MAX, |limit| limit.get() as usize));
        let comparison = |question: &Question| Comparison {
            side: question.agent.side(),
            agent: Named::new(market, question.agent),
            group: question.group.map(|group| Named::new(market, Host::Group(group))),
            options: Named::new(market, question.options),
        };
        let is_settled =
            all.is_empty() && (!market.has_binding_groups() || market.super_stable_optimum(Side::Left)?.is_some());
        Ok(QuestionList { questions: kept.map(comparison).collect(), all, is_settled, market: Arc::clone(market) })
    }
}

impl QuestionList {
    fn table(&self) -> Table {
        Words::new(&self.market).question_table(&self.all[..self.questions.len()])
    }
}

impl Present for QuestionList {
    fn headline(&self) -> Option<String> {
        Some(match self.all.len() {
            0 if !self.is_settled => {
                "No answer would help: a left agent's claim to two seats of one supervisor is in the way.".to_owned()
            }
            0 => "There is nothing to ask: a super-stable matching exists.".to_owned(),
            count => format!(
                "{} to ask, most useful first. Answer any of them, and pass the table to {}.",
                counted(count, "question"),
                Setting::named("answers")
            ),
        })
    }

    fn text(&self, text: &mut Text<'_>) -> io::Result<()> {
        text.advice(self.headline().unwrap_or_default())?;
        if self.questions.is_empty() { Ok(()) } else { text.table(&self.table()) }
    }

    fn tables(&self, _: Format, _: &Session<'_>) -> Result<Vec<Table>> {
        Ok(vec![self.table()])
    }
}
