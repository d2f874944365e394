use proptest::prelude::*;

use super::*;

fn corrected(speller: &Speller, text: &str) -> Option<String> {
    speller.correct(text, &[]).map(|correction| correction.corrected)
}

fn plain() -> Speller {
    Speller::new(std::iter::empty(), &[])
}

#[test]
fn slips_of_the_finger_and_of_memory_are_corrected_in_the_same_case() {
    for (text, meant) in [
        ("How is teh ", "the"),
        ("Your pakcage ", "package"),
        ("I will chekc", "check"),
        ("the refunf, ", "refund"),
        ("your (adress) ", "address"),
        ("by telefone ", "telephone"),
        ("are you haveing ", "having"),
        ("two deliverys ", "deliveries"),
        ("I dont ", "don't"),
        ("thankyou ", "thank you"),
        ("Sure. Plaese ", "Please"),
        ("See you on Wendesday ", "Wednesday"),
        ("YOUR ACCUONT ", "ACCOUNT"),
    ] {
        assert_eq!(corrected(&plain(), text).as_deref(), Some(meant), "{text}");
    }
}

#[test]
fn the_place_counts_bytes() {
    let expected = Correction { start: 9, misspelled: "ordr".into(), corrected: "order".into() };
    assert_eq!(plain().correct("🙂 the ordr. ", &[]), Some(expected));
}

#[test]
fn what_is_not_a_mistake_is_left_alone() {
    let names = ["Thanks, Jonh", "Priya", "ask Dr. Smtih", "my name is anja", "an iPhnoe", "{NAEM}", "@suport"];
    let codes = ["AB12teh", "use TEH", "https://shop.example/retrun", "jo@exmaple.com", "www.exmaple", "retrun_id"];
    let words = ["colour", "color", "organise", "organize", "shouldn’t", "y'all", "wifi", "thx", "unfreeze", "café"];
    let others =
        ["", " ", "xqzvkj", "noooo", "fukcing", "Hola, necesito una factura", "Ich habe ein Problme", "Спасибо"];
    for text in names.iter().chain(&codes).chain(&words).chain(&others) {
        assert_eq!(corrected(&plain(), &format!("{text} ")), None, "{text}");
    }
}

#[test]
fn the_brand_and_the_user_add_words() {
    let speller = Speller::new(std::iter::empty(), &["Shopr Plus".into(), "Zentrix".into()]);
    assert!(corrected(&plain(), "with shopr ").is_some());
    assert_eq!(corrected(&speller, "with shopr "), None);
    assert_eq!(corrected(&speller, "with Zentirx ").as_deref(), Some("Zentrix"));
    assert_eq!(plain().correct("with shopr ", &["SHOPR".into()]), None);
}

#[test]
fn the_bots_words_are_preferred_but_its_typos_are_not_learned() {
    let speller = Speller::new(["Every duvet is washable.", "where is teh duvet"].into_iter(), &[]);
    assert_eq!(corrected(&speller, "a duet "), None);
    assert_eq!(corrected(&speller, "a duve ").as_deref(), Some("duvet"));
    assert_ne!(corrected(&plain(), "a duve ").as_deref(), Some("duvet"));
    assert_eq!(corrected(&speller, "is teh ").as_deref(), Some("the"));
}

proptest! {
    #[test]
    fn a_correction_points_at_its_word(text in "\\PC{0,8} ?[a-zA-Z]{0,8}[ .é]?") {
        if let Some(correction) = plain().correct(&text, &[]) {
            prop_assert!(text[correction.start..].starts_with(&correction.misspelled));
        }
    }
}
