use std::net::SocketAddr;

use actix_web::dev::Server;
use actix_web::{App, HttpRequest, HttpResponse, HttpServer, middleware, web};
use anyhow::Context;

use super::error::{ApiError, Result};
use super::{Api, Routes, Shared, connector, console, gate, jobs, openapi};

/// Starts the background work and listens. Requests are served once the server is awaited.
pub fn bind(service: Shared) -> anyhow::Result<(Server, SocketAddr)> {
    let listen = &service.config.listen;
    let shared = service.clone();
    let app = move || {
        App::new()
            .app_data(shared.clone())
            .configure(|routes| all_routes(routes, &shared))
            .default_service(web::to(unknown_route))
            .wrap(middleware::from_fn(gate::pass))
    };
    let server = HttpServer::new(app)
        .bind(listen)
        .with_context(|| format!("cannot listen on {listen}; free it, or change `listen`"))?;
    let address = *server.addrs().first().context("no address to listen on")?;
    jobs::start(&service)?;
    Ok((server.run(), address))
}

fn all_routes(routes: &mut web::ServiceConfig, service: &Shared) {
    Api::ALL.iter().for_each(|api| api.routes()(&mut Routes::new(routes)));
    routes.configure(console::routes).configure(openapi::routes);
    if !service.config.base_path.is_empty() {
        routes.service(
            web::scope(&service.config.base_path).configure(|routes| connector::routes(&mut Routes::new(routes))),
        );
    }
}

async fn unknown_route(request: HttpRequest) -> Result<HttpResponse> {
    Err(ApiError::not_found(format!("there is no such route for {}; /swagger/ lists the routes", request.method())))
}
