//! An imported article as a Markdown file.
//!
//! Its checksum covers its name and text, so a file that the owner has edited, moved or copied is known to be theirs
//! without a list that could be lost.

use std::path::Path;

use unicode_normalization::UnicodeNormalization;
use url::Url;

use crate::ids;
use crate::knowledge::read::{Block, Content};
use crate::language::pattern;

pub struct Imported {
    pub url: Url,
    pub is_edited: bool,
}

/// `name` is the file's path within `knowledge/`.
pub fn write(name: &Path, url: &Url, content: &Content) -> String {
    let quoted = |text: &str| serde_json::Value::from(text).to_string();
    // A final colon is all that YAML would misread in an address.
    let address = if url.as_str().ends_with(':') { quoted(url.as_str()) } else { url.to_string() };
    let mut rest = format!("url: {address}\n");
    if let Some(title) = &content.title {
        rest += &format!("title: {}\n", quoted(title));
    }
    if content.is_for_agents {
        rest += "audience: agents\n";
    }
    rest += &format!("---\n{}", markdown(&content.blocks));
    let rest: String = rest.nfc().collect();
    format!("---\nimported: {}\n{rest}", checksum(name, &rest))
}

/// None for a file that no import wrote.
pub fn recognise(name: &Path, text: &str) -> Option<Imported> {
    let front_matter = pattern!(r"(?s)\A\s*---\s*\n.*?\n---").find(text)?.as_str();
    let stamp = pattern!(r"(?m)^imported: (\w+)\n").captures(front_matter)?;
    let url = pattern!(r#"(?m)^url: *["']?(\S+?)["']? *$"#).captures(front_matter)?[1].parse().ok()?;
    let rest = text.strip_prefix("---\n").and_then(|text| text.strip_prefix(&stamp[0]));
    Some(Imported { url, is_edited: rest.is_none_or(|rest| checksum(name, rest) != stamp[1]) })
}

fn checksum(name: &Path, text: &str) -> String {
    ids::fingerprint(format!("{}\n{text}", name.to_string_lossy().replace('\\', "/")))
}

fn markdown(blocks: &[Block]) -> String {
    let mut markdown = String::new();
    let mut last_number: Option<u32> = None;
    for block in blocks {
        let text = block.text();
        let item = pattern!(r"^(-|(0|[1-9][0-9]{0,5})\.) (.+)").captures(text).filter(|_| block.level().is_none());
        let number = item.as_ref().and_then(|item| item.get(2)?.as_str().parse::<u32>().ok());
        // Markdown counts on from a list's first number, whatever the later items say.
        let is_out_of_turn = number.zip(last_number).is_some_and(|(number, last)| number != last + 1);
        let line = match (block, item) {
            (Block::Heading { level, anchor, .. }, _) => {
                let anchor = anchor.as_ref().map(|anchor| format!(" {{#{}}}", escape(anchor))).unwrap_or_default();
                format!("{} {}{anchor}", "#".repeat((*level).into()), escape(text))
            }
            (_, Some(item)) if !is_out_of_turn => format!("{} {}", &item[1], escape_line(&item[3])),
            _ => escape_line(text),
        };
        last_number = number.filter(|_| !is_out_of_turn);
        markdown += &format!("\n{}\n", line.trim_end());
    }
    markdown
}

/// A page's text must stay text when the file is read.
fn escape(text: &str) -> String {
    let markup = pattern!(r"[\\*`\[\]<~]|&#?\w+;|\b_+|_+\b|#+$");
    let escaped = |letter: char| if letter.is_ascii_punctuation() { format!("\\{letter}") } else { letter.into() };
    markup.replace_all(text, |found: &regex::Captures| found[0].chars().map(escaped).collect::<String>()).into_owned()
}

fn escape_line(text: &str) -> String {
    let text = escape(text);
    let text = pattern!(r"^[-+#>]").replace(&text, r"\$0");
    pattern!(r"^([0-9]+)([.)](?: |$))").replace(&text, r"$1\$2").into_owned()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::knowledge::read::{Format, Source};

    fn written(blocks: Vec<Block>, title: &str) -> String {
        let content = Content { title: Some(title.into()), blocks, ..Content::default() };
        write(Path::new("site/a.md"), &"https://example.com/a".parse().unwrap(), &content)
    }

    #[test]
    fn an_edited_or_moved_file_is_the_owners() {
        let text = written(vec![Block::Text("It is free.".into())], "Fees");
        let is_edited = |name: &str, text: &str| recognise(Path::new(name), text).map(|file| file.is_edited);
        assert_eq!(is_edited("site/a.md", &text), Some(false));
        assert_eq!(is_edited("agents/a.md", &text), Some(true));
        assert_eq!(is_edited("site/a.md", &text.replace("free", "£3")), Some(true));
        assert_eq!(is_edited("site/a.md", &text.replacen('\n', "\naudience: agents\n", 1)), Some(true));
        assert_eq!(is_edited("site/a.md", "---\nurl: https://example.com/a\n---\nMine."), None);
    }

    proptest! {
        #[test]
        fn any_text_reads_back_as_it_was(
            lines in prop::collection::vec((0..4_u8, r"(- |[12]\. )?([!-z|~é]{1,4} ){0,3}[!-/:-@\[-`]{0,2}[a1][!-/:-@\[-`]{0,2}"), 1..6),
        ) {
            let block = |(kind, text): &(u8, String)| if *kind == 0 { Block::heading(2, text) } else { Block::Text(text.clone()) };
            let blocks: Vec<Block> = lines.iter().map(block).collect();
            let content = Source::file(Format::Markdown).read(written(blocks.clone(), &lines[0].1).as_bytes()).unwrap();
            prop_assert_eq!(content.blocks, blocks);
            prop_assert_eq!(content.title.as_ref(), Some(&lines[0].1));
        }
    }
}
