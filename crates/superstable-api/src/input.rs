//! The market that a command works on.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use superstable::{Agent, Market};
use superstable_io::results::Words;
use superstable_io::{Companions, Loaded, Note, OwnColumns, ReadOptions, Source, Spelling, read_market};

use crate::commands::Solved;
use crate::lattice::Lattice;
use crate::{Error, Result, Session};

/// Where a market comes from, and how to read it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Input {
    /// One file (- for standard input), or the left and the right side's tables
    #[cfg_attr(feature = "clap", arg(required = true, num_args = 1.., help_heading = None))]
    pub market: Vec<Source>,
    /// Answers that refine the preferences: a filled-in table from `questions`, or columns side,agent,better,worse (repeatable)
    #[cfg_attr(feature = "clap", arg(long, value_name = "FILE", help_heading = "Input"))]
    pub answers: Vec<Source>,
    /// How to read the files.
    #[cfg_attr(feature = "clap", command(flatten))]
    pub options: ReadOptions,
}

impl Input {
    /// Reads the market, and passes on the notes that say how.
    ///
    /// ```
    /// use superstable_api::{Input, Session};
    ///
    /// let mut input = Input::default();
    /// input.market.push(superstable_io::Source::bytes("m.json", r#"{"left": {"a": ["x"]}, "right": {"x": ["a"]}}"#));
    /// assert_eq!(input.load(&Session::default())?.market().pair_count(), 1);
    /// # Ok::<(), superstable_api::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a file is wrong, or has rival readings and no option settles which.
    pub fn load(&self, session: &Session<'_>) -> Result<Subject> {
        self.complete(read_market(&self.market, &self.options)?, session)
    }

    /// Applies what the input gives beside the market's own files.
    pub(crate) fn complete(
        &self,
        Loaded { market, notes, columns, .. }: Loaded,
        session: &Session<'_>,
    ) -> Result<Subject> {
        session.pass_on(&notes);
        let market = if session.spelling == Spelling::Labels { Words::with_everyday_nouns(market) } else { market };
        let (options, columns) = (Arc::new(self.options.clone()), Arc::new(columns));
        let subject = Subject { options, columns, ..Subject::new(market, notes) };
        self.answers.iter().try_fold(subject, |subject, source| subject.with_answers(source, session))
    }
}

/// A market that is ready for any number of commands. It is cheap to clone.
///
/// ```
/// use superstable_api::{Command, Session, Subject};
///
/// let subject = Subject::new(superstable::generate::irving_leather(4)?, Vec::new());
/// let answer = Command::Count(Default::default()).run(&subject, &Session::default())?;
/// assert_eq!(serde_json::to_string(&answer)?, r#"{"count":"10"}"#);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Subject {
    pub(crate) market: Arc<Market>,
    pub(crate) notes: Arc<[Note]>,
    /// How the market was read. Further files share its encoding.
    pub(crate) options: Arc<ReadOptions>,
    pub(crate) columns: Arc<OwnColumns>,
    /// The matchings of an earlier answer, which commands on all matchings then use.
    pub(crate) lattice: Option<Lattice>,
    /// The allocation of an earlier answer, which `explain` and `report` then use.
    pub(crate) solved: Option<Arc<Solved>>,
}

impl Subject {
    /// A market that is already in memory, with any notes on how it was read.
    pub fn new(market: Market, notes: Vec<Note>) -> Self {
        Self {
            market: Arc::new(market),
            notes: notes.into(),
            options: Arc::default(),
            columns: Arc::default(),
            lattice: None,
            solved: None,
        }
    }

    /// The market.
    pub fn market(&self) -> &Market {
        &self.market
    }

    /// How it was read.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// The market that is left once these pairs have taken their seats.
    pub(crate) fn with_fixed(mut self, pairs: &[(Agent, Agent)]) -> Result<Self> {
        if !pairs.is_empty() {
            let overfull =
                |error| Error::usage(format!("the fixed pairs do not fit: {error}; fix fewer, or add seats"));
            self.market = Arc::new(self.market.with_fixed(pairs).map_err(overfull)?);
        }
        Ok(self)
    }

    pub(crate) fn companions(&self) -> Companions<'_> {
        Companions::new(&self.market, &self.options)
    }
}
