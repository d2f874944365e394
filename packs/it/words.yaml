# Model-written and not reviewed by a native speaker. The English pack explains the keys.

openers: [
  ciao, salve, buongiorno, buon giorno, buonasera, buona sera, buon pomeriggio, ehi, ok, okay, oh, ah, ehm, uhm, mmm,
  ops, beh, allora, dunque, quindi, e, ed, inoltre, ma, però, a proposito, in realtà, veramente, comunque, cmq, scusa,
  scusami, scusi, mi scusi, scusate, per favore, per cortesia, per piacere, gentilmente, cortesemente, aspetta,
  innanzitutto, prima di tutto, una domanda veloce, praticamente, guarda, guardi, senti, senta, ascolta,
]

articles: [
  il, lo, la, i, gli, le, l, un, uno, una,
]

subjects: [
  io, noi, tu, lei, voi, mi, mio, mia, il mio, la mia, i miei, le mie, il nostro, la nostra, ho, l'ho, abbiamo, sono,
  siamo, c'è, ci sono, voglio, vorrei, volevo, vogliamo, vorremmo, devo, dovrei, dobbiamo, per favore,
]

reservations: [
  devo, dovrei, dobbiamo, bisogna, ho bisogno, mi serve il, mi serve la, mi serve un, mi serve una, mi serve più,
  mi servono, assicurati, essere sicuro, essere sicura, essere certo, essere certa, mandami, inviami, mi mandi,
  avrei voluto, sarebbe stato, stavo per, prima voglio, prima vorrei, portami, si tratta, si vedrà,
]

open_ends: [
  di, a, da, per, con, che, è, sono, era, ho, ha, hai, l'ho, voglio, vorrei, posso, serve, cosa, come, perché, quale,
  credo, penso, so, pare, suppongo, forse, magari,
]

additions: [
  inoltre, in più, e anche, e poi, a proposito, tra l'altro, in aggiunta,
]

speaker: [
  io, me, me stesso, me stessa, il sottoscritto, la sottoscritta,
]

companions: [
  moglie, marito, compagno, compagna, partner, fidanzato, fidanzata, ragazzo, ragazza, amico, amica, un'amica,
  collega, figlio, figlia, mamma, madre, papà, padre, fratello, sorella,
]

party_words: [
  solo, soltanto, solamente, sono, siamo, sarò, saremo, per, e, ed, più, con, mio, mia, un, una, il, la, favore,
  grazie,
]

leading_yes: [
  sì, sisi, sii, yes, certo, certamente, esatto,
]

leading_no: [
  no, nono, nope, nah,
]

joiners: [
  e, ed, e anche, e poi, inoltre, in più, nonché, a proposito, tra l'altro,
]

contrasts: [
  ma, però, tuttavia, anche se, sebbene, solo che, voglio solo, vorrei solo, volevo solo,
]

question_openers: [
  cosa, che cosa, cos'è, che ora, che ore, che orari, che giorno, che tipo, che differenza, a che, a cosa, in che,
  di che, per quale, in quale, con quale, qual, quale, quali, quanto, quanta, quanti, quante, quant'è,
  in quanti giorni,
  tra quanto, fra quanto, da quanto, entro quando, fino a quando, quando arriva, quando arriverà, quando posso,
  quando devo, quando scade, quando aprite, quando chiudete, quando siete, quando sarà, quando verrà, quando ricevo,
  quando riceverò, dove, da dove, chi, a chi, con chi, come faccio, come posso, come si, come devo, come funziona,
  come mai, come va, perché mai, posso, possiamo, potrei, puoi, potete, potresti, potrebbe, potreste, mi puoi,
  mi può, mi potete, si può, si possono, si potrebbe, è possibile, sarebbe possibile, c'è modo, c'è un modo,
  per caso, accettate, vendete, offrite, spedite, consegnate, sapete, sapresti,
]

indirect_questions: [
  mi chiedo, mi chiedevo, vorrei sapere, voglio sapere, volevo sapere, devo sapere, bisogno di sapere,
  piacerebbe sapere, vorrei capire, volevo chiedere, vorrei chiedere, dimmi, ditemi, mi dica, mi dici, sai dirmi,
  sa dirmi, fammi sapere, fatemi sapere, ricordami, mi puoi, mi potete, potresti, potreste, come faccio, come posso,
  quanto costa, quanto costano, quanto tempo, quanto ci vuole, quanti, quante, a che ora,
]

follow_up_openers: [
  e, ed, e per, e se, e con, e invece, invece, e per quanto riguarda, per quanto riguarda, e riguardo, anche,
  vale anche per, lo stesso per,
]

pronouns: [
  questo, questa, questi, queste, quello, quella, quelli, quelle, ciò, esso, essa, ne, farlo, averlo, averla, usarlo,
  usarla, cambiarlo, cambiarla, pagarlo, pagarla, lo posso, la posso, lo devo, la devo, lo avete, l'avete,
]

impersonal_openers: [
  è possibile,
]

negations: [
  non, nn, no, mai, niente, nulla, nessuno, nessuna, nessun, neanche, nemmeno, neppure, mica, senza, nient'altro,
]

unwilling: [
  non voglio, nn voglio, non lo voglio, non la voglio, non li voglio, non le voglio, non ne voglio, non mi voglio,
  non vorrei, non vogliamo, non vuole, non desidero, non intendo, non ho intenzione, nessuna intenzione,
  non ho bisogno, non ho più bisogno, non ne ho bisogno, non mi serve, non mi servono, non serve, non occorre,
  non c'è bisogno, non è necessario, non mi interessa, non sono interessato, non sono interessata, non mi va di,
  non sono pronto, non sono pronta, non sto chiedendo, non sto cercando, preferisco non, preferirei non, meglio non,
  ho deciso di non, ho scelto di non, ho cambiato idea su, non devi, non deve, non dovete, ti prego di non,
  la prego di non, vi prego di non, chiedo di non, per favore non,
]

denials: [
  non ho chiesto, non ho mai chiesto, mai chiesto, non l'ho chiesto, non ti ho chiesto, non vi ho chiesto,
  non ho detto, non ho mai detto, mai detto, non volevo, mai voluto, non intendevo, non ho richiesto, mai richiesto,
]

prohibitions: [
  non, nn, no, mai, niente, senza, basta, stop, smetti di, smettete di, evita di,
]

hedges: [
  se, a meno che, purché, sempre che, a patto che, a condizione che, basta che, qualora, nel caso, in caso, casomai,
  semmai, finché, ammesso che, supponiamo, mettiamo che, forse, magari, eventualmente, può darsi, sto pensando,
  stavo pensando, pensavo di, sto valutando, dovrei, conviene, cosa succede, che succede, cosa succederebbe,
  ipoteticamente, in teoria, quasi,
  prima di, come mai,
]

postponements: [
  dopo, più tardi, domani, quando, prima, la settimana prossima, decidere, pensarci,
]

intentions: [
  provo a, proverò, andrò, farò, verrò,
]

approximations: [
  quasi,
]

corrections: [
  anzi, in realtà, veramente, scusa, scusi, cioè, intendo, invece, ops, facciamo, metti, piuttosto, meglio,
  preferisco, preferirei,
]

insistent_corrections: [
  intendevo, volevo dire, cambia, cambiare, cambio, sbagliato, sbagliata, errato, errata, errore, dovrebbe essere,
  correggo, correggi, correggere, correzione, rettifico, diverso, diversa, un altro, un'altra, modifica, modificare,
  aggiorna, non è giusto, non è corretto, sposta, spostare, l'altro, l'altra,
]

value_refusals: [
  invece di, invece del, invece della, invece delle, invece che, anziché, al posto di, al posto del, al posto della,
  al posto delle, piuttosto che, tranne, eccetto, a parte, escluso, esclusa, fuorché,
]

people: [
  operatore, operatori, operatrice, operatrici, l'operatore, l'operatrice, un'operatrice, all'operatore, agente,
  agenti, umano, umana, umani, essere umano, persona, persona vera, persona reale, consulente, addetto, addetta,
  addetti, un'addetta, responsabile, supervisore, superiore, direttore, manager, staff, vostro personale, impiegato,
  impiegata, dipendente, collega, colleghi, specialista, servizio clienti, assistenza clienti, l'assistenza clienti,
  customer care, live chat,
]

anybody: [
  qualcuno, qualcuna, qlcn, qualcun altro, chiunque, persone, assistenza, l'assistenza, all'assistenza, supporto, team,
  personale,
]

contact: [
  parlare, parlarne, parla, parlo, chattare, passami, passarmi, passatemi, mi passi, mi passa, mi passate,
  mi puoi passare, mi può passare, trasferiscimi, trasferirmi, trasferitemi, mi trasferisca, collegami, collegarmi,
  in contatto, contattare, contatto, comunicare, interagire, intervenire,
]

wanting: [
  voglio, vorrei, volevo, desidero, gradirei, mi serve, mi servirebbe, ho bisogno, avrei bisogno, preferisco,
  preferirei, esigo, pretendo, chiedo, dammi, datemi, mi dia, chiamami, posso avere,
]

requesting: [
  puoi, potete, potresti, per favore,
]

bots: [
  bot, chatbot, robot, macchina, computer, intelligenza artificiale, l'intelligenza artificiale, ia,
  assistente virtuale, l'assistente virtuale, risponditore,
]

subject_markers: [
  riguardo, riguardo a, in merito a, in merito al, in merito alla, a proposito di, per quanto riguarda, su, sul,
  sulla, perché, xché, xké, poiché, siccome, dato che, visto che,
]

purpose_markers: [
  per, x, che, di, del, della, così, e, in, da, con, io, ho, mio, mia, questo, questa, invece, non, o,
]

question_requests: [
  domanda, domande, chiedere, chiedi, chiedimi, quesito, richiesta, dubbio, aiuto, aiutarti, aiutare, sapere,
  messaggio,
]

ordinals: [
  primo, secondo, terzo, quarto, quinto, sesto, settimo, ottavo, nono, decimo,
]

cardinals: [
  uno, due, tre, quattro, cinque, sei, sette, otto, nove, dieci,
]

ordinal_endings: [
  o, a, º, ª, °,
]

last: [
  ultimo, ultima, l'ultimo, l'ultima, finale,
]

pick_words: [
  il, la, lo, l, numero, n, opzione, l'opzione, scelta, quello, quella, io, prendo, scelgo, voglio, vorrei,
  preferisco, intendo, direi, vada, va, bene, per, favore, ok, sì, grazie,
]

date_names: [
  data, date, giorno, giorni, quando,
]

number_names: [
  numero, quantità, quanti, quante,
]

amount_names: [
  importo, l'importo, somma, cifra, prezzo, quanto,
]

email_names: [
  email, e mail, mail, l'email, l'e mail, posta elettronica,
]

phone_names: [
  telefono, cellulare, cell, natel, numero, recapito,
]

location_names: [
  luogo, posto, località, posizione, dove,
]

common: [
  il, lo, la, i, gli, le, l, un, uno, una, io, tu, lui, lei, noi, voi, loro, me, te, mi, ti, ci, vi, si, ne, li, ce,
  ve, mio, mia, miei, mie, tuo, tua, tuoi, tue, suo, sua, suoi, sue, nostro, nostra, nostri, nostre, vostro, vostra,
  vostri, vostre, questo, questa, questi, queste, quello, quella, quelli, quelle, quel, ciò, qui, qua, di, a, ad, da,
  in, con, su, per, x, tra, fra, del, dello, della, dei, degli, delle, dell, al, allo, alla, ai, agli, alle, all, dal,
  dallo, dalla, dai, dagli, dalle, nel, nello, nella, nei, negli, nelle, sul, sullo, sulla, sui, sugli, sulle, col, e,
  ed, o, oppure, ma, però, se, che, ke, cui, quindi, allora, poi, anche, pure, solo, soltanto, proprio, davvero,
  molto, tanto, po, più, ancora, già, ora, adesso, così, invece, comunque, cmq, tutto, tutta, tutti, tutte, qualche,
  qualcosa, alcuni, alcune, essere, sono, sei, siamo, siete, ero, era, erano, sarà, sarebbe, sia, stato, stata,
  stati, state, sto, stai, sta, avere, ho, hai, ha, abbiamo, avete, hanno, avevo, aveva, avrei, l'ho, l'ha, posso,
  puoi, può, possiamo, potete, possono, potrei, potresti, potrebbe, potreste, poter, devo, devi, deve, dobbiamo,
  dovete, dovrei, dovrebbe, voglio, vuoi, vuole, vogliamo, vorrei, vorremmo, volevo, desidero, serve, servono,
  servirebbe, bisogno, fare, far, faccio, fai, fa, facciamo, fate, fatto, farlo, andare, vado, va, vanno, andrebbe,
  sapere, so, sai, sa, sapete, dire, dirmi, dimmi, dici, direi, dare, darmi, dammi, penso, credo, riesco, cosa, cose,
  cos'è, come, quando, dove, perché, xché, xké, chi, qual, quale, quali, quanto, no, non, nn, ok, okay, ciao, salve,
  buongiorno, buonasera, grazie, favore, cortesia, gentilmente, cortesemente, scusa, scusi, possibile, disponibile,
  bene, benissimo, forse, magari, aiuto, aiutarmi, modo,
]

contractions:
  nn: [non]
  xché: [perché]
  un'altra: [un, altra]
  l'ho: [l, ho]
  d'accordo: [d, accordo]

symbols:
  "+": [più, plus, positivo]
  "-": [meno, negativo]
  "#": [sharp, diesis, cancelletto]
