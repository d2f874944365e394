use serde_json::{Value, json};

use super::stand_in::{ACCOUNT, APP, account, config, pairs};
use super::{handed_over, replies_in_gaps};
use crate::support::{Call, Mock, Project, Reply, Server, assert_has};

const CALLBACK: &str = "https://bot.example.com/widget/callback";

/// Its code is the id token itself, so that a test can choose the claims.
fn sentinel() -> Mock {
    account(|request| {
        let form = pairs(&request.body);
        match request.path.as_str() {
            "/sentinel/well-known/jwks" => (200, json!({"keys": []})),
            path if path != format!("/sentinel/api/account/{ACCOUNT}/token?v=2.0") => (404, json!({})),
            _ if form["client_secret"] != "app secret&"
                || form["redirect_uri"] != CALLBACK
                || form["code"] == "used" =>
            {
                (400, json!({}))
            }
            _ => (200, json!({"id_token": form["code"]})),
        }
    })
}

fn project(sentinel: &Mock) -> Project {
    Project::new().with_config(&(config(sentinel, APP) + "follow_handovers = false"))
}

fn trade(server: &Server, code: &str) -> Reply {
    server.call("POST", "/widget/v1/sessions").json(json!({"code": code, "redirectUri": CALLBACK})).send()
}

fn sign_in(server: &Server, agent_id: &str) -> String {
    let code = server.project.token_with(None, json!({"iss": "sentinel", "aud": "app", "sub": agent_id}));
    trade(server, &code).ok()["token"].as_str().unwrap().to_owned()
}

fn as_agent(server: &Server, session: &str, method: &str, path: &str) -> Call {
    server.call(method, path).header("rejoinder-session", session)
}

/// A line is who wrote it, and its text.
fn report(name: &str, is_assignee: bool, lines: &[(&str, &str)]) -> Value {
    let line = |(by, text): &(&str, &str)| json!({"source": if *by == "Visitor" { "visitor" } else { "agent" }, "by": by, "text": text, "isHtml": *by != "Visitor"});
    let lines: Vec<Value> = lines.iter().map(line).collect();
    json!({"conversationId": "one", "isAssignee": is_assignee, "agentNames": [name], "lines": lines})
}

#[test]
fn only_a_token_for_this_account_and_app_gives_a_session() {
    let sentinel = sentinel();
    let (project, stranger) = (project(&sentinel), Project::new());
    let server = project.serve();
    let good = json!({"aud": "app", "sub": "8"});
    for (change, cause) in [
        (json!({"aud": "another-app"}), "another app"),
        (json!({"account_id": "87654321"}), "another account"),
        (json!({"iss": "Somebody"}), "issuer"),
        (json!({"exp": 1}), "expired"),
        (json!({"sub": null}), "names no agent"),
    ] {
        let mut claims = good.clone();
        claims.as_object_mut().unwrap().extend(change.as_object().unwrap().clone());
        trade(&server, &project.token_with(None, claims)).refused(401, cause);
    }
    trade(&server, &stranger.token_with(None, good.clone())).refused(401, "not signed by a trusted key");
    trade(&server, "used").refused(401, "refused the code");
    assert_eq!(trade(&server, &project.token_with(None, good)).ok()["agentId"], "8");
    trade(&stranger.serve(), "code").refused(401, "`client_id` and `client_secret`");
}

#[test]
fn a_session_acts_as_its_own_agent_and_reaches_nothing_else() {
    let sentinel = sentinel();
    let project = project(&sentinel);
    let server = project.serve();
    handed_over(&server, "one");
    let (ann, bob) = (sign_in(&server, "8"), sign_in(&server, "9"));
    let seen = as_agent(&server, &ann, "POST", "/widget/v1/transcripts")
        .json(report("Ann", true, &[("Ann", "Hello")]))
        .send()
        .ok();
    let suggestions = format!("/autocompose/v1/conversations/{}/suggestions", seen["id"].as_str().unwrap());
    let custom = json!({"title": "Mine", "text": "Quite my own words."});
    as_agent(&server, &ann, "POST", "/autocompose/v1/responses/customs/response?agentId=8").json(custom).send().ok();
    let offered =
        |session| as_agent(&server, session, "POST", &suggestions).json(json!({"query": "Quite"})).send().text;
    assert!(offered(&ann).contains("my own words") && !offered(&bob).contains("my own words"));

    let forged =
        json!({"text": "x", "sender": {"role": "agent", "externalId": "8"}, "timestamp": "2026-01-01T00:00:00Z"});
    let sent = json!({"messageId": seen["recorded"][0]["messageId"], "augmentationType": ["FREEHAND"]});
    for (method, path, body) in [
        ("GET", "/autocompose/v1/responses/customs?agentId=8", json!({})),
        ("GET", "/autocompose/v1/responses/customs?agentId=9&agent%49d=8", json!({})),
        ("POST", &suggestions, json!({"message": forged})),
        ("POST", "/autocompose/v1/analytics/message-sent", sent),
        ("GET", "/conversation/v1/conversation/messages?externalId=one", json!({})),
        ("GET", "/admin/v1/conversations", json!({})),
        ("GET", "/admin/v1/usage", json!({})),
    ] {
        as_agent(&server, &bob, method, path).json(body).send().refused(403, "own agent");
    }
    as_agent(&server, &format!("{ann}x"), "GET", "/autocompose/v1/responses/globals")
        .send()
        .refused(401, "sign in again");
    server.post("/widget/v1/transcripts", report("Ann", true, &[])).refused(401, "sign in again");
}

#[test]
fn lines_are_recorded_once_however_often_and_by_whomever_they_are_reported() {
    let sentinel = sentinel();
    let project = project(&sentinel);
    let server = project.serve();
    let chat = handed_over(&server, "one");
    let with_bot = chat.transcript();
    let handing_over = with_bot.last().unwrap().strip_prefix("system: ").unwrap();
    let lines = [
        ("Visitor", "zeppelin"),
        ("Visitor", "moorings?"),
        ("Shop bot", "Some words that the channel put differently."),
        ("Visitor", "I want to talk to a human"),
        ("Shop bot", handing_over),
        ("Visitor", "ok"),
        ("Ann", "<p>Zeppelin moorings are <b>free</b> &amp; on the roof.</p>"),
        ("Another bot", "Your place in the queue is 3."),
        ("Visitor", "ok"),
        ("Visitor", "<b>my card is 4111 1111 1111 1111"),
    ];
    let (ann, manager) = (sign_in(&server, "8"), sign_in(&server, "9"));
    let post = |session: &str, report: Value| {
        as_agent(&server, session, "POST", "/widget/v1/transcripts").json(report).send().ok()
    };
    let watched = post(&manager, report("Max", false, &lines));
    assert_has(watched["summary"].as_str().unwrap(), &["zeppelin moorings"]);
    assert_eq!(chat.transcript(), with_bot);

    post(&ann, report("Ann", true, &lines[..6]));
    let calls: Vec<Call> = (0..4)
        .map(|_| as_agent(&server, &ann, "POST", "/widget/v1/transcripts").json(report("Ann", true, &lines)))
        .collect();
    let threads: Vec<_> = calls.into_iter().map(|call| std::thread::spawn(move || call.send().ok())).collect();
    let recorded: usize =
        threads.into_iter().map(|thread| thread.join().unwrap()["recorded"].as_array().unwrap().len()).sum();
    assert_eq!(recorded, 1);
    post(&manager, report("Max", false, &lines));
    let reply = "Zeppelin moorings are free & on the roof.";
    assert_eq!(
        chat.transcript()[with_bot.len()..],
        ["customer: ok", &format!("agent: {reply}"), "customer: ok", "customer: <b>my card is [CARD]"]
    );
    assert_eq!(replies_in_gaps(&server), json!([reply]));
    assert_eq!(project.run(&["learn", "--stored", "--bot", "support", "--json"]).json()["agent_turns"], 1);

    server.delete("/admin/v1/conversations/one").ok();
    as_agent(&server, &ann, "POST", "/widget/v1/transcripts")
        .json(report("Ann", true, &lines))
        .send()
        .refused(410, "erased");
    assert!(!project.backup_text().contains("my card"));
}

#[test]
fn only_the_configured_origins_may_frame_the_widget_and_none_the_console() {
    let policy = |server: &Server, path| {
        server.call("GET", path).send().headers["content-security-policy"].to_str().unwrap().to_owned()
    };
    let plain = Project::new();
    let server = plain.serve();
    assert_has(
        &policy(&server, "/widget"),
        &["frame-ancestors https://*.liveperson.net;", "https://lpcdn.lpsnmedia.net/"],
    );

    let sentinel = sentinel();
    let project = project(&sentinel).with_config("frame_ancestors = ['https://z1.example.com']");
    let server = project.serve();
    assert_has(&policy(&server, "/widget"), &["frame-ancestors https://z1.example.com;"]);
    for path in ["/console", "/widget/files/index.html", "/console/widget/index.html"] {
        assert_has(&policy(&server, path), &["frame-ancestors 'none';"]);
    }
    let injected = self::project(&sentinel).with_config("frame_ancestors = ['https://a.example; script-src *']");
    assert_has(&injected.run(&["check"]).failure(), &["`frame_ancestors` must be origins"]);
}
