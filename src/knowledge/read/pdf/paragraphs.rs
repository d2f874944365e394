//! Joins lines into paragraphs, also across columns and pages.

use std::collections::BTreeMap;

use super::hyphens::Vocabulary;
use super::page::{COLUMN_SEPARATOR, Line, Page};
use crate::knowledge::read::line;

/// Sizes closer than this ratio are the same.
pub const SIZE_TOLERANCE: f64 = 1.06;
/// A narrower column is a list of short entries, not wrapped text. In font sizes.
const MIN_COLUMN_WIDTH: f64 = 12.0;

pub struct Paragraph {
    pub text: String,
    pub size: f64,
    pub is_bold: bool,
}

/// The size of most of the text.
pub fn body_size(pages: &[Page]) -> f64 {
    commonest(pages.iter().flat_map(|page| &page.lines).map(|line| (line.size, line.text.len()))).unwrap_or(10.0)
}

pub fn join(pages: &[Page]) -> Vec<Paragraph> {
    let vocabulary = Vocabulary::new(pages.iter().flat_map(|page| &page.lines).map(|line| line.text.as_str()));
    let leading = leading(pages);
    let mut paragraphs: Vec<Paragraph> = Vec::new();
    let mut previous: Option<(&Line, &Page)> = None;
    for page in pages {
        for line in &page.lines {
            let is_continued = previous.is_some_and(|(above, its_page)| continues(above, its_page, line, leading));
            match paragraphs.last_mut() {
                Some(paragraph) if is_continued => {
                    vocabulary.append(&mut paragraph.text, &line.text);
                    paragraph.is_bold &= line.is_bold;
                }
                _ => paragraphs.push(Paragraph { text: line.text.clone(), size: line.size, is_bold: line.is_bold }),
            }
            previous = Some((line, page));
        }
    }
    paragraphs
}

/// The usual distance between the lines of one sentence, in font sizes.
fn leading(pages: &[Page]) -> f64 {
    let pairs = pages.iter().flat_map(|page| page.lines.windows(2));
    let wrapped = pairs.filter(|pair| pair[1].text.starts_with(char::is_lowercase));
    let steps = wrapped.map(|pair| (pair[1].baseline - pair[0].baseline) / pair[1].size);
    commonest(steps.filter(|step| (0.8..3.0).contains(step)).map(|step| (step, 1))).unwrap_or(1.3)
}

/// To one decimal place, by weight.
fn commonest(values: impl Iterator<Item = (f64, usize)>) -> Option<f64> {
    let mut weights: BTreeMap<i64, usize> = BTreeMap::new();
    for (value, weight) in values {
        *weights.entry((value * 10.0).round() as i64).or_default() += weight;
    }
    weights.into_iter().max_by_key(|(_, weight)| *weight).map(|(tenths, _)| tenths as f64 / 10.0)
}

fn continues(above: &Line, its_page: &Page, line: &Line, leading: f64) -> bool {
    let is_row = |line: &Line| line.text.contains(COLUMN_SEPARATOR);
    let ratio = above.size.max(line.size) / above.size.min(line.size);
    let step = (line.baseline - above.baseline) / line.size;
    let is_next_line = step > 0.0 && step <= (leading * 1.15).max(1.35);
    let is_mid_sentence = !line::ends_sentence(&above.text) && line.text.starts_with(char::is_lowercase);
    if line::is_item(&line.text) || ratio > SIZE_TOLERANCE && !(is_mid_sentence && is_next_line) {
        return false;
    }
    if is_mid_sentence && is_next_line {
        return !is_row(line);
    }
    if above.is_bold != line.is_bold || is_row(above) || is_row(line) {
        return false;
    }
    let is_next_column = step < 0.0 && !line::ends_sentence(&above.text) && (is_mid_sentence || !above.is_bold);
    (is_next_line || is_next_column) && is_full(above, its_page, line)
}

/// Whether the next line's first word would not have fitted on this one.
fn is_full(line: &Line, page: &Page, next: &Line) -> bool {
    let in_column = page.lines.iter().filter(|other| (other.left - line.left).abs() < line.size * 4.0);
    let edge = in_column.map(|other| other.right).fold(line.right, f64::max);
    let first_word = next.text.split(' ').next().unwrap_or_default().chars().count() + 2;
    let word_width = (next.right - next.left) * first_word as f64 / next.text.chars().count().max(1) as f64;
    edge - line.left > line.size * MIN_COLUMN_WIDTH && line.right + word_width > edge
}
