//! A progress bar for long work, on a terminal only.

use std::io::IsTerminal;
use std::sync::OnceLock;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};
use superstable::Monitor;

/// Work that ends sooner shows nothing.
const PATIENCE: Duration = Duration::from_millis(400);

/// Clears its bar when it is dropped.
pub(crate) struct Progress {
    started: Option<Instant>,
    bar: OnceLock<ProgressBar>,
}

impl Progress {
    pub fn new(is_quiet: bool) -> Self {
        Self { started: (!is_quiet && std::io::stderr().is_terminal()).then(Instant::now), bar: OnceLock::new() }
    }

    /// Takes the bar off the screen, so that other output does not run into it.
    pub fn clear(&self) {
        if let Some(bar) = self.bar.get() {
            bar.finish_and_clear();
        }
    }
}

impl Monitor for Progress {
    fn progress(&self, task: &'static str, done: u64, total: u64) {
        if self.started.is_some_and(|started| started.elapsed() > PATIENCE) {
            let bar = self.bar.get_or_init(|| {
                let style = ProgressStyle::with_template("{spinner} {msg} {bar:30} {elapsed}");
                ProgressBar::new(1).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
            });
            if bar.is_finished() {
                bar.reset();
            }
            bar.set_message(task);
            bar.update(|state| {
                state.set_len(total.max(1));
                state.set_pos(done);
            });
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.clear();
    }
}
