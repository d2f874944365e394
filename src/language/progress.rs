//! Shows how far long work has come: as a bar on a terminal, and otherwise in the log.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use parking_lot::Mutex;

/// Work that ends sooner shows nothing.
const QUIET: Duration = Duration::from_millis(500);
const BETWEEN_LOG_LINES: Duration = Duration::from_secs(3);

pub struct Progress {
    stage: &'static str,
    total: u64,
    state: Mutex<State>,
}

struct State {
    done: u64,
    next_report: Instant,
    bar: Option<ProgressBar>,
}

impl Progress {
    pub fn new(stage: &'static str, total: usize) -> Self {
        let state = State { done: 0, next_report: Instant::now() + QUIET, bar: None };
        Self { stage, total: total as u64, state: Mutex::new(state) }
    }

    /// One more piece is done.
    pub fn advance(&self) {
        let mut state = self.state.lock();
        state.done += 1;
        if Instant::now() < state.next_report {
            return;
        }
        let done = state.done;
        let bar = state.bar.get_or_insert_with(|| self.bar());
        bar.set_position(done);
        if bar.is_hidden() {
            tracing::info!(done, total = self.total, "{}", self.stage.to_lowercase());
            state.next_report = Instant::now() + BETWEEN_LOG_LINES;
        }
    }

    fn bar(&self) -> ProgressBar {
        let style = ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len}").expect("the template is valid");
        ProgressBar::new(self.total).with_style(style).with_message(self.stage).with_finish(ProgressFinish::AndClear)
    }
}
