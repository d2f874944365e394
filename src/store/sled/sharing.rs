//! Sled admits one process, so the service lets `backup` and `learn` read through it.
//!
//! It listens on loopback, and leaves the port and a secret in a file that only the store's owner can read.
//! Each connection carries one request and its answer, as lines of JSON.

use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};
use std::net::{SocketAddr, TcpListener, TcpStream};
use std::ops::Range;
use std::path::Path;
use std::sync::{Arc, Weak};
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Disk, unavailable};
use crate::store::{Batch, Emit, Engine, Entry, Key, Order, Result};
use crate::{files, ids};

const INVITATION_FILE: &str = "readers.json";
const MAX_REQUEST_BYTES: u64 = 16 << 10;
const MAX_READERS: usize = 8;
const PATIENCE: Duration = Duration::from_secs(30);

#[derive(Serialize, Deserialize)]
pub struct Reader {
    address: SocketAddr,
    secret: String,
}

#[derive(Serialize, Deserialize)]
enum Request {
    Scan(Range<Key>, Order, usize),
    Export,
}

#[derive(Serialize, Deserialize)]
enum Line {
    Entry(Key, Option<String>),
    End(std::result::Result<(), String>),
}

pub(super) fn invite(folder: &Path, disk: Weak<Disk>) -> io::Result<()> {
    let listener = TcpListener::bind("127.0.0.1:0")?;
    let invitation = Reader { address: listener.local_addr()?, secret: ids::random(32) };
    files::write_private(&folder.join(INVITATION_FILE), &serde_json::to_vec(&invitation)?)?;
    let digest: Arc<str> = ids::sha256(invitation.secret.as_bytes()).into();
    let accept = move || {
        for stream in listener.incoming().flatten().filter(|_| Arc::strong_count(&digest) <= MAX_READERS) {
            let (disk, digest) = (disk.clone(), digest.clone());
            let _ = std::thread::Builder::new().spawn(move || answer(&stream, &digest, &disk));
        }
    };
    std::thread::Builder::new().name("store-sharing".into()).spawn(accept).map(drop)
}

fn answer(stream: &TcpStream, digest: &str, disk: &Weak<Disk>) -> io::Result<()> {
    stream.set_read_timeout(Some(Duration::from_secs(2))).and(stream.set_write_timeout(Some(PATIENCE)))?;
    let mut line = String::new();
    BufReader::new(stream.take(MAX_REQUEST_BYTES)).read_line(&mut line)?;
    let (secret, request): (String, Request) = serde_json::from_str(&line)?;
    let Some(disk) = disk.upgrade().filter(|_| ids::sha256(secret.as_bytes()) == digest) else { return Ok(()) };
    let mut writer = BufWriter::new(stream);
    let mut send = |line: Line| {
        serde_json::to_writer(&mut writer, &line).map_err(io::Error::from).and_then(|()| writer.write_all(b"\n"))
    };
    let mut emit = |key: Key, value: Option<&[u8]>| {
        send(Line::Entry(key, value.map(|value| String::from_utf8_lossy(value).into_owned()))).map_err(unavailable)
    };
    let outcome = match request {
        Request::Scan(range, order, limit) => disk
            .scan(range, order, limit)
            .and_then(|entries| entries.into_iter().try_for_each(|entry| emit(entry.key, Some(&entry.value)))),
        Request::Export => disk.export(&mut emit),
    };
    send(Line::End(outcome.map_err(|error| error.to_string())))?;
    writer.flush()
}

impl Reader {
    pub fn find(folder: &Path) -> Option<Self> {
        serde_json::from_slice(&std::fs::read(folder.join(INVITATION_FILE)).ok()?).ok()
    }

    /// It blocks, which is fine for a command.
    fn ask(&self, request: Request, emit: Emit) -> Result<()> {
        let gone = |error: io::Error| unavailable(format!("the process that holds it does not answer: {error}"));
        let mut stream = TcpStream::connect(self.address).map_err(gone)?;
        stream
            .set_read_timeout(Some(PATIENCE))
            .and_then(|()| stream.write_all(format!("{}\n", serde_json::json!([self.secret, request])).as_bytes()))
            .map_err(gone)?;
        for line in BufReader::new(stream).lines() {
            match serde_json::from_str(&line.map_err(gone)?).map_err(unavailable)? {
                Line::Entry(key, value) => emit(key, value.as_deref().map(str::as_bytes))?,
                Line::End(outcome) => return outcome.map_err(unavailable),
            }
        }
        Err(gone(io::ErrorKind::UnexpectedEof.into()))
    }
}

#[async_trait::async_trait]
impl Engine for Reader {
    async fn get(&self, key: &Key) -> Result<Option<Vec<u8>>> {
        Ok(self.scan(key.clone()..key.successor(), Order::Ascending, 1).await?.pop().map(|entry| entry.value))
    }

    async fn scan(&self, range: Range<Key>, order: Order, limit: usize) -> Result<Vec<Entry>> {
        let mut entries = Vec::new();
        self.ask(Request::Scan(range, order, limit), &mut |key, value| {
            entries.extend(value.map(|value| Entry { key, value: value.to_vec() }));
            Ok(())
        })?;
        Ok(entries)
    }

    async fn commit(&self, _: Batch) -> Result<()> {
        Err(unavailable("another process holds it, so it can only be read"))
    }

    async fn export(&self, emit: Emit<'_>) -> Result<()> {
        self.ask(Request::Export, emit)
    }
}
