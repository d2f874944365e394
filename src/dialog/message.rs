//! Decides what a customer's message asks for.

use super::choices::{self, Pick};
use super::turn::Turn;
use super::{Step, story};
use crate::bot::{Action, Choice, Phrase, Response, ResponseId, Short, Target};
use crate::conversation::{HandoffReason, Offer};
use crate::engine::{Candidate, Ranking};
use crate::language::negation::{self, Refusal};
use crate::language::pattern;
use crate::language::text::{first_chars, normalize};

const SURE: f32 = 0.5;
const PLAUSIBLE: f32 = 0.3;
const WORTH_OFFERING: f32 = 0.2;
/// Two scores closer than this are a tie.
const TIE: f32 = 0.08;
const MAX_CLARIFICATIONS: u8 = 2;
/// Rules read no further into a message than this.
const MAX_READ_CHARS: usize = 2000;

pub enum Verdict<'a> {
    Sure(&'a Candidate),
    Torn(Vec<&'a Candidate>),
    Lost,
}

impl<'a> Verdict<'a> {
    pub fn of(candidates: &[&'a Candidate]) -> Self {
        match candidates {
            [best, rest @ ..]
                if best.confidence >= SURE && rest.first().is_none_or(|second| best.score - second.score >= TIE) =>
            {
                Self::Sure(best)
            }
            [best, second, rest @ ..] if best.confidence >= PLAUSIBLE => Self::Torn(
                [*best, *second]
                    .into_iter()
                    .chain(rest.first().copied().filter(|third| third.confidence >= WORTH_OFFERING))
                    .collect(),
            ),
            _ => Self::Lost,
        }
    }
}

/// A message, prepared once for every rule.
pub struct Said<'t> {
    pub text: &'t str,
    /// The start of `text`, in which values are looked for.
    pub start: &'t str,
    pub normal: String,
    pub short: Option<Short>,
    pub refusal: Option<Refusal>,
}

impl<'a> Turn<'a> {
    fn prepare<'t>(&self, text: &'t str) -> Said<'t> {
        let (words, start) = (&self.bot.settings.words, first_chars(text, MAX_READ_CHARS));
        let normal = normalize(start);
        Said { text, start, short: words.short(&normal), refusal: negation::find(start, &words.negation), normal }
    }

    pub(super) fn read_message(
        &mut self,
        text: &str,
        clicked: Option<&str>,
        offered: Vec<Offer>,
        unclear: Option<String>,
    ) -> Step {
        let said = self.prepare(text);
        if unclear.is_some() && matches!(said.short, Some(Short::No | Short::NoneOfThese)) {
            self.miss(unclear);
            return Ok(());
        }
        let is_asking = said.short == Some(Short::Yes) && text.contains('?');
        match choices::pick(&offered, &self.bot.settings.words, text, &said.normal, clicked).filter(|_| !is_asking) {
            Some(Pick::Offer(offer)) => return self.follow(offer, unclear),
            Some(Pick::OutOfRange) if self.state.tasks.is_empty() && !self.ranking.is_exact => {
                self.offer_again(&offered, unclear);
                return Ok(());
            }
            _ => {}
        }
        if let Some(response) =
            clicked.and_then(|id| self.bot.response(id)).filter(|response| response.is_linked && self.allows(response))
        {
            return self.begin(response, "", false);
        }
        self.understand(&said, &offered, unclear)
    }

    fn follow(&mut self, offer: &Offer, unclear: Option<String>) -> Step {
        let Some(id) = offer.response.as_deref() else {
            let said = self.prepare(&offer.title);
            if unclear.is_some() && said.short == Some(Short::NoneOfThese) {
                self.miss(unclear);
                return Ok(());
            }
            return self.understand(&said, &[], None);
        };
        self.state.story.missed.retain(|missed| Some(missed) != unclear.as_ref());
        // "Yes, on Friday" may hold a value; a title or a number does not.
        let said = self.facts.input.text();
        let extra = if offer.hidden && said.split_whitespace().count() > 2 { said } else { "" };
        self.start(id, 1.0, unclear.as_deref().unwrap_or(extra), false)
    }

    fn offer_again(&mut self, offered: &[Offer], unclear: Option<String>) {
        self.say(Phrase::Choose);
        let target = |offer: &Offer| offer.response.as_deref().map_or(Target::Title, |id| Target::Response(id.into()));
        self.content.quick_replies = offered
            .iter()
            .filter(|offer| !offer.hidden)
            .map(|offer| Choice::new(offer.title.clone(), target(offer)))
            .collect();
        self.state.unclear = unclear;
    }

    fn understand(&mut self, said: &Said, offered: &[Offer], unclear: Option<String>) -> Step {
        if self.wants_person(said) {
            return self.reach_person(said);
        }
        if !self.state.tasks.is_empty() {
            return self.continue_task(said);
        }
        if said.short.is_some_and(|short| short != Short::Cancel) || !said.text.contains(char::is_alphabetic) {
            return self.answer_bare(said, offered.is_empty());
        }
        if let Some(response) =
            self.bot.button_target(&said.normal).filter(|response| self.allows(response) && !self.ranking.is_exact)
        {
            return self.begin(response, "", false);
        }
        self.ranking = self.rank(said.text)?;
        let verdict = self.verdict(self.ranking);
        if let Verdict::Sure(best) = verdict {
            return self.act_on(best, said);
        }
        if let Some(refusal) = &said.refusal {
            if let Some(wanted) = self.sure_of(&refusal.rest)? {
                return self.act_on(wanted, said);
            }
        } else if let Some(offer) = choices::pick_loosely(offered, &self.bot.settings.words, said.start, &said.normal) {
            return self.follow(offer, unclear);
        }
        match verdict {
            _ if said
                .refusal
                .as_ref()
                .is_some_and(|refusal| refusal.rest.is_empty() && names_person(&refusal.refused)) =>
            {
                self.say(Phrase::Declined)
            }
            Verdict::Torn(candidates) if self.state.clarifications < MAX_CLARIFICATIONS => {
                self.clarify(&candidates, said)
            }
            _ if said.short == Some(Short::Cancel) => self.say(Phrase::Prompt),
            _ => self.miss(None),
        }
        Ok(())
    }

    pub(super) fn verdict(&self, ranking: &'a Ranking) -> Verdict<'a> {
        let is_allowed =
            |candidate: &&Candidate| self.bot.response(&candidate.id).is_none_or(|response| self.allows(response));
        Verdict::of(&ranking.candidates.iter().filter(is_allowed).collect::<Vec<_>>())
    }

    pub(super) fn sure_of(&self, text: &str) -> Step<Option<&'a Candidate>> {
        if !text.contains(char::is_alphabetic) || self.bot.settings.words.short(text).is_some() {
            return Ok(None);
        }
        Ok(if let Verdict::Sure(best) = self.verdict(self.rank(text)?) { Some(best) } else { None })
    }

    /// A yes, a hello, a number or an emoji says too little for the classifier to be trusted with it.
    fn answer_bare(&mut self, said: &Said, is_unprompted: bool) -> Step {
        let glance = if said.text == self.facts.input.text() { self.ranking } else { self.rank(said.text)? };
        let words = &self.bot.settings.words;
        let is_taught = |response: &&Response| {
            let has_its_kind = || {
                said.short.is_some()
                    && response
                        .examples
                        .iter()
                        .any(|example| example.text.len() < 40 && words.short(&normalize(&example.text)) == said.short)
            };
            let is_exact = glance.is_exact && glance.candidates.first().is_some_and(|best| best.id == response.id);
            let is_harmless = !response.acts() || is_exact && said.short != Some(Short::Yes);
            self.allows(response) && is_harmless && (is_exact || has_its_kind())
        };
        if let Some(response) =
            glance.candidates.iter().filter_map(|candidate| self.bot.response(&candidate.id)).find(is_taught)
        {
            return self.begin(response, "", false);
        }
        match said.short {
            Some(Short::Greeting) => return self.greet(),
            Some(Short::Thanks) => return self.respond_or_say(ResponseId::THANKS, Phrase::Thanks),
            Some(Short::NoneOfThese) if is_unprompted => self.miss(None),
            Some(_) => self.say(Phrase::Prompt),
            None => self.miss(None),
        }
        Ok(())
    }

    fn wants_person(&self, said: &Said) -> bool {
        let words = &self.bot.settings.words;
        match &said.refusal {
            None => words.asks_for_person(&said.normal),
            Some(refusal) => words.asks_for_person(&refusal.rest) || refuses_bot(&refusal.refused),
        }
    }

    /// An owner's response wins if it has these very words, or is sure and also leads to a person.
    fn reach_person(&mut self, said: &Said) -> Step {
        self.ranking = self.rank(said.text)?;
        let transfers = |response: &Response| {
            response.contents().any(|content| content.action.as_ref().is_some_and(Action::is_transfer))
        };
        match self.verdict(self.ranking) {
            Verdict::Sure(best) if self.ranking.is_exact || self.bot.response(&best.id).is_some_and(transfers) => {
                self.start(&best.id, best.confidence, said.start, false)
            }
            _ => self.start(self.facts.person, 1.0, said.start, false),
        }
    }

    /// Starts the response, unless the customer said that they do not want it.
    pub(super) fn act_on(&mut self, best: &Candidate, said: &Said) -> Step {
        let acts = |id: &str| self.bot.response(id).is_none_or(Response::acts);
        let Some(refusal) = said.refusal.as_ref().filter(|_| acts(&best.id) && !self.ranking.is_exact) else {
            return self.start(&best.id, best.confidence, said.start, false);
        };
        let wanted = self.sure_of(&refusal.rest)?;
        let chosen = wanted.unwrap_or(best);
        let is_named = self.is_named_in(&chosen.id, &refusal.refused);
        if wanted.is_none() && is_named || chosen.id == *self.facts.person && (is_named || wanted.is_none()) {
            self.say(Phrase::Declined);
            return self.resume();
        }
        let resembles = |candidate: &Candidate| candidate.id == chosen.id && candidate.confidence >= PLAUSIBLE;
        let is_doubtful =
            wanted.is_none() || is_named || self.rank(&refusal.refused)?.candidates.first().is_some_and(resembles);
        self.start(&chosen.id, chosen.confidence, said.start, is_doubtful && acts(&chosen.id))
    }

    /// Whether a normalised clause holds the word that a response's title or id starts with: "cancel" for "Cancel an order".
    pub(super) fn is_named_in(&self, id: &str, clause: &str) -> bool {
        let Some(response) = self.bot.response(id).filter(|_| id != &**self.facts.person) else {
            return names_person(clause);
        };
        [normalize(&response.label()), normalize(id)].iter().filter_map(|name| name.split(' ').next()).any(|verb| {
            let stem = first_chars(verb, 5);
            stem.len() >= 3 && clause.split(' ').any(|word| word.starts_with(stem))
        })
    }

    /// `request` is the message that asked for it, and may hold values.
    fn start(&mut self, id: &str, confidence: f32, request: &str, must_confirm: bool) -> Step {
        let is_person = id == &**self.facts.person || id == ResponseId::HANDOFF;
        match self.bot.response(id).filter(|response| self.allows(response)) {
            Some(response) => {
                self.report(id, confidence);
                return self.begin(response, request, must_confirm);
            }
            None if is_person => {
                self.report(ResponseId::HANDOFF, confidence);
                if story::has_a_subject(request) {
                    let quote = self.quote(request);
                    story::note_miss(&mut self.state.story, quote);
                }
                self.hand_over(HandoffReason::Requested, Phrase::Handoff);
            }
            None => self.miss(None),
        }
        Ok(())
    }

    fn clarify(&mut self, candidates: &[&Candidate], said: &Said) {
        self.report(ResponseId::CLARIFY, candidates.first().map_or(0.0, |best| best.confidence));
        self.say(Phrase::Clarify);
        let title =
            |id: &ResponseId| self.bot.response(id).map_or_else(|| self.phrase(Phrase::Person), Response::label);
        let choices = candidates
            .iter()
            .map(|candidate| Choice::new(title(&candidate.id), Target::Response(candidate.id.clone())));
        self.content.quick_replies =
            choices.chain([Choice::new(self.phrase(Phrase::NoneOfThese), Target::Title)]).collect();
        self.state.clarifications += 1;
        // It counts as unanswered until a choice is picked.
        let quote = self.quote(said.start);
        story::note_miss(&mut self.state.story, quote.clone());
        self.state.unclear = Some(quote);
    }

    /// `unclear` is the earlier message that none of the choices fitted.
    fn miss(&mut self, unclear: Option<String>) {
        let quote = unclear.unwrap_or_else(|| self.quote_message());
        self.missed = Some(quote.clone());
        story::note_miss(&mut self.state.story, quote);
        self.state.misses = self.state.misses.saturating_add(1);
        if self.state.misses >= self.bot.settings.handoff.after_misses {
            self.hand_over(HandoffReason::Misses, Phrase::HandoffAfterMisses);
        } else {
            self.say(Phrase::Fallback);
        }
    }
}

fn names_person(clause: &str) -> bool {
    pattern!(r"\b(?:agents?|humans?|person|people|representatives?|operator|advis[eo]r|supervisor|manager|transfer(?:red)? me|be transferred|(?:talk|speak) (?:to|with) (?:any|some)(?:one|body))\b").is_match(clause)
}

fn refuses_bot(clause: &str) -> bool {
    pattern!(r"\b(?:(?:talk|talking|speak|chat|deal) (?:to|with)|want) (?:an? |the |this |some )?(?:\w+ )?(?:chat ?bot|bot|robot|machine|computer)$").is_match(clause)
}
