use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use validator::{Validate, ValidationError};

use crate::language::text::shorten;
use crate::paraphrase::MAX_PHRASE_CHARS;

const MAX_RECIPIENTS: usize = 10;

#[derive(Serialize, Deserialize, Validate, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Invocation {
    /// The id of the key's bot. The spelling `apidentifier` is accepted too.
    #[serde(alias = "apidentifier")]
    #[validate(length(min = 1))]
    #[schema(min_length = 1, example = "support")]
    pub api_identifier: String,
    #[validate(nested)]
    input: Input,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[validate(nested)]
    options: Option<Options>,
}

#[derive(Serialize, Deserialize, Validate, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Input {
    #[validate(length(min = 1, max = 100), custom(function = check_phrases))]
    #[schema(min_items = 1, max_items = 100, example = json!(["How do I change my address?"]))]
    input_values: Vec<Phrase>,
}

/// Not blank, and at most 500 characters.
#[derive(Serialize, Deserialize, ToSchema)]
struct Phrase(String);

#[derive(Serialize, Deserialize, Validate, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Options {
    /// Up to 10, with commas or semicolons between them. Each is mailed the results.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[validate(length(max = 2600))]
    #[schema(max_length = 2600)]
    email_addresses: Option<String>,
    /// Answer `PENDING` at once, and leave the results for `collect`.
    #[serde(rename = "async", skip_serializing_if = "Option::is_none")]
    is_async: Option<bool>,
    /// Give only each input with its paraphrases.
    #[serde(skip_serializing_if = "Option::is_none")]
    simple_results: Option<bool>,
}

fn check_phrases(phrases: &[Phrase]) -> Result<(), ValidationError> {
    for (index, Phrase(phrase)) in phrases.iter().enumerate() {
        let problem = match phrase.chars().count() {
            _ if phrase.trim().is_empty() => format!("has a blank phrase at index {index}"),
            ..=MAX_PHRASE_CHARS => continue,
            length => format!("has a phrase of {length} characters at index {index}; the limit is {MAX_PHRASE_CHARS}"),
        };
        return Err(ValidationError::new("phrase").with_message(problem.into()));
    }
    Ok(())
}

impl Invocation {
    pub fn phrases(&self) -> Vec<String> {
        self.input.input_values.iter().map(|phrase| phrase.0.clone()).collect()
    }

    pub fn is_async(&self) -> bool {
        self.options.as_ref().is_some_and(|options| options.is_async == Some(true))
    }

    pub fn recipients(&self) -> Result<Vec<String>, String> {
        let listed = self.options.as_ref().and_then(|options| options.email_addresses.as_deref()).unwrap_or_default();
        let mut addresses: Vec<&str> = listed.split([',', ';']).map(str::trim).filter(|to| !to.is_empty()).collect();
        addresses.sort_by_key(|address| address.to_lowercase());
        addresses.dedup_by_key(|address| address.to_lowercase());
        if let Some(address) = addresses.iter().find(|address| address.parse::<lettre::Address>().is_err()) {
            return Err(format!("`options.emailAddresses` holds {:?}, which is no address", shorten(address, 80)));
        }
        if addresses.len() > MAX_RECIPIENTS {
            return Err(format!("`options.emailAddresses` may hold at most {MAX_RECIPIENTS} addresses"));
        }
        Ok(addresses.into_iter().map(str::to_owned).collect())
    }
}

#[derive(Deserialize, Validate, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Collection {
    #[validate(length(min = 1, max = 100))]
    #[schema(min_length = 1, max_length = 100)]
    pub api_response_identifier: String,
}

#[derive(Deserialize, Validate, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Choices {
    #[validate(length(min = 1, max = 100))]
    #[schema(min_length = 1, max_length = 100)]
    pub api_response_identifier: String,
    /// Of the items that were chosen.
    #[validate(length(min = 1, max = 800))]
    #[schema(min_items = 1, max_items = 800)]
    pub item_identifier: Vec<String>,
}
