//! Answers that refine a market which is already read.

use std::sync::Arc;

use superstable::Comparison;
use superstable_io::Source;

use crate::{Error, Result, Session, Subject};

impl Subject {
    /// The market with these comparisons added. See [`with_answers`](Self::with_answers) for an example.
    ///
    /// # Errors
    /// If they contradict the preferences or each other.
    pub fn refined(&self, comparisons: &[Comparison]) -> Result<Self> {
        let market = self.market.refine(comparisons)?;
        Ok(Self { market: Arc::new(market), lattice: None, solved: None, ..self.clone() })
    }

    /// The market with a table of answers added, which is read as the market's own files were.
    ///
    /// ```
    /// use superstable::Market;
    /// use superstable_api::{Session, Subject};
    /// use superstable_io::Source;
    ///
    /// let market = Market::builder().left("a", [["x"]]).left("b", [["x"]]).right("x", [["a", "b"]]).build()?;
    /// let answers = Source::bytes("answers.csv", "side,agent,better,worse\nright,x,b,a\n");
    /// let subject = Subject::new(market, Vec::new()).with_answers(&answers, &Session::default())?;
    /// assert!(superstable::RotationPoset::new(subject.refined(&[])?.market()).is_some());
    /// # Ok::<(), superstable_api::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the table is wrong, or its answers contradict the preferences.
    pub fn with_answers(&self, source: &Source, session: &Session<'_>) -> Result<Self> {
        let answers = self.companions().answers(source)?;
        session.pass_on(&answers.notes);
        let refined = self.refined(&answers.value).map_err(|error| Error::usage(format!("{}: {error}", source.name())));
        Ok(Self { notes: [&self.notes[..], &answers.notes].concat().into(), ..refined? })
    }
}
