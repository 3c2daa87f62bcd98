//! Parallelism that small jobs do not pay for.

/// Below this many list entries, waking the thread pool costs more than it saves.
const WORTH_A_THREAD: usize = 50_000;

/// Runs both jobs, in parallel if they cover enough `entries`.
pub(crate) fn join<A: Send, B: Send>(
    entries: usize,
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    if entries < WORTH_A_THREAD { (first(), second()) } else { rayon::join(first, second) }
}
