//! Conversation Builder.

use super::{assert_chat, fixture, import, listed};
use crate::support::{Project, assert_has};

fn imported() -> (Project, String, String) {
    let project = Project::new();
    let (report, written) = import(&project, &fixture("conversation-builder.json"), "kettles");
    (project, listed(&report), written)
}

#[test]
fn questions_and_rules_lead_to_an_escalation_or_a_close() {
    let (project, ..) = imported();
    let repair = [
        ("hello", "Café prices"),
        ("Book a repair", r"Sorry to hear that.\nWhich model is it?"),
        ("Travel", "serial number?"),
        ("12", "It is a K and four digits."),
        ("K1234", "look at Travel K1234?"),
    ];
    assert_chat(&project, "kettles", &[&repair[..], &[("yep", "TRANSFER")]].concat());
    assert_chat(&project, "kettles", &[&repair[..], &[("not now", "CLOSE_CONVERSATION")]].concat());
    assert_chat(&project, "kettles", &[("hi", "What do you need?"), ("Descaling", "https://kettles.example/descale")]);
    assert_chat(&project, "kettles", &[("my kettle is leaking", "Which model"), ("Classic", "serial number?")]);
    assert_chat(&project, "kettles", &[("where are your shops", "53.8"), ("winter sale", "over my head")]);
    assert_has(&project.read("bots/kettles/draft/bot.yaml"), &["start: Welcome", "language: en-GB"]);
}

#[test]
fn a_dialog_stops_before_its_integration_and_claims_nothing() {
    let (project, report, written) = imported();
    let turns = [("hi", "My order"), ("My order", "order number?"), ("A17", "I don't have an answer")];
    assert!(!assert_chat(&project, "kettles", &turns).contains("shipped"));
    assert_has(&written, &["Your order has shipped."]);
    assert_has(&report, &["`Track order` stops before the integration `Orders`", "for agents only: `shipped`"]);
}

#[test]
fn what_is_left_behind_is_listed_without_its_secrets() {
    let (project, report, written) = imported();
    assert_has(
        &report,
        &[
            "JavaScript is left behind in `welcome`: pre-process (2 lines)",
            "JavaScript is left behind in the global functions",
            "`Orders` (POST api.kettles.example)",
            "the skill `4455`",
            "switched off are left out: `Winter sale`",
            "no training phrases",
            "a step that does not exist",
        ],
    );
    assert!(![report, written, project.read("bots/kettles/draft/bot.yaml")].concat().contains("secret"));
}

#[test]
fn a_text_whose_value_came_from_code_is_not_sent() {
    let project = Project::new();
    let export = project.read(&fixture("conversation-builder.json"));
    project.write("bot.json", export.replace("We open at", "We {$botContext.willOrWont} open at"));
    let report = listed(&import(&project, "bot.json", "kettles").0);
    assert!(!assert_chat(&project, "kettles", &[("where are your shops", "I don't have an answer")]).contains("nine"));
    assert_has(&report, &["whose `willOrWont` comes from code"]);
    assert!(!report.contains("sends its title"), "{report}");
    assert_has(&project.run(&["check", "--bot", "kettles"]).ok(), &["Errors: 0"]);
}

#[test]
fn an_export_is_known_by_its_content_and_a_loop_ends() {
    let project = Project::new();
    let looping = project.read(&fixture("conversation-builder.json")).replace(r#""deleted""#, r#""map""#);
    project.write("export.txt", looping);
    assert_has(
        &listed(&import(&project, "export.txt", "loop").0),
        &["`Shops` ends where it would go on to `map` again"],
    );
}
