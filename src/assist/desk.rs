//! Serves suggestions for stored conversations. A keystroke only reads, and nothing that grows with the conversation.

use std::sync::Arc;
use std::time::Duration;

use jiff::Timestamp;
use moka::sync::Cache;

use super::agent::{Agent, Profile};
use super::choices::{self, Choices, Cues};
use super::names::Names;
use super::situation::Situation;
use super::wording::{hash, signature};
use super::{Assistant, HISTORY, Line, Scene, Suggestion, Suggestions};
use crate::bot::Template;
use crate::conversation::{Conversation, Conversations, Edit, Message, Purpose, Role};
use crate::engine::{Variables, on_cpu};
use crate::store::{Key, Result, Version};

const SITUATION_BYTES: u64 = 96 << 20;
const PROFILE_ENTRIES: u64 = 100_000;
const IDLE: Duration = Duration::from_secs(10 * 60);

/// Copies of what the store holds, and work done on it. Each is checked against the store before it is used.
pub(super) struct Memory {
    /// By conversation, with a hash of all that it was made from.
    situations: Cache<String, (u64, Arc<Situation>)>,
    profiles: Cache<String, Arc<Profile>>,
    choices: Choices,
}

impl Default for Memory {
    fn default() -> Self {
        let situations = Cache::builder().max_capacity(SITUATION_BYTES).time_to_idle(IDLE);
        let profiles = Cache::builder().max_capacity(PROFILE_ENTRIES).time_to_idle(IDLE);
        Self {
            situations: situations
                .weigher(|_, (_, situation): &(u64, Arc<Situation>)| situation.bytes() as u32)
                .build(),
            profiles: profiles.weigher(|_, profile: &Arc<Profile>| profile.entries.len() as u32 + 1).build(),
            choices: Choices::default(),
        }
    }
}

pub struct Desk<'a> {
    pub assistant: Arc<Assistant>,
    pub conversations: Conversations<'a>,
    /// What was learned from messages before this time is not used.
    pub since: Timestamp,
}

fn scene<'a>(assistant: &'a Assistant, conversation: &'a Conversation) -> Scene<'a> {
    let variables = Variables { settings: &assistant.engine.bot.settings, conversation, now: Timestamp::now() };
    Scene { assistant, variables }
}

/// That in which the bot left off, and then that of what the customer has written to the agent.
fn language(assistant: &Assistant, conversation: &Conversation, history: &[Line]) -> usize {
    let engine = &assistant.engine;
    let after_bot =
        history.iter().rposition(|line| line.role == Role::System).filter(|_| conversation.dialog.story.turns > 0);
    let written = history[after_bot.unwrap_or(0)..].iter().filter(|line| line.role == Role::Customer);
    written.fold(engine.language_of(conversation), |spoken, line| engine.language_after(spoken, &line.text)).index
}

fn lines(messages: impl IntoIterator<Item = Message>) -> Vec<Line> {
    messages.into_iter().map(Line::from).collect()
}

impl Desk<'_> {
    fn agent<'a>(&'a self, id: &'a str) -> Agent<'a> {
        Agent { store: self.conversations.store, tenant: self.conversations.tenant, id }
    }

    pub async fn profile(&self, agent_id: &str) -> Result<Arc<Profile>> {
        let (agent, profiles) = (self.agent(agent_id), &self.assistant.memory.profiles);
        let stamp = agent.stamp().await?;
        if let Some(profile) = profiles.get(agent_id).filter(|profile| profile.is_current(&stamp, self.since)) {
            return Ok(profile);
        }
        let profile = Arc::new(Profile::load(agent, stamp, self.assistant.clone(), self.since).await?);
        profiles.insert(agent_id.to_owned(), profile.clone());
        Ok(profile)
    }

    pub async fn suggest(
        &self,
        conversation: &Conversation,
        profile: &Arc<Profile>,
        query: &str,
    ) -> Result<Suggestions> {
        let settings = profile.preferences.settings;
        if settings.autocompose_disabled {
            return Ok(Suggestions::default());
        }
        let choices = &self.assistant.memory.choices;
        choices.catch_up(self.conversations.store, self.conversations.tenant).await?;
        let situation = self.situation(conversation, profile).await?;
        let boosts = choices.boosts(&situation.cues, self.since);
        let mut suggestions =
            situation.suggest(scene(self.assistant.in_language(situation.language), conversation), query, &boosts);
        if settings.suggestions_while_typing_disabled && !query.trim().is_empty() {
            suggestions.responses.clear();
        }
        suggestions.completion.take_if(|_| settings.phrase_completions_disabled);
        Ok(suggestions)
    }

    async fn situation(&self, conversation: &Conversation, profile: &Arc<Profile>) -> Result<Arc<Situation>> {
        let situations = &self.assistant.memory.situations;
        // Opening hours and the time of day change on the minute.
        let minute = Timestamp::now().as_second() / 60;
        let Conversation { message_count, customer, agent, metadata, sdes, .. } = conversation;
        let basis = hash(&format!("{:?}", (message_count, customer, agent, metadata, sdes, minute)));
        let is_current =
            |(known, situation): &(u64, Arc<Situation>)| *known == basis && Arc::ptr_eq(&situation.profile, profile);
        if let Some((_, situation)) = situations.get(&conversation.id).filter(is_current) {
            return Ok(situation);
        }
        let history = lines(self.conversations.latest_written(conversation, HISTORY as u64).await?);
        let (assistant, head, profile) = (self.assistant.clone(), conversation.clone(), profile.clone());
        let weigh = move || {
            Situation::new(
                scene(assistant.in_language(language(&assistant, &head, &history)), &head),
                &history,
                profile,
            )
        };
        let situation = Arc::new(on_cpu(weigh).await);
        situations.insert(conversation.id.clone(), (basis, situation.clone()));
        Ok(situation)
    }

    /// The agent's greeting, if they use one and have neither written here nor been offered it.
    pub async fn greeting(&self, conversation: &Conversation, profile: &Profile) -> Result<Option<Suggestion>> {
        let (settings, greetings) = (profile.preferences.settings, &profile.preferences.greetings);
        let Some(agent) = &conversation.agent else { return Ok(None) };
        let is_off = settings.autopilot_greetings_disabled || settings.autocompose_disabled;
        if is_off
            || self.conversations.store.get::<bool>(&self.begun_key(conversation, &agent.external_id)).await?.is_some()
        {
            return Ok(None);
        }
        let scene = scene(&self.assistant, conversation);
        let lookup = scene.lookup();
        let named = Template::new(&greetings.greeting_customer_name);
        let template =
            if named.missing(&lookup).next().is_none() { named } else { Template::new(&greetings.greeting_generic) };
        let template_text = template.source().to_owned();
        Ok(Some(Suggestion { text: template.fill(&lookup), template_text, title: "Greeting".into() }))
    }

    /// The greeting, which is not offered again once `edit` is committed.
    pub async fn offer_greeting(&self, edit: &mut Edit, profile: &Profile) -> Result<Option<Suggestion>> {
        let greeting = self.greeting(&edit.conversation, profile).await?;
        if let Some(agent) = edit.conversation.agent.as_ref().filter(|_| greeting.is_some()) {
            let key = self.begun_key(&edit.conversation, &agent.external_id);
            edit.batch.guard(&key, Version::ABSENT);
            edit.batch.put(key, &true);
        }
        Ok(greeting)
    }

    fn begun_key(&self, conversation: &Conversation, agent_id: &str) -> Key {
        conversation.key(self.conversations.tenant).and("begun").and(agent_id)
    }

    /// Takes note of a message that `edit` has just appended.
    pub async fn note_written(&self, edit: &mut Edit, message: &Message) -> Result<()> {
        if message.role != Role::Agent {
            return Ok(());
        }
        // A desk may name the sender otherwise than the conversation's agent, who is the one to get suggestions.
        for agent_id in edit.conversation.agent.iter().map(|agent| &agent.external_id).chain([&message.sender]) {
            edit.batch.put(self.begun_key(&edit.conversation, agent_id), &true);
        }
        if edit.conversation.purpose == Purpose::Test
            || self.assistant.engine.bot.settings.profanity.is_profane(&message.text)
        {
            return Ok(());
        }
        let text = Names::of(&edit.conversation).to_placeholders(&message.text);
        self.agent(&message.sender).note_typed(edit, text, self.since).await
    }

    /// Lets the response that `message` is, or else the one that it began as, rise where it was chosen.
    pub async fn note_chosen(&self, edit: &mut Edit, message: &Message, selected: Option<&str>) -> Result<()> {
        let (assistant, conversation) = (self.assistant.clone(), edit.conversation.clone());
        let profile = self.profile(&message.sender).await?;
        let selected = selected.map(|text| signature(&assistant.engine.bot.settings.redactor.redact(text)));
        let wanted = [Some(signature(&message.text)), selected];
        let identify = move || {
            let scene = scene(&assistant, &conversation);
            let lookup = scene.lookup();
            let translated = assistant.translations.iter().flat_map(|assistant| &assistant.entries);
            let entries = profile.entries.iter().chain(&assistant.entries).chain(translated);
            let as_sent = entries.filter_map(|entry| {
                let filled = || Some(signature(&assistant.engine.bot.settings.redactor.redact(&entry.fill(&lookup)?)));
                let sent = if entry.is_fixed() { Some(entry.signature) } else { filled() };
                Some((wanted.iter().position(|wanted| sent.is_some() && *wanted == sent)?, entry.signature))
            });
            as_sent.min().map(|(_, response)| response)
        };
        if let Some(response) = on_cpu(identify).await {
            let recent = self.conversations.latest_written(&edit.conversation, HISTORY as u64).await?;
            let position = recent.iter().position(|other| other.id == message.id);
            let cues = position.map(|position| Cues::of(&lines(recent.into_iter().take(position))));
            choices::record(&mut edit.batch, &edit.tenant, response, cues.unwrap_or_default());
        }
        Ok(())
    }
}
