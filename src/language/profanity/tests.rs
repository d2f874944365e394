use proptest::prelude::*;

use super::*;

#[test]
fn disguises_are_seen_through() {
    let plain = ["Oh, SHIT!", "you dick", "dumbass", "shitshow", "absofuckinglutely", "screw you", "🖕", "**crap**"];
    let masked = ["f*ck", "f**k off", "what the f***", "sh*t", "a**hole", "f#ck", "b*tches", "f@ck", "f*cking"];
    let spaced = ["f u c k", "s.h.i.t", "f-u-c-k you", "what a s l u t", "sh it", "bull shit", "s h 1 t", "s h * t"];
    let signs =
        ["sh1t", "5h1t", "$hit", "a$$", "@ss", "a55hole", "b!tch", "shiiiit", "ｆｕｃｋ", "fück", "fu\u{200b}сk"];
    for text in plain.iter().chain(&masked).chain(&spaced).chain(&signs) {
        assert!(Profanity::new(&[], &[]).is_profane(text), "{text}");
    }
}

#[test]
fn innocent_text_passes() {
    let words = ["Scunthorpe", "a classic cocktail", "assess", "shiitake", "Penistone", "who're you", "c l a s s"];
    let phrases = ["the pen is red", "it's hit", "who re-ordered", "magna cum laude", "Thanks, Dick!", "as is*", "was"];
    let codes = ["Galaxy A55", "$455", "A 5 5", "order 7175", "**** 4242", "s***@example.com", "5 hit", "50%", ""];
    for text in words.iter().chain(&phrases).chain(&codes) {
        assert!(!Profanity::new(&[], &[]).is_profane(text), "{text}");
    }
}

#[test]
fn everyday_words_are_profane_only_where_they_curse() {
    let profanity = Profanity::new(&[], &[]);
    for text in [
        "Press the white power button",
        "The white power cable goes in the back",
        "The screw you need is in bag B",
        "I can look up yours now",
        "Please pick up yours at the desk",
        "Shall I set up yours?",
        "Tighten the screw. You too can do it",
        "White trash bags are in aisle 4",
        "If you suck the air out, it packs flat",
        "Reviews like that blow me away",
        "Under tab F you will find it",
        "Take the jack off the hook",
        "The golden shower head is in stock",
        "We give head office a call",
    ] {
        assert!(!profanity.is_profane(text), "{text}");
    }
    for text in [
        "Up yours!",
        "Fine, up yours mate",
        "stick it up yours",
        "screw you and your company",
        "this is hopeless screw you",
        "wow you suck at this",
        "White power!",
        "you are white trash, all of you",
    ] {
        assert!(profanity.is_profane(text), "{text}");
    }
}

#[test]
fn owners_block_and_allow_words_and_phrases() {
    let block = ["Acme".into(), "calm down".into(), "Scheiße".into(), "笨蛋".into()];
    let profanity = Profanity::new(&block, &["damn".into(), "Bitch Creek".into(), "acme tools".into()]);
    for text in
        ["try ACME", "4cme", "a c m e", "ac*e", "Calm  down!", "scheiße", "你是笨蛋吗", "damn this shit", "bitch"]
    {
        assert!(profanity.is_profane(text), "{text}");
    }
    for text in ["acmeist", "stay calm", "Damn!", "a Bitch Creek ale", "Acme Tools"] {
        assert!(!profanity.is_profane(text), "{text}");
    }
}

proptest! {
    #[test]
    fn any_text_keeps_a_swear_word_after_it_visible(text in "[*#@$!'a1é .]{0,12}\\PC{0,6}") {
        let text = text + " so shit";
        prop_assert!(Profanity::new(&[], &[]).is_profane(&text));
    }
}
