//! A market whose lists may have been put in another order, and the way back to the original.

use super::editable_matching::EditableMatching;
use crate::{Market, Pair, Side};

/// Past this many pairs, the search saves the memory of a shuffled copy and reads ties as listed.
pub(super) const MOST_SHUFFLED_PAIRS: usize = 4_000_000;

pub(super) struct Rearranged<'a> {
    pub original: &'a Market,
    /// The copy, which has no groups or partial orders, and by left entry the original one.
    copy: Option<(Market, Vec<u32>)>,
}

impl<'a> Rearranged<'a> {
    pub fn unchanged(original: &'a Market) -> Self {
        Self { original, copy: None }
    }

    /// `order` has, by side, a permutation of each agent's entries. The copy has no ranks, to save memory.
    pub fn new(original: &'a Market, order: [Vec<u32>; 2]) -> Self {
        let copy = original.reordered_without_ranks([&order[Side::Left], &order[Side::Right]]);
        let [origins, _] = order;
        Self { original, copy: Some((copy, origins)) }
    }

    pub fn market(&self) -> &Market {
        self.copy.as_ref().map_or(self.original, |(copy, _)| copy)
    }

    /// The same two agents' pair in the original.
    #[inline]
    pub fn origin(&self, pair: Pair) -> Pair {
        self.copy.as_ref().map_or(pair, |(_, origins)| Pair { entry: origins[pair.index()], ..pair })
    }

    /// Renumbers a matching of the original.
    pub fn import(&self, matched: EditableMatching) -> EditableMatching {
        let Some((copy, _)) = &self.copy else { return matched };
        EditableMatching::of(copy, copy.pairs().filter(|&pair| matched.contains(self.origin(pair))))
    }

    /// The inverse of [`import`](Self::import).
    pub fn export(&self, matched: EditableMatching) -> EditableMatching {
        let Some((copy, _)) = &self.copy else { return matched };
        EditableMatching::of(self.original, matched.pairs(copy).map(|pair| self.origin(pair)))
    }
}
