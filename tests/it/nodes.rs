//! Several nodes on one PostgreSQL.

use serde_json::json;

use crate::support::{Project, eventually, postgres, text_event};

fn shared_project() -> Project {
    assert!(std::env::var("TEST_POSTGRES").is_ok(), "run scripts/test-full, which starts PostgreSQL");
    Project::new().with_demo_bot()
}

#[test]
#[ignore = "needs PostgreSQL"]
fn alternating_nodes_answer_as_one_does() {
    let project = shared_project();
    let nodes = [project.serve(), project.serve()];
    let (alone, _) = (nodes[0].chat("alone"), nodes[1].chat("shared"));
    for (index, text) in
        ["hello", "2", "A10023", "when are you open?", "too big", "cancel", "zzz", "qqq", "bye"].iter().enumerate()
    {
        assert_eq!(nodes[index % 2].rejoin("shared").say(text), alone.say(text), "{text}");
    }
}

#[test]
#[ignore = "needs PostgreSQL"]
fn an_event_sent_to_both_nodes_is_applied_once() {
    let project = shared_project();
    let nodes = [project.serve(), project.serve()];
    nodes[0].chat("twice");
    let chats = nodes.each_ref().map(|node| node.rejoin("twice"));
    for _ in 0..25 {
        let event = &text_event("zzz");
        let [first, second] = std::thread::scope(|scope| {
            chats.each_ref().map(|chat| scope.spawn(move || chat.send(event.clone()))).map(|sent| sent.join().unwrap())
        });
        assert_eq!(first, second);
    }
    assert_eq!(chats[0].transcript().len(), 50);
}

#[test]
#[ignore = "needs PostgreSQL"]
fn nodes_share_custom_responses_and_do_each_job_once() {
    let receiver = crate::support::Mock::new(|_| (200, String::new()));
    let project = shared_project()
        .with_variable("REJOINDER_IDLE_AFTER", "1s")
        .with_config(&format!("[summaries]\nforward_url = '{}'\nforward_key = 'k'", receiver.url));
    let nodes = [project.serve(), project.serve()];
    let conversation = json!({"externalId": "desk", "customer": {"externalId": "c"}, "agent": {"externalId": "7"}, "timestamp": "2026-01-05T10:00:00Z"});
    let id = nodes[0].post("/conversation/v1/conversations", conversation).ok()["id"].as_str().unwrap().to_owned();
    let suggest =
        || nodes[1].post(&format!("/autocompose/v1/conversations/{id}/suggestions"), json!({"query": "Zebr"})).text;
    assert!(!suggest().contains("Zebras"));
    nodes[0]
        .post(
            "/autocompose/v1/responses/customs/response?agentId=7",
            json!({"title": "Z", "text": "Zebras are in stock."}),
        )
        .ok();
    assert!(suggest().contains("Zebras are in stock."));

    (0..20).for_each(|index| drop(nodes[index % 2].chat(&format!("idle-{index}")).say("are returns free")));
    eventually("all are forwarded", || (receiver.received().len() >= 20).then_some(()));
    assert_eq!(nodes[1].get("/api/conversations").ok()["conversations"].as_array().unwrap().len(), 40);
    assert_eq!(receiver.received().len(), 20);
}

#[test]
#[ignore = "needs PostgreSQL"]
fn an_outage_gives_503_and_ends_without_a_restart() {
    let project = shared_project();
    let server = project.serve();
    let (chat, event) = (server.chat("outage"), text_event("are returns free"));
    let (host, name) = project.database.as_ref().unwrap().rsplit_once('/').unwrap();
    let administer = |sql: String| postgres::execute(&format!("{host}/postgres"), &sql);
    administer(format!("ALTER DATABASE {name} ALLOW_CONNECTIONS false"));
    administer(format!("SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '{name}'"));
    assert_eq!(chat.post(event.clone()).refused(503, "unavailable").headers["retry-after"], "1");
    assert_eq!(["/healthz", "/readyz"].map(|path| server.call("GET", path).send().status), [200, 503]);
    administer(format!("ALTER DATABASE {name} ALLOW_CONNECTIONS true"));
    eventually("service resumes", || (chat.post(event.clone()).status == 200).then_some(()));
    assert_eq!(chat.transcript().len(), 2);
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_backup_moves_data_from_sled_to_postgres_and_back() {
    let (first, middle, last) = (Project::new().on_sled(), shared_project(), Project::new().on_sled());
    first.serve().chat("moved").say("zzz \0 é");
    for (from, to) in [(&first, &middle), (&middle, &last)] {
        let file = from.path("backup").display().to_string();
        from.run(&["backup", &file]).ok();
        to.run(&["restore", &file]).ok();
    }
    assert_eq!(first.backup_text(), last.backup_text());
    assert!(middle.serve().rejoin("moved").say("qqq").skill().is_some());
}

#[test]
#[ignore = "needs PostgreSQL"]
fn tls_is_verified_and_a_newer_store_is_refused() {
    let project = shared_project();
    let url = project.database.clone().unwrap();
    let project = project.with_variable("REJOINDER_STORE", &format!("{url}?sslmode=require"));
    crate::support::assert_has(&project.run(&["serve"]).failure(), &["PostgreSQL at 127.0.0.1", "certificate"]);
    let authority = postgres::certificate_file("authority.pem");
    let project =
        project.with_variable("REJOINDER_STORE", &format!("{url}?sslmode=verify-full&sslrootcert={authority}"));
    project.serve().chat("secure").say("hello");
    postgres::execute(&url, "UPDATE rejoinder_records SET value = '2' WHERE key = 'format/'");
    crate::support::assert_has(&project.run(&["serve"]).failure(), &["format 2", "newer release"]);
}
