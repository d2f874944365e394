//! HTTP only: routes, credentials, validation and each API's error envelope.

mod admin;
mod admission;
mod body;
mod caller;
mod compose;
mod connector;
pub mod console;
mod error;
mod gate;
mod health;
mod jobs;
mod openapi;
mod paraphrase;
mod server;
mod summaries;
mod widget;

use std::sync::Arc;

pub use server::{bind, tls_config};

use crate::config::Config;
use crate::conversation::{Conversations, Locks};
use crate::dialog::webhook;
use crate::liveperson::Connector;
use crate::liveperson::account::Account;
use crate::liveperson::account::shifts::Roster;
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
    account: Option<Account>,
    roster: Roster,
    paraphrase_models: crate::paraphrase::Models,
}

impl Service {
    pub fn new(config: Config, store: Store, registry: Arc<Registry>) -> anyhow::Result<Self> {
        let (keyring, sentinel) = (caller::Keyring::new(&config.api_keys), Sentinel::new(&config)?);
        Ok(Self {
            account: config.liveperson.clone().map(Account::new).transpose()?,
            roster: Roster::default(),
            paraphrase_models: crate::paraphrase::Models::of(&config),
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
        let shifts = if self.is_accounts(tenant) { self.roster.shifts() } else { Arc::default() };
        Connector { conversations, config: &self.config, locks: &self.locks, webhooks: &self.webhooks, shifts }
    }

    /// Whether the bot serves the account under `[liveperson]`.
    fn is_accounts(&self, tenant: &Tenant) -> bool {
        self.account
            .as_ref()
            .is_some_and(|account| self.registry.status(tenant).is_some_and(|bot| account.owns(bot.access())))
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
    Widget,
    Health,
}

impl Api {
    const ALL: [Self; 7] =
        [Self::Connector, Self::Compose, Self::Summaries, Self::Paraphrase, Self::Admin, Self::Widget, Self::Health];

    fn name(self) -> &'static str {
        match self {
            Self::Connector => "connector",
            Self::Compose => "compose",
            Self::Summaries => "summaries",
            Self::Paraphrase => "paraphrase",
            Self::Admin => "admin",
            Self::Widget => "widget",
            Self::Health => "health",
        }
    }

    fn routes(self) -> fn(&mut Routes) {
        match self {
            Self::Connector => connector::routes,
            Self::Compose => compose::routes,
            Self::Summaries => summaries::routes,
            Self::Paraphrase => paraphrase::routes,
            Self::Admin => admin::routes,
            Self::Widget => widget::routes,
            Self::Health => health::routes,
        }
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
            () if under(&["/widget"]) => Self::Widget,
            () if under(&["/healthz", "/readyz", "/metrics", "/v1/health"]) => Self::Health,
            () => Self::Admin,
        }
    }
}
