//! Dialogflow ES and CX.

use std::path::Path;

use serde_json::json;

use super::{assert_chat, files_of, fixture, import, listed, zip};
use crate::support::{Project, assert_has};

#[test]
fn both_dialogflow_layouts_give_the_same_bot_zipped_or_not() {
    let project = Project::new();
    project.write("old.zip", zip(&files_of(Path::new(&fixture("dialogflow-old")), "Agent")));
    let (report, new) = import(&project, &fixture("dialogflow"), "new");
    assert_eq!(import(&project, "old.zip", "old").1, new);
    assert_eq!(report["unanswered"], json!(["Track"]));
    assert_has(&report["not_carried_over"].to_string(), &["fulfillment", "first of 2 wordings"]);
    assert_has(&new, &["One {size} pizza for $9.", "with your {size} pizza", "type: date", "- little"]);
    assert_has(&project.read("bots/new/draft/bot.yaml"), &["Europe/London", "start: Welcome", "Come again?"]);
}

#[test]
fn a_context_intent_takes_its_value_from_the_message() {
    let project = Project::new();
    let (report, _) = import(&project, &fixture("dialogflow-contexts"), "watches");
    for reply in ["4827", "it is 4827"] {
        let turns = [("is my watch ready", "ticket number?"), (reply, "on ticket 4827?"), ("three", "for 3 watches")];
        assert_chat(&project, "watches", &turns);
    }
    assert_has(&listed(&report), &["`repair-count` is now part of `repair`", "`repair-no` no longer follows `repair`"]);
}

#[test]
fn an_entity_and_an_intents_name_are_not_shown() {
    let project = Project::new();
    let (_, written) = import(&project, &fixture("dialogflow-contexts"), "watches");
    let turns = [("I work here", "code word?"), ("biscuit", "code word?"), ("marzipan", "discount is on")];
    assert!(!assert_chat(&project, "watches", &turns).contains("marzipan"));
    assert_has(&written, &["- id: int_07\n  title: Staff discount please\n"]);
}

#[test]
fn small_talk_is_carried_over_but_takes_no_yes_from_the_dialog() {
    let project = Project::new();
    let (report, _) = import(&project, &fixture("dialogflow-contexts"), "watches");
    assert_chat(&project, "watches", &[("who are you", "I am Tick"), ("yes", "What can I help")]);
    assert_has(&listed(&report), &["until you give them examples: `smalltalk.confirmation.yes`"]);
}

#[test]
fn empty_files_are_listed_and_damaged_ones_named_together() {
    let project = Project::new();
    files_of(Path::new(&fixture("dialogflow")), "agent")
        .iter()
        .for_each(|(name, content)| project.write(name, content));
    let files = ["agent/intents/track.json", "agent/intents/welcome_usersays_en.json"];
    files.iter().for_each(|name| project.write(name, ""));
    let (report, written) = import(&project, "agent", "empty");
    assert_eq!(listed(&report).matches("it is empty").count(), 2);
    assert_has(&written, &["where is my delivery", "Welcome to Slice!"]);

    files.iter().for_each(|name| project.write(name, "{"));
    assert_has(&project.run(&["import", "agent", "--bot", "damaged"]).failure(), &files);
}

#[test]
fn a_cx_agent_keeps_its_answers_forms_and_routes() {
    let project = Project::new();
    let (report, _) = import(&project, &fixture("dialogflow-cx"), "pool");
    let turns = [
        ("opening times", "We open at six."),
        ("cancel my booking", "I don't have an answer"),
        ("book a lane", "How many swimmers?"),
        ("4", "for 4 places?"),
        ("yes please", "TRANSFER"),
    ];
    assert!(!assert_chat(&project, "pool", &turns).contains("cancelled"));
    assert_has(&listed(&report), &["`cancel.booking` stops before `Start cancel.booking`, which calls a webhook"]);
    assert_has(&project.read("bots/pool/draft/bot.yaml"), &["Europe/London", "Come again?"]);

    project.write("agent.blob", [8, 1, 0, 0]);
    assert_has(&project.run(&["import", "agent.blob", "--bot", "x"]).failure(), &["Dialogflow CX", "as JSON"]);
}
