//! Streams conversations from a file or from the store.

use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::Path;

use encoding_rs_io::DecodeReaderBytesBuilder;
use indicatif::ProgressBar;
use serde::Deserialize;
use serde_json::{Map, Value};

use crate::assist::Line;
use crate::conversation::{Conversation, Conversations, MAX_MESSAGES, Participant, Purpose, Role};
use crate::files::sheet::column_key;
use crate::files::{self, Fault, Place, text};
use crate::language::text::shorten;
use crate::store::{self, Order};

const MAX_LINE_BYTES: usize = 16 << 20;
const GZIP_MAGIC: [u8; 2] = [0x1f, 0x8b];
const PAGE: usize = 200;

pub struct Transcript {
    /// Its id (or none), its people and its metadata.
    pub head: Conversation,
    pub lines: Vec<Line>,
}

#[derive(Deserialize)]
#[serde(expecting = r#"one conversation, such as {"id": "1", "messages": […]}"#)]
struct Written {
    #[serde(default)]
    id: Value,
    messages: Vec<WrittenMessage>,
    metadata: Option<Map<String, Value>>,
}

#[derive(Deserialize)]
#[serde(expecting = r#"a message, such as {"role": "agent", "text": "…"}"#)]
struct WrittenMessage {
    role: String,
    text: String,
}

fn as_text(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Number(_) | Value::Bool(_) => Some(value.to_string()),
        _ => None,
    }
}

pub fn parse_role(role: &str) -> Result<Role, String> {
    match role.trim().to_lowercase().as_str() {
        "customer" | "consumer" | "visitor" | "user" => Ok(Role::Customer),
        "agent" => Ok(Role::Agent),
        "system" | "bot" => Ok(Role::System),
        _ => Err(format!("is {:?}; use customer, agent or system", shorten(role, 40))),
    }
}

fn parse(line: &str) -> Result<Transcript, String> {
    let mut json = serde_json::Deserializer::from_str(line);
    let explain = |error: &serde_json::Error| {
        let cause = error.to_string();
        let cause = shorten(cause.rsplit_once(" at line ").map_or(&cause, |(cause, _)| cause), 200);
        if error.is_data() {
            cause
        } else {
            format!("is not JSON: {cause} at column {}; write one conversation a line", error.column())
        }
    };
    if line.starts_with('[') {
        return Err("starts a JSON list; write one conversation a line, as `jq -c '.[]'` does".into());
    }
    let written: Written =
        serde_path_to_error::deserialize(&mut json).map_err(|error| match error.path().to_string() {
            path if path == "." || !error.inner().is_data() => explain(error.inner()),
            path => format!("`{path}`: {}", explain(error.inner())),
        })?;
    json.end().map_err(|error| explain(&error))?;

    let line = |(index, WrittenMessage { role, text })| {
        let role = parse_role(&role).map_err(|cause| format!("`messages[{index}].role` {cause}"))?;
        Ok::<_, String>(Line { role, text })
    };
    let metadata = written.metadata.unwrap_or_default();
    let person = |keys: &[&str], object: &str| {
        let named = |wanted: &&str| metadata.iter().find(|(key, _)| column_key(key) == *wanted).map(|(_, name)| name);
        let name = keys.iter().find_map(named).or_else(|| metadata.get(object)?.get("name"));
        Participant { external_id: String::new(), name: name.and_then(as_text) }
    };
    let head = Conversation {
        external_id: as_text(&written.id).unwrap_or_default(),
        customer: person(&["customername", "fullname", "name", "firstname"], "customer"),
        agent: Some(person(&["agentname"], "agent")),
        metadata: metadata.iter().filter_map(|(key, value)| Some((key.clone(), as_text(value)?))).collect(),
        ..Conversation::default()
    };
    Ok(Transcript { head, lines: written.messages.into_iter().enumerate().map(line).collect::<Result<_, _>>()? })
}

/// The outer fault ends the file, whereas the inner one is of its line only.
type Read = Result<Result<Transcript, Fault>, Fault>;

/// A file's conversations, and a fault for each line that is none. `progress` advances by the file's bytes.
pub fn read_transcripts(path: &Path, progress: &ProgressBar) -> Result<Box<dyn Iterator<Item = Read>>, Fault> {
    match files::extension(path).as_str() {
        "csv" | "tsv" => {
            let transcripts = super::sheet::read(path)?;
            progress.inc(path.metadata().map_or(0, |file| file.len()));
            Ok(Box::new(transcripts.into_iter().map(Ok)))
        }
        "xlsx" | "xls" => Err(Place::file(path).error("is a workbook; save it as CSV")),
        _ => Ok(Box::new(JsonLines::open(path, progress)?)),
    }
}

struct JsonLines {
    reader: Box<dyn BufRead>,
    place: Place,
    line: usize,
}

impl JsonLines {
    fn open(path: &Path, progress: &ProgressBar) -> Result<Self, Fault> {
        let place = Place::file(path);
        let open = || -> io::Result<Box<dyn BufRead>> {
            let mut reader: Box<dyn BufRead> = Box::new(BufReader::new(progress.wrap_read(File::open(path)?)));
            if reader.fill_buf()?.starts_with(&GZIP_MAGIC) {
                reader = Box::new(BufReader::new(flate2::bufread::MultiGzDecoder::new(reader)));
            }
            // Other encodings break lines as ASCII does, and are told apart line by line.
            let wide = text::marked_encoding(reader.fill_buf()?).filter(|encoding| !encoding.is_ascii_compatible());
            let decoder =
                |reader| Box::new(BufReader::new(DecodeReaderBytesBuilder::new().encoding(wide).build(reader)));
            Ok(if wide.is_some() { decoder(reader) } else { reader })
        };
        let reader = open().map_err(|error| place.error(format!("cannot be read: {error}")))?;
        Ok(Self { reader, place, line: 0 })
    }

    /// Up to the next line break of any kind. Of a line that is too long, only the start is kept.
    fn next_line(&mut self) -> io::Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        loop {
            let buffer = self.reader.fill_buf()?;
            if buffer.is_empty() {
                return Ok((!line.is_empty()).then_some(line));
            }
            let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let length = end.unwrap_or(buffer.len());
            line.extend(if line.len() > MAX_LINE_BYTES { &[] } else { &buffer[..length] });
            self.reader.consume(length);
            if end.is_some() {
                for line_break in [b'\r', b'\n'] {
                    let is_next = self.reader.fill_buf()?.first() == Some(&line_break);
                    self.reader.consume(usize::from(is_next));
                }
                return Ok(Some(line));
            }
        }
    }
}

impl Iterator for JsonLines {
    type Item = Read;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            self.line += 1;
            let place = self.place.at(self.line);
            let bytes = match self.next_line() {
                Ok(bytes) => bytes?,
                Err(error) => {
                    self.reader = Box::new(io::empty());
                    return Some(Err(place.error(format!("cannot be read: {error}"))));
                }
            };
            let line = match bytes.len() {
                ..=MAX_LINE_BYTES => text::decode(&bytes, &place).map_err(|fault| fault.message),
                _ => Err(format!("is longer than {} MB; write one conversation a line", MAX_LINE_BYTES >> 20)),
            };
            if !line.as_ref().is_ok_and(|line| line.trim().is_empty()) {
                return Some(Ok(line.and_then(|line| parse(line.trim())).map_err(|cause| place.error(cause))));
            }
        }
    }
}

/// The stored conversations after the one with the id `after`, oldest first, and the id to go on from.
pub async fn stored_page(
    conversations: Conversations<'_>,
    after: Option<&str>,
) -> store::Result<(Vec<Transcript>, Option<String>)> {
    let heads = conversations.list(after, Order::Ascending, PAGE).await?;
    let (mut page, last) = (Vec::new(), heads.last().map(|head| head.id.clone()));
    for head in heads.into_iter().filter(|head| head.purpose != Purpose::Test && head.agent.is_some()) {
        let lines = conversations.messages(&head, MAX_MESSAGES).await?.into_iter().map(Line::from).collect();
        page.push(Transcript { head, lines });
    }
    Ok((page, last))
}
