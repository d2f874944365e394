//! The Predefined Content API: the texts that agents pick from in the Agent Workspace.

use anyhow::Context;
use serde_json::Value;

use super::{Account, Api, items, text};
use crate::bot::import::predefined::{Item, Wording};
use crate::liveperson::transcript::plain_text;

pub(super) const API: Api = Api {
    name: "The Predefined Content API",
    service: "accountConfigReadOnly",
    permission: "Predefined Content (read)",
};
/// Without `field_set` the texts are left out.
const PATH: &str = "/api/account/{account}/configuration/engagement-window/canned-responses?v=2.0&field_set=all";

impl Account {
    /// All but what is deleted.
    pub async fn predefined_content(&self) -> anyhow::Result<Vec<Item>> {
        let listed = self.call(API, PATH, None).await?;
        let listed = listed.as_array().with_context(|| format!("{} answered without a list", API.name))?;
        Ok(listed.iter().filter(|item| item["deleted"] != true).filter_map(read_item).collect())
    }
}

fn read_item(item: &Value) -> Option<Item> {
    let wording = |data: &Value| {
        let message = Some(plain_text(&text(&data["msg"])?, false)).filter(|message| !message.is_empty())?;
        Some(Wording { language: text(&data["lang"]).unwrap_or_default(), title: text(&data["title"]), text: message })
    };
    let wordings = items(&item["data"]).iter().filter_map(wording).collect();
    Some(Item { id: text(&item["id"])?, is_enabled: item["enabled"] != false, wordings })
}
