//! A connector reply as lines for a terminal.

use serde_json::Value;

use crate::bot::texts_in;

pub fn lines(reply: &Value) -> String {
    let messages = reply["response"].as_array().into_iter().flatten().map(message);
    // A reply may come from any service, and must not drive the terminal.
    messages.collect::<Vec<_>>().join("\n").replace(|letter: char| letter.is_control() && letter != '\n', " ")
}

pub fn intent(reply: &Value) -> String {
    let intent = &reply["analytics"]["intents"][0];
    format!(
        "{} {:.2}",
        intent["id"].as_str().unwrap_or("no intent").escape_debug(),
        intent["confidenceScore"].as_f64().unwrap_or(0.0)
    )
}

fn message(message: &Value) -> String {
    let data = &message["data"];
    let text = |key| data[key].as_str().unwrap_or_default();
    match message["type"].as_str() {
        Some("TEXT") if data["messageAudience"] == "AGENTS_AND_MANAGERS" => {
            format!("[private note] {}", text("message"))
        }
        Some("TEXT") => text("message").to_owned(),
        Some("STRUCTURED_CONTENT") => format!("[{}]", texts_in(&data["structuredContent"]).join(" | ")),
        Some("DELAY") => format!("[delay {} s]", data["seconds"]),
        Some("ACTION") => format!("[{} {}]", text("name"), data["parameters"]),
        _ => message.to_string(),
    }
}
