//! What ASAPP's OpenAPI files allow a desk to send, and promise it in return.

use serde_json::{Value, json};

use super::{CONVERSATIONS, CUSTOMS, Chat, message, project, texts};

const PARCEL: &str = "I will trace the parcel with the courier now.";

fn import(chat: &Chat, text: &str, count: usize) {
    let mut old = message("customer", "c1", text);
    old["timestamp"] = "2025-01-01T10:00:00Z".into();
    chat.server.post(&format!("{}/batch", chat.messages_path()), json!({"messages": vec![old; count]})).ok();
}

#[test]
fn suggestions_answer_the_latest_message_after_older_history_is_imported() {
    let project = project();
    let server = project.serve();
    for count in [1, 300] {
        let chat = Chat::open(&server, &format!("desk-{count}"));
        chat.customer("where is my parcel");
        import(&chat, "where is my refund", count);
        assert_eq!(chat.suggested("")[0], PARCEL);
        let listed = |query: &str| texts(&server.get(&format!("{}{query}", chat.messages_path())).ok()["items"]);
        assert_eq!(listed("")[0], "where is my parcel");
        assert_eq!(listed("?order=chronological")[count], "where is my parcel");
    }
}

#[test]
fn a_desks_slow_clock_does_not_put_its_messages_before_the_bots() {
    let project = project();
    let server = project.serve();
    server.chat("handed").say("where is my refund");
    let chat = Chat::open(&server, "handed");
    let mut live = message("customer", "c1", "where is my parcel");
    live["timestamp"] = "2025-06-01T10:00:00Z".into();
    server.post(&chat.messages_path(), live).ok();
    import(&chat, "I want the fibre plan", 1);
    assert_eq!(chat.suggested("")[0], PARCEL);
}

#[test]
fn authenticating_names_the_customer_and_stores_no_credential() {
    let project = project();
    let server = project.serve();
    let path = format!("{CONVERSATIONS}/{}", Chat::open(&server, "a").id);
    let authenticate = |path: &str, auth: Value| {
        server.post(
            &format!("{path}/authenticate"),
            json!({"customerExternalId": "member-7", "streamId": "s", "auth": auth}),
        )
    };
    authenticate(&path, json!({})).refused(400, "`auth`");
    authenticate(&format!("{CONVERSATIONS}/NOPE"), json!({"token": "t"})).refused(404, "conversationId");
    assert_eq!(authenticate(&path, json!({"token": "made-up-token"})).status, 204);
    assert_eq!(server.get(&path).ok()["customer"]["externalId"], "member-7");
    assert!(!project.backup_text().contains("made-up-token"));
}

#[test]
fn metadata_without_values_filters_nothing() {
    let project = project();
    let server = project.serve();
    let metadata = json!([{"name": "queue", "allowedValues": []}, {"name": "tier"}]);
    let body = json!({"text": "Warranty claims take a week.", "title": "Claims", "metadata": metadata});
    server.post(&format!("{CUSTOMS}/response?agentId=ann"), body).ok();
    assert_eq!(Chat::open(&server, "a").suggested("Warr"), ["Warranty claims take a week."]);
}

#[test]
fn no_listed_message_is_empty() {
    let project = project();
    let server = project.serve();
    let chat = server.chat("blank");
    let reply = chat.say("").text();
    assert_eq!(chat.transcript(), [format!("system: {reply}")]);
}

#[test]
fn a_spell_check_may_follow_a_backspace() {
    let project = project();
    let server = project.serve();
    let body = json!({"text": "is tihs ", "typingEvent": {"cursorStart": 9, "cursorEnd": 8}});
    assert_eq!(server.post("/autocompose/v1/spellcheck/correction", body).ok()["correctedText"], "this");
}
