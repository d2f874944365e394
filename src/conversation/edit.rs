use jiff::Timestamp;

use super::records::{customer_key, head_key, id_key, message_key};
use super::{
    Channel, Conversation, MAX_MESSAGES, Message, NewMessage, Participant, Purpose, Role, counters, message, outcome,
};
use crate::ids;
use crate::language::redact::Redactor;
use crate::store::{Batch, Result, Store, Tenant, Version};

/// Changes to one conversation. They are committed together, or conflict if it has changed since it was read.
pub struct Edit {
    pub conversation: Conversation,
    /// Whatever else must be stored in the same commit.
    pub batch: Batch,
    pub tenant: Tenant,
    pub now: Timestamp,
    version: Version,
    customer_ids_as_read: Vec<String>,
}

impl Edit {
    pub(super) fn new(tenant: &Tenant, external_id: &str, stored: Option<Conversation>, version: Version) -> Self {
        let now = Timestamp::now();
        let conversation = stored.unwrap_or_else(|| {
            let customer = Participant { external_id: external_id.to_owned(), name: None };
            Conversation {
                id: ids::timed(now),
                external_id: external_id.to_owned(),
                customer,
                created: now,
                ..Conversation::default()
            }
        });
        Self {
            customer_ids_as_read: conversation.customer_ids(),
            conversation,
            batch: Batch::default(),
            tenant: tenant.clone(),
            now,
            version,
        }
    }

    /// Another edit of the conversation as it now stands here. Only one of the two can be committed.
    pub fn fork(&self) -> Self {
        let fork =
            Self::new(&self.tenant, &self.conversation.external_id, Some(self.conversation.clone()), self.version);
        Self { customer_ids_as_read: self.customer_ids_as_read.clone(), ..fork }
    }

    pub fn is_new(&self) -> bool {
        self.version == Version::ABSENT
    }

    pub fn has_room_for(&self, messages: usize) -> bool {
        self.conversation.message_count + messages as u64 <= MAX_MESSAGES
    }

    pub fn append(&mut self, new: NewMessage, redactor: &Redactor) -> Message {
        let number = self.conversation.message_count;
        let message = Message {
            id: message::new_id(&self.conversation.id, number),
            role: new.role,
            sender: new.sender.to_owned(),
            text: redactor.redact(new.text),
            created: self.now,
            client_time: new.client_time,
            is_imported: new.is_imported,
            intent: new.intent.map(str::to_owned),
            rule: new.rule.map(str::to_owned),
            trouble: new.trouble,
        };
        self.batch.put(message_key(&self.tenant, &self.conversation, number), &message);
        self.conversation.message_count += 1;
        self.conversation.updated = self.now;
        if message.role == Role::Customer {
            self.conversation.finished = None;
        }
        message
    }

    /// Puts a label in the place of a stored message, which then counts as nobody's words.
    pub fn withhold(&mut self, message: &Message, label: &str) {
        if let Some((_, number)) = message::parse_id(&message.id) {
            let withheld = Message { role: Role::System, text: label.to_owned(), ..message.clone() };
            self.batch.put(message_key(&self.tenant, &self.conversation, number), &withheld);
            self.conversation.updated = self.now;
        }
    }

    /// Adds one to a counter of the day on which the conversation began.
    pub fn count(&mut self, metric: &str, label: &str) {
        if self.conversation.purpose != Purpose::Test {
            counters::add(&mut self.batch, &self.tenant, self.conversation.created, metric, label);
        }
    }

    pub async fn commit(self, store: &Store) -> Result<Conversation> {
        let is_new = self.is_new();
        let Self { mut conversation, mut batch, tenant, now, version, customer_ids_as_read } = self;
        if is_new {
            conversation.updated = now;
            batch.put(id_key(&tenant).and(&conversation.id), &conversation.external_id);
        }
        let customer_ids = conversation.customer_ids();
        for dropped in customer_ids_as_read.iter().filter(|id| !customer_ids.contains(id)) {
            batch.delete(customer_key(&tenant, dropped).and(&conversation.id));
        }
        for added in customer_ids.iter().filter(|id| !customer_ids_as_read.contains(id)) {
            batch.put(customer_key(&tenant, added).and(&conversation.id), &conversation.external_id);
        }
        outcome::recount(&mut conversation, &tenant, &mut batch);
        conversation.newer_channel = Some(conversation.channel).filter(Channel::is_newer);
        let key = head_key(&tenant, &conversation.external_id);
        batch.guard(&key, version);
        batch.put(key, &conversation);
        store.commit(batch).await?;
        Ok(conversation)
    }
}
