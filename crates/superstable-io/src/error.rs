//! Why an input was refused, with the place and the fix.

use std::fmt;

use miette::{Diagnostic, LabeledSpan, MietteError, MietteSpanContents, SourceCode, SourceSpan, SpanContents};

use crate::setting::spell;
use crate::{Question, Spelling, printable};

/// Readers stop looking once they have this many problems.
pub(crate) const MAX_PROBLEMS: usize = 20;

/// The problems that kept an input from being read: at least one, and at most twenty.
///
/// It displays one problem a line, with the options of a question indented below it.
/// As a [`Diagnostic`] it adds the text around the first.
///
/// ```
/// use superstable_io::{ReadOptions, Source, read_market};
///
/// let source = Source::bytes("m.json", r#"{"left": {"Ana": ["Optcs"]}, "right": {"Optics": ["Ana"]}}"#);
/// let error = read_market(&[source], &ReadOptions::default()).unwrap_err();
/// assert_eq!(error.problems()[0].column(), Some(19));
/// assert!(error.to_string().contains("did you mean \"Optics\"?"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    problems: Vec<Problem>,
    is_cut_short: bool,
}

impl ReadError {
    /// `Ok` if there are no problems.
    pub(crate) fn check(mut problems: Vec<Problem>) -> Result<(), Self> {
        let is_cut_short = problems.len() > MAX_PROBLEMS;
        problems.truncate(MAX_PROBLEMS);
        if problems.is_empty() { Ok(()) } else { Err(Self { problems, is_cut_short }) }
    }

    /// The problems.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// The questions whose answers would let the reading go on.
    pub fn questions(&self) -> impl Iterator<Item = &Question> {
        self.problems.iter().filter_map(Problem::question)
    }

    /// The same error, naming settings in this way.
    #[must_use]
    pub fn spelled(self, spelling: Spelling) -> Self {
        Self { problems: self.problems.into_iter().map(|problem| problem.spelled(spelling)).collect(), ..self }
    }

    /// Whether the input has further problems that are not listed.
    pub fn is_cut_short(&self) -> bool {
        self.is_cut_short
    }
}

impl From<Problem> for ReadError {
    fn from(problem: Problem) -> Self {
        Self { problems: vec![problem], is_cut_short: false }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, problem) in self.problems.iter().enumerate() {
            write!(formatter, "{}{problem}", if index == 0 { "" } else { "\n" })?;
        }
        if self.is_cut_short {
            write!(formatter, "\nthere are more problems than these {MAX_PROBLEMS}")?;
        }
        Ok(())
    }
}

impl std::error::Error for ReadError {}

impl Diagnostic for ReadError {
    fn source_code(&self) -> Option<&dyn SourceCode> {
        self.problems[0].source_code()
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        self.problems[0].labels()
    }
}

/// One thing that is wrong with an input. It displays as `file:line:column: message; help`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem(Box<Details>);

#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Details {
    file: Option<String>,
    line: Option<usize>,
    column: Option<usize>,
    message: String,
    help: Option<String>,
    /// The message and the help, with every spelling of the settings that they name.
    unspelled: (String, Option<String>),
    spelling: Spelling,
    question: Option<Question>,
    /// A printable part of the line, and the bytes of it to underline.
    excerpt: Option<(String, SourceSpan)>,
}

impl Problem {
    pub(crate) fn new(message: impl AsRef<str>) -> Self {
        let unspelled = (message.as_ref().to_owned(), None);
        Self(Box::new(Details { unspelled, ..Details::default() })).spelled(Spelling::Flags)
    }

    pub(crate) fn fix(mut self, help: impl AsRef<str>) -> Self {
        self.0.unspelled.1 = Some(help.as_ref().to_owned());
        self.spelled(Spelling::Flags)
    }

    /// Adds `help`, unless the problem has its own.
    pub(crate) fn or_else_fix(self, help: &str) -> Self {
        if self.0.help.is_some() { self } else { self.fix(help) }
    }

    /// Offers the question's options as the ways to go on.
    pub(crate) fn asking(mut self, question: Question) -> Self {
        self.0.question = Some(question);
        self
    }

    fn spelled(mut self, spelling: Spelling) -> Self {
        let (message, help) = &self.0.unspelled;
        (self.0.message, self.0.help) = (spell(message, spelling), help.as_ref().map(|help| spell(help, spelling)));
        self.0.spelling = spelling;
        self
    }

    pub(crate) fn in_file(mut self, file: &str) -> Self {
        self.0.file = Some(printable(file).into_owned());
        self
    }

    pub(crate) fn at(mut self, line: usize, column: usize) -> Self {
        (self.0.line, self.0.column) = (Some(line), Some(column));
        self
    }

    /// Keeps the text around `culprit`, which has `before` and `after` beside it on its line.
    pub(crate) fn showing(mut self, before: &str, culprit: &str, after: &str) -> Self {
        const REACH: usize = 32;
        let head = |text: &str| match text.char_indices().nth(REACH) {
            Some((end, _)) => format!("{}…", printable(&text[..end])),
            None => printable(text).into_owned(),
        };
        let before = match before.char_indices().nth_back(REACH) {
            Some((start, _)) => format!("…{}", printable(&before[start..])),
            None => printable(before).into_owned(),
        };
        let (culprit, after) = (head(culprit), head(after));
        let span = (before.len(), culprit.len().max(usize::from(after.is_empty())));
        self.0.excerpt = Some((format!("{before}{culprit}{after} "), span.into()));
        self
    }

    /// The file, followed by the sheet in brackets if it is a workbook.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// The line, or a sheet's row, from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    /// The character on the line, or a table's column, from 1.
    pub fn column(&self) -> Option<usize> {
        self.0.column
    }

    /// What is wrong.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// What to do about it.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }

    /// The question that it raises, if a setting would settle it.
    pub fn question(&self) -> Option<&Question> {
        self.0.question.as_ref()
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.file(), self.line().zip(self.column())) {
            (Some(file), Some((line, column))) => write!(formatter, "{file}:{line}:{column}: ")?,
            (Some(file), None) => write!(formatter, "{file}: ")?,
            (None, _) => {}
        }
        formatter.write_str(self.message())?;
        if let Some(help) = self.help() {
            write!(formatter, "; {help}")?;
        }
        let mut options = self.question().into_iter().flat_map(|question| &question.options);
        options.try_for_each(|option| write!(formatter, "\n  {}", option.spelled(self.0.spelling)))
    }
}

impl std::error::Error for Problem {}

impl Diagnostic for Problem {
    fn source_code(&self) -> Option<&dyn SourceCode> {
        self.0.excerpt.as_ref().map(|_| &*self.0 as &dyn SourceCode)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        let (_, span) = self.0.excerpt.as_ref()?;
        Some(Box::new(std::iter::once(LabeledSpan::underline(*span))))
    }
}

impl SourceCode for Details {
    fn read_span<'a>(
        &'a self,
        _: &SourceSpan,
        _: usize,
        _: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let (text, _) = self.excerpt.as_ref().ok_or(MietteError::OutOfBounds)?;
        let [line, column] = [self.line, self.column].map(|place| place.unwrap_or(1).saturating_sub(1));
        let name = self.file.clone().unwrap_or_default();
        Ok(Box::new(MietteSpanContents::new_named(name, text.as_bytes(), (0, text.len()).into(), line, column, 1)))
    }
}
