//! A bot as its owner wrote it: settings and a library of responses.

mod condition;
mod content;
mod display;
pub mod edit;
mod hours;
pub mod import;
mod phrases;
mod read;
mod response;
mod task;
pub mod template;
mod translate;
mod webhook;
mod words;

use std::fs::File;
use std::path::{Path, PathBuf};

use foldhash::HashMap;
use jiff::tz::TimeZone;
use serde::Serialize;

pub use condition::Condition;
pub use content::{Action, Attachments, Card, Choice, Content, Part, SHOWN_KEYS, Target, Transfer, Ttr, texts_in};
pub use hours::Hours;
pub use phrases::{Phrase, Phrases};
pub use read::{load, read_access};
pub use response::{Example, Response, ResponseId, Stakes};
pub use task::{Bounds, Slot, SlotKind};
pub use template::{Lookup, Template};
pub use webhook::Webhook;
pub use words::Words;

use crate::language::redact::Redactor;
use crate::language::text::title_key;
use crate::store::Tenant;

pub const SETTINGS_FILE: &str = "bot.yaml";
pub const RESPONSES_FOLDER: &str = "responses";
pub const KNOWLEDGE_FOLDER: &str = "knowledge";
pub const TRANSLATIONS_FOLDER: &str = "translations";
/// Beside a bot's environments. It holds published versions, and what edits replaced.
pub const HISTORY_FOLDER: &str = ".history";

pub struct Bot {
    pub settings: Settings,
    pub responses: Vec<Response>,
    /// The same bot in each of its further languages.
    pub translations: Vec<Bot>,
    by_id: HashMap<ResponseId, usize>,
    /// The [`title_key`]s of buttons that lead to the same response wherever they stand.
    buttons: HashMap<String, ResponseId>,
}

impl Bot {
    pub fn response(&self, id: &str) -> Option<&Response> {
        self.by_id.get(id).map(|index| &self.responses[*index])
    }

    /// Where a button from any earlier message leads.
    pub fn button_target(&self, title: &str) -> Option<&Response> {
        self.response(self.buttons.get(&title_key(title))?)
    }
}

pub struct Settings {
    pub version: String,
    pub state: State,
    pub access: Access,
    pub handoff: Handoff,
    pub timezone: Option<TimeZone>,
    pub hours: Option<Hours>,
    /// The BCP 47 tag of the language that these settings are for.
    pub language: String,
    /// All of the bot's, with that of `responses/` first.
    pub languages: Vec<String>,
    /// Those on which `check` tries the responses, beside the web.
    pub channels: Vec<&'static str>,
    pub phrases: Phrases,
    pub words: Words,
    pub events: Events,
    /// Whether "Did that help?" also follows the owner's responses.
    pub ask_if_helped: bool,
    pub redactor: Redactor,
    pub profanity: crate::language::profanity::Profanity,
    /// The brand's own words, which spelling leaves alone.
    pub dictionary: Vec<String>,
}

impl Settings {
    pub fn is_english(&self) -> bool {
        self.words.pack.language == "en"
    }

    /// The place among `languages` of a tag such as `es`, `es-MX` or `es_mx`. Its region need not be the same.
    pub fn language_index(&self, tag: &str) -> Option<usize> {
        self.languages.iter().position(|own| is_same_language(own, tag))
    }
}

fn is_same_language(one: &str, other: &str) -> bool {
    let primary = |tag: &str| tag.trim().split(['-', '_']).next().unwrap_or_default().to_lowercase();
    primary(one) == primary(other)
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, utoipa::ToSchema)]
#[serde(rename_all = "lowercase")]
#[schema(as = BotState)]
pub enum State {
    Online,
    Offline,
    Maintenance,
    Error,
}

/// Who may call a bot.
#[derive(Clone, Debug, Default)]
pub struct Access {
    pub accounts: Vec<String>,
    /// App installations; empty allows any of the accounts' apps.
    pub apps: Vec<String>,
}

pub struct Handoff {
    pub transfer: Transfer,
    /// The first that holds replaces `transfer`.
    pub routes: Vec<(Condition, Transfer)>,
    /// The skill that stands in for one that is off shift.
    pub if_closed: Option<String>,
    pub after_misses: u8,
    pub max_transfers: u8,
}

/// The owner's responses to what is not a message.
#[derive(Default)]
pub struct Events {
    pub start: Option<ResponseId>,
    pub file: Option<ResponseId>,
    pub location: Option<ResponseId>,
    pub close: Option<ResponseId>,
}

pub fn folder(bots: &Path, tenant: &Tenant) -> PathBuf {
    bots.join(&tenant.bot).join(&tenant.environment)
}

/// Keeps other threads and processes from changing any environment of the bot until it is dropped. It blocks.
///
/// There is no lock on a read-only folder, where nothing can change.
pub fn lock(environment: &Path) -> std::io::Result<Option<File>> {
    let history = environment.with_file_name(HISTORY_FOLDER);
    let open = || File::options().create(true).append(true).open(history.join("lock"));
    match std::fs::create_dir_all(&history).and_then(|()| open()) {
        Err(error) if crate::files::is_read_only(&error) => Ok(None),
        opened => opened.and_then(|file| file.lock().map(|()| Some(file))),
    }
}

/// Every `<bot>/<environment>` folder.
pub fn discover(bots: &Path) -> std::io::Result<Vec<Tenant>> {
    use crate::files::{list, name};
    let mut tenants = Vec::new();
    for bot in list(bots)?.iter().filter(|path| path.is_dir()) {
        let environments = list(bot).unwrap_or_default();
        tenants.extend(
            environments
                .iter()
                .filter(|path| path.is_dir())
                .map(|environment| Tenant::new(&name(bot), &name(environment))),
        );
    }
    Ok(tenants)
}

/// LivePerson's rule for bot ids.
pub fn parse_id(id: &str) -> Result<String, String> {
    let valid =
        (1..=36).contains(&id.len()) && id.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '-');
    if valid {
        Ok(id.to_owned())
    } else {
        Err(format!("{id:?} is not a bot id: use up to 36 letters, digits and hyphens"))
    }
}
