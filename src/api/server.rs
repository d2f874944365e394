use std::net::SocketAddr;
use std::time::Duration;

use actix_web::dev::Server;
use actix_web::http::StatusCode;
use actix_web::{App, HttpRequest, HttpResponse, HttpServer, middleware, web};
use anyhow::Context;
use rustls::crypto::aws_lc_rs;
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer};

use super::error::{ApiError, Result};
use super::{Api, Routes, Shared, connector, console, gate, jobs, openapi, widget};
use crate::config::Tls;

/// Longer than load balancers' usual 60 seconds, so that they close an idle connection first.
const KEEP_ALIVE: Duration = Duration::from_secs(75);
const HEADER_TIMEOUT: Duration = Duration::from_secs(5);
/// Longer than the slowest webhook.
const SHUTDOWN_SECONDS: u64 = 35;
const CONNECTIONS_PER_CORE: usize = 4096;

/// Starts the background work and listens. Requests are served once the server is awaited.
pub fn bind(service: Shared) -> anyhow::Result<(Server, SocketAddr)> {
    let (listen, shared) = (&service.config.listen, service.clone());
    let app = move || {
        App::new()
            .app_data(shared.clone())
            .configure(|routes| all_routes(routes, &shared))
            .default_service(web::to(unknown_route))
            .wrap(middleware::from_fn(gate::pass))
    };
    let admitting = service.clone();
    let server = HttpServer::new(app)
        .on_connect(move |_, data| {
            if let Some(keep_alive) = admitting.admission.keep_alive() {
                data.insert(keep_alive);
            }
        })
        .keep_alive(KEEP_ALIVE)
        .client_request_timeout(HEADER_TIMEOUT)
        .max_connections(CONNECTIONS_PER_CORE)
        .tcp_nodelay(true)
        .shutdown_timeout(SHUTDOWN_SECONDS);
    let server = match &service.config.tls {
        Some(tls) => server.bind_rustls_0_23(listen, tls_config(tls)?),
        None => server.bind(listen),
    };
    let server = server.with_context(|| format!("cannot listen on {listen}; free it, or change `listen`"))?;
    let address = *server.addrs().first().context("no address to listen on")?;
    jobs::start(&service)?;
    Ok((server.run(), address))
}

pub fn tls_config(tls: &Tls) -> anyhow::Result<rustls::ServerConfig> {
    let chain = CertificateDer::pem_file_iter(&tls.certificate).and_then(Iterator::collect);
    let chain = chain.with_context(|| format!("{}: is not a certificate in PEM form", tls.certificate.display()))?;
    let key = PrivateKeyDer::from_pem_file(&tls.key)
        .with_context(|| format!("{}: is not a private key in PEM form", tls.key.display()))?;
    let config = rustls::ServerConfig::builder_with_provider(aws_lc_rs::default_provider().into())
        .with_safe_default_protocol_versions()?
        .with_no_client_auth()
        .with_single_cert(chain, key);
    config.with_context(|| {
        format!("{} is not a certificate for the key {}", tls.certificate.display(), tls.key.display())
    })
}

fn all_routes(routes: &mut web::ServiceConfig, service: &Shared) {
    Api::ALL.iter().for_each(|api| api.routes()(&mut Routes::new(routes)));
    routes.configure(console::routes).configure(widget::pages).configure(openapi::routes);
    if !service.config.base_path.is_empty() {
        routes.service(
            web::scope(&service.config.base_path).configure(|routes| connector::routes(&mut Routes::new(routes))),
        );
    }
}

async fn unknown_route(request: HttpRequest) -> Result<HttpResponse> {
    let is_known = request.resource_map().has_resource(request.path());
    let status = if is_known { StatusCode::METHOD_NOT_ALLOWED } else { StatusCode::NOT_FOUND };
    Err(ApiError::new(status, format!("there is no such route for {}; /swagger/ lists the routes", request.method())))
}
