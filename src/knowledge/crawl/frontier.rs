//! The pages that are still to be fetched.

use std::collections::VecDeque;

use foldhash::HashSet;
use url::Url;

use super::scope::{self, Scope};
use crate::language::pattern;

/// Bounds the memory that a site with endless links can take.
const MAX_ADDRESSES: usize = 200_000;

pub struct Frontier<'a> {
    scope: &'a Scope,
    seen: HashSet<Url>,
    /// Each with the number of redirects that led to it.
    waiting: VecDeque<(Url, usize)>,
    /// Those with a query are mostly searches and sort orders, so they come last.
    queries: VecDeque<(Url, usize)>,
}

impl<'a> Frontier<'a> {
    pub fn new(scope: &'a Scope) -> Self {
        Self { scope, seen: HashSet::default(), waiting: VecDeque::new(), queries: VecDeque::new() }
    }

    /// Ignores an address that was added before, is out of scope, or is plainly no page.
    pub fn add(&mut self, url: Url) {
        if let Some(url) = self.admit(url) {
            let queue = if url.query().is_some() { &mut self.queries } else { &mut self.waiting };
            queue.push_back((url, 0));
        }
    }

    pub fn add_redirect(&mut self, url: Url, redirects: usize) {
        if let Some(url) = self.admit(url) {
            self.waiting.push_front((url, redirects));
        }
    }

    fn admit(&mut self, url: Url) -> Option<Url> {
        let url = scope::plain(url);
        let asset = pattern!(r"(?i)\.(?:css|dmg|exe|gif|gz|ico|jpe?g|json|mov|mp[34]|png|svg|web[mp]|woff2?|xml|zip)$");
        let is_wanted = self.scope.contains(&url) && !asset.is_match(url.path()) && self.seen.len() < MAX_ADDRESSES;
        (is_wanted && self.seen.insert(url.clone())).then_some(url)
    }

    pub fn take(&mut self) -> Option<(Url, usize)> {
        self.waiting.pop_front().or_else(|| self.queries.pop_front())
    }

    pub fn len(&self) -> usize {
        self.waiting.len() + self.queries.len()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }
}
