//! Progress and cancellation for long calls.

use crate::{Error, Result};

/// Watches a long call. Any thread may call it, often, so its methods must be cheap.
///
/// ```
/// use std::sync::atomic::{AtomicBool, Ordering};
///
/// struct StopButton(AtomicBool);
/// impl superstable::Monitor for StopButton {
///     fn is_cancelled(&self) -> bool {
///         self.0.load(Ordering::Relaxed)
///     }
/// }
/// ```
pub trait Monitor: Sync {
    /// Return `true` to end the call with [`Error::Cancelled`].
    fn is_cancelled(&self) -> bool {
        false
    }

    /// `done` of at most `total` steps of `task` are finished. The task may end early.
    fn progress(&self, _task: &'static str, _done: u64, _total: u64) {}
}

/// A [`Monitor`] that shows nothing and never cancels.
#[derive(Clone, Copy, Debug, Default)]
pub struct Unmonitored;

impl Monitor for Unmonitored {}

/// Reports progress, and fails if the caller wants to stop.
pub(crate) fn checkpoint(monitor: &dyn Monitor, task: &'static str, done: u64, total: u64) -> Result<()> {
    monitor.progress(task, done, total);
    if monitor.is_cancelled() { Err(Error::Cancelled) } else { Ok(()) }
}
