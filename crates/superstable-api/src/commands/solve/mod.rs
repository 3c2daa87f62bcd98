//! `solve`: one matching, and what it guarantees.

mod facts;
mod minimums;
mod shown;

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use superstable::{Agent, Allocation, Matching, Method, Outcome, Shortage, SolveOptions, Stability, weak};
use superstable_io::Spelling;
use superstable_io::results::{Account, Words};

pub use facts::{ExtraSeat, Found, HeldBack, Load, Suggestion};
pub(crate) use minimums::question as minimums_question;

use crate::named::{Named, Names, Sides};
use crate::{Answer, Choice, Error, Given, Provenance, Result, Session, Subject};

pub(crate) const FORCED_PAIRS_FAIL: &str = "No matching holds the forced pairs.";

/// Finds one matching, and says what it guarantees.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Solve {
    /// Which matching.
    #[cfg_attr(feature = "clap", command(flatten))]
    #[serde(flatten)]
    pub choice: Choice,
    /// Which of the workbook's sheets a CSV file holds
    #[cfg_attr(
        feature = "clap",
        arg(long, value_name = "SHEET", value_enum, default_value_t, help_heading = "Output")
    )]
    pub table: SolvedTable,
}

/// A table of one allocation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum SolvedTable {
    /// A row for each pair, with both ranks
    #[default]
    Allocation,
    /// A row for each person, with the form's other columns and a message to send
    MailMerge,
    /// Each right agent's people, one below another
    Lists,
}

/// One matching, or the finding that there is none of the kind required.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Solved {
    /// What it guarantees: `"super"`, `"strong"`, `"weak"` or `"none"`. `None` if there is no matching.
    pub stability: Option<&'static str>,
    /// The number of pairs.
    pub size: usize,
    /// The pairs, fixed ones included.
    pub pairs: Named<Vec<[Agent; 2]>>,
    /// Those with no partner.
    pub unmatched: Sides<Names>,
    /// If the market has minimums: those that fall short of theirs, or that keep them from all being met.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub short: Option<Named<Vec<superstable::Host>>>,
    /// What else is known of the matching.
    #[serde(flatten)]
    pub found: Option<Found>,
    /// How the market was read.
    #[serde(flatten)]
    pub provenance: Provenance,
    /// Its market has the fixed pairs and the changed seats.
    #[serde(skip)]
    pub(crate) subject: Subject,
    #[serde(skip)]
    pub(crate) options: Arc<SolveOptions>,
    #[serde(skip)]
    pub(crate) allocation: Result<Arc<Allocation>, Nothing>,
    #[serde(skip)]
    table: SolvedTable,
}

/// Why there is no matching.
#[derive(Clone, Debug)]
pub(crate) struct Nothing {
    pub cause: Cause,
    pub sentence: String,
}

#[derive(Clone, Debug)]
pub(crate) enum Cause {
    NoSuchMatching,
    ForcedPairUnacceptable,
    Minimums(Arc<Shortage>),
}

impl Solve {
    pub(crate) fn run(&self, subject: &Subject, session: &Session<'_>) -> Result<Solved> {
        Solved::by(&self.choice, subject, session).map(|solved| solved.with_table(self.table))
    }
}

impl Solved {
    pub(crate) fn by(choice: &Choice, subject: &Subject, session: &Session<'_>) -> Result<Self> {
        let subject = &choice.settle(subject, session)?;
        let (options, can_hold_forced) = choice.options(subject, session)?;
        let (market, words) = (subject.market(), Words::new(subject.market()));
        let nothing = |cause, sentence| Err(Nothing { cause, sentence });
        let allocation = match can_hold_forced.then(|| market.allocate(&options, session.monitor)).transpose()? {
            None => nothing(Cause::ForcedPairUnacceptable, FORCED_PAIRS_FAIL.to_owned()),
            Some(Outcome::Allocated(allocation)) => Ok(*allocation),
            Some(Outcome::MinimumsUndecided(short)) => {
                return Err(Error::Undecided(minimums::question(market, &options, &short, session)?));
            }
            Some(Outcome::MinimumsImpossible(shortage)) => {
                let sentence = words.shortage(&shortage);
                nothing(Cause::Minimums(Arc::new(shortage)), sentence)
            }
            Some(_) => nothing(Cause::NoSuchMatching, words.no_solution(&options)),
        };
        Self::new(subject, options, allocation, session)
    }

    pub(crate) fn new(
        subject: &Subject,
        options: SolveOptions,
        allocation: Result<Allocation, Nothing>,
        session: &Session<'_>,
    ) -> Result<Self> {
        let (market, no_matching) = (&subject.market, Matching::default());
        let matching = allocation.as_ref().map_or(&no_matching, |allocation| &allocation.matching);
        let account = allocation.iter().map(|allocation| Account::new(market, &options, allocation, session.spelling));
        let pairs: Vec<_> = account.flat_map(|account| account.pairs()).collect();
        let short: Vec<_> = match &allocation {
            Ok(allocation) => allocation.short.iter().collect(),
            Err(Nothing { cause: Cause::Minimums(shortage), .. }) => {
                shortage.too_few_applicants.iter().chain(&shortage.competing).collect()
            }
            Err(_) => Vec::new(),
        };
        let short = Named::new(market, short.into_iter().map(|short| short.host).collect());
        let found = allocation.as_ref().ok().map(|allocation| Found::new(market, &options, allocation, session));
        Ok(Self {
            stability: allocation.as_ref().ok().map(stability_word),
            size: pairs.len(),
            pairs: Named::new(market, pairs),
            unmatched: Sides::from_fn(|side| Named::new(market, matching.unmatched(market, side))),
            short: market.without_fixed().has_minimums().then_some(short),
            found: found.transpose()?,
            provenance: Provenance::of(subject),
            subject: subject.clone(),
            options: Arc::new(options),
            allocation: allocation.map(Arc::new),
            table: SolvedTable::default(),
        })
    }

    /// The same answer, whose CSV is this table.
    ///
    /// ```
    /// use superstable_api::commands::SolvedTable;
    /// use superstable_api::{Answer, Command, Format, Session, Subject};
    ///
    /// let (subject, session) = (Subject::new(superstable::generate::irving_leather(2)?, Vec::new()), Session::default());
    /// let Answer::Solved(solved) = Command::Solve(Default::default()).run(&subject, &session)? else { panic!() };
    /// assert!(solved.verdict(session.spelling())[0].contains("super-stable"));
    /// let (answer, mut csv) = (Answer::Solved(solved.with_table(SolvedTable::Lists)), Vec::new());
    /// assert!(answer.is_yes() && answer.has_output(Format::Csv));
    /// answer.write(Format::Csv, &session, &mut csv)?;
    /// assert!(csv.starts_with(b"right,left\n"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn with_table(self, table: SolvedTable) -> Self {
        Self { table, ..self }
    }

    /// For each pair, the rank that the left agent gives the right one, and the reverse. A partner that
    /// was not chosen has none.
    pub fn ranks(&self) -> Vec<[Option<u32>; 2]> {
        self.account(Spelling::Flags).iter().flat_map(Account::placements).map(|placement| placement.ranks).collect()
    }

    /// The headline, then the guarantee, how the matching was chosen, what that gives up, and what would place more.
    pub fn verdict(&self, spelling: Spelling) -> Vec<String> {
        match self.account(spelling) {
            Some(account) => [vec![account.headline()], account.verdict(), self.advice()].concat(),
            None => self.allocation.as_ref().err().map(|nothing| nothing.sentence.clone()).into_iter().collect(),
        }
    }

    fn advice(&self) -> Vec<String> {
        self.found.iter().flat_map(|found| &found.advice).map(|advice| advice.text.clone()).collect()
    }

    pub(crate) fn account(&self, spelling: Spelling) -> Option<Account<'_>> {
        let account = Account::new(&self.subject.market, &self.options, self.allocation.as_ref().ok()?, spelling);
        Some(account.with_columns(&self.subject.columns).with_notes(&self.subject.notes))
    }
}

pub(crate) fn stability_word(allocation: &Allocation) -> &'static str {
    allocation.stability.map_or("none", Stability::as_str)
}

impl Answer {
    /// The answer of `solve` that had these pairs, from an earlier run or an earlier release. If `choice` now
    /// gives others, it claims only what can be checked.
    ///
    /// ```
    /// use superstable_api::{Answer, Choice, Session, Subject};
    ///
    /// let subject = Subject::new(superstable::generate::irving_leather(2)?, Vec::new());
    /// let pairs = [["1", "2"], ["2", "1"]].map(|pair| pair.map(str::to_owned)).to_vec();
    /// let answer = Answer::restore(&subject, &Choice::default(), pairs, &Session::default())?;
    /// assert_eq!(serde_json::to_value(&answer)?["stability"], "super");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// As for `solve`, or if the pairs are not a matching of this market.
    pub fn restore(subject: &Subject, choice: &Choice, pairs: Vec<[String; 2]>, session: &Session<'_>) -> Result<Self> {
        let again = Solved::by(choice, subject, session)?;
        let (market, matching) = (again.subject.market(), Given::Rows(pairs).matching(&again.subject, session)?);
        if again.allocation.as_ref().is_ok_and(|allocation| allocation.matching == matching) {
            return Ok(Self::Solved(again));
        }
        let verdict = market.check(&matching)?;
        let mut earlier = Allocation::new(matching, Method::Search);
        (earlier.stability, earlier.upper_bound) = (verdict.stability(), Some(weak::upper_bound(market)));
        earlier.blocking_pairs = Some(verdict.blocking(Stability::Weak).count());
        if let Ok(allocation) = &again.allocation {
            earlier.ruled_out.clone_from(&allocation.ruled_out);
            earlier.is_strong_undecided = allocation.is_strong_undecided;
        }
        Solved::new(&again.subject, SolveOptions::clone(&again.options), Ok(earlier), session).map(Self::Solved)
    }
}
