//! The section on why no super-stable matching exists, and what to ask.

use std::borrow::Cow;

use serde::Serialize;
use superstable::explain::{Question, questions, why_none};
use superstable::weak::TieBreaking;
use superstable::{Host, Market, Monitor, Result};

use crate::results::Words;

const TIES_SHOWN: usize = 20;
const QUESTIONS_SHOWN: usize = 50;

#[derive(Debug, Serialize)]
pub(super) struct Obstacles<'a> {
    tie_count: usize,
    ties: Vec<String>,
    story: Vec<String>,
    question_count: usize,
    /// Whom to ask, and the two options.
    questions: Vec<[Cow<'a, str>; 3]>,
}

impl<'a> Obstacles<'a> {
    /// `None` if a super-stable matching exists.
    pub fn new(market: &'a Market, monitor: &dyn Monitor) -> Result<Option<Self>> {
        let Some(explanation) = why_none(market, monitor)? else { return Ok(None) };
        let words = Words::new(market);
        // The same matching as in the `questions` command, so that the two lists agree.
        let questions = questions(market, &TieBreaking::listed(market).left_optimal(market))?;
        let names = |question: &Question| {
            let [first, second] = question.options.map(|option| words.agent(option));
            [words.host(question.group.map_or(Host::Agent(question.agent), Host::Group)), first, second]
        };
        Ok(Some(Self {
            tie_count: explanation.ties.len(),
            ties: explanation.ties.iter().take(TIES_SHOWN).map(|tie| words.tie(tie)).collect(),
            story: words.story(&explanation),
            question_count: questions.len(),
            questions: questions.iter().take(QUESTIONS_SHOWN).map(names).collect(),
        }))
    }
}
