//! Sheets of questions and answers, of labelled phrases, and of KnowledgeAI articles.

mod columns;
mod knowledge;
mod workbook;

use columns::Columns;
use foldhash::HashMap;

use super::draft::{Draft, Entry, listing, non_empty};
use crate::files::sheet::{Row, Sheet};
use crate::files::{Fault, Place};
use crate::language::text::{first_chars, normalize};

/// How much of a question goes into the id that is made from it.
const ID_WORDS: usize = 8;

pub fn read_csv(source: &str, place: &Place) -> Result<Draft, Fault> {
    let mut draft = Draft::new("a sheet", place);
    add(&mut draft, Sheet::parse(source, place, is_header)?, place)?;
    Ok(draft)
}

/// A worksheet that is not understood is listed, as long as another one is.
pub fn read_workbook(bytes: &[u8], place: &Place) -> Result<Draft, Fault> {
    let (mut draft, mut faults) = (Draft::new("a sheet", place), Vec::new());
    for (place, rows) in workbook::read(bytes, &mut draft)? {
        faults.extend(Sheet::from_rows(rows, is_header).and_then(|sheet| add(&mut draft, sheet, &place)).err());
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

fn add(draft: &mut Draft, mut sheet: Sheet, place: &Place) -> Result<(), Fault> {
    let keys: Vec<String> = sheet.header.iter().map(|name| crate::files::sheet::column_key(name)).collect();
    if sheet.rows.is_empty() {
        return Ok(());
    }
    if knowledge::is_header(&keys) {
        return knowledge::add(draft, &sheet, place);
    }
    let columns = match Columns::named(&keys) {
        Some(columns) => columns,
        None => Columns::guess(&mut sheet.rows, draft)?,
    };
    list_unread_columns(draft, &sheet, place, |column| columns.reads(column));
    add_rows(draft, &sheet.rows, &columns);
    Ok(())
}

fn list_unread_columns(draft: &mut Draft, sheet: &Sheet, place: &Place, is_read: impl Fn(usize) -> bool) {
    let is_filled = |column: usize| sheet.rows.iter().any(|row| !row.cell(Some(column)).is_empty());
    let unread = sheet.header.iter().enumerate().filter(|(column, _)| !is_read(*column) && is_filled(*column));
    let names = listing(unread.map(|(column, name)| non_empty(name).unwrap_or_else(|| format!("#{}", column + 1))));
    if !names.is_empty() {
        draft.omit(place, format!("columns that are not read: {names}"));
    }
}

/// Rows make one response if they share a label or, where there are no labels, an answer.
fn add_rows(draft: &mut Draft, rows: &[Row], columns: &Columns) {
    let mut known = HashMap::<(&str, &str), usize>::default();
    let mut last_label = "";
    for row in rows {
        let (mut label, answer) = (row.cell(columns.label), row.cell(columns.answer));
        let lines = columns.phrases.iter().flat_map(|column| row.cell(Some(*column)).lines());
        let examples: Vec<String> = lines.filter_map(non_empty).collect();
        // Merged cells leave the label and the answer in the first row only.
        if label.is_empty() && answer.is_empty() && columns.answer.is_some() {
            label = last_label;
        }
        last_label = label;
        if examples.is_empty() && answer.is_empty() || label.is_empty() && columns.answer.is_none() {
            let lacks = if examples.is_empty() { "phrase" } else { "label" };
            draft.omit(&row.place, format!("the row is left out: it has no {lacks}"));
            continue;
        }
        let fits = |index: &usize| answer.is_empty() || draft.entries[*index].text.iter().all(|text| text == answer);
        let by_label = known.get(&(label, "")).copied().filter(fits);
        let index = by_label.or(known.get(&(label, answer)).copied()).unwrap_or(draft.entries.len());
        if index == draft.entries.len() {
            let id = non_empty(label).unwrap_or_else(|| id_from(examples.first().map_or(answer, String::as_str)));
            let mut entry = Entry::new(&id, &row.place);
            let is_named = label.contains(char::is_alphabetic);
            entry.title = non_empty(row.cell(columns.title)).or(examples.first().filter(|_| !is_named).cloned());
            entry.folder = non_empty(row.cell(columns.folder));
            draft.entries.push(entry);
            if examples.is_empty() {
                draft.omit(&row.place, format!("`{id}` has no question here; without one, only agents use it"));
            }
        }
        for key in [(label, ""), (label, answer)].into_iter().filter(|key| *key != ("", "")) {
            known.entry(key).or_insert(index);
        }
        let entry = &mut draft.entries[index];
        entry.examples.extend(examples);
        if entry.text.is_empty() {
            entry.text.extend(non_empty(answer));
        }
    }
}

fn id_from(question: &str) -> String {
    let id = normalize(question).split(' ').take(ID_WORDS).collect::<Vec<_>>().join("-");
    non_empty(first_chars(&id, 64)).unwrap_or_else(|| "answer".into())
}
