# Model-written and not reviewed by a native speaker. The English pack explains the keys.

orders: [
  dov'è il mio ordine, vorrei tracciare la spedizione, il pacco non è ancora arrivato, quando arriva la merce,
  risulta consegnato ma non ho ricevuto nulla, quanto costa la spedizione, quali sono i tempi di consegna,
  spedite anche in Svizzera, devo pagare la dogana, il corriere non mi ha trovato a casa, il pacco è in giacenza,
  posso ritirare in negozio, devo cambiare l'indirizzo di consegna, voglio annullare l'ordine,
  come faccio a ordinare, manca un articolo nel pacco, mi avete mandato il prodotto sbagliato,
  è arrivato danneggiato, vorrei fare un reso, come funziona il diritto di recesso, rivoglio i miei soldi,
  sto ancora aspettando il rimborso, si può cambiare la taglia, quando torna disponibile, c'è in altri colori,
  che misure ha, quale modello mi consigli, quanto costa, è ancora in garanzia, vendete pezzi di ricambio,
  il codice sconto non funziona, quando iniziano i saldi, avete buoni regalo, quanti punti ho sulla carta fedeltà,
  dove trovo le istruzioni di montaggio,
]

company: [
  che orari fate, siete aperti a Ferragosto, dove vi trovate, qual è la filiale più vicina, c'è il parcheggio,
  è accessibile in sedia a rotelle, posso portare il cane, avete un numero verde, qual è la vostra PEC,
  potete richiamarmi, dove mando il curriculum, voglio fare un reclamo, come trattate i miei dati personali,
  dove trovo le condizioni generali, vorrei proporvi una collaborazione, avete un'app, parlate tedesco,
]

accounts: [
  ho dimenticato la password, non riesco ad accedere all'area clienti, il mio account è bloccato,
  come mi registro, voglio eliminare il mio profilo, vorrei cambiare email, ho traslocato e devo aggiornare i dati,
  non mi arriva il codice di verifica, posso entrare con lo SPID, quali documenti accettate,
  mi hanno hackerato l'account, ho ricevuto un sms sospetto, toglietemi dalla newsletter,
  posso aggiungere un altro utente, qual è il mio nome utente,
]

billing: [
  come posso pagare, accettate PayPal, posso pagare con Twint, si può pagare in contrassegno, posso pagare a rate,
  il pagamento è stato rifiutato, mi avete addebitato due volte, c'è un addebito che non riconosco,
  mi serve la fattura elettronica, mandatemi la ricevuta, quando scade la bolletta, perché la bolletta è così alta,
  ho ricevuto un sollecito, vorrei attivare la domiciliazione bancaria, devo aggiornare i dati della carta,
  voglio disdire l'abbonamento, vorrei una tariffa più economica, quando scade il contratto,
  c'è una prova gratuita, il prezzo è IVA inclusa,
]

banking: [
  qual è il mio saldo, fammi vedere gli ultimi movimenti, mi serve l'estratto conto, come faccio un bonifico,
  il bonifico non è arrivato, ho mandato i soldi sul conto sbagliato, dove trovo il mio IBAN,
  come ricarico la prepagata, posso versare un assegno, ho smarrito la carta, mi hanno clonato la carta di credito,
  blocca il mio bancomat, come attivo la nuova carta, il contactless non va, ho dimenticato il PIN,
  lo sportello ha trattenuto la carta, ci sono commissioni sui prelievi, com'è il cambio euro franco,
  posso usare la carta all'estero, vorrei chiedere un prestito, che tasso ha il mutuo, voglio alzare il massimale,
  vorrei aprire un conto deposito, come compro delle azioni,
]

technology: [
  l'app si chiude da sola, il sito non si carica, mi dà un messaggio di errore, sono senza internet,
  il wifi è lentissimo, c'è un guasto nella mia zona, il telefono non prende, come resetto il modem,
  quanti giga mi restano, quanto costa il roaming, mi serve una nuova SIM, vorrei fare la portabilità del numero,
  la batteria si scarica subito, si è rotto lo schermo, come aggiorno il software, la stampante non stampa,
]

travel: [
  vorrei prenotare un volo, il mio volo è in orario, hanno soppresso il treno, domani c'è sciopero,
  posso modificare la prenotazione, come faccio il check-in, quanti bagagli posso portare,
  mi hanno perso la valigia, serve il visto, voglio un indennizzo per il ritardo, cerco una camera doppia,
  la colazione è inclusa, vorrei noleggiare un'auto, come arrivo in aeroporto,
]

food_and_leisure: [
  vorrei prenotare un tavolo per stasera, posso vedere il menù, avete piatti senza glutine, il cibo era freddo,
  vorrei ordinare una pizza, consigliami un ristorante in zona, dammi una ricetta per cena,
  ci sono ancora biglietti per il concerto, che film danno al cinema, come mi iscrivo in palestra,
]

services: [
  vorrei prendere un appuntamento, posso spostare l'appuntamento, il tecnico non si è presentato,
  devo prenotare una visita medica, sono pronti i referti, ho mal di testa, devo denunciare un sinistro,
  cosa copre la mia polizza, voglio cambiare cassa malati, mi serve un preventivo, devo fare il tagliando,
  vorrei comunicare l'autolettura, è saltata la corrente, sento odore di gas, la caldaia è in blocco,
  devo fare una voltura, come rinnovo il passaporto, voglio contestare una multa, quando si paga l'affitto,
  quanti giorni di ferie mi restano, è venuto a mancare un familiare,
]

small_talk: [
  che ore sono, che tempo fa domani, raccontami una barzelletta, chi ha vinto la partita,
  qual è la capitale dell'Australia, quanto fa 12 per 7, come si dice ciao in francese, metti un po' di musica,
  imposta la sveglia, spegni le luci, scrivimi una poesia, qual è il senso della vita, quanti anni hai,
  come ti chiami, chi ti ha creato, per che squadra tifi, mi vuoi sposare, mi annoio, oggi sono triste,
  il mio gatto dorme sul divano, questa è una prova,
]
