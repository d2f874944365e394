# Model-written and not reviewed by a native speaker. The English pack explains the keys.

openers: [
  hallo, hoi, hey, hé, hi, goedendag, goeiedag, goedemorgen, goeiemorgen, goedemiddag, goeiemiddag, goedenavond,
  goeienavond, ok, okay, oké, oh, ah, eh, ehm, euh, uhm, hmm, oeps, nou, dus, en, ook, maar, trouwens, overigens,
  eigenlijk, sorry, excuses, alstublieft, alsjeblieft, aub, wacht, eerst, ten eerste, ten tweede, vraagje,
  nog een vraag, nog iets, kijk, luister, zeg, allee,
]

articles: [de, het, een, "'t", "'n"]

subjects: [ik, "'k", we, wij, mijn, m'n, ons, onze, er, het, "'t", u, je, jij, jullie, ge, gij, graag]

reservations: [
  maar, moet, moeten, nodig, eerst, zeker weten, zeker zijn, controleren, nakijken, overleggen, stuur me, stuur mij,
  had gewild, zou hebben, was van plan, maak er, behalve, alleen, enkel,
]

open_ends: [
  te, om, ben, is, was, heb, heeft, wil, zou, kan, wat, waarom, denk, geloof, denk ik, misschien, wellicht,
]

additions: [ook, ook nog, daarnaast, bovendien, trouwens, overigens, tevens, btw]

speaker: [ik, ikzelf, mij, me, mezelf, mijzelf]

companions: [
  vrouw, man, echtgenoot, echtgenote, partner, vriend, vriendin, collega, zoon, dochter, moeder, mama, vader, papa,
  broer, zus,
]

party_words: [
  alleen, enkel, gewoon, het, is, zijn, wordt, voor, en, plus, met, samen, mijn, m'n, een, de, graag, aub,
  alstublieft, bedankt,
]

leading_yes: [ja, jaa, jah, jawel, jazeker, jep, jup, yep, yes]

leading_no: [nee, neen, neu, nope]

joiners: [en, ook, en ook, plus, daarnaast, bovendien, evenals, alsook, trouwens, overigens, tevens]

contrasts: [
  maar ik, maar we, maar wij, maar mijn, maar u, maar je, maar jullie, maar er, maar het, maar dat, maar die,
  maar dan, maar nu, maar wel, maar alleen, maar enkel, maar eerst, maar als, maar wat, maar hoe, maar hoeveel,
  maar wanneer, maar waar, maar waarom, maar kan, maar kun, maar kunt, maar is, maar moet, echter, hoewel, alhoewel,
  ik wil alleen, ik wil enkel,
]

question_openers: [
  wat, wanneer, waar, waarom, wrm, waarvoor, waarmee, waarheen, wie, welk, welke, hoe, hoeveel, hoelang, hoelaat,
  hoezo, is er, is het, is dat, is dit, is mijn, is de, zijn er, zijn jullie, zijn de, ben ik, ben je, bent u,
  was het, kan ik, kan je, kan u, kan het, kan dat, kan er, kan mijn, kun je, kunt u, kunt ge, kunnen jullie,
  kunnen we, mag ik, mogen we, moet ik, moeten we, zal ik, zou ik, zou u, zou je, zou het, zouden jullie, heb ik,
  heb je, hebt u, heeft u, hebben jullie, krijg ik, wordt het, wordt mijn, wordt er, komt er, komt het, komt mijn,
  weet u, weet je, klopt het dat, enig idee,
]

indirect_questions: [
  vraag me af, vroeg me af, vraag mij af, wil weten, wil graag weten, graag weten, willen weten, wilde weten,
  vertel me, laat me weten, wil vragen, wilde vragen, willen vragen, benieuwd, kunt u, kun je, kan u,
  kunnen jullie, hoeveel, hoe lang, hoelang, hoe laat, hoe vaak,
]

follow_up_openers: [
  en, en voor, en met, en als, wat als, en wat als, wat met, en wat met, hoe zit het met, en hoe zit het met, ook,
  zelfs, geldt dat ook voor, hetzelfde voor,
]

pronouns: [
  het, "'t", dat, dit, die, deze, ze, hem, er, daar, ervan, ervoor, ermee, daarvan, daarvoor, daarmee, daarover,
]

impersonal_openers: [
  is er, zijn er, is het mogelijk,
]

negations: [
  niet, nie, nt, geen, nee, neen, nooit, niets, niks, niemand, nergens, noch, zonder, geenszins,
]

unwilling: [
  niet, wil niet, wil geen, wil ik niet, wil ik geen, wil het niet, wil dat niet, wil helemaal niet,
  wil helemaal geen, wil toch niet, wil toch geen, wil niet meer, wil nooit, willen niet, willen geen, hoef niet,
  hoef geen, hoeft niet, hoeven niet, hoeven geen, wens niet, wens geen, niet nodig, geen behoefte, niet van plan,
  geen plannen, niet de bedoeling, geen interesse, niet geïnteresseerd, liever niet, liever geen, zie af van,
  afzien van, besloten om niet, ga niet, gaan niet, mag niet, moet niet, moet geen,
]

denials: [
  nooit gevraagd, niet gevraagd, nooit om gevraagd, niet om gevraagd, vroeg niet, vroeg ik niet, nooit gezegd,
  niet gezegd, zei niet, nooit gewild, wilde niet, wilde geen, wou niet, wou geen, bedoelde niet, niet bedoeld,
  nooit aangevraagd, niet aangevraagd,
]

prohibitions: [niet, geen, nooit, stop, stop met, zonder, gelieve niet, gelieve geen, graag niet, graag geen]

hedges: [
  als, indien, tenzij, mits, op voorwaarde, zolang, stel dat, stel ik, in het geval, voor het geval, totdat,
  misschien, mss, wellicht, eventueel, overweeg, overwegen, twijfel, denk erover, denk eraan, moet ik, zou ik moeten,
  wat gebeurt er, wat zou er gebeuren, hypothetisch, bijna,
  waarom, voordat,
]

postponements: [
  nadat, daarna, later, straks, morgen, wanneer, eerst, volgende week, beslissen, nadenken,
]

intentions: [
  ik ga, ik zal, we gaan, dan ga ik, dan doe ik,
]

approximations: [
  bijna, haast,
]

corrections: [eigenlijk, sorry, ik bedoel, in plaats daarvan, oeps, maak er, doe maar, doe toch, toch, liever]

insistent_corrections: [
  bedoelde, wijzig, wijzigen, verander, veranderen, aanpassen, fout, foute, verkeerd, verkeerde, moet zijn,
  correctie, onjuist, ander, andere, vergist, vergissing, klopt niet, verzetten, verplaatsen,
]

value_refusals: [in plaats van, ipv, i.p.v., liever dan, behalve, anders dan, uitgezonderd, met uitzondering van]

people: [
  medewerker, medewerkers, medewerkster, mens, persoon, agent, operator, adviseur, vertegenwoordiger, manager,
  leidinggevende, verantwoordelijke, supervisor, personeel, personeelslid, collega, collega's, specialist,
  klantenservice, klantendienst, helpdesk, live chat, livechat,
]

anybody: [iemand, mensen, support, team, afdeling]

contact: [
  spreken, spreek, praten, praat, chatten, chat, verbind, verbinden, doorverbinden, doorverbonden, doorschakelen,
  doorgeschakeld, doorzetten, zet me door, zet mij door, escaleren, bereiken, contact, contacteren, overnemen,
]

wanting: [
  wil, wilt, willen, wilde, wou, wens, graag, liever, nodig, eis, geef me, geef mij, mag ik, kan ik een,
]

requesting: [
  kun je, kunt u, wil je, wilt u, graag,
]

bots: [bot, bots, chatbot, robot, machine, computer, ai, automaat]

subject_markers: [over, betreffende, omtrent, aangaande, ivm, i.v.m., in verband met, vanwege, wegens, omdat, want]

purpose_markers: [om, voor, die, dat, zodat, en, in, van, ik, mijn, dit, niet, of]

question_requests: [vraag, vragen, vraagje, stellen, stel, helpen, hulp, weten, bericht]

ordinals: [eerste, tweede, derde, vierde, vijfde, zesde, zevende, achtste, negende, tiende]

cardinals: [één, twee, drie, vier, vijf, zes, zeven, acht, negen, tien]

ordinal_endings: [e, de, ste]

last: [laatste, onderste]

pick_words: [
  de, het, die, nummer, nr, optie, keuze, ik, neem, kies, wil, bedoel, ga, voor, doe, maar, dan, ok, oké, ja, graag,
  aub, alstublieft, alsjeblieft, bedankt,
]

date_names: [datum, dag, data, datums, wanneer]

number_names: [aantal, nummer, getal, hoeveelheid, hoeveel]

amount_names: [bedrag, som, prijs, hoeveel]

email_names: [email, e-mail, mail, e-mailadres, emailadres, mailadres]

phone_names: [telefoon, telefoonnummer, mobiel, gsm, gsm-nummer, nummer]

location_names: [locatie, plaats, plek, vestiging, waar]

common: [
  de, het, een, "'t", "'n", ik, "'k", me, mij, mijn, m'n, mezelf, we, wij, ons, onze, je, jij, jou, jouw, jullie, u,
  uw, ge, gij, hij, hem, zijn, z'n, zij, ze, haar, hun, hen, men, zich, zelf, dit, dat, da's, die, deze, er, daar,
  hier, ben, bent, is, was, waren, geweest, heb, hebt, heeft, hebben, had, hadden, gehad, word, wordt, worden, werd,
  werden, zal, zult, zullen, zou, zouden, kan, kun, kunt, kunnen, kon, konden, mag, mogen, mocht, moet, moeten,
  moest, wil, wilt, willen, wilde, wou, hoef, hoeft, doe, doet, doen, deed, gedaan, ga, gaat, gaan, ging, kom, komt,
  komen, krijg, krijgt, krijgen, kreeg, gekregen, maak, maakt, maken, laat, laten, weet, weten, zeg, zegt, zeggen,
  vertel, vertellen, denk, geef, geven, zit, staat, help, helpen, te, van, in, op, aan, bij, voor, uit, met, mee,
  door, naar, om, over, tot, per, af, toe, als, en, of, maar, dus, want, omdat, dan, ook, nog, al, alleen, enkel,
  gewoon, echt, heel, erg, zeer, best, steeds, nu, nou, weer, even, ff, effe, efkes, eens, toch, wel, zo, net, hoor,
  eigenlijk, misschien, trouwens, graag, liever, alle, alles, elk, elke, iets, wat, enig, enige, veel, meer,
  alstublieft, alsjeblieft, aub, svp, bedankt, dank, dankjewel, dankuwel, merci, hallo, hoi, hey, hi, ok, oké, okay,
  ja, nee, neen, niet, geen, wanneer, waar, waarom, wie, welk, welke, hoe, ervan, ervoor, ermee, erover, daarvan,
  daarvoor, daarmee, hiervoor, hiermee, nodig, ding, dingen, mogelijk, beschikbaar, goed, prima, fijn, past, sorry,
  manier, meneer, mevrouw,
]

contractions:
  das: [dat, is]
  tis: [het, is]
  kheb: [ik, heb]
  kben: [ik, ben]
  mn: [mijn]
  ff: [even]
  nie: [niet]
  niks: [niets]

symbols:
  "+": [plus, positief]
  "-": [min, minus, negatief]
  "#": [sharp, hekje]

verb_last: true
