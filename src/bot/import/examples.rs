//! What can be read from, and added to, an intent's examples.

use crate::bot::Words;
use crate::language::pack::Act;
use crate::language::text::{has_phrase, normalize};

/// A long list of products must not drown an intent's own examples.
const MAX_SYNONYMS: usize = 12;

/// Teaches each spelling that no example has yet, by putting it between `before` and `after`.
pub fn add_synonyms(examples: &mut Vec<String>, before: &str, spellings: impl Iterator<Item = String>, after: &str) {
    let known: Vec<String> = examples.iter().map(|example| normalize(example)).collect();
    let is_new = |spelling: &String| {
        let spelling = normalize(spelling);
        !spelling.is_empty() && !known.iter().any(|example| has_phrase(example, &spelling))
    };
    examples.extend(spellings.filter(is_new).take(MAX_SYNONYMS).map(|spelling| format!("{before}{spelling}{after}")));
}

/// Whether these phrases are mostly ways to say yes, no, hello or thanks.
pub fn bare_kind(phrases: &[String], words: &Words) -> Option<Act> {
    let utterances: Vec<_> = phrases.iter().map(|phrase| words.read(phrase)).collect();
    let count = |act: &Act| utterances.iter().filter(|utterance| utterance.is_only(*act)).count();
    let most = [Act::Agree, Act::Refuse, Act::Greet, Act::Thank].into_iter().max_by_key(count)?;
    (count(&most) * 3 > phrases.len()).then_some(most)
}
