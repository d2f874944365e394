//! Puts customers' recent messages to the live bot and to the draft. Nothing is stored, and no webhook is called.

use std::cmp::Reverse;

use serde::Serialize;
use utoipa::ToSchema;

use crate::bot::Action;
use crate::conversation::{Conversation, Conversations, DialogState, Message, Purpose, Role};
use crate::dialog::webhook::{Answer, Request};
use crate::dialog::{Input, Outcome};
use crate::engine::Engine;
use crate::language::text::normalize;
use crate::liveperson::Turn;
use crate::owner_tests;
use crate::store::{Order, Result};

const MAX_MESSAGES: usize = 500;
const MAX_CONVERSATIONS: usize = 1000;
/// Only the end of a longer conversation is played.
const LINES_PER_CONVERSATION: u64 = 60;

/// A conversation, and what its customer wrote to the bot.
pub struct Sample {
    head: Conversation,
    messages: Vec<Message>,
}

#[derive(Default, Serialize, ToSchema)]
pub struct Replay {
    /// How many were put to both. None are while either does not load.
    pub messages: usize,
    /// Another response first, and then the commonest.
    pub changes: Vec<Change>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = ReplayChange)]
pub struct Change {
    /// Redacted.
    pub message: String,
    pub count: usize,
    /// The latest that has it.
    pub conversation_id: String,
    pub before: Reply,
    pub after: Reply,
}

#[derive(PartialEq, Serialize, ToSchema)]
#[schema(as = ReplayedReply)]
pub struct Reply {
    /// The response's id, or `clarify` or `fallback`.
    pub response: String,
    pub text: String,
    pub choices: Vec<String>,
    /// Such as `transfer to billing`.
    pub action: Option<String>,
}

/// The newest first, without tests.
pub async fn recent(conversations: Conversations<'_>) -> Result<Vec<Sample>> {
    let (mut samples, mut room) = (Vec::new(), MAX_MESSAGES);
    for head in conversations.list(None, Order::Descending, MAX_CONVERSATIONS).await? {
        if room == 0 {
            break;
        }
        if head.purpose == Purpose::Test || head.dialog.story.turns == 0 {
            continue;
        }
        let lines = conversations.messages(&head, LINES_PER_CONVERSATION).await?;
        let answered = lines.windows(2).filter(|pair| pair[0].role == Role::Customer && pair[1].role == Role::System);
        let messages: Vec<Message> = answered.map(|pair| pair[0].clone()).take(room).collect();
        room -= messages.len();
        samples.push(Sample { head, messages });
    }
    Ok(samples)
}

/// Both get each message in the state that the live bot had reached, so one change does not show again in every later turn.
pub async fn compare(live: &Engine, draft: &Engine, samples: &[Sample]) -> Replay {
    let mut replay = Replay::default();
    for Sample { head, messages } in samples {
        let mut conversation = Conversation { dialog: DialogState::default(), ..head.clone() };
        for message in messages {
            let outcome = play(live, &conversation, message).await;
            let (before, after) = (Reply::of(&outcome), Reply::of(&play(draft, &conversation, message).await));
            conversation.dialog = outcome.state;
            replay.messages += 1;
            if before != after {
                replay.add(Change {
                    message: message.text.clone(),
                    count: 1,
                    conversation_id: head.id.clone(),
                    before,
                    after,
                });
            }
        }
    }
    replay.changes.sort_by_key(|change| (change.before.response == change.after.response, Reverse(change.count)));
    replay
}

async fn play(engine: &Engine, conversation: &Conversation, message: &Message) -> Outcome {
    let input = if message.text == "[ATTACHMENT]" { Input::Attachment } else { Input::typed(&message.text) };
    let call = async |request: Request| {
        let body = owner_tests::example_result(&engine.bot, &request);
        request.judge(Answer { status: 200, body })
    };
    Turn::new(engine, conversation, &input, message.created).take(call).await.outcome
}

impl Replay {
    fn add(&mut self, change: Change) {
        let key = |change: &Change| {
            (normalize(&change.message), change.before.response.clone(), change.after.response.clone())
        };
        let wanted = key(&change);
        match self.changes.iter_mut().find(|known| key(known) == wanted) {
            Some(known) => known.count += 1,
            None => self.changes.push(change),
        }
    }
}

impl Reply {
    fn of(outcome: &Outcome) -> Self {
        let describe = |action: &Action| match owner_tests::describe(Some(action)) {
            (name, Some(skill)) => format!("{name} to {skill}"),
            (name, None) => name.to_owned(),
        };
        Self {
            response: outcome.intents.first().map(|intent| intent.id.to_string()).unwrap_or_default(),
            text: outcome.content.transcript(),
            choices: outcome.content.choices().map(|choice| choice.title.clone()).collect(),
            action: outcome.content.action.as_ref().map(describe),
        }
    }
}
