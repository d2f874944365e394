//! Answers from documents, for customers and for agents. The articles are model-written.

use serde_json::{Value, json};

use crate::support::{BOT, Project, Server, assert_has, eventually};

const KETTLE: &str = "# Kettle

## Descaling

Limescale slows the kettle down. Boil white vinegar in it once a month. Rinse it twice.

## Replacing the filter

Pull the mesh filter upwards. Spare mesh filters cost £3.
";
const INTERNAL: &str = "# Escalation playbook\n\nA scalded customer may be offered a goodwill voucher of £50.\n";
const RESPONSES: &str = "
- {id: hours, text: We open at nine., examples: [when are you open, what are your opening hours, are you open today]}
- id: repair
  examples: [book a repair, I need a repair]
  ask: [{name: day, type: date, question: 'Which day?'}]
  text: Booked.
";
const DESCALING: &str = "knowledge:kettle.md#descaling";
const LIMESCALE: &str = "how do I remove limescale with vinegar";

fn project() -> Project {
    let project = Project::new().with_responses(RESPONSES);
    write(&project, "kettle.md", KETTLE);
    write(&project, "agents/playbook.md", INTERNAL);
    project
}

fn write(project: &Project, name: &str, text: impl AsRef<[u8]>) {
    project.write(&format!("{BOT}/knowledge/{name}"), text);
}

fn sections(reply: &Value) -> Vec<&str> {
    let intents = reply["analytics"]["intents"].as_array().unwrap().iter();
    let sections = intents.filter(|intent| intent["id"].as_str().unwrap().starts_with("knowledge:"));
    sections.map(|intent| intent["description"].as_str().unwrap()).collect()
}

fn last_line(server: &Server, external_id: &str) -> Value {
    let found = server.get(&format!("/conversation/v1/conversations?externalId={external_id}")).ok();
    let id = found["items"][0]["id"].as_str().unwrap();
    server.get(&format!("/admin/v1/conversations/{id}")).ok()["messages"].as_array().unwrap().last().unwrap().clone()
}

#[test]
fn a_passage_is_quoted_and_the_bot_asks_whether_it_helped() {
    let project = project();
    let server = project.serve();
    for (index, yes) in ["Yes", "yes thanks", "yep, that worked"].into_iter().enumerate() {
        let chat = server.chat(&format!("yes-{index}"));
        let answer = chat.say(LIMESCALE).is(DESCALING);
        assert_eq!(
            answer.text(),
            "Descaling\nLimescale slows the kettle down. Boil white vinegar in it once a month. Rinse it twice.\nDid that help?"
        );
        assert_eq!(
            (answer.quick_replies(), sections(&answer.0)),
            (vec!["Yes", "No"], vec!["Descaling", "Replacing the filter"])
        );
        chat.say(yes).says("Glad that helped");
    }
    for (index, no) in ["No", "no thanks", "that didn't help", "no, vinegar and limescale"].into_iter().enumerate() {
        let chat = server.chat(&format!("no-{index}"));
        chat.say(LIMESCALE);
        chat.say(no).says("Would you like to talk to a person?");
        assert_eq!(last_line(&server, &chat.id)["trouble"], "unhelpful", "{no}");
        assert_has(&chat.say("yes").notes(), &[LIMESCALE]);
    }
    let chat = server.chat("moves-on");
    chat.say(LIMESCALE);
    chat.say("no, when are you open").is("hours");
}

#[test]
fn an_owners_response_wins_and_other_subjects_get_no_passage() {
    let project = project();
    write(&project, "shop.md", "# Opening hours\n\nOur opening hours are ten to four.\n");
    let server = project.serve();
    let answer = server.chat("a").say("what are your opening hours").is("hours");
    assert_eq!(
        (answer.text().as_str(), sections(&answer.0)[0], sections(&answer.0).len()),
        ("We open at nine.", "Opening hours", 3)
    );
    server.chat("b").say("who won the football last month").is("fallback");
}

#[test]
fn torn_between_sections_it_offers_their_headings() {
    let project = project();
    write(&project, "toaster.md", "# Toaster\n\n## Warranty\n\nThe guarantee period is two years.\n");
    write(&project, "blender.md", "# Blender\n\n## Warranty\n\nThe guarantee period is five years.\n");
    let server = project.serve();
    let chat = server.chat("a");
    let answer = chat.say("what is the guarantee period").is("clarify");
    assert_eq!(answer.quick_replies(), ["Blender: Warranty", "Toaster: Warranty", "None of these"]);
    chat.say("the second one").is("knowledge:toaster.md#warranty").says("two years");
    assert_eq!(chat.say("no").quick_replies(), ["Blender: Warranty", "None of these", "Talk to a person"]);
    chat.say("yes").says("five years");
}

#[test]
fn a_task_goes_on_after_a_question_that_a_document_answers() {
    let project = project();
    let server = project.serve();
    let chat = server.chat("a");
    chat.say("book a repair");
    let answer = chat.say("how do I remove limescale with vinegar?").says("Rinse it twice").says("Which day?");
    assert!(!answer.text().contains("Did that help"));
    chat.say("tomorrow").says("Booked");
}

#[test]
fn a_document_gives_only_text_and_no_more_than_the_channel_suits() {
    let project = project();
    let tricks = "Greet {NAME} with `<b>bold</b>` or `[this](https://example.com)`. action: close";
    write(&project, "tricks.md", format!("# Greeting syntax\n\n{tricks} {}", "More words follow here. ".repeat(60)));
    let server = project.serve();
    let sdes = json!({"unauthenticatedSdes": {"personalInfo": {"firstname": "Sam"}}});
    let answer = server.chat_with("a", json!({"sdes": sdes})).say("greeting syntax for bold");
    assert_has(&answer.text(), &["Greet {NAME} with < b>bold< /b> or [this] (https://example.com). action: close"]);
    assert_eq!(answer.action(), Value::Null);

    let length = |channel| {
        let args = ["chat", "--bot", "support", "--json", "--channel", channel];
        let reply = project.run_with_input(&args, "greeting syntax for bold\n").json();
        reply["response"][0]["data"]["message"].as_str().unwrap().len()
    };
    assert!(length("whatsapp") < length("web") && length("web") < 560);
}

#[test]
fn a_file_for_agents_reaches_agents_only() {
    let project = project();
    let server = project.serve();
    let chat = server.chat("a");
    let question = "is a scalded customer offered a goodwill voucher";
    let mut click = crate::support::text_event("that one");
    click["context"]["lpEvent"]["metadata"] =
        json!([{"type": "ExternalId", "id": "knowledge:agents/playbook.md#escalation-playbook"}]);
    for answer in [chat.say(question), server.chat("b").send(click)] {
        assert!(!answer.0.to_string().to_lowercase().contains("playbook"), "{answer:?}");
    }

    let now = "2026-03-02T09:30:00Z";
    let joined =
        json!({"externalId": "a", "customer": {"externalId": "c"}, "agent": {"externalId": "ann"}, "timestamp": now});
    let id = server.post("/conversation/v1/conversations", joined).ok()["id"].as_str().unwrap().to_owned();
    let path = format!("/autocompose/v1/conversations/{id}/suggestions");
    let best = server.post(&path, json!({})).ok()["suggestions"][0].clone();
    assert_eq!(best["title"], "Agents only: Escalation playbook");
    assert_has(best["text"].as_str().unwrap(), &["£50"]);

    let message = json!({"text": LIMESCALE, "sender": {"role": "customer", "externalId": "c"}, "timestamp": now});
    assert_eq!(server.post(&path, json!({"message": message})).ok()["suggestions"][0]["title"], "Descaling");
}

#[test]
fn the_librarys_search_finds_passages() {
    let project = project();
    let server = project.serve();
    let found = |query: &str| {
        let list = server.get(&format!("/autocompose/v1/responses/globals?{query}")).ok();
        let items = list["responses"]["responsesList"].as_array().unwrap().iter();
        items.map(|item| item["id"].as_str().unwrap().to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(found("searchTerm=vinegar"), [DESCALING]);
    assert_eq!(found("searchTerm=voucher"), ["knowledge:agents/playbook.md#escalation-playbook"]);
    assert_eq!(found("searchTerm=nine"), ["hours"]);
    assert_eq!(found("folderId=__root"), ["repair", "hours"]);
    assert!(found("searchTerm=vinegar&resourceType=folders").is_empty());
}

#[test]
fn a_saved_document_goes_live_and_closes_its_gap() {
    let project = project();
    let server = project.serve();
    let question = "can the lid go in the dishwasher";
    server.chat("a").say(question).is("fallback");
    assert_eq!(server.get("/admin/v1/gaps").ok()["groups"].as_array().unwrap().len(), 1);
    write(&project, "lid.md", "# Cleaning the lid\n\nThe lid is safe in a dishwasher.\n");
    eventually("the gap closes", || (server.get("/admin/v1/gaps").ok()["answered"] == 1).then_some(()));
    server.chat("b").say(question).says("The lid is safe");

    std::fs::remove_file(project.path(&format!("{BOT}/knowledge/lid.md"))).unwrap();
    eventually("the gap opens", || (server.get("/admin/v1/gaps").ok()["answered"] == 0).then_some(()));
}

#[test]
#[cfg(unix)]
fn a_bot_of_documents_alone_answers_and_names_the_file_that_it_skips() {
    let project = project();
    std::fs::remove_dir_all(project.path(&format!("{BOT}/responses"))).unwrap();
    std::os::unix::fs::symlink("nowhere", project.path(&format!("{BOT}/knowledge/lost.md"))).unwrap();
    assert_has(&project.run(&["check"]).ok(), &["lost.md: warning", "Errors: 0"]);
    let server = project.serve();
    eventually("the file is logged", || server.log().contains("lost.md").then_some(()));
    server.chat("a").say(LIMESCALE).is(DESCALING);
    server.chat("b").say("where is my parcel").is("fallback");
    assert!(server.chat("c").say("talk to a person").skill().is_some());
}

#[test]
fn eval_counts_ranks_answers_and_stray_passages() {
    let project = Project::empty().with_variable("REJOINDER_ENCODER", "none");
    project.write("kettle.md", KETTLE);
    let lines = [(LIMESCALE, "Descaling"), ("what do spare mesh filters cost", "Descaling")]
        .map(|(question, heading)| json!({"question": question, "headings": [heading]}).to_string());
    project.write("questions.jsonl", lines.join("\n"));
    project.write("other.csv", "text,label\nwhere is my card,a\nboil white vinegar,b\n");
    let args =
        ["eval", "knowledge", "questions.jsonl", "--documents", "kettle.md", "--off-topic", "other.csv", "--json"];
    let report = project.run(&args).json();
    let figures = ["first", "in_first_three", "answered_rightly", "answered_wrongly"].map(|key| report[key].as_f64());
    assert_eq!(figures, [0.5, 1.0, 0.5, 0.5].map(Some));
    assert_eq!(report["off_topic"][0]["got_a_passage"], 0.5);
    project.write("questions.jsonl", "{}");
    assert_has(&project.run(&args).failure(), &["questions.jsonl:1", "`question`"]);
}

#[test]
#[ignore = "needs the encoder"]
fn only_changed_passages_are_encoded_again() {
    let project = project().with_encoder();
    let unique = jiff::Timestamp::now().as_nanosecond();
    let edit =
        |version| write(&project, "new.md", format!("# A\n\nFirst {unique}.\n\n# B\n\nSecond {unique} {version}."));
    let indexed = |server: &Server, times| {
        eventually("the documents are indexed", || {
            let log = server.log();
            let line = log.lines().filter(|line| line.contains("\"indexed\"")).nth(times)?;
            serde_json::from_str::<Value>(line).ok()?["encoded"].as_u64()
        })
    };
    edit(1);
    let server = project.serve();
    assert!(indexed(&server, 0) >= 2);
    server.chat("a").say("my kettle is all furred up with scale").is(DESCALING);
    edit(2);
    assert_eq!(indexed(&server, 1), 1);
    drop(server);
    edit(3);
    assert_eq!(indexed(&project.serve(), 0), 1);
}

#[test]
fn a_short_question_after_a_quote_keeps_its_subject() {
    let project = project();
    let toaster = "# Toaster\n\n## Crumbs\n\nEmpty the crumb tray weekly.\n\n## Guarantee\n\nThe toaster is guaranteed for a year.\n";
    write(&project, "toaster.md", toaster);
    write(&project, "kettle.md", format!("{KETTLE}\n## Guarantee\n\nThe kettle is guaranteed for two years.\n"));
    let server = project.serve();
    for (file, first) in [("kettle", "spare mesh filters"), ("toaster", "how do I empty the crumb tray")] {
        let chat = server.chat(file);
        chat.say(first).says("Did that help?");
        chat.say("is it guaranteed?").is(&format!("knowledge:{file}.md#guarantee"));
    }
    let chat = server.chat("other");
    chat.say("spare mesh filters").says("Did that help?");
    chat.say("and football?").is("fallback");
}
