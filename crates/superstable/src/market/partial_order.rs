//! Comparisons in a partial order, in constant time and without a table over the whole list.
//!
//! Ties and tolerances are both interval orders: `x` beats `y` when `x.beats <= y.place`. Explicit
//! comparisons add a bit table over just the partners that they mention. A chain of preferences
//! never needs two interval steps: given `a > b` and `c > d`, an interval order has `a > d` or
//! `c > b`, and the second would close a cycle. So once `place` and `beats` are pushed along the
//! explicit comparisons, one interval test or one bit answers any question.

use super::Preferences;

/// Marks a partner that no explicit comparison mentions.
pub(super) const UNMENTIONED: u32 = u32::MAX;

/// Where one partner stands in its list.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Key {
    pub place: u32,
    /// The first place that it beats.
    pub beats: u32,
    /// Its row and column in the closure, or [`UNMENTIONED`].
    pub slot: u32,
}

/// The transitive closure of the explicit comparisons.
#[derive(Clone, Debug, Default)]
pub(super) struct Closure {
    words_per_row: usize,
    bits: Vec<u64>,
}

impl Closure {
    pub fn new(slots: usize) -> Self {
        let words_per_row = slots.div_ceil(64);
        Self { words_per_row, bits: vec![0; words_per_row * slots] }
    }

    /// Records that `better` beats `worse` and everything that `worse` is known to beat.
    pub fn absorb(&mut self, better: u32, worse: u32) {
        let [to, from] = [better, worse].map(|slot| slot as usize * self.words_per_row);
        for word in 0..self.words_per_row {
            self.bits[to + word] |= self.bits[from + word];
        }
        self.bits[to + worse as usize / 64] |= 1 << (worse % 64);
    }

    pub fn prefers(&self, better: Key, worse: Key) -> bool {
        better.beats <= worse.place
            || better.slot != UNMENTIONED
                && worse.slot != UNMENTIONED
                && self.bits[better.slot as usize * self.words_per_row + worse.slot as usize / 64] >> (worse.slot % 64)
                    & 1
                    == 1
    }
}

/// An order that is not a list with ties. Partners are offsets into the agent's list.
#[derive(Clone, Debug)]
pub(crate) struct PartialOrder {
    pub(super) keys: Vec<Key>,
    pub(super) closure: Closure,
    pub(super) given: Preferences,
}

impl PartialOrder {
    #[inline]
    pub fn prefers(&self, better: usize, worse: usize) -> bool {
        self.closure.prefers(self.keys[better], self.keys[worse])
    }

    /// Whether the order comes from scores alone. Then, as with ties, whatever beats a partner also
    /// beats those listed after it, and whatever a partner beats, those listed before it beat too.
    pub fn is_monotone(&self) -> bool {
        self.closure.bits.is_empty()
    }

    /// Summarises a set of partners, so that comparing with all of them does not cost their number.
    pub fn group(&self, members: impl IntoIterator<Item = usize>) -> PartnerSet<'_> {
        let mut group = PartnerSet { order: self, beats: 0, place: 0, mentioned: Vec::new() };
        for key in members.into_iter().map(|member| self.keys[member]) {
            if key.slot == UNMENTIONED {
                group.beats = group.beats.max(key.beats);
                group.place = group.place.max(key.place);
            } else {
                group.mentioned.push(key);
            }
        }
        group
    }
}

/// A set of partners in one [`PartialOrder`].
pub(crate) struct PartnerSet<'a> {
    order: &'a PartialOrder,
    /// The largest `beats` and `place` of the unmentioned members.
    beats: u32,
    place: u32,
    mentioned: Vec<Key>,
}

impl PartnerSet<'_> {
    /// Whether every member is preferred to `other`.
    pub fn all_beat(&self, other: usize) -> bool {
        let other = self.order.keys[other];
        self.beats <= other.place && self.mentioned.iter().all(|&member| self.order.closure.prefers(member, other))
    }

    /// Whether `other` is preferred to some member.
    pub fn some_lose_to(&self, other: usize) -> bool {
        let other = self.order.keys[other];
        other.beats <= self.place || self.mentioned.iter().any(|&member| self.order.closure.prefers(other, member))
    }
}
