//! How the files of two folders differ.

use std::collections::BTreeSet;
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::Serialize;
use similar::TextDiff;
use utoipa::ToSchema;

use crate::files::{self, Place, text};

const MAX_LINES: usize = 400;
const MAX_COMPARED_BYTES: usize = 4 << 20;
/// After this the lines are still right, but may be more than the fewest.
const PATIENCE: Duration = Duration::from_millis(200);

#[derive(Clone, Copy, Serialize, ToSchema)]
#[serde(rename_all = "lowercase")]
#[schema(as = FileStatus)]
pub enum Status {
    Added,
    Changed,
    Removed,
}

#[derive(Serialize, ToSchema)]
pub struct FileDifference {
    pub file: String,
    pub status: Status,
    /// In the unified format, cut short after 400. There are none for a file that is not text.
    pub lines: Vec<String>,
}

pub fn between(old: &Path, new: &Path) -> io::Result<Vec<FileDifference>> {
    let names: BTreeSet<PathBuf> = files::walk_relative(old)?.into_iter().chain(files::walk_relative(new)?).collect();
    let mut differences = Vec::new();
    for name in names {
        let (before, after) = (files::read_if_there(&old.join(&name))?, files::read_if_there(&new.join(&name))?);
        let status = match (&before, &after) {
            _ if before == after => continue,
            (None, _) => Status::Added,
            (_, None) => Status::Removed,
            _ => Status::Changed,
        };
        let lines = lines(&name, &before.unwrap_or_default(), &after.unwrap_or_default()).unwrap_or_default();
        differences.push(FileDifference { file: name.display().to_string(), status, lines });
    }
    Ok(differences)
}

fn lines(name: &Path, before: &[u8], after: &[u8]) -> Option<Vec<String>> {
    if before.len().max(after.len()) > MAX_COMPARED_BYTES
        || matches!(&*files::extension(name), "pdf" | "docx" | "model")
    {
        return None;
    }
    let (before, after) =
        (text::decode(before, &Place::file(name)).ok()?, text::decode(after, &Place::file(name)).ok()?);
    let difference = TextDiff::configure().timeout(PATIENCE).diff_lines(&before, &after);
    let unified = difference.unified_diff().context_radius(2).missing_newline_hint(false).to_string();
    let mut lines: Vec<String> = unified.lines().take(MAX_LINES).map(str::to_owned).collect();
    let left_out = unified.lines().count() - lines.len();
    lines.extend((left_out > 0).then(|| format!("… and {left_out} more lines")));
    Some(lines)
}
