//! A project's files, from a folder or a zip. Nothing is unpacked to disk.

use std::io::{self, Cursor, Read};
use std::path::Path;

use regex::Regex;

use super::Draft;
use crate::files::{self, Fault, Place, text};

pub const MAX_UNPACKED_BYTES: u64 = 128 << 20;
const MAX_FILES: usize = 50_000;
/// What lies in a project but is not its bot.
const FOREIGN_FOLDERS: [&str; 6] = ["tests", "e2e_tests", "node_modules", "site-packages", "results", "__MACOSX"];

#[derive(Default)]
pub struct Bundle {
    pub files: Vec<File>,
    pub is_workbook: bool,
}

pub struct File {
    /// Within the bundle, with `/` between folders.
    pub name: String,
    pub place: Place,
    bytes: Vec<u8>,
}

impl File {
    pub fn text(&self) -> Result<String, Fault> {
        text::decode(&self.bytes, &self.place)
    }

    /// An empty file is `null`.
    pub fn json(&self) -> Result<serde_json::Value, Fault> {
        let source = self.text()?;
        serde_json::from_str(if source.trim().is_empty() { "null" } else { &source })
            .map_err(|error| self.place.at(error.line()).error(format!("is not valid JSON: {error}")))
    }
}

pub fn is_project_file(name: &str) -> bool {
    matches!(files::extension(Path::new(name)).as_str(), "yml" | "yaml" | "json" | "md")
        && !name.split('/').any(|part| FOREIGN_FOLDERS.contains(&part) || part.starts_with('.') && part.len() > 2)
}

impl Bundle {
    pub fn from_file(path: &Path, bytes: Vec<u8>) -> Self {
        Self { files: vec![File { name: files::name(path), place: Place::file(path), bytes }], is_workbook: false }
    }

    /// Lists the empty ones among the JSON files that `layout` matches, and names all damaged ones at once.
    pub fn check_json(&self, layout: &Regex, draft: &mut Draft) -> Result<(), Fault> {
        let mut faults = Vec::new();
        for file in self.files.iter().filter(|file| layout.is_match(&file.name)) {
            match file.json() {
                Ok(serde_json::Value::Null) => draft.omit(&file.place, "the file is left out: it is empty"),
                Ok(_) => {}
                Err(fault) => faults.push(fault),
            }
        }
        let mut faults = faults.into_iter();
        let Some(mut first) = faults.next() else { return Ok(()) };
        first.message.extend(faults.map(|fault| format!("\n{fault}")));
        Err(first)
    }

    pub fn from_folder(folder: &Path) -> Result<Self, Fault> {
        let place = Place::file(folder);
        let (mut bundle, mut size) = (Self::default(), 0);
        for path in files::walk(folder).map_err(|error| place.error(format!("cannot be read: {error}")))? {
            let name = path.strip_prefix(folder).unwrap_or(&path).to_string_lossy().replace('\\', "/");
            if is_project_file(&name) && path.is_file() {
                let bytes = text::read_bytes(&path)?;
                size += bytes.len() as u64;
                if size > MAX_UNPACKED_BYTES {
                    return Err(too_large(&place));
                }
                bundle.files.push(File { name, place: Place::file(path), bytes });
            }
        }
        Ok(bundle)
    }

    /// Measures every member by inflating it, since the sizes that an archive declares can lie.
    pub fn from_zip(bytes: &[u8], place: &Place) -> Result<Self, Fault> {
        let damaged = |error: &dyn std::fmt::Display| {
            place.error(format!("cannot be read as a zip archive: {error}; export or save it again, with no password"))
        };
        let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged(&error))?;
        if archive.len() > MAX_FILES {
            return Err(place.error(format!("holds more than the limit of {MAX_FILES} files")));
        }
        let (mut bundle, mut room) = (Self::default(), MAX_UNPACKED_BYTES);
        for index in 0..archive.len() {
            let member = archive.by_index(index).map_err(|error| damaged(&error))?;
            let name = String::from_utf8_lossy(member.name_raw()).replace('\\', "/");
            if member.size() > room {
                return Err(too_large(place));
            }
            let (mut content, mut bytes, is_wanted) = (member.take(room + 1), Vec::new(), is_project_file(&name));
            let size =
                if is_wanted { io::copy(&mut content, &mut bytes) } else { io::copy(&mut content, &mut io::sink()) };
            room = room.checked_sub(size.map_err(|error| damaged(&error))?).ok_or_else(|| too_large(place))?;
            bundle.is_workbook |= name == "xl/workbook.xml";
            if is_wanted {
                bundle.files.push(File { place: Place::file(format!("{place}/{name}")), name, bytes });
            }
        }
        bundle.files.sort_by(|one, other| one.name.cmp(&other.name));
        Ok(bundle)
    }
}

pub fn too_large(place: &Place) -> Fault {
    place.error(format!("expands past the limit of {} MB; import it in parts", MAX_UNPACKED_BYTES >> 20))
}
