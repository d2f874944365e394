//! One keystroke: narrows a situation's responses by what is typed, and picks up to three.

use serde::Serialize;
use utoipa::ToSchema;

use super::Scene;
use super::choices::Boosts;
use super::completion::MIN_TYPED_WORDS;
use super::entry::{Entry, Origin};
use super::situation::{Candidate, Situation};
use super::typed::{Fit, Typed};
use crate::language::text::normalize;
use crate::language::vector::top;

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
            Some(self.candidates.iter().filter(fits).collect::<Vec<_>>()).filter(|found| !found.is_empty())
        };
        let mut found = Fit::ALL.into_iter().find_map(fitting).unwrap_or_default();
        found.retain(|candidate| !typed.is_all_of(candidate.normal()));
        let scores: Vec<f32> = found.iter().map(|candidate| boosts.apply(candidate)).collect();

        let (mut responses, mut shown) = (Vec::new(), Vec::<&Entry>::new());
        for entry in top(&scores, MAX_CONSIDERED).into_iter().map(|index| &found[index].entry) {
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
        let sole_match =
            if let [sole] = found[..] { Some(sole).filter(|sole| typed.starts(sole.normal())) } else { None };
        let added = (typed.words >= MIN_TYPED_WORDS).then(|| self.complete(scene, query, sole_match)).flatten();
        Suggestions { responses, completion: added.map(|added| format!("{query}{added}")) }
    }

    /// What likely follows `query`.
    fn complete(&self, scene: Scene, query: &str, sole_match: Option<&Candidate>) -> Option<String> {
        let Scene { assistant, variables } = scene;
        let by_itself = || self.complete_sole_match(scene, query, &sole_match?.entry);
        // The customer's own words may be completed, but not their swearing.
        let is_polite = |added: &String| {
            let begun = query.rsplit(char::is_whitespace).next().unwrap_or_default();
            !variables.settings.profanity.is_profane(&format!("{begun}{added}"))
        };
        let from_agents = || assistant.phrases.complete(query, &self.context).filter(is_polite);
        let from_library = || assistant.library_phrases.complete(query, &self.context);
        by_itself().or_else(from_agents).or_else(from_library)
    }

    /// The library's table lacks custom, filtered and filled-in wording, so such a response completes itself.
    fn complete_sole_match(&self, scene: Scene, query: &str, entry: &Entry) -> Option<String> {
        let is_in_table = entry.is_for_all() && (entry.is_fixed() || entry.class.is_some());
        // A completion shows no title, so nothing would say that a passage is for agents only.
        if is_in_table || entry.origin == Origin::Document {
            return None;
        }
        let text = entry.fill(&scene.lookup())?;
        let start = text.len() - rest_after(query, &text)?.len();
        let rest = entry.details(&scene.assistant.phrases.vocabulary).cut(&text, start, &self.context).trim_end();
        rest.contains(char::is_alphanumeric).then(|| rest.to_owned())
    }
}

/// What is left of `text`, which starts with the words of `query`.
fn rest_after<'a>(query: &str, text: &'a str) -> Option<&'a str> {
    let letters = |text: &str| normalize(text).chars().filter(|letter| *letter != ' ').count();
    let (mut left, mut rest) = (letters(query), text.chars());
    while left > 0 {
        left = left.saturating_sub(letters(rest.next()?.encode_utf8(&mut [0; 4])));
    }
    // Punctuation and spaces that are typed already are not added again.
    let typed_gap = &query[query.trim_end_matches(|letter: char| !letter.is_alphanumeric()).len()..];
    let rest = rest.as_str();
    Some(rest.strip_prefix(typed_gap).unwrap_or_else(|| {
        let next_word = rest.trim_start_matches(|letter: char| !letter.is_alphanumeric());
        if typed_gap.ends_with(char::is_whitespace) {
            next_word
        } else {
            rest.trim_start_matches(|letter: char| letter.is_ascii_punctuation())
        }
    }))
}
