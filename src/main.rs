//! Rejoinder: a LivePerson bot, and an assistant for the agent who takes over. See `docs/architecture.md`.

mod allocator;
mod api;
mod bot;
mod cli;
mod compose;
mod config;
mod conversation;
mod dialog;
mod fetch;
mod files;
mod ids;
mod language;
mod liveperson;
mod metrics;
mod paraphrase;
mod retention;
mod store;
mod summary;

fn main() -> std::process::ExitCode {
    allocator::tune();
    cli::main()
}
