//! Phone numbers, e-mail addresses and an owner's patterns.

use std::ops::Range;

use regex::Regex;

use super::folded::Folded;
use super::{Certainty, Kind, Mention, Value};
use crate::language::pack::{Acts, Phrasebook};
use crate::language::{pattern, tokens};

const PHONE_DIGITS: std::ops::RangeInclusive<usize> = 7..=15;
/// A national number is complete with this many digits.
const FULL_PHONE_DIGITS: usize = 10;

/// As digits, after a `+` if it has one.
pub fn phones(original: &str) -> Vec<Mention> {
    let folded = Folded::new(original);
    let text = &*folded.text;
    let phone = |found: regex::Match| {
        let (written, certainty) = without_stray_end(found.as_str());
        let span = found.start()..found.start() + written.len();
        let is_date_or_sum = pattern!(
            r"^(?:[0-9]{4}[-/.][0-9]{1,2}[-/.][0-9]{1,2}|[0-9]{1,2}[-/.][0-9]{1,2}[-/.](?:19|20)[0-9]{2})(?: |$)|^[0-9]+\.[0-9]{2}$"
        );
        // The "(0)" of "+44 (0)20" is dialled only at home.
        let dialled = if written.contains('+') { written.replacen("(0)", "", 1) } else { written.to_owned() };
        let number: String = dialled.chars().filter(|letter| *letter == '+' || letter.is_ascii_digit()).collect();
        let is_phone = PHONE_DIGITS.contains(&number.trim_start_matches('+').len())
            && stands_alone(text, &span)
            && !is_date_or_sum.is_match(written);
        is_phone.then(|| Mention { span: folded.original(span), value: Value::Phone(number), certainty })
    };
    pattern!(r"(?:\(?\+ ?|\()?[0-9](?:[ ./()-]{0,3}[0-9]){6,}").find_iter(text).filter_map(phone).collect()
}

/// In "07700 900123 10 to 4", the 10 is not part of the number.
fn without_stray_end(written: &str) -> (&str, Certainty) {
    let cut = pattern!(r"^(.*[0-9]{4}) +[0-9]{1,2}$").captures(written).and_then(|parts| parts.get(1));
    match cut.filter(|number| number.as_str().bytes().filter(u8::is_ascii_digit).count() >= FULL_PHONE_DIGITS) {
        Some(number) => (number.as_str(), Certainty::Guessed),
        None => (written, Certainty::Sure),
    }
}

pub fn emails(original: &str, phrasebook: &Phrasebook) -> Vec<Mention> {
    let folded = Folded::new(original);
    let text = &*folded.text;
    let is_everyday = |word: &str| phrasebook.classes.common.has(word) || phrasebook.knows(word, Acts::ALL);
    let email = |found: regex::Match| {
        let (before, after) = (&text[..found.start()], &text[found.end()..]);
        let words_before = tokens::split(before);
        let strangers = words_before.iter().filter(|token| !is_everyday(&token.word)).count();
        let follows_stranger = words_before.last().is_some_and(|token| !is_everyday(&token.word));
        // "Sam. reed@example.com" and "sam@example.co. uk" have a space too many.
        let is_broken_start =
            follows_stranger && pattern!(r"[\p{L}\p{N}](?:[._-] +| +[._-] *|[._-]{2,})$").is_match(before);
        let tail = pattern!(r"^ ?[. ] ?([a-z]{2,3})[.!]?$").captures(after);
        let is_broken = is_broken_start && strangers == 1
            || before.ends_with('@')
            || after.starts_with('@')
            || found.as_str().contains("..")
            || tail.is_some_and(|tail| !is_everyday(&tail[1]));
        let may_be_cut =
            is_broken_start || follows_stranger && strangers == 1 && before.trim_end().ends_with(char::is_alphabetic);
        Mention {
            span: folded.original(found.range()),
            value: if is_broken { Value::Unclear(Kind::Email) } else { Value::Email(found.as_str().to_owned()) },
            certainty: if may_be_cut { Certainty::Guessed } else { Certainty::Sure },
        }
    };
    email_pattern().find_iter(text).map(email).collect()
}

/// For a folded text. Scripts without spaces are left out, since their words run into an address.
pub fn email_pattern() -> &'static Regex {
    pattern!(
        r"(?x) [\p{L}\p{N}_&&[^\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}]]
        [[\p{L}\p{N}_.%+'\&\#$*=^~-]&&[^\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}]]*
        @ [\p{L}\p{N}-]+ (?:\.[\p{L}\p{N}-]+)* \. (?:[A-Za-z]{2,}|\p{L}{2,})"
    )
}

/// Matches that are not part of a longer word. The value is the group named `value`, if the pattern has one.
pub fn patterned(pattern: &Regex, original: &str) -> Vec<Mention> {
    let as_written = matches(pattern, original);
    if !as_written.is_empty() {
        return as_written.into_iter().map(|(span, value)| Mention::sure(span, Value::Text(value))).collect();
    }
    let folded = Folded::new(original);
    let found = |span, value, certainty| Mention { span: folded.original(span), value: Value::Text(value), certainty };
    let mut mentions: Vec<Mention> =
        matches(pattern, &folded.text).into_iter().map(|(span, value)| found(span, value, Certainty::Sure)).collect();
    // People put spaces into a code, as in "A 10023" or "A 10 023". Within a sentence, a lower-case "a" may be a word.
    let spaced =
        pattern!(r"\b[A-Z]{1,4}[ -](?:[0-9]{3,}|[0-9]{2,3} [0-9]{2,3})\b|(?:^[a-z]{1,4}|\b[a-z])[ -][0-9]{3,}$");
    for spaced in spaced.find_iter(&folded.text) {
        let (joined, span) = (spaced.as_str().replace([' ', '-'], "").to_uppercase(), spaced.range());
        let whole = matches(pattern, &joined).into_iter().find(|(own, _)| own.len() == joined.len());
        let is_maybe_a_word = span.start > 0 && spaced.as_str().starts_with(char::is_lowercase);
        let certainty = if is_maybe_a_word { Certainty::Guessed } else { Certainty::Likely };
        mentions.extend(whole.map(|(_, value)| found(span, value, certainty)));
    }
    mentions
}

fn matches(pattern: &Regex, text: &str) -> Vec<(Range<usize>, String)> {
    let value = |found: &regex::Captures| found.name("value").unwrap_or(found.get_match()).as_str().to_owned();
    let found = pattern.captures_iter(text).map(|found| (found.get_match().range(), value(&found)));
    found.filter(|(span, value)| !value.is_empty() && stands_alone(text, span)).collect()
}

fn stands_alone(text: &str, span: &Range<usize>) -> bool {
    let (before, inside, after) = (&text[..span.start], &text[span.clone()], &text[span.end..]);
    let joined = |left: &str, right: &str| {
        left.ends_with(|letter: char| letter.is_ascii_alphanumeric())
            && right.starts_with(|letter: char| letter.is_ascii_alphanumeric())
    };
    !joined(before, inside) && !joined(inside, after)
}
