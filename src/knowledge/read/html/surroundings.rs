//! The tags, names and words by which sites mark what is not their article.

use dom_query::NodeRef;

use crate::language::pattern;

pub fn is_surrounding(node: NodeRef) -> bool {
    let is_in_article = || node.ancestors_it(None).any(|outer| outer.has_name("article") || outer.has_name("main"));
    match node.node_name().as_deref().unwrap_or_default() {
        "footer" | "form" => true,
        "header" | "aside" if !is_in_article() => true,
        _ if matches!(node.attr("role").as_deref(), Some("banner" | "complementary")) => true,
        "a" | "span" => node.class().is_some_and(|class| {
            pattern!(r"(?i)skip|headerlink|hash-link|permalink|sr-only|visually-?hidden|screen-reader").is_match(&class)
        }),
        "aside" | "div" | "header" | "ol" | "p" | "section" | "table" | "td" | "ul" => {
            is_named_as_surrounding(node) || opens_like_a_footer(node)
        }
        _ => false,
    }
}

/// The boxes under an article often have nothing but their words to tell them by.
fn opens_like_a_footer(node: NodeRef) -> bool {
    let opening = pattern!(
        r"(?ix) ^\s* (?: (?:related|recently\ viewed)\ articles | articles\ in\ this\ section
          | was\ this\ (?:article\ |page\ )?(?:helpful|useful)\? | did\ this\ answer\ your\ question\? ) \s*$"
    );
    node.descendants_it().find(NodeRef::is_nonempty_text).is_some_and(|first| opening.is_match(&first.text()))
}

/// An id must be the whole name, since ids are also made from headings such as "The settings menu".
fn is_named_as_surrounding(node: NodeRef) -> bool {
    let class = pattern!(
        r"(?ix) (?:^|[\s_-])
        (?: nav(?:bar|igation|header|footer)? | side-?bar | breadcrumbs? | footer | masthead | toc | pagination
          | cookies?[_-]*(?:banner|bar|notice|consent) | consent[_-]*banner | related | relatives | votes? | feedback
          | comments | newsletter | subscribe | (?:site|top|main)[_-]*(?:header|menu|bar) )
        (?:$|[\s_-]) | (?:^|\s) (?:menu|cookies?) (?:$|\s)
        | (?:^|[\s_-]) (?:share|social) (?:[_-]*(?:bar|buttons?|icons?|links?|media))? (?:$|\s)"
    );
    let id =
        pattern!(r"(?i)^(?:nav|navbar|menu|sidebar|breadcrumbs?|header|footer|toc|cookie[_-]?(?:banner|consent))$");
    node.class().is_some_and(|names| class.is_match(&names)) || node.id_attr().is_some_and(|name| id.is_match(&name))
}
