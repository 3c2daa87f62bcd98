//! The rotation poset of super-stable matchings.

mod covers;
mod implications;
mod linear;
mod refutation;
mod states;

use std::sync::OnceLock;

pub(crate) use implications::{ALWAYS, FIRST_ROTATION, Implications, Lifetime, NEVER};
pub(crate) use linear::implications;
pub(crate) use refutation::{Link, refute};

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
    left_optimal: Matching,
    removed: Grouped<Pair>,
    added: Grouped<Pair>,
    /// For each rotation, lower-numbered ones that it needs. They generate the order.
    needs: Grouped<u32>,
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
    pub fn new(market: &Market) -> Option<Self> {
        linear::implications(market, &crate::strict::StrictRotations::new(market)).into_poset()
    }

    /// How many rotations there are.
    pub fn len(&self) -> usize {
        self.needs.group_count()
    }

    /// Whether there are no rotations, and so exactly one super-stable matching.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The rotations, in an order that they can be eliminated in.
    pub fn rotations(&self) -> impl ExactSizeIterator<Item = Rotation<'_>> + DoubleEndedIterator + Clone {
        (0..self.len() as u32).map(|index| self.rotation_at(index))
    }

    /// The rotation with this number.
    pub fn rotation(&self, index: usize) -> Option<Rotation<'_>> {
        (index < self.len()).then(|| self.rotation_at(index as u32))
    }

    /// The rotations directly before this one, in order: its arcs in the Hasse diagram. The first
    /// call reduces the whole order, which can cost more than building it.
    pub fn predecessors(&self, rotation: usize) -> impl ExactSizeIterator<Item = usize> + Clone {
        let index = u32::try_from(rotation).unwrap_or(u32::MAX);
        self.covers().get(index).iter().map(|&earlier| earlier as usize)
    }

    /// The super-stable matching that is best for every agent of `side`.
    pub fn optimal(&self, side: Side) -> Matching {
        self.eliminate(|_| side == Side::Right)
    }

    /// The pairs that are in some super-stable matching, in order.
    pub fn possible_pairs(&self) -> Vec<Pair> {
        let mut pairs = [self.left_optimal.pairs(), self.added.items()].concat();
        pairs.sort_unstable();
        pairs
    }

    /// The pairs that are in every super-stable matching, in order.
    pub fn fixed_pairs(&self) -> Vec<Pair> {
        let is_fixed = |lifetime: &Lifetime| lifetime.begins == ALWAYS && lifetime.ends == NEVER;
        self.lifetimes().into_iter().filter(is_fixed).map(|lifetime| lifetime.pair).collect()
    }

    pub(crate) fn rotation_at(&self, index: u32) -> Rotation<'_> {
        Rotation { remove: self.removed.of(index), add: self.added.of(index) }
    }

    /// For each rotation, lower-numbered ones that it needs. They generate the order.
    pub(crate) fn needs(&self) -> &Grouped<u32> {
        &self.needs
    }

    /// The transitive reduction of [`needs`](Self::needs).
    pub(crate) fn covers(&self) -> &Grouped<u32> {
        self.covers.get_or_init(|| covers::reduce(&self.needs))
    }

    /// The matching of the closed set that `is_eliminated` describes.
    pub(crate) fn eliminate(&self, is_eliminated: impl Fn(u32) -> bool) -> Matching {
        let chosen = (0..self.len() as u32).filter(|&index| is_eliminated(index));
        let mut parted: Vec<u32> =
            chosen.clone().flat_map(|index| self.removed.of(index)).map(|pair| pair.entry).collect();
        parted.sort_unstable();
        let formed = self.left_optimal.pairs().iter().chain(chosen.flat_map(|index| self.added.of(index)));
        Matching::from_valid(formed.filter(|pair| parted.binary_search(&pair.entry).is_err()).copied().collect())
    }

    /// Each possible pair, in order, with the nodes of [`implications`](Self::implications) that
    /// form and part it.
    pub(crate) fn lifetimes(&self) -> Vec<Lifetime> {
        let initial = self.left_optimal.pairs().iter().map(|&pair| Lifetime { pair, begins: ALWAYS, ends: NEVER });
        let later =
            self.added.keyed().map(|(index, pair)| Lifetime { pair, begins: FIRST_ROTATION + index, ends: NEVER });
        let mut lifetimes: Vec<Lifetime> = initial.chain(later).collect();
        lifetimes.sort_unstable_by_key(|lifetime| lifetime.pair.entry);
        let mut endings: Vec<(u32, u32)> = self.removed.keyed().map(|(index, pair)| (pair.entry, index)).collect();
        endings.sort_unstable();
        let mut endings = endings.into_iter().peekable();
        for lifetime in &mut lifetimes {
            if let Some((_, index)) = endings.next_if(|&(entry, _)| entry == lifetime.pair.entry) {
                lifetime.ends = FIRST_ROTATION + index;
            }
        }
        lifetimes
    }

    /// The poset as a graph to which more arcs can be added, with its lifetimes in order.
    pub(crate) fn implications(&self) -> Implications {
        Implications {
            rotations: self.len(),
            arcs: self
                .needs
                .keyed()
                .map(|(later, earlier)| (FIRST_ROTATION + later, FIRST_ROTATION + earlier))
                .collect(),
            lifetimes: self.lifetimes(),
        }
    }
}

impl PartialEq for RotationPoset {
    fn eq(&self, other: &Self) -> bool {
        self.left_optimal == other.left_optimal
            && self.removed == other.removed
            && self.added == other.added
            && self.covers() == other.covers()
    }
}

impl Eq for RotationPoset {}
