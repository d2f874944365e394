//! Labelled phrases: a sheet with a text and a label, or CLINC150's JSON.

use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};

use crate::files::sheet::Sheet;
use crate::files::{self, text};

const TEXT_COLUMNS: [&str; 8] = ["text", "sentence", "utterance", "phrase", "query", "message", "example", "question"];
const LABEL_COLUMNS: [&str; 6] = ["category", "label", "intent", "id", "response", "class"];
const OUT_OF_SCOPE: [&str; 5] = ["oos", "no_nodes_detected", "out_of_scope", "fallback", ""];

#[derive(Clone)]
pub struct Labelled {
    pub text: String,
    /// None for a phrase that nothing should answer.
    pub label: Option<String>,
}

/// The two files of a measure that trains a bot of its own.
#[derive(clap::Args)]
pub struct Files {
    /// Labelled phrases to train on
    #[arg(long, value_name = "FILE")]
    train: PathBuf,
    /// Labelled phrases to answer
    #[arg(long, value_name = "FILE")]
    test: PathBuf,
    /// The split of a JSON test file
    #[arg(long, default_value = "test")]
    split: String,
}

impl Files {
    /// The phrases to train on and those to answer.
    pub fn read(&self) -> anyhow::Result<(Vec<Labelled>, Vec<Labelled>)> {
        Ok((read(&self.train, "train")?, read(&self.test, &self.split)?))
    }
}

/// `split` chooses among those of a JSON file, whose `oos_` twin is added.
pub fn read(path: &Path, split: &str) -> anyhow::Result<Vec<Labelled>> {
    let pairs = if files::extension(path) == "json" { read_json(path, split)? } else { read_sheet(path)? };
    ensure!(!pairs.is_empty(), "{}: has no labelled phrases", path.display());
    let id = |label: String| {
        (!OUT_OF_SCOPE.contains(&label.to_lowercase().as_str()))
            .then(|| label.split_whitespace().collect::<Vec<_>>().join("-"))
    };
    Ok(pairs.into_iter().map(|(text, label)| Labelled { text, label: id(label) }).collect())
}

fn read_json(path: &Path, split: &str) -> anyhow::Result<Vec<(String, String)>> {
    let splits = serde_json::from_str::<std::collections::BTreeMap<String, Vec<(String, String)>>>(&text::read(path)?);
    let mut splits =
        splits.with_context(|| format!("{}: must map each split to a list of [text, label]", path.display()))?;
    let own = splits.remove(split).with_context(|| format!("{}: has no split `{split}`", path.display()))?;
    Ok([own, splits.remove(&format!("oos_{split}")).unwrap_or_default()].concat())
}

fn read_sheet(path: &Path) -> anyhow::Result<Vec<(String, String)>> {
    let sheet = Sheet::read(path, |keys| {
        [&TEXT_COLUMNS[..], &LABEL_COLUMNS].iter().all(|names| keys.iter().any(|key| names.contains(&key.as_str())))
    })?;
    ensure!(
        !sheet.header.is_empty(),
        "{}: needs a header with the columns text and label (or sentence, category, intent)",
        path.display()
    );
    let (text, label) = (sheet.column(&TEXT_COLUMNS), sheet.column(&LABEL_COLUMNS));
    Ok(sheet
        .rows
        .iter()
        .filter(|row| !row.cell(text).is_empty())
        .map(|row| (row.cell(text).to_owned(), row.cell(label).to_owned()))
        .collect())
}
