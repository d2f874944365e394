use super::{Found, matches, stands_alone, without_overlaps};
use crate::language::pattern;
use crate::language::text::words;

const UNITS: [&str; 20] = [
    "zero",
    "one",
    "two",
    "three",
    "four",
    "five",
    "six",
    "seven",
    "eight",
    "nine",
    "ten",
    "eleven",
    "twelve",
    "thirteen",
    "fourteen",
    "fifteen",
    "sixteen",
    "seventeen",
    "eighteen",
    "nineteen",
];
const TENS: [&str; 8] = ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"];

/// Written in digits or in English words. `decimal_comma` settles `1.234` and `1,234`.
pub fn numbers(text: &str, decimal_comma: bool) -> Vec<Found> {
    let in_digits = matches(pattern!(r"(?:\B-)?[0-9]+(?:[.,:/-][0-9]+)*"), text)
        .into_iter()
        .filter(|found| stands_alone(text, &found.span));
    let in_digits = in_digits.filter(|found| !pattern!(r"\p{L}-$").is_match(&text[..found.span.start]));
    let in_digits = in_digits.filter_map(|found| Some(Found { value: plain(&found.value, decimal_comma)?, ..found }));
    without_overlaps(in_digits.chain(in_words(text)))
}

/// Sums of money with two decimals, each with whether a currency stood beside it.
pub fn amounts(text: &str, decimal_comma: bool) -> Vec<(Found, bool)> {
    let amount = |found: Found| {
        let marked = pattern!(r"(?i)(?:[$€£¥₹]|\b(?:usd|eur|gbp|rs\.?))\s?$").is_match(&text[..found.span.start])
            || pattern!(r"(?i)^\s?(?:[$€£¥₹]|(?:usd|eur|gbp|dollars?|euros?|pounds?|bucks|rupees|pesos)\b)")
                .is_match(&text[found.span.end..]);
        let value = found.value.parse::<f64>().ok().filter(|value| (0.0..1e12).contains(value))?;
        Some((Found { value: format!("{value:.2}"), ..found }, marked))
    };
    numbers(text, decimal_comma).into_iter().filter_map(amount).collect()
}

/// Without grouping marks and with a decimal point; `None` for a date, a time or a code.
fn plain(written: &str, decimal_comma: bool) -> Option<String> {
    let point_decimal = pattern!(r"^-?(?:[0-9]+|[1-9][0-9]{0,2}(?:,[0-9]{3})+)(?:\.[0-9]+)?$")
        .is_match(written)
        .then(|| written.replace(',', ""));
    let comma_decimal = pattern!(r"^-?(?:[0-9]+|[1-9][0-9]{0,2}(?:\.[0-9]{3})+)(?:,[0-9]+)?$")
        .is_match(written)
        .then(|| written.replace('.', "").replace(',', "."));
    if decimal_comma { comma_decimal.or(point_decimal) } else { point_decimal.or(comma_decimal) }
}

fn in_words(text: &str) -> Vec<Found> {
    let mut found: Vec<Found> = Vec::new();
    let (mut thousands, mut rest, mut room, mut previous) = (0_usize, 0_usize, 0_usize, String::new());
    for (span, word) in words(text) {
        let small = UNITS
            .iter()
            .position(|unit| *unit == word)
            .or_else(|| TENS.iter().position(|ten| *ten == word).map(|index| 20 + 10 * index));
        let is_pronoun = word == "one"
            && matches!(previous.as_str(), "the" | "this" | "that" | "which" | "no" | "new" | "another" | "other");
        let continues = match (small, word.as_str()) {
            (Some(value), _) if !is_pronoun => {
                let continues = value < room;
                (thousands, rest) = if continues { (thousands, rest + value) } else { (0, value) };
                room = if value >= 20 { 10 } else { 1 };
                Some(continues)
            }
            (_, "hundred" | "thousand") if rest < 1000 => {
                let continues = room > 0;
                (thousands, rest) =
                    if word == "hundred" { (thousands, rest.max(1) * 100) } else { (rest.max(1) * 1000, 0) };
                room = 100;
                Some(continues)
            }
            (_, "and") if room == 100 => None,
            _ => {
                (thousands, rest, room) = (0, 0, 0);
                None
            }
        };
        if let Some(continues) = continues {
            let start = found.pop_if(|_| continues).map_or(span.start, |begun| begun.span.start);
            found.push(Found { span: start..span.end, value: (thousands + rest).to_string() });
        }
        previous = word;
    }
    found
}

#[cfg(test)]
mod tests {
    use super::super::values;
    use super::*;

    #[test]
    fn numbers_are_read_as_people_write_them() {
        assert_eq!(
            values(numbers("1,234.5 or 2,5 or -3, not AB-12 or 10:30 or 1/2/26", false)),
            ["1234.5", "2.5", "-3"]
        );
        assert_eq!(values(numbers("1.234", true)), ["1234"]);
        assert_eq!(values(numbers("two hundred and twenty-one of the one, or three", false)), ["221", "3"]);
        let sums: Vec<_> =
            amounts("2 at $19.9", false).into_iter().map(|(found, marked)| (found.value, marked)).collect();
        assert_eq!(sums, [("2.00".into(), false), ("19.90".into(), true)]);
    }
}
