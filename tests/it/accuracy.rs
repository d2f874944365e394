//! Floors for understanding, on model-written phrases in `fixtures/dialog`, and the commands that measure it.

use serde_json::{Value, json};

use crate::support::{BOT, Project, assert_has};

const QUESTIONS: &str = include_str!("../../fixtures/dialog/demo-questions.csv");

fn assert_at_least(report: &Value, floors: &[(&str, f64)]) {
    for (figure, floor) in floors {
        assert!(report[figure].as_f64().unwrap() >= *floor, "{figure} is below {floor}: {report:#}");
    }
}

fn demo_report(project: Project) -> Value {
    let project = project.with_demo_bot();
    project.write("questions.csv", QUESTIONS);
    project.run(&["eval", "--bot", "support", "--test", "questions.csv", "--json"]).json()
}

#[test]
fn the_demo_understands_enough_on_words_alone() {
    assert_at_least(
        &demo_report(Project::new()),
        &[("accuracy", 0.6), ("answered_rightly", 0.35), ("out_of_scope_recall", 0.8)],
    );
}

#[test]
#[ignore = "needs the encoder"]
fn the_demo_understands_enough_with_the_encoder() {
    let report = demo_report(Project::new().with_encoder());
    assert_at_least(&report, &[("accuracy", 0.88), ("answered_rightly", 0.8), ("out_of_scope_recall", 0.8)]);
}

#[test]
#[ignore = "needs the encoder"]
#[cfg(target_arch = "x86_64")]
fn tests_run_the_encoders_own_kernels() {
    let project = Project::new().with_encoder();
    let server = project.serve();
    let log = crate::support::eventually("the encoder is logged", || {
        Some(server.log()).filter(|log| log.contains("own_kernels"))
    });
    assert_has(&log, &[&format!("\"own_kernels\":{}", is_x86_feature_detected!("avx2"))]);
}

fn with_phrases() -> Project {
    let project = Project::empty().with_variable("REJOINDER_ENCODER", "none");
    project.write(
        "train.csv",
        "text,label\nwhen are you open,hours\nopening times,hours\nhow much is delivery,cost\ndelivery charge,cost\n",
    );
    project.write("test.csv", "text,label\nwhen are you open,hours\nhow much is delivery,cost\n");
    project
}

#[test]
fn small_bots_are_measured_on_their_own_and_on_other_intents() {
    let (project, files) = (with_phrases(), ["eval", "small", "--train", "train.csv", "--test", "test.csv"]);
    let report = project.run(&[&files[..], &["--intents", "1", "--bots", "2", "--json"]].concat()).json();
    assert_eq!(report, json!({"own_answered_rightly": 1.0, "own_answered_wrongly": 0.0, "others_answered": 0.0}));
    assert_has(&project.run(&files).failure(), &["--intents is 3", "only 2"]);
}

#[test]
fn pairs_are_joined_from_phrases_that_are_answered_alone() {
    let report = with_phrases().run(&["eval", "pairs", "--train", "train.csv", "--test", "test.csv", "--json"]).json();
    assert_eq!(report, json!({"both_answered": 1.0, "singles_split": 0.0, "singles_with_and_split": null}));
}

#[test]
fn consent_is_counted_by_what_each_reply_meant() {
    let project = Project::empty().with_variable("REJOINDER_ENCODER", "none");
    project.write(
        "replies.csv",
        "asked,meant,text\nconfirm,yes,Sounds good\nconfirm,yes,Spiffing\nconfirm,no,ok wait\nother,no,yes\n",
    );
    assert_eq!(
        project.run(&["eval", "consent", "replies.csv", "--json"]).json(),
        json!({"went_ahead": {"no": 0.0, "yes": 0.5}})
    );
    project.write("replies.csv", "text\nyes\n");
    assert_has(&project.run(&["eval", "consent", "replies.csv"]).failure(), &["text and meant"]);
}

/// Model-written.
const SHEET: &str = "id,title,text,examples
track,How can I track my delivery?,Use the link in your e-mail.,How can I track my delivery?
returns,What is your returns policy?,You have 30 days.,What is your returns policy?
pay,Which payment methods do you take?,We accept cards and PayPal.,Which payment methods do you take?
abroad,Do you ship internationally?,To the EU only.,Do you ship internationally?
warranty,What warranty do your bikes have?,Two years.,What warranty do your bikes have?
";

/// The first intent for each message, from the starter bot with a sheet of one question a row.
fn intents_with_sheet<const N: usize>(project: Project, messages: [&str; N]) -> [String; N] {
    project.write(&format!("{BOT}/responses/sheet.csv"), SHEET);
    let server = project.serve();
    messages.map(|message| server.chat(&message.replace(' ', "-")).say(message).intent().to_owned())
}

#[test]
fn a_sheets_answers_are_evidence_on_words_alone() {
    let messages = ["do you accept paypal", "do you ship internationally", "who won the football"];
    assert_eq!(intents_with_sheet(Project::new(), messages), ["pay", "abroad", "fallback"]);
}

#[test]
fn a_rows_yes_comes_with_its_question_when_the_customer_asked_something_else() {
    let project = Project::new();
    let row = "parts,Can I pay for a new bike in monthly parts?,\"Yes, over £300.\",Can I pay for a new bike in monthly parts?";
    project.write(&format!("{BOT}/responses/sheet.csv"), format!("{SHEET}{row}\n"));
    let server = project.serve();
    let answer = |message: &str| server.chat(&message.replace(' ', "-")).say(message).is("parts").text();
    assert_eq!(answer("could I pay for my new bike in monthly parts"), "Yes, over £300.");
    assert_eq!(
        answer("can I pay for a new bike in monthly bitcoin parts"),
        "Can I pay for a new bike in monthly parts?\nYes, over £300."
    );
}

#[test]
#[ignore = "needs the encoder"]
fn a_sheets_questions_are_answered_in_other_words() {
    let messages = ["can I pay by card", "do you deliver to other countries", "track my order", "are you hiring"];
    assert_eq!(intents_with_sheet(Project::new().with_encoder(), messages), ["pay", "abroad", "track", "fallback"]);
}
