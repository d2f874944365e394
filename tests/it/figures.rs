use serde_json::{Value, json};

use crate::support::{BOT, OTHER_SECRET, Project, Server, assert_has, eventually};

pub const RESPONSES: &str = "
- {id: hours, title: Opening hours, examples: [when are you open, what are your opening hours], text: We open at 9.}
- {id: delivery, examples: [how much is delivery, what does sofa delivery cost], text: Delivery is free.}
- {id: pleasure, examples: [cheers, thank you very much], text: My pleasure.}
- {id: bye, examples: [bye, goodbye], text: Bye., action: {close: {}}}
- {id: sorry, examples: [I want to complain], text: We have moved you up., action: {ttr: prioritized}}
- id: callback
  examples: [call me back, I want a callback]
  ask: [{name: day, type: date, question: 'Which day?'}]
  text: We will call.
";
pub const VIEWER: &str = "the-secret-of-the-viewer-key";
const OUTCOMES: [(&str, &str); 6] = [
    ("confirmed", "confirmed"),
    ("assumed", "assumed"),
    ("abandoned", "abandoned"),
    ("handedOver", "handed_over"),
    ("open", "open"),
    ("unclassified", "unclassified"),
];

pub fn shop() -> Project {
    let key = format!("[[api_keys]]\nid = 'looks'\nsecret = '{VIEWER}'\nbot = 'support'\nroles = ['viewer']");
    Project::new().with_responses(RESPONSES).with_config(&key)
}

pub fn talk(server: &Server, id: &str, messages: &[&str]) {
    let chat = server.chat(id);
    for message in messages {
        chat.say(message);
    }
}

fn heads(server: &Server, query: &str) -> Vec<Value> {
    let mut page = server.get(&format!("/admin/v1/conversations?limit=200&{query}")).ok();
    serde_json::from_value(page["conversations"].take()).unwrap()
}

fn outcome_of(server: &Server, id: &str) -> Value {
    heads(server, "").into_iter().find(|head| head["externalId"] == id).unwrap()["outcome"].take()
}

fn join(server: &Server, id: &str, customer: &str) -> String {
    let customer = json!({"externalId": "ada", "name": customer});
    let joined = json!({"externalId": id, "customer": customer, "agent": {"externalId": "1"}, "timestamp": "2027-01-04T10:00:00Z"});
    server.post("/conversation/v1/conversations", joined).ok()["id"].as_str().unwrap().to_owned()
}

/// Gives the overview, once each of its figures has been compared with its list.
#[track_caller]
fn checked_overview(server: &Server) -> Value {
    let overview = server.get("/admin/v1/overview?days=366").ok();
    let from = overview["days"][0]["day"].as_str().unwrap();
    let check = |query: &str, figure: &Value| {
        assert_eq!(json!(heads(server, &format!("{query}&from={from}")).len()), *figure, "{query}")
    };
    let total = &overview["total"];
    check("withBot=true", &total["conversations"]);
    for (reason, count) in total["handoffs"].as_object().unwrap() {
        check(&format!("handoffReason={reason}"), count);
    }
    for (field, name) in OUTCOMES {
        check(&format!("outcome={name}"), &total["outcomes"][field]);
        for response in overview["responses"].as_array().unwrap() {
            let query = format!("outcome={name}&response={}", response["id"].as_str().unwrap());
            check(&query, &response["outcomes"][field]);
        }
    }
    overview
}

#[test]
fn only_a_conversation_that_ends_on_an_answer_is_resolved() {
    let project = shop().with_settings("ask_if_helped: true").with_variable("REJOINDER_IDLE_AFTER", "1s");
    let server = project.serve();
    let hours = "when are you open";
    let cases: [(&[&str], &str); 21] = [
        (&[hours, "Yes"], "confirmed"),
        (&[hours, "yes thanks, bye"], "confirmed"),
        (&[hours, "yes", "cheers", "bye"], "confirmed"),
        (&[hours], "assumed"),
        (&[hours, "ok"], "assumed"),
        (&[hours, "bye"], "assumed"),
        (&[hours, "yes", "how much is delivery"], "assumed"),
        (&["zebra quilt", hours], "assumed"),
        (&["call me back", "tomorrow"], "assumed"),
        (&["hello"], "abandoned"),
        (&[hours, "I want to complain"], "abandoned"),
        (&[hours, "no, bye"], "abandoned"),
        (&[hours, "No"], "abandoned"),
        (&[hours, "no", "no", "bye"], "abandoned"),
        (&[hours, "that's not what I asked"], "abandoned"),
        (&[hours, "yes", "zebra quilt"], "abandoned"),
        (&["zebra quilt", "cheers", "bye"], "abandoned"),
        (&[hours, "call me back"], "abandoned"),
        (&[hours, "call me back", "never mind"], "abandoned"),
        (&["call me back", hours], "abandoned"),
        (&[hours, "yes", "talk to a person"], "handed_over"),
    ];
    for (index, (messages, _)) in cases.iter().enumerate() {
        talk(&server, &index.to_string(), messages);
    }
    eventually("all have gone quiet", || heads(&server, "outcome=open").is_empty().then_some(()));
    let wrong: Vec<_> = (cases.iter().enumerate())
        .map(|(index, case)| (case, outcome_of(&server, &index.to_string())))
        .filter(|((_, wanted), outcome)| outcome != wanted)
        .collect();
    assert!(wrong.is_empty(), "{wrong:?}");

    let overview = checked_overview(&server);
    assert_eq!(overview["total"]["resolved"], cases.len() - 1);
    assert_eq!(overview["previous"]["conversations"], 0);
    let ids: Vec<_> = overview["responses"].as_array().unwrap().iter().map(|response| &response["id"]).collect();
    assert_eq!(ids, ["hours", "callback", "delivery"]);
    assert_eq!(overview["responses"][1]["outcomes"]["abandoned"], 3);
    assert_eq!(heads(&server, "missed=true").len(), 3);
}

#[test]
fn the_counts_follow_a_conversation_that_goes_on() {
    let project = shop();
    let server = project.serve();
    for id in ["back", "joined", "erased"] {
        assert_eq!(server.chat(id).say("when are you open").text(), "We open at 9.");
    }
    server.chat("silent");
    assert_eq!(checked_overview(&server)["total"]["outcomes"]["open"], 3);
    server.rejoin("back").say("bye");
    assert_eq!(outcome_of(&server, "back"), "assumed");
    server.rejoin("back").say("call me back");
    join(&server, "joined", "Ada");
    assert_eq!([outcome_of(&server, "back"), outcome_of(&server, "joined")], ["open", "handed_over"]);
    assert_eq!(checked_overview(&server)["total"]["resolved"], 3);

    server.delete("/admin/v1/conversations/erased").ok();
    let outcomes = server.get("/admin/v1/overview").ok()["total"]["outcomes"].take();
    assert_eq!([&outcomes["open"], &outcomes["assumed"], &outcomes["handedOver"]], [1, 1, 1]);
}

#[test]
fn what_the_last_release_counted_is_not_called_resolved() {
    let project = Project::new().with_demo_bot().with_variable("REJOINDER_RETENTION", "36500 days");
    project.run(&["restore", concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures/format-1/backup.gz")]).ok();
    let server = project.serve();
    server.rejoin("mid-task").say("yes");
    assert_eq!([outcome_of(&server, "mid-task"), outcome_of(&server, "handed-over")], ["unclassified", "handed_over"]);
    let total = checked_overview(&server)["total"].take();
    assert_eq!(total["outcomes"]["unclassified"], total["resolved"]);
}

#[test]
fn did_that_help_follows_only_a_plain_answer() {
    let more = "- {id: size, examples: [which size do I need], text: 'Is it for a child?'}\n\
        - {id: menu, examples: [what is on offer], text: These., quick_replies: [Opening hours]}\n\
        - {id: cancel, examples: [cancel my order], confirm: 'Really?', text: Cancelled.}";
    let project = shop().with_settings("ask_if_helped: true");
    project.append(&format!("{BOT}/responses/store.yaml"), more);
    let server = project.serve();
    let chat = server.chat("asked");
    assert_eq!(chat.say("when are you open").says("Did that help?").quick_replies(), ["Yes", "No"]);
    chat.say("Yes").says("Glad that helped");
    for message in
        ["hello", "cheers", "which size do I need", "what is on offer", "cancel my order", "yes", "call me back"]
    {
        assert!(!chat.say(message).text().contains("Did that help?"), "{message}");
    }
    chat.say("tomorrow").says("Did that help?");
    assert_eq!(chat.say("No").skill(), None);
    assert!(chat.say("yes").skill().is_some());
    assert_eq!(server.get("/admin/v1/overview").ok()["total"]["misses"], 0);
}

#[test]
fn exports_are_whole_and_customers_text_stays_text() {
    let project = shop();
    let server = project.serve();
    let formula = "=HYPERLINK(\"zebra\"),quilt";
    talk(&server, "-1+1", &[formula]);
    join(&server, "-1+1", "@SUM(A1)");
    for id in ["a", "b", "c"] {
        talk(&server, id, &["when are you open", "bye"]);
    }
    let export = |name: &str| -> Vec<csv::StringRecord> {
        let reply = server.call("GET", &format!("/admin/v1/exports/{name}")).key(VIEWER).send();
        assert_has(reply.headers["content-type"].to_str().unwrap(), &["text/csv"]);
        csv::Reader::from_reader(reply.text.as_bytes()).records().map(Result::unwrap).collect()
    };
    let rows = export("conversations.csv?limit=1");
    assert_eq!(Vec::from_iter(rows.iter().map(|row| &row[1])), ["c", "b", "a", "'-1+1"]);
    assert!(rows.iter().all(|row| row[0].len() == 26));
    assert_eq!([&rows[3][6], &rows[3][7], &rows[3][8]], ["'@SUM(A1)", &format!("'{formula}"), "handed_over"]);
    assert_eq!(export("conversations.csv?outcome=assumed").len(), 3);
    assert_eq!(export("responses.csv")[0], vec!["hours", "Opening hours", "3", "0", "3", "0", "0", "0", "0"]);
    assert_eq!(export("days.csv?days=2").iter().map(|day| day[1].parse::<u32>().unwrap()).sum::<u32>(), 4);
    server.get("/admin/v1/exports/conversations.csv?outcome=fine").refused(400, "outcome");
    server.call("GET", "/admin/v1/exports/days.csv").key(OTHER_SECRET).send().refused(403, "viewer");
}

#[test]
fn the_desk_finishes_a_conversation_until_the_customer_writes_again() {
    let project = shop();
    let server = project.serve();
    talk(&server, "waits", &["talk to a person"]);
    let id = join(&server, "waits", "Ada");
    let (path, queue) = (format!("/admin/v1/conversations/{id}/finished"), "handedOver=true&finished=false");
    server.call("PUT", &path).key(VIEWER).json(json!({"finished": true})).send().refused(403, "compose");
    for (finished, waiting) in [(true, 0), (false, 1), (true, 0)] {
        assert_eq!(server.put(&path, json!({"finished": finished})).status, 204);
        assert_eq!(heads(&server, queue).len(), waiting);
    }
    let sender = json!({"role": "customer", "externalId": "ada"});
    let message = json!({"text": "One more thing", "sender": sender, "timestamp": "2027-01-04T10:00:00Z"});
    server.post(&format!("/conversation/v1/conversations/{id}/messages"), message).ok();
    assert_eq!(heads(&server, queue).len(), 1);

    talk(&server, "alone", &["hello"]);
    let path = format!("/admin/v1/conversations/{}/finished", heads(&server, "")[0]["id"].as_str().unwrap());
    server.put(&path, json!({"finished": true})).refused(422, "never handed over");
}

#[test]
fn a_viewer_reads_posted_summaries_apart_from_the_bots() {
    let project = shop();
    let server = project.serve();
    talk(&server, "closed", &["when are you open", "bye"]);
    let posted = json!({
        "summaryType": "Conversation", "mediaType": "Call", "language": "en", "summaryId": "call/1",
        "sourceId": "phones", "summary": "Asked about a sofa.", "generated": true, "dateCreated": "2027-01-04T10:00:00Z",
    });
    server.post("/api/conversations", json!({"entities": [posted]})).ok();
    let read = |path: &str| server.call("GET", &format!("/admin/v1/summaries{path}")).key(VIEWER).send().ok();
    let counts =
        ["", "?posted=true", "?posted=false"].map(|query| read(query)["conversations"].as_array().unwrap().len());
    assert_eq!(counts, [3, 1, 2]);
    assert_eq!(read("/call%2F1")["summary"], "Asked about a sofa.");
}
