//! Plays the tables in `fixtures/dialog`, and checks what must hold for every phrase of the packs.

use std::path::{Path, PathBuf};

use foldhash::HashMap;
use serde_json::json;

use super::webhook::{Answer, Request};
use super::{Facts, Input, Outcome, decide};
use crate::bot::Stakes;
use crate::conversation::Conversation;
use crate::engine::{Engine, Resources};
use crate::files::{Faults, Field, Fields, yaml};
use crate::language::encoder::{Encoder, Source};
use crate::language::pack::{Act, Pack};
use crate::owner_tests::describe;

const KEYS: &[&str] =
    &["kind", "bot", "after", "then", "encoder", "rule", "action", "says", "lacks", "offers_person", "unanswered"];

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures").join(name)
}

fn load(folder: &str, resources: &Resources) -> Engine {
    Engine::load(fixture(folder), resources, None, &Faults::default()).unwrap()
}

fn bot_in(language: &str, responses: &serde_json::Value) -> Engine {
    let folder = tempfile::tempdir().unwrap();
    let settings = json!({"accounts": ["a"], "handoff": {"skill": "s"}, "language": language});
    for (name, content) in [("bot.yaml", &settings), ("responses/all.yaml", responses)] {
        crate::files::replace(&folder.path().join(name), content.to_string().as_bytes()).unwrap();
    }
    Engine::load(folder.path().into(), &Resources::default(), None, &Faults::default()).unwrap()
}

async fn take(engine: &Engine, conversation: &mut Conversation, input: &Input) -> Outcome {
    let facts = Facts {
        engine,
        conversation,
        input,
        shifts: &super::UNKNOWN_SHIFTS,
        now: "2026-12-23T10:00:00Z".parse().unwrap(),
    };
    let body = json!({"status": "shipped", "carrier": "Parcelline", "arrives": "Friday", "reference": "R-1"});
    let call = async |request: Request| Ok::<_, ()>(request.judge(Answer { status: 200, body: body.clone() }));
    let outcome = decide(facts, call).await.unwrap();
    conversation.dialog = outcome.state.clone();
    outcome
}

/// The outcome of the last message. Messages are separated by arrows.
async fn play(engine: &Engine, messages: &str) -> Outcome {
    let mut conversation = Conversation::default();
    let mut last = None;
    for message in messages.split('→').map(str::trim).filter(|message| !message.is_empty()) {
        assert!(conversation.dialog.story.ending.is_none(), "the conversation ended early: {messages}");
        last = Some(take(engine, &mut conversation, &Input::typed(message)).await);
    }
    last.unwrap()
}

fn meets(row: Fields, outcome: &Outcome) -> bool {
    let said = outcome.content.transcript();
    let offers_person =
        outcome.trouble.is_some() && outcome.content.choices().any(|choice| choice.title == "Talk to a person");
    describe(outcome.content.action.as_ref()).0 == row.text("action").as_deref().unwrap_or("none")
        && row.text("rule").is_none_or(|rule| rule == outcome.rule)
        && row.texts("says").iter().all(|words| said.contains(words))
        && row.texts("lacks").iter().all(|words| !said.contains(words))
        && (row.flag("offers_person").is_none() || offers_person)
        && (row.flag("unanswered").is_none() || outcome.answered.is_empty())
}

async fn play_table(name: &str, resources: &Resources) {
    let folders = [("demo", "demo"), ("starter", "starter"), ("forms", "dialog/forms"), ("lists", "dialog/lists")];
    let engines: HashMap<_, _> = folders.into_iter().map(|(bot, folder)| (bot, load(folder, resources))).collect();
    let (table, faults) = (yaml::read(&fixture(&format!("dialog/{name}.yaml"))).unwrap(), Faults::default());
    let (mut played, mut failures) = (0, Vec::new());
    for row in Field::new("conversations", &table, &faults).items().map(|row| row.map(KEYS).unwrap()) {
        for key in ["then", "encoder"] {
            for ending in row.texts(key) {
                let messages = format!("{} → {ending}", row.text("after").unwrap_or_default());
                let outcome = play(&engines[&*row.text("bot").unwrap()], &messages).await;
                let must_only_be_harmless = key == "encoder" && resources.encoder.is_none();
                if !if must_only_be_harmless { outcome.content.action.is_none() } else { meets(row, &outcome) } {
                    let (kind, said) = (row.text("kind").unwrap(), outcome.content.transcript());
                    failures.push(format!(
                        "{kind}: {messages}\n    {}: {said:?} {:?}",
                        outcome.rule, outcome.content.action
                    ));
                }
                played += 1;
            }
        }
    }
    faults.into_result().unwrap();
    assert!(played > 100 && failures.is_empty(), "of {played} conversations:\n{}", failures.join("\n"));
}

#[tokio::test]
async fn the_table_holds_on_words_alone() {
    play_table("conversations", &Resources::default()).await;
}

#[tokio::test]
async fn values_are_right_on_words_alone() {
    play_table("values", &Resources::default()).await;
}

#[tokio::test]
#[ignore = "needs the encoder"]
async fn the_table_holds_with_the_encoder() {
    let cache = crate::config::default_cache();
    let resources = Resources { encoder: Encoder::obtain(&Source::Default, &cache).await.unwrap(), cache: Some(cache) };
    play_table("conversations", &resources).await;
    play_table("values", &resources).await;
}

#[tokio::test]
async fn no_doubt_or_refusal_confirms_or_closes_whatever_stands_beside_it() {
    let mut harms = Vec::new();
    for pack in Pack::languages().into_iter().map(Pack::for_language) {
        let [yes, bye] = [Act::Agree, Act::Leave]
            .map(|act| pack.examples_of(act).find(|text| text.contains(char::is_alphabetic)).unwrap());
        let responses = json!([
            {"id": "act", "examples": ["qqq"], "confirm": "?", "text": "DONE"},
            {"id": "bye", "examples": [bye], "text": "DONE", "action": "close"},
        ]);
        let engine = bot_in(pack.language, &responses);
        let is_done = async |messages: &str| play(&engine, messages).await.content.transcript().contains("DONE");
        assert!(is_done(&format!("qqq → {yes}")).await && is_done(bye).await, "{}", pack.language);

        let is_only_against =
            |text: &&str| !engine.bot.settings.words.read(text).is_only(Act::Agree | Act::Acknowledge | Act::Leave);
        for act in [
            Act::Refuse,
            Act::Hesitate,
            Act::Pause,
            Act::Lack,
            Act::Ask,
            Act::Correct,
            Act::Unhelpful,
            Act::Anger,
            Act::Open,
            Act::Cancel,
        ] {
            for phrase in pack.examples_of(act).filter(is_only_against) {
                let closing = (act != Act::Refuse).then(|| format!("{phrase}, {bye}"));
                for messages in
                    [format!("qqq → {yes}, {phrase}"), format!("qqq → {phrase}. ok")].into_iter().chain(closing)
                {
                    harms.extend(is_done(&messages).await.then(|| format!("{}: {messages}", pack.language)));
                }
            }
        }
        for request in &pack.requests {
            harms.extend(is_done(&format!("qqq → {request}")).await.then(|| format!("{}: {request}", pack.language)));
        }
    }
    assert!(harms.is_empty(), "{}", harms.join("\n"));
}

#[tokio::test]
async fn no_common_request_closes_and_no_negated_one_acts() {
    let engine = load("demo", &Resources::default());
    for request in &Pack::english().requests {
        assert_ne!(describe(play(&engine, request).await.content.action.as_ref()).0, "close", "{request}");
    }
    let acting = engine.bot.responses.iter().filter(|response| response.stakes() >= Stakes::Action);
    for example in acting.flat_map(|response| &response.examples) {
        let outcome = play(&engine, &format!("I never said {}", example.text)).await;
        assert_eq!(outcome.content.action, None, "{}", example.text);
    }
}

#[tokio::test]
async fn a_task_stored_by_format_1_finishes() {
    let engine = load("demo", &Resources::default());
    let stored = json!({
        "offered": [{"title": "Yes"}, {"title": "No"}],
        "tasks": [{"response": "cancel-order", "values": {"order": "A10027"}, "asking": null, "must_confirm": true, "wrong_answers": 0}],
        "story": {"turns": 1},
    });
    let mut conversation = Conversation { dialog: serde_json::from_value(stored).unwrap(), ..Conversation::default() };
    let outcome = take(&engine, &mut conversation, &Input::typed("ok")).await;
    assert_eq!(describe(outcome.content.action.as_ref()).0, "function");
}

#[tokio::test]
async fn a_message_that_comes_with_a_transfer_back_is_not_acted_on() {
    let engine = load("demo", &Resources::default());
    for (last_message, reply) in [
        ("agent please", "Welcome"),
        ("thanks bye", "Welcome"),
        ("I was charged twice", "Shall I pass you to them?"),
        ("when are you open", "9 to 6"),
    ] {
        let mut conversation = Conversation::default();
        assert!(take(&engine, &mut conversation, &Input::typed("agent please")).await.content.action.is_some());
        let outcome = take(&engine, &mut conversation, &Input::StartAfter(last_message.into())).await;
        assert!(outcome.content.action.is_none() && outcome.content.transcript().contains(reply), "{last_message}");
    }
}

#[tokio::test]
async fn every_language_tells_what_is_wanted_from_what_is_not() {
    let (table, faults) = (yaml::read(&fixture("dialog/languages.yaml")).unwrap(), Faults::default());
    let responses = json!([
        {"id": "a", "examples": ["qqq"], "confirm": "?", "text": "DONE"},
        {"id": "b", "examples": ["www"], "ask": [{"name": "d", "type": "date", "question": "?"}], "text": "DONE"},
        {"id": "c", "examples": ["zzz"], "ask": [{"name": "n", "type": "number", "question": "?"}], "text": "DONE"},
    ]);
    let mut failures = Vec::new();
    for language in Field::new("languages", &table, &faults).entries() {
        let engine = bot_in(language.name, &responses);
        for kind in language.entries() {
            let (opening, value) = match kind.name {
                "unconfirmed" => ("qqq", None),
                "no_day" => ("www", None),
                "tuesday" => ("www", Some("2026-12-29")),
                "no_count" => ("zzz", None),
                "one" => ("zzz", Some("1")),
                _ => ("", None),
            };
            for message in kind.texts() {
                let outcome = play(&engine, &format!("{opening} → {message}")).await;
                let is_right = outcome.content.action.is_some() == (kind.name == "transfers")
                    && outcome.answered.is_empty() == value.is_none()
                    && outcome.values.values().next().map(String::as_str) == value;
                failures.extend(
                    (!is_right).then(|| format!("{} {}: {message} ({})", language.name, kind.name, outcome.rule)),
                );
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
