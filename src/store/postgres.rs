//! The shared engine. A batch is one call of one function, so a commit is one round trip.

use std::collections::BTreeMap;
use std::ops::Range;
use std::time::Duration;

use deadpool_postgres::{Manager, Object, Pool, Runtime};
use rustls::pki_types::CertificateDer;
use rustls::pki_types::pem::PemObject;
use tokio_postgres::config::SslMode;
use tokio_postgres::error::SqlState;
use tokio_postgres::{IsolationLevel, Row};
use tokio_postgres_rustls::MakeRustlsConnect;
use url::Url;

use super::batch::{Write, parse_count};
use super::{Batch, Emit, Engine, Entry, Error, Key, Order, Result, Version};

const CONNECTIONS: usize = 16;
/// For a whole call: waiting for a connection, connecting and the query.
const DEADLINE: Duration = Duration::from_secs(5);
const EXPORT_PAGE: i64 = 2000;
const SCAN: &str = "SELECT key, value FROM rejoinder_records WHERE key >= $1 AND key < $2 ORDER BY key LIMIT $3";
const SCAN_BACK: &str =
    "SELECT key, value FROM rejoinder_records WHERE key >= $1 AND key < $2 ORDER BY key DESC LIMIT $3";

#[derive(Clone)]
pub struct Address {
    config: tokio_postgres::Config,
    root_certificates: Option<String>,
    /// Without the password.
    name: String,
}

impl Address {
    /// The driver knows neither `verify-full` nor `sslrootcert`. Certificates are always verified here.
    pub fn parse(text: &str) -> std::result::Result<Self, String> {
        let (base, query) = text.split_once('?').unwrap_or((text, ""));
        let (roots, rest): (Vec<&str>, Vec<&str>) = query.split('&').partition(|pair| pair.starts_with("sslrootcert="));
        let query = rest
            .join("&")
            .replace("sslmode=verify-full", "sslmode=require")
            .replace("sslmode=verify-ca", "sslmode=require");
        let mut config: tokio_postgres::Config = format!("{base}?{query}")
            .trim_end_matches('?')
            .parse()
            .map_err(|error| format!("is not a PostgreSQL URL: {}", cause(error)))?;
        config.application_name("rejoinder").connect_timeout(DEADLINE).keepalives_idle(Duration::from_secs(30));
        let root_certificates = roots
            .iter()
            .flat_map(|pair| url::form_urlencoded::parse(pair.as_bytes()))
            .map(|(_, path)| path.into_owned())
            .next();
        let host = Url::parse(base)
            .ok()
            .and_then(|url| Some(format!(" at {}:{}", url.host_str()?, url.port().unwrap_or(5432))));
        Ok(Self { config, root_certificates, name: format!("PostgreSQL{}", host.unwrap_or_default()) })
    }

    fn tls(&self) -> anyhow::Result<MakeRustlsConnect> {
        let mut roots = rustls::RootCertStore::empty();
        if let Some(path) = &self.root_certificates {
            let found = CertificateDer::pem_file_iter(path).map_err(|error| anyhow::anyhow!("{path}: {error}"))?;
            roots.add_parsable_certificates(found.flatten());
        } else if let Ok((tls, _)) = MakeRustlsConnect::with_native_certs() {
            return Ok(tls);
        }
        let config = rustls::ClientConfig::builder_with_provider(rustls::crypto::aws_lc_rs::default_provider().into());
        let config = config.with_safe_default_protocol_versions()?;
        Ok(MakeRustlsConnect::new(config.with_root_certificates(roots).with_no_client_auth()))
    }
}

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
        let opened = match Self::connect(address).await {
            // `prefer`, the default, promises no encryption, and many servers offer a self-signed certificate.
            Err(error) if address.config.get_ssl_mode() == SslMode::Prefer && error.to_string().contains("TLS") => {
                tracing::warn!("{}: going on without TLS; add ?sslmode=require to forbid that ({error})", address.name);
                let mut plain = address.clone();
                plain.config.ssl_mode(SslMode::Disable);
                Self::connect(&plain).await
            }
            opened => opened,
        };
        opened.map_err(|error| Error::Unreadable(format!("{}: {error}", address.name)))
    }

    async fn connect(address: &Address) -> Result<Self> {
        let manager =
            Manager::new(address.config.clone(), address.tls().map_err(|error| Error::Unavailable(cause(error)))?);
        let pool = Pool::builder(manager).max_size(CONNECTIONS).runtime(Runtime::Tokio1).build();
        let postgres = Self(pool.map_err(|error| Error::Unavailable(cause(error)))?);
        let client = postgres.client().await?;
        // Once migrated, the service also runs under a role that may not create anything.
        if client.query_one("SELECT to_regproc('rejoinder_commit_1') IS NULL", &[]).await.map_err(failure)?.get(0) {
            client.batch_execute(include_str!("postgres.sql")).await.map_err(failure)?;
        }
        Ok(postgres)
    }

    async fn client(&self) -> Result<Object> {
        tokio::time::timeout(DEADLINE, self.0.get())
            .await
            .map_err(|_| too_slow())?
            .map_err(|error| Error::Unavailable(cause(error)))
    }

    async fn query(&self, sql: &str, parameters: &[&(dyn tokio_postgres::types::ToSql + Sync)]) -> Result<Vec<Row>> {
        let (deadline, client) = (tokio::time::Instant::now() + DEADLINE, self.client().await?);
        let query = async { client.query(&client.prepare_cached(sql).await?, parameters).await };
        let outcome = tokio::time::timeout_at(deadline, query)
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
            .query("SELECT value FROM rejoinder_records WHERE key = $1", &[&key.0.as_bytes()])
            .await?
            .first()
            .map(|row| row.get(0)))
    }

    async fn scan(&self, range: Range<Key>, order: Order, limit: usize) -> Result<Vec<Entry>> {
        let (sql, limit) =
            (if order == Order::Ascending { SCAN } else { SCAN_BACK }, i64::try_from(limit).unwrap_or(i64::MAX));
        Ok(self
            .query(sql, &[&range.start.0.as_bytes(), &range.end.0.as_bytes(), &limit])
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
                &[&guard_keys, &guard_versions, &keys, &values, &versions, &amounts],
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
                .query(SCAN, &[&range.start.0.as_bytes(), &range.end.0.as_bytes(), &EXPORT_PAGE])
                .await
                .map_err(failure)?;
            let Some(last) = rows.last() else { return Ok(()) };
            range.start = entry(last).key.successor();
            rows.iter().map(entry).try_for_each(|entry| emit(entry.key, Some(&entry.value)))?;
        }
    }
}
