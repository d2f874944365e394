use serde_json::json;

use super::stand_in::{APP_KEY, account, config, is_authorized, query};
use crate::support::{Project, assert_has};

#[test]
fn predefined_content_becomes_responses_that_only_agents_get() {
    let mock = account(|request| {
        let wording = |lang, title, msg| json!({"lang": lang, "title": title, "msg": msg});
        let items = json!([
            {"id": 1, "enabled": true, "data": [
                wording("he-IL", "שלום", "שלום"),
                wording("es-ES", "Hola", "Hola, soy $!{operator.nickname}."),
                wording("en-US", "Hello", r#"<p>I'm $!{operator.nickname}. See <a href="https://example.com/a">this</a>.</p>"#),
            ]},
            {"id": 2, "enabled": false, "data": [wording("en-US", "Old", "An old offer")]},
            {"id": 3, "enabled": true, "deleted": true, "data": [wording("en-US", "Gone", "A deleted offer")]},
        ]);
        if is_authorized(request) && query(request)["field_set"] == "all" { (200, items) } else { (403, json!({})) }
    });
    let wrong = Project::new().with_config(&config(&mock, &APP_KEY.replace("'key'", "'other'")));
    assert_has(&wrong.run(&["import", "--liveperson", "--bot", "support"]).failure(), &["Predefined Content"]);

    let project = Project::new().with_settings("languages: [en, es]").with_config(&config(&mock, APP_KEY));
    std::fs::remove_dir_all(project.path("bots/other")).unwrap();
    let report = project.run(&["import", "--liveperson"]).ok();
    assert_has(&report, &["Wrote 1 response", "item 2 is left out: it is switched off", "`he-IL`"]);
    assert!(!report.contains("has no value"), "{report}");
    assert_has(
        &project.read("bots/support/draft/translations/imported-predefined-content/es.yaml"),
        &["soy {AGENT_NAME}"],
    );
    let server = project.serve();
    let found = server.get("/autocompose/v1/responses/globals?searchTerm=example.com").ok();
    assert_eq!(found["responses"]["responsesList"][0]["text"], "I'm {AGENT_NAME}. See this (https://example.com/a).");
    assert_ne!(server.chat("one").say("Hello, see this").intent(), "predefined-1");
}
