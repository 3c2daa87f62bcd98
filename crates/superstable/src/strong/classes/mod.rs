//! All strongly stable matchings of a one-to-one market, after Kunysz, Paluch and Ghosal.
//!
//! Matchings that give everyone the same ranks form a *class*, and the classes form a distributive
//! lattice. `walk` finds its rotations, and `order` puts them in a poset over one representative of
//! each class. The other members of a class differ from it only inside its *blocks* (see `block`).
//! `docs/lattice.md` has the argument.

mod block;
mod constraints;
mod count;
mod enumerate;
mod order;
mod walk;

use std::sync::Arc;

pub use enumerate::StrongMatchings;

use block::Block;
use order::Timeline;

use crate::{Error, Market, Monitor, Pair, Result, RotationPoset, Side};

/// All strongly stable matchings of a one-to-one market with ties, in O(m) space.
///
/// Those that give every agent a partner of the same rank form a *class*. The classes are the closed
/// sets of a rotation poset, and the matchings of one class differ only by swaps within ties.
///
/// ```
/// use superstable::strong::ClassPoset;
/// use superstable::{Market, Unmonitored};
///
/// // Nobody minds: there is one class, of two matchings.
/// let market = Market::builder()
///     .left("Ana", [["Optics", "Robotics"]])
///     .left("Ben", [["Optics", "Robotics"]])
///     .right("Optics", [["Ana", "Ben"]])
///     .right("Robotics", [["Ana", "Ben"]])
///     .build()?;
/// let classes = ClassPoset::new(&market, &Unmonitored)?.unwrap();
/// assert_eq!(classes.representatives().matchings().count(), 1);
/// assert_eq!(classes.matchings().count(), 2);
/// assert_eq!((classes.possible_pairs().len(), classes.fixed_pairs().len()), (4, 0));
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct ClassPoset {
    representatives: RotationPoset,
    /// The blocks of all classes, in the order of their keys.
    blocks: Arc<[Block]>,
}

impl ClassPoset {
    /// Finds the classes. `None` means that no matching is strongly stable.
    ///
    /// ```
    /// // Whoever is left out would gain the seat, and its owner would not mind.
    /// let market = superstable::Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]);
    /// let market = market.right("x", [["Ana", "Ben"]]).build()?;
    /// assert!(superstable::strong::ClassPoset::new(&market, &superstable::Unmonitored)?.is_none());
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Unsupported`] for capacities above 1, partial orders or shared limits that can bind,
    /// or if the monitor cancels.
    pub fn new(market: &Market, monitor: &dyn Monitor) -> Result<Option<Self>> {
        check_covered(market)?;
        let Some(left_optimal) = super::optimal(market, Side::Left, monitor)? else { return Ok(None) };
        let timeline = Timeline::new(market, &left_optimal, &walk::rotations(market, &left_optimal, monitor)?);
        let blocks = block::split(&timeline.choices());
        let representatives = timeline.into_implications().into_poset();
        let representatives = representatives.ok_or_else(|| Error::unverified("the rotations leave no class"))?;
        Ok(Some(Self::from_parts(representatives, blocks)))
    }

    fn from_parts(representatives: RotationPoset, mut blocks: Vec<Block>) -> Self {
        blocks.sort_unstable_by_key(Block::key);
        Self { representatives, blocks: blocks.into() }
    }

    /// The poset of the classes. Its matchings are one strongly stable matching of each class, so read
    /// "class" where [`RotationPoset`] says "super-stable matching". A rotation moves exactly the agents
    /// whose ranks change.
    ///
    /// ```
    /// use superstable::{Unmonitored, generate, strong::ClassPoset};
    ///
    /// let classes = ClassPoset::new(&generate::irving_leather(4)?, &Unmonitored)?.unwrap();
    /// assert_eq!(classes.representatives().rotations().len(), 6);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn representatives(&self) -> &RotationPoset {
        &self.representatives
    }

    /// The pairs that are in some strongly stable matching, in order.
    ///
    /// ```
    /// use superstable::{Unmonitored, generate, strong::ClassPoset};
    ///
    /// let classes = ClassPoset::new(&generate::irving_leather(2)?, &Unmonitored)?.unwrap();
    /// assert_eq!(classes.possible_pairs().len(), 4);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn possible_pairs(&self) -> Vec<Pair> {
        let mut pairs = self.representatives.possible_pairs();
        pairs.extend(self.blocks.iter().flat_map(Block::pairs));
        pairs.sort();
        pairs.dedup();
        pairs
    }

    /// The pairs that are in every strongly stable matching, in order.
    ///
    /// ```
    /// use superstable::{Unmonitored, generate, strong::ClassPoset};
    ///
    /// let classes = ClassPoset::new(&generate::irving_leather(2)?, &Unmonitored)?.unwrap();
    /// assert!(classes.fixed_pairs().is_empty());
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn fixed_pairs(&self) -> Vec<Pair> {
        let mut swappable: Vec<Pair> = self.blocks.iter().flat_map(Block::representatives).collect();
        swappable.sort();
        let mut pairs = self.representatives.fixed_pairs();
        pairs.retain(|pair| swappable.binary_search(pair).is_err());
        pairs
    }
}

/// The positions of the blocks that these representative pairs stand for.
fn blocks_among(blocks: &[Block], pairs: &[Pair]) -> impl Iterator<Item = usize> {
    pairs.iter().filter_map(|pair| blocks.binary_search_by_key(pair, Block::key).ok())
}

fn check_covered(market: &Market) -> Result<()> {
    let feature = if market.has_binding_groups() {
        "shared limits"
    } else if market.has_partial_orders() {
        "partial orders"
    } else if Side::BOTH.iter().any(|&side| market.has_capacities(side)) {
        "capacities above 1"
    } else {
        return Ok(());
    };
    Err(Error::unsupported(
        format!("finding all strongly stable matchings of a market with {feature}"),
        "the method covers one-to-one markets with ties; the super-stable ones can be found in any market",
    ))
}
