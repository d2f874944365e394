mod command;
mod local_model;
mod mail;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use serde_json::{Value, json};

use crate::support::{Mock, OTHER_SECRET, Project, Reply, SECRET, Server, assert_has, eventually};

const PHRASE: &str = "How do I change my address and get a refund for the wrong item?";

fn call(server: &Server, secret: &str, action: &str, body: Value) -> Reply {
    let path = format!("/api/v1/invocation/{action}");
    server.call("POST", &path).header("authorization", &format!("Api {secret}")).json(body).send()
}

fn invoke(server: &Server, phrases: &[&str], options: Value) -> Reply {
    let body = json!({"apiIdentifier": "support", "input": {"inputValues": phrases}, "options": options});
    call(server, SECRET, "invoke", body)
}

fn collect(server: &Server, answer: &Value) -> Reply {
    call(server, SECRET, "collect", json!({"apiResponseIdentifier": answer["object"]["apiResponseIdentifier"]}))
}

fn finished(server: &Server, answer: &Value) -> Value {
    let is_done = |answer: &Value| answer["object"]["status"] != "PENDING";
    eventually("the request is done", || Some(collect(server, answer).ok()).filter(is_done))
}

/// A field of the first phrase's items that have this label.
fn items<'a>(answer: &'a Value, label: &str, field: &str) -> Vec<&'a str> {
    let items = answer["object"]["results"][0]["items"].as_array().unwrap();
    items.iter().filter(|item| item["label"] == label).map(|item| item[field].as_str().unwrap()).collect()
}

fn with_model(model: &Mock) -> Project {
    Project::new().with_config(&format!("[paraphrase]\nmodel_url = '{}/v1'\nmodel = 'm'\nmodel_key = 'k'", model.url))
}

fn completion(text: &str) -> (u16, String) {
    (200, json!({"choices": [{"message": {"content": text}}]}).to_string())
}

#[test]
fn results_are_detailed_or_simple_and_can_be_collected_again() {
    let project = Project::new();
    let server = project.serve();
    let body = json!({"apidentifier": "support", "input": {"inputValues": [PHRASE, "🙂"]}});
    let answer = call(&server, SECRET, "invoke", body).ok();
    let object = &answer["object"];
    assert_eq!((&answer["httpResult"], &object["status"]), (&json!("success"), &json!("COMPLETE")));
    assert_eq!(object["request"], json!({"apiIdentifier": "support", "input": {"inputValues": [PHRASE, "🙂"]}}));
    assert_eq!((&object["resultCount"], &object["results"][1]["itemCount"]), (&json!(2), &json!(0)));
    assert!(!items(&answer, "word-choice", "value").is_empty() && !items(&answer, "sentence-form", "value").is_empty());
    assert_eq!(collect(&server, &answer).ok(), answer);

    let values: Vec<&Value> = object["results"][0]["items"].as_array().unwrap().iter().map(|it| &it["value"]).collect();
    let simple = invoke(&server, &[PHRASE], json!({"simpleResults": true})).ok();
    assert_eq!(simple["object"], json!([{"input": PHRASE, "output": values}]));
}

#[test]
fn bad_requests_are_refused_with_a_reason() {
    let project = Project::new();
    let server = project.serve();
    call(&server, "not-a-key", "invoke", json!({})).refused(401, "not known");
    call(&server, SECRET, "invoke", json!({"input": {"inputValues": ["a"]}})).refused(400, "apiIdentifier");
    invoke(&server, &[], json!({})).refused(400, "at least 1");
    invoke(&server, &["a"; 101], json!({})).refused(400, "at most 100");
    invoke(&server, &["a", " "], json!({})).refused(400, "blank phrase at index 1");
    invoke(&server, &[&"é".repeat(501)], json!({})).refused(400, "the limit is 500");
    invoke(&server, &["a"], json!({"async": "yes"})).refused(400, "options.async");
    invoke(&server, &["a"], json!({"emailAddresses": "a@example.com"})).refused(400, "no SMTP server");
    invoke(&server, &["a"], json!({"emailAddresses": "a@example.com\r\nBcc: b"})).refused(400, "no address");

    let answer = invoke(&server, &[PHRASE], json!({})).ok();
    let body = json!({"apiResponseIdentifier": answer["object"]["apiResponseIdentifier"], "itemIdentifier": ["ITM-1"]});
    call(&server, SECRET, "feedback", body.clone()).refused(400, "ITM-1");
    call(&server, OTHER_SECRET, "feedback", body.clone()).refused(404, "apiResponseIdentifier");
    call(&server, OTHER_SECRET, "collect", body).refused(404, "apiResponseIdentifier");
    call(&server, OTHER_SECRET, "invoke", answer["object"]["request"].clone()).refused(404, "this key's bot id");
}

#[test]
fn feedback_shifts_the_engines_shares_for_its_own_bot() {
    let project = Project::new();
    let server = project.serve();
    let shares = |answer: &Value| ["word-choice", "sentence-form"].map(|label| items(answer, label, "value").len());
    let choose = |label: &str, rounds: usize| {
        for _ in 0..rounds {
            let answer = invoke(&server, &[PHRASE], json!({})).ok();
            let id = &answer["object"]["apiResponseIdentifier"];
            let body = json!({"apiResponseIdentifier": id, "itemIdentifier": items(&answer, label, "itemIdentifier")});
            assert_eq!(call(&server, SECRET, "feedback", body).ok(), json!({"httpResult": "success"}));
        }
        shares(&invoke(&server, &[PHRASE], json!({})).ok())
    };
    assert_eq!(choose("word-choice", 0), [4, 4]);
    assert_eq!(choose("word-choice", 5), [7, 1]);
    let other = json!({"apiIdentifier": "other", "input": {"inputValues": [PHRASE]}});
    assert_eq!(shares(&call(&server, OTHER_SECRET, "invoke", other).ok()), [4, 4]);
    let [words, forms] = choose("sentence-form", 12);
    assert!(forms > words, "{forms} against {words}");
}

#[test]
fn a_models_proposals_are_filtered_and_its_failure_is_partial() {
    let model = Mock::new(|request| match request.body.contains("Oslo") {
        true => completion(
            "1. Are 2 bags OK to bring to Oslo?\n2. can i bring 2 bags to oslo\n3. Can I bring 3 bags to Oslo?\n\
             4. Can I bring 2 bags to Paris?\n5. Can I not bring 2 bags to Oslo?",
        ),
        false => (500, "{}".into()),
    });
    let project = with_model(&model);
    let server = project.serve();
    let answer = invoke(&server, &["Can I bring 2 bags to Oslo?"], json!({})).ok();
    assert_eq!(items(&answer, "model-server", "value"), ["Are 2 bags OK to bring to Oslo?"]);
    let removed = answer["object"]["results"][0]["removed"].as_array().unwrap().iter();
    let reasons: Vec<&Value> = removed.filter(|it| it["label"] == "model-server").map(|it| &it["reason"]).collect();
    assert_eq!(reasons, ["copy", "changed-number", "changed-name", "flipped-negation"]);
    let sent = &model.received()[0];
    assert_eq!((&*sent.path, sent.header("authorization")), ("/v1/chat/completions", Some("Bearer k")));

    let answer = invoke(&server, &[PHRASE, PHRASE], json!({})).ok();
    assert_eq!((&answer["object"]["status"], model.received().len()), (&json!("PARTIAL"), 2));
    assert_has(&answer["object"]["messages"].to_string(), &["model-server", "500"]);
    assert!(!items(&answer, "word-choice", "value").is_empty());
}

#[test]
fn with_no_engine_left_the_status_is_error() {
    let model = Mock::new(|_| (200, "no JSON".into()));
    let project = with_model(&model).with_settings("language: de");
    let server = project.serve();
    let answer = finished(&server, &invoke(&server, &["Wo ist mein Paket?"], json!({"async": true})).ok());
    assert_eq!((&answer["object"]["status"], &answer["object"]["results"]), (&json!("ERROR"), &Value::Null));
}

#[test]
fn pending_requests_are_bounded_and_survive_a_restart() {
    let is_stalled = Arc::new(AtomicBool::new(true));
    let seen = is_stalled.clone();
    let model = Mock::new(move |_| {
        eventually("the model is let go", || (!seen.load(Ordering::SeqCst)).then_some(()));
        completion("Has my parcel been sent out?")
    });
    let project = with_model(&model);
    let server = project.serve();
    let submit = || invoke(&server, &["Was my parcel sent?", "bye"], json!({"async": true}));
    let pending: Vec<Value> = (0..100).map(|_| submit().ok()).collect();
    submit().refused(429, "100 requests pending");
    assert_eq!(collect(&server, &pending[50]).ok()["object"]["status"], "PENDING");
    drop(server);

    is_stalled.store(false, Ordering::SeqCst);
    let answer = finished(&project.serve(), &pending[50]);
    assert_eq!((&answer["object"]["status"], &answer["object"]["resultCount"]), (&json!("COMPLETE"), &json!(2)));
    assert_eq!(items(&answer, "model-server", "value"), ["Has my parcel been sent out?"]);
}

#[test]
fn results_expire_with_the_retention() {
    let project = Project::new().with_variable("REJOINDER_RETENTION", "1 second");
    let server = project.serve();
    let answer = invoke(&server, &[PHRASE], json!({})).ok();
    eventually("the result expires", || (collect(&server, &answer).status == 404).then_some(()));
}
