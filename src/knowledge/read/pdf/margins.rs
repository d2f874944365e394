//! Removes page headers, footers and page numbers, and the lines of a table of contents.

use foldhash::HashMap;

use super::page::{Line, Page};
use crate::language::pattern;

/// The share of a page's height, at its top and at its bottom, in which they can stand.
const MARGIN: f64 = 0.16;

pub fn remove(pages: &mut [Page], body_size: f64) {
    let marginal: Vec<Vec<usize>> = pages.iter().map(|page| marginal_lines(page, body_size)).collect();
    let mut repeats: HashMap<(String, i64), usize> = HashMap::default();
    for (page, indices) in pages.iter().zip(&marginal) {
        for index in indices {
            *repeats.entry(key(&page.lines[*index])).or_default() += 1;
        }
    }
    let needed = if pages.len() <= 4 { 2 } else { 3 };
    // Where most pages repeat a line, the others have a short chapter's running header.
    let mut repeats_at_height: HashMap<i64, usize> = HashMap::default();
    for ((_, height), count) in repeats.iter().filter(|(_, count)| **count >= needed) {
        *repeats_at_height.entry(*height).or_default() += count;
    }
    let enough = needed.max(pages.len() / 2);
    for (page, indices) in pages.iter_mut().zip(&marginal) {
        for index in indices {
            let line = &mut page.lines[*index];
            let key = key(line);
            let is_running = repeats_at_height.get(&key.1).is_some_and(|count| *count >= enough);
            if repeats[&key] >= needed || is_running || is_page_number(&line.text) {
                line.text.clear();
            }
        }
        page.lines.retain(|line| !line.text.is_empty() && !is_contents_entry(&line.text));
    }
}

/// Those near an edge that a gap parts from the body, unless they are as large as a heading.
fn marginal_lines(page: &Page, body_size: f64) -> Vec<usize> {
    let mut found = Vec::new();
    for edge in [0.0, page.height] {
        let distance = |index: usize| (page.lines[index].baseline - edge).abs();
        let mut order: Vec<usize> = (0..page.lines.len()).collect();
        order.sort_by(|one, other| distance(*one).total_cmp(&distance(*other)));
        let in_margin = order.iter().take_while(|index| distance(**index) < page.height * MARGIN).count();
        let is_before_gap = |place: &usize| {
            order.get(place + 1).is_none_or(|next| distance(*next) - distance(order[*place]) > body_size * 1.7)
        };
        let parted = (0..in_margin).find(is_before_gap).map_or(0, |place| place + 1);
        found.extend(order[..parted].iter().filter(|index| page.lines[**index].size < body_size * 1.25));
    }
    found
}

/// The same on every page, whatever its number.
fn key(line: &Line) -> (String, i64) {
    (line.text.chars().filter(|letter| letter.is_alphabetic()).collect(), (line.baseline / 3.0).round() as i64)
}

fn is_page_number(text: &str) -> bool {
    pattern!(r"^(?i:page |p\. ?)?[-– ]*(?:\d{1,4}|[ivx]{1,6})(?: ?(?:of|/) ?\d{1,4})?[-– ]*$").is_match(text)
}

fn is_contents_entry(text: &str) -> bool {
    pattern!(r"(?:\. ?){5,}[ |]*\d{1,4}$").is_match(text)
}
