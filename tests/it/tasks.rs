use serde_json::{Value, json};

use crate::support::{BOT, Mock, Project, assert_has, text_event};

const BOOKING: &str = "
- id: book
  title: Book a table
  examples: [book a table, I want to reserve a table, table for 4 tomorrow]
  ask:
    - {name: day, type: date, question: Which day?}
    - {name: people, type: number, min: 1, max: 8, question: How many?}
    - {name: seat, options: {Inside: [indoors], Terrace: [outside]}, question: Where?}
    - {name: email, type: email, question: Your e-mail?}
  confirm: 'Book {people} at {seat} on {day}?'
  text: Booked for {email}.
  action: {ttr: urgent}
- {id: hours, examples: [when are you open, are you open on Sunday], text: Every day.}
- {id: cancel-order, examples: [cancel my order, I want to cancel the order], text: Cancelled., action: {transfer: {skill: orders}}}";

#[test]
fn values_in_the_first_message_or_the_sdes_are_not_asked_for() {
    let project = Project::new().with_responses(BOOKING);
    let server = project.serve();
    let sdes =
        json!({"authenticatedSdes": {"personalInfo": {"personalInfo": {"contacts": [{"email": "ann@example.com"}]}}}});
    let chat = server.chat_with("known", json!({"sdes": sdes}));
    assert_eq!(
        chat.say("book a table outside for 3 on 2090-03-04").says("Book 3 at Terrace on Saturday, March 4?").action(),
        Value::Null
    );
    assert_eq!(chat.say("yes please").says("Booked for ann@example.com.").action()["name"], "CHANGE_TTR");
    assert_eq!(chat.transcript().last().unwrap(), "system: Booked for [EMAIL].");
    chat.say("book a table").says("Which day?");
}

#[test]
fn a_task_can_be_corrected_interrupted_and_cancelled() {
    let project = Project::new().with_responses(BOOKING);
    let server = project.serve();
    let chat = server.chat("busy");
    chat.say("book a table");
    chat.say("are you open on Sunday?").is("hours").says("Every day.\nNow, back to where we were.\nWhich day?");
    chat.say("March 4 2090").says("How many?");
    chat.say("twelve").says("couldn't use that");
    chat.say("two").says("Where?");
    chat.say("sorry, I meant 5 people").says("changed that to 5");
    chat.say("not outside, indoors").says("Your e-mail?");
    chat.say("it's bo@example.com").says("Book 5 at Inside");
    chat.say("no, make it the terrace").says("Book 5 at Terrace");
    assert_eq!(chat.say("no").says("stopped").action(), Value::Null);
    chat.say("book a table");
    chat.say("never mind").says("stopped");
    chat.say("March 5").is("fallback");
}

#[test]
fn wrong_values_and_a_request_for_a_person_hand_over_with_what_was_collected() {
    let project = Project::new().with_responses(BOOKING);
    let server = project.serve();
    let chat = server.chat("wrong");
    chat.say("book a table on 2090-03-04");
    assert_eq!([chat.say("lots").skill(), chat.say("99").skill()], [None, None]);
    assert_has(&chat.say("zzz").notes(), &["Not finished: Book a table", "day: 2090-03-04", "did not get a value"]);
    chat.say("book a table");
    assert!(chat.say("let me talk to a human").skill().is_some());
}

#[test]
fn the_other_kinds_of_value() {
    let project = Project::new().with_responses(
        "- id: claim
  examples: [make a claim]
  ask:
    - {name: sum, type: amount, question: How much?}
    - {name: phone, type: phone, question: Phone?}
    - {name: insured, type: yes_no, question: Insured?}
    - {name: place, type: location, question: Where?}
    - {name: story, question: What happened?}
  text: '{sum} {phone} {place.latitude} {story}'
  when: [{if: {insured: no}, text: Sorry.}]",
    );
    let server = project.serve();
    let chat = server.chat("kinds");
    chat.say("make a claim for $1,200.50").says("Phone?");
    chat.say("555 0132").says("Insured?");
    chat.say("1").says("Where?");
    chat.send(json!({"type": "RICH_CONTENT", "data": {"content": {"type": "map", "la": 51.5, "lo": 0.1}}}))
        .says("What happened?");
    chat.say("It fell on {phone}").says("1200.50 5550132 51.5 It fell on {phone}");
    assert!(!chat.transcript().join("").contains("0132"));
}

#[test]
fn a_negated_request_never_runs_the_action() {
    let project = Project::new().with_responses(BOOKING);
    let server = project.serve();
    let declined = "Okay, I won't do that.";
    for (text, reply) in [
        ("I don't want to cancel my order", declined),
        ("please do not cancel my order", declined),
        ("no need to cancel the order", declined),
        ("don't cancel my order, when are you open?", "Every day."),
    ] {
        assert_eq!(server.chat(&fastrand::u64(..).to_string()).say(text).says(reply).action(), Value::Null, "{text}");
    }
    assert!(server.chat("complaint").say("it did not arrive, cancel my order").skill().is_some());
}

fn project_calling(backend: &Mock, more: &str) -> Project {
    let responses = format!(
        "- id: find
  examples: [find a product]
  ask: [{{name: query, question: Which?}}]
  text: Found {{result.items.0.name}}.
  webhook:
    url: {}/search/{{query}}?q={{query}}
    headers: {{Authorization: 'Bearer {{env.SHOP_KEY}}', X-Query: '{{query}}'}}
    body: {{query: '{{query}}'}}
    timeout: 1
    {more}",
        backend.url
    );
    Project::new().with_responses(&responses).with_variable("SHOP_KEY", "hush")
}

#[test]
fn a_webhook_gets_encoded_values_and_its_result_stays_text() {
    let backend = Mock::new(|_| (200, json!({"items": [{"name": "{env.SHOP_KEY} lamp"}]}).to_string()));
    let project = project_calling(&backend, "");
    let server = project.serve();
    let (chat, value) = (server.chat("hook"), "../a&b=\"{env.SHOP_KEY}\"\r\nX: y");
    chat.say("find a product");
    let event = text_event(value);
    chat.send(event.clone()).says("Found {env.SHOP_KEY} lamp.");
    chat.send(event);
    let [request] = &backend.received()[..] else { panic!("a retry called the webhook again") };
    let encoded = "..%2Fa%26b%3D%22%7Benv.SHOP_KEY%7D%22%0D%0AX%3A%20y";
    assert_eq!((request.method.as_str(), &request.path), ("POST", &format!("/search/{encoded}?q={encoded}")));
    assert_eq!([request.header("authorization"), request.header("x")], [Some("Bearer hush"), None]);
    assert_eq!(serde_json::from_str::<Value>(&request.body).unwrap(), json!({"query": value}));
}

#[test]
fn the_idempotency_key_survives_a_crash_and_differs_between_turns() {
    let (release, held) = std::sync::mpsc::channel::<()>();
    let held = std::sync::Mutex::new(held);
    let backend =
        Mock::new(move |_| (held.lock().unwrap().recv().ok(), (200, json!({"items": [{"name": "it"}]}).to_string())).1);
    let (project, event) = (project_calling(&backend, ""), text_event("lamp"));
    project.write(
        &format!("{BOT}/responses/store.yaml"),
        project.read(&format!("{BOT}/responses/store.yaml")).replace("timeout: 1", "timeout: 30"),
    );
    let server = project.serve();
    server.chat("crash").say("find a product");
    let call = server.rejoin("crash").call("POST", "/events").json(event.clone());
    let waiting = std::thread::spawn(move || call.try_send().is_err());
    crate::support::eventually("the webhook is called", || backend.received().pop());
    drop((server, release));
    assert!(waiting.join().unwrap());
    let server = project.serve();
    let chat = server.rejoin("crash");
    chat.send(event).says("Found it.");
    chat.say("find a product");
    chat.say("lamp");
    let keys: Vec<String> =
        backend.received().iter().map(|request| request.header("idempotency-key").unwrap().to_owned()).collect();
    assert!(keys[0] == keys[1] && keys[1] != keys[2], "{keys:?}");
}

#[test]
fn a_failing_webhook_apologises_or_hands_over() {
    let elsewhere = Mock::new(|_| (200, json!({"items": [{"name": "leak"}]}).to_string()));
    let target = elsewhere.url.clone();
    let backend = Mock::new(move |request| match request.header("x-query").unwrap() {
        "redirect" => (307, target.clone()),
        "huge" => (200, json!({"items": [{"name": "a".repeat(2 << 20)}]}).to_string()),
        "html" => (200, "<html>".into()),
        "stall" => loop {
            std::thread::park();
        },
        _ => (500, String::new()),
    });
    let project = project_calling(&backend, "");
    let server = project.serve();
    for failure in ["redirect", "huge", "html", "stall", "error", ".."] {
        let chat = server.chat(&format!("c{failure}"));
        chat.say("find a product");
        assert!(chat.say(failure).says("can't do that right now").skill().is_some(), "{failure}");
    }
    assert!(elsewhere.received().is_empty());
    let project = project_calling(&backend, "on_error: Try later.");
    let server = project.serve();
    server.chat("own").say("find a product");
    assert_eq!(server.rejoin("own").say("error").says("Try later.").skill(), None);
}
