//! HTTP only: routes, credentials, validation and each API's error envelope.

mod admin;
mod admission;
mod body;
mod caller;
mod compose;
mod connector;
mod console;
mod error;
mod gate;
mod health;
mod jobs;
mod openapi;
mod paraphrase;
mod server;
mod summaries;

use std::sync::Arc;

pub use server::{bind, tls_config};

use crate::config::Config;
use crate::conversation::{Conversations, Locks};
use crate::dialog::webhook;
use crate::liveperson::Connector;
use crate::liveperson::sentinel::Sentinel;
use crate::registry::Registry;
use crate::store::{Store, Tenant};

/// What every request may use.
pub struct Service {
    pub config: Config,
    pub store: Store,
    pub registry: Arc<Registry>,
    pub locks: Locks,
    keyring: caller::Keyring,
    sentinel: Sentinel,
    admission: admission::Admission,
    webhooks: webhook::Caller,
}

impl Service {
    pub fn new(config: Config, store: Store, registry: Arc<Registry>) -> anyhow::Result<Self> {
        let (keyring, sentinel) = (caller::Keyring::new(&config.api_keys), Sentinel::new(&config)?);
        Ok(Self {
            config,
            store,
            registry,
            locks: Locks::default(),
            keyring,
            sentinel,
            admission: admission::Admission::default(),
            webhooks: webhook::Caller::new()?,
        })
    }

    fn connector<'a>(&'a self, tenant: &'a Tenant) -> Connector<'a> {
        let conversations = Conversations { store: &self.store, tenant };
        Connector { conversations, config: &self.config, locks: &self.locks, webhooks: &self.webhooks }
    }
}

type Shared = actix_web::web::Data<Service>;
type Routes<'a> = utoipa_actix_web::service_config::ServiceConfig<'a>;

/// The APIs, each with its own OpenAPI file and error envelope.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Api {
    Connector,
    Compose,
    Summaries,
    Paraphrase,
    Admin,
    Health,
}

impl Api {
    const ALL: [Self; 6] =
        [Self::Connector, Self::Compose, Self::Summaries, Self::Paraphrase, Self::Admin, Self::Health];

    fn name(self) -> &'static str {
        ["connector", "compose", "summaries", "paraphrase", "admin", "health"][self as usize]
    }

    fn routes(self) -> fn(&mut Routes) {
        [connector::routes, compose::routes, summaries::routes, paraphrase::routes, admin::routes, health::routes]
            [self as usize]
    }

    fn of(path: &str, base_path: &str) -> Self {
        let under = |prefixes: &[&str]| prefixes.iter().any(|prefix| path.starts_with(prefix));
        match () {
            () if under(&["/v1/bots/"])
                || path.strip_prefix(base_path).is_some_and(|rest| rest.starts_with("/v1/bots/")) =>
            {
                Self::Connector
            }
            () if under(&["/api/conversations"]) => Self::Summaries,
            () if under(&["/api/v1/"]) => Self::Paraphrase,
            () if under(&["/conversation/", "/autocompose/"]) => Self::Compose,
            () if under(&["/healthz", "/readyz", "/metrics", "/v1/health"]) => Self::Health,
            () => Self::Admin,
        }
    }
}
