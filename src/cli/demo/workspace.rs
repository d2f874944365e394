//! A stand-in for LivePerson's Agent Workspace and its sign-in, on an origin of its own as the real one is.

use std::net::TcpListener;
use std::path::PathBuf;

use actix_web::http::header;
use actix_web::{App, HttpRequest, HttpResponse, HttpServer, error, rt, web};
use serde::Deserialize;
use serde_json::{Value, json};

use super::{ACCOUNT, Demo};
use crate::api::console;
use crate::cli::token;
use crate::config::LivePerson;
use crate::config::liveperson::App as Installation;
use crate::ids;
use crate::liveperson::sentinel::ISSUER;

const POLICY: &str = "default-src 'self'; style-src 'self' 'unsafe-inline'; frame-src http:; frame-ancestors 'none'";
const CLIENT_ID: &str = "rejoinder-demo";
/// The agent whom the page's address names is kept in this cookie, as a real sign-in would be.
const AGENT_COOKIE: &str = "stand-in-agent=";

pub struct Workspace {
    listener: TcpListener,
    pub url: String,
}

struct State {
    demo: Demo,
    private_key: PathBuf,
    http: reqwest::Client,
}

#[derive(Deserialize)]
struct Authorization {
    redirect_uri: String,
    state: String,
}

#[derive(Deserialize)]
struct Grant {
    code: String,
}

impl Workspace {
    /// The service's configuration needs this address before there is a service.
    pub fn bind() -> std::io::Result<Self> {
        let listener = TcpListener::bind("127.0.0.1:0")?;
        Ok(Self { url: format!("http://{}", listener.local_addr()?), listener })
    }

    pub fn account(&self) -> anyhow::Result<LivePerson> {
        Ok(LivePerson {
            account: ACCOUNT.into(),
            discovery_url: self.url.parse()?,
            app_key: None,
            app: Some(Installation { client_id: CLIENT_ID.into(), client_secret: ids::random(32) }),
            follow_handovers: false,
            shift_user: None,
            shift_poll: Default::default(),
            frame_ancestors: vec![self.url.clone()],
            sdk_url: format!("{}/stand-in/sdk.js", self.url),
        })
    }

    pub fn start(self, demo: Demo, private_key: PathBuf) -> anyhow::Result<()> {
        let state = web::Data::new(State { demo, private_key, http: reqwest::Client::builder().no_proxy().build()? });
        let app = move || {
            App::new()
                .app_data(state.clone())
                .route("/api/account/{account}/service/sentinel/baseURI.json", web::get().to(discover))
                .route("/sentinel/api/account/{account}/authorize", web::get().to(authorize))
                .route("/sentinel/api/account/{account}/token", web::post().to(grant))
                .route("/connector/{path:[a-z0-9-]+(/events)?}", web::route().to(relay))
                .route(
                    "/service.json",
                    web::get().to(async |state: web::Data<State>| web::Json(state.demo.url.clone())),
                )
                .route("/{name:.*}", web::get().to(file))
        };
        rt::spawn(HttpServer::new(app).workers(1).disable_signals().listen(self.listener)?.run());
        Ok(())
    }
}

async fn discover(request: HttpRequest) -> HttpResponse {
    HttpResponse::Ok().json(json!({ "baseURI": request.connection_info().host() }))
}

/// Everybody is signed in, and the code is simply the agent's id.
async fn authorize(state: web::Data<State>, request: HttpRequest, query: web::Query<Authorization>) -> HttpResponse {
    let cookies = request.headers().get(header::COOKIE).and_then(|cookies| cookies.to_str().ok()).unwrap_or_default();
    let agent = cookies.split("; ").find_map(|cookie| cookie.strip_prefix(AGENT_COOKIE)).unwrap_or("1");
    let callback = format!("{}/widget/callback", state.demo.url);
    match url::Url::parse_with_params(&callback, [("code", agent), ("state", &query.state)]) {
        Ok(url) if query.redirect_uri == callback => {
            HttpResponse::Found().insert_header((header::LOCATION, url.as_str())).finish()
        }
        _ => HttpResponse::BadRequest().body("the app does not list this `redirect_uri`"),
    }
}

async fn grant(state: web::Data<State>, form: web::Form<Grant>) -> actix_web::Result<HttpResponse> {
    let expiry = jiff::Timestamp::now().as_second() + 600;
    let claims = json!({ "iss": ISSUER, "aud": CLIENT_ID, "sub": form.code, "exp": expiry });
    let id_token = token::sign_claims(&state.private_key, &claims).map_err(error::ErrorInternalServerError)?;
    Ok(HttpResponse::Ok().json(json!({ "id_token": id_token })))
}

/// Plays the connector, so that the page needs no token.
async fn relay(
    state: web::Data<State>,
    path: web::Path<String>,
    body: web::Json<Value>,
) -> actix_web::Result<HttpResponse> {
    let Demo { url, tenant, token, .. } = &state.demo;
    let url = format!("{url}/v1/bots/{}/environments/{}/conversations/{path}", tenant.bot, tenant.environment);
    let request = if path.ends_with("/events") { state.http.post(url) } else { state.http.put(url) };
    let reply = async { request.bearer_auth(token).json(&body.0).send().await?.error_for_status()?.bytes().await };
    Ok(HttpResponse::Ok().content_type("application/json").body(reply.await.map_err(error::ErrorBadGateway)?))
}

/// The page shares the console's modules and styles, so it is kept among them.
async fn file(name: web::Path<String>) -> actix_web::Result<HttpResponse> {
    let name = if name.is_empty() { "stand-in/index.html" } else { &name };
    Ok(console::respond(name, console::content(name)?, POLICY))
}
