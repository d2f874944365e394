//! `eval spelling` and `eval profanity`.

use serde_json::json;

use crate::support::{Project, assert_has};

#[test]
fn spelling_counts_right_wrong_and_silent_answers() {
    let project = Project::empty();
    project.write("typos.tsv", "pakcage\tpackage\nrefudn\trebate,refund\nteh\ttea\nxqzvkj\tquiz\n");
    let report = project.run(&["eval", "spelling", "typos.tsv", "--json"]).json();
    assert_eq!((&report["misspellings"]["right"], &report["misspellings"]["wrong"]), (&json!(0.5), &json!(0.25)));
}

#[test]
fn only_agent_turns_count_as_text() {
    let project = Project::empty();
    let messages = json!([{"role": "customer", "text": "hlep"}, {"role": "agent", "text": "Your pakcage is here."}]);
    project.write("chats.jsonl", json!({"id": "1", "messages": messages}).to_string());
    let report = project.run(&["eval", "spelling", "--text", "chats.jsonl", "--json"]).json();
    assert_eq!(report["text"], json!({"words": 4, "changed": 0.25}));
}

#[test]
fn a_row_without_the_right_word_is_named() {
    let project = Project::empty();
    project.write("typos.tsv", "pakcage\tpackage\nteh\n");
    assert_has(&project.run(&["eval", "spelling", "typos.tsv"]).failure(), &["typos.tsv:2", "the right word"]);
}

#[test]
fn profanity_reports_both_kinds_of_mistake() {
    let project = Project::empty();
    project.write("blocked.txt", "f*ck\nrascal\n");
    project.write("innocent.txt", "Scunthorpe\n");
    let output =
        project.run(&["eval", "profanity", "--blocked", "blocked.txt", "--innocent", "innocent.txt", "--verbose"]);
    assert_has(&output.stderr, &["passed: rascal"]);
    assert_has(&output.ok(), &["2 blocked texts: 1 flagged", "1 innocent texts: 0 flagged"]);
}
