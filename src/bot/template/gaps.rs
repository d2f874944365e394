//! What becomes of a text whose value is missing: the gap is closed, or its sentence is left out.

use std::ops::Range;

use super::{Lookup, Placeholder, Template};
use crate::language::pattern;
use crate::language::text::capitalize;

const PUNCTUATION: [char; 6] = [',', '.', '!', '?', ':', ';'];

impl Template {
    /// "Thanks, {NAME}! You owe {CART_TOTAL}." becomes "Thanks!" if neither has a value.
    pub fn fill(&self, lookup: Lookup) -> String {
        let lost = self.lost_sentences(lookup);
        if lost.is_empty() {
            return self.fill_closing_gaps(lookup);
        }
        let mut kept = String::new();
        let mut from = 0;
        for sentence in lost {
            kept.push_str(&self.source[from..sentence.start]);
            let text = &self.source[sentence.clone()];
            let space = &text[text.trim_end().len()..];
            if space.contains('\n') && !kept.ends_with('\n') {
                kept.truncate(kept.trim_end().len());
                kept.push_str(space);
            }
            from = sentence.end;
        }
        kept.push_str(&self.source[from..]);
        Self::new(&kept).fill_closing_gaps(lookup)
    }

    /// Whether [`Self::fill`] keeps every sentence.
    pub fn is_whole(&self, lookup: Lookup) -> bool {
        self.lost_sentences(lookup).is_empty()
    }

    /// For the title of a button or a card, where "Pay" can stand for "Pay {CART_TOTAL}".
    pub fn fill_label(&self, lookup: Lookup) -> String {
        let dangles = |gap: &Placeholder| is_listed("linking", &last_word(&self.source[..gap.span.start]));
        if self.source.ends_with(['.', '!', '?']) || self.gaps(lookup).any(dangles) {
            return self.fill(lookup);
        }
        self.fill_closing_gaps(lookup)
    }

    /// Keeps every word, for text that no customer reads.
    pub fn fill_closing_gaps(&self, lookup: Lookup) -> String {
        let mut text = self.prefix().to_owned();
        for (placeholder, after) in self.pieces() {
            match placeholder.value(lookup).filter(|value| !value.is_empty()) {
                Some(value) => text.extend([&value, after]),
                None => close_gap(&mut text, after),
            }
        }
        text.trim().to_owned()
    }

    /// The owner's own words.
    pub fn without_values(&self) -> String {
        self.fill_closing_gaps(&|_| None)
    }

    fn gaps(&self, lookup: Lookup) -> impl Iterator<Item = &Placeholder> {
        self.placeholders.iter().filter(move |placeholder| placeholder.value(lookup).is_none())
    }

    fn lost_sentences(&self, lookup: Lookup) -> Vec<Range<usize>> {
        let gaps: Vec<&Placeholder> = self.gaps(lookup).collect();
        if gaps.is_empty() {
            return Vec::new();
        }
        let is_lost = |sentence: &Range<usize>| {
            gaps.iter().filter(|gap| sentence.contains(&gap.span.start)).any(|gap| {
                let before = &self.source[sentence.start..gap.span.start];
                !can_close(&gap.name, before, &self.source[gap.span.end..sentence.end])
            })
        };
        self.sentences().into_iter().filter(is_lost).collect()
    }

    /// Each with the space that follows it.
    fn sentences(&self) -> Vec<Range<usize>> {
        let ends =
            pattern!(r#"[.!?…]+(?:["”’»)*_]|</\w+>)*\s+|[。！？]\s*|\n\s*|<br\s*/?>\s*"#).find_iter(&self.source);
        let mut sentences = Vec::new();
        let mut start = 0;
        for end in ends {
            let is_in_default = self.placeholders.iter().any(|placeholder| placeholder.span.contains(&end.start()));
            let is_abbreviation = end.as_str() == ". "
                && (is_listed("abbreviations", &last_word(&self.source[start..end.start()]))
                    || self.source[end.end()..].starts_with(char::is_lowercase));
            if !is_in_default && !is_abbreviation {
                sentences.push(start..end.end());
                start = end.end();
            }
        }
        sentences.push(start..self.source.len());
        sentences
    }
}

/// Whether a sentence means the same without the value that stood between `before` and `after`.
fn can_close(name: &str, before: &str, after: &str) -> bool {
    const QUOTES: [char; 4] = ['"', '“', '”', '#'];
    let is_in_brackets =
        before.trim_end_matches(QUOTES).ends_with('(') && after.trim_start_matches(QUOTES).starts_with(')');
    let before = before.trim_end_matches([' ', '#']);
    let is_address =
        before.ends_with(',') && after.starts_with(['.', '!', '?']) || before.is_empty() && after.starts_with(',');
    if is_in_brackets || is_address {
        return true;
    }
    let word = last_word(before);
    if is_persons_name(name) {
        let next = after.strip_prefix(' ').and_then(|after| after.split(' ').next()).unwrap_or_default();
        let is_subject = before.is_empty() && is_listed("verbs", next);
        return !(is_subject || before.ends_with(':') || is_listed("linking", &word));
    }
    // In "your order {ORDER_ID} is late", the value only says which order.
    let repeats_noun = name.to_lowercase().split(['_', '.', '-']).any(|part| part == word);
    repeats_noun && before.rsplit(' ').nth(1).is_some_and(|word| is_listed("determiners", &word.to_lowercase()))
}

fn is_persons_name(variable: &str) -> bool {
    pattern!(r"(?i)^(?:(?:un)?authenticated\.|sdes\.|result\.)?(?:(?:personalInfo|customer|user|agent|visitor|first|last|full|given|sur|nick)[._-]?)*name$")
        .is_match(variable)
}

/// In lower case and without a full stop, but with any other mark that follows it.
fn last_word(text: &str) -> String {
    text.split_whitespace().next_back().unwrap_or_default().trim_end_matches('.').to_lowercase()
}

fn is_listed(list: &str, word: &str) -> bool {
    let lines = include_str!("../../../data/gaps.txt").lines();
    let mut words = lines.filter_map(|line| line.strip_prefix(list)?.strip_prefix(':')).flat_map(str::split_whitespace);
    words.any(|listed| listed == word)
}

fn close_gap(text: &mut String, after: &str) {
    let mut after = after.strip_prefix("'s").unwrap_or(after);
    for (open, close) in [('"', '"'), ('“', '”'), ('(', ')')] {
        if text.ends_with(open) && after.starts_with(close) {
            text.pop();
            after = &after[close.len_utf8()..];
        }
    }
    let before = text.trim_end_matches(' ');
    if before.is_empty() || before.ends_with(['.', '!', '?', '\n']) {
        text.push_str(&capitalize(after.trim_start_matches(PUNCTUATION).trim_start()));
    } else if after.is_empty() || after.starts_with(PUNCTUATION) {
        text.truncate(text.trim_end_matches([' ', ',', '#']).len());
        text.push_str(after);
    } else {
        text.truncate(text.trim_end_matches('#').len());
        text.push_str(if text.ends_with(' ') { after.trim_start_matches(' ') } else { after });
    }
}
