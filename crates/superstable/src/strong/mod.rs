//! Strongly stable matchings, for lists with ties and capacities on at most one side.
//!
//! One side offers itself a whole tie at a time (`offers`), and a matching of the offers grows by
//! augmenting paths (`search`). Where none is left, the receivers that the search reached are
//! over-demanded, and give up their last ties. No deleted pair is in any strongly stable matching,
//! so the final matching is the proposers' best, or else nothing is strongly stable.
//!
//! The deletions are those of Irving, Manlove and Scott. The order of the search is the level method
//! of Kavitha, Mehlhorn, Michail and Paluch, which makes the whole O(nm) for n seats and m pairs.
//!
//! [`ClassPoset`] goes on from that matching to all the others, in a one-to-one market.

mod classes;
mod offers;
mod search;

pub use classes::{ClassPoset, StrongMatchings};

use offers::Offers;
use search::PathSearch;

use crate::monitor::checkpoint;
use crate::{Error, Market, Matching, Monitor, Result, Side};

/// Whether [`optimal`] can answer for this market.
///
/// ```
/// assert!(superstable::strong::is_decidable(&superstable::generate::irving_leather(4)?));
/// # Ok::<(), superstable::Error>(())
/// ```
pub fn is_decidable(market: &Market) -> bool {
    refusal(market).is_none()
}

fn refusal(market: &Market) -> Option<Error> {
    // Under a limit that can bind, published definitions of strong stability disagree.
    if let Err(refusal) = market.refuse_binding_groups("strong stability") {
        Some(refusal)
    } else if market.has_partial_orders() {
        let advice = "deciding it is NP-complete; ask for super or weak stability";
        Some(Error::unsupported("strong stability with partial orders", advice))
    } else if Side::BOTH.iter().all(|&side| market.has_capacities(side)) {
        let advice = "ask for super or weak stability";
        Some(Error::unsupported("strong stability with capacities above 1 on both sides", advice))
    } else {
        None
    }
}

/// The strongly stable matching that is best for every agent of `side` and worst for every agent of
/// the other, or `None` if no matching is strongly stable. It is unique up to swaps within ties.
///
/// ```
/// use superstable::{Market, Side, Unmonitored, strong};
///
/// // Nobody minds: no matching is super-stable, but both perfect ones are strongly stable.
/// let market = Market::builder()
///     .left("Ana", [["Optics", "Robotics"]])
///     .left("Ben", [["Optics", "Robotics"]])
///     .right("Optics", [["Ana", "Ben"]])
///     .right("Robotics", [["Ana", "Ben"]])
///     .build()?;
/// assert_eq!(strong::optimal(&market, Side::Left, &Unmonitored)?.map(|matching| matching.len()), Some(2));
/// # Ok::<(), superstable::Error>(())
/// ```
///
/// # Errors
/// [`Error::Unsupported`] unless the market [`is_decidable`], or if the monitor cancels.
pub fn optimal(market: &Market, side: Side, monitor: &dyn Monitor) -> Result<Option<Matching>> {
    if let Some(error) = refusal(market) {
        return Err(error);
    }
    let (mut offers, mut search) = (Offers::new(market, side), PathSearch::new(market));
    let mut next_checkpoint = 0;
    while let Some(proposers) = offers.next_round() {
        for proposer in proposers {
            while offers.can_augment(proposer) {
                if search.steps >= next_checkpoint {
                    checkpoint(monitor, "deciding strong stability", offers.entries_read, market.pair_count() as u64)?;
                    next_checkpoint = search.steps + (1 << 16);
                }
                search.run(&mut offers, proposer);
                if offers.is_hopeless {
                    return Ok(None);
                }
            }
            offers.requeue(proposer);
        }
    }
    Ok(offers.into_matching())
}
