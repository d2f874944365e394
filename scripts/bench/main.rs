//! Measures any Custom Endpoint, and optionally a peer in turn: `cargo run --release --example bench -- --help`.

mod http;
mod load;

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, ensure};
use clap::Parser;
use jsonwebtoken::{Algorithm, EncodingKey, Header};
use load::{Load, Tally};
use url::Url;

#[derive(Parser)]
struct Args {
    /// The endpoint's base URL
    url: Url,
    #[arg(long, default_value = "support")]
    bot: String,
    /// Its process, whose peak memory is then reported (Linux)
    #[arg(long)]
    pid: Option<u32>,
    /// A second endpoint, which gets the same work afterwards
    #[arg(long)]
    peer: Option<Url>,
    #[arg(long, default_value = "support")]
    peer_bot: String,
    #[arg(long)]
    peer_pid: Option<u32>,
    #[arg(long, default_value = "draft")]
    environment: String,
    /// The RSA private key that signs the token
    #[arg(long, default_value = "dev.pem")]
    key: PathBuf,
    #[arg(long, default_value = "12345678")]
    account: String,
    #[arg(long, value_enum, default_value = "repeated")]
    work: Work,
    /// A CSV with a header: a message, and optionally the id of the right response
    #[arg(long, required_if_eq("work", "unseen"))]
    messages: Option<PathBuf>,
    /// Messages in each conversation; with 500 or more, late turns are compared with early ones
    #[arg(long, default_value_t = 5, value_parser = at_least_one)]
    turns: usize,
    #[arg(long, default_value_t = 64, value_parser = at_least_one)]
    connections: usize,
    #[arg(long, default_value_t = 10)]
    seconds: u64,
    /// Stop after this many calls, and not after a time
    #[arg(long)]
    count: Option<usize>,
    /// Calls a second; by default as many as are answered
    #[arg(long)]
    rate: Option<f64>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Work {
    /// The first twenty messages, again and again
    Repeated,
    /// Never the same text twice
    Unseen,
    /// Test Connection
    Connection,
}

struct Endpoint {
    url: Url,
    bot: String,
    pid: Option<u32>,
}

fn at_least_one(text: &str) -> Result<usize, std::num::ParseIntError> {
    text.parse().map(std::num::NonZeroUsize::get)
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> anyhow::Result<()> {
    let args = Args::parse();
    ensure!(args.rate.is_none_or(|rate| rate >= 0.1), "--rate must be at least 0.1");
    let (token, messages) = (sign(&args)?, read_messages(&args)?);
    let own = Endpoint { url: args.url.clone(), bot: args.bot.clone(), pid: args.pid };
    let peer = args.peer.clone().map(|url| Endpoint { url, bot: args.peer_bot.clone(), pid: args.peer_pid });
    let mut rates = Vec::new();
    for endpoint in [Some(own), peer].iter().flatten() {
        let tally = Load::run(&args, endpoint, &token, &messages).await?;
        ensure!(
            !tally.replies.is_empty(),
            "{} gave no valid reply; check the bot's id, the key and the account",
            endpoint.url
        );
        rates.push(report(endpoint, &tally));
    }
    if let [own, peer] = rates[..] {
        println!("ratio: {:.2} times the peer's throughput", own / peer);
    }
    Ok(())
}

fn sign(args: &Args) -> anyhow::Result<String> {
    let key = EncodingKey::from_rsa_pem(
        &std::fs::read(&args.key).with_context(|| format!("{} cannot be read", args.key.display()))?,
    )?;
    let expiry = jiff::Timestamp::now().as_second() + 86_400;
    let claims = serde_json::json!({ "iss": "Sentinel", "aud": args.account, "azp": "bench", "scope": "thirdpartybots.customendpoint.bot", "exp": expiry });
    Ok(jsonwebtoken::encode(&Header::new(Algorithm::RS256), &claims, &key)?)
}

fn read_messages(args: &Args) -> anyhow::Result<Vec<(String, Option<String>)>> {
    let Some(path) = &args.messages else {
        return Ok(["hello", "when are you open", "Find a showroom", "how much is delivery", "Ways to pay"]
            .map(|text| (text.to_owned(), None))
            .into());
    };
    let rows = csv::Reader::from_path(path).and_then(|reader| reader.into_records().collect::<Result<Vec<_>, _>>());
    let mut rows = rows.with_context(|| format!("{} cannot be read", path.display()))?;
    ensure!(!rows.is_empty(), "{} has no messages", path.display());
    fastrand::Rng::with_seed(0).shuffle(&mut rows);
    Ok(rows.iter().map(|row| (row.get(0).unwrap_or_default().to_owned(), row.get(1).map(str::to_owned))).collect())
}

/// Gives the valid replies a second.
fn report(endpoint: &Endpoint, tally: &Tally) -> f64 {
    let milliseconds = |turns: std::ops::RangeInclusive<usize>, percentile: usize| {
        let mut times: Vec<Duration> =
            tally.replies.iter().filter(|(turn, _)| turns.contains(turn)).map(|(_, time)| *time).collect();
        times.sort();
        times.get(times.len() * percentile / 100).map(|time| time.as_secs_f64() * 1000.0)
    };
    let rate = tally.replies.len() as f64 / tally.elapsed.as_secs_f64();
    let [p50, p99] = [50, 99].map(|percentile| milliseconds(0..=usize::MAX, percentile).unwrap_or_default());
    print!(
        "{}: {rate:.0} valid replies/s, p50 {p50:.2} ms, p99 {p99:.2} ms, {} shed, {} invalid",
        endpoint.url, tally.refused, tally.invalid
    );
    endpoint.pid.and_then(peak_kilobytes).into_iter().for_each(|peak| print!(", peak memory {} MB", peak / 1024));
    if tally.right > 0 {
        print!(
            ", best candidate right for {:.2}% of {}",
            100.0 * tally.right as f64 / tally.labelled as f64,
            tally.labelled
        );
    }
    if let (Some(early), Some(late)) = (milliseconds(1..=10, 50), milliseconds(491..=500, 50)) {
        print!(", turns 491-500 take {:.2} times as long as turns 1-10", late / early);
    }
    println!();
    rate
}

fn peak_kilobytes(pid: u32) -> Option<u64> {
    let status = std::fs::read_to_string(format!("/proc/{pid}/status")).ok()?;
    status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.split_whitespace().next()?.parse().ok()
}
