//! The sheet of mined responses. It is the owner's: a later run adds rows and updates counts, and changes nothing else.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use anyhow::Context;
use foldhash::HashMap;

use crate::assist::catalog::Item;
use crate::assist::model;
use crate::bot::RESPONSES_FOLDER;
use crate::files::sheet::{Sheet, to_csv};
use crate::files::{Place, text};

const COLUMNS: [&str; 6] = ["id", "title", "text", "examples", "folder", COUNT_COLUMN];
const COUNT_COLUMN: &str = "conversations";
const IDS_HEADER: &str =
    "# Format 1. The ids that `rejoinder learn` has written. One that is not in responses/ was deleted, and stays out.";

pub fn sheet_path(bot_folder: &Path) -> PathBuf {
    bot_folder.join(RESPONSES_FOLDER).join("mined.csv")
}

pub fn ids_path(bot_folder: &Path) -> PathBuf {
    bot_folder.join(model::FOLDER).join("mined-ids.txt")
}

/// The ids that earlier runs wrote. Deleting the whole sheet starts afresh.
pub fn written_ids(bot_folder: &Path) -> anyhow::Result<BTreeSet<String>> {
    if !sheet_path(bot_folder).exists() || !ids_path(bot_folder).exists() {
        return Ok(BTreeSet::new());
    }
    let content = text::read(&ids_path(bot_folder))?;
    Ok(content
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
        .map(str::to_owned)
        .collect())
}

pub fn ids_file(ids: &BTreeSet<String>) -> Vec<u8> {
    [IDS_HEADER]
        .into_iter()
        .chain(ids.iter().map(String::as_str))
        .flat_map(|line| [line, "\n"])
        .collect::<String>()
        .into()
}

/// The sheet as it is now, with `new` rows at its end and fresh `counts` by id.
pub fn sheet_file(bot_folder: &Path, new: &[Item], counts: &HashMap<String, u32>) -> anyhow::Result<Vec<u8>> {
    let path = sheet_path(bot_folder);
    let is_header = |keys: &[String]| ["id", "text"].iter().all(|name| keys.iter().any(|key| key == name));
    let mut sheet =
        if path.exists() { Sheet::read(&path, is_header)? } else { Sheet { header: Vec::new(), rows: Vec::new() } };
    if sheet.rows.is_empty() && sheet.header.is_empty() {
        sheet.header = COLUMNS.map(str::to_owned).into();
    }
    let [id, text] = ["id", "text"].map(|name| sheet.column(&[name]));
    let (id, text) =
        id.zip(text).with_context(|| Place::file(&path).error("has no header with the columns id and text"))?;
    let (count, width) = (sheet.column(&[COUNT_COLUMN]), sheet.header.len());

    let mut rows: Vec<Vec<String>> = sheet.rows.into_iter().map(|row| row.cells).collect();
    rows.iter_mut().for_each(|cells| cells.resize(width, String::new()));
    let present: BTreeSet<String> = rows.iter().map(|cells| cells[id].clone()).collect();
    for item in new.iter().filter(|item| !present.contains(&item.id)) {
        let mut cells = vec![String::new(); width];
        (cells[id], cells[text]) = (item.id.clone(), item.text.clone());
        rows.push(cells);
    }
    for cells in &mut rows {
        if let Some((column, times)) = count.zip(counts.get(&cells[id])) {
            cells[column] = times.to_string();
        }
    }
    Ok(to_csv([sheet.header].into_iter().chain(rows))?)
}
