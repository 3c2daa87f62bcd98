//! What the worker is told while a command runs: its progress, and any panic.

use std::sync::atomic::{AtomicU32, Ordering};

use superstable::Monitor;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = onEngineProgress)]
    fn on_progress(task: &str, percent: u32);
    #[wasm_bindgen(js_name = onEnginePanic)]
    fn on_panic(message: &str);
}

#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| on_panic(&panic.to_string())));
}

/// Passes progress on when its percentage changes. It never cancels: the page ends the worker instead.
#[derive(Default)]
pub(crate) struct Progress {
    percent: AtomicU32,
}

impl Monitor for Progress {
    fn progress(&self, task: &'static str, done: u64, total: u64) {
        let percent = (100.0 * done as f64 / total.max(1) as f64) as u32;
        if self.percent.swap(percent, Ordering::Relaxed) != percent {
            on_progress(task, percent);
        }
    }
}
