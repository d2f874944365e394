use serde_json::json;

use super::*;
use crate::support::eventually;

const REFUND: &str = "Refunds reach your account within five working days.";
const PARCEL: &str = "I will trace the parcel with the courier now.";

#[test]
fn a_bot_without_transcripts_suggests_from_its_examples_and_texts() {
    let project = project();
    let server = project.serve();
    for (asked, expected) in [
        ("I still have no money back", REFUND),
        ("I would like to upgrade to the fibre plan", "The fibre plan is our fastest upgrade."),
    ] {
        let chat = Chat::open(&server, asked);
        // What was asked before the hand-over still counts.
        [asked, "I want to talk to a human"].iter().for_each(|text| drop(chat.customer(text)));
        let suggested = chat.suggested("");
        assert_eq!((suggested.len(), &*suggested[0]), (3, expected));
    }
}

#[test]
fn typing_narrows_and_forgives() {
    let project = project();
    let server = project.serve();
    let chat = Chat::open(&server, "a");
    let sure = chat.typing("sure");
    let named = json!({"text": "Sure Sam, leave that with me.", "templateText": "Sure {NAME}, leave that with me.", "title": ""});
    assert!(sure["suggestions"].as_array().unwrap().contains(&named), "{sure}");
    assert_eq!((texts(&sure["suggestions"]).len(), sure.get("phraseCompletion")), (2, None));
    for typed in ["REF", "rfeunds", "Refnuds raech y", "working days"] {
        assert_eq!(chat.suggested(typed), [REFUND], "{typed}");
    }
    assert_eq!(chat.suggested("How ").len(), 1, "the two ways to offer help mean the same");
    assert!(chat.suggested(REFUND).is_empty() && chat.suggested("Zebras are").is_empty());
    assert_eq!(
        chat.typing("Right. let me look in")["phraseCompletion"]["text"],
        "Right. let me look into that for you."
    );
    assert_eq!(chat.typing("Sure sam, leave ")["phraseCompletion"]["text"], "Sure sam, leave that with me.");
}

#[test]
fn what_was_just_said_is_not_offered() {
    let project = project();
    let server = project.serve();
    let chat = Chat::open(&server, "a");
    chat.customer("where is my parcel");
    assert_eq!(chat.suggested("")[0], PARCEL);
    let reply = chat.request(json!({"message": message("agent", "ann", &format!("Sorry! {PARCEL}"))})).ok();
    assert!(reply["message"]["id"].is_string() && !texts(&reply["suggestions"]).contains(&PARCEL.into()), "{reply}");
    chat.agent("sure sam leave that with me");
    chat.customer("ok, where is my parcel");
    assert_eq!(chat.suggested("Sure"), ["Sure, what is the number on your account?"]);
}

#[test]
fn placeholders_need_values_and_filters_need_every_key() {
    let project = project();
    let server = project.serve();
    let chat = Chat::with(&server, "a", json!({"customer": {"externalId": "c"}, "metadata": {"tier": "Gold"}}));
    assert_eq!(chat.suggested("Sure").len(), 1);
    assert!(chat.suggested("Order").is_empty() && chat.suggested("Members").is_empty());
    assert_eq!(chat.typing("Members like you ").get("phraseCompletion"), None);

    let hour = jiff::Timestamp::now().in_tz("UTC").unwrap().hour();
    let two_pm = format!("Etc/GMT{:+}", (hour - 14 + 36) % 24 - 12);
    Chat::with(
        &server,
        "a",
        json!({"metadata": {"queue": "travel", "order_id": "{NAME}", "CUSTOMER_TIMEZONE": two_pm}}),
    );
    assert_eq!(chat.suggested("Order"), ["Order {NAME} has left our warehouse."]);
    assert_eq!(chat.suggested("Members").len(), 1);
    assert_eq!(chat.suggested("Good"), ["Good afternoon, this is Ann."]);
}

#[test]
fn nothing_is_suggested_or_added_before_an_agent_joins() {
    let project = project();
    let server = project.serve();
    let chat = Chat::with(&server, "a", json!({"agent": null}));
    chat.request(json!({"message": message("customer", "c1", "Hi")})).refused(422, "`agent`");
    assert_eq!(server.get(&chat.messages_path()).ok(), json!({"items": []}));
}

#[test]
fn the_greeting_is_offered_once_to_each_agent_who_has_not_written() {
    let project = project();
    let server = project.serve();
    let path = "/autocompose/v1/autopilot/greetings?agentId=ann";
    server
        .put(path, json!({"greetingGeneric": "Hi!", "greetingCustomerName": "Hi you!"}))
        .refused(400, "greetingCustomerName");
    let greetings = json!({"greetingGeneric": "Welcome!", "greetingCustomerName": "Welcome, {NAME}!"});
    server.put(path, greetings.clone()).ok();
    assert_eq!(server.get(path).ok(), greetings);
    let offered = |chat: &Chat| chat.typing("")["autopilotMessage"]["text"].clone();

    let chat = Chat::open(&server, "a");
    assert_eq!([offered(&chat), offered(&chat)], [json!("Welcome, Sam!"), Value::Null]);
    assert!(offered(&Chat::with(&server, "a", json!({"agent": {"externalId": "bo"}}))).is_string());
    assert_eq!(offered(&Chat::with(&server, "b", json!({"customer": {"externalId": "c"}}))), "Welcome!");
    let begun = Chat::open(&server, "c");
    begun.agent("Morning.");
    assert_eq!(offered(&begun), Value::Null);

    let status = "/autocompose/v1/autopilot/greetings/status?agentId=ann";
    server.put(status, json!({"enabled": false})).ok();
    assert_eq!(server.get(status).ok(), json!({"enabled": false}));
    assert_eq!(offered(&Chat::open(&server, "d")), Value::Null);
}

#[test]
fn an_agent_switches_features_off() {
    let project = project();
    let server = project.serve();
    let (chat, path) = (Chat::open(&server, "a"), "/autocompose/v1/settings?agentId=ann");
    let defaults = server.get(path).ok();
    assert_eq!(defaults.as_object().unwrap().values().collect::<Vec<_>>(), [false; 5]);
    server.put(path, json!({"suggestionsWhileTypingDisabled": true, "phraseCompletionsDisabled": true})).ok();
    let reply = chat.typing("Let me look ");
    assert_eq!((&reply["suggestions"], reply.get("phraseCompletion")), (&json!([]), None));
    assert_eq!(chat.suggested("").len(), 3);
    server.put(path, json!({"autocomposeDisabled": true})).ok();
    assert!(chat.suggested("").is_empty());
    server.get("/autocompose/v1/settings").refused(400, "agentId");
}

#[test]
fn a_chosen_response_rises_where_it_was_chosen_and_stays_after_a_restart() {
    let project = project();
    let server = project.serve();
    let first = |server: &Server, id: &str, asked: &str| {
        let chat = Chat::with(
            server,
            id,
            json!({"customer": {"externalId": "c", "name": "Kim"}, "agent": {"externalId": "bo"}}),
        );
        chat.customer(asked);
        chat.suggested("").remove(0)
    };
    assert_eq!(first(&server, "before", "where is my parcel"), PARCEL);
    for number in 0..8 {
        let chat = Chat::open(&server, &number.to_string());
        chat.customer("where is my parcel");
        chat.send("Sure Sam, leave that with me.", &["AUTOSUGGEST"]);
    }
    assert_eq!(first(&server, "after", "Where is my parcel?"), "Sure Kim, leave that with me.");
    assert_eq!(first(&server, "unlike", "where is my refund"), REFUND);
    drop(server);
    assert_eq!(first(&project.serve(), "restarted", "where is my parcel"), "Sure Kim, leave that with me.");
}

#[test]
fn what_an_agent_types_in_three_conversations_is_suggested_to_that_agent_only() {
    let project = project();
    let server = project.serve();
    let write = |id: &str, name: &str| {
        let chat = Chat::with(&server, id, json!({"customer": {"externalId": id, "name": name}}));
        chat.agent(&format!("Bear with me {name}, the system is slow."));
        chat.agent("Ring me on 415 555 0132.");
    };
    let chat = Chat::open(&server, "now");
    ["Kim", "Kim", "Lou"].iter().for_each(|name| write(name, name));
    assert!(chat.suggested("Bear").is_empty());
    write("Mo", "Mo");
    assert_eq!(chat.suggested("Bear"), ["Bear with me Sam, the system is slow."]);
    assert!(chat.suggested("Ring").is_empty());
    assert!(Chat::with(&server, "bo's", json!({"agent": {"externalId": "bo"}})).suggested("Bear").is_empty());
    assert_eq!(server.get(&format!("{CUSTOMS}?agentId=ann")).ok()["responsesList"], json!([]));
}

#[test]
fn a_habit_is_forgotten_with_the_messages() {
    let project = project().with_variable("REJOINDER_RETENTION", "3 seconds");
    let server = project.serve();
    let mut chats = (0..).map(|number| Chat::open(&server, &number.to_string()));
    eventually("the habit is learned", || {
        chats.next()?.agent("Bear with me.");
        chats.next()?.suggested("Bear").pop()
    });
    eventually("the habit is forgotten", || chats.next()?.suggested("Bear").is_empty().then_some(()));
}
