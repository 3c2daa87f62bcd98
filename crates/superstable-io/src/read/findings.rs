//! The problems and notes gathered while reading.

use super::place::{Origin, Place};
use crate::error::MAX_PROBLEMS;
use crate::printable::quoted;
use crate::{Note, Problem, ReadError};

/// What reading has found so far. Readers go on past a problem wherever they can.
#[derive(Default)]
pub(super) struct Findings {
    problems: Vec<Problem>,
    notes: Vec<Note>,
    /// The problems with cells such as `#REF!`. Any other problem at the same cell is dropped.
    flaws: Vec<Problem>,
    /// The texts in place of numbers that the options have corrected.
    pub corrected_numbers: Vec<String>,
}

impl Findings {
    /// Runs `read`, and fails if it does or if it reports a problem.
    pub fn gather<T>(read: impl FnOnce(&mut Findings) -> Result<T, Problem>) -> Result<(T, Vec<Note>), ReadError> {
        let mut findings = Findings::default();
        let value = read(&mut findings).map_err(|problem| findings.problems.push(problem));
        let is_at = |one: &Problem, other: &Problem| {
            (one.file(), one.line(), one.column()) == (other.file(), other.line(), other.column())
        };
        findings.problems.retain(|problem| {
            findings.flaws.contains(problem) || !findings.flaws.iter().any(|flaw| is_at(flaw, problem))
        });
        let mut files: Vec<Option<String>> = Vec::new();
        findings.problems.sort_by_cached_key(|problem| {
            let file = problem.file().map(str::to_owned);
            let known = files.iter().position(|seen| *seen == file).unwrap_or(files.len());
            files.push(file);
            (known, problem.line(), problem.column())
        });
        findings.problems.dedup();
        ReadError::check(findings.problems)?;
        Ok((value.expect("a failure is among the problems"), findings.notes))
    }

    /// Adds a problem, unless there are enough already.
    #[cold]
    pub fn problem(&mut self, make: impl FnOnce() -> Problem) {
        if self.problems.len() <= MAX_PROBLEMS {
            self.problems.push(make());
        }
    }

    pub fn flaw(&mut self, make: impl FnOnce() -> Problem) {
        let count = self.problems.len();
        self.problem(make);
        self.flaws.extend_from_slice(&self.problems[count..]);
    }

    /// The value, or `None` once its problem has been put at `place` and added.
    pub fn check<T>(&mut self, origin: &dyn Origin, place: Place, result: Result<T, Problem>) -> Option<T> {
        result.map_err(|problem| self.problem(|| origin.locate(place, problem))).ok()
    }

    /// Stops the reading if a problem has been reported.
    pub fn stop_on_problems(&mut self) -> Result<(), Problem> {
        self.problems.pop().map_or(Ok(()), Err)
    }

    pub fn note(&mut self, text: impl AsRef<str>) {
        self.notes.push(Note::info(text));
    }

    pub fn warn(&mut self, text: impl AsRef<str>) {
        self.notes.push(Note::warning(text));
    }

    pub fn corrected_number(&mut self, origin: &dyn Origin, text: &str, meant: &str) {
        if !self.corrected_numbers.iter().any(|earlier| earlier == text) {
            self.note(format!("{}: read {} as {}", origin.name(), quoted(text), quoted(meant)));
            self.corrected_numbers.push(text.to_owned());
        }
    }

    pub fn tell(&mut self, note: Note) {
        self.notes.push(note);
    }

    pub fn absorb(&mut self, other: Findings) {
        self.problems.extend(other.problems);
        self.notes.extend(other.notes);
        self.flaws.extend(other.flaws);
    }

    /// Runs both jobs, in parallel if they cover enough bytes or entries to be worth a thread.
    pub fn join<A: Send, B: Send>(
        &mut self,
        size: usize,
        first: impl FnOnce(&mut Findings) -> A + Send,
        second: impl FnOnce(&mut Findings) -> B + Send,
    ) -> (A, B) {
        if size < 100_000 {
            return (first(self), second(self));
        }
        let mut later = Findings::default();
        let results = rayon::join(|| first(self), || second(&mut later));
        self.absorb(later);
        results
    }
}
