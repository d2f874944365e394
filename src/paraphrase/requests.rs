//! A request for paraphrases as it is stored: its phrases, its results so far, and the feedback on them.

use std::time::Duration;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::messages::one_line;
use super::{Paraphrase, Paraphraser, Removal, Shares};
use crate::conversation::Conversations;
use crate::ids;
use crate::store::{Batch, Key, Result, Store, Tenant, Version, retrying};

const LONGEST_LIFE: Duration = Duration::from_secs(7 * 86_400);

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, utoipa::ToSchema)]
#[serde(rename_all = "UPPERCASE")]
#[schema(as = InvocationStatus)]
pub enum Status {
    Pending,
    Complete,
    /// An engine failed.
    Partial,
    /// No engine could run.
    Error,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Request {
    pub id: String,
    /// The body that the caller sent.
    pub as_sent: serde_json::Value,
    pub phrases: Vec<String>,
    pub recipients: Vec<String>,
    pub status: Status,
    /// One for each phrase that is done.
    pub results: Vec<PhraseResult>,
    /// What went wrong.
    pub messages: Vec<String>,
    /// What made the results poorer, although every engine ran.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    pub created: Timestamp,
    pub finished: Option<Timestamp>,
    pub expires: Timestamp,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct PhraseResult {
    pub items: Vec<Item>,
    pub removed: Vec<Removal>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Item {
    pub id: String,
    pub paraphrase: Paraphrase,
    pub is_chosen: bool,
}

impl Request {
    pub fn new(as_sent: serde_json::Value, phrases: Vec<String>, recipients: Vec<String>, retention: Duration) -> Self {
        let created = Timestamp::now();
        Self {
            id: format!("RSP-{}-{}", ids::random(5), ids::random(10)),
            as_sent,
            phrases,
            recipients,
            status: Status::Pending,
            results: Vec::new(),
            messages: Vec::new(),
            notes: Vec::new(),
            created,
            finished: None,
            expires: created + retention.min(LONGEST_LIFE),
        }
    }

    /// Rewords up to `count` more phrases.
    pub async fn advance(&mut self, mut paraphraser: Paraphraser<'_>, count: usize) {
        let item = |paraphrase| Item {
            id: format!("ITM-{}-{}", ids::random(5), ids::random(15)),
            paraphrase,
            is_chosen: false,
        };
        for phrase in self.phrases.iter().skip(self.results.len()).take(count) {
            let outcome = paraphraser.reword(phrase).await;
            self.results
                .push(PhraseResult { items: outcome.kept.into_iter().map(item).collect(), removed: outcome.removed });
        }
        self.messages.append(&mut paraphraser.failures);
        self.messages.dedup();
        self.notes.append(&mut paraphraser.notes);
        self.notes.dedup();
        if self.results.len() == self.phrases.len() {
            let has_worked = paraphraser.engine.bot.settings.is_english() || self.items().next().is_some();
            self.finish(match (self.messages.is_empty(), has_worked) {
                (true, _) => Status::Complete,
                (false, true) => Status::Partial,
                (false, false) => Status::Error,
            });
        }
    }

    pub(super) fn finish(&mut self, status: Status) {
        (self.status, self.finished) = (status, Some(Timestamp::now()));
    }

    pub fn has_results(&self) -> bool {
        matches!(self.status, Status::Complete | Status::Partial)
    }

    fn items(&mut self) -> impl Iterator<Item = &mut Item> {
        self.results.iter_mut().flat_map(|result| &mut result.items)
    }
}

pub enum Feedback {
    Counted,
    UnknownRequest,
    Pending,
    /// Nothing was counted.
    UnknownItem(String),
}

/// One tenant's requests.
#[derive(Clone, Copy)]
pub struct Requests<'a> {
    pub store: &'a Store,
    pub tenant: &'a Tenant,
}

impl<'a> Requests<'a> {
    pub(super) fn key(self, id: &str) -> Key {
        self.tenant.key("paraphrase").and(id)
    }

    pub(super) fn conversations(self) -> Conversations<'a> {
        Conversations { store: self.store, tenant: self.tenant }
    }

    /// A customer's message is stored by its id alone, so that it is erased with its conversation.
    pub(super) fn put(self, batch: &mut Batch, mut request: Request) {
        request.items().filter(|item| item.paraphrase.message.is_some()).for_each(|item| item.paraphrase.text.clear());
        batch.put(self.key(&request.id), &request);
    }

    /// Without the text of customers' messages.
    pub(super) async fn stored(self, id: &str) -> Result<Option<(Request, Version)>> {
        let (request, version) = self.store.get_versioned::<Request>(&self.key(id)).await?;
        Ok(request.filter(|request| request.expires > Timestamp::now()).map(|request| (request, version)))
    }

    /// With those customers' messages that still exist.
    pub async fn collect(self, id: &str) -> Result<Option<Request>> {
        let Some((mut request, _)) = self.stored(id).await? else { return Ok(None) };
        for Item { paraphrase, .. } in request.items() {
            if let Some(id) = &paraphrase.message
                && let Some((_, message)) = self.conversations().message(id).await?
            {
                paraphrase.text = one_line(&message.text);
            }
        }
        request.results.iter_mut().for_each(|result| result.items.retain(|item| !item.paraphrase.text.is_empty()));
        Ok(Some(request))
    }

    /// An item counts once, however often it is reported.
    pub async fn feedback(self, id: &str, chosen: &[String]) -> Result<Feedback> {
        retrying(async || {
            let Some((mut request, version)) = self.stored(id).await? else { return Ok(Feedback::UnknownRequest) };
            if request.status == Status::Pending {
                return Ok(Feedback::Pending);
            }
            let (mut shares, shares_version) = Shares::read(self.store, self.tenant).await?;
            for item_id in chosen {
                let Some(item) = request.items().find(|item| item.id == *item_id) else {
                    return Ok(Feedback::UnknownItem(item_id.clone()));
                };
                if !std::mem::replace(&mut item.is_chosen, true) {
                    shares.choose(item.paraphrase.label);
                }
            }
            let mut batch = Batch::default();
            batch.guard(&self.key(id), version);
            batch.guard(&Shares::key(self.tenant), shares_version);
            batch.put(Shares::key(self.tenant), &shares);
            self.put(&mut batch, request);
            self.store.commit(batch).await.map(|()| Feedback::Counted)
        })
        .await
    }
}
