//! What commit 94f81b1 stored still opens whole, and its customers go on where they were.

use serde_json::{Value, json};

use crate::support::{Mock, Project, assert_has};

const FIXTURE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures/release-94f81b1");

fn with_its_bot(project: Project, shop: &Mock) -> Project {
    let responses = std::fs::read_to_string(format!("{FIXTURE}/responses.yaml")).unwrap();
    project
        .with_responses(&responses.replace("http://127.0.0.1:8081", &shop.url))
        .with_variable("REJOINDER_RETENTION", "36500 days")
}

fn shop() -> Mock {
    Mock::new(|_| (200, json!({"reference": "R-1"}).to_string()))
}

fn assert_is_whole_and_goes_on(project: &Project, shop: &Mock) {
    let backup = flate2::read::GzDecoder::new(std::fs::File::open(format!("{FIXTURE}/backup.gz")).unwrap());
    assert_eq!(project.backup_text(), std::io::read_to_string(backup).unwrap());

    let server = project.serve();
    let confirming = server.rejoin("at-the-confirmation");
    let retry = json!({"type": "TEXT", "data": {"message": "A10002"}, "context": {"lpEvent": {"sequence": 2}}});
    confirming.send(retry).says("Why is it coming back?");
    assert_eq!(confirming.transcript().len(), 8);
    confirming.say("yes").says("Your return is R-1.");

    let answering = server.rejoin("at-a-value");
    answering.say("Too big").says("Where shall the label go?");
    answering.say("kim@example.com").says("Return A10001 (Too big)");
    answering.say("yes").says("Your return is R-1.");
    let calls: Vec<Value> = shop.received().iter().map(|call| serde_json::from_str(&call.body).unwrap()).collect();
    let expected = [
        json!({"order": "A10002", "reason": "Broken", "email": "sam@example.com"}),
        json!({"order": "A10001", "reason": "Too big", "email": "kim@example.com"}),
    ];
    assert_eq!(calls, expected);

    assert_has(&server.get("/api/conversations/handed-over").text, &["zebra stripes", "VirtualAgent"]);
    assert_has(&server.get("/autocompose/v1/responses/customs?agentId=7").text, &["Zebras are in stock."]);
}

#[test]
fn a_store_of_commit_94f81b1_opens_whole_and_its_tasks_finish() {
    let shop = shop();
    let project = with_its_bot(Project::new().on_sled(), &shop);
    for file in std::fs::read_dir(format!("{FIXTURE}/store")).unwrap().map(Result::unwrap) {
        project.write(&format!("data/{}", file.file_name().display()), std::fs::read(file.path()).unwrap());
    }
    assert_is_whole_and_goes_on(&project, &shop);
}

#[test]
fn a_backup_of_commit_94f81b1_is_restored_whole_and_its_tasks_finish() {
    let shop = shop();
    let project = with_its_bot(Project::new(), &shop);
    project.run(&["restore", &format!("{FIXTURE}/backup.gz")]).ok();
    assert_is_whole_and_goes_on(&project, &shop);
}
