//! What a command gives, and how it is written in each format.

use std::io::{self, Write};
use std::sync::Arc;

use serde::Serialize;
use superstable_io::{Note, Spelling, Table, write_csv, write_xlsx};

use crate::commands::{
    Blame, Chances, Checked, Compared, Counted, Decomposed, Inspected, IrreducibleMatchings, MarketFile, Model, Poset,
    QuestionList, Reasoned, ReportPage, Sizes, Solved, StablePairs, Vertex,
};
use crate::output::{Format, Stream, Text, write_json};
use crate::{Error, Refusal, Result, Session, Subject};

/// The ways in which one kind of answer is shown. Sentences may have settings interpolated.
pub(crate) trait Present {
    /// Why there is nothing to show, if no matching of the kind asked for exists.
    fn why_none(&self) -> Option<&str> {
        None
    }

    /// Whether the answer is yes.
    fn is_yes(&self) -> bool {
        self.why_none().is_none()
    }

    /// The answer in a sentence, for when its text is not shown.
    fn headline(&self) -> Option<String> {
        None
    }

    fn text(&self, _text: &mut Text<'_>) -> io::Result<()> {
        Ok(())
    }

    /// The sheets of a workbook. CSV has only the first, so the others need not be made for it.
    fn tables(&self, _format: Format, _session: &Session<'_>) -> Result<Vec<Table>> {
        Ok(Vec::new())
    }

    /// Writes a format that is not made from the JSON, the text or the tables. `None` for the others.
    fn write_own(&self, _format: Format, _session: &Session<'_>, _out: &mut dyn Write) -> Option<Result<()>> {
        None
    }
}

macro_rules! answers {
    ($($(#[$doc:meta])* $variant:ident($answer:ty),)*) => {
        /// What a command gives. It serialises as the command's JSON. See the [crate's example](crate).
        #[derive(Clone, Debug, Serialize)]
        #[serde(untagged)]
        #[non_exhaustive]
        #[allow(clippy::large_enum_variant, reason = "a request has only one answer")]
        pub enum Answer {
            $($(#[$doc])* $variant($answer),)*
        }

        impl Answer {
            fn shown(&self) -> &dyn Present {
                match self {
                    $(Self::$variant(answer) => answer,)*
                }
            }
        }
    };
}

answers! {
    /// From `solve`.
    Solved(Solved),
    /// From `compare`.
    Compared(Compared),
    /// From `inspect`.
    Inspected(Inspected),
    /// From `report`.
    Report(ReportPage),
    /// From `check`.
    Checked(Checked),
    /// From `explain` on a market.
    Blame(Blame),
    /// From `explain` on an agent.
    Reasoned(Reasoned),
    /// From `questions`.
    Questions(QuestionList),
    /// From `odds`.
    Chances(Chances),
    /// From `info`.
    Sizes(Sizes),
    /// From `rotations`.
    Poset(Poset),
    /// From `irreducibles`.
    Irreducibles(IrreducibleMatchings),
    /// From `pairs`.
    StablePairs(StablePairs),
    /// From `enumerate` and `sample`.
    Matchings(Stream),
    /// From `count`.
    Counted(Counted),
    /// From `polytope export`.
    Model(Model),
    /// From `polytope solve`.
    Vertex(Vertex),
    /// From `polytope decompose`.
    Decomposed(Decomposed),
    /// From `convert` and `generate`.
    Market(MarketFile),
}

impl Answer {
    /// False if no such matching exists, the matching is not stable, or the point is outside.
    pub fn is_yes(&self) -> bool {
        self.shown().is_yes()
    }

    /// The answer in a sentence, for when its text is not shown. Only some answers have one.
    pub fn headline(&self, spelling: Spelling) -> Option<String> {
        self.shown().headline().map(|sentence| Note::info(sentence).spelled(spelling).to_string())
    }

    /// Why there is nothing to show, if no matching of the kind asked for exists.
    pub fn why_none(&self, spelling: Spelling) -> Option<String> {
        self.shown().why_none().map(|sentence| Note::info(sentence).spelled(spelling).to_string())
    }

    /// Why the market cannot be read, if this is the answer of `inspect` on such files.
    pub fn refusal(&self) -> Option<&Refusal> {
        if let Self::Inspected(inspected) = self { inspected.refusal.as_ref() } else { None }
    }

    /// Whether there is anything to write in this format. A table or a diagram of nothing is not written.
    pub fn has_output(&self, format: Format) -> bool {
        matches!(format, Format::Text | Format::Json) || self.shown().why_none().is_none()
    }

    /// The market of this answer, for commands that follow it up without repeating its work. After `inspect`,
    /// any command skips the reading. After `solve`, `explain` and `report` use its allocation. After `rotations`,
    /// `pairs`, `enumerate`, `count` and `sample` use its poset.
    ///
    /// ```
    /// use superstable_api::{Command, Session, Subject};
    ///
    /// let subject = Subject::new(superstable::generate::irving_leather(4)?, Vec::new());
    /// let session = Session::default();
    /// let poset = Command::Rotations(Default::default()).run(&subject, &session)?;
    /// let count = Command::Count(Default::default()).run(&poset.subject().unwrap(), &session)?;
    /// assert_eq!(serde_json::to_string(&count)?, r#"{"count":"10"}"#);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn subject(&self) -> Option<Subject> {
        match self {
            Self::Solved(solved) => Some(Subject { solved: Some(Arc::new(solved.clone())), ..solved.subject.clone() }),
            Self::Inspected(inspected) => inspected.subject.clone(),
            Self::Poset(poset) => Some(poset.subject.clone()),
            Self::Market(file) => Some(file.subject.clone()),
            _ => None,
        }
    }

    /// Writes the answer in one of its command's [formats](crate::Command::formats). See the [crate's example](crate).
    ///
    /// # Errors
    /// If the format cannot hold the answer, the monitor cancels, or writing fails.
    pub fn write(&self, format: Format, session: &Session<'_>, out: &mut dyn Write) -> Result<()> {
        let shown = self.shown();
        if let Some(written) = shown.write_own(format, session, out) {
            return written;
        }
        let cannot = || Error::usage(format!("this answer cannot be written as {}", format.as_str()));
        match format {
            Format::Json => write_json(out, self)?,
            Format::Text => {
                let mut text = Text::new(out, session.spelling);
                if let Some(sentence) = shown.why_none() {
                    text.advice(sentence)?;
                }
                shown.text(&mut text)?;
            }
            Format::Csv => write_csv(shown.tables(format, session)?.first().ok_or_else(cannot)?, out)?,
            Format::Xlsx => match &shown.tables(format, session)?[..] {
                [] => return Err(cannot()),
                tables => write_xlsx(tables, out)?,
            },
            _ => return Err(cannot()),
        }
        Ok(())
    }
}
