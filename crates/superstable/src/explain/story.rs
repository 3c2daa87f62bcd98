//! The argument that no super-stable matching exists, one forced step at a time.

use crate::poset::Link;
use crate::strict::StrictRotations;
use crate::{Agent, Market, Pair, Side};

/// One step of the argument. It starts from the left side's best stable matching with ties broken in
/// listed order, since no super-stable matching gives a left agent more.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The pair that forces this step. `None` if the step before it cannot happen without this one.
    pub threat: Option<Threat>,
    /// What must happen. Empty in the last step, where nothing can remove the threat.
    pub moves: Vec<Move>,
}

/// An unmatched pair in which neither agent is content.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Threat {
    /// The pair.
    pub pair: Pair,
    /// How each regards the other, indexed by [`Side`].
    pub stances: [Stance; 2],
}

/// Why one agent of a [`Threat`] is not content against the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stance {
    /// It has a free seat in every stable matching.
    FreeSeat,
    /// It prefers the other to this partner.
    PrefersTo(Agent),
    /// It is undecided between the other and this partner.
    UndecidedWith(Agent),
    /// Whoever it then holds, it likes the other at least as well as one of them.
    HasNoBetter,
    /// It has a free seat in a full group, and the group prefers the other to this partner.
    GroupPrefersTo(Agent),
    /// It has a free seat in a full group, and the group is undecided between the other and this partner.
    GroupUndecidedWith(Agent),
    /// It has a free seat in a full group, where the other has a place already and could move across.
    WithinGroup,
}

impl Stance {
    /// The stance of the agent on `side`, which holds a pair that is no better, or else has a free seat.
    pub(super) fn towards(market: &Market, side: Side, threat: Pair, held: Option<Pair>) -> Self {
        match held {
            Some(held) if market.prefers(side, threat, held) => Self::PrefersTo(held.agent(side.other())),
            Some(held) => Self::UndecidedWith(held.agent(side.other())),
            None => Self::FreeSeat,
        }
    }
}

/// A left agent's step down its list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Move {
    /// Who moves.
    pub agent: Agent,
    /// The partner that it leaves.
    pub from: Agent,
    /// The partner that it joins.
    pub to: Agent,
}

pub(super) fn tell(market: &Market, strict: &StrictRotations, links: &[Link]) -> Vec<Step> {
    let start = crate::Matching::from_valid(strict.left_optimal.clone());
    let loads = Side::BOTH.map(|side| start.loads(market, side));
    let stance = |side: Side, threat: Pair, held: Option<Pair>| match held {
        None if loads[side][threat.agent(side).index()] == market.capacity(threat.agent(side)) => Stance::HasNoBetter,
        _ => Stance::towards(market, side, threat, held),
    };
    let all_moves = crate::strict::moves(market);
    let moves = |rotation: u32| {
        let first = all_moves.partition_point(|step| step.rotation < rotation);
        all_moves[first..].iter().take_while(move |step| step.rotation == rotation).map(|step| {
            let [from, to] = [step.from, step.to].map(|entry| market.pair_by_index(entry as usize));
            Move { agent: from.left(), from: from.right(), to: to.right() }
        })
    };
    let step = |link: &Link| Step {
        threat: link
            .threat
            .map(|pair| Threat { pair, stances: Side::BOTH.map(|side| stance(side, pair, link.held[side])) }),
        moves: link.rotation.into_iter().flat_map(moves).collect(),
    };
    links.iter().map(step).collect()
}
