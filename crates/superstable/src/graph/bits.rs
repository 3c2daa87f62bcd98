//! A set of entries that finds its first or last member in a range without scanning the range.

use std::ops::Range;

/// One bit for each entry. A smaller set of the same kind says which words are in use, and so on, at most five deep.
#[derive(Clone, Debug)]
pub(crate) struct Bits {
    words: Vec<u64>,
    /// The words that are not zero. Absent if there is only one word.
    occupied: Option<Box<Bits>>,
}

impl Bits {
    /// An empty set of entries below `size`.
    pub fn new(size: usize) -> Self {
        let words = size.div_ceil(64);
        Self { words: vec![0; words], occupied: (words > 1).then(|| Box::new(Self::new(words))) }
    }

    #[inline]
    pub fn contains(&self, entry: usize) -> bool {
        self.words[entry / 64] >> (entry % 64) & 1 == 1
    }

    #[inline]
    pub fn set(&mut self, entry: usize, is_member: bool) {
        let word = &mut self.words[entry / 64];
        let was_empty = *word == 0;
        *word = *word & !(1 << (entry % 64)) | u64::from(is_member) << (entry % 64);
        if was_empty != (*word == 0) {
            self.set_occupied(entry / 64, was_empty);
        }
    }

    #[inline(never)]
    fn set_occupied(&mut self, word: usize, is_occupied: bool) {
        if let Some(occupied) = &mut self.occupied {
            occupied.set(word, is_occupied);
        }
    }

    #[inline]
    pub fn first(&self, range: Range<usize>) -> Option<usize> {
        if range.is_empty() {
            return None;
        }
        let found = match self.words[range.start / 64] >> (range.start % 64) {
            0 => self.first_in_words(range.start / 64 + 1..range.end.div_ceil(64))?,
            rest => range.start + rest.trailing_zeros() as usize,
        };
        (found < range.end).then_some(found)
    }

    #[inline(never)]
    fn first_in_words(&self, words: Range<usize>) -> Option<usize> {
        let word = self.occupied.as_ref()?.first(words)?;
        Some(word * 64 + self.words[word].trailing_zeros() as usize)
    }

    #[inline]
    pub fn last(&self, range: Range<usize>) -> Option<usize> {
        if range.is_empty() {
            return None;
        }
        let top = range.end - 1;
        let found = match self.words[top / 64] << (63 - top % 64) {
            0 => self.last_in_words(range.start / 64..top / 64)?,
            rest => top - rest.leading_zeros() as usize,
        };
        (found >= range.start).then_some(found)
    }

    #[inline(never)]
    fn last_in_words(&self, words: Range<usize>) -> Option<usize> {
        let word = self.occupied.as_ref()?.last(words)?;
        Some(word * 64 + self.words[word].ilog2() as usize)
    }

    /// The members in `range`, rising.
    pub fn members(&self, mut range: Range<usize>) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || self.first(range.clone()).inspect(|&entry| range.start = entry + 1))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use rand::RngExt;

    use super::Bits;

    #[test]
    fn agrees_with_an_ordered_set() {
        let mut random = crate::random::seeded(0, 0);
        for size in [1, 64, 65, 4096, 4097, 300_000] {
            let (mut bits, mut model) = (Bits::new(size), BTreeSet::new());
            let entries: Vec<usize> = (0..40).map(|_| random.random_range(0..size)).collect();
            for _ in 0..2000 {
                let (entry, is_member) = (entries[random.random_range(0..40)], random.random_bool(0.4));
                bits.set(entry, is_member);
                _ = if is_member { model.insert(entry) } else { model.remove(&entry) };
                let start = random.random_range(0..=size);
                let range = start..random.random_range(start..=size);
                assert!(bits.members(range.clone()).eq(model.range(range.clone()).copied()));
                assert_eq!(bits.last(range.clone()), model.range(range).next_back().copied());
            }
        }
    }
}
