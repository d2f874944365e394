//! `rejoinder import` of a help centre, against a site on loopback.

use std::collections::HashMap;
use std::io::Write;
use std::sync::{Arc, Mutex};

use serde_json::Value;

use crate::support::{BOT, Mock, Output, Project, assert_has};

const HTML: &str = "content-type: text/html; charset=utf-8";

type Pages = HashMap<String, (u16, String, Vec<u8>)>;

struct Site {
    mock: Mock,
    pages: Arc<Mutex<Pages>>,
}

impl Site {
    /// `/help/` links to three articles.
    fn new() -> Self {
        let pages: Arc<Mutex<Pages>> = Arc::default();
        let served = pages.clone();
        let missing = (404, HTML.to_owned(), Vec::new());
        let mock =
            Mock::with_headers(move |request| served.lock().unwrap().get(&request.path).unwrap_or(&missing).clone());
        let site = Self { mock, pages };
        site.links(&["returns", "delivery#top", "fees?utm_source=home"]);
        site.article("returns", "Send it back within 30 days.");
        site.article("delivery", "Parcels take two days.");
        site.article("fees", "There are no fees.");
        site
    }

    fn set(&self, path: &str, status: u16, headers: &str, body: impl Into<Vec<u8>>) {
        self.pages.lock().unwrap().insert(path.into(), (status, headers.into(), body.into()));
    }

    fn links(&self, addresses: &[&str]) {
        let links: String = addresses.iter().map(|to| format!("<li><a href='{to}'>All about {to}</a>")).collect();
        self.set("/help/", 200, HTML, format!("<main><h1>Help</h1><ul>{links}</ul></main>"));
    }

    fn article(&self, name: &str, text: &str) {
        let menu = "<nav><a href=/help/>Help home</a> <a href=/shop>Shop</a></nav>";
        let page = format!("<html lang=en>{menu}<main><h1>On {name}</h1><p>{text}</p></main><footer>© Shop</footer>");
        self.set(&format!("/help/{name}"), 200, HTML, page);
    }

    fn redirect(&self, name: &str, status: u16, target: &str) {
        self.set(&format!("/help/{name}"), status, &format!("location: {target}"), "");
    }

    fn import(&self, project: &Project, flags: &[&str]) -> Output {
        project.run(&[&["import", &format!("{}/help/", self.mock.url), "--bot", "support", "--json"], flags].concat())
    }

    fn file(&self, name: &str) -> String {
        format!("{BOT}/knowledge/{}/help-{name}.md", self.mock.url.replace("http://", "").replace(':', "-"))
    }

    fn requests(&self, path: &str) -> usize {
        self.mock.received().iter().filter(|request| request.path == path).count()
    }
}

/// Of added, updated, unchanged and removed files.
fn counts(report: &Value) -> [usize; 4] {
    let count = |key: &str| report[key].as_array().unwrap().len();
    [count("added"), count("updated"), report["unchanged"].as_u64().unwrap() as usize, count("removed")]
}

fn gzip(text: &str) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn articles_are_saved_with_their_address_and_without_their_navigation() {
    let (site, project) = (Site::new(), Project::new());
    site.article("fees", "Fees are *low*. <h2 id=cards>Cards</h2> See <a href=returns>returns</a> for refunds.");
    assert_eq!(counts(&site.import(&project, &[]).json()), [3, 0, 0, 0]);
    let url = &site.mock.url;
    let expected = serde_json::json!({
        "title": "On fees", "url": format!("{url}/help/fees"), "is_for_agents": false,
        "sections": [
            {"headings": ["On fees"], "anchor": null, "blocks": ["Fees are *low*."]},
            {"headings": ["On fees", "Cards"], "anchor": "cards",
             "blocks": [format!("See returns ({url}/help/returns) for refunds.")]},
        ],
    });
    assert_eq!(project.run(&["read", "--json", &site.file("fees")]).json(), expected);
    assert!(site.mock.received().iter().all(|request| request.header("user-agent").unwrap().starts_with("Rejoinder/")));
}

#[test]
fn nothing_outside_the_address_or_against_the_sites_wishes_is_taken() {
    let (site, other, project) = (Site::new(), Site::new(), Project::new());
    let elsewhere = format!("{}/help/returns", other.mock.url);
    let robots = format!("User-agent: *\nDisallow: /help/private\nCrawl-delay: 0.01\nSitemap: {elsewhere}.xml");
    site.set("/robots.txt", 200, "content-type: text/plain", robots);
    site.links(&["returns", "private", "away", "up", "hidden", "loop", "draft", "/helpdesk", &elsewhere]);
    site.redirect("away", 302, &elsewhere);
    site.redirect("up", 301, "/shop");
    site.redirect("hidden", 301, "private");
    site.redirect("loop", 302, "loop");
    site.article("draft", "<meta name=robots content=noindex>Not yet.");
    let report = site.import(&project, &[]).json();
    assert_eq!(counts(&report), [1, 0, 0, 0]);
    assert_has(&report["skipped"].to_string(), &["disallowed by robots.txt", "not under the address", "noindex"]);
    assert_eq!(["/help/private", "/shop", "/helpdesk"].map(|path| site.requests(path)), [0, 0, 0]);
    assert!(other.mock.received().is_empty());
}

#[test]
fn a_sitemap_index_leads_to_pages_that_nothing_links_to() {
    let (site, project) = (Site::new(), Project::new());
    let url = &site.mock.url;
    let index = format!(
        "<sitemapindex><sitemap><loc>{url}/a.xml.gz</loc></sitemap><sitemap><loc>{url}/sitemap.xml</loc></sitemap></sitemapindex>"
    );
    let pages = format!("<urlset><url><loc>{url}/help/orphan</loc></url><url><loc>{url}/shop</loc></url></urlset>");
    site.set("/sitemap.xml", 200, "content-type: text/xml", index);
    site.set("/a.xml.gz", 200, "content-type: application/gzip", gzip(&pages));
    site.set("/help/orphan", 200, "content-type: text/html; charset=iso-8859-15", b"<p>It costs 5 \xa4.".to_vec());
    assert_eq!(counts(&site.import(&project, &[]).json()), [4, 0, 0, 0]);
    assert_has(&project.read(&site.file("orphan")), &["It costs 5 €."]);
    assert_eq!(site.requests("/shop"), 0);
}

#[test]
fn a_second_run_changes_only_what_the_site_changed() {
    let (site, project) = (Site::new(), Project::new());
    site.import(&project, &[]).ok();
    let modified = |name| project.path(&site.file(name)).metadata().unwrap().modified().unwrap();
    let before = modified("returns");
    site.article("delivery", "Parcels take three days.");
    site.set("/help/fees", 410, HTML, "");
    site.links(&["delivery"]);
    assert_eq!(counts(&site.import(&project, &[]).json()), [0, 1, 1, 1]);
    assert_eq!(modified("returns"), before);
    assert_has(&project.read(&site.file("delivery")), &["three days"]);
    assert!(!project.path(&site.file("fees")).exists());

    site.redirect("delivery", 301, "shipping");
    site.article("shipping", "Parcels take three days.");
    assert_eq!(counts(&site.import(&project, &[]).json()), [1, 0, 1, 1]);
    site.redirect("returns", 302, "/help/");
    assert_eq!(counts(&site.import(&project, &[]).json()), [0, 0, 1, 1]);
}

#[test]
fn the_owners_files_are_never_touched() {
    let (site, project) = (Site::new(), Project::new());
    project.write(&site.file("fees"), "My own notes.");
    site.import(&project, &[]).ok();
    project.append(&site.file("delivery"), "We also deliver by bike.");
    let moved = format!("{BOT}/knowledge/agents/returns.md");
    project.write(&moved, project.read(&site.file("returns")));
    std::fs::remove_file(project.path(&site.file("returns"))).unwrap();

    site.article("delivery", "Parcels take three days.");
    let report = site.import(&project, &[]).json();
    assert_eq!((counts(&report), report["edited"].as_array().unwrap().len()), ([0, 0, 1, 0], 2));
    assert!(!project.path(&site.file("returns")).exists());
    site.set("/help/delivery", 404, HTML, "");
    site.import(&project, &[]).ok();
    assert_has(&project.read(&site.file("delivery")), &["two days", "by bike"]);
    assert_eq!(project.read(&site.file("fees")), "My own notes.");
}

#[test]
fn a_failed_or_partial_run_loses_nothing() {
    let (site, project) = (Site::new(), Project::new());
    site.import(&project, &[]).ok();
    let files = || ["returns", "delivery", "fees"].map(|name| project.read(&site.file(name)));
    let before = files();

    site.set("/help/fees", 503, "retry-after: 0", "");
    assert_has(&site.import(&project, &[]).json()["failed"].to_string(), &["/help/fees", "503"]);
    assert_eq!(site.requests("/help/fees"), 1 + 3);
    site.set("/help/fees", 200, HTML, gzip(&" ".repeat(6 << 20)));
    assert_has(&site.import(&project, &[]).json()["failed"].to_string(), &["limit of 5 MB"]);
    site.set("/help/delivery", 404, HTML, "");
    assert_has(&site.import(&project, &["--max-pages", "3"]).json()["stopped"].to_string(), &["--max-pages"]);
    assert_has(&site.import(&project, &["--max-bytes", "400"]).json()["stopped"].to_string(), &["--max-bytes"]);
    for path in ["/help/", "/help/returns", "/help/delivery", "/help/fees"] {
        site.set(path, 200, HTML, "<p>We will be back soon.");
    }
    assert_has(&site.import(&project, &[]).failure(), &["one page", "nothing was changed"]);
    site.pages.lock().unwrap().clear();
    assert_has(&site.import(&project, &[]).failure(), &["no article was found", "404"]);
    site.set("/robots.txt", 500, HTML, "");
    assert_has(&site.import(&project, &[]).failure(), &["robots.txt answers 500"]);
    assert_eq!(files(), before);
}

#[test]
fn a_bot_that_does_not_exist_is_made_only_by_a_run_that_works() {
    let (site, project) = (Site::new(), Project::new());
    let import =
        |path| project.run(&["import", &format!("{}{path}", site.mock.url), "--bot", "new", "--skill", "desk"]);
    import("/nothing").failure();
    assert!(!project.path("bots/new").exists());
    assert_has(&import("/help/").ok(), &["Read 3 articles", "3 new", "hand-over skill: desk", "is a list of links"]);
    assert_has(&project.read("bots/new/draft/bot.yaml"), &["skill: desk", "language: en"]);
    project.run(&["check"]).ok();
}
