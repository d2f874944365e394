//! Model-written readings, on Wednesday, 23 December 2026.

use jiff::ToSpan;
use jiff::civil::date;
use proptest::prelude::*;

use super::*;
use crate::bot::Words;
use crate::language::pack::Pack;

fn scan(words: &Words, kind: Kind, looks_back: bool, text: &str) -> Vec<Mention> {
    let (lexicon, classes, now) = (&words.lexicon, &words.phrasebook.classes, date(2026, 12, 23).at(10, 0, 0, 0));
    quantities(
        text,
        &Setting { lexicon, classes, now, knows_time_zone: true, looks_back, expected: Some(kind), anchor: None },
    )
}

/// The values of this kind, with `?` for one that is unclear.
fn read(words: &Words, kind: Kind, looks_back: bool, text: &str) -> String {
    let shown = scan(words, kind, looks_back, text).into_iter().filter_map(|mention| match (kind, mention.value) {
        (Kind::Number, Value::Number { value, .. }) => Some(value.to_string()),
        (Kind::Amount, Value::Amount { sum, currency }) => {
            Some(format!("{sum:.2}{}", currency.as_ref().map_or("", Currency::code)))
        }
        (Kind::Date, Value::Date(date)) => Some(date.to_string()),
        (Kind::Time, Value::Time { time, .. }) => Some(time.strftime("%H:%M").to_string()),
        (_, Value::Unclear(unclear)) if unclear == kind => Some("?".into()),
        _ => None,
    });
    shown.collect::<Vec<_>>().join(" ")
}

/// Each line is a language, and then readings as `text = value`, parted by `|`.
#[track_caller]
fn assert_reads(kind: Kind, looks_back: bool, table: &str) {
    let mut faults = Vec::new();
    for (language, readings) in table.lines().filter_map(|line| line.trim().split_once(": ")) {
        let words = Words::of(language);
        for (text, expected) in readings.split(" | ").map(|reading| reading.split_once(" =").unwrap()) {
            let found = read(&words, kind, looks_back, text);
            faults.extend((found != expected.trim()).then(|| format!("{language}: {text} gave {found:?}")));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn numbers() {
    assert_reads(
        Kind::Number,
        false,
        "
        en: two hundred and twenty-one = 221 | 1,234.5 = 1234.5 | 2,5 = 2.5 | -3 = -3 | half a dozen = 6 | 10k = 10000
        en: two and a half = 2.5 | 3 million and a half = 3500000 | one point five = 1.5 | 1,50,000 = 150000 | ٣ = 3
        en: 4 at 7:30 on 5 May = 4 | AB-12 and A10023 = | the 3rd = | 4-5 = ? | 2 more = ? | 1.2.3 = ? | 50% = ?
        es: dos mil trescientos cuarenta y siete = 2347 | 1.234 = 1234 | un millón y medio = 1500000 | media docena = 6
        es-MX: 1,500 = 1500
        de: einhunderteinunddreißig = 131 | dreieinhalb Millionen = 3500000 | zweitausendvierundzwanzig = 2024
        fr: quatre-vingt-dix-sept = 97 | soixante et onze = 71 | 1 234 567 = 1234567 | deux cent deux mille = 202000
        it: duecentoventuno = 221 | tremilacinquecento = 3500 | centottanta = 180
        nl: tweeëntwintig = 22 | driehonderdvijfenveertig = 345
        pt: duzentos e trinta e quatro = 234 | dois mil e quinhentos = 2500
        pl: 12 = 12 | two =",
    );
}

#[test]
fn amounts() {
    assert_reads(Kind::Amount, false, "
        en: $.99 = 0.99USD | £3 thousand = 3000.00GBP | 12 euros 50 = 12.50EUR | 50p = 0.50 | $20 CAD = 20.00CAD
        en: five dollars and ten cents = 5.10USD | £2m = ? | £1.500 = ? | 2 $10 vouchers = 10.00USD | $10-20 = ? | €1.5k = 1500.00EUR
        es: veinte euros = 20.00EUR | 1.500,50 € = 1500.50EUR | 1,500 € = ? | un millón de euros = 1000000.00EUR
        es-MX: $1,500 = 1500.00MXN | 200 pesos = 200.00MXN
        pt-BR: R$ 1.200,00 = 1200.00BRL
        de-CH: CHF 1'200.50 = 1200.50CHF
        ja: 500円 = 500.00JPY");
}

#[test]
fn times() {
    assert_reads(Kind::Time, false, "
        en: 7.30pm = 19:30 | quarter to eight in the evening = 19:45 | half eight = 08:30 | 12 am = 00:00 | noon = 12:00
        en: seven thirty pm = 19:30 | 1930 = 19:30 | tonight at 10 = 22:00 | in an hour and a half = 11:30 | 15 am = ?
        en: from 10 to 4 = 10:00 04:00 | 4 people = | 5 March = | 25:00 =
        es: a las ocho y veinte de la noche = 20:20 | las nueve menos cuarto = 08:45
        de: halb acht = 07:30 | um 19 Uhr 30 = 19:30 | fünf vor halb acht = 07:25 | Viertel nach drei nachmittags = 15:15
        fr: à 20h30 = 20:30 | huit heures et demie du soir = 20:30 | midi moins le quart = 11:45
        it: alle otto e mezza di sera = 20:30
        nl: tien over half acht = 07:40 | kwart voor negen = 08:45
        pt: às 20h15 = 20:15 | oito e meia da noite = 20:30");
}

#[test]
fn days_to_come() {
    assert_reads(Kind::Date, false, "
        en-GB: Friday = 2026-12-25 | next Friday = 2027-01-01 | Friday next week = 2027-01-01 | 2/1 = 2027-01-02
        en-GB: Tuesday the 12th = 2027-01-12 | a week from tomorrow = 2026-12-31 | two weeks from Friday = 2027-01-08
        en-GB: 3 days after tomorrow = 2026-12-27 | the Friday after next = 2027-01-01 | a week on Monday = 2027-01-04
        en-GB: first Monday in March = 2027-03-01 | the last Friday of next month = 2027-01-29 | Easter Monday = 2027-03-29
        en-GB: for 6 on May 7 = 2027-05-07 | 5 to 7 March = 2027-03-05 2027-03-07 | 5 March, 12 people = 2027-03-05
        en-GB: 31 February = ? | after Friday = ? | Monday 5 March = ? | a Friday in March = ? | the Monday of the week after = ? ?
        en-GB: may I = | I sat down = | Black Friday = | it drips 24/7 = | 24/7/2027 = 2027-07-24 | next week =
        en-GB: Monday to Friday = 2026-12-28 2027-01-01 | 5 March until the 9th = 2027-03-05 2027-03-09
        en: 2/1 = 2027-02-01 | March 5, 2028 = 2028-03-05 | 24.12.26 = 2026-12-24 | 2027-02-01 = 2027-02-01
        es: pasado mañana = 2026-12-25 | el 3 de enero = 2027-01-03 | mañana por la mañana = 2026-12-24 | dentro de dos semanas = 2027-01-06
        de: übermorgen = 2026-12-25 | am 3. März = 2027-03-03 | am siebten vierten = 2027-04-07 | nächste Woche Dienstag = 2026-12-29
        fr: le 1er mars = 2027-03-01 | le sept mars = 2027-03-07 | dans trois jours = 2026-12-26 | aujourd'hui = 2026-12-23
        it: dopodomani = 2026-12-25 | il 5 marzo = 2027-03-05 | tra una settimana = 2026-12-30
        nl: overmorgen = 2026-12-25 | volgende week vrijdag = 2027-01-01
        pt: sexta-feira = 2026-12-25 | dia 5 de março = 2027-03-05
        pl: tomorrow = | 5.3.2027 = 2027-03-05");
}

#[test]
fn days_gone_by() {
    assert_reads(
        Kind::Date,
        true,
        "
        en-GB: 14 March 85 = 1985-03-14 | 3 June '92 = 1992-06-03 | 14-Mar-85 = 1985-03-14 | 1985 March 14 = 1985-03-14
        en-GB: 14/03/85 = 1985-03-14 | 07-11-64 = 1964-11-07 | 1 May 05 = 2005-05-01 | 18 08 1978 = 1978-08-18
        en-GB: January twenty five nineteen eighty six = 1986-01-25 | Monday = 2026-12-21 | 3 weeks ago = 2026-12-02
        es: hace dos días = 2026-12-21 | diez de octubre de dos mil dieciocho = 2018-10-10
        de: vor drei Tagen = 2026-12-20
        fr: il y a une semaine = 2026-12-16",
    );
}

fn any_message() -> impl Strategy<Value = (&'static str, String)> {
    prop::sample::select(Pack::languages()).prop_flat_map(|language| {
        let mut words: Vec<String> = Pack::for_language(language).lexicon.words().map(str::to_owned).collect();
        words.sort();
        let piece = prop_oneof![3 => prop::sample::select(words), 3 => "[0-9]{1,4}|9{10,30}|[٠-٩]", 1 => "[-/.,:'@+$€(]|\\PC|[A-Z][a-z]{0,3}"];
        let pieces = prop::collection::vec((piece, " ?"), 0..12);
        pieces.prop_map(move |pieces| (language, pieces.into_iter().flat_map(|(piece, gap)| [piece, gap]).collect()))
    })
}

proptest! {
    #![proptest_config(crate::language::seeded())]

    #[test]
    fn any_message_gives_values_in_order_within_it((language, text) in any_message(), looks_back: bool) {
        let words = Words::of(language);
        let mut all = [Kind::Number, Kind::Amount, Kind::Date, Kind::Time].map(|kind| scan(&words, kind, looks_back, &text)).to_vec();
        all.extend([phones(&text), emails(&text, &words.phrasebook), names(&words.read(&text), &words.lexicon, true)]);
        for mentions in all {
            prop_assert!(mentions.iter().all(|mention| text.get(mention.span.clone()).is_some_and(|written| !written.is_empty())));
            prop_assert!(mentions.is_sorted_by_key(|mention| mention.span.start));
        }
    }

    #[test]
    fn a_distance_in_days_is_counted_from_today(days in 1_i16..2000) {
        let expected = date(2026, 12, 23).saturating_add(days.days()).to_string();
        prop_assert_eq!(read(&Words::of("en"), Kind::Date, false, &format!("in {days} days")), expected);
    }
}
