//! Reads a document in a process of its own.
//!
//! The parsers of PDF, HTML and XML inflate, recurse and loop as a file tells them to, and a thread can neither be
//! stopped nor survive a stack overflow. A process can, and it also gives all of its memory back.

use std::io::{Read, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::anyhow;

use super::{Content, Source};

const MAX_TIME: Duration = Duration::from_secs(30);
const MAX_MEMORY_MB: u64 = 512;
const CHECK_INTERVAL: Duration = Duration::from_millis(10);

type Answer = Result<Content, String>;

pub(super) fn parse(source: &Source, bytes: &[u8]) -> anyhow::Result<Content> {
    let output = ask(source, bytes).map_err(|error| anyhow!("cannot be read, as no reader would start: {error}"))?;
    let answer: Answer = serde_json::from_slice(&output)
        .map_err(|_| anyhow!("is damaged or too deeply nested to be read; save or export it again"))?;
    answer.map_err(|reason| anyhow!(reason))
}

fn ask(source: &Source, bytes: &[u8]) -> std::io::Result<Vec<u8>> {
    let mut worker = Command::new(own_binary()?)
        .args(["read", "--worker", &serde_json::to_string(source)?])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()?;
    if let Some(mut input) = worker.stdin.take() {
        // If the worker has ended early, its output tells why.
        let _ = input.write_all(bytes);
    }
    Ok(worker.wait_with_output()?.stdout)
}

/// The link in `/proc` still leads to the running binary after an upgrade has replaced the file.
fn own_binary() -> std::io::Result<PathBuf> {
    let link = PathBuf::from("/proc/self/exe");
    if link.exists() { Ok(link) } else { std::env::current_exe() }
}

/// The worker's side: `source` is JSON, the document is standard input, and the answer is standard output.
pub fn serve(source: &str) -> anyhow::Result<()> {
    let source: Source = serde_json::from_str(source)?;
    std::thread::spawn(enforce_limits);
    let mut bytes = Vec::new();
    std::io::stdin().read_to_end(&mut bytes)?;
    exit_with(source.parse(&bytes).map_err(|reason| reason.to_string()))
}

/// The worker watches itself, so that it ends even if the service was killed.
fn enforce_limits() {
    let started = Instant::now();
    loop {
        if started.elapsed() > MAX_TIME {
            exit_with(Err(format!("takes longer to read than the limit of {} seconds; split it", MAX_TIME.as_secs())));
        }
        if resident_kb().is_some_and(|resident| resident > MAX_MEMORY_MB << 10) {
            exit_with(Err(format!("takes more memory to read than the limit of {MAX_MEMORY_MB} MB; split it")));
        }
        std::thread::sleep(CHECK_INTERVAL);
    }
}

/// Known on Linux only.
fn resident_kb() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status.lines().find_map(|line| line.strip_prefix("VmRSS:"))?.split_whitespace().next()?.parse().ok()
}

fn exit_with(answer: Answer) -> ! {
    // The lock is held to the end, so only one of the two threads answers.
    let mut output = std::io::BufWriter::new(std::io::stdout().lock());
    let is_written = serde_json::to_writer(&mut output, &answer).is_ok() && output.flush().is_ok();
    std::process::exit(i32::from(!is_written))
}
