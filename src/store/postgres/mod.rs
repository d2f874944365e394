//! The shared engine. A batch is one call of one function, so a commit is one round trip.

mod address;
mod tls;

use std::collections::BTreeMap;
use std::ops::Range;
use std::time::Duration;

pub use address::Address;
use address::Mode;
use deadpool_postgres::{Manager, Object, Pool, Runtime};
use tokio_postgres::config::SslMode;
use tokio_postgres::error::SqlState;
use tokio_postgres::types::{ToSql, Type};
use tokio_postgres::{IsolationLevel, Row};

use super::batch::{Write, parse_count};
use super::{Batch, Emit, Engine, Entry, Error, Key, Order, Result, Version};

const CONNECTIONS: usize = 16;
/// For a whole call: waiting for a connection, connecting and the query.
const DEADLINE: Duration = Duration::from_secs(5);
const EXPORT_PAGE: i64 = 2000;
const SCAN: &str = "SELECT key, value FROM rejoinder_records WHERE key >= $1 AND key < $2 ORDER BY key LIMIT $3";
const SCAN_BACK: &str =
    "SELECT key, value FROM rejoinder_records WHERE key >= $1 AND key < $2 ORDER BY key DESC LIMIT $3";

/// The driver's errors say "db error" and keep the rest in their source.
fn cause(error: impl Into<anyhow::Error>) -> String {
    let error = error.into();
    match error.chain().find_map(|source| source.downcast_ref::<tokio_postgres::error::DbError>()) {
        // Its detail can quote a row.
        Some(refusal) => refusal.message().to_owned(),
        None => format!("{error:#}"),
    }
}

fn failure(error: tokio_postgres::Error) -> Error {
    if error.code() == Some(&SqlState::T_R_DEADLOCK_DETECTED) {
        Error::Conflict
    } else {
        Error::Unavailable(cause(error))
    }
}

pub struct Postgres(Pool);

impl Postgres {
    pub async fn open(address: &Address) -> Result<Self> {
        let opened = match address.mode {
            Mode::Disable => Self::connect(address, SslMode::Disable).await,
            Mode::Allow => match Self::connect(address, SslMode::Disable).await {
                Err(_) => Self::connect(address, SslMode::Prefer).await,
                opened => opened,
            },
            Mode::Prefer => match Self::connect(address, SslMode::Prefer).await {
                // This mode promises no encryption, and many servers offer a self-signed certificate.
                Err(error) if error.to_string().contains("TLS") => {
                    let name = &address.name;
                    tracing::warn!("{name}: going on without TLS; add ?sslmode=require to forbid that ({error})");
                    Self::connect(address, SslMode::Disable).await
                }
                opened => opened,
            },
            Mode::VerifyAuthority | Mode::VerifyFull => Self::connect(address, SslMode::Require).await,
        };
        opened.map_err(|error| Error::Unreadable(format!("{}: {error}", address.name)))
    }

    async fn connect(address: &Address, mode: SslMode) -> Result<Self> {
        let mut config = address.config.clone();
        config.ssl_mode(mode);
        let manager = Manager::new(config, tls::connector(address).map_err(|error| Error::Unavailable(cause(error)))?);
        let pool = Pool::builder(manager).max_size(CONNECTIONS).runtime(Runtime::Tokio1).build();
        let postgres = Self(pool.map_err(|error| Error::Unavailable(cause(error)))?);
        // Once migrated, the service also runs under a role that may not create anything.
        let is_new = postgres.query("SELECT to_regproc('rejoinder_commit_1') IS NULL", &[]).await?;
        if is_new.first().is_some_and(|row| row.get(0)) {
            postgres.client().await?.batch_execute(include_str!("schema.sql")).await.map_err(failure)?;
        }
        Ok(postgres)
    }

    async fn client(&self) -> Result<Object> {
        tokio::time::timeout(DEADLINE, self.0.get())
            .await
            .map_err(|_| too_slow())?
            .map_err(|error| Error::Unavailable(cause(error)))
    }

    /// Statements are typed and unnamed, since a pooler such as PgBouncer may give each one to another server connection.
    async fn query(&self, sql: &str, parameters: &[(&(dyn ToSql + Sync), Type)]) -> Result<Vec<Row>> {
        let (deadline, client) = (tokio::time::Instant::now() + DEADLINE, self.client().await?);
        let outcome = tokio::time::timeout_at(deadline, client.query_typed(sql, parameters))
            .await
            .map_or_else(|_| Err(too_slow()), |rows| rows.map_err(failure));
        if let Err(Error::Unavailable(_)) = outcome {
            // It may be stuck, or lead to a server that has become a standby.
            drop(Object::take(client));
        }
        outcome
    }
}

fn too_slow() -> Error {
    Error::Unavailable(format!("PostgreSQL did not answer within {} seconds", DEADLINE.as_secs()))
}

fn entry(row: &Row) -> Entry {
    Entry { key: Key(String::from_utf8_lossy(row.get(0)).into_owned()), value: row.get(1) }
}

fn signed(version: Version) -> Option<i64> {
    version.0.map(u64::cast_signed)
}

#[async_trait::async_trait]
impl Engine for Postgres {
    async fn get(&self, key: &Key) -> Result<Option<Vec<u8>>> {
        Ok(self
            .query("SELECT value FROM rejoinder_records WHERE key = $1", &[(&key.0.as_bytes(), Type::BYTEA)])
            .await?
            .first()
            .map(|row| row.get(0)))
    }

    async fn scan(&self, range: Range<Key>, order: Order, limit: usize) -> Result<Vec<Entry>> {
        let (sql, limit) =
            (if order == Order::Ascending { SCAN } else { SCAN_BACK }, i64::try_from(limit).unwrap_or(i64::MAX));
        Ok(self
            .query(
                sql,
                &[
                    (&range.start.0.as_bytes(), Type::BYTEA),
                    (&range.end.0.as_bytes(), Type::BYTEA),
                    (&limit, Type::INT8),
                ],
            )
            .await?
            .iter()
            .map(entry)
            .collect())
    }

    async fn commit(&self, batch: Batch) -> Result<()> {
        // One statement may touch a row only once, and rows locked in the order of their keys cannot deadlock.
        let mut writes = BTreeMap::<Key, Write>::new();
        for (key, write) in batch.writes {
            let merged = match (writes.remove(&key), write) {
                (Some(Write::Add(earlier)), Write::Add(amount)) => Write::Add(earlier.saturating_add(amount)),
                (Some(Write::Put(value)), Write::Add(amount)) => {
                    Write::Put(parse_count(&value).saturating_add(amount).to_string().into())
                }
                (Some(Write::Delete), Write::Add(amount)) => Write::Put(amount.to_string().into()),
                (_, write) => write,
            };
            writes.insert(key, merged);
        }
        let (guard_keys, guard_versions): (Vec<&[u8]>, Vec<Option<i64>>) =
            batch.guards.iter().map(|(key, version)| (key.0.as_bytes(), signed(*version))).unzip();
        let keys: Vec<&[u8]> = writes.keys().map(|key| key.0.as_bytes()).collect();
        let values: Vec<Option<&[u8]>> = writes
            .values()
            .map(|write| if let Write::Put(value) = write { Some(value.as_slice()) } else { None })
            .collect();
        let versions: Vec<Option<i64>> = values.iter().map(|value| signed(Version::of(*value))).collect();
        let amounts: Vec<Option<i64>> =
            writes.values().map(|write| if let Write::Add(amount) = write { Some(*amount) } else { None }).collect();
        let rows = self
            .query(
                "SELECT rejoinder_commit_1($1, $2, $3, $4, $5, $6)",
                &[
                    (&guard_keys, Type::BYTEA_ARRAY),
                    (&guard_versions, Type::INT8_ARRAY),
                    (&keys, Type::BYTEA_ARRAY),
                    (&values, Type::BYTEA_ARRAY),
                    (&versions, Type::INT8_ARRAY),
                    (&amounts, Type::INT8_ARRAY),
                ],
            )
            .await?;
        if rows.first().is_some_and(|row| row.get(0)) { Ok(()) } else { Err(Error::Conflict) }
    }

    async fn export(&self, emit: Emit<'_>) -> Result<()> {
        let mut client = self.client().await?;
        let snapshot = client
            .build_transaction()
            .isolation_level(IsolationLevel::RepeatableRead)
            .read_only(true)
            .start()
            .await
            .map_err(failure)?;
        let mut range = Key::all();
        loop {
            let rows = snapshot
                .query_typed(
                    SCAN,
                    &[
                        (&range.start.0.as_bytes(), Type::BYTEA),
                        (&range.end.0.as_bytes(), Type::BYTEA),
                        (&EXPORT_PAGE, Type::INT8),
                    ],
                )
                .await
                .map_err(failure)?;
            let Some(last) = rows.last() else { return Ok(()) };
            range.start = entry(last).key.successor();
            rows.iter().map(entry).try_for_each(|entry| emit(entry.key, Some(&entry.value)))?;
        }
    }
}
