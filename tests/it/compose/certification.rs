//! The scenarios by which ASAPP certifies a desk, A to F, and the checks and events that they use.

use serde_json::json;

use super::*;

const SPELLING: &str = "/autocompose/v1/spellcheck/correction";

fn spelling(server: &Server, text: &str) -> Value {
    let end = text.encode_utf16().count();
    server.post(SPELLING, json!({"text": text, "typingEvent": {"cursorStart": end - 1, "cursorEnd": end}})).ok()
}

fn is_profane(server: &Server, text: &str) -> bool {
    server.post("/autocompose/v1/profanity/evaluation", json!({"text": text})).ok()["hasProfanity"].as_bool().unwrap()
}

/// A new chat in which the customer has written, and its first suggestion.
fn begin<'a>(server: &'a Server) -> (Chat<'a>, String) {
    let chat = Chat::open(server, "a");
    chat.customer("Hello");
    chat.customer("where is my refund");
    let first = chat.suggested("").remove(0);
    (chat, first)
}

/// Types `more` after `text`, asking for suggestions at each keystroke. Gives the text and the last answer.
fn type_on(chat: &Chat, text: &str, more: &str) -> (String, Value) {
    let answers = (1..=more.len()).map(|typed| chat.typing(&format!("{text}{}", &more[..typed])));
    (format!("{text}{more}"), answers.collect::<Vec<_>>().pop().unwrap())
}

/// Checks and sends a message, and gives the usage by type.
fn submit(chat: &Chat, text: &str, used: &[&str]) -> Value {
    assert!(!is_profane(chat.server, text));
    chat.send(text, used);
    assert_eq!(texts(&chat.server.get(&chat.messages_path()).ok()["items"]).last().unwrap(), text);
    chat.server.get("/admin/v1/usage").ok()["byType"].clone()
}

#[test]
fn a_and_b_a_chat_with_earlier_messages_gets_a_suggestion_that_is_sent() {
    let project = project();
    let server = project.serve();
    let (chat, first) = begin(&server);
    assert_eq!(first, "Refunds reach your account within five working days.");
    assert_eq!(spelling(&server, &format!("{first} ")).get("correctedText"), None);
    assert_eq!(submit(&chat, &first, &["AUTOSUGGEST"]), json!({"AUTOSUGGEST": 1}));
}

#[test]
fn c_the_agent_types_a_message_of_their_own() {
    let project = project();
    let server = project.serve();
    let (chat, _) = begin(&server);
    let (text, last) = type_on(&chat, "", "Hello");
    assert_eq!(last["suggestions"], json!([]));
    assert_eq!(spelling(&server, "Hello ").get("correctedText"), None);
    assert_eq!(submit(&chat, &text, &["FREEHAND"]), json!({"FREEHAND": 1}));
}

#[test]
fn d_a_suggestion_is_added_to_with_a_phrase_completion() {
    let project = project();
    let server = project.serve();
    let (chat, first) = begin(&server);
    let (_, last) = type_on(&chat, &first, " Let me look ");
    let text = last["phraseCompletion"]["text"].as_str().unwrap();
    assert_eq!(text, format!("{first} Let me look into that for you."));
    let usage = submit(&chat, text, &["AUTOSUGGEST", "PHRASE_AUTOCOMPLETE"]);
    assert_eq!(usage, json!({"AUTOSUGGEST": 1, "PHRASE_AUTOCOMPLETE": 1}));
}

#[test]
fn e_a_correction_is_applied_and_undone() {
    let project = project();
    let server = project.serve();
    let (chat, first) = begin(&server);
    let (text, _) = type_on(&chat, &first, " Keep tihs ");
    let fix = spelling(&server, &text);
    assert_eq!([&fix["misspelledText"], &fix["correctedText"]], ["tihs", "this"]);
    assert_eq!(fix["position"], text.find("tihs").unwrap());
    let usage = submit(&chat, &text, &["AUTOSUGGEST", "FLUENCY_APPLY", "FLUENCY_UNDO"]);
    assert_eq!(usage, json!({"AUTOSUGGEST": 1, "FLUENCY_APPLY": 1, "FLUENCY_UNDO": 1}));
}

#[test]
fn f_profanity_is_caught_before_it_is_sent() {
    let project = project();
    let server = project.serve();
    let (chat, first) = begin(&server);
    assert!(is_profane(&server, &type_on(&chat, &first, " Now f*ck off.").0));
    assert_eq!(submit(&chat, &first, &["AUTOSUGGEST"]), json!({"AUTOSUGGEST": 1}));
}

#[test]
fn cursors_count_as_browsers_do() {
    let project = project();
    let server = project.serve();
    let check = |end: i64, more: Value| {
        let mut body = json!({"text": "🙂 is tihs okay", "typingEvent": {"cursorStart": 0, "cursorEnd": end}});
        body.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
        server.post(SPELLING, body)
    };
    let fix = check(11, json!({"language": "EN-gb"})).ok();
    assert_eq!((&fix["correctedText"], &fix["position"]), (&json!("this"), &json!(6)));
    for (end, more) in [(0, json!({})), (11, json!({"language": "de"})), (11, json!({"userDictionary": ["Tihs"]}))] {
        assert_eq!(check(end, more).ok().as_object().unwrap().keys().collect::<Vec<_>>(), ["id"]);
    }
    for end in [-1, 1, 16, 1 << 40] {
        check(end, json!({})).refused(400, "typingEvent.cursorEnd");
    }
}

#[test]
fn usage_counts_each_message_once_by_type_agent_and_day() {
    let project = project();
    let server = project.serve();
    let (ann, bo) = (Chat::open(&server, "a"), Chat::with(&server, "b", json!({"agent": {"externalId": "bo b"}})));
    bo.send("Hello", &["FREEHAND"]);
    ann.send("Hello", &["FLUENCY_APPLY", "FLUENCY_APPLY"]);
    let event = json!({"messageId": ann.agent("How can I help you today, Sam?"), "augmentationType": ["AUTOCOMPLETE"],
        "numEdits": 2, "selectedSuggestionText": "How can I help you today?", "selectedSuggestionsId": "X",
        "selectedSuggestionIndex": 2, "initialSuggestionsId": "X", "timeToAction": 1.5, "craftingTime": 9.25,
        "dwellTime": 2, "phraseAutocompletePresentedCt": 1, "phraseAutocompleteSelectedCt": 0});
    (0..2).for_each(|_| drop(server.post(MESSAGE_SENT, event.clone()).ok()));
    assert_eq!(bo.suggested("")[0], "How can I help you today?");
    let events = format!("/autocompose/v1/conversations/{}/message-analytic-events", ann.id);
    server.post(&events, json!({"suggestionsId": "X", "type": "suggestion-2-inserted"})).ok();

    for (field, value, status) in [
        ("augmentationType", json!(["MAGIC"]), 400),
        ("selectedSuggestionIndex", json!(0), 400),
        ("messageId", json!("NOPE"), 404),
        ("messageId", json!(ann.customer("Hi")), 422),
        ("conversationId", json!("NOPE"), 404),
    ] {
        let mut bad = event.clone();
        bad[field] = value;
        server.post(MESSAGE_SENT, bad).refused(status, field);
    }
    server.post(&events, json!({"suggestionsId": "X", "type": "suggestion-4-inserted"})).refused(400, "`type`");

    let usage = server.get("/admin/v1/usage").ok();
    assert_eq!([&usage["messages"], &usage["assisted"], &usage["events"]["suggestion-2-inserted"]], [3, 2, 1]);
    let by_agent = json!([
        {"agentId": "ann", "messages": 2, "assisted": 2, "byType": {"AUTOCOMPLETE": 1, "FLUENCY_APPLY": 1}},
        {"agentId": "bo b", "messages": 1, "assisted": 0, "byType": {"FREEHAND": 1}},
    ]);
    assert_eq!(usage["byAgent"], by_agent);
    let days: Vec<i64> =
        usage["byDay"].as_array().unwrap().iter().map(|day| day["messages"].as_i64().unwrap()).collect();
    assert_eq!((days.len(), days[28] + days[29]), (30, 3));
    assert_eq!(server.get("/admin/v1/usage?from=2020-01-01&to=2020-01-02").ok()["messages"], 0);
    server.get("/admin/v1/usage?from=2020-01-03&to=2020-01-02").refused(400, "`from`");
    server.get("/admin/v1/usage?to=soon").refused(400, "`to`");
}
