//! Python's YAML readers let a quoted text or a `[…]` go on at any indentation. The standard, and our parser, do not.

use crate::files::{Fault, Node, Place, text, yaml};
use crate::language::pattern;

pub fn parse(source: &str, place: &Place) -> Result<Node, Fault> {
    yaml::parse(source, place).or_else(|fault| match indent_continuations(source) {
        Some(indented) if indented.len() > source.len() => yaml::parse(&indented, place),
        _ => Err(fault),
    })
}

/// Lines keep their numbers. Nothing if a quote or bracket never closes, which is then the fault to report.
fn indent_continuations(source: &str) -> Option<String> {
    let (mut indented, mut open) = (String::with_capacity(source.len()), Open::default());
    // How far the open value's lines are moved, and the indentation of the key whose `|` or `>` block is being read.
    let (mut shift, mut block) = (0, None);
    for line in source.split_inclusive('\n') {
        let indentation = line.len() - line.trim_start_matches(' ').len();
        if open.is_open() {
            indented.extend(std::iter::repeat_n(' ', shift));
            open.read(line);
        } else if !block.is_some_and(|key| indentation > key || line.trim().is_empty()) {
            let parts = pattern!(r#"^( *(?:- +)*)(?:[^\s"'\[{#][^:\n]*: +)?(.*)"#).captures(line)?;
            let (key, value) = (parts[1].len(), &parts[2]);
            let has_key = line[key..].len() > value.len() + 1;
            block = value.starts_with(['|', '>']).then_some(if has_key { key } else { indentation });
            if value.starts_with(['"', '\'', '[', '{']) {
                shift = key + 1;
                open.read(value);
            }
        }
        indented.push_str(line);
        if indented.len() as u64 > text::MAX_FILE_BYTES {
            return None;
        }
    }
    (!open.is_open()).then_some(indented)
}

#[derive(Default)]
struct Open {
    quote: Option<char>,
    brackets: usize,
}

impl Open {
    fn is_open(&self) -> bool {
        self.quote.is_some() || self.brackets > 0
    }

    fn read(&mut self, line: &str) {
        let (mut letters, mut last) = (line.chars(), ' ');
        while let Some(letter) = letters.next() {
            match (self.quote, letter) {
                (Some('"'), '\\') => drop(letters.next()),
                (Some(quote), _) if letter == quote => self.quote = None,
                (Some(_), _) => {}
                // An apostrophe within a plain word opens nothing.
                (None, '"' | '\'') if !last.is_alphanumeric() => self.quote = Some(letter),
                (None, '[' | '{') => self.brackets += 1,
                (None, ']' | '}') => self.brackets = self.brackets.saturating_sub(1),
                (None, '#') if last == ' ' => break,
                _ => {}
            }
            // `''` is a quote within quotes.
            last = if letter == '\'' { ' ' } else { letter };
        }
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn wrapped_values_are_read_and_blocks_left_alone() {
        let source = "a:\n- text: \"one \\\" two\n  three\"\n  more: 'it''s\nhere'\n  list: [x,\n  y\n  ]\n  block: |\n    - \"open\n    - b\n";
        let expected = json!({"a": [{"text": "one \" two three", "more": "it's here", "list": ["x", "y"], "block": "- \"open\n- b\n"}]});
        assert_eq!(parse(source, &Place::file("a.yml")).unwrap().to_json(), expected);
    }

    #[test]
    fn a_quote_that_never_closes_is_still_refused() {
        assert!(
            parse("a:\n  b: \"one\n  c: two\n", &Place::file("a.yml")).unwrap_err().to_string().starts_with("a.yml:2:")
        );
    }
}
