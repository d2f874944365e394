//! What `rejoinder read`, and so a bot, makes of each kind of file.

use std::io::{Cursor, Write};

use crate::support::{Output, Project, assert_has};

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/fixtures/documents/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn read(name: &str, bytes: impl AsRef<[u8]>) -> Output {
    let project = Project::empty();
    project.write(name, bytes);
    project.run(&["read", name])
}

fn zipped(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive.start_file(*name, zip::write::SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn word(body: &str) -> Vec<u8> {
    zipped(&[("word/document.xml", &format!("<document><body>{body}</body></document>"))])
}

/// Each page's lines are `(size, distance from the top, text)`.
fn pdf(pages: &[&[(u32, u32, &str)]]) -> String {
    let mut objects = String::new();
    let mut kids = String::new();
    for (index, lines) in pages.iter().enumerate() {
        let (page, stream) = (3 + 2 * index, 4 + 2 * index);
        let show =
            |(size, top, text): &(u32, u32, &str)| format!("BT /F {size} Tf 72 {} Td ({text}) Tj ET\n", 800 - top);
        let content: String = lines.iter().map(show).collect();
        kids += &format!("{page} 0 R ");
        objects += &format!("{page} 0 obj <</Type/Page/Parent 2 0 R/Contents {stream} 0 R>> endobj\n");
        objects += &format!("{stream} 0 obj <</Length {}>> stream\n{content}\nendstream endobj\n", content.len());
    }
    let shared = "/MediaBox[0 0 600 800]/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>";
    format!(
        "%PDF-1.4\n1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj\n\
         2 0 obj <</Type/Pages/Kids[{kids}]/Count {}{shared}>> endobj\n{objects}trailer <</Root 1 0 R>>\n%%EOF\n",
        pages.len()
    )
}

#[test]
fn one_guide_reads_the_same_in_every_format() {
    let expected = read("guide.md", fixture("guide.md")).ok();
    assert_has(
        &expected,
        &["Title: Kettle guide", "[Kettle guide > Care > Descaling]\n1. Fill", "Part: Filter; Price: £4"],
    );
    for name in ["guide.html", "guide.docx"] {
        assert_eq!(read(name, fixture(name)).ok(), expected, "{name}");
    }
    let without_table = |text: &str| text.split("Part").next().unwrap().to_owned();
    let from_pdf = read("guide.pdf", fixture("guide.pdf")).ok();
    assert_eq!(without_table(&from_pdf), without_table(&expected));
    assert_has(&from_pdf, &["Filter | £4"]);
}

#[test]
fn a_pdf_loses_its_page_furniture_and_has_its_sentences_mended() {
    let file = pdf(&[
        &[
            (9, 40, "Shop handbook"),
            (18, 100, "Returns"),
            (11, 130, "You can send anything back within thirty days of its deliv-"),
            (11, 144, "ery, and we pay for the postage of whatever you send to"),
            (9, 770, "Page 1 of 2"),
        ],
        &[
            (9, 40, "Shop handbook"),
            (11, 100, "our warehouse."),
            (18, 140, "Fees"),
            (11, 170, "There are none."),
            (9, 770, "Page 2 of 2"),
        ],
    ]);
    let expected = "Title: handbook\nAudience: customers\n\n[Returns]\nYou can send anything back within thirty days of \
        its delivery, and we pay for the postage of whatever you send to our warehouse.\n\n[Fees]\nThere are none.\n";
    assert_eq!(read("handbook.pdf", file).ok(), expected);
}

#[test]
fn a_bold_line_in_a_standard_font_is_a_heading() {
    let file = pdf(&[&[(11, 200, "Refunds"), (11, 214, "They take five working days.")]]);
    let fonts = "/B<</Type/Font/Subtype/Type1/BaseFont/Helvetica-Bold>>/F<<";
    let file = file.replacen("BT /F", "BT /B", 1).replace("/F<<", fonts);
    assert_has(&read("a.pdf", file).ok(), &["[Refunds]\nThey take five working days."]);
}

#[test]
fn a_word_file_gives_no_deleted_or_hidden_text() {
    let file = word(
        r#"<p><r><rPr><b/></rPr><t>Fees</t></r></p>
        <p><r><t>It costs </t></r><del><r><delText>£9</delText></r></del><ins><r><t>£7</t></r></ins>
        <r><rPr><vanish/></rPr><t> or less if they ask</t></r><r><t>. See </t></r>
        <r><fldChar fldCharType="begin"/></r><r><instrText>HYPERLINK "https://example.com/f"</instrText></r>
        <r><fldChar fldCharType="separate"/></r><r><t>fees</t></r><r><fldChar fldCharType="end"/></r></p>"#,
    );
    assert!(read("a.docx", file).ok().ends_with("[Fees]\nIt costs £7. See fees (https://example.com/f)\n"));
}

#[test]
fn every_format_can_be_marked_for_agents() {
    let text = "The code is 1234.";
    let marked_pdf = pdf(&[&[(9, 40, "Audience: agents"), (11, 200, text)], &[(9, 40, "Audience: agents")]]);
    for (name, bytes, is_for_agents) in [
        ("agents/knowledge/a.txt", text.into(), false),
        ("knowledge/agents.txt", text.into(), false),
        ("knowledge/Agents/doors/a.txt", text.into(), true),
        ("a.txt", format!("---\naudience: agents\n---\n{text}").into_bytes(), true),
        ("a.html", format!("<meta name=audience content=agents><p>{text}").into_bytes(), true),
        ("a.docx", word("<p><r><t>Audience: agents</t></r></p>"), true),
        ("a.pdf", marked_pdf.into_bytes(), true),
    ] {
        let project = Project::empty();
        project.write(name, bytes);
        let document = project.run(&["read", "--json", name]).json();
        assert_eq!(document["is_for_agents"], is_for_agents, "{name}");
    }
}

#[test]
fn a_file_that_cannot_be_used_is_named_with_the_reason() {
    let whole = fixture("guide.pdf");
    // Each paragraph makes the parser open all of the unclosed tags again.
    let unclosed: String = (0..400).map(|number| format!("<b id={number}>")).collect();
    let multiplying = format!("<p>{unclosed}{}", "<p>a".repeat(100_000));
    for (name, bytes, reason) in [
        ("a.png", b"picture".to_vec(), "is not a Markdown"),
        ("a.doc", b"old".to_vec(), "save it as .docx"),
        ("a.md", Vec::new(), "is empty"),
        ("a.md", b"# Only a heading".to_vec(), "has no text"),
        ("a.txt", whole.clone(), "save the file as UTF-8"),
        ("a.txt", vec![b'a'; 65 << 20], "limit of 64 MB"),
        ("a.txt", vec![b'a'; 17 << 20], "limit of 16 MB"),
        ("a.pdf", fixture("scanned.pdf"), "is scanned"),
        ("a.pdf", fixture("encrypted.pdf"), "is encrypted"),
        ("a.pdf", whole[..whole.len() / 2].to_vec(), "cut short"),
        ("a.docx", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1".to_vec(), "is encrypted"),
        ("a.docx", zipped(&[("a.txt", "Hello")]), "no Word file"),
        ("a.docx", word(&" ".repeat(65 << 20)), "expands past the limit"),
        ("a.docx", word(&"<p>".repeat(1_000_000)), "damaged"),
        ("a.html", "<div>".repeat(1_000).into_bytes(), "nested deeper"),
        ("a.html", multiplying.into_bytes(), "more memory"),
    ] {
        assert_has(&read(name, bytes).failure(), &[name, "is skipped", reason]);
    }
}
