//! Shows what an edit of a response would do, without saving it.

use actix_web::{post, web};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};
use validator::Validate;

use super::form::Edit;
use super::saving::{Failure, Outcome, look, working_bot};
use crate::api::Routes;
use crate::api::admin::{Viewer, working_engine};
use crate::api::body::{Json, Query};
use crate::api::error::Result;
use crate::bot::edit::Scratch;
use crate::bot::{Action, Bot, Response};
use crate::conversation::Channel;
use crate::engine::{Engine, lint};
use crate::files::{Fault, Faults, Place};
use crate::liveperson::{self, Message, limits};

/// From this confidence, the bot would now give another response to a new example.
const SURE: f32 = 0.8;
/// Each costs a run of the encoder.
const NEW_EXAMPLES_RANKED: usize = 20;

pub fn routes(routes: &mut Routes) {
    routes.service(preview_response);
}

#[derive(Deserialize, IntoParams, Validate)]
#[into_params(parameter_in = Query)]
struct Shown {
    /// One of the bot's; by default its first.
    language: Option<String>,
}

#[derive(Default, Serialize, ToSchema)]
#[schema(as = ResponsePreview)]
struct Preview {
    /// The errors that would stop the edit, and warnings about this response. Those in sent `yaml` have an empty `file`
    /// and count its lines.
    faults: Vec<Fault>,
    collisions: Vec<Collision>,
    /// Empty while there are errors. The customer is called Sam, and other placeholders stay as they are.
    channels: Vec<Rendering>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Collision {
    example: String,
    /// The other response.
    id: String,
    title: String,
    /// That has the same example. Otherwise the bot is now sure that the example means that response.
    is_same: bool,
}

#[derive(Serialize, ToSchema)]
struct Rendering {
    channel: Channel,
    messages: Vec<Message>,
}

/// Try an edit: its faults, the examples that collide, and what each channel would show.
#[utoipa::path(params(Shown), request_body = Edit, responses((status = OK, body = Preview)))]
#[post("/admin/v1/draft/responses/{responseId}/preview")]
async fn preview_response(
    viewer: Viewer,
    id: web::Path<String>,
    Query(shown): Query<Shown>,
    Json(edit): Json<Edit>,
) -> Result<web::Json<Preview>> {
    let engine = working_engine(&viewer).await.ok();
    look(&viewer, move |scratch| match preview(scratch, &edit, &id, shown.language.as_deref(), engine.as_deref()) {
        Err(Failure::Fault(fault)) => {
            Ok(Preview { faults: vec![fault.within(scratch.folder())], ..Preview::default() })
        }
        outcome => outcome,
    })
    .await
}

fn preview(
    scratch: &Scratch,
    edit: &Edit,
    id: &str,
    language: Option<&str>,
    engine: Option<&Engine>,
) -> Outcome<Preview> {
    let start = edit.apply(scratch, &working_bot(scratch)?, id)?;
    let (bot, mut faults) = scratch.load();
    faults.retain(Fault::is_error);
    let mut preview = Preview::default();
    if let Some(bot) = bot.filter(|_| faults.is_empty())
        && let Some(response) = bot.response(id)
    {
        let warnings = Faults::default();
        limits::check(&bot, &warnings);
        lint::check(&bot, &warnings);
        let is_own = |fault: &Fault| fault.message.starts_with(&format!("`{id}` "));
        let of_buttons = Faults::default();
        if let Some(engine) = engine {
            lint::check_buttons(engine, response, &of_buttons);
        }
        let own = warnings.into_vec().into_iter().filter(is_own).chain(of_buttons.into_vec());
        faults.extend(own.map(|fault| fault.within(scratch.folder())));
        preview.collisions = collisions(&bot, response, engine);
        let translated = bot.translations.iter().find(|bot| Some(bot.settings.language.as_str()) == language);
        preview.channels = renderings(translated.unwrap_or(&bot), id);
    }
    preview.faults = faults.into_iter().map(|fault| counted_from(fault, start.as_ref(), edit.yaml_lines())).collect();
    Ok(preview)
}

/// A parser may notice an unclosed quote or bracket only on a later line of the file, which is then the last of the YAML.
fn counted_from(mut fault: Fault, start: Option<&Place>, lines: usize) -> Fault {
    let own = start.filter(|start| start.file == fault.place.file);
    if let Some(offset) = own.and_then(|start| fault.place.line?.checked_sub(start.line?)) {
        fault.place = Place::file("").at((offset + 1).min(lines.max(1)));
    }
    fault
}

fn collisions(bot: &Bot, response: &Response, engine: Option<&Engine>) -> Vec<Collision> {
    let with = |example: &str, other: &Response, is_same| Collision {
        example: example.to_owned(),
        id: other.id.to_string(),
        title: other.label(),
        is_same,
    };
    let mut found = Vec::new();
    for [one, other] in lint::collisions(bot) {
        let sides = [(one, other), (other, one)].into_iter().filter(|((own, _), _)| own.id == response.id);
        found.extend(sides.map(|((_, example), (other, _))| with(&example.text, other, true)));
    }
    let Some(engine) = engine else { return found };
    let known = engine.bot.response(&response.id).map_or(&[][..], |known| &known.examples);
    let new = response.examples.iter().filter(|example| !known.iter().any(|old| old.text == example.text));
    for example in new.take(NEW_EXAMPLES_RANKED) {
        let ranking = engine.ranker.rank_blocking(&example.text);
        let best = ranking.candidates.first().filter(|best| best.confidence >= SURE && best.id != response.id);
        if let Some(other) = best.and_then(|best| bot.response(&best.id))
            && !found.iter().any(|collision: &Collision| collision.example == example.text)
        {
            found.push(with(&example.text, other, false));
        }
    }
    found
}

fn renderings(bot: &Bot, id: &str) -> Vec<Rendering> {
    let Some(response) = bot.response(id) else { return Vec::new() };
    let mut content = response
        .content
        .fill(&|name| Some(if name.eq_ignore_ascii_case("name") { "Sam".into() } else { format!("{{{name}}}") }));
    if content.action == Some(Action::Handoff) {
        content.action = Some(Action::Transfer(bot.settings.handoff.transfer.clone()));
    }
    Channel::ALL
        .map(|channel| Rendering { channel, messages: liveperson::messages(&content, bot, channel, None).0 })
        .into()
}
