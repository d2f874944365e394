//! What every reader gives: headings and lines of text, in order.

use anyhow::ensure;
use serde::{Deserialize, Serialize};

use super::{Section, line};

pub const MAX_TEXT_BYTES: usize = 16 << 20;
const MAX_HEADINGS: usize = 50_000;
const MAX_BLOCKS: usize = 500_000;
/// Anything longer is a paragraph that was given a heading's style.
const MAX_HEADING_CHARS: usize = 250;
pub const LOWEST_LEVEL: u8 = 6;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Content {
    pub title: Option<String>,
    pub url: Option<String>,
    pub is_for_agents: bool,
    pub blocks: Vec<Block>,
    pub page: Page,
}

/// What a crawler needs to know of a web page.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Page {
    /// Those that may be followed, the navigation's too.
    pub links: Vec<String>,
    pub language: Option<String>,
    pub is_noindex: bool,
    /// It is mostly links to other pages.
    pub is_listing: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Block {
    /// Levels go from 1 to 6. A heading without text only ends the section of its level.
    Heading {
        level: u8,
        text: String,
        anchor: Option<String>,
    },
    Text(String),
}

impl Block {
    pub fn heading(level: u8, text: impl Into<String>) -> Self {
        Self::Heading { level: level.clamp(1, LOWEST_LEVEL), text: text.into(), anchor: None }
    }

    pub fn text(&self) -> &str {
        match self {
            Self::Heading { text, .. } | Self::Text(text) => text,
        }
    }

    pub fn level(&self) -> Option<u8> {
        match self {
            Self::Heading { level, .. } => Some(*level),
            Self::Text(_) => None,
        }
    }
}

impl Content {
    /// Tidies the text, checks the limits, and takes the title from an opening heading if there is no other.
    pub(super) fn finish(mut self) -> anyhow::Result<Self> {
        ensure!(self.blocks.len() <= MAX_BLOCKS, "has more than the limit of {MAX_BLOCKS} paragraphs; split it");
        ensure_within_limit(self.blocks.iter().map(|block| block.text().len()).sum())?;
        let headings = self.blocks.iter().filter_map(Block::level).count();
        ensure!(headings <= MAX_HEADINGS, "has more than the limit of {MAX_HEADINGS} headings; split it");
        self.blocks = self.blocks.into_iter().filter_map(tidy).collect();
        let is_title = |text: &String| !text.is_empty() && text.chars().count() <= MAX_HEADING_CHARS;
        let given = self.title.as_deref().map(line::tidy).filter(is_title);
        self.title = given.or_else(|| opening_heading(&self.blocks).map(str::to_owned).filter(is_title));
        Ok(self)
    }
}

pub fn ensure_within_limit(text_bytes: usize) -> anyhow::Result<()> {
    ensure!(text_bytes <= MAX_TEXT_BYTES, "has more text than the limit of {} MB; split it", MAX_TEXT_BYTES >> 20);
    Ok(())
}

fn tidy(block: Block) -> Option<Block> {
    let text = line::tidy(block.text());
    match block {
        Block::Heading { level, anchor, .. } if text.chars().count() <= MAX_HEADING_CHARS => {
            Some(Block::Heading { level, text, anchor })
        }
        _ => text.contains(char::is_alphanumeric).then_some(Block::Text(text)),
    }
}

/// The first heading, if it is the only one of the top level.
pub fn opening_heading(blocks: &[Block]) -> Option<&str> {
    let mut headings = blocks.iter().filter(|block| block.level().is_some());
    let first = headings.next().filter(|first| first.level() == Some(1))?;
    headings.all(|other| other.level() != Some(1)).then(|| first.text())
}

/// For headings that were guessed from their looks. One with nothing under it was text after all, and where the top
/// level was kept for a title that did not come, the others move up.
pub fn settle_headings(blocks: &mut [Block]) {
    let mut next_level = Some(1);
    for block in blocks.iter_mut().rev() {
        let level = block.level();
        if level.zip(next_level).is_some_and(|(level, next)| next <= level) {
            *block = Block::Text(block.text().to_owned());
        }
        next_level = level;
    }
    if blocks.iter().all(|block| block.level() != Some(1)) {
        for block in blocks {
            if let Block::Heading { level: level @ ..LOWEST_LEVEL, .. } = block {
                *level -= 1;
            }
        }
    }
}

pub fn sections(blocks: Vec<Block>) -> Vec<Section> {
    let mut sections: Vec<Section> = Vec::new();
    let mut outline: Vec<(u8, String, Option<String>)> = Vec::new();
    let mut is_new_section = true;
    for block in blocks {
        match (block, sections.last_mut()) {
            (Block::Heading { level, text, anchor }, _) => {
                outline.retain(|(outer, ..)| *outer < level);
                if !text.is_empty() {
                    outline.push((level, text, anchor));
                }
                is_new_section = true;
            }
            (Block::Text(text), Some(section)) if !is_new_section => section.blocks.push(text),
            (Block::Text(text), _) => {
                sections.push(Section {
                    headings: outline.iter().map(|(_, heading, _)| heading.clone()).collect(),
                    anchor: outline.iter().rev().find_map(|(.., anchor)| anchor.clone()),
                    blocks: vec![text],
                });
                is_new_section = false;
            }
        }
    }
    sections
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_section_has_the_headings_above_it_and_is_never_empty() {
        let text = |text: &str| Block::Text(text.into());
        let blocks = vec![
            text("a"),
            Block::heading(1, "Shop"),
            Block::heading(3, "Returns"),
            text("b"),
            text("c"),
            Block::heading(2, "Delivery"),
            Block::heading(6, "Abroad?"),
            text("d"),
            Block::heading(6, ""),
            text("e"),
        ];
        let shown = |section: Section| format!("{}: {}", section.headings.join("/"), section.blocks.concat());
        let found: Vec<String> = sections(blocks).into_iter().map(shown).collect();
        assert_eq!(found, [": a", "Shop/Returns: bc", "Shop/Delivery/Abroad?: d", "Shop/Delivery: e"]);
    }
}
