//! The widget reports the transcript that the workspace shows, and learns what the bot knows of the conversation.

use actix_web::http::StatusCode;
use actix_web::{HttpRequest, post, web};
use foldhash::HashSet;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use validator::Validate;

use super::{erased, session};
use crate::api::Shared;
use crate::api::body::Body;
use crate::api::compose::wire::ExternalId;
use crate::api::compose::{Client, desk};
use crate::api::error::{ApiError, Result};
use crate::assist::Desk;
use crate::conversation::{Conversation, Conversations, MAX_MESSAGES, Message, Participant, Role, Values};
use crate::language::redact::Redactor;
use crate::liveperson::transcript::{Author, Line, catch_up, plain_text, wording};
use crate::store::{Tenant, retrying};
use crate::summary::Summaries;

#[derive(Deserialize, ToSchema, Validate)]
#[serde(rename_all = "camelCase")]
#[schema(as = TranscriptReport)]
struct Report {
    /// LivePerson's id for the conversation.
    conversation_id: ExternalId,
    /// Whether the conversation is assigned to the session's agent. Nothing is recorded for one who only watches.
    is_assignee: bool,
    /// The names under which the agent's own lines may appear. The first is the one that suggestions use.
    #[validate(length(max = 8))]
    #[schema(max_items = 8)]
    agent_names: Vec<String>,
    #[validate(length(max = 500))]
    #[schema(max_length = 500)]
    customer_name: Option<String>,
    /// The whole transcript, oldest first. What is stored already is not stored again.
    #[validate(length(max = 5000))]
    #[schema(max_items = 5000)]
    lines: Vec<ReportedLine>,
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct ReportedLine {
    /// `visitor`, `agent` or `system`.
    source: String,
    /// The sender's name.
    #[serde(default)]
    by: String,
    text: String,
    #[serde(default)]
    is_html: bool,
    /// Milliseconds since 1970.
    time: Option<i64>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = WidgetConversation)]
struct View {
    /// For the compose API.
    id: String,
    /// For the header `rejoinder-bot` on the compose API.
    bot: String,
    customer_name: Option<String>,
    customer_id: Option<String>,
    /// Whether the brand's sign-in vouches for `customerId`. Otherwise the visitor may have chosen it.
    customer_is_authenticated: bool,
    /// The bot's latest.
    summary: Option<String>,
    /// What the bot's tasks collected, redacted.
    #[schema(value_type = BTreeMap<String, String>)]
    values: Values,
    #[schema(value_type = BTreeMap<String, String>)]
    metadata: Values,
    /// The agent's own lines that this call stored.
    recorded: Vec<Recorded>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Recorded {
    message_id: String,
    text: String,
}

/// Record a conversation's new lines, and read the bot's summary of it.
///
/// It answers 404 to an agent who only watches a conversation of which nothing is stored, and 410 for one that was erased.
#[utoipa::path(request_body = Report, responses((status = OK, body = View)))]
#[post("/widget/v1/transcripts")]
pub async fn report_transcript(service: Shared, request: HttpRequest, body: Body) -> Result<web::Json<View>> {
    let agent_id = session::agent_id(&service, &request)?;
    let report: Report = body.json().await?;
    let external_id = &report.conversation_id.0;
    service.registry.loaded().await;
    let tenant = holder(&service, session::tenants(&service, &request), external_id).await?;
    let client = Client::for_agent(service.clone(), tenant, agent_id.clone());
    if erased::holds(client.conversations(), external_id).await? {
        return Err(ApiError::new(
            StatusCode::GONE,
            "this conversation was erased here, so nothing more is stored or suggested",
        ));
    }
    let (conversation, recorded) = if report.is_assignee {
        let desk = desk(&client).await?;
        let agent = Participant { external_id: agent_id, name: report.agent_name() };
        let _turn = service.locks.hold(&client.tenant, external_id).await;
        retrying(async || record(&desk, &report, &agent).await).await?
    } else {
        let found = client.conversations().by_external_id(external_id).await?;
        (found.ok_or_else(|| ApiError::not_found("the bot took no part in this conversation"))?, Vec::new())
    };
    let summaries = Summaries { store: client.store(), tenant: &client.tenant }.of_conversation(&conversation).await?;
    Ok(web::Json(View {
        bot: client.tenant.to_string(),
        customer_id: Some(conversation.customer.external_id.clone()).filter(|id| id != external_id),
        customer_is_authenticated: conversation.customer_is_authenticated(),
        summary: summaries.into_iter().next_back().map(|summary| summary.summary),
        metadata: conversation.all_metadata(),
        values: conversation.dialog.story.collected,
        customer_name: conversation.customer.name,
        id: conversation.id,
        recorded,
    }))
}

/// The bot that has or had the conversation, or else the likeliest.
async fn holder(service: &Shared, tenants: Vec<Tenant>, external_id: &str) -> Result<Tenant> {
    for tenant in &tenants {
        let conversations = Conversations { store: &service.store, tenant };
        if conversations.by_external_id(external_id).await?.is_some()
            || erased::holds(conversations, external_id).await?
        {
            return Ok(tenant.clone());
        }
    }
    tenants.into_iter().next().ok_or_else(session::no_bot)
}

async fn record(desk: &Desk<'_>, report: &Report, agent: &Participant) -> Result<(Conversation, Vec<Recorded>)> {
    let mut edit = desk.conversations.edit(&report.conversation_id.0).await?;
    let is_joining = edit.conversation.agent.as_ref() != Some(agent);
    edit.conversation.agent = Some(agent.clone());
    let customer = &mut edit.conversation.customer;
    customer.name = customer.name.take().or_else(|| report.customer_name());
    let stored = desk.conversations.messages(&edit.conversation, MAX_MESSAGES).await?;
    let lines = report.attributed_lines(agent, &stored, &desk.assistant.engine.bot.settings.redactor);
    let appended = catch_up(desk, &mut edit, &stored, &lines).await?;
    if appended.is_empty() && !is_joining {
        return Ok((edit.conversation, Vec::new()));
    }
    let own = appended.into_iter().filter(|message| message.role == Role::Agent);
    let recorded = own.map(|message| Recorded { message_id: message.id, text: message.text }).collect();
    Ok((edit.commit(desk.conversations.store).await?, recorded))
}

impl Report {
    fn agent_name(&self) -> Option<String> {
        self.agent_names.iter().map(|name| name.trim()).find(|name| (1..=500).contains(&name.len())).map(str::to_owned)
    }

    /// The workspace calls a customer without a name "Visitor".
    fn customer_name(&self) -> Option<String> {
        let name = self.customer_name.as_deref()?.trim();
        let is_name = name.contains(char::is_alphabetic)
            && !name.contains(|letter: char| letter.is_ascii_digit() || letter == '@');
        (is_name && !name.eq_ignore_ascii_case("visitor")).then(|| name.to_owned())
    }

    /// The workspace shows bots as agents. Only the agent who signed in is known to be a person, and the bot is known
    /// by its words.
    fn attributed_lines(&self, agent: &Participant, stored: &[Message], redactor: &Redactor) -> Vec<Line> {
        let is_own = |line: &ReportedLine| {
            !line.by.trim().is_empty()
                && self.agent_names.iter().any(|name| name.trim().to_lowercase() == line.by.trim().to_lowercase())
        };
        let said_by_bot =
            stored.iter().filter(|message| message.role == Role::System).flat_map(|message| message.text.lines());
        let said_by_bot: HashSet<String> = said_by_bot.map(|text| wording(&plain_text(text, false))).collect();
        let is_bots = |line: &&ReportedLine| {
            line.source == "agent"
                && line
                    .text()
                    .lines()
                    .any(|text| !text.is_empty() && said_by_bot.contains(&wording(&redactor.redact(text))))
        };
        // An agent may send the bot's words too, so only the first who did is the bot.
        let bot_name = self.lines.iter().filter(|line| !is_own(line)).find(is_bots).map(|line| &line.by);
        let attributed = |line: &ReportedLine| {
            let author = match line.source.as_str() {
                "visitor" => Author::Customer,
                "agent" if is_own(line) => Author::Agent(agent.clone()),
                "agent" if bot_name == Some(&line.by) => Author::Bot,
                _ => Author::Other,
            };
            Line { author, text: line.text(), time: line.time.and_then(|time| Timestamp::from_millisecond(time).ok()) }
        };
        self.lines.iter().map(attributed).collect()
    }
}

impl ReportedLine {
    /// What a customer typed is never markup, unless the workspace says so.
    fn text(&self) -> String {
        if self.source == "visitor" && !self.is_html {
            self.text.trim().to_owned()
        } else {
            plain_text(&self.text, self.is_html)
        }
    }
}
