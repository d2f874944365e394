//! `rejoinder import` of a help centre.

use super::Args;
use crate::config::Config;

#[derive(clap::Args)]
pub struct Limits {}

pub async fn run(_args: &Args, _config: &Config, address: &str) -> anyhow::Result<()> {
    anyhow::bail!("{address}: only files and folders can be imported")
}
