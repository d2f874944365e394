//! Writes a draft into a bot's folder, once a copy of the result has loaded without errors.

use std::path::{Path, PathBuf};

use anyhow::{Context, anyhow, ensure};
use serde::Serialize;
use serde_json::json;

use super::draft::{Draft, Omission};
use super::entry::Entry;
use super::translations;
use crate::bot::{self, RESPONSES_FOLDER, SETTINGS_FILE, Settings, TRANSLATIONS_FOLDER};
use crate::files::{self, Faults, Place};
use crate::language::pack::Pack;
use crate::language::pattern;

const FEW_EXAMPLES: usize = 3;
const HEADING: &str = "# Written by `rejoinder import`, and yours to edit.\n";

/// What a new `bot.yaml` needs and no source has.
pub struct Owner {
    pub accounts: Vec<String>,
    pub skill: String,
}

#[derive(Serialize)]
pub struct Installed {
    pub file: PathBuf,
    /// Whether `bot.yaml` was written.
    pub is_new_bot: bool,
    pub responses: usize,
    pub examples: usize,
    pub unanswered: Vec<String>,
    /// The responses with too few examples to be recognised well.
    pub thin: Vec<String>,
    pub not_carried_over: Vec<Omission>,
}

/// Adds `responses/<name>.yaml`, its translations in `translations/<name>/`, and `bot.yaml` if there is none.
/// That last is never replaced.
pub fn install(mut draft: Draft, folder: &Path, name: &str, owner: &Owner, replace: bool) -> anyhow::Result<Installed> {
    let relative = Path::new(RESPONSES_FOLDER).join(format!("{name}.yaml"));
    let file = folder.join(&relative);
    ensure!(
        replace || !file.exists(),
        "{} exists already; add --force to replace it and lose your edits to it, or choose another --bot",
        file.display()
    );
    let is_new_bot = !folder.join(SETTINGS_FILE).exists();
    let existing = bot::load(folder, &Faults::default());
    if let Some(bot) = &existing {
        list_unused_settings(&mut draft, &bot.settings);
    }
    let replaced = Place::file(&file).file;
    let kept = existing.iter().flat_map(|bot| &bot.responses).filter(|response| response.place.file != replaced);
    draft.finish(&kept.collect::<Vec<_>>());

    let mut written = vec![(relative, responses_file(&draft)?)];
    if is_new_bot {
        written.push((SETTINGS_FILE.into(), settings_file(&mut draft, owner)?));
    }
    for mut other in std::mem::take(&mut draft.translations) {
        other.word_for_customers();
        let Some(tag) = tag_of(&other) else { continue };
        let relative = Path::new(TRANSLATIONS_FOLDER).join(name).join(format!("{tag}.yaml"));
        ensure!(
            replace || !folder.join(&relative).exists(),
            "{} exists already; add --force to replace it",
            folder.join(&relative).display()
        );
        written.push((relative, format!("{HEADING}{}", to_yaml(&translations::entries(&mut draft, &other))?)));
        if existing.as_ref().is_some_and(|bot| bot.settings.language_index(&tag).is_none()) {
            draft.omit(
                &other.source,
                format!("{SETTINGS_FILE} is left as it is; add `{tag}` to its `languages` to use that translation"),
            );
        }
    }
    rehearse(folder, &written).context("nothing was written, because the bot would not load")?;
    for (path, content) in &written {
        let path = folder.join(path);
        files::replace(&path, content.as_bytes()).with_context(|| format!("{} cannot be written", path.display()))?;
    }
    let thin = draft.entries.iter().filter(|entry| (1..FEW_EXAMPLES).contains(&entry.examples.len()));
    Ok(Installed {
        thin: thin.map(|entry| entry.id.clone()).collect(),
        file,
        is_new_bot,
        responses: draft.entries.len(),
        examples: draft.entries.iter().map(|entry| entry.examples.len()).sum(),
        unanswered: draft.entries.into_iter().filter(|entry| entry.is_unanswered).map(|entry| entry.id).collect(),
        not_carried_over: draft.omissions,
    })
}

fn rehearse(folder: &Path, written: &[(PathBuf, String)]) -> anyhow::Result<()> {
    let copy = tempfile::tempdir()?;
    let settings = Some(folder.join(SETTINGS_FILE)).filter(|path| path.exists());
    let (responses, translations) =
        (files::walk(&folder.join(RESPONSES_FOLDER))?, files::walk(&folder.join(TRANSLATIONS_FOLDER))?);
    for path in responses.into_iter().chain(translations).chain(settings) {
        files::replace(&copy.path().join(path.strip_prefix(folder)?), &files::text::read_bytes(&path)?)?;
    }
    for (path, content) in written {
        files::replace(&copy.path().join(path), content.as_bytes())?;
    }
    let faults = Faults::default();
    bot::load(copy.path(), &faults);
    let (from, to) = (copy.path().display().to_string(), folder.display().to_string());
    faults.into_result().map_err(|errors| anyhow!(errors.to_string().replace(&from, &to)))
}

fn list_unused_settings(draft: &mut Draft, settings: &Settings) {
    let zone = settings.timezone.as_ref().and_then(|zone| zone.iana_name());
    let wanted_and_set = [
        ("language", draft.language.clone(), Some(settings.language.as_str())),
        ("timezone", draft.timezone.clone(), zone),
        ("phrases.fallback", draft.fallback.clone(), Some(settings.phrases.get(bot::Phrase::Fallback).source())),
        ("events.start", draft.start.clone(), settings.events.start.as_deref()),
    ];
    let plain = |text: &str| crate::language::text::normalize(text);
    for (key, wanted, set) in wanted_and_set {
        if let Some(wanted) = wanted.filter(|wanted| Some(plain(wanted)) != set.map(plain)) {
            let message = format!("{SETTINGS_FILE} is left as it is; the source has `{key}`: {wanted}");
            draft.omit(&draft.source.clone(), message);
        }
    }
}

fn tag_of(draft: &Draft) -> Option<String> {
    Some(pattern!(r"^[A-Za-z]{2,3}(?:-[A-Za-z]{2})?\b").find(draft.language.as_ref()?)?.as_str().to_owned())
}

fn settings_file(draft: &mut Draft, owner: &Owner) -> anyhow::Result<String> {
    let mut settings = json!({"version": "1.0.0", "accounts": owner.accounts, "handoff": {"skill": owner.skill}});
    let source = draft.source.clone();
    let others: Vec<String> = draft.translations.iter().filter_map(tag_of).collect();
    let first = tag_of(draft).or_else(|| (!others.is_empty()).then(|| "en".to_owned()));
    let tags: Vec<String> = first.into_iter().chain(others).collect();
    for tag in tags.iter().filter(|tag| !Pack::for_language(&tag.to_lowercase()).has_words()) {
        draft.omit(&source, format!("`{tag}` has no language pack; set `phrases` and `words` for it"));
    }
    match &tags[..] {
        [] => {}
        [only] => settings["language"] = json!(only),
        _ => settings["languages"] = json!(tags),
    }
    for other in &draft.translations {
        if let Some((tag, text)) = tag_of(other).zip(other.fallback.as_ref()) {
            settings["translations"][tag] = json!({"phrases": {"fallback": text}});
        }
    }
    match draft.timezone.clone() {
        Some(zone) if jiff::tz::TimeZone::get(&zone).is_ok() => settings["timezone"] = zone.into(),
        Some(zone) => draft.omit(&source, format!("the time zone `{zone}` is unknown; set `timezone`")),
        None => {}
    }
    if let Some(id) = &draft.start {
        settings["events"] = json!({"start": id});
    }
    if let Some(text) = &draft.fallback {
        settings["phrases"] = json!({"fallback": text});
    }
    to_yaml(&settings)
}

fn responses_file(draft: &Draft) -> anyhow::Result<String> {
    let (mut answered, mut unanswered, mut others) = (Vec::new(), Vec::new(), Vec::new());
    for entry in &draft.entries {
        match entry {
            Entry { is_unanswered: true, .. } => unanswered.push(entry),
            _ if entry.examples.is_empty() => others.push(entry),
            _ => answered.push(entry),
        }
    }
    let mut yaml = HEADING.to_owned();
    for (heading, entries) in [
        ("", answered),
        ("\n# TO DO: these came without an answer, or stop short of it. Replace the text that says so.\n", unanswered),
        ("\n# These have no examples: only agents use them, unless a button, follow-up or event leads here.\n", others),
    ] {
        yaml += if entries.is_empty() { "" } else { heading };
        for entry in entries {
            yaml += &format!("\n{}", to_yaml(&[entry].as_slice())?);
        }
    }
    Ok(yaml)
}

fn to_yaml(value: &impl Serialize) -> anyhow::Result<String> {
    Ok(serde_saphyr::to_string(value)?)
}
