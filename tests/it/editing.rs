//! What a content owner changes in the draft through the admin API.

use serde_json::{Value, json};

use crate::support::{BOT, Project, Reply, SECRET, Server, assert_has, eventually};

const RESPONSES: &str = "# Our answers
- id: hours   # the commonest
  title: Opening hours
  examples:
    - when are you open  # from the logs
    # Ask the shop about Sundays.
    - are you open on sunday
    - do you repair bikes
  text: Nine to five.  # checked in May
  quick_replies: [Repairs,  # first, please
    Opening hours]

# Repairs come last.
- {id: repairs, title: Repairs, examples: [can you fix my brakes], text: We do.}
";

fn project() -> Project {
    Project::new().with_responses(RESPONSES)
}

fn file(project: &Project, name: &str) -> String {
    project.read(&format!("{BOT}/{name}"))
}

fn path(id: &str) -> String {
    format!("/admin/v1/draft/responses/{id}")
}

/// Sends `edit` as made on what is there now.
fn save(server: &Server, id: &str, mut edit: Value) -> Reply {
    edit["revision"] = server.get(&path(id)).json["revision"].clone();
    server.put(&path(id), edit)
}

fn delete(server: &Server, id: &str) -> Reply {
    server.delete(&format!("{}?revision={}", path(id), server.get(&path(id)).ok()["revision"].as_str().unwrap()))
}

fn undo(server: &Server, saved: &Value) -> Reply {
    server.post(&format!("/admin/v1/draft/changes/{}/undo", saved["changeId"].as_str().unwrap()), json!({}))
}

#[test]
fn an_edit_keeps_every_comment_and_is_undone_to_the_byte() {
    let project = project();
    let original = RESPONSES.replace('\n', "\r\n");
    project.write(&format!("{BOT}/responses/store.yaml"), &original);
    let server = project.serve();
    let keys = json!({
        "title": null, "text": "Ten to six: #1 in town.\nClosed on Sundays.", "folder": "Shop",
        "examples": ["when are you open", "do you repair bikes", "yes: or no"],
        "quick_replies": [{"title": "Fix, please", "response": "repairs"}],
    });
    let edited = save(&server, "hours", json!({"keys": keys})).ok();
    let written = file(&project, "responses/store.yaml");
    assert_has(
        &written,
        &[
            "# Our answers",
            "# the commonest",
            "# from the logs",
            "# Ask the shop",
            "# checked in May",
            "# first, please",
        ],
    );
    assert!(written.ends_with(&original[original.find("\r\n\r\n# Repairs").unwrap()..]), "{written}");
    assert_eq!(server.chat("one").say("yes: or no").says("#1 in town.\nClosed").quick_replies(), ["Fix, please"]);

    let second = save(&server, "repairs", json!({"keys": {"text": ["We do.", "Come by."], "folder": "Shop"}})).ok();
    undo(&server, &edited).refused(409, "undo the later change first");
    undo(&server, &second).ok();
    undo(&server, &edited).ok();
    assert_eq!(file(&project, "responses/store.yaml"), original);
    assert_eq!(server.get("/admin/v1/draft/changes").ok()[3]["by"], "desk");
}

#[test]
fn a_sheets_response_and_its_translations_are_edited_in_place() {
    let project = project().with_settings("languages: [en, es, fr]");
    let sheet = "id;text;examples;Owner's notes\nbags;We sell bags.;any bags;keep me\nbags;;got panniers;and me\nbags;;satchels;\nbells;Ring.;bells;\n";
    project.write(&format!("{BOT}/responses/sheet.csv"), sheet);
    project.write(&format!("{BOT}/translations/es.yaml"), "# Spanish\nbags: Vendemos bolsas.\nbells: Suena.\n");
    let server = project.serve();
    let keys =
        json!({"title": "Bags", "text": "=Bags; \"big\"", "examples": ["any bags", "got panniers", "rucksacks"]});
    let translations = json!({"es": {"text": "Bolsas.", "title": "Bolsas"}, "fr": {"text": "Des sacs."}});
    save(&server, "bags", json!({"keys": keys, "translations": translations})).ok();
    let read = server.get(&path("bags")).ok();
    for (key, value) in keys.as_object().unwrap() {
        assert_eq!(read["keys"][key], *value);
    }
    assert_eq!(
        [&read["translations"]["es"]["keys"]["title"], &read["translations"]["fr"]["keys"]["text"]],
        ["Bolsas", "Des sacs."]
    );
    assert_has(
        &file(&project, "responses/sheet.csv"),
        &["keep me", "bags;;got panniers;and me\n", "\"'=Bags", "bells;Ring.;bells;\n"],
    );
    assert_eq!(server.get("/admin/v1/draft/responses?search=sacs").ok()["responses"][0]["id"], "bags");

    save(&server, "bells", json!({"yaml": "- id: bells\n  examples: [bells]\n  text: Ring.\n  card: {title: A bell}"}))
        .ok();
    assert_eq!(server.get(&path("bells")).ok()["file"], "responses/added.yaml");
    delete(&server, "bags").ok();
    assert_eq!(file(&project, "responses/sheet.csv").lines().count(), 1);
    assert_eq!(file(&project, "translations/es.yaml"), "# Spanish\nbells: Suena.\n");
}

#[test]
fn a_stale_or_broken_edit_is_refused_and_changes_nothing() {
    let project = project();
    let server = project.serve();
    let revision = server.get(&path("hours")).ok()["revision"].clone();
    save(&server, "repairs", json!({"keys": {"text": "Gladly."}})).ok();
    server.put(&path("hours"), json!({"revision": revision, "keys": {"text": "First."}})).ok();
    let before = file(&project, "responses/store.yaml");
    server
        .put(&path("hours"), json!({"revision": revision, "keys": {"text": "Second."}}))
        .refused(409, "changed by someone else");
    server.put(&path("hours"), json!({"keys": {"text": "New."}})).refused(409, "exists already");
    save(&server, "hours", json!({"keys": {"text": null, "quick_replies": null}})).refused(422, "says nothing");
    save(&server, "hours", json!({"keys": {"webhook": "x"}})).refused(400, "may hold only texts");
    delete(&server, "repairs").refused(422, "Opening hours");
    assert_eq!(file(&project, "responses/store.yaml"), before);
    assert!(!project.path(&format!("{BOT}/responses/added.yaml")).exists());
}

#[test]
fn a_preview_gives_faults_by_line_collisions_and_each_channel() {
    let project = project();
    let server = project.serve();
    let preview = |id: &str, edit: Value| server.post(&format!("{}/preview", path(id)), edit).ok();
    let faults =
        preview("repairs", json!({"yaml": "- id: repairs\n  text: We do.\n  titel: Repairs"}))["faults"].clone();
    assert_eq!([&faults[0]["file"], &faults[0]["line"]], [&json!(""), &json!(3)]);

    let keys = json!({"text": "Hi {NAME}", "examples": ["When are you open?"], "quick_replies": ["Repairs"]});
    let shown = preview("new", json!({"keys": keys}));
    assert_eq!(
        shown["collisions"],
        json!([{"example": "When are you open?", "id": "hours", "title": "Opening hours", "isSame": true}])
    );
    let on = |name: &str| {
        shown["channels"].as_array().unwrap().iter().find(|one| one["channel"] == name).unwrap()["messages"][0].clone()
    };
    assert_eq!(on("web")["type"], "STRUCTURED_CONTENT");
    assert_has(on("sms")["data"]["message"].as_str().unwrap(), &["Hi Sam\n\n1. Repairs"]);
    let dead_end = preview("new", json!({"keys": {"text": "Hi", "examples": ["hey"], "quick_replies": ["Zeppelins"]}}));
    assert_has(&dead_end["faults"].to_string(), &["Zeppelins", "leads nowhere"]);
    assert_eq!(file(&project, "responses/store.yaml"), RESPONSES);
}

#[test]
fn two_nodes_on_one_folder_lose_no_edit() {
    let project = project();
    let mut other = project.command(&["serve"]);
    other.env("REJOINDER_STORE", "second-data");
    let nodes = [project.serve(), Server::spawn(&project, other)];
    let add = |number: usize| {
        let body = json!({"response": "hours", "examples": [format!("example number {number}")]});
        let call = nodes[number % 2].call("POST", "/admin/v1/draft/examples").key(SECRET).json(body);
        std::thread::spawn(move || call.send().ok())
    };
    for thread in (0..20).map(add).collect::<Vec<_>>() {
        thread.join().unwrap();
    }
    assert_eq!(file(&project, "responses/store.yaml").matches("example number").count(), 20);
}

#[test]
fn a_correction_moves_the_example_keeps_a_test_and_is_undone_as_one() {
    let project = project();
    let server = project.serve();
    let correct =
        |text: &str, id: &str| server.post("/admin/v1/draft/corrections", json!({"text": text, "response": id}));
    let saved = correct("Do you repair bikes? Thanks, Maya Okafor", "repairs").ok();
    server.chat("one").say("do you repair bikes").is("repairs");
    let written = file(&project, "responses/store.yaml");
    assert!(
        written.to_lowercase().matches("do you repair bikes").count() == 1 && !written.contains("Maya"),
        "{written}"
    );
    let tests = || project.run(&["check", "--bot", "support", "--json"]).json()["checked"]["passed"].clone();
    assert_eq!(tests(), 1);
    let again = correct("do you repair bikes", "hours").ok();
    assert_eq!(tests(), 1, "the second correction replaces the first");

    let deleted = delete(&server, "hours").ok();
    assert!(
        !project.path(&format!("{BOT}/tests/corrections")).read_dir().is_ok_and(|mut tests| tests.next().is_some())
    );
    undo(&server, &deleted).ok();

    undo(&server, &again).ok();
    undo(&server, &saved).ok();
    assert_eq!((file(&project, "responses/store.yaml"), tests()), (RESPONSES.to_owned(), json!(0)));
    project.append(
        &format!("{BOT}/responses/store.yaml"),
        "- {id: vip, examples: [lounge], text: Here., only_if: {CUSTOMER_TYPE: vip}}",
    );
    let before = file(&project, "responses/store.yaml");
    correct("where may I wait", "vip").refused(422, "nothing was changed");
    assert_eq!(file(&project, "responses/store.yaml"), before);
}

#[test]
fn documents_are_uploaded_and_removed_and_no_name_leaves_the_draft() {
    let project = project();
    let server = project.serve();
    let upload = |name: &str, content: &str| {
        server.call("PUT", &format!("/admin/v1/draft/document?file={name}")).key(SECRET).body(content).send()
    };
    upload("knowledge/tyres.md", "# Tubeless tyres\n\nTop up tubeless sealant every three months.").ok();
    assert_has(
        &server.get("/autocompose/v1/responses/globals?searchTerm=tubeless+sealant").text,
        &["every three months"],
    );
    upload("knowledge/tyres.md", "# Other\n\nText.").refused(409, "exists already");
    upload("knowledge/scan.pdf", "not a PDF").refused(422, "scan.pdf was not saved");
    for name in [
        "knowledge/../bot.yaml",
        "/etc/a.md",
        "knowledge/.hidden.md",
        "../production/knowledge/a.md",
        "responses/a.yaml",
    ] {
        upload(name, "# A\n\nB.").refused(400, "file");
    }
    server.get("/admin/v1/draft/file?file=../../../rejoinder.toml").refused(400, "must be bot.yaml");
    let revision = server.get("/admin/v1/draft/file?file=knowledge/tyres.md").ok()["revision"].clone();
    let removed = server
        .delete(&format!("/admin/v1/draft/file?file=knowledge/tyres.md&revision={}", revision.as_str().unwrap()))
        .ok();
    assert!(!project.path(&format!("{BOT}/knowledge/tyres.md")).exists());
    undo(&server, &removed).ok();
    assert_has(&file(&project, "knowledge/tyres.md"), &["sealant"]);
}

#[test]
fn an_upload_replaces_its_twin_for_the_other_audience_in_one_change() {
    let project = project();
    let server = project.serve();
    let upload = |name: &str, content: &str| {
        server.call("PUT", &format!("/admin/v1/draft/document?file=knowledge/{name}")).key(SECRET).body(content).send()
    };
    let names = ["tyres.md", "agents/tyres.md", "shop/tyres.md", "shop/Agents/tyres.md"];
    let present = || names.map(|name| project.path(&format!("{BOT}/knowledge/{name}")).exists());
    let is_quoted = |id| server.chat(id).say("how often do I top up tubeless sealant").text().contains("three months");
    let tyres = "# Tubeless sealant\n\nTop up tubeless sealant every three months.";
    upload("tyres.md", tyres).ok();
    upload("shop/tyres.md", "# Prices\n\nA tyre costs thirty pounds.").ok();
    upload("agents/tyres.md", "---\naudience: nobody\n---\nText.").refused(422, "was not saved");
    assert!(present() == [true, false, true, false] && is_quoted("public"));

    let hidden = upload("agents/tyres.md", tyres).ok();
    assert!(present() == [false, true, true, false] && !is_quoted("hidden"));
    undo(&server, &hidden).ok();
    assert_eq!(present(), [true, false, true, false]);

    upload("shop/Agents/tyres.md", tyres).ok();
    assert_eq!(present(), [true, false, false, true]);
    assert_eq!(upload("shop/tyres.md", tyres).ok()["file"], "knowledge/shop/tyres.md");
    assert_eq!(present(), [true, false, true, false]);
}

#[test]
fn a_broken_draft_shows_and_is_mended_as_a_whole_file() {
    let project = Project::new().with_responses("- id: a\n  txt: Hello\n");
    let server = project.serve();
    let bot = server.get("/admin/v1/bot").ok();
    assert_eq!([&bot["state"], &bot["draftErrors"][0]["file"]], ["error", "responses/store.yaml"]);
    let address = "/admin/v1/draft/file?file=responses/store.yaml";
    let revision = server.get(address).ok()["revision"].clone();
    server
        .put(&format!("{address}&revision={}", revision.as_str().unwrap()), json!({"text": "- id: a\n  text: Hello\n"}))
        .ok();
    assert_eq!(server.get("/admin/v1/bot").ok()["draftErrors"], json!([]));

    project.append(&format!("{BOT}/bot.yaml"), "colour: red");
    let bot = eventually("the error shows", || {
        Some(server.get("/admin/v1/bot").ok()).filter(|bot| bot["draftErrors"] != json!([]))
    });
    assert_eq!(bot["state"], "online", "the last good version still answers");
}

#[test]
fn an_editor_neither_publishes_nor_erases_and_a_viewer_only_looks() {
    let key = |role| {
        format!(
            "[[api_keys]]\nid = '{role}'\nsecret = 'the-secret-of-the-{role}'\nbot = 'support'\nroles = ['{role}']\n"
        )
    };
    let project = project().with_config(&(key("editor") + &key("viewer")));
    let server = project.serve();
    // Every route is tried, so that a new one cannot be left open by mistake.
    let routes = server.call("GET", "/swagger/admin.json").send().ok()["paths"].clone();
    for (route, methods) in routes.as_object().unwrap() {
        for method in methods.as_object().unwrap().keys() {
            let may = |role: &str| {
                let call = server.call(&method.to_uppercase(), &route.replace(['{', '}'], ""));
                call.key(&format!("the-secret-of-the-{role}")).json(json!({})).send().status != 403
            };
            let only_looks = method == "get" || route.ends_with("/preview");
            let needs_admin =
                !only_looks && route.contains("/publications") || method == "delete" && !route.contains("/draft/");
            let is_desks = route.ends_with("/finished");
            assert_eq!([may("viewer"), may("editor")], [only_looks, !needs_admin && !is_desks], "{method} {route}");
        }
    }
}
