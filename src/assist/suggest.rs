//! One keystroke: narrows a situation's responses by what is typed, and picks up to three.

use serde::Serialize;
use utoipa::ToSchema;

use super::Scene;
use super::choices::Boosts;
use super::entry::{Entry, Origin};
use super::phrases::MIN_TYPED_WORDS;
use super::situation::{Candidate, Situation};
use super::typed::{Fit, Typed};
use crate::bot::Lookup;
use crate::language::text::normalize;

const SHOWN: usize = 3;
/// A library of endless rewordings must not make a keystroke slow.
const MAX_CONSIDERED: usize = 100;

#[derive(Debug, Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Suggestion {
    pub text: String,
    /// The text before its placeholders were filled.
    pub template_text: String,
    pub title: String,
}

#[derive(Debug, Default)]
pub struct Suggestions {
    /// Best first.
    pub responses: Vec<Suggestion>,
    /// What was typed, and how it likely goes on.
    pub completion: Option<String>,
}

impl Situation {
    pub fn suggest(&self, scene: Scene, query: &str, boosts: &Boosts) -> Suggestions {
        let (typed, lookup) = (Typed::new(query), scene.lookup());
        let fitting = |fit: Fit| {
            let fits = |candidate: &&Candidate| typed.fits(fit, candidate.normal(), &candidate.entry.normal_title);
            let scored = |candidate| (candidate, boosts.apply(candidate));
            Some(self.candidates.iter().filter(fits).map(scored).collect::<Vec<_>>()).filter(|found| !found.is_empty())
        };
        let mut ranked = Fit::ALL.into_iter().find_map(fitting).unwrap_or_default();
        ranked.retain(|(candidate, _)| !typed.is_all_of(candidate.normal()));
        ranked.sort_by(|left, right| right.1.total_cmp(&left.1));

        let (mut responses, mut shown) = (Vec::new(), Vec::<&Entry>::new());
        for (Candidate { entry, .. }, _) in ranked.iter().take(MAX_CONSIDERED) {
            if shown.iter().any(|other| other.gist.means_the_same(&entry.gist)) {
                continue;
            }
            let is_new = |text: &String| !self.just_said.covers(&scene.variables.settings.redactor.redact(text));
            let Some(text) = entry.fill(&lookup).filter(is_new) else { continue };
            let template_text = entry.template_for(&lookup).source().to_owned();
            responses.push(Suggestion { text, template_text, title: entry.title.clone() });
            shown.push(entry);
            if shown.len() == SHOWN {
                break;
            }
        }
        let completion = (typed.words >= MIN_TYPED_WORDS).then(|| {
            complete_sole_match(&ranked, &typed, query, &lookup).or_else(|| scene.assistant.phrases.complete(query))
        });
        Suggestions { responses, completion: completion.flatten() }
    }
}

/// The shared phrase table lacks custom, filtered and filled-in wording, so such a response completes itself.
fn complete_sole_match(ranked: &[(&Candidate, f32)], typed: &Typed, query: &str, lookup: Lookup) -> Option<String> {
    let [(sole, _)] = ranked else { return None };
    let is_in_table = sole.entry.is_for_all() && (sole.entry.is_fixed() || sole.entry.class.is_some());
    // A completion shows no title, so nothing would say that a passage is for agents only.
    let is_passage = sole.entry.origin == Origin::Document;
    let text = sole.entry.fill(lookup).filter(|_| !is_in_table && !is_passage && typed.starts(sole.normal()))?;
    let letters = |text: &str| normalize(text).chars().filter(|letter| *letter != ' ').count();
    let (mut left, mut rest) = (letters(query), text.chars());
    while left > 0 {
        left = left.saturating_sub(letters(rest.next()?.encode_utf8(&mut [0; 4])));
    }
    // Punctuation and spaces that are typed already are not added again.
    let typed_gap = &query[query.trim_end_matches(|letter: char| !letter.is_alphanumeric()).len()..];
    let rest = rest.as_str();
    let rest = rest.strip_prefix(typed_gap).unwrap_or_else(|| {
        let next_word = rest.trim_start_matches(|letter: char| !letter.is_alphanumeric());
        if typed_gap.ends_with(char::is_whitespace) {
            next_word
        } else {
            rest.trim_start_matches(|letter: char| letter.is_ascii_punctuation())
        }
    });
    Some(format!("{query}{rest}"))
}
