# Model-written, and not reviewed by a native speaker. The English pack explains the keys.

agree: [
  ja, jaa, j, jo, joo, jap, jep, jup, jawohl, jawoll, yes, ja bitte, ja gerne, ja genau, ja klar, ja doch, ok, okay,
  oke, okey, oki, okidoki, alles klar, in ordnung, geht klar, geht in ordnung, klar, na klar, klaro, sicher,
  ganz sicher, sicherlich, natürlich, selbstverständlich, freilich, auf jeden fall, auf alle fälle, unbedingt,
  definitiv, absolut, gerne, sehr gerne, bitte gerne, genau, ganz genau, genau so, genau das, exakt, richtig, korrekt,
  stimmt, das stimmt, stimmt so, stimmt genau, alles richtig, alles korrekt, das ist richtig, das ist korrekt,
  das stimmt alles, die angaben stimmen, die daten sind korrekt, so ist es, jetzt stimmt es, einverstanden,
  ich bin einverstanden, ich bin damit einverstanden, abgemacht, bestätigt, bestätigen, ich bestätige,
  ich bestätige das, hiermit bestätige ich, ich stimme zu, ich akzeptiere, akzeptiert, ich bin sicher,
  ich bin mir sicher, machen sie das, machen sie es so, mach das, mach es, bitte machen, so machen wir das,
  machen wir so, können sie so machen, kannst du so machen, fahren sie fort, fortfahren, weiter, weitermachen,
  los gehts, legen sie los, leg los, bitte ausführen, bitte durchführen, ja bitte buchen, ja bitte reservieren,
  ja bitte abschicken, ja ich will, ja das möchte ich, ja das will ich, genau das möchte ich, genau das brauche ich,
  passt, das passt, passt so, passt mir, das passt mir gut, passt für mich, gut, sehr gut, gut so, ist gut, ist ok,
  ist in ordnung, das ist in ordnung, das ist gut, super, prima, perfekt, top, klasse, toll, wunderbar, bestens,
  sehr schön, tiptop, klingt gut, das klingt gut, hört sich gut an, sieht gut aus, das wäre super, das wäre nett,
  kein problem, isch guet, ja gärn, natuerlich, selbstverstaendlich, bestaetigt, bestaetigen, ich bestaetige,
  bitte ausfuehren, bitte durchfuehren, sehr schoen,
]

refuse: [
  nein, n, ne, nee, nö, nope, nei, naa, nein danke, danke nein, nein bitte nicht, niemals, auf keinen fall,
  auf gar keinen fall, keinesfalls, bloß nicht, bitte nicht, lieber nicht, besser nicht, eher nicht, sicher nicht,
  natürlich nicht, absolut nicht, definitiv nicht, überhaupt nicht, nicht wirklich, eigentlich nicht, leider nicht,
  leider nein, jetzt nicht, noch nicht, heute nicht, im moment nicht, nicht nötig, das ist nicht nötig, kein bedarf,
  kein interesse, brauche ich nicht, will ich nicht, das will ich nicht, das möchte ich nicht, ich glaube nicht,
  nicht einverstanden, ich bin nicht einverstanden, ich lehne ab, ich verzichte, machen sie das nicht, mach das nicht,
  passt schon, danke passt schon, trotzdem danke, nichts, bloss nicht, natuerlich nicht, ueberhaupt nicht,
  nicht noetig,
]

hesitate: [
  hm, hmm, äh, ähm, naja, na ja, tja, jein, joa, ja ja, jaja, ja schon, ja und nein, eigentlich ja, eigentlich schon,
  im prinzip ja, vielleicht, vllt, vlt, eventuell, evtl, möglicherweise, wahrscheinlich, vermutlich, kann sein,
  ich glaube schon, ich denke schon, ich glaube ja, ich weiß nicht, weiß nicht so recht, ich bin mir nicht sicher,
  bin unsicher, mal sehen, mal schauen, kommt drauf an, ich muss noch überlegen, ich überlege es mir,
  ich schlafe nochmal drüber, später, vielleicht später, ein andermal, ich melde mich wieder,
  ich muss erst meine frau fragen, ich muss das mit meinem mann besprechen, ich muss das erst abklären,
  ich möchte erst die details, wenn es sein muss, wenn sie meinen, mehr oder weniger, müsste stimmen, fast,
  ja klar wers glaubt, moeglicherweise, ich weiss nicht, weiss nicht so recht, spaeter, vielleicht spaeter,
  muesste stimmen, ist gut so, ist schon gut so, gut so, ich will weitermachen, ich möchte weitermachen, ach ja,
]

pause: [
  moment, mom, momentchen, einen moment, ein moment, kleinen moment, moment mal, augenblick, einen augenblick,
  sekunde, eine sekunde, sek, 1 sek, eine minute, 1 min, 2 min, zwei minuten, warte, warte mal, warte kurz,
  warten sie, warten sie kurz, kurz warten, gleich, bin gleich wieder da, bin gleich zurück, bis gleich, brb,
  ich schaue nach, ich schau mal, ich gucke kurz, ich sehe kurz nach, ich muss kurz nachschauen, ich suche noch,
  ich suche es raus, ich hole es kurz, ich probiere es mal, ich teste das kurz, geben sie mir eine minute,
  gib mir einen moment, es lädt noch, bin noch da, ich bin noch da, es klingelt gerade, habe es gleich,
  nicht so schnell,
]

acknowledge: [
  ok, okay, oke, okey, oki, okidoki, k, alles klar, in ordnung, geht klar, klar, gut, sehr gut, gut so, ist gut,
  ist ok, ist in ordnung, das ist gut, super, prima, perfekt, top, klasse, toll, wunderbar, bestens, schön,
  sehr schön, tiptop, cool, passt, klingt gut, das klingt gut, hört sich gut an, kein problem, isch guet, alles gut,
  kein ding, macht nichts, na gut, na dann, aha, ah, oh, ach so, achso, aso, verstehe, ich verstehe, verstanden,
  gut zu wissen, das macht sinn, notiert, mache ich, werde ich machen, dann warte ich, hat geklappt, jetzt geht es,
  gefunden, da bin ich beruhigt, schade, haha, lol, schoen, sehr schoen,
]

thank: [
  danke, dankeschön, danke schön, danke sehr, vielen dank, vielen lieben dank, lieben dank, herzlichen dank,
  besten dank, tausend dank, danke vielmals, ich danke ihnen, danke ihnen, danke dir, dank dir, ich bedanke mich,
  merci, merci vielmal, thx, dnake, vergelts gott, nochmals danke, danke nochmal, danke erstmal, danke im voraus,
  trotzdem danke, danke für die hilfe, danke für ihre hilfe, danke für deine hilfe, vielen dank für ihre hilfe,
  danke für die info, vielen dank für die auskunft, danke für die schnelle antwort, sehr nett, sehr hilfreich,
  das hilft mir weiter, sie haben mir sehr geholfen, toller service, dankeschoen, danke schoen,
]

greet: [
  hallo, halo, hi, hey, huhu, hallöchen, hallo zusammen, guten tag, guten morgen, guten abend, schönen guten tag,
  tach, moin, moin moin, servus, grüß gott, grüß dich, griaß di, grüezi, grüezi mitenand, grüessech, hoi, sali,
  sehr geehrte damen und herren, liebes team, wie gehts, wie geht es ihnen, sind sie noch da, bist du noch da,
  bin wieder da, halloechen, grüss gott, gruess gott, grüss dich, gruess dich, griass di,
]

open: [
  frage, eine frage, kurze frage, ich habe eine frage, ich hätte eine frage, ich hätte da mal eine frage,
  habe mal ne frage, ich habe ein paar fragen, ich habe ein anliegen, darf ich etwas fragen,
  ich wollte mal was fragen, ich bräuchte eine auskunft, hilfe, ich brauche hilfe, ich benötige hilfe, helfen sie mir,
  hilf mir, können sie mir helfen, kannst du mir helfen, ich hoffe sie können mir helfen, ich habe ein problem,
  entschuldigen sie die störung, folgendes, es geht um folgendes, die sache ist die, noch eine frage,
  ich habe noch eine frage, eine andere frage, noch etwas, noch was, eine sache noch, etwas anderes,
  das war noch nicht alles, das ist nicht alles, ich bin noch nicht fertig, chat nicht schließen,
  bevor ich es vergesse, chat nicht schliessen,
]

identity: [
  sind sie ein mensch, bist du ein mensch, bist du ein echter mensch, schreibe ich mit einem menschen oder einem bot,
  ist das ein bot, bist du ein bot, sind sie ein bot, bist du ein roboter, bist du echt, bist du eine ki, wer bist du,
  mit wem schreibe ich, wie heißt du,
]

topics: [
  was kannst du, was können sie, was kannst du alles, wobei kannst du helfen, wobei können sie mir helfen,
  wie kannst du mir helfen, was kann ich dich fragen, was kann ich hier fragen, menü, hauptmenü, welche themen gibt es,
]

leave: [
  tschüss, tschüß, tschüs, tschüssi, tschau, ciao, bye, adieu, ade, baba, pfiat di, auf wiedersehen, wiedersehen,
  auf wiederhören, auf wiederschauen, uf widerluege, bis bald, bis zum nächsten mal, machs gut, machen sie es gut,
  gute nacht, schönen tag noch, einen schönen tag noch, ich wünsche ihnen einen schönen tag, schönen abend noch,
  schönes wochenende, schönen feierabend, das wars, das wärs, das wars schon, das wars für heute, das war alles,
  das wäre alles, das ist alles, das ist alles für heute, mehr brauche ich nicht, mehr wollte ich nicht wissen,
  sonst nichts, nichts weiter, keine weiteren fragen, ich habe keine weiteren fragen, keine fragen mehr,
  damit ist alles geklärt, wir sind fertig, chat beenden, chat schließen, gespräch beenden,
  sie können den chat schließen, tschuess, tschues, tschuessi, auf wiederhoeren, schoenes wochenende,
  schoenen feierabend, das waers, chat schliessen, gespraech beenden, sie können den chat schliessen,
]

wrong_chat: [
  falscher chat, falsches fenster, falscher tab, falsche firma, ich bin im falschen chat,
  ich habe den chat aus versehen geöffnet, ich habe den chat versehentlich geöffnet,
  ich habe ihnen aus versehen geschrieben, ich wollte ihnen gar nicht schreiben, die nachricht war nicht für sie,
  die nachricht war nicht für euch,
]

unhelpful: [
  das hilft nicht, das hilft mir nicht, das hilft mir nicht weiter, hat nicht geholfen, nicht hilfreich,
  das bringt nichts, das bringt mir nichts, hat nicht geklappt, das hat nicht funktioniert, das funktioniert nicht,
  geht immer noch nicht, es funktioniert immer noch nicht, immer noch dasselbe, gleiches problem,
  habe ich schon versucht, das habe ich schon probiert, habe ich schon gemacht, das weiß ich schon,
  das haben sie schon gesagt, du wiederholst dich, wir drehen uns im kreis, das war nicht meine frage,
  das habe ich nicht gefragt, das meinte ich nicht, das beantwortet meine frage nicht, beantworten sie meine frage,
  falsche antwort, sie verstehen mich nicht, du verstehst mich nicht, sie haben mich falsch verstanden,
  lies was ich geschrieben habe, habe ich doch gerade gesagt, das ergibt keinen sinn, das hat damit nichts zu tun,
  das löst mein problem nicht, das weiss ich schon,
]

anger: [
  nutzlos, du bist nutzlos, dummer bot, blöder bot, scheiß bot, du bist dumm, idiot, depp, trottel, das ist ein witz,
  das ist doch ein witz, lächerlich, frechheit, das ist eine frechheit, unverschämtheit, unverschämt,
  das ist inakzeptabel, eine zumutung, katastrophe, saftladen, mieser service, schlechtester service überhaupt,
  reine zeitverschwendung, danke für nichts, na toll, na super, ich bin stinksauer, ich bin sehr enttäuscht,
  mir reicht es, jetzt reichts, ich habe die schnauze voll, das nervt, das darf doch nicht wahr sein,
  wollt ihr mich verarschen, so ein mist, scheiße, verdammt, so ein schmarrn, halt die klappe, leck mich, fick dich,
  wtf, abzocke, ihr seid betrüger, ich bestelle nie wieder bei euch, bloeder bot, scheiss bot, laecherlich,
  unverschaemtheit, unverschaemt, scheisse,
]

person: [
  ich möchte mit einem menschen sprechen, kann ich mit einer echten person reden,
  verbinden sie mich mit einem mitarbeiter, mitarbeiter bitte, ich will einen berater,
  gibt es hier einen menschen mit dem ich chatten kann, ist da auch ein echter mensch, ich muss mit jemandem sprechen,
  stellen sie mich zum kundenservice durch, ich will ihren vorgesetzten sprechen,
  ich will keinen bot sondern einen menschen, du nutzloser roboter hol einen menschen,
  kann mir ein echter mensch helfen, kann jemand aus ihrem team den chat übernehmen,
  ich würde das lieber mit einer mitarbeiterin klären, bitte an einen teamleiter eskalieren,
  leite mich an den support weiter, ist gerade ein mitarbeiter verfügbar, kundenberater,
  ich hätte gerne einen menschen statt diesem chatbot, mitarbeiter, mitarbeiterin, berater, beraterin, agent,
  operator, sachbearbeiter, vorgesetzter, kundenservice, kundendienst, support, live chat, livechat, echter mensch,
  echte person, ein mensch, einen menschen, einen mitarbeiter, echter mitarbeiter, mitarbeiter sprechen,
  mit mitarbeiter sprechen, mit einem mitarbeiter sprechen, mit einer person sprechen, mit jemandem reden,
  verbinden sie mich, verbinde mich, weiterleiten, leiten sie mich weiter, ich brauche einen mitarbeiter,
  ich will sofort einen menschen, gib mir einen menschen, geben sie mir einen kollegen,
  ich möchte mit einem mitarbeiter sprechen, ich möchte mit einem mitarbeiter verbunden werden,
  können sie mich mit dem kundendienst verbinden, kannst du mich zu einem berater weiterleiten,
  könnte ich mit einer kollegin schreiben, wie erreiche ich einen mitarbeiter, wie komme ich zu einem echten menschen,
  kann man hier mit jemandem sprechen, ich verlange den chef, ich will endlich nen verdammten menschen,
  ich will nicht mit einem bot reden, ich möchte nicht mit einer maschine schreiben, kein bot,
]

lack: [
  weiß ich nicht, ich weiß nicht, weiß nicht, das weiß ich nicht, ich weiß es nicht, weiß ich nicht mehr,
  keine ahnung, ka, kp, kein plan, ich bin mir nicht sicher, vergessen, habe ich vergessen, habe ich nicht,
  die habe ich nicht, habe keine, ich habe keine, habe ich nicht zur hand, habe ich gerade nicht dabei,
  ich habe die nummer nicht, ich habe keine bestellnummer, ich kenne meine kundennummer nicht,
  ich habe keine email adresse, finde ich nicht, ich finde sie nicht, ich kann die nummer nicht finden,
  habe ich verloren, ich habe die mail gelöscht, habe ich weggeworfen, ich habe nie eine bekommen,
  ich habe keine bestätigung erhalten, da steht keine nummer, die hat mein mann, liegt zu hause, wo finde ich die,
  wo finde ich die nummer, wo steht das, können sie das nachschauen, geht es auch mit meinem namen, geht es auch ohne,
  das müssten sie doch haben, möchte ich nicht sagen, das möchte ich nicht angeben, sage ich nicht, das ist privat,
  das geht sie nichts an, überspringen, weiss ich nicht, ich weiss nicht, weiss nicht, das weiss ich nicht,
  ich weiss es nicht, weiss ich nicht mehr, ueberspringen,
]

ask: [
  warum, wieso, weshalb, wozu, wofür, was, hä, wie bitte, warum brauchen sie das, wozu brauchst du das,
  warum wollen sie das wissen, was passiert mit meinen angaben, ist das nötig, muss das sein, was meinen sie,
  wie meinst du das, was heißt das, verstehe ich nicht, ich verstehe die frage nicht, können sie das wiederholen,
  was war die frage, welche denn, was steht zur auswahl, in welchem format, was soll ich eingeben, stimmt das,
  ist das richtig, ist das alles, sind sie sicher, geht das, was passiert dann, ist das erledigt, wofuer,
  was heisst das,
]

correct: [
  falsch, das ist falsch, stimmt nicht, das stimmt nicht, nicht richtig, nicht korrekt, nicht ganz, passt nicht,
  die angaben sind falsch, da ist ein fehler, mein fehler, ups, tippfehler, vertippt, ich habe mich vertippt,
  ich habe mich vertan, korrektur, korrigieren, ändern, ich möchte etwas ändern, kann ich das noch ändern, zurück,
  einen schritt zurück, ich meinte etwas anderes, aendern, zurueck,
]

cancel: [
  abbrechen, abbruch, brich ab, brechen sie ab, vorgang abbrechen, ich möchte abbrechen, stopp, stop, halt, aufhören,
  hör auf, beenden, egal, ist egal, vergiss es, vergessen sie es, lass es, lass mal, lass gut sein, lassen sie es,
  lassen wir das, lassen sie es wie es ist, schon gut, hat sich erledigt, das hat sich erledigt, doch nicht,
  lieber doch nicht, ich habe es mir anders überlegt, ich will nicht mehr, ich möchte das doch nicht,
  brauche ich nicht mehr, ich behalte es, ich möchte die bestellung behalten, die buchung soll bleiben,
  ich mache das später, ich kümmere mich selbst darum, von vorne, nochmal von vorn, neustart, rückgängig,
  das wollte ich nicht, aufhoeren, hoer auf, rueckgaengig,
]

none_of_these: [
  keins, keines, keine davon, keins davon, keines davon, nichts davon, weder noch, keins von beiden, beides nicht,
  etwas anderes, was anderes, sonstiges, ist nicht dabei, das ist es nicht,
]

filler: [
  bitte, bitteschön, bitte schön, pls, mal, einfach, dann, jetzt, nun, und, auch, also, denn, oh, ah, ach, wirklich,
  sorry, entschuldigung, tut mir leid, übrigens, leute, lg, vg, mfg, liebe grüße, viele grüße,
  mit freundlichen grüßen, bitteschoen, bitte schoen, uebrigens, liebe grüsse, liebe gruesse, viele grüsse,
  viele gruesse, mit freundlichen grüssen,
]

other: [
  muss ich dafür mit einem mitarbeiter sprechen, geht das auch ohne den kundenservice,
  ich habe gestern mit einem mitarbeiter gesprochen, der berater sagte ich soll warten,
  ihr kollege hat mir eine erstattung versprochen, die mitarbeiterin war sehr nett, ich bin selbst berater,
  mein chef braucht eine rechnung, ich muss mit meinem chef sprechen, kann jemand anderes das abholen,
  ich will geld an eine person überweisen, jemand hat meine karte gestohlen, muss jemand zu hause sein,
  kann jemand zur reparatur kommen, wann ist der kundenservice erreichbar, wie lautet die nummer vom kundendienst,
  suchen sie mitarbeiter, ich will nicht mit einem mitarbeiter sprechen, ich brauche keinen berater,
  bitte nicht weiterleiten, es ist nichts angekommen, nichts funktioniert, niemand hat zurückgerufen,
  das ist alles was ich bekommen habe, das war alles kaputt, ist meine bestellung fertig,
  ich möchte mein konto schließen, wann schließen sie, ist das gut für den rücken, ich habe es aus versehen bestellt,
  ich habe versehentlich doppelt bezahlt, es ist die falsche größe, die hose passt nicht,
  mein name ist falsch geschrieben, der link funktioniert nicht, ich finde mein paket nicht,
  ich habe meine pin vergessen, ich habe meine karte verloren, mein abo beenden, zahlungen stoppen,
  kann ich meine adresse ändern, wie lange muss ich warten, können sie meine buchung bestätigen,
  ich habe ja noch gar nichts erhalten, ich habe es schon bezahlt, ich brauche hilfe bei meiner rechnung,
  ich habe eine frage zur lieferung, ich habe ein problem mit meiner bestellung,
  danke für die erstattung aber es fehlt noch geld, Thomas Müller, Ayşe Yılmaz, ich heiße Anna Gut, Frau Huber,
  Hauptstraße 14, Wien, nächsten Dienstag, morgen früh, das blaue, zwei erwachsene und ein kind,
  es macht ein komisches geräusch, bitte beim nachbarn abgeben, bitte ohne zwiebeln, das habe ich nie bestellt,
  wir sind seit jahren kunden,
]
