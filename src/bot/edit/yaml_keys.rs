//! Sets one key of a YAML map. Whatever does not change keeps its place, and every comment stays.

use serde_json::Value;
use similar::{Algorithm, DiffTag, capture_diff_slices};

use super::outline::{Outline, Shape};
use super::source::{Source, Splice};
use super::yaml::{flow_scalar, indentation, line_before, scalar};

/// Ways to make `key` hold `new`, the best first. Only reading the file back shows whether one works.
pub fn ways_to_set(source: &Source, map: &Outline, key: &str, old: &Value, new: &Value) -> Vec<Vec<Splice>> {
    let Shape::Map(entries) = &map.shape else { return Vec::new() };
    let indent = " ".repeat(entries.first().map_or(0, |first| line_before(source, first.range.start).chars().count()));
    let is_flow = map.is_flow(&source.text);
    let mut forms = vec![format!(" {}", flow(source, new))];
    if !is_flow {
        forms.insert(0, block(source, new, &indent));
    }
    let Some((name, value)) = map.entry(key) else {
        let end = entries.last().map_or(map.range.end, |last| last.range.end);
        let add = |form: String| match is_flow {
            true => vec![Splice::insert(end, format!(", {key}:{form}"))],
            false => vec![source.insert_lines(end, &format!("{indent}{key}:{form}"))],
        };
        return forms.into_iter().map(add).collect();
    };
    let after_colon = name.range.end + source.text[name.range.end..].find(':').map_or(0, |colon| colon + 1);
    let end = value.range.end.max(after_colon);
    let comments = comments_of(source, value, after_colon);
    let comment_lines = comments.iter().map(|comment| format!("{indent}{comment}")).collect::<Vec<_>>().join("\n");
    let mut ways = Vec::new();
    if new.is_null() && !is_flow && line_before(source, name.range.start).trim().is_empty() {
        let lines = source.lines_around(&(name.range.start..end));
        let trailing = Some(source.text[end..lines.end].trim()).filter(|rest| rest.starts_with('#'));
        let text = comments.iter().copied().chain(trailing).map(|comment| format!("{indent}{comment}\n")).collect();
        ways.push(vec![Splice { range: lines, text }]);
    }
    if let (Shape::List(items), Some(old), Some(new)) = (&value.shape, old.as_array(), new.as_array()) {
        match value.is_flow(&source.text) {
            true => forms.reverse(),
            false => ways.extend(edit_items(source, items, old, new)),
        }
    }
    for form in forms {
        let mut splices = vec![Splice { range: after_colon..end, text: form }];
        splices.extend((!comments.is_empty()).then(|| source.insert_lines(end, &comment_lines)));
        ways.push(splices);
    }
    ways
}

/// Those between the colon and the value's end.
fn comments_of<'a>(source: &'a Source, value: &Outline, after_colon: usize) -> Vec<&'a str> {
    let gap = source.text.get(after_colon..value.range.start).unwrap_or_default();
    let before = gap.lines().filter_map(|line| line.find('#').map(|start| &line[start..]));
    before.chain(value.comments(&source.text)).collect()
}

/// Changes a list with an item on each line, one item at a time. A comment on a line of its own stays.
fn edit_items(source: &Source, items: &[Outline], old: &[Value], new: &[Value]) -> Option<Vec<Splice>> {
    let indent = indentation(source, items.first()?.range.start);
    let lines_of = |index: usize| Some(source.lines_around(&items.get(index)?.range));
    let [old_texts, new_texts] = [old, new].map(|values| values.iter().map(Value::to_string).collect::<Vec<_>>());
    let mut splices = Vec::new();
    for change in capture_diff_slices(Algorithm::Myers, &old_texts, &new_texts) {
        let (tag, mut removed, mut added) = change.as_tag_tuple();
        if tag == DiffTag::Equal {
            continue;
        }
        let next = removed.end;
        while !removed.is_empty() && !added.is_empty() {
            let value = &new[added.next()?];
            let text = value.as_str().map_or_else(|| flow(source, value), |text| scalar(source, text));
            splices.push(Splice { range: items.get(removed.next()?)?.range.clone(), text });
        }
        for index in removed {
            splices.push(Splice { range: lines_of(index)?, text: String::new() });
        }
        if !added.is_empty() {
            let at = next.checked_sub(1).map_or(lines_of(0)?.start, |before| items[before].range.end);
            splices.push(source.insert_lines(at, &list_lines(source, &new[added], indent)));
        }
    }
    splices.is_sorted_by(|one, next| one.range.end <= next.range.start).then_some(splices)
}

/// What follows a key's colon, on as many lines as read well.
pub fn block(source: &Source, value: &Value, indent: &str) -> String {
    let deeper = format!("{indent}  ");
    match value {
        Value::String(text) if text.contains('\n') && source.can_hold(text) => {
            let line = |line: &str| if line.is_empty() { "\n".to_owned() } else { format!("\n{deeper}{line}") };
            format!(" |-{}", text.lines().map(line).collect::<String>())
        }
        Value::String(text) => format!(" {}", scalar(source, text)),
        Value::Array(items) if !items.is_empty() => format!("\n{}", list_lines(source, items, &deeper)),
        _ => format!(" {}", flow(source, value)),
    }
}

fn list_lines(source: &Source, items: &[Value], indent: &str) -> String {
    let written = |item: &Value| item.as_str().map_or_else(|| flow(source, item), |text| scalar(source, text));
    items.iter().map(|item| format!("{indent}- {}", written(item))).collect::<Vec<_>>().join("\n")
}

pub fn flow(source: &Source, value: &Value) -> String {
    match value {
        Value::String(text) => flow_scalar(source, text),
        Value::Array(items) => {
            format!("[{}]", items.iter().map(|item| flow(source, item)).collect::<Vec<_>>().join(", "))
        }
        Value::Object(entries) => {
            let entry =
                |(key, value): (&String, &Value)| format!("{}: {}", flow_scalar(source, key), flow(source, value));
            format!("{{{}}}", entries.iter().map(entry).collect::<Vec<_>>().join(", "))
        }
        other => other.to_string(),
    }
}
