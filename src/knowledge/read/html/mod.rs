//! A web page's article, without what surrounds it.

mod article;
mod blocks;
mod surroundings;

use anyhow::ensure;
use dom_query::{Document, NodeRef};
use url::Url;

use super::content::{Page, opening_heading};
use super::{Block, Content, audience, front_matter, line};

/// The tree is walked by recursion. Browsers stop nesting at the same depth.
const MAX_DEPTH: usize = 512;

pub fn read(html: &str, address: Option<&str>) -> anyhow::Result<Content> {
    // Site generators take front matter in HTML files too.
    let (mut content, html) = front_matter::split(html)?;
    let document = Document::from(html);
    ensure_shallow(document.root())?;
    for meta in document.select("meta[name]").nodes() {
        if audience::is_key(&meta.attr_or("name", "")) {
            content.is_for_agents |= audience::is_for_agents(&meta.attr_or("content", ""))?;
        }
    }
    let mut comments = document.root().descendants().into_iter().filter(NodeRef::is_comment);
    content.is_for_agents |= comments.any(|comment| audience::is_marked(&comment.html()));

    let url = address.or(content.url.as_deref()).and_then(|url| line::web_address(url, None));
    let url = url.or_else(|| stated_address(&document));
    let base = attribute(&document, "base", "href").and_then(|base| line::web_address(&base, url.as_ref()));
    let base = base.or_else(|| url.clone());
    let mut page = page(&document, base.as_ref());
    let stated_title = meta(&document, "title").or_else(|| meta(&document, "og:title"));
    let window_title = document.select("head > title").nodes().first().map(|title| title.text().to_string());

    let article = article::extract(&document);
    page.is_listing = article.is_listing;
    let mut blocks = blocks::read(article.root, base.as_ref());
    if let Some(heading) = article.heading_outside {
        blocks.insert(0, Block::heading(1, heading));
    }
    // A stated title often adds the site's name to the heading.
    let heading = opening_heading(&blocks).map(line::tidy);
    let stated_title = stated_title.filter(|title| !heading.as_ref().is_some_and(|heading| title.contains(heading)));
    let title = content.title.or(stated_title).or(heading).or(window_title);
    Ok(Content { title, url: url.map(String::from), is_for_agents: content.is_for_agents, blocks, page })
}

/// For HTML within Markdown, which has no navigation to remove.
pub fn fragment(html: &str, base: Option<&Url>) -> anyhow::Result<Vec<Block>> {
    let document = Document::fragment(html);
    ensure_shallow(document.root())?;
    Ok(blocks::read(document.root(), base))
}

fn ensure_shallow(root: NodeRef) -> anyhow::Result<()> {
    let mut pending = vec![(root, 0)];
    while let Some((node, depth)) = pending.pop() {
        ensure!(depth <= MAX_DEPTH, "has tags nested deeper than the limit of {MAX_DEPTH}");
        pending.extend(node.children_it(false).map(|child| (child, depth + 1)));
    }
    Ok(())
}

fn attribute(document: &Document, selector: &str, name: &str) -> Option<String> {
    document.select(selector).attr(name).map(|value| value.trim().to_owned()).filter(|value| !value.is_empty())
}

fn meta(document: &Document, name: &str) -> Option<String> {
    attribute(document, &format!("meta[name='{name}' i], meta[property='{name}' i]"), "content")
}

fn stated_address(document: &Document) -> Option<Url> {
    let canonical = attribute(document, "link[rel~='canonical' i]", "href");
    let stated = [meta(document, "url"), canonical, meta(document, "og:url")];
    stated.iter().flatten().find_map(|address| line::web_address(address, None))
}

fn page(document: &Document, base: Option<&Url>) -> Page {
    let rules = meta(document, "robots").unwrap_or_default().to_lowercase();
    let forbids = |word: &str| rules.split([',', ' ']).any(|rule| rule == word || rule == "none");
    let mut links = Vec::new();
    if !forbids("nofollow") {
        for link in document.select("a[href]:not([rel~='nofollow' i])").nodes() {
            links.extend(line::web_address(&link.attr_or("href", ""), base).map(String::from));
        }
    }
    Page { links, language: attribute(document, "html", "lang"), is_noindex: forbids("noindex"), is_listing: false }
}

#[cfg(test)]
mod tests {
    use crate::knowledge::read::{Format, Source, outline};

    #[test]
    fn the_head_gives_the_title_address_and_audience() {
        let html = r#"<title>Fees | Shop</title><link rel="canonical" href="https://example.com/help/fees">
            <meta name="Audience" content="agents"><h1>Fees</h1><p>See <a href="rates">the rates</a> for more."#;
        let content = Source::file(Format::Html).read(html.as_bytes()).unwrap();
        assert_eq!(content.title.as_deref(), Some("Fees"));
        assert_eq!(content.url.as_deref(), Some("https://example.com/help/fees"));
        assert_eq!(content.blocks[1].text(), "See the rates (https://example.com/help/rates) for more.");
        assert!(content.is_for_agents);
        assert!(outline(Format::Html, html.replace("agents", "managers")).contains("unknown audience"));
    }
}
