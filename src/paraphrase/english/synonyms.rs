//! Finds synonyms that fit a word's place in its sentence, in `thesaurus.txt` and then in WordNet.

use std::sync::LazyLock;

use super::lexicon::{self, Form, Part};
use super::tagger::Token;
use super::wording::Site;
use super::words::{is, is_grammar};
use crate::language::encoder::Encoder;

/// The encoder compares a synonym from WordNet with its word among this many neighbours on each side. In a whole
/// sentence, one wrong word would hardly show.
const NEIGHBOURS: usize = 2;
const SAME_SENSE: f32 = 0.8;
const MAX_PHRASE_WORDS: usize = 5;

struct Entry {
    part: Part,
    words: Vec<&'static str>,
    synonyms: Vec<&'static str>,
    /// One of these must hold; the table's head explains them.
    conditions: Vec<&'static str>,
}

static THESAURUS: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    let mut part = Part::Verb;
    let mut entries = Vec::new();
    for line in super::entries(include_str!("thesaurus.txt")) {
        if let Some(name) = line.strip_suffix(':') {
            part = Part::named(name);
            continue;
        }
        let (choice, conditions) = line.split_once(" / ").unwrap_or((line, ""));
        let (words, synonyms) = super::wording::parse_choice(choice);
        entries.push(Entry { part, words, synonyms, conditions: conditions.split_whitespace().collect() });
    }
    entries
});

pub fn sites(text: &str, tokens: &[Token], encoder: Option<&Encoder>) -> Vec<Site> {
    let site = |at| from_thesaurus(tokens, at).or_else(|| from_wordnet(text, tokens, at, encoder));
    (0..tokens.len()).filter(|at| tokens[*at].is_sure).filter_map(site).collect()
}

fn from_thesaurus(tokens: &[Token], at: usize) -> Option<Site> {
    let lexeme = tokens[at].lexeme?;
    let site = |entry: &Entry, words: &str| {
        let place = Place::of(words, tokens, at)?;
        let is_met = |condition: &&str| place.meets(condition);
        let fits = if entry.conditions.is_empty() { place.is_free() } else { entry.conditions.iter().any(is_met) };
        fits.then(|| place.site(entry.synonyms.iter().copied().filter(|synonym| *synonym != words)))
    };
    let mut entries = THESAURUS.iter().filter(|entry| entry.part == lexeme.part);
    entries.find_map(|entry| entry.words.iter().find_map(|words| site(entry, words)))
}

fn from_wordnet(text: &str, tokens: &[Token], at: usize, encoder: Option<&Encoder>) -> Option<Site> {
    let lexeme = tokens[at].lexeme?;
    let place = Place::of(lexeme.lemma, tokens, at).filter(Place::is_free)?;
    // Verbs of one meaning still differ in what may follow them, but most take a plain object.
    if lexeme.part == Part::Verb && !place.meets("+") {
        return None;
    }
    let mut site = place.site(lexeme.synonyms());
    if let Some(encoder) = encoder.filter(|_| !site.options.is_empty()) {
        let before = &text[tokens[at.saturating_sub(NEIGHBOURS)].range.start..site.range.start];
        let after = &text[site.range.end..tokens[(at + NEIGHBOURS).min(tokens.len() - 1)].range.end];
        let embed = |word: &str| encoder.embed(&format!("{before}{word}{after}"));
        let original = embed(&tokens[at].text);
        site.options.retain(|option| embed(option).similarity(&original) >= SAME_SENSE);
    }
    Some(site)
}

/// A word, or a verb with its particles, and what stands around it.
struct Place<'a> {
    before: &'a [Token],
    own: &'a [Token],
    after: &'a [Token],
}

impl<'a> Place<'a> {
    /// None unless the tokens from `at` on are a form of `words`.
    fn of(words: &str, tokens: &'a [Token], at: usize) -> Option<Self> {
        let mut words = words.split(' ');
        if words.next() != Some(tokens[at].lemma()) {
            return None;
        }
        let mut end = at + 1;
        for word in words {
            tokens.get(end).filter(|token| token.text == word)?;
            end += 1;
        }
        Some(Self { before: &tokens[..at], own: &tokens[at..end], after: &tokens[end..] })
    }

    fn head(&self) -> &Token {
        &self.own[0]
    }

    fn next(&self) -> &str {
        self.after.first().map_or("", |next| &next.text)
    }

    /// Whether it is no part of a compound or of a phrasal verb, whose meaning is not that of their words.
    fn is_free(&self) -> bool {
        let (head, previous, next) = (self.head(), self.before.last(), self.after.first());
        if head.is(Part::Verb) {
            return !self.has_particle();
        }
        let is_among_nouns = head.is(Part::Noun) && previous.into_iter().chain(next).any(Token::is_noun);
        !is_among_nouns
            && !previous.is_some_and(|previous| lexicon::is_compound(&previous.text, head.lemma()))
            && !next.is_some_and(|next| lexicon::is_compound(&head.text, next.lemma()))
    }

    /// As in "set it up" and "turn the light on".
    fn has_particle(&self) -> bool {
        let is_last = |rest: &[Token]| rest.first().is_none_or(|next| !next.text.starts_with(char::is_alphanumeric));
        match &self.after[self.object().len()..] {
            [word, rest @ ..] => is("particle", &word.text) || matches!(&*word.text, "on" | "in") && is_last(rest),
            [] => false,
        }
    }

    /// The noun phrase that follows.
    fn object(&self) -> &'a [Token] {
        let opens = |token: &&Token| is("object", &token.text) || is("det", &token.text);
        let start = self.after.iter().take(2).take_while(opens).count();
        let goes_on = |token: &&Token| {
            let is_modifier = token.is(Part::Adjective) || token.text.starts_with(char::is_numeric);
            (token.is_noun() || is_modifier) && !is("particle", &token.text)
        };
        &self.after[..start + self.after[start..].iter().take(MAX_PHRASE_WORDS).take_while(goes_on).count()]
    }

    fn meets(&self, condition: &str) -> bool {
        let is_it = |token: &Token| token.text == condition || token.lemma() == condition;
        if !self.head().is(Part::Verb) {
            let is_beside = self.before.last().into_iter().chain(self.after.first()).any(is_it);
            return is_beside && (self.is_free() || !is_grammar(condition));
        }
        let object = self.object();
        let is_passive = object.is_empty() && self.head().forms.contains(&Form::Participle);
        if let Some(word) = condition.strip_prefix('+').filter(|word| !word.is_empty()) {
            return self.next() == word;
        }
        !self.has_particle()
            && match condition {
                "+" => !object.is_empty() && !matches!(self.next(), "me" | "us" | "that"),
                "-" => object.is_empty() && self.next() != "to",
                _ if is_passive => {
                    self.before.iter().rev().take(MAX_PHRASE_WORDS).find(|it| it.is_noun()).is_some_and(is_it)
                }
                _ => object.last().is_some_and(is_it),
            }
    }

    fn site(&self, synonyms: impl Iterator<Item = &'static str>) -> Site {
        // "Send back it" is no English, and neither is "look for me a hotel".
        let fits = |synonym: &&str| !(synonym.contains(' ') && self.head().is(Part::Verb) && is("object", self.next()));
        let options = synonyms.filter(fits).filter_map(|synonym| self.inflect(synonym)).collect();
        Site { range: self.head().range.start..self.own[self.own.len() - 1].range.end, options }
    }

    /// None if the synonym's form would depend on which of several forms the word has.
    fn inflect(&self, synonym: &str) -> Option<String> {
        let part = self.head().lexeme?.part;
        let head = if part == Part::Verb { synonym.split(' ').next() } else { synonym.rsplit(' ').next() }?;
        let inflect = |form: &Form| if *form == Form::Base { Some(head) } else { lexicon::inflect(head, part, *form) };
        let mut forms = self.head().forms.iter().map(inflect);
        let inflected = forms.next()??;
        forms.all(|other| other == Some(inflected)).then(|| synonym.replacen(head, inflected, 1))
    }
}

#[cfg(test)]
mod tests {
    use super::super::tagger::tag;
    use super::*;

    fn options(text: &str) -> Vec<String> {
        sites(text, &tag(text), None).into_iter().flat_map(|site| site.options).collect()
    }

    #[test]
    fn the_lexicon_can_inflect_every_verb_of_the_thesaurus() {
        let verbs = THESAURUS.iter().filter(|entry| entry.part == Part::Verb);
        let heads =
            verbs.flat_map(|entry| entry.words.iter().chain(&entry.synonyms)).flat_map(|it| it.split(' ').next());
        let unknown: Vec<&str> =
            heads.filter(|head| lexicon::inflect(head, Part::Verb, Form::Past).is_none()).collect();
        assert_eq!(unknown, [""; 0]);
    }

    #[test]
    fn synonyms_take_their_words_form() {
        for (text, expected) in [
            ("she selected a seat", "chose"),
            ("she has selected a seat", "chosen"),
            ("he conceals the scratches", "hides"),
            ("the attorneys are late", "lawyers"),
            ("I am returning the shoes", "sending back"),
        ] {
            assert!(options(text).iter().any(|option| option == expected), "{text}: {:?}", options(text));
        }
    }

    #[test]
    fn compounds_particles_and_other_senses_are_left_alone() {
        for text in ["the car park", "a cable car", "he picked the box up", "we returned it", "the server is down"] {
            assert_eq!(options(text), [""; 0], "{text}");
        }
    }
}
