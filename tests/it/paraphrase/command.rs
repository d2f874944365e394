use serde_json::json;

use crate::support::{BOT, Project, assert_has};

const LIBRARY: &str =
    "# Ours\n- id: returns\n  examples:\n    - how do I return an item # the usual\n  text: By post.\n";

#[test]
fn an_owner_adds_the_suggestions_that_they_accept() {
    let project = Project::new().with_responses(LIBRARY);
    std::fs::remove_dir_all(project.path("bots/other")).unwrap();
    let file = format!("{BOT}/responses/store.yaml");
    let report = project.run(&["paraphrase", "returns", "--count", "4", "--json"]).json();
    assert_eq!((report["suggestions"].as_array().unwrap().len(), &report["added"]), (4, &json!([])));
    assert_has(&project.run_with_input(&["paraphrase", "returns"], "1, 99\n").failure(), &["\"99\" is not among"]);
    assert_eq!(project.read(&file), LIBRARY);
    assert!(!project.path("data").exists());

    let _server = project.serve();
    assert_has(&project.run_with_input(&["paraphrase", "returns"], "1, 3\n").ok(), &["Added 2"]);
    let [first, third] = [0, 2].map(|index| report["suggestions"][index]["text"].as_str().unwrap());
    assert_eq!(project.read(&file), LIBRARY.replace("  text", &format!("    - {first}\n    - {third}\n  text")));
    let report = project.run(&["paraphrase", "returns", "--add", first, "--add", "send it back", "--json"]).json();
    assert_eq!(report["added"], json!(["send it back"]));
    assert_has(&project.run(&["paraphrase", "retruns"]).failure(), &["did you mean `returns`"]);
}

#[test]
fn eval_reports_coverage_and_the_effect_on_accuracy() {
    let project = Project::empty();
    project.write("a.csv", "text;intent\nHow do I return an item?;returns\nWhy is my bill so high?;bills\n");
    let eval =
        |file| project.run(&["eval", "paraphrases", file, "--train=a.csv", "--test=a.csv", "--encoder=none", "--json"]);
    let report = eval("a.csv").json();
    assert_eq!((&report["three_or_more"], &report["accuracy"]), (&json!(1.0), &json!({"without": 1.0, "with": 1.0})));
    project.write("c.csv", "text,intent\nHow do I return an item?,a\nThe sky is blue today,b\nreturns,a\n");
    assert_eq!(eval("c.csv").json()["five_words_or_more"], json!({"phrases": 2, "three_real_rewordings": 0.5}));
    project.write("b.csv", "text,intent\nhello,\n");
    assert_has(&eval("b.csv").failure(), &["b.csv: has no phrase with an intent"]);
}
