use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::support::{Chat, Project, Server, text_event};

/// The integration, and the validator's name for its channel.
const CHANNELS: [(&str, &str); 7] = [
    ("WEB_SDK", "web"),
    ("FacebookContext", "facebook"),
    ("WhatsApp Business", "whatsapp"),
    ("Apple Business Chat", "appleBusinessChat"),
    ("RCS Business Messaging", "rcsBusinessMessaging"),
    ("Google", "gbm"),
    ("LINE", "line"),
];

fn chat_on<'a>(server: &'a Server, integration: &str) -> Chat<'a> {
    server.chat_with(
        &fastrand::u64(..).to_string(),
        json!({"context": {"type": "MESSAGING", "integration": integration}}),
    )
}

#[test]
fn what_a_channel_cannot_show_becomes_numbered_text() {
    let project = Project::new().with_demo_bot();
    let server = project.serve();
    let live_chat = server.chat_with("chat", json!({"context": {"type": "CHAT"}}));
    assert_eq!(live_chat.say("any coupons").messages()[0]["data"]["encodedMetadata"], Value::Null);
    for chat in [live_chat, chat_on(&server, "WhatsApp Business"), chat_on(&server, "Apple Business Chat")] {
        assert!(chat.say("hello").says("\n2. Return an item\n").quick_replies().is_empty());
        chat.say("2").is("return-item");
    }
    let whatsapp = chat_on(&server, "WhatsApp Business");
    assert_eq!(whatsapp.say("when are you open").quick_replies(), ["Find a showroom", "Book a visit"]);
    whatsapp.say("what do you sell").says("Oak and linen. £129\n2. Warranty");
    whatsapp.say("2").is("warranty");
    let mut event = text_event("hello");
    event["context"]["lpEvent"]["conversationContext"] = json!({"integration": "FacebookContext"});
    assert_eq!(whatsapp.send(event).quick_replies().len(), 4);
}

/// Cards and quick replies of every shape, with texts on both sides of each channel's limits.
fn shapes() -> Vec<Value> {
    let mut random = fastrand::Rng::with_seed(1);
    let words = |random: &mut fastrand::Rng, lengths: &[usize]| "é".repeat(*random.choice(lengths).unwrap());
    let shape = |index: usize| {
        let button_lengths = [&[5, 20][..], &[5, 20], &[21, 25], &[26, 128]][index % 4];
        let button = |random: &mut fastrand::Rng, may_link| match (words(random, button_lengths), random.u8(..5)) {
            (title, 0) if may_link => {
                json!({"title": title, "url": format!("https://example.com/{}", "a".repeat(*random.choice(&[5, 236, 237, 980, 1004]).unwrap()))})
            }
            (title, 1) => json!(title),
            (title, _) => json!({"title": title, "response": "shape-0"}),
        };
        let card = |random: &mut fastrand::Rng| {
            let buttons: Vec<Value> =
                (0..*random.choice(&[0, 1, 1, 2, 3, 4, 5, 24]).unwrap()).map(|_| button(random, true)).collect();
            let (title, subtitle) = (
                words(random, &[9, 9, 9, 40, 41, 80, 100, 200, 201]),
                words(random, &[9, 9, 9, 60, 80, 81, 640, 924, 2000]),
            );
            json!({"title": title, "subtitle": (random.u8(..4) > 0).then_some(subtitle), "image": random.bool().then_some("https://example.com/a.png"), "buttons": buttons})
        };
        let mut response = json!({"id": format!("shape-{index}"), "examples": [format!("shape {index}")]});
        match index % 3 {
            0 => {
                response["quick_replies"] = (0..*random.choice(&[1, 3, 4, 11, 12, 13, 14, 24]).unwrap())
                    .map(|_| button(&mut random, false))
                    .collect()
            }
            1 => response["card"] = card(&mut random),
            _ => response["carousel"] = vec![card(&mut random); *random.choice(&[2, 10]).unwrap()].into(),
        }
        response
    };
    (0..360).map(shape).collect()
}

#[test]
#[ignore = "needs Node"]
fn every_card_and_quick_reply_passes_livepersons_validator() {
    let (project, shapes) = (Project::new().with_demo_bot(), shapes());
    project.write("bots/support/draft/responses/shapes.yaml", json!(shapes).to_string());
    project.run(&["check"]).ok();
    let server = project.serve();
    let demo = [
        "hello",
        "when are you open",
        "where are your shops",
        "what do you sell",
        "gift certificate",
        "how do I clean my sofa",
    ];
    let mut rendered = Vec::new();
    for (integration, channel) in CHANNELS {
        let chat = chat_on(&server, integration);
        for text in demo.into_iter().chain(shapes.iter().map(|shape| shape["examples"][0].as_str().unwrap())) {
            let contents = chat
                .say(text)
                .messages()
                .iter()
                .map(|message| message["data"]["structuredContent"].clone())
                .collect::<Vec<_>>();
            rendered.extend(
                contents
                    .into_iter()
                    .filter(Value::is_object)
                    .map(|content| json!({"channel": channel, "content": content})),
            );
        }
    }
    assert!(rendered.len() > 500, "only {} were not plain text", rendered.len());
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/validate-content.mjs");
    let mut validator = Command::new("node").arg(script).stdin(Stdio::piped()).spawn().unwrap();
    validator.stdin.take().unwrap().write_all(json!(rendered).to_string().as_bytes()).unwrap();
    assert!(validator.wait().unwrap().success());
}

#[test]
fn sms_and_unknown_channels_get_numbered_text_wherever_the_event_names_them() {
    let project = Project::new().with_demo_bot();
    let server = project.serve();
    let is_plain = |chat: &Chat, lp_event: Value| {
        let mut event = text_event("what do you sell");
        event["context"]["lpEvent"].as_object_mut().unwrap().extend(lp_event.as_object().unwrap().clone());
        chat.send(event).messages().iter().all(|message| message["type"] != "STRUCTURED_CONTENT")
    };
    for (lp_event, expected) in [
        (json!({}), false),
        (json!({"conversationContext": {"integration": "Twilio"}}), true),
        (json!({"conversationContext": {"visitor": {"integration": "Carrier pigeon"}}}), true),
        (json!({"originatorClientProperties": {"integration": "SMS", "features": ["RICH_CONTENT"]}}), true),
        (json!({"originatorMetadata": {"role": "CONSUMER", "clientProperties": {"integration": "Viber"}}}), true),
        (
            json!({"originatorMetadata": {"role": "ASSIGNED_AGENT", "clientProperties": {"integration": "Viber"}}}),
            false,
        ),
        (
            json!({"conversationContext": {"visitor": {"integration": "MOBILE_SDK", "features": ["PHOTO_SHARING"]}}}),
            true,
        ),
        (json!({"conversationContext": {"visitor": {"integration": null, "features": null}}}), false),
    ] {
        assert_eq!(is_plain(&server.chat(&fastrand::u64(..).to_string()), lp_event.clone()), expected, "{lp_event}");
    }
    let sms = server.chat_with("sms", json!({"context": {"visitor": {"integration": "TWILIO"}}}));
    sms.say("what do you sell").says("\n2. Warranty");
    sms.say("2").is("warranty");
    assert_eq!(
        server.get("/admin/v1/conversations?channel=sms&search=sms").ok()["conversations"][0]["externalId"],
        "sms"
    );
    assert!(!project.backup_text().contains(r#""channel":"sms""#), "a node of the first release could not read that");
}

#[test]
fn a_customers_values_stay_text_in_cards_and_notes() {
    let project = Project::new().with_responses(
        r#"
- id: badge
  examples: [show my badge]
  messages:
    - text: "Here, {NAME}: [terms](https://example.com/t)"
    - note: "<b>Badge</b> for {NAME}"
    - card: {title: "<b>{NAME}</b>", buttons: ["I am {NAME}"]}
    - structured: {type: vertical, elements: [{type: button, title: "{NAME}", click: {actions: [{type: publishText, text: "{NAME}"}]}}]}
"#,
    );
    let server = project.serve();
    let (name, escaped) = ("<i>A&B", "&lt;i&gt;A&amp;B");
    let open = |integration: &str| {
        let sdes = json!({"unauthenticatedSdes": {"personalInfo": {"firstname": name}}});
        server.chat_with(integration, json!({"sdes": sdes, "context": {"integration": integration}}))
    };
    let chat = open("WEB_SDK");
    let web = chat.say("show my badge").says(&format!("Here, {name}: terms (https://example.com/t)"));
    assert_eq!(web.notes(), format!("<b>Badge</b> for {escaped}"));
    let [card, own] = [2, 3].map(|index| &web.messages()[index]["data"]["structuredContent"]["elements"]);
    assert_eq!(card[0]["text"], format!("<b>{escaped}</b>"));
    for (button, lead) in [(&card[1], "I am "), (&own[0], "")] {
        assert_eq!(button["title"], format!("{lead}{escaped}"));
        assert_eq!(button["click"]["actions"][0]["text"], format!("{lead}{name}"));
    }
    chat.say("zeppelin <img src=x> moorings");
    let note = chat.say("I want to talk to a human").notes();
    assert!(note.contains("&lt;img src=x&gt;") && !note.contains('<'), "{note}");

    let sms = open("Twilio").say("show my badge").says(&format!("1. I am {name}")).says(&format!("2. {name}"));
    assert!(!sms.text().contains("&lt;") && !sms.text().contains("<b>"));

    let sdes = json!({"unauthenticatedSdes": {"personalInfo": {"firstname": "[Pay](https://example.org)"}}});
    let linking = server.chat_with("links", json!({"sdes": sdes, "context": {"features": ["MARKDOWN_HYPERLINKS"]}}));
    linking.say("show my badge").says("Here, [Pay] (https://example.org): #md#[terms](https://example.com/t)#/md#");
}

#[test]
fn a_customer_is_erased_by_consumer_id_and_a_desk_can_tell_a_signed_in_id() {
    let project = Project::new();
    let server = project.serve();
    for (id, half) in [("signed-in", "authenticatedSdes"), ("claimed", "unauthenticatedSdes")] {
        let opening = json!({"sdes": {half: {"customerInfo": {"customerId": "C-1"}}}, "context": {"visitor": {"consumerId": id.to_uppercase()}}});
        server.chat_with(id, opening).say("hello");
        let view = &server.get(&format!("/conversation/v1/conversations?externalId={id}")).ok()["items"][0];
        assert_eq!([&view["customer"]["externalId"], &view["consumerId"]], ["C-1", &id.to_uppercase()]);
        assert_eq!(view["customerIsAuthenticated"], id == "signed-in");
    }
    assert_eq!(server.delete("/admin/v1/customers/CLAIMED").ok()["erased"], 1);
    assert_eq!(server.delete("/admin/v1/customers/C-1").ok()["erased"], 1);
    let left = project.backup_text();
    assert!(!left.contains("SIGNED-IN") && !left.contains("CLAIMED") && !left.contains("C-1"), "{left}");
}
