# Model-written, and not reviewed by a native speaker. The English pack explains the keys.

openers: [
  hallo, hi, hey, moin, servus, grüezi, grüß gott, guten tag, guten morgen, guten abend, ok, okay, oh, ah, ach,
  ach so, äh, ähm, hm, hmm, ups, naja, na, nun, also, und, aber, außerdem, übrigens, sorry, entschuldigung, bitte,
  moment, warte, zuerst, erstens, zweitens, kurze frage, noch was, noch etwas, sag mal, sagen sie mal, grüss gott,
  gruess gott, ausserdem, uebrigens,
]

articles: [
  der, die, das, den, dem, des, ein, eine, einen, einem, einer, eines, nen,
]

subjects: [
  ich, wir, mein, meine, unser, unsere, es, man, du, sie, ihr, bitte,
]

reservations: [
  muss, müssen, müsste, erst, zuerst, vorher, sichergehen, sicher sein, sicherstellen, ich brauche noch,
  ich brauche mehr, ich brauche die, ich brauche eine, ich brauche einen, schicken sie mir, schick mir, wäre gewesen,
  gewesen, wollte, eigentlich, unter vorbehalt, später, muessen, muesste, waere gewesen, spaeter,
]

open_ends: [
  zu, bin, ist, war, habe, hab, hat, würde, möchte, kann, was, warum, glaube, denke, vielleicht, eventuell, wuerde,
  moechte,
]

additions: [
  außerdem, zusätzlich, übrigens, zudem, des weiteren, und auch, und noch, ach ja, ausserdem, zusaetzlich, uebrigens,
]

speaker: [
  ich, mich, mir,
]

companions: [
  frau, mann, ehefrau, ehemann, partner, partnerin, freund, freundin, kollege, kollegen, kollegin, sohn, tochter,
  mutter, mama, vater, papa, bruder, schwester,
]

party_words: [
  nur, für, und, plus, mit, mein, meine, meinen, meinem, meiner, ein, eine, einen, einem, einer, der, die, es, sind,
  komme, kommen, allein, alleine, selbst, bitte, danke, fuer,
]

leading_yes: [
  ja, jo, jap, jep, jup, jawohl, yes,
]

leading_no: [
  nein, nee, nö, nei, nope,
]

joiners: [
  und, außerdem, sowie, plus, zusätzlich, zudem, übrigens, des weiteren, ausserdem, zusaetzlich, uebrigens,
]

contrasts: [
  aber, jedoch, allerdings, obwohl, sondern, ich will nur, ich möchte nur, ich moechte nur,
]

question_openers: [
  was, wann, wo, woher, wohin, warum, wieso, weshalb, wozu, wofür, womit, woran, wer, wen, wem, wessen, welche,
  welcher, welches, welchen, welchem, wieviel, wieviele, wie viel, wie viele, wie lange, wie oft, wie teuer, wie hoch,
  wie groß, wie weit, wie spät, wie kann, wie bekomme, wie komme, wie geht, wie funktioniert, wie ist, wie sind,
  wie lautet, wie ändere, wie finde, wie mache, bis wann, ab wann, ist das, ist es, ist mein, ist meine, sind sie,
  sind die, bist du, seid ihr, gibt es, gibts, geht das, haben sie, habt ihr, hast du, kann ich, kann man, können wir,
  können sie, könnten sie, könnt ihr, kannst du, könnte ich, darf ich, soll ich, muss ich, bekomme ich, wird das,
  wird mein, wird meine, wurde mein, wurde meine, wäre es, würden sie, wissen sie, weißt du, wofuer, wie gross,
  wie spaet, wie aendere, koennen wir, koennen sie, koennten sie, koennt ihr, koennte ich, waere es, wuerden sie,
  weisst du,
]

indirect_questions: [
  ich frage mich, möchte wissen, will wissen, muss wissen, wollte wissen, gerne wissen, gern wissen, wüsste gerne,
  wüsste gern, wissen ob, fragen ob, wollte fragen, möchte fragen, mal fragen, nachfragen, sagen sie mir, sag mir,
  mir sagen, mir mitteilen, würde mich interessieren, können sie, könnten sie, kannst du, könnt ihr, wie viel,
  wieviel, wie viele, wie lange, moechte wissen, wuesste gerne, wuesste gern, moechte fragen,
  wuerde mich interessieren, koennen sie, koennten sie, koennt ihr,
]

follow_up_openers: [
  und, was ist mit, und was ist mit, wie ist es mit, wie sieht es mit, wie siehts mit, wie wäre es mit, was wenn,
  und wenn, auch, gilt das auch, sogar, wie waere es mit,
]

pronouns: [
  es, das, dies, diese, dieser, dieses, diesen, er, ihn, eins, dort, da, dafür, davon, damit, dazu, darauf, dabei,
  dafuer,
]

impersonal_openers: [
  gibt es, ist es möglich, geht es,
]

negations: [
  nicht, nich, net, ned, nöd, nciht, nein, nie, niemals, nichts, nix, niemand, niemanden, niemandem, kein, keine,
  keinen, keinem, keiner, keines, keins, keinerlei, keinesfalls, weder, ohne, nirgends, nirgendwo,
]

unwilling: [
  nicht, nich, nicht mehr, will nicht, möchte nicht, will kein, will keine, will keinen, möchte kein, möchte keine,
  möchte keinen, wollen kein, wollen keine, wollen keinen, möchten kein, möchten keine, möchten keinen, brauche kein,
  brauche keine, brauche keinen, brauch kein, brauch keine, brauch keinen, benötige kein, benötige keine,
  benötige keinen, wünsche keine, doch kein, doch keine, doch keinen, gar keine, bitte kein, bitte keine,
  bitte keinen, lieber kein, lieber keine, lieber keinen, will mit keinem, möchte mit keinem, will nichts,
  möchte nichts, will nix, will net, will ned, kein interesse, kein bedarf, keine lust, keine absicht, nicht vor,
  auf keinen fall, keinesfalls, niemals, dagegen entschieden, anders überlegt, moechte nicht, moechte kein,
  moechte keine, moechte keinen, moechten kein, moechten keine, moechten keinen, benoetige kein, benoetige keine,
  benoetige keinen, wuensche keine, moechte mit keinem, moechte nichts, anders ueberlegt,
]

denials: [
  nie verlangt, nicht verlangt, nie gesagt, nicht gesagt, nie gebeten, nicht gebeten, nie darum gebeten,
  nicht darum gebeten, nie gewollt, nicht gewollt, wollte nie, wollte nicht, wollte gar nicht, wollte kein,
  wollte keine, wollte keinen, nicht gemeint, meinte nicht, nie beantragt, nicht beantragt, nie angefordert,
  nicht angefordert,
]

prohibitions: [
  nicht, nichts, nie, niemals, kein, keine, keinen, bitte nicht, bloß nicht, ja nicht, doch nicht, auf keinen fall,
  keinesfalls, stopp, stop, ohne, bloss nicht,
]

hedges: [
  wenn, falls, ob, sofern, solange, sobald, vorausgesetzt, angenommen dass, mal angenommen, es sei denn, im fall,
  im falle, unter der bedingung, vielleicht, vllt, vlt, eventuell, evtl, möglicherweise, überlege, überlegen,
  am überlegen, denke darüber nach, erwäge, soll ich, sollte ich, muss ich, müsste ich, was passiert, was wäre,
  theoretisch, fast, beinahe, moeglicherweise, ueberlege, ueberlegen, am ueberlegen, denke darueber nach, erwaege,
  muesste ich, was waere,
  warum, wieso, bevor,
]

postponements: [
  nachdem, nachher, später, spaeter, morgen, zuerst, erst, nächste woche, entscheiden, nachdenken,
]

intentions: [
  ich werde, wir werden, dann werde ich, dann mache ich,
]

approximations: [
  fast, beinahe,
]

corrections: [
  eigentlich, sorry, entschuldigung, ich meine, stattdessen, ups, lieber, doch, besser, eher, sondern,
  machen sie daraus, mach daraus,
]

insistent_corrections: [
  meinte, gemeint, ändern, ändere, änderung, falsch, falsche, falschen, falsches, sollte sein, muss heißen, korrektur,
  korrigieren, korrigiere, andere, anderen, anderes, anderer, fehler, vertippt, vertan, stimmt nicht, nicht richtig,
  wechseln, verschieben, verlegen, doch lieber, aendern, aendere, aenderung, muss heissen,
]

value_refusals: [
  statt, anstatt, anstelle, anstelle von, außer, ausgenommen, abgesehen von, bis auf, ausser,
]

people: [
  mitarbeiter, mitarbeiterin, mitarbeitern, mitarbeitende, mitarbeitenden, servicemitarbeiter, ein mensch, echter mensch, menschen,
  person, berater, beraterin, kundenberater, kundenberaterin, kundenbetreuer, sachbearbeiter, sachbearbeiterin,
  ansprechpartner, agent, agenten, operator, vorgesetzter, vorgesetzte, vorgesetzten, teamleiter, manager, personal,
  kollege, kollegen, kollegin, kundenservice, kundendienst, kundenbetreuung, kundensupport, live chat, livechat,
]

anybody: [
  jemand, jemanden, jemandem, irgendjemand, irgendjemandem, irgendwem, leuten, support, team, chef,
]

contact: [
  sprechen, spreche, reden, rede, chatten, schreiben, verbinden, verbinde, verbindet, verbunden, weiterverbinden,
  weiterleiten, weitergeleitet, leiten, leite, durchstellen, durchgestellt, eskalieren, erreichen, erreiche,
  kontaktieren, kontakt, übernehmen, uebernehmen,
]

wanting: [
  will, wollen, möchte, möchten, brauche, brauch, bräuchte, benötige, hätte gern, hätte gerne, würde gern,
  würde gerne, wünsche, lieber, verlange, gib mir, geben sie mir, hol, holen sie, moechte, moechten, braeuchte,
  benoetige, haette gern, haette gerne, wuerde gern, wuerde gerne, wuensche,
]

requesting: [
  bitte, können sie, kannst du, könnten sie,
]

bots: [
  bot, bots, chatbot, roboter, maschine, computer, automat, automaten, ki,
]

subject_markers: [
  wegen, bezüglich, bzgl, betreffend, über, zum thema, weil, da, denn, es geht um, bezueglich, ueber,
]

purpose_markers: [
  um, zu, zum, zur, für, der, die, damit, und, in, im, aus, von, vom, mit, ich, mein, meine, statt, nicht, oder, fuer,
]

question_requests: [
  frage, fragen, anfrage, anliegen, helfen, hilfe, wissen, nachricht, mitteilung,
]

ordinals: [
  erste, zweite, dritte, vierte, fünfte, sechste, siebte, achte, neunte, zehnte,
]

cardinals: [
  eins, zwei, drei, vier, fünf, sechs, sieben, acht, neun, zehn,
]

ordinal_endings: [
  te, ter, tes, ten, ste, ster, stes, sten,
]

last: [
  letzte, letzter, letztes, letzten, letzteres, unterste,
]

pick_words: [
  der, die, das, den, nummer, nr, option, punkt, auswahl, variante, ich, nehme, nehm, möchte, will, hätte, gern,
  gerne, meine, wähle, dann, ok, ja, bitte, danke, moechte, haette, waehle,
]

date_names: [
  datum, tag, termin, wann,
]

number_names: [
  anzahl, zahl, menge, stückzahl, personenzahl, viele, stueckzahl,
]

amount_names: [
  betrag, summe, preis, viel,
]

email_names: [
  email, e mail, mail, mailadresse, emailadresse,
]

phone_names: [
  telefon, telefonnummer, handy, handynummer, mobilnummer, rufnummer, natel, nummer,
]

location_names: [
  ort, standort, stadt, wo,
]

common: [
  der, die, das, den, dem, des, ein, eine, einen, einem, einer, eines, eins, ne, nen, ich, mich, mir, mein, meine,
  meinen, meinem, meiner, meines, wir, uns, unser, unsere, unseren, unserem, unserer, du, dich, dir, dein, deine,
  deinen, deiner, sie, ihnen, ihr, ihre, ihren, ihrem, ihrer, euch, euer, eure, euren, er, ihn, ihm, seine, seinen,
  es, man, sich, dies, diese, dieser, dieses, diesen, diesem, da, dort, hier, bin, bist, ist, sind, seid, war, waren,
  wär, sein, gewesen, habe, hab, hast, hat, haben, habt, hätte, hätten, werde, wirst, wird, werden, würde, würden,
  worden, kann, kannst, können, könnt, könnte, könnten, muss, musst, müssen, müsste, soll, sollen, sollte, darf,
  dürfen, will, willst, wollen, wollte, möchte, möchten, brauche, brauch, brauchen, bräuchte, benötige, zu, zum, zur,
  von, vom, in, im, ins, an, am, ans, auf, aus, bei, beim, mit, nach, für, über, um, vor, bis, ab, durch, wegen, als,
  und, oder, aber, also, so, wenn, ob, dass, weil, denn, dann, doch, auch, nur, noch, schon, mal, eben, einfach,
  wirklich, sehr, ganz, gar, immer, jetzt, nun, gerade, wieder, nochmal, bereits, etwas, alle, alles, irgendwie,
  irgendwas, dafür, damit, dazu, davon, dabei, bitte, danke, dank, hallo, hi, hey, ok, okay, ja, nein, nicht, kein,
  keine, keinen, was, wann, wo, warum, wieso, wer, wie, welche, welcher, welches, welchen, gern, gerne, bekomme,
  bekommen, kriege, gibt, gibts, geben, gib, geht, gehts, gehen, mache, mach, machen, macht, gemacht, tun, lassen,
  lass, weiß, wissen, sagen, sag, denke, glaube, sache, ding, möglich, verfügbar, gut, super, passt, passen,
  vielleicht, leider, sorry, eigentlich, stattdessen, lieber, hilfe, helfen, waer, haette, haetten, wuerde, wuerden,
  koennen, koennt, koennte, koennten, muessen, muesste, duerfen, moechte, moechten, braeuchte, benoetige, fuer, ueber,
  dafuer, weiss, moeglich, verfuegbar,
]

contractions:
  hab: [habe]
  gern: [gerne]
  nix: [nichts]
  nich: [nicht]
  mach: [mache]
  brauch: [brauche]
  versteh: [verstehe]
  gehts: [geht, es]
  gibts: [gibt, es]
  wars: [war, es]
  habs: [habe, es]
  reichts: [reicht, es]

symbols:
  "+": [plus, positiv]
  "-": [minus, negativ]
  "#": [sharp, raute]

verb_last: true
