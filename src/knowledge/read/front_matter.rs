//! The YAML between `---` lines, or TOML between `+++` lines, that may open a Markdown or text file.

use anyhow::{Context, anyhow, bail, ensure};

use super::{Content, audience, line};
use crate::files::{Node, Place, Value, yaml};
use crate::language::pattern;

const MAX_BYTES: usize = 64 << 10;

/// What the front matter says, and the text after it.
pub fn split(text: &str) -> anyhow::Result<(Content, &str)> {
    let Some(opening) = pattern!(r"\A[\s\u{feff}\u{200b}]*(---|\+\+\+)[ \t]*\n").captures(text) else {
        return Ok((Content::default(), text));
    };
    let is_yaml = &opening[1] == "---";
    let fence = if is_yaml { pattern!(r"(?m)^[ \t]*(?:-{3,}|\.{3})[ \t]*$") } else { pattern!(r"(?m)^\+{3}[ \t]*$") };
    let start = opening[0].len();
    let closing = fence
        .find_at(text, start)
        .with_context(|| format!("has front matter that does not end; add a line with `{}` after it", &opening[1]))?;
    let source = &text[start..closing.start()];
    ensure!(source.len() <= MAX_BYTES, "has more front matter than the limit of {} kB", MAX_BYTES >> 10);
    let fields = if is_yaml { yaml_fields(source)? } else { toml_fields(source)? };
    let mut content = Content { is_for_agents: audience::is_marked(source), ..Content::default() };
    for (key, value) in fields {
        match key.to_lowercase().as_str() {
            "title" => content.title = value,
            "url" => content.url = value.and_then(|url| line::web_address(&url, None)).map(String::from),
            key if audience::is_key(key) => {
                let value = value.context("has an audience that is not one word; write `agents` or `customers`")?;
                content.is_for_agents |= audience::is_for_agents(&value)?;
            }
            _ => {}
        }
    }
    Ok((content, &text[closing.end()..]))
}

/// Each key, with its value if that is a single text.
type Fields = Vec<(String, Option<String>)>;

fn yaml_fields(source: &str) -> anyhow::Result<Fields> {
    let root =
        yaml::parse(source, &Place::file("")).map_err(|fault| anyhow!("has front matter that {}", fault.message))?;
    if !matches!(root.value, Value::Map(_) | Value::Empty) {
        bail!("has front matter that is not lines of `key: value`; mend them, or remove the `---` at the top");
    }
    let single = |node: &Node| match node.items() {
        [only] => only.as_str().map(str::to_owned),
        _ => None,
    };
    Ok(root.entries().iter().map(|(key, value)| (key.as_str().unwrap_or_default().to_owned(), single(value))).collect())
}

fn toml_fields(source: &str) -> anyhow::Result<Fields> {
    let table: toml::Table = toml::from_str(source)
        .map_err(|error| anyhow!("has front matter that is not valid TOML: {}", error.message()))?;
    Ok(table.into_iter().map(|(key, value)| (key, value.as_str().map(str::to_owned))).collect())
}

#[cfg(test)]
mod tests {
    use crate::knowledge::read::{Content, Format, Source};

    fn read(opening: &str, format: Format) -> anyhow::Result<Content> {
        Source::file(format).read(format!("{opening}\n\nThe code is 1234.\n").as_bytes())
    }

    #[test]
    fn it_gives_the_title_and_a_web_address() {
        for opening in [
            "---\ntitle: Doors\nurl: https://example.com/doors\ntags: [a, b]\naudience: customers\n---",
            "+++\ntitle = 'Doors'\nurl = 'https://example.com/doors'\n+++",
        ] {
            let content = read(opening, Format::Markdown).unwrap();
            assert_eq!(content.title.as_deref(), Some("Doors"));
            assert_eq!(content.url.as_deref(), Some("https://example.com/doors"));
            assert_eq!((content.is_for_agents, content.blocks.len()), (false, 1));
        }
        assert_eq!(read("---\nurl: javascript:go()\n---", Format::Text).unwrap().url, None);
    }

    #[test]
    fn the_mark_for_agents_holds_however_it_is_typed() {
        for opening in [
            "---\naudience: agents\n---",
            "\u{feff}\r\n--- \r\nAudience: \"Agents\"\r\n...",
            "---\naudiance: agent\n---",
            "---\naudience:\n  - agents\n---",
            "---\nmeta:\n  audience: agents\n---",
            "+++\naudience = 'agents'\n+++",
            "—\naudience: agents\n—",
            "# Doors\n\n---\naudience: agents\n---",
            "<!-- audience: agents -->",
            "**Audience:** agents",
        ] {
            for format in [Format::Markdown, Format::Text] {
                assert!(read(opening, format).unwrap().is_for_agents, "{opening}");
            }
        }
    }

    #[test]
    fn front_matter_in_doubt_skips_the_file() {
        for (opening, reason) in [
            ("---\naudience: agnets\n---", "unknown audience \"agnets\""),
            ("---\naudience:\n---", "not one word"),
            ("---\naudience: [customers, agents]\n---", "not one word"),
            ("---\naudience: agents\naudience: customers\n---", "twice"),
            ("---\naudience:agents\n---", "not lines of `key: value`"),
            ("---\ntitle: a: b\n---", "not valid YAML"),
            ("---\naudience: agents", "does not end"),
            ("+++\naudience = agents\n+++", "not valid TOML"),
        ] {
            let found = read(opening, Format::Markdown).unwrap_err().to_string();
            assert!(found.contains(reason), "{opening}: {found}");
        }
    }
}
