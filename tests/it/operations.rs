//! Metrics, logs, limits and TLS.

use std::io::{Read, Write};

use serde_json::Value;

use crate::support::{Project, assert_has, eventually};

#[test]
fn metrics_and_logs_tell_what_happened() {
    let project = Project::new();
    let server = project.serve();
    server.chat("measured").say("agent");
    let refusal = server.call("GET", "/v1/bots/support/environments").header("x-request-id", "from-the-proxy").send();
    assert_eq!(refusal.json["error"]["requestId"], "from-the-proxy");
    let wanted = [
        "rejoinder_turns_total{outcome=\"handed_over\"} 1",
        "rejoinder_handoffs_total{reason=\"requested\"} 1",
        "rejoinder_refusals_total{api=\"connector\",status=\"401\"} 1",
        "rejoinder_request_duration_seconds_count{operation=\"connector\"} 3",
        "rejoinder_store_duration_seconds_count{operation=\"commit\"}",
    ];
    assert_has(&server.call("GET", "/metrics").send().text, &wanted);
    let line = eventually("it is logged", || {
        server
            .log()
            .lines()
            .filter_map(|line| serde_json::from_str::<Value>(line).ok())
            .find(|line| line["request_id"] == "from-the-proxy")
    });
    assert_eq!((&line["route"], &line["status"]), (&"/v1/bots/{bot}/environments".into(), &401.into()));
}

#[test]
fn a_key_has_its_roles_and_its_rate() {
    let secret = "the-secret-of-a-slow-key";
    let project = Project::new().with_config(&format!(
        "[[api_keys]]\nid = 'slow'\nsecret = '{secret}'\nbot = 'support'\nroles = ['summaries']\nrate = 1"
    ));
    let server = project.serve();
    let get = |path| server.call("GET", path).header("authorization", &format!("Api {secret}")).send();
    get("/autocompose/v1/responses/globals").refused(403, "lacks the role `compose`");
    get("/api/conversations").ok();
    let refusal = (0..200).map(|_| get("/api/conversations")).find(|reply| reply.status != 200).unwrap();
    assert_eq!(refusal.refused(429, "1 requests a second").headers["retry-after"], "1");
    server.get("/api/conversations").ok();
    server.call("PATCH", "/api/conversations").send().refused(405, "PATCH");
}

#[test]
fn a_client_that_stalls_is_dropped() {
    let project = Project::new();
    let server = project.serve();
    let mut stream = std::net::TcpStream::connect(server.url.trim_start_matches("http://")).unwrap();
    stream.set_read_timeout(Some(std::time::Duration::from_secs(60))).unwrap();
    stream.write_all(b"GET /healthz HTTP/1.1\r\nhost").unwrap();
    let mut answer = String::new();
    stream.read_to_string(&mut answer).unwrap();
    assert_has(&answer, &["408"]);
}

#[test]
#[ignore = "needs OpenSSL"]
fn the_binary_can_serve_tls() {
    let project = Project::new().with_config("[tls]\ncertificate = 'tls.pem'\nkey = 'dev.pem'");
    project.write("tls.pem", "nothing");
    assert_has(&project.run(&["check"]).failure(), &["tls.pem"]);
    let arguments = "req -x509 -key dev.pem -out tls.pem -subj /CN=localhost".split(' ');
    assert!(
        std::process::Command::new("openssl").args(arguments).current_dir(project.path("")).status().unwrap().success()
    );
    let server = project.serve();
    assert!(server.url.starts_with("https://"));
    server.chat("secure").say("when are you open").is("opening-hours");
}

#[test]
fn retention_may_be_given_in_months_and_years() {
    for retention in ["6 months", "50 years", "100 years"] {
        let project = Project::new().with_variable("REJOINDER_RETENTION", retention);
        project.serve().chat("kept").say("hello");
    }
    let refusal = Project::new().with_variable("REJOINDER_RETENTION", "101 years").run(&["check"]).failure();
    assert!(refusal.contains("to 100 years"), "{refusal}");
}
