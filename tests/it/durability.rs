//! Full disks, damage, backups and expiry.

use serde_json::json;

use crate::support::{Chat, Mock, Project, Server, assert_has, eventually, text_event};

fn customer_lines(chat: &Chat) -> Vec<String> {
    chat.transcript().iter().filter_map(|line| Some(line.strip_prefix("customer: ")?.to_owned())).collect()
}

#[test]
#[cfg(unix)]
fn a_full_disk_acknowledges_nothing_that_is_not_stored() {
    let project = Project::new().on_sled();
    let mut limited = std::process::Command::new("sh");
    limited
        .args(["-c", "trap '' XFSZ; ulimit -f 2048; exec \"$0\" serve", env!("CARGO_BIN_EXE_rejoinder")])
        .current_dir(project.path(""));
    let server = Server::spawn(&project, limited);
    let chat = server.chat("full");
    let texts = (0..2000).map(|index| format!("when are you open {index} {}", "and so on ".repeat(900)));
    let acknowledged: Vec<String> = texts.take_while(|text| chat.post(text_event(text)).status == 200).collect();
    chat.post(text_event("hi")).refused(503, "unavailable");
    assert_eq!(server.call("GET", "/readyz").send().status, 503);
    drop(server);
    assert!(!acknowledged.is_empty() && customer_lines(&project.serve().rejoin("full")).starts_with(&acknowledged));
}

#[test]
#[cfg(unix)]
fn sigterm_finishes_the_turn_in_flight() {
    let backend = Mock::new(|_| (std::thread::sleep(std::time::Duration::from_secs(1)), (200, "{}".into())).1);
    let project = Project::new().with_responses(&format!(
        "- {{id: slow, examples: [go], text: Done., webhook: {{url: '{}', timeout: 30}}}}",
        backend.url
    ));
    let mut server = project.serve();
    std::thread::scope(|scope| {
        scope.spawn(|| server.chat("ending").say("go").says("Done."));
        eventually("the turn is under way", || backend.received().pop());
        server.signal("TERM");
    });
    assert!(server.process.wait().unwrap().success());
}

#[test]
fn a_locked_or_damaged_store_is_refused_and_left_as_it_is() {
    let project = Project::new().on_sled();
    let server = project.serve();
    (0..20).for_each(|index| drop(server.chat(&index.to_string()).say("when are you open")));
    assert_has(&project.run(&["serve"]).failure(), &["data", "locked by another process"]);
    drop(server);
    let whole = std::fs::read(project.path("data/db")).unwrap();
    let mut flipped = whole.clone();
    flipped[2000..2100].fill(7);
    for damaged in [Vec::new(), whole[..3000].to_vec(), vec![0x55; whole.len()], flipped] {
        project.write("data/db", &damaged);
        assert_has(&project.run(&["serve"]).failure(), &["data", "damaged", "Restore a backup"]);
        assert!(std::fs::read(project.path("data/db")).unwrap() == damaged);
    }
    project.write("data/db", whole);
    assert_eq!(project.serve().rejoin("19").transcript().len(), 2);
}

#[test]
fn a_backup_taken_under_load_is_of_one_moment() {
    let (project, copy) = (Project::new(), Project::new());
    let (server, file) = (project.serve(), project.path("backup").display().to_string());
    let chat = server.chat("busy");
    chat.say("when are you open");
    std::thread::scope(|scope| {
        let backup = scope.spawn(|| project.run(&["backup", &file]).ok());
        (0..5000).take_while(|_| !backup.is_finished()).for_each(|_| drop(chat.say("when are you open")));
    });
    copy.run(&["restore", &file]).ok();
    let stored = copy.backup_text();
    let turns = copy.serve().rejoin("busy").transcript().len() / 2;
    assert!(turns > 0);
    assert_eq!([stored.matches("/reply/").count(), stored.matches("/message/").count() / 2], [turns; 2]);
    assert_has(&stored, &[&format!("/opening-hours/\",\"{turns}\"")]);

    assert_has(&copy.run(&["restore", &file]).failure(), &["not empty"]);
    assert_has(&copy.run(&["backup", "dev.pem"]).failure(), &["not a backup"]);
    let (bytes, fresh) = (std::fs::read(&file).unwrap(), Project::new());
    fresh.write("cut", &bytes[..bytes.len() - 6]);
    assert_has(&fresh.run(&["restore", "cut"]).failure(), &["cut short"]);
    fresh.run(&["restore", &file]).ok();
}

#[test]
fn old_conversations_expire_with_everything_derived_from_them() {
    let project = Project::new().with_variable("REJOINDER_RETENTION", "2s").with_variable("REJOINDER_IDLE_AFTER", "1s");
    let server = project.serve();
    let sdes = json!({"authenticatedSdes": {"customerInfo": {"customerInfo": {"customerId": "zebra-keeper"}}}});
    let chat = server.chat_with("old", json!({"sdes": sdes}));
    chat.say("zebra one");
    chat.say("zebra two");
    eventually("only counts are left", || {
        project
            .backup_text()
            .lines()
            .filter(|line| line.starts_with('['))
            .all(|line| line.starts_with("[\"count/"))
            .then_some(())
    });
    chat.post(text_event("hello")).refused(404, "PUT");
}

/// The fixtures were written by the release that introduced format 1. Never write them again.
#[test]
fn a_store_and_a_backup_of_format_1_open_whole() {
    let from_store = Project::new().on_sled().with_demo_bot().with_variable("REJOINDER_RETENTION", "36500 days");
    std::fs::create_dir(from_store.path("data")).unwrap();
    include_dir::include_dir!("$CARGO_MANIFEST_DIR/fixtures/format-1/store").extract(from_store.path("data")).unwrap();
    let from_backup = Project::new().with_demo_bot().with_variable("REJOINDER_RETENTION", "36500 days");
    from_backup.run(&["restore", concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures/format-1/backup.gz")]).ok();
    assert_eq!(from_store.backup_text(), from_backup.backup_text());
    for project in [from_store, from_backup] {
        let server = project.serve();
        let waiting = server.rejoin("mid-task");
        let retry =
            json!({"type": "TEXT", "data": {"message": "cancel my order"}, "context": {"lpEvent": {"sequence": 1}}});
        waiting.send(retry).says("order number");
        assert_eq!(waiting.transcript().len(), 4);
        assert_eq!(waiting.say("yes").action()["parameters"]["payload"]["order"], "A10027");
        assert_has(&server.get("/conversation/v1/conversations?externalId=handed-over").text, &["Ada", "agent-7"]);
        assert_has(&server.get("/api/conversations/handed-over").text, &["zebra", "VirtualAgent"]);
        assert_has(&server.get("/autocompose/v1/responses/customs?agentId=agent-7").text, &["Zebras are in stock."]);
    }
}
