//! Completions from what agents wrote freely. The transcripts are model-written.

use serde_json::json;

use super::*;
use crate::support::{BOT, assert_has, eventually};

const OPENINGS: [&str; 6] = ["Right.", "Okay.", "I see.", "Understood.", "No trouble.", "Very well."];

/// Learns from conversations in which the customer and the agent take turns.
fn learn(project: &Project, conversations: &[Vec<String>]) -> Value {
    let line = |(id, turns): (usize, &Vec<String>)| {
        let roles = ["customer", "agent"].into_iter().cycle();
        let messages: Vec<_> = roles.zip(turns).map(|(role, text)| json!({"role": role, "text": text})).collect();
        format!("{}\n", json!({"id": id, "messages": messages, "metadata": {"village": "little snoring"}}))
    };
    project.write("chats.jsonl", conversations.iter().enumerate().map(line).collect::<String>());
    project.run(&["learn", "chats.jsonl", "--bot", "support", "--json"]).json()
}

/// Conversations that share a sentence, but no whole message.
fn freely(count: usize, asked: &str, sentence: &str) -> Vec<Vec<String>> {
    let answer = |number: usize| format!("{} {sentence} It is case {number}.", OPENINGS[number % OPENINGS.len()]);
    (0..count).map(|number| vec![asked.to_owned(), answer(number)]).collect()
}

impl Chat<'_> {
    /// What the completion adds to `query`.
    fn added(&self, query: &str) -> String {
        let reply = self.typing(query);
        let completed = reply["phraseCompletion"]["text"].as_str().unwrap_or(query);
        completed.strip_prefix(query).unwrap().to_owned()
    }

    /// Types all of `message`, in which no completion may add to any of the `details`.
    #[track_caller]
    fn assert_never_completes(&self, message: &str, details: &[&str]) {
        for (end, _) in message.char_indices() {
            let (typed, added) = (&message[..end], self.added(&message[..end]));
            let begun = typed.rsplit(' ').next().filter(|_| added.starts_with(char::is_alphanumeric)).unwrap_or("");
            let offered = format!("{begun}{added}").to_lowercase();
            assert!(!details.iter().any(|detail| offered.contains(detail)), "{typed}[{added}]");
        }
    }
}

#[test]
fn a_phrase_from_three_conversations_is_completed_without_a_restart() {
    let project = project();
    let server = project.serve();
    let mut conversations = freely(3, "it is broken", "Our workshop will inspect the hinges tomorrow.");
    conversations.extend(freely(2, "it is lost", "Try under the blue flowerpot. Try under the blue flowerpot."));
    let report = learn(&project, &conversations);
    assert_eq!((&report["responses"], report["files"].as_array().unwrap().len()), (&json!(0), 1));
    let chat = Chat::open(&server, "a");
    eventually("the phrases are live", || {
        chat.added("Sorry. Our workshop will in").starts_with("spect the").then_some(())
    });
    assert_eq!(chat.added("Our wor"), "", "two words are too few");
    chat.assert_never_completes("Right. Try under the blue flowerpot.", &["blue", "flowerpot"]);
}

#[test]
fn the_conversation_decides_how_a_phrase_goes_on() {
    let project = project();
    let mut conversations = freely(30, "I was charged twice", "I will pass this to our billing team.");
    conversations.extend(freely(30, "the app keeps crashing", "I will pass this to our technical staff."));
    learn(&project, &conversations);
    let server = project.serve();
    for (asked, expected) in [("you charged me twice", "billing team."), ("my app keeps crashing", "technical staff.")]
    {
        let chat = Chat::open(&server, asked);
        chat.customer(asked);
        assert_eq!(chat.added("I will pass this to our "), expected);
    }
}

#[test]
fn a_name_is_completed_only_in_the_conversation_that_has_it() {
    let project = project();
    let towns = ["Leeds", "Bristol", "Norwich", "Exeter"];
    let booking = |town| freely(6, &format!("I need a train to {town}"), &format!("Your train to {town} is booked."));
    learn(&project, &towns.into_iter().flat_map(booking).collect::<Vec<_>>());
    let server = project.serve();
    let chat = Chat::open(&server, "a");
    chat.customer("Is there a fucking train to Llandudno today?");
    assert!(chat.added("Your train to Llan").starts_with("dudno"));
    chat.assert_never_completes("Your train to Norwich is fucking late", &["norwich", "fuck"]);
    Chat::open(&server, "b").assert_never_completes("Your train to Llandudno", &["llandudno"]);
}

/// What a customer who keeps coming back wrote, how the agent repeated it, and its private parts.
const DETAILS: [(&str, &str, &[&str]); 8] = [
    ("I am Priya Raman", "The account transfers to Priya Raman now.", &["priya", "raman"]),
    ("put it under okonkwo if you can", "The booking is held under okonkwo now.", &["okonkwo"]),
    ("mark long", "The table is kept for mark long now.", &["mark", "long"]),
    ("my husband is called tobias", "Thanks for that. Tobias may collect it.", &["tobias"]),
    ("it is order 88417 or ZX-4471", "The order was filed as 88417 or ZX-4471 here.", &["88417", "4471"]),
    (
        "we live at 14 high street, upper slaughter",
        "It goes out to 14 high street, upper slaughter now.",
        &["14", "high", "street", "slaughter"],
    ),
    ("use my usual address", "The label on it says 7 rosewood lane now.", &["7", "rosewood", "lane"]),
    ("you know where", "The van will stop in little snoring now.", &["snoring"]),
];

#[test]
fn a_customers_details_are_never_completed_in_another_conversation() {
    let as_phrases = |(asked, answer, _): &(&str, &str, _)| freely(6, asked, answer);
    let as_whole_messages = |(asked, answer, _): &(&str, &str, _)| vec![vec![asked.to_string(), answer.to_string()]; 6];
    for conversations in
        [DETAILS.iter().flat_map(as_phrases).collect::<Vec<_>>(), DETAILS.iter().flat_map(as_whole_messages).collect()]
    {
        let project = project();
        learn(&project, &conversations);
        let server = project.serve();
        let chat = Chat::open(&server, "stranger");
        chat.customer("Hello, I have a question.");
        assert!(chat.added("The account tran").starts_with("sfers"), "the words around a detail are learned");
        for (_, answer, details) in DETAILS {
            chat.assert_never_completes(answer, details);
        }
        let model = std::fs::read(project.path(&format!("{BOT}/learned/phrases.model"))).unwrap();
        let model = String::from_utf8_lossy(&model).to_lowercase();
        let mut words = DETAILS.iter().flat_map(|(.., details)| *details).filter(|detail| detail.len() > 3);
        assert_eq!(words.find(|detail| model.contains(**detail)), None);
    }
}

#[test]
fn a_habit_is_completed_up_to_a_customers_address() {
    let project = project();
    let server = project.serve();
    let habit = "Your new parcel is going to 14 rosewood lane, Priya.";
    for id in ["a", "b", "c"] {
        Chat::open(&server, id).agent(habit);
    }
    let chat = Chat::open(&server, "stranger");
    assert_eq!(chat.added("Your new par"), "cel is going to");
    chat.assert_never_completes(habit, &["14", "rosewood", "lane", "priya"]);
}

#[test]
fn a_deleted_row_is_no_longer_completed() {
    let project = project();
    let conversations = vec![vec!["well?".to_owned(), "That is frankly your own problem.".to_owned()]; 5];
    let added = || Chat::open(&project.serve(), "a").added("That is frankly y");
    learn(&project, &conversations);
    assert_eq!(added(), "our own problem.");
    project.write(&format!("{BOT}/responses/mined.csv"), "id,text\nkept,Something else.\n");
    assert_eq!(added(), "");
    learn(&project, &conversations);
    assert_eq!(added(), "");
}

#[test]
fn a_damaged_phrase_model_is_reported_and_the_library_still_completes() {
    let project = project();
    project.write(&format!("{BOT}/learned/phrases.model"), "rejoinder phrase model 1\ncut short");
    let server = project.serve();
    assert_eq!(Chat::open(&server, "a").added("Let me look "), "into that for you.");
    assert_has(&server.log(), &["phrases.model", "is damaged"]);
}

/// Each was written by the commit that it is named after. Never regenerate them.
#[test]
fn models_of_earlier_releases_still_rank_and_complete() {
    let fixtures = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/learned-1");
    let fixture = |name: &str| std::fs::read(fixtures.join(name)).unwrap();
    for model in ["94f81b1.model", "7cc6efa.model"] {
        let project = project();
        project.write(&format!("{BOT}/responses/mined.csv"), fixture("mined.csv"));
        project.write(&format!("{BOT}/learned/next-message.model"), fixture(model));
        let server = project.serve();
        for (asked, answer) in [
            ("I forgot my password", "I have sent you a link to reset it."),
            ("I need my invoice", "A copy is on its way to you."),
        ] {
            let chat = Chat::open(&server, asked);
            chat.customer(asked);
            chat.agent("One moment.");
            chat.customer("ok");
            assert_eq!(chat.suggested("")[0], answer);
            assert_eq!(chat.added("A copy is "), "on its way to you.");
        }
        assert!(!server.log().contains("next-message.model"), "{}", server.log());
    }
}
