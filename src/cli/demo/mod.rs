//! `rejoinder demo`: a shop's bot in a project that is thrown away afterwards.

mod history;
mod samples;
mod shop;
mod workspace;

use std::net::{SocketAddr, TcpListener};

use actix_web::rt;
use anyhow::ensure;
use include_dir::{Dir, include_dir};

use self::workspace::Workspace;
use super::serve::{self, Started};
use super::{init, project, say, token};
use crate::config::{Config, LocalModel};
use crate::engine::Resources;
use crate::language::encoder::Source;
use crate::store::{Location, Tenant};
use crate::{bot, files, ids};

static SPANISH: Dir = include_dir!("$CARGO_MANIFEST_DIR/fixtures/demo-spanish");
static BOT: Dir = include_dir!("$CARGO_MANIFEST_DIR/fixtures/demo");
const BOT_ID: &str = "support";
const ACCOUNT: &str = "12345678";
/// Where the bot's files say that the shop's back end is.
const SHOP_URL: &str = "http://127.0.0.1:8081";
const TOKEN_SECONDS: u32 = 24 * 3600;

#[derive(clap::Args)]
pub struct Args {
    /// A loopback address; by default port 8080, or a free one if that is taken
    #[arg(long, value_name = "ADDRESS", env = "REJOINDER_LISTEN")]
    listen: Option<SocketAddr>,
    /// Start without sample conversations
    #[arg(long)]
    no_samples: bool,
}

/// The running demo, as a client sees it.
#[derive(Clone)]
pub struct Demo {
    pub url: String,
    pub tenant: Tenant,
    pub token: String,
    /// Of a key with every role.
    pub secret: String,
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    ensure!(
        args.listen.is_none_or(|address| address.ip().is_loopback()),
        "the demo listens on loopback only; use `init` and `serve` for anything else"
    );
    let folder = tempfile::Builder::new().prefix("rejoinder-demo-").tempdir()?;
    let (path, secret, tenant) = (folder.path().join("rejoinder.toml"), ids::random(32), Tenant::new(BOT_ID, "draft"));
    init::write_project(&path, BOT_ID, &BOT, &secret)?;
    let free_port = || TcpListener::bind("127.0.0.1:8080").or_else(|_| TcpListener::bind("127.0.0.1:0"))?.local_addr();
    let listen = args.listen.map_or_else(free_port, Ok)?.to_string();
    let workspace = Workspace::bind()?;
    // Whatever the environment says, the demo touches no real store, bot, account or receiver.
    let config = Config {
        listen,
        base_path: String::new(),
        bots: folder.path().join("bots"),
        store: Location::Folder(folder.path().join("data")),
        public_keys: vec![folder.path().join(init::PUBLIC_KEY)],
        tls: None,
        forward: None,
        liveperson: Some(workspace.account()?),
        // Opening the Gaps page must not start a download of 700 MB.
        local_model: LocalModel::None,
        ..Config::load(&path)?
    };
    let (bot_folder, shop_url) = (bot::folder(&config.bots, &tenant), shop::start()?);
    for file in files::walk(&bot_folder)? {
        std::fs::write(&file, std::fs::read_to_string(&file)?.replace(SHOP_URL, &shop_url))?;
    }
    // With the default encoder, the English examples would not serve a second language.
    if config.encoder == Source::Multilingual {
        SPANISH.extract(&bot_folder)?;
        let settings = bot_folder.join(bot::SETTINGS_FILE);
        std::fs::write(&settings, std::fs::read_to_string(&settings)? + "languages: [en, es]\n")?;
    }
    let resources = project::resources(&config).await.unwrap_or_else(|error| {
        let cause = error.to_string();
        tracing::warn!(
            "going on without the sentence encoder, so the bot understands less: {}",
            cause.lines().next().unwrap_or_default()
        );
        Resources::default()
    });
    let Started { server, url, service } = serve::start(config, resources).await?;
    let server = rt::spawn(server);
    service.registry.loaded().await;
    let demo = Demo {
        url,
        tenant,
        token: token::sign(&folder.path().join(init::PRIVATE_KEY), ACCOUNT, None, TOKEN_SECONDS)?,
        secret,
    };
    if !args.no_samples {
        history::write(&service, &demo.tenant).await?;
        samples::play(&demo).await?;
    }
    let instructions = demo.instructions(&workspace.url);
    workspace.start(demo, folder.path().join(init::PRIVATE_KEY))?;
    say!("{instructions}\nThe bot's files are in {}; a saved change is live at once.", bot_folder.display());
    say!("Ctrl-C stops the demo and deletes them.");
    Ok(server.await??)
}

impl Demo {
    fn instructions(&self, workspace: &str) -> String {
        let Self { url, token, secret, .. } = self;
        let (bot, auth) =
            (format!("{url}/v1/bots/{BOT_ID}/environments/draft"), r#"-H "Authorization: Bearer $TOKEN""#);
        let json = "-H 'Content-Type: application/json'";
        format!(
            r#"Listening on {url}

Console:  {url}/console#key={secret}
Agents:   {workspace}/  (a stand-in for LivePerson's Agent Workspace, with the widget)
API:      {url}/swagger/

Or paste these calls, which are those that LivePerson makes:

TOKEN={token}
curl {auth} {bot}/state
curl {auth} {json} -X PUT {bot}/conversations/first -d '{{"sdes": {{}}, "context": {{"type": "MESSAGING"}}}}'
curl {auth} {json} {bot}/conversations/first/events -d '{{"type": "TEXT", "data": {{"message": "has order A10023 shipped yet?"}}}}'
curl -H 'x-api-key: {secret}' '{url}/conversation/v1/conversation/messages?externalId=first'
"#
        )
    }
}
