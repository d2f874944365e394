//! The command line: a file for each command.

mod backup;
mod chat;
mod check;
mod demo;
mod eval;
mod import;
mod init;
mod learn;
mod logging;
mod paraphrase;
mod probe;
mod project;
mod publish;
mod read;
mod serve;
mod show;
mod token;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

#[derive(Parser)]
#[command(version, about)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Serve a shop's support bot on loopback, with no set-up
    Demo(demo::Args),
    /// Start a project: a configuration, a development key and a small bot
    Init(init::Args),
    /// Serve every bot of a project
    Serve(serve::Args),
    /// List every fault in the configuration and the bots, and run the bots' tests
    Check(check::Args),
    /// Check the draft, show what it changes, and put it live as production
    Publish(publish::PublishArgs),
    /// Put the version before the present one live again
    Rollback(publish::Args),
    /// Talk to a bot in the terminal
    Chat(chat::Args),
    /// Play LivePerson's connector against any Custom Endpoint
    Probe(probe::Args),
    /// Print a development token
    Token(token::Args),
    /// Write a bot from another tool's export, a sheet, a help centre or LivePerson's predefined content
    Import(import::Args),
    /// Show the sections that a bot reads from a document
    Read(read::Args),
    /// Learn what agents say from transcripts
    Learn(learn::Args),
    /// Suggest more examples for a response
    Paraphrase(paraphrase::Args),
    /// Measure a bot, or the engine on labelled files
    Eval(eval::Args),
    /// Save the store to one file, also while it is being served
    Backup(backup::Args),
    /// Fill an empty store from a backup
    Restore(backup::Args),
}

pub fn main() -> ExitCode {
    let command = Cli::parse().command;
    let run = async {
        let _logs = (!matches!(command, Command::Serve(_))).then(|| logging::start(false, "warn"));
        match command {
            Command::Init(args) => init::run(args),
            Command::Serve(args) => serve::run(args).await,
            Command::Demo(args) => demo::run(args).await,
            Command::Check(args) => check::run(args).await,
            Command::Publish(args) => publish::publish(args).await,
            Command::Rollback(args) => publish::rollback(args),
            Command::Chat(args) => chat::run(args).await,
            Command::Probe(args) => probe::run(args).await,
            Command::Token(args) => token::run(args),
            Command::Backup(args) => backup::write(args).await,
            Command::Restore(args) => backup::restore(args).await,
            Command::Import(args) => import::run(args).await,
            Command::Read(args) => read::run(args),
            Command::Learn(args) => learn::run(args).await,
            Command::Paraphrase(args) => paraphrase::run(args).await,
            Command::Eval(args) => eval::run(args).await,
        }
    };
    match actix_web::rt::System::new().block_on(run) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

/// Like `println!`, but a closed pipe (`rejoinder check | head`) is no panic.
macro_rules! say {
    ($($argument:tt)*) => {{
        use std::io::Write;
        let _ = writeln!(std::io::stdout(), $($argument)*);
    }};
}
use say;
