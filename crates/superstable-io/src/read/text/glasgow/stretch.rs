//! Finds the numbers and the ties in 64 bytes of a list at once.
//!
//! Going byte by byte, each number waits for the length of the one before, and each bracket is a surprise to the
//! processor. Here both come from bit masks, with a bit for each byte, so no number depends on another.

use wide::u8x16;

use crate::read::scan::{HIGH_BITS, ONES};

/// The bytes that are classified at once.
const WIDTH: usize = 64;

/// Those, and room for a number that starts in the last of them.
pub(super) type Window = [u8; WIDTH + 8];

/// The front of a list, as far as it has only numbers, separators and well-placed round brackets.
pub(super) struct Stretch {
    pub length: usize,
    /// The first digit of each number.
    pub starts: u64,
    /// From each opening bracket up to its closing one.
    pub in_tie: u64,
    /// The same without each tie's first number.
    pub tied: u64,
}

impl Stretch {
    /// The list has `room` bytes left. If it `is_in_tie` already, that tie has a member.
    #[inline(always)]
    pub fn of(window: &Window, room: usize, is_in_tie: bool) -> Self {
        let is = |byte: u8| move |bytes: u8x16| bytes.simd_eq(u8x16::splat(byte));
        let at_most = |bytes: u8x16, most: u8| bytes.min(u8x16::splat(most)).simd_eq(bytes);
        let digits = mask(window, |bytes| at_most(bytes - u8x16::splat(b'0'), 9));
        let separators = mask(window, |bytes| at_most(bytes, b' ') | is(b',')(bytes));
        let (openers, closers) = (mask(window, is(b'(')), mask(window, is(b')')));
        let in_tie = running_parity(openers | closers) ^ u64::from(is_in_tie).wrapping_neg();
        let good_brackets = openers & in_tie & digits >> 1 | closers & !in_tie;
        let length = room.min((digits | separators | good_brackets).trailing_ones() as usize);
        let within = u64::MAX.checked_shr((WIDTH - length) as u32).unwrap_or(0);
        Self { length, starts: digits & !(digits << 1) & within, in_tie, tied: in_tie & !(openers << 1) }
    }
}

#[inline(always)]
fn mask(window: &Window, test: impl Fn(u8x16) -> u8x16) -> u64 {
    let lanes = window[..WIDTH].as_chunks().0.iter().map(|&bytes| test(u8x16::from_array(bytes)).to_bitmask());
    lanes.rev().fold(0, |mask, lane| mask << 16 | u64::from(lane))
}

/// Each bit says whether an odd number of bits are set up to it, itself included.
#[inline(always)]
fn running_parity(bits: u64) -> u64 {
    [1, 2, 4, 8, 16, 32].into_iter().fold(bits, |bits, shift| bits ^ bits << shift)
}

/// The number that starts at byte `at` with a digit, and how many digits it has. `None` if that is more than seven.
#[inline(always)]
pub(super) fn short_number(window: &Window, at: usize) -> Option<(u64, usize)> {
    let values = u64::from_le_bytes(*window[at % WIDTH..].first_chunk()?) ^ (ONES * u64::from(b'0'));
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
