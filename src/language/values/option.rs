//! Finds a list's options in a message.

use std::cmp::Reverse;
use std::ops::Range;

use foldhash::HashMap;

use super::{Certainty, Mention, Value, overlap};
use crate::language::text::{is_unspaced, words, words_and_symbols};

/// From this length, an option may hold one typo.
const MIN_FORGIVING_BYTES: usize = 6;

/// `spellings` pairs each way of saying an option with its value. The longest wins.
/// `spoken_symbols` gives the symbol that a word such as "plus" stands for.
pub fn options(spellings: &[(String, String)], text: &str, spoken_symbols: &HashMap<String, String>) -> Vec<Mention> {
    let has_symbols =
        spellings.iter().any(|(spelling, _)| words_and_symbols(spelling).iter().any(|(_, word)| is_symbol(word)));
    let split = |text: &str| -> Vec<(Range<usize>, String)> {
        if !has_symbols {
            return words(text);
        }
        let written = |(span, word)| (span, spoken_symbols.get(&word).cloned().unwrap_or(word));
        words_and_symbols(text).into_iter().map(written).collect()
    };
    let mut forms: Vec<(Vec<String>, &String)> = spellings
        .iter()
        .map(|(spelling, value)| (split(spelling).into_iter().map(|(_, word)| word).collect(), value))
        .collect();
    forms.retain(|(form, _)| !form.is_empty());
    forms.extend(bare_forms(&forms));

    let said = split(text);
    let mut candidates = Vec::new();
    for (form, value) in &forms {
        let spelling = form.join(" ");
        for (start, window) in said.windows(form.len()).enumerate() {
            let neighbours = [start.checked_sub(1), Some(start + form.len())];
            // "Basic+" is not Basic, even where the list has no Basic+.
            let has_spare_symbol = neighbours.iter().filter_map(|at| said.get((*at)?)).any(|(_, word)| is_symbol(word));
            let typed = window.iter().map(|(_, word)| word.as_str()).collect::<Vec<_>>().join(" ");
            let is_forgivable = spelling.len() >= MIN_FORGIVING_BYTES
                && typed.len().abs_diff(spelling.len()) <= 1
                && spelling.chars().all(|letter| !letter.is_numeric())
                && !form.iter().any(|word| is_symbol(word));
            if !has_spare_symbol && (typed == spelling || is_forgivable && is_slip(&typed, &spelling)) {
                let span = window[0].0.start..window[window.len() - 1].0.end;
                let certainty = if typed == spelling { Certainty::Sure } else { Certainty::Guessed };
                candidates.push(Mention { span, value: Value::Text((*value).clone()), certainty });
            }
        }
    }
    // Japanese, Chinese and Thai have no spaces to find a word by.
    for (spelling, value) in spellings.iter().filter(|(spelling, _)| spelling.contains(is_unspaced)) {
        let found = text.match_indices(spelling.as_str()).map(|(at, found)| at..at + found.len());
        candidates.extend(found.map(|span| Mention::sure(span, Value::Text(value.clone()))));
    }
    candidates.sort_by_key(|found| (found.certainty, Reverse(found.span.len())));
    let mut kept: Vec<Mention> = Vec::new();
    for candidate in candidates {
        if !kept.iter().any(|found| overlap(&found.span, &candidate.span)) {
            kept.push(candidate);
        }
    }
    kept.sort_by_key(|found| found.span.start);
    kept
}

/// Two letters swapped, or one added or left out. Another letter makes another word too often: Ireland, Iceland.
fn is_slip(typed: &str, spelling: &str) -> bool {
    let is_substitution = strsim::hamming(typed, spelling) == Ok(1);
    strsim::osa_distance(typed, spelling) == 1 && !is_substitution && typed.chars().next() == spelling.chars().next()
}

/// "10" for `$10`, where no other option is a 10.
fn bare_forms<'a>(forms: &[(Vec<String>, &'a String)]) -> Vec<(Vec<String>, &'a String)> {
    let bare = |form: &[String]| form.iter().filter(|word| !is_symbol(word)).cloned().collect::<Vec<_>>();
    let is_amount = |form: &[String]| form.iter().any(|word| is_symbol(word) && !matches!(word.as_str(), "+" | "-"));
    let amounts = forms.iter().filter(|(form, _)| is_amount(form)).map(|(form, value)| (bare(form), *value));
    amounts
        .filter(|(own, _)| !own.is_empty() && forms.iter().filter(|(form, _)| bare(form) == *own).count() == 1)
        .collect()
}

fn is_symbol(word: &str) -> bool {
    !word.contains(char::is_alphanumeric)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_longest_option_wins_and_symbols_count() {
        let cases: [(&[&str], &str, &[&str]); 8] = [
            (&["large", "extra large", "medium"], "Extra-large, or meduim", &["extra large", "medium"]),
            (&["C", "C++", "C#"], "the c++ one", &["C++"]),
            (&["Basic", "Basic+"], "basic plus please", &["Basic+"]),
            (&["A+", "A-", "B"], "I am a-, I think", &["A-"]),
            (&["A+", "A-", "B"], "B+", &[]),
            (&["$10", "€10", "$20"], "10", &[]),
            (&["$10", "€10", "$20"], "20", &["$20"]),
            (&["$10", "€10", "$20"], "€20", &[]),
        ];
        let spoken = [("plus".to_owned(), "+".to_owned())].into_iter().collect();
        for (list, text, expected) in cases {
            let spellings: Vec<_> = list.iter().map(|option| (option.to_string(), option.to_string())).collect();
            let found: Vec<Value> = options(&spellings, text, &spoken).into_iter().map(|found| found.value).collect();
            assert_eq!(found, Vec::from_iter(expected.iter().map(|value| Value::Text(value.to_string()))), "{text}");
        }
    }
}
