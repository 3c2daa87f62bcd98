//! A minimal set of ties that alone rule out a super-stable matching.
//!
//! Breaking a tie never destroys a super-stable matching, so "these ties leave none" is monotone.
//! The suspects are the ties of the agents on one ALWAYS → NEVER path, and halving (Junker's
//! QuickXplain) cuts k culprits out of n suspects in O(k log n) trials. Ties are broken in listed
//! order, so all trials share one set of strict rotations, and each is O(m). Under shared limits
//! every tie is a suspect, and a trial looks for the left-optimal matching.

use std::collections::BTreeSet;

use super::story::{Step, tell};
use super::trials::{Owner, Suspect, Trials};
use crate::graph::reachable;
use crate::groups::{Offers, Ties};
use crate::poset::{ALWAYS, NEVER, implications, refute};
use crate::strict::StrictRotations;
use crate::{Agent, Error, Market, Monitor, Result, Side};

/// Why a market has no super-stable matching.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Explanation {
    /// With every other tie broken in listed order there is still none. Breaking any one of these as
    /// well gives one. This is empty if a left agent's claim to two seats of one group is to blame,
    /// since no order of left agents tells those apart.
    pub ties: Vec<Tie>,
    /// The argument, which uses these ties alone.
    pub steps: Vec<Step>,
}

/// Partners that one agent has not put in order.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tie {
    /// Who is undecided. For a group, this is its first member.
    pub agent: Agent,
    /// The [group](Market::groups) that is undecided, if the tie is in its order.
    pub group: Option<usize>,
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
/// If [stability is not defined](Market::check_group_orders), or the monitor cancels.
pub fn why_none(market: &Market, monitor: &dyn Monitor) -> Result<Option<Explanation>> {
    market.check_group_orders()?;
    if market.has_binding_groups() {
        return why_none_under_limits(market, monitor);
    }
    let strict = StrictRotations::new(market);
    let Some(links) = refute(market, &strict) else { return Ok(None) };
    let agents: BTreeSet<Agent> = links.into_iter().flat_map(|link| link.agents).collect();
    let suspects: Vec<Suspect> = agents.into_iter().flat_map(|agent| Owner::Agent(agent).suspects(market)).collect();
    let has_none = |trial: &Market| reachable(&implications(trial, &strict).graph(), [ALWAYS])[NEVER as usize];
    let (mut trials, mut culprits) = (Trials::new(market, &has_none, monitor), Vec::new());
    trials.narrow(&suspects, false, &mut culprits)?;
    let links =
        refute(&trials.market, &strict).ok_or_else(|| Error::unverified("the ties to blame leave a matching"))?;
    // Stances are read from the true market, so that a broken tie is never called a preference.
    Ok(Some(Explanation { ties: describe(market, culprits), steps: tell(market, &strict, &links) }))
}

fn why_none_under_limits(market: &Market, monitor: &dyn Monitor) -> Result<Option<Explanation>> {
    let has_none = |trial: &Market| Offers::left_optimal(trial, Ties::Kept).is_none();
    if !has_none(market) {
        return Ok(None);
    }
    let alone = market.agents(Side::Right).filter(|agent| market.binding_group(agent.index).is_none());
    let owners =
        market.agents(Side::Left).chain(alone).map(Owner::Agent).chain((0..market.groups().len()).map(Owner::Group));
    let suspects: Vec<Suspect> = owners.flat_map(|owner| owner.suspects(market)).collect();
    let (mut trials, mut culprits) = (Trials::new(market, &has_none, monitor), Vec::new());
    trials.narrow(&suspects, true, &mut culprits)?;
    Ok(Some(Explanation { ties: describe(market, culprits), steps: super::group_story::tell(market, &trials.market)? }))
}

fn describe(market: &Market, mut culprits: Vec<Suspect>) -> Vec<Tie> {
    culprits.sort_by_key(|culprit| (culprit.owner, culprit.entries.start));
    let tie = |Suspect { owner, entries }: Suspect| {
        let (lists, index) = owner.list_in(market);
        let (agent, group) = match owner {
            Owner::Agent(agent) => (agent, None),
            Owner::Group(group) => (market.groups()[group].members[0], Some(group)),
        };
        let options = lists.partners[entries].iter().map(|&index| Agent { side: agent.side.other(), index }).collect();
        Tie { agent, group, options, is_partial_order: lists.partial_order(index).is_some() }
    };
    culprits.into_iter().map(tie).collect()
}
