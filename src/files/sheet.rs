//! Tables as spreadsheets save them: any delimiter, a title above the header, empty rows, stray spaces.

use std::path::Path;

use super::{Fault, Place, text};

const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];
/// How far down a header is looked for.
const HEADER_ROWS: usize = 20;
/// A spreadsheet runs a cell that starts with one of these.
const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

#[derive(Clone, Debug)]
pub struct Row {
    pub place: Place,
    pub cells: Vec<String>,
}

impl Row {
    pub fn cell(&self, column: Option<usize>) -> &str {
        column.and_then(|column| self.cells.get(column)).map_or("", String::as_str)
    }

    /// A code fence, or the rule under a table's header. A table that is copied from Markdown brings them along.
    pub fn is_markdown(&self) -> bool {
        let filled: Vec<&String> = self.cells.iter().filter(|cell| !cell.is_empty()).collect();
        let is_fence = |cell: &str| {
            let language = cell.strip_prefix("```").or(cell.strip_prefix("~~~"));
            language
                .is_some_and(|language| language.trim_start_matches(['`', '~', ' ']).chars().all(char::is_alphanumeric))
        };
        let is_rule = |cell: &&String| cell.contains("---") && cell.chars().all(|sign| matches!(sign, '-' | ':'));
        matches!(filled[..], [cell] if is_fence(cell)) || filled.len() > 1 && filled.iter().all(is_rule)
    }
}

#[derive(Debug)]
pub struct Sheet {
    /// As written; empty when the file has no header.
    pub header: Vec<String>,
    pub rows: Vec<Row>,
}

impl Sheet {
    /// `is_header` recognises the header by its cells, each reduced by [`column_key`].
    pub fn read(path: &Path, is_header: impl Fn(&[String]) -> bool) -> Result<Self, Fault> {
        Self::parse(&text::read(path)?, &Place::file(path), is_header)
    }

    pub fn parse(source: &str, place: &Place, is_header: impl Fn(&[String]) -> bool) -> Result<Self, Fault> {
        Self::from_rows(rows(source, place, &is_header)?, is_header)
    }

    pub fn from_rows(mut rows: Vec<Row>, is_header: impl Fn(&[String]) -> bool) -> Result<Self, Fault> {
        rows.retain(|row| !row.is_markdown());
        let Some(at) = find_header(&rows, is_header) else {
            return Ok(Self { header: Vec::new(), rows });
        };
        let header = rows.remove(at);
        rows.drain(..at);
        let names = keys(&header);
        if let Some((_, name)) =
            names.iter().enumerate().find(|(index, name)| !name.is_empty() && names[..*index].contains(name))
        {
            return Err(header.place.error(format!("has two columns named `{name}`; rename or remove one")));
        }
        // Files that were joined end to end repeat their header.
        rows.retain(|row| keys(row) != names);
        if let Some(row) = rows.iter().find(|row| row.cells.iter().skip(names.len()).any(|cell| !cell.is_empty())) {
            return Err(row.place.error(format!(
                "has {} cells, but the header has {}; put double quotes around a cell that holds the delimiter",
                row.cells.len(),
                names.len()
            )));
        }
        Ok(Self { header: header.cells, rows })
    }

    /// The first of `names` that is a column.
    pub fn column(&self, names: &[&str]) -> Option<usize> {
        names.iter().find_map(|name| self.header.iter().position(|cell| column_key(cell) == column_key(name)))
    }
}

/// Every row that is not empty, with the header and what stands above it.
pub fn rows(source: &str, place: &Place, is_header: impl Fn(&[String]) -> bool) -> Result<Vec<Row>, Fault> {
    Rows::new(source, detect_delimiter(source, place, &is_header), place).collect()
}

pub fn find_header(rows: &[Row], is_header: impl Fn(&[String]) -> bool) -> Option<usize> {
    rows.iter().take(HEADER_ROWS).position(|row| is_header(&keys(row)))
}

/// `Quick replies`, `quick_replies` and `quickReplies` name the same column.
pub fn column_key(name: &str) -> String {
    name.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

fn keys(row: &Row) -> Vec<String> {
    row.cells.iter().map(|cell| column_key(cell)).collect()
}

/// The delimiter that reveals the header or, failing that, splits the most rows alike.
fn detect_delimiter(source: &str, place: &Place, is_header: &impl Fn(&[String]) -> bool) -> u8 {
    let merit = |delimiter: &u8| {
        let rows: Vec<Row> = Rows::new(source, *delimiter, place).take(200).map_while(Result::ok).collect();
        let has_header = find_header(&rows, is_header).is_some();
        let alike = (2..=30).map(|width| rows.iter().filter(|row| row.cells.len() == width).count()).max();
        (has_header, alike, *delimiter != b',')
    };
    DELIMITERS.into_iter().max_by_key(merit).unwrap_or(b',')
}

/// Splits rows here rather than with the `csv` crate, which takes an unclosed quote as one huge cell and
/// does not see a quote behind a space.
struct Rows<'a> {
    rest: &'a str,
    delimiter: char,
    line: usize,
    file: &'a Place,
}

impl<'a> Rows<'a> {
    fn new(source: &'a str, delimiter: u8, file: &'a Place) -> Self {
        // Excel's `sep=;` line is an instruction, not a row.
        let skipped = source
            .split_once('\n')
            .filter(|(first, _)| first.len() <= 7 && first.trim_matches('"').starts_with("sep="));
        Self {
            rest: skipped.map_or(source, |(_, rest)| rest),
            delimiter: delimiter.into(),
            line: 1 + usize::from(skipped.is_some()),
            file,
        }
    }

    fn cell(&mut self) -> Result<String, Fault> {
        let ends = [self.delimiter, '\n'];
        let is_padding = |letter: char| letter.is_whitespace() && !ends.contains(&letter);
        if let Some(quoted) = self.rest.trim_start_matches(is_padding).strip_prefix('"') {
            let end = closing_quote(quoted);
            let after = end.map(|end| quoted[end + 1..].trim_start_matches(is_padding));
            match (end, after) {
                (Some(end), Some(after)) if after.is_empty() || after.starts_with(ends) => {
                    self.line += quoted[..end].matches('\n').count();
                    self.rest = after;
                    return Ok(clean(&quoted[..end].replace("\"\"", "\"")));
                }
                // Typed text such as `"Gold" plan`, whose quotes belong to the cell.
                (Some(end), _) if !quoted[..end].contains(ends) => {}
                _ => {
                    return Err(self
                        .file
                        .at(self.line)
                        .error("has a double quote that is never closed; inside a quoted cell, write \" as \"\""));
                }
            }
        }
        let (cell, rest) = self.rest.split_at(self.rest.find(ends).unwrap_or(self.rest.len()));
        self.rest = rest;
        Ok(clean(cell))
    }

    fn row(&mut self) -> Result<Row, Fault> {
        let mut row = Row { place: self.file.at(self.line), cells: vec![self.cell()?] };
        while let Some(rest) = self.rest.strip_prefix(self.delimiter) {
            self.rest = rest;
            row.cells.push(self.cell()?);
        }
        self.rest = self.rest.strip_prefix('\n').unwrap_or(self.rest);
        self.line += 1;
        Ok(row)
    }
}

impl Iterator for Rows<'_> {
    type Item = Result<Row, Fault>;

    fn next(&mut self) -> Option<Self::Item> {
        while !self.rest.is_empty() {
            match self.row() {
                Ok(row) if row.cells.iter().all(String::is_empty) => {}
                other => return Some(other.inspect_err(|_| self.rest = "")),
            }
        }
        None
    }
}

fn closing_quote(quoted: &str) -> Option<usize> {
    let mut at = quoted.find('"')?;
    while quoted[at + 1..].starts_with('"') {
        at += 2 + quoted[at + 2..].find('"')?;
    }
    Some(at)
}

fn looks_like_formula(cell: &str) -> bool {
    cell.trim_start_matches('\'').starts_with(FORMULA_STARTS)
}

/// Trims a cell and removes the apostrophe that [`to_csv`] puts before a formula.
pub fn clean(cell: &str) -> String {
    let cell = cell.trim_matches(|letter: char| letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{200b}'));
    cell.strip_prefix('\'').filter(|rest| looks_like_formula(rest)).unwrap_or(cell).to_owned()
}

/// CSV that a spreadsheet opens as UTF-8, without running any cell.
pub fn to_csv(rows: impl IntoIterator<Item = Vec<String>>) -> std::io::Result<Vec<u8>> {
    // Quoting every cell keeps `a;=1` whole where the spreadsheet splits on semicolons.
    let mut writer = csv::WriterBuilder::new()
        .quote_style(csv::QuoteStyle::Always)
        .flexible(true)
        .from_writer("\u{feff}".as_bytes().to_vec());
    for row in rows {
        writer.write_record(
            row.iter()
                .map(|cell| cell.trim())
                .map(|cell| if looks_like_formula(cell) { format!("'{cell}") } else { cell.to_owned() }),
        )?;
    }
    writer.into_inner().map_err(|error| error.into_error())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn parsed(source: &str) -> Result<Sheet, String> {
        Sheet::parse(source, &Place::file("a.csv"), |keys| keys.contains(&"id".to_owned()))
            .map_err(|fault| fault.to_string())
    }

    #[test]
    fn layout_does_not_change_the_cells() {
        for source in [
            "id,text\na,\"x, y\"\n",
            "Our answers\n\n Text ; ID \nx, y;a\n;\n",
            "sep=\t\nid\ttext\n a \t \"x, y\" \nid\ttext",
            "id, text\na, \"x, y\",,\n",
            "```csv\nid,text\na,\"x, y\"\n```\n",
            "| id | text |\n|:---|---|\n| a | x, y |\n",
        ] {
            let sheet = parsed(source).unwrap();
            let cells: Vec<_> = sheet
                .rows
                .iter()
                .map(|row| (row.cell(sheet.column(&["id"])), row.cell(sheet.column(&["text"]))))
                .collect();
            assert_eq!(cells, [("a", "x, y")], "{source:?}");
        }
    }

    #[test]
    fn damage_is_named_with_its_line() {
        assert!(parsed("id,text\na,\"x\ny\"\nb,x, y\n").unwrap_err().starts_with("a.csv:4: has 3 cells"));
        assert!(parsed("id,text\na,\"x\nb,\"y\"\n").unwrap_err().starts_with("a.csv:2: has a double quote"));
    }

    proptest! {
        #[test]
        fn written_cells_are_inert_and_read_back(cell in "[='+@a\",;\n -]{0,12}") {
            let bytes = to_csv([vec!["id".into(), "text".into()], vec!["a".into(), cell.clone()]]).unwrap();
            let raw = csv::Reader::from_reader(&bytes[..]).records().next().unwrap().unwrap();
            prop_assert!(!raw[1].starts_with(FORMULA_STARTS));
            let sheet = parsed(&text::decode(&bytes, &Place::file("a.csv")).unwrap()).unwrap();
            prop_assert_eq!(&sheet.rows[0].cells[1], cell.trim());
        }
    }
}
