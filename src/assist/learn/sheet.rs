//! Transcripts in a sheet with one message a row.

use std::path::Path;

use foldhash::HashMap;
use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::TimeZone;

use super::transcripts::{Transcript, parse_role};
use crate::assist::Line;
use crate::conversation::{Conversation, Participant};
use crate::files::sheet::Sheet;
use crate::files::{Fault, Place};

const IDS: &[&str] =
    &["conversationid", "conversation", "chatid", "dialogid", "dialogueid", "sessionid", "threadid", "ticketid", "id"];
const ROLES: &[&str] =
    &["role", "sentby", "senderrole", "sendertype", "authortype", "speaker", "sender", "author", "from"];
const TEXTS: &[&str] = &["text", "message", "messagetext", "body", "content", "utterance"];
const TIMES: &[&str] = &["timestamp", "time", "createdat", "sentat"];

/// A conversation's rows need not stand together. A row with a fault is left out of its conversation.
pub fn read(path: &Path) -> Result<Vec<Result<Transcript, Fault>>, Fault> {
    let has = |keys: &[String], names: &[&str]| keys.iter().any(|key| names.contains(&key.as_str()));
    let sheet = Sheet::read(path, |keys| has(keys, ROLES) && has(keys, TEXTS))?;
    let [id, role, text, time, customer, agent] =
        [IDS, ROLES, TEXTS, TIMES, &["customername"], &["agentname"]].map(|names| sheet.column(names));
    if id.is_none() {
        return Err(Place::file(path).error("needs a header with the columns conversation_id, role and text"));
    }
    let mut rows: Vec<_> = sheet.rows.iter().filter(|row| !row.cell(text).is_empty()).collect();
    if rows.iter().all(|row| parse_time(row.cell(time)).is_some()) {
        rows.sort_by_cached_key(|row| parse_time(row.cell(time)));
    }
    let (mut transcripts, mut faults) = (Vec::<Transcript>::new(), Vec::new());
    let mut positions: HashMap<&str, usize> = HashMap::default();
    // Spreadsheets often name a conversation in its first row only.
    let mut current = "";
    for row in rows {
        current = Some(row.cell(id)).filter(|id| !id.is_empty()).unwrap_or(current);
        let role = match parse_role(row.cell(role)) {
            Ok(role) => role,
            Err(cause) => {
                faults.push(Err(row.place.error(format!("the role {cause}"))));
                continue;
            }
        };
        let position = *positions.entry(current).or_insert(transcripts.len());
        if position == transcripts.len() {
            let head = Conversation { external_id: current.to_owned(), ..Conversation::default() };
            transcripts.push(Transcript { head, lines: Vec::new() });
        }
        let Transcript { head, lines } = &mut transcripts[position];
        let name = |column| Some(row.cell(column).to_owned()).filter(|name| !name.is_empty());
        head.customer.name = head.customer.name.take().or(name(customer));
        head.agent =
            head.agent.take().or(name(agent).map(|name| Participant { external_id: String::new(), name: Some(name) }));
        lines.push(Line { role, text: row.cell(text).to_owned() });
    }
    Ok(faults.into_iter().chain(transcripts.into_iter().map(Ok)).collect())
}

/// Only for ordering, so a number's unit and a missing zone do not matter.
fn parse_time(text: &str) -> Option<i64> {
    let written = || text.parse::<Timestamp>().or_else(|_| TimeZone::UTC.to_timestamp(text.parse::<DateTime>()?)).ok();
    text.parse().ok().or_else(|| Some(written()?.as_millisecond()))
}
