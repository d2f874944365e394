//! `rejoinder probe`: what the connector does, against any Custom Endpoint.

use anyhow::{Context, ensure};
use serde::Serialize;
use serde_json::{Value, json};
use url::Url;

use super::token::Signing;
use super::{say, show};
use crate::conversation::{Channel, Purpose};
use crate::liveperson::client::Client;
use crate::liveperson::validate;
use crate::store::Tenant;

#[derive(clap::Args)]
pub struct Args {
    /// The base URL, as it is registered with LivePerson
    url: Url,
    #[command(flatten)]
    signing: Signing,
    /// A token to send, in place of one signed with the development key
    #[arg(long, env = "REJOINDER_TOKEN", hide_env_values = true)]
    token: Option<String>,
    /// A message to send; may be repeated
    #[arg(long, visible_alias = "message", value_name = "TEXT", default_values = ["hello", "what can you do?", "I want to talk to a person"])]
    say: Vec<String>,
    /// The conversation's channel
    #[arg(long, value_enum, default_value_t)]
    channel: Channel,
    /// Print every step and reply as JSON
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Step {
    name: String,
    problems: Vec<String>,
    reply: Value,
}

impl Step {
    fn new(
        name: impl Into<String>,
        reply: anyhow::Result<Value>,
        problems: impl FnOnce(&Value) -> Vec<String>,
    ) -> Self {
        match reply {
            Ok(reply) => Self { name: name.into(), problems: problems(&reply), reply },
            Err(error) => Self { name: name.into(), problems: vec![format!("{error:#}")], reply: Value::Null },
        }
    }
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    let named = &args.signing.bot;
    let tenant = match &named.bot {
        Some(bot) => Tenant::new(bot, &named.environment),
        None => named.project.load().and_then(|config| named.tenant(&config)).context("name the bot with --bot")?,
    };
    let token = args
        .token
        .clone()
        .map_or_else(|| args.signing.token(3600).context("give a token with --token, or --key and --account"), Ok)?;
    let steps = probe(&Client::new(args.url.clone(), tenant, token)?, &args).await;
    let failed = steps.iter().filter(|step| !step.problems.is_empty()).count();
    if args.json {
        say!("{:#}", json!({ "ok": failed == 0, "steps": steps }));
    } else {
        for step in &steps {
            say!("{} {}", if step.problems.is_empty() { "ok  " } else { "FAIL" }, step.name);
            step.problems
                .iter()
                .map(String::as_str)
                .chain(show::lines(&step.reply).lines())
                .for_each(|line| say!("       {line}"));
        }
    }
    ensure!(failed == 0, "{failed} of {} steps failed", steps.len());
    Ok(())
}

async fn probe(client: &Client, args: &Args) -> Vec<Step> {
    let unless = |holds: bool, problem: String| Vec::from_iter((!holds).then_some(problem));
    let has_draft = |list: &Value| list.as_array().is_some_and(|list| list.contains(&"draft".into()));
    let is_online = |state: &Value| state["state"] == "online" && state["version"].is_string();
    let mut steps = vec![
        Step::new("List environments", client.environments().await, |list| {
            unless(has_draft(list), format!("the list must hold \"draft\", but is {list}"))
        }),
        Step::new("Test Connection", client.state().await, |state| {
            unless(is_online(state), format!("it needs the state \"online\" and a version, but got {state}"))
        }),
    ];
    let opened =
        client.open(args.channel, Purpose::Test, json!({ "authenticatedSdes": {}, "unauthenticatedSdes": {} })).await;
    let mut chat = match opened {
        Ok(chat) => chat,
        Err(error) => {
            return steps.into_iter().chain([Step::new("Open a conversation", Err(error), |_| Vec::new())]).collect();
        }
    };
    steps.push(Step { name: format!("Open the conversation {}", chat.id), problems: Vec::new(), reply: Value::Null });
    for text in &args.say {
        steps.push(Step::new(format!("Say {text:?}"), chat.say(text).await, |reply| {
            validate::problems(reply, args.channel)
        }));
    }
    steps
}
