//! A minimal set of ties that alone rule out a super-stable matching.
//!
//! Breaking a tie never destroys a super-stable matching, so "these ties leave none" is monotone.
//! The suspects are the ties of the agents on one ALWAYS → NEVER path, and halving (Junker's
//! QuickXplain) cuts k culprits out of n suspects in O(k log n) trials. Ties are broken in listed
//! order, so all trials share one set of strict rotations, and each is O(m).

use std::collections::BTreeSet;
use std::ops::Range;

use super::story::{Step, tell};
use crate::graph::reachable;
use crate::monitor::checkpoint;
use crate::poset::{ALWAYS, NEVER, implications, refute};
use crate::strict::StrictRotations;
use crate::{Agent, Error, Market, Monitor, Result, Side};

/// Why a market has no super-stable matching.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Explanation {
    /// With every other tie broken in listed order there is still none. Breaking any one of these as
    /// well gives one.
    pub ties: Vec<Tie>,
    /// The argument, which uses these ties alone.
    pub steps: Vec<Step>,
}

/// Partners that one agent has not put in order.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tie {
    /// Who is undecided.
    pub agent: Agent,
    /// The acceptable partners in the tie, in listed order.
    pub options: Vec<Agent>,
    /// Whether this stands for the agent's whole partial order, and `options` for its whole list.
    pub is_partial_order: bool,
}

/// Explains why no super-stable matching exists, or returns `None` if one does.
///
/// ```
/// use superstable::{Market, Unmonitored, explain};
///
/// let market = Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]).right("x", [["Ana", "Ben"]]).build()?;
/// let explanation = explain::why_none(&market, &Unmonitored)?.unwrap();
/// assert_eq!(market.name(explanation.ties[0].agent), "x");
/// # Ok::<(), superstable::Error>(())
/// ```
///
/// # Errors
/// If the monitor cancels.
pub fn why_none(market: &Market, monitor: &dyn Monitor) -> Result<Option<Explanation>> {
    let strict = StrictRotations::new(market);
    let Some(links) = refute(market, &strict) else { return Ok(None) };
    let agents: BTreeSet<Agent> = links.into_iter().flat_map(|link| link.agents).collect();
    let suspects: Vec<Suspect> = agents.into_iter().flat_map(|agent| suspects_of(market, agent)).collect();
    let mut trials = Trials::new(market, &strict, monitor);
    let mut culprits = Vec::new();
    trials.narrow(&suspects, false, &mut culprits)?;
    culprits.sort_by_key(|culprit| (culprit.agent, culprit.entries.start));
    let links =
        refute(&trials.market, &strict).ok_or_else(|| Error::unverified("the ties to blame leave a matching"))?;
    let tie = |Suspect { agent, entries }: Suspect| Tie {
        agent,
        options: entries
            .map(|entry| market.pair_at(agent.side, agent.index(), entry).agent(agent.side.other()))
            .collect(),
        is_partial_order: market.lists(agent.side).partial_order(agent.index()).is_some(),
    };
    // Stances are read from the true market, so that a broken tie is never called a preference.
    Ok(Some(Explanation { ties: culprits.into_iter().map(tie).collect(), steps: tell(market, &strict, &links) }))
}

#[derive(Clone)]
struct Suspect {
    agent: Agent,
    entries: Range<usize>,
}

fn suspects_of(market: &Market, agent: Agent) -> Vec<Suspect> {
    let lists = market.lists(agent.side);
    let suspect = |entries: Range<usize>| Suspect { agent, entries };
    match lists.partial_order(agent.index()) {
        Some(_) => vec![suspect(lists.entries(agent.index()))],
        None => lists.ties(agent.index()).filter(|tie| tie.len() > 1).map(suspect).collect(),
    }
}

/// A copy of the market in which ties can be broken and restored one by one.
struct Trials<'a> {
    original: &'a Market,
    market: Market,
    strict: &'a StrictRotations,
    monitor: &'a dyn Monitor,
}

impl<'a> Trials<'a> {
    /// Starts with every tie broken.
    fn new(original: &'a Market, strict: &'a StrictRotations, monitor: &'a dyn Monitor) -> Self {
        let mut market = original.clone();
        for side in Side::BOTH {
            let lists = market.lists_mut(side);
            lists.ranks.iter_mut().zip(0..).for_each(|(rank, entry)| *rank = entry);
            lists.orders.fill(None);
        }
        Self { original, market, strict, monitor }
    }

    fn set_tied(&mut self, suspects: &[Suspect], is_tied: bool) {
        for Suspect { agent, entries } in suspects {
            let lists = self.market.lists_mut(agent.side);
            match self.original.lists(agent.side).orders.get(agent.index()).filter(|order| order.is_some()) {
                Some(order) => lists.orders[agent.index()] = if is_tied { order.clone() } else { None },
                None => entries
                    .clone()
                    .for_each(|entry| lists.ranks[entry] = if is_tied { entries.start } else { entry } as u32),
            }
        }
    }

    /// Given that the ties now restored and `suspects` together leave no matching, restores a minimal
    /// part of `suspects` that does the same, and records it. The depth is logarithmic.
    fn narrow(&mut self, suspects: &[Suspect], has_changed: bool, culprits: &mut Vec<Suspect>) -> Result<()> {
        checkpoint(self.monitor, "explaining", 0, 0)?;
        if has_changed && reachable(&implications(&self.market, self.strict).graph(), [ALWAYS])[NEVER as usize] {
            return Ok(());
        }
        if suspects.len() <= 1 {
            self.set_tied(suspects, true);
            culprits.extend_from_slice(suspects);
            return Ok(());
        }
        let (first, second) = suspects.split_at(suspects.len() / 2);
        let found_before = culprits.len();
        self.set_tied(first, true);
        self.narrow(second, true, culprits)?;
        self.set_tied(first, false);
        self.narrow(first, culprits.len() > found_before, culprits)
    }
}
