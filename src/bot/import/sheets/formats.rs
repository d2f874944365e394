//! What a spreadsheet shows for a number or a date, by the cell's format code (ECMA-376, 18.8.31).

use calamine::{Data, ExcelDateTime, NumberFormat};
use unicode_normalization::UnicodeNormalization;

use crate::files::sheet::clean;
use crate::language::pattern;

/// These built-in dates follow the reader's country, which the file does not name.
const LOCAL_DATES: [u32; 2] = [14, 22];
/// Excel's own limit.
const MAX_CODE_BYTES: usize = 255;

/// The error is a format code that is not understood, such as that of a fraction.
pub fn shown<'a>(value: &Data, format: Option<&'a NumberFormat>) -> Result<String, &'a str> {
    let is_general = |format: &&NumberFormat| {
        matches!(format.format_code.to_lowercase().as_str(), "" | "general" | "@")
            || format.format_id.is_some_and(|id| LOCAL_DATES.contains(&id))
    };
    let Some(code) = format.filter(|format| !is_general(format)).map(|format| format.format_code.as_str()) else {
        return Ok(plain(value));
    };
    let shown = match value {
        Data::Int(_) | Data::Float(_) | Data::DateTime(_) if code.len() > MAX_CODE_BYTES => None,
        Data::Int(value) => number(*value as f64, code),
        Data::Float(value) => number(*value, code),
        Data::DateTime(value) => moment(value, code),
        _ => Some(plain(value)),
    };
    shown.map(|text| text.trim().to_owned()).ok_or(code)
}

pub fn plain(value: &Data) -> String {
    match value {
        Data::DateTime(moment) => {
            let (year, month, day, hour, minute, ..) = moment.to_ymd_hms_milli();
            match (moment.as_f64() < 1.0, hour, minute) {
                (true, ..) => format!("{hour}:{minute:02}"),
                (_, 0, 0) => format!("{year}-{month:02}-{day:02}"),
                _ => format!("{year}-{month:02}-{day:02} {hour}:{minute:02}"),
            }
        }
        Data::Float(value) => significant(*value).to_string(),
        _ => clean(&value.to_string().replace("\r\n", "\n").nfc().collect::<String>()),
    }
}

/// Spreadsheets show 15 digits, which hides that 0.1 + 0.2 is not quite 0.3.
fn significant(value: f64) -> f64 {
    format!("{value:.14e}").parse().unwrap_or(value)
}

enum Token<'a> {
    Literal(&'a str),
    Code(&'a str),
}

/// The sections are for positive numbers, negative ones and zero. Nothing if one has a condition of its own.
fn sections(code: &str) -> Option<Vec<Vec<Token<'_>>>> {
    let tokens = pattern!(
        r#"(?is)"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|_.|\*.|\[(?:[a-z]{3,}|color ?\d+)\]|(general|am/pm|[#0?][#0?,]*(?:\.[#0?]*)?,*|\.[#0?]+|y+|m+|d+|h+|s+|e[+-]|[;%\[])|(.)"#
    );
    let mut sections = vec![Vec::new()];
    for found in tokens.captures_iter(code) {
        let literal = [1, 2, 3, 5].into_iter().find_map(|group| found.get(group));
        match (found.get(4).map(|code| code.as_str()), literal) {
            (Some("["), _) => return None,
            (Some(";"), _) => sections.push(Vec::new()),
            (Some(code), _) => sections.last_mut()?.push(Token::Code(code)),
            (_, Some(literal)) => sections.last_mut()?.push(Token::Literal(literal.as_str())),
            // Colours and padding.
            _ => {}
        }
    }
    Some(sections)
}

fn number(value: f64, code: &str) -> Option<String> {
    let sections = sections(code)?;
    let own = if value < 0.0 { 1 } else { 2 * usize::from(value == 0.0) };
    let mut text = String::from(if value < 0.0 && sections.len() == 1 { "-" } else { "" });
    let tokens = sections.get(own).unwrap_or(&sections[0]);
    let is_percent = tokens.iter().any(|token| matches!(token, Token::Code("%")));
    let value = value.abs() * if is_percent { 100.0 } else { 1.0 };
    let is_digits = |code: &str| code.contains(['#', '0', '?']);
    let groups: Vec<&str> = tokens
        .iter()
        .filter_map(|token| if let Token::Code(code) = token { Some(*code) } else { None })
        .filter(|code| is_digits(code))
        .collect();
    // Several groups of digits share one number, as in a phone number's `000-0000`.
    let mut shared = String::new();
    if groups.len() > 1 {
        let width = groups.concat().len();
        shared = format!("{value:0width$}");
        if shared.len() != width || value.fract() != 0.0 || groups.concat().contains(['.', ',', '?']) {
            return None;
        }
    }
    for token in tokens {
        match *token {
            Token::Literal(literal) | Token::Code(literal @ "%") => text.push_str(literal),
            Token::Code(code) if is_digits(code) && groups.len() > 1 => text.extend(shared.drain(..code.len())),
            Token::Code(code) if is_digits(code) => text.push_str(&digits(value, code)),
            Token::Code(code) if code.eq_ignore_ascii_case("general") => text.push_str(&significant(value).to_string()),
            Token::Code(_) => return None,
        }
    }
    Some(text)
}

/// `code` is one run such as `#,##0.00`. Each comma after it divides by a thousand.
fn digits(value: f64, code: &str) -> String {
    let run = code.trim_end_matches(',');
    let (whole_code, fraction_code) = run.split_once('.').unwrap_or((run, ""));
    let places = fraction_code.len();
    let scaled = value / 1000_f64.powi((code.len() - run.len()) as i32) * 10_f64.powi(places as i32);
    let all = format!("{:0places$.0}", significant(scaled).round());
    let (whole, fraction) = all.split_at(all.len().saturating_sub(places));
    let whole = format!("{:0>1$}", whole.trim_start_matches('0'), whole_code.matches('0').count());
    let mut text = String::new();
    for (at, digit) in whole.chars().enumerate() {
        if whole_code.contains(',') && at > 0 && (whole.len() - at).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    let fraction = format!("{:0<1$}", fraction.trim_end_matches('0'), fraction_code.matches('0').count());
    if fraction.is_empty() { text } else { format!("{text}.{fraction}") }
}

fn moment(value: &ExcelDateTime, code: &str) -> Option<String> {
    let (year, month, day, hour, minute, second, _) = value.to_ymd_hms_milli();
    let date = jiff::civil::Date::new(year.try_into().ok()?, month as i8, day as i8).unwrap_or_default();
    let moment = date.to_datetime(jiff::civil::Time::new(hour as i8, minute as i8, second as i8, 0).ok()?);
    let tokens = sections(code)?.swap_remove(0);
    let codes: Vec<String> = tokens
        .iter()
        .filter_map(|token| if let Token::Code(code) = token { Some(code.to_lowercase()) } else { None })
        .collect();
    let has_noon = codes.iter().any(|code| code == "am/pm");
    let (mut text, mut at) = (String::new(), 0_usize);
    for token in &tokens {
        if let Token::Literal(literal) = token {
            text.push_str(literal);
            continue;
        }
        let starts = |at: Option<usize>, letter: char| {
            at.and_then(|at| codes.get(at)).is_some_and(|code| code.starts_with(letter))
        };
        let is_minute = starts(at.checked_sub(1), 'h') || starts(Some(at + 1), 's');
        let directive = match codes[at].as_str() {
            "m" if is_minute => "%-M",
            "mm" if is_minute => "%M",
            "h" if has_noon => "%-I",
            "hh" if has_noon => "%I",
            other => DIRECTIVES.iter().find(|(code, _)| *code == other)?.1,
        };
        text.push_str(&jiff::fmt::strtime::format(directive, moment).ok()?);
        at += 1;
    }
    Some(text)
}

const DIRECTIVES: [(&str, &str); 15] = [
    ("yy", "%y"),
    ("yyyy", "%Y"),
    ("m", "%-m"),
    ("mm", "%m"),
    ("mmm", "%b"),
    ("mmmm", "%B"),
    ("d", "%-d"),
    ("dd", "%d"),
    ("ddd", "%a"),
    ("dddd", "%A"),
    ("h", "%-H"),
    ("hh", "%H"),
    ("s", "%-S"),
    ("ss", "%S"),
    ("am/pm", "%p"),
];

#[cfg(test)]
mod tests {
    use calamine::ExcelDateTimeType;
    use proptest::prelude::*;

    use super::*;

    fn date(serial: f64) -> ExcelDateTime {
        ExcelDateTime::new(serial, ExcelDateTimeType::DateTime, false)
    }

    #[test]
    fn a_number_is_shown_as_a_spreadsheet_shows_it() {
        let accounting = r#"_("$"* #,##0.00_);_("$"* \(#,##0.00\);_("$"* "-"??_);_(@_)"#;
        for (value, code, expected) in [
            (0.15, "0%", "15%"),
            (0.07125, "0.00%", "7.13%"),
            (4.5, r##""£"#,##0.00"##, "£4.50"),
            (1234567.0, "[$€-407]\\ #,##0", "€ 1,234,567"),
            (0.05, "0.00", "0.05"),
            (-3.0, "0.0;[Red](0.0)", "(3.0)"),
            (-3.0, "0.##", "-3"),
            (501.0, "00000", "00501"),
            (5550123.0, "000-0000", "555-0123"),
            (30.0, r#"General" days""#, "30 days"),
            (2.5, accounting, "$2.50"),
            (0.0, accounting, "$-"),
        ] {
            assert_eq!(number(value, code).as_deref(), Some(expected), "{code}");
        }
        assert_eq!([number(0.5, "# ?/?"), number(5.0, "0.00E+00"), number(5.0, "[>3]0")], [None, None, None]);
    }

    #[test]
    fn so_is_a_date() {
        assert_eq!(moment(&date(46085.0), "[$-809]dddd, d mmmm yyyy;@").unwrap(), "Wednesday, 4 March 2026");
        assert_eq!(moment(&date(46085.75), "dd.mm.yy h:mm AM/PM").unwrap(), "04.03.26 6:00 PM");
        assert_eq!(moment(&date(0.375), "hh:mm").unwrap(), "09:00");
    }

    proptest! {
        #[test]
        fn no_code_causes_a_panic(value in any::<f64>(), code in r#"[#0?,.;%"\\_*\[\]$é/mdh -]{0,16}"#) {
            let _ = (number(value, &code), moment(&date(value.abs() % 100_000.0), &code));
        }
    }
}
