//! Moves left agents up to free seats within their own groups, until none can.
//!
//! A group that is full ranks left agents and not their pairs, so deferred acceptance may leave one in
//! a member that it likes less than another with a free seat. Such an agent is among the group's worst,
//! or it would have been accepted there. So the seat that it leaves is wanted by nobody whom the group
//! prefers to any of its partners, and the move makes no other pair block.

use super::editable_matching::EditableMatching;
use crate::graph::Grouped;
use crate::{Market, Pair, Side};

pub(super) fn move_up_within_groups(market: &Market, matched: &mut EditableMatching) {
    let has_grouped_pair = |left: usize| {
        let mut held = matched.held[Side::Left].members(market.lists(Side::Left).entries(left));
        held.any(|entry| market.binding_group(market.lists(Side::Left).partners[entry]).is_some())
    };
    // A move gives nobody a new reason to move, so the candidates are found once.
    let movers = market.agents(Side::Left).filter(|agent| has_grouped_pair(agent.index()));
    let candidates: Vec<(u32, Pair)> = movers
        .flat_map(|agent| market.choices(agent))
        .filter(|&pair| given_up_for(market, matched, pair).is_some())
        .map(|pair| (pair.right, pair))
        .collect();
    let count = market.agent_count(Side::Right) as u32;
    let by_right_agent = Grouped::new(count as usize, candidates.iter().copied());
    let mut untried: Vec<_> = (0..count).map(|right| by_right_agent.of(right).iter()).collect();
    let mut vacancies: Vec<u32> = (0..count).collect();
    while let Some(right) = vacancies.pop() {
        while matched.free_seats[Side::Right][right as usize] > 0
            && let Some(&better) = untried[right as usize].next()
        {
            if let Some(worse) = given_up_for(market, matched, better) {
                matched.remove(market, worse);
                matched.add(market, better);
                vacancies.push(worse.right);
            }
        }
    }
}

/// The worst pair in the same group that the left agent holds, and would give up for `better`.
fn given_up_for(market: &Market, matched: &EditableMatching, better: Pair) -> Option<Pair> {
    let group = market.binding_group(better.right).filter(|_| !matched.contains(better))?;
    let left = better.left as usize;
    let later = matched.held[Side::Left].members(better.index()..market.lists(Side::Left).entries(left).end);
    later
        .map(|entry| market.pair_at(Side::Left, left, entry))
        .filter(|&held| market.binding_group(held.right) == Some(group) && market.prefers(Side::Left, better, held))
        .last()
}
