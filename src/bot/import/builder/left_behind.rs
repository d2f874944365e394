//! Lists the code and the integrations. Both can hold secrets, so the report gives only their names and sizes.

use serde_json::Value;

use super::{Export, name, patterns};
use crate::bot::import::draft::{Draft, listing};
use crate::bot::import::json::{list, text, texts};
use crate::language::text::counted;

/// The function by which code chooses the next interaction.
pub const STEERING: &str = "setTriggerNextMessage";
const CODE: [(&str, &str); 5] = [
    ("preProcessMessage", "pre-process"),
    ("postProcessMessage", "post-process"),
    ("processUserResponse", "process user response"),
    ("transformResultsScript", "transform results"),
    ("methods", "all functions"),
];

pub fn list_all(export: &Export, draft: &mut Draft) {
    let place = draft.source.clone();
    let integrations = list(&export.json["responder"]);
    let owners = export.interactions.iter().copied().chain(integrations).map(|owner| (listing([name(owner)]), owner));
    for (name, owner) in owners.chain([("the global functions".to_owned(), &export.json["globalFunctions"])]) {
        if let Some(code) = describe_code(owner) {
            draft.omit(&place, format!("JavaScript is left behind in {name}: {code}"));
        }
    }
    for integration in integrations {
        let address = url::Url::parse(text(&integration["webhook"])).ok();
        let call = match address.as_ref().and_then(|address| address.host_str()) {
            Some(host) => format!("{} {host}", text(&integration["method"])),
            None => text(&integration["integrationType"]).to_owned(),
        };
        let advice = "its address, headers and body are not copied; write it as a `webhook`";
        draft.omit(
            &place,
            format!("the integration `{}` ({}) is left behind: {advice}", name(integration), call.trim()),
        );
    }
    let is_delayed = |interaction: &&&Value| {
        interaction["interactionDelay"].as_u64() > Some(0)
            || interaction["content"].to_string().contains("tag::breakWithDelay")
    };
    let delayed = export.interactions.iter().filter(is_delayed).map(|interaction| name(interaction));
    draft.omit_each(&place, "these are sent without their delays", delayed);
    for interaction in &export.interactions {
        let conditions = list(&interaction["responseMatches"]).iter().flat_map(|rule| list(&rule["conditions"]));
        let of_rules = conditions.flat_map(|condition| texts(&condition["patternMatch"]["patterns"]));
        let cut = texts(&interaction["pattern"]).chain(of_rules).filter(|pattern| !patterns::phrases(pattern).1);
        draft.omit_each(&place, &format!("`{}` keeps only some of the phrases of", name(interaction)), cut);
    }
    let is_special = |dialog: &&Value| !matches!(text(&dialog["dialogType"]), "DIALOG" | "FALLBACK_DIALOG" | "");
    let special = list(&export.json["groups"]).iter().filter(is_special).map(name);
    draft.omit_each(&place, "special dialogs, such as for disambiguation, no longer start on their own", special);
}

fn describe_code(owner: &Value) -> Option<String> {
    let pieces = CODE.iter().map(|(key, label)| (label, text(&owner[key]))).filter(|(_, code)| !code.is_empty());
    let described = pieces.map(|(label, code)| {
        let steers = if code.contains(STEERING) { ", which chose the next interaction" } else { "" };
        format!("{label} ({}{steers})", counted(code.lines().count(), "line"))
    });
    Some(described.collect::<Vec<_>>().join(", ")).filter(|described| !described.is_empty())
}
