//! Sheets of questions and answers, of labelled phrases, and of KnowledgeAI articles.

mod by_column;
mod by_row;
mod columns;
mod formats;
mod knowledge;
mod qna;
mod workbook;

use columns::Columns;

use super::draft::{Draft, non_empty};
use super::markup;
use crate::files::sheet::{self, Row, Sheet};
use crate::files::{Fault, Place};
use crate::language::text::{first_chars, normalize};

/// How much of a question goes into the id that is made from it.
const ID_WORDS: usize = 8;
/// As much as `files::html` reads.
const MAX_HTML_BYTES: usize = 100_000;

pub fn read_csv(source: &str, place: &Place) -> Result<Draft, Fault> {
    let mut draft = Draft::new("a sheet", place);
    add(&mut draft, sheet::rows(source, place, is_header)?, place)?;
    Ok(draft)
}

/// A worksheet that is not understood is listed, as long as another one is.
pub fn read_workbook(bytes: &[u8], place: &Place) -> Result<Draft, Fault> {
    let (mut draft, mut faults) = (Draft::new("a sheet", place), Vec::new());
    for (place, rows) in workbook::read(bytes, &mut draft)? {
        faults.extend(add(&mut draft, rows, &place).err());
    }
    for fault in faults {
        if draft.entries.is_empty() {
            return Err(fault);
        }
        draft.omit(&fault.place, format!("the worksheet is left out, as it {}", fault.message));
    }
    Ok(draft)
}

fn is_header(keys: &[String]) -> bool {
    knowledge::is_header(keys) || Columns::named(keys).is_some()
}

fn add(draft: &mut Draft, mut rows: Vec<Row>, place: &Place) -> Result<(), Fault> {
    draft.has_plain_names = true;
    for row in rows.extract_if(.., |row| row.is_markdown()) {
        draft.omit(&row.place, "the row is left out as Markdown's markup");
    }
    for title in &rows[..sheet::find_header(&rows, is_header).unwrap_or_default()] {
        draft.omit(&title.place, "the row is left out as a title");
    }
    let mut sheet = Sheet::from_rows(rows, is_header)?;
    let keys: Vec<String> = sheet.header.iter().map(|name| sheet::column_key(name)).collect();
    if sheet.rows.is_empty() {
        return Ok(());
    }
    if knowledge::is_header(&keys) {
        return knowledge::add(draft, &sheet, place);
    }
    if qna::is_header(&keys) {
        qna::add(draft, &sheet, place);
        return Ok(());
    }
    let columns = match Columns::named(&keys) {
        Some(columns) => columns,
        None => {
            columns::drop_titles(&mut sheet.rows, draft)?;
            if by_column::fits(&sheet.rows) {
                by_column::add(draft, &sheet.rows);
                return Ok(());
            }
            Columns::guess(&mut sheet.rows, draft)?
        }
    };
    list_unread_columns(draft, &sheet, place, |column| columns.reads(column));
    by_row::add(draft, &sheet.rows, &columns);
    Ok(())
}

/// A cell as customers should read it.
fn plain_text(cell: &str, place: &Place, draft: &mut Draft) -> String {
    type Conversion = fn(&str) -> Option<String>;
    let conversions: [(Conversion, &str); 3] = [
        (markup::from_escapes, "`\\n` is read as a line break"),
        (markup::from_html, "HTML is reduced to text, with its links"),
        (markup::from_markdown, "Markdown is reduced to text, with its links"),
    ];
    let mut text = cell.to_owned();
    for (convert, change) in conversions {
        if let Some(converted) = convert(&text) {
            // Once for the sheet, since it is often so in every row.
            draft.omit(&Place::file(&*place.file), change);
            text = converted;
        }
    }
    if cell.len() > MAX_HTML_BYTES && text != cell {
        draft.omit(place, "a cell is over 100 kB; if it holds HTML, the rest is left out");
    }
    text
}

fn list_unread_columns(draft: &mut Draft, sheet: &Sheet, place: &Place, is_read: impl Fn(usize) -> bool) {
    let is_filled = |column: usize| sheet.rows.iter().any(|row| !row.cell(Some(column)).is_empty());
    let unread = sheet.header.iter().enumerate().filter(|(column, _)| !is_read(*column) && is_filled(*column));
    let names = unread.map(|(column, name)| non_empty(name).unwrap_or_else(|| format!("#{}", column + 1)));
    draft.omit_each(place, "columns that are not read", names);
}

fn id_from(question: &str) -> String {
    let id = normalize(question).split(' ').take(ID_WORDS).collect::<Vec<_>>().join("-");
    non_empty(first_chars(&id, 64)).unwrap_or_else(|| "answer".into())
}
