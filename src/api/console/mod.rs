//! The files of the console and the widget, built into the binary. They hold no data, so they need no credential.

use std::path::Path;

use actix_web::body::MessageBody;
use actix_web::http::header;
use actix_web::{HttpResponse, web};
use include_dir::{Dir, File, include_dir};

use super::error::{ApiError, Result};
use crate::files;

static PAGE: Dir = include_dir!("$CARGO_MANIFEST_DIR/src/api/console/page");

/// Nothing inline, nothing from another host, and no way for a script to turn text into markup.
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; \
    base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'";

pub fn routes(routes: &mut web::ServiceConfig) {
    routes
        .service(web::redirect("/", "/console").see_other())
        .route("/console", web::get().to(async || file("")))
        .route("/console/{name:.*}", web::get().to(async |name: web::Path<String>| file(&name)));
}

/// No page that is served by its name can be framed.
pub fn file(name: &str) -> Result<HttpResponse> {
    let name = if name.is_empty() { "index.html" } else { name };
    Ok(respond(name, content(name)?, POLICY))
}

pub fn content(name: &str) -> Result<&'static str> {
    let text = PAGE.get_file(name).and_then(File::contents_utf8);
    text.ok_or_else(|| ApiError::not_found("the console has no such file"))
}

pub fn respond(name: &str, body: impl MessageBody + 'static, policy: &str) -> HttpResponse {
    let content_type = match files::extension(Path::new(name)).as_str() {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "svg" => "image/svg+xml",
        _ => "text/javascript; charset=utf-8",
    };
    HttpResponse::Ok()
        .content_type(content_type)
        .insert_header((header::CONTENT_SECURITY_POLICY, policy))
        .insert_header((header::X_CONTENT_TYPE_OPTIONS, "nosniff"))
        .insert_header((header::REFERRER_POLICY, "no-referrer"))
        .insert_header((header::CACHE_CONTROL, "no-cache"))
        .body(body)
}
