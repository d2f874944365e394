//! Finds the headings among paragraphs: by the outline where there is one, and otherwise by size and weight.

use foldhash::HashMap;

use super::page::COLUMN_SEPARATOR;
use super::paragraphs::{Paragraph, SIZE_TOLERANCE};
use crate::knowledge::read::content::{LOWEST_LEVEL, settle_headings};
use crate::knowledge::read::{Block, line};
use crate::language::pattern;
use crate::language::text::normalize;

const MAX_LARGE_HEADING_CHARS: usize = 150;

pub struct Bookmark {
    pub title: String,
    /// Counts from 1.
    pub depth: u8,
}

pub fn blocks(paragraphs: Vec<Paragraph>, bookmarks: &[Bookmark], body_size: f64) -> Vec<Block> {
    let is_large = |paragraph: &Paragraph| {
        paragraph.size > body_size * SIZE_TOLERANCE * SIZE_TOLERANCE
            && paragraph.text.chars().count() <= MAX_LARGE_HEADING_CHARS
            && paragraph.text.contains(char::is_alphabetic)
            && !paragraph.text.ends_with('.')
    };
    let is_bold = |paragraph: &Paragraph| {
        paragraph.is_bold
            && paragraph.size * SIZE_TOLERANCE > body_size
            && line::could_be_heading(&paragraph.text)
            && !is_row(&paragraph.text)
    };
    let outlined = outline_levels(&paragraphs, bookmarks, |paragraph| is_large(paragraph) || is_bold(paragraph));
    let sizes = distinct_sizes(paragraphs.iter().filter(|paragraph| is_large(paragraph)));
    let first_outlined = outlined.keys().min().copied();
    let mut blocks = Vec::new();
    for (index, paragraph) in paragraphs.iter().enumerate() {
        let rank = sizes.iter().filter(|size| **size > paragraph.size * SIZE_TOLERANCE).count();
        let level = match (outlined.get(&index), first_outlined) {
            (Some(depth), _) => Some(depth.saturating_add(1)),
            (None, None) if is_large(paragraph) => Some(rank.min(4) as u8 + 1),
            (None, Some(first)) if is_large(paragraph) && rank == 0 && index < first => Some(1),
            _ => (is_large(paragraph) || is_bold(paragraph)).then_some(LOWEST_LEVEL),
        };
        blocks.push(match level {
            Some(level) => Block::heading(level, paragraph.text.replace(COLUMN_SEPARATOR, " ")),
            None => Block::Text(line::with_dash(&paragraph.text)),
        });
    }
    settle_headings(&mut blocks);
    blocks
}

/// A heading's number may stand as far from it as a column would.
fn is_row(text: &str) -> bool {
    pattern!(r"^[\d.]+ \| ").replace(text, "").contains(COLUMN_SEPARATOR)
}

/// From the largest.
fn distinct_sizes<'a>(paragraphs: impl Iterator<Item = &'a Paragraph>) -> Vec<f64> {
    let mut sizes: Vec<f64> = paragraphs.map(|paragraph| paragraph.size).collect();
    sizes.sort_by(|one, other| other.total_cmp(one));
    sizes.dedup_by(|smaller, larger| *smaller * SIZE_TOLERANCE >= *larger);
    sizes
}

/// The depth of each paragraph that a bookmark names. An outline that mostly names nothing is ignored.
fn outline_levels(
    paragraphs: &[Paragraph],
    bookmarks: &[Bookmark],
    stands_out: impl Fn(&Paragraph) -> bool,
) -> HashMap<usize, u8> {
    let mut by_title: HashMap<String, Vec<usize>> = HashMap::default();
    for (index, paragraph) in paragraphs.iter().enumerate() {
        by_title.entry(unnumbered(&paragraph.text)).or_default().push(index);
    }
    by_title.remove("");
    let mut levels = HashMap::default();
    for bookmark in bookmarks {
        let Some(candidates) = by_title.get_mut(&unnumbered(&bookmark.title)) else { continue };
        if !candidates.is_empty() {
            let best = candidates.iter().position(|index| stands_out(&paragraphs[*index])).unwrap_or(0);
            levels.insert(candidates.remove(best), bookmark.depth);
        }
    }
    if levels.len() * 2 < bookmarks.len() { HashMap::default() } else { levels }
}

fn unnumbered(title: &str) -> String {
    normalize(&line::tidy(title)).trim_start_matches(|letter: char| letter.is_numeric() || letter == ' ').into()
}
