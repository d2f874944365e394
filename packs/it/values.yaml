# Model-written and not reviewed by a native speaker. The English pack explains the keys.

formats:
  day_first: true
  decimal_comma: true
  dollar: USD
  regions:
    CH: {decimal_comma: false}

numbers:
  compounds: true
  units_first: false
  cardinals: {
    0: [zero], 1: [uno, un, una], 2: [due], 3: [tre], 4: [quattro], 5: [cinque], 6: [sei], 7: [sette], 8: [otto],
    9: [nove], 10: [dieci], 11: [undici], 12: [dodici], 13: [tredici], 14: [quattordici], 15: [quindici],
    16: [sedici], 17: [diciassette, diciasette], 18: [diciotto], 19: [diciannove, dicianove], 20: [venti, vent],
    21: [ventuno, ventun, ventuna], 28: [ventotto], 30: [trenta, trent], 31: [trentuno, trentun, trentuna],
    38: [trentotto], 40: [quaranta, quarant], 41: [quarantuno, quarantun, quarantuna], 48: [quarantotto],
    50: [cinquanta, cinquant], 51: [cinquantuno, cinquantun, cinquantuna], 58: [cinquantotto],
    60: [sessanta, sessant], 61: [sessantuno, sessantun, sessantuna], 68: [sessantotto], 70: [settanta, settant],
    71: [settantuno, settantun, settantuna], 78: [settantotto], 80: [ottanta, ottant],
    81: [ottantuno, ottantun, ottantuna], 88: [ottantotto], 90: [novanta, novant],
    91: [novantuno, novantun, novantuna], 98: [novantotto], 100: [cento], 108: [centotto], 180: [centottanta],
    181: [centottantuno], 188: [centottantotto], 200: [duecento], 208: [duecentotto], 280: [duecentottanta],
    281: [duecentottantuno], 288: [duecentottantotto], 300: [trecento], 308: [trecentotto], 380: [trecentottanta],
    381: [trecentottantuno], 388: [trecentottantotto], 400: [quattrocento], 408: [quattrocentotto],
    480: [quattrocentottanta], 481: [quattrocentottantuno], 488: [quattrocentottantotto], 500: [cinquecento],
    508: [cinquecentotto], 580: [cinquecentottanta], 581: [cinquecentottantuno], 588: [cinquecentottantotto],
    600: [seicento], 608: [seicentotto], 680: [seicentottanta], 681: [seicentottantuno], 688: [seicentottantotto],
    700: [settecento], 708: [settecentotto], 780: [settecentottanta], 781: [settecentottantuno],
    788: [settecentottantotto], 800: [ottocento], 808: [ottocentotto], 880: [ottocentottanta],
    881: [ottocentottantuno], 888: [ottocentottantotto], 900: [novecento], 908: [novecentotto],
    980: [novecentottanta], 981: [novecentottantuno], 988: [novecentottantotto],
  }
  ordinals: {
    1: [primo, prima], 2: [secondo, seconda], 3: [terzo, terza], 4: [quarto, quarta], 5: [quinto, quinta],
    6: [sesto, sesta], 7: [settimo, settima], 8: [ottavo, ottava], 9: [nono, nona], 10: [decimo, decima],
    11: [undicesimo, undicesima], 12: [dodicesimo, dodicesima], 13: [tredicesimo, tredicesima],
    14: [quattordicesimo, quattordicesima], 15: [quindicesimo, quindicesima], 16: [sedicesimo, sedicesima],
    17: [diciassettesimo, diciassettesima], 18: [diciottesimo, diciottesima], 19: [diciannovesimo, diciannovesima],
    20: [ventesimo, ventesima], 21: [ventunesimo, ventunesima], 22: [ventiduesimo, ventiduesima],
    23: [ventitreesimo, ventitreesima], 24: [ventiquattresimo, ventiquattresima],
    25: [venticinquesimo, venticinquesima], 26: [ventiseiesimo, ventiseiesima], 27: [ventisettesimo, ventisettesima],
    28: [ventottesimo, ventottesima], 29: [ventinovesimo, ventinovesima], 30: [trentesimo, trentesima],
    31: [trentunesimo, trentunesima],
  }
  ordinal_endings: [o, a, º, ª, °, esimo, esima]
  scales: {
    12: [dozzina, dozzine], 1000: [mille, mila, k], 1000000: [milione, milioni, mln],
    1000000000: [miliardo, miliardi, mld],
  }
  fractions: {0.5: [mezzo, mezza, mezz], 0.25: [quarto], 0.75: [tre quarti]}
  distortions: [
    terzi, quarti, quinti, sesti, ottavi, decimi, percento, per cento, volte, paio, paia, coppie, decina, decine,
    ventina, centinaio, centinaia, migliaio, migliaia, in più, in meno, extra, altri, altre, ulteriori, aggiuntivi,
    aggiuntive, e passa, e qualcosa, e rotti, più,
  ]
  and: [e]
  or: [o, oppure]
  point: [virgola, punto]
  minus: [meno]
  articles: [un, uno, una]
  weak: [un, uno, una, sei]

money:
  currencies: {
    dollar: [dollaro, dollari], USD: [dollari americani, dollaro americano, dollari statunitensi, dollari usa],
    CAD: [dollari canadesi], AUD: [dollari australiani], EUR: [euro, euri], GBP: [sterlina, sterline], JPY: [yen],
    INR: [rupia, rupie], CNY: [yuan], CHF: [franco, franchi, franco svizzero, franchi svizzeri, fr, sfr],
    MXN: [pesos messicani],
  }
  cents: [centesimo, centesimi, cent, cts, ct]

dates:
  months: [
    [gennaio, gen, genn], [febbraio, feb, febb, febbr, febraio], [marzo, mar], [aprile, apr], [maggio, mag, magg],
    [giugno, giu], [luglio, lug], [agosto, ago], [settembre, set, sett], [ottobre, ott], [novembre, nov],
    [dicembre, dic],
  ]
  weekdays: [
    [lunedì, lun], [martedì, mart], [mercoledì, mer, merc], [giovedì, gio, giov], [venerdì, ven], [sabato, sab],
    [domenica, dom],
  ]
  everyday: [mar, mag, giu, ago, set, sett, gen, gio, dom]
  days: {
    0: [
      oggi, in giornata, stamattina, stamani, stamane, questa mattina, questo pomeriggio, stasera, sta sera,
      questa sera, stanotte, questa notte,
    ],
    1: [domani, domattina, dmn],
    2: [dopodomani, dopo domani, domani l'altro],
    -1: [ieri, ieri notte, la notte scorsa, la scorsa notte],
    -2: [l'altro ieri, altro ieri, altroieri, ieri l'altro, avantieri, avant'ieri],
  }
  holidays: {
    01-01: [capodanno, primo dell'anno], 01-06: [epifania, befana], 02-14: [san valentino],
    03-08: [festa della donna], 03-19: [festa del papà], 04-25: [festa della liberazione],
    05-01: [festa del lavoro, festa dei lavoratori], 06-02: [festa della repubblica],
    08-01: [festa nazionale svizzera], 08-15: [ferragosto], 10-31: [halloween],
    11-01: [ognissanti, tutti i santi], 11-02: [giorno dei morti], 12-08: [immacolata, immacolata concezione],
    12-24: [vigilia di natale], 12-25: [natale, giorno di natale], 12-26: [santo stefano],
    12-31: [san silvestro, ultimo dell'anno, vigilia di capodanno],
  }
  easter: {
    -47: [martedì grasso], -46: [mercoledì delle ceneri], -7: [domenica delle palme], -3: [giovedì santo],
    -2: [venerdì santo], -1: [sabato santo, vigilia di pasqua], 0: [pasqua, domenica di pasqua],
    1: [pasquetta, lunedì dell'angelo, lunedì di pasqua], 49: [pentecoste], 50: [lunedì di pentecoste],
  }
  not_dates: [
    buon giorno, buon pomeriggio, buona sera, buona notte, buona domenica, buon natale, buona pasqua, buon anno,
    buon ferragosto, babbo natale, al giorno d'oggi, di questi giorni, in questi giorni, un giorno o l'altro,
    fine settimana, 24/7, 24 ore su 24, 7 giorni su 7, h24, black friday, cyber monday,
  ]
  units: {
    minute: [minuto, minuti, min], hour: [ora, ore, oretta, orette, h], day: [giorno, giorni, gg],
    week: [settimana, settimane], fortnight: [quindicina di giorni], month: [mese, mesi], year: [anno, anni],
  }
  this: [questo, questa, quest, corrente]
  next: [prossimo, prossima, prossimi, prossime, prox, venturo, ventura, che viene, entrante]
  last: [scorso, scorsa, scorsi, scorse, passato, passata, passati, passate]
  after_next: [dopo il prossimo, dopo la prossima]
  ahead: [tra, fra, da qui a]
  ago: [fa, or sono, addietro]
  later: [da ora, da adesso, più tardi]
  after: [dopo, da, dal, a partire da, a partire dal]
  before: [prima di, prima del, prima dell, prima della]
  bounds: [dopo, oltre, prima di, prima del, prima dell, prima della, più tardi di, settimana del, settimana dell]
  day_marks: [il, l, giorno, il giorno]
  links: [il, lo, la, l, di, del, dell, della, giorno, del mese di, circa, esattamente]

times:
  half_is_before: false
  at: [
    alle, all, alle ore, ore, le ore, per le, verso le, verso l, intorno alle, attorno alle, entro le,
    dopo le, prima delle, dalle, dalle ore, fino alle, sono le, tra le, fra le,
  ]
  hour_marks: [h, in punto]
  past: []
  to: [alle, all]
  plus: [e]
  minus: [meno]
  am: [am, a.m.]
  pm: [pm, p.m.]
  morning: [
    mattina, mattino, mattinata, di mattina, del mattino, della mattina, al mattino, la mattina, in mattinata,
    stamattina, stamani, stamane, questa mattina, domattina,
  ]
  afternoon: [pomeriggio, pome, di pomeriggio, del pomeriggio, nel pomeriggio, al pomeriggio, questo pomeriggio]
  evening: [sera, serata, di sera, della sera, alla sera, la sera, in serata, stasera, sta sera, questa sera]
  night: [notte, di notte, della notte, stanotte, questa notte, ieri notte, la notte scorsa, la scorsa notte]
  noon: [mezzogiorno, mezzo giorno, mezzodì]
  midnight: [mezzanotte, mezza notte]

context:
  heads: [
    persona, persone, pers, ospite, ospiti, pax, adulto, adulti, di noi, posti, coperti, commensali, passeggeri,
    viaggiatori, partecipanti, totale, in totale, in tutto,
  ]
  one_person: [adulto, bambino, bambina, neonato]
  many_people: [adulti, bambini, bambine, amici, amiche, figli]
  plural_endings: [i, e]
  not_plural: [
    e, i, di, le, gli, dei, delle, ai, alle, dai, dalle, che, se, sì, mi, ti, ci, vi, ne, me, te, noi, voi, lei, lui,
    poi, mai, qui, così, come, dove, perché, anche, pure, oppure, invece, forse, magari, quindi, comunque, sempre,
    grazie, favore, scusi, bene, fuori, oggi, domani, ieri, sarebbe, andrebbe, direi, vorrei, possibile, possibilmente,
    gentilmente, cortesemente, probabilmente, solamente, anzi, cioè, quasi,
  ]
  measures: [
    pollici, cm, mm, centimetri, metri, mq, kg, chili, grammi, etti, km, chilometri, litro, litri, notti, stelle,
    secondi, giga, gb, gradi, watt,
  ]
  refusals_after: [
    non va, non va bene, non mi va, non mi va bene, non ci va bene, non posso, nn posso, non possiamo, non riesco,
    non riusciamo, non ci sono, non ci siamo, non ce la faccio, non è, è impossibile, è troppo, è difficile,
    è un problema, è sbagliato, è sbagliata, era sbagliato, era sbagliata, è escluso, è pieno, sono occupato,
    sono occupata, sono impegnato, sono impegnata, sono via, sono al lavoro, sono in ferie, lavoro, ho un impegno,
    ti dico, le dico, ti faccio sapere, impossibile,
  ]
  refusals_before: [
    non posso, nn posso, non possiamo, non riesco a venire, non ce la faccio, non ci sono, non sono disponibile,
    non sono libero, non sono libera, non va bene, non mi va bene, sono occupato, sono occupata, sono impegnato,
    sono impegnata, sono via, sono al lavoro, sono in ferie, sono in vacanza, evitare, evitiamo, tranne, eccetto,
    fuorché, tutti i giorni meno, ti dico, le dico, ti faccio sapere, impossibile,
  ]
  replacing: [
    anzi, nuovo, nuova, adesso, facciamo, metti, intendo, intendevo, volevo dire, in realtà, meglio, cambialo in,
    cambiala in, spostalo a, spostala a,
  ]
  replaced: [vecchio, vecchia, precedente, prima era, in origine, inizialmente, originariamente]
  past_tense: [
    ordinato, ordinata, comprato, comprata, acquistato, acquistata, arrivato, arrivata, consegnato, consegnata, rotto,
    rotta, pagato, pagata, spedito, spedita, inviato, inviata, ricevuto, ero, era, erano, avevo, aveva,
  ]
  starts: [da, dal, dalla, dalle, dall, a partire, inizio, partenza, origine, andata, check in, checkin, ritiro]
  ends: [
    a, al, alla, alle, all, fino, sino, fine, termine, destinazione, ritorno, rientro, check out, checkout, riconsegna,
  ]
  calling: [
    telefono, tel, cellulare, cell, natel, fisso, recapito, chiamare, chiamami, chiamatemi, chiamarmi, richiamare,
    richiamatemi, contattatemi, sms, whatsapp,
  ]
  references: [
    ordine, l'ordine, d'ordine, dell'ordine, spedizione, tracking, fattura, rif, riferimento, ticket, biglietto,
    prenotazione, conto, account, polizza, seriale, matricola, cliente, pratica, codice, contratto,
  ]
  name_cues: [mi chiamo, si chiama, nome è, cognome è, il mio nome, a nome, a nome di, di nome, nominativo]
  weak_name_cues: [sono, io sono, qui è, parla, per, con, sotto, intestato a, intestata a]
  name_endings: [è il mio nome, è il nome, è il mio cognome]
  name_particles: [di, de, del, della, dello, dei, degli, delle, da, dal, dalla, la, lo, li, van, von, el, al]
  titles: [sig, signor, signore, signora, sig.ra, signorina, dott, dott.ssa, dottor, dottoressa, dr, prof, ing, avv]
  time_names: [ora, l'ora, orario, l'orario]
  name_names: [nome, cognome, nominativo]
