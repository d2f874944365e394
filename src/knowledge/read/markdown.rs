use pulldown_cmark::{Event, HeadingLevel, Parser, Tag, TagEnd};

use super::Section;

pub fn sections(markdown: &str) -> Vec<Section> {
    let mut sections = vec![Section::default()];
    let mut outline: Vec<(HeadingLevel, String)> = Vec::new();
    let mut line = String::new();
    for event in Parser::new(markdown) {
        match event {
            Event::Text(text) | Event::Code(text) => line.push_str(&text),
            Event::SoftBreak | Event::HardBreak => line.push(' '),
            Event::Start(Tag::Item) => line = "- ".into(),
            Event::End(TagEnd::Heading(level)) => {
                outline.retain(|(outer, _)| *outer < level);
                outline.push((level, std::mem::take(&mut line)));
                let headings = outline.iter().map(|(_, heading)| heading.clone()).collect();
                sections.push(Section { headings, ..Section::default() });
            }
            Event::End(TagEnd::Paragraph | TagEnd::Item | TagEnd::CodeBlock) if !line.is_empty() => {
                if let Some(section) = sections.last_mut() {
                    section.blocks.push(std::mem::take(&mut line));
                }
            }
            _ => {}
        }
    }
    sections.retain(|section| !section.blocks.is_empty());
    sections
}
