//! `rejoinder backup` and `rejoinder restore`.

use std::path::PathBuf;

use anyhow::Context;

use super::project::ProjectArgs;
use super::say;
use crate::store::{Store, backup};

#[derive(clap::Args)]
pub struct Args {
    /// The backup
    file: PathBuf,
    #[command(flatten)]
    project: ProjectArgs,
    /// Print {"file": …, "records": …}
    #[arg(long)]
    json: bool,
}

pub async fn write(args: Args) -> anyhow::Result<()> {
    let store = Store::open_for_reading(&args.project.load()?.store).await?;
    let records = backup::write(&store, &args.file)
        .await
        .with_context(|| format!("{}: the backup cannot be written", args.file.display()))?;
    args.report(records, "saved to");
    Ok(())
}

pub async fn restore(args: Args) -> anyhow::Result<()> {
    let location = args.project.load()?.store;
    let records = backup::restore(&location, &args.file)
        .await
        .with_context(|| format!("{}: the backup cannot be restored", args.file.display()))?;
    args.report(records, "restored from");
    Ok(())
}

impl Args {
    fn report(&self, records: u64, what: &str) {
        let file = self.file.display().to_string();
        say!(
            "{}",
            if self.json {
                serde_json::json!({ "file": file, "records": records }).to_string()
            } else {
                format!("{records} records {what} {file}.")
            }
        );
    }
}
