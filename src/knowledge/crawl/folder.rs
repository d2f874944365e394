//! Brings the imported files in `knowledge/` into step with what a crawl found.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use anyhow::Context;
use percent_encoding::percent_decode_str;
use url::Url;

use super::pages::{Crawl, Outcome, Visit};
use super::scope::Scope;
use super::{Report, file};
use crate::knowledge::read::Content;
use crate::language::text::normalize;
use crate::{files, ids};

const MAX_NAME_BYTES: usize = 100;

/// Paths are within `knowledge`.
pub struct Folder {
    knowledge: PathBuf,
    site: PathBuf,
    /// The files of pages in the scope, as an import left them.
    imported: BTreeMap<Url, PathBuf>,
    /// Those that the owner has made their own.
    edited: BTreeMap<Url, PathBuf>,
}

impl Folder {
    pub fn open(knowledge: &Path, scope: &Scope) -> anyhow::Result<Self> {
        let site = scope.root.authority().replace(|letter: char| !letter.is_alphanumeric() && letter != '.', "-");
        let mut folder =
            Self { knowledge: knowledge.into(), site: site.into(), imported: BTreeMap::new(), edited: BTreeMap::new() };
        for path in files::walk(knowledge).with_context(|| format!("{} cannot be read", knowledge.display()))? {
            let name = path.strip_prefix(knowledge)?;
            if let Some(found) = folder.recognise(name).filter(|found| scope.contains(&found.url)) {
                let group = if found.is_edited { &mut folder.edited } else { &mut folder.imported };
                group.insert(found.url, name.to_owned());
            }
        }
        Ok(folder)
    }

    fn recognise(&self, name: &Path) -> Option<file::Imported> {
        let path = Some(self.knowledge.join(name)).filter(|path| files::extension(path) == "md" && path.is_file())?;
        file::recognise(name, &files::text::read(&path).ok()?)
    }

    /// Asked again before each change, as the owner may have edited a file during the crawl.
    fn is_untouched(&self, name: &Path) -> bool {
        self.recognise(name).is_some_and(|found| !found.is_edited)
    }

    pub fn addresses(&self) -> BTreeSet<Url> {
        self.imported.keys().cloned().collect()
    }

    /// Writes before it removes, so that an interruption loses nothing.
    pub fn update(&self, crawl: &Crawl, report: &mut Report) -> anyhow::Result<()> {
        report.folder = self.knowledge.join(&self.site);
        let mut found_again = 0;
        for visit in &crawl.visits {
            if let Outcome::Article(content) = &visit.outcome {
                self.write(&visit.url, content, report)?;
                found_again += usize::from(self.imported.contains_key(&visit.url));
            }
        }
        if crawl.stopped.is_some() {
            return Ok(());
        }
        let has_failures = !report.failed.is_empty();
        let is_site_sound = !has_failures && found_again * 2 >= self.imported.len();
        let is_gone = |visit: &&Visit| match visit.outcome {
            Outcome::Gone(_) => true,
            // The page that it moved to may be one that failed.
            Outcome::Redirected { is_permanent: true } => !has_failures,
            // Many sites answer for a deleted page with their home page, but so does a site that is down.
            Outcome::Redirected { .. } | Outcome::NoArticle(_) | Outcome::Duplicate(_) => {
                visit.is_unlisted && is_site_sound
            }
            Outcome::Article(_) | Outcome::Failed(_) => false,
        };
        for visit in crawl.visits.iter().filter(is_gone) {
            if let Some(name) = self.imported.get(&visit.url).filter(|name| self.is_untouched(name)) {
                let path = self.knowledge.join(name);
                std::fs::remove_file(&path).with_context(|| format!("{} cannot be removed", path.display()))?;
                report.removed.push(path);
            }
        }
        Ok(())
    }

    fn write(&self, url: &Url, content: &Content, report: &mut Report) -> anyhow::Result<()> {
        let existing = self.imported.get(url).or(self.edited.get(url));
        let name = existing.cloned().unwrap_or_else(|| self.new_name(url));
        let path = self.knowledge.join(&name);
        let text = file::write(&name, url, content);
        if existing.is_some() && !self.is_untouched(&name) {
            report.edited.push(path);
        } else if files::text::read(&path).is_ok_and(|old| old == text) {
            report.unchanged += 1;
        } else {
            files::replace(&path, text.as_bytes()).with_context(|| format!("{} cannot be written", path.display()))?;
            if existing.is_some() { &mut report.updated } else { &mut report.added }.push(path);
        }
        Ok(())
    }

    /// Only letters, digits and hyphens, and never a name that is taken.
    fn new_name(&self, url: &Url) -> PathBuf {
        let path = url.path().trim_end_matches(".html").trim_end_matches(".htm");
        let words = format!("{path} {}", url.query().unwrap_or_default());
        let slug = normalize(&percent_decode_str(&words).decode_utf8_lossy()).trim().replace(' ', "-");
        let slug = if slug.is_empty() { "index" } else { &slug[..slug.floor_char_boundary(MAX_NAME_BYTES)] };
        let mut name = self.site.join(format!("{slug}.md"));
        while self.knowledge.join(&name).symlink_metadata().is_ok() {
            let suffix = ids::fingerprint(format!("{url}{}", name.display()));
            name = self.site.join(format!("{slug}-{}.md", &suffix[..6]));
        }
        name
    }
}
