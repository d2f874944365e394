//! Loads a bot's folder, reporting every fault with its file and line.

mod content;
mod link;
mod responses;
mod settings;
mod translations;

use std::path::Path;

pub(super) use content::{read_content, read_url};
pub(super) use link::buttons_of;
pub use settings::read_access;

use super::{Bot, KNOWLEDGE_FOLDER, RESPONSES_FOLDER, SETTINGS_FILE};
use crate::files::{self, Faults, Field, Place, yaml};

/// As much of the bot as could be read. It is fit to serve only if `faults` has no errors.
pub fn load(folder: &Path, faults: &Faults) -> Option<Bot> {
    let document = faults.keep(yaml::read_with_warnings(&folder.join(SETTINGS_FILE), faults));
    let settings = document.as_ref().map(|document| settings::read(Field::new(SETTINGS_FILE, document, faults)));
    let mut settings = settings.into_iter().flatten();
    let library = folder.join(RESPONSES_FOLDER);
    let paths = faults
        .keep(files::walk(&library).map_err(|error| Place::file(&library).error(format!("cannot be read: {error}"))));
    let responses: Vec<_> = paths.into_iter().flatten().flat_map(|path| responses::read_file(&path, faults)).collect();
    let has_documents = || files::walk(&folder.join(KNOWLEDGE_FOLDER)).is_ok_and(|documents| !documents.is_empty());
    if responses.is_empty() && !faults.has_errors() && !has_documents() {
        faults.push(Place::file(&library).warning("holds no responses, so the bot can only hand over"));
    }
    let events = document.as_ref().and_then(|document| document.get("events"));
    let mut bot = link::link(settings.next(), events, responses, faults)?;
    bot.translations = translations::read(folder, &bot, settings.collect(), faults);
    Some(bot)
}
