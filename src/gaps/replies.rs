//! Picks the answer out of what agents wrote after a miss.

use std::collections::BTreeMap;

use foldhash::HashMap;
use serde::Serialize;
use utoipa::ToSchema;

use super::Question;
use super::grouping::topics;
use crate::conversation::gaps::Gap;
use crate::conversation::{Conversation, Conversations, Role};
use crate::language::text::{normalize, words};
use crate::store::Result;

const MESSAGES_READ: u64 = 60;
const REPLIES_PER_CONVERSATION: usize = 6;
const REPLIES_SHOWN: usize = 4;

#[derive(Serialize, ToSchema)]
#[schema(as = AgentReply)]
pub struct Reply {
    /// With `{NAME}` and `{AGENT_NAME}` for the participants' first names.
    text: String,
    count: usize,
}

/// By their normalised text.
pub type Replies = BTreeMap<String, Reply>;

pub async fn after(conversations: Conversations<'_>, misses: &[Gap]) -> Result<Replies> {
    let mut replies = Replies::new();
    for miss in misses {
        let Some(conversation) = conversations.by_id(&miss.conversation_id).await? else { continue };
        let messages = conversations.messages(&conversation, MESSAGES_READ).await?;
        let written = messages.iter().filter(|message| message.role == Role::Agent && message.created >= miss.time);
        for text in written.take(REPLIES_PER_CONVERSATION).map(|message| without_names(&message.text, &conversation)) {
            replies.entry(normalize(&text)).or_insert(Reply { text, count: 0 }).count += 1;
        }
    }
    Ok(replies)
}

fn without_names(text: &str, conversation: &Conversation) -> String {
    let people = [("{NAME}", Some(&conversation.customer)), ("{AGENT_NAME}", conversation.agent.as_ref())];
    let names = people.map(|(placeholder, person)| {
        (placeholder, person.and_then(|person| person.name.as_deref()?.split_whitespace().next()))
    });
    let mut general = text.to_owned();
    for (span, _) in words(text).into_iter().rev() {
        if let Some((placeholder, _)) = names.iter().find(|(_, name)| *name == Some(&text[span.clone()])) {
            general.replace_range(span, placeholder);
        }
    }
    general
}

/// In how many groups each reply was heard.
pub fn spread(groups: &[Replies]) -> HashMap<String, usize> {
    let mut spread = HashMap::default();
    groups.iter().flat_map(Replies::keys).for_each(|reply| *spread.entry(reply.clone()).or_default() += 1);
    spread
}

/// An answer shares words with its question, while greetings and goodbyes follow every question.
pub fn best(replies: Replies, questions: &[Question], spread: &HashMap<String, usize>) -> Vec<Reply> {
    let asked = questions.iter().flat_map(|question| topics(&question.text)).collect();
    let score = |(key, reply): (String, Reply)| {
        let (said, groups) = (topics(&reply.text), spread.get(&key).map_or(1.0, |groups| *groups as f32));
        let substance = said.intersection(&asked).count() as f32 + said.len().min(10) as f32 / 20.0;
        (substance * (reply.count as f32).sqrt() / groups, reply)
    };
    let mut scored: Vec<(f32, Reply)> = replies.into_iter().map(score).collect();
    scored.sort_by(|one, other| other.0.total_cmp(&one.0));
    scored.into_iter().take(REPLIES_SHOWN).map(|(_, reply)| reply).collect()
}
