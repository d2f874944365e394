//! Mends words that the end of a line has broken.

use foldhash::HashSet;

use crate::language::text::is_unspaced;

const HYPHENS: [char; 2] = ['-', '\u{2010}'];
const SOFT_HYPHEN: char = '\u{ad}';

/// The document's own words, which tell "deliv-ery" from "self-service" in any language.
pub struct Vocabulary(HashSet<String>);

impl Vocabulary {
    pub fn new<'a>(lines: impl Iterator<Item = &'a str>) -> Self {
        let mut words = HashSet::default();
        let mut is_broken = false;
        for line in lines {
            let parts = line.split(|letter: char| !letter.is_alphabetic() && letter != '-');
            words.extend(parts.skip(is_broken.into()).map(str::to_lowercase));
            is_broken = line.ends_with(HYPHENS);
        }
        Self(words)
    }

    pub fn append(&self, paragraph: &mut String, line: &str) {
        let last_word = paragraph.rsplit(' ').next().unwrap_or_default();
        let is_address = last_word.contains("://") || last_word.contains('@') || last_word.starts_with("www.");
        let is_unspaced = paragraph.ends_with(is_unspaced) && line.starts_with(is_unspaced);
        let is_broken_address = is_address && last_word.ends_with(['/', '_', '=']);
        match last_word.strip_suffix(HYPHENS).filter(|start| !start.is_empty()) {
            Some(start) if !is_address && self.is_one_word(start, line) => drop(paragraph.pop()),
            Some(_) => {}
            None if last_word.ends_with(SOFT_HYPHEN) || is_unspaced => {}
            None if is_broken_address && line.split(' ').next().is_some_and(is_rest_of_address) => {}
            None => paragraph.push(' '),
        }
        paragraph.push_str(line);
    }

    fn is_one_word(&self, start: &str, line: &str) -> bool {
        let is_break = |letter: char| !letter.is_alphabetic();
        let start = start.rsplit(is_break).next().unwrap_or_default().to_lowercase();
        let end = line.split(is_break).next().unwrap_or_default().to_lowercase();
        if start.is_empty() || end.is_empty() {
            return false;
        }
        let is_known = |word: &str| self.0.contains(word);
        let is_compound = is_known(&format!("{start}-{end}")) || is_known(&start) && is_known(&end);
        is_known(&format!("{start}{end}")) || line.starts_with(char::is_lowercase) && !is_compound
    }
}

fn is_rest_of_address(word: &str) -> bool {
    word.trim_end_matches('.').contains(['/', '.', '-', '_'])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_hyphen_stays_only_where_it_belongs_to_the_word() {
        let vocabulary = Vocabulary::new(["Our self-service desk is free of duty."].into_iter());
        for (above, line, joined) in [
            ("Free deliv-", "ery today", "Free delivery today"),
            ("Use self-", "service", "Use self-service"),
            ("It is duty-", "free", "It is duty-free"),
            ("In 3-", "5 days", "In 3-5 days"),
            ("The Wi-", "Fi key", "The Wi-Fi key"),
            ("https://example.com/my-", "orders", "https://example.com/my-orders"),
            ("https://example.com/", "help/fees today", "https://example.com/help/fees today"),
            ("https://example.com/", "today.", "https://example.com/ today."),
            ("Wait -", "then go", "Wait - then go"),
        ] {
            let mut paragraph = above.to_owned();
            vocabulary.append(&mut paragraph, line);
            assert_eq!(paragraph, joined);
        }
    }
}
