//! A question whose answers have not been tried yet.

use std::sync::LazyLock;

use crate::setting::phrase;
use crate::{Note, OwnAnswer, Problem, Setting};

/// Something that the files leave open.
pub(super) struct Unsettled {
    /// The place, and what is unclear there.
    pub problem: Problem,
    pub question: String,
    /// The likeliest first.
    pub answers: Vec<Answer>,
    /// Whether to ask even if all answers give the same market, because each of them loses something.
    pub is_always_asked: bool,
    pub own_answer: Option<OwnAnswer>,
}

pub(super) struct Answer {
    pub label: String,
    pub settings: Vec<Setting>,
    /// Whether it also settles every later question of its kind.
    pub is_for_all: bool,
}

impl Unsettled {
    pub fn new(problem: Problem, question: impl Into<String>, answers: impl IntoIterator<Item = Answer>) -> Self {
        const MOST_ANSWERS: usize = 12;
        let answers = answers.into_iter().take(MOST_ANSWERS).collect();
        Self { problem, question: question.into(), answers, is_always_asked: false, own_answer: None }
    }
}

impl Answer {
    pub fn new(label: impl Into<String>, settings: impl IntoIterator<Item = Setting>) -> Self {
        Self { label: label.into(), settings: settings.into_iter().collect(), is_for_all: false }
    }
}

/// What recognition has to say. It always goes on with its best guess, so that the guess can be shown.
#[derive(Default)]
pub(super) struct Remarks {
    pub questions: Vec<Unsettled>,
    pub warnings: Vec<String>,
    pub notes: Vec<String>,
    /// Notes with a remedy.
    pub suggestions: Vec<Note>,
}

impl Remarks {
    pub fn ask(&mut self, problem: Problem, question: impl Into<String>, answers: impl IntoIterator<Item = Answer>) {
        self.questions.push(Unsettled::new(problem, question, answers));
    }
}

/// The last resort, which reads any table in a known shape.
pub(super) static HOW_TO_GIVE_ROLES: LazyLock<String> = LazyLock::new(|| {
    let example = Setting::new("role", vec![vec!["Pupil", "name"], vec!["Best", "choice"], vec!["Next", "choice"]]);
    phrase(&format!("say what each column holds, as in {example}"), "say what each column holds")
});
