//! Tools for natural language that know nothing of bots or conversations.

pub mod classifier;
pub mod encoder;
pub mod entities;
pub mod pack;
pub mod person;
pub mod profanity;
pub mod redact;
pub mod spelling;
pub mod text;
pub mod tokens;
pub mod utterance;
pub mod vector;

/// A regular expression that is compiled on first use.
macro_rules! pattern {
    ($source:expr) => {{
        static COMPILED: std::sync::LazyLock<regex::Regex> =
            std::sync::LazyLock::new(|| regex::Regex::new($source).expect("built-in patterns are valid"));
        &*COMPILED
    }};
}
pub(crate) use pattern;
