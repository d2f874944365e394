# Model-written, and not reviewed by a native speaker. The English pack explains the keys.

formats:
  day_first: true
  decimal_comma: true
  dollar: USD
  regions:
    CH: {decimal_comma: false}
    LI: {decimal_comma: false}

numbers:
  compounds: true
  units_first: true
  cardinals: {
    0: ["null"],
    1: [eins, ein, eine, einen, einem, einer, eines],
    2: [zwei, zwo, zu zweit],
    3: [drei, zu dritt],
    4: [vier, zu viert],
    5: [fünf, zu fünft, fuenf, zu fuenft],
    6: [sechs, zu sechst],
    7: [sieben, zu siebt],
    8: [acht, zu acht],
    9: [neun, zu neunt],
    10: [zehn],
    11: [elf],
    12: [zwölf, zwoelf],
    13: [dreizehn],
    14: [vierzehn],
    15: [fünfzehn, fuenfzehn],
    16: [sechzehn],
    17: [siebzehn],
    18: [achtzehn],
    19: [neunzehn],
    20: [zwanzig],
    30: [dreißig, dreissig],
    40: [vierzig],
    50: [fünfzig, fuenfzig],
    60: [sechzig],
    70: [siebzig],
    80: [achtzig],
    90: [neunzig],
    200: [zweihundert],
    300: [dreihundert],
    400: [vierhundert],
    500: [fünfhundert, fuenfhundert],
    600: [sechshundert],
    700: [siebenhundert],
    800: [achthundert],
    900: [neunhundert],
    1.5: [anderthalb, eineinhalb],
  }
  ordinals: {
    1: [erste, erster, erstes, ersten, erstem],
    2: [zweite, zweiter, zweites, zweiten, zweitem],
    3: [dritte, dritter, drittes, dritten, drittem],
    4: [vierte, vierter, viertes, vierten, viertem],
    5: [fünfte, fünfter, fünftes, fünften, fünftem, fuenfte, fuenfter, fuenftes, fuenften, fuenftem],
    6: [sechste, sechster, sechstes, sechsten, sechstem],
    7: [siebte, siebter, siebtes, siebten, siebtem, siebente, siebenter, siebentes, siebenten, siebentem],
    8: [achte, achter, achtes, achten, achtem],
    9: [neunte, neunter, neuntes, neunten, neuntem],
    10: [zehnte, zehnter, zehntes, zehnten, zehntem],
    11: [elfte, elfter, elftes, elften, elftem],
    12: [zwölfte, zwölfter, zwölftes, zwölften, zwölftem, zwoelfte, zwoelfter, zwoelftes, zwoelften, zwoelftem],
    13: [dreizehnte, dreizehnter, dreizehntes, dreizehnten, dreizehntem],
    14: [vierzehnte, vierzehnter, vierzehntes, vierzehnten, vierzehntem],
    15: [
      fünfzehnte, fünfzehnter, fünfzehntes, fünfzehnten, fünfzehntem, fuenfzehnte, fuenfzehnter, fuenfzehntes,
      fuenfzehnten, fuenfzehntem,
    ],
    16: [sechzehnte, sechzehnter, sechzehntes, sechzehnten, sechzehntem],
    17: [siebzehnte, siebzehnter, siebzehntes, siebzehnten, siebzehntem],
    18: [achtzehnte, achtzehnter, achtzehntes, achtzehnten, achtzehntem],
    19: [neunzehnte, neunzehnter, neunzehntes, neunzehnten, neunzehntem],
    20: [zwanzigste, zwanzigster, zwanzigstes, zwanzigsten, zwanzigstem],
    30: [
      dreißigste, dreißigster, dreißigstes, dreißigsten, dreißigstem, dreissigste, dreissigster, dreissigstes,
      dreissigsten, dreissigstem,
    ],
  }
  ordinal_endings: [te, ter, tes, ten, tem, ste, ster, stes, sten, stem]
  scales: {
    12: [dutzend],
    100: [hundert],
    1000: [tausend, tsd, k],
    1000000: [million, millionen, mio],
    1000000000: [milliarde, milliarden, mrd],
  }
  fractions: {
    0.5: [halb, halbe, halben, halbes, halber, einhalb],
    0.25: [viertel],
    0.75: [dreiviertel, drei viertel],
  }
  distortions: [
    drittel, fünftel, sechstel, achtel, zehntel, hundertstel, prozent, promille, mal, fach, paar, mehr, weniger, extra,
    zusätzlich, zusätzliche, weitere, andere, fuenftel, zusaetzlich, zusaetzliche,
  ]
  and: [und]
  or: [oder]
  point: [komma]
  minus: [minus]
  articles: [ein, eine, einen, einem, einer, eines, ne, nen, ner]
  weak: [ein, eine, einen, einem, einer, eines]

money:
  currencies: {
    dollar: [dollar, dollars],
    USD: [us dollar],
    CAD: [kanadische dollar],
    AUD: [australische dollar],
    EUR: [euro, euros],
    GBP: [pfund, britische pfund, pfund sterling],
    JPY: [yen],
    INR: [rupie, rupien],
    CNY: [yuan],
    CHF: [franken, schweizer franken, fr, sfr, stutz],
    MXN: [pesos],
  }
  cents: [cent, cents, ct, rappen, rp]

dates:
  months: [
    [Januar, jänner, jaenner, jan],
    [Februar, feber, feb],
    [März, maerz, mär, mrz],
    [April, apr],
    [Mai],
    [Juni, jun],
    [Juli, jul],
    [August, aug],
    [September, sep, sept],
    [Oktober, okt],
    [November, nov],
    [Dezember, dez],
  ]
  weekdays: [
    [
      Montag, mo, montagmorgen, montag morgen, montagvormittag, montagmittag, montagnachmittag, montagabend,
      montagnacht,
    ],
    [
      Dienstag, di, dienstagmorgen, dienstag morgen, dienstagvormittag, dienstagmittag, dienstagnachmittag,
      dienstagabend, dienstagnacht,
    ],
    [
      Mittwoch, mi, mittwochmorgen, mittwoch morgen, mittwochvormittag, mittwochmittag, mittwochnachmittag,
      mittwochabend, mittwochnacht,
    ],
    [
      Donnerstag, do, donnerstagmorgen, donnerstag morgen, donnerstagvormittag, donnerstagmittag,
      donnerstagnachmittag, donnerstagabend, donnerstagnacht,
    ],
    [
      Freitag, fr, freitagmorgen, freitag morgen, freitagvormittag, freitagmittag, freitagnachmittag, freitagabend,
      freitagnacht,
    ],
    [
      Samstag, sonnabend, sa, samstagmorgen, samstag morgen, samstagvormittag, samstagmittag, samstagnachmittag,
      samstagabend, samstagnacht,
    ],
    [
      Sonntag, sonntagmorgen, sonntag morgen, sonntagvormittag, sonntagmittag, sonntagnachmittag, sonntagabend,
      sonntagnacht,
    ],
  ]
  everyday: [jan, mo, di, mi, do, fr, sa]
  days: {
    0: [
      heute, heut, heutige, heutigen, heute morgen, heute früh, heute vormittag, heute mittag, heute nachmittag,
      heute abend, heute nacht, heute frueh,
    ],
    1: [morgen, morgige, morgigen, morgen früh, morgen frueh],
    2: [übermorgen, uebermorgen],
    3: [überübermorgen, ueberuebermorgen],
    -1: [gestern, gestrige, gestrigen, gestern morgen, gestern abend, letzte nacht],
    -2: [vorgestern],
  }
  holidays: {
    01-01: [neujahr, neujahrstag],
    01-02: [berchtoldstag],
    01-06: [heilige drei könige, dreikönigstag, dreikönig, heilige drei koenige, dreikoenigstag, dreikoenig],
    02-14: [valentinstag],
    05-01: [tag der arbeit, maifeiertag],
    08-01: [bundesfeier, bundesfeiertag],
    08-15: [mariä himmelfahrt, mariae himmelfahrt],
    10-03: [tag der deutschen einheit],
    10-31: [halloween, reformationstag],
    11-01: [allerheiligen],
    12-06: [nikolaus, nikolaustag],
    12-08: [mariä empfängnis, mariae empfaengnis],
    12-24: [heiligabend, heilig abend, heiliger abend, heiligen abend],
    12-25: [
      weihnachten, weihnachtstag, christtag, erster weihnachtstag, erster weihnachtsfeiertag, ersten weihnachtstag,
      ersten weihnachtsfeiertag, 1. weihnachtstag, 1. weihnachtsfeiertag,
    ],
    12-26: [
      stefanitag, stephanstag, zweiter weihnachtstag, zweiter weihnachtsfeiertag, zweiten weihnachtstag,
      zweiten weihnachtsfeiertag, 2. weihnachtstag, 2. weihnachtsfeiertag,
    ],
    12-31: [silvester, sylvester],
  }
  easter: {
    -48: [rosenmontag],
    -47: [faschingsdienstag],
    -46: [aschermittwoch],
    -7: [palmsonntag],
    -3: [gründonnerstag, gruendonnerstag],
    -2: [karfreitag],
    -1: [karsamstag],
    0: [ostern, ostersonntag],
    1: [ostermontag],
    39: [christi himmelfahrt, himmelfahrt, auffahrt],
    49: [pfingsten, pfingstsonntag],
    50: [pfingstmontag],
    60: [fronleichnam],
  }
  not_dates: [
    black friday, cyber monday, guten morgen, guten tag, guten abend, gute nacht, schönen tag, schönen abend,
    einen schönen tag, jeden morgen, 24/7, dieser tage, eines tages, schoenen tag, schoenen abend, einen schoenen tag,
  ]
  units: {
    minute: [minute, minuten, min],
    hour: [stunde, stunden, std, h],
    day: [tag, tage, tagen, tages],
    week: [woche, wochen],
    fortnight: [vierzehn tage, vierzehn tagen],
    month: [monat, monate, monaten, monats],
    year: [jahr, jahre, jahren, jahres],
  }
  this: [diese, dieser, dieses, diesen, diesem, kommende, kommender, kommendes, kommenden, kommendem]
  next: [
    nächste, nächster, nächstes, nächsten, nächstem, folgende, folgender, folgendes, folgenden, folgendem, naechste,
    naechster, naechstes, naechsten, naechstem,
  ]
  last: [
    letzte, letzter, letztes, letzten, letztem, vergangene, vergangener, vergangenes, vergangenen, vergangenem,
    vorige, voriger, voriges, vorigen, vorigem,
  ]
  after_next: [
    übernächste, übernächster, übernächstes, übernächsten, übernächstem, uebernaechste, uebernaechster,
    uebernaechstes, uebernaechsten, uebernaechstem,
  ]
  ahead: [in]
  ago: [vor, her]
  later: [später, ab jetzt, von jetzt an, spaeter]
  after: [nach, ab]
  before: [vor]
  bounds: [nach, nach dem, vor, vor dem, später als, früher als, woche vom, spaeter als, frueher als]
  day_marks: [der, den, dem, am, vom, zum]
  links: [der, den, dem, des, am, im, in, etwa, ca, circa, ungefähr, genau, ungefaehr]

times:
  half_is_before: true
  at: [
    um, gegen, ab, bis, vor, nach, seit, später als, früher als, spätestens, frühestens, spaeter als, frueher als,
    spaetestens, fruehestens,
  ]
  hour_marks: [uhr, h]
  past: [nach, ab]
  to: [vor]
  plus: []
  minus: []
  am: []
  pm: []
  morning: [
    morgens, am morgen, früh, in der früh, vormittag, vormittags, am vormittag, heute morgen, heute früh,
    heute vormittag, morgen früh, gestern morgen, montagmorgen, montag morgen, montagvormittag, dienstagmorgen,
    dienstag morgen, dienstagvormittag, mittwochmorgen, mittwoch morgen, mittwochvormittag, donnerstagmorgen,
    donnerstag morgen, donnerstagvormittag, freitagmorgen, freitag morgen, freitagvormittag, samstagmorgen,
    samstag morgen, samstagvormittag, sonntagmorgen, sonntag morgen, sonntagvormittag, frueh, in der frueh,
    heute frueh, morgen frueh,
  ]
  afternoon: [
    nachmittag, nachmittags, am nachmittag, heute nachmittag, montagnachmittag, dienstagnachmittag,
    mittwochnachmittag, donnerstagnachmittag, freitagnachmittag, samstagnachmittag, sonntagnachmittag,
  ]
  evening: [
    abend, abends, am abend, heute abend, gestern abend, montagabend, dienstagabend, mittwochabend, donnerstagabend,
    freitagabend, samstagabend, sonntagabend,
  ]
  night: [
    nacht, nachts, in der nacht, heute nacht, letzte nacht, montagnacht, dienstagnacht, mittwochnacht,
    donnerstagnacht, freitagnacht, samstagnacht, sonntagnacht,
  ]
  noon: [
    mittag, mittags, heute mittag, montagmittag, dienstagmittag, mittwochmittag, donnerstagmittag, freitagmittag,
    samstagmittag, sonntagmittag,
  ]
  midnight: [mitternacht]

context:
  heads: [
    personen, person, pers, leute, leuten, gast, gäste, gästen, pax, erwachsene, erwachsenen, erwachsener, von uns,
    plätze, passagiere, reisende, teilnehmer, insgesamt, gesamt, gaeste, gaesten, plaetze,
  ]
  one_person: [erwachsener, kind, baby]
  many_people: [erwachsene, kinder, babys, freunde, kollegen]
  plural_endings: [en, er, e, s, ln, rn]
  not_plural: [
    bitte, danke, gerne, heute, morgen, übermorgen, gestern, oder, aber, lieber, besser, super, wieder, immer, leider,
    eher, später, früher, hier, der, die, das, den, des, es, sie, was, als, bis, aus, uns, plus, eine, einen, meine,
    meinen, habe, haben, hätte, wäre, wären, würde, würden, sollte, sollten, möchte, brauche, nehme, kommen, reichen,
    passen, werden, reservieren, buchen, bestellen, gegen, wegen, unter, über, ohne, drinnen, draußen, zusammen,
    morgens, mittags, nachmittags, abends, uebermorgen, spaeter, frueher, haette, waere, waeren, wuerde, wuerden,
    moechte, ueber, draussen,
  ]
  measures: [
    zoll, mm, cm, meter, km, kilometer, gramm, kg, kilo, liter, ml, qm, grad, watt, gb, nächte, sterne, sitzer,
    sekunden, naechte,
  ]
  refusals_after: [
    geht nicht, geht leider nicht, geht es nicht, gehts nicht, geht gar nicht, geht bei mir nicht, passt nicht,
    passt mir nicht, passt leider nicht, passt uns nicht, klappt nicht, klappt leider nicht, ist nicht, ist schlecht,
    ist ungünstig, ist unmöglich, ist zu, ist mir zu, ist schwierig, ist falsch, war falsch, stimmt nicht, ist voll,
    fällt aus, kann ich nicht, kann ich leider nicht, können wir nicht, schaffe ich nicht, habe ich keine zeit,
    hab ich keine zeit, bin ich nicht da, bin ich weg, bin ich im urlaub, bin ich verhindert, arbeite ich,
    muss ich arbeiten, lieber nicht, leider nicht, ist unguenstig, ist unmoeglich, faellt aus, koennen wir nicht,
    bescheid, unmöglich, melde ich mich,
  ]
  refusals_before: [
    kann nicht, kann leider nicht, können nicht, schaffe es nicht, keine zeit, nicht verfügbar, verhindert,
    bin nicht da, bin weg, bin im urlaub, ich arbeite, muss arbeiten, außer, alles außer, jeden tag außer, nur nicht,
    bloß nicht, auf keinen fall, koennen nicht, nicht verfuegbar, ausser, alles ausser, jeden tag ausser, bloss nicht,
    ich sage, ich melde mich, ich gebe,
  ]
  replacing: [
    stattdessen, sondern, neu, neue, neuer, neues, neuen, jetzt, lieber, doch, besser, ich meine, ich meinte,
    ändern auf, geändert auf, verschieben auf, aendern auf, geaendert auf,
  ]
  replaced: [
    alt, alte, alter, altes, alten, bisher, bisherige, bisherigen, vorherige, vorher, ursprünglich, statt, anstatt,
    urspruenglich,
  ]
  past_tense: [
    bestellt, gekauft, angekommen, gekommen, kam, kaputtgegangen, bezahlt, überwiesen, geschickt, gesendet, erhalten,
    war, waren, gewesen, seit, ueberwiesen,
  ]
  starts: [
    von, vom, ab, aus, start, beginn, anfang, anreise, abfahrt, abflug, check in, checkin, einchecken, abholung,
    hinfahrt, hinflug, hinreise,
  ]
  ends: [
    bis, nach, ende, ziel, abreise, check out, checkout, auschecken, rückgabe, rückfahrt, rückflug, rückreise, zurück,
    retour, rueckgabe, rueckfahrt, rueckflug, rueckreise, zurueck,
  ]
  calling: [
    telefon, telefonnummer, tel, handy, handynummer, mobil, mobilnummer, natel, festnetz, rufnummer, anrufen, rufen,
    ruf, rückruf, zurückrufen, erreichbar, erreichen, sms, whatsapp, rueckruf, zurueckrufen,
  ]
  references: [
    bestellung, bestellnummer, bestellnr, auftrag, auftragsnummer, sendung, sendungsnummer, rechnung, rechnungsnummer,
    referenz, referenznummer, ticket, buchung, buchungsnummer, konto, kontonummer, vertrag, vertragsnummer, police,
    seriennummer, kundennummer, kundennr, vorgang, vorgangsnummer, aktenzeichen,
  ]
  name_cues: [
    name ist, name lautet, mein name, auf den namen, unter dem namen, ich heiße, ich heiß, heiße ich, nennen sie mich,
    nenn mich, ich heisse, ich heiss, heisse ich,
  ]
  weak_name_cues: [ich bin, hier ist, hier spricht, hier schreibt, das ist, auf, unter, für, mit, von, fuer]
  name_endings: [ist mein name, ist der name, mein name, heiße ich, hier, heisse ich]
  name_particles: [von, vom, van, zu, zur, der, den, de, del, di, da, la, le, al, el, bin, ter]
  titles: [herr, herrn, frau, hr, fr, dr, prof, mag, ing, dipl]
  time_names: [uhrzeit, zeit]
  name_names: [name, namen, nachname, nachnamen, vorname, vornamen, familienname]
