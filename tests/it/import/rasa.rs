//! Rasa.

use serde_json::json;

use super::{assert_chat, fixture, import, listed};
use crate::support::{Project, assert_has};

#[test]
fn a_rasa_project_lists_what_needs_code_and_claims_nothing_for_it() {
    let project = Project::new();
    let (report, written) = import(&project, &fixture("rasa"), "flowers");
    assert_eq!(report["unanswered"], json!(["affirm", "deny", "cancel_order"]));
    assert_has(&report["not_carried_over"].to_string(), &["action_cancel_order", "one of its 2 variations", "`town`"]);
    assert_has(
        &written,
        &["- what does shipping to Leeds cost\n", "- send a bunch of red ones\n", "- buy some Dutch bulbs\n"],
    );
    assert_has(&written, &["- id: cancel_order\n  text: I don't have an answer"]);
    assert_has(&project.read("bots/flowers/draft/bot.yaml"), &["start: greet", "say that differently"]);
}

#[test]
fn flows_say_ask_and_branch_until_they_need_code() {
    let project = Project::new();
    let (report, _) = import(&project, &fixture("rasa-flows"), "cinema");
    let buying = [("can I get tickets", "How many seats?"), ("2", "Buy 2 seats?")];
    assert_chat(&project, "cinema", &[&buying[..], &[("nope", "Nothing was bought.")]].concat());
    let replies = assert_chat(&project, "cinema", &[&buying[..], &[("yes", "I don't have an answer")]].concat());
    assert!(!replies.contains("paid"));
    let ages = [("age limit", "How old"), ("9", "At 9, only with"), ("age limit", "How old"), ("14", "old enough")];
    assert_chat(&project, "cinema", &ages);
    assert_chat(&project, "cinema", &[("opening times", "We open at noon and close at midnight.")]);
    assert_has(&listed(&report), &["`action_charge_card`, which is custom code", "`pattern_chitchat`"]);
}

#[test]
fn built_in_actions_are_stepped_over_and_wrapped_quotes_read() {
    let project = Project::new();
    project.write(
        "bot.yml",
        "nlu: [{intent: hours, examples: [when are you open]}]
rules: [{steps: [{intent: hours}, {action: action_deactivate_loop}, {action: utter_open}, {action: action_restart}]}]
responses:
  utter_open:
  - text: \"At nine,
    daily.\"
",
    );
    let (report, written) = import(&project, "bot.yml", "shop");
    assert_has(&written, &["At nine, daily."]);
    assert_eq!(listed(&report), "");
}

#[test]
fn internal_names_never_reach_customers() {
    let project = Project::new();
    project.write(
        "bot.yml",
        "nlu:
- {intent: faq/q_hours, examples: [when are you open, are you there tomorrow]}
- {intent: out_of_scope, examples: [tell me a joke, are you there tomorrow]}
responses:
  utter_faq/q_hours: [{text: At nine., image: 'https://shop.example/door.png'}]
  utter_out_of_scope: [{text: I only know bikes.}]
",
    );
    let (report, written) = import(&project, "bot.yml", "shop");
    assert_has(&written, &["- id: out_of_scope\n  title: Something else\n"]);
    assert_has(&listed(&report), &["another intent has too: `are you there tomorrow`"]);
    let reply = assert_chat(&project, "shop", &[("are you there tomorrow", "At nine.")]);
    assert!(!reply.contains("Faq") && !reply.contains("Out of scope"), "{reply}");
}

#[test]
fn a_long_list_is_reported_whole_in_short_lines() {
    let project = Project::new();
    let actions: Vec<String> = (0..500).map(|number| format!("action_number_{number}")).collect();
    project.write("bot.yml", format!("nlu: [{{intent: hours, examples: [hours]}}]\nactions: [{}]", actions.join(", ")));
    let report = listed(&import(&project, "bot.yml", "shop").0);
    assert!(actions.iter().all(|action| report.contains(&format!("`{action}`"))));
    assert!(report.lines().all(|line| line.len() < 300));
}

#[test]
fn what_changes_in_buttons_and_slots_is_listed() {
    let project = Project::new();
    project.write(
        "bot.yml",
        r#"nlu:
- {intent: hours, examples: [when are you open, opening times]}
- {intent: book, examples: [book an appointment, book a visit]}
- {synonym: dog, examples: [puppy]}
slots:
  pet: {type: categorical, values: [cat, dog], mappings: [{type: from_entity, entity: pet}]}
  phone: {type: text, mappings: [{type: from_text}]}
forms:
  booking: {required_slots: [pet, phone]}
responses:
  utter_hours:
  - text: At nine.
    buttons: [{title: For my cat, payload: '/book{"pet":"cat"}'}, {title: Website, url: 'https://vet.example'}]
  utter_ask_pet: [{text: Cat or dog?}]
  utter_ask_phone: [{text: Your number?}]
  utter_booked: [{text: We will ring you.}]
rules:
- {rule: hours, steps: [{intent: hours}, {action: utter_hours}]}
- {rule: book, steps: [{intent: book}, {action: booking}, {action: utter_booked}]}
"#,
    );
    let (report, written) = import(&project, "bot.yml", "vet");
    let listed = listed(&report);
    assert_has(&listed, &["these buttons set: `For my cat`", "under its title: `Website`", "now checks `phone`"]);
    assert!(written.contains("puppy") && !listed.contains("synonyms"), "{listed}");
}
