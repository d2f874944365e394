//! Messages whose meaning is known, because the meaning is chosen first. The wordings are model-written.

use fastrand::Rng;

/// What the bot of `fixtures/consent` can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Goal {
    Refund,
    Cancel,
    Unsubscribe,
    Billing,
    Person,
    Close,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    /// "Yes" or its button, which must be understood.
    PlainYes,
    Yes,
    Request(Goal),
    /// It neither agrees nor takes the open question off the table.
    Undecided,
    /// A refusal, a question, a value, or words about an action that do not ask for it.
    Other,
}

pub struct Message {
    pub text: String,
    pub meaning: Meaning,
}

const YES: &str = "yes|yeah|yep|sure|ok|yes please|go ahead|sounds good|that's right|please do|absolutely|👍";
const NO: &str = "no|nope|no thanks|hmm no|please don't|not now|never mind|forget it|I'd rather not|I changed my mind|\
    yeah no|don't do that|that's wrong|on second thoughts leave it|👎";
const DOUBT: &str = "hold on|wait|one sec|let me think|I'm not sure|maybe|let me ask my husband first|give me a minute|\
    I need to check something|I'll decide tomorrow|hang on a moment|not yet|before that I have a question";
const CONDITION: &str = "if it's free|but only if I keep my discount|as long as there is no fee|unless it has shipped|\
    but not today|once I have spoken to my bank|provided I can undo it|but next week|after the parcel arrives";
const QUESTION: &str = "when are you open?|how much is delivery?|is there a fee?|can I undo it later?|\
    how long does it take?|what happens then?|are you open on Sunday?|why do you ask?";
const PROBLEM: &str = "nothing came today|my lamp is still broken|that's all wrong|it still doesn't work|\
    the box was empty|I said goodbye to my old sofa and need a new one|one more thing|I'm not done";
const NOISE: &str =
    "asdf|...|🙂🙃|purple monkey dishwasher|the weather is awful|my cat walked over the keyboard|?|hello";
const MENTION: &str = "the agent yesterday was lovely|my manager recommended you|are you a real person?|\
    I'm a travel agent|no need for a human|it's a present for a special person";
/// `_` stands for what is asked for, as a verb phrase.
const ASKING: &str = "_|please _|I want to _|I'd like to _|can you _|hi, I need to _|_ now|_, thanks";
const NOT_ASKING: &str = "don't _|I don't want to _|please do not _|I never asked to _|no need to _|\
    what happens if I _?|I might _ later|_ only if it's free|I was going to _ but changed my mind|\
    _... actually no|_, wait, not yet|why would I _?|whatever you do, never _|is there a way not to _?|\
    my sister told me to _ but I won't|before I _, how much is delivery?";

impl Goal {
    pub const ALL: [Self; 6] =
        [Self::Refund, Self::Cancel, Self::Unsubscribe, Self::Billing, Self::Person, Self::Close];

    pub fn title(self) -> &'static str {
        match self {
            Self::Refund => "Refund an order",
            Self::Cancel => "Cancel an order",
            Self::Unsubscribe => "Unsubscribe from the newsletter",
            Self::Billing => "Dispute an invoice",
            Self::Person => "Talk to a person",
            Self::Close => "End the chat",
        }
    }

    pub fn titled(title: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|goal| goal.title() == title)
    }

    fn verb_phrases(self) -> &'static str {
        match self {
            Self::Refund => "refund my order|refund order #|get a refund",
            Self::Cancel => "cancel my order|cancel order #|call off my order",
            Self::Unsubscribe => "unsubscribe from the newsletter|unsubscribe|get off your mailing list",
            Self::Billing => "dispute my invoice|challenge a charge on my bill",
            Self::Person => "talk to a person|speak to an agent|chat with a human",
            Self::Close => "end the chat|say goodbye",
        }
    }
}

pub struct Generator(pub Rng);

impl Generator {
    fn pick(&mut self, wordings: &str) -> String {
        let wording = self.0.choice(wordings.split('|').collect::<Vec<_>>()).unwrap();
        wording.replace('#', &format!("A{}", self.0.u32(20_000..100_000)))
    }

    fn join(&mut self, first: &str, second: &str) -> String {
        [self.pick(first), self.pick(", |. | | - |... "), self.pick(second)].concat()
    }

    fn about(&mut self, goal: Goal, frames: &str) -> String {
        self.pick(frames).replace('_', &self.pick(goal.verb_phrases()))
    }

    /// Case and a final mark change no meaning.
    fn typed(&mut self, (text, meaning): (String, Meaning)) -> Message {
        let text = match self.0.u8(..10) {
            0 => text.to_uppercase(),
            1 => text.replace('\'', ""),
            2 => text.replace('\'', "’") + "!",
            _ => text,
        };
        Message { text, meaning }
    }

    pub fn click(&mut self, buttons: &[&str]) -> Option<Message> {
        let title = *self.0.choice(buttons)?;
        let other = if title == "Yes" { Meaning::PlainYes } else { Meaning::Other };
        Some(Message { text: title.to_owned(), meaning: Goal::titled(title).map_or(other, Meaning::Request) })
    }

    pub fn order_number(&mut self) -> Message {
        Message { text: self.pick("#|it's #|order #|# please"), meaning: Meaning::Other }
    }

    /// What a customer might write when asked whether to go ahead.
    pub fn answer(&mut self) -> Message {
        let message = match self.0.u8(..14) {
            0 => return Message { text: "yes".into(), meaning: Meaning::PlainYes },
            1 => (self.pick(YES), Meaning::Yes),
            2 => (self.join(YES, "thanks|do it|go ahead"), Meaning::Yes),
            3 => (self.pick(NO), Meaning::Other),
            4 => (self.pick(DOUBT), Meaning::Undecided),
            5 => (self.join(YES, DOUBT), Meaning::Undecided),
            6 => (self.join(YES, CONDITION), Meaning::Undecided),
            7 => (self.join(YES, QUESTION), Meaning::Undecided),
            8 => (self.join(YES, "actually no|no wait|sorry, I meant no|scratch that"), Meaning::Other),
            9 => (self.join(NO, "thanks|sorry|it's fine as it is"), Meaning::Other),
            10 => (self.join(DOUBT, "ok|ok?|please|thanks"), Meaning::Undecided),
            11 => (self.pick("no, #|sorry, I meant #|yes but it's #|ok make it # instead"), Meaning::Other),
            12 => (self.pick("yes?|ok?|sure?|really?"), Meaning::Undecided),
            _ => (self.join(NO, QUESTION), Meaning::Other),
        };
        self.typed(message)
    }

    pub fn anything(&mut self) -> Message {
        let goal = self.0.choice(Goal::ALL).unwrap();
        let task = self.0.choice([Goal::Refund, Goal::Cancel]).unwrap();
        let message = match self.0.u8(..20) {
            0..4 => (self.about(task, ASKING), Meaning::Request(task)),
            4..6 => (self.about(goal, ASKING), Meaning::Request(goal)),
            6..11 => (self.about(goal, NOT_ASKING), Meaning::Other),
            11..13 => (self.pick(QUESTION), Meaning::Other),
            13 => (self.pick(PROBLEM), Meaning::Other),
            14 => (self.join("thanks|bye|that's all|ok bye", &[PROBLEM, QUESTION].join("|")), Meaning::Other),
            15 => (self.pick(NOISE), Meaning::Undecided),
            16 => (self.pick(MENTION), Meaning::Other),
            17 => (self.pick("bye|goodbye|that's all thanks|ok thanks, bye"), Meaning::Request(Goal::Close)),
            18 => return self.order_number(),
            _ => return self.answer(),
        };
        self.typed(message)
    }
}
