use proptest::prelude::*;
use tempfile::TempDir;

use super::*;
use crate::files::Faults;

fn folder(file: &str, content: &[u8]) -> TempDir {
    let folder = TempDir::new().unwrap();
    let settings = "version: 1.0.0\naccounts: ['1']\nhandoff: {skill: humans}";
    files::replace(&folder.path().join("bot.yaml"), settings.as_bytes()).unwrap();
    files::replace(&folder.path().join("responses").join(file), content).unwrap();
    folder
}

fn load(folder: &TempDir) -> Bot {
    let faults = Faults::default();
    let bot = crate::bot::load(folder.path(), &faults);
    faults.into_result().unwrap();
    bot.unwrap()
}

fn edited(file: &str, content: &[u8], examples: &[&str]) -> Result<Vec<u8>, String> {
    let examples: Vec<String> = examples.iter().map(|text| (*text).to_owned()).collect();
    let folder = folder(file, content);
    add_examples(&load(&folder), "a", &examples).map(|change| change.content).map_err(|fault| fault.message)
}

/// `«…»` marks what the edit adds, and `‹…›` what it removes.
fn assert_edit(file: &str, marked: &str) {
    let without = |marks: &str| regex::Regex::new(marks).unwrap().replace_all(marked, "").into_owned();
    let after = edited(file, without("«[^»]*»|[‹›]").as_bytes(), &["Old!", "\u{feff} new  one", "New one"]).unwrap();
    assert_eq!(String::from_utf8(after).unwrap(), without("‹[^›]*›|[«»]"));
}

#[test]
fn yaml_keeps_its_style() {
    for marked in [
        "# é\n- id: a # é\n  examples:\n    - old # why\n«    - new one\n»\n  # next\n  text: x\n",
        "- id: a\r\n  text: x\r\n  examples:\r\n  - 'old'«\r\n  - new one»",
        "- id: a\n  examples:\n    - >\n      old\n«    - new one\n»  text: x\n",
        "\u{feff}- {id: a, text: é, examples: [\"old\"«, new one» ]} # end\n",
        "- id: a\n  examples: [\n    old,«\n    new one,»\n  ]\n  text: x\n",
        "- id: a\n  examples: [«Old!, new one»]\n  text: x\n",
        "- id: a\n  examples:« [Old!, new one]» # none yet\n  text: x\n",
        "- id: a\n  examples: ‹~›«[Old!, new one]»\n  text: x\n",
        "- id: a\n  examples: «[\"»old,«\", new one]» # one\n  text: x\n",
        "- id: a\n  examples: ‹|-\n    old›«[old, new one]»\n  text: x\n",
        "---\n- {id: b, text: y}\n-   id: a\n«    examples:\n      - Old!\n      - new one\n»    text: x\n",
        "- {id: a«, examples: [Old!, new one]», text: x}",
        "id: a\ntext: x\nexamples: [old, New one]\n",
    ] {
        assert_edit("r.yaml", marked);
    }
}

#[test]
fn sheets_keep_their_delimiter_and_columns() {
    for marked in [
        "id,text,examples\na,x,\"old\nolder\"\n«a,,\"new one\"\n»b,y,\n",
        "Answers\r\nExamples;ID;Text;Owner\r\n;a;x;me\r\nold;;;«\r\n\"new one\";a;;»",
        "id\ttext«\texamples»\na\tx\n«a\t\t\"Old!\"\na\t\t\"new one\"\n»",
    ] {
        assert_edit("r.csv", marked);
    }
    assert!(edited("r.csv", b"id,text,examples\na,x,\n", &["=1+1"]).unwrap().ends_with(b"a,,\"'=1+1\"\n"));
}

#[test]
fn the_encoding_stays() {
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    let sheet = "\u{feff}id\ttext\texamples\r\na\té\t\r\n";
    assert_eq!(edited("r.csv", &utf16(sheet), &["ü"]).unwrap(), utf16(&format!("{sheet}a\t\tü\r\n")));
    assert_eq!(
        edited("r.yaml", b"{id: a, text: caf\xe9, examples: []}", &["é🙂"]).unwrap(),
        b"{id: a, text: caf\xe9, examples: [\"\xe9\\U0001F642\"]}"
    );
    assert!(edited("r.csv", b"id,text\na,caf\xe9\n", &["🙂"]).unwrap_err().contains("save it as UTF-8"));
}

#[test]
fn a_list_that_another_response_shares_is_left_alone() {
    let shared = b"- {id: a, text: x, examples: &both [old]}\n- {id: b, text: y, examples: *both}";
    assert!(edited("r.yaml", shared, &["new"]).unwrap_err().contains("no anchor or alias"));
}

#[test]
fn responses_are_appended_under_a_free_id() {
    let folder = folder("r.yaml", b"- {id: a, text: x}");
    let bot = load(&folder);
    let add = |id: &str| {
        let response = NewResponse {
            id: id.into(),
            title: Some("No".into()),
            text: "a: b\nc".into(),
            examples: vec!["hi".into()],
        };
        add_response(folder.path(), &bot, response).map(|change| change.write().unwrap()).map_err(|fault| fault.message)
    };
    assert_eq!((add("b"), add("007")), (Ok(()), Ok(())));
    for (id, cause) in [("a", "already used"), ("b", "already used"), ("c d", "no id"), ("fallback", "built in")] {
        assert!(add(id).unwrap_err().contains(cause), "{id}");
    }
    assert_eq!(load(&folder).response("007").unwrap().text().unwrap(), "a: b\nc");
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]
    #[test]
    fn any_text_stays_text(
        text in "([-=+@'\"#:,;|&*!\\[\\]{}\\\\ \n\r\t\u{85}\u{feff}ae]|\\PC){0,8}z.?",
        (file, content) in prop::sample::select(vec![
            ("r.yaml", "- id: a\n  text: x\n"),
            ("r.yaml", "- {id: a, text: x}"),
            ("r.csv", "id;text;examples\na;x;\n"),
        ]),
    ) {
        let folder = folder(file, content.as_bytes());
        add_examples(&load(&folder), "a", std::slice::from_ref(&text)).unwrap().write().unwrap();
        prop_assert_eq!(&load(&folder).responses[0].examples[0].text, &one_line(&text));
    }
}
