//! A remark on the last answer that asks for nothing: "ok, Friday then. Cheers" or "I'll just come along, bye".

use super::Situation;
use super::acts::has_code;
use super::replies::is_explicit_yes;
use super::requests::Request;
use crate::dialog::read::Step;
use crate::language::pack::{Act, Acts};

/// Of the customer's own words: beside an opening "ok" or a "never mind", and beside thanks alone.
const MAX_WORDS: usize = 5;
const MAX_CONTENT_WORDS: usize = 2;
const MAX_CLOSING_WORDS: usize = 4;
/// What may lead up to "I'll do that".
const REACTIONS: Acts = Acts::of(&[Act::Acknowledge, Act::Thank, Act::Cancel, Act::Refuse]);

impl Situation<'_> {
    /// The act that it is answered as.
    pub fn sign_off(&self) -> Step<Option<Act>> {
        let (utterance, classes) = (self.utterance, self.classes);
        let (Some(first), Some(last)) = (utterance.clauses.first(), utterance.clauses.last()) else { return Ok(None) };
        let own: Vec<String> =
            utterance.free_clauses().flat_map(|clause| utterance.words_of(clause)).cloned().collect();
        let answers_question = self.yes_leads_to().is_some() && (is_explicit_yes(first) || first.acts.has(Act::Refuse));
        let asks_for_more = utterance.text.contains('?') || classes.wanting.is_in(&own) || has_code(&own);
        if self.state.story.turns == 0 || answers_question || asks_for_more {
            return Ok(None);
        }
        let has_plan = utterance.free_clauses().any(|clause| classes.intentions.starts(utterance.words_of(clause)));
        let is_acknowledged = first.acts.has(Act::Acknowledge) && own.len() <= MAX_WORDS;
        let is_done = last.words.len() > 1
            && last.acts.has(Act::Cancel | Act::Refuse | Act::Acknowledge)
            && own.len() <= MAX_WORDS;
        let is_brief = utterance.content_words(&own).count() <= MAX_CONTENT_WORDS;
        let act = if last.acts.has(Act::Leave) && !last.acts.has(Act::Agree) {
            Act::Leave
        } else if utterance.has_question() || classes.negations.is_in(&own) {
            return Ok(None);
        } else if self.ends_in_thanks() && (has_plan || is_acknowledged || is_brief) {
            Act::Thank
        } else if is_done || has_plan && first.acts.has(REACTIONS) && self.yes_leads_to().is_none() {
            if first.acts.has(Act::Thank) { Act::Thank } else { Act::Acknowledge }
        } else {
            return Ok(None);
        };
        let is_meant = |request: &Request| {
            let is_clear = if has_plan {
                self.is_outright(request) || !request.response.slots.is_empty()
            } else {
                !is_acknowledged || !self.is_slight(request)
            };
            let is_task_again = !request.response.slots.is_empty() && request.is_exact;
            is_clear && (is_task_again || !self.has_just_sent(request.response))
        };
        Ok(self.request()?.filter(is_meant).is_none().then_some(act))
    }

    /// Also where no comma sets them off.
    fn ends_in_thanks(&self) -> bool {
        let words = &self.utterance.words;
        let mut endings = (words.len().saturating_sub(MAX_CLOSING_WORDS)..words.len()).map(|start| &words[start..]);
        endings.any(|ending| self.utterance.phrasebook.acts_of(ending).has(Act::Thank))
    }
}
