//! Messages to check: the lines of a text file, or the agent turns of `.jsonl` transcripts.

use std::path::Path;

use anyhow::ensure;
use indicatif::ProgressBar;

use crate::cli::learn;
use crate::conversation::Role;
use crate::files;

pub fn read(path: &Path) -> anyhow::Result<Vec<String>> {
    let mut messages = Vec::new();
    if files::extension(path) == "jsonl" {
        learn::read(&[path.to_owned()], false, &ProgressBar::hidden(), |transcript| {
            messages.extend(transcript.lines.into_iter().filter(|line| line.role == Role::Agent).map(|line| line.text));
            Ok(())
        })?;
    } else {
        messages
            .extend(files::text::read(path)?.lines().map(str::trim).filter(|line| !line.is_empty()).map(String::from));
    }
    ensure!(!messages.is_empty(), "{}: holds no text to measure", path.display());
    Ok(messages)
}
