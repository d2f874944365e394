//! `rejoinder chat`. Nothing is stored, so it runs beside the service.

use std::io::{BufRead, IsTerminal};

use jiff::Timestamp;

use super::project::BotArgs;
use super::{say, show};
use crate::conversation::{Channel, Conversation};
use crate::dialog::{Input, webhook};
use crate::ids;
use crate::liveperson::{Taken, Turn};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    bot: BotArgs,
    /// The channel that conditions see, and that --json renders for
    #[arg(long, value_enum, default_value_t)]
    channel: Channel,
    /// An authenticated value, such as NAME=Sam; may be repeated
    #[arg(long, value_name = "NAME=VALUE", value_parser = parse_pair)]
    sde: Vec<(String, String)>,
    /// Print each reply as LivePerson would get it, one a line
    #[arg(long)]
    json: bool,
}

fn parse_pair(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=').map(|(name, value)| (name.to_owned(), value.to_owned())).ok_or("write it as NAME=VALUE")
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    let engine = args.bot.engine(&args.bot.project.load()?).await?;
    let webhooks = webhook::Caller::new()?;
    let mut conversation = Conversation {
        id: ids::timed(Timestamp::now()),
        external_id: "chat".into(),
        channel: args.channel,
        ..Conversation::default()
    };
    conversation.sdes.authenticated.extend(args.sde);
    let prompt = |text: &str| std::io::stdin().is_terminal().then(|| eprint!("{text}"));
    prompt("Type a message, or /start, /file, /location LAT LON, /quit.\n> ");
    for line in std::io::stdin().lock().split(b'\n') {
        let Some(input) = read_input(String::from_utf8_lossy(&line?).trim()) else { break };
        // SMS gets plain, numbered text, which is also what a terminal can show.
        let screen = if args.json { args.channel } else { Channel::Sms };
        let turn = Turn::new(&engine, &conversation, &input, Timestamp::now()).rendered_for(screen);
        let Taken { outcome, reply, .. } = turn.take(async |request| webhooks.call(request).await).await;
        let reply = serde_json::to_value(reply)?;
        say!(
            "{}",
            if args.json {
                reply.to_string()
            } else {
                format!("{}\n  ({})", show::lines(&reply), show::intent(&reply))
            }
        );
        // Standard output is read by programs, so the rule goes beside it.
        eprintln!("  (rule: {})", outcome.rule);
        conversation.dialog = outcome.state;
        prompt("> ");
    }
    Ok(())
}

fn read_input(line: &str) -> Option<Input> {
    let degrees = line
        .strip_prefix("/location")
        .map(|rest| rest.split([' ', ',']).filter_map(|part| part.parse().ok()).collect::<Vec<f64>>());
    Some(match (line, degrees.as_deref()) {
        ("/quit", _) => return None,
        ("/start", _) => Input::Start,
        ("/file", _) => Input::Attachment,
        (_, Some(&[latitude, longitude])) => Input::Location { latitude, longitude },
        _ => Input::typed(line),
    })
}
