//! Tools for natural language that know nothing of bots or conversations.

pub mod cache;
pub mod classifier;
pub mod download;
pub mod encoder;
pub mod identify;
pub mod pack;
pub mod passages;
pub mod person;
pub mod profanity;
pub mod progress;
pub mod redact;
pub mod search;
pub mod signature;
pub mod spelling;
pub mod text;
pub mod tokens;
pub mod utterance;
pub mod values;
pub mod vector;

/// Property tests try the same cases on every run. `PROPTEST_CASES` sets how many.
#[cfg(test)]
pub fn seeded() -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

/// A regular expression that is compiled on first use.
macro_rules! pattern {
    ($source:expr) => {{
        static COMPILED: std::sync::LazyLock<regex::Regex> =
            std::sync::LazyLock::new(|| regex::Regex::new($source).expect("built-in patterns are valid"));
        &*COMPILED
    }};
}
pub(crate) use pattern;
