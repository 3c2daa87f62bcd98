//! Algorithm 1 of the paper: the left-optimal super-stable matching that holds a given pair.
//!
//! Anyone whom one of the pair's agents likes at least as much as its partner would block with it,
//! unless matched strictly better. So cut those lists, solve what is left without the pair's agents,
//! and put the pair back. If the result is blocked, so is every other candidate (Lemma 6). O(m).

use super::check_covered;
use super::offers::Bars;
use super::proposals::propose;
use crate::{Market, Matching, Pair, Result, Side, Stability};

/// The best matching for the left side among the super-stable ones that hold `pair`, in O(m).
/// `None` means that none holds it.
///
/// ```
/// use superstable::{generate, paper};
///
/// let market = generate::irving_leather(4)?;
/// let pair = market.pairs().last().unwrap();
/// assert!(paper::optimal_containing(&market, pair)?.is_some_and(|matching| matching.contains(pair)));
/// # Ok::<(), superstable::Error>(())
/// ```
///
/// # Errors
/// [`Error::Unsupported`](crate::Error::Unsupported) for capacities above 1 or partial orders, and
/// an error if the pair is of another market.
pub fn optimal_containing(market: &Market, pair: Pair) -> Result<Option<Matching>> {
    check_covered(market)?;
    market.check_owns([pair])?;
    if Side::BOTH.iter().any(|&side| market.capacity(pair.agent(side)) == 0) {
        return Ok(None);
    }
    let mut bars = Side::BOTH.map(|side| Bars::new(market, side));
    for side in Side::BOTH {
        bars[side].delete_from(pair.agent(side), 0);
        let rank = market.rank(side, pair);
        for rival in market.choices(pair.agent(side)).take_while(|&rival| market.rank(side, rival) <= rank) {
            bars[side.other()].delete_from(rival.agent(side.other()), market.rank(side.other(), rival));
        }
    }
    let Some(mut pairs) = propose(market, Side::Left, bars) else { return Ok(None) };
    pairs.push(pair);
    let matching = Matching::from_valid(pairs);
    Ok(market.check(&matching)?.holds(Stability::Super).then_some(matching))
}
