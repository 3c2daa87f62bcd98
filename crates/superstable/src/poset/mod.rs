//! The rotation poset of super-stable matchings.

mod covers;
mod implications;
mod linear;
mod numbering;
mod refutation;
mod states;

use std::sync::OnceLock;

pub(crate) use implications::{ALWAYS, FIRST_ROTATION, Implications, Lifetime, NEVER};
pub(crate) use linear::implications;
pub(crate) use refutation::{Link, refute};

use numbering::Numbering;

use crate::graph::Grouped;
use crate::{Market, Matching, Pair, Side};

/// All super-stable matchings of a market.
///
/// Start from the left-optimal matching and eliminate any set of rotations that holds the
/// predecessors of each of its members: such *closed sets* and super-stable matchings correspond
/// one to one. Rotations are numbered canonically: each in turn is the one that removes the first
/// pair, among those whose predecessors are all numbered.
///
/// ```
/// use superstable::{RotationPoset, generate};
///
/// let market = generate::irving_leather(4)?;
/// let poset = RotationPoset::new(&market).expect("a strict market has a stable matching");
/// assert_eq!(poset.len(), 6);
/// assert_eq!(poset.possible_pairs().len(), 16);
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RotationPoset {
    /// Acyclic, with no arc at ALWAYS or NEVER, and only the pairs that some matching holds.
    condensed: Implications,
    numbering: OnceLock<Numbering>,
    covers: OnceLock<Grouped<u32>>,
}

/// A smallest step from one super-stable matching to another, worse for the left agents involved
/// and better for the right ones. With ties it may hold several cycles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rotation<'a> {
    /// The pairs that part, in order.
    pub remove: &'a [Pair],
    /// The pairs that form, in order.
    pub add: &'a [Pair],
}

impl RotationPoset {
    /// Builds the poset in O(m) for lists with ties, with any capacities. `None` means that no
    /// super-stable matching exists.
    ///
    /// Shared limits are honoured, by a method that is quadratic at worst. Where a group's projects
    /// rank differently no matching counts as super-stable, so the answer is `None`:
    /// [`Market::check_group_orders`] tells that case apart.
    ///
    /// ```
    /// let market = superstable::Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]);
    /// assert!(superstable::RotationPoset::new(&market.right("x", [["Ana", "Ben"]]).build()?).is_none());
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn new(market: &Market) -> Option<Self> {
        if market.has_binding_groups() {
            return crate::groups::poset(market);
        }
        // Two statements, so that the strict rotations are freed before the graph is searched.
        let implications = linear::implications(market, &crate::strict::StrictRotations::new(market));
        implications.into_poset()
    }

    /// How many rotations there are.
    pub fn len(&self) -> usize {
        self.condensed.rotations
    }

    /// Whether there are no rotations, and so exactly one super-stable matching.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The rotations, in an order that they can be eliminated in.
    ///
    /// ```
    /// let poset = superstable::RotationPoset::new(&superstable::generate::irving_leather(4)?).unwrap();
    /// assert!(poset.rotations().all(|rotation| rotation.remove.len() == 2 && rotation.add.len() == 2));
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn rotations(&self) -> impl ExactSizeIterator<Item = Rotation<'_>> + DoubleEndedIterator + Clone {
        (0..self.len() as u32).map(|index| self.rotation_at(index))
    }

    /// The rotation with this number.
    pub fn rotation(&self, index: usize) -> Option<Rotation<'_>> {
        (index < self.len()).then(|| self.rotation_at(index as u32))
    }

    /// The rotations directly before this one, in order: its arcs in the Hasse diagram. The first
    /// call reduces the whole order, which can cost more than building it.
    ///
    /// ```
    /// let poset = superstable::RotationPoset::new(&superstable::generate::irving_leather(4)?).unwrap();
    /// assert!(poset.predecessors(2).eq([0, 1]));
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn predecessors(&self, rotation: usize) -> impl ExactSizeIterator<Item = usize> + Clone {
        let index = u32::try_from(rotation).unwrap_or(u32::MAX);
        self.covers().get(index).iter().map(|&earlier| earlier as usize)
    }

    /// The super-stable matching that is best for every agent of `side`.
    ///
    /// ```
    /// use superstable::Side;
    ///
    /// let market = superstable::generate::irving_leather(4)?;
    /// let poset = superstable::RotationPoset::new(&market).unwrap();
    /// assert_eq!(poset.optimal(Side::Right).profile(&market, Side::Right), [4]);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn optimal(&self, side: Side) -> Matching {
        Matching::from_valid(self.pairs_where(|lifetime| match side {
            Side::Left => lifetime.begins == ALWAYS,
            Side::Right => lifetime.ends == NEVER,
        }))
    }

    /// The pairs that are in some super-stable matching, in order.
    ///
    /// ```
    /// let poset = superstable::RotationPoset::new(&superstable::generate::irving_leather(4)?).unwrap();
    /// assert_eq!(poset.possible_pairs().len(), 16);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn possible_pairs(&self) -> Vec<Pair> {
        self.pairs_where(|_| true)
    }

    /// The pairs that are in every super-stable matching, in order.
    ///
    /// ```
    /// let poset = superstable::RotationPoset::new(&superstable::generate::irving_leather(4)?).unwrap();
    /// assert!(poset.fixed_pairs().is_empty());
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn fixed_pairs(&self) -> Vec<Pair> {
        self.pairs_where(|lifetime| lifetime.begins == ALWAYS && lifetime.ends == NEVER)
    }

    fn pairs_where(&self, holds: impl Fn(&Lifetime) -> bool) -> Vec<Pair> {
        self.condensed.lifetimes.iter().filter(|lifetime| holds(lifetime)).map(|lifetime| lifetime.pair).collect()
    }

    fn numbering(&self) -> &Numbering {
        self.numbering.get_or_init(|| Numbering::new(&self.condensed))
    }

    pub(crate) fn rotation_at(&self, index: u32) -> Rotation<'_> {
        let numbering = self.numbering();
        Rotation { remove: numbering.removed.of(index), add: numbering.added.of(index) }
    }

    /// For each rotation, lower-numbered ones that it needs. They generate the order.
    pub(crate) fn needs(&self) -> &Grouped<u32> {
        &self.numbering().needs
    }

    /// The transitive reduction of [`needs`](Self::needs).
    pub(crate) fn covers(&self) -> &Grouped<u32> {
        self.covers.get_or_init(|| covers::reduce(self.needs()))
    }

    /// The matching of the closed set that `is_eliminated` describes.
    pub(crate) fn eliminate(&self, is_eliminated: impl Fn(u32) -> bool) -> Matching {
        let renamed = &self.numbering().renamed;
        let has_gone =
            |node: u32| renamed[node as usize].checked_sub(FIRST_ROTATION).map_or(node == ALWAYS, &is_eliminated);
        Matching::from_valid(self.pairs_where(|lifetime| has_gone(lifetime.begins) && !has_gone(lifetime.ends)))
    }

    /// Each possible pair, in order, where rotation `i` is the node `FIRST_ROTATION + i`.
    pub(crate) fn lifetimes(&self) -> Vec<Lifetime> {
        let renamed = &self.numbering().renamed;
        let rename = |&Lifetime { pair, begins, ends }: &Lifetime| Lifetime {
            pair,
            begins: renamed[begins as usize],
            ends: renamed[ends as usize],
        };
        self.condensed.lifetimes.iter().map(rename).collect()
    }

    /// The poset as a graph to which more arcs can be added. Its nodes are in no particular order.
    pub(crate) fn implications(&self) -> Implications {
        self.condensed.clone()
    }
}

impl PartialEq for RotationPoset {
    fn eq(&self, other: &Self) -> bool {
        self.optimal(Side::Left) == other.optimal(Side::Left)
            && self.rotations().eq(other.rotations())
            && self.covers() == other.covers()
    }
}

impl Eq for RotationPoset {}
