//! The connector's four methods, its events, and what is stored.

use serde_json::{Value, json};

use crate::support::{BOT, ENVIRONMENT, Project, assert_has, eventually, text_event};

#[test]
fn test_connection_works_at_the_root_and_under_the_base_path() {
    let project = Project::new().with_variable("REJOINDER_BASE_PATH", "/api/");
    project.write(
        "bots/support/production/bot.yaml",
        "version: 2.10\nstate: maintenance\naccounts: [12345678]\nhandoff: {skill: s}",
    );
    let server = project.serve();
    let get = |path: &str| server.call("GET", path).bearer(&project.token()).send();
    for base in ["", "/api"] {
        assert_eq!(get(&format!("{base}/v1/bots/support/environments")).ok(), json!(["draft", "production"]));
        assert_eq!(get(&format!("{base}{ENVIRONMENT}/state")).ok(), json!({"state": "online", "version": "1.0.0"}));
    }
    assert_eq!(
        get("/v1/bots/support/environments/production/state").ok(),
        json!({"state": "maintenance", "version": "2.10"})
    );
    get("/v1/bots/nobody/environments").refused(404, "nobody");
    get("/v1/bots/support/environments/staging/state").refused(404, "staging");
    get("/api/nothing").refused(404, "no such route");
    server.get("/api/conversations").ok();
    server.rejoin("never-opened").post(text_event("hi")).refused(404, "PUT");
}

#[test]
fn every_type_of_event_gets_a_valid_reply() {
    let project = Project::new().with_demo_bot();
    let server = project.serve();
    let chat = server.chat("events");
    chat.send(json!({"type": "START"})).is("welcome");
    chat.send(
        json!({"type": "START", "data": null, "context": {"lpEvent": {"lastConsumerMessage": "when are you open"}}}),
    )
    .is("opening-hours");
    chat.send(json!({"type": "CONVERSATION", "data": {"name": "STARTED"}})).is("welcome");
    let map = json!({"type": "vertical", "elements": [{"type": "map", "la": 53.8, "lo": "-1.55"}]});
    chat.send(json!({"type": "RICH_CONTENT", "data": {"content": map}})).says("Leeds is your nearer");
    chat.send(json!({"type": "hosted-file", "data": {"relativePath": "/a", "fileType": "PNG"}})).is("photo-received");
    chat.say("com.liveperson.bot-connectors.consumer.send-file").is("photo-received");
    for event in [
        json!({"type": "NEW_THING"}),
        json!({"type": "CONVERSATION", "data": {"name": "CLOSED"}}),
        json!({"type": "CLOSE_CONVERSATION"}),
    ] {
        assert_eq!(chat.send(event).messages(), [json!({"type": "DELAY", "data": {"seconds": 1, "typing": false}})]);
    }
    eventually("the unknown type is logged", || server.log().contains("NEW_THING").then_some(()));
}

#[test]
fn every_kind_of_reply_has_the_connectors_shape() {
    let project = Project::new().with_demo_bot();
    let server = project.serve();
    let say = |text: &str| server.chat(&text.replace(' ', "-")).say(text);
    let actions = [
        ("bye", json!({"name": "CLOSE_CONVERSATION", "parameters": {}})),
        ("sorry wrong chat", json!({"name": "CLOSE_CONVERSATION", "parameters": {"withoutPcs": true}})),
        ("business account", json!({"name": "TRANSFER", "parameters": {"skillName": "trade", "agentId": "4242"}})),
        ("this is urgent", json!({"name": "CHANGE_TTR", "parameters": {"ttrType": "URGENT"}})),
        ("no hurry", json!({"name": "CHANGE_TTR", "parameters": {"ttrType": "NORMAL"}})),
        ("I want to complain", json!({"name": "CHANGE_TTR", "parameters": {"ttrType": "PRIORITIZED"}})),
        ("be right back", json!({"name": "CHANGE_TTR", "parameters": {"ttrType": "CUSTOM", "value": 3600}})),
    ];
    for (text, action) in actions {
        assert_eq!(say(text).messages().last().unwrap(), &json!({"type": "ACTION", "data": action}), "{text}");
    }
    let chat = server.chat("function");
    chat.say("I want to cancel order A10027");
    let parameters = json!({"lambdaUuid": "3f2b8c1e-5d4a-4b7e-9c60-1a2b3c4d5e6f", "payload": {"task": "cancel", "order": "A10027"}, "failOnError": false});
    assert_eq!(chat.say("yes").action(), json!({"name": "INVOKE_FUNCTION", "parameters": parameters}));
    assert_has(&say("change my delivery address").notes(), &["Check first whether"]);
    assert_eq!(
        say("gift certificate").messages()[0]["data"]["metadata"],
        json!([{"type": "ExternalId", "id": "gift-card-offer"}])
    );
    assert_eq!(say("any coupons").messages()[0]["data"]["encodedMetadata"], "eyJjYW1wYWlnbiI6Im5ld3NsZXR0ZXIifQ==");
    let bestsellers = say("what do you sell");
    assert_eq!(bestsellers.messages()[0], json!({"type": "DELAY", "data": {"seconds": 1, "typing": true}}));
    assert_eq!(bestsellers.messages()[2]["data"]["structuredContent"]["type"], "carousel");
}

#[test]
fn a_retry_gets_the_same_reply_and_changes_nothing_even_after_a_kill() {
    let project = Project::new();
    let event = text_event("zzz qqq");
    let first = project.serve().chat("retry").send(event.clone()).is("fallback");
    let server = project.serve();
    let chat = server.chat("retry");
    assert_eq!(chat.send(event.clone()), first);
    assert_eq!(chat.transcript().len(), 2);
    // The same words with another sequence are a second miss.
    assert_eq!(chat.say("zzz qqq").skill().unwrap(), "human-support");
    assert_eq!(chat.send(event), first);
    let unnumbered = json!({"type": "TEXT", "data": {"message": "when are you open"}});
    chat.send(unnumbered.clone());
    chat.send(unnumbered);
    assert_eq!(chat.transcript().len(), 8);
}

#[test]
fn concurrent_events_are_taken_one_at_a_time() {
    let project = Project::new();
    let server = project.serve();
    let (chat, retried) = (server.chat("busy"), text_event("where is your shop"));
    std::thread::scope(|scope| {
        for index in 0..12 {
            let (chat, retried) = (&chat, retried.clone());
            scope.spawn(move || (chat.say(&format!("when are you open {index}")), chat.send(retried)));
        }
    });
    let transcript = chat.transcript();
    assert_eq!(transcript.len(), 26);
    assert!(
        transcript.chunks(2).all(|turn| turn[0].contains("when are you open") == turn[1].contains("from 9 to 6")),
        "{transcript:?}"
    );
}

#[test]
fn sdes_fill_templates_and_a_repeated_put_merges_them() {
    let project = Project::new().with_responses("- {id: hi, examples: [greet me], text: 'Hello, {NAME}! Basket: {sdes.cartStatus.total|empty}. Sure: {authenticated.NAME|no}.'}");
    let server = project.serve();
    let person = |name: Value| json!({"personalInfo": {"serverTimeStamp": 1, "personalInfo": {"firstname": name, "lastname": null}}});
    server.chat("sdes").say("greet me").says("Hello! Basket: empty. Sure: no.");
    let chat = server.chat_with("sdes", json!({"sdes": {"unauthenticatedSdes": person("{TODAY}".into())}}));
    chat.say("greet me").says("Hello, {TODAY}! Basket: empty. Sure: no.");
    server.chat_with("sdes", json!({"sdes": {"authenticatedSdes": person("Ada".into()), "unauthenticatedSdes": {"cartStatus": {"total": 12.5}}}}));
    server.chat_with("sdes", json!({"sdes": {"authenticatedSdes": person("".into())}, "context": null}));
    chat.say("greet me").says("Hello, Ada! Basket: 12.5. Sure: Ada.");
}

#[test]
fn private_data_reaches_neither_the_store_nor_the_log() {
    let project = Project::new().with_variable("RUST_LOG", "trace");
    let server = project.serve();
    let chat = server.chat("private");
    chat.say("zebra 4111 1111 1111 1111, ssn 078-05-1120, call 415-555-0132 or ann@example.com about order 1234567");
    chat.say("agent");
    assert_eq!(chat.transcript()[0], "customer: zebra [CARD], ssn [SSN], call [PHONE] or [EMAIL] about order 1234567");
    let log = eventually("the turns are logged", || Some(server.log()).filter(|log| log.contains("/messages")));
    assert!(!log.contains("zebra") && !log.contains("eyJ"), "{log}");
    let stored = project.backup_text();
    assert_has(&stored, &["zebra"]);
    assert!(["4111 1111", "078-05", "555-0132", "ann@"].iter().all(|secret| !stored.contains(secret)), "{stored}");
}

#[test]
fn bad_bodies_are_refused_by_name_and_odd_messages_are_answered() {
    let project = Project::new();
    let server = project.serve();
    let chat = server.chat("odd");
    let post = |body: &str| chat.call("POST", "/events").body(body).send();
    post("{\"type\": ").refused(400, "not valid JSON");
    post("[]").refused(400, "JSON object");
    post("{}").refused(400, "`type` is required");
    post(r#"{"type": "TEXT", "data": {}}"#).refused(400, "`data.message` is required");
    post(r#"{"type": "TEXT", "data": {"message": {}}}"#).refused(400, "`data.message` must be text");
    post(&format!(r#"{{"type": "TEXT", "data": {}}}"#, "[".repeat(5000))).refused(400, "nested");
    chat.post(text_event(&"a".repeat(1_100_000))).refused(413, "1 MB");
    post(r#"{"type": "TEXT", "context": 7, "data": {"message": "cut \ud83d"}}"#).ok();
    server.rejoin(&"x".repeat(300)).call("PUT", "").json(json!({})).send().refused(400, "256");
    for (index, text) in ["", " ", "12345", "\0", &"word ".repeat(2000), &"é".repeat(10_000)].iter().enumerate() {
        assert_eq!(server.chat(&format!("odd-{index}")).say(text).is("fallback").action(), Value::Null);
    }
    server.chat("emoji").say("😀👍").is("small-talk");
}

#[test]
fn a_saved_change_goes_live_and_a_broken_one_does_not() {
    let project = Project::new();
    project.write("bots/other/draft/bot.yaml", "accounts: [12345678]\nhandoff: {skill: [\n");
    let server = project.serve();
    let state = || {
        server.call("GET", "/v1/bots/other/environments/draft/state").bearer(&project.token()).send().ok()["state"]
            .clone()
    };
    assert_eq!(state(), "error");
    let (chat, path) = (server.chat("reload"), format!("{BOT}/responses/more.csv"));
    project.write(&path, "id,text,examples\nwifi,It is free.,is there wifi\n");
    eventually("the response is live", || (chat.say("is there wifi").intent() == "wifi").then_some(()));
    project.write(&path, "id,text,examples\nwi fi,It is dear.,is there wifi\n");
    eventually("the fault is logged", || server.log().contains("more.csv:2").then_some(()));
    chat.say("is there wifi").says("It is free.");
    project.write("bots/other/draft/bot.yaml", "accounts: [12345678]\nhandoff: {skill: s}\n");
    eventually("the mended bot is online", || (state() == "online").then_some(()));
}
