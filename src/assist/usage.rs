//! How much agents use the assistant, in daily counters.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use jiff::Timestamp;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::wording::distinct;
use crate::conversation::{Edit, Message, Purpose, counters};
use crate::store::{Batch, Result, Store, Tenant};

/// Labelled with what is counted, a space, and the agent.
const MESSAGES_METRIC: &str = "agent-messages";
const EVENTS_METRIC: &str = "desk-events";
const SENT: &str = "sent";
const ASSISTED: &str = "assisted";

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum AugmentationType {
    Autosuggest,
    Autocomplete,
    PhraseAutocomplete,
    CustomDrawer,
    CustomInsert,
    GlobalInsert,
    FluencyApply,
    FluencyUndo,
    Freehand,
}

#[derive(Clone, Copy, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "kebab-case")]
pub enum DeskEvent {
    #[serde(rename = "suggestion-1-inserted")]
    Suggestion1Inserted,
    #[serde(rename = "suggestion-2-inserted")]
    Suggestion2Inserted,
    #[serde(rename = "suggestion-3-inserted")]
    Suggestion3Inserted,
    PhraseCompletionAccepted,
    SpellcheckApplied,
    SpellcheckUndone,
    CustomResponseDrawerInserted,
    CustomPanelInserted,
    GlobalPanelInserted,
}

fn wire_name(variant: impl Serialize) -> String {
    serde_json::json!(variant).as_str().unwrap_or_default().to_owned()
}

/// Counts a sent message, and says whether it did: a repeated event and a test conversation do not count.
pub async fn count_message(
    store: &Store,
    edit: &mut Edit,
    message: &Message,
    used: &[AugmentationType],
) -> Result<bool> {
    let counted = edit.conversation.key(&edit.tenant).and("counted").and(&message.id);
    if edit.conversation.purpose == Purpose::Test || store.get::<bool>(&counted).await?.is_some() {
        return Ok(false);
    }
    // The conversation's head may not change here, so its guard would let two such events through.
    edit.batch.guard(&counted, crate::store::Version::ABSENT);
    edit.batch.put(counted, &true);
    let is_assisted = used.iter().any(|kind| *kind != AugmentationType::Freehand);
    let totals = [SENT].into_iter().chain(is_assisted.then_some(ASSISTED)).map(str::to_owned);
    for what in distinct(used.iter()).into_iter().map(wire_name).chain(totals) {
        counters::add(&mut edit.batch, &edit.tenant, edit.now, MESSAGES_METRIC, &format!("{what} {}", message.sender));
        edit.conversation.written_with.insert(what);
    }
    Ok(true)
}

pub async fn count_event(store: &Store, tenant: &Tenant, event: DeskEvent) -> Result<()> {
    let mut batch = Batch::default();
    counters::add(&mut batch, tenant, Timestamp::now(), EVENTS_METRIC, &wire_name(event));
    store.commit(batch).await
}

#[derive(Default, Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Tally {
    /// Messages for which the desk sent a `message-sent` event.
    pub messages: i64,
    /// Those with any augmentation but `FREEHAND`.
    pub assisted: i64,
    /// Messages by augmentation type; one message may have several.
    by_type: BTreeMap<String, i64>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct AgentUsage {
    agent_id: String,
    #[serde(flatten)]
    tally: Tally,
}

#[derive(Serialize, ToSchema)]
pub struct DayUsage {
    #[schema(format = Date)]
    day: String,
    #[serde(flatten)]
    pub tally: Tally,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Usage {
    #[serde(flatten)]
    tally: Tally,
    /// The busiest first.
    by_agent: Vec<AgentUsage>,
    /// Every day of the range, in order.
    pub by_day: Vec<DayUsage>,
    /// `message-analytic-events` by type.
    events: BTreeMap<String, i64>,
}

impl Usage {
    pub async fn read(store: &Store, tenant: &Tenant, days: RangeInclusive<Date>) -> Result<Self> {
        let each_day = days.start().series(jiff::Span::new().days(1)).take_while(|day| day <= days.end());
        let mut by_day: BTreeMap<String, Tally> = each_day.map(|day| (day.to_string(), Tally::default())).collect();
        let (mut total, mut by_agent) = (Tally::default(), BTreeMap::<String, Tally>::new());
        for count in counters::read(store, tenant, MESSAGES_METRIC, days.clone()).await? {
            let Some((what, agent)) = count.label.split_once(' ') else { continue };
            for tally in
                [&mut total, by_agent.entry(agent.to_owned()).or_default(), by_day.entry(count.day).or_default()]
            {
                *match what {
                    SENT => &mut tally.messages,
                    ASSISTED => &mut tally.assisted,
                    kind => tally.by_type.entry(kind.to_owned()).or_default(),
                } += count.count;
            }
        }
        let mut events = BTreeMap::new();
        for count in counters::read(store, tenant, EVENTS_METRIC, days).await? {
            *events.entry(count.label).or_default() += count.count;
        }
        let mut by_agent: Vec<_> =
            by_agent.into_iter().map(|(agent_id, tally)| AgentUsage { agent_id, tally }).collect();
        by_agent.sort_by_key(|agent| -agent.tally.messages);
        let by_day = by_day.into_iter().map(|(day, tally)| DayUsage { day, tally }).collect();
        Ok(Self { tally: total, by_agent, by_day, events })
    }
}
