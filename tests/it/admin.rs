use std::os::unix::fs::PermissionsExt;

use base64::prelude::{BASE64_STANDARD, Engine as _};
use serde_json::{Value, json};

use crate::support::{BOT, OTHER_SECRET, Project, Server, assert_has, text_event};

const RESPONSES: &str = "responses/store.yaml";

fn miss_twice(server: &Server, id: &str, texts: [&str; 2]) {
    let chat = server.chat(id);
    for text in texts {
        if chat.say(text).intent() == "clarify" {
            chat.say("None of these");
        }
    }
}

fn agent_writes(server: &Server, external_id: &str, texts: &[&str]) {
    let (customer, timestamp) = (json!({"externalId": "ada", "name": "Ada Byron"}), "2027-01-04T10:00:00Z");
    let joined =
        json!({"externalId": external_id, "customer": customer, "agent": {"externalId": "1"}, "timestamp": timestamp});
    let id = server.post("/conversation/v1/conversations", joined).ok()["id"].take();
    for text in texts {
        let message = json!({"text": text, "sender": {"role": "agent", "externalId": "1"}, "timestamp": timestamp});
        server.post(&format!("/conversation/v1/conversations/{}/messages", id.as_str().unwrap()), message).ok();
    }
}

fn listed(server: &Server, query: &str) -> Vec<String> {
    let page = server.get(&format!("/admin/v1/conversations?{query}")).ok();
    page["conversations"].as_array().unwrap().iter().map(|head| head["externalId"].as_str().unwrap().into()).collect()
}

fn open_test(server: &Server, opening: Value) -> String {
    server.post("/admin/v1/test-conversations", opening).ok()["id"].as_str().unwrap().to_owned()
}

fn try_saying(server: &Server, id: &str, text: &str) -> Value {
    server.post(&format!("/admin/v1/test-conversations/{id}/events"), json!({"event": text_event(text)})).ok()
}

fn price_match() -> Value {
    let examples = ["do you price match", "will you match prices"];
    json!({"id": "price-match", "text": "Yes, we match any price.", "examples": examples})
}

#[test]
fn a_gap_shows_the_agents_answer_and_goes_once_the_bot_has_it() {
    let project = Project::new().with_demo_bot();
    let server = project.serve();
    miss_twice(&server, "one", ["Do you price match?", "will you match prices"]);
    miss_twice(&server, "two", ["do you price match", "are dogs allowed"]);
    agent_writes(&server, "one", &["Hello Ada, one moment.", "We match any price, Ada."]);

    let gaps = server.get("/admin/v1/gaps").ok();
    assert_eq!((&gaps["groups"][0]["count"], &gaps["groups"][1]["count"]), (&json!(3), &json!(1)), "{gaps}");
    assert_eq!(gaps["groups"][0]["replies"][0]["text"], "We match any price, {NAME}.");

    let saved = server.post("/admin/v1/draft/responses", price_match()).ok();
    assert_eq!(saved, json!({"file": "responses/added.yaml", "written": true, "changeId": saved["changeId"]}));
    server.chat("three").say("Do you price match?").is("price-match");
    server.post("/admin/v1/draft/responses", price_match()).refused(422, "already used at responses/added.yaml");
    for (dismissed, left) in [(true, 0), (false, 1)] {
        let dismissal = json!({"messages": ["Are dogs allowed?"], "dismissed": dismissed});
        assert_eq!(server.post("/admin/v1/gaps/dismissals", dismissal).status, 204);
        let gaps = server.get("/admin/v1/gaps").ok();
        assert_eq!((gaps["groups"].as_array().unwrap().len(), &gaps["answered"]), (left, &json!(3)));
    }
}

#[test]
#[ignore = "needs the encoder"]
fn gaps_that_share_no_word_are_grouped_by_meaning() {
    let project = Project::new().with_demo_bot().with_encoder();
    let server = project.serve();
    miss_twice(&server, "one", ["are dogs allowed", "who won the football"]);
    miss_twice(&server, "two", ["may I bring my puppy", "any pets permitted"]);
    let gaps = server.get("/admin/v1/gaps").ok();
    assert_eq!(gaps["groups"][0]["count"], 3, "{gaps}");
}

#[test]
fn a_read_only_draft_is_offered_as_a_download_and_a_broken_one_is_left_alone() {
    let project = Project::new().with_responses("# Ours\n- {id: hours, examples: [when are you open], text: At 9.}\n");
    let (server, file) = (project.serve(), format!("{BOT}/{RESPONSES}"));
    let (before, addition) = (project.read(&file), json!({"response": "hours", "examples": ["opening times"]}));
    let set_mode = |mode| std::fs::set_permissions(project.path(&file), PermissionsExt::from_mode(mode)).unwrap();
    set_mode(0o444);
    let saved = server.post("/admin/v1/draft/examples", addition.clone()).ok();
    let offered = String::from_utf8(BASE64_STANDARD.decode(saved["download"].as_str().unwrap()).unwrap()).unwrap();
    assert_has(&offered, &["# Ours", "opening times"]);
    assert_eq!((&saved["written"], project.read(&file)), (&json!(false), before));

    set_mode(0o644);
    server.post("/admin/v1/draft/examples", addition.clone()).ok();
    assert_eq!(project.read(&file), offered);
    server.post("/admin/v1/draft/examples", json!({"response": "hours", "examples": [" "]})).refused(400, "examples");
    project.write(&file, "- id: [");
    server.post("/admin/v1/draft/examples", addition).refused(409, RESPONSES);
}

#[test]
fn a_production_key_teaches_and_tries_the_draft() {
    let secret = "the-secret-of-the-production-key";
    let key =
        format!("id = 'live'\nsecret = '{secret}'\nbot = 'support'\nenvironment = 'production'\nroles = ['admin']");
    let project = Project::new().with_config(&format!("[[api_keys]]\n{key}"));
    for file in ["bot.yaml", RESPONSES] {
        project.write(&format!("bots/support/production/{file}"), project.read(&format!("{BOT}/{file}")));
    }
    let server = project.serve();
    let post = |path: &str, body| server.call("POST", &format!("/admin/v1/{path}")).key(secret).json(body).send().ok();
    post("draft/responses", price_match());
    assert!(!project.path("bots/support/production/responses/added.yaml").exists());
    let events = format!("test-conversations/{}/events", post("test-conversations", json!({}))["id"].as_str().unwrap());
    for live in [false, true] {
        let turn = post(&events, json!({"event": text_event("do you price match"), "live": live}));
        assert_eq!(turn["reply"]["analytics"]["intents"][0]["id"] == "price-match", !live);
    }
}

#[test]
fn tests_stay_out_of_the_figures_and_out_of_real_conversations() {
    let project = Project::new().with_demo_bot();
    let server = project.serve();
    server.chat("answered").say("when are you open");
    miss_twice(&server, "lost", ["zebra quilt", "xylophone jazz"]);
    let test = open_test(&server, json!({}));
    assert_eq!(try_saying(&server, &test, "kumquat")["outcome"], "missed");

    let overview = server.get("/admin/v1/overview?days=2").ok();
    let sum = |at: &str| -> i64 {
        overview["days"].as_array().unwrap().iter().filter_map(|day| day.pointer(at)?.as_i64()).sum()
    };
    assert_eq!(["/conversations", "/resolved", "/handoffs/misses", "/misses"].map(sum), [2, 1, 1, 2]);
    assert_eq!(overview["topResponses"], json!([{"id": "opening-hours", "title": "Opening hours", "count": 1}]));
    assert_eq!(listed(&server, ""), ["lost", "answered"]);

    let real = server.get("/admin/v1/conversations").ok()["conversations"][0]["id"].take();
    let events = format!("/admin/v1/test-conversations/{}/events", real.as_str().unwrap());
    server.post(&events, json!({"event": text_event("hello")})).refused(404, "not a test conversation");
    server.call("GET", "/admin/v1/gaps").key(OTHER_SECRET).send().refused(403, "viewer");
}

#[test]
fn a_saved_test_passes_until_the_bot_changes() {
    let project = Project::new().with_demo_bot();
    let server = project.serve();
    let sdes = json!({"authenticatedSdes": {"customerInfo": {"customerType": "vip", "customerId": "007"}}});
    let id = open_test(&server, json!({"channel": "whatsapp", "sdes": sdes}));
    let said = ["track my package", "A10023", "no", "2", "null", "a: \"b\" #c\n- d ", "talk to a person"];
    let turns: Vec<Value> =
        [json!({"event": "start"})].into_iter().chain(said.map(|say| json!({"say": say}))).collect();
    let test = json!({"name": "../Tracking: a VIP", "conversationId": id, "turns": turns});
    for file in ["tests/tracking-a-vip.yaml", "tests/tracking-a-vip-2.yaml"] {
        assert_eq!(server.post("/admin/v1/draft/tests", test.clone()).ok()["file"], file);
    }
    let written = project.read(&format!("{BOT}/tests/tracking-a-vip.yaml"));
    assert_has(&written, &["order: A10023", "arrives: example", "skill: vip-support"]);
    project.run(&["check"]).ok();
    let settings = format!("{BOT}/bot.yaml");
    project.write(&settings, project.read(&settings).replace("vip-support", "others"));
    assert_has(&project.run(&["check"]).failure(), &["tracking-a-vip.yaml"]);
}

#[test]
fn conversations_are_searched_paged_and_erased() {
    let project = Project::new().with_demo_bot();
    let server = project.serve();
    miss_twice(&server, "a", ["Zébra quilt", "xylophone jazz"]);
    for id in ["b", "c", "d"] {
        server.chat(id).say("when are you open");
    }
    agent_writes(&server, "a", &["One moment."]);
    agent_writes(&server, "b", &["Until six."]);
    assert_eq!(listed(&server, "search=JAZZ+zebra"), ["a"]);
    assert_eq!(listed(&server, "search=byron&status=agent&from=2020-01-01&to=9999-12-31"), ["b", "a"]);
    assert_eq!(listed(&server, "handedOver=false&channel=web"), ["d", "c"]);
    assert_eq!(listed(&server, "to=2020-01-01"), [""; 0]);
    let token = server.get("/admin/v1/conversations?limit=3").ok()["nextPageToken"].take();
    assert_eq!(listed(&server, &format!("pageToken={}", token.as_str().unwrap())), ["a"]);

    assert_eq!(server.delete("/admin/v1/customers/ada").ok()["erased"], 2);
    assert_eq!(server.delete("/admin/v1/conversations/c").ok()["erased"], 1);
    server.delete("/admin/v1/customers/ada").refused(404, "customer");
    assert_eq!(listed(&server, ""), ["d"]);
    assert_eq!(server.get("/admin/v1/gaps").ok()["misses"], 0);
    assert_eq!(server.get("/api/conversations").ok()["conversations"], json!([]));
}

#[test]
fn the_console_is_served_under_a_strict_policy() {
    let project = Project::new();
    let server = project.serve();
    let page = server.call("GET", "/console").send();
    let policy = page.headers["content-security-policy"].to_str().unwrap();
    assert!(policy.starts_with("default-src 'none'") && !policy.contains("unsafe"), "{policy}");
    assert_has(&page.text, &["/console/main.js"]);
    assert_has(
        server.call("GET", "/console/main.js").send().headers["content-type"].to_str().unwrap(),
        &["javascript"],
    );
    server.call("GET", "/console/mod.rs").send().refused(404, "no such file");
}
