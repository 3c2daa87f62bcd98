//! Why one agent got no better.

use std::io;
use std::sync::Arc;

use serde::Serialize;
use superstable::optimum::{Criterion, Trade};
use superstable::{Agent, Host, Market, Pair, Side};
use superstable_io::results::choice;
use superstable_io::{Cell, Table};

use super::Tie;
use crate::answer::Present;
use crate::commands::Solved;
use crate::named::{Exact, Name, Named, Names};
use crate::output::Text;
use crate::{Format, Result, Session, word};

/// One agent's outcome, and its reasons.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Reasoned {
    /// The agent's side.
    #[serde(serialize_with = "word::one")]
    pub side: Side,
    /// The agent.
    pub agent: Name,
    /// Its partners.
    pub partners: Names,
    /// What it got, in a sentence.
    pub outcome: String,
    /// Always empty: it is the market's explanation that has ties.
    pub ties: Vec<Tie>,
    /// Each partner that it missed, and likes at least as well as its own.
    pub steps: Vec<Missed>,
    /// For a right agent in an optimum: what one more seat would do, if it would help.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub extra_seat: Option<String>,
    /// For a left agent: the outcome and its reasons, addressed to that person and naming nobody else.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    #[serde(skip)]
    has_matching: bool,
}

/// Why an agent did not get one partner.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Missed {
    /// The partner.
    pub partner: Name,
    /// The agent's rank of it.
    pub rank: u32,
    /// Whether the agent chose it, and did not merely leave it off its list.
    pub chosen: bool,
    /// The kind of reason.
    pub reason: &'static str,
    /// The reason in words.
    pub text: String,
    /// In an optimum, the cheapest way to give the agent this partner.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<Cost>,
}

/// What granting a wish would change. Each number is the new allocation's minus the optimum's.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Cost {
    /// What makes the optimum the better: `"size"`, `"objective"`, `"ranks"`, `"evenness"`, or only the `"seed"`.
    pub decided_by: &'static str,
    /// The change in the number of pairs.
    pub size: i64,
    /// The change in the sum of the left side's ranks.
    pub rank_sum: i64,
    /// The change in the objective's value, if it has one.
    pub objective: Option<Exact>,
    /// Who would move, starting with the wish itself.
    pub moves: Vec<Shift>,
}

/// One left agent's move.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Shift {
    /// Who moves.
    pub agent: Name,
    /// What it gives up, unless it gains a place.
    pub from: Option<Name>,
    /// Its rank of that.
    pub from_rank: Option<u32>,
    /// What it gets, unless it loses its place.
    pub to: Option<Name>,
    /// Its rank of that.
    pub to_rank: Option<u32>,
}

impl Reasoned {
    pub(super) fn new(solved: &Solved, agent: Agent, session: &Session<'_>) -> Result<Self> {
        let market = &solved.subject.market;
        let mut reasoned = Self {
            side: agent.side(),
            agent: Named::new(market, agent),
            partners: Named::new(market, Vec::new()),
            outcome: solved.why_none().unwrap_or_default().to_owned(),
            ties: Vec::new(),
            steps: Vec::new(),
            extra_seat: None,
            message: None,
            has_matching: solved.is_yes(),
        };
        let Some(account) = solved.account(session.spelling) else { return Ok(reasoned) };
        for fate in account.fates(&[agent], true, session.monitor)? {
            let partners = fate.held.iter().map(|placement| placement.agents[agent.side().other()]);
            (reasoned.partners, reasoned.outcome) = (Named::new(market, partners.collect()), account.outcome(&fate));
            reasoned.message = (agent.side() == Side::Left).then(|| account.message(&fate));
            reasoned.steps.extend(fate.missed.iter().map(|why| Missed {
                partner: Named::new(market, why.partner),
                rank: why.rank,
                chosen: why.is_chosen,
                reason: why.kind(),
                text: account.why(agent, why),
                cost: why.trade.as_ref().map(|trade| Cost::new(market, trade)),
            }));
        }
        if agent.side() == Side::Right {
            let seat = account.extra_seats(session.monitor)?.into_iter().find(|seat| seat.host == Host::Agent(agent));
            reasoned.extra_seat = seat.map(|seat| account.extra_seat(&seat));
        }
        Ok(reasoned)
    }
}

impl Cost {
    fn new(market: &Arc<Market>, trade: &Trade) -> Self {
        let partner = |pair: Option<Pair>| pair.map(|pair| Named::new(market, pair.right()));
        let rank = |pair: Option<Pair>| pair.map(|pair| market.rank(Side::Left, pair));
        let moves = trade.moves.iter().map(|one| Shift {
            agent: Named::new(market, one.agent),
            from: partner(one.from),
            from_rank: rank(one.from),
            to: partner(one.to),
            to_rank: rank(one.to),
        });
        let decided_by = match trade.decided_by {
            Criterion::Size => "size",
            Criterion::Objective => "objective",
            Criterion::LeftRanks => "ranks",
            Criterion::Evenness => "evenness",
            _ => "seed",
        };
        let objective = trade.objective.clone().map(Exact);
        Self { decided_by, size: trade.size, rank_sum: trade.left_ranks, objective, moves: moves.collect() }
    }
}

impl Present for Reasoned {
    fn why_none(&self) -> Option<&str> {
        (!self.has_matching).then_some(&self.outcome)
    }

    fn text(&self, text: &mut Text<'_>) -> io::Result<()> {
        if self.has_matching {
            text.line(&self.outcome)?;
        }
        if self.steps.is_empty() && !self.partners.is_empty() {
            text.line("Nothing else on their list is as good.")?;
        }
        let line = |missed: &Missed| format!("  {}: {}", choice(missed.chosen.then_some(missed.rank)), missed.text);
        text.lines(self.steps.iter().map(line).chain(self.extra_seat.clone()))?;
        let Some(message) = &self.message else { return Ok(()) };
        text.gap()?;
        text.line(format!("To send: {message}"))
    }

    fn tables(&self, _: Format, _: &Session<'_>) -> Result<Vec<Table>> {
        let mut table = Table::new("Reasons", ["choice", "rank", "reason", "why not"]);
        for Missed { partner, rank, reason, text, .. } in &self.steps {
            table.push([Cell::from(partner.as_str()), (*rank).into(), (*reason).into(), text.as_str().into()]);
        }
        Ok(vec![table])
    }
}
