use super::{Conversation, Edit, Message, gaps, key_of, message, outcome, review};
use crate::store::{Batch, Key, Order, Result, Store, Tenant};

/// One tenant's conversations.
#[derive(Clone, Copy)]
pub struct Conversations<'a> {
    pub store: &'a Store,
    pub tenant: &'a Tenant,
}

pub(super) fn head_key(tenant: &Tenant, external_id: &str) -> Key {
    key_of(tenant, external_id).and("head")
}

pub(super) fn message_key(tenant: &Tenant, conversation: &Conversation, number: u64) -> Key {
    conversation.key(tenant).and("message").and_number(number)
}

pub(super) fn id_key(tenant: &Tenant) -> Key {
    tenant.key("conversation-id")
}

pub(super) fn customer_key(tenant: &Tenant, customer: &str) -> Key {
    tenant.key("customer").and(customer)
}

impl Conversations<'_> {
    pub async fn by_external_id(self, external_id: &str) -> Result<Option<Conversation>> {
        self.store.get(&head_key(self.tenant, external_id)).await
    }

    pub async fn external_id(self, id: &str) -> Result<Option<String>> {
        self.store.get(&id_key(self.tenant).and(id)).await
    }

    pub async fn by_id(self, id: &str) -> Result<Option<Conversation>> {
        let Some(external_id) = self.external_id(id).await? else { return Ok(None) };
        self.by_external_id(&external_id).await
    }

    /// An edit of the conversation, or of a new one if there is none: see [`Edit::is_new`].
    pub async fn edit(self, external_id: &str) -> Result<Edit> {
        let (stored, version) = self.store.get_versioned(&head_key(self.tenant, external_id)).await?;
        Ok(Edit::new(self.tenant, external_id, stored, version))
    }

    /// Those that come after the id `after` in `order`; ascending is oldest first.
    pub async fn list(self, after: Option<&str>, order: Order, limit: usize) -> Result<Vec<Conversation>> {
        let mut range = id_key(self.tenant).range();
        match (after.map(|id| id_key(self.tenant).and(id)), order) {
            (Some(key), Order::Ascending) => range.start = key.successor(),
            (Some(key), Order::Descending) => range.end = key,
            (None, _) => {}
        }
        self.heads(self.store.records(range, order, limit).await?).await
    }

    /// `customer` is the brand's id for them, or LivePerson's.
    pub async fn of_customer(self, customer: &str) -> Result<Vec<Conversation>> {
        let mut external_ids =
            self.store.records(customer_key(self.tenant, customer).range(), Order::Ascending, usize::MAX).await?;
        // A customer of whom nothing is known goes by the conversation's id, and is in no index.
        external_ids.extend((!external_ids.iter().any(|id| id == customer)).then(|| customer.to_owned()));
        let mut conversations = self.heads(external_ids).await?;
        conversations.retain(|conversation| conversation.customer_ids().iter().any(|id| id == customer));
        Ok(conversations)
    }

    async fn heads(self, external_ids: Vec<String>) -> Result<Vec<Conversation>> {
        let mut conversations = Vec::new();
        for external_id in external_ids {
            conversations.extend(self.by_external_id(&external_id).await?);
        }
        Ok(conversations)
    }

    /// The latest `count` messages, oldest first.
    pub async fn messages(self, conversation: &Conversation, count: u64) -> Result<Vec<Message>> {
        self.messages_before(conversation, conversation.message_count, count).await
    }

    pub(super) async fn messages_before(
        self,
        conversation: &Conversation,
        end: u64,
        count: u64,
    ) -> Result<Vec<Message>> {
        let key = |number| message_key(self.tenant, conversation, number);
        self.store.records(key(end.saturating_sub(count))..key(end), Order::Ascending, usize::MAX).await
    }

    pub async fn message(self, id: &str) -> Result<Option<(Conversation, Message)>> {
        let Some((conversation_id, number)) = message::parse_id(id) else { return Ok(None) };
        let Some(conversation) = self.by_id(conversation_id).await? else { return Ok(None) };
        let message: Option<Message> = self.store.get(&message_key(self.tenant, &conversation, number)).await?;
        Ok(message.filter(|message| message.id == id).map(|message| (conversation, message)))
    }

    /// Adds the deletion of all of a conversation to `batch`, which conflicts if the conversation changes first.
    pub async fn erase(self, conversation: &Conversation, batch: &mut Batch) -> Result<()> {
        let head = head_key(self.tenant, &conversation.external_id);
        // Earlier releases kept an index of trouble.
        let indexes = [gaps::key(self.tenant), review::key(self.tenant), self.tenant.key("trouble")];
        for prefix in indexes.map(|key| key.and(&conversation.id)).into_iter().chain([conversation.key(self.tenant)]) {
            for entry in self.store.scan(prefix.range(), Order::Ascending, usize::MAX).await? {
                if entry.key == head {
                    let mut stored: Conversation = entry.record()?;
                    if stored.updated != conversation.updated {
                        return Err(crate::store::Error::Conflict);
                    }
                    // Its counts stay, and must not say for ever that it is open.
                    stored.awaits_summary = false;
                    outcome::recount(&mut stored, self.tenant, batch);
                    batch.guard(&head, entry.version());
                }
                batch.delete(entry.key);
            }
        }
        batch.delete(id_key(self.tenant).and(&conversation.id));
        for customer in conversation.customer_ids() {
            batch.delete(customer_key(self.tenant, &customer).and(&conversation.id));
        }
        Ok(())
    }
}
