//! The values behind placeholders and conditions. Names ignore case.

use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::TimeZone;

use crate::bot::Settings;
use crate::bot::template::money;
use crate::conversation::{Conversation, Values};

const TIMEZONE: &str = "CUSTOMER_TIMEZONE";

#[derive(Clone, Copy)]
pub struct Variables<'a> {
    pub settings: &'a Settings,
    pub conversation: &'a Conversation,
    pub now: Timestamp,
}

impl Variables<'_> {
    /// Those that need neither a path nor a task.
    pub const NAMES: [&'static str; 19] = [
        "NAME",
        "LAST_NAME",
        "FULL_NAME",
        "AGENT_NAME",
        "TIME_OF_DAY",
        "TODAY",
        "CHANNEL",
        "OPEN",
        "CUSTOMER_ID",
        "CONSUMER_ID",
        "CUSTOMER_TYPE",
        "LANGUAGE",
        "ORDER_ID",
        "CART_TOTAL",
        "CART_ITEMS",
        "CURRENCY",
        "EMAIL",
        "PHONE",
        "CONVERSATION_ID",
    ];

    pub fn get(&self, name: &str) -> Option<String> {
        let Conversation { sdes, metadata, customer, agent, .. } = self.conversation;
        let from_sdes = |name| find(&sdes.authenticated, name).or_else(|| find(&sdes.unauthenticated, name));
        match name.split_once('.').map(|(source, path)| (source.to_lowercase(), once(path))) {
            Some((source, path)) if source == "authenticated" => return find(&sdes.authenticated, path),
            Some((source, path)) if source == "unauthenticated" => return find(&sdes.unauthenticated, path),
            Some((source, path)) if source == "sdes" => return from_sdes(path),
            _ => {}
        }
        let first_word = |name: Option<&str>| Some(name?.split_whitespace().next()?.to_owned());
        let built_in = match name.to_uppercase().as_str() {
            "NAME" => from_sdes(name).or_else(|| first_word(customer.name.as_deref())),
            "FULL_NAME" => customer.name.clone(),
            "AGENT_NAME" => first_word(agent.as_ref().and_then(|agent| agent.name.as_deref())),
            "TIME_OF_DAY" => Some(self.time_of_day().to_owned()),
            "TODAY" => Some(self.local_time().date().to_string()),
            "CHANNEL" => Some(self.conversation.channel.name().to_owned()),
            "OPEN" => Some(if self.is_open() { "yes" } else { "no" }.to_owned()),
            "LANGUAGE" if self.settings.languages.len() > 1 => Some(self.settings.language.clone()),
            money::MARKS => Some(money::marks(self.settings).to_owned()),
            "CONVERSATION_ID" => Some(self.conversation.external_id.clone()),
            _ => None,
        };
        built_in.or_else(|| find(metadata, name)).or_else(|| from_sdes(name)).filter(|value| !value.trim().is_empty())
    }

    pub fn customer_timezone(&self) -> Option<TimeZone> {
        TimeZone::get(self.get(TIMEZONE)?.trim()).ok()
    }

    /// For the customer if their zone is known, else for the brand.
    pub fn local_time(&self) -> DateTime {
        self.customer_timezone()
            .or_else(|| self.settings.timezone.clone())
            .unwrap_or(TimeZone::UTC)
            .to_datetime(self.now)
    }

    pub fn is_open(&self) -> bool {
        let hours = self.settings.hours.as_ref().zip(self.settings.timezone.as_ref());
        hours.is_none_or(|(hours, zone)| hours.is_open(zone.to_datetime(self.now)))
    }

    fn time_of_day(&self) -> &str {
        use crate::bot::Phrase::{Afternoon, Evening, Morning};
        let phrase = match self.local_time().hour() {
            4..12 => Morning,
            12..17 => Afternoon,
            _ => Evening,
        };
        self.settings.phrases.get(phrase).source()
    }

    pub fn set_timezone(conversation: &mut Conversation, zone: &str) {
        if TimeZone::get(zone).is_ok() {
            conversation.metadata.insert(TIMEZONE.to_owned(), zone.to_owned());
        }
    }
}

/// A value by its name in any case.
pub fn find(values: &Values, name: &str) -> Option<String> {
    values
        .get(name)
        .or_else(|| values.iter().find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| value))
        .cloned()
}

/// LivePerson nests some types twice, as in `personalInfo.personalInfo.name`; they are stored once.
fn once(path: &str) -> &str {
    path.split_once('.').filter(|(kind, rest)| rest.split('.').next() == Some(kind)).map_or(path, |(_, rest)| rest)
}
