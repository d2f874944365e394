use jiff::Timestamp;
use serde::Serialize;
use utoipa::ToSchema;

use super::request::Invocation;
use crate::paraphrase::requests::{self, PhraseResult, Request, Status};
use crate::paraphrase::{Label, Removal};

const SUCCESS: &str = "success";

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Success {
    http_result: &'static str,
}

impl Default for Success {
    fn default() -> Self {
        Self { http_result: SUCCESS }
    }
}

/// Simple where that was asked for and there are results; otherwise detailed.
#[derive(Serialize, ToSchema)]
#[serde(untagged)]
pub enum Answer {
    #[serde(rename_all = "camelCase")]
    Detailed { http_result: &'static str, object: Details },
    #[serde(rename_all = "camelCase")]
    Simple {
        http_result: &'static str,
        object: Vec<SimpleResult>,
        status: Status,
        #[serde(skip_serializing_if = "Vec::is_empty")]
        messages: Vec<String>,
    },
}

#[derive(Serialize, ToSchema)]
pub struct SimpleResult {
    input: String,
    output: Vec<String>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Details {
    #[schema(value_type = Invocation)]
    request: serde_json::Value,
    status: Status,
    api_response_identifier: String,
    response_time_milliseconds: i64,
    #[serde(skip_serializing_if = "Option::is_none")]
    result_count: Option<usize>,
    /// One for each input, when the status is `COMPLETE` or `PARTIAL`.
    #[serde(skip_serializing_if = "Option::is_none")]
    results: Option<Vec<DetailedResult>>,
    /// What went wrong.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    messages: Vec<String>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct DetailedResult {
    input_text: String,
    item_count: usize,
    items: Vec<Item>,
    /// What the filters dropped.
    removed: Vec<Removal>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Item {
    item_identifier: String,
    label: Label,
    value: String,
}

impl From<Request> for Answer {
    fn from(request: Request) -> Self {
        let has_results = request.has_results();
        let Request { id, as_sent, phrases, status, results, messages, notes, created, finished, .. } = request;
        let messages = [messages, notes].concat();
        let results = phrases.into_iter().zip(results);
        if has_results && as_sent["options"]["simpleResults"] == true {
            return Self::Simple { http_result: SUCCESS, object: results.map(simple).collect(), status, messages };
        }
        let object = Details {
            request: as_sent,
            status,
            api_response_identifier: id,
            response_time_milliseconds: (finished.unwrap_or_else(Timestamp::now).duration_since(created).as_millis())
                .max(0) as i64,
            result_count: has_results.then_some(results.len()),
            results: has_results.then(|| results.map(detailed).collect()),
            messages,
        };
        Self::Detailed { http_result: SUCCESS, object }
    }
}

fn simple((input, result): (String, PhraseResult)) -> SimpleResult {
    SimpleResult { input, output: result.items.into_iter().map(|item| item.paraphrase.text).collect() }
}

fn detailed((input_text, PhraseResult { items, removed }): (String, PhraseResult)) -> DetailedResult {
    let item = |requests::Item { id, paraphrase, .. }| Item {
        item_identifier: id,
        label: paraphrase.label,
        value: paraphrase.text,
    };
    DetailedResult { input_text, item_count: items.len(), items: items.into_iter().map(item).collect(), removed }
}
