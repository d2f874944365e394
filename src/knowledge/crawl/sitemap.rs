//! Finds a site's pages in its sitemaps and their indexes.

use std::collections::VecDeque;

use foldhash::HashSet;
use quick_xml::events::Event;
use url::Url;

use super::client::Client;
use super::frontier::Frontier;
use super::scope::Scope;

/// The protocol's own limit.
const MAX_BYTES: u64 = 50 << 20;
const MAX_SITEMAPS: usize = 200;

#[derive(Debug, Default, PartialEq)]
struct Sitemap {
    is_index: bool,
    addresses: Vec<String>,
}

/// Adds the pages to `frontier`, and returns the sitemaps that could not be read, with the reason.
pub async fn read_all(client: &mut Client<'_>, scope: &Scope, frontier: &mut Frontier<'_>) -> Vec<(Url, String)> {
    let given = scope.starts_at_sitemap().then(|| scope.start.clone());
    let mut named: VecDeque<Url> = given.into_iter().chain(client.sitemaps()).collect();
    let mut usual = ["sitemap.xml", "/sitemap.xml"].into_iter().filter_map(|path| scope.root.join(path).ok());
    let mut seen = HashSet::default();
    let mut failures = Vec::new();
    while seen.len() < MAX_SITEMAPS && !client.is_out_of_bytes() && !client.is_turned_away {
        let is_named = !named.is_empty();
        let Some(url) = named.pop_front().or_else(|| usual.next().filter(|_| frontier.is_empty())) else { break };
        if !scope.is_same_site(&url) || !client.is_allowed(&url) || !seen.insert(url.clone()) {
            continue;
        }
        match fetch(client, &url).await {
            Ok(sitemap) => {
                let urls = sitemap.addresses.iter().filter_map(|address| url.join(address).ok());
                if sitemap.is_index {
                    named.extend(urls.take(MAX_SITEMAPS));
                } else {
                    urls.for_each(|url| frontier.add(url));
                }
            }
            Err(reason) if is_named => failures.push((url, format!("{reason:#}"))),
            Err(_) => {}
        }
    }
    failures
}

async fn fetch(client: &mut Client<'_>, url: &Url) -> anyhow::Result<Sitemap> {
    let answer = client.get_within_site(url).await?;
    anyhow::ensure!(answer.status.is_success(), "answers {}", answer.status);
    let bytes = client.body(answer, MAX_BYTES).await?;
    Ok(parse(&encoding_rs::UTF_8.decode(&bytes).0))
}

/// Keeps what came before a fault in the XML. A sitemap may also be plain text, with one address a line.
fn parse(text: &str) -> Sitemap {
    if text.trim_start().starts_with("http") {
        return Sitemap { is_index: false, addresses: text.split_whitespace().map(str::to_owned).collect() };
    }
    let mut sitemap = Sitemap::default();
    let mut reader = quick_xml::Reader::from_str(text);
    reader.config_mut().allow_dangling_amp = true;
    loop {
        match reader.read_event() {
            Ok(Event::Start(tag)) if tag.local_name().as_ref() == "sitemapindex" => sitemap.is_index = true,
            Ok(Event::Start(tag)) if tag.local_name().as_ref() == "loc" && tag.name().as_ref() != "image:loc" => {
                let Ok(raw) = reader.read_text(tag.name()) else { break };
                let raw = raw.trim().trim_start_matches("<![CDATA[").trim_end_matches("]]>").trim();
                sitemap.addresses.push(quick_xml::escape::unescape(raw).unwrap_or(raw.into()).into_owned());
            }
            Ok(Event::Eof) | Err(_) => break,
            Ok(_) => {}
        }
    }
    sitemap
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn addresses_are_read_however_they_are_escaped() {
        for text in [
            "<urlset><url><loc> https://example.com/?a=1&amp;b=2 </loc><image:loc>x</image:loc></url></urlset>",
            "<s:urlset><s:url><s:loc><![CDATA[https://example.com/?a=1&b=2]]></s:loc></s:url><s:url><s:lo",
            "<urlset><url><loc>https://example.com/?a=1&b=2</loc></url></urlset>",
            "https://example.com/?a=1&b=2\r\n",
        ] {
            assert_eq!(parse(text).addresses, ["https://example.com/?a=1&b=2"], "{text}");
        }
    }
}
