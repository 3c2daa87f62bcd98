//! Forced and forbidden pairs. Each is one or two more arcs, so what remains is again a poset.

use crate::poset::{ALWAYS, NEVER};
use crate::{Matching, Pair, RotationPoset};

/// Pairs that a matching must and must not hold. A forbidden pair can still block.
///
/// ```
/// let market = superstable::generate::irving_leather(4)?;
/// let mut constraints = superstable::Constraints::default();
/// constraints.force.extend(market.pairs().next());
/// assert!(!constraints.is_empty() && !constraints.allow(&superstable::Matching::default()));
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Constraints {
    /// Pairs that must be matched.
    pub force: Vec<Pair>,
    /// Pairs that must not be matched.
    pub forbid: Vec<Pair>,
}

impl Constraints {
    /// Whether nothing is forced or forbidden.
    pub fn is_empty(&self) -> bool {
        self.force.is_empty() && self.forbid.is_empty()
    }

    /// Whether the matching meets them all.
    pub fn allow(&self, matching: &Matching) -> bool {
        self.force.iter().all(|&pair| matching.contains(pair))
            && !self.forbid.iter().any(|&pair| matching.contains(pair))
    }
}

impl RotationPoset {
    /// The poset of just the matchings that meet the constraints, or `None` if none does.
    ///
    /// ```
    /// use superstable::{Constraints, RotationPoset, generate};
    ///
    /// let market = generate::irving_leather(4)?;
    /// let mut constraints = Constraints::default();
    /// constraints.force.extend(market.pairs().next());
    /// let poset = RotationPoset::new(&market).and_then(|poset| poset.restrict(&constraints)).unwrap();
    /// assert_eq!(poset.matchings().count(), 2);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn restrict(&self, constraints: &Constraints) -> Option<RotationPoset> {
        let mut implications = self.implications();
        let lifetimes = &implications.lifetimes;
        let lifetime = |pair: &Pair| {
            lifetimes.binary_search_by_key(pair, |lifetime| lifetime.pair).ok().map(|found| lifetimes[found])
        };
        for pair in &constraints.force {
            let forced = lifetime(pair)?;
            implications.arcs.extend([(ALWAYS, forced.begins), (forced.ends, NEVER)]);
        }
        implications
            .arcs
            .extend(constraints.forbid.iter().filter_map(lifetime).map(|forbidden| (forbidden.begins, forbidden.ends)));
        implications.into_poset()
    }
}
