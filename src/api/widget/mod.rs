//! The widget in LivePerson's Agent Workspace: its page, its sign-in, and the transcript that it reports.

pub mod erased;
pub mod session;
mod sign_in;
mod transcript;

use actix_web::{HttpResponse, web};

use super::error::Result;
use super::{Routes, Shared, console};
use crate::config::liveperson::{WORKSPACE_ORIGINS, WORKSPACE_SDK_URL};

pub fn routes(routes: &mut Routes) {
    routes.service(sign_in::create_session).service(transcript::report_transcript);
}

/// None of these holds data, so none needs a credential.
pub fn pages(routes: &mut web::ServiceConfig) {
    for (path, name) in [
        ("/widget", "widget/index.html"),
        ("/widget/", "widget/index.html"),
        (sign_in::CALLBACK, "widget/callback.html"),
    ] {
        routes.route(path, web::get().to(move |service: Shared| async move { page(&service, name) }));
    }
    routes
        .route("/widget/sign-in", web::get().to(sign_in::redirect))
        .route("/widget/files/{name:.*}", web::get().to(async |name: web::Path<String>| console::file(&name)));
}

fn page(service: &Shared, name: &str) -> Result<HttpResponse> {
    let config = service.config.liveperson.as_ref();
    let sdk = config.map_or(WORKSPACE_SDK_URL, |config| &config.sdk_url);
    let ancestors = config.map_or(WORKSPACE_ORIGINS.into(), |config| config.frame_ancestors.join(" "));
    // The widget frames the sign-in, which passes through a host that is not known yet and ends at the callback.
    let sentinel = config.map_or("https", |config| config.discovery_url.scheme());
    let own = if name.ends_with("callback.html") { "'self' " } else { "" };
    let policy = format!(
        "default-src 'none'; script-src 'self' {sdk}; style-src 'self'; img-src 'self'; connect-src 'self'; \
         frame-src 'self' {sentinel}:; base-uri 'none'; form-action 'none'; frame-ancestors {own}{ancestors}; \
         require-trusted-types-for 'script'; trusted-types 'none'"
    );
    Ok(console::respond(name, console::content(name)?.replace(WORKSPACE_SDK_URL, sdk), &policy))
}
