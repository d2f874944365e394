//! `{total:money}`: two decimals and grouped thousands. The owner writes the currency.

use super::Lookup;
use crate::bot::Settings;
use crate::language::pattern;

/// The variable that holds the language's mark for thousands and then its decimal mark.
pub const MARKS: &str = "NUMBER_MARKS";

pub fn marks(settings: &Settings) -> &'static str {
    match settings.words.lexicon.formats.decimal_comma {
        Some(true) if settings.language.starts_with("fr") => "\u{a0},",
        Some(true) => ".,",
        _ => ",.",
    }
}

/// What is no number is shown as it is.
pub(super) fn show(value: &str, lookup: Lookup) -> String {
    let Some(cents) = cents(value.trim()) else { return value.to_owned() };
    let marks: Vec<char> = lookup(MARKS).unwrap_or_default().chars().collect();
    let [thousands, decimal] = marks.try_into().unwrap_or([',', '.']);
    let mut whole = (cents.abs() / 100).to_string();
    for at in (1..whole.len().saturating_sub(2)).rev().step_by(3) {
        whole.insert(at, thousands);
    }
    format!("{}{whole}{decimal}{:02}", if cents < 0 { "-" } else { "" }, cents.abs() % 100)
}

/// Rounds the digits as written, half away from zero. As a float, 1.005 would round down.
fn cents(number: &str) -> Option<i128> {
    let expanded = number.parse::<f64>().ok().filter(|_| number.contains(['e', 'E'])).map(|number| number.to_string());
    let parts = pattern!(r"^(-?[0-9]{1,30})(?:\.([0-9]+))?$").captures(expanded.as_deref().unwrap_or(number))?;
    let fraction = parts.get(2).map_or("", |digits| digits.as_str());
    let thousandths: i128 = format!("{}{fraction:0<3.3}", &parts[1]).parse().ok()?;
    Some((thousandths + 5 * thousandths.signum()) / 10)
}
