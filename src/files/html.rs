//! HTML as plain text, for messages and cells that come with markup.

use std::sync::LazyLock;

use dom_query::{Document, NodeRef};
use regex::Regex;

/// The parser's time grows with the square of the nesting, so longer text is cut here.
const MAX_BYTES: usize = 100_000;

static MARKUP: LazyLock<Regex> = LazyLock::new(|| {
    let tags = "a|b|blockquote|br|div|em|font|h[1-6]|hr|i|img|li|ol|p|span|strong|table|td|tr|u|ul";
    Regex::new(&format!(r"(?i)</({tags})>|<({tags})(\s+[\w-]+=[^<>]*)?\s*/?>|&(amp|lt|gt|nbsp|quot|#\d+);"))
        .expect("the pattern is valid")
});

/// Tells HTML from text that only has a `<` or an address in angle brackets.
pub fn has_markup(text: &str) -> bool {
    MARKUP.is_match(text)
}

/// Makes text safe between tags, and inside an attribute in double quotes.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// Undoes [`escape`].
pub fn unescape(html: &str) -> String {
    html.replace("&quot;", "\"").replace("&gt;", ">").replace("&lt;", "<").replace("&amp;", "&")
}

/// Blocks become lines, items start with a dash, and a link becomes `label (address)`.
pub fn to_text(html: &str) -> String {
    enum Step<'a> {
        Enter(NodeRef<'a>),
        EndLine,
        EndLink { address: String, label_start: usize },
    }
    let document = Document::fragment(&html[..html.floor_char_boundary(MAX_BYTES)]);
    let mut text = String::new();
    let mut steps = vec![Step::Enter(document.root())];
    while let Some(step) = steps.pop() {
        match step {
            Step::EndLine => text.push('\n'),
            Step::EndLink { address, label_start } => push_address(&mut text, &address, label_start),
            Step::Enter(node) if node.is_text() => text.push_str(&node.text().replace(['\n', '\r'], " ")),
            Step::Enter(node) => {
                match node.node_name().as_deref().unwrap_or_default() {
                    "script" | "style" | "template" | "title" => continue,
                    "a" => {
                        steps.push(Step::EndLink { address: node.attr_or("href", "").into(), label_start: text.len() })
                    }
                    "td" | "th" => text.push(' '),
                    "li" => {
                        text.push_str("\n- ");
                        steps.push(Step::EndLine);
                    }
                    "blockquote" | "br" | "dd" | "div" | "dt" | "h1" | "h2" | "h3" | "h4" | "h5" | "h6" | "hr"
                    | "p" | "pre" | "tr" => {
                        if !text.ends_with("\n- ") {
                            text.push('\n');
                        }
                        steps.push(Step::EndLine);
                    }
                    _ => {}
                }
                steps.extend(node.children_it(true).map(Step::Enter));
            }
        }
    }
    let lines = text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "));
    lines.filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n")
}

fn push_address(text: &mut String, address: &str, label_start: usize) {
    let schemes = ["https://", "http://", "mailto:", "tel:"];
    let Some(bare) = schemes.iter().find_map(|scheme| address.trim().strip_prefix(scheme)) else { return };
    let shown = if address.trim().starts_with("http") { address.trim() } else { bare };
    let label = text[label_start..].trim();
    if label.is_empty() || label == bare {
        text.truncate(label_start);
        text.push_str(shown);
    } else if label != shown {
        text.push_str(&format!(" ({shown})"));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn html_becomes_lines_and_keeps_its_links() {
        for (html, text) in [
            ("<p>Fish &amp; chips</p><p>cost&nbsp;<b>£4</b></p>", "Fish & chips\ncost £4"),
            ("<ul><li>One</li><li><p>Two</p></li></ul>", "- One\n- Two"),
            (r#"See <a href="https://example.com/a">this</a>."#, "See this (https://example.com/a)."),
            (r#"<a href="mailto:a@example.com">a@example.com</a>"#, "a@example.com"),
            (r#"<a href="javascript:go()">Go</a><script>alert(1)</script>"#, "Go"),
            ("&lt;b&gt; stays text", "<b> stays text"),
        ] {
            assert_eq!(to_text(html), text);
        }
    }

    #[test]
    fn angle_brackets_alone_are_no_markup() {
        assert!(has_markup("One<br>two") && has_markup(r#"<a href="/a">a"#));
        assert!(!has_markup("Write to <a@example.com> if a < b and b > c"));
    }
}
