//! LivePerson's KnowledgeAI export: an article a row.

use jiff::civil::Date;
use jiff::tz::TimeZone;
use serde_json::{Map, Value};

use super::{id_from, list_unread_columns, plain_text};
use crate::bot::import::draft::{Draft, non_empty};
use crate::bot::import::entry::Entry;
use crate::files::sheet::{Row, Sheet, column_key};
use crate::files::{Fault, Place};
use crate::language::pattern;

const SPREADSHEET_EPOCH: Date = jiff::civil::date(1899, 12, 30);
const LINKS: [&str; 3] = ["content_url", "audio_url", "video_url"];
const OTHERS: [&str; 9] =
    ["id", "title", "summary", "alternates", "detail", "image_url", "category", "validFrom", "validTo"];

pub fn is_header(keys: &[String]) -> bool {
    let has = |name: &str| keys.iter().any(|key| key == name);
    has("title") && (has("summary") || has("detail"))
}

/// Such a column is read by its values, however a spreadsheet shows them.
pub fn is_date_column(name: &str) -> bool {
    name.len() < 20 && matches!(column_key(name).as_str(), "validfrom" | "validto")
}

pub fn add(draft: &mut Draft, sheet: &Sheet, place: &Place) -> Result<(), Fault> {
    let columns: foldhash::HashMap<&str, usize> =
        LINKS.into_iter().chain(OTHERS).filter_map(|name| Some((name, sheet.column(&[name])?))).collect();
    draft.kind = "a KnowledgeAI export".into();
    list_unread_columns(draft, sheet, place, |column| columns.values().any(|read| *read == column));
    for row in &sheet.rows {
        let cell = |name: &str| row.cell(columns.get(name).copied());
        let title = plain_text(cell("title"), &row.place, draft);
        let mut entry = Entry::new(&non_empty(cell("id")).unwrap_or_else(|| id_from(&title)), &row.place);
        entry.title = non_empty(&title);
        entry.folder = non_empty(cell("category"));
        entry.examples = entry.title.iter().cloned().chain(alternates(cell("alternates"))).collect();
        entry.text = ["summary", "detail"]
            .into_iter()
            .filter_map(|name| non_empty(&plain_text(cell(name), &row.place, draft)))
            .collect();
        entry.text.dedup();
        let links: Vec<&str> = LINKS.into_iter().map(cell).filter(|link| !link.is_empty()).collect();
        entry.text.extend(non_empty(&links.join("\n")));
        entry.messages.extend(draft.image_card(&row.place, cell("image_url")));
        let mut period = Map::new();
        for (name, bound) in [("validFrom", "at_least"), ("validTo", "at_most")] {
            let Some(date) = date(row, name, cell(name))? else { continue };
            if pattern!(r"^\d\d?\. ?\d\d?\.|^\d{5}\b").is_match(cell(name)) {
                draft.omit(&row.place, format!("the `{name}` {} is read as {date}", cell(name)));
            }
            period.insert(bound.to_owned(), date.to_string().into());
        }
        entry.only_if.extend((!period.is_empty()).then(|| ("TODAY".to_owned(), Value::Object(period))));
        if entry.text.iter().any(|text| text.contains("{$")) {
            draft.omit(&row.place, format!("`{}` holds a {{$…}} variable, which is sent as it stands", entry.id));
        }
        draft.entries.push(entry);
    }
    Ok(())
}

/// Lines or `|` separate them. Commas and semicolons do so only between whole questions.
fn alternates(cell: &str) -> Vec<String> {
    let split = |marks: &[char]| cell.split(marks).filter_map(non_empty).collect::<Vec<_>>();
    let are_whole = |pieces: &Vec<String>| {
        pieces.len() > 1
            && pieces.iter().all(|piece| piece.contains(' ') && piece.ends_with('?') == cell.ends_with('?'))
    };
    let lines = split(&['\n', '|']);
    if lines.len() > 1 { lines } else { [split(&[';']), split(&[','])].into_iter().find(are_whole).unwrap_or(lines) }
}

/// Exports count milliseconds since 1970, spreadsheets count days, and people type dates.
fn date(row: &Row, column: &str, cell: &str) -> Result<Option<Date>, Fault> {
    if matches!(cell, "" | "0" | "-1" | "null") {
        return Ok(None);
    }
    let counted = whole_number(cell).filter(|count| *count >= 100_000_000).and_then(|count| {
        let milliseconds = if count < 10_000_000_000 { count * 1000 } else { count };
        Some(TimeZone::UTC.to_datetime(jiff::Timestamp::from_millisecond(milliseconds).ok()?).date())
    });
    let serial = pattern!(r"^([2-7]\d{4})(?:[.,]\d+)?$")
        .captures(cell)
        .and_then(|days| SPREADSHEET_EPOCH.checked_add(jiff::Span::new().days(days[1].parse::<i32>().ok()?)).ok());
    let day = pattern!(r"[T ]\d+:.*").replace(cell, "");
    // Wherever dates are written with dots, the day comes first.
    if let Some(parts) = pattern!(r"^(\d\d?)\. ?(\d\d?)\. ?(?:(\d{4})|(\d\d))\.?$").captures(&day) {
        let year = parts.get(3).map_or_else(|| format!("20{}", &parts[4]), |year| year.as_str().to_owned());
        if let Ok(date) = Date::strptime("%d-%m-%Y", format!("{}-{}-{year}", &parts[1], &parts[2])) {
            return Ok(Some(date));
        }
    }
    let day = pattern!(r"[/., ]+").replace_all(&day, "-");
    let formats = ["%Y-%m-%d", "%d-%m-%Y", "%m-%d-%Y", "%d-%b-%Y", "%d-%B-%Y", "%b-%d-%Y", "%B-%d-%Y"];
    let read = |format: &&str| Date::strptime(format, &*day).ok().filter(|date| date.year() >= 1900);
    let mut readings: Vec<Date> = formats.iter().filter_map(read).chain(counted).chain(serial).collect();
    readings.dedup();
    let problem = match readings[..] {
        [date] => return Ok(Some(date)),
        [] => "is not a date",
        _ => "could have the day or the month first",
    };
    Err(row.place.error(format!("has the `{column}` {cell:?}, which {problem}; write it as YYYY-MM-DD")))
}

/// As a spreadsheet may have saved it. `1.58E+12` has lost the day, and is not read.
fn whole_number(cell: &str) -> Option<i64> {
    if pattern!(r"^\d{1,3}(?:[,.\s]\d{3})+$").is_match(cell) {
        return cell.replace(|sign: char| !sign.is_ascii_digit(), "").parse().ok();
    }
    let is_exact = pattern!(r"^\d+(?:\.0+)?$|^\d\.\d{7,}E\+?\d+$").is_match(cell);
    cell.parse::<f64>().ok().filter(|_| is_exact).map(|number| number as i64)
}
