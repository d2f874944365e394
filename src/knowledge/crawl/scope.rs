//! Which addresses lie under the one that was given.

use anyhow::{Context, ensure};
use url::{Host, Url};

use crate::language::pattern;

const MAX_URL_BYTES: usize = 2_000;

pub struct Scope {
    pub start: Url,
    /// The folder that holds every page. Its path ends with a slash.
    pub root: Url,
}

impl Scope {
    pub fn new(address: &str) -> anyhow::Result<Self> {
        let start = plain(Url::parse(address.trim()).with_context(|| format!("{address} is not a web address"))?);
        ensure!(
            start.username().is_empty() && start.password().is_none(),
            "the address has a name or password in it, which customers would see in links; remove that"
        );
        let is_file = pattern!(r"(?i)\.(?:x?html?|php|aspx?|jsp|xml|gz)$").is_match(start.path());
        let mut root = start.join(".")?;
        if !is_file {
            root.set_path(&format!("{}/", start.path().trim_end_matches('/')));
        }
        Ok(Self { start, root })
    }

    pub fn contains(&self, url: &Url) -> bool {
        // Some servers decode a slash before they resolve `..`.
        let climbs = pattern!(r"(?i)(?:\.|%2e){2}(?:%2f|%5c|;)").is_match(url.path());
        self.is_same_site(url) && format!("{}/", url.path()).starts_with(self.root.path()) && !climbs
    }

    pub fn is_same_site(&self, url: &Url) -> bool {
        let has_credentials = !url.username().is_empty() || url.password().is_some();
        url.origin() == self.root.origin() && !has_credentials && url.as_str().len() <= MAX_URL_BYTES
    }

    pub fn is_loopback(&self) -> bool {
        match self.root.host() {
            Some(Host::Ipv4(address)) => address.is_loopback(),
            Some(Host::Ipv6(address)) => address.is_loopback(),
            host => host == Some(Host::Domain("localhost")),
        }
    }

    pub fn starts_at_sitemap(&self) -> bool {
        pattern!(r"(?i)\.xml(?:\.gz)?$").is_match(self.start.path())
    }
}

/// Without the fragment and the parameters that only track a visitor.
pub fn plain(mut url: Url) -> Url {
    url.set_fragment(None);
    let tracks = |pair: &&str| pattern!(r"^(?:utm_\w+|gclid|fbclid|msclkid|_ga|_gl)=").is_match(pair);
    let query = url.query().map(|query| query.split('&').filter(|pair| !tracks(pair)).collect::<Vec<_>>().join("&"));
    url.set_query(query.as_deref().filter(|query| !query.is_empty()));
    url
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_same_origin_and_folder_are_within() {
        for address in ["https://example.com/help", "https://example.com/help/", "https://example.com/help/index.html"]
        {
            let scope = Scope::new(address).unwrap();
            for (url, is_within) in [
                ("https://example.com/help", true),
                ("https://EXAMPLE.com:443/help/a?b=c", true),
                ("https://example.com/helpdesk", false),
                ("https://example.com/help/../shop", false),
                ("https://example.com/help/..%2Fshop", false),
                ("http://example.com/help/a", false),
                ("https://example.com:8443/help/a", false),
                ("https://example.com.example.org/help/a", false),
                ("https://name@example.com/help/a", false),
            ] {
                assert_eq!(scope.contains(&Url::parse(url).unwrap()), is_within, "{address} {url}");
            }
        }
    }
}
