use std::io::BufRead;

use serde_json::json;

use crate::support::{BOT, ENVIRONMENT, Mock, Project, Server, assert_has};

#[test]
fn init_gives_a_project_that_checks_chats_and_signs() {
    let project =
        Project::empty().with_variable("REJOINDER_ENCODER", "none").with_variable("REJOINDER_LISTEN", "127.0.0.1:0");
    assert_has(&project.run(&["serve"]).failure(), &["rejoinder.toml", "rejoinder init"]);
    project.run(&["init"]).ok();
    assert_has(&project.run(&["init"]).failure(), &["exists already"]);
    assert_has(&project.run(&["check"]).ok(), &["Tests passed: 1 of 1. Errors: 0. Warnings: 0."]);
    assert_has(
        &project.run_with_input(&["chat"], "when are you open\n1\nagent\n").ok(),
        &["1. Find a store", "1 Example Street", "[TRANSFER"],
    );
    let server = project.serve();
    server.call("GET", &format!("{ENVIRONMENT}/state")).bearer(project.run(&["token"]).ok().trim()).send().ok();
    assert_has(
        &project.run(&["probe", &server.url, "--say", "where is your shop"]).ok(),
        &["ok   Test Connection", "1 Example Street"],
    );
}

#[test]
fn the_demo_runs_without_the_encoder_but_serve_does_not() {
    let hub = Mock::new(|_| (200, "not the model".into()));
    let without_encoder = |project: Project| {
        project
            .with_variable("HF_ENDPOINT", &hub.url)
            .with_variable("HF_HUB_CACHE", "none")
            .with_variable("REJOINDER_CACHE", "cache")
            .with_variable("REJOINDER_ENCODER", "default")
    };
    assert_has(
        &without_encoder(Project::new()).run(&["serve"]).failure(),
        &["checksum", "encoder = \"none\"", "folder"],
    );
    let project = without_encoder(Project::empty());
    let folder = project.path("");
    let project = project.with_variable("TMPDIR", folder.to_str().unwrap());
    let mut demo = Server::start(&project, &["demo", "--listen", "127.0.0.1:0"]);
    let token =
        (&mut demo.stdout).lines().find_map(|line| Some(line.unwrap().strip_prefix("TOKEN=")?.to_owned())).unwrap();
    let path = format!("{ENVIRONMENT}/conversations/first");
    demo.call("PUT", &path).bearer(&token).json(json!({})).send().ok();
    let event = json!({"type": "TEXT", "data": {"message": "has order A10023 shipped yet?"}});
    assert_has(
        &demo.call("POST", &format!("{path}/events")).bearer(&token).json(event).send().text,
        &["on its way with Parcelline"],
    );
    assert_has(&demo.log(), &["without the sentence encoder"]);
}

#[test]
fn the_demo_bot_passes_its_own_tests() {
    assert_has(
        &Project::new().with_demo_bot().run(&["check"]).ok(),
        &["Tests passed: 7 of 7. Errors: 0. Warnings: 0."],
    );
}

#[test]
fn check_lists_every_fault_with_its_file_and_line() {
    let too_many = (1..=25).map(|number| format!("Choice {number}")).collect::<Vec<_>>().join(", ");
    let project =
        Project::new().with_settings("channels: [whatsapp]\ntimezone: Mars/Olympus").with_responses(&format!(
            "- id: a
  exmples: [one]
  text: Hi {{NAEM}}
  quick_replies: [{{title: Go, response: nowhere}}]
- {{id: b, examples: [same], text: 'Hi {{NAEM}}', quick_replies: [{too_many}]}}
- {{id: c, examples: [Same!], text: x, action: {{ttr: soon}}}}"
        ));
    project.write("rejoinder.toml", format!("lisen = 'x'\n{}", project.read("rejoinder.toml")));
    let wanted = [
        "rejoinder.toml:1: unknown key `lisen` in `rejoinder.toml`; did you mean `listen`?",
        "bot.yaml:6: `timezone` must be an IANA name",
        "store.yaml:2: unknown key `exmples`",
        "store.yaml:4: no response has the id `nowhere`",
        "store.yaml:5: `b` becomes numbered text on web: 25 quick replies are over the limit of 24",
        "store.yaml:5: warning: `b` becomes numbered text on whatsapp",
        "store.yaml:5: warning: `b` uses `NAEM`, which never has a value; did you mean `NAME`?",
        "store.yaml:6: warning: the example \"Same!\" stands under both",
        "store.yaml:6: `ttr` must be urgent",
    ];
    assert_has(&project.run(&["check"]).failure(), &wanted);
}

#[test]
fn check_shows_where_an_owners_test_goes_wrong_and_which_button_leads_nowhere() {
    let project = Project::new();
    project.write(
        &format!("{BOT}/responses/more.yaml"),
        "- {id: menu, examples: [menu], text: Pick., quick_replies: [Zebra rides]}",
    );
    project.write(
        &format!("{BOT}/tests/store.yaml"),
        "- name: Hours\n  turns:\n    - say: when are you open\n    - say: '1'\n      response: goodbye\n",
    );
    let wanted = [
        "store.yaml:4: test \"Hours\", turn 2: expected the response `goodbye`, got `find-store`",
        "more.yaml:1: warning: the button \"Zebra rides\" of `menu` leads nowhere",
    ];
    assert_has(&project.run(&["check"]).failure(), &wanted);
}

#[test]
fn probe_names_what_the_connector_would_refuse() {
    let close = json!({"type": "ACTION", "data": {"name": "CLOSE_CONVERSATION"}});
    let reply = json!({"response": [close, {"type": "DELAY", "data": {"seconds": 0}}], "analytics": {"intents": [{"id": "a b", "description": "", "confidenceScore": 1}]}});
    let bot = Mock::new(move |request| {
        (
            200,
            if request.path.ends_with("/state") { json!({"state": "offline", "version": "1"}) } else { reply.clone() }
                .to_string(),
        )
    });
    let report = Project::empty().run(&["probe", &format!("{}/api", bot.url), "--bot", "b", "--token", "t"]).failure();
    assert_has(
        &report,
        &[
            "FAIL Test Connection",
            "response[0] is an action",
            "response[1] needs `seconds`",
            "intents[0] needs an `id` without white space",
        ],
    );
    assert_eq!(bot.received()[0].path, "/api/v1/bots/b/environments");
}

#[test]
fn eval_scores_labelled_files_and_a_bot() {
    let project = Project::new().with_variable("REJOINDER_ENCODER", "none");
    project.write(
        "train.csv",
        "sentence,label\nred apple,fruit\nripe banana,fruit\nfast car,vehicle\nbig truck,vehicle\n",
    );
    project.write(
        "test.csv",
        "text;category\nred apple;fruit\nfast car;vehicle\nripe banana;fruit\nbig truck;fruit\nzzz;oos\n",
    );
    let scores = project.run(&["eval", "--train", "train.csv", "--test", "test.csv", "--json"]).json();
    assert_eq!((&scores["accuracy"], &scores["out_of_scope_recall"]), (&json!(0.75), &json!(1.0)));
    assert_eq!(scores["confused"], json!([{"expected": "fruit", "got": "vehicle", "count": 1}]));
    assert_has(&project.run(&["eval", "--bot", "support"]).ok(), &["14 in scope", "MCC"]);
}

#[test]
fn a_bot_is_the_same_however_its_files_were_saved() {
    let sheet =
        "Our answers\r\n\r\n Text ;ID;Examples\r\n\"Café; open\";cafe;is the café open\r\n;;\r\n;cafe;coffee?\r\n";
    let utf16: Vec<u8> = "\u{feff}".encode_utf16().chain(sheet.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    for saved in [sheet.as_bytes(), &utf16, &encoding_rs::WINDOWS_1252.encode(sheet).0] {
        let project = Project::new().with_responses("- {id: 1.0, examples: [007], text: no}");
        project.write(&format!("{BOT}/responses/sheet.csv"), saved);
        assert_eq!(
            project.run_with_input(&["chat", "--bot", "support"], "coffee?\n007\n").ok(),
            "Café; open\n  (cafe 1.00)\nno\n  (1.0 1.00)\n"
        );
    }
}
