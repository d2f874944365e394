//! What the bot could not answer, grouped by meaning, with what agents said instead.

pub mod dismissed;
mod grouping;
mod replies;

use std::cmp::Reverse;
use std::sync::Arc;

use foldhash::HashMap;
use jiff::Timestamp;
use serde::Serialize;
use utoipa::ToSchema;

use crate::conversation::Conversations;
use crate::conversation::gaps::Gap;
use crate::engine::Engine;
use crate::language::signature::request_in;
use crate::language::text::normalize;
use crate::store::Result;

const MAX_GROUPS: usize = 100;
const CONVERSATIONS_PER_GROUP: usize = 8;

/// Missed messages that differ only in case and punctuation.
#[derive(Serialize, ToSchema)]
#[schema(as = MissedMessage)]
pub struct Question {
    /// Redacted.
    pub text: String,
    /// The text without its writer's name or sign-off.
    example: String,
    pub count: usize,
    /// Newest first.
    #[serde(skip)]
    misses: Vec<Gap>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = GapGroup)]
pub struct Group {
    count: usize,
    #[schema(value_type = String, format = DateTime)]
    last_seen: Timestamp,
    /// The most typical first.
    messages: Vec<Question>,
    /// What agents wrote after these misses, the likeliest answer first.
    replies: Vec<replies::Reply>,
    /// Some of the latest conversations with such a miss.
    conversation_ids: Vec<String>,
    /// Ids of the responses that come closest, the closest first.
    nearest: Vec<String>,
}

pub fn questions(gaps: Vec<Gap>) -> Vec<Question> {
    let (mut questions, mut places) = (Vec::<Question>::new(), HashMap::default());
    for gap in gaps {
        let place = *places.entry(normalize(&gap.text)).or_insert_with(|| {
            questions.push(Question {
                text: gap.text.clone(),
                example: request_in(&gap.text).to_owned(),
                count: 0,
                misses: Vec::new(),
            });
            questions.len() - 1
        });
        questions[place].count += 1;
        questions[place].misses.push(gap);
    }
    questions
}

/// The largest groups, the largest first.
pub async fn group(
    engine: &Arc<Engine>,
    conversations: Conversations<'_>,
    questions: Vec<Question>,
) -> Result<Vec<Group>> {
    let texts = questions.iter().map(|question| question.text.clone()).collect();
    let mut questions: Vec<_> = questions.into_iter().map(Some).collect();
    let mut groups: Vec<Group> = grouping::by_meaning(engine.encoder.as_ref(), texts)
        .await
        .iter()
        .map(|members| Group::of(members.iter().filter_map(|member| questions[*member].take()).collect()))
        .collect();
    groups.sort_by_key(|group| Reverse((group.count, group.last_seen)));
    groups.truncate(MAX_GROUPS);
    let mut heard = Vec::new();
    for group in &mut groups {
        let misses = group.latest_misses();
        heard.push(replies::after(conversations, &misses).await?);
        group.conversation_ids = misses.into_iter().map(|miss| miss.conversation_id).collect();
        let ranking = engine.ranker.rank(&group.messages[0].text).await;
        let known = ranking.candidates.iter().filter(|candidate| engine.bot.response(&candidate.id).is_some());
        group.nearest = known.take(3).map(|candidate| candidate.id.to_string()).collect();
    }
    let spread = replies::spread(&heard);
    for (group, heard) in groups.iter_mut().zip(heard) {
        group.replies = replies::best(heard, &group.messages, &spread);
    }
    Ok(groups)
}

impl Group {
    fn of(messages: Vec<Question>) -> Self {
        let misses = || messages.iter().flat_map(|question| &question.misses);
        Self {
            count: misses().count(),
            last_seen: misses().map(|miss| miss.time).max().unwrap_or_default(),
            messages,
            replies: Vec::new(),
            conversation_ids: Vec::new(),
            nearest: Vec::new(),
        }
    }

    /// One for each conversation.
    fn latest_misses(&self) -> Vec<Gap> {
        let mut misses: Vec<&Gap> = self.messages.iter().flat_map(|question| &question.misses).collect();
        misses.sort_by_key(|miss| (Reverse(&miss.conversation_id), miss.time));
        misses.dedup_by_key(|miss| &miss.conversation_id);
        misses.into_iter().take(CONVERSATIONS_PER_GROUP).cloned().collect()
    }
}
