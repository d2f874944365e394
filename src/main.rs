//! Rejoinder: a LivePerson bot, and an assistant for the agent who takes over. See `docs/architecture.md`.

mod api;
mod bot;
mod cli;
mod compose;
mod config;
mod conversation;
mod files;
mod ids;
mod language;
mod paraphrase;
mod store;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    cli::main()
}
