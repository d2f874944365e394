//! Brings a stored conversation up to LivePerson's transcript of it, from the widget or from history.
//!
//! Those two give a line different ids, and the connector gives it none. A line is therefore known by its words: the
//! third "ok" of the customer is new if fewer than three are stored. That needs the transcript from its start.

use std::collections::BTreeSet;

use foldhash::HashMap;
use jiff::Timestamp;

use super::markup::Markup;
use crate::assist::Desk;
use crate::conversation::{Edit, MAX_MESSAGES, Message, NewMessage, Participant, Role};
use crate::files::html;
use crate::ids;
use crate::language::redact::Redactor;
use crate::language::text::{first_chars, normalize};
use crate::store::Result;

const MAX_LINE_CHARS: usize = 20_000;

pub struct Line {
    pub author: Author,
    pub text: String,
    pub time: Option<Timestamp>,
}

#[derive(PartialEq)]
pub enum Author {
    Customer,
    /// Known to be a person.
    Agent(Participant),
    Bot,
    /// A person's note for colleagues.
    PrivateNote,
    /// LivePerson's own notices, and anyone who is not known to be a person or a bot.
    Other,
}

/// What an agent or a bot sent, without HTML or LivePerson's link markup.
pub fn plain_text(sent: &str, is_html: bool) -> String {
    let text = if is_html || html::has_markup(sent) { html::to_text(sent) } else { sent.to_owned() };
    Markup::PLAIN.links(text.trim()).into_owned()
}

/// Equal for a line as it is stored and as any source gives it.
pub fn wording(redacted: &str) -> String {
    Some(normalize(redacted)).filter(|words| !words.is_empty()).unwrap_or_else(|| redacted.trim().to_owned())
}

/// Appends the customer's and the agents' lines that `stored` lacks, and gives them.
pub async fn catch_up(desk: &Desk<'_>, edit: &mut Edit, stored: &[Message], lines: &[Line]) -> Result<Vec<Message>> {
    let redactor = &desk.assistant.engine.bot.settings.redactor;
    let notes = withhold_notes(desk, edit, stored, lines).await?;
    let mut appended = Vec::new();
    for line in missing(stored, lines, redactor) {
        if line.author != Author::Customer && notes.contains(&digest(&line.text, redactor)) {
            continue;
        }
        if edit.conversation.message_count >= MAX_MESSAGES {
            break;
        }
        let (role, sender) = match &line.author {
            Author::Agent(agent) => {
                edit.conversation.agent = Some(agent.clone());
                (Role::Agent, agent.external_id.clone())
            }
            _ => (Role::Customer, edit.conversation.customer.external_id.clone()),
        };
        let text = first_chars(&line.text, MAX_LINE_CHARS);
        let new = NewMessage { role, sender: &sender, text, client_time: line.time, ..NewMessage::default() };
        let message = edit.append(new, redactor);
        desk.note_written(edit, &message).await?;
        appended.push(message);
    }
    Ok(appended)
}

fn digest(text: &str, redactor: &Redactor) -> String {
    ids::fingerprint(wording(&redactor.redact(first_chars(text, MAX_LINE_CHARS))))
}

/// The workspace does not mark private notes, so the widget takes them for replies. Once history has named one, it is
/// withheld from the transcript, and its digest keeps it from being stored again. Gives all such digests.
async fn withhold_notes(
    desk: &Desk<'_>,
    edit: &mut Edit,
    stored: &[Message],
    lines: &[Line],
) -> Result<BTreeSet<String>> {
    let redactor = &desk.assistant.engine.bot.settings.redactor;
    let key = edit.conversation.key(&edit.tenant).and("notes");
    let mut notes: BTreeSet<String> = desk.conversations.store.get(&key).await?.unwrap_or_default();
    let digests = |is_wanted: fn(&Author) -> bool| -> BTreeSet<String> {
        lines.iter().filter(|line| is_wanted(&line.author)).map(|line| digest(&line.text, redactor)).collect()
    };
    let private = digests(|author| *author == Author::PrivateNote);
    if private.is_subset(&notes) {
        return Ok(notes);
    }
    notes.extend(&private - &digests(|author| matches!(author, Author::Agent(_))));
    edit.batch.put(key, &notes);
    for message in stored.iter().filter(|message| message.role == Role::Agent) {
        if notes.contains(&ids::fingerprint(wording(&message.text))) {
            edit.withhold(message, "[PRIVATE NOTE]");
        }
    }
    Ok(notes)
}

fn missing<'a>(stored: &[Message], lines: &'a [Line], redactor: &Redactor) -> Vec<&'a Line> {
    // By whether an agent sent it, and its wording.
    let mut unmatched: HashMap<(bool, String), usize> = HashMap::default();
    for message in stored.iter().filter(|message| message.role != Role::System) {
        *unmatched.entry((message.role == Role::Agent, wording(&message.text))).or_default() += 1;
    }
    let has_met_bot = stored.iter().any(|message| message.role == Role::System);
    let mut missing = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let is_agents = match &line.author {
            Author::Customer => false,
            Author::Agent(_) => true,
            Author::Bot | Author::PrivateNote | Author::Other => continue,
        };
        let words = wording(&redactor.redact(first_chars(&line.text, MAX_LINE_CHARS)));
        match unmatched.get_mut(&(is_agents, words)) {
            Some(count @ 1..) => *count -= 1,
            // The bot stored it, though perhaps joined to others or with more of it hidden.
            _ if !is_agents && has_met_bot && is_answered_by_bot(&lines[index..]) => {}
            _ if line.text.is_empty() => {}
            _ => missing.push(line),
        }
    }
    missing
}

fn is_answered_by_bot(from_line: &[Line]) -> bool {
    let answer = from_line.iter().find(|line| matches!(line.author, Author::Bot | Author::Agent(_)));
    answer.is_some_and(|line| line.author == Author::Bot)
}
