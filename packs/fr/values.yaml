# Model-written, and not reviewed by a native speaker. The English pack explains the keys.

formats:
  day_first: true
  decimal_comma: true
  dollar: USD
  regions:
    CA: {dollar: CAD}
    CH: {decimal_comma: false}

numbers:
  compounds: false
  units_first: false
  cardinals: {
    0: [zéro], 1: [un, une], 2: [deux], 3: [trois], 4: [quatre], 5: [cinq], 6: [six], 7: [sept], 8: [huit], 9: [neuf],
    10: [dix], 11: [onze], 12: [douze], 13: [treize], 14: [quatorze], 15: [quinze], 16: [seize], 17: [dix-sept],
    18: [dix-huit], 19: [dix-neuf], 20: [vingt], 21: [vingt et un, vingt et une], 27: [vingt-sept], 30: [trente],
    31: [trente et un, trente et une], 40: [quarante], 41: [quarante et un, quarante et une], 50: [cinquante],
    51: [cinquante et un, cinquante et une], 60: [soixante], 61: [soixante et un, soixante et une],
    70: [soixante-dix, septante], 71: [soixante et onze, soixante-onze, septante et un, septante et une],
    72: [soixante-douze], 73: [soixante-treize], 74: [soixante-quatorze], 75: [soixante-quinze], 76: [soixante-seize],
    77: [soixante-dix-sept], 78: [soixante-dix-huit], 79: [soixante-dix-neuf],
    80: [quatre-vingts, quatre-vingt, huitante, octante],
    81: [quatre-vingt-un, quatre-vingt-une, huitante et un, huitante et une], 82: [quatre-vingt-deux],
    83: [quatre-vingt-trois], 84: [quatre-vingt-quatre], 85: [quatre-vingt-cinq], 86: [quatre-vingt-six],
    87: [quatre-vingt-sept], 88: [quatre-vingt-huit], 89: [quatre-vingt-neuf], 90: [quatre-vingt-dix, nonante],
    91: [quatre-vingt-onze, nonante et un, nonante et une], 92: [quatre-vingt-douze], 93: [quatre-vingt-treize],
    94: [quatre-vingt-quatorze], 95: [quatre-vingt-quinze], 96: [quatre-vingt-seize], 97: [quatre-vingt-dix-sept],
    98: [quatre-vingt-dix-huit], 99: [quatre-vingt-dix-neuf], 100: [cent], 200: [deux cents, deux cent],
    300: [trois cents, trois cent], 400: [quatre cents, quatre cent], 500: [cinq cents, cinq cent],
    600: [six cents, six cent], 700: [sept cents, sept cent], 800: [huit cents, huit cent],
    900: [neuf cents, neuf cent],
  }
  ordinals: {
    1: [premier, première], 2: [deuxième, second, seconde], 3: [troisième], 4: [quatrième], 5: [cinquième],
    6: [sixième], 7: [septième], 8: [huitième], 9: [neuvième], 10: [dixième], 11: [onzième], 12: [douzième],
    13: [treizième], 14: [quatorzième], 15: [quinzième], 16: [seizième], 17: [dix-septième], 18: [dix-huitième],
    19: [dix-neuvième], 20: [vingtième], 21: [vingt et unième], 22: [vingt-deuxième], 23: [vingt-troisième],
    24: [vingt-quatrième], 25: [vingt-cinquième], 26: [vingt-sixième], 27: [vingt-septième], 28: [vingt-huitième],
    29: [vingt-neuvième], 30: [trentième], 31: [trente et unième],
  }
  ordinal_endings: [er, re, ère, e, ème, ième, nd, nde]
  scales: {
    12: [douzaine, douzaines], 100: [cent, cents], 1000: [mille, milles, k], 1000000: [million, millions],
    1000000000: [milliard, milliards],
  }
  fractions: {0.5: [demi, demie], 0.25: [quart], 0.75: [trois quarts, trois quart]}
  distortions: [
    tiers, quarts, cinquièmes, dixièmes, centièmes, pour cent, pourcent, pourcents, fois, paire, paires, de plus,
    de moins, en plus, en moins, supplémentaire, supplémentaires, autres, et quelques, dizaine, dizaines, quinzaine,
    vingtaine, trentaine, cinquantaine, centaine, centaines, millier, milliers,
  ]
  and: [et]
  or: [ou]
  point: [virgule, point]
  minus: [moins]
  articles: [un, une]
  weak: [un, une, neuf]

money:
  currencies: {
    dollar: [dollar, dollars, piastre, piastres, piasse, piasses], EUR: [euro, euros],
    USD: [dollar américain, dollars américains, dollars us], CAD: [dollar canadien, dollars canadiens],
    AUD: [dollars australiens], CHF: [franc, francs, franc suisse, francs suisses, fr, frs],
    GBP: [livre sterling, livres sterling], JPY: [yen, yens], INR: [roupie, roupies], CNY: [yuan, yuans],
    MXN: [pesos], MAD: [dirham marocain, dirhams marocains], XOF: [franc cfa, francs cfa, fcfa],
  }
  cents: [centime, centimes, ct, cts, sous, cenne, cennes]

dates:
  months: [
    [janvier, janv, jan], [février, févr, fév], [mars], [avril, avr], [mai], [juin], [juillet, juil, juill], [août],
    [septembre, sept, sep], [octobre, oct], [novembre, nov], [décembre, déc],
  ]
  weekdays: [
    [lundi, lun], [mardi, mar], [mercredi, mer, merc], [jeudi, jeu], [vendredi, ven, vend], [samedi, sam],
    [dimanche, dim],
  ]
  everyday: [sept, jan, mai, lun, mar, mer, merc, jeu, ven, vend, sam, dim]
  days: {
    0: [aujourd'hui, aujourdhui, auj, ajd, ce jour, ce matin, ce midi, cet après-midi, cette après-midi, cet aprèm,
      ce soir],
    1: [demain, dmain, 2main, dem1],
    2: [après-demain],
    -1: [hier, hier soir, la nuit dernière],
    -2: [avant-hier],
  }
  holidays: {
    01-01: [jour de l'an, nouvel an, premier de l'an], 02-02: [chandeleur], 02-14: [saint-valentin, st-valentin],
    06-24: [la saint-jean, la st-jean, la saint-jean-baptiste, fête nationale du québec], 07-01: [fête du canada],
    07-14: [fête nationale française], 07-21: [fête nationale belge], 08-01: [fête nationale suisse],
    08-15: [assomption], 10-31: [halloween], 11-01: [toussaint], 11-11: [armistice, jour du souvenir],
    12-06: [la saint-nicolas], 12-24: [veille de noël, réveillon de noël], 12-25: [noël, jour de noël],
    12-26: [lendemain de noël, la saint-étienne],
    12-31: [saint-sylvestre, st-sylvestre, réveillon du nouvel an, réveillon du jour de l'an, veille du jour de l'an],
  }
  easter: {
    -47: [mardi gras], -46: [mercredi des cendres], -7: [dimanche des rameaux], -3: [jeudi saint],
    -2: [vendredi saint], 0: [pâques, dimanche de pâques], 1: [lundi de pâques],
    39: [ascension, jeudi de l'ascension], 49: [pentecôte, dimanche de pentecôte], 50: [lundi de pentecôte],
    60: [fête-dieu],
  }
  not_dates: [
    vendredi fou, cyber lundi, bon matin, bon après-midi, bonne après-midi, bonne soirée, bonne nuit, bonne journée,
    bon dimanche, bonne année, joyeux noël, joyeuses pâques, 24/7, 24h/24, 7j/7, ces jours-ci, de nos jours, à ce jour,
    du jour au lendemain, mise à jour, vacances de noël, vacances de pâques, vacances de la toussaint,
  ]
  units: {
    minute: [minute, minutes, min, mins, mn], hour: [heure, heures, h, hr, hrs], day: [jour, jours, j, jrs],
    week: [semaine, semaines, sem], fortnight: [quinzaine], month: [mois], year: [an, ans, année, années],
  }
  this: [ce, cet, cette, qui vient, à venir]
  next: [prochain, prochaine, prochains, prochaines, suivant, suivante]
  last: [dernier, dernière, derniers, dernières, passé, passée, précédent, précédente]
  after_next: [
    après le prochain, après la prochaine, en huit,
  ]
  ahead: [dans, d'ici]
  ago: [il y a, y a, ya, ça fait, cela fait]
  later: [plus tard, à partir de maintenant]
  after: [après, à partir de, à partir du, à compter de, à compter du]
  before: [avant]
  bounds: [après, avant, plus tard que, plus tôt que, semaine du, veille de, veille du, lendemain de, lendemain du]
  day_marks: [le, du, au]
  links: [le, la, l, de, du, d, en, mois de, mois d, environ, à peu près, exactement]

times:
  half_is_before: false
  at: [à, vers, aux alentours de, autour de, avant, après, à partir de, jusqu'à, depuis]
  hour_marks: [h, heure, heures, hr, hrs]
  past: []
  to: []
  plus: [et]
  minus: [moins, moins le]
  am: [am, a.m.]
  pm: [pm, p.m.]
  morning: [matin, du matin, le matin, au matin, ce matin, du mat, matinée, en matinée, dans la matinée, avant-midi]
  afternoon: [
    après-midi, l'après-midi, de l'après-midi, dans l'après-midi, en après-midi, cet après-midi, cette après-midi,
    aprèm, de l'aprèm, cet aprèm,
  ]
  evening: [soir, du soir, le soir, au soir, ce soir, hier soir, soirée, en soirée, dans la soirée]
  night: [la nuit, de la nuit, dans la nuit, cette nuit, la nuit dernière]
  noon: [midi, ce midi]
  midnight: [minuit]

context:
  heads: [
    personne, personnes, pers, adulte, adultes, invités, convives, couverts, places, participants, passager,
    passagers, voyageur, voyageurs, pax, d'entre nous, au total, en tout,
  ]
  one_person: [adulte, enfant, bébé]
  many_people: [adultes, enfants, bébés, amis, amies, collègues]
  plural_endings: [s, x]
  not_plural: [
    pas, plus, moins, mais, dans, sans, sous, vers, chez, après, depuis, dès, puis, alors, très, nous, vous, ils,
    elles, les, des, mes, tes, ses, ces, nos, vos, aux, suis, sommes, serons, vais, veux, peux, dois, voudrais, fais,
    crois, jamais, toujours, dehors, mieux, ouais, désormais,
  ]
  measures: [
    cm, mm, m, mètre, mètres, km, kilomètres, g, grammes, kg, kilo, kilos, litre, litres, ml, cl, pouce, pouces, pieds,
    go, gigas, nuit, nuits, étoiles, secondes, degrés,
  ]
  refusals_after: [
    ne va pas, ne me va pas, me va pas, ça va pas, ça ne va pas, n'ira pas, ne convient pas, ne me convient pas,
    me convient pas, ne m'arrange pas, m'arrange pas, ne marche pas, marche pas, ne fonctionne pas, n'est pas,
    c'est pas, pas possible, impossible, c'est trop, est trop, c'est compliqué, est compliqué, est complet, est faux,
    était une erreur, je ne peux pas, je peux pas, je ne pourrai pas, on ne peut pas, je travaille, je bosse,
    je suis pris, je suis prise, je suis absent, je suis absente, je ne suis pas là, pas dispo, pas disponible,
    tombe mal, je vous dis, je vous dirai,
  ]
  refusals_before: [
    peux pas, pourrai pas, peut pas, pouvons pas, peux plus, impossible, pas possible, pas disponible, pas dispo,
    pas libre, indisponible, pas là, occupé, occupée, absent, absente, je suis pris, je suis prise, je travaille,
    je bosse, en vacances, en congé, éviter, évitez, sauf, tout sauf, je vous dis, je vous dirai, je vous redis,
    je vous confirmerai,
  ]
  replacing: [
    plutôt, finalement, en fait, nouveau, nouvel, nouvelle, maintenant, désormais, mettez, je veux dire,
    je voulais dire, remplacer par, remplacez par, changer pour,
  ]
  replaced: [ancien, ancienne, l'ancien, l'ancienne, précédent, précédente, initialement, à l'origine, auparavant]
  past_tense: [
    j'ai commandé, ai commandé, a commandé, avons commandé, j'ai acheté, ai acheté, achetée, j'ai payé, ai payé,
    j'ai envoyé, reçu, reçue, est arrivé, est arrivée, a été, j'ai été, était, étaient, j'étais, c'était, avait,
    j'avais, j'ai eu, depuis,
  ]
  starts: [
    de, du, depuis, à partir de, à partir du, à compter du, dès, début, origine, d'origine, au départ de,
    ville de départ, gare de départ, aéroport de départ, lieu de départ, l'aller, check in, prise en charge,
  ]
  ends: [
    à, au, vers, jusqu'à, jusqu'au, jusqu'en, fin, destination, ville d'arrivée, gare d'arrivée, aéroport d'arrivée,
    lieu d'arrivée, retour, check out, restitution,
  ]
  calling: [
    téléphone, tél, portable, mobile, cellulaire, cell, gsm, natel, fixe, appeler, appelez, m'appeler, rappeler,
    rappelez, joindre, joignable, sms, texto, whatsapp,
  ]
  references: [
    commande, cde, suivi, colis, facture, réf, référence, ticket, billet, réservation, compte, contrat, police, série,
    client, dossier,
  ]
  name_cues: [
    je m'appelle, j'm'appelle, je m appelle, je m'apelle, je m'appel, mon nom est, mon nom c'est, mon prénom est,
    mon prénom c'est, le nom est, le nom c'est, au nom de, sous le nom de, je me nomme, je me prénomme,
  ]
  weak_name_cues: [je suis, c'est, moi c'est, ici, pour, avec, de la part de, appelez-moi]
  name_endings: [est mon nom, c'est mon nom, à l'appareil]
  name_particles: [de, du, des, le, la, van, von, der, den, di, da, dos, del, ben, bin, el, al]
  titles: [m, mr, mme, mlle, monsieur, madame, mademoiselle, dr, docteur, pr, maître]
  time_names: [heure, l'heure, d'heure, horaire, l'horaire, d'horaire, créneau]
  name_names: [nom, prénom, nom de famille]
