//! The portable backup: gzipped lines of JSON. A header comes first, then `[key, value]` in the order in which to
//! apply them (a null value deletes), and last the number of those lines.

use std::fs::File;
use std::io::{BufRead, BufReader, BufWriter, Write};
use std::path::Path;

use anyhow::{Context, bail, ensure};
use flate2::Compression;
use flate2::read::GzDecoder;
use flate2::write::GzEncoder;
use serde::{Deserialize, Serialize};

use super::{Batch, Error, FORMAT, Key, Location, Order, Store, Version, format_key, restoring_key};

const FILE_FORMAT: u32 = 1;
const BATCH_RECORDS: u64 = 1000;

#[derive(Serialize, Deserialize)]
struct Header {
    rejoinder_backup: u32,
    store_format: u32,
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Line {
    Record(Key, Option<String>),
    End { records: u64 },
}

/// Writes the store as it was at one moment. Gives the number of records.
pub async fn write(store: &Store, path: &Path) -> anyhow::Result<u64> {
    ensure!(
        path.metadata().is_ok_and(|file| file.len() == 0) || !path.exists() || open(path).is_ok(),
        "it exists and is not a backup, so it is not replaced"
    );
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // A temporary file can be read by its owner alone, as suits customers' data.
    let file = tempfile::NamedTempFile::new_in(folder)?;
    let mut writer = BufWriter::new(GzEncoder::new(file.as_file(), Compression::fast()));
    write_line(&mut writer, &Header { rejoinder_backup: FILE_FORMAT, store_format: FORMAT })?;
    let mut records = 0;
    let mut emit = |key: Key, value: Option<&[u8]>| {
        if key == format_key() {
            return Ok(());
        }
        records += 1;
        write_line(&mut writer, &(key, value.map(String::from_utf8_lossy)))
            .map_err(|error| Error::Unreadable(error.to_string()))
    };
    store.0.export(&mut emit).await?;
    write_line(&mut writer, &Line::End { records })?;
    writer.into_inner().map_err(|error| error.into_error())?.finish()?.sync_all()?;
    file.persist(path)?;
    Ok(records)
}

fn write_line(writer: &mut impl Write, line: &impl Serialize) -> std::io::Result<()> {
    serde_json::to_writer(&mut *writer, line)?;
    writer.write_all(b"\n")
}

/// Fills an empty store, after reading the whole file once to see that it is sound. Gives the number of records.
pub async fn restore(location: &Location, path: &Path) -> anyhow::Result<u64> {
    let records = read(path, async |_| Ok(())).await?;
    let store = Store::open_even_if_restoring(location).await?;
    let is_resumed = store.0.get(&restoring_key()).await?.is_some();
    loop {
        let mut leftovers = Batch::default();
        let entries = store.scan(Key::all(), Order::Ascending, BATCH_RECORDS as usize).await?;
        entries
            .into_iter()
            .filter(|entry| ![format_key(), restoring_key()].contains(&entry.key))
            .for_each(|entry| leftovers.delete(entry.key));
        if leftovers.is_empty() {
            break;
        }
        ensure!(
            is_resumed,
            "the store is not empty, and `restore` overwrites nothing; point `store` at a new folder or database"
        );
        store.commit(leftovers).await?;
    }
    let (mut begin, mut end) = (Batch::default(), Batch::default());
    if !is_resumed {
        begin.guard(&restoring_key(), Version::ABSENT);
    }
    begin.put(restoring_key(), &true);
    store.commit(begin).await?;
    read(path, async |batch| Ok(store.commit(batch).await?)).await?;
    end.delete(restoring_key());
    store.commit(end).await?;
    Ok(records)
}

fn open(path: &Path) -> anyhow::Result<impl Iterator<Item = std::io::Result<String>>> {
    let mut lines = BufReader::new(GzDecoder::new(File::open(path)?)).lines();
    let header: Header =
        lines.next().and_then(|line| serde_json::from_str(&line.ok()?).ok()).context("it is not a Rejoinder backup")?;
    ensure!(
        header.rejoinder_backup <= FILE_FORMAT && header.store_format <= FORMAT,
        "it was written by a newer Rejoinder; restore it with that release"
    );
    Ok(lines)
}

async fn read(path: &Path, mut apply: impl AsyncFnMut(Batch) -> anyhow::Result<()>) -> anyhow::Result<u64> {
    let (mut batch, mut count, mut stated) = (Batch::default(), 0, None);
    // Reading on to the end makes gzip verify its checksum.
    for line in open(path)? {
        match line.ok().and_then(|line| serde_json::from_str(&line).ok()).filter(|_| stated.is_none()) {
            Some(Line::Record(key, Some(value))) => batch.put_raw(key, value.into()),
            Some(Line::Record(key, None)) => batch.delete(key),
            Some(Line::End { records }) => stated = Some(records),
            None => bail!("it is damaged or cut short after {count} records"),
        }
        count += u64::from(stated.is_none());
        if count % BATCH_RECORDS == 0 || stated.is_some() {
            apply(std::mem::take(&mut batch)).await?;
        }
    }
    ensure!(stated == Some(count), "it is cut short after {count} records");
    Ok(count)
}
