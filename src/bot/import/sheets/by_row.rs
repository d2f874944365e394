//! A sheet with a question or phrase in each row.

use foldhash::{HashMap, HashSet};

use super::columns::Columns;
use super::{id_from, plain_text};
use crate::bot::Words;
use crate::bot::import::draft::{Draft, non_empty};
use crate::bot::import::entry::Entry;
use crate::files::Place;
use crate::files::sheet::Row;
use crate::language::pack::Act;
use crate::language::pattern;
use crate::language::tokens::stem;

/// An answer of up to this length, such as "Two days.", may fit unrelated questions by chance.
const SHORT_ANSWER_CHARS: usize = 20;
/// So may one of up to this many words that starts with a yes or a no.
const SHORT_VERDICT_WORDS: usize = 8;
/// A short answer that stands in this many rows is more likely a name for their topic.
const MANY_ROWS: usize = 5;

/// Rows make one response if they share a label or, where there are no labels, an answer that tells their topic.
pub fn add(draft: &mut Draft, rows: &[Row], columns: &Columns) {
    let (words, mut uses) = (draft.words(), HashMap::<&str, usize>::default());
    rows.iter().for_each(|row| *uses.entry(row.cell(columns.answer)).or_default() += 1);
    let mut known = HashMap::<(&str, &str), usize>::default();
    let mut last_label = "";
    for row in rows {
        let (mut label, answer) = (row.cell(columns.label), row.cell(columns.answer));
        let (examples, text) = (examples(row, columns, draft), plain_text(answer, &row.place, draft));
        // Merged cells leave the label and the answer in the first row only.
        if label.is_empty() && answer.is_empty() && columns.answer.is_some() {
            label = last_label;
        }
        last_label = label;
        if examples.is_empty() && answer.is_empty() || label.is_empty() && columns.answer.is_none() {
            let lacks = if examples.is_empty() { "phrase" } else { "label" };
            draft.omit(&row.place, format!("the row is left out: it has no {lacks}"));
            continue;
        }
        let fits = |index: &usize| answer.is_empty() || draft.entries[*index].text.iter().all(|own| *own == text);
        let is_same_topic = |index: &usize| {
            !label.is_empty()
                || !is_generic(&text, uses[answer], &words)
                || are_alike(&draft.entries[*index].examples, &examples, &words)
        };
        let by_label = known.get(&(label, "")).copied().filter(fits);
        let by_answer = known.get(&(label, answer)).copied().filter(is_same_topic);
        let index = by_label.or(by_answer).unwrap_or(draft.entries.len());
        if index == draft.entries.len() {
            let id = non_empty(label).unwrap_or_else(|| id_from(examples.first().unwrap_or(&text)));
            let mut entry = Entry::new(&id, &row.place);
            let is_named = label.contains(char::is_alphabetic);
            entry.title = non_empty(row.cell(columns.title)).or(examples.first().filter(|_| !is_named).cloned());
            entry.folder = non_empty(row.cell(columns.folder));
            draft.entries.push(entry);
            if examples.is_empty() {
                draft.omit(&row.place, format!("`{id}` has no question here; without one, only agents use it"));
            }
        } else if label.is_empty() {
            draft.omit(
                &Place::file(&*row.place.file),
                "rows with the same answer make one response, titled by the first",
            );
        }
        if !label.is_empty() {
            known.entry((label, "")).or_insert(index);
        }
        if !answer.is_empty() {
            known.insert((label, answer), index);
        }
        let entry = &mut draft.entries[index];
        entry.examples.extend(examples);
        if entry.text.is_empty() {
            entry.text.extend(non_empty(&text));
        }
    }
}

fn examples(row: &Row, columns: &Columns, draft: &mut Draft) -> Vec<String> {
    let mut examples = Vec::new();
    for column in &columns.phrases {
        let cell = plain_text(row.cell(Some(*column)), &row.place, draft);
        let unlinked = pattern!(r" \(https?://\S+\)$").replace(&cell, "");
        if unlinked != cell {
            draft.omit(&row.place, "the question's link is left out");
        }
        examples.extend(unlinked.lines().filter_map(non_empty));
    }
    examples
}

fn is_generic(answer: &str, uses: usize, words: &Words) -> bool {
    let is_verdict = || {
        let utterance = words.read(answer);
        let first = utterance.words.first().map_or("", String::as_str);
        utterance.words.len() <= SHORT_VERDICT_WORDS
            && (words.read(first).is_only(Act::Agree | Act::Refuse) || utterance.core().is_none())
    };
    answer.chars().count() <= SHORT_ANSWER_CHARS && uses < MANY_ROWS || is_verdict()
}

/// Whether the first question of each shares half of all their content words.
fn are_alike(known: &[String], new: &[String], words: &Words) -> bool {
    let stems = |questions: &[String]| -> HashSet<String> {
        let utterance = words.read(questions.first().map_or("", String::as_str));
        utterance.content_words(&utterance.words).map(|word| stem(word).to_owned()).collect()
    };
    let (known, new) = (stems(known), stems(new));
    !known.is_empty() && known.intersection(&new).count() * 2 >= known.union(&new).count()
}
