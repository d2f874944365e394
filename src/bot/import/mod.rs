//! Turns what an owner already has into a bot: each reader fills a [`Draft`], which is then installed.

mod bundle;
mod dialogflow;
mod draft;
mod examples;
mod finish;
mod install;
pub mod predefined;
mod rasa;
mod sheets;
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
        } else if bundle::is_project_file(&files::name(source)) {
            read_project(&Bundle::from_file(source, bytes), &place)?
        } else {
            sheets::read_csv(&text::decode(&bytes, &place)?, &place)?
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
    if dialogflow::is_export(bundle) {
        return dialogflow::read(bundle, place);
    }
    rasa::read(bundle, place)?.ok_or_else(|| {
        place.error(
            "is neither a Rasa project (domain.yml, data/), a Dialogflow ES export (agent.json, intents/) nor a CSV or \
             xlsx sheet; name the project's folder, the export's zip or the sheet itself",
        )
    })
}
