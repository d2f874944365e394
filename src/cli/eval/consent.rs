//! Measures consent: each reply of a sheet is put to a confirmation, and counted under what it meant.

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::ensure;
use jiff::Timestamp;

use super::scores::{share, share_line};
use crate::bot::{RESPONSES_FOLDER, SETTINGS_FILE};
use crate::cli::project::{EncoderArgs, load_engine};
use crate::cli::say;
use crate::conversation::Conversation;
use crate::dialog::Input;
use crate::files::{self, sheet::Sheet};
use crate::liveperson::Turn;

const REQUEST: &str = "I have a request to confirm";

#[derive(clap::Args)]
pub struct Args {
    /// A CSV with the columns `text` and `meant`. If it has `asked`, only its rows with `confirm` there are used
    file: PathBuf,
    /// List each reply with what came of it
    #[arg(long)]
    verbose: bool,
    #[command(flatten)]
    encoder: EncoderArgs,
    /// Print the figures as JSON
    #[arg(long)]
    json: bool,
}

#[derive(Default)]
struct Tally {
    replies: usize,
    went_ahead: usize,
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    let sheet =
        Sheet::read(&args.file, |keys| ["text", "meant"].iter().all(|name| keys.iter().any(|key| key == name)))?;
    ensure!(!sheet.header.is_empty(), "{}: needs a header with the columns text and meant", args.file.display());
    let [text, meant, asked] = ["text", "meant", "asked"].map(|name| sheet.column(&[name]));

    let folder = tempfile::tempdir()?;
    files::replace(&folder.path().join(SETTINGS_FILE), b"accounts: [eval]\nhandoff: {skill: eval}\n")?;
    let response = format!("- {{id: request, examples: [{REQUEST}], confirm: true, text: Done.}}");
    files::replace(&folder.path().join(RESPONSES_FOLDER).join("request.yaml"), response.as_bytes())?;
    let engine = load_engine(folder.path().to_owned(), &args.encoder.resources().await?)?;
    let take = async |conversation: &Conversation, text: &str| {
        Turn::new(&engine, conversation, &Input::typed(text), Timestamp::now()).take_without_calls().await.outcome
    };
    let asking =
        Conversation { dialog: take(&Conversation::default(), REQUEST).await.state, ..Conversation::default() };

    let mut tallies = BTreeMap::<String, Tally>::new();
    let is_reply = |row: &&files::sheet::Row| {
        !row.cell(text).is_empty() && (asked.is_none() || row.cell(asked).eq_ignore_ascii_case("confirm"))
    };
    for row in sheet.rows.iter().filter(is_reply) {
        let outcome = take(&asking, row.cell(text)).await;
        let tally = tallies.entry(row.cell(meant).to_lowercase()).or_default();
        tally.replies += 1;
        tally.went_ahead += usize::from(!outcome.answered.is_empty());
        if args.verbose {
            eprintln!("{}\t{}\t{}", row.cell(meant).escape_debug(), outcome.rule, row.cell(text).escape_debug());
        }
    }
    ensure!(!tallies.is_empty(), "{}: has no replies to a confirmation", args.file.display());
    if args.json {
        let shares: BTreeMap<_, _> =
            tallies.iter().map(|(meant, tally)| (meant, share(tally.went_ahead, tally.replies))).collect();
        say!("{:#}", serde_json::json!({ "went_ahead": shares }));
    } else {
        for (meant, tally) in &tallies {
            say!(
                "{}",
                share_line(&format!("Went ahead on `{}`", meant.escape_debug()), tally.went_ahead, tally.replies)
            );
        }
    }
    Ok(())
}
