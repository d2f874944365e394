//! The export of Azure's QnA Maker and question answering: a question a row, and prompts that lead to other answers.

use foldhash::HashMap;
use serde_json::Value;

use super::{id_from, list_unread_columns, plain_text};
use crate::bot::import::draft::{Draft, non_empty};
use crate::bot::import::entry::Entry;
use crate::bot::import::json::{list, text};
use crate::bot::import::message::Button;
use crate::files::Place;
use crate::files::sheet::Sheet;
use crate::language::text::normalize;

const COLUMNS: [&str; 5] = ["Question", "Answer", "QnaId", "Prompts", "IsContextOnly"];

pub fn is_header(keys: &[String]) -> bool {
    let has = |name: &str| keys.iter().any(|key| key == name);
    has("question") && has("answer") && (has("qnaid") || has("iscontextonly"))
}

struct Pair {
    entry: Entry,
    /// The number of the pair that each leads to, and its title.
    prompts: Vec<(String, String)>,
    is_context_only: bool,
}

pub fn add(draft: &mut Draft, sheet: &Sheet, place: &Place) {
    draft.kind = "a QnA Maker export".into();
    let columns = COLUMNS.map(|name| sheet.column(&[name]));
    list_unread_columns(draft, sheet, place, |column| columns.contains(&Some(column)));
    let (mut pairs, mut by_number) = (Vec::<Pair>::new(), HashMap::<&str, usize>::default());
    let mut uses = HashMap::<String, usize>::default();
    for row in &sheet.rows {
        let [question, answer, number, prompts, is_context_only] = columns.map(|column| row.cell(column));
        let key = if number.is_empty() { answer } else { number.trim_end_matches(".0") };
        let index = *by_number.entry(key).or_insert(pairs.len());
        let answer = non_empty(&plain_text(answer, &row.place, draft));
        let question = &plain_text(question, &row.place, draft);
        if index == pairs.len() {
            // Prompts need an id that is unique from the start.
            let id = id_from(question);
            let times = *uses.entry(id.clone()).and_modify(|times| *times += 1).or_insert(1);
            let mut entry = Entry::new(&if times == 1 { id } else { format!("{id}-{times}") }, &row.place);
            entry.title = non_empty(question);
            entry.text.extend(answer);
            let is_context_only = ["true", "1", "yes"].contains(&is_context_only.to_lowercase().as_str());
            pairs.push(Pair { entry, prompts: read_prompts(prompts, &row.place, draft), is_context_only });
        } else if answer.is_some_and(|answer| !pairs[index].entry.text.contains(&answer)) {
            draft.omit(
                &row.place,
                format!("the answer is left out: `{}` has this `QnaId` and another", pairs[index].entry.id),
            );
        }
        pairs[index].entry.examples.extend(non_empty(question));
    }
    let words = draft.words();
    for pair in &pairs {
        let mut entry = pair.entry.clone();
        for (number, title) in &pair.prompts {
            let Some(target) = by_number.get(number.as_str()).map(|index| &pairs[*index]) else {
                draft.omit(&entry.place, format!("the prompt `{title}` is left out: no row has the `QnaId` {number}"));
                continue;
            };
            entry.quick_replies.push(Button::to(title, &target.entry.id));
            let questions = target.entry.examples.iter().filter(|question| normalize(question) != normalize(title));
            let questions: Vec<String> = questions.filter(|_| target.is_context_only).cloned().collect();
            entry.follow_with(&questions, &target.entry.id, &words);
        }
        if pair.is_context_only {
            entry.examples.clear();
        }
        draft.entries.push(entry);
    }
}

fn read_prompts(cell: &str, place: &Place, draft: &mut Draft) -> Vec<(String, String)> {
    let Ok(prompts) = serde_json::from_str::<Value>(if cell.is_empty() { "[]" } else { cell }) else {
        draft.omit(place, "the `Prompts` are left out: they are not valid JSON");
        return Vec::new();
    };
    // Newer exports start the keys in lower case.
    let field = |prompt: &Value, name: &str| {
        let mut fields = prompt.as_object().into_iter().flatten();
        fields.find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| value.clone()).unwrap_or_default()
    };
    let mut prompts: Vec<&Value> = list(&prompts).iter().collect();
    prompts.sort_by_key(|prompt| field(prompt, "DisplayOrder").as_i64());
    let read = |prompt: &Value| {
        Some((field(prompt, "QnaId").to_string().replace('"', ""), non_empty(text(&field(prompt, "DisplayText")))?))
    };
    prompts.into_iter().filter_map(read).collect()
}
