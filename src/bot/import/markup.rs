//! Answers that come with markup, which messaging channels would show as it stands.

use crate::files::html;
use crate::language::pattern;

/// Nothing if the text holds no HTML. Links and images keep their addresses.
pub fn from_html(text: &str) -> Option<String> {
    if !html::has_markup(text) && !pattern!(r"&(?:[a-zA-Z]{2,8}|#x[0-9a-fA-F]+);(?:[^=]|$)").is_match(text) {
        return None;
    }
    let source = pattern!(r#"(?i)<img\s[^>]*src=["'](https?:[^"'<>]*)["'][^>]*>"#).replace_all(text, " $1 ");
    // Where no tag ends a line, the author meant the line breaks.
    let has_blocks = pattern!(r"(?i)<(?:br|p|div|li|tr|h\d)\b").is_match(&source);
    Some(html::to_text(&if has_blocks { source.into_owned() } else { source.replace('\n', "<br>") }))
        .filter(|plain| plain != text)
}

/// Nothing if the text holds no `\n` for a line break. A Windows path such as `C:\new` is none.
pub fn from_escapes(text: &str) -> Option<String> {
    let pieces = pattern!(r"\b[A-Za-z]:\\\S*|\\\\\w\S*|((?:\\r)?\\n)");
    let plain = pieces.replace_all(text, |found: &regex::Captures| match found.get(1) {
        Some(_) => "\n".to_owned(),
        None => found[0].to_owned(),
    });
    (plain != text).then(|| plain.trim().to_owned())
}

/// Nothing if the text holds none of Markdown's links, images, headings or bold type.
pub fn from_markdown(text: &str) -> Option<String> {
    let link = pattern!(r#"!?\[([^\[\]]*)\]\(((?:https?|mailto|tel):(?:[^\s()]|\([^\s()]*\))+)(?: "[^"]*")?\)"#);
    let plain = link.replace_all(text, |link: &regex::Captures| match &link[1] {
        label if label.is_empty() || label == &link[2] => link[2].to_owned(),
        label => format!("{label} ({})", &link[2]),
    });
    let plain = pattern!(r"(?m)\*\*([^*\s](?:[^*\n]*[^*\s])?)\*\*|^#{2,6} ").replace_all(&plain, "$1");
    (plain != text).then(|| plain.into_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_goes_and_addresses_stay() {
        assert_eq!(from_html("<b>One</b>\ntwo&rsquo;s").unwrap(), "One\ntwo’s");
        assert_eq!(
            from_html(r#"<p>See<img src="https://a.example/b.png"></p>"#).unwrap(),
            "See https://a.example/b.png"
        );
        assert_eq!(
            from_escapes(r"Steps:\nOpen C:\new\notes \r\nand save").unwrap(),
            "Steps:\nOpen C:\\new\\notes \nand save"
        );
        assert_eq!(
            from_markdown("**See** [this](https://a.example/b_(c)).").unwrap(),
            "See this (https://a.example/b_(c))."
        );
    }

    #[test]
    fn plain_text_is_left_alone() {
        for text in
            ["Write to <a@example.com> if a < b", r"Open C:\new or \\nas\news", "Card **** 1234 [old] (R&D; 2*3)"]
        {
            assert_eq!([from_html(text), from_escapes(text), from_markdown(text)], [None, None, None], "{text}");
        }
    }
}
