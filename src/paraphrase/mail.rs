//! Mails a finished request's results: one letter to each address, tried again while the server is down.

use std::time::Duration;

use anyhow::Context;
use jiff::Timestamp;
use lettre::message::Mailbox;
use lettre::message::header::{ContentType, MIME_VERSION_1_0};
use lettre::transport::smtp;
use lettre::{AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor};
use serde::{Deserialize, Serialize};

use super::jobs::Job;
use super::messages::one_line;
use super::requests::{Request, Requests};
use crate::config::Smtp;
use crate::ids;
use crate::metrics::METRICS;
use crate::store::{Batch, Queue, Result, Store, retrying};

const TIMEOUT: Duration = Duration::from_secs(20);
const LEASE: Duration = Duration::from_secs(30);
/// The wait doubles from one second, so the last is about an hour.
const MAX_ATTEMPTS: u32 = 14;

const OUTBOX: Queue<Letter> = Queue::new("paraphrase-mail");

#[derive(Clone, Serialize, Deserialize)]
struct Letter {
    job: Job,
    to: String,
    attempts: u32,
}

pub(super) fn queue(batch: &mut Batch, job: &Job, recipients: &[String]) {
    for to in recipients {
        OUTBOX.push(batch, Timestamp::now(), &Letter { job: job.clone(), to: to.clone(), attempts: 0 });
    }
}

/// Whether a letter was due.
pub(super) async fn send_next(store: &Store, smtp: Option<&Smtp>) -> Result<bool> {
    let Some(claim) = OUTBOX.claim(store, LEASE, 1).await?.pop() else { return Ok(false) };
    let Letter { job, to, attempts } = &claim.job;
    let requests = Requests { store, tenant: &job.tenant };
    let mut batch = Batch::default();
    claim.finish(&mut batch);
    if let Some(request) = requests.collect(&job.id).await?
        && let Err(error) = send(smtp, to, &request).await
    {
        let smtp_error = error.downcast_ref::<smtp::Error>();
        // The server's own words may repeat the address.
        let cause =
            smtp_error.and_then(smtp::Error::status).map_or_else(|| error.to_string(), |code| format!("code {code}"));
        tracing::warn!(request = job.id, "a result could not be mailed: {cause}");
        if smtp_error.is_some_and(smtp::Error::is_permanent) || attempts + 1 >= MAX_ATTEMPTS {
            METRICS.count_job_failure("paraphrase-mail", "given_up");
            note(requests, &job.id, &format!("the mail to {to} was not delivered: {cause}")).await?;
        } else {
            METRICS.count_job_failure("paraphrase-mail", "retried");
            let again = Letter { attempts: attempts + 1, ..claim.job.clone() };
            OUTBOX.push(&mut batch, Timestamp::now() + Duration::from_secs(1 << attempts), &again);
        }
    }
    store.commit(batch).await.map(|()| true)
}

async fn send(smtp: Option<&Smtp>, to: &str, request: &Request) -> anyhow::Result<()> {
    let smtp = smtp.context("no SMTP server is configured")?;
    let from: Mailbox = smtp.from.parse()?;
    // Each try has the same id, so that a mailbox can drop a letter that arrives twice.
    let id = format!("<{}@{}>", ids::fingerprint(format!("{} {to}", request.id)), from.email.domain());
    let letter = Message::builder()
        .message_id(Some(id))
        .from(from)
        .to(to.parse()?)
        .subject(format!("Paraphrases {}", request.id))
        .header(MIME_VERSION_1_0)
        .header(ContentType::TEXT_PLAIN)
        .body(breakdown(request))?;
    let transport = AsyncSmtpTransport::<Tokio1Executor>::from_url(&smtp.url)?.build();
    tokio::time::timeout(TIMEOUT, transport.send(letter)).await.context("the server did not answer")??;
    Ok(())
}

fn breakdown(request: &Request) -> String {
    let mut lines = vec![format!("Request {}: {}", request.id, format!("{:?}", request.status).to_uppercase())];
    lines.extend(request.messages.iter().chain(&request.notes).cloned());
    for (phrase, result) in request.phrases.iter().zip(&request.results) {
        lines.push(format!("\n{}", one_line(phrase)));
        for item in &result.items {
            lines.push(format!("  + {}\n    {}, {}", item.paraphrase.text, item.paraphrase.label.name(), item.id));
        }
        for removal in &result.removed {
            let text = removal.value.as_deref().unwrap_or("(withheld)");
            lines.push(format!("  - {text}\n    {}, removed: {}", removal.label.name(), removal.reason.name()));
        }
    }
    lines.join("\n")
}

/// Adds to what `collect` says went wrong.
async fn note(requests: Requests<'_>, id: &str, message: &str) -> Result<()> {
    retrying(async || {
        let Some((mut request, version)) = requests.stored(id).await? else { return Ok(()) };
        request.messages.push(message.to_owned());
        let mut batch = Batch::default();
        batch.guard(&requests.key(id), version);
        requests.put(&mut batch, request);
        requests.store.commit(batch).await
    })
    .await
}
