//! Reads a message: its clauses, the choice that it picks, and on demand its parts' rankings and acts.

mod choices;
pub mod values;
pub mod yes_no;

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use foldhash::HashMap;

pub use choices::Pick;

use super::{Facts, Input};
use crate::engine::{ActGuess, Engine, Ranker, Ranking};
use crate::knowledge::Hit;
use crate::language::utterance::Utterance;

/// A text that the encoder must see before the turn can be decided.
pub enum Need {
    Ranking(String),
    Act(String),
    Sections(String),
}

pub type Step<T> = Result<T, Need>;

/// An input that is not text reads as an empty message.
pub struct Message<'a> {
    /// A choice that stands only for its title reads as that title.
    pub utterance: Utterance<'a>,
    /// It is one response's example, word for word.
    pub is_example: bool,
    pub pick: Option<Pick<'a>>,
    pub clicked: Option<&'a str>,
    engine: &'a Engine,
    is_in_task: bool,
    ranker: &'a Arc<Ranker>,
    /// Each text that the documents were searched for, in that order.
    searches: RefCell<Vec<(String, Vec<Hit>)>>,
    rankings: RefCell<HashMap<String, Rc<Ranking>>>,
    acts: RefCell<HashMap<String, ActGuess>>,
}

impl<'a> Message<'a> {
    pub fn read(facts: Facts<'a>) -> Self {
        let words = &facts.bot().settings.words;
        let clicked = if let Input::Text { clicked, .. } = facts.input { clicked.as_deref() } else { None };
        let mut utterance = words.read(facts.input.text().unwrap_or_default());
        let pick = choices::pick(&facts.conversation.dialog.offered, &utterance, clicked);
        if let Some(Pick::Offer(offer)) = pick
            && offer.response.is_none()
        {
            utterance = words.read(&offer.title);
        }
        Self {
            is_example: facts.engine.ranker.is_example(utterance.text),
            utterance,
            pick,
            clicked,
            engine: facts.engine,
            is_in_task: !facts.conversation.dialog.tasks.is_empty(),
            searches: RefCell::default(),
            ranker: &facts.engine.ranker,
            rankings: RefCell::default(),
            acts: RefCell::default(),
        }
    }

    pub async fn fetch(&self, need: Need) {
        match need {
            Need::Ranking(text) => {
                let ranking = self.ranker.look_closer(&text).await;
                self.rankings.borrow_mut().insert(text, Rc::new(ranking));
            }
            Need::Act(text) => {
                let act = self.ranker.encode_act(&text).await;
                self.acts.borrow_mut().insert(text, act);
            }
            Need::Sections(text) => {
                let hits = self.engine.find_sections(&text).await;
                self.searches.borrow_mut().push((text, hits));
            }
        }
    }

    /// The best ranking that is to be had without waiting.
    pub fn glance(&self, text: &str) -> Rc<Ranking> {
        let known = self.rankings.borrow().get(text).cloned();
        known.unwrap_or_else(|| {
            let ranking = Rc::new(self.ranker.glance(text));
            self.rankings.borrow_mut().insert(text.to_owned(), ranking.clone());
            ranking
        })
    }

    pub fn ranking(&self, text: &str) -> Step<Rc<Ranking>> {
        Some(self.glance(text)).filter(|ranking| ranking.is_final).ok_or_else(|| Need::Ranking(text.to_owned()))
    }

    /// The words that are ranked as the message: all of them if they are an example, else those between its courtesies.
    pub fn subject(&self) -> Range<usize> {
        let all = 0..self.utterance.words.len();
        self.utterance.core().filter(|_| !self.is_example).unwrap_or(all)
    }

    pub fn ranking_so_far(&self) -> Rc<Ranking> {
        self.glance(self.utterance.text_of(&self.subject()))
    }

    /// The documents' best sections for a text.
    pub fn sections(&self, text: &str) -> Step<Vec<Hit>> {
        let searches = self.searches.borrow();
        match searches.iter().find(|(searched, _)| searched == text) {
            Some((_, hits)) => Ok(hits.clone()),
            None if self.engine.knowledge.is_empty() => Ok(Vec::new()),
            None => Err(Need::Sections(text.to_owned())),
        }
    }

    /// Those of the search that answered, or else those for the message. A click, a set phrase or a task's value
    /// is ranked by its words, and does not wait for the encoder.
    pub async fn best_sections(&self) -> Vec<Hit> {
        if self.engine.knowledge.is_empty() || self.utterance.words.is_empty() {
            return Vec::new();
        }
        let searched = self
            .searches
            .take()
            .into_iter()
            .map(|(_, hits)| hits)
            .reduce(|first, later| if later.first().is_some_and(Hit::is_sure) { later } else { first });
        let text = self.utterance.text_of(&self.subject());
        match searched {
            Some(hits) => hits,
            None if self.is_in_task || self.pick.is_some() || self.utterance.core().is_none() => {
                self.engine.glance_at_sections(text)
            }
            None => self.engine.find_sections(text).await,
        }
    }

    /// Never waits.
    pub fn glance_at_act(&self, words: &Range<usize>) -> ActGuess {
        self.ranker.acts.glance(self.utterance.text_of(words)).0
    }

    pub fn act(&self, words: &Range<usize>) -> Step<ActGuess> {
        let text = self.utterance.text_of(words);
        let (guess, is_final) = self.ranker.acts.glance(text);
        if is_final {
            return Ok(guess);
        }
        let fetched = || self.acts.borrow().get(text).copied();
        self.ranking(text)?.act.or_else(fetched).ok_or_else(|| Need::Act(text.to_owned()))
    }
}
