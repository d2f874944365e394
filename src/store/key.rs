use std::fmt;
use std::ops::Range;

use serde::{Deserialize, Serialize};

/// The bot and environment that own a record. Nothing is shared between tenants.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Tenant {
    pub bot: String,
    pub environment: String,
}

impl Tenant {
    pub fn new(bot: &str, environment: &str) -> Self {
        Self { bot: bot.to_owned(), environment: environment.to_owned() }
    }

    pub fn key(&self, kind: &str) -> Key {
        Key::new(kind).and(&self.bot).and(&self.environment)
    }
}

impl fmt::Display for Tenant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.bot, self.environment)
    }
}

/// Parts that each end in `/`. A `/` inside a part is escaped, so no id can reach another's records.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Key(pub(super) String);

impl Key {
    pub fn new(kind: &str) -> Self {
        Self(String::with_capacity(128)).and(kind)
    }

    /// Kinds start with a letter.
    pub(super) fn all() -> Range<Self> {
        Self("A".into())..Self("~".into())
    }

    pub fn and(mut self, part: &str) -> Self {
        for letter in part.chars() {
            match letter {
                '/' => self.0.push_str("%2F"),
                '%' => self.0.push_str("%25"),
                _ => self.0.push(letter),
            }
        }
        self.0.push('/');
        self
    }

    /// A number that sorts by value.
    pub fn and_number(self, number: u64) -> Self {
        self.and(&format!("{number:013}"))
    }

    pub fn kind(&self) -> &str {
        self.0.split('/').next().unwrap_or_default()
    }

    /// Counting from the last part, which is 0.
    pub fn part_from_end(&self, index: usize) -> String {
        self.0.rsplit('/').nth(index + 1).unwrap_or_default().replace("%2F", "/").replace("%25", "%")
    }

    /// The first key after this one and all that extend it.
    pub fn end(&self) -> Self {
        Self(format!("{}0", self.0.strip_suffix('/').unwrap_or("\u{10ffff}")))
    }

    /// The first key after this one, where a scan resumes.
    pub fn successor(&self) -> Self {
        Self(format!("{}\0", self.0))
    }

    /// This key and all that extend it.
    pub fn range(self) -> Range<Self> {
        let end = self.end();
        self..end
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_range_holds_only_its_own_records() {
        let range = Key::new("c").and("a").range();
        assert!(range.contains(&Key::new("c").and("a").and("head")));
        for other in ["a/head", "a0", "a.", "ab"] {
            let key = Key::new("c").and(other);
            assert!(!range.contains(&key), "{other}");
            assert_eq!(key.part_from_end(0), other);
        }
    }
}
