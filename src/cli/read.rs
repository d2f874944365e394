//! `rejoinder read`.

use std::path::{Path, PathBuf};

use super::say;
use crate::knowledge::{self, read};

#[derive(clap::Args)]
pub struct Args {
    /// A Markdown, HTML, text, PDF or Word file
    #[arg(required_unless_present = "worker")]
    file: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Read standard input for another Rejoinder process
    #[arg(long, hide = true)]
    worker: Option<String>,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    if let Some(source) = &args.worker {
        return read::worker::serve(source);
    }
    let file = std::path::absolute(args.file.unwrap_or_default())?;
    let folder = file.ancestors().find(|folder| folder.ends_with(knowledge::FOLDER)).or(file.parent());
    let document = read::read(folder.unwrap_or(Path::new("")), &file)
        .map_err(|fault| anyhow::anyhow!("{}: {}", fault.place, fault.message))?;
    if args.json {
        say!("{}", serde_json::to_string_pretty(&document)?);
        return Ok(());
    }
    say!("Title: {}", document.title);
    if let Some(url) = &document.url {
        say!("Address: {url}");
    }
    say!("Audience: {}", if document.is_for_agents { "agents" } else { "customers" });
    for section in &document.sections {
        say!("\n[{}]\n{}", section.headings.join(" > "), section.blocks.join("\n"));
    }
    Ok(())
}
