//! One side's optimal super-stable matching, by the proposal algorithm of Irving and Manlove
//! (Theorem 1 of the paper).
//!
//! A free proposer offers itself to its whole best live tie. A receiver deletes everyone worse than
//! an offer, and also the offer's tie if a second offer comes from it. No deleted pair is in a
//! super-stable matching. At the end one exists exactly if no proposer has two standing offers and
//! every receiver that ever got an offer holds one. Each entry is read once: O(m).

use super::check_covered;
use super::offers::{Bars, Cursors, Offers};
use crate::{Agent, Market, Matching, Pair, Result, Side};

/// The super-stable matching that is best for every agent of `side`, in O(m). `None` means that no
/// super-stable matching exists.
///
/// ```
/// use superstable::{Side, generate, paper};
///
/// let market = generate::irving_leather(4)?;
/// let best = paper::optimal(&market, Side::Right)?.expect("a strict market has a stable matching");
/// assert_eq!(best.profile(&market, Side::Right), [4]);
/// # Ok::<(), superstable::Error>(())
/// ```
///
/// # Errors
/// [`Error::Unsupported`](crate::Error::Unsupported) for capacities above 1 or partial orders.
pub fn optimal(market: &Market, side: Side) -> Result<Option<Matching>> {
    check_covered(market)?;
    let bars = Side::BOTH.map(|side| Bars::new(market, side));
    Ok(propose(market, side, bars).map(Matching::from_valid))
}

/// The pairs of the same matching, in the market that is left once `bars` have cut the lists.
pub(super) fn propose(market: &Market, side: Side, mut bars: [Bars; 2]) -> Option<Vec<Pair>> {
    bars.swap(0, side as usize);
    let [own_bars, receivers_bars] = bars;
    let mut offers = Offers::new(market, side.other(), receivers_bars);
    let mut cursors = Cursors::new(market, side);
    let mut got_an_offer = vec![false; market.agent_count(side.other())];
    let mut free: Vec<Agent> = market.agents(side).collect();
    while let Some(proposer) = free.pop() {
        while let Some(pair) = cursors.due(proposer, offers.standing(proposer) == 0) {
            if !own_bars.allows(proposer, market.rank(side, pair)) {
                break;
            }
            cursors.move_past(pair);
            if offers.is_live(pair) {
                got_an_offer[pair.agent(side.other()).index()] = true;
                free.extend(offers.make(pair));
            }
        }
    }
    let is_stable = market.agents(side).all(|proposer| offers.standing(proposer) <= 1)
        && offers.held().iter().zip(got_an_offer).all(|(held, got_an_offer)| held.is_some() == got_an_offer);
    is_stable.then(|| offers.held().iter().flatten().copied().collect())
}
