//! What the bot shows of a value, it also reads back as that value.

use jiff::ToSpan;
use jiff::civil::{Time, date};
use proptest::prelude::*;

use super::Reader;
use crate::bot::{self, Bot};
use crate::files::{self, Faults};

const TAGS: [&str; 11] = ["en", "en-GB", "es", "es-MX", "fr", "de", "de-CH", "pt-BR", "it", "nl", "nl-BE"];
const SLOTS: &str = "[{name: ahead, type: date, question: '?'}, {name: back, type: date, past: true, question: '?'},
    {name: at, type: time, question: '?'}, {name: sum, type: amount, question: '?'}, {name: n, type: number, question: '?'}]";

fn bot_in(language: &str) -> Bot {
    let folder = tempfile::tempdir().unwrap();
    files::replace(
        &folder.path().join("bot.yaml"),
        format!("{{accounts: [a], handoff: {{skill: s}}, language: {language}}}").as_bytes(),
    )
    .unwrap();
    files::replace(&folder.path().join("responses/a.yaml"), format!("{{id: a, text: a, ask: {SLOTS}}}").as_bytes())
        .unwrap();
    bot::load(folder.path(), &Faults::default()).unwrap()
}

proptest! {
    #![proptest_config(crate::language::seeded())]

    #[test]
    fn what_is_shown_reads_back_the_same(
        language in prop::sample::select(&TAGS[..]),
        today in 0..1500_i32, days in prop_oneof![0..400_i32, 0..30_000], minutes in 0..1440_i32, hundredths in prop_oneof![0..3000_i32, 0..999_999_999],
        currency in prop::sample::select(vec!["EUR", "USD", "GBP", "MXN"]),
    ) {
        let (bot, today) = (bot_in(language), date(2026, 1, 1).saturating_add(today.days()));
        let reader = Reader { settings: &bot.settings, now: today.at(10, 0, 0, 0), knows_time_zone: true, task: None, current: None, is_announced: false };
        let values = [
            today.saturating_add(days.days()).to_string(),
            today.saturating_sub(days.days()).to_string(),
            Time::MIN.wrapping_add(minutes.minutes()).strftime("%H:%M").to_string(),
            format!("{:.2}", f64::from(hundredths) / 100.0),
            (f64::from(hundredths) / 100.0).to_string(),
        ];
        for (slot, value) in bot.responses[0].slots.iter().zip(values) {
            let shown = slot.kind.read_back(&value, Some(currency), &bot.settings, today);
            let given = reader.volunteered(&[slot], &shown, Some(slot)).values;
            prop_assert_eq!(given.get(&slot.name), Some(&value), "{}", shown);
            prop_assert!(slot.name != "sum" || given["sum.currency"] == currency, "{}", shown);
        }
    }
}
