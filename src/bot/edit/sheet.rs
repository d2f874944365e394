//! Edits to responses in a CSV file: a new example is a row that repeats the id.

use super::source::{Source, Splice};
use super::{gone, unseen};
use crate::files::Fault;
use crate::files::sheet::{Sheet, to_csv};

pub const DELIMITERS: [&str; 4] = [",", ";", "\t", "|"];
const EXAMPLES: &str = "examples";

pub fn add_examples(source: &Source, id: &str, examples: &[String]) -> Result<Vec<u8>, Fault> {
    let before = parse(source, &source.read_back(&[])?)?;
    let id_column = before.column(&["id"]).ok_or_else(|| gone(&source.place, id))?;
    let own = own_rows(&before, id_column, id);
    let last = *own.last().ok_or_else(|| gone(&source.place, id))?;
    let examples_column = before.column(&[EXAMPLES]);
    let known = own.iter().flat_map(|row| before.rows[*row].cell(examples_column).lines());
    let new = unseen(known, examples);
    if new.is_empty() {
        return Ok(source.apply(&[]));
    }
    if let Some(text) = new.iter().find(|text| !source.can_hold(text)) {
        return Err(source.place.error(format!("is Windows-1252 text, which cannot hold {text:?}; save it as UTF-8")));
    }

    let mut header = before.header.clone();
    header.extend(examples_column.is_none().then(|| EXAMPLES.to_owned()));
    let row = |example: &String| {
        let mut cells = vec![String::new(); header.len()];
        cells[id_column] = id.to_owned();
        cells[examples_column.unwrap_or(before.header.len())] = example.clone();
        cells
    };
    let rows: Vec<Vec<String>> = new.iter().map(row).collect();
    let mut expected: Vec<&Vec<String>> = before.rows.iter().map(|row| &row.cells).collect();
    expected.splice(last + 1..last + 1, &rows);
    let next_row = before.rows.get(last + 1).and_then(|row| row.place.line);
    let at = next_row.map_or(source.text.len(), |line| source.line_start(line));

    // The file's delimiter is the one with which the rows read back as they were meant.
    let edited = DELIMITERS.into_iter().find_map(|delimiter| {
        let mut splices = Vec::new();
        if examples_column.is_none() {
            splices.push(Splice::insert(header_end(source)?, format!("{delimiter}{EXAMPLES}")));
        }
        let lines = rows.iter().map(|cells| line(cells, delimiter)).collect::<Option<Vec<_>>>()?;
        splices.push(source.insert_lines(at, &lines.join("\n")));
        let after = parse(source, &source.read_back(&splices).ok()?).ok()?;
        let is_right = after.header == header && after.rows.iter().map(|row| &row.cells).eq(expected.iter().copied());
        is_right.then(|| source.apply(&splices))
    });
    edited.ok_or_else(|| {
        before.rows[last].place.error(format!("rows for `{id}` cannot be added here; add them in a spreadsheet"))
    })
}

pub fn parse(source: &Source, text: &str) -> Result<Sheet, Fault> {
    Sheet::parse(text, &source.place, |keys| ["id", "text"].iter().all(|name| keys.iter().any(|key| key == name)))
}

/// A row without an id continues the response above it.
pub fn own_rows(sheet: &Sheet, id_column: usize, id: &str) -> Vec<usize> {
    let mut current = "";
    let is_own = |row: &usize| {
        current = Some(sheet.rows[*row].cell(Some(id_column))).filter(|cell| !cell.is_empty()).unwrap_or(current);
        current == id
    };
    (0..sheet.rows.len()).filter(is_own).collect()
}

pub fn header_end(source: &Source) -> Option<usize> {
    let index = source.text.lines().position(|line| parse(source, line).is_ok_and(|sheet| !sheet.header.is_empty()))?;
    Some(source.line_start(index + 1) + source.text.lines().nth(index)?.len())
}

pub fn line(cells: &[String], delimiter: &str) -> Option<String> {
    let written = cells.iter().map(|cell| {
        if cell.chars().all(char::is_alphanumeric) {
            return Some(cell.clone());
        }
        let inert = String::from_utf8(to_csv([vec![cell.clone()]]).ok()?).ok()?;
        Some(inert.trim_start_matches('\u{feff}').trim_end().to_owned())
    });
    Some(written.collect::<Option<Vec<_>>>()?.join(delimiter))
}
