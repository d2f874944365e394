//! A document's text under one heading. Sections are what is ranked, and one of a section's passages is quoted.

use std::ops::Range;
use std::path::Path;

use foldhash::HashMap;
use url::Url;

use super::ID_PREFIX;
use super::read::{self, Document};
use crate::language::passages;
use crate::language::search::Text;
use crate::language::text::{first_chars, humanize, normalize, shorten};
use crate::{files, ids};

/// A longer text is cut into several sections, or it would hold nearly every word.
const MAX_PASSAGES: usize = 60;
/// A title that stands over more sections than this, such as a manual's, says little about any one of them.
const MAX_SECTIONS_DESCRIBED: usize = 12;
const MAX_HEADING_CHARS: usize = 200;
const MAX_ID_PART_CHARS: usize = 60;
const MAX_URL_BYTES: usize = 1000;

pub struct Section {
    /// Such as `knowledge:lighting.md#bulbs`. It stays the same while the file's name and the heading do.
    pub id: String,
    /// Text before any heading has the document's title.
    pub heading: String,
    /// The heading above it, or else the document's title.
    pub parent: Option<String>,
    pub url: Option<String>,
    pub is_for_agents: bool,
    /// A line for each paragraph, list item or table row.
    pub text: String,
    /// Ranges of `text`. Never empty.
    pub(super) passages: Vec<Range<usize>>,
    /// The headings that are searched along with the text.
    context: String,
}

impl Section {
    /// With its parent, to tell it from another of the same heading.
    pub fn full_heading(&self) -> String {
        self.parent.as_ref().map_or_else(|| self.heading.clone(), |parent| format!("{parent}: {}", self.heading))
    }

    /// As it is searched.
    pub(super) fn in_context(&self) -> Text {
        let in_context = |text: &str| format!("{}. {text}", self.context);
        let passages = self.passages.iter().map(|passage| in_context(&self.text[passage.clone()]));
        Text { whole: in_context(&self.text), passages: passages.collect() }
    }
}

/// `path` is the file's, from the `knowledge/` folder.
pub fn of_document(document: &Document, path: &Path) -> Vec<Section> {
    let title = title(document, path);
    let mut children = HashMap::<&str, usize>::default();
    for parent in document.sections.iter().filter_map(|section| headings(section, &title).1) {
        *children.entry(parent).or_default() += 1;
    }
    let mut uses = HashMap::<String, usize>::default();
    let mut sections = Vec::new();
    for section in &document.sections {
        let (heading, parent) = headings(section, &title);
        let is_described = parent.is_some_and(|parent| children[parent] <= MAX_SECTIONS_DESCRIBED);
        let heading = shorten(heading, MAX_HEADING_CHARS);
        let parent = parent.map(|parent| shorten(parent, MAX_HEADING_CHARS));
        let context = match &parent {
            Some(parent) if is_described => format!("{parent}: {heading}"),
            _ => heading.clone(),
        };
        let text = section.blocks.join("\n");
        for part in passages::cut(&text).chunks(MAX_PASSAGES) {
            let start = part[0].start;
            sections.push(Section {
                id: unused_id(path, &heading, &mut uses),
                heading: heading.clone(),
                parent: parent.clone(),
                url: document.url.as_deref().and_then(|url| link(url, section.anchor.as_deref())),
                is_for_agents: document.is_for_agents,
                text: text[start..part[part.len() - 1].end].to_owned(),
                passages: part.iter().map(|passage| passage.start - start..passage.end - start).collect(),
                context: context.clone(),
            });
        }
    }
    sections
}

/// A file's name reads as words: `gift-cards.txt` as "Gift cards".
fn title(document: &Document, path: &Path) -> String {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let is_files_name = ["", &stem, &files::name(path)].contains(&document.title.trim());
    if is_files_name { humanize(&stem) } else { document.title.clone() }
}

/// The section's own heading, and its parent.
fn headings<'a>(section: &'a read::Section, title: &'a str) -> (&'a str, Option<&'a str>) {
    let mut outwards = section.headings.iter().rev().map(|heading| heading.trim()).filter(|text| !text.is_empty());
    let own = outwards.next().unwrap_or(title);
    (own, outwards.chain([title]).find(|outer| *outer != own))
}

/// LivePerson takes no white space in an intent's id. `uses` counts the document's headings so far.
fn unused_id(path: &Path, heading: &str, uses: &mut HashMap<String, usize>) -> String {
    let name = path.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/");
    let is_plain = |letter: &char| letter.is_alphanumeric() || "/._-".contains(*letter);
    let mut file: String = name.chars().filter(is_plain).take(MAX_ID_PART_CHARS).collect();
    if file != name {
        file = format!("{file}~{}", &ids::fingerprint(&name)[..8]);
    }
    let slug = first_chars(&normalize(heading), MAX_ID_PART_CHARS).replace(char::is_whitespace, "-");
    let times = uses.entry(slug.clone()).or_default();
    *times += 1;
    if *times == 1 { format!("{ID_PREFIX}{file}#{slug}") } else { format!("{ID_PREFIX}{file}#{slug}~{times}") }
}

/// Only a web address, and with its brackets encoded, so that it cannot end a `[label](address)` early.
fn link(address: &str, anchor: Option<&str>) -> Option<String> {
    let mut url = Url::parse(address).ok().filter(|url| matches!(url.scheme(), "http" | "https"))?;
    if let Some(anchor) = anchor {
        url.set_fragment(Some(anchor.trim_start_matches('#')));
    }
    Some(url.as_str().replace('(', "%28").replace(')', "%29")).filter(|url| url.len() <= MAX_URL_BYTES)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn section(headings: &[&str], text: &str) -> read::Section {
        let headings = headings.iter().map(|heading| heading.to_string()).collect();
        read::Section { headings, anchor: Some("a(1)".into()), blocks: vec![text.into()] }
    }

    #[test]
    fn every_section_gets_a_heading_and_an_id_of_its_own() {
        let long = "This is one of very many sentences. ".repeat(500);
        let sections = vec![section(&[], "Hello."), section(&["Lamps", "Care"], &long), section(&["Care"], "Dust.")];
        let document = Document { title: "our shop.md".into(), sections, ..Document::default() };
        let sections = of_document(&document, Path::new("our shop.md"));
        let headings: Vec<String> = sections.iter().map(Section::full_heading).collect();
        assert_eq!(headings, ["Our shop", "Lamps: Care", "Lamps: Care", "Our shop: Care"]);
        let ids: Vec<&str> = sections.iter().map(|section| section.id.split_once('#').unwrap().1).collect();
        assert_eq!(ids, ["our-shop", "care", "care~2", "care~3"]);
        assert!(sections[0].id.starts_with("knowledge:ourshop.md~"));
    }

    #[test]
    fn only_web_addresses_become_links() {
        assert_eq!(link("https://example.com/a b", Some("x(1)")).unwrap(), "https://example.com/a%20b#x%281%29");
        assert_eq!([link("javascript:alert(1)", None), link("help/lamps", None)], [None, None]);
    }
}
