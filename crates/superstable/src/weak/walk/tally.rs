//! Forced and forbidden pairs, as the walk keeps count of them.

use crate::graph::Bits;
use crate::weak::envy::Envy;
use crate::weak::extension::Extension;
use crate::{Constraints, Side};

pub(super) struct ConstraintTally {
    /// The movers' entries that are forced or forbidden.
    constrained: Bits,
    /// Those of them that are not as they should be.
    pub broken: Bits,
    pub broken_count: i64,
}

impl ConstraintTally {
    pub fn new(extension: &Extension<'_>, moving: Side, envy: &Envy<'_>, constraints: &Constraints) -> Self {
        let market = extension.market();
        let empty = Bits::new(market.pair_count());
        let mut tally = Self { constrained: empty.clone(), broken: empty, broken_count: 0 };
        for (pairs, should_be_held) in [(&constraints.force, true), (&constraints.forbid, false)] {
            for pair in pairs.iter().filter_map(|pair| market.pair(pair.left(), pair.right())) {
                let entry = market.entry(moving, pair);
                tally.constrained.set(entry, true);
                tally.broken.set(entry, envy.movers.held.contains(entry) != should_be_held);
            }
        }
        tally.broken_count = tally.broken.members(0..market.pair_count()).count() as i64;
        tally
    }

    /// Takes note that the pair at a mover's entry was taken or dropped.
    #[inline]
    pub fn toggle(&mut self, entry: usize) {
        if self.constrained.contains(entry) {
            let is_broken = !self.broken.contains(entry);
            self.broken.set(entry, is_broken);
            self.broken_count += if is_broken { 1 } else { -1 };
        }
    }
}
