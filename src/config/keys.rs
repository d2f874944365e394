//! `[[api_keys]]`.

use std::num::NonZeroU32;

use crate::files::{Field, Fields, Place};
use crate::store::Tenant;

const MIN_SECRET_CHARS: usize = 16;
const DEFAULT_RATE: NonZeroU32 = NonZeroU32::new(5000).unwrap();

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Compose,
    Summaries,
    Paraphrase,
    /// Reads all that the console shows.
    Viewer,
    /// Also changes the draft and tries it, but neither publishes nor erases.
    Editor,
    Admin,
}

impl Role {
    const NAMED: [(&str, Self); 6] = [
        ("compose", Self::Compose),
        ("summaries", Self::Summaries),
        ("paraphrase", Self::Paraphrase),
        ("viewer", Self::Viewer),
        ("editor", Self::Editor),
        ("admin", Self::Admin),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMED.iter().find(|(_, role)| *role == self).map_or("", |(name, _)| name)
    }

    /// The console works with one key, so a role includes those that its pages need.
    fn includes(self, other: Self) -> bool {
        match self {
            Self::Admin => true,
            Self::Editor => matches!(other, Self::Editor | Self::Viewer | Self::Paraphrase),
            _ => self == other,
        }
    }
}

#[derive(Clone)]
pub struct ApiKey {
    pub id: String,
    pub secret: String,
    pub tenant: Tenant,
    roles: Vec<Role>,
    /// Requests a second, on each node.
    pub rate: NonZeroU32,
    pub place: Place,
}

impl ApiKey {
    pub fn may(&self, role: Role) -> bool {
        self.roles.iter().any(|own| own.includes(role))
    }

    /// With those that its roles include.
    pub fn role_names(&self) -> Vec<&'static str> {
        Role::NAMED.into_iter().filter(|(_, role)| self.may(*role)).map(|(name, _)| name).collect()
    }
}

pub fn read(config: Fields) -> Vec<ApiKey> {
    let mut keys: Vec<ApiKey> = Vec::new();
    for field in config.get("api_keys").into_iter().flat_map(Field::items) {
        let Some(key) = read_key(field) else { continue };
        if let Some(other) = keys.iter().find(|other| other.id == key.id || other.secret == key.secret) {
            field.error(format!("has the same `id` or secret as the key at {}; each needs its own", other.place));
        }
        keys.push(key);
    }
    keys
}

fn read_key(field: Field) -> Option<ApiKey> {
    let fields = field.map(&["id", "secret", "secret_env", "bot", "environment", "roles", "rate"])?;
    let secret = super::secret(fields, "secret", "secret_env", true).and_then(|secret| match secret.len() {
        _ if !secret.chars().all(|letter| letter.is_ascii_graphic() || letter == ' ') => {
            field.refuse("has a secret that cannot go in a header; use ASCII only")
        }
        ..MIN_SECRET_CHARS => fields
            .get("secret")
            .unwrap_or(field)
            .refuse(format!("is too short: a secret needs at least {MIN_SECRET_CHARS} characters")),
        _ => Some(secret),
    });
    let [id, bot] = ["id", "bot"].map(|key| fields.require(key).and_then(Field::text));
    let roles = fields.list("roles", |role| role.one_of(&Role::NAMED));
    if fields.get("roles").is_none_or(|roles| roles.node.items().is_empty()) {
        field.error("needs `roles`: any of compose, summaries, paraphrase, viewer, editor and admin");
    }
    let environment = fields.text("environment").unwrap_or_else(|| "draft".into());
    let rate = fields.number("rate", NonZeroU32::MIN..=NonZeroU32::new(1_000_000)?).unwrap_or(DEFAULT_RATE);
    Some(ApiKey {
        id: id?,
        secret: secret?,
        tenant: Tenant::new(&bot?, &environment),
        roles,
        rate,
        place: field.place().clone(),
    })
}
