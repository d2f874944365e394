//! From draft to production, and back.

use serde_json::{Value, json};

use crate::support::{BOT, Project, assert_has, eventually};

const LIVE: &str = "bots/support/production/responses/store.yaml";
const PUBLISH: [&str; 3] = ["publish", "--bot", "support"];
const ROLLBACK: [&str; 3] = ["rollback", "--bot", "support"];

fn responses(hours: &str) -> String {
    format!(
        "- {{id: hours, examples: [when are you open, opening times], text: {hours}}}\n- {{id: bells, examples: [do you sell bells], text: We do.}}\n"
    )
}

fn edit(project: &Project, yaml: &str) {
    project.write(&format!("{BOT}/responses/store.yaml"), yaml);
}

#[test]
fn versions_go_live_in_turn_and_roll_back_one_at_a_time() {
    let project = Project::new().with_responses(&responses("One."));
    std::fs::remove_dir_all(project.path("bots/other")).unwrap();
    assert_has(&project.run(&["rollback"]).failure(), &["no earlier version"]);
    assert_has(&project.run(&["publish"]).ok(), &["Version 1 is live"]);
    assert_has(&project.run(&["publish"]).ok(), &["already the same"]);
    project.write(LIVE, responses("By hand."));
    edit(&project, &responses("Three."));
    project.run(&["publish", "--dry-run"]).ok();
    assert_eq!(project.read(LIVE), responses("By hand."));
    assert_has(&project.run(&["publish", "--note", "Winter"]).ok(), &["-- {id: hours", "Three.", "Version 3 is live"]);

    for expected in ["By hand.", "One."] {
        project.run(&["rollback"]).ok();
        assert_eq!(project.read(LIVE), responses(expected));
    }
    assert_has(&project.run(&["rollback"]).failure(), &["no earlier version"]);
    assert_eq!(project.read(&format!("{BOT}/responses/store.yaml")), responses("Three."));
    let history = project.run(&["publish", "--history"]).ok();
    assert_has(
        &history,
        &["Version 2 found in production", "Version 3 published by", "\"Winter\"", "Version 1 restored"],
    );
}

#[test]
fn a_broken_draft_or_a_failing_test_is_refused() {
    let project = Project::new().with_responses(&responses("One."));
    project.run(&PUBLISH).ok();
    edit(&project, "- {id: hours, txt: Two.}");
    assert_has(&project.run(&PUBLISH).failure(), &["responses/store.yaml:1", "nothing was published"]);
    edit(&project, &responses("Two."));
    project.write(&format!("{BOT}/tests/hours.yaml"), "- {name: Hours, turns: [{say: when are you open, says: One.}]}");
    assert_has(&project.run(&PUBLISH).failure(), &["Tests passed: 0 of 1"]);
    project.serve().post("/admin/v1/publications", json!({})).refused(409, "Hours");
    assert_eq!(project.read(LIVE), responses("One."));
}

#[test]
fn recent_messages_are_replayed_and_only_the_reviewed_draft_goes_live() {
    let project = Project::new().with_responses(&responses("One."));
    let server = project.serve();
    server.post("/admin/v1/publications", json!({})).ok();
    for (id, text) in [
        ("a", "When are you open?"),
        ("b", "when are you open"),
        ("c", "do you sell bells"),
        ("d", "zeppelin moorings"),
    ] {
        server.chat(id).say(text);
    }
    edit(&project, &(responses("Two.") + "- {id: moorings, examples: [zeppelin moorings], text: On the roof.}"));
    let preview = server.get("/admin/v1/publications/preview").ok();
    let change = |change: &Value| json!([change["count"], change["before"]["response"], change["after"]["text"]]);
    let changes: Vec<Value> = preview["replay"]["changes"].as_array().unwrap().iter().map(change).collect();
    assert_eq!(
        json!([preview["replay"]["messages"], changes]),
        json!([4, [[1, "fallback", "On the roof."], [2, "hours", "Two."]]])
    );
    assert_has(&project.run(&["publish", "--bot", "support", "--dry-run"]).ok(), &["answered differently: 3 of 4"]);

    edit(&project, &responses("Unseen."));
    server.post("/admin/v1/publications", json!({"revision": preview["revision"]})).refused(409, "has changed");
    let published = server.post("/admin/v1/publications", json!({"note": "Later"})).ok();
    assert_eq!([&published["by"], &published["files"][0]], ["desk", "responses/store.yaml"]);
    let live = |text: &str| {
        let conversation = format!("/v1/bots/support/environments/production/conversations/{}", fastrand::u64(..));
        server.call("PUT", &conversation).bearer(&project.token()).json(json!({})).send().ok();
        let event = crate::support::text_event("when are you open");
        server
            .call("POST", &format!("{conversation}/events"))
            .bearer(&project.token())
            .json(event)
            .send()
            .text
            .contains(text)
    };
    eventually("the new version answers", || live("Unseen.").then_some(()));
    server.post("/admin/v1/publications/rollback", json!({"version": 2})).ok();
    server.post("/admin/v1/publications/rollback", json!({"version": 2})).refused(409, "meanwhile");
    assert!(live("One."));
}

#[test]
fn a_kill_at_any_step_leaves_one_whole_version_with_its_history() {
    let project = Project::new().with_responses(&responses("One."));
    let write_version = |round: usize| {
        for file in 0..40 {
            project.write(&format!("{BOT}/notes/{file}.txt"), round.to_string());
        }
    };
    write_version(0);
    project.run(&PUBLISH).ok();
    let live_round = || project.read("bots/support/production/notes/0.txt");
    for (round, step) in (1..).zip([
        "versions/NEXT",
        "versions/NEXT/notes/30.txt",
        "staged",
        "staged/notes/9.txt",
        "staged/.published.json",
    ]) {
        let _ = std::fs::remove_dir_all(project.path("bots/support/.history/staged"));
        let history =
            || project.run(&["publish", "--bot", "support", "--history", "--json"]).json().as_array().unwrap().len();
        let (before, published) = (live_round(), history());
        let step =
            project.path(&format!("bots/support/.history/{}", step.replace("NEXT", &(published + 1).to_string())));
        write_version(round);
        let mut child = project
            .command(&PUBLISH)
            .stdout(std::process::Stdio::null())
            .stdin(std::process::Stdio::null())
            .spawn()
            .unwrap();
        while !step.exists() && child.try_wait().unwrap().is_none() {
            std::thread::yield_now();
        }
        let _ = child.kill();
        child.wait().unwrap();
        let after = live_round();
        assert!((0..40).all(|file| project.read(&format!("bots/support/production/notes/{file}.txt")) == after));
        assert_eq!(history(), published + usize::from(after != before));
    }
    let before = live_round();
    write_version(99);
    project.run(&PUBLISH).ok();
    project.run(&ROLLBACK).ok();
    assert_eq!(live_round(), before);
}
