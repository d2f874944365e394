//! Tests that run the real binary. `support` starts it on a free port, in a project of its own.

mod account;
mod accuracy;
mod admin;
mod calls;
mod channels;
mod commands;
mod compose;
mod dialog;
mod documents;
mod durability;
mod figures;
mod help_centre;
mod import;
mod knowledge;
mod languages;
mod nodes;
mod operations;
mod paraphrase;
mod protocol;
mod review;
mod sentinel;
mod summaries;
mod support;
mod swagger;
mod tasks;
mod words;
