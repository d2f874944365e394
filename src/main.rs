//! Rejoinder: a LivePerson bot, and an assistant for the agent who takes over. See `docs/architecture.md`.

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

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    cli::main()
}
