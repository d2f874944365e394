use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};

use serde_json::{Value, json};

use super::stand_in::{APP, APP_KEY, account, config, is_authorized, query};
use super::{handed_over, replies_in_gaps};
use crate::support::{BOT, Mock, Project, Received, assert_has, eventually, now};

const DAY: i64 = 86_400_000;
const TEN_MINUTES: i64 = 600_000;

/// A line is its sender (`customer`, `bot`, `ann`, `note` or `survey`) and its text.
fn record(id: &str, start: i64, lines: &[(&str, &str)]) -> Value {
    let message = |(seq, (sender, text)): (usize, &(&str, &str))| {
        json!({
            "type": if text.contains('<') { "TEXT_HTML" } else { "TEXT_PLAIN" }, "seq": 2 * seq, "timeL": start + seq as i64,
            "dialogId": if *sender == "survey" { "after" } else { id }, "messageData": {"msg": {"text": text}},
            "sentBy": if *sender == "customer" { "Consumer" } else { "agent" },
            "participantId": match *sender { "customer" => "c1", "bot" => "7", _ => "8" },
            "audience": match *sender { "note" => "AGENTS_AND_MANAGERS", "ann" => "undefined", _ => "ALL" },
        })
    };
    json!({
        "info": {"conversationId": id, "startTimeL": start, "status": "CLOSE"},
        "messageRecords": lines.iter().enumerate().rev().map(message).collect::<Vec<_>>(),
        "agentParticipants": [
            {"agentId": "7", "agentFullName": "Shop bot", "userTypeName": "Bot"},
            {"agentId": 8, "agentFullName": "Annabel Okafor", "agentNickname": "Ann", "userTypeName": "Human"},
        ],
        "consumerParticipant": [{"participantId": "c1", "firstName": "Priya", "lastName": "undefined"}],
        "dialogs": [{"dialogId": id, "dialogType": "MAIN"}, {"dialogId": "after", "dialogType": "POST_SURVEY"}],
    })
}

/// Answers as the API is documented to. A search cuts records with `isPartial` short.
fn search(records: &[Value], request: &Received) -> (u16, Value) {
    if !is_authorized(request) {
        return (401, json!({}));
    }
    let (body, query): (Value, _) = (serde_json::from_str(&request.body).unwrap(), query(request));
    assert!(query.contains_key("source"));
    if request.path.contains("/conversations/conversation/search") {
        let is_wanted = |id: &Value| {
            body["conversationId"] == *id || body["conversationIds"].as_array().is_some_and(|ids| ids.contains(id))
        };
        let found: Vec<_> = records.iter().filter(|record| is_wanted(&record["info"]["conversationId"])).collect();
        return (200, json!({"_metadata": {"count": found.len()}, "conversationHistoryRecords": found}));
    }
    let [from, to] = ["from", "to"].map(|end| body["start"][end].as_i64().unwrap());
    let [offset, limit] = ["offset", "limit"].map(|name| query[name].parse::<usize>().unwrap());
    if to - from > 89 * DAY || limit > 100 {
        return (400, json!({}));
    }
    let window = from - TEN_MINUTES..=to + TEN_MINUTES;
    let found: Vec<_> =
        records.iter().filter(|record| window.contains(&record["info"]["startTimeL"].as_i64().unwrap())).collect();
    let mut page: Vec<Value> = found.iter().skip(offset).take(limit).map(|record| (*record).clone()).collect();
    for record in page.iter_mut().filter(|record| record["info"]["isPartial"] == true) {
        record["messageRecords"] = json!([]);
    }
    (200, json!({"_metadata": {"count": found.len()}, "conversationHistoryRecords": page}))
}

/// 130 on one day, one where two windows meet, three partial ones, and one that is too old.
fn history() -> Vec<Value> {
    let days_ago = |days: i64| now() * 1000 - days * DAY;
    let lines = [
        ("customer", "My kettle leaks. My card is 4111 1111 1111 1111"),
        ("bot", "A bot wrote this line."),
        ("note", "A private note about the customer."),
        ("ann", "<p>Priya, this is Ann. We&#39;ll refund 4111 1111 1111 1111 today.</p>"),
        ("survey", "How did we do in this survey?"),
    ];
    let mut records = vec![record("old", days_ago(101), &lines), record("edge", days_ago(12), &lines)];
    records.extend((0..130).map(|number| record(&format!("c{number}"), days_ago(3), &lines)));
    for number in 0..3 {
        let mut partial =
            record(&format!("long{number}"), days_ago(50), &[lines[0], ("ann", "That was a long story.")]);
        partial["info"]["isPartial"] = true.into();
        records.push(partial);
    }
    records
}

fn learn(mock: &Mock, credentials: &str) -> (Project, crate::support::Output) {
    let project = Project::new().with_config(&config(mock, credentials));
    let output = project.run(&["learn", "--bot", "support", "--liveperson", "--days", "100", "--json"]);
    (project, output)
}

#[test]
fn only_what_people_sent_to_customers_is_learned_with_either_kind_of_oauth() {
    let records = history();
    let mock = account(move |request| search(&records, request));
    for credentials in [APP_KEY, APP] {
        let (project, output) = learn(&mock, credentials);
        let report = output.json();
        assert_eq!([&report["conversations"], &report["agent_turns"], &report["repeated"]], [134, 134, 0]);
        let mined = project.read(&format!("{BOT}/responses/mined.csv"));
        assert_has(&mined, &["{NAME}, this is {AGENT_NAME}. We'll refund [CARD] today.", "That was a long story."]);
        assert_eq!(mined.lines().count(), 3, "{mined}");
    }
}

#[test]
fn a_429_and_a_5xx_are_tried_again() {
    let (records, calls) = (history(), AtomicUsize::new(0));
    let mock = account(move |request| match calls.fetch_add(1, Ordering::Relaxed) {
        0 if is_authorized(request) => (429, json!({})),
        3 if is_authorized(request) => (503, json!({})),
        _ => search(&records, request),
    });
    assert_eq!(learn(&mock, APP_KEY).1.json()["conversations"], 134);
}

#[test]
fn a_failed_run_names_its_cause_and_changes_nothing() {
    let records = history();
    let mock = account(
        move |request| if request.path.contains("offset=100") { (400, json!({})) } else { search(&records, request) },
    );
    let permission = "Conversation History / Messaging Interactions";
    for (credentials, causes) in [
        (APP_KEY.replace("t+s=", "wrong-secret"), ["`access_token_secret`", permission]),
        (APP.replace("app secret&", "wrong-secret"), ["`client_secret`", permission]),
        (APP_KEY.to_owned(), ["400 Bad Request", "nothing was changed"]),
        ("app_key = 'key'".to_owned(), ["needs `app_secret` or `app_secret_env`", "rejoinder.toml"]),
    ] {
        let (project, output) = learn(&mock, &credentials);
        let message = output.failure();
        assert_has(&message, &causes);
        assert!(!message.contains("wrong-secret") && !project.path(&format!("{BOT}/responses/mined.csv")).exists());
    }
    assert_has(
        &Project::new().run(&["learn", "--bot", "support", "--liveperson"]).failure(),
        &["no [liveperson] section"],
    );
}

#[test]
fn the_agents_side_of_a_hand_over_is_fetched_once_and_fills_gaps() {
    let records = Arc::new(Mutex::new(Vec::new()));
    let served = records.clone();
    let mock = account(move |request| search(&served.lock().unwrap(), request));
    let project = Project::new().with_config(&config(&mock, APP_KEY));
    let server = project.serve();
    let chat = handed_over(&server, "one");
    // The widget takes a note for a reply.
    let id = server.get("/conversation/v1/conversations?externalId=one").ok()["items"][0]["id"].clone();
    let note = json!({"text": "Mind this one.", "sender": {"role": "agent", "externalId": "8"}, "timestamp": "2026-01-01T00:00:00Z"});
    server.post(&format!("/conversation/v1/conversations/{}/messages", id.as_str().unwrap()), note).ok();
    let with_bot = chat.transcript();

    let mut lines = vec![
        ("customer", "zeppelin"),
        ("customer", "moorings?"),
        ("bot", "Sorry, I did not get that."),
        ("customer", "I want to talk to a human"),
        ("bot", "I'll pass you on."),
        ("note", "Mind this one."),
        ("customer", "ok"),
        ("ann", "Our zeppelin moorings are on the roof."),
    ];
    let mut open = record("one", 0, &lines);
    open["info"]["status"] = "OPEN".into();
    *records.lock().unwrap() = vec![open];
    eventually("the reply is stored", || (chat.transcript().len() > with_bot.len()).then_some(()));
    lines.extend([("customer", "ok"), ("survey", "Rate us")]);
    *records.lock().unwrap() = vec![record("one", 0, &lines)];
    let whole =
        eventually("the end is stored", || Some(chat.transcript()).filter(|lines| lines.len() > with_bot.len() + 2));
    assert_eq!(
        whole[with_bot.len()..],
        ["customer: ok", "agent: Our zeppelin moorings are on the roof.", "customer: ok"]
    );
    assert_eq!(whole[with_bot.len() - 1], "system: [PRIVATE NOTE]");
    assert_eq!(replies_in_gaps(&server), json!(["Our zeppelin moorings are on the roof."]));
    assert!(!project.backup_text().contains("queue/handover"), "a closed conversation is followed no further");
}
