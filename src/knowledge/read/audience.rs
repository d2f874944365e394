//! Whom a document is for. Whatever is in doubt is kept from customers.

use std::ffi::OsStr;
use std::path::Path;

use anyhow::bail;

use super::Block;
use crate::language::pattern;
use crate::language::text::shorten;

/// How far into a document a mark outside front matter is looked for.
const OPENING_BLOCKS: usize = 8;

/// A slip in the key's spelling must not publish the file.
pub fn is_key(key: &str) -> bool {
    key.len() < 20 && strsim::damerau_levenshtein(&key.trim().to_lowercase(), "audience") <= 2
}

pub fn is_for_agents(audience: &str) -> anyhow::Result<bool> {
    match audience.trim().to_lowercase().as_str() {
        "agents" | "agent" => Ok(true),
        "customers" | "customer" | "everyone" | "public" | "all" => Ok(false),
        other => bail!("has the unknown audience {:?}; write `agents` or `customers`", shorten(other, 40)),
    }
}

/// Finds a mark in any syntax, however it is nested, quoted or commented.
pub fn is_marked(text: &str) -> bool {
    pattern!(r"(?i)\baudience\W*?[:=：]\W*(?:agents?|internal|staff)\b").is_match(text)
}

/// For files that cannot have front matter, and for front matter whose fences were lost or mistyped.
pub fn is_marked_in_text(blocks: &[Block]) -> bool {
    blocks.iter().take(OPENING_BLOCKS).any(|block| is_marked(block.text()))
}

pub fn is_in_agents_folder(knowledge: &Path, path: &Path) -> bool {
    let folders = path.strip_prefix(knowledge).unwrap_or(path).parent();
    folders.is_some_and(|folders| folders.iter().any(is_agents_folder))
}

/// Whether two documents' paths differ only in that one is in a folder for agents and the other is not.
pub fn are_twins(one: &Path, other: &Path) -> bool {
    let is_shared = |name: &&OsStr| !is_agents_folder(name);
    one.iter().any(is_agents_folder) != other.iter().any(is_agents_folder)
        && one.iter().filter(is_shared).eq(other.iter().filter(is_shared))
}

fn is_agents_folder(name: &OsStr) -> bool {
    name.eq_ignore_ascii_case("agents")
}
