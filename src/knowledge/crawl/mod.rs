//! Copies the articles of a help centre into a folder of Markdown files.

mod client;
mod file;
mod folder;
mod frontier;
mod pages;
mod scope;
mod sitemap;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{bail, ensure};
use indicatif::ProgressBar;
use serde::Serialize;

use self::folder::Folder;
use self::pages::{Crawl, Outcome};
use self::scope::Scope;

pub struct Limits {
    pub pages: usize,
    /// Of all downloads together.
    pub bytes: u64,
    /// Between requests. Without one, the site's address decides.
    pub delay: Option<Duration>,
}

#[derive(Default, Serialize)]
pub struct Report {
    pub folder: PathBuf,
    /// How many articles were read, whether they had changed or not.
    pub articles: usize,
    pub added: Vec<PathBuf>,
    pub updated: Vec<PathBuf>,
    pub unchanged: usize,
    pub removed: Vec<PathBuf>,
    /// Imported files that the owner has since edited or moved.
    pub edited: Vec<PathBuf>,
    pub skipped: Vec<Note>,
    pub failed: Vec<Note>,
    /// Why the run ended before the last page.
    pub stopped: Option<String>,
    /// That of most articles.
    pub language: Option<String>,
}

#[derive(Serialize)]
pub struct Note {
    pub url: String,
    pub reason: String,
}

/// Nothing is written until the site has been read, and nothing at all if it gave no article.
pub async fn import(address: &str, knowledge: &Path, limits: &Limits, bar: &ProgressBar) -> anyhow::Result<Report> {
    let scope = Scope::new(address)?;
    let folder = Folder::open(knowledge, &scope)?;
    let crawl = pages::crawl(&scope, &folder.addresses(), limits, bar).await?;
    ensure_usable(&crawl, &folder, &scope)?;
    let mut report = Report { language: main_language(&crawl), stopped: crawl.stopped.clone(), ..Report::default() };
    for visit in &crawl.visits {
        let note = |reason: &str| Note { url: visit.url.to_string(), reason: reason.to_owned() };
        match &visit.outcome {
            Outcome::Article(_) => report.articles += 1,
            Outcome::Failed(reason) => report.failed.push(note(reason)),
            Outcome::Redirected { .. } => {}
            other => report.skipped.extend(other.reason().map(note)),
        }
    }
    folder.update(&crawl, &mut report)?;
    Ok(report)
}

fn ensure_usable(crawl: &Crawl, folder: &Folder, scope: &Scope) -> anyhow::Result<()> {
    const MAX_REASONS: usize = 5;
    if !crawl.visits.iter().any(|visit| matches!(visit.outcome, Outcome::Article(_))) {
        let reasons =
            crawl.visits.iter().filter_map(|visit| Some(format!("{} {}", visit.url, visit.outcome.reason()?)));
        let reasons: Vec<String> = reasons.take(MAX_REASONS).chain(crawl.stopped.clone()).collect();
        bail!("no article was found under {}, so nothing was changed:\n  {}", scope.start, reasons.join("\n  "));
    }
    let known = folder.addresses();
    let copies = crawl.visits.iter().filter(|visit| matches!(visit.outcome, Outcome::Duplicate(_)));
    let known_copies = copies.filter(|visit| known.contains(&visit.url)).count();
    ensure!(
        known_copies * 2 < known.len().max(1),
        "the site now gives one page, such as a notice or a sign-in form, for most articles; nothing was changed"
    );
    Ok(())
}

fn main_language(crawl: &Crawl) -> Option<String> {
    let mut counts: BTreeMap<String, usize> = BTreeMap::new();
    for visit in &crawl.visits {
        if let Outcome::Article(content) = &visit.outcome
            && let Some(primary) = content.page.language.as_ref().and_then(|tag| tag.split(['-', '_']).next())
        {
            *counts.entry(primary.to_lowercase()).or_default() += 1;
        }
    }
    counts.into_iter().max_by_key(|(_, count)| *count).map(|(language, _)| language)
}
