//! Reads what a model's folder says about using it: its tokenizer, its pooling and its prefix.

use std::path::Path;

use anyhow::{Context, anyhow, bail};
use serde::Deserialize;
use serde_json::Value;
use tokenizers::{
    DecoderWrapper, NormalizerWrapper, PostProcessorWrapper, PreTokenizerWrapper, TokenizerImpl, TruncationParams,
};

use super::Pooling;
use super::compact::Compact;
use super::unigram::Unigram;
use super::word_piece::WordPiece;
use crate::language::pattern;

/// What a message is about shows in its start, and the cost grows with every token.
const MAX_TOKENS: usize = 64;

pub enum Tokenizer {
    General(Box<tokenizers::Tokenizer>),
    Unigram(TokenizerOf<Unigram>),
    WordPiece(TokenizerOf<WordPiece>),
}

type TokenizerOf<P> =
    Box<TokenizerImpl<Compact<P>, NormalizerWrapper, PreTokenizerWrapper, PostProcessorWrapper, DecoderWrapper>>;

#[derive(Deserialize)]
struct Outline {
    model: ModelOutline,
}

#[derive(Deserialize)]
struct ModelOutline {
    r#type: Option<String>,
    #[serde(default)]
    byte_fallback: bool,
}

impl Tokenizer {
    pub fn read(folder: &Path) -> anyhow::Result<Self> {
        let json = std::fs::read(folder.join("tokenizer.json"))?;
        let Outline { model } = serde_json::from_slice(&json)?;
        let mut tokenizer = match model.r#type.as_deref() {
            Some("Unigram") if !model.byte_fallback => Self::Unigram(serde_json::from_slice(&json)?),
            Some("WordPiece") => Self::WordPiece(serde_json::from_slice(&json)?),
            _ => Self::General(serde_json::from_slice(&json)?),
        };
        let truncation = Some(TruncationParams { max_length: MAX_TOKENS, ..Default::default() });
        let truncated = match &mut tokenizer {
            Self::General(tokenizer) => tokenizer.with_padding(None).with_truncation(truncation).map(drop),
            Self::Unigram(tokenizer) => tokenizer.with_padding(None).with_truncation(truncation).map(drop),
            Self::WordPiece(tokenizer) => tokenizer.with_padding(None).with_truncation(truncation).map(drop),
        };
        truncated.map_err(|error| anyhow!(error))?;
        Ok(tokenizer)
    }

    pub fn encode(&self, text: &str) -> anyhow::Result<Vec<u32>> {
        let encoded = match self {
            Self::General(tokenizer) => tokenizer.encode_fast(text, true),
            Self::Unigram(tokenizer) => tokenizer.encode_fast(text, true),
            Self::WordPiece(tokenizer) => tokenizer.encode_fast(text, true),
        };
        Ok(encoded.map_err(|error| anyhow!(error))?.get_ids().to_vec())
    }
}

/// Null if there is no such file.
fn read_json(folder: &Path, name: &str) -> anyhow::Result<Value> {
    let path = folder.join(name);
    if !path.exists() {
        return Ok(Value::Null);
    }
    serde_json::from_str(&crate::files::text::read(&path)?).with_context(|| format!("{name} is not JSON"))
}

/// As sentence-transformers saves it. Without that file, the mean.
pub fn pooling(folder: &Path) -> anyhow::Result<Pooling> {
    let config = read_json(folder, "1_Pooling/config.json")?;
    let chosen = config.as_object().into_iter().flatten().filter(|(_, is_on)| **is_on == true);
    let modes = chosen.filter_map(|(key, _)| key.strip_prefix("pooling_mode_")).chain(config["pooling_mode"].as_str());
    Ok(match modes.collect::<Vec<_>>()[..] {
        [] | ["mean_tokens" | "mean_sqrt_len_tokens" | "mean"] => Pooling::Mean,
        ["cls_token" | "cls"] => Pooling::First,
        ["lasttoken"] => Pooling::Last,
        ["max_tokens" | "max"] => Pooling::Max,
        ref other => bail!("1_Pooling/config.json asks for {}, which is not supported", other.join(" and ")),
    })
}

/// What the model expects in front of a query. The E5 models say so only in their description, so they are told by name.
pub fn prefix(folder: &Path) -> anyhow::Result<String> {
    let config = read_json(folder, "config_sentence_transformers.json")?;
    let prompt = config["prompts"][config["default_prompt_name"].as_str().unwrap_or("query")].as_str();
    let description = std::fs::read_to_string(folder.join("README.md")).unwrap_or_default();
    let title = description.lines().find(|line| line.starts_with('#')).unwrap_or_default();
    let is_e5 = [&*crate::files::name(folder), title]
        .iter()
        .any(|name| pattern!(r"(?i)(?:^|[^a-z0-9])e5(?:$|[^a-z0-9])").is_match(name));
    Ok(prompt.unwrap_or(if is_e5 { "query: " } else { "" }).to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::replace;

    #[test]
    fn pooling_and_prefix_are_the_folders_own() {
        let root = tempfile::tempdir().unwrap();
        let (plain, named) = (root.path().join("plain"), root.path().join("e5-small-v2"));
        assert_eq!((pooling(&plain).unwrap(), prefix(&plain).unwrap()), (Pooling::Mean, String::new()));
        assert_eq!(prefix(&named).unwrap(), "query: ");
        replace(
            &plain.join("1_Pooling/config.json"),
            br#"{"pooling_mode_cls_token": true, "pooling_mode_mean_tokens": false}"#,
        )
        .unwrap();
        replace(&plain.join("config_sentence_transformers.json"), br#"{"prompts": {"query": "ask: "}}"#).unwrap();
        assert_eq!((pooling(&plain).unwrap(), prefix(&plain).unwrap()), (Pooling::First, "ask: ".into()));
    }
}
