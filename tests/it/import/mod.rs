//! `rejoinder import`.

mod builder;
mod dialogflow;
mod rasa;
mod sheets;

use std::io::{Cursor, Write};
use std::path::Path;

use serde_json::Value;

use crate::support::{BOT, Project, assert_has};

fn fixture(name: &str) -> String {
    format!("{}/fixtures/import/{name}", env!("CARGO_MANIFEST_DIR"))
}

/// The report and the responses file of an import into a new bot.
fn import(project: &Project, source: &str, bot: &str) -> (Value, String) {
    let report = project.run(&["import", source, "--bot", bot, "--json"]).json();
    let written = project.read(report["file"].as_str().unwrap());
    (report, written)
}

/// The messages of what was not carried over, one a line.
fn listed(report: &Value) -> String {
    let omissions = report["not_carried_over"].as_array().unwrap();
    omissions.iter().map(|omission| omission["message"].as_str().unwrap()).collect::<Vec<_>>().join("\n")
}

/// Each turn is a message and a part of the reply's JSON. Gives all replies.
fn assert_chat(project: &Project, bot: &str, turns: &[(&str, &str)]) -> String {
    let said: String = turns.iter().map(|(said, _)| format!("{said}\n")).collect();
    let replies = project.run_with_input(&["chat", "--bot", bot, "--json"], &said).ok();
    assert_eq!(replies.lines().count(), turns.len(), "{replies}");
    replies.lines().zip(turns).for_each(|(reply, (_, expected))| assert_has(reply, &[expected]));
    replies
}

fn zip(files: &[(String, Vec<u8>)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn files_of(folder: &Path, prefix: &str) -> Vec<(String, Vec<u8>)> {
    let entries = std::fs::read_dir(folder).unwrap().map(Result::unwrap);
    let read = |entry: std::fs::DirEntry| {
        let (path, name) = (entry.path(), format!("{prefix}/{}", entry.file_name().display()));
        if path.is_dir() { files_of(&path, &name) } else { vec![(name, std::fs::read(path).unwrap())] }
    };
    entries.flat_map(read).collect()
}

/// `cells` are references such as `B2` with their text; `after` is XML that follows them.
fn workbook(cells: &[(&str, &str)], after: &str) -> Vec<u8> {
    let cell =
        |(at, text): &(&str, &str)| format!(r#"<row><c r="{at}" t="inlineStr"><is><t>{text}</t></is></c></row>"#);
    workbook_of(&cells.iter().map(cell).collect::<String>(), after)
}

/// Its styles 1 to 3 are a percentage, pounds and a fraction, and its link `r1` is a form's address.
fn workbook_of(rows: &str, after: &str) -> Vec<u8> {
    let styles = r##"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="&quot;£&quot;#,##0.00"/></numFmts>
        <cellXfs><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="164"/><xf numFmtId="12"/></cellXfs></styleSheet>"##;
    let relation = |kind: &str, target: &str| {
        let kind = format!("http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}");
        format!(r#"<Relationships><Relationship Id="r1" Type="{kind}" Target="{target}"/></Relationships>"#)
    };
    let parts = [
        ("_rels/.rels", relation("officeDocument", "xl/workbook.xml")),
        ("xl/workbook.xml", r#"<workbook><sheets><sheet name="FAQ" r:id="r1"/></sheets></workbook>"#.into()),
        ("xl/_rels/workbook.xml.rels", relation("worksheet", "worksheets/sheet1.xml")),
        ("xl/styles.xml", styles.into()),
        ("xl/worksheets/_rels/sheet1.xml.rels", relation("hyperlink", "https://a.example/form")),
        ("xl/worksheets/sheet1.xml", format!("<worksheet><sheetData>{rows}</sheetData>{after}</worksheet>")),
    ];
    zip(&parts.map(|(name, xml)| (name.to_owned(), xml.into_bytes())))
}

#[test]
fn imported_bots_hold_a_conversation() {
    let project = Project::new();
    let rasa = [
        ("how much is delivery", "costs £4"),
        ("yes", "within three hours"),
        ("buy some Dutch bulbs", "What should the card say?"),
        ("Get well", "Noted: tulips, with the card “Get well”."),
        ("how do I keep them fresh", "Trim the stems"),
        ("cancel my order", "I don't have an answer"),
        ("live agent please", "TRANSFER"),
    ];
    let dialogflow = [
        ("yes", "What can I help you with?"),
        ("I want a big pizza", "For which day?"),
        ("tomorrow", "One large pizza"),
        ("sure", "A drink goes with your large pizza."),
    ];
    let knowledge =
        [("can I send this back", "within 30 days"), ("is the sale still on", "not something I can help with")];
    for (source, turns) in [("rasa", &rasa[..]), ("dialogflow", &dialogflow), ("knowledge.csv", &knowledge)] {
        let bot = source.replace('.', "-");
        import(&project, &fixture(source), &bot);
        assert_chat(&project, &bot, turns);
    }
    project.run(&["check"]).ok();
}

#[test]
fn a_new_bot_says_where_its_account_and_skill_came_from() {
    let project = Project::new();
    let output = project.run(&["import", &fixture("faq.csv"), "--bot", "shop", "--skill", "sales"]).ok();
    assert_has(&output, &["87654321 (as in other/draft)", "sales (from --skill)"]);
    assert_has(&project.read("bots/shop/draft/bot.yaml"), &["87654321", "skill: sales"]);
}

#[test]
fn nothing_is_overwritten_unasked() {
    let project = Project::new().with_responses("- {id: hours, examples: [when do you open], text: At nine.}");
    let own = || ["bot.yaml", "responses/store.yaml"].map(|name| project.read(&format!("{BOT}/{name}")));
    let before = own();
    project.write("store.csv", "id,question,answer\nhours,how long is the course,Two hours.\n");
    assert_has(&import(&project, "store.csv", "support").1, &["id: hours-2"]);

    let file = format!("{BOT}/responses/imported-store.yaml");
    project.append(&file, "# my edit");
    assert_has(&project.run(&["import", "store.csv", "--bot", "support"]).failure(), &["exists already", "--force"]);
    assert_has(&project.read(&file), &["# my edit"]);
    project.run(&["import", "store.csv", "--bot", "support", "--force"]).ok();
    assert!(!project.read(&file).contains("# my edit"));
    assert_eq!(own(), before);
}

#[test]
fn a_bad_source_is_named_and_leaves_no_bot() {
    let project = Project::new();
    let mut bomb = zip(&[("intents/a.json".into(), b"{}".to_vec())]);
    let directory = bomb.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    bomb[directory + 24..][..4].copy_from_slice(&(1_u32 << 30).to_le_bytes());
    let far_cells: Vec<String> = (1..400).map(|row| format!("XFD{row}")).collect();
    let far_cells: Vec<_> = far_cells.iter().map(|at| (at.as_str(), "x")).collect();
    for (name, content, cause) in [
        ("bomb.zip", bomb, "limit of 128 MB"),
        ("wide.xlsx", workbook(&far_cells, ""), "limit of 128 MB"),
        ("cut.zip", b"PK\x03\x04".to_vec(), "cannot be read as a zip"),
        (
            "agent.zip",
            zip(&[("intents/a.json".into(), b"{\n\"name\"".to_vec())]),
            "intents/a.json:2: is not valid JSON",
        ),
        ("other.zip", zip(&[("notes.md".into(), b"Hello".to_vec())]), "neither a Rasa project"),
        ("nlu.md", b"## intent:greet\n- hi\n".to_vec(), "rasa data convert"),
        ("empty.csv", Vec::new(), "holds no questions"),
        ("list.csv", b"one\ntwo\n".to_vec(), "only one column"),
        ("ragged.csv", b"Open?,Yes.\nWhere?,Here.\nWhen?,Now, or later.\n".to_vec(), "ragged.csv:3: has more cells"),
    ] {
        project.write(name, content);
        assert_has(&project.run(&["import", name, "--bot", "new"]).failure(), &[name, cause]);
        assert!(!project.path("bots/new").exists());
    }
}

/// `MUTATIONS=2000 cargo test mutated` is the long run.
#[test]
fn a_mutated_source_is_refused_or_gives_a_bot_that_passes_check() {
    let splinters =
        ["", "\n", "\"", ",", ": ", "- ", "{", "}", "[", "](", "$", "#", "@", "é", "  ", "null", "{x}", "\\"];
    let (project, mut imported) = (Project::new().on_sled(), 0);
    let sources = [
        "rasa",
        "rasa-flows",
        "dialogflow",
        "dialogflow-old",
        "dialogflow-contexts",
        "dialogflow-cx",
        "conversation-builder.json",
        "knowledge.csv",
        "faq.csv",
        "phrases.csv",
        "qna.tsv",
        "intents.csv",
    ];
    let runs = std::env::var("MUTATIONS").map_or(36, |runs| runs.parse().unwrap());
    for seed in 0..runs {
        let mut random = fastrand::Rng::with_seed(seed as u64);
        let name = sources[seed % sources.len()];
        let (source, path) = (format!("{seed}-{name}"), fixture(name));
        let mut files = match std::fs::read(&path) {
            Ok(content) => vec![(source.clone(), content)],
            Err(_) => files_of(Path::new(&path), &source),
        };
        files.sort();
        for _ in 0..random.usize(1..4) {
            let content = &mut random.choice(&mut files).unwrap().1;
            let start = random.usize(..content.len());
            let end = content.len().min(start + random.usize(..8));
            content.splice(start..end, random.choice(splinters).unwrap().bytes());
        }
        files.iter().for_each(|(name, content)| project.write(name, content));
        let output = project.run(&["import", &source, "--bot", "new"]);
        if output.success {
            imported += 1;
            let check = project.run(&["check"]);
            assert!(check.success, "{source}: {}", check.stdout);
            std::fs::remove_dir_all(project.path("bots/new")).unwrap();
        } else {
            assert_has(&output.stderr, &[&source]);
        }
    }
    assert!(0 < imported && imported < runs, "{imported} were imported");
}
