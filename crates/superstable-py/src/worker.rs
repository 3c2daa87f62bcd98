//! Runs library calls without the GIL, so that other threads go on and Ctrl-C is heard.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};
use superstable::Monitor;

use crate::errors::{Failure, Result};

const SIGNAL_CHECK: Duration = Duration::from_millis(50);

struct Interrupt(AtomicBool);

impl Monitor for Interrupt {
    fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// This process's threads. A forked child has none of its parent's, so rayon's global pool would
/// hang under `multiprocessing`. The GIL keeps a fork from happening while the lock is held.
fn pool(_: Python<'_>) -> Result<&'static ThreadPool> {
    static POOL: Mutex<Option<(u32, &ThreadPool)>> = Mutex::new(None);
    let mut current = POOL.lock().unwrap_or_else(PoisonError::into_inner);
    match *current {
        Some((process, pool)) if process == std::process::id() => Ok(pool),
        _ => {
            let pool = Box::leak(Box::new(ThreadPoolBuilder::new().build().map_err(std::io::Error::other)?));
            Ok(current.insert((std::process::id(), pool)).1)
        }
    }
}

/// Runs `job` on the pool while this thread watches for signals, which only it can see.
pub(crate) fn run<T: Send, E: Send>(
    py: Python<'_>,
    job: impl FnOnce(&dyn Monitor) -> std::result::Result<T, E> + Send,
) -> Result<T>
where
    Failure: From<E>,
{
    let (pool, interrupt) = (pool(py)?, &Interrupt(AtomicBool::new(false)));
    py.detach(|| {
        pool.in_place_scope(|scope| {
            let (sender, receiver) = channel();
            scope.spawn(move |_| _ = sender.send(job(interrupt)));
            loop {
                match receiver.recv_timeout(SIGNAL_CHECK) {
                    Ok(result) => return Ok(result?),
                    // The job panicked, and the scope passes that on.
                    Err(RecvTimeoutError::Disconnected) => return Err(crate::errors::input_error(String::new())),
                    Err(RecvTimeoutError::Timeout) => {
                        if let Err(signal) = Python::attach(|py| py.check_signals()) {
                            interrupt.0.store(true, Ordering::Relaxed);
                            return Err(<Failure as From<PyErr>>::from(signal));
                        }
                    }
                }
            }
        })
    })
}
