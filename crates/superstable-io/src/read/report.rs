//! Places in an input, and the problems and notes gathered while reading it.

use crate::error::MAX_PROBLEMS;
use crate::{Note, Problem, ReadError};

/// A place that its [`Origin`] understands: a byte of a text, or a row and a column of a sheet.
pub(super) type Place = u64;

/// A text or a sheet. Finding a line takes a pass over the text, so only problems pay for it.
pub(super) trait Origin: Sync {
    fn name(&self) -> &str;

    /// Puts `problem` at `place`.
    fn locate(&self, place: Place, problem: Problem) -> Problem;

    /// "line 7" or "row 7".
    fn describe(&self, place: Place) -> String;
}

/// What reading has found so far. Readers go on past a problem wherever they can.
#[derive(Default)]
pub(super) struct Report {
    problems: Vec<Problem>,
    notes: Vec<Note>,
}

impl Report {
    /// Runs `read`, and fails if it does or if it reports a problem.
    pub fn gather<T>(read: impl FnOnce(&mut Report) -> Result<T, Problem>) -> Result<(T, Vec<Note>), ReadError> {
        let mut report = Report::default();
        let value = read(&mut report).map_err(|problem| report.problems.push(problem));
        let mut files: Vec<Option<String>> = Vec::new();
        report.problems.sort_by_cached_key(|problem| {
            let file = problem.file().map(str::to_owned);
            let known = files.iter().position(|seen| *seen == file).unwrap_or(files.len());
            files.push(file);
            (known, problem.line(), problem.column())
        });
        report.problems.dedup();
        ReadError::check(report.problems)?;
        Ok((value.expect("a failure is among the problems"), report.notes))
    }

    /// Adds a problem, unless there are enough already.
    #[cold]
    pub fn problem(&mut self, make: impl FnOnce() -> Problem) {
        if self.problems.len() <= MAX_PROBLEMS {
            self.problems.push(make());
        }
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

    pub fn absorb(&mut self, other: Report) {
        self.problems.extend(other.problems);
        self.notes.extend(other.notes);
    }

    /// Runs both jobs, in parallel if they cover enough bytes or entries to be worth a thread.
    pub fn join<A: Send, B: Send>(
        &mut self,
        size: usize,
        first: impl FnOnce(&mut Report) -> A + Send,
        second: impl FnOnce(&mut Report) -> B + Send,
    ) -> (A, B) {
        if size < 100_000 {
            return (first(self), second(self));
        }
        let mut later = Report::default();
        let results = rayon::join(|| first(self), || second(&mut later));
        self.absorb(later);
        results
    }
}
