//! PDF, which stores where glyphs stand. Lines, paragraphs and headings are inferred from that.

mod glyphs;
mod headings;
mod hyphens;
mod margins;
mod page;
mod paragraphs;
mod weight;

use anyhow::{anyhow, ensure};
use encoding_rs::{Encoding, WINDOWS_1252};
use hayro_interpret::InterpreterCache;
use hayro_interpret::hayro_syntax::object::{Dict, String as PdfString};
use hayro_interpret::hayro_syntax::{LoadPdfError, Pdf};

use self::headings::Bookmark;
use self::page::Page;
use super::content::{ensure_within_limit, opening_heading};
use super::{Content, audience};
use crate::language::pattern;

const MAX_PAGES: usize = 5_000;
/// An outline's links can form a circle.
const MAX_BOOKMARKS: usize = 20_000;
/// Scanners stamp a few words on their pictures.
const MAX_LETTERS_OF_SCANNED_PAGE: usize = 25;
const DAMAGED: &str = "is damaged, cut short or no PDF; export it again";

pub fn read(bytes: &[u8]) -> anyhow::Result<Content> {
    // The parser would read what is left of a file that is still being copied.
    ensure!(bytes.windows(5).rev().take(4096).any(|word| word == b"%%EOF"), DAMAGED);
    let pdf = Pdf::new(bytes.to_vec()).map_err(|error| match error {
        LoadPdfError::Decryption(_) => anyhow!("is encrypted; save a copy without a password"),
        LoadPdfError::Invalid => anyhow!(DAMAGED),
    })?;
    ensure!(pdf.pages().len() <= MAX_PAGES, "has more than the limit of {MAX_PAGES} pages; split it");
    let cache = InterpreterCache::new();
    let mut pages = Vec::new();
    let mut text_bytes = 0;
    for page in pdf.pages().iter() {
        let page = page::read(page, &cache);
        text_bytes += page.text_bytes();
        ensure_within_limit(text_bytes)?;
        pages.push(page);
    }
    // The mark may stand in a page header, which is removed next.
    let is_for_agents = pages.iter().take(1).flat_map(|page| &page.lines).any(|line| audience::is_marked(&line.text));
    weight::mark_thick_lines(&mut pages);
    let body_size = paragraphs::body_size(&pages);
    margins::remove(&mut pages, body_size);
    ensure_readable(&pages)?;
    let blocks = headings::blocks(paragraphs::join(&pages), &bookmarks(&pdf), body_size);
    // Programs fill the title in with a file's name, so the first page's own is better.
    let stated = pdf.metadata().title.as_deref().map(text_string).filter(|_| opening_heading(&blocks).is_none());
    let title = stated.filter(|title| !pattern!(r"(?i)^untitled|^microsoft word|\.[a-z]{2,4}$").is_match(title));
    Ok(Content { title, is_for_agents, blocks, ..Content::default() })
}

fn ensure_readable(pages: &[Page]) -> anyhow::Result<()> {
    let known: usize = pages.iter().map(Page::text_bytes).sum();
    let unknown: usize = pages.iter().map(|page| page.unknown_glyphs).sum();
    ensure!(unknown * 4 <= known, "has fonts that do not say which letters they draw; export it again, or use OCR");
    let is_scanned = pages.iter().any(|page| page.has_picture) && known <= pages.len() * MAX_LETTERS_OF_SCANNED_PAGE;
    ensure!(!is_scanned, "is scanned, with pictures in place of text; run text recognition (OCR) on it");
    Ok(())
}

/// The outline, in reading order.
fn bookmarks(pdf: &Pdf) -> Vec<Bookmark> {
    let catalog = pdf.xref().get::<Dict>(pdf.xref().root_id());
    let first = catalog.and_then(|catalog| catalog.get::<Dict>("Outlines")?.get::<Dict>("First"));
    let mut pending = Vec::from_iter(first.map(|first| (first, 1_u8)));
    let mut bookmarks = Vec::new();
    while let Some((item, depth)) = pending.pop().filter(|_| bookmarks.len() < MAX_BOOKMARKS) {
        let title = item.get::<PdfString>("Title").map(|title| text_string(title.as_bytes()));
        bookmarks.push(Bookmark { title: title.unwrap_or_default(), depth });
        pending.extend(item.get::<Dict>("Next").map(|next| (next, depth)));
        pending.extend(item.get::<Dict>("First").map(|inner| (inner, depth.saturating_add(1))));
    }
    bookmarks
}

/// Without a byte-order mark it is PDFDocEncoding, whose letters are those of Windows-1252.
fn text_string(bytes: &[u8]) -> String {
    let encoding = Encoding::for_bom(bytes).map_or(WINDOWS_1252, |(encoding, _)| encoding);
    encoding.decode_with_bom_removal(bytes).0.into_owned()
}
