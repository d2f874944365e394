//! Messages in the order in which they were written, which an import of history makes differ from the stored one.

use jiff::Timestamp;

use super::{Conversation, Conversations, Message};
use crate::store::Result;

/// How far back the latest messages are looked for behind imported ones.
const MAX_READ: u64 = 1000;

impl Conversations<'_> {
    /// The `count` that were written last, oldest first.
    pub async fn latest_written(self, conversation: &Conversation, count: u64) -> Result<Vec<Message>> {
        let mut messages = self.messages(conversation, count).await?;
        if conversation.message_count > count && messages.iter().any(|message| message.is_imported) {
            messages = self.messages(conversation, MAX_READ).await?;
        }
        let mut messages = in_written_order(messages);
        Ok(messages.split_off(messages.len().saturating_sub(count as usize)))
    }
}

/// A desk's clock may differ from ours. So a message that came live never moves past one that only our clock has timed.
fn in_written_order(messages: Vec<Message>) -> Vec<Message> {
    let mut latest = Timestamp::MIN;
    let mut latest_by_our_clock = Timestamp::MIN;
    let mut timed = Vec::new();
    for message in messages {
        let time = match message.client_time {
            Some(time) if message.is_imported => time,
            Some(time) => time.max(latest_by_our_clock),
            None => {
                latest_by_our_clock = message.created.max(latest);
                latest_by_our_clock
            }
        };
        latest = latest.max(time);
        timed.push((time, message));
    }
    timed.sort_by_key(|(time, _)| *time);
    timed.into_iter().map(|(_, message)| message).collect()
}
