//! A question whose answers have not been tried yet.

use crate::{Note, OwnAnswer, Problem, Setting};

/// Something that the files leave open.
pub(in crate::read) struct Doubt {
    /// The place, and what is unclear there.
    pub problem: Problem,
    pub question: String,
    /// The likeliest first.
    pub answers: Vec<Answer>,
    /// Whether to ask even if all answers give the same market, because each of them loses something.
    pub is_always_asked: bool,
    pub own_answer: Option<OwnAnswer>,
}

pub(in crate::read) struct Answer {
    pub label: String,
    pub settings: Vec<Setting>,
}

impl Doubt {
    pub(super) fn new(
        problem: Problem,
        question: impl Into<String>,
        answers: impl IntoIterator<Item = Answer>,
    ) -> Self {
        const MOST_ANSWERS: usize = 8;
        let answers = answers.into_iter().take(MOST_ANSWERS).collect();
        Self { problem, question: question.into(), answers, is_always_asked: false, own_answer: None }
    }
}

impl Answer {
    pub(super) fn new(label: impl Into<String>, settings: impl IntoIterator<Item = Setting>) -> Self {
        Self { label: label.into(), settings: settings.into_iter().collect() }
    }
}

/// What recognition has to say. It always goes on with its best guess, so that the guess can be shown.
#[derive(Default)]
pub(in crate::read) struct Remarks {
    pub doubts: Vec<Doubt>,
    pub warnings: Vec<String>,
    pub notes: Vec<String>,
    /// Notes with a remedy.
    pub suggestions: Vec<Note>,
}

impl Remarks {
    pub(super) fn ask(
        &mut self,
        problem: Problem,
        question: impl Into<String>,
        answers: impl IntoIterator<Item = Answer>,
    ) {
        self.doubts.push(Doubt::new(problem, question, answers));
    }
}
