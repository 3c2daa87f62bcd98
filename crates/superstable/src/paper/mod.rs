//! The algorithms of Hu and Garg, "Characterisation of Super-stable Matchings", for one-to-one
//! markets with ties.
//!
//! They reach the same [`RotationPoset`](crate::RotationPoset) as its own constructor by two other
//! routes, and share only the final numbering with it. The paper's men are the left side.
//! `docs/paper.md` maps each of its results to a function here.
//!
//! ```
//! use superstable::{RotationPoset, Unmonitored, generate, paper};
//!
//! let market = generate::irving_leather(8)?;
//! assert_eq!(paper::poset_by_chain(&market, &Unmonitored)?, RotationPoset::new(&market));
//! # Ok::<(), superstable::Error>(())
//! ```

mod containing;
mod irreducible;
mod labels;
mod offers;
mod proposals;
mod sequence;

pub use containing::optimal_containing;
pub use irreducible::{Irreducibles, irreducibles, poset_by_irreducibles};
pub use labels::poset_by_chain;
pub use proposals::optimal;
pub use sequence::{MaximalSequence, maximal_sequence};

use crate::{Error, Market, Result, Side};

/// Refuses the markets that the paper does not cover.
fn check_covered(market: &Market) -> Result<()> {
    market.refuse_binding_groups("running the paper's algorithms")?;
    let feature = if Side::BOTH.iter().any(|&side| market.has_capacities(side)) {
        "capacities above 1"
    } else if market.has_partial_orders() {
        "partial orders"
    } else {
        return Ok(());
    };
    Err(Error::unsupported(
        format!("running the paper's algorithms on a market with {feature}"),
        "they cover one-to-one markets with ties; the linear method builds the rotation poset of any market",
    ))
}
