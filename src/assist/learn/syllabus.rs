//! Decides which responses the model ranks: the bot's own that agents use, and new ones for the rest.

use std::collections::BTreeSet;

use foldhash::{HashMap, HashSet};

use super::mining::Group;
use crate::assist::Assistant;
use crate::assist::catalog::{Item, ROOT};
use crate::assist::entry::{MINED_PREFIX, Origin};
use crate::assist::wording::signature;
use crate::bot::ResponseId;

#[derive(Default)]
pub struct Syllabus {
    pub classes: Vec<ResponseId>,
    /// Responses that the bot does not have yet.
    pub new: Vec<Item>,
    /// By id.
    pub conversations: HashMap<String, u32>,
    /// By class.
    pub turns: Vec<u32>,
    by_signature: HashMap<u64, usize>,
    /// The signatures of the messages whose rows the owner has deleted.
    deleted: HashSet<u64>,
}

impl Syllabus {
    /// What was `written` before and is no longer in the bot was deleted by its owner.
    pub fn new(groups: Vec<Group>, assistant: &Assistant, written: &BTreeSet<String>, limit: usize) -> Self {
        let library: HashMap<u64, &ResponseId> = (assistant.entries.iter().rev())
            .filter_map(|entry| if let Origin::Global(id) = &entry.origin { Some((entry.signature, id)) } else { None })
            .collect();
        let (mut syllabus, mut by_id) = (Self::default(), HashMap::default());
        for group in groups {
            let mined_id = format!("{MINED_PREFIX}{:012x}", group.key >> 16);
            let same_words =
                || group.signatures.iter().chain([&group.key]).find_map(|signature| library.get(signature).copied());
            let known = assistant.engine.bot.response(&mined_id).map(|response| &response.id).or_else(same_words);
            let id = known.cloned().unwrap_or_else(|| mined_id.as_str().into());
            if known.is_none() && written.contains(&mined_id) {
                syllabus.deleted.extend(group.signatures);
                continue;
            }
            if !by_id.contains_key(&id) && by_id.len() == limit {
                continue;
            }
            let class = *by_id.entry(id.clone()).or_insert(syllabus.classes.len());
            if class == syllabus.classes.len() {
                let item = Item { id: mined_id, text: group.text, folder_id: ROOT.into(), ..Item::default() };
                syllabus.new.extend(known.is_none().then_some(item));
                syllabus.classes.push(id.clone());
                syllabus.turns.push(0);
            }
            syllabus.turns[class] += group.turns;
            *syllabus.conversations.entry(id.to_string()).or_default() += group.conversations;
            syllabus.by_signature.extend(group.signatures.into_iter().map(|signature| (signature, class)));
        }
        syllabus
    }

    /// One more class stands for every message that is not in the library, so the model can say that none fits.
    pub fn other(&self) -> usize {
        self.classes.len()
    }

    /// Whether the message is in the library, or was until its owner deleted it.
    pub fn has_mined(&self, message: &str) -> bool {
        let signature = signature(message);
        self.by_signature.contains_key(&signature) || self.deleted.contains(&signature)
    }

    pub fn class_of(&self, message: &str) -> usize {
        self.by_signature.get(&signature(message)).copied().unwrap_or(self.other())
    }
}
