use serde_json::json;

use super::*;
use crate::support::{OTHER_SECRET, SECRET};

#[test]
fn a_conversation_is_created_updated_and_read_back() {
    let project = project();
    let server = project.serve();
    let first = json!({"externalId": 7001, "customer": {"externalId": 5, "name": "Sam Reed"},
        "metadata": {"queue": "sales", "visits": 3, "old": "x"}, "timestamp": "2026-03-02T09:30:00"});
    let call = server.call("POST", CONVERSATIONS).header("asapp-api-id", "desk").header("asapp-api-secret", SECRET);
    let id = id_of(call.json(first).send());
    assert!(id.len() >= 20 && id.chars().all(|letter| letter.is_ascii_uppercase() || letter.is_ascii_digit()));

    let chat = Chat::with(&server, "7001", json!({"customer": {"externalId": "5"}, "metadata": {"old": null}}));
    let expected = json!({"id": id, "externalId": "7001", "agent": {"externalId": "ann", "name": "Ann Lee"},
        "customer": {"externalId": "5", "name": "Sam Reed"}, "metadata": {"queue": "sales", "visits": "3"}});
    assert_eq!(server.get(&format!("{CONVERSATIONS}/{}", chat.id)).ok(), expected);
    assert_eq!(server.get(&format!("{CONVERSATIONS}?externalId=7001")).ok(), json!({"items": [expected]}));
    assert_eq!(server.get(&format!("{CONVERSATIONS}?externalId=7002")).ok(), json!({"items": []}));
}

#[test]
fn messages_are_redacted_and_survive_a_restart_in_order() {
    let project = project();
    let server = project.serve();
    let chat = Chat::open(&server, "a");
    let (first, path) = (chat.customer("Order 88123456, card 4111 1111 1111 1111"), chat.messages_path());
    let batch = json!({"messages": [message("system", "bot", "One moment."), message("agent", "ann", "Hello")]});
    assert_eq!(server.post(&format!("{path}/batch"), batch).ok(), json!({}));
    drop(server);

    let server = project.serve();
    let items = &server.get(&path).ok()["items"];
    assert_eq!(texts(items), ["Order 88123456, card [CARD]", "One moment.", "Hello"]);
    assert_eq!(items[1]["sender"], json!({"role": "system", "externalId": "bot"}));
    assert_eq!(items[0]["clientTimestamp"], NOW);
    assert_eq!(server.get(&format!("{path}/{first}")).ok(), items[0]);
    assert_eq!(&server.get("/conversation/v1/conversation/messages?externalId=a").ok()["items"], items);
    let elsewhere = Chat::open(&server, "b").messages_path();
    server.get(&format!("{elsewhere}/{first}")).refused(404, "messageId");
}

#[test]
fn messages_sent_at_once_are_all_kept() {
    let project = project();
    let server = project.serve();
    let chat = Chat::open(&server, "a");
    std::thread::scope(|scope| (0..12).for_each(|_| drop(scope.spawn(|| chat.agent("Still checking.")))));
    assert_eq!(texts(&server.get(&chat.messages_path()).ok()["items"]).len(), 12);
}

#[test]
fn each_fault_names_its_field_and_stores_nothing() {
    let project = project();
    let server = project.serve();
    let chat = Chat::open(&server, "a");
    let (path, good) = (chat.messages_path(), message("customer", "c1", "Hi"));
    let batch = format!("{path}/batch");
    let head = |field: &str, value: Value| {
        let mut body = json!({"externalId": "b", "customer": {"externalId": "c"}, "timestamp": NOW});
        body[field] = value;
        body
    };
    let many: serde_json::Map<_, _> = (0..201).map(|number| (number.to_string(), json!("x"))).collect();
    for (path, body, code, cause) in [
        (CONVERSATIONS, json!({}), "400-01", "`externalId` is required"),
        (CONVERSATIONS, head("customer", json!({})), "400-01", "customer.externalId"),
        (CONVERSATIONS, head("externalId", json!("x".repeat(257))), "400-01", "externalId"),
        (CONVERSATIONS, head("externalId", json!("a\u{0}")), "400-01", "externalId"),
        (CONVERSATIONS, head("timestamp", json!("yesterday")), "400-03", "timestamp"),
        (CONVERSATIONS, head("timestamp", json!("2026-03-02")), "400-03", "timestamp"),
        (CONVERSATIONS, head("metadata", json!({"a": []})), "400-01", "metadata.a"),
        (CONVERSATIONS, head("metadata", many.into()), "400-01", "metadata"),
        (&path, message("customer", "c1", ""), "400-01", "`text`"),
        (&path, message("robot", "r", "Hi"), "400-01", "sender.role"),
        (&batch, json!({"messages": []}), "400-01", "`messages`"),
        (&batch, json!({"messages": vec![&good; 301]}), "400-01", "at most 300"),
        (&batch, json!({"messages": [good, message("agent", "ann", "")]}), "400-01", "messages[1].text"),
        ("/conversation/v1/conversations/NOPE/messages", good.clone(), "404-01", "conversationId"),
        ("/conversation/v1/conversations/%00/messages", good.clone(), "404-01", "conversationId"),
    ] {
        let error = &server.post(path, body).refused(code[..3].parse().unwrap(), cause).json["error"];
        assert!(error["code"] == code && error["requestId"].is_string(), "{error}");
    }
    assert_eq!(server.get(&path).ok(), json!({"items": []}));
    assert_eq!(server.get(&format!("{CONVERSATIONS}?externalId=b")).ok(), json!({"items": []}));
    server.get(CONVERSATIONS).refused(400, "externalId");
}

#[test]
fn a_key_reaches_only_its_own_bots_conversations() {
    let project = project();
    let server = project.serve();
    let chat = Chat::open(&server, "a");
    let event = json!({"messageId": chat.agent("Hello"), "augmentationType": ["FREEHAND"]});
    let other = |method, path: &str| server.call(method, path).key(OTHER_SECRET);
    other("GET", &format!("{CONVERSATIONS}/{}", chat.id)).send().refused(404, "conversationId");
    other("GET", &chat.messages_path()).send().refused(404, "conversationId");
    other("POST", &format!("/autocompose/v1/conversations/{}/suggestions", chat.id))
        .send()
        .refused(404, "conversationId");
    other("POST", MESSAGE_SENT).json(event).send().refused(404, "messageId");
    assert_eq!(other("GET", &format!("{CONVERSATIONS}?externalId=a")).send().ok(), json!({"items": []}));
    other("GET", "/admin/v1/usage").send().refused(403, "viewer");
    server.call("GET", &chat.messages_path()).key("a-key-that-was-switched-off").send().refused(401, "401-01");
}
