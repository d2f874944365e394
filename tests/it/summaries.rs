use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use serde_json::{Value, json};

use crate::support::{Mock, OTHER_SECRET, Project, SECRET, Server, assert_has, eventually};

const PATH: &str = "/api/conversations";

fn entity(kind: &str, id: &str, changes: Value) -> Value {
    let mut entity = json!({"summaryType": kind, "mediaType": "Call", "language": "es", "summaryId": id, "sourceId": "flow", "summary": "Resumen", "generated": true, "dateCreated": "2026-01-05T15:30:00.000Z"});
    entity.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    entity
}

fn ids(server: &Server, query: &str) -> Vec<String> {
    let page = server.get(&format!("{PATH}?{query}")).ok();
    page["conversations"]
        .as_array()
        .unwrap()
        .iter()
        .map(|summary| summary["summaryId"].as_str().unwrap().to_owned())
        .collect()
}

#[test]
fn a_family_is_stored_read_and_deleted_together() {
    let project = Project::new();
    let server = project.serve();
    let insights = json!([{"type": "Reason", "title": "Factura", "description": "Doble cobro", "outcome": null}]);
    let entities = [
        entity("Conversation", "a/1", json!({"conversationId": "", "insights": insights.to_string()})),
        entity("VirtualAgent", "bot", json!({"conversationId": "a/1", "insights": insights})),
        entity("Agent", "alone", json!({"agentId": "7", "mediaType": "Email", "dateCreated": "2026-02-01T10:00:00"})),
    ];
    let created = server.post(PATH, json!({"entities": entities})).ok();
    assert_eq!(
        (&created["success"], &created["inserted"], &created["conversations"][1]["summaryId"]),
        (&json!(true), &json!(3), &json!("bot"))
    );
    let family = server.get(&format!("{PATH}/a%2F1")).ok();
    assert_eq!(
        (&family["insights"], &family["children"][0]["insights"], &family["id"]),
        (&insights, &insights, &created["conversations"][0]["id"])
    );
    for (query, found) in [
        ("", &["alone", "bot", "a/1"][..]),
        ("mediaType=Email", &["alone"]),
        ("conversationId=a/1", &["bot"]),
        ("search=doble&summaryType=Conversation", &["a/1"]),
        ("from=2026-01-06", &["alone"]),
    ] {
        assert_eq!(ids(&server, query), found, "{query}");
    }
    assert_eq!(server.call("GET", PATH).key(OTHER_SECRET).send().ok(), json!({"conversations": []}));
    assert_eq!(server.delete(&format!("{PATH}/a%2F1")).ok()["deleted"], 2);
    server.get(&format!("{PATH}/bot")).refused(404, "no summary");
    assert_eq!(ids(&server, ""), ["alone"]);
}

#[test]
fn a_batch_with_a_fault_stores_nothing() {
    let project = Project::new();
    let server = project.serve();
    assert_eq!(
        server.call("POST", PATH).json(json!({})).send().refused(401, "").json,
        json!({"error": "Unauthorized"})
    );
    assert_eq!(
        server.post(PATH, json!({"entities": []})).refused(400, "").json,
        json!({"error": "No entities provided"})
    );
    let faults = [
        (entity("Conversation", "good", json!({})), 409, "exists already"),
        (entity("Agent", "x", json!({"conversationId": "nobody"})), 400, "nobody"),
        (
            entity("Agent", "x", json!({"conversationId": ""})),
            400,
            "Agent and VirtualAgent summaryTypes require a conversationId",
        ),
        (entity("VirtualAgent", "x", json!({"agentId": "7"})), 400, "require a conversationId"),
        (entity("Robot", "x", json!({})), 400, "entities[1].summaryType"),
        (entity("Conversation", "", json!({})), 400, "entities[1].summaryId"),
        (entity("Conversation", "x", json!({"dateCreated": "soon"})), 400, "entities[1].dateCreated"),
        (entity("Conversation", "x", json!({"insights": "[{"})), 400, "entities[1].insights"),
    ];
    for (faulty, status, cause) in faults {
        server
            .post(PATH, json!({"entities": [entity("Conversation", "good", json!({})), faulty]}))
            .refused(status, cause);
    }
    assert!(ids(&server, "").is_empty());
}

#[test]
fn paging_gives_each_summary_once() {
    let project = Project::new();
    let server = project.serve();
    let mut random = fastrand::Rng::with_seed(7);
    let entities: Vec<Value> =
        (0..240).map(|index| entity("Conversation", &index.to_string(), json!({"generated": random.bool()}))).collect();
    server.post(PATH, json!({"entities": entities})).ok();
    let (mut seen, mut token) = (Vec::new(), Some(String::new()));
    while let Some(query) = token {
        let page = server.get(&format!("{PATH}?generated=true&limit={}{query}", random.usize(1..40))).ok();
        seen.extend(page["conversations"].as_array().unwrap().iter().map(|summary| summary["summaryId"].clone()));
        token = page["nextPageToken"].as_str().map(|token| format!("&pageToken={token}"));
    }
    assert_eq!(
        seen,
        entities
            .iter()
            .rev()
            .filter(|entity| entity["generated"] == true)
            .map(|entity| entity["summaryId"].clone())
            .collect::<Vec<_>>()
    );
}

#[test]
fn a_transfer_stores_a_summary_and_tells_the_agent_just_before_the_action() {
    let project = Project::new();
    let server = project.serve();
    let chat = server.chat("lp-1");
    chat.say("when are you open");
    chat.say("zebra ann@example.com");
    let answer = chat.say("agent");
    let [.., note, action] = answer.messages() else { panic!("{answer:?}") };
    assert_eq!((&note["data"]["messageAudience"], &action["type"]), (&json!("AGENTS_AND_MANAGERS"), &json!("ACTION")));
    let family = server.get(&format!("{PATH}/lp-1")).ok();
    let text = "Answered: Opening hours (“when are you open”).\nNot answered: “zebra [EMAIL]”.\nHanded over to human-support: the customer asked for a person.";
    assert_eq!((&family["summary"], &family["children"][0]["summaryType"]), (&json!(text), &json!("VirtualAgent")));
    assert!(answer.notes().ends_with(text));
    assert_eq!(
        family["insights"].as_array().unwrap().iter().map(|insight| &insight["type"]).collect::<Vec<_>>(),
        ["Reason", "Resolution", "ActionItem"]
    );
    chat.say("bye");
    chat.send(json!({"type": "CONVERSATION", "data": {"name": "CLOSED"}}));
    assert_eq!(ids(&server, "summaryType=Conversation"), ["lp-1-2", "lp-1"]);
}

#[test]
fn an_idle_conversation_is_summarised_also_across_a_restart() {
    let project = eventually("a node is killed before it has summarised", || {
        let project = Project::new().with_variable("REJOINDER_IDLE_AFTER", "1s");
        project.serve().chat("quiet").say("where is your shop");
        let stored = project.backup_text();
        (stored.contains("queue/idle/") && !stored.contains("summary/")).then_some(project)
    });
    let server = project.serve();
    let summary = eventually("it is summarised", || {
        Some(server.get(&format!("{PATH}/quiet"))).filter(|reply| reply.status == 200)
    });
    assert_has(&summary.text, &["Answered: Find a store", "stopped writing", "\"Resolved\""]);
}

#[test]
fn summaries_reach_a_second_service_after_an_outage_and_a_restart() {
    let receiving = Project::new();
    let receiver = receiving.serve();
    let is_up = Arc::new(AtomicBool::new(false));
    let (up, url) = (is_up.clone(), receiver.url.clone());
    let proxy = Mock::new(move |request| {
        let relay = || {
            reqwest::blocking::Client::builder()
                .no_proxy()
                .build()?
                .post(format!("{url}{}", request.path))
                .header("x-api-key", request.header("x-api-key").unwrap())
                .body(request.body.clone())
                .send()
        };
        (if up.load(Ordering::SeqCst) { relay().unwrap().status().as_u16() } else { 503 }, String::new())
    });
    let project =
        Project::new().with_config(&format!("[summaries]\nforward_url = '{}'\nforward_key = '{SECRET}'", proxy.url));
    let server = project.serve();
    server.chat("sent-on").say("agent");
    eventually("a try fails", || server.log().contains("tried again").then_some(()));
    drop(server);
    is_up.store(true, Ordering::SeqCst);
    let _server = project.serve();
    assert_eq!(
        eventually("they arrive", || Some(ids(&receiver, "")).filter(|ids| !ids.is_empty())),
        ["sent-on-bot", "sent-on"]
    );
}

#[test]
fn a_summary_that_the_receiver_refuses_or_already_has_leaves_the_outbox() {
    let receiver = Mock::new(|request| match request.body.contains("refused") {
        true => (400, String::new()),
        false => (500, json!({"error": "duplicate key value violates unique constraint"}).to_string()),
    });
    let project =
        Project::new().with_config(&format!("[summaries]\nforward_url = '{}'\nforward_key = 'k'", receiver.url));
    let server = project.serve();
    server.chat("refused").say("agent");
    server.chat("twice").say("agent");
    eventually("the outbox is empty", || (!project.backup_text().contains("queue/outbox/")).then_some(()));
    assert_eq!(receiver.received().len(), 2);
    assert_has(&server.get("/metrics").text, &[r#"job_failures_total{job="outbox",outcome="given_up"} 1"#]);
    eventually("it is logged", || server.log().contains("given up: the receiver answered 400").then_some(()));
}
