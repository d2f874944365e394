//! CommonMark, with GitHub's tables and `{#anchor}` after a heading.

use std::mem::take;

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};
use url::Url;

use super::content::{LOWEST_LEVEL, ensure_within_limit};
use super::{Block, Content, audience, front_matter, html, line};
use crate::language::pattern;

pub fn read(text: &str) -> anyhow::Result<Content> {
    let (mut content, body) = front_matter::split(text)?;
    let mut reader = Reader { base: content.url.as_ref().and_then(|url| Url::parse(url).ok()), ..Reader::default() };
    let options = Options::ENABLE_TABLES
        | Options::ENABLE_STRIKETHROUGH
        | Options::ENABLE_FOOTNOTES
        | Options::ENABLE_TASKLISTS
        | Options::ENABLE_GFM;
    for event in Parser::new_ext(body, options) {
        if let Event::Html(markup) | Event::InlineHtml(markup) = &event {
            content.is_for_agents |= audience::is_marked(markup);
        }
        reader.take_event(event)?;
        ensure_within_limit(reader.written_bytes + reader.line.len())?;
    }
    Ok(Content { blocks: reader.blocks, ..content })
}

#[derive(Default)]
struct Reader {
    base: Option<Url>,
    blocks: Vec<Block>,
    written_bytes: usize,
    line: String,
    /// The dash or number of an item whose text has not ended yet.
    marker: String,
    /// The next number of each open list.
    lists: Vec<Option<u64>>,
    /// Each open link's address, and where its label starts in `line`.
    links: Vec<(String, usize)>,
    /// How many pictures and struck-out spans are open.
    unread_depth: usize,
    is_in_code: bool,
    is_raised: bool,
    column_labels: Vec<String>,
    cells: Vec<String>,
}

impl Reader {
    fn take_event(&mut self, event: Event) -> anyhow::Result<()> {
        match event {
            Event::Start(Tag::Image { .. } | Tag::Strikethrough) => self.unread_depth += 1,
            Event::End(TagEnd::Image | TagEnd::Strikethrough) => self.unread_depth -= 1,
            _ if self.unread_depth > 0 => {}
            Event::Start(tag) => self.start(tag),
            Event::End(TagEnd::HtmlBlock) => self.end_html()?,
            Event::End(tag) => self.end(tag),
            Event::Text(code) if self.is_in_code => {
                for code_line in code.lines() {
                    self.line.push_str(code_line);
                    self.end_line();
                }
            }
            Event::Text(text) if self.is_raised => self.line.push_str(&line::raised(&text)),
            Event::Text(text) | Event::Code(text) | Event::Html(text) => self.line.push_str(&text),
            Event::InlineHtml(tag) => self.inline_html(&tag),
            Event::SoftBreak | Event::HardBreak => self.line.push(' '),
            _ => {}
        }
        Ok(())
    }

    fn start(&mut self, tag: Tag) {
        match tag {
            Tag::Emphasis | Tag::Strong | Tag::TableCell => {}
            Tag::Link { dest_url, .. } => self.open_link(&dest_url),
            Tag::Item => {
                self.marker = match self.lists.last_mut() {
                    Some(Some(next)) => format!("{}. ", std::mem::replace(next, *next + 1)),
                    _ => "- ".into(),
                }
            }
            _ => {
                self.end_line();
                self.is_in_code = matches!(tag, Tag::CodeBlock(_));
                if let Tag::List(first) = tag {
                    self.lists.push(first);
                }
            }
        }
    }

    fn end(&mut self, tag: TagEnd) {
        match tag {
            TagEnd::Emphasis | TagEnd::Strong => {}
            TagEnd::Link => self.close_link(),
            TagEnd::Heading(level) => self.end_heading(level as u8),
            TagEnd::TableCell => self.cells.push(take(&mut self.line)),
            TagEnd::TableHead => self.column_labels = take(&mut self.cells),
            TagEnd::TableRow => {
                self.line = line::table_row(&self.column_labels, &take(&mut self.cells));
                self.end_line();
            }
            TagEnd::List(_) => {
                self.lists.pop();
                self.marker.clear();
            }
            _ => {
                self.end_line();
                self.is_in_code = false;
            }
        }
    }

    fn end_html(&mut self) -> anyhow::Result<()> {
        let markup = take(&mut self.line);
        let mut blocks = html::fragment(&markup, self.base.as_ref())?;
        // The Markdown within `<details>` parts its tags, so its section ends where the closing tag stands.
        let end_of_details = Block::heading(LOWEST_LEVEL, "");
        blocks.pop_if(|last| *last == end_of_details);
        if markup.trim_end().ends_with("</details>") {
            blocks.push(end_of_details);
        }
        self.blocks.extend(blocks);
        Ok(())
    }

    /// Words in angle brackets that are no HTML, such as `<Enter>`, are text.
    fn inline_html(&mut self, tag: &str) {
        self.is_raised = tag.eq_ignore_ascii_case("<sup>");
        let known = pattern!(
            r"(?i)^<(?:!--|/?(?:abbr|b|code|del|div|em|font|i|img|ins|kbd|mark|s|small|span|strong|su[bp]|u|wbr)[\s/>])"
        );
        if let Some(link) = pattern!(r#"(?i)^<a(?:\s[^>]*?href=["']([^"']*)|[\s>])"#).captures(tag) {
            self.open_link(link.get(1).map_or("", |address| address.as_str()));
        } else if tag.eq_ignore_ascii_case("</a>") {
            self.close_link();
        } else if pattern!(r"(?i)^</?(?:br|li|ol|p|ul)[\s/>]").is_match(tag) {
            self.line.push(' ');
        } else if !known.is_match(tag) {
            self.line.push_str(tag);
        }
    }

    fn open_link(&mut self, address: &str) {
        self.links.push((address.to_owned(), self.line.len()));
    }

    fn close_link(&mut self) {
        let Some((address, start)) = self.links.pop() else { return };
        // A site gives its Markdown files addresses that cannot be told from their names.
        let base = self.base.as_ref().filter(|_| !pattern!(r"\.md(?:#|$)").is_match(&address));
        let suffix = line::link_suffix(self.line.get(start..).unwrap_or_default(), &address, base);
        self.line.extend(suffix);
    }

    fn end_heading(&mut self, level: u8) {
        let heading = take(&mut self.line);
        let (text, anchor) = match pattern!(r"^(.*)\{#([^\s{}]{1,200})\}$").captures(&heading) {
            Some(parts) => (parts[1].to_owned(), Some(parts[2].to_owned())),
            None => (heading, None),
        };
        self.marker.clear();
        self.blocks.push(Block::Heading { level, text, anchor });
    }

    fn end_line(&mut self) {
        self.is_raised = false;
        let text = take(&mut self.line);
        if !text.trim().is_empty() {
            self.written_bytes += text.len();
            self.blocks.push(Block::Text(take(&mut self.marker) + &text));
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::knowledge::read::{Format, outline};

    #[test]
    fn markup_becomes_lines_of_text() {
        for (markdown, expected) in [
            ("Fees\n====\nIt is *free*\nfor `all`.", "# Fees\nIt is free for all."),
            ("3. One\n   - Inner\n4. Two\n\n   More", "3. One\n- Inner\n4. Two\nMore"),
            ("| Plan | Price |\n|-|-|\n| Basic | £5<br>a month |", "Plan: Basic; Price: £5 a month"),
            ("Use [the form](https://example.com/f). ![A form](f.png)", "Use the form (https://example.com/f)."),
            ("It costs ~~£9~~ £7.<!-- check -->", "It costs £7."),
            ("\x1b[32mIt is £5<sup>1</sup> for 2.\x1b[0m", "It is £5¹ for 2."),
            ("Press <Enter> or <kbd>Tab</kbd>.", "Press <Enter> or Tab."),
            ("## Hello {name} {#hello}\n```\nstep one\nstep two\n```", "## Hello {name}\nstep one\nstep two"),
            ("<h2>Fees</h2>\n<p>None.</p>\n\n<!-- a note -->", "## Fees\nNone."),
            ("<details><summary>Abroad?</summary>\n\nYes.\n\n</details>", "###### Abroad?\nYes.\n###### "),
        ] {
            assert_eq!(outline(Format::Markdown, markdown), expected);
        }
    }
}
