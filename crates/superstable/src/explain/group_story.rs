//! The argument that no super-stable matching exists, under shared limits.
//!
//! It stays on the matchings that are stable with ties broken in listed order. While some pair
//! threatens, its weakest rival must go, and the best such matching without that rival comes next.

use super::{Move, Stance, Step, Threat};
use crate::graph::Grouped;
use crate::groups::{Offers, Ties};
use crate::{Error, Market, Pair, Result, Side};

/// `blamed` is `market` with only the ties to blame left.
pub(super) fn tell(market: &Market, blamed: &Market) -> Result<Vec<Step>> {
    let unexplained = || Error::unverified("the ties to blame leave a matching");
    let mut offers = Offers::left_optimal(blamed, Ties::Broken).ok_or_else(unexplained)?;
    let mut steps = Vec::new();
    loop {
        let matching = offers.matching();
        let held = Grouped::new(market.agent_count(Side::Left), matching.pairs().iter().map(|&pair| (pair.left, pair)));
        // A left agent's first threat is one that it cannot stop making.
        let threats = blamed.agents(Side::Left).filter_map(|agent| {
            blamed.choices(agent).find_map(|pair| Some((pair, no_better(blamed, &offers, held.of(agent.index), pair)?)))
        });
        // A free seat ends the argument soonest.
        let (pair, [own, rival]) = threats.min_by_key(|(_, [_, rival])| rival.is_some()).ok_or_else(unexplained)?;
        let is_full = matching.loads(market, Side::Right)[pair.right().index()] == market.capacity(pair.right());
        let stances = [
            Stance::towards(market, Side::Left, pair, own),
            match rival.filter(|_| !is_full) {
                None => Stance::towards(market, Side::Right, pair, rival),
                Some(rival) if rival.left == pair.left => Stance::WithinGroup,
                Some(rival) if market.group_prefers(pair, rival) => Stance::GroupPrefersTo(rival.left()),
                Some(rival) => Stance::GroupUndecidedWith(rival.left()),
            },
        ];
        let mut exchange = rival.and_then(|rival| offers.give_up(rival)).unwrap_or_default();
        exchange.removed.sort_unstable();
        exchange.added.sort_unstable();
        let moves = exchange.removed.iter().zip(&exchange.added);
        let moves = moves.map(|(from, to)| Move { agent: from.left(), from: from.right(), to: to.right() });
        steps.push(Step { threat: Some(Threat { pair, stances }), moves: moves.collect() });
        if exchange.removed.is_empty() {
            return Ok(steps);
        }
    }
}

/// If `pair` threatens, then on each side a matched pair that is no better, or `None` for a free
/// seat. `held` has its left agent's pairs.
fn no_better(market: &Market, offers: &Offers<'_>, held: &[Pair], pair: Pair) -> Option<[Option<Pair>; 2]> {
    if held.contains(&pair) {
        return None;
    }
    let own = if held.len() < market.capacity(pair.left()) as usize {
        None
    } else {
        Some(*held.iter().rfind(|&&own| !market.prefers(Side::Left, own, pair))?)
    };
    let rival = if offers.has_room_for(pair) { None } else { Some(offers.weakest_rival(pair)?) };
    Some([own, rival])
}
