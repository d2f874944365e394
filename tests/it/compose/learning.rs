use serde_json::json;

use super::*;
use crate::support::{BOT, assert_has, eventually};

const RESET: &str = "I have sent you a link to reset your password.";
const INVOICE: &str = "A copy of the invoice is on its way.";
const NAMES: [&str; 5] = ["Ada", "Bola", "Chen", "Dev", "Eve"];

fn sheet_path() -> String {
    format!("{BOT}/responses/mined.csv")
}

fn line(id: usize, turns: &[&str]) -> String {
    let roles = ["customer", "agent"].into_iter().cycle();
    let messages: Vec<_> = roles.zip(turns).map(|(role, text)| json!({"role": role, "text": text})).collect();
    format!("{}\n", json!({"id": id, "messages": messages, "metadata": {"customerName": NAMES[id % 5]}}))
}

/// Model-written. The second answer depends on the first question, and on nothing after it.
fn transcripts() -> String {
    let conversation = |id: usize| {
        let (asked, answer) = [("I forgot my password", RESET), ("I need my invoice", INVOICE)][id % 2];
        let ask = ["What is your café's number, please?", "what is your café's number", "What is your café's nubmer?"];
        let thanks = format!("It was a pleasure {}, take care.", NAMES[id % 5]);
        line(id, &[asked, ask[[0, 0, 1, 0, 2, 0, 0][id % 7]], "it is 42", answer, "thanks", &thanks])
    };
    (0..42).map(conversation).collect()
}

fn learn(project: &Project, more: &[&str]) -> crate::support::Output {
    project.run(&[&["learn", "--bot", "support", "--environment", "draft"], more].concat())
}

/// The sheet's texts, each with its count of conversations.
fn mined(project: &Project) -> Vec<(String, String)> {
    let sheet = project.read(&sheet_path());
    let rows = csv::Reader::from_reader(sheet.as_bytes()).into_records().map(Result::unwrap);
    rows.map(|row| (row[2].to_owned(), row[5].to_owned())).collect()
}

fn expected() -> Vec<(String, String)> {
    let rows = [
        ("It was a pleasure {NAME}, take care.", 42),
        ("What is your café's number, please?", 42),
        (INVOICE, 21),
        (RESET, 21),
    ];
    rows.map(|(text, count)| (text.to_owned(), count.to_string())).into()
}

#[test]
fn what_is_learned_is_live_without_a_restart_and_ranks_on_the_whole_conversation() {
    let project = project();
    let server = project.serve();
    project.write("chats.jsonl", transcripts());
    // Two of the held-out questions are in a wording that was merged away, and so count as missed.
    assert_has(&learn(&project, &["chats.jsonl"]).ok(), &["Coverage: 100.0%", "on 12 messages: 83.3%", "mined.csv"]);
    assert_eq!(mined(&project), expected());
    for (asked, answer) in [("forgot the password", RESET), ("an invoice please", INVOICE)] {
        let chat = Chat::open(&server, asked);
        chat.customer(asked);
        chat.agent("What is your café's number, please?");
        chat.customer("it is 7");
        eventually("the model is live", || (chat.suggested("")[0] == answer).then_some(()));
        assert_eq!(chat.suggested("It w"), ["It was a pleasure Sam, take care."]);
    }
}

#[test]
fn a_crowd_of_look_alikes_does_not_push_out_what_was_learned() {
    let answers = [RESET, "Which address did you sign up with?", "Have you tried the help page?"];
    let fillers = ["my", "the", "your", "our", "this", "that"];
    let look_alike = |(id, (one, other))| format!("- {{id: alike-{id}, text: {one} forgot {other} password}}\n");
    let pairs = fillers.iter().flat_map(|one| fillers.map(|other| (one, other)));
    let project = Project::new().with_responses(&pairs.enumerate().map(look_alike).collect::<String>());
    let chats = (0..42).map(|id| line(id, &["I forgot my password", answers[id % 3]]));
    project.write("chats.jsonl", chats.collect::<String>());
    learn(&project, &["chats.jsonl"]).ok();
    let server = project.serve();
    let chat = Chat::open(&server, "crowded");
    chat.customer("I forgot my password");
    let suggested = chat.suggested("");
    assert!(answers.iter().all(|answer| suggested.iter().any(|text| text == answer)), "{suggested:?}");
}

#[test]
fn private_and_rare_messages_are_never_written() {
    let project = project();
    let secret = "Your door code is zebra nine.";
    let twice = line(100, &["hi", secret, "hm", secret, "hm", secret]) + &line(101, &["hi", secret]).repeat(3);
    let redacted =
        (200..203).map(|id| line(id, &["hi", &format!("I will ring 415 555 0{id}."), "no", "=1+1", "no", "Fuck off."]));
    project.write(
        "chats.jsonl",
        twice + &redacted.collect::<String>() + &line(102, &["hi", "Your door code is zebra nine, please."]),
    );
    let report = learn(&project, &["chats.jsonl", "--json"]).json();
    assert_eq!([&report["conversations"], &report["repeated"]], [6, 2]);
    assert_eq!(mined(&project), [("'=1+1".into(), "3".into()), ("I will ring [PHONE].".into(), "3".into())]);
    let model = std::fs::read(project.path(&format!("{BOT}/learned/next-message.model"))).unwrap();
    assert!(!String::from_utf8_lossy(&model).contains("zebra"));
    assert!(Chat::open(&project.serve(), "a").suggested("I will ring").iter().all(|text| !text.contains("[PHONE]")));
}

#[test]
fn the_owners_edits_survive_a_second_run() {
    let project = project();
    project.write("chats.jsonl", transcripts());
    learn(&project, &["chats.jsonl"]).ok();
    let sheet = project.read(&sheet_path()).replace(RESET, "Check your inbox for a link.");
    let kept = sheet.lines().filter(|row| !row.contains(INVOICE)).zip(["notes", "", "", "checked"]);
    project.write(&sheet_path(), kept.map(|(row, note)| format!("{row},{note}\r\n")).collect::<String>());
    let more = (50..53).map(|id| line(id, &["hello", "Welcome back.", "where is it", "let me look into that for you"]));
    project.write("more.jsonl", more.collect::<String>());

    assert_eq!(learn(&project, &["chats.jsonl", "more.jsonl", "--json"]).json()["new_responses"], 1);
    let texts: Vec<String> = mined(&project).into_iter().skip(2).map(|(text, _)| text).collect();
    assert_eq!(texts, ["Check your inbox for a link.", "Welcome back."]);
    assert_has(&project.read(&sheet_path()), &["\"notes\"", "\"21\",\"checked\""]);
    let server = project.serve();
    let chat = Chat::open(&server, "a");
    chat.customer("I forgot my password");
    chat.agent("What is your café's number, please?");
    chat.customer("it is 42");
    assert_eq!(chat.suggested("")[0], "Check your inbox for a link.");
}

#[test]
fn a_bad_line_is_named_and_leaves_the_old_files_whole() {
    let project = project();
    project.write("chats.jsonl", transcripts());
    learn(&project, &["chats.jsonl"]).ok();
    let files = || {
        ["responses/mined.csv", "learned/next-message.model"]
            .map(|name| std::fs::read(project.path(&format!("{BOT}/{name}"))).unwrap())
    };
    let before = files();
    let bad = "\n{\"id\": 1, \"mess\n{\"id\": 2}\n{\"messages\": [{\"role\": \"boss\", \"text\": \"x\"}]}\n{\"messages\": [{\"role\": \"agent\"}]}\n[]\n";
    project.write("bad.jsonl", transcripts() + bad);
    let causes = [
        "bad.jsonl:44: is not JSON",
        ":45: missing field `messages`",
        ":46: `messages[0].role`",
        ":47: `messages[0]`",
        ":48: starts a JSON list",
    ];
    assert_has(&learn(&project, &["bad.jsonl"]).failure(), &causes);
    assert_has(&learn(&project, &["absent.jsonl"]).failure(), &["absent.jsonl: cannot be read"]);
    project.write("empty.jsonl", "");
    assert_has(&learn(&project, &["empty.jsonl"]).failure(), &["nothing was changed"]);
    assert!(files() == before);
    assert_eq!(learn(&project, &["bad.jsonl", "--skip-bad-lines", "--json"]).json()["bad_lines"], 5);
}

#[test]
fn transcripts_are_read_as_people_save_them() {
    use std::io::Write;
    let (project, text) = (project(), transcripts());
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    gzip.write_all(text.as_bytes()).unwrap();
    for content in [
        format!("\u{feff}{}", text.replace('\n', "\r\n\r\n")).into_bytes(),
        text.trim_end().replace('\n', "\r").into_bytes(),
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        encoding_rs::WINDOWS_1252.encode(&text).0.into_owned(),
        gzip.finish().unwrap(),
    ] {
        project.write("chats.jsonl", content);
        learn(&project, &["chats.jsonl"]).ok();
        assert_eq!(mined(&project), expected());
        std::fs::remove_file(project.path(&sheet_path())).unwrap();
    }
}

#[test]
fn stored_conversations_are_learned_from_while_the_service_runs() {
    let project = project();
    let server = project.serve();
    for id in ["a", "b", "c"] {
        let chat = Chat::open(&server, id);
        chat.customer("I forgot my password");
        chat.agent("Sam, it is reset. Ann Lee");
    }
    assert_eq!(learn(&project, &["--stored", "--json"]).json()["conversations"], 3);
    assert_eq!(mined(&project), [("{NAME}, it is reset. {AGENT_NAME}".into(), "3".into())]);
}

#[test]
fn a_damaged_model_is_reported_and_the_bot_still_suggests() {
    let project = project();
    project.write(&format!("{BOT}/learned/next-message.model"), "rejoinder next-message model 1\ncut short");
    let server = project.serve();
    assert_eq!(Chat::open(&server, "a").suggested("").len(), 3);
    assert_has(&server.log(), &["next-message.model", "is damaged"]);
}

#[test]
fn eval_counts_every_agent_turn() {
    let project = Project::empty();
    project.write("train.jsonl", transcripts());
    project.write(
        "test.jsonl",
        line(1, &["my invoice", "WHAT is your café's number please", "9", INVOICE, "ok", "Unheard of", "?", "Never"]),
    );
    let args = ["eval", "suggestions", "--train", "train.jsonl", "--test", "test.jsonl", "--encoder", "none", "--json"];
    let result = project.run(&args).json();
    assert_eq!([&result["top_three"], &result["top_three_after_three_characters"]], [0.5, 0.5]);
    // Two messages cost a keystroke each, and the other two all of their 15 characters.
    assert_eq!(result["keystrokes_saved"], (84.0 - 17.0) / 84.0);
}

#[test]
fn a_sheet_of_signed_replies_is_mined() {
    let project = Project::new();
    let rows = (0..3).map(|number| {
        format!("{number};Agent;@10{number} It ships today. ^A{};2026-01-01 10:05\n", ["B", "C", "D"][number])
    });
    let questions = (0..3).map(|number| format!("{number};Customer;Where is it?;2026-01-01 10:00\n"));
    let sheet: String = rows.chain(questions).collect();
    project.write("chats.csv", format!("Conversation ID;Role;Message;Time\n{sheet}"));
    let report = project.run(&["learn", "chats.csv", "--bot", "support", "--json"]).json();
    assert_eq!([&report["conversations"], &report["new_responses"]], [3, 1]);
    assert!(project.read("bots/support/draft/responses/mined.csv").contains(r#","It ships today.","#));
    project.write("bad.csv", "conversation_id,role,text\n1,manager,Hello\n");
    let message = project.run(&["learn", "bad.csv", "--bot", "support"]).failure();
    assert!(message.contains("bad.csv:2") && message.contains("use customer, agent or system"), "{message}");
}
