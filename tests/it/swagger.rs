use std::path::Path;

use crate::support::{Project, assert_has};

/// `UPDATE_SWAGGER=compose cargo test swagger` rewrites one file, and `UPDATE_SWAGGER=all` every file.
#[test]
fn the_openapi_files_are_those_that_the_service_serves() {
    let project = Project::new();
    let server = project.serve();
    let mut stale = Vec::new();
    for api in ["connector", "compose", "summaries", "paraphrase", "admin", "widget", "health"] {
        let served = format!("{:#}\n", server.call("GET", &format!("/swagger/{api}.json")).send().ok());
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("swagger/{api}.json"));
        if std::env::var("UPDATE_SWAGGER").is_ok_and(|wanted| wanted == api || wanted == "all") {
            std::fs::write(&path, &served).unwrap();
        }
        stale.extend((std::fs::read_to_string(path).ok() != Some(served)).then_some(api));
    }
    assert!(stale.is_empty(), "stale in swagger/: {stale:?}; run UPDATE_SWAGGER=all cargo test swagger");
}

#[test]
fn the_page_needs_no_other_host() {
    let project = Project::new();
    let server = project.serve();
    let page = server.call("GET", "/swagger").send().text;
    assert_has(&page, &["swagger-ui-bundle.js"]);
    assert!(!page.contains("http"), "{page}");
    assert_has(
        &server.call("GET", "/swagger/swagger-initializer.js").send().text,
        &["/swagger/connector.json", "\"validatorUrl\": \"none\""],
    );
}
