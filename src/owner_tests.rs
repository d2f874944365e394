//! The conversations in a bot's `tests/` folder.

use jiff::Timestamp;
use jiff::tz::TimeZone;
use serde_json::{Value, json};

use crate::bot::{Action, Bot, Content, Part, Response, Template};
use crate::conversation::{Channel, Conversation, Purpose, Values};
use crate::dialog::webhook::{Answer, Failure, Request};
use crate::dialog::{Input, Outcome};
use crate::engine::Engine;
use crate::engine::variables::find;
use crate::files::{self, Faults, Field, Fields, Place, yaml};
use crate::liveperson::Turn;

pub const FOLDER: &str = "tests";
const TURN_KEYS: &[&str] =
    &["say", "event", "location", "webhook", "response", "says", "values", "action", "skill", "choices"];
const ACTIONS: [&str; 5] = ["none", "transfer", "close", "ttr", "function"];

/// Runs every test, and records the first turn at which each goes wrong. Gives the number of tests and of those that passed.
pub async fn run(engine: &Engine, faults: &Faults) -> (usize, usize) {
    let folder = engine.folder.join(FOLDER);
    let paths = faults
        .keep(files::walk(&folder).map_err(|error| Place::file(&folder).error(format!("cannot be read: {error}"))));
    let (mut total, mut passed) = (0, 0);
    for path in paths.into_iter().flatten().filter(|path| matches!(files::extension(path).as_str(), "yaml" | "yml")) {
        let Some(document) = faults.keep(yaml::read_with_warnings(&path, faults)) else { continue };
        for test in Field::new("test", &document, faults).items() {
            total += 1;
            passed += usize::from(run_one(engine, test, faults).await.is_some());
        }
    }
    (total, passed)
}

async fn run_one(engine: &Engine, test: Field<'_>, faults: &Faults) -> Option<()> {
    let test = test.map(&["name", "channel", "now", "sdes", "authenticated", "turns"])?;
    let name = test.text("name").unwrap_or_else(|| "unnamed".into());
    let values = |key| -> Values {
        test.entries(key).filter_map(|entry| Some((entry.name.to_owned(), entry.text()?))).collect()
    };
    let mut conversation = Conversation { purpose: Purpose::Test, ..Conversation::default() };
    (conversation.sdes.unauthenticated, conversation.sdes.authenticated) = (values("sdes"), values("authenticated"));
    conversation.channel = test
        .get("channel")
        .and_then(|channel| channel.one_of(&Channel::ALL.map(|channel| (channel.name(), channel))))
        .unwrap_or_default();
    let zone = engine.bot.settings.timezone.clone().unwrap_or(TimeZone::UTC);
    let now = test.get("now").map_or(Some(Timestamp::now()), |now| now.convert(|text| parse_time(text, &zone)))?;
    for (index, turn) in test.require("turns")?.items().enumerate() {
        let turn = turn.map(TURN_KEYS)?;
        let (input, canned) = (read_input(turn)?, turn.get("webhook"));
        let was_called = std::cell::Cell::new(false);
        let call = async |request: Request| {
            was_called.set(true);
            request.judge(canned.and_then(read_canned).ok_or_else(|| Failure::not_run("it is canned to fail"))?)
        };
        let outcome = Turn::new(engine, &conversation, &input, now).take(call).await.outcome;
        let problem = match (was_called.get(), canned) {
            (true, None) => Some("a webhook was called; give its result under `webhook`".to_owned()),
            (false, Some(_)) => Some("expected a webhook call, but there was none".to_owned()),
            _ => compare(turn, &outcome),
        };
        if let Some(problem) = problem {
            faults.push(turn.0.place().error(format!(
                "test \"{name}\", turn {}: {problem}. The bot said: {:?}",
                index + 1,
                said(&outcome)
            )));
            return None;
        }
        conversation.dialog = outcome.state;
    }
    Some(())
}

fn parse_time(text: &str, zone: &TimeZone) -> Result<Timestamp, String> {
    let local = || text.parse().and_then(|time| zone.to_timestamp(time));
    text.parse().or_else(|_| local()).map_err(|_| format!("must be a time such as 2027-01-04 10:00, not {text:?}"))
}

fn read_input(turn: Fields) -> Option<Input> {
    match (turn.get("say"), turn.get("event"), turn.get("location")) {
        (Some(say), None, None) => Some(Input::typed(say.node.as_str().or_else(|| say.refuse("must be one text"))?)),
        (None, Some(event), None) => {
            event.one_of(&[("start", Input::Start), ("file", Input::Attachment), ("close", Input::Closing)])
        }
        (None, None, Some(location)) => {
            match location.items().filter_map(|part| part.parse("a number")).collect::<Vec<_>>()[..] {
                [latitude, longitude] => Some(Input::Location { latitude, longitude }),
                _ => location.refuse("must be [latitude, longitude]"),
            }
        }
        _ => turn.0.refuse("must each have one of `say`, `event` and `location`"),
    }
}

/// `fail`, or `{result: …, status: 200}`.
fn read_canned(canned: Field) -> Option<Answer> {
    if !canned.is_map() {
        return canned.one_of(&[("fail", ())]).and(None);
    }
    let canned = canned.map(&["result", "status"])?;
    Some(Answer {
        status: canned.number("status", 200..=599).unwrap_or(200),
        body: canned.get("result").map(|result| result.node.to_json_as_written()).unwrap_or_default(),
    })
}

/// The first expectation that is not met.
fn compare(turn: Fields, outcome: &Outcome) -> Option<String> {
    let (action, skill) = describe(outcome.content.action.as_ref());
    let differs = |what: &str, expected: Option<String>, actual: Option<&str>| {
        let expected = expected.filter(|expected| Some(expected.as_str()) != actual)?;
        Some(format!(
            "expected {what} `{expected}`, got {}",
            actual.map_or("none".into(), |actual| format!("`{actual}`"))
        ))
    };
    let expected_action =
        turn.get("action").and_then(|expected| expected.one_of(&ACTIONS.map(|name| (name, name.to_owned()))));
    let (text, titles) = (
        said(outcome).to_lowercase(),
        outcome.content.choices().map(|choice| choice.title.clone()).collect::<Vec<_>>(),
    );
    differs("the response", turn.text("response"), outcome.intents.first().map(|intent| &*intent.id))
        .or_else(|| differs("the action", expected_action, Some(action)))
        .or_else(|| differs("the skill", turn.text("skill"), skill))
        .or_else(|| {
            turn.entries("values").find_map(|value| {
                differs(&format!("`{}` to be", value.name), value.text(), find(&outcome.values, value.name).as_deref())
            })
        })
        .or_else(|| {
            turn.texts("says")
                .into_iter()
                .find(|words| !text.contains(&words.to_lowercase()))
                .map(|words| format!("expected the words {words:?}"))
        })
        .or_else(|| {
            turn.texts("choices")
                .into_iter()
                .find(|title| !titles.contains(title))
                .map(|title| format!("expected the choice {title:?}, got {titles:?}"))
        })
}

/// A made-up result of a webhook. It has every field that the response's texts use, since a result that lacks one counts as a failed call.
pub fn example_result(bot: &Bot, request: &Request) -> Value {
    let templates: Vec<Template> = bot
        .response(&request.response)
        .into_iter()
        .flat_map(Response::contents)
        .flat_map(Content::all_templates)
        .collect();
    let names = templates.iter().flat_map(Template::names);
    let mut result = json!({});
    for mut path in names.map(|name| name.split('.')) {
        if path.next() == Some("result") {
            let field = path.fold(&mut result, |parent, step| {
                if !parent.is_object() {
                    *parent = json!({});
                }
                &mut parent[step]
            });
            *field = json!("example");
        }
    }
    result
}

/// An action's name in a test, and its skill.
pub fn describe(action: Option<&Action>) -> (&'static str, Option<&str>) {
    match action {
        None => ("none", None),
        Some(Action::Transfer(to)) => ("transfer", Some(&to.skill)),
        Some(Action::Handoff) => ("transfer", None),
        Some(Action::Close { .. }) => ("close", None),
        Some(Action::Ttr(_)) => ("ttr", None),
        Some(Action::Function { .. }) => ("function", None),
    }
}

fn said(outcome: &Outcome) -> String {
    let notes = outcome
        .content
        .parts
        .iter()
        .filter_map(|part| if let Part::Note(note) = part { Some(note.clone()) } else { None });
    [outcome.content.transcript()].into_iter().chain(notes).collect::<Vec<_>>().join("\n")
}
