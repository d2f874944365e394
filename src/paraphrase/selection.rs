//! Draws one phrase's paraphrases from the engines, each in proportion to its share.

use super::english::{Rewrites, words};
use super::filters::{Judge, Standards};
use super::{Label, Messages, Outcome, Paraphrase, Removal, Rewordings, Rewriter, Shares};
use crate::language::redact::Redactor;
use crate::language::spelling::Speller;
use crate::language::text::normalize;

const MAX_KEPT: usize = 8;
/// Below this many, shares hold no engine back, and padding fills up.
const ENOUGH: usize = 3;

pub struct Sources<'a> {
    /// None unless the bot is in English, since the built-in engines know no other language.
    pub speller: Option<&'a Speller>,
    pub rewriter: Option<&'a Rewriter>,
    pub messages: &'a Messages,
    pub redactor: &'a Redactor,
    /// By the model server.
    pub written: Vec<String>,
}

struct Supply {
    weight: f32,
    kept: usize,
    proposals: std::vec::IntoIter<Paraphrase>,
}

/// One phrase's paraphrases so far.
struct Selection<'a> {
    judge: Judge<'a>,
    rewordings: Rewordings,
    /// Held back, in case there is too little else.
    padded: Vec<Paraphrase>,
    outcome: Outcome,
}

/// Blocks while the encoder and the local model run.
pub fn paraphrase(phrase: &str, sources: Sources, standards: Standards, shares: &Shares) -> Outcome {
    // The tables would copy a typo, and the model would guess at it.
    let corrected = sources.speller.map(|speller| speller.correct_all(phrase));
    let phrase = corrected.as_deref().unwrap_or(phrase);
    let from_tables = || Rewrites::of(phrase, standards.encoder);
    let rewriter = sources.rewriter.zip(standards.encoder);
    let rewrites = match rewriter {
        Some((rewriter, encoder)) => rewriter.rewrite(phrase, encoder),
        None if sources.speller.is_some() => from_tables(),
        None => Rewrites::default(),
    };
    let mut selection = Selection {
        judge: Judge::new(phrase, rewrites.wording.iter().chain(&rewrites.forms).map(String::as_str), standards),
        rewordings: Rewordings::of(phrase),
        padded: Vec::new(),
        outcome: Outcome::default(),
    };
    let messages = sources.messages.nearest(&selection.judge, sources.redactor);
    // The server's proposals are few and the least predictable, so all of them are judged and reported.
    let mut written = labelled(Label::ModelServer, sources.written);
    written.retain(|proposal| selection.admit(proposal));

    let supply = |proposals: Vec<Paraphrase>| {
        Some(Supply { weight: shares.weight(proposals.first()?.label), kept: 0, proposals: proposals.into_iter() })
    };
    let built_in =
        |Rewrites { wording, forms }| [labelled(Label::SentenceForm, forms), labelled(Label::WordChoice, wording)];
    let proposals = [messages, written].into_iter().chain(built_in(rewrites));
    selection.draw(proposals.filter_map(supply).collect(), MAX_KEPT);
    // The tables are wrong more often than the model, so beside it they only make up the number.
    if rewriter.is_some() && selection.outcome.kept.len() < ENOUGH && !has_chat_spelling(phrase) {
        selection.draw(built_in(from_tables()).into_iter().filter_map(supply).collect(), ENOUGH);
    }
    selection.fill_up_with_padding()
}

/// The tables would keep it, and so turn "need 2 go thx" into "I require 2 go thx".
fn has_chat_spelling(phrase: &str) -> bool {
    normalize(phrase).split(' ').any(|word| words::is("chat", word))
}

fn labelled(label: Label, texts: Vec<String>) -> Vec<Paraphrase> {
    texts.into_iter().map(|text| Paraphrase { label, text, message: None }).collect()
}

impl Selection<'_> {
    fn draw(&mut self, mut supplies: Vec<Supply>, limit: usize) {
        while self.outcome.kept.len() < limit
            && let Some(supply) = next_supply(&mut supplies, self.outcome.kept.len())
            && let Some(proposal) = supply.proposals.next()
        {
            let is_built_in = matches!(proposal.label, Label::SentenceForm | Label::WordChoice);
            if is_built_in && self.rewordings.is_padding(&proposal.text) {
                self.padded.push(proposal);
            } else if proposal.label == Label::ModelServer || self.admit(&proposal) {
                self.rewordings.add(&proposal.text);
                supply.kept += 1;
                self.outcome.kept.push(proposal);
            }
        }
    }

    fn fill_up_with_padding(mut self) -> Outcome {
        for proposal in std::mem::take(&mut self.padded) {
            if self.outcome.kept.len() < ENOUGH && self.admit(&proposal) {
                self.outcome.kept.push(proposal);
            }
        }
        self.outcome
    }

    fn admit(&mut self, proposal: &Paraphrase) -> bool {
        let Err(reason) = self.judge.admit(&proposal.text) else { return true };
        let value = proposal.message.is_none().then(|| proposal.text.clone());
        self.outcome.removed.push(Removal { label: proposal.label, reason, value });
        false
    }
}

/// Every engine gets one place, so that it can win favour back. The others go by D'Hondt's method, and an engine
/// that users pass over does not inherit the places that a favoured one cannot fill.
fn next_supply(supplies: &mut [Supply], kept: usize) -> Option<&mut Supply> {
    let in_play = supplies.iter().filter(|supply| supply.kept + supply.proposals.len() > 0);
    let heaviest = in_play.map(|supply| supply.weight).fold(0.0, f32::max);
    let has_room = |supply: &Supply| kept < ENOUGH || (supply.kept as f32) < MAX_KEPT as f32 * supply.weight / heaviest;
    let claim = |supply: &Supply| (supply.kept == 0, supply.weight / (supply.kept + 1) as f32);
    let open = supplies.iter_mut().filter(|supply| supply.proposals.len() > 0 && has_room(supply));
    open.reduce(|best, other| if claim(other) > claim(best) { other } else { best })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::language::profanity::Profanity;

    fn texts(phrase: &str) -> Vec<String> {
        let (messages, redactor) = (&Messages::default(), &Redactor::default());
        let sources = Sources {
            speller: Some(&Speller::new([].into_iter(), &[])),
            rewriter: None,
            messages,
            redactor,
            written: Vec::new(),
        };
        let standards = Standards { encoder: None, profanity: &Profanity::new(&[], &[]) };
        paraphrase(phrase, sources, standards, &Shares::default()).kept.into_iter().map(|kept| kept.text).collect()
    }

    #[test]
    fn phrases_from_any_trade_get_several_paraphrases() {
        for phrase in [
            "how do i change my flight to Rome",
            "My internet isn't working since Monday",
            "I want to return these shoes",
            "is there a fee for extra luggage?",
            "Why was my bill so high?",
            "price of mattress",
        ] {
            assert!(texts(phrase).len() >= 3, "{phrase}: {:?}", texts(phrase));
        }
    }

    #[test]
    fn statements_and_orders_get_three_real_rewordings() {
        for phrase in [
            "Black cars tend to hide dirt better than lighter colors",
            "The attorney selected a large sofa for the lobby",
            "set an alarm for 6 am",
            "how many calories are in a bagel",
        ] {
            let mut rewordings = Rewordings::of(phrase);
            texts(phrase).iter().for_each(|text| rewordings.add(text));
            assert!(rewordings.count() >= 3, "{phrase}: {:?}", texts(phrase));
        }
    }

    #[test]
    fn typos_are_not_passed_on() {
        let texts = texts("how do I cancle my subscripton");
        assert!(
            texts.len() >= 3 && texts.iter().all(|text| !text.contains("cancle") && !text.contains("subscripton")),
            "{texts:?}"
        );
    }

    #[test]
    fn rewrites_do_not_break_the_grammar() {
        for (phrase, broken) in [
            ("please can i get a new sim", "to can"),
            ("do i get charged for roaming", "I be "),
            ("an atm machine ate it", "machine machine"),
            ("I was charged a fee for it", "charged a charge"),
        ] {
            assert!(!texts(phrase).concat().contains(broken), "{:?}", texts(phrase));
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(64))]
        #[test]
        fn any_text_is_safe_to_reword(
            phrase in "(why |is |does |my |a |I |can |the |problem |atm |an |not |fee |[.?,] |İ|é|\\PC){0,12}",
        ) {
            prop_assert!(texts(&phrase).len() <= MAX_KEPT);
        }
    }
}
