//! The parts of a phrase whose very words matter: quotations, titles, and words to spell, define, translate or send.

use std::ops::Range;

use crate::language::pattern;

pub fn ranges(text: &str) -> Vec<Range<usize>> {
    let patterns = [
        pattern!(r#"(["“][^"”]*["”]?|(?:^| )['‘].*?['’](?:\W|$)|\{[^}]*\})"#),
        pattern!(
            r"(?ix) \b(?: spell | spelling\ of | define | (?:definition|meaning)\ of | translat(?:e|ion) | saying | say
              | (?:word|phrase|term|synonym)s? | called | named | titled | call\ (?:me|you) | name\ (?:is|to|as)
              | play | (?:song|album|playlist|movie|film|book)\ by | (?:the|that)\ (?:song|album|movie|film) )\ (.+)"
        ),
        pattern!(r"(?i)\b(?:what|how) (?:does |is |do )?(.+) (?:means?|spelled|spelt|defined|pronounced|said)\b"),
        pattern!(
            r"(?i)(.+) (?:in|into) (?:\w{2,}(?:ish|ese)|french|german|italian|russian|korean|arabic|dutch|greek)\b"
        ),
    ];
    let found = patterns.into_iter().flat_map(|pattern| pattern.captures_iter(text));
    found.filter_map(|found| Some(found.get(1)?.range())).collect()
}
