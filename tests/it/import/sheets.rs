//! Sheets, as CSV and xlsx.

use serde_json::json;

use super::{assert_chat, fixture, import, listed, workbook, workbook_of};
use crate::support::{BOT, Project, assert_has};

/// The report's messages, and the responses file, of a sheet with this content.
fn import_sheet(content: impl AsRef<[u8]>) -> (String, String) {
    let project = Project::new();
    project.write("sheet", content);
    let (report, written) = import(&project, "sheet", "new");
    (listed(&report), written)
}

#[test]
fn knowledge_articles_keep_their_links_and_dates() {
    let project = Project::new();
    let (report, written) = import(&project, &fixture("knowledge.csv"), "articles");
    assert_has(
        &written,
        &["- can I send this back\n", "well & use our label (https://shop.example/label).", "box.png"],
    );
    assert_has(&written, &[r#"at_least: "2020-01-01""#, r#"at_most: "2020-01-31""#]);
    assert_has(&report["not_carried_over"].to_string(), &["`tags`"]);

    for (index, date) in ["31 Jan 2020", "31/01/2020", "1/31/2020 9:00", "1580428800000.0"].into_iter().enumerate() {
        project.write("dated.csv", format!("title,summary,validTo\nSale?,Yes.,{date}\n"));
        assert_has(&import(&project, "dated.csv", &format!("dated{index}")).1, &["2020-01-31"]);
    }
    project.write("dated.csv", "title,summary,validTo\nSale?,Yes.,01/02/2020\n");
    assert_has(&project.run(&["import", "dated.csv", "--bot", "x"]).failure(), &["dated.csv:2", "day or the month"]);
}

#[test]
fn a_sheet_gives_the_same_bot_however_it_was_saved() {
    let project = Project::new();
    let (_, expected) = import(&project, &fixture("faq.csv"), "plain");
    assert_has(&expected, &["  - When are you open?\n  - What are your hours?\n", "text: \"no\""]);
    let hours = "From 9 to 6, Monday to Friday.";
    let rows = [
        ("When are you open?", hours),
        ("What are your hours?", hours),
        ("Is there a café?", "Yes: it’s upstairs."),
        ("Do you sell gift cards?", "no"),
    ];
    let lines = |line: fn(&str, &str) -> String| rows.iter().map(|(q, a)| line(q, a)).collect::<String>();
    let swapped = format!("Our FAQ\r\n\r\n ANSWER ; Question\r\n{}", lines(|q, a| format!("{a} ; {q}\r\n;\r\n")));
    let tabs = lines(|q, a| format!("{q}\t{a}\n"));
    let cells = [
        [("A1", "Our FAQ"), ("B3", "Question"), ("C3", "Answer"), ("B4", rows[0].0), ("C4", hours)],
        [("B5", rows[1].0), ("B6", rows[2].0), ("C6", rows[2].1), ("B900000", rows[3].0), ("C900000", "no")],
    ];
    let saved = [
        encoding_rs::WINDOWS_1252.encode(&swapped).0.into_owned(),
        format!("\u{feff}{tabs}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        format!("They ask\tOur answer\n{tabs}").into_bytes(),
        workbook(&cells.concat(), r#"<mergeCells><mergeCell ref="C4:C5"/></mergeCells>"#),
    ];
    for (index, content) in saved.into_iter().enumerate() {
        project.write("saved", content);
        assert_eq!(import(&project, "saved", &format!("saved{index}")).1, expected, "{index}");
    }
}

#[test]
fn labelled_phrases_keep_their_labels_with_or_without_a_header() {
    let project = Project::new();
    let (report, expected) = import(&project, &fixture("phrases.csv"), "labels");
    assert_eq!(report["unanswered"], json!(["card_arrival", "change_pin"]));
    project.write("bare.csv", project.read(&fixture("phrases.csv")).split_once('\n').unwrap().1);
    assert_eq!(import(&project, "bare.csv", "bare").1, expected);

    project.write("odd.csv", "intent,phrase\nfallback,blah\nlost card,I lost it\n,no label\n");
    let (report, _) = import(&project, "odd.csv", "odd");
    assert_eq!(report["unanswered"], json!(["fallback-2", "lost-card"]));
    assert_eq!(report["not_carried_over"][1]["line"], 4);
}

#[test]
fn dates_with_dots_and_serial_numbers_are_read_and_listed() {
    for date in ["04.03.2026", "4.3.26", "46085", "46085.5"] {
        let (report, written) = import_sheet(format!("title,summary,validTo\nSale?,Yes.,{date}\n"));
        assert_has(&written, &["2026-03-04"]);
        assert_has(&report, &[&format!("{date} is read as 2026-03-04")]);
    }
}

#[test]
fn qna_prompts_become_choices() {
    let project = Project::new();
    let (report, written) = import(&project, &fixture("qna.tsv"), "routers");
    assert_eq!((&report["responses"], &report["examples"]), (&json!(2), &json!(2)), "{written}");
    let guide = r"model.\n\nThen see the guide (https://net.example/reset).";
    for pick in ["The white one", "hub two"] {
        assert_chat(&project, "routers", &[("router factory settings", guide), (pick, "Hold the red button.")]);
    }
    assert_chat(&project, "routers", &[("hub two", "didn't get that")]);
}

#[test]
fn html_becomes_text_with_its_links() {
    let (report, written) =
        import_sheet("Question,Answer\nLog in?,<p>Fish &amp; <a href='https://a.example/in'>go</a></p>\n");
    assert_has(&written, &["Fish & go (https://a.example/in)"]);
    assert_has(&report, &["HTML is reduced to text"]);
}

#[test]
fn a_workbook_gives_what_its_cells_show() {
    let text = |at: &str, text: &str| format!(r#"<c r="{at}" t="inlineStr"><is><t>{text}</t></is></c>"#);
    let rows = [
        [text("A1", "Question"), text("B1", "Answer")],
        [text("A2", "Discount?"), r#"<c r="B2" s="1"><v>0.15</v></c>"#.into()],
        [text("A3", "Postage?"), r#"<c r="B3" s="2"><v>4.5</v></c>"#.into()],
        [text("A4", "Form?"), text("B4", "Click here")],
        [
            text("A5", "Map?"),
            r#"<c r="B5" t="str"><f>HYPERLINK("https://a.example/map","Map")</f><v>Map</v></c>"#.into(),
        ],
        [text("A6", "Share?"), r#"<c r="B6" s="3"><v>0.5</v></c>"#.into()],
    ];
    let rows: String = rows.iter().map(|cells| format!("<row>{}</row>", cells.concat())).collect();
    let (report, written) =
        import_sheet(workbook_of(&rows, r#"<hyperlinks><hyperlink ref="B4" r:id="r1"/></hyperlinks>"#));
    assert_has(
        &written,
        &["15%", "£4.50", "Click here (https://a.example/form)", "Map (https://a.example/map)", "0.5"],
    );
    assert_has(&report, &["in place of the format `# ?/?`"]);
}

#[test]
fn a_column_for_each_intent_is_told_from_questions_and_answers() {
    let project = Project::new();
    let (report, _) = import(&project, &fixture("intents.csv"), "three");
    assert_eq!((&report["unanswered"], &report["examples"]), (&json!(["hours", "refund", "delivery"]), &json!(8)));
    for (index, (content, unanswered)) in [
        (
            "hours,refund\nwhen are you open,I want my money back\nopening times,pay me back\n",
            json!(["hours", "refund"]),
        ),
        (
            "Track order,Cancel\nWhere is my order?,Cancel it.\nTrack it,Please cancel.\n",
            json!(["Track-order", "Cancel"]),
        ),
        ("bill,pin,Notes\nmy bill is wrong,new pin please,ok\nsend my bill,pin is lost,ok\n", json!(["bill", "pin"])),
        ("Kérdés,Válasz\nMikor van nyitva?,Kilenctől hatig\nVan parkoló?,Igen van\n", json!([])),
        ("opening hours,nine to five\ndelivery cost,four pounds\nreturns policy,thirty days\n", json!([])),
    ]
    .into_iter()
    .enumerate()
    {
        project.write("two.csv", content);
        assert_eq!(import(&project, "two.csv", &format!("two{index}")).0["unanswered"], unanswered, "{content}");
    }
}

#[test]
fn unrelated_questions_with_a_generic_answer_stay_apart() {
    let (_, written) = import_sheet(
        "Question,Answer\nIs there parking?,No\nCan I bring my dog?,No\nDo you rent bikes?,\"No, sorry, we do not do that.\"\n\
         Are there lockers?,\"No, sorry, we do not do that.\"\nWhen do you open?,At nine.\nWhat time do you open?,At nine.\n",
    );
    assert_eq!(written.matches("- id:").count(), 5, "{written}");
    assert_has(&written, &["title: Can I bring my dog?", "title: Are there lockers?"]);
}

#[test]
fn headers_in_other_languages_and_markdown_fences_become_no_responses() {
    for content in [
        "问题,答案\n你们几点开门？,九点。\n可以退货吗？,可以退货。\n",
        "Swali,Jibu\nMnafungua lini?,Saa tatu.\nMko wapi?,Mjini.\n",
        "```csv\nQuestion,Answer\nOpen?,At nine.\nWhere?,In town.\n```\n",
    ] {
        assert_eq!(import_sheet(content).1.matches("- id:").count(), 2, "{content}");
    }
}

#[test]
fn thin_examples_are_pointed_out() {
    let output = Project::new().run(&["import", &fixture("faq.csv"), "--bot", "thin"]).ok();
    assert_has(&output, &["Examples are thin: 3 of the 3 responses"]);
}

#[test]
fn check_warns_of_a_bot_without_responses() {
    let project = Project::new().with_responses("");
    project.write(&format!("{BOT}/responses/empty.csv"), "id,text,examples\n");
    assert_has(
        &project.run(&["check", "--bot", "support"]).ok(),
        &["empty.csv: warning: has a header, but no rows", "holds no responses"],
    );
}

#[test]
fn check_names_a_no_break_space_beside_a_key() {
    for responses in
        ["- id:\u{a0}a\n  text: b\n", "- id: a\n  text:\u{a0}b\n", "- id: a\n  text\u{a0}: b\n", "- id:\u{a0}a\n"]
    {
        let output = Project::new().with_responses(responses).run(&["check"]);
        assert_has(&output.stdout, &["no-break space (U+00A0)"]);
    }
    let output = Project::new().with_config("workers\u{a0}= 2\n").run(&["check"]);
    assert_has(&output.stdout, &["rejoinder.toml", "no-break space (U+00A0)"]);
    Project::new().with_responses("- id: a\n  text: |\n    Horaires\u{a0}: 9h\n").run(&["check"]).ok();
}
