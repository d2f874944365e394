//! `rejoinder init`.

use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use aws_lc_rs::encoding::AsDer;
use aws_lc_rs::rsa::{KeyPair, KeySize};
use aws_lc_rs::signature::KeyPair as _;
use base64::prelude::*;
use include_dir::{Dir, include_dir};

use super::say;
use crate::{bot, files, ids};

pub const PRIVATE_KEY: &str = "dev.pem";
pub const PUBLIC_KEY: &str = "dev.pub.pem";
static STARTER: Dir = include_dir!("$CARGO_MANIFEST_DIR/fixtures/starter");

#[derive(clap::Args)]
pub struct Args {
    /// Where to start the project
    #[arg(default_value = ".")]
    folder: PathBuf,
    /// The configuration to write, within the folder
    #[arg(long, value_name = "FILE", default_value = "rejoinder.toml")]
    config: PathBuf,
    /// The id of the first bot
    #[arg(long, value_name = "ID", default_value = "support", value_parser = bot::parse_id)]
    bot: String,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let config = args.folder.join(args.config);
    let folder = config.parent().context("--config must name a file")?;
    let bot_folder = folder.join("bots").join(&args.bot).join("draft");
    for path in [&config, &bot_folder, &folder.join(PRIVATE_KEY), &folder.join(PUBLIC_KEY)] {
        ensure!(
            !path.exists(),
            "{} exists already; `init` overwrites nothing, so choose another folder",
            path.display()
        );
    }
    write_project(&config, &args.bot, &STARTER, &ids::random(32))
        .with_context(|| format!("{} cannot be written", config.display()))?;
    if !folder.join(".gitignore").exists() {
        std::fs::write(folder.join(".gitignore"), format!("/data\n/{PRIVATE_KEY}\n{}/\n", bot::HISTORY_FOLDER))?;
    }
    say!(
        "Wrote {}, a development key, and a bot in {}.\nBeside the configuration, run:\n",
        config.display(),
        bot_folder.display()
    );
    say!(
        "  rejoinder chat     talk to the bot\n  rejoinder check    find faults and run its tests\n  rejoinder serve    serve it"
    );
    say!("\nThe console is then at http://127.0.0.1:8080/console. Sign in with the `secret` in {}.", config.display());
    Ok(())
}

pub fn write_project(config: &Path, bot: &str, files: &Dir, secret: &str) -> anyhow::Result<()> {
    let folder = config.parent().unwrap_or(Path::new(""));
    let bot_folder = folder.join("bots").join(bot).join("draft");
    std::fs::create_dir_all(&bot_folder)?;
    files.extract(&bot_folder)?;
    let key = KeyPair::generate(KeySize::Rsa2048)?;
    files::write_private(&folder.join(PRIVATE_KEY), pem("PRIVATE KEY", key.as_der()?.as_ref()).as_bytes())?;
    std::fs::write(folder.join(PUBLIC_KEY), pem("PUBLIC KEY", key.public_key().as_der()?.as_ref()))?;
    let settings = include_str!("../../fixtures/rejoinder.toml").replace("BOT", bot).replace("SECRET", secret);
    Ok(files::write_private(config, settings.as_bytes())?)
}

fn pem(label: &str, der: &[u8]) -> String {
    let lines: Vec<String> = der.chunks(48).map(|line| BASE64_STANDARD.encode(line)).collect();
    format!("-----BEGIN {label}-----\n{}\n-----END {label}-----\n", lines.join("\n"))
}
