//! Visits a site's pages, and judges what each one is.

use std::collections::BTreeSet;

use anyhow::bail;
use foldhash::HashMap;
use indicatif::ProgressBar;
use url::Url;

use super::client::{Client, MAX_REDIRECTS};
use super::frontier::Frontier;
use super::scope::Scope;
use super::{Limits, sitemap};
use crate::ids;
use crate::knowledge::read::{Block, Content, Format, Source};
use crate::language::pattern;

const MAX_PAGE_BYTES: u64 = 5 << 20;
const MAX_FAILURES_IN_A_ROW: usize = 10;

#[derive(Default)]
pub struct Crawl {
    pub visits: Vec<Visit>,
    /// Why it ended before the last page.
    pub stopped: Option<String>,
}

pub struct Visit {
    pub url: Url,
    pub outcome: Outcome,
    /// No sitemap or link led to it, only an earlier import.
    pub is_unlisted: bool,
}

/// Each reason completes "the page …".
pub enum Outcome {
    Article(Content),
    /// The site says that the page is no more, or is not to be copied.
    Gone(String),
    Redirected {
        is_permanent: bool,
    },
    NoArticle(String),
    Duplicate(String),
    Failed(String),
}

impl Outcome {
    pub fn reason(&self) -> Option<&str> {
        match self {
            Self::Article(_) | Self::Redirected { .. } => None,
            Self::Gone(reason) | Self::NoArticle(reason) | Self::Duplicate(reason) | Self::Failed(reason) => {
                Some(reason)
            }
        }
    }
}

/// The `known` pages of earlier imports are visited too, so that none is removed merely because a link to it was.
pub async fn crawl(scope: &Scope, known: &BTreeSet<Url>, limits: &Limits, bar: &ProgressBar) -> anyhow::Result<Crawl> {
    let client = Client::connect(scope, limits).await?;
    let mut crawler = Crawler { scope, client, frontier: Frontier::new(scope), texts: HashMap::default(), fetched: 0 };
    let mut crawl = Crawl::default();
    for (url, reason) in sitemap::read_all(&mut crawler.client, scope, &mut crawler.frontier).await {
        crawl.visits.push(Visit { url, outcome: Outcome::Failed(reason), is_unlisted: false });
    }
    crawler.frontier.add(if scope.starts_at_sitemap() { scope.root.clone() } else { scope.start.clone() });
    let mut failures = 0;
    for is_unlisted in [false, true] {
        if is_unlisted {
            known.iter().for_each(|url| crawler.frontier.add(url.clone()));
        }
        while let Some((url, redirects)) = crawler.frontier.take() {
            crawl.stopped = crawler.reason_to_stop(limits, failures);
            if crawl.stopped.is_some() {
                return Ok(crawl);
            }
            bar.set_length((crawler.fetched + 1 + crawler.frontier.len()).min(limits.pages) as u64);
            bar.set_position(crawler.fetched as u64);
            let visited = crawler.visit(&url, redirects).await;
            let outcome = visited.unwrap_or_else(|reason| Outcome::Failed(format!("{reason:#}")));
            failures = if matches!(outcome, Outcome::Failed(_)) { failures + 1 } else { 0 };
            crawl.visits.push(Visit { url, outcome, is_unlisted });
        }
    }
    // The last page may be the one that was cut off.
    if crawler.client.is_out_of_bytes() {
        crawl.stopped = crawler.reason_to_stop(limits, failures);
    }
    Ok(crawl)
}

struct Crawler<'a> {
    scope: &'a Scope,
    client: Client<'a>,
    frontier: Frontier<'a>,
    /// Where each article was first seen, by its fingerprint.
    texts: HashMap<String, Url>,
    /// Redirects within the scope are not counted.
    fetched: usize,
}

impl Crawler<'_> {
    fn reason_to_stop(&self, limits: &Limits, failures: usize) -> Option<String> {
        if self.fetched >= limits.pages {
            Some(format!("the limit of {} pages was reached; raise --max-pages", limits.pages))
        } else if self.client.is_out_of_bytes() {
            Some(format!("the limit of {} bytes was reached; raise --max-bytes", limits.bytes))
        } else if self.client.is_turned_away {
            Some("the site asked for a long pause; try again later, with a longer --delay".into())
        } else {
            (failures >= MAX_FAILURES_IN_A_ROW).then(|| format!("{failures} pages in a row failed; try again later"))
        }
    }

    async fn visit(&mut self, url: &Url, redirects: usize) -> anyhow::Result<Outcome> {
        if !self.client.is_allowed(url) {
            return Ok(Outcome::Gone("is disallowed by robots.txt".into()));
        }
        self.fetched += 1;
        let answer = self.client.get(url).await?;
        let status = answer.status;
        let is_permanent = matches!(status.as_u16(), 301 | 308);
        match answer.location.clone() {
            Some(_) if redirects >= MAX_REDIRECTS => bail!("redirects more than {MAX_REDIRECTS} times"),
            Some(target) if self.scope.contains(&target) => {
                self.fetched -= 1;
                self.frontier.add_redirect(target, redirects + 1);
                return Ok(Outcome::Redirected { is_permanent });
            }
            Some(target) => {
                let reason = format!("redirects to {target}, which is not under the address");
                return Ok(if is_permanent { Outcome::Gone(reason) } else { Outcome::NoArticle(reason) });
            }
            None => {}
        }
        match status.as_u16() {
            200 | 203 => {}
            404 | 410 => return Ok(Outcome::Gone(format!("answers {status}"))),
            401 | 403 => return Ok(Outcome::NoArticle(format!("answers {status}"))),
            _ => bail!("answers {status}"),
        }
        let content_type = answer.content_type();
        if !content_type.is_empty() && !content_type.contains("html") {
            return Ok(Outcome::NoArticle(format!("is {content_type}, not a web page")));
        }
        let rules = answer.headers.get_all("x-robots-tag");
        let forbids_index = |rule: &str| pattern!(r"(?i)^(?:rejoinder:)?[^:]*\b(?:noindex|none)\b").is_match(rule);
        let is_noindex = rules.iter().any(|rule| rule.to_str().is_ok_and(forbids_index));
        let charset = pattern!(r#"charset="?([\w-]+)"#).captures(&content_type).map(|found| found[1].to_owned());
        let source = Source { format: Format::Html, address: Some(url.to_string()), charset };
        let bytes = self.client.body(answer, MAX_PAGE_BYTES).await?;
        let read = tokio::task::spawn_blocking(move || source.read(&bytes)).await?;
        let mut content = read?;
        content.page.is_noindex |= is_noindex;
        Ok(self.judge(url, content))
    }

    fn judge(&mut self, url: &Url, mut content: Content) -> Outcome {
        for link in std::mem::take(&mut content.page.links).iter().filter_map(|link| Url::parse(link).ok()) {
            self.frontier.add(link);
        }
        if content.page.is_noindex {
            return Outcome::Gone("is marked noindex".into());
        }
        if content.page.is_listing {
            return Outcome::NoArticle("is a list of links".into());
        }
        if content.blocks.iter().all(|block| block.level().is_some()) {
            return Outcome::NoArticle("has no text of its own; perhaps JavaScript draws it".into());
        }
        let text: Vec<&str> = content.blocks.iter().map(Block::text).collect();
        let first = self.texts.entry(ids::fingerprint(text.join("\n"))).or_insert_with(|| url.clone());
        if first == url { Outcome::Article(content) } else { Outcome::Duplicate(format!("is the same as {first}")) }
    }
}
