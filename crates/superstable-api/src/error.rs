//! Why a request got no answer.

use std::io;

use serde::Serialize;
use superstable_io::report::ReportError;
use superstable_io::{Note, Problem, Question, ReadError, Setting, Spelling, WriteError};

use crate::commands::Asked;

/// The result of a request.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a request got no answer. "No such matching exists" is an answer, so it is never an error.
/// It displays with settings named as flags; see [`refusal`](Self::refusal) for the other spellings.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A file is wrong, or has rival readings.
    #[error(transparent)]
    Read(#[from] ReadError),
    /// The library refused.
    #[error("{}", library_note(.0))]
    Library(#[from] superstable::Error),
    /// The destination refused the bytes.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The request is wrong. The note says what to do.
    #[error("{0}")]
    Usage(Note),
    /// The request is sound, but nothing here can meet it.
    #[error("{0}")]
    Unsupported(Note),
    /// The request can be understood in several ways, and a setting must say which.
    #[error("{}", with_options(.0, Spelling::Flags))]
    Undecided(Question),
}

/// What sort of [`Error`] it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file could not be read.
    Read,
    /// A market, a matching or a setting is not valid.
    Input,
    /// No algorithm or format here can do it.
    Unsupported,
    /// It is past a limit or a budget.
    Limit,
    /// The monitor asked to stop.
    Cancelled,
    /// Writing failed.
    Io,
    /// A result failed its own verification.
    Internal,
}

/// An [`Error`] as data, in one front end's spelling.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Refusal {
    /// What sort of error it is.
    pub kind: ErrorKind,
    /// All of it in words, on one line or several. It is safe to print.
    pub message: String,
    /// Each thing that is wrong in a file.
    pub problems: Vec<Fault>,
    /// The questions whose answers would let the request go on.
    pub questions: Vec<Asked>,
}

/// One thing that is wrong in a file.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Fault {
    /// The file, and the sheet in brackets.
    pub file: Option<String>,
    /// The line or row, from 1.
    pub line: Option<usize>,
    /// The character or column, from 1.
    pub column: Option<usize>,
    /// What is wrong.
    pub message: String,
    /// What to do about it.
    pub help: Option<String>,
}

impl Error {
    /// A [`Usage`](Self::Usage) error. A [`Setting`] may be interpolated in `text`.
    pub fn usage(text: impl AsRef<str>) -> Self {
        Self::Usage(Note::info(text))
    }

    /// The error as data, naming settings in this way.
    ///
    /// ```
    /// use superstable_api::Error;
    /// use superstable_io::{Setting, Spelling};
    ///
    /// let error = Error::usage(format!("try {}", Setting::new("tie_break", "lottery")));
    /// assert_eq!(error.to_string(), "try --tie-break lottery");
    /// assert_eq!(error.refusal(Spelling::Keywords).message, "try tie_break=\"lottery\"");
    /// ```
    pub fn refusal(&self, spelling: Spelling) -> Refusal {
        let spell = |note: &Note| note.clone().spelled(spelling).to_string();
        let plain = |kind, message| Refusal { kind, message, problems: Vec::new(), questions: Vec::new() };
        match self {
            Self::Read(error) => read_refusal(&error.clone().spelled(spelling)),
            Self::Library(error) => plain(library_kind(error), spell(&library_note(error))),
            Self::Io(error) => plain(ErrorKind::Io, error.to_string()),
            Self::Usage(note) => plain(ErrorKind::Input, spell(note)),
            Self::Unsupported(note) => plain(ErrorKind::Unsupported, spell(note)),
            Self::Undecided(question) => Refusal {
                questions: vec![question.into()],
                ..plain(ErrorKind::Input, with_options(question, spelling))
            },
        }
    }
}

fn read_refusal(error: &ReadError) -> Refusal {
    let fault = |problem: &Problem| Fault {
        file: problem.file().map(str::to_owned),
        line: problem.line(),
        column: problem.column(),
        message: problem.message().to_owned(),
        help: problem.help().map(str::to_owned),
    };
    let asked = |problem: &Problem| Some(Asked { problem: Some(fault(problem)), ..problem.question()?.into() });
    Refusal {
        kind: ErrorKind::Read,
        message: error.to_string(),
        problems: error.problems().iter().map(fault).collect(),
        questions: error.problems().iter().filter_map(asked).collect(),
    }
}

fn with_options(question: &Question, spelling: Spelling) -> String {
    let options = question.options.iter().map(|option| format!("\n  {}", option.spelled(spelling)));
    std::iter::once(question.text.clone()).chain(options).collect()
}

fn library_kind(error: &superstable::Error) -> ErrorKind {
    use superstable::Error::{Cancelled, Limit, Overflow, Unsupported, Unverified};
    match error {
        Unsupported { .. } => ErrorKind::Unsupported,
        Limit { .. } | Overflow => ErrorKind::Limit,
        Cancelled => ErrorKind::Cancelled,
        Unverified { .. } => ErrorKind::Internal,
        _ => ErrorKind::Input,
    }
}

/// The library writes a setting as `` `name` `` or `` `name=value` ``, with one of these names.
const LIBRARY_SETTINGS: &str = "budget effort exact fixed forbid force form format method minimums optimal seed stability tie_break time_limit weights";

/// The library's message, with its settings ready for any spelling.
pub(crate) fn library_note(error: &superstable::Error) -> Note {
    let message = error.to_string();
    let (mut text, mut rest) = (String::new(), message.as_str());
    while let Some((before, opened)) = rest.split_once('`') {
        text.push_str(before);
        match opened.split_once('`').and_then(|(inside, after)| Some((library_setting(inside)?, after))) {
            Some((setting, after)) => (text, rest) = (format!("{text}{setting}"), after),
            None => (text, rest) = (text + "`", opened),
        }
    }
    Note::info(text + rest)
}

fn library_setting(text: &str) -> Option<Setting> {
    let setting = text.split_once('=').map_or_else(|| Setting::named(text), |(name, value)| Setting::new(name, value));
    LIBRARY_SETTINGS.split(' ').any(|name| name == setting.name).then_some(setting)
}

impl From<WriteError> for Error {
    fn from(error: WriteError) -> Self {
        match error {
            WriteError::Io(error) => Self::Io(error),
            other => Self::Unsupported(Note::info(other.to_string())),
        }
    }
}

impl From<ReportError> for Error {
    fn from(error: ReportError) -> Self {
        match error {
            ReportError::Io(error) => Self::Io(error),
            ReportError::Library(error) => Self::Library(error),
            other => Self::Unsupported(Note::info(other.to_string())),
        }
    }
}
