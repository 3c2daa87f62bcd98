//! Runs library calls without the GIL, so that other threads go on and Ctrl-C is heard.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};
use superstable::Monitor;
use superstable_api::Session;
use superstable_io::{Note, Spelling};

use crate::errors::{Result, input_error, warn};

const SIGNAL_CHECK: Duration = Duration::from_millis(50);

struct Interrupt(AtomicBool);

impl Monitor for Interrupt {
    fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// This process's threads. A forked child has none of its parent's, so rayon's global pool would
/// hang under `multiprocessing`. The GIL keeps a fork from happening while the lock is held.
fn pool(_: Python<'_>) -> PyResult<&'static ThreadPool> {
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

/// Runs `job` in a session that spells settings as keywords, and then issues its warnings.
pub(crate) fn run<T: Send>(
    py: Python<'_>,
    job: impl FnOnce(&Session<'_>) -> superstable_api::Result<T> + Send,
) -> Result<T> {
    run_and_warn_of(py, Note::is_warning, job)
}

/// As [`run`], with a choice of the notes that become warnings.
pub(crate) fn run_and_warn_of<T: Send>(
    py: Python<'_>,
    is_shown: fn(&Note) -> bool,
    job: impl FnOnce(&Session<'_>) -> superstable_api::Result<T> + Send,
) -> Result<T> {
    let (sender, notes) = channel();
    let on_note = |note: Note| _ = sender.send(note);
    let outcome = interruptibly(py, |monitor| job(&Session::new(Spelling::Keywords, monitor, &on_note)))?;
    notes.try_iter().filter(is_shown).try_for_each(|note| warn(py, &note))?;
    Ok(outcome?)
}

/// Runs `job` on the pool while this thread watches for signals, which only it can see.
fn interruptibly<T: Send>(py: Python<'_>, job: impl FnOnce(&dyn Monitor) -> T + Send) -> Result<T> {
    let (pool, interrupt) = (pool(py)?, &Interrupt(AtomicBool::new(false)));
    py.detach(|| {
        pool.in_place_scope(|scope| {
            let (sender, receiver) = channel();
            scope.spawn(move |_| _ = sender.send(job(interrupt)));
            loop {
                match receiver.recv_timeout(SIGNAL_CHECK) {
                    Ok(outcome) => return Ok(outcome),
                    // The job panicked, and the scope passes that on.
                    Err(RecvTimeoutError::Disconnected) => return Err(input_error(String::new())),
                    Err(RecvTimeoutError::Timeout) => {
                        if let Err(signal) = Python::attach(|py| py.check_signals()) {
                            interrupt.0.store(true, Ordering::Relaxed);
                            return Err(signal.into());
                        }
                    }
                }
            }
        })
    })
}
