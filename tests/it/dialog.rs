//! Sure, torn and lost; choices; and asking for a person.

use serde_json::{Value, json};

use crate::support::{Project, assert_has, text_event};

const TWINS: &str = "
- {id: card-fee, title: Card fees, examples: [what is the fee, fee for my card], text: Cards are free.}
- {id: cash-fee, title: Cash fees, examples: [what is the fee, fee for my cash], text: Cash costs 2.}
- {id: hours, examples: [when are you open], text: Always.}";

#[test]
fn a_torn_bot_asks_and_a_click_a_title_or_a_number_answers() {
    let project = Project::new().with_responses(TWINS);
    let server = project.serve();
    let ask = |id: &str| {
        let chat = server.chat(id);
        let choices: Vec<String> =
            chat.say("what is the fee").is("clarify").quick_replies().into_iter().map(str::to_owned).collect();
        assert_eq!(choices.last().unwrap(), "None of these");
        (chat, choices.iter().position(|title| title == "Cash fees").unwrap() + 1, choices.len())
    };
    let (chat, number, _) = ask("number");
    chat.say("9").says("Please choose");
    chat.say(&number.to_string()).is("cash-fee");
    chat.say("1").is("fallback");
    ask("title").0.say("cash FEES!").is("cash-fee");
    let mut click = text_event("Something else entirely");
    click["context"]["lpEvent"]["metadata"] = json!([{"type": "ExternalId", "id": "cash-fee"}]);
    ask("click").0.send(click).is("cash-fee");
    let (chat, _, last) = ask("none");
    chat.say(&last.to_string()).is("fallback").says("not something I can help with");
    assert!(chat.say("zzz").skill().is_some());
}

#[test]
fn two_misses_in_a_row_hand_over_but_the_bot_cannot_loop() {
    let project = Project::new();
    let server = project.serve();
    let chat = server.chat("lost");
    assert_eq!(chat.say("zzz").is("fallback").skill(), None);
    chat.say("when are you open");
    assert_eq!(chat.say("zzz").skill(), None);
    assert_eq!(chat.say("qqq").is("fallback").skill().unwrap(), "human-support");
    chat.say("where is your shop").is("find-store");
    assert!(chat.say("agent").skill().is_some() && chat.say("agent").skill().is_some());
    assert_eq!(chat.say("agent").says("can't reach anyone").skill(), None);
}

#[test]
fn any_bot_understands_a_request_for_a_person_and_an_owners_response_wins() {
    let project = Project::new();
    let server = project.serve();
    let skill = |text: &str| server.chat(&fastrand::u64(..).to_string()).say(text).skill();
    for text in [
        "agent",
        "Talk to a person",
        "can I speak with a real human please?",
        "I don't want to talk to a bot",
        "I don't want a robot, get me a person",
    ] {
        assert_eq!(skill(text).as_deref(), Some("human-support"), "{text}");
    }
    for text in [
        "no need for an agent",
        "I don't want to talk to a human",
        "please don't transfer me to an agent, when are you open",
    ] {
        assert_eq!(skill(text), None, "{text}");
    }
    let project = Project::new().with_responses(
        "- {id: people, examples: [talk to an agent], text: One moment., action: {transfer: {skill: own}}}",
    );
    let server = project.serve();
    assert_eq!(server.chat("own").say("get me a human").is("people").skill().unwrap(), "own");
}

#[test]
fn a_bare_yes_means_something_only_after_its_question() {
    let project = Project::new().with_demo_bot();
    let server = project.serve();
    let chat = server.chat("yes");
    assert_eq!(chat.say("yes").is("fallback").action(), Value::Null);
    chat.say("how long do refunds take");
    chat.say("nope").is("refund-on-its-way");
    chat.say("yes").is("fallback");
    chat.say("hello");
    chat.say("the second one").is("return-item");
}

#[test]
fn a_response_without_examples_never_reaches_a_customer() {
    let project = Project::new().with_responses("- {id: secret, title: Secret refund, text: We refund everything.}");
    let server = project.serve();
    let mut click = text_event("Secret refund");
    click["context"]["lpEvent"]["metadata"] = json!([{"type": "ExternalId", "id": "secret"}]);
    server.chat("agents-only").send(click).is("fallback");
}

#[test]
fn an_offline_bot_hands_over() {
    let project = Project::new().with_settings("state: offline");
    assert!(project.serve().chat("offline").say("when are you open").skill().is_some());
}

#[test]
fn a_transfer_back_does_not_repeat_the_last_message() {
    let project = Project::new();
    let server = project.serve();
    let chat = server.chat("back");
    let start = |sequence: u32| json!({"type": "START", "context": {"lpEvent": {"sequence": sequence, "lastConsumerMessage": "agent please"}}});
    assert!(chat.send(start(1)).skill().is_some());
    assert_eq!(chat.send(start(2)).is("greeting").skill(), None);
    assert_eq!(chat.transcript().iter().filter(|line| line.contains("agent please")).count(), 1);
}

#[test]
fn rules_and_trouble_are_stored_with_the_turn_and_erased_with_it() {
    let project = Project::new();
    let server = project.serve();
    let chat = server.chat("trouble");
    chat.say("when are you open");
    assert_eq!(chat.say("that didn't help").quick_replies(), ["Talk to a person"]);
    let id = server.get("/admin/v1/conversations").ok()["conversations"][0]["id"].as_str().unwrap().to_owned();
    let lines = server.get(&format!("/admin/v1/conversations/{id}")).ok()["messages"].take();
    assert_eq!([&lines[1]["rule"], &lines[1]["trouble"]], [&json!("answer"), &Value::Null]);
    assert_eq!([&lines[3]["rule"], &lines[3]["trouble"]], ["complaint", "unhelpful"]);
    assert_has(&project.backup_text(), &[&format!("review/support/draft/{id}")]);
    server.delete(&format!("/admin/v1/conversations/{id}")).ok();
    assert!(!["trouble/", "review/"].iter().any(|kind| project.backup_text().contains(kind)));
    assert_has(&project.run_with_input(&["chat", "--bot", "support"], "ok thanks\n").stderr, &["(rule: small-talk)"]);
}

#[test]
fn a_response_that_answers_and_closes_stays_open_after_a_question() {
    let project = Project::new().with_responses(
        "- {id: leave-list, examples: [unsubscribe me, can I unsubscribe], text: You are off the list., action: {close: {}}}",
    );
    let server = project.serve();
    assert_eq!(server.chat("order").say("unsubscribe me").action()["name"], "CLOSE_CONVERSATION");
    assert_eq!(server.chat("question").say("can I unsubscribe").says("off the list").action(), Value::Null);
}

#[test]
fn a_bot_can_be_wholly_german() {
    let project = Project::new().with_responses(
        "- id: termin
  examples: [ich möchte einen Termin]
  ask: [{name: tag, type: date, question: An welchem Tag?}]
  confirm: true
  title: Termin buchen
  text: Gebucht für {tag}.",
    );
    let project = project.with_settings(
        "language: de
phrases: {prompt: 'Was kann ich tun?', confirm: '{TITLE}?', yes: Ja, no: Nein, handoff: Ich verbinde Sie., date_format: '%-d. %B', summary_heading: Zusammenfassung, cancelled: Abgebrochen.}
words:
  person: [Mitarbeiter]
  cancel: [abbrechen]
  negation: [keinen]
  months: [Januar, Februar, März, April, Mai, Juni, Juli, August, September, Oktober, November, Dezember]",
    );
    let server = project.serve();
    let chat = server.chat("de");
    chat.say("Ich möchte einen Termin").says("An welchem Tag?");
    assert_eq!(chat.say("am 3. März 2090").says("Termin buchen?").quick_replies(), ["Ja", "Nein"]);
    chat.say("ja").says("Gebucht für 3. März.");
    chat.say("ich möchte einen Termin");
    chat.say("abbrechen").says("Abgebrochen.");
    // A phrase that the owner has not translated gives way to one that they have.
    assert_eq!(chat.say("ok").text(), "In Ordnung. Schreiben Sie mir gern, wenn ich noch etwas für Sie tun kann.");
    assert_eq!(chat.say("ich will keinen Mitarbeiter").skill(), None);
    assert_has(&chat.say("einen Mitarbeiter bitte").says("Ich verbinde Sie.").notes(), &["Zusammenfassung"]);
}

#[test]
#[ignore = "needs the encoder"]
fn the_encoder_understands_other_words() {
    let project = Project::new().with_demo_bot().with_encoder();
    let server = project.serve();
    for (text, intent) in [
        ("the vase turned up smashed", "damaged-item"),
        ("how long does shpping take", "delivery-times"),
        ("can't sign in", "reset-password"),
        ("who won the football", "fallback"),
    ] {
        server.chat(intent).say(text).is(intent);
    }
}
