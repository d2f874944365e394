# Model-written and not reviewed by a native speaker. The English pack explains the keys.

agree: [
  sì, sì sì, sisi, sii, sissignore, yes, ok, okay, okey, okk, oki, occhei, certo, certamente, certo che sì,
  assolutamente sì, decisamente sì, direi proprio di sì, ho detto di sì, sicuro, sicuramente, senz'altro,
  senza dubbio, ovvio, ovviamente, naturalmente, volentieri, con piacere, affermativo, esatto, esattamente, giusto,
  corretto, vero, proprio così, d'accordo, sono d'accordo, affare fatto, confermo, confermato, lo confermo,
  ti confermo, le confermo, confermiamo, confermo tutto, confermo i dati, conferma, conferma pure, accetto, approvo,
  acconsento, autorizzo, do il consenso, procedi, procedi pure, proceda, proceda pure, procedete, procedete pure,
  procediamo, puoi procedere, può procedere, potete procedere, possiamo procedere, voglio procedere,
  vorrei procedere, vai, vai pure, vai avanti, vada pure, vada avanti, andiamo avanti, continua, continua pure,
  fallo, fallo pure, fallo subito, fai pure, faccia pure, fate pure, facciamolo, facciamo così, sì prenota,
  sì prenota pure, sì lo voglio, sì voglio farlo, sono sicuro, sono sicura, ne sono certo, ne sono certa, ci sto,
  è giusto, è corretto, è esatto, è vero, è così, è proprio quello, tutto giusto, tutto corretto, tutto esatto,
  è tutto giusto, è tutto corretto, i dati sono corretti, i dati sono giusti, è quello che voglio,
  è proprio quello che mi serve, bene, benissimo, molto bene, va bene, va benissimo, vabene, mi va bene, mi sta bene,
  per me va bene, per me è ok, tutto ok, perfetto, è perfetto, ottimo, fantastico, eccellente, top,
  nessun problema, mi sembra giusto, mi sembra perfetto, sarebbe perfetto, adesso è giusto, ora va bene,
]

refuse: [
  no, no no, nono, nope, nah, mai, negativo, no grazie, anche no, direi di no, ho detto di no, assolutamente no,
  certo che no, proprio no, per niente, niente affatto, neanche per sogno, neanche per idea, per carità,
  non se ne parla, non ora, non adesso, non ancora, non oggi, ora no, adesso no, per ora no, per il momento no,
  stavolta no, meglio di no, preferisco di no, preferirei di no, non credo, non penso, non mi pare, non voglio,
  non lo voglio, non mi va, non mi va bene, non va bene, non mi interessa, non serve, non mi serve, non è necessario,
  non c'è bisogno, non farlo, non lo faccia, non procedere, non proceda, non confermo, non accetto, non autorizzo,
  non sono d'accordo, rifiuto, grazie lo stesso, grazie comunque, sono a posto, a posto così, va bene così, niente,
  nulla,
]

hesitate: [
  mmm, mm, hmm, uhm, ehm, mah, boh, beh, forse, forse sì, magari, può darsi, può essere, probabilmente, credo di sì,
  penso di sì, mi pare di sì, suppongo, non saprei, non sono sicuro, non sono sicura, non sono convinto,
  non sono convinta, sono indeciso, sono indecisa, ci penso, ci devo pensare, fammi pensare, ci dormo su,
  mi serve più tempo, magari dopo, più tardi, un'altra volta, vediamo, vedremo, si vedrà, dipende, più o meno, ni,
  sì e no, sì come no, sì vabbè, se lo dici tu, se proprio devo, devo chiedere a mia moglie, devo sentire mio marito,
  ne parlo con il mio capo, prima voglio i dettagli, devo verificare, confermo dopo, ti faccio sapere,
  vi faccio sapere, le farò sapere, spero sia giusto, dovrebbe essere giusto, quasi, sto bene così, sto a posto così,
  voglio continuare, ah sì,
]

pause: [
  aspetta, aspetti, aspettate, asp, aspè, spetta, attendi, attenda, aspetta un attimo, aspetti un momento,
  un attimo, un attimino, attimo, un momento, momento, un secondo, un sec, 1 sec, un minuto, 1 min, due minuti,
  2 minuti, 2 min, solo un attimo, solo un secondo, dammi un attimo, dammi un minuto, mi dia un momento,
  torno subito, arrivo subito, resta in linea, controllo, controllo subito, un attimo che controllo,
  fammi controllare, mi faccia controllare, ora guardo, lo cerco, la cerco, lo devo cercare, vado a prenderlo,
  vado a vedere, sto cercando, sto controllando, sto cercando la mail, ora provo, fammi provare, sta caricando,
  sono ancora qui, suonano alla porta, mi squilla il telefono, ci sono quasi,
]

acknowledge: [
  ok, okay, okey, okk, oki, occhei, k, bene, benissimo, molto bene, va bene, va benissimo, vabene, vabbè, vabè,
  va be, d'accordo, giusto, tutto ok, tutto bene, perfetto, è perfetto, ottimo, fantastico, eccellente, top, bello,
  nessun problema, non c'è problema, figurati, tranquillo, capito, ho capito, capisco, chiaro, tutto chiaro,
  ricevuto, ah, ah ecco, ecco, eh già, ne prendo atto, ha senso, buono a sapersi, meno male, bella notizia,
  interessante, lo farò, farò così, allora aspetto, resto in attesa, ora funziona, adesso funziona, ha funzionato,
  risolto, ho risolto, trovato, pazienza, peccato, che peccato, wow, ahah, ahahah,
]

thank: [
  grazie, grz, grazzie, thanks, thx, grazie mille, grazie 1000, mille grazie, molte grazie, tante grazie,
  grazie tante, grazie infinite, grazie davvero, grazie di cuore, grazie ancora, grazie a te, grazie a lei,
  grazie a voi, grazie di tutto, grazie comunque, grazie lo stesso, grazie dell'aiuto, grazie per l'aiuto,
  grazie dell'informazione, grazie per le informazioni, grazie per le info, grazie per la risposta,
  grazie per la disponibilità, grazie per l'assistenza, ti ringrazio, la ringrazio, vi ringrazio, ringrazio,
  molto gentile, gentilissimo, gentilissima, gentilissimi, molto utile, sei stato di grande aiuto, sei un grande,
  ottimo lavoro, ottimo servizio, complimenti,
]

greet: [
  ciao, salve, buongiorno, buon giorno, buondì, buonasera, buona sera, buon pomeriggio, giorno, sera, ehi, hey, ehilà,
  hello, ciao a tutti, ciao bot, ciao di nuovo, salve a tutti, buongiorno a te, buongiorno a lei, buongiorno a voi,
  come va, come stai, come sta, piacere, ci sei, ci sei ancora, c'è nessuno, c'è qualcuno, rieccomi,
]

open: [
  ho una domanda, avrei una domanda, una domanda, una domanda veloce, domanda, ho un dubbio, un'informazione,
  una informazione, una info, vorrei un'informazione, vorrei delle informazioni, posso fare una domanda,
  posso chiederti una cosa, volevo chiedere una cosa, mi chiedevo, aiuto, aiutami, aiutatemi, ho bisogno di aiuto,
  mi serve aiuto, mi serve una mano, puoi aiutarmi, mi puoi aiutare, può aiutarmi, potete aiutarmi,
  ho bisogno di assistenza, ho un problema, avrei un problema, scusa il disturbo, scusi il disturbo, senti, senta,
  ascolta, dunque, ti spiego, le spiego, praticamente, il fatto è che, un'altra cosa, un'altra domanda,
  ancora una cosa, un'ultima cosa, ho un'altra domanda, mi serve altro, non è tutto, non ho finito, non chiudere,
  non chiudere la chat, prima di chiudere,
]

identity: [
  sei un umano, sei una persona vera, sto parlando con una persona o con un bot, sei un operatore, sei un bot,
  lei è un'operatrice, sei un robot, sei una macchina, sei reale, chi sei, con chi sto parlando, come ti chiami,
]

topics: [
  cosa sai fare, cosa puoi fare, che cosa sai fare, in cosa puoi aiutarmi, come puoi aiutarmi, cosa posso chiederti,
  cosa posso chiedere, menu, menu principale, quali sono gli argomenti, cos'altro sai fare,
]

leave: [
  arrivederci, arrivederla, addio, bye, ciao ciao, ciao e grazie, grazie e ciao, grazie ciao, a presto,
  alla prossima, a risentirci, ci sentiamo, ti saluto, la saluto, vi saluto, buona giornata, buona serata,
  buonanotte, buona notte, buon lavoro, buon proseguimento, buona continuazione, buon fine settimana, buon weekend,
  buona giornata anche a te, buona giornata anche a lei, stammi bene, è tutto, questo è tutto, per ora è tutto,
  per oggi è tutto, è tutto quello che mi serviva, era tutto quello che volevo sapere, mi serviva solo questo,
  nient'altro, niente altro, null'altro, non mi serve altro, non ho bisogno di altro, non ho altre domande,
  nessun'altra domanda, ho finito, abbiamo finito, chiudi la chat, chiudi pure la chat, puoi chiudere la chat,
  può chiudere la chat, termina la chat, chiudi la conversazione, termina la conversazione,
]

wrong_chat: [
  chat sbagliata, finestra sbagliata, ho sbagliato chat, ho sbagliato finestra, ho sbagliato azienda,
  ho aperto la chat per sbaglio, ho aperto questa chat per errore, ho cliccato qui per sbaglio,
  vi ho scritto per sbaglio, non volevo scrivere a voi, non volevo aprire la chat, il messaggio non era per voi,
]

unhelpful: [
  non mi aiuta, non mi stai aiutando, non mi è stato utile, non è utile, non sei d'aiuto, non è servito a niente,
  non ha funzionato, non funziona ancora, ancora non funziona, continua a non funzionare, ancora niente,
  niente da fare, stesso problema, non è cambiato nulla, non ho risolto, ho già provato, ci ho già provato,
  l'ho già fatto, già fatto, lo so già, l'hai già detto, me l'hai già detto, ripeti sempre la stessa cosa,
  smettila di ripeterti, stiamo girando in tondo, non è quello che ho chiesto, non è quello che intendevo,
  non hai risposto alla mia domanda, non mi ha risposto, rispondi alla domanda, risposta sbagliata, non capisci,
  non hai capito, non ha capito, non mi ascolti, leggi quello che ho scritto, te l'ho già detto,
  te l'ho appena detto, non ha senso, non c'entra niente, non ci siamo, non risolve il mio problema,
]

anger: [
  inutile, sei inutile, bot inutile, non servi a niente, non capisci niente, stupido bot, sei stupido, idiota,
  cretino, incompetenti, siete degli incapaci, mi prendi in giro, è una presa in giro, stai scherzando, ridicolo,
  è ridicolo, assurdo, è assurdo, inaccettabile, è inaccettabile, vergogna, è una vergogna, vergognatevi, che schifo,
  fate schifo, servizio pessimo, assistenza pessima, che perdita di tempo, mi fai perdere tempo, grazie di niente,
  sono furioso, sono furiosa, sono arrabbiato, sono arrabbiata, sono stufo, sono stufa, sono molto deluso,
  sono molto delusa, non ne posso più, stai zitto, vaffanculo, fanculo, vai a quel paese, cazzo, che cazzo,
  servizio di merda, che palle, porca miseria, uffa, ci rinuncio, mai più con voi, siete dei ladri, è una truffa,
]

person: [
  voglio parlare con un operatore, posso parlare con una persona vera, passami un operatore,
  operatore umano per favore, mi passi un addetto, c'è un umano con cui chattare, c'è una persona in carne e ossa,
  ho bisogno di parlare con qualcuno, mettimi in contatto con il vostro personale, fammi parlare con un responsabile,
  non voglio un bot voglio una persona, basta sei un robot inutile chiama un umano, può aiutarmi una persona reale,
  qualcuno del vostro team può intervenire in chat, preferisco avere a che fare con un dipendente,
  inoltra la chat a un supervisore, trasferiscimi al servizio clienti, ci sono operatori disponibili, operatore,
  vorrei un consulente al posto di questo chatbot, operatrice, agente, umano, persona, consulente, addetto,
  responsabile, supervisore, un operatore, un'operatrice, un umano, una persona, persona vera, persona reale,
  persona fisica, essere umano, operatore umano, assistente umano, servizio clienti, assistenza clienti, live chat,
  chat con operatore, parlare con operatore, parlare con un operatore, parla con un operatore,
  parlare con una persona, parlare con qualcuno, contattare un operatore, passami qualcuno, passami l'operatore,
  passatemi un operatore, trasferiscimi, voglio un operatore, voglio una persona, mi serve un operatore subito,
  ho bisogno di un operatore, vorrei parlare con un operatore, vorrei parlare con un'operatrice,
  vorrei parlare con un tuo collega, devo parlare con l'assistenza, esigo di parlare con un responsabile,
  posso parlare con qualcuno, mi fai parlare con una persona, mi può passare un operatore,
  è possibile parlare con un operatore, si può parlare con una persona, come faccio a parlare con un operatore,
  passami un cazzo di operatore, non voglio parlare con un bot, non voglio parlare con una macchina,
  basta con questo bot,
]

lack: [
  non lo so, non so, nn lo so, nn so, boh, non saprei, non ne ho idea, non ho idea, non ricordo, non mi ricordo,
  non me lo ricordo, l'ho dimenticato, non ce l'ho, non c'è l'ho, nn ce l'ho, non l'ho, non ce l'ho con me,
  non ce l'ho sottomano, non ho il numero, non ho il numero d'ordine, non conosco il mio codice cliente,
  non ho un indirizzo email, non lo trovo, non la trovo, non riesco a trovarlo, non trovo il numero,
  non trovo la conferma, non lo vedo, l'ho perso, l'ho persa, l'ho buttato, ho cancellato la mail,
  non l'ho mai ricevuto, non ho ricevuto la mail di conferma, non me l'hanno dato, non c'è nessun numero,
  ce l'ha mio marito, ce l'ho a casa, dove lo trovo, dove la trovo, dove è scritto, puoi cercarlo tu,
  puoi cercare con la mia email, posso darti il nome invece, si può fare senza, dovreste già averlo,
  preferisco non dirlo, non voglio dirlo, non voglio dare i miei dati, non te lo dico, sono affari miei, salta,
  posso saltare questa domanda,
]

ask: [
  perché, xché, xké, perké, cosa, che cosa, come, eh, cioè, in che senso, come mai, a cosa serve, a cosa ti serve,
  perché ti serve, perché me lo chiedi, perché lo vuoi sapere, è necessario, è obbligatorio, devo per forza,
  cosa intendi, cosa significa, che vuol dire, non capisco, non ho capito, non ho capito la domanda, puoi ripetere,
  può ripetere, puoi spiegare meglio, qual era la domanda, quale, per esempio, quali sono le opzioni, in che formato,
  cosa devo scrivere, sei sicuro, devo confermare, cosa succede dopo,
]

correct: [
  sbagliato, è sbagliato, errato, non è giusto, non è corretto, non proprio, non esattamente, hai sbagliato,
  i dati sono sbagliati, c'è un errore, ho sbagliato, mi sono sbagliato, mi sono sbagliata, errore mio, ops,
  ho sbagliato a scrivere, correggo, correggi, rettifico, cambia, modifica, voglio cambiarlo,
  devo modificare una cosa, posso cambiarlo, torna indietro, indietro, intendevo un'altra cosa,
  posso sceglierne un altro,
]

cancel: [
  annulla, annulla tutto, annullare, annulli, annullalo, cancella, cancella tutto, stop, basta, basta così, fermati,
  ferma tutto, interrompi, esci, lascia stare, lascia perdere, lasci stare, lasci perdere, lasciamo stare,
  lasciamo perdere, lascia tutto com'è, lo tengo, la tengo, voglio tenerlo, tengo l'ordine, mantieni la prenotazione,
  come non detto, fa niente, non fa niente, fa nulla, non importa, fa lo stesso, ho cambiato idea, ci ho ripensato,
  non se ne fa niente, non voglio continuare, non voglio più farlo, non mi serve più, lo faccio dopo,
  lo farò un'altra volta, faccio da solo, faccio da sola, ricomincia, ricominciamo, da capo,
  non è quello che voglio fare, era solo una domanda, chiedevo soltanto, non ho ancora ordinato,
]

none_of_these: [
  nessuno, nessuna, nessuno di questi, nessuna di queste, nessuno dei due, nessuna delle due,
  nessuna delle precedenti, niente di tutto questo, né l'uno né l'altro, non questi, non è questo, altro,
  qualcos'altro, è un'altra cosa, non è in elenco,
]

filler: [
  per favore, per piacere, per cortesia, perfavore, x favore, pf, pls, cortesemente, gentilmente, allora, quindi,
  ora, adesso, e, anche, pure, oh, ah, davvero, scusa, scusi, scusate, comunque, cmq, signore, signora, ragazzi,
  a proposito,
]

other: [
  devo parlare con un operatore per farlo, è necessario contattare il servizio clienti,
  posso farlo senza parlare con nessuno, ho parlato con un operatore ieri, ho già parlato con qualcuno,
  l'operatore mi ha detto di aspettare, il vostro responsabile mi ha promesso un rimborso, sono un agente immobiliare,
  sono io il responsabile, devo parlare con il mio responsabile, può ritirarlo un'altra persona,
  voglio inviare soldi a una persona, qualcuno mi ha rubato la carta, quanto costa a persona, posso venire di persona,
  può venire qualcuno a ripararlo, voglio cambiare operatore telefonico, vengo da un altro operatore,
  che orari fa il servizio clienti, qual è il numero del servizio clienti, cercate personale,
  non voglio parlare con un operatore, non mi serve un operatore, non trasferirmi, non è arrivato niente,
  non funziona niente, non è venuto nessuno, nessuno mi ha richiamato, è tutto rotto, è tutto quello che ho ricevuto,
  è tutto incluso, ho finito i giga, ho finito il credito, voglio chiudere il conto, a che ora chiudete,
  va bene per il mal di schiena, l'ho comprato per sbaglio, ho pagato due volte per errore, la taglia è sbagliata,
  il mio nome è scritto male, lo schermo non funziona, il codice non ha funzionato, non trovo il pacco,
  non ricordo la password, ho perso la carta, annulla il mio abbonamento, basta sms pubblicitari, quanto devo aspettare,
  puoi confermare la mia prenotazione, il mio ordine è confermato, ho una domanda sulla consegna,
  ho un problema con l'ordine, grazie del rimborso ma è troppo basso, si è rotto, si è bloccato tutto, si blocca,
  si spegne da solo, si sente male, si può cambiare, si paga alla consegna, si tratta di un regalo, non si accende,
  Mario Rossi, Giulia Bianchi, mi chiamo Luca, signor Esposito, Felice Buono, via Roma 14, Milano, Lugano,
  martedì prossimo, domani mattina, quello blu, due adulti e un bambino, fa uno strano rumore, lascialo al vicino,
  senza cipolla per favore, costava troppo, non l'ho mai ordinato,
]
