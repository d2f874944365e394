//! Replaces card details, IBANs, SSNs, phone numbers and e-mail addresses. Order numbers, prices and dates stay.

mod payment;

use std::ops::Range;

use regex::{NoExpand, Regex};

use super::pack::{Pack, WordClass};
use super::text::first_chars;
use super::values::{Folded, email_pattern};
use super::{pattern, tokens};

pub const LABELS: [&str; 7] = ["CARD", "CVV", "EXPIRY", "IBAN", "SSN", "PHONE", "EMAIL"];
/// Real messages need two or three. The limit keeps a made-up chain of numbers from taking quadratic time.
const MAX_ROUNDS: usize = 12;
/// How far in front of a number the words that say what it is are looked for.
const CUE_BYTES: usize = 48;
/// Words such as "number" and "is" may stand between the two.
const MAX_WORDS_AFTER_CUE: usize = 3;

#[derive(Clone)]
pub struct Redactor {
    /// The owner's patterns, each with the label that takes its place.
    pub extra: Vec<(Regex, String)>,
    /// Their words tell a phone number from a reference.
    packs: Vec<&'static Pack>,
}

impl Default for Redactor {
    fn default() -> Self {
        Self::new(&[], Vec::new())
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Cue {
    Phone,
    Reference,
}

impl Redactor {
    /// English words always count, beside those of `languages`.
    pub fn new(languages: &[String], extra: Vec<(Regex, String)>) -> Self {
        let others = languages.iter().map(|tag| Pack::for_language(tag)).filter(|pack| pack.language != "en");
        Self { extra, packs: others.chain([Pack::english()]).collect() }
    }

    pub fn redact(&self, text: &str) -> String {
        let mut text = text.to_owned();
        // Removing one number can lay bare another beside it.
        for _ in 0..MAX_ROUNDS {
            if !text.contains(|letter: char| matches!(letter, '@' | '＠') || letter.is_numeric()) {
                break;
            }
            let redacted = self.redact_once(text.clone());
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

    fn redact_once(&self, text: String) -> String {
        let text = replace(text, "EMAIL", emails);
        let text = replace(text, "IBAN", payment::ibans);
        let text =
            replace(text, "CARD", |text| payment::cards(text, |at| self.cue_before(text, at) == Some(Cue::Reference)));
        let text = replace(text, "EXPIRY", payment::expiry_dates);
        let text = replace(text, "CVV", payment::security_codes);
        let text = replace(text, "SSN", named_ssns);
        let text =
            replace(text, "SSN", |text| self.lone_numbers(text, pattern!(r"[0-9]{3}[ ._-][0-9]{2}[ ._-][0-9]{4}")));
        let text = replace(text, "PHONE", |text| self.full_phones(text));
        // A local number, or one without its plus, is told from other digits only by the words before it.
        replace(text, "PHONE", |text| {
            let numbers = pattern!(r"(?-u:\b)[0-9](?:[ ._-]?[0-9]){6,14}(?-u:\b)")
                .find_iter(text)
                .filter(|number| !is_date(number.as_str()));
            numbers
                .map(|number| number.range())
                .filter(|span| self.cue_before(text, span.start) == Some(Cue::Phone))
                .collect()
        })
    }

    fn full_phones(&self, text: &str) -> Vec<Range<usize>> {
        let phone = pattern!(
            r"(?x) \+\ ?[0-9]{1,3}(?:(?:\ -\ |[\ ._/-])?\(?[0-9]\)?){6,12}
            | (?:1[\ .-]?)?(?:\([0-9]{3}\)|[0-9]{3})(?:\ -\ |[\ ._/-])?[0-9]{3}(?:\ -\ |[\ ._-])?[0-9]{4}(?-u:\b)
            | \(?0[0-9]{1,4}\)?(?:(?:\ [/-]\ |[\ ._/-])?[0-9]){6,10}(?-u:\b)"
        );
        let mut found = self.lone_numbers(text, phone);
        found.retain(|span| {
            let number = &text[span.clone()];
            let digits = number.chars().filter(char::is_ascii_digit).count();
            digits >= if number.starts_with('+') { 8 } else { 10 } && !is_date(number)
        });
        found
    }

    /// Matches that stand alone, unless the words before them call them an order or the like.
    fn lone_numbers(&self, text: &str, shape: &Regex) -> Vec<Range<usize>> {
        let is_lone = |found: &regex::Match| {
            let (before, after) = (near_end(&text[..found.start()]), &text[found.end()..]);
            let is_other = pattern!(r"(?:[0-9A-Za-z]|[0-9A-Z]-|[0-9]\.|[$€£] ?|[0-9]{4} [0-9]{4} [0-9]{4} )$")
                .is_match(before)
                || self.cue_before(text, found.start()) == Some(Cue::Reference) && !self.is_called_a_phone(after);
            (!is_other || found.as_str().starts_with(['+', '('])) && !pattern!(r"^-?[0-9]").is_match(after)
        };
        shape.find_iter(text).filter(is_lone).map(|found| found.range()).collect()
    }

    /// "… is my mobile".
    fn is_called_a_phone(&self, after: &str) -> bool {
        let tokens = tokens::split(first_chars(after, CUE_BYTES));
        let words: Vec<String> = tokens.into_iter().take(MAX_WORDS_AFTER_CUE).map(|token| token.word).collect();
        let is_named = |pack: &&Pack| {
            !pack.phrasebook.classes.joiners.starts(&words)
                && pack.lexicon.context.calling.find_all(&words).any(|cue| cue.start == 2)
        };
        after.starts_with(' ') && self.packs.iter().any(is_named)
    }

    fn cue_before(&self, text: &str, at: usize) -> Option<Cue> {
        let words: Vec<String> = tokens::split(near_end(&text[..at])).into_iter().map(|token| token.word).collect();
        let in_pack = |pack: &&Pack| {
            let (classes, cues) = (&pack.phrasebook.classes, &pack.lexicon.context);
            let is_glue = |word: &String| {
                classes.common.has(word)
                    || classes.number_names.has(word)
                    || ["id", "code", "nr", "num", "n"].contains(&word.as_str())
            };
            let is_near = |end: &usize| words.len() - end <= MAX_WORDS_AFTER_CUE && words[*end..].iter().all(is_glue);
            let last = |class: &WordClass| class.find_all(&words).map(|cue| cue.end).filter(is_near).max();
            let (phone, reference) = (last(&cues.calling), last(&cues.references));
            phone.or(reference).map(|_| if reference > phone { Cue::Reference } else { Cue::Phone })
        };
        self.packs.iter().find_map(in_pack)
    }
}

/// Whether a text holds a label that redaction left.
pub fn has_label(text: &str) -> bool {
    pattern!(r"\[[A-Z][A-Z0-9_]*\]").is_match(text)
}

/// `find` gives spans of the folded text, in order and apart.
fn replace(text: String, label: &str, find: impl Fn(&str) -> Vec<Range<usize>>) -> String {
    let folded = Folded::new(&text);
    let spans = find(&folded.text);
    if spans.is_empty() {
        return text;
    }
    let (mut redacted, mut copied) = (String::new(), 0);
    for span in spans.into_iter().map(|span| folded.original(span)) {
        redacted.extend([&text[copied..span.start], "[", label, "]"]);
        copied = span.end;
    }
    redacted + &text[copied..]
}

fn near_end(text: &str) -> &str {
    &text[text.floor_char_boundary(text.len().saturating_sub(CUE_BYTES))..]
}

fn is_date(number: &str) -> bool {
    pattern!(r"^(?:[0-9]{1,2}[./-][0-9]{1,2}[./-](?:19|20)[0-9]{2}|(?:19|20)[0-9]{2}-[0-9]{2}-[0-9]{2})(?: |$)")
        .is_match(number)
}

fn emails(text: &str) -> Vec<Range<usize>> {
    if !text.contains('@') {
        return Vec::new();
    }
    let spans = |pattern: &Regex| pattern.find_iter(text).map(|found| found.range()).collect::<Vec<_>>();
    // With spaces in it, only a common ending tells an address from "see you @ noon. Thanks".
    let spaced = pattern!(
        r"(?i)[\w.%+'&-]+ ?@ ?[\w-]+(?:\.[\w-]+)*(?: ?[.,] ?| dot )(?:com|org|net|edu|gov|info|io|co ?\. ?[a-z]{2}|uk|fr|nl)\b"
    );
    Some(spans(email_pattern())).filter(|found| !found.is_empty()).unwrap_or_else(|| spans(spaced))
}

/// Nine digits with the words for them before or after.
fn named_ssns(text: &str) -> Vec<Range<usize>> {
    let after = pattern!(r"(?i)(?:\bssn|\bsocial|\bss#)[^0-9\[]{0,30}([0-9]{3}[ ._-]?[0-9]{2}[ ._-]?[0-9]{4})(?-u:\b)");
    let before = pattern!(
        r"(?i)(?-u:\b)([0-9]{3}[ ._-]?[0-9]{2}[ ._-]?[0-9]{4})[ ,(-]+(?:(?:is|that's|thats|that is) )?(?:(?:my|the|his|her) )?(?:ssn|social)\b"
    );
    Some(payment::groups(after, text))
        .filter(|found| !found.is_empty())
        .unwrap_or_else(|| payment::groups(before, text))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn private_numbers_and_addresses_go() {
        for (text, expected) in [
            ("card 4111 1111 1111 1111 12/27 123", "card [CARD] [EXPIRY] [CVV]"),
            ("card 4111 1111 1111 1111 exp 12/27 cvv 737", "card [CARD] exp [EXPIRY] cvv [CVV]"),
            (
                "5500005555555559, security code is 1234, valid thru 03/2029.",
                "[CARD], security code is [CVV], valid thru [EXPIRY].",
            ),
            ("4111_1111_1111_1111 or 4111    1111    1111    1111", "[CARD] or [CARD]"),
            ("٤١١١ ١١١١ ١١١١ ١١١١!", "[CARD]!"),
            ("order 4111111111111111", "order [CARD]"),
            ("078–05–1120, and 078051120 is my ssn", "[SSN], and [SSN] is my ssn"),
            ("020\u{a0}7946\u{a0}0958 or 415\u{2011}555\u{2011}0132", "[PHONE] or [PHONE]"),
            (
                "4111111111111111 valid until March 2029, sec code is 321",
                "[CARD] valid until [EXPIRY], sec code is [CVV]",
            ),
            ("about my order 07700 900123 is my mobile", "about my order [PHONE] is my mobile"),
            ("reach me on 447700900123", "reach me on [PHONE]"),
            ("the number on my account is 07700 900123", "the number on my account is [PHONE]"),
            ("sam@example. com, or r&d @ example.org", "[EMAIL], or [EMAIL]"),
            ("to GB82 WEST 1234 5698 7654 32 please", "to [IBAN] please"),
            ("de89370400440532013000 or FR14 2004 1010 0505 0001 3M02 606.", "[IBAN] or [IBAN]."),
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
            "policy number 8123456789",
            "my serial no. is 5566778899",
            "account number: 4155550132",
            "order 112-3456789-0123456",
            "9400 1000 0000 0000 0000 00",
            "IMEI 356938035643809",
            "it expires 12/27",
            "see you @ noon. Thanks",
            "call me on 2026-01-15",
            "GB82 WEST 1234 5698 7654 33",
        ] {
            assert_eq!(Redactor::default().redact(text), text);
        }
    }

    #[test]
    fn the_bots_languages_say_what_a_number_is() {
        let redactor = Redactor::new(&["es".into()], Vec::new());
        assert_eq!(
            redactor.redact("mi pedido es 8123456789 y mi teléfono es 612 345 678"),
            "mi pedido es 8123456789 y mi teléfono es [PHONE]"
        );
    }

    proptest! {
        #![proptest_config(crate::language::seeded())]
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
