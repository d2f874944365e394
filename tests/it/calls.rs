//! A confirmed webhook runs once, and the customer hears what happened.

use std::sync::Mutex;
use std::sync::mpsc::{Sender, channel};

use serde_json::{Value, json};

use crate::support::{Chat, Mock, Project, assert_has, eventually, text_event};

/// It answers no call until the sender is dropped.
fn held_backend() -> (Mock, Sender<()>) {
    let (release, held) = channel();
    let held = Mutex::new(held);
    let backend = Mock::new(move |_| {
        let _ = held.lock().unwrap().recv();
        (200, json!({"reference": "R-1"}).to_string())
    });
    (backend, release)
}

fn refunds(url: &str, timeout: u8) -> Project {
    Project::new().with_responses(&format!(
        "- id: refund
  examples: [refund my order]
  confirm: Refund it?
  webhook: {{url: '{url}/refunds', method: POST, timeout: {timeout}}}
  text: Refunded as {{result.reference}}."
    ))
}

fn keys(backend: &Mock) -> Vec<String> {
    backend.received().iter().map(|request| request.header("idempotency-key").unwrap().to_owned()).collect()
}

fn customer_lines(chat: &Chat) -> Vec<String> {
    chat.transcript().iter().filter_map(|line| Some(line.strip_prefix("customer: ")?.to_owned())).collect()
}

/// Confirms a refund, kills the service while the call runs, and gives the event that confirmed.
fn kill_during_call(project: &Project, backend: &Mock) -> Value {
    let (server, yes) = (project.serve(), text_event("yes"));
    server.chat("refund").say("refund my order").says("Refund it?");
    let call = server.rejoin("refund").call("POST", "/events").json(yes.clone());
    let waiting = std::thread::spawn(move || call.try_send().is_err());
    eventually("the webhook is called", || backend.received().pop());
    drop(server);
    assert!(waiting.join().unwrap());
    yes
}

#[test]
fn a_no_after_a_kill_hears_that_the_refund_was_made() {
    let (backend, release) = held_backend();
    let project = refunds(&backend.url, 30);
    let yes = kill_during_call(&project, &backend);
    drop(release);
    let server = project.serve();
    let chat = server.rejoin("refund");
    assert_eq!(chat.say("no").says("Refunded as R-1.").quick_replies(), ["Talk to a person"]);
    chat.send(yes).says("Refunded as R-1.");
    let [first, repeated] = &keys(&backend)[..] else { panic!("{:?}", keys(&backend)) };
    assert_eq!(first, repeated);
    assert_eq!(customer_lines(&chat), ["refund my order", "yes", "no"]);
}

#[test]
fn a_retry_after_a_kill_is_recorded_once() {
    let (backend, release) = held_backend();
    let project = refunds(&backend.url, 30);
    let yes = kill_during_call(&project, &backend);
    drop(release);
    let server = project.serve();
    let chat = server.rejoin("refund");
    assert_eq!(chat.send(yes).text(), "Refunded as R-1.");
    assert_eq!(customer_lines(&chat), ["refund my order", "yes"]);
    chat.say("refund my order");
    chat.say("yes").says("Refunded");
    let keys = keys(&backend);
    assert!(keys.len() == 3 && keys[0] == keys[1] && keys[1] != keys[2], "{keys:?}");
}

#[test]
fn a_message_that_takes_a_call_over_and_is_cut_off_too_is_recorded_once() {
    let (backend, release) = held_backend();
    let project = refunds(&backend.url, 30);
    kill_during_call(&project, &backend);
    let (server, no) = (project.serve(), text_event("no"));
    let call = server.rejoin("refund").call("POST", "/events").json(no.clone());
    let waiting = std::thread::spawn(move || call.try_send().is_err());
    eventually("the call is repeated", || (backend.received().len() == 2).then_some(()));
    drop(server);
    assert!(waiting.join().unwrap());
    drop(release);
    let server = project.serve();
    let chat = server.rejoin("refund");
    chat.send(no).says("Refunded as R-1.");
    assert_eq!(customer_lines(&chat), ["refund my order", "yes", "no"]);
}

#[test]
fn a_call_without_an_answer_is_not_said_to_have_failed() {
    let (backend, _release) = held_backend();
    let project = refunds(&backend.url, 1);
    let server = project.serve();
    let chat = server.chat("silent");
    chat.say("refund my order");
    let answer = chat.say("yes").says("can't tell whether that went through");
    assert!(answer.skill().is_some() && !answer.text().contains("can't do that"), "{answer:?}");
    assert_has(&answer.notes(), &["For an agent: Refund"]);

    let refusing = Mock::new(|_| (400, String::new()));
    let project = refunds(&refusing.url, 30);
    let server = project.serve();
    server.chat("refused").say("refund my order");
    server.rejoin("refused").say("yes").says("can't do that right now");
}

#[test]
#[ignore = "needs PostgreSQL"]
fn messages_that_reach_another_node_wait_for_the_call() {
    let (backend, release) = held_backend();
    let project = refunds(&backend.url, 30);
    assert!(project.database.is_some(), "run scripts/test-full, which starts PostgreSQL");
    let nodes = [project.serve(), project.serve()];
    nodes[0].chat("refund").say("refund my order");
    let (here, there, yes) = (nodes[0].rejoin("refund"), nodes[1].rejoin("refund"), text_event("yes"));
    let heartbeat = || {
        let stored = project.backup_text();
        stored.split_once("heartbeat")?.1.trim_start_matches(['\\', '"', ':']).split('}').next()?.parse::<u32>().ok()
    };
    std::thread::scope(|scope| {
        let confirming = scope.spawn(|| here.send(yes.clone()));
        eventually("the webhook is called", || backend.received().pop());
        let refusing = scope.spawn(|| there.say("no"));
        // This is longer than the silence after which a node counts as dead.
        eventually("the call has run for eight beats", || heartbeat().filter(|beats| *beats >= 8));
        assert!(!refusing.is_finished());
        drop(release);
        confirming.join().unwrap().says("Refunded as R-1.");
        refusing.join().unwrap().says("already gone through");
    });
    there.send(yes).says("Refunded as R-1.");
    assert_eq!(backend.received().len(), 1);
    assert_eq!(customer_lines(&here), ["refund my order", "yes", "no"]);
}
