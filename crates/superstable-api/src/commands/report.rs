//! `report`: one web page about the allocation.

use std::io::Write;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use superstable_io::report::{self, write_report};

use super::Solved;
use super::solve::{Cause, Nothing};
use crate::answer::Present;
use crate::{Choice, Format, Result, Session, Subject};

/// Makes a page about the allocation, to read, print and forward.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Report {
    /// The page's heading [default: it names the two sides]
    #[cfg_attr(feature = "clap", arg(long, value_name = "TEXT"))]
    pub title: Option<String>,
    /// Which matching.
    #[cfg_attr(feature = "clap", command(flatten))]
    #[serde(flatten)]
    pub choice: Choice,
}

/// A page, which is made when it is written. It serialises as its allocation.
#[derive(Clone, Debug, Serialize)]
#[serde(transparent)]
pub struct ReportPage {
    solved: Arc<Solved>,
    #[serde(skip)]
    title: Option<String>,
}

impl Report {
    pub(crate) fn run(&self, subject: &Subject, session: &Session<'_>) -> Result<ReportPage> {
        let solved = match &subject.solved {
            Some(earlier) if self.choice.given().is_empty() => Arc::clone(earlier),
            _ => Arc::new(Solved::by(&self.choice, subject, session)?),
        };
        Ok(ReportPage { solved, title: self.title.clone() })
    }
}

impl Present for ReportPage {
    fn is_yes(&self) -> bool {
        self.solved.is_yes()
    }

    fn headline(&self) -> Option<String> {
        let more = if self.is_yes() { "" } else { " The report says more." };
        self.solved.headline().map(|headline| headline + more)
    }

    fn write_own(&self, format: Format, session: &Session<'_>, out: &mut dyn Write) -> Option<Result<()>> {
        let Solved { subject, options, allocation, .. } = &*self.solved;
        let mut report = report::Report::new(&subject.market, options, None);
        (report.notes, report.title, report.spelling) = (&subject.notes, self.title.as_deref(), session.spelling);
        report.columns = Some(&subject.columns);
        match allocation {
            Ok(allocation) => report.allocation = Some(allocation),
            Err(Nothing { cause: Cause::Minimums(shortage), .. }) => report.shortage = Some(shortage),
            Err(Nothing { cause: Cause::ForcedPairUnacceptable, sentence }) => report.refusal = Some(sentence),
            Err(_) => {}
        }
        (format == Format::Html).then(|| Ok(write_report(&report, session.monitor, out)?))
    }
}
