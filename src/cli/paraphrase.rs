//! `rejoinder paraphrase`.

use std::io::IsTerminal;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, bail, ensure};
use foldhash::HashSet;
use serde_json::json;

use super::project::BotArgs;
use super::say;
use crate::bot::edit;
use crate::config::Config;
use crate::conversation::Conversations;
use crate::engine::Engine;
use crate::language::text::{first_chars, normalize};
use crate::paraphrase::{MAX_PHRASE_CHARS, Models, Paraphrase, Paraphraser};
use crate::store::{Location, Store};

#[derive(clap::Args)]
pub struct Args {
    /// The id of the response
    response: String,
    #[command(flatten)]
    bot: BotArgs,
    /// How many to suggest
    #[arg(long, default_value_t = 10, value_parser = clap::value_parser!(u16).range(1..=200))]
    count: u16,
    /// Add these without asking: `all`, `none`, or numbers such as 1,3-5
    #[arg(long, value_name = "WHICH")]
    accept: Option<String>,
    /// Add this text, such as a suggestion from an earlier run, and suggest nothing; may be repeated
    #[arg(long, value_name = "TEXT", conflicts_with = "accept", allow_hyphen_values = true)]
    add: Vec<String>,
    /// Print JSON, and ask nothing
    #[arg(long)]
    json: bool,
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    let config = args.bot.project.load()?;
    let engine = Arc::new(args.bot.engine(&config).await?);
    let response = edit::find(&engine.bot, &args.response)?;
    let suggestions = if args.add.is_empty() { suggest(&args, &config, &engine).await? } else { Vec::new() };
    if !args.json {
        for (index, suggestion) in suggestions.iter().enumerate() {
            say!("{:>3}. {}  [{}]", index + 1, suggestion.text, suggestion.label.name());
        }
    }
    let chosen = match &args.accept {
        Some(which) => parse_choice(which, suggestions.len()).context("--accept")?,
        None if args.json || suggestions.is_empty() => Vec::new(),
        None => ask(suggestions.len())?,
    };
    let wanted: Vec<String> = chosen.iter().map(|index| &suggestions[*index].text).chain(&args.add).cloned().collect();
    let added = edit::unseen(response.examples.iter().map(|example| example.text.as_str()), &wanted);
    let file = &*response.place.file;
    if !added.is_empty() {
        let _lock = crate::bot::lock(&engine.folder)?;
        let change = edit::add_examples(&engine.bot, &response.id, &added)?;
        change.write().with_context(|| format!("{file}: cannot be written; nothing was added"))?;
    }
    if args.json {
        let listed = suggestions.iter().zip(1..);
        let listed = listed.map(|(it, number)| json!({"number": number, "text": it.text, "label": it.label}));
        say!(
            "{}",
            json!({"response": response.id, "suggestions": Vec::from_iter(listed), "added": added, "file": file})
        );
    } else if suggestions.is_empty() && args.add.is_empty() {
        say!("There is nothing new to suggest for `{}`.", response.id);
    } else if added.is_empty() {
        say!("Nothing was added.");
    } else {
        say!("Added {} to the examples of `{}` in {file}.", added.len(), response.id);
    }
    Ok(())
}

/// The best for each example in turn, without any that the bot has for whatever response.
async fn suggest(args: &Args, config: &Config, engine: &Arc<Engine>) -> anyhow::Result<Vec<Paraphrase>> {
    let response = edit::find(&engine.bot, &args.response)?;
    ensure!(
        !response.examples.is_empty(),
        "{}: `{}` has no example to start from; give it one with --add, after which the bot may send it",
        response.place,
        response.id
    );
    let (tenant, store) = (args.bot.tenant(config)?, open_store(&config.store).await);
    let stored = store.as_ref().map(|store| Conversations { store, tenant: &tenant });
    let models = Models::of(config);
    let mut paraphraser = Paraphraser::new(engine.clone(), &models, stored).await;
    paraphraser.wait_for_local_model(Duration::MAX).await;
    let examples = engine.bot.responses.iter().flat_map(|response| &response.examples);
    let mut known: HashSet<String> = examples.map(|example| normalize(&example.text)).collect();
    let mut ranked = Vec::new();
    for example in response.examples.iter().take(args.count.into()) {
        let outcome = paraphraser.reword(first_chars(&example.text, MAX_PHRASE_CHARS)).await;
        ranked.extend(outcome.kept.into_iter().filter(|kept| known.insert(normalize(&kept.text))).enumerate());
    }
    ranked.sort_by_key(|(rank, _)| *rank);
    Ok(ranked.into_iter().map(|(_, suggestion)| suggestion).take(args.count.into()).collect())
}

/// The other engines need no store, so one that is absent or out of reach stops nothing.
async fn open_store(location: &Location) -> Option<Store> {
    if matches!(location, Location::Folder(folder) if !folder.exists()) {
        return None;
    }
    let store = Store::open_for_reading(location).await;
    store.inspect_err(|error| tracing::warn!("customers' messages are left out: {error}")).ok()
}

fn ask(count: usize) -> anyhow::Result<Vec<usize>> {
    loop {
        eprint!("Add which? (all, none, or numbers such as 1,3-5) ");
        let mut answer = String::new();
        std::io::stdin().read_line(&mut answer).context("the answer cannot be read")?;
        match parse_choice(&answer, count) {
            Err(error) if std::io::stdin().is_terminal() => eprintln!("{error}"),
            choice => return choice,
        }
    }
}

/// Indices, from numbers that start at 1.
fn parse_choice(choice: &str, count: usize) -> anyhow::Result<Vec<usize>> {
    let choice = choice.trim().to_lowercase();
    match choice.as_str() {
        "all" | "a" | "yes" | "y" => return Ok((0..count).collect()),
        "none" | "no" | "n" => return Ok(Vec::new()),
        _ => {}
    }
    let mut indices = Vec::new();
    for part in choice.split([',', ';', ' ']).filter(|part| !part.is_empty()) {
        let (first, last) = part.split_once(['-', '–']).unwrap_or((part, part));
        match (first.parse::<usize>(), last.parse::<usize>()) {
            (Ok(first @ 1..), Ok(last)) if first <= last && last <= count => indices.extend(first - 1..last),
            _ => bail!("{part:?} is not among the suggestions; give `all`, `none`, or numbers from 1 to {count}"),
        }
    }
    Ok(indices)
}
