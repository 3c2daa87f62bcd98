//! `explain`: why no super-stable matching exists, or why one agent got no better.

mod agent;
mod market;

use serde::{Deserialize, Serialize};
use superstable::{Agent, Market, Side};
use superstable_io::{Setting, find_agent};

pub use agent::{Missed, Reasoned};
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
        Ok(Answer::Reasoned(match (&self.matching, &subject.solved) {
            (Some(given), _) => Reasoned::in_matching(subject, &given.matching(subject, session)?, agent)?,
            (None, Some(earlier)) if self.choice.given().is_empty() => Reasoned::in_solved(earlier, agent)?,
            (None, _) => Reasoned::in_solved(&Solved::by(&self.choice, subject, session)?, agent)?,
        }))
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
