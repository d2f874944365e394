//! Fills the past weeks with sample conversations, so that the figures show trends.
//!
//! The bot takes each script's turns once. They are then recorded for many customers, each in a single commit.

use anyhow::Context;
use futures_util::{StreamExt, TryStreamExt, stream};
use jiff::tz::TimeZone;
use jiff::{SignedDuration, Timestamp};
use serde::Deserialize;

use super::samples::id_of;
use crate::api::Service;
use crate::assist::usage::{self, AugmentationType};
use crate::bot::ResponseId;
use crate::conversation::{
    Channel, Conversation, Conversations, Edit, NewMessage, Participant, Purpose, Role, counters,
};
use crate::dialog::{Input, Outcome, webhook};
use crate::engine::Engine;
use crate::files::{Place, yaml};
use crate::ids;
use crate::liveperson::{Turn, decided_turn};
use crate::store::{Store, Tenant};
use crate::summary::{self, Description};

const HISTORY: &str = include_str!("../../../fixtures/history.yaml");
/// The console's default period, and as much again to compare it with.
const DAYS: i64 = 59;
const CHANNELS: [Channel; 5] = [Channel::Web, Channel::Web, Channel::Web, Channel::Whatsapp, Channel::Facebook];
const BETWEEN_MESSAGES: SignedDuration = SignedDuration::from_secs(40);
/// Commits that run together share the store's flushes.
const AT_ONCE: usize = 64;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct History {
    first_names: Vec<String>,
    last_names: Vec<String>,
    agents: Vec<String>,
    scripts: Vec<Script>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Script {
    says: Vec<String>,
    /// How often it happens in a week: at the start of the history, and at its end.
    weekly: [f64; 2],
    /// What an agent writes if the bot hands over.
    reply: Option<String>,
}

/// One customer who follows a script.
struct Visit<'a> {
    turns: &'a [(String, Outcome)],
    reply: Option<&'a str>,
    began: Timestamp,
    customer: String,
    channel: Channel,
    agent: &'a str,
    augmentation: AugmentationType,
}

pub async fn write(service: &Service, tenant: &Tenant) -> anyhow::Result<()> {
    let history: History = serde_json::from_value(yaml::parse(HISTORY, &Place::file("history.yaml"))?.to_json())?;
    let engine = service.registry.engine(tenant).context("the demo's bot did not load")?;
    let webhooks = webhook::Caller::new()?;
    let mut played = Vec::new();
    for script in &history.scripts {
        played.push(play(&engine, &webhooks, script).await);
    }
    let conversations = Conversations { store: &service.store, tenant };
    let recorded = stream::iter(schedule(&history, &played)?).map(|visit| record(conversations, &engine, visit));
    recorded.buffer_unordered(AT_ONCE).try_collect().await.context("the samples could not be stored; try --no-samples")
}

/// How far the bot gets depends on the encoder, so the customer reacts to what it does.
async fn play(engine: &Engine, webhooks: &webhook::Caller, script: &Script) -> Vec<(String, Outcome)> {
    let (mut conversation, mut turns) = (Conversation::default(), Vec::new());
    let mut unsaid: Vec<&str> = script.says.iter().rev().map(String::as_str).collect();
    while let Some(text) = unsaid.pop().filter(|_| conversation.dialog.story.ending.is_none()) {
        let input = Input::typed(text);
        let turn = Turn::new(engine, &conversation, &input, Timestamp::now());
        let outcome = turn.take(async |request| webhooks.call(request).await).await.outcome;
        let is_unclear = outcome.intents.first().is_some_and(|intent| &*intent.id == ResponseId::CLARIFY);
        if is_unclear {
            unsaid.push(if script.reply.is_some() { "None of these" } else { "1" });
        }
        conversation.dialog = outcome.state.clone();
        turns.push((text.to_owned(), outcome));
    }
    turns
}

/// The same for every start of the demo, counted back from today.
fn schedule<'a>(history: &'a History, played: &'a [Vec<(String, Outcome)>]) -> anyhow::Result<Vec<Visit<'a>>> {
    let midnight = TimeZone::UTC.to_timestamp(counters::day_of(Timestamp::now()).into())?;
    let (mut random, mut visits) = (fastrand::Rng::with_seed(1), Vec::new());
    let pick = |random: &mut fastrand::Rng, names: &'a [String]| random.choice(names).map_or("", String::as_str);
    for days_ago in (1..=DAYS).rev() {
        let progress = 1.0 - days_ago as f64 / DAYS as f64;
        for (script, turns) in history.scripts.iter().zip(played) {
            let [at_start, at_end] = script.weekly;
            let daily = (at_start + (at_end - at_start) * progress) / 7.0;
            for _ in 0..(daily + random.f64()) as usize {
                let is_helped = random.f64() < 0.4 + 0.5 * progress;
                visits.push(Visit {
                    turns,
                    reply: script.reply.as_deref(),
                    began: midnight + SignedDuration::from_mins(random.i64(8 * 60..20 * 60) - days_ago * 24 * 60),
                    customer: [&history.first_names, &history.last_names]
                        .map(|names| pick(&mut random, names))
                        .join(" "),
                    channel: random.choice(CHANNELS).unwrap_or_default(),
                    agent: pick(&mut random, &history.agents),
                    augmentation: if is_helped { AugmentationType::Autosuggest } else { AugmentationType::Freehand },
                });
            }
        }
    }
    Ok(visits)
}

async fn record(conversations: Conversations<'_>, engine: &Engine, visit: Visit<'_>) -> anyhow::Result<()> {
    let mut edit = conversations.edit(&ids::random(20).to_lowercase()).await?;
    edit.now = visit.began;
    edit.conversation = Conversation {
        id: ids::timed(visit.began),
        created: visit.began,
        customer: person(&visit.customer),
        channel: visit.channel,
        purpose: Purpose::Sample,
        ..edit.conversation
    };
    for (text, outcome) in visit.turns {
        decided_turn(&mut edit, engine, text, outcome);
        edit.now += BETWEEN_MESSAGES;
    }
    let settings = &engine.bot.settings;
    let description = Description::of(&edit.conversation.dialog.story, settings);
    summary::write(conversations.store, &mut edit, settings, &description, false).await?;
    if edit.conversation.dialog.story.handed_over.is_some() {
        take_over(conversations.store, &mut edit, engine, &visit).await?;
    }
    edit.commit(conversations.store).await?;
    Ok(())
}

async fn take_over(store: &Store, edit: &mut Edit, engine: &Engine, visit: &Visit<'_>) -> anyhow::Result<()> {
    let agent = person(visit.agent);
    if let Some(text) = visit.reply {
        let line = NewMessage { role: Role::Agent, sender: &agent.external_id, text, ..NewMessage::default() };
        let message = edit.append(line, &engine.bot.settings.redactor);
        usage::count_message(store, edit, &message, &[visit.augmentation]).await?;
    }
    edit.conversation.agent = Some(agent);
    edit.conversation.finished = Some(edit.now);
    Ok(())
}

fn person(name: &str) -> Participant {
    Participant { external_id: id_of(name), name: Some(name.to_owned()) }
}
