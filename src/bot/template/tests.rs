use proptest::prelude::*;

use super::*;

#[test]
fn a_missing_value_leaves_a_whole_sentence() {
    for (template, expected) in [
        ("Hi {NAME}, welcome!", "Hi, welcome!"),
        ("Thanks, {NAME}!", "Thanks!"),
        ("{NAME}, your order {ORDER_ID} is late.", "Your order is late."),
        ("Your order ({ORDER_ID}) is late, {{ NAME }}", "Your order is late"),
        ("Hi {NAME|there} {1} {}", "Hi there {1} {}"),
    ] {
        assert_eq!(Template::new(template).fill(&|_| None), expected);
    }
}

#[test]
fn a_sentence_that_needs_its_value_is_left_out() {
    let lookup = |name: &str| (name == "CURRENCY").then(|| "GBP".to_owned());
    for (template, expected) in [
        ("We will write to {EMAIL}.", ""),
        ("Thanks, {NAME}. You owe {CURRENCY} {CART_TOTAL}. Anything else?", "Thanks. Anything else?"),
        ("Noted! We will ring you on {PHONE}.\nBye.", "Noted!\nBye."),
        ("Your order number is {ORDER_ID}.", ""),
        ("Your order no. {ORDER_ID} costs approx. 5 pounds. Sorry.", "Sorry."),
        ("You have {CART_ITEMS} items, e.g. a lamp. We take {CURRENCY}.", "We take GBP."),
        ("Please email {EMAIL} today.", ""),
        ("We found nothing for \"{query}\".", ""),
        ("Hello {NAME}. This is {AGENT_NAME}. {AGENT_NAME} will help.", "Hello."),
        ("La reserva está a nombre de {NAME}. ¡Gracias {NAME}!", "¡Gracias!"),
        ("Order: {ORDER_ID}\nCurrency: {CURRENCY}", "Currency: GBP"),
        ("Good morning {first_name}, pay {CART_TOTAL|} now.", "Good morning, pay now."),
    ] {
        assert_eq!(Template::new(template).fill(&lookup), expected, "{template}");
    }
    let labels = ["Pay {CART_TOTAL}", "Write to {EMAIL}"].map(|label| Template::new(label).fill_label(&lookup));
    assert_eq!(labels, ["Pay", ""]);
}

#[test]
fn money_has_two_decimals_and_the_languages_marks() {
    let show = |value: &str, marks: Option<&str>| {
        let lookup = |name: &str| if name == money::MARKS { marks.map(str::to_owned) } else { Some(value.to_owned()) };
        Template::new("{sum:money|nothing}").fill(&lookup)
    };
    for (value, expected) in [
        ("12.5", "12.50"),
        ("1299.9", "1,299.90"),
        ("-1234567", "-1,234,567.00"),
        ("999.995", "1,000.00"),
        ("0.30000000000000004", "0.30"),
        ("-0.001", "0.00"),
        ("1.5e3", "1,500.00"),
        ("free", "free"),
        ("", "nothing"),
    ] {
        assert_eq!(show(value, None), expected);
    }
    assert_eq!(show("1299.9", Some(".,")), "1.299,90");
}

#[test]
fn a_value_cannot_leave_its_place_in_a_url() {
    let url = Template::new("https://shop.example/orders/{id}?a=1");
    assert_eq!(
        url.fill_url(&|_| Some("../x?b=2#".into())).unwrap(),
        "https://shop.example/orders/..%2Fx%3Fb%3D2%23?a=1"
    );
    assert_eq!(url.fill_url(&|_| Some("..".into())), Err(Missing("id".into())));
}

proptest! {
    #[test]
    fn customer_text_is_never_expanded(value in "x(\\{SECRET\\}|\\{|\\}|\\$1|\\PC){0,6}x") {
        let lookup = |name: &str| Some(if name == "SECRET" { "leaked".into() } else { value.clone() });
        prop_assert_eq!(Template::new("<{NAME}>").fill(&lookup), format!("<{value}>"));
    }

    #[test]
    fn no_placeholder_survives(source in "(\\{NAME\\}|\\{a\\.b\\|é\\}|[ ,.(\")“”é's#\n])*") {
        let filled = Template::new(&source).fill(&|_| None);
        prop_assert!(!filled.contains('{'), "{}", filled);
    }
}
