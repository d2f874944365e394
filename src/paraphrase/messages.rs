//! The engine of real messages: what customers wrote that is close to a phrase in meaning.

use std::sync::{LazyLock, OnceLock};

use xxhash_rust::xxh3::xxh3_128_with_seed;

use super::english::words::topics;
use super::filters::Judge;
use super::{Label, Paraphrase};
use crate::conversation::{Conversations, Message, Purpose, Role};
use crate::language::pattern;
use crate::language::redact::{Redactor, has_label};
use crate::language::text::{has_phrase, normalize};
use crate::language::vector::{Embedding, top};
use crate::store::{Order, Result};

const CONVERSATIONS: usize = 300;
const MESSAGES_EACH: u64 = 40;
const MAX_MESSAGES: usize = 2000;
const MAX_MESSAGE_BYTES: usize = 300;
/// Each phrase has this many more messages embedded, those that share most of its words first.
const NEW_EMBEDDINGS: usize = 16;
const PROPOSALS: usize = 10;
/// Stricter than the filters, since a customer did not set out to say the same.
const CLOSE_IN_MEANING: f32 = 0.75;
const CLOSE_IN_WORDS: f32 = 0.65;

/// Keyed by a hash, so that no customer's words are held.
static EMBEDDINGS: LazyLock<moka::sync::Cache<u128, Embedding>> = LazyLock::new(|| moka::sync::Cache::new(10_000));

/// Read afresh for each batch, so nothing outlives its conversation.
#[derive(Default)]
pub struct Messages {
    messages: Vec<Message>,
    topics: OnceLock<Vec<Vec<String>>>,
}

impl Messages {
    /// From the latest conversations.
    pub(super) async fn read(stored: Conversations<'_>) -> Result<Self> {
        let (mut messages, mut seen) = (Vec::new(), foldhash::HashSet::default());
        for conversation in stored.list(None, Order::Descending, CONVERSATIONS).await? {
            if conversation.purpose == Purpose::Test || messages.len() >= MAX_MESSAGES {
                continue;
            }
            let name = normalize(conversation.customer.name.as_deref().unwrap_or_default());
            let is_usable = |message: &Message| {
                if message.role != Role::Customer || message.text.len() > MAX_MESSAGE_BYTES {
                    return false;
                }
                let normal = normalize(&message.text);
                !name.split(' ').any(|part| part.len() > 2 && has_phrase(&normal, part)) && seen.insert(normal)
            };
            messages.extend(stored.messages(&conversation, MESSAGES_EACH).await?.into_iter().filter(is_usable));
        }
        Ok(Self { messages, topics: OnceLock::new() })
    }

    /// Closest first.
    pub(super) fn nearest(&self, judge: &Judge, redactor: &Redactor) -> Vec<Paraphrase> {
        let topics = self.topics.get_or_init(|| self.messages.iter().map(|message| topics(&message.text)).collect());
        let mut scores: Vec<f32> = topics.iter().map(|topics| judge.overlap(topics)).collect();
        let mut close = CLOSE_IN_WORDS;
        if let Some((encoder, phrase)) = judge.standards.encoder.zip(judge.embedding.as_ref()) {
            let mut embedded = 0;
            for index in top(&scores, scores.len()) {
                let text = &self.messages[index].text;
                let embedding = EMBEDDINGS.optionally_get_with(xxh3_128_with_seed(text.as_bytes(), encoder.id), || {
                    embedded += 1;
                    (embedded <= NEW_EMBEDDINGS).then(|| encoder.embed(text))
                });
                scores[index] = embedding.map_or(0.0, |embedding| embedding.similarity(phrase));
            }
            close = CLOSE_IN_MEANING;
        }
        let nearest = top(&scores, scores.len()).into_iter().take_while(|index| scores[*index] >= close);
        let usable = nearest.map(|index| &self.messages[index]).filter(|message| !is_personal(&message.text, redactor));
        let proposal = |message: &Message| Paraphrase {
            label: Label::CustomerMessages,
            text: one_line(&message.text),
            message: Some(message.id.clone()),
        };
        usable.take(PROPOSALS).map(proposal).collect()
    }
}

pub(super) fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The filters also drop a message that has a name or a number which the phrase lacks.
fn is_personal(text: &str, redactor: &Redactor) -> bool {
    let tells = pattern!(
        r"(?ix) \b(?: name(?:\ is|['’]s) | i(?:\ am|['’]?m)\ called | i\ live\ (?:at|in|on) | born\ (?:on|in)
          | (?:address|birthday|birth|username|postcode)\ is | https?: | www\.
          | (?:password|passcode|pin)(?::|\ is\ \S+(?:[,.]|$)) ) | \d{5} | @"
    );
    has_label(text) || tells.is_match(text) || redactor.redact(text) != text
}
