//! The one source of randomness.

use rand::SeedableRng;

pub(crate) type Random = rand_chacha::ChaCha8Rng;

/// A generator that gives the same numbers on every platform. Parallel jobs take one `stream`
/// each, so that results do not depend on the number of threads.
pub(crate) fn seeded(seed: u64, stream: u64) -> Random {
    let mut random = Random::seed_from_u64(seed);
    random.set_stream(stream);
    random
}
