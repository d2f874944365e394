//! Reads, changes and removes one entry of a CSV file. Other rows, and the owner's own columns, stay as they are.

use serde_json::{Value, json};

use super::entry::Keys;
use super::gone;
use super::sheet::{DELIMITERS, header_end, line, own_rows, parse};
use super::source::{Source, Splice};
use crate::files::Fault;
use crate::files::sheet::Sheet;

const SINGLE: [&str; 7] = ["id", "title", "text", "note", "folder", "skill", "confirm"];
const LISTS: [&str; 4] = ["examples", "quick_replies", "choices", "questions"];

struct Found {
    sheet: Sheet,
    id_column: usize,
    rows: Vec<usize>,
}

impl Found {
    fn new(source: &Source, id: &str) -> Result<Self, Fault> {
        let sheet = parse(source, &source.read_back(&[])?)?;
        let id_column = sheet.column(&["id"]).ok_or_else(|| gone(&source.place, id))?;
        let rows = own_rows(&sheet, id_column, id);
        if rows.is_empty() { Err(gone(&source.place, id)) } else { Ok(Self { sheet, id_column, rows }) }
    }

    /// `new` has the cells of each of the entry's rows, and none for one that goes.
    fn rewrite(
        &self,
        source: &Source,
        new_column: Option<&str>,
        new: &[Option<Vec<String>>],
    ) -> Result<Vec<u8>, Fault> {
        let filled = |cells: &[String]| {
            cells[..cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)].to_vec()
        };
        let mut expected: Vec<Option<Vec<String>>> =
            self.sheet.rows.iter().map(|row| Some(filled(&row.cells))).collect();
        let mut changed = Vec::new();
        for (row, cells) in self.rows.iter().zip(new) {
            if std::mem::replace(&mut expected[*row], cells.as_deref().map(filled)) != expected[*row] {
                changed.push((*row, cells));
            }
        }
        let start = |row: usize| {
            self.sheet
                .rows
                .get(row)
                .and_then(|row| row.place.line)
                .map_or(source.text.len(), |line| source.line_start(line))
        };
        // The file's delimiter is the one with which the rows read back as they were meant.
        let edited = DELIMITERS.into_iter().find_map(|delimiter| {
            let mut splices = Vec::new();
            if let Some(name) = new_column {
                splices.push(Splice::insert(header_end(source)?, format!("{delimiter}{name}")));
            }
            for (row, cells) in &changed {
                let range = start(*row)..start(row + 1);
                splices.push(match cells {
                    Some(cells) => {
                        let length = source.text[range.clone()].trim_end_matches('\n').len();
                        Splice { range: range.start..range.start + length, text: line(cells, delimiter)? }
                    }
                    None => Splice { range, text: String::new() },
                });
            }
            let after = parse(source, &source.read_back(&splices).ok()?).ok()?;
            let is_right = after.header.len() == self.sheet.header.len() + usize::from(new_column.is_some())
                && after.rows.iter().map(|row| filled(&row.cells)).eq(expected.iter().flatten().cloned());
            is_right.then(|| source.apply(&splices))
        });
        edited.ok_or_else(|| {
            self.sheet.rows[self.rows[0]].place.error("cannot be changed here; change it in a spreadsheet")
        })
    }
}

fn items(cell: &str) -> impl Iterator<Item = &str> {
    cell.lines().map(str::trim).filter(|item| !item.is_empty())
}

pub fn keys(source: &Source, id: &str) -> Result<Keys, Fault> {
    let Found { sheet, rows, .. } = Found::new(source, id)?;
    let cells = |name: &str| {
        let column = sheet.column(&[name]);
        rows.iter().map(|row| sheet.rows[*row].cell(column)).filter(|cell| !cell.is_empty()).collect::<Vec<_>>()
    };
    let mut keys = Keys::new();
    for name in SINGLE {
        keys.extend(cells(name).first().map(|cell| match name {
            "skill" => ("action".to_owned(), json!({"transfer": cell})),
            _ => (name.to_owned(), json!(cell)),
        }));
    }
    for name in LISTS {
        let list: Vec<&str> = cells(name).into_iter().flat_map(items).collect();
        keys.extend((!list.is_empty()).then(|| (name.to_owned(), json!(list))));
    }
    Ok(keys)
}

pub fn set(source: &Source, id: &str, key: &str, new: &Value) -> Result<Vec<u8>, Fault> {
    let found = Found::new(source, id)?;
    let values =
        new.as_array().map_or(std::slice::from_ref(new), Vec::as_slice).iter().filter(|value| !value.is_null());
    let wanted: Option<Vec<&str>> = values.map(Value::as_str).collect();
    let wanted = wanted.filter(|texts| texts.len() <= 1 || LISTS.contains(&key)).ok_or_else(|| {
        source.place.error(format!("is a sheet, which cannot hold such a `{key}`; edit `{id}` as YAML"))
    })?;
    if let Some(text) = wanted.iter().find(|text| !source.can_hold(text)) {
        return Err(source.place.error(format!("is Windows-1252 text, which cannot hold {text:?}; save it as UTF-8")));
    }
    let (known, width) = (found.sheet.column(&[key]), found.sheet.header.len());
    let column = known.unwrap_or(width);
    let mut rows: Vec<Vec<String>> = found.rows.iter().map(|row| found.sheet.rows[*row].cells.clone()).collect();
    rows.iter_mut().for_each(|cells| cells.resize(width.max(column + 1), String::new()));
    let old: Vec<&str> = rows.iter().map(|cells| cells[column].as_str()).collect();
    let cells = if LISTS.contains(&key) { spread(&old, &wanted) } else { in_first(old.len(), &wanted) };
    let mut new_rows = Vec::new();
    for (mut row, cell) in rows.into_iter().zip(cells) {
        row[column] = cell;
        let says_something = row.iter().enumerate().any(|(index, cell)| index != found.id_column && !cell.is_empty());
        new_rows.push((says_something || new_rows.is_empty()).then_some(row));
    }
    found.rewrite(source, known.is_none().then_some(key), &new_rows)
}

/// Items stay in their rows, and new ones join the last. If their order has changed, all move to the first.
fn spread(old: &[&str], wanted: &[&str]) -> Vec<String> {
    let mut cells: Vec<Vec<&str>> =
        old.iter().map(|cell| items(cell).filter(|item| wanted.contains(item)).collect()).collect();
    let kept = cells.concat();
    match (wanted.strip_prefix(&kept[..]), cells.last_mut()) {
        (Some(added), Some(last)) => last.extend(added),
        _ => return in_first(old.len(), wanted),
    }
    cells.iter().map(|cell| cell.join("\n")).collect()
}

fn in_first(rows: usize, wanted: &[&str]) -> Vec<String> {
    let mut cells = vec![wanted.join("\n")];
    cells.resize(rows, String::new());
    cells
}

pub fn remove(source: &Source, id: &str) -> Result<Vec<u8>, Fault> {
    let found = Found::new(source, id)?;
    found.rewrite(source, None, &vec![None; found.rows.len()])
}
