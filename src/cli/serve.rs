//! `rejoinder serve`.

use actix_web::dev::Server;
use actix_web::web::Data;

use super::project::{self, ProjectArgs};
use super::say;
use crate::api::{self, Service};
use crate::config::Config;
use crate::engine::Resources;
use crate::registry::Registry;
use crate::store::Store;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    project: ProjectArgs,
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    let config = args.project.load()?;
    let _logs = super::logging::start(config.json_logs, "info");
    project::discover(&config)?;
    let resources = project::resources(&config).await?;
    let Started { server, url, .. } = start(config, resources).await?;
    say!("Listening on {url}\nConsole: {url}/console");
    Ok(server.await?)
}

pub struct Started {
    pub server: Server,
    pub url: String,
    pub service: Data<Service>,
}

/// Listens at once and trains in the background, so `/healthz` answers meanwhile.
pub async fn start(config: Config, resources: Resources) -> anyhow::Result<Started> {
    let store = Store::open(&config.store).await?;
    store.admit_readers();
    let registry = Registry::new(config.bots.clone(), resources);
    let scheme = if config.tls.is_some() { "https" } else { "http" };
    let service = Data::new(Service::new(config, store, registry.clone())?);
    let (server, address) = api::bind(service.clone())?;
    registry.watch()?;
    Ok(Started { server, url: format!("{scheme}://{address}"), service })
}
