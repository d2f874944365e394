//! Chooses the few sentences around a passage that are sent.

use std::ops::Range;

use super::Section;
use crate::language::passages::{sentences, start_of};
use crate::language::pattern;

impl Section {
    /// Its own words, in about `limit` bytes. An ellipsis marks a sentence that had to be cut.
    pub fn quote(&self, passage: usize, limit: usize) -> String {
        let text = &self.text;
        // The document may have changed since the passage was offered.
        let passage = self.passages.get(passage).unwrap_or(&self.passages[0]);
        let sentences = sentences(text);
        let last_index = sentences.len() - 1;
        let mut first = sentences.partition_point(|sentence| sentence.end <= passage.start).min(last_index);
        let mut last = sentences.partition_point(|sentence| sentence.end < passage.end).min(last_index);
        let fits = |first: usize, last: usize| sentences[last].end - sentences[first].start <= limit;
        if !fits(first, last) {
            let shown = start_of(text, passage.start..sentences[last].end, limit);
            let before = if shown.start > sentences[first].start { "…" } else { "" };
            let after = if shown.end < sentences[last].end { "…" } else { "" };
            return without_markup(&format!("{before}{}{after}", &text[shown]));
        }
        // Steps make sense only from the first one, with the sentence that leads to them.
        while first > 0 && self.is_in_list(&sentences[first]) && fits(first - 1, last) {
            first -= 1;
        }
        while last < last_index && fits(first, last + 1) {
            last += 1;
        }
        if fits(0, last) {
            first = 0;
        }
        without_markup(&text[sentences[first].start..sentences[last].end])
    }

    fn is_in_list(&self, sentence: &Range<usize>) -> bool {
        let line_start = self.text[..sentence.start].rfind('\n').map_or(0, |at| at + 1);
        pattern!(r"^\s*(-|\d+[.)]) ").is_match(&self.text[line_start..])
    }
}

/// Puts a space into whatever a chat window would take for a tag, a link or LivePerson's switch to Markdown.
pub fn without_markup(text: &str) -> String {
    let spaced = pattern!(r"<([A-Za-z/!?])").replace_all(text, "< $1");
    pattern!(r"(?i)#(/?md#)").replace_all(&spaced, "# $1").replace("](", "] (")
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;
    use crate::knowledge::read::{self, Document};

    fn section(blocks: Vec<String>) -> Section {
        let document =
            Document { sections: vec![read::Section { blocks, ..Default::default() }], ..Default::default() };
        crate::knowledge::section::of_document(&document, Path::new("a.md")).remove(0)
    }

    #[test]
    fn a_quote_is_whole_sentences_from_the_start_of_their_list() {
        let filler = "Nothing to see here. ".repeat(31).trim().to_owned();
        let steps = (1..=6).map(|step| format!("{step}. Turn the next screw a little further."));
        let section =
            section([filler.clone(), "To mend it:".into()].into_iter().chain(steps).chain([filler]).collect());
        let starts_at_a_step = |passage: &Range<usize>| section.text[passage.clone()].starts_with(char::is_numeric);
        let passage = section.passages.iter().position(starts_at_a_step).unwrap();
        let quote = section.quote(passage, 400);
        assert!(quote.starts_with("To mend it:\n1. Turn") && quote.ends_with("here."), "{quote}");
        assert!(quote.len() <= 400 && section.text.contains(&quote));
    }

    #[test]
    fn an_endless_sentence_is_cut_visibly() {
        let quote = section(vec!["word ".repeat(300)]).quote(1, 300);
        assert!(quote.starts_with("…word") && quote.ends_with("word…") && quote.len() <= 306, "{quote}");
    }

    #[test]
    fn markup_is_broken_and_other_text_is_not() {
        assert_eq!(without_markup("<b>[a](b) #md#x#/md#"), "< b>[a] (b) # md#x# /md#");
        assert_eq!(without_markup("1 < 2 <3 [sic] (#4) {NAME}"), "1 < 2 <3 [sic] (#4) {NAME}");
    }
}
