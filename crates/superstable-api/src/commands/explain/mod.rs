//! `explain`: why no super-stable matching exists, or why one agent got no better.

mod agent;
mod market;

use serde::{Deserialize, Serialize};
use superstable::{Agent, Allocation, Market, Method, Side, SolveOptions};
use superstable_io::{Setting, find_agent};

pub use agent::{Cost, Missed, Reasoned, Shift};
pub use market::{Blame, Move, Step, Tie};

use super::Solved;
use crate::given::GivenPairs;
use crate::{Answer, Choice, Error, Result, Session, Subject, word};

/// Says why no super-stable matching exists, or why one agent got no better.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Explain {
    /// Explain this agent's outcome, in the matching that `solve` gives with the same flags
    #[cfg_attr(feature = "clap", arg(long, value_name = "NAME", allow_negative_numbers = true))]
    pub agent: Option<String>,
    /// The agent's side, if both sides use its name [default: left]
    #[cfg_attr(feature = "clap", arg(long, value_parser = <Side as word::Word>::parser()))]
    #[serde(with = "word")]
    pub side: Option<Side>,
    /// Explain the agent's outcome in this matching instead
    #[cfg_attr(feature = "clap", arg(long, value_name = "FILE"))]
    pub matching: Option<GivenPairs>,
    /// Which matching.
    #[cfg_attr(feature = "clap", command(flatten))]
    #[serde(flatten)]
    pub choice: Choice,
}

impl Explain {
    pub(crate) fn run(&self, subject: &Subject, session: &Session<'_>) -> Result<Answer> {
        let Some(name) = &self.agent else {
            self.refuse_settings_for_an_agent()?;
            return Ok(Answer::Blame(Blame::new(&subject.market, session)?));
        };
        let agent = self.find(subject.market(), name, session)?;
        let solved = match (&self.matching, &subject.solved) {
            (Some(given), _) => &self.solved_as(given, subject, session)?,
            (None, Some(earlier)) if self.choice.given().is_empty() => earlier,
            (None, _) => &Solved::by(&self.choice, subject, session)?,
        };
        Reasoned::new(solved, agent, session).map(Answer::Reasoned)
    }

    /// The given matching, with the reasons of an optimum if it is the one that the settings give.
    fn solved_as(&self, given: &GivenPairs, subject: &Subject, session: &Session<'_>) -> Result<Solved> {
        let settled = self.choice.settle(subject, session)?;
        let matching = given.matching(&settled, session)?;
        let changes_market = |setting: &Setting| ["fixed", "fix", "seats"].contains(&setting.name.as_str());
        let picking = self.choice.given().into_iter().find(|setting| !changes_market(setting));
        if picking.is_some() || settled.market.is_one_sided() {
            let solved = Solved::by(&self.choice, subject, &session.without_notes());
            let is_same = |solved: &Solved| solved.allocation.as_ref().is_ok_and(|found| found.matching == matching);
            if let Some(solved) = solved.ok().filter(is_same) {
                return Ok(solved);
            }
        }
        if let Some(idle) = picking {
            session.warn(format!("{} has no effect, since it does not give this matching", Setting::named(idle.name)));
        }
        // Only an optimum's reasons depend on how it was found.
        Solved::new(&settled, SolveOptions::default(), Ok(Allocation::new(matching, Method::Search)), session)
    }

    fn refuse_settings_for_an_agent(&self) -> Result<()> {
        let about_super = Setting::new("stability", "super");
        let choices = self.choice.given().into_iter().filter(|setting| *setting != about_super);
        let own = [self.side.map(|_| "side"), self.matching.as_ref().map(|_| "matching")];
        let mut idle = choices.map(|setting| setting.name).chain(own.into_iter().flatten().map(str::to_owned));
        idle.next().map_or(Ok(()), |name| {
            let (idle, agent) = (Setting::named(name), Setting::named("agent"));
            Err(Error::usage(format!(
                "{idle} is about one allocation, and without {agent} it is the whole market that is explained; \
                 name an agent, or leave it out"
            )))
        })
    }

    fn find(&self, market: &Market, name: &str, session: &Session<'_>) -> Result<Agent> {
        if let Some(side) = self.side {
            return Ok(find_agent(market, side, name)?);
        }
        let [left, right] = Side::BOTH.map(|side| find_agent(market, side, name));
        if left.is_ok() && right.is_ok() {
            let other = Setting::new("side", "right");
            session.warn(format!("both sides have a {name:?}; this is the left one, and {other} picks the other"));
        }
        Ok(left.or_else(|error| right.map_err(|_| error))?)
    }
}
