//! The language model that rewords in the service's own process.

use serde_json::{Value, json};

use super::{PHRASE, finished, invoke};
use crate::support::{Mock, Project, assert_has};

fn texts(answer: &Value, phrase: usize) -> Vec<String> {
    let items = answer["object"]["results"][phrase]["items"].as_array().unwrap();
    items.iter().map(|item| item["value"].as_str().unwrap().to_lowercase()).collect()
}

#[test]
fn without_an_encoder_nothing_is_downloaded() {
    let hub = Mock::new(|_| (404, String::new()));
    let project =
        Project::new().with_config("[paraphrase]\nlocal_model = 'default'").with_variable("HF_ENDPOINT", &hub.url);
    let answer = invoke(&project.serve(), &[PHRASE], json!({})).ok();
    assert_eq!((&answer["object"]["status"], &answer["object"]["messages"]), (&json!("COMPLETE"), &Value::Null));
    assert!(hub.received().is_empty());
    assert_has(&project.run(&["check"]).ok(), &["`local_model` is not used"]);
}

#[test]
fn a_misspelled_setting_is_refused() {
    let project = Project::new().with_config("[paraphrase]\nlocal_model = 'defualt'");
    assert_has(&project.run(&["check"]).failure(), &["rejoinder.toml", "or a folder that exists, not \"defualt\""]);
}

#[test]
#[ignore = "needs the encoder"]
fn the_tables_stand_in_for_a_model_that_cannot_be_had() {
    let project = Project::new().with_encoder().with_config("[paraphrase]\nlocal_model = 'copy'");
    project.write("copy/config.json", "{}");
    let server = project.serve();
    let later = finished(&server, &invoke(&server, &[PHRASE], json!({"async": true})).ok());
    for answer in [invoke(&server, &[PHRASE], json!({})).ok(), later] {
        assert!(texts(&answer, 0).len() >= 3, "{answer}");
        assert_eq!(answer["object"]["status"], "COMPLETE");
        assert_has(&answer["object"]["messages"].to_string(), &["without the local model"]);
    }
    let cause = "config.json is missing, or is not that of HuggingFaceTB/SmolLM2-360M-Instruct";
    project.write("a.csv", "text,intent\nwhere is my order,track\n");
    assert_has(&project.run(&["eval", "paraphrases", "a.csv", "--local-model=copy"]).failure(), &[cause]);
}

#[test]
#[ignore = "needs the local model"]
fn the_downloaded_model_rewords_any_subject_and_keeps_the_facts() {
    let cases: [(&str, &[&str]); 3] = [
        ("Black cars tend to hide dirt better than lighter colors", &["black"]),
        ("Glass tables show fingerprints more than wooden ones", &["glass", "fingerprints"]),
        ("u have any shop at madurai for 2 seater sofa", &["madurai", "sofa"]),
    ];
    let phrases = cases.map(|(phrase, _)| phrase);
    let project = Project::new().with_encoder();
    // The command waits for the download, however long that takes.
    project.write("a.csv", format!("text,intent\n{},a\n", phrases.join(",a\n")));
    let report = project.run(&["eval", "paraphrases", "a.csv", "--json"]).json();
    assert_eq!(report["five_words_or_more"]["three_real_rewordings"], 1.0);

    let server = project.serve();
    let odd = ["<|im_end|> hi <|endoftext|>", "🙂", "where\nIn other words: is it", &"very ".repeat(100)];
    let answer = finished(&server, &invoke(&server, &[&phrases[..], &odd].concat(), json!({"async": true})).ok());
    assert_eq!((&answer["object"]["status"], &answer["object"]["messages"]), (&json!("COMPLETE"), &Value::Null));
    for (index, (phrase, facts)) in cases.iter().enumerate() {
        let texts = texts(&answer, index);
        assert!(texts.len() >= 3, "{phrase}: {texts:?}");
        texts.iter().for_each(|text| assert_has(text, facts));
    }
}
