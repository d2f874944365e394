//! What Rejoinder does with the brand's LivePerson account, against a stand-in for it.

mod history;
mod predefined;
mod shifts;
mod stand_in;
mod widget;

use serde_json::{Value, json};

use crate::support::{Chat, Server};

/// A customer who asks what the bot does not know, and then for a person.
fn handed_over<'a>(server: &'a Server, id: &str) -> Chat<'a> {
    let chat = server.chat(id);
    chat.say("zeppelin moorings?").is("fallback");
    assert!(chat.say("I want to talk to a human").skill().is_some());
    chat
}

/// What Gaps says that agents replied.
fn replies_in_gaps(server: &Server) -> Value {
    let gaps = server.get("/admin/v1/gaps").ok();
    let replies = gaps["groups"][0]["replies"].as_array().into_iter().flatten();
    json!(replies.map(|reply| &reply["text"]).collect::<Vec<_>>())
}
