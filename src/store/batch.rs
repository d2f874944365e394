use serde::Serialize;

use super::{FORMAT, Key};

/// Identifies a stored value by its content, so both engines agree on it without storing more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Version(pub(super) Option<u64>);

impl Version {
    pub const ABSENT: Self = Self(None);

    pub(super) fn of(value: Option<&[u8]>) -> Self {
        Self(value.map(xxhash_rust::xxh3::xxh3_64))
    }
}

pub(super) enum Write {
    Put(Vec<u8>),
    Delete,
    Add(i64),
}

/// Writes that are applied together, and only if every guarded key still has the version that was read.
#[derive(Default)]
pub struct Batch {
    pub(super) guards: Vec<(Key, Version)>,
    pub(super) writes: Vec<(Key, Write)>,
}

impl Batch {
    pub fn guard(&mut self, key: &Key, version: Version) {
        self.guards.push((key.clone(), version));
    }

    pub fn put(&mut self, key: Key, record: &impl Serialize) {
        let value = serde_json::to_vec(&(FORMAT, record)).expect("records are plain data with text keys");
        self.put_raw(key, value);
    }

    pub(super) fn put_raw(&mut self, key: Key, value: Vec<u8>) {
        self.writes.push((key, Write::Put(value)));
    }

    pub fn append(&mut self, other: Self) {
        self.guards.extend(other.guards);
        self.writes.extend(other.writes);
    }

    pub fn is_empty(&self) -> bool {
        self.writes.is_empty()
    }

    pub fn delete(&mut self, key: Key) {
        self.writes.push((key, Write::Delete));
    }

    /// Adds to a counter without a guard, so that busy counters cause no conflicts.
    pub fn add(&mut self, key: Key, amount: i64) {
        self.writes.push((key, Write::Add(amount)));
    }
}

pub(super) fn parse_count(value: &[u8]) -> i64 {
    serde_json::from_slice(value).unwrap_or(0)
}
