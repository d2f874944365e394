//! Tests that run the real binary. `support` starts it on a free port, in a project of its own.

mod admin;
mod compose;
mod import;
mod paraphrase;
mod support;
mod swagger;
mod words;
