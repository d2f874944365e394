use std::io::IsTerminal;

use tracing_appender::non_blocking::{NonBlockingBuilder, WorkerGuard};
use tracing_subscriber::EnvFilter;

/// Past this many unwritten lines, new ones are dropped: a stalled log must not stall customers.
const BUFFERED_LINES: usize = 8192;

/// `RUST_LOG` replaces `level`, which applies to our own lines; libraries report only warnings.
/// Dropping the guard writes what is left.
pub fn start(json: bool, level: &str) -> WorkerGuard {
    let filter =
        EnvFilter::try_from_default_env().unwrap_or_else(|_| EnvFilter::new(format!("warn,rejoinder={level}")));
    // Whatever the level, these stay quiet: they would log queries' parameters, requests and texts.
    let quiet = ["tokio_postgres", "actix_http", "h2", "hyper", "reqwest", "lettre", "sled", "tokenizers"]
        .map(|name| format!("{name}=error"));
    let filter = quiet.iter().filter_map(|directive| directive.parse().ok()).fold(filter, EnvFilter::add_directive);
    // The writing thread flushes whenever no more lines wait.
    let stderr = std::io::BufWriter::new(std::io::stderr());
    let (writer, guard) = NonBlockingBuilder::default().buffered_lines_limit(BUFFERED_LINES).finish(stderr);
    let logs = tracing_subscriber::fmt()
        .with_env_filter(filter)
        .with_writer(writer)
        .with_target(false)
        .log_internal_errors(false);
    let _ = if json {
        logs.json().flatten_event(true).with_span_list(false).try_init()
    } else {
        logs.with_ansi(std::io::stderr().is_terminal()).try_init()
    };
    guard
}
