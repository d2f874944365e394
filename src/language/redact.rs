//! Replaces card numbers, SSNs, phone numbers and e-mail addresses. Order numbers, prices and dates stay.

use std::ops::Range;

use regex::{Captures, NoExpand, Regex};

use super::pattern;

#[derive(Clone, Debug, Default)]
pub struct Redactor {
    /// The owner's patterns, each with the label that takes its place.
    pub extra: Vec<(Regex, String)>,
}

pub fn email_pattern() -> &'static Regex {
    pattern!(r"[\p{L}\p{N}_][\p{L}\p{N}_.%+'-]*@[\p{L}\p{N}-]+(?:\.[\p{L}\p{N}-]+)*\.\p{L}{2,}")
}

impl Redactor {
    pub fn redact(&self, text: &str) -> String {
        let mut text = text.to_owned();
        // Removing one number can lay bare another beside it. Each round that changes anything removes digits or an `@`.
        while text.contains(|letter: char| letter == '@' || letter.is_numeric()) {
            let redacted = redact_once(&text);
            if redacted == text {
                break;
            }
            text = redacted;
        }
        for (pattern, label) in &self.extra {
            text = pattern.replace_all(&text, NoExpand(&format!("[{label}]"))).into_owned();
        }
        text
    }
}

/// Whether a text holds a label that redaction left.
pub fn has_label(text: &str) -> bool {
    pattern!(r"\[[A-Z][A-Z0-9_]*\]").is_match(text)
}

fn redact_once(text: &str) -> String {
    let text = email_pattern().replace_all(text, "[EMAIL]");
    let text = pattern!(r"[0-9０-９](?:[\s.\-–/]{0,3}[0-9０-９]){12,}")
        .replace_all(&text, |run: &Captures| redact_cards(&run[0]));
    let text = pattern!(r"(?i)((?:\bssn|\bsocial|\bss#)[^0-9\[]{0,30})[0-9]{3}[ .-]?[0-9]{2}[ .-]?[0-9]{4}(?-u:\b)")
        .replace_all(&text, "${1}[SSN]");
    let text = replace_numbers(&text, pattern!(r"[0-9]{3}[ .-][0-9]{2}[ .-][0-9]{4}"), "[SSN]", |_| true);
    let phone = pattern!(
        r"(?x) \+[0-9]{1,3}(?:[\ .-]?\(?[0-9]\)?){6,12}
        | (?:1[\ .-]?)?(?:\([0-9]{3}\)|[0-9]{3})[\ .-]?[0-9]{3}[\ .-]?[0-9]{4}(?-u:\b)
        | \(?0[0-9]{1,4}\)?(?:[\ ./-]?[0-9]){6,10}(?-u:\b)"
    );
    let is_phone = |number: &str| {
        let digits = number.chars().filter(char::is_ascii_digit).count();
        digits >= if number.starts_with('+') { 8 } else { 10 }
            && !pattern!(r"^[0-9]{2}[./-][0-9]{2}[./-](?:19|20)[0-9]{2}(?: |$)").is_match(number)
    };
    let text = replace_numbers(&text, phone, "[PHONE]", is_phone);
    // A local number is told from other digits only by the words before it.
    pattern!(r"(?i)(\b(?:phone|mobile|cell|tel|telephone|call me|text me|whatsapp)\b(?:[\s:.]|number|no|is|on|at)*)[0-9](?:[ .-]?[0-9]){6,12}(?-u:\b)")
        .replace_all(&text, "${1}[PHONE]")
        .into_owned()
}

/// Replaces matches that stand alone, unless the words before them call them an order or the like.
fn replace_numbers(text: &str, shape: &Regex, label: &str, accept: impl Fn(&str) -> bool) -> String {
    let names_a_reference = pattern!(
        r"(?i)(?:\b(?:order|tracking|invoice|ref|reference|ticket|booking|confirmation|parcel)(?:[\s:.#]|number|no|id|is|was|code)*|[$€£] ?)$"
    );
    let replaced = shape.replace_all(text, |found: &Captures| {
        let found = found.get_match();
        let (before, after) = (&text[..found.start()], &text[found.end()..]);
        let near = &before[before.floor_char_boundary(before.len().saturating_sub(40))..];
        let is_glued = pattern!(r"(?:[0-9A-Za-z]|[0-9A-Z]-|[0-9]\.)$").is_match(near)
            && !found.as_str().starts_with(['+', '('])
            || pattern!(r"^-?[0-9]").is_match(after);
        let is_reference = names_a_reference.is_match(near) && !found.as_str().starts_with(['+', '(']);
        if is_glued || is_reference || !accept(found.as_str()) { found.as_str().to_owned() } else { label.to_owned() }
    });
    replaced.into_owned()
}

/// Finds cards in a run of digit groups, which may also hold an expiry date or a second card.
fn redact_cards(run: &str) -> String {
    let value = |letter: char| {
        letter.to_digit(10).or_else(|| ('０'..='９').contains(&letter).then(|| letter as u32 - '０' as u32))
    };
    let (places, digits): (Vec<Range<usize>>, Vec<u32>) =
        run.char_indices().filter_map(|(at, letter)| Some((at..at + letter.len_utf8(), value(letter)?))).unzip();
    let is_boundary =
        |index: usize| index == 0 || index == digits.len() || places[index - 1].end != places[index].start;
    let (mut redacted, mut copied, mut covered) = (String::new(), 0, 0);
    for start in (0..digits.len()).filter(|start| is_boundary(*start)) {
        let ends = (13..=19).rev().map(|length| start + length).filter(|end| *end <= digits.len() && is_boundary(*end));
        // Overlapping readings are merged, since either may be the real card.
        if let Some(end) = ends.into_iter().find(|end| is_card(&digits[start..*end])) {
            if start >= covered {
                redacted.extend([&run[copied..places[start].start], "[CARD]"]);
            }
            covered = covered.max(end);
            copied = places[covered - 1].end;
        }
    }
    redacted + &run[copied..]
}

fn is_card(digits: &[u32]) -> bool {
    let luhn: u32 = digits
        .iter()
        .rev()
        .enumerate()
        .map(|(index, digit)| if index % 2 == 1 { digit * 2 % 10 + digit / 5 } else { *digit })
        .sum();
    matches!(digits, [3..=6, ..] | [2, 2..=7, ..] | [8, 1..=2, ..]) && luhn.is_multiple_of(10)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn private_numbers_and_addresses_go() {
        for (text, expected) in [
            ("card 4111 1111 1111 1111 12/27 123", "card [CARD] 12/27 123"),
            ("3782-822463-10005.", "[CARD]."),
            ("my ssn is 078051120, or 078-05-1120", "my ssn is [SSN], or [SSN]"),
            ("(415) 555-0132 or +44 20 7946 0958 or 4155550132", "[PHONE] or [PHONE] or [PHONE]"),
            ("ring 020 7946 0958, call me on 555-0132", "ring [PHONE], call me on [PHONE]"),
            ("mail josé.o'neil+a@example.co.uk!", "mail [EMAIL]!"),
        ] {
            assert_eq!(Redactor::default().redact(text), expected);
        }
    }

    #[test]
    fn orders_prices_and_dates_stay() {
        for text in [
            "order 1234567890",
            "order #112-1234567-1234567",
            "AB-4155550132",
            "$1,299.00 on 2026-01-15 2026-02-20",
            "01/02/2026 10:30",
            "123456789",
        ] {
            assert_eq!(Redactor::default().redact(text), text);
        }
    }

    proptest! {
        #[test]
        fn redaction_is_idempotent_and_leaves_no_card(
            before in "[0-9a@+(). -]{0,20}[a -]", after in "[a -][0-9a@+(). -]{0,20}",
            card in prop::sample::select(vec!["4111111111111111", "5500 0055 5555 5559", "3782-822463-10005"]),
        ) {
            let once = Redactor::default().redact(&format!("{before}{card}{after}"));
            prop_assert!(!once.contains(card), "{once}");
            prop_assert_eq!(Redactor::default().redact(&once), once);
        }
    }
}
