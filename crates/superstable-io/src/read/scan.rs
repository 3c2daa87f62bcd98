//! Looks at eight bytes at a time. Names and numbers are too short for `memchr` to pay its way.

pub(super) const ONES: u64 = u64::from_le_bytes([1; 8]);
pub(super) const HIGH_BITS: u64 = ONES << 7;

/// The eight bytes at `at`, the first lowest, with zeros past the end.
#[inline(always)]
pub(super) fn word_at(bytes: &[u8], at: usize) -> u64 {
    match bytes.get(at..at + 8) {
        Some(eight) => u64::from_le_bytes(eight.try_into().expect("the slice has eight bytes")),
        None => bytes.iter().skip(at).rev().fold(0, |word, &byte| word << 8 | u64::from(byte)),
    }
}

/// A mask whose lowest set bit is in the first byte of `word` that is below `bound`, at most 128.
#[inline(always)]
pub(super) fn below(word: u64, bound: u8) -> u64 {
    word.wrapping_sub(ONES * u64::from(bound)) & !word & HIGH_BITS
}

/// The first position from `from` on that holds one of `wanted`, which are not zero, or the length.
#[inline(always)]
pub(super) fn find_any<const N: usize>(bytes: &[u8], mut from: usize, wanted: [u8; N]) -> usize {
    while from < bytes.len() {
        let word = word_at(bytes, from);
        let found = wanted.iter().fold(0, |found, &byte| found | below(word ^ (ONES * u64::from(byte)), 1));
        if found != 0 {
            return from + found.trailing_zeros() as usize / 8;
        }
        from += 8;
    }
    bytes.len()
}
