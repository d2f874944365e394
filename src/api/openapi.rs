//! The OpenAPI files, generated from the routes, and the page that browses them.

use std::sync::LazyLock;

use actix_web::http::StatusCode;
use actix_web::web;
use utoipa::openapi::security::{
    ApiKey, ApiKeyValue, HttpAuthScheme, HttpBuilder, SecurityRequirement, SecurityScheme,
};
use utoipa::openapi::{Content, Info, OpenApi, Ref, RefOr, ResponseBuilder, Responses};
use utoipa::{PartialSchema, ToSchema};
use utoipa_actix_web::AppExt;
use utoipa_swagger_ui::{Config, SwaggerUi, Url};

use super::Api;
use super::error::{ErrorEnvelope, ParaphraseError, SummariesError};

static PATHS: LazyLock<Vec<String>> =
    LazyLock::new(|| Api::ALL.map(|api| format!("/swagger/{}.json", api.name())).into());
/// They are built at the first request for one, since most services never get any.
static DOCUMENTS: LazyLock<Vec<OpenApi>> = LazyLock::new(|| Api::ALL.map(document).into());

pub fn routes(routes: &mut web::ServiceConfig) {
    let mut urls = Vec::new();
    for (index, (api, path)) in Api::ALL.iter().zip(&*PATHS).enumerate() {
        routes.route(path, web::get().to(move || async move { web::Json(&DOCUMENTS[index]) }));
        urls.push(Url::new(api.name(), path));
    }
    // The validator badge would be fetched from another host.
    routes
        .service(web::redirect("/swagger", "/swagger/"))
        .service(SwaggerUi::new("/swagger/{_:.*}").config(Config::new(urls).validator_url("none")));
}

fn document(api: Api) -> OpenApi {
    let (_, mut document) = actix_web::App::new().into_utoipa_app().configure(api.routes()).split_for_parts();
    document.info = Info::new(format!("Rejoinder: {} API", api.name()), env!("CARGO_PKG_VERSION").into());
    let (error_name, error) = match api {
        Api::Summaries => (SummariesError::name(), SummariesError::schema()),
        Api::Paraphrase => (ParaphraseError::name(), ParaphraseError::schema()),
        _ => (ErrorEnvelope::name(), ErrorEnvelope::schema()),
    };
    let components = document.components.get_or_insert_default();
    components.schemas.insert(error_name.to_string(), error);
    let schemes = security(api);
    let requirement = schemes.iter().fold(SecurityRequirement::default(), |all, (name, _)| all.add(*name, [""; 0]));
    document.security = (!schemes.is_empty()).then(|| vec![requirement]);
    components.add_security_schemes_from_iter(schemes);
    let refusal = ResponseBuilder::new()
        .description("A refusal that names its cause")
        .content("application/json", Content::new(Some(Ref::from_schema_name(error_name))))
        .build();
    for item in document.paths.paths.values_mut() {
        for operation in [&mut item.get, &mut item.put, &mut item.post, &mut item.delete].into_iter().flatten() {
            describe_all(&mut operation.responses);
            operation.responses.responses.insert("default".into(), refusal.clone().into());
            operation.tags = Some(vec![api.name().to_owned()]);
        }
    }
    document
}

/// OpenAPI 3.1 requires a description of every response, and client generators refuse a file that lacks one.
fn describe_all(responses: &mut Responses) {
    for (status, response) in &mut responses.responses {
        if let RefOr::T(response) = response
            && response.description.is_empty()
        {
            let reason = status.parse::<StatusCode>().ok().and_then(|status| status.canonical_reason());
            response.description = reason.unwrap_or(status).to_owned();
        }
    }
}

fn security(api: Api) -> Vec<(&'static str, SecurityScheme)> {
    let header = |name: &'static str, description| {
        (name, SecurityScheme::ApiKey(ApiKey::Header(ApiKeyValue::with_description(name, description))))
    };
    match api {
        Api::Connector => vec![(
            "sentinel",
            SecurityScheme::Http(HttpBuilder::new().scheme(HttpAuthScheme::Bearer).bearer_format("JWT").build()),
        )],
        Api::Compose => vec![header("asapp-api-id", "The key's id"), header("asapp-api-secret", "The key's secret")],
        Api::Summaries | Api::Admin => vec![header("x-api-key", "The key's secret")],
        Api::Paraphrase => vec![header("Authorization", "`Api`, a space, and the key's secret")],
        Api::Widget => vec![header("rejoinder-session", "An agent's session, from `/widget/v1/sessions`")],
        Api::Health => Vec::new(),
    }
}
