//! API keys. A handler names the role that it needs in its signature: `caller: Caller<role::Compose>`.

use std::marker::PhantomData;
use std::sync::Arc;

use actix_web::http::StatusCode;
use actix_web::{FromRequest, HttpRequest, dev};
use aws_lc_rs::{constant_time, digest};
use futures_util::future::{Ready, ready};
use governor::{DefaultDirectRateLimiter, Quota};

use super::Shared;
use super::error::{ApiError, Result};
use super::widget::session;
use crate::assist::Assistant;
use crate::config::{ApiKey, Role};
use crate::conversation::Conversations;
use crate::engine::Engine;
use crate::store::{Store, Tenant};

pub trait Needs {
    const ROLE: Role;
}

pub mod role {
    macro_rules! roles {
        ($($name:ident),*) => {$(
            pub struct $name;

            impl super::Needs for $name {
                const ROLE: super::Role = super::Role::$name;
            }
        )*};
    }
    roles!(Compose, Summaries, Paraphrase, Viewer, Editor, Admin);
}

pub struct Keyring(Vec<Credential>);

struct Credential {
    key: ApiKey,
    /// Digests have one length, so comparing them tells nothing about the secret's.
    digest: digest::Digest,
    limiter: DefaultDirectRateLimiter,
}

fn digest_of(secret: &str) -> digest::Digest {
    digest::digest(&digest::SHA256, secret.as_bytes())
}

impl Keyring {
    pub fn new(keys: &[ApiKey]) -> Self {
        let credential = |key: &ApiKey| Credential {
            key: key.clone(),
            digest: digest_of(&key.secret),
            limiter: governor::RateLimiter::direct(Quota::per_second(key.rate)),
        };
        Self(keys.iter().map(credential).collect())
    }

    fn admit(&self, request: &HttpRequest, role: Role) -> Result<&ApiKey> {
        let unauthorized = |message| ApiError::new(StatusCode::UNAUTHORIZED, message);
        let header = |name: &str| request.headers().get(name).and_then(|value| value.to_str().ok());
        let authorization = || {
            header("authorization")?
                .split_once(' ')
                .filter(|(scheme, _)| scheme.eq_ignore_ascii_case("api"))
                .map(|(_, secret)| secret.trim())
        };
        let (id, secret) = match (header("asapp-api-id"), header("asapp-api-secret")) {
            (Some(id), Some(secret)) => (Some(id), Some(secret)),
            _ => (None, header("x-api-key").or_else(authorization)),
        };
        let presented = digest_of(secret.ok_or_else(|| {
            unauthorized(
                "send an API key: `asapp-api-id` with `asapp-api-secret`, `x-api-key`, or `Authorization: Api`",
            )
        })?);
        let matches = |known: &&Credential| {
            constant_time::verify_slices_are_equal(known.digest.as_ref(), presented.as_ref()).is_ok()
        };
        let credential = self.0.iter().find(matches).filter(|known| id.is_none_or(|id| id == known.key.id));
        let Credential { key, limiter, .. } = credential.ok_or_else(|| unauthorized("the API key is not known"))?;
        if !key.may(role) {
            return Err(ApiError::new(
                StatusCode::FORBIDDEN,
                format!("the key `{}` lacks the role `{}`, which `admin` includes", key.id, role.name()),
            ));
        }
        limiter.check().map_err(|_| {
            ApiError::new(
                StatusCode::TOO_MANY_REQUESTS,
                format!("the key `{}` is over its rate of {} requests a second", key.id, key.rate),
            )
        })?;
        Ok(key)
    }
}

pub struct Caller<R> {
    pub service: Shared,
    pub tenant: Tenant,
    /// The agent whose widget calls. None for an API key, which may act for any agent.
    pub agent_id: Option<String>,
    /// Empty for a widget.
    pub key_id: String,
    role: PhantomData<R>,
}

impl<R: Needs> FromRequest for Caller<R> {
    type Error = ApiError;
    type Future = Ready<Result<Self>>;

    fn from_request(request: &HttpRequest, _: &mut dev::Payload) -> Self::Future {
        let service = super::gate::service_of(request);
        if session::is_offered(request) {
            let admitted = session::admit_to_compose(&service, request);
            return ready(admitted.map(|(tenant, agent_id)| Self::for_agent(service, tenant, agent_id)));
        }
        let key = service.keyring.admit(request, R::ROLE).map(|key| (key.tenant.clone(), key.id.clone()));
        ready(key.map(|(tenant, key_id)| Self { service, tenant, agent_id: None, key_id, role: PhantomData }))
    }
}

impl<R> Caller<R> {
    pub fn for_agent(service: Shared, tenant: Tenant, agent_id: String) -> Self {
        Self { service, tenant, agent_id: Some(agent_id), key_id: String::new(), role: PhantomData }
    }

    /// Refuses a widget that acts for another agent than its own.
    pub fn may_act_for(&self, agent_id: &str) -> Result<()> {
        if self.agent_id.as_ref().is_some_and(|own| own != agent_id) { Err(session::only_as_self()) } else { Ok(()) }
    }

    pub fn store(&self) -> &Store {
        &self.service.store
    }

    pub fn conversations(&self) -> Conversations<'_> {
        Conversations { store: self.store(), tenant: &self.tenant }
    }

    pub async fn engine(&self) -> Result<Arc<Engine>> {
        Ok(self.assistant().await?.engine.clone())
    }

    /// Waits for the first load.
    pub async fn assistant(&self) -> Result<Arc<Assistant>> {
        self.service.registry.loaded().await;
        let missing = || {
            ApiError::unavailable(format!("the bot {} is missing or broken; `rejoinder check` says why", self.tenant))
        };
        self.service.registry.assistant(&self.tenant).ok_or_else(missing)
    }
}
