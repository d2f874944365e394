//! Turns what an owner already has into a bot: each reader fills a [`Draft`], which is then installed.

mod ask;
mod builder;
mod bundle;
mod dialogflow;
mod draft;
mod entry;
mod examples;
mod finish;
mod install;
mod json;
mod markup;
mod message;
pub mod predefined;
mod rasa;
mod script;
mod sheets;
mod titles;
mod translations;

use std::path::Path;

use bundle::Bundle;
pub use draft::Draft;
pub use install::{Installed, Owner, install};

use crate::files::{self, Fault, Place, text};

/// Tells the kind of source by its content.
pub fn read(source: &Path) -> Result<Draft, Fault> {
    let place = Place::file(source);
    let draft = if source.is_dir() {
        read_project(&Bundle::from_folder(source)?, &place)?
    } else {
        let bytes = text::read_bytes(source)?;
        if bytes.starts_with(b"PK\x03\x04") || files::extension(source) == "zip" {
            let bundle = Bundle::from_zip(&bytes, &place)?;
            if bundle.is_workbook { sheets::read_workbook(&bytes, &place)? } else { read_project(&bundle, &place)? }
        } else if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            return Err(place.error("is an .xls or password-protected workbook; save it as plain .xlsx or as CSV"));
        } else if files::extension(source) == "blob" {
            return Err(place.error("is a Dialogflow CX export in raw bytes; export the agent again, as JSON"));
        } else {
            let content = text::decode(&bytes, &place)?;
            if builder::is_export(&content) || bundle::is_project_file(&files::name(source)) {
                read_project(&Bundle::from_file(source, bytes), &place)?
            } else {
                sheets::read_csv(&content, &place)?
            }
        }
    };
    if draft.entries.is_empty() {
        let cause = draft.omissions.first().map(|first| format!(" ({}: {})", first.place, first.message));
        return Err(
            place.error(format!("holds no questions, examples or answers to import{}", cause.unwrap_or_default()))
        );
    }
    Ok(draft)
}

fn read_project(bundle: &Bundle, place: &Place) -> Result<Draft, Fault> {
    if dialogflow::cx::is_export(bundle) {
        return dialogflow::cx::read(bundle, place);
    }
    if dialogflow::is_export(bundle) {
        return dialogflow::read(bundle, place);
    }
    if let Some(draft) = builder::read(bundle, place)? {
        return Ok(draft);
    }
    rasa::read(bundle, place)?.ok_or_else(|| {
        place.error(
            "is neither a Rasa project (domain.yml, data/), a Dialogflow ES or CX export (agent.json, intents/), a \
             Conversation Builder export nor a CSV or xlsx sheet; name the project's folder, the export or the sheet itself",
        )
    })
}
