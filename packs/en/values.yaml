# Model-written words for reading values. An entry may have several words. Case, accents, hyphens and apostrophes do not
# matter. The longest entry that fits is taken, with every meaning that it has in this file. Word order is free: "next
# Friday" and "Friday next" are both read. A key may be left out.

# `dollar` is the currency of `$`. The region of a tag such as en-GB overrides what stands beside `regions`.
formats:
  day_first: true
  decimal_comma: false
  dollar: USD
  regions:
    # `none` is the tag without a region.
    none: {day_first: false}
    US: {day_first: false}
    CA: {dollar: CAD}
    AU: {dollar: AUD}
    NZ: {dollar: NZD}
    SG: {dollar: SGD}
    ZA: {decimal_comma: true}

numbers:
  # Whether number words are written as one word, and whether units come before tens, as in "einundzwanzig".
  compounds: false
  units_first: false
  # Tens and units are added up, so list only what is irregular. Words for 200, 300 and so on belong here too.
  cardinals: {
    0: [zero], 1: [one], 2: [two], 3: [three], 4: [four], 5: [five], 6: [six], 7: [seven], 8: [eight], 9: [nine],
    10: [ten], 11: [eleven], 12: [twelve], 13: [thirteen], 14: [fourteen], 15: [fifteen], 16: [sixteen],
    17: [seventeen], 18: [eighteen], 19: [nineteen], 20: [twenty], 30: [thirty], 40: [forty, fourty], 50: [fifty],
    60: [sixty], 70: [seventy], 80: [eighty], 90: [ninety],
  }
  # With every inflection. They are needed up to 31, for days and months.
  ordinals: {
    1: [first], 2: [second], 3: [third], 4: [fourth], 5: [fifth], 6: [sixth], 7: [seventh], 8: [eighth], 9: [ninth],
    10: [tenth], 11: [eleventh], 12: [twelfth], 13: [thirteenth], 14: [fourteenth], 15: [fifteenth], 16: [sixteenth],
    17: [seventeenth], 18: [eighteenth], 19: [nineteenth], 20: [twentieth], 30: [thirtieth],
  }
  # Follow digits, as in "3rd".
  ordinal_endings: [st, nd, rd, th]
  # Multiply the number before them.
  scales: {
    12: [dozen, dozens, doz], 100: [hundred], 1000: [thousand, k, grand], 100000: [lakh, lakhs],
    1000000: [million, millions, mil, mln], 1000000000: [billion, bn],
  }
  fractions: {0.5: [half], 0.25: [quarter], 0.75: [three quarters]}
  # Make a number something other than a count, which is then not taken.
  distortions: [
    thirds, quarters, fifths, sixths, eighths, tenths, hundredths, percent, per cent, times, pair, pairs, more, less,
    fewer, extra, additional, others, odd, something,
  ]
  # Join the parts of a number.
  and: [and]
  or: [or]
  point: [point]
  minus: [minus, negative]
  # Count as one only in front of a scale, a fraction or a unit of time.
  articles: [a, an]
  # Cardinals that are often a pronoun or an article.
  weak: [one]

money:
  # By ISO 4217 code. `dollar` stands for the region's own. Symbols and codes need no entry.
  currencies: {
    dollar: [dollar, dollars, buck, bucks], USD: [us dollars, us dollar], CAD: [canadian dollars],
    AUD: [australian dollars], EUR: [euro, euros], GBP: [pound, pounds, quid, pounds sterling], JPY: [yen],
    INR: [rupee, rupees, rs], CNY: [yuan], CHF: [franc, francs, swiss francs], MXN: [pesos],
  }
  # Hundredths of a currency.
  cents: [cent, cents, pence, p]

dates:
  # The first of each is the name that is shown, so it has its usual case and accents.
  months: [
    [January, jan], [February, feb, febuary], [March, mar], [April, apr], [May], [June, jun], [July, jul],
    [August, aug], [September, sep, sept], [October, oct], [November, nov], [December, dec],
  ]
  weekdays: [
    [Monday, mon], [Tuesday, tue, tues], [Wednesday, wed, weds, wensday], [Thursday, thu, thur, thurs],
    [Friday, fri], [Saturday, sat], [Sunday, sun],
  ]
  # Names above that are also everyday words. They need a number beside them, or must be nearly the whole message.
  everyday: [may, march, mar, sat, sun, wed]
  # By their distance from today.
  days: {
    0: [today, todays, tonight, tonite, this morning, this afternoon, this evening, 2day],
    1: [tomorrow, tomorrows, tommorow, tommorrow, tomorow, tmrw, tmr, tomoz],
    2: [day after tomorrow],
    -1: [yesterday, yesterdays, last night],
    -2: [day before yesterday],
  }
  # By month and day. List only those that have one date wherever the language is spoken.
  holidays: {
    01-01: [new year, new years, new year's day, new years day], 02-14: [valentine's day, valentines day],
    03-17: [st patrick's day, st patricks day, saint patrick's day], 10-31: [halloween],
    12-24: [christmas eve, xmas eve], 12-25: [christmas, christmas day, xmas], 12-26: [boxing day],
    12-31: [new year's eve, new years eve],
  }
  # By their distance from Easter Sunday.
  easter: {-2: [good friday], 0: [easter, easter sunday], 1: [easter monday]}
  # Hold a word of this section, and name no day that can be told.
  not_dates: [black friday, cyber monday, good morning, good afternoon, good evening, good night, 24/7, these days]
  units: {
    minute: [minute, minutes, min, mins], hour: [hour, hours, hr, hrs], day: [day, days], week: [week, weeks, wk, wks],
    fortnight: [fortnight], month: [month, months], year: [year, years, yr, yrs],
  }
  this: [this, coming, this coming, upcoming]
  next: [next, following]
  last: [last, past, this past, previous]
  after_next: [after next]
  # Stand in front of a length of time: "in three days".
  ahead: [in]
  # Stand on either side of one: "three days ago", "three days from now".
  ago: [ago]
  later: [from now, later, time]
  # Stand between one and a date: "three days after Friday".
  after: [after, from]
  before: [before, prior to]
  # In front of a date, they mean some other day: "after Friday".
  bounds: [after, before, later than, earlier than, sooner than, prior to, week of]
  # Stand in front of a bare day of the month: "the 18".
  day_marks: [the]
  # May stand between the parts of a date, or between "in" and a length of time.
  links: [the, of, on, in, day of, about, around, exactly]

times:
  # Whether "half eight" is 7:30 and not 8:30.
  half_is_before: false
  # Make a time of the number that follows them.
  at: [at, around, by, before, after, later than, earlier than, until, till, since]
  # Make a time of the number before them, and may stand between hours and minutes: "8 o'clock", "20 h 30".
  hour_marks: [o'clock, oclock, ish, h]
  # The minutes come first: "ten past eight", "quarter to nine".
  past: [past, after]
  to: [to]
  # The hour comes first, as in "ocho y veinte" and "ocho menos cuarto".
  plus: []
  minus: []
  am: [am, a.m.]
  pm: [pm, p.m.]
  morning: [morning, in the morning, this morning]
  afternoon: [afternoon, in the afternoon, this afternoon]
  evening: [evening, in the evening, this evening]
  night: [night, at night, in the night, tonight, last night]
  noon: [noon, midday]
  midnight: [midnight, mid night]

# The words around a value that say whose it is. As in `words.yaml`, an apostrophe is dropped: write "im" for "I'm".
context:
  # What a number of people is a number of.
  heads: [
    people, person, persons, ppl, guest, guests, pax, adults, adult, of us, of you, individuals, seats, diners,
    passengers, travellers, total, in total, altogether,
  ]
  # The members of a party, which are added up: "2 adults and a child".
  one_person: [adult, child, kid, baby, toddler, teenager]
  many_people: [adults, children, kids, babies, toddlers, teenagers, friends, colleagues, others, sons, daughters]
  # A word with one of these endings after a number may be what is counted, unless it is in `not_plural`.
  plural_endings: [s]
  not_plural: [is, was, has, as, us, its, this, yes, plus, pls, thanks, indoors, outdoors, works, sounds, suits, perhaps]
  # Units that make a number a measure.
  measures: [inch, inches, cm, mm, kg, km, miles, ft, foot, feet, litre, litres, nights, stars, seater, seconds]
  # Reject the value before them, within its clause.
  refusals_after: [
    doesnt work, does not work, dont work, wont work, will not work, doesnt suit, does not suit, wont do, is no good,
    no good, is not, isnt, is out, is off, is bad, is impossible, is too, is difficult, is tricky, is wrong, was wrong,
    is full, i cant, i cannot, we cant, im busy, im away, im working, i work, i am busy, i am away, i am working,
    impossible, im tied up, ill tell you, ill let you know,
  ]
  # Reject the value that follows, at any distance within its clause.
  refusals_before: [
    cant make, cant do, cant come, cannot make, cannot do, cannot come, wont be able, unable, not available, not free,
    unavailable, busy, im away, i am away, were away, im working, i am working, i work, im on holiday, avoid,
    any day but, anything but, any time but, anytime but, anywhere but, every day but, all but, ill tell you,
    ill let you know, ill get back to you, i will tell you, i will let you know, ill decide,
  ]
  # Mark the value that takes another's place, and the one whose place is taken.
  replacing: [instead, new, now, make it, make that, i mean, i meant, actually, rather, change it to, changed to]
  replaced: [old, previous, used to be, originally]
  # Show that a clause tells of the past.
  past_tense: [ordered, bought, purchased, arrived, came, delivered, broke, paid, sent, got, was, were, had, since, ago]
  # Mark the first and the second of two values of one type. They may also stand in a task's names and questions.
  starts: [from, starting, start, beginning, origin, check in, checking in, checkin, pick up, pickup, outbound]
  ends: [to, until, till, til, through, ending, end, destination, check out, checking out, checkout, return, returning, back]
  # Show that a number is to be rung, or that it is a reference. Redaction goes by them too.
  calling: [phone, mobile, cell, telephone, tel, ring, call, text me, reach me, contact me, whatsapp, landline]
  references: [
    order, tracking, invoice, ref, reference, ticket, booking, confirmation, parcel, policy, serial, imei, claim, receipt,
    transaction, contract, barcode, sku, model, shipment, reservation, account number, account no, account id,
    customer number, customer id, case number, case id, member number, membership number, item number, meter number,
  ]
  # A name is sure to follow these, even in lower case.
  name_cues: [
    name is, names, name its, the name, name of, my name, on name, call me, named me, i go by, im called, i am called,
  ]
  # A name with capitals may follow these.
  weak_name_cues: [i am, im, this is, its, it is, under, for, with, by]
  # Follow a name.
  name_endings: [is my name, is the name, thats my name, that is my name, here, speaking]
  # Stand inside a name in lower case, and in front of one.
  name_particles: [van, von, de, der, den, del, della, di, da, dos, du, la, le, bin, ibn, al, el, ter]
  # Function words that are also first names.
  everyday_names: [will, may]
  titles: [mr, mrs, ms, miss, mx, dr, prof]
  # What customers call a time and a name when they want to change them.
  time_names: [time, hour]
  name_names: [name, surname]
