//! Tells a page's article from its navigation, by the markup where that says so and by the share of links elsewhere.
//!
//! Readability's scoring is not used, because it drops the short answers and folded questions of help pages.

use dom_query::{Document, NodeRef};
use foldhash::HashSet;

use super::surroundings::is_surrounding;

const NEVER_TEXT: &str = "script, style, noscript, svg, nav, dialog, [role=navigation], [role=search], \
    [role=contentinfo], [role=dialog], [role=alertdialog], [role=menu], [role=menubar], [role=toolbar]";
const MAIN: &str = "main, [role=main]";
const ARTICLE: &str = "main, [role=main], article, [itemprop=articleBody]";
const HIDDEN: &str = "[hidden], [aria-hidden=true], [style*='display:none'], [style*='display: none']";
const BANNER_LINKS: &str = ":is(header, #header, .header) a:not(:is(h1, h2, h3) a, :has(h1, h2, h3))";
/// Panels that a click opens.
const FOLDED: &str = "[hidden=until-found], [role=tabpanel], [role=region], [aria-labelledby], [class*=accordion], \
    [class*=collapse], [class*=answer], [class*=panel], dd";
/// What a page of menus must have besides, to count as an article.
const MIN_PROSE_LETTERS: usize = 25;

pub struct Article<'a> {
    pub root: NodeRef<'a>,
    /// The page's `<h1>`, if it stands outside the root.
    pub heading_outside: Option<String>,
    pub is_listing: bool,
}

/// Removes the surroundings from `document`.
pub fn extract(document: &Document) -> Article<'_> {
    let body = document.body().unwrap_or_else(|| document.root());
    document.select(NEVER_TEXT).remove();
    remove_hidden(document);
    let whole = letters(body);
    for node in document.select("body *").nodes() {
        if is_surrounding(*node) && !holds_article(*node, whole) {
            node.remove_from_parent();
        }
    }
    let mut root = largest(document, MAIN).unwrap_or(body);
    // Several articles of like size are the parts of one page, such as its questions.
    let articles = document.select("article:not(article article)");
    if let [only] = articles.nodes()
        && letters(*only) * 2 > letters(root)
    {
        root = *only;
    }
    let heading = document.select("h1").nodes().last().copied();
    let heading_outside = heading.filter(|_| !root.is(":has(h1)")).map(|heading| heading.text().to_string());
    let is_unmarked = root.id == body.id;
    let was_mostly_links = is_mostly_links(root);
    if is_unmarked {
        document.select(BANNER_LINKS).remove();
    }
    remove_menus(root, is_unmarked);
    let has_prose = || root.descendants_it().any(|node| node.is_text() && letters(node) >= MIN_PROSE_LETTERS);
    Article {
        root,
        heading_outside: heading_outside.filter(|heading| !heading.trim().is_empty()),
        is_listing: is_mostly_links(root) || was_mostly_links && !has_prose(),
    }
}

fn remove_hidden(document: &Document) {
    let controls = document.select("[aria-controls]");
    let opened: HashSet<String> =
        controls.nodes().iter().map(|node| node.attr_or("aria-controls", "").into()).collect();
    for node in document.select(HIDDEN).nodes() {
        let is_folded = node.is(FOLDED) || node.id_attr().is_some_and(|id| opened.contains(&*id));
        if !is_folded && !node.is("html, body") && !is_or_has(*node, MAIN) {
            node.remove_from_parent();
        }
    }
}

/// Wrappers have names such as `with-sidebar`, and some frameworks put a whole page in a form.
fn holds_article(node: NodeRef, page_letters: usize) -> bool {
    if node.has_name("footer") || node.has_name("aside") {
        return is_or_has(node, MAIN);
    }
    let is_banner = node.is("header, #header, [role=banner]");
    let has_title = node.is(":has(h1)") && !node.is(":has(h1 a, a h1)");
    let has_bulk = !is_banner && node.is(":has(p)") && letters(node) * 3 > page_letters * 2;
    is_or_has(node, ARTICLE) || has_bulk || has_title && (!is_banner || is_only_title(node))
}

/// Where the page has another `<h1>`, the one in its banner is the site's name.
fn is_only_title(banner: NodeRef) -> bool {
    let page = banner.ancestors_it(None).last().unwrap_or(banner);
    page.descendants_it().filter(|node| node.has_name("h1")).count() == 1
}

/// Within a marked article a list of links may be the answer, so only asides are removed there.
fn remove_menus(root: NodeRef, is_unmarked: bool) {
    for node in root.descendants() {
        let is_candidate = node.has_name("aside") || is_unmarked && node.is("div, header, ol, table, td, ul");
        if is_candidate && is_menu(node) && !node.is(":has(h1)") {
            node.remove_from_parent();
        }
    }
}

fn is_mostly_links(root: NodeRef) -> bool {
    let (links, share) = link_share(root);
    share > if links > 1 { 0.6 } else { 0.95 }
}

fn is_menu(node: NodeRef) -> bool {
    let (links, share) = link_share(node);
    links > 1 && share > 0.8
}

/// The number of links, and their share of the text without the title.
fn link_share(node: NodeRef) -> (usize, f64) {
    let (mut links, mut linked, mut unlinked) = (0, 0, 0);
    let mut pending = vec![node];
    while let Some(node) = pending.pop() {
        match node.node_name().as_deref() {
            Some("a") if node.has_attr("href") => {
                links += 1;
                linked += letters(node);
            }
            Some("h1") => {}
            _ if node.is_text() => unlinked += letters(node),
            _ => pending.extend(node.children_it(false)),
        }
    }
    (links, linked as f64 / (linked + unlinked).max(1) as f64)
}

fn largest<'a>(document: &'a Document, selector: &str) -> Option<NodeRef<'a>> {
    document
        .select(selector)
        .nodes()
        .iter()
        .copied()
        .filter(|node| letters(*node) > 0)
        .max_by_key(|node| letters(*node))
}

fn is_or_has(node: NodeRef, selector: &str) -> bool {
    node.is(&format!("{selector}, :has({selector})"))
}

fn letters(node: NodeRef) -> usize {
    node.text().chars().filter(|letter| letter.is_alphanumeric()).count()
}

#[cfg(test)]
mod tests {
    use crate::knowledge::read::{Format, outline};

    #[test]
    fn only_the_article_is_left_whatever_the_layout() {
        for layout in [
            "<header><h1>Shop</h1></header><nav>Home</nav><main>@</main><footer>© Shop</footer>",
            "<div class='page with-sidebar'><div class=sidebar>Topics</div><div>@</div></div><div id=footer>©</div>",
            "<form><div><a href=/>Home</a> | <a href=/a>All topics</a></div><div>@</div></form>",
            "<table><tr><td><a href=/>Home</a><br><a href=/a>Topics</a></td><td>@</td></tr></table>",
            "<p>Sale!</p><article>@<div class=article-votes>Helpful?</div><p hidden>A draft</p></article>",
            "<main><ol class=breadcrumbs><li>Home</ol>@<aside><a href=a>One</a><a href=b>Two</a></aside></main>",
            "<div class=header><a href=/>Home</a></div>@<ul class=social-links><li>Follow us</ul>",
            "<main>@<div><h3>Related articles</h3><a href=a>One</a></div><p>Was this helpful? <b>Yes</b></main>",
            "<div class=cookie-banner>We use cookies.</div>@<script>go()</script><button>Print</button>",
        ] {
            let html = layout.replace('@', "<h1>Returns</h1><p>Send it back within 30 days, at no cost.</p>");
            assert_eq!(outline(Format::Html, html), "# Returns\nSend it back within 30 days, at no cost.", "{layout}");
        }
    }

    #[test]
    fn folded_answers_warnings_and_a_heading_in_the_banner_are_kept() {
        let html = "<header><h1>Questions</h1></header><main><section id=the-main-menu><aside class=share-tip>Unplug it.</aside>
            <h2><button aria-controls=a>Is it free?</button></h2><div id=a hidden>Yes.</div></section></main>";
        assert_eq!(outline(Format::Html, html), "# Questions\nUnplug it.\n## Is it free?\nYes.");
    }
}
