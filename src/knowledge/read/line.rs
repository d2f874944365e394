//! How links, list items and table rows are written on one line.

use unicode_normalization::UnicodeNormalization;
use url::Url;

use crate::language::pattern;

/// A longer label would be repeated in every row at great length.
const MAX_COLUMN_LABEL_BYTES: usize = 120;

/// With single spaces, and without ligatures, terminal colours or characters that cannot be seen.
pub fn tidy(text: &str) -> String {
    let text = pattern!(r"\x1b\[[0-9;]*m").replace_all(text, "");
    let mut tidied = String::with_capacity(text.len());
    for letter in text.nfc() {
        match letter {
            _ if letter.is_whitespace() => {
                if !tidied.is_empty() && !tidied.ends_with(' ') {
                    tidied.push(' ');
                }
            }
            '\u{fb00}'..='\u{fb06}' => tidied.extend(letter.nfkc()),
            '\u{ad}' | '\u{200b}' | '\u{2060}' | '\u{feff}' | '\u{e000}'..='\u{f8ff}' | '\u{f0000}'.. => {}
            _ if letter.is_control() => {}
            _ => tidied.push(letter),
        }
    }
    tidied.truncate(tidied.trim_end().len());
    tidied
}

/// Keeps a footnote's mark from turning "£5" into "£51".
pub fn raised(text: &str) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    text.chars().map(|letter| letter.to_digit(10).map_or(letter, |digit| DIGITS[digit as usize])).collect()
}

/// The item's text, if the line starts with a bullet. Symbol fonts put theirs in the private use area.
pub fn after_bullet(line: &str) -> Option<&str> {
    let bullet = pattern!(r"^\s*(?:[-*+–·]\s+|[•◦▪▫■□●○‣⁃➢►✓\u{e000}-\u{f8ff}]\s*)").find(line)?;
    Some(&line[bullet.end()..])
}

pub fn is_item(line: &str) -> bool {
    after_bullet(line).is_some() || pattern!(r"^\s*\(?(?:\d{1,3}|[a-z])[.)]\s").is_match(line)
}

/// With a dash for whichever bullet it has.
pub fn with_dash(line: &str) -> String {
    after_bullet(line).map_or_else(|| line.to_owned(), |item| format!("- {item}"))
}

pub fn ends_sentence(line: &str) -> bool {
    line.trim_end().trim_end_matches(['"', '”', '’', ')']).ends_with(['.', '!', '?', ':', '。', '！', '？'])
}

/// Short, and neither a statement nor the start of one. A question can be a heading.
pub fn could_be_heading(line: &str) -> bool {
    line.chars().count() <= 100
        && line.contains(char::is_alphabetic)
        && !line.trim_end().ends_with(['.', ',', ';', '!', '。'])
        && after_bullet(line).is_none()
}

pub fn web_address(address: &str, base: Option<&Url>) -> Option<Url> {
    let url = Url::options().base_url(base).parse(address.trim()).ok()?;
    matches!(url.scheme(), "http" | "https").then_some(url)
}

/// What follows a link's label: its address in brackets, unless that adds nothing or is of no use to a customer.
pub fn link_suffix(label: &str, address: &str, base: Option<&Url>) -> Option<String> {
    let address = address.trim();
    let shown = match address.split_once(':') {
        _ if address.is_empty() || address.starts_with('#') => return None,
        Some(("mailto" | "tel", rest)) => rest.split('?').next()?.to_owned(),
        _ => web_address(address, base)?.into(),
    };
    let essence = |text: &str| {
        let text = text.trim().trim_start_matches("https://").trim_start_matches("http://");
        text.chars().filter(|letter| letter.is_alphanumeric()).collect::<String>()
    };
    let label = essence(label);
    (!label.is_empty() && label != essence(&shown)).then(|| format!(" ({shown})"))
}

/// Each value follows its column's label, so that a row can be quoted alone.
pub fn table_row(labels: &[String], cells: &[String]) -> String {
    let mut parts = Vec::new();
    for (column, cell) in cells.iter().enumerate().filter(|(_, cell)| !cell.trim().is_empty()) {
        let label = labels.get(column).filter(|label| label.len() <= MAX_COLUMN_LABEL_BYTES);
        parts.push(match label.map(|label| label.trim().trim_end_matches(':')) {
            None | Some("") => cell.trim().to_owned(),
            Some(label) => format!("{label}: {}", cell.trim()),
        });
    }
    parts.join(if labels.is_empty() { " | " } else { "; " })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_shows_an_address_that_a_customer_can_use() {
        let base = Url::parse("https://example.com/help/a").unwrap();
        for (label, address, suffix) in [
            ("form", "../form", Some(" (https://example.com/form)")),
            ("write", "mailto:a@example.com?subject=Hi", Some(" (a@example.com)")),
            ("example.com/b", "https://example.com/b/", None),
            ("0800 123", "tel:0800123", None),
            ("above", "#top", None),
            ("Go", "javascript:go()", None),
        ] {
            assert_eq!(link_suffix(label, address, Some(&base)).as_deref(), suffix, "{address}");
        }
    }
}
