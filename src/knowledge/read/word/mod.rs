//! Word's .docx: a zip archive of XML parts.

mod body;
mod gathered;
mod numbering;
mod styles;

use std::io::{Cursor, Read};

use anyhow::{anyhow, ensure};
use foldhash::HashMap;
use roxmltree::{Document, Node};
use zip::ZipArchive;
use zip::result::ZipError;

use super::{Content, audience, encoding};

const MAX_PART_BYTES: u64 = 64 << 20;
/// Opens both a .doc and a .docx that has a password.
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

pub fn read(bytes: &[u8]) -> anyhow::Result<Content> {
    ensure!(
        !bytes.starts_with(COMPOUND_FILE),
        "is encrypted, or in Word's old format; save it as .docx without a password"
    );
    let mut package = Package(ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?);
    let root_links = package.part("_rels/.rels")?;
    let main = relationships(&parse(&root_links)?, "/officeDocument").into_values().next();
    let main = main.unwrap_or_else(|| "word/document.xml".into());
    let main = main.trim_start_matches('/');
    let (folder, name) = main.rsplit_once('/').unwrap_or(("word", main));

    let links = package.part(&format!("{folder}/_rels/{name}.rels"))?;
    let styles = package.part(&format!("{folder}/styles.xml"))?;
    let numbering = package.part(&format!("{folder}/numbering.xml"))?;
    let footnotes = package.part(&format!("{folder}/footnotes.xml"))?;
    let document = package.part(main)?;
    let (links, styles, footnotes, document) = (parse(&links)?, parse(&styles)?, parse(&footnotes)?, parse(&document)?);
    let reader = body::Reader {
        links: relationships(&links, "/hyperlink"),
        styles: styles::Styles::new(&styles),
        numbering: numbering::Numbering::new(&parse(&numbering)?),
        footnotes: children(footnotes.root_element(), "footnote")
            .filter_map(|note| Some((attribute(note, "id")?, note)))
            .collect(),
    };
    let body = child(document.root_element(), "body").ok_or_else(|| damaged("it holds no document"))?;
    let mut content = Content { blocks: reader.read(body), ..Content::default() };

    // Page headers are not read as text, but a mark for agents may well stand there.
    for header in relationships(&links, "/header").into_values() {
        let header = package.part(&format!("{folder}/{header}"))?;
        let text: String = parse(&header)?.descendants().filter(Node::is_text).filter_map(|node| node.text()).collect();
        content.is_for_agents |= audience::is_marked(&text);
    }
    let properties = package.part("docProps/core.xml")?;
    content.title = child(parse(&properties)?.root_element(), "title").and_then(|title| title.text()).map(Into::into);
    Ok(content)
}

struct Package<'a>(ZipArchive<Cursor<&'a [u8]>>);

impl Package<'_> {
    /// A missing part is an empty one. The size that the archive declares is not trusted.
    fn part(&mut self, name: &str) -> anyhow::Result<String> {
        let part = match self.0.by_name(name) {
            Err(ZipError::FileNotFound) => return Ok("<missing/>".into()),
            part => part.map_err(damaged)?,
        };
        let mut bytes = Vec::new();
        part.take(MAX_PART_BYTES + 1).read_to_end(&mut bytes).map_err(damaged)?;
        ensure!(bytes.len() as u64 <= MAX_PART_BYTES, "expands past the limit of {} MB", MAX_PART_BYTES >> 20);
        encoding::decode(&bytes, None).map_err(damaged)
    }
}

fn damaged(cause: impl std::fmt::Display) -> anyhow::Error {
    anyhow!("is damaged, or no Word file ({cause}); save it again as .docx")
}

fn parse(xml: &str) -> anyhow::Result<Document<'_>> {
    Document::parse(xml).map_err(damaged)
}

/// The targets of one kind, by id.
fn relationships(part: &Document, kind: &str) -> HashMap<String, String> {
    children(part.root_element(), "Relationship")
        .filter(|link| link.attribute("Type").is_some_and(|own| own.ends_with(kind)))
        .filter_map(|link| Some((link.attribute("Id")?.to_owned(), link.attribute("Target")?.to_owned())))
        .collect()
}

// Names are compared without their namespace, which differs between the standard's strict and transitional forms.

fn children<'a>(node: Node<'a, 'a>, name: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| child.tag_name().name() == name)
}

fn child<'a>(node: Node<'a, 'a>, name: &'static str) -> Option<Node<'a, 'a>> {
    children(node, name).next()
}

fn attribute<'a>(node: Node<'a, 'a>, name: &str) -> Option<&'a str> {
    node.attributes().find(|attribute| attribute.name() == name).map(|attribute| attribute.value())
}

/// The `val` of the child with this name.
fn value<'a>(node: Node<'a, 'a>, name: &'static str) -> Option<&'a str> {
    attribute(child(node, name)?, "val")
}

/// Whether a switch such as bold is on, if the properties mention it.
fn switch(properties: Node, name: &'static str) -> Option<bool> {
    child(properties, name).map(|switch| !matches!(attribute(switch, "val"), Some("0" | "false" | "off")))
}
