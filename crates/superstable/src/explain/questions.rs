//! The undecided comparisons on which a matching's super-stability hangs.
//!
//! A weakly stable matching fails to be super-stable through pairs in which an agent is undecided.
//! One such agent is asked for each pair, to compare the other with its worst partner. An agent with
//! several equally bad partners also compares those with that one, which is quickselect's pivot
//! step: transitivity then settles the rest. Every question is undecided, so any answer is
//! progress, and with nothing left to ask the matching is super-stable.

use std::collections::{BTreeMap, HashSet};

use super::Reasons;
use crate::market::Attitude;
use crate::{Agent, Error, Market, Matching, Pair, Result, Side};

/// "Which of these two do you prefer?"
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Question {
    /// Whom to ask.
    pub agent: Agent,
    /// The [group](Market::groups) to ask in its place, if the agent has that group's order.
    pub group: Option<usize>,
    /// The matching stands if the first is preferred.
    pub options: [Agent; 2],
}

/// What hangs on an answer, most first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stake {
    EmptySeat,
    BetterPartner,
    EqualPartner,
    OtherQuestions,
}

/// The questions that would confirm or overturn a weakly stable `matching`, most useful first:
/// those that could fill an empty seat, then those that could give someone a better partner. There
/// are none if the market has a super-stable matching. Give the answers to [`Market::refine`].
///
/// No question settles a left agent's claim to a second seat in one full group.
///
/// ```
/// use superstable::{Market, Matching, explain};
///
/// let market = Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]).right("x", [["Ana", "Ben"]]).build()?;
/// let questions = explain::questions(&market, &Matching::new(&market, market.pairs().take(1))?)?;
/// assert_eq!(questions[0].options.map(|option| market.name(option)), ["Ana", "Ben"]);
/// # Ok::<(), superstable::Error>(())
/// ```
///
/// # Errors
/// If the matching is not weakly stable in this market.
pub fn questions(market: &Market, matching: &Matching) -> Result<Vec<Question>> {
    let reasons = Reasons::new(market, matching)?;
    if market.super_stable_optimum(Side::Left)?.is_some() {
        return Ok(Vec::new());
    }
    let mut asked: Vec<(Stake, Question)> = Vec::new();
    for (agent, threats) in threats_by_undecided_agent(market, &reasons)? {
        let (side, held_by_group) = (agent.side, reasons.held_by_full_group(agent));
        let held = held_by_group.unwrap_or(reasons.held(agent));
        let group = market.group_of(agent).filter(|&group| market.has_one_order(group));
        let partner = |pair: Pair| pair.agent(side.other());
        let question = |first: Pair, second: Pair| Question { agent, group, options: [first, second].map(partner) };
        let prefers = |better: Pair, worse: Pair| match held_by_group {
            Some(_) => market.group_prefers(better, worse),
            None => market.prefers(side, better, worse),
        };
        let rank = |pair: Pair| match held_by_group {
            Some(_) => market.group_lists().ranks[market.group_entry(pair)],
            None => market.rank(side, pair),
        };
        for &(stake, threat) in &threats {
            let undecided = held.iter().rfind(|&&pair| !prefers(pair, threat) && partner(pair) != partner(threat));
            asked.extend(undecided.map(|&pair| (stake, question(pair, threat))));
        }
        if let ([rivals @ .., worst], [_, _, ..]) = (held, &threats[..]) {
            // Those of a better rank mostly wait for a later round, when fewer of them are left.
            let equally_bad = rivals.iter().rev().take_while(|&&pair| rank(pair) == rank(*worst));
            let others = equally_bad.filter(|&&pair| partner(pair) != partner(*worst));
            asked.extend(others.map(|&pair| (Stake::OtherQuestions, question(pair, *worst))));
        }
    }
    asked.sort_by_key(|&(stake, _)| stake);
    // Several projects may raise one question for their group.
    let mut put_to_groups = HashSet::new();
    let is_new = |&Question { group, options: [first, second], .. }: &Question| {
        group.is_none() || put_to_groups.insert((group, first.min(second), first.max(second)))
    };
    Ok(asked.into_iter().map(|(_, question)| question).filter(is_new).collect())
}

fn threats_by_undecided_agent(market: &Market, reasons: &Reasons<'_>) -> Result<BTreeMap<Agent, Vec<(Stake, Pair)>>> {
    let mut threats: BTreeMap<Agent, Vec<(Stake, Pair)>> = BTreeMap::new();
    for pair in market.pairs() {
        let gain = |side: Side| {
            let agent = pair.agent(side);
            if reasons.held(agent).len() < market.capacity(agent) as usize
                && reasons.held_by_full_group(agent).is_none()
            {
                Stake::EmptySeat
            } else {
                Stake::BetterPartner
            }
        };
        let (side, stake) = match Side::BOTH.map(|side| reasons.attitudes[side][market.entry(side, pair)]) {
            [Attitude::Content, _] | [_, Attitude::Content] => continue,
            [Attitude::BetterOff, Attitude::BetterOff] => {
                return Err(Error::invalid("the matching", "is not weakly stable"));
            }
            [Attitude::Indifferent, Attitude::BetterOff] => (Side::Left, gain(Side::Right)),
            [Attitude::BetterOff, Attitude::Indifferent] => (Side::Right, gain(Side::Left)),
            // A group's only rival to the left agent may be that agent itself.
            _ if reasons.held_by_full_group(pair.right()).is_some() => (Side::Left, Stake::EqualPartner),
            // The agent with fewer partners has fewer to compare.
            _ if market.capacity(pair.left()) <= market.capacity(pair.right()) => (Side::Left, Stake::EqualPartner),
            _ => (Side::Right, Stake::EqualPartner),
        };
        threats.entry(pair.agent(side)).or_default().push((stake, pair));
    }
    Ok(threats)
}
