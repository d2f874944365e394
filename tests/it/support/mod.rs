mod connector;
mod daemon;
mod mock;
pub mod postgres;
mod project;
mod server;

use std::time::{Duration, Instant};

pub use connector::{Answer, Chat, ENVIRONMENT, now, text_event};
pub use daemon::Daemon;
pub use mock::{Mock, Received};
pub use project::{BOT, OTHER_SECRET, Output, Project, SECRET};
pub use server::{Call, Reply, Server};

/// Polls until `probe` gives a value. The deadline only keeps a broken test from hanging.
#[track_caller]
pub fn eventually<T>(what: &str, mut probe: impl FnMut() -> Option<T>) -> T {
    let deadline = Instant::now() + Duration::from_secs(90);
    loop {
        if let Some(value) = probe() {
            return value;
        }
        assert!(Instant::now() < deadline, "never happened: {what}");
        std::thread::sleep(Duration::from_millis(25));
    }
}

#[track_caller]
pub fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "{part:?} is not in:\n{text}");
    }
}
