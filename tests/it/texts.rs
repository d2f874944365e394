//! An owner's text reaches the customer whole, or not at all.

use serde_json::Value;

use crate::support::{BOT, Mock, Project, assert_has};

#[test]
fn a_webhooks_numbers_are_shown_as_they_were_sent_or_as_money() {
    let body = r#"{"price": 12.50, "parcel": 9400111899223197428490, "sizes": [1.0, -2], "note": "a \"5\" \\", "total": 1299.9}"#;
    let backend = Mock::new(move |_| (200, body.into()));
    let responses = format!(
        "- id: bill
  examples: [my bill]
  webhook: {{url: '{}/'}}
  text: Never sent.
  when:
    - if: {{result.price: 12.5}}
      text: '{{result.price}} | {{result.parcel}} | {{result.sizes}} | {{result.note}} | €{{result.total:money}}'",
        backend.url
    );
    let project = Project::new().with_responses(&responses);
    project.write(
        &format!("{BOT}/tests/bill.yaml"),
        "- name: Numbers\n  turns:\n    - say: my bill\n      says: 12.50 | 20.00\n      \
         webhook: {result: {price: 12.50, parcel: 20.00, sizes: 1, note: a, total: 1}}",
    );
    project.run(&["check"]).ok();
    project.serve().chat("en").say("my bill").says(r#"12.50 | 9400111899223197428490 | 1.0, -2 | a "5" \ | €1,299.90"#);
    let project = project.with_settings("language: de");
    project.serve().chat("de").say("my bill").says("€1.299,90");
}

#[test]
fn a_result_field_that_is_missing_anywhere_in_the_reply_fails_the_call() {
    let backend = Mock::new(|_| (200, r#"{"known": 1}"#.into()));
    let replies = [
        ("balance", "structured: {type: vertical, elements: [{type: text, text: 'You owe {result.sum} pounds.'}]}"),
        ("invoice", "card: {title: Invoice, buttons: [{title: Open, url: 'https://shop.example/{result.id}'}]}"),
        ("picture", "card: {title: Lamp, image: 'https://shop.example/{result.id}.png'}"),
        (
            "refund",
            "text: Done., action: {function: {id: 3f2b8c1e-5d4a-4b7e-9c60-1a2b3c4d5e6f, payload: {id: '{result.id}'}}}",
        ),
    ];
    let response = |(id, reply)| {
        format!(
            "- {{id: {id}, examples: [{id}], {reply}, webhook: {{url: '{}/', on_error: Try later.}}}}\n",
            backend.url
        )
    };
    let project = Project::new().with_responses(&replies.map(response).concat());
    let server = project.serve();
    for (id, _) in replies {
        assert_eq!(server.chat(id).say(id).says("Try later.").action(), Value::Null, "{id}");
    }
}

#[test]
fn a_sentence_without_its_value_is_never_sent_and_the_turn_still_has_a_reply() {
    let project = Project::new().with_responses(
        "- {id: receipt, examples: [my receipt], text: 'Sure, {NAME}. We will write to {EMAIL}. Anything else?'}
- {id: balance, examples: [my balance], text: 'You owe {CURRENCY} {CART_TOTAL}.'}
- id: pay
  title: Pay the bill
  examples: [pay my bill]
  ask: [{name: card_type, options: [Visa, Amex], question: 'Which card pays the {CART_TOTAL}?'}]
  confirm: I will charge {CART_TOTAL}. Is that fine?
  text: We took {CART_TOTAL}.",
    );
    let server = project.serve();
    let chat = server.chat("unknown");
    assert_eq!(chat.say("my receipt").text(), "Sure. Anything else?");
    let answer = chat.say("my balance");
    assert_eq!((&*answer.text(), answer.quick_replies().len()), ("Sorry, I can't answer that one.", 1));
    assert_eq!(chat.say("pay my bill").text(), "Card type?");
    assert_eq!(chat.say("Visa").text(), "Just to confirm: Pay the bill. Shall I go ahead?");
    chat.say("yes").says("Okay.");
}

#[test]
fn check_warns_of_a_text_that_a_hash_cuts_short() {
    let project = Project::new().with_responses("- id: ticket  # ours\n  text: Quote ticket #4411 when you ring.");
    let output = project.run(&["check"]);
    let printed = output.stdout + &output.stderr;
    assert_has(&printed, &["store.yaml:2: warning:", "#4411 when you ring."]);
    assert!(output.success && !printed.contains("ours"), "{printed}");
}
