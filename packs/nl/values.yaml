# Model-written and not reviewed by a native speaker. The English pack explains the keys.

formats:
  day_first: true
  decimal_comma: true
  dollar: USD
  regions:
    SR: {dollar: SRD}

numbers:
  compounds: true
  units_first: true
  cardinals: {
    0: [nul], 1: [een, eentje], 1.5: [anderhalf, anderhalve],
    2: [twee, z'n tweeën, zn tweeën, zijn tweeën, z'n tweetjes], 3: [drie, z'n drieën, zn drieën, zijn drieën],
    4: [vier, z'n vieren, zn vieren, zijn vieren], 5: [vijf, z'n vijven, zn vijven, zijn vijven],
    6: [zes, z'n zessen, zn zessen, zijn zessen], 7: [zeven, z'n zevenen, zn zevenen, zijn zevenen],
    8: [acht, z'n achten, zn achten, zijn achten], 9: [negen, z'n negenen, zn negenen, zijn negenen],
    10: [tien, z'n tienen, zn tienen, zijn tienen], 11: [elf], 12: [twaalf], 13: [dertien], 14: [veertien],
    15: [vijftien], 16: [zestien], 17: [zeventien], 18: [achttien, achtien], 19: [negentien], 20: [twintig],
    30: [dertig], 40: [veertig], 50: [vijftig], 60: [zestig], 70: [zeventig], 80: [tachtig], 90: [negentig],
    200: [tweehonderd], 300: [driehonderd], 400: [vierhonderd], 500: [vijfhonderd], 600: [zeshonderd],
    700: [zevenhonderd], 800: [achthonderd], 900: [negenhonderd],
  }
  ordinals: {
    1: [eerste], 2: [tweede], 3: [derde], 4: [vierde], 5: [vijfde], 6: [zesde], 7: [zevende], 8: [achtste],
    9: [negende], 10: [tiende], 11: [elfde], 12: [twaalfde], 13: [dertiende], 14: [veertiende], 15: [vijftiende],
    16: [zestiende], 17: [zeventiende], 18: [achttiende], 19: [negentiende], 20: [twintigste], 30: [dertigste],
  }
  ordinal_endings: [e, de, ste]
  scales: {
    12: [dozijn], 100: [honderd], 1000: [duizend, k, mille], 1000000: [miljoen, mln], 1000000000: [miljard, mld],
  }
  fractions: {0.5: [half, halve, eenhalf], 0.25: [kwart], 0.75: [driekwart, drie kwart]}
  distortions: [
    derden, vijfden, tienden, honderdsten, procent, percent, keer, maal, paar, meer, minder, extra, bijkomende,
    anderen, kwartier, erbij,
  ]
  and: [en]
  or: [of]
  point: [komma, punt]
  minus: [min, minus]
  articles: [een, "'n"]
  weak: [een]

money:
  currencies: {
    dollar: [dollar, dollars], USD: [amerikaanse dollar, amerikaanse dollars],
    CAD: [canadese dollar, canadese dollars], AUD: [australische dollar, australische dollars],
    SRD: [surinaamse dollar, surinaamse dollars], EUR: [euro, euro's, euros, eurootjes],
    GBP: [pond, ponden, britse pond, pond sterling], JPY: [yen], INR: [roepie, roepies], CNY: [yuan],
    CHF: [zwitserse frank, zwitserse franken], MXN: [mexicaanse peso, mexicaanse peso's],
  }
  cents: [cent, centen, eurocent, ct]

dates:
  months: [
    [januari, jan], [februari, feb, febr], [maart, mrt], [april, apr], [mei], [juni, jun], [juli, jul],
    [augustus, aug], [september, sep, sept], [oktober, okt, october], [november, nov], [december, dec],
  ]
  weekdays: [
    [maandag, ma, maandagochtend, maandagmorgen, maandagvoormiddag, maandagmiddag, maandagnamiddag, maandagavond],
    [dinsdag, di, dinsdagochtend, dinsdagmorgen, dinsdagvoormiddag, dinsdagmiddag, dinsdagnamiddag, dinsdagavond],
    [woensdag, wo, woe, woensdagochtend, woensdagmorgen, woensdagvoormiddag, woensdagmiddag, woensdagnamiddag,
      woensdagavond],
    [donderdag, do, donderdagochtend, donderdagmorgen, donderdagvoormiddag, donderdagmiddag, donderdagnamiddag,
      donderdagavond],
    [vrijdag, vr, vrijdagochtend, vrijdagmorgen, vrijdagvoormiddag, vrijdagmiddag, vrijdagnamiddag, vrijdagavond],
    [zaterdag, za, zaterdagochtend, zaterdagmorgen, zaterdagvoormiddag, zaterdagmiddag, zaterdagnamiddag,
      zaterdagavond],
    [zondag, zondagochtend, zondagmorgen, zondagvoormiddag, zondagmiddag, zondagnamiddag, zondagavond],
  ]
  everyday: [jan, ma, di, wo, woe, do, vr, za]
  days: {
    0: [vandaag, vanochtend, vanmorgen, vanmiddag, vanavond, vannacht, deze ochtend, deze morgen, deze voormiddag,
      deze middag, deze namiddag, deze avond],
    1: [morgen, morgenochtend, morgenvroeg, morgenvoormiddag, morgenmiddag, morgennamiddag, morgenavond],
    2: [overmorgen],
    -1: [gisteren, gister, gisterochtend, gisterenochtend, gistermorgen, gistermiddag, gisterenmiddag, gisteravond,
      gisterenavond],
    -2: [eergisteren, eergister],
  }
  holidays: {
    01-01: [nieuwjaar, nieuwjaarsdag], 01-06: [driekoningen], 02-14: [valentijn, valentijnsdag],
    05-01: [dag van de arbeid, feest van de arbeid], 05-04: [dodenherdenking], 05-05: [bevrijdingsdag],
    07-11: [vlaamse feestdag], 07-21: [belgische nationale feestdag],
    08-15: [maria hemelvaart, onze lieve vrouw hemelvaart, olv hemelvaart], 10-31: [halloween],
    11-01: [allerheiligen], 11-02: [allerzielen], 11-11: [wapenstilstand], 12-05: [pakjesavond, sinterklaasavond],
    12-24: [kerstavond], 12-25: [kerst, kerstmis, kerstdag, eerste kerstdag, 1e kerstdag],
    12-26: [tweede kerstdag, 2e kerstdag],
    12-31: [oudjaar, oudejaar, oudjaarsdag, oudejaarsdag, oudjaarsavond, oudejaarsavond, oud en nieuw],
  }
  easter: {
    -3: [witte donderdag], -2: [goede vrijdag], 0: [pasen, paaszondag, eerste paasdag, 1e paasdag],
    1: [paasmaandag, tweede paasdag, 2e paasdag], 39: [hemelvaart, hemelvaartsdag, olh hemelvaart],
    49: [pinksteren, pinksterzondag, eerste pinksterdag, 1e pinksterdag],
    50: [pinkstermaandag, tweede pinksterdag, 2e pinksterdag],
  }
  not_dates: [
    black friday, cyber monday, goede morgen, goeie morgen, goede middag, goeie middag, goede avond, goeie avond,
    goede nacht, goede dag, fijne dag, prettige dag, fijne avond, 24/7, vandaag de dag, dezer dagen,
    blauwe maandag,
  ]
  units: {
    minute: [minuut, minuten, minuutje, minuutjes, min], hour: [uur, uren, uurtje, uurtjes, u],
    day: [dag, dagen, dagje], week: [week, weken, weekje, wk], fortnight: [], month: [maand, maanden, maandje, mnd],
    year: [jaar, jaren, jaartje, jr],
  }
  this: [deze, dit, komende, komend, aanstaande, a.s., aankomende, aankomend, eerstvolgende]
  next: [volgende, volgend]
  last: [vorige, vorig, afgelopen, voorbije, verleden, jongstleden, jl]
  after_next: []
  ahead: [over, binnen]
  ago: [geleden, terug]
  later: [later, vanaf nu]
  after: [na]
  before: [voor, voorafgaand aan]
  bounds: [na, later dan, eerder dan, vroeger dan, nog voor, voorafgaand aan, week van]
  day_marks: [de, den]
  links: [de, van, op, in, ongeveer, precies, zo'n]

times:
  half_is_before: true
  at: [
    om, rond, omstreeks, tegen, vanaf, na, tot, uiterlijk, later dan, eerder dan, sinds, een uur of,
  ]
  hour_marks: [uur, u, h]
  past: [over, na]
  to: [voor]
  plus: []
  minus: []
  am: [am, a.m.]
  pm: [pm, p.m.]
  morning: [
    ochtend, "'s ochtends", sochtends, "'s morgens", smorgens, in de ochtend, in de morgen, voormiddag,
    in de voormiddag, vanochtend, vanmorgen, deze ochtend, deze morgen, deze voormiddag, morgenochtend, morgenvroeg,
    morgenvoormiddag, gisterochtend, gisterenochtend, gistermorgen, maandagochtend, dinsdagochtend, woensdagochtend,
    donderdagochtend, vrijdagochtend, zaterdagochtend, zondagochtend, maandagmorgen, dinsdagmorgen, woensdagmorgen,
    donderdagmorgen, vrijdagmorgen, zaterdagmorgen, zondagmorgen, maandagvoormiddag, dinsdagvoormiddag,
    woensdagvoormiddag, donderdagvoormiddag, vrijdagvoormiddag, zaterdagvoormiddag, zondagvoormiddag,
  ]
  afternoon: [
    middag, "'s middags", smiddags, in de middag, namiddag, "'s namiddags", in de namiddag, vanmiddag, deze middag,
    deze namiddag, morgenmiddag, morgennamiddag, gistermiddag, gisterenmiddag, maandagmiddag, dinsdagmiddag,
    woensdagmiddag, donderdagmiddag, vrijdagmiddag, zaterdagmiddag, zondagmiddag, maandagnamiddag, dinsdagnamiddag,
    woensdagnamiddag, donderdagnamiddag, vrijdagnamiddag, zaterdagnamiddag, zondagnamiddag,
  ]
  evening: [
    avond, "'s avonds", savonds, in de avond, vanavond, deze avond, morgenavond, gisteravond, gisterenavond,
    maandagavond, dinsdagavond, woensdagavond, donderdagavond, vrijdagavond, zaterdagavond, zondagavond,
  ]
  night: [nacht, "'s nachts", snachts, in de nacht, vannacht]
  noon: [middaguur, het middaguur]
  midnight: [middernacht]

context:
  heads: [
    personen, persoon, pers, mensen, man, gasten, gast, volwassenen, volwassene, plaatsen, couverts, passagiers,
    reizigers, deelnemers, van ons, totaal, in totaal,
  ]
  one_person: [volwassene, kind, baby]
  many_people: [volwassenen, kinderen, vrienden, vriendinnen]
  plural_endings: [en, s]
  not_plural: [
    en, een, geen, ben, hen, men, toen, even, alleen, samen, binnen, buiten, boven, beneden, tegen, tussen, morgen,
    overmorgen, gisteren, misschien, geleden, hebben, kunnen, willen, moeten, zullen, mogen, worden, waren, komen,
    gaan, doen, maken, reserveren, boeken, bestellen, betalen, is, was, als, ons, dus, plus, pas, eens, alles, iets,
    niets, niks, anders, precies, graag, thanks, trouwens, ochtends, morgens, middags, avonds, nachts,
  ]
  measures: [
    cm, mm, meter, centimeter, km, kilometer, kg, kilo, gram, liter, ml, inch, nachten, sterren, zits, seconden,
    graden,
  ]
  refusals_after: [
    kan niet, kan ik niet, kunnen we niet, lukt niet, lukt me niet, lukt mij niet, gaat niet, past niet, past me niet,
    past mij niet, schikt niet, komt niet uit, komt niet goed uit, komt slecht uit, is niet, is geen optie, valt af,
    is onmogelijk, is te, is lastig, is moeilijk, is fout, is verkeerd, was fout, klopt niet, is vol, zit vol,
    liever niet, ben ik er niet, ben ik weg, ben ik bezet, werk ik, moet ik werken, laat ik het, onmogelijk,
  ]
  refusals_before: [
    kan niet op, kan niet om, kunnen niet op, kunnen niet om, ik kan niet, we kunnen niet, niet beschikbaar,
    niet thuis, verhinderd, bezet, afwezig, ik ben weg, ik werk, ik moet werken, op vakantie, met verlof, behalve,
    alles behalve, allesbehalve, elke dag behalve, liever niet op, liever niet om, ik laat het, ik laat je, ik laat u,
    onmogelijk,
  ]
  replacing: [
    in plaats daarvan, nieuw, nieuwe, nu, maak er, doe maar, ik bedoel, ik bedoelde, eigenlijk, liever, toch,
    wijzigen naar, veranderen naar, verzetten naar, verplaatsen naar,
  ]
  replaced: [oud, oude, vorige, was eerst, oorspronkelijk, oorspronkelijke]
  past_tense: [
    besteld, bestelde, gekocht, kocht, aangekomen, toegekomen, kwam, betaald, betaalde, gestuurd, verstuurd, gekregen,
    kreeg, ontving, was, waren, werd, had, hadden, sinds, geleden,
  ]
  starts: [
    van, vanaf, vanuit, begin, start, begindatum, startdatum, ingangsdatum, herkomst, inchecken, check in, ophalen,
    heen, heenreis,
  ]
  ends: [
    tot, tot en met, t/m, tm, naar, eind, einde, einddatum, bestemming, uitchecken, check out, inleveren, terug,
    terugreis, retour,
  ]
  calling: [
    telefoon, telefoonnummer, tel, mobiel, gsm, bel, bellen, terugbellen, sms, bereiken, bereikbaar, whatsapp,
    vaste lijn,
  ]
  references: [
    bestelling, bestelnummer, order, ordernummer, tracking, zending, factuur, factuurnummer, ref, referentie, kenmerk,
    ticket, boeking, boekingsnummer, reservering, reservatie, rekening, rekeningnummer, polis, polisnummer,
    serienummer, klantnummer, klantennummer, dossier, dossiernummer,
  ]
  name_cues: [naam is, de naam, mijn naam, op naam van, onder de naam, ik heet, noem me, noem mij]
  weak_name_cues: [ik ben, dit is, het is, u spreekt met, met, onder, voor, door]
  name_endings: [is mijn naam, is de naam, dat is mijn naam, heet ik, hier]
  name_particles: [van, de, den, der, het, "'t", te, ten, ter, vd, vande, vanden, vander, von, du, le, la, el, al]
  titles: [meneer, mijnheer, heer, de heer, dhr, mevrouw, mevr, mw, mr, dr, drs, ir, ing, prof]
  time_names: [tijd, tijdstip, uur]
  name_names: [naam, voornaam, achternaam, familienaam]
