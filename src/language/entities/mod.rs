//! Finds values in a message: numbers, amounts, addresses, dates, listed options and patterns.

mod date;
mod number;
mod option;

use std::ops::Range;

use regex::Regex;

pub use date::{Calendar, DateWords, dates};
pub use number::{amounts, numbers};
pub use option::options;

use super::pattern;
use super::redact::email_pattern;

#[derive(Clone, Debug, PartialEq)]
pub struct Found {
    pub span: Range<usize>,
    pub value: String,
}

pub fn emails(text: &str) -> Vec<Found> {
    matches(email_pattern(), text)
}

pub fn phones(text: &str) -> Vec<Found> {
    let mut found = matches(pattern!(r"\+?\(?[0-9](?:[ .()-]{0,2}[0-9]){6,}"), text);
    found.retain(|phone| {
        stands_alone(text, &phone.span)
            && !pattern!(r"^(?:[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{2}[.-][0-9]{2}[.-][0-9]{4})$").is_match(&phone.value)
    });
    found.iter_mut().for_each(|phone| phone.value.retain(|letter| letter == '+' || letter.is_ascii_digit()));
    found.retain(|phone| phone.value.trim_start_matches('+').len() <= 15);
    found
}

/// Matches that are not part of a longer word. The value is the first group, if the pattern has one named `value`.
pub fn patterned(pattern: &Regex, text: &str) -> Vec<Found> {
    let found = pattern.captures_iter(text).map(|found| Found {
        span: found.get_match().range(),
        value: found.name("value").unwrap_or(found.get_match()).as_str().to_owned(),
    });
    found.filter(|found| !found.value.is_empty() && stands_alone(text, &found.span)).collect()
}

pub fn overlap(left: &Range<usize>, right: &Range<usize>) -> bool {
    left.start < right.end && right.start < left.end
}

/// Earlier candidates win; the result is in the order of the text.
fn without_overlaps(candidates: impl Iterator<Item = Found>) -> Vec<Found> {
    let mut kept: Vec<Found> = Vec::new();
    for candidate in candidates {
        if !kept.iter().any(|found| overlap(&found.span, &candidate.span)) {
            kept.push(candidate);
        }
    }
    kept.sort_by_key(|found| found.span.start);
    kept
}

fn matches(pattern: &Regex, text: &str) -> Vec<Found> {
    pattern.find_iter(text).map(|found| Found { span: found.range(), value: found.as_str().to_owned() }).collect()
}

fn stands_alone(text: &str, span: &Range<usize>) -> bool {
    let (before, inside, after) = (&text[..span.start], &text[span.clone()], &text[span.end..]);
    let joined = |left: &str, right: &str| {
        left.ends_with(|letter: char| letter.is_ascii_alphanumeric())
            && right.starts_with(|letter: char| letter.is_ascii_alphanumeric())
    };
    !joined(before, inside) && !joined(inside, after)
}

#[cfg(test)]
fn values(found: Vec<Found>) -> Vec<String> {
    found.into_iter().map(|found| found.value).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_are_whole_words() {
        assert_eq!(values(phones("ring +1 (415) 555-0132 on 2026-01-15")), ["+14155550132"]);
        assert_eq!(values(patterned(pattern!("[0-9]{4}"), "12345 or 6789")), ["6789"]);
    }
}
