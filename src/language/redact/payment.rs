//! Finds card numbers, what stands beside them, and IBANs, in a folded text.

use std::ops::Range;

use regex::Regex;

use crate::language::pattern;

const CARD_DIGITS: std::ops::RangeInclusive<usize> = 13..=19;
const IBAN_CHARS: std::ops::RangeInclusive<usize> = 15..=34;

/// `is_reference` says whether the words before a place call what follows an order or the like.
pub fn cards(text: &str, is_reference: impl Fn(usize) -> bool) -> Vec<Range<usize>> {
    let mut found: Vec<Range<usize>> = Vec::new();
    // A run may also hold an expiry date or a second card.
    for run in pattern!(r"[0-9](?:(?:[\s._/*|·•~+-]{0,8}|[,:;])[0-9]){12,}").find_iter(text) {
        let groups = pattern!("[0-9]+").find_iter(run.as_str());
        let groups: Vec<Range<usize>> =
            groups.map(|group| run.start() + group.start()..run.start() + group.end()).collect();
        for first in 0..groups.len() {
            let is_card = |last: &usize| {
                let own = &groups[first..=*last];
                let digits: String = own.iter().map(|group| &text[group.clone()]).collect();
                // An order number passes Luhn's check one time in ten, so any other shape needs more.
                let is_part_of_code = first > 0 && &text[groups[first - 1].end..own[0].start] == "-";
                is_card_number(&digits)
                    && (has_card_shape(own, &digits) || !is_part_of_code && !is_reference(run.start()))
            };
            let Some(last) = (first..groups.len().min(first + CARD_DIGITS.end())).rev().find(is_card) else { continue };
            // Overlapping readings are merged, since either may be the real card.
            match found.last_mut() {
                Some(before) if before.end > groups[first].start => before.end = before.end.max(groups[last].end),
                _ => found.push(groups[first].start..groups[last].end),
            }
        }
    }
    found
}

fn has_card_shape(groups: &[Range<usize>], digits: &str) -> bool {
    let is_american_express = digits.len() == 15 && (digits.starts_with("34") || digits.starts_with("37"));
    let lengths: Vec<usize> = groups.iter().map(Range::len).collect();
    digits.len() == 16 && lengths.iter().all(|length| length % 4 == 0)
        || is_american_express
        || matches!(lengths[..], [4, 4, 4, ..] | [4, 6, 4])
}

fn is_card_number(digits: &str) -> bool {
    let values = digits.bytes().rev().map(|digit| u32::from(digit - b'0'));
    let luhn: u32 =
        values.enumerate().map(|(index, digit)| if index % 2 == 1 { digit * 2 % 10 + digit / 5 } else { digit }).sum();
    let is_issued = matches!(digits.as_bytes(), [b'3'..=b'6', ..] | [b'2', b'2'..=b'7', ..] | [b'8', b'1'..=b'2', ..]);
    CARD_DIGITS.contains(&digits.len()) && is_issued && luhn.is_multiple_of(10)
}

/// In a text whose cards are redacted. A date such as 12/27 is an expiry only beside one.
pub fn expiry_dates(text: &str) -> Vec<Range<usize>> {
    if !text.contains("[CARD]") {
        return Vec::new();
    }
    let after_cue = pattern!(
        r"(?ix) (?: (?:\[CARD\] | \bcv[vc]) [\s,;:/|-]* (?:[0-9]{3,4}[\s,;]+)?
                  | \b(?:exp|valid|thru|good\ until|venc|caduc|ablauf|gültig|scad|verval|geldig) [^0-9\[]{0,25} )
        ((?:0?[1-9]|1[0-2]) \ ?[/.-]\ ? (?:20)?[2-4][0-9]) (?:$|[^0-9/])"
    );
    let run_together = pattern!(
        r"(?i)\b(?:exp|valid|thru)\w*[^0-9\[]{0,15}((?:0[1-9]|1[0-2]) ?(?:20)?[2-4][0-9]|\b\p{L}{3,9} (?:20)?[2-4][0-9])(?-u:\b)"
    );
    let found = groups(after_cue, text);
    if found.is_empty() { groups(run_together, text) } else { found }
}

/// After their name, or right after a redacted card or expiry date.
pub fn security_codes(text: &str) -> Vec<Range<usize>> {
    let after_cue = pattern!(
        r"(?ix) (?: \b(?:cvv2?|cvc2?|ccv|csc|sec(?:urity)?\.?\ (?:code|number)|(?:digits|code|numbers?)\ on\ the\ (?:back|front)
                       |c[oó]digo\ de\ segur\w+|cryptogramme|pr[uü]f(?:nummer|ziffer)|codice\ di\ sicurezza) [^0-9\[]{0,15}
                  | \[(?:CARD|EXPIRY)\] [\s,;:/|-]* (?:(?:and\ )?code\ (?:is\ )?)? )
        ([0-9]{3,4}) (?:$|[^0-9/.,\p{L}]|[.,](?:$|[^0-9]))"
    );
    let before_cue = pattern!(r"(?i)(?-u:\b)([0-9]{3,4}) (?:is (?:the|my) (?:cvv|cvc|security code)|on the back)");
    let found = groups(after_cue, text);
    if found.is_empty() { groups(before_cue, text) } else { found }
}

pub fn groups(pattern: &Regex, text: &str) -> Vec<Range<usize>> {
    pattern.captures_iter(text).filter_map(|found| Some(found.get(1)?.range())).collect()
}

pub fn ibans(text: &str) -> Vec<Range<usize>> {
    let mut found: Vec<Range<usize>> = Vec::new();
    for start in pattern!(r"(?-u:\b)[A-Za-z]{2} ?[0-9]{2}").find_iter(text).map(|found| found.start()) {
        let Some(run) = pattern!(r"^[A-Za-z0-9](?:[ .-]{0,2}[A-Za-z0-9]){14,33}").find(&text[start..]) else {
            continue;
        };
        // The words after it look like more groups, so each end of a group is tried.
        let ends = pattern!("[A-Za-z0-9]+").find_iter(run.as_str()).map(|group| start + group.end());
        let end = ends.filter(|end| is_iban(&text[start..*end])).last();
        if let Some(end) = end.filter(|_| found.last().is_none_or(|before| before.end <= start)) {
            found.push(start..end);
        }
    }
    found
}

/// By its length and its check digits, as in ISO 13616.
fn is_iban(written: &str) -> bool {
    let values: Vec<u32> = written.chars().filter_map(|letter| letter.to_digit(36)).collect();
    // Only a bank's code or a currency is in letters, so most of it is digits.
    let is_plausible =
        IBAN_CHARS.contains(&values.len()) && values.iter().filter(|value| **value < 10).count() * 2 > values.len();
    let remainder = |rest: u32, value: &u32| (rest * if *value < 10 { 10 } else { 100 } + value) % 97;
    is_plausible && values[4..].iter().chain(&values[..4]).fold(0, remainder) == 1
}
