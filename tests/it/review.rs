use serde_json::{Value, json};

use crate::figures::{RESPONSES, VIEWER, shop, talk};
use crate::support::{BOT, Server, eventually, text_event};

const HOURS: &str = "when are you open";
const COMPLAINT: &str = "that's not what I asked";
/// "Price" fits both equally.
const TWINS: &str = "- {id: red, title: Red lamps, examples: [red lamp price], text: Ten.}\n\
    - {id: blue, title: Blue lamps, examples: [blue lamp price], text: Twelve.}\n";

fn entries(server: &Server) -> Vec<Value> {
    serde_json::from_value(server.call("GET", "/admin/v1/review").key(VIEWER).send().ok()["entries"].take()).unwrap()
}

/// The reasons for which the conversation's answers are listed. It is erased afterwards.
fn reasons_after(server: &Server, messages: &[&str]) -> Value {
    talk(server, "one", messages);
    let listed =
        entries(server).iter().map(|entry| json!([entry["text"], entry["response"], entry["reasons"]])).collect();
    server.delete("/admin/v1/conversations/one").ok();
    listed
}

#[test]
fn an_answer_is_listed_for_what_the_customer_did_next() {
    let project = shop().with_settings("ask_if_helped: true");
    project.append(&format!("{BOT}/responses/store.yaml"), TWINS);
    let server = project.serve();
    let sofa = "what does sofa delivery cost";
    let cases: [(&[&str], Value); 13] = [
        (&[HOURS, COMPLAINT], json!([[HOURS, "hours", ["complaint"]]])),
        (&[HOURS, "No", "yes"], json!([[HOURS, "hours", ["complaint", "person"]]])),
        (&[HOURS, "ok", "talk to a person"], json!([[HOURS, "hours", ["person"]]])),
        (&[HOURS, "what are your opening hours"], json!([[HOURS, "hours", ["rewording"]]])),
        (&[sofa, "sofa cost zebra quilt xylophone jazz"], json!([[sofa, "delivery", ["rewording"]]])),
        (&["call me back", COMPLAINT], json!([["call me back", "callback", ["complaint"]]])),
        (&["price", "Blue lamps"], json!([["price", "blue", ["clarified"]]])),
        (&[HOURS, "yes", "talk to a person"], json!([])),
        (&[HOURS, "how much is delivery", "cheers", "bye"], json!([])),
        (&[HOURS, "zebra quilt", "talk to a person"], json!([])),
        (&["hello", "talk to a person"], json!([])),
        (&["call me back", "tomorrow"], json!([])),
        (&["zebra quilt", COMPLAINT], json!([])),
    ];
    let wrong: Vec<String> = (cases.iter())
        .map(|(messages, wanted)| (messages, wanted, reasons_after(&server, messages)))
        .filter(|(_, wanted, listed)| *wanted != listed)
        .map(|(messages, _, listed)| format!("{messages:?} gave {listed}"))
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn an_answer_is_listed_if_the_bot_was_barely_sure() {
    let project = shop().with_demo_bot();
    let server = project.serve();
    let messages = [
        "is there a warranty",
        "How much is delivery insurance?",
        "Can I pay in cash on delivery?",
        "is my rug guaranteed",
        "do you deliver to the moon",
        "I need the table put together",
        "can I get a sample",
        "is there a fee",
    ];
    let mut unsure = Vec::new();
    for (index, message) in messages.into_iter().enumerate() {
        let reply = server.chat(&index.to_string()).say(message);
        let confidence = reply.0["analytics"]["intents"][0]["confidenceScore"].as_f64().unwrap();
        if !["clarify", "fallback"].contains(&reply.intent()) && confidence < 0.6 {
            unsure.insert(0, json!([message, ["unsure"]]));
        }
    }
    assert!((1..messages.len()).contains(&unsure.len()));
    assert_eq!(Vec::from_iter(entries(&server).iter().map(|entry| json!([entry["text"], entry["reasons"]]))), unsure);
}

#[test]
fn an_editor_dismisses_an_entry_and_brings_it_back() {
    let project = shop();
    let server = project.serve();
    talk(&server, "one", &[HOURS, COMPLAINT]);
    talk(&server, "two", &["When are you open?", "talk to a person"]);
    let test = server.post("/admin/v1/test-conversations", json!({})).ok()["id"].take();
    for text in [HOURS, COMPLAINT] {
        let path = format!("/admin/v1/test-conversations/{}/events", test.as_str().unwrap());
        server.post(&path, json!({"event": text_event(text)})).ok();
    }
    let [entry] = &entries(&server)[..] else { panic!("the same words make one entry") };
    assert_eq!([&entry["title"], &entry["answer"]], ["Opening hours", "We open at 9."]);
    assert_eq!(entry["messageIds"].as_array().unwrap().len(), 2);
    let transcript = server.get(&format!("/admin/v1/conversations/{}", entry["conversationId"].as_str().unwrap())).ok();
    assert_eq!(transcript["messages"][1]["id"], entry["messageIds"][0]);

    let path = "/admin/v1/review/dismissals";
    server.call("POST", path).key(VIEWER).json(json!({"messageIds": ["a"]})).send().refused(403, "editor");
    server.post(path, json!({"messageIds": ["a", "é\u{0}"]})).refused(404, "Review list");
    for (dismissed, left) in [(true, 0), (false, 1)] {
        assert_eq!(server.post(path, json!({"messageIds": entry["messageIds"], "dismissed": dismissed})).status, 204);
        assert_eq!(entries(&server).len(), left);
    }
    server.delete("/admin/v1/conversations/one").ok();
    server.delete("/admin/v1/conversations/two").ok();
    assert!(entries(&server).is_empty());
    drop(server);
    assert!(!project.backup_text().contains("review/"));
}

#[test]
fn an_entry_leaves_once_the_draft_answers_differently() {
    let project = shop();
    let file = format!("{BOT}/responses/store.yaml");
    project.append(&file, TWINS);
    let server = project.serve();
    let story = format!("{}When are you open?", "My aunt came to stay with us last week. ".repeat(12));
    talk(&server, "long", &[&story, COMPLAINT]);
    talk(&server, "picked", &["price", "Blue lamps"]);
    talk(&server, "wrong", &["how much is delivery please", COMPLAINT]);
    let becomes = |wanted: &[&str]| {
        let texts = || Vec::from_iter(entries(&server).iter().map(|entry| entry["text"].clone()));
        eventually(&format!("the list is {wanted:?}"), || (texts() == wanted).then_some(()));
    };
    becomes(&["how much is delivery please", &story, "price"]);

    let corrected = TWINS.replace("[blue lamp price]", "[blue lamp price, price, how much is delivery please]");
    project.write(&file, format!("{RESPONSES}{corrected}"));
    becomes(&[&story]);
    project.write(&file, format!("{}{TWINS}", RESPONSES.replace("at 9", "at 8")));
    becomes(&["how much is delivery please", "price"]);
}
