//! Plain text, whose headings are guessed from how people type them.

use super::content::settle_headings;
use super::{Block, Content, front_matter, line};
use crate::language::pattern;

/// A shorter line was ended on purpose, not wrapped.
const MIN_WRAPPED_CHARS: usize = 50;
const MAX_HEADING_WORDS: usize = 8;

pub fn read(text: &str) -> anyhow::Result<Content> {
    let (content, body) = front_matter::split(text)?;
    let lines: Vec<&str> = body.lines().map(str::trim).collect();
    let mut blocks = Vec::new();
    for paragraph in lines.split(|line| line.is_empty()) {
        read_paragraph(paragraph, &mut blocks);
    }
    if let [Block::Heading { level: first, .. }, Block::Heading { level: second, .. }, ..] = &mut blocks[..]
        && first == second
    {
        *first = 1;
    }
    settle_headings(&mut blocks);
    Ok(Content { blocks, ..content })
}

fn read_paragraph(lines: &[&str], blocks: &mut Vec<Block>) {
    let mut previous: Option<&str> = None;
    for (index, text) in lines.iter().copied().enumerate() {
        let next = lines.get(index + 1).copied();
        if is_rule(text) {
            previous = None;
            continue;
        }
        match blocks.last_mut() {
            Some(Block::Text(paragraph)) if previous.is_some_and(|previous| continues(previous, text)) => {
                paragraph.push(' ');
                paragraph.push_str(text);
            }
            _ => blocks.push(heading(text, next, index == 0).unwrap_or_else(|| Block::Text(line::with_dash(text)))),
        }
        previous = Some(text);
    }
}

fn is_rule(text: &str) -> bool {
    pattern!(r"^[-=_*~]{3,}$").is_match(text)
}

fn continues(previous: &str, text: &str) -> bool {
    let is_wrapped = previous.chars().count() >= MIN_WRAPPED_CHARS && !line::ends_sentence(previous);
    !line::is_item(text) && !text.starts_with('#') && (is_wrapped || text.starts_with(char::is_lowercase))
}

fn heading(text: &str, next: Option<&str>, follows_blank: bool) -> Option<Block> {
    if let Some(parts) = pattern!(r"^(#{1,6})\s+(.+)").captures(text) {
        return Some(Block::heading(parts[1].len() as u8, &parts[2]));
    }
    if let Some(parts) = pattern!(r"^(?:Q|Question)\s?\d*[:.]\s+(.+)").captures(text) {
        return Some(Block::heading(4, &parts[1]));
    }
    if !line::could_be_heading(text) {
        return None;
    }
    if let Some(underline) = next.filter(|next| is_rule(next)) {
        return Some(Block::heading(if underline.starts_with('=') { 1 } else { 2 }, text));
    }
    if next.is_some_and(|next| continues(text, next)) {
        return None;
    }
    if text.ends_with('?') && !line::is_item(text) {
        return Some(Block::heading(4, text));
    }
    let is_short = text.split_whitespace().count() <= MAX_HEADING_WORDS;
    // Figures and colons mark facts, such as opening hours, which must stay quotable.
    let is_label = is_short && !pattern!(r"[:@/]|\D\D\d").is_match(text) && !text.starts_with(char::is_lowercase);
    let is_capitals = !text.contains(char::is_lowercase) && text.contains(char::is_uppercase);
    let is_above_prose = next.is_none_or(|next| !line::is_item(text) && (line::is_item(next) || is_prose(next)));
    (is_label && follows_blank && (is_capitals || is_above_prose))
        .then(|| Block::heading(if is_capitals { 2 } else { 3 }, text))
}

fn is_prose(text: &str) -> bool {
    line::ends_sentence(text) || text.chars().count() >= MIN_WRAPPED_CHARS
}

#[cfg(test)]
mod tests {
    use crate::knowledge::read::{Format, outline};

    #[test]
    fn headings_lists_and_wrapped_lines_are_recognised() {
        for (text, expected) in [
            ("Returns\n=======\nWithin 30\ndays.", "# Returns\nWithin 30 days."),
            ("Shop\n\nReturns\n\nThey are free.\nSo are swaps.", "# Shop\n### Returns\nThey are free.\nSo are swaps."),
            ("DELIVERY\n• Post\n• Van", "# DELIVERY\n- Post\n- Van"),
            ("Q: Is it free\nA: Yes.\nCan I swap?\nNo.", "### Is it free\nA: Yes.\n### Can I swap?\nNo."),
            ("Monday 9 to 5\n\nTuesday 9 to 1\n\nAsk us.", "Monday 9 to 5\nTuesday 9 to 1\nAsk us."),
            ("Write to us.\n\nKind regards\n\nThe shop", "Write to us.\nKind regards\nThe shop"),
        ] {
            assert_eq!(outline(Format::Text, text), expected);
        }
    }
}
