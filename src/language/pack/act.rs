//! What a clause does in a conversation, apart from any topic. `packs/en/acts.yaml` has examples of each.

use std::ops::BitOr;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Act {
    Agree,
    Refuse,
    Hesitate,
    Pause,
    Acknowledge,
    Thank,
    Greet,
    /// "I have a question."
    Open,
    /// "Are you a bot?"
    Identity,
    /// "What can you do?"
    Topics,
    Leave,
    WrongChat,
    Unhelpful,
    Anger,
    Person,
    /// "I don't have it."
    Lack,
    /// "Why do you need that?"
    Ask,
    Correct,
    Cancel,
    NoneOfThese,
    Filler,
    /// A request or a statement, which is for the bot's responses to answer.
    Other,
}

impl Act {
    /// Each with its key in a pack.
    pub const ALL: [(&str, Self); 22] = [
        ("agree", Self::Agree),
        ("refuse", Self::Refuse),
        ("hesitate", Self::Hesitate),
        ("pause", Self::Pause),
        ("acknowledge", Self::Acknowledge),
        ("thank", Self::Thank),
        ("greet", Self::Greet),
        ("open", Self::Open),
        ("identity", Self::Identity),
        ("topics", Self::Topics),
        ("leave", Self::Leave),
        ("wrong_chat", Self::WrongChat),
        ("unhelpful", Self::Unhelpful),
        ("anger", Self::Anger),
        ("person", Self::Person),
        ("lack", Self::Lack),
        ("ask", Self::Ask),
        ("correct", Self::Correct),
        ("cancel", Self::Cancel),
        ("none_of_these", Self::NoneOfThese),
        ("filler", Self::Filler),
        ("other", Self::Other),
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|(own, _)| *own == name).map(|(_, act)| act)
    }
}

/// A set of acts. "That's it" may agree or take leave, and the dialog's state decides.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Acts(u32);

impl Acts {
    pub const ALL: Self = Self(u32::MAX);

    pub const fn of(acts: &[Act]) -> Self {
        let (mut bits, mut index) = (0, 0);
        while index < acts.len() {
            bits |= 1 << acts[index] as u32;
            index += 1;
        }
        Self(bits)
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Whether the sets share an act.
    pub fn has(self, any_of: impl Into<Self>) -> bool {
        self.0 & any_of.into().0 != 0
    }
}

impl From<Act> for Acts {
    fn from(act: Act) -> Self {
        Self::of(&[act])
    }
}

impl<T: Into<Acts>> BitOr<T> for Acts {
    type Output = Self;

    fn bitor(self, other: T) -> Self {
        Self(self.0 | other.into().0)
    }
}

impl BitOr for Act {
    type Output = Acts;

    fn bitor(self, other: Self) -> Acts {
        Acts::from(self) | other
    }
}

impl FromIterator<Acts> for Acts {
    fn from_iter<I: IntoIterator<Item = Self>>(sets: I) -> Self {
        sets.into_iter().fold(Self::default(), Self::bitor)
    }
}
