//! `rejoinder check`: every fault at once, and the owners' tests.

use anyhow::ensure;

use super::project::{self, ProjectArgs};
use super::say;
use crate::check::check;
use crate::config::Config;
use crate::files::{Faults, Place};
use crate::liveperson::sentinel;
use crate::store::Tenant;
use crate::{bot, files};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    project: ProjectArgs,
    /// Check only this bot
    #[arg(long, value_name = "ID")]
    bot: Option<String>,
    /// Check only this environment
    #[arg(long, value_name = "ENV")]
    environment: Option<String>,
    /// Print the faults as JSON
    #[arg(long)]
    json: bool,
}

#[derive(Default, serde::Serialize)]
struct Tally {
    bots: usize,
    tests: usize,
    passed: usize,
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    let (faults, mut tally) = (Faults::default(), Tally::default());
    if let Some(config) = Config::read(&args.project.config, &faults) {
        check_project(&config, &args, &faults, &mut tally).await;
    }
    let faults = faults.into_vec();
    let errors = faults.iter().filter(|fault| fault.is_error()).count();
    if args.json {
        say!("{:#}", serde_json::json!({ "ok": errors == 0, "faults": faults, "checked": tally }));
    } else {
        faults.iter().for_each(|fault| say!("{fault}"));
        say!(
            "Bots: {}. Tests passed: {} of {}. Errors: {errors}. Warnings: {}.",
            tally.bots,
            tally.passed,
            tally.tests,
            faults.len() - errors
        );
    }
    ensure!(errors == 0, "the project has errors");
    Ok(())
}

async fn check_project(config: &Config, args: &Args, faults: &Faults, tally: &mut Tally) {
    let report = |error: anyhow::Error| faults.push(Place::file(&args.project.config).error(format!("{error:#}")));
    config.public_keys.iter().filter_map(|path| sentinel::read_public_key(path).err()).for_each(report);
    config.tls.iter().filter_map(|tls| crate::api::tls_config(tls).err()).for_each(report);
    let mut tenants = project::discover(config).map_err(report).unwrap_or_default();
    for key in config.api_keys.iter().filter(|key| !tenants.contains(&key.tenant)) {
        faults.push(key.place.warning(format!("the key `{}` is for {}, which does not exist", key.id, key.tenant)));
    }
    for folder in files::list(&config.bots).unwrap_or_default().iter().filter(|path| path.is_dir()) {
        let name = files::name(folder);
        if let Err(problem) = bot::parse_id(&name) {
            faults.push(Place::file(folder).error(problem));
        } else if !tenants.contains(&Tenant::new(&name, "draft")) {
            faults.push(
                Place::file(folder)
                    .error("has no `draft` folder, which LivePerson requires; a bot's files go in <bot>/draft/"),
            );
        }
    }
    let lists = |account: &String| {
        tenants.iter().any(|tenant| bot::read_access(&bot::folder(&config.bots, tenant)).accounts.contains(account))
    };
    if let Some(account) = config.liveperson.as_ref().map(|own| &own.account).filter(|account| !lists(account)) {
        faults.push(
            Place::file(&args.project.config)
                .warning(format!("no bot lists {account}, the `account` under [liveperson]")),
        );
    }
    let is_wanted = |wanted: &Option<String>, actual: &String| wanted.as_ref().is_none_or(|wanted| wanted == actual);
    tenants.retain(|tenant| is_wanted(&args.bot, &tenant.bot) && is_wanted(&args.environment, &tenant.environment));
    if tenants.is_empty() && config.bots.is_dir() {
        faults.push(
            Place::file(&config.bots).error("has no such bot; each is a folder <bot>/<environment>/ with a bot.yaml"),
        );
    }
    let resources = project::resources(config).await.map_err(report).ok();
    for tenant in tenants {
        tally.bots += 1;
        let checked = check(&bot::folder(&config.bots, &tenant), resources.as_ref(), None, faults).await;
        tally.tests += checked.tests;
        tally.passed += checked.passed;
    }
}
