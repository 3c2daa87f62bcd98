//! The one source of randomness.

use std::ops::Range;

use rand::{RngExt, SeedableRng};

pub(crate) type Random = rand_chacha::ChaCha8Rng;

/// A generator that gives the same numbers on every platform. Parallel jobs take one `stream`
/// each, so that results do not depend on the number of threads.
pub(crate) fn seeded(seed: u64, stream: u64) -> Random {
    let mut random = Random::seed_from_u64(seed);
    random.set_stream(stream);
    random
}

/// Quicker, for a search that draws at every step. It too is the same on every platform.
pub(crate) type FastRandom = rand::rngs::Xoshiro256PlusPlus;

/// A random number in a range, or its start if there is no choice. It draws 32 bits whatever the width
/// of `usize`.
#[inline]
pub(crate) fn any_of(range: Range<usize>, random: &mut impl RngExt) -> usize {
    if range.len() <= 1 { range.start } else { random.random_range(range.start as u32..range.end as u32) as usize }
}
