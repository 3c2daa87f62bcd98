//! Reads a short number from one 64-bit word, without branching on its length.

use crate::read::scan::{HIGH_BITS, ONES};

/// The number of one to seven digits that the bytes of `word` start with, and how many digits it has.
#[inline(always)]
pub(super) fn short_number(word: u64) -> Option<(u64, usize)> {
    let values = word ^ (ONES * u64::from(b'0'));
    // Adding 118 sets the high bit of a byte above 9.
    let digits = ((values.wrapping_add(ONES * 118) | values) & HIGH_BITS).trailing_zeros() as usize / 8;
    (1..8).contains(&digits).then(|| (value_of(values << (64 - 8 * digits)), digits))
}

/// The number whose decimal digits are the bytes of `digits`, the lowest byte first.
#[inline(always)]
fn value_of(digits: u64) -> u64 {
    let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}
