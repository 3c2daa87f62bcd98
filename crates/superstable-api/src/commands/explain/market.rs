//! Why a market has no super-stable matching.

use std::io;
use std::sync::Arc;

use serde::Serialize;
use superstable::explain::{self, why_none};
use superstable::{Host, Market, Pair, Side};
use superstable_io::results::{Words, counted};
use superstable_io::{Cell, Setting, Table};

use crate::answer::Present;
use crate::named::{Name, Named, Names};
use crate::output::Text;
use crate::{Format, Result, Session, word};

/// The ties that rule out a super-stable matching, and the argument.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Blame {
    /// Whether one exists, so that nothing is to blame.
    pub super_stable: bool,
    /// A minimal set of ties that rule it out.
    pub ties: Vec<Tie>,
    /// Every step of the argument.
    pub steps: Vec<Step>,
    /// The argument for a reader, cut short if it is long.
    pub story: Vec<String>,
}

/// Options that an agent has not put in order.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Tie {
    /// The agent's side.
    #[serde(serialize_with = "word::one")]
    pub side: Side,
    /// The agent.
    pub agent: Name,
    /// The group that is undecided, if the tie is in its order. `agent` is then its first member.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub group: Option<Named<Host>>,
    /// The options. For a partial order, they are its whole list.
    pub options: Names,
    /// Whether it is a partial order.
    pub partial_order: bool,
    /// The same in a sentence.
    pub text: String,
}

/// One step of the argument.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Step {
    /// The step in words.
    pub text: String,
    /// The pair that might leave together.
    pub blocking: Option<Named<Pair>>,
    /// Who must move to prevent that.
    pub moves: Vec<Move>,
}

/// An agent that changes partner.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Move {
    /// The agent.
    pub agent: Name,
    /// Its partner before.
    pub from: Name,
    /// Its partner after.
    pub to: Name,
}

impl Blame {
    pub(super) fn new(market: &Arc<Market>, session: &Session<'_>) -> Result<Self> {
        let Some(explanation) = why_none(market, session.monitor)? else {
            return Ok(Self { super_stable: true, ties: Vec::new(), steps: Vec::new(), story: Vec::new() });
        };
        let (words, name) = (Words::new(market), |agent| Named::new(market, agent));
        let tie = |tie: &explain::Tie| Tie {
            side: tie.agent.side(),
            agent: name(tie.agent),
            group: tie.group.map(|group| Named::new(market, Host::Group(group))),
            options: Named::new(market, tie.options.clone()),
            partial_order: tie.is_partial_order,
            text: words.tie(tie),
        };
        let a_move = |step: &explain::Move| Move { agent: name(step.agent), from: name(step.from), to: name(step.to) };
        let step = |step: &explain::Step| Step {
            text: words.step(step),
            blocking: step.threat.map(|threat| Named::new(market, threat.pair)),
            moves: step.moves.iter().map(a_move).collect(),
        };
        Ok(Self {
            super_stable: false,
            ties: explanation.ties.iter().map(tie).collect(),
            steps: explanation.steps.iter().map(step).collect(),
            story: words.story(&explanation),
        })
    }
}

impl Present for Blame {
    fn text(&self, text: &mut Text<'_>) -> io::Result<()> {
        let [solve, questions] = ["solve", "questions"].map(Setting::command);
        if self.super_stable {
            return text.advice(format!("A super-stable matching exists, so no tie is to blame. {solve} gives it."));
        }
        let enough = match self.ties.len() {
            0 => "One agent's claim to two seats of one supervisor is".to_owned(),
            1 => "This one tie is".to_owned(),
            count => format!("Together, these {} are", counted(count, "tie")),
        };
        text.line(format!("No super-stable matching exists. {enough} enough to rule it out:"))?;
        text.lines(self.ties.iter().map(|tie| format!("  {}", tie.text)))?;
        text.gap()?;
        text.lines(&self.story)?;
        text.gap()?;
        text.advice(format!("Other ties may rule it out as well. {questions} lists what to ask."))
    }

    fn tables(&self, _: Format, _: &Session<'_>) -> Result<Vec<Table>> {
        let mut table = Table::new("Ties", ["tie", "side", "agent", "option"]);
        for (number, Tie { side, agent, options, .. }) in self.ties.iter().enumerate() {
            for &option in options.iter() {
                let option = options.market.name(option);
                table.push([Cell::from(number), side.as_str().into(), agent.as_str().into(), option.into()]);
            }
        }
        Ok(vec![table])
    }
}
