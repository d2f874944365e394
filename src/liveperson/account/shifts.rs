//! Polls the Shift Status API. LivePerson asks that it not be called for each conversation.

use std::collections::BTreeMap;
use std::sync::Arc;

use anyhow::{Context, ensure};
use jiff::Timestamp;
use parking_lot::{Mutex, RwLock};
use serde_json::{Value, json};

use super::{Account, Answer, items, send, text};
use crate::dialog::{Shift, Shifts};
use crate::metrics::METRICS;

/// What was read is used until this many polls in a row have failed.
const POLLS_UNTIL_STALE: u32 = 5;

/// The latest shifts. A turn only reads them.
#[derive(Default)]
pub struct Roster {
    shifts: RwLock<Arc<Shifts>>,
    /// The user's session, which is kept because each login ends the one before.
    bearer: Mutex<Option<String>>,
}

impl Roster {
    pub fn shifts(&self) -> Arc<Shifts> {
        self.shifts.read().clone()
    }

    pub async fn poll(&self, account: &Account) {
        match self.read(account).await {
            Ok(skills) => {
                let stale_at = Timestamp::now().saturating_add(account.config.shift_poll * POLLS_UNTIL_STALE);
                *self.shifts.write() = Arc::new(Shifts { skills, stale_at: stale_at.unwrap_or_default() });
            }
            Err(error) => {
                tracing::warn!("Shift Status cannot be read; once it is stale, `hours` decide: {error:#}");
                METRICS.count_job_failure("shifts", "retried");
            }
        }
    }

    /// Shifts come by the skill's id, whereas transfers name it.
    async fn read(&self, account: &Account) -> anyhow::Result<BTreeMap<String, Shift>> {
        let statuses = self.get(account, "asyncMessagingEnt", "/api/account/{account}/shift-status").await?;
        let skills = "/api/account/{account}/configuration/le-users/skills";
        let skills = self.get(account, "accountConfigReadOnly", skills).await?;
        let named = |status: &Value| {
            let id = text(&status["skillId"]).or_else(|| text(&status["skill"]))?;
            let skill = items(&skills).iter().find(|skill| text(&skill["id"]).as_ref() == Some(&id))?;
            let time = |key: &str| Timestamp::from_millisecond(status[key].as_i64()?).ok();
            let shift =
                Shift { is_on: status["onShift"].as_bool()?, next_on: time("nextOn"), next_off: time("nextOff") };
            Some((text(&skill["name"])?, shift))
        };
        Ok(items(&statuses).iter().filter_map(named).collect())
    }

    async fn get(&self, account: &Account, service: &'static str, path: &str) -> anyhow::Result<Value> {
        let url = account.url(service, path).await?;
        let get = async |bearer: String| send(account.http.get(url.clone()).bearer_auth(bearer)).await;
        let known = self.bearer.lock().clone();
        let answer: Option<Answer> = match known {
            Some(bearer) => Some(get(bearer).await?).filter(|answer| !answer.is_refusal()),
            None => None,
        };
        let answer = match answer {
            Some(answer) => answer,
            None => get(self.log_in(account).await?).await?,
        };
        ensure!(
            !answer.is_refusal(),
            "{} answered {}; the `shift_user` must be allowed to view skills",
            url.path(),
            answer.status
        );
        answer.json(url.path())
    }

    async fn log_in(&self, account: &Account) -> anyhow::Result<String> {
        let key = account.config.app_key.as_ref().context("[liveperson] has no `app_key`")?;
        let body = json!({
            "username": account.config.shift_user, "appKey": key.key, "secret": key.secret,
            "accessToken": key.token, "accessTokenSecret": key.token_secret,
        });
        let url = account.url("agentVep", "/api/account/{account}/login?v=1.3").await?;
        let answer = send(account.http.post(url).json(&body)).await?;
        ensure!(
            !answer.blames_request(),
            "the login answered {}; `shift_user` must be a user whose login method is this API key, and the key needs the \
             permission \"User Login\"",
            answer.status
        );
        let bearer = text(&answer.json("the login")?["bearer"]).context("the login gave no bearer")?;
        *self.bearer.lock() = Some(bearer.clone());
        Ok(bearer)
    }
}
