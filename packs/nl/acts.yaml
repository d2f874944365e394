# Model-written and not reviewed by a native speaker. The English pack explains the keys.

agree: [
  ja, jaa, jah, jaah, jawel, jazeker, ja zeker, ja hoor, jahoor, ja graag, jep, jup, yep, yup, yes, ok, okay, oké,
  okido, oki, graag, heel graag, zeker, zeker weten, absoluut, natuurlijk, tuurlijk, uiteraard, vanzelfsprekend,
  inderdaad, idd, precies, exact, juist, correct, klopt, dat klopt, het klopt, dit klopt, klopt helemaal,
  dat klopt helemaal, alles klopt, de gegevens kloppen, dat is juist, dat is correct, helemaal juist,
  alles is correct, akkoord, accoord, ik ga akkoord, ik ben akkoord, helemaal akkoord, voor akkoord, mee eens,
  ik ben het ermee eens, afgesproken, deal, bevestig, bevestigen, bevestigd, ik bevestig, ik bevestig het,
  ik bevestig dat, hierbij bevestig ik, ik geef toestemming, u heeft mijn toestemming, goedgekeurd, doe maar,
  doet u maar, doe dat maar, doe het maar, doe het, doe dat, doen, gewoon doen, dat doen we, laten we dat doen,
  ga door, ga verder, ga maar door, gaat u verder, doorgaan, ga je gang, gaat u uw gang, ga uw gang, u mag doorgaan,
  ik wil doorgaan, regel het maar, voer het uit, dat mag, dat mag zeker, ja dat mag, ja dat wil ik, dat wil ik,
  dat wil ik graag, ik weet het zeker, ik ben zeker, heel zeker, dat bedoel ik, dat is wat ik wil,
  precies wat ik zocht, dat is hem, nu klopt het, goed, is goed, dat is goed, da's goed, t is goed, het is goed,
  helemaal goed, heel goed, prima, is prima, dat is prima, helemaal prima, perfect, top, helemaal top, super,
  uitstekend, geweldig, mooi, fijn, in orde, dat is in orde, da's in orde, dik in orde, dat is oké, geen probleem,
  geen bezwaar, klinkt goed, dat klinkt goed, ziet er goed uit, dat ziet er goed uit, lijkt me goed,
  dat lijkt me prima, goed voor mij, oké voor mij, dat past, dat past voor mij, dat komt goed uit,
  dat zou fijn zijn,
]

refuse: [
  nee, neen, neu, nope, no, nee hoor, nee nee, nee bedankt, nee dank u, nee dank je, nee merci, nooit, niet, niet echt,
  nu niet, niet nu, nu even niet, nog niet, vandaag niet, voorlopig niet, deze keer niet, helemaal niet, absoluut niet,
  zeker niet, echt niet, natuurlijk niet, mooi niet, toch niet, toch maar niet, liever niet, beter van niet,
  geen sprake van, in geen geval, niet doen, doe maar niet, doe dat niet, doe het niet, niet doorgaan, hoeft niet,
  dat hoeft niet, niet nodig, dat is niet nodig, dat wil ik niet, ik wil niet, ik denk het niet, ik denk van niet,
  niet akkoord, ik ga niet akkoord, niet mee eens, ik weiger, geen interesse, toch bedankt, niets, niks, ja doei,
  ja dag,
]

hesitate: [
  hmm, hm, eh, ehm, euh, euhm, uh, uhm, tja, mwah, nou ja, ja maar, ja ja, jaja, ja en nee, ja vast, ja dag, misschien,
  mss, wellicht, mogelijk, waarschijnlijk, eventueel, ik denk het, ik denk het wel, denk ik, ik denk van wel,
  ik geloof het wel, volgens mij wel, het zal wel, zou kunnen, niet zeker, ik weet het niet zeker, ik ben niet zeker,
  ik twijfel, ik twijfel nog, even nadenken, ik moet erover nadenken, ik denk er nog over na,
  ik wil er een nachtje over slapen, misschien later, later, een andere keer, dat hangt ervan af, ligt eraan,
  min of meer, als het moet, als u het zegt, ik moet even overleggen, ik moet het aan mijn partner vragen,
  ik wil eerst meer informatie, ik wil het zeker weten, ik bevestig later, ik laat het nog weten, ik kom erop terug,
  ik hoop dat het klopt, bijna, het is goed zo, is goed zo, zo is het goed, ik wil doorgaan, oh ja,
]

pause: [
  wacht, wacht even, wacht ff, wacht eens, even wachten, ff wachten, moment, momentje, een moment, een momentje,
  1 moment, ogenblik, ogenblikje, een ogenblik, een ogenblikje, een seconde, secondje, 1 sec, 1 min, een minuutje,
  twee minuten, even geduld, geef me even, geef me een minuutje, brb, zo terug, ben zo terug, ik ben zo terug,
  tot zo, even kijken, ff kijken, efkes kijken, eens kijken, ik kijk even, ik ga even kijken, even zoeken,
  ik zoek het even op, ik ben aan het zoeken, even checken, ik pak het er even bij, ik ga het even halen,
  ik probeer het even, even proberen, het is aan het laden, ik ben er nog, er staat iemand aan de deur,
  ik word gebeld, niet zo snel,
]

acknowledge: [
  ok, okay, oké, okido, oki, k, goed, is goed, dat is goed, da's goed, t is goed, het is goed, helemaal goed,
  heel goed, prima, is prima, dat is prima, helemaal prima, perfect, top, helemaal top, super, uitstekend, geweldig,
  mooi, fijn, juist, in orde, dat is in orde, da's in orde, dik in orde, dat is oké, geen probleem, klinkt goed,
  dat klinkt goed, het is goed zo, ça va, geeft niet, ah, oh, aha, ah zo, oh zo, ah ja, oh ja, duidelijk, helder,
  dat is duidelijk, begrepen, ik begrijp het, ik snap het, snap ik, genoteerd, logisch, goed om te weten,
  goed nieuws, gelukkig, dat valt mee, interessant, zal ik doen, ik wacht het af, dat verklaart het, gelukt,
  het is gelukt, het werkt nu, opgelost, gevonden, jammer, spijtig, helaas, amai, wauw, haha, lol,
]

thank: [
  bedankt, dank, dank u, dank je, dank u wel, dank je wel, dankuwel, dankjewel, danku, dankje, merci, dikke merci,
  thanks, thx, thnx, bvd, alvast bedankt, bij voorbaat dank, hartelijk dank, hartelijk bedankt, veel dank,
  heel erg bedankt, super bedankt, nogmaals bedankt, toch bedankt, bedankt voor de hulp, bedankt voor uw hulp,
  bedankt voor je hulp, dank voor de hulp, bedankt voor de info, bedankt voor de informatie, bedankt voor de moeite,
  bedankt voor het snelle antwoord, bedankt voor alles, dat waardeer ik, erg vriendelijk, dat helpt,
  u heeft me goed geholpen, je bent een topper, goede service,
]

greet: [
  hallo, hoi, hoi hoi, hey, hé, hi, hai, hello, yo, dag, goedendag, goeiedag, goeiendag, goedemorgen, goeiemorgen,
  goede morgen, goedemiddag, goeiemiddag, goede middag, goedenavond, goedeavond, goeienavond, goede avond, beste,
  geachte, hallo daar, hoe gaat het, hoe gaat het met u, hoe is het, is daar iemand, bent u er nog, ben je er nog,
  daar ben ik weer,
]

open: [
  ik heb een vraag, ik heb een vraagje, ik had een vraagje, ik heb een paar vragen, vraag, vraagje, een vraagje,
  korte vraag, mag ik iets vragen, mag ik wat vragen, ik wil iets vragen, ik vroeg me iets af,
  ik wil graag informatie, help, help mij, ik heb hulp nodig, kunt u mij helpen, kun je me helpen,
  kan u mij helpen, kan je me helpen, ik heb een probleem, ik zit met een probleem, sorry dat ik stoor,
  het zit zo, het gaat om het volgende, luister, ik zal het uitleggen, nog iets, nog één ding, nog een vraag,
  nog een vraagje, ik heb nog een vraag, iets anders, er is nog iets, dat is niet alles, ik ben nog niet klaar,
  niet afsluiten, sluit de chat niet, voor ik het vergeet,
]

identity: [
  ben je een mens, bent u een echt persoon, praat ik met een mens of een bot, is dit een bot, ben je een bot,
  ben je een robot, bent u een robot, ben je echt, wie ben je, met wie praat ik, hoe heet je,
]

topics: [
  wat kun je, wat kan je, wat kun je allemaal, wat kunt u doen, waarmee kun je helpen, waarmee kunt u mij helpen,
  wat kan ik je vragen, wat kan ik vragen, menu, hoofdmenu, welke onderwerpen zijn er,
]

leave: [
  doei, doei doei, doeg, daag, dag dag, houdoe, salukes, bye, bye bye, ciao, tot ziens, tot kijk, tot later,
  tot de volgende keer, tot nog eens, welterusten, fijne dag, fijne dag verder, fijne dag nog, nog een fijne dag,
  prettige dag, prettige dag verder, nog een prettige dag, fijne middag, fijne avond, nog een fijne avond,
  prettige avond, fijn weekend, prettig weekend, goed weekend, dat was het, dat was alles, dat is alles,
  da's alles, dat was het voor nu, dat was het voor vandaag, dat is alles wat ik wilde weten, ik weet genoeg,
  dan weet ik genoeg, meer hoef ik niet te weten, verder niets, verder niks, niets anders, geen vragen meer,
  verder geen vragen, ik heb geen vragen meer, ik heb verder geen vragen, ik heb verder niets nodig,
  chat beëindigen, chat sluiten, chat afsluiten, sluit de chat, gesprek beëindigen, u mag de chat sluiten,
]

wrong_chat: [
  verkeerde chat, foute chat, verkeerd venster, verkeerd gesprek, verkeerd bedrijf, verkeerd tabblad,
  ik heb deze chat per ongeluk geopend, ik heb hier per ongeluk op geklikt, ik wilde deze chat niet openen,
  dat bericht was niet voor u bedoeld, dit was niet voor jullie bedoeld,
]

unhelpful: [
  dat helpt niet, dit helpt niet, dat hielp niet, je helpt me niet, hier heb ik niets aan, daar heb ik niks aan,
  daar ben ik niets mee, dat werkt niet, dat werkte niet, het werkt nog steeds niet, het lukt nog altijd niet,
  niet gelukt, nog steeds hetzelfde, zelfde probleem, nog steeds niets, dat heb ik al geprobeerd, al geprobeerd,
  dat heb ik al gedaan, dat weet ik al, dat zei je al, dat heeft u al gezegd, je zegt steeds hetzelfde,
  we draaien in rondjes, dat vroeg ik niet, dat is niet wat ik vroeg, dat bedoel ik niet, dat is niet mijn vraag,
  dat is geen antwoord op mijn vraag, geef antwoord op mijn vraag, verkeerd antwoord, u begrijpt mij niet,
  je begrijpt me niet, je snapt het niet, je luistert niet, lees wat ik schrijf, dat zei ik net,
  dat slaat nergens op, dat heeft er niets mee te maken, dat lost mijn probleem niet op,
]

anger: [
  waardeloos, nutteloos, je bent waardeloos, waardeloze bot, stomme bot, domme bot, kutbot, idioot, sukkel,
  belachelijk, dit is belachelijk, onacceptabel, dit is onaanvaardbaar, schandalig, een schande, hopeloos,
  ongelooflijk, dit is een grap zeker, dat meen je niet, dit is niet normaal, slechte service,
  wat een slechte service, dit trekt op niks, wat een tijdverspilling, dit schiet niet op, bedankt voor niets,
  ik ben boos, ik ben woedend, ik ben het zat, ik ben het beu, ik ben er klaar mee, ik word hier gek van,
  ik ben erg teleurgesteld, hou je mond, rot op, flikker op, loop naar de hel, godverdomme, gvd, verdomme, miljaar,
  kut, klote, shit, wtf, wat een onzin, pff, ik geef het op, ik bestel hier nooit meer, oplichters,
  dit is oplichterij,
]

person: [
  ik wil een mens spreken, kan ik met een echt persoon praten, verbind me door met een medewerker,
  live medewerker alstublieft, geef me iemand van de klantendienst, is er een mens met wie ik kan chatten,
  zit daar ook een echt iemand, ik moet iemand spreken, kunt u mij doorverbinden met uw personeel,
  laat me met je manager praten, ik wil geen bot ik wil een mens, stop domme robot haal er een mens bij,
  kan een echte medewerker mij helpen, kan iemand van jullie team deze chat overnemen,
  ik praat liever met een medewerker, ik wil een leidinggevende spreken, zet me door naar de klantenservice,
  zijn er medewerkers beschikbaar, operator, ik wil graag een echt persoon in plaats van deze chatbot, medewerker,
  medewerkster, mens, persoon, agent, adviseur, manager, leidinggevende, een medewerker, een mens, een persoon,
  echt mens, een echt mens, echt persoon, een echte persoon, echte medewerker, live chat, livechat, klantenservice,
  klantendienst, helpdesk, medewerker spreken, iemand spreken, mens spreken, chatten met een medewerker,
  praten met een medewerker, met een medewerker spreken, doorverbinden, verbind me door, verbind mij door,
  ik wil een medewerker, ik wil een medewerker spreken, ik wil graag een medewerker spreken, ik wil iemand spreken,
  ik wil met iemand praten, ik wil doorverbonden worden, ik heb een medewerker nodig, mag ik een medewerker,
  kan ik iemand spreken, mag ik een collega van je spreken, kan u mij doorschakelen,
  ik zou graag de verantwoordelijke spreken, hoe krijg ik een medewerker te spreken,
  is het mogelijk om iemand te spreken, geef me verdomme een mens, ik wil niet met een robot praten, geen bot,
  geen chatbot meer,
]

lack: [
  ik weet het niet, weet ik niet, dat weet ik niet, weet niet, kweenie, geen idee, ik heb geen idee, geen flauw idee,
  ik weet het niet zeker, ik weet het niet meer, vergeten, ik ben het vergeten, heb ik niet, dat heb ik niet,
  die heb ik niet, ik heb het niet, ik heb er geen, ik heb het niet bij de hand, ik heb het nummer niet,
  ik heb geen bestelnummer, ik weet mijn klantnummer niet, ik heb geen e-mailadres, ik kan het niet vinden,
  ik vind het niet terug, ik kan het nummer nergens vinden, ik ben het kwijt, ik heb de mail verwijderd,
  ik heb het weggegooid, nooit gekregen, ik heb geen bevestiging ontvangen, er staat geen nummer op, het ligt thuis,
  waar vind ik dat, waar kan ik dat vinden, waar staat dat, kunt u het opzoeken, kun je op mijn postcode zoeken,
  kan het ook met mijn naam, kan het ook zonder, dat hebben jullie al, dat zeg ik liever niet,
  dat wil ik niet geven, ik wil mijn gegevens niet delen, dat is privé, dat gaat je niets aan, overslaan,
  kan ik deze vraag overslaan,
]

ask: [
  waarom, wrm, wat, huh, pardon, wablief, hoezo, waarvoor, waarom heeft u dat nodig, waar heb je dat voor nodig,
  waarom wil je dat weten, wat doen jullie daarmee, is dat nodig, moet dat, is dat verplicht, wat bedoelt u,
  wat bedoel je, hoe bedoel je, wat betekent dat, ik begrijp het niet, ik snap het niet, ik begrijp de vraag niet,
  kunt u dat herhalen, kun je dat uitleggen, wat was de vraag, welke, wat zijn de opties, wat moet ik invullen,
  klopt dat, is dat goed, is dat alles, weet u het zeker, moet ik bevestigen, wat gebeurt er dan, is het geregeld,
]

correct: [
  fout, verkeerd, onjuist, dat is fout, klopt niet, dat klopt niet, dat is niet juist, niet goed, niet helemaal,
  de gegevens kloppen niet, er staat een fout in, ik heb me vergist, mijn fout, foutje, oeps, typfout, correctie,
  wijzigen, aanpassen, veranderen, ik wil iets wijzigen, kan ik dat nog aanpassen, ga terug, stap terug,
  ik bedoelde iets anders, ik heb het verkeerd getypt, mag ik een andere kiezen,
]

cancel: [
  annuleer, annuleren, annuleer dat, annuleer het, annuleer maar, cancel, stop, stoppen, stop maar, stop hiermee,
  afbreken, laat maar, laat maar zitten, laat maar zo, laat het maar, laat zitten, laat het zoals het is,
  vergeet het, vergeet het maar, negeer dat, ik hou het, ik wil het houden, ik wil mijn bestelling houden,
  doe geen moeite, ik heb me bedacht, ik ben van gedachten veranderd, ik ben van gedacht veranderd,
  bij nader inzien niet, ik zie ervan af, ik wil stoppen, ik wil dit niet meer, ik wil niet doorgaan,
  hoeft niet meer, het is niet meer nodig, ik doe het later wel, ik regel het zelf wel, opnieuw beginnen,
  begin opnieuw, ongedaan maken, dat was niet de bedoeling,
]

none_of_these: [
  geen, geen van deze, geen van beide, geen van allen, geen enkele, geen van bovenstaande, niets van dit alles,
  allebei niet, deze niet, dat is het niet, iets anders, het is iets anders, anders, overig, staat er niet bij,
  het staat er niet tussen,
]

filler: [
  alstublieft, alsjeblieft, aub, a.u.b., svp, ajb, please, pls, graag, even, ff, effe, efkes, gewoon, dan, nu, en,
  ook, hoor, oh, ah, eigenlijk, echt, sorry, excuses, trouwens, alvast, meneer, mevrouw, joh, mvg, groetjes,
  met vriendelijke groet, x,
]

other: [
  moet ik daarvoor een medewerker spreken, kan het ook zonder iemand te spreken,
  ik heb gisteren een medewerker gesproken, de medewerker zei dat ik moest wachten,
  uw manager heeft een terugbetaling beloofd, ik ben zelf manager, ik moet met mijn leidinggevende praten,
  ik vraag het aan mijn collega, kan iemand anders het ophalen, ik wil geld naar een andere persoon overmaken,
  iemand heeft mijn pas gestolen, moet er iemand thuis zijn, hoeveel personen mogen er komen,
  kan er iemand langskomen om het te repareren, wanneer is de klantenservice open,
  wat is het telefoonnummer van de klantendienst, zoeken jullie personeel, ik wil geen medewerker spreken,
  ik heb geen medewerker nodig, verbind me niet door, er is niets aangekomen, niets werkt, er gebeurt niks als ik klik,
  niemand heeft teruggebeld, dat is alles wat ik ontvangen heb, alles is kapot, ik ben klaar met wachten op mijn pakket,
  tot maandag in de winkel, ik wil mijn account sluiten, hoe laat sluiten jullie, is het goed voor je rug,
  ik heb het per ongeluk gekocht, ik heb per ongeluk dubbel betaald, ik heb de bestelling van iemand anders gekregen,
  het is de verkeerde maat, mijn naam is fout gespeld, het scherm doet het niet, mijn code werkt niet,
  ik kan mijn pakket niet vinden, ik weet mijn wachtwoord niet, ik ben mijn pas kwijt, annuleer mijn abonnement,
  stop met mails sturen, kan ik mijn adres wijzigen, hoe lang moet ik wachten, kunt u mijn boeking bevestigen,
  is mijn bestelling bevestigd, ik heb een vraag over de levering, ik heb een probleem met mijn bestelling,
  bedankt voor de terugbetaling maar het is te weinig, Jan de Vries, Fatima El Amrani, mijn naam is Sanne,
  mevrouw Peeters, Joop de Goede, Kerkstraat 14, Stationsplein 2 bus 3, Antwerpen, volgende week dinsdag, morgenochtend,
  de blauwe, doe maar de grote, twee volwassenen en een kind, het maakt een raar geluid, laat het maar bij de buren,
  geen ui alstublieft, het was te duur, dit heb ik nooit besteld, we zijn al jaren klant,
]
