//! Bots in other languages, and in several at once. All texts are model-written.

use serde_json::{Value, json};

use crate::support::{BOT, Mock, Project, assert_has};

const RESPONSES: &str = r#"
- id: hours
  title: Opening hours
  examples: [when are you open, what time do you close]
  text: We are open from 9 to 6.
  quick_replies: [Order a cake, Talk to a person]
- id: cake
  title: Order a cake
  examples: [I want to order a cake, can I get a birthday cake]
  ask:
    - {name: size, options: [Small, Large], question: "Which size?"}
    - {name: day, type: date, question: "For which day?"}
  confirm: "{size} for {day}?"
  text: Ordered.
  action: {function: {id: 3f2b8c1e-5d4a-4b7e-9c60-1a2b3c4d5e6f, payload: {size: "{size}", day: "{day}"}}}
- {id: parking, examples: [is there parking, where can I park], text: Parking is free.}
- {id: bye, examples: [bye, goodbye], text: Bye!, action: close}
"#;

const SPANISH: &str = r#"
- id: cake
  title: Encargar una tarta
  examples: [quiero encargar una tarta]
  ask:
    - {name: size, question: "¿De qué tamaño?", options: {Small: [Pequeña], Large: [Grande, enorme]}}
    - {name: day, question: "¿Para qué día?"}
  confirm: "¿{size} para el {day}?"
  text: Encargada.
- {id: bye, text: ¡Adiós!}
"#;

fn in_language(settings: &str, responses: &str) -> Project {
    let project = Project::new().with_responses(responses);
    project.write(&format!("{BOT}/bot.yaml"), format!("accounts: ['12345678']\n{settings}\n"));
    project
}

fn bilingual() -> Project {
    let project = in_language(
        "languages: [en, es]\nhandoff: {skill: english, when: [{if: {LANGUAGE: es}, skill: spanish}]}",
        RESPONSES,
    );
    project.write(&format!("{BOT}/translations/es.yaml"), SPANISH);
    project
        .write(&format!("{BOT}/translations/es.csv"), "id;text;examples\nhours;Abrimos de 9 a 18.;a qué hora abren\n");
    project
}

fn chat(project: &Project, messages: &[&str]) -> String {
    project.run_with_input(&["chat", "--bot", "support"], &messages.join("\n")).ok()
}

#[test]
fn a_language_alone_gives_a_whole_bot_in_it() {
    let responses = "- {id: termin, title: Termin buchen, examples: [ich möchte einen Termin buchen], confirm: true, text: 'Gebucht: {tag}, {zeit}.',
        ask: [{name: tag, type: date, question: 'Wann?'}, {name: zeit, type: time, question: 'Um wie viel Uhr?'}]}";
    let project = in_language("language: de\nhandoff: {skill: team}", responses);
    let said = chat(
        &project,
        &[
            "xyzzy",
            "ich möchte einen Termin buchen",
            "am 3. März 2099",
            "halb acht abends",
            "sounds good",
            "ja, aber Moment",
            "ja gerne",
            "ich möchte mit einem Mitarbeiter sprechen",
        ],
    );
    assert_has(&said, &["Gebucht: Dienstag, 3. März, 19:30.", "TRANSFER"]);
    assert_eq!(said.matches("Gebucht:").count(), 1, "{said}");
    let confirmation = said.split("Gebucht:").next().unwrap().matches("Termin buchen").count();
    assert_eq!(confirmation, 3, "neither an English yes nor a hesitant one confirms: {said}");
    assert!(["Sorry", "person", "Summary", "Reply"].iter().all(|english| !said.contains(english)), "{said}");
    assert_has(&project.run(&["check"]).ok(), &["Warnings: 0"]);
}

#[test]
fn spanish_is_read_by_its_own_rules_and_its_regions_formats() {
    let responses = "- {id: baja, examples: [quiero darme de baja], confirm: '¿Confirma?', text: HECHO}
- {id: recarga, examples: [recargar saldo], ask: [{name: importe, type: amount, question: '¿Cuánto?'}], text: '<{importe} {importe.currency}>'}";
    let project = in_language("language: es-MX\nhandoff: {skill: equipo}", responses);
    assert!(
        !chat(&project, &["quiero darme de baja", "¿y cuánto cuesta?", "y si cambio de idea", "sí, si es gratis"])
            .contains("HECHO")
    );
    assert_has(&chat(&project, &["quiero darme de baja", "de acuerdo"]), &["HECHO"]);
    assert_has(
        &chat(&project, &["recargar saldo", "$1,500", "recargar saldo", "veinte euros"]),
        &["<1500.00 MXN>", "<20.00 EUR>"],
    );
    assert_has(&chat(&project, &["quiero hablar con una persona"]), &["TRANSFER"]);
}

#[test]
fn a_language_without_a_pack_goes_by_its_owners_words_alone() {
    let responses = "- {id: usun, examples: [usuń konto], ask: [{name: dzien, type: date, question: 'Kiedy?'}], confirm: 'Na pewno?', text: GOTOWE}";
    let settings = "language: pl\nhandoff: {skill: ludzie}\nphrases: {yes: Tak, no: Nie}\nwords: {yes: [jasne], tomorrow: [jutro], person: [konsultant]}";
    let project = in_language(settings, responses);
    assert!(!chat(&project, &["usuń konto", "tomorrow", "jutro", "sure", "y"]).contains("GOTOWE"));
    assert_has(&chat(&project, &["usuń konto", "jutro", "jasne", "poproszę konsultant"]), &["GOTOWE", "TRANSFER"]);
    assert_has(
        &project.run(&["check"]).ok(),
        &["`pl` has no language pack", "`words` lacks cancel", "negation", "`phrases` lacks greeting"],
    );
}

#[test]
fn the_bot_follows_the_customers_language_and_a_short_message_does_not_change_it() {
    let project = bilingual();
    let server = project.serve();
    let chat = server.chat("switching");
    assert_eq!(
        chat.say("a qué hora abren").says("Abrimos").quick_replies(),
        ["Encargar una tarta", "Hablar con alguien"]
    );
    assert!(!chat.say("ok thanks").text().contains("welcome"));
    assert_eq!(chat.say("Encargar una tarta").says("¿De qué tamaño?").quick_replies(), ["Pequeña", "Grande"]);
    chat.say("enorme");
    chat.say("el 5 de marzo de 2099").says("¿Grande para el jueves");
    assert_eq!(
        chat.say("sí").says("Encargada.").action()["parameters"]["payload"],
        json!({"size": "Large", "day": "2099-03-05"})
    );
    chat.say("what time do you close").says("We are open");
    chat.say("muchas gracias").says("You're welcome");
    assert_eq!(chat.say("Talk to a person").skill().as_deref(), Some("english"));

    let answer = server.chat("routed").say("quiero hablar con una persona");
    assert_eq!(answer.skill().as_deref(), Some("spanish"));
    assert_has(&answer.notes(), &["Summary from the bot"]);
    assert_eq!(server.chat("leaving").say("adiós").says("¡Adiós!").action()["name"], "CLOSE_CONVERSATION");
}

#[test]
fn an_earlier_answer_is_remembered_under_its_translated_title() {
    let project = bilingual();
    let spanish = "id;title;text;examples\nhours;Horario;Abrimos de 9 a 18.;a qué hora abren la tienda\n\
        parking;Aparcamiento;Aparcar es gratis.;dónde puedo aparcar el coche\n";
    project.write(&format!("{BOT}/translations/es.csv"), spanish);
    let questions =
        ["a qué hora abren la tienda", "dónde puedo aparcar el coche", "¿a qué hora abren la tienda los festivos?"];
    assert_has(&chat(&project, &questions), &["Es todo lo que sé sobre eso"]);
}

#[test]
fn a_hint_sets_the_language_and_a_missing_translation_falls_back() {
    let project = bilingual();
    let server = project.serve();
    let chat = server
        .chat_with("hinted", json!({"sdes": {}, "context": {"type": "MESSAGING", "visitor": {"language": "es-MX"}}}));
    chat.say("hi").says("¿");
    assert_has(
        &project.run_with_input(&["chat", "--bot", "support", "--sde", "LANGUAGE=es"], "parking").ok(),
        &["Parking is free."],
    );
    assert_has(
        &project.run(&["check"]).ok(),
        &["no translation into `es`, and are sent in `en`: parking", "have no examples in `es`"],
    );
}

#[test]
fn faults_in_a_translation_are_named_by_line() {
    let project = bilingual();
    let faulty = "- {id: parkin, text: Gratis.}\n- {id: hours, text: 'Hola {nombre}'}\n- {id: cake, questions: {colour: '¿Color?'}}\n";
    project.write(&format!("{BOT}/translations/es.yaml"), faulty);
    project.write(&format!("{BOT}/translations/fr.csv"), "id,text\nhours,Ouvert.\n");
    assert_has(
        &project.run(&["check"]).failure(),
        &[
            "es.yaml:1: warning",
            "did you mean `parking`",
            "es.yaml:2: `hours` is already translated",
            "{nombre}",
            "es.yaml:3",
            "`colour`",
            "fr.csv: warning: is not used",
        ],
    );
}

#[test]
fn suggestions_for_agents_follow_the_customers_language() {
    let project = bilingual();
    let server = project.serve();
    let first_suggestion = |id: &str, text: &str| -> Value {
        let (now, customer) = ("2026-03-02T09:30:00Z", json!({"role": "customer", "externalId": "c"}));
        let opening =
            json!({"externalId": id, "customer": {"externalId": "c"}, "agent": {"externalId": "a"}, "timestamp": now});
        let id = server.post("/conversation/v1/conversations", opening).ok()["id"].as_str().unwrap().to_owned();
        server
            .post(
                &format!("/conversation/v1/conversations/{id}/messages"),
                json!({"text": text, "sender": customer, "timestamp": now}),
            )
            .ok();
        server.post(&format!("/autocompose/v1/conversations/{id}/suggestions"), json!({"query": ""})).ok()["suggestions"][0]["text"].clone()
    };
    assert_eq!(first_suggestion("es", "¿a qué hora abren mañana?"), "Abrimos de 9 a 18.");
    assert_eq!(first_suggestion("en", "when are you open tomorrow?"), "We are open from 9 to 6.");
}

#[test]
#[ignore = "needs the multilingual encoder"]
fn examples_in_one_language_serve_all_with_the_multilingual_encoder() {
    let project = Project::new().with_demo_bot().with_encoder().with_variable("REJOINDER_ENCODER", "multilingual");
    let project = project.with_settings("languages: [en, es]");
    include_dir::include_dir!("$CARGO_MANIFEST_DIR/fixtures/demo-spanish").extract(project.path(BOT)).unwrap();
    assert_has(&project.run(&["check"]).ok(), &["Errors: 0. Warnings: 0."]);
    let said = chat(
        &project,
        &[
            "¿cuánto cuesta el envío?",
            "he olvidado mi contraseña",
            "¿cuánto dura la garantía?",
            "how can I pay for my order",
        ],
    );
    assert_has(&said, &["4,95 £", "El enlace dura una hora", "diez años", "We take all major cards"]);
}

#[test]
fn a_webhook_gets_an_amount_and_its_currency() {
    let bank = Mock::new(|_| (200, "{}".into()));
    let responses = format!(
        "- {{id: pay, examples: [pay my bill], ask: [{{name: sum, type: amount, question: 'How much?'}}], text: Paid.,
            webhook: {{url: '{}/pay', body: {{sum: '{{sum}}', currency: '{{sum.currency|GBP}}'}}}}}}",
        bank.url
    );
    chat(&Project::new().with_responses(&responses), &["pay my bill", "12 euros 50", "pay my bill", "7"]);
    let bodies: Vec<Value> = bank.received().iter().map(|call| serde_json::from_str(&call.body).unwrap()).collect();
    assert_eq!(bodies, [json!({"sum": "12.50", "currency": "EUR"}), json!({"sum": "7.00", "currency": "GBP"})]);
}

#[test]
fn a_dialogflow_agent_brings_its_other_languages() {
    let project = Project::new();
    let spoken = |lang: &str, text: &str| json!({"type": "0", "lang": lang, "speech": text});
    let prompts = json!([{"lang": "en", "value": "Which size?"}, {"lang": "fr", "value": "Quelle taille ?"}]);
    let reply = json!({
        "parameters": [{"name": "size", "required": true, "dataType": "@size", "prompts": prompts}],
        "messages": [spoken("en", "One $size pizza."), spoken("fr", "Une pizza $size.")],
    });
    for (name, content) in [
        ("agent.json", json!({"language": "en", "supportedLanguages": ["fr", "en-gb"]})),
        ("intents/pizza.json", json!({"name": "Order pizza", "responses": [reply]})),
        ("intents/pizza_usersays_en.json", json!([{"data": [{"text": "I want a pizza"}]}])),
        ("intents/pizza_usersays_fr.json", json!([{"data": [{"text": "je voudrais une pizza"}]}])),
        ("entities/size.json", json!({"name": "size"})),
        (
            "entities/size_entries_en.json",
            json!([{"value": "small", "synonyms": ["small"]}, {"value": "large", "synonyms": ["large"]}]),
        ),
        (
            "entities/size_entries_fr.json",
            json!([{"value": "small", "synonyms": ["petite"]}, {"value": "large", "synonyms": ["grande"]}]),
        ),
    ] {
        project.write(&format!("agent/{name}"), content.to_string());
    }
    assert_has(&project.run(&["import", "agent", "--bot", "pizza"]).ok(), &["`en-gb` is left out"]);
    let said = project.run_with_input(&["chat", "--bot", "pizza"], "je voudrais une pizza\nune grande").ok();
    assert_has(&said, &["Quelle taille ?", "Une pizza grande."]);
}

#[test]
fn values_are_counted_as_right_wrong_or_asked_again() {
    let project = Project::empty().with_variable("REJOINDER_ENCODER", "none");
    let line = |text: &str| {
        json!({"type": "date", "language": "de", "now": "2026-12-23 10:00", "text": text, "value": "2026-12-24"})
            .to_string()
    };
    project.write("values.jsonl", ["morgen", "übermorgen", "irgendwann", "am 24.12."].map(line).join("\n"));
    assert_eq!(
        project.run(&["eval", "values", "values.jsonl", "--json"]).json(),
        json!([{"source": "", "language": "de", "type": "date", "count": 4, "right": 0.5, "wrong": 0.25, "asked_again": 0.25}])
    );
    project.write("values.jsonl", "\n{\"text\": \"morgen\"}");
    assert_has(&project.run(&["eval", "values", "values.jsonl"]).failure(), &["values.jsonl:2", "type"]);
}

#[test]
fn a_damaged_encoder_is_named() {
    let project = Project::new().with_variable("REJOINDER_ENCODER", "model");
    let tokenizer = json!({"version": "1.0", "added_tokens": [], "model": {"type": "Unigram", "unk_id": 0, "vocab": [["<unk>", 0.0]]}});
    project.write("model/tokenizer.json", tokenizer.to_string());
    project.write("model/model.safetensors", [2, 0, 0, 0, 0, 0, 0, 0, b'{', b'}']);
    project.write("model/config.json", json!({"model_type": "t5"}).to_string());
    assert_has(&project.run(&["chat", "--bot", "support"]).failure(), &["not for `t5`"]);
    let sizes = json!({"model_type": "bert", "hidden_size": 64, "intermediate_size": 64, "num_attention_heads": 2, "num_hidden_layers": 1});
    project.write("model/config.json", sizes.to_string());
    assert_has(&project.run(&["chat", "--bot", "support"]).failure(), &["model.safetensors has no encoder.layer.0"]);
}
