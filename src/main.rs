//! Rejoinder: a LivePerson bot, and an assistant for the agent who takes over. See `docs/architecture.md`.

mod allocator;
mod api;
mod assist;
mod bot;
mod check;
mod cli;
mod config;
mod conversation;
mod dialog;
mod engine;
mod fetch;
mod files;
mod gaps;
mod ids;
mod knowledge;
mod language;
mod liveperson;
mod metrics;
mod owner_tests;
mod paraphrase;
mod publish;
mod registry;
mod retention;
mod store;
mod summary;

fn main() -> std::process::ExitCode {
    allocator::tune();
    cli::main()
}
