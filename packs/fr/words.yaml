# Model-written, and not reviewed by a native speaker. The English pack explains the keys.

openers: [
  bonjour, bjr, bonsoir, bsr, salut, slt, coucou, allô, hello, ok, okay, ah, oh, euh, heu, hum, hmm, oups, ben, bah,
  eh bien, alors, donc, du coup, et, aussi, mais, sinon, au fait, en fait, bref, voilà, désolé, désolée, pardon,
  excusez-moi, s'il vous plaît, s'il te plaît, svp, stp, attendez, d'abord, ensuite, petite question, autre chose,
  juste, écoutez,
]

articles: [
  le, la, les, l, un, une, des, du,
]

subjects: [
  je, j, j'ai, j'avais, j'aimerais, j'aurais, j'étais, j'attends, j'arrive, j'en, j'veux, j'suis, nous, on, mon, ma,
  mes, notre, nos, il, elle, ils, elles, c'est, c'était, ça, cela, vous, tu, svp, veuillez,
]

reservations: [
  je dois, on doit, nous devons, il faut, il faudrait, faut que, m'assurer, être sûr, être sûre, être certain,
  être certaine, j'ai besoin, envoyez-moi, envoie-moi, j'aurais, aurait été, j'allais, d'abord, avant de, sauf,
  plutôt, mettez, plus tard,
]

open_ends: [
  à, de, que, suis, est, était, ai, j'ai, l'ai, veux, peux, dois, pourquoi, quoi, comment, pense, crois, suppose,
  j'imagine, être, plus,
]

additions: [
  aussi, également, au fait, par ailleurs, et aussi, en outre,
]

speaker: [
  moi, moi-même, je,
]

companions: [
  femme, mari, épouse, époux, conjoint, conjointe, compagnon, compagne, partenaire, copain, copine, chum, blonde, ami,
  amie, collègue, fils, fille, mère, maman, père, papa, frère, sœur, soeur,
]

party_words: [
  juste, seulement, que, seul, seule, c'est, ce, sera, il, y, aura, pour, et, plus, avec, mon, ma, un, une, le, la,
  svp, s'il, vous, plaît, merci,
]

leading_yes: [
  oui, ouais, ouai, oué, ouaip, ouep, yes,
]

leading_no: [
  non, nan, nn, nope,
]

joiners: [
  et, et aussi, et puis, ainsi que, ensuite, pis, au fait, par ailleurs,
]

contrasts: [
  mais, cependant, pourtant, toutefois, néanmoins, par contre, en revanche, sauf que, bien que, je veux juste,
  je veux seulement, je voudrais juste,
]

question_openers: [
  est-ce, esque, qu'est-ce, keske, c'est quoi, c'est quand, c'est où, c'est combien, comment, pourquoi, pk, pq,
  combien, cb de, quel, quelle, quels, quelles, lequel, laquelle, lesquels, lesquelles, à quel, à quelle, à quoi,
  à partir de quand, dans combien, jusqu'à quand, quand est-ce, quand sera, quand vais-je, quand puis-je,
  quand arrive, où est, où sont, où en est, où se trouve, où trouver, où puis-je, qui est, qui peut, que faire,
  que dois-je, que faut-il, que se passe-t-il, que signifie, puis-je, pourrais-je, dois-je, devrais-je, vais-je,
  suis-je, ai-je, peut-on, doit-on, pouvons-nous, pouvez-vous, pourriez-vous, peux-tu, pourrais-tu, avez-vous,
  auriez-vous, as-tu, êtes-vous, es-tu, savez-vous, faites-vous, acceptez-vous, proposez-vous, livrez-vous, est-il,
  est-elle, sont-ils, serait-il, sera-t-il, faut-il, y a-t-il, existe-t-il, c'est-tu, je peux-tu,
]

indirect_questions: [
  je me demande, je me demandais, veux savoir, voudrais savoir, voulais savoir, j'aimerais savoir, souhaite savoir,
  souhaiterais savoir, besoin de savoir, dites-moi, dis-moi, me dire, m'indiquer, voulais demander, est-ce que,
  est-ce qu'il, est-ce qu'on, pouvez-vous, pourriez-vous, peux-tu, avez-vous, est-il, est-elle, y a-t-il, combien,
  quelle heure, c'est quoi, c'est quand, c'est où,
]

follow_up_openers: [
  et, et pour, et si, et avec, et concernant, et sinon, qu'en est-il, même, aussi, pareil pour, idem pour,
]

pronouns: [
  il, elle, ils, elles, ça, cela, ceci, c'est, celui, celle, ceux, celles, lui, eux, l'ai, l'avoir, là-bas,
]

impersonal_openers: [
  est-il possible, est-ce possible, est-ce que, y a-t-il,
]

negations: [
  ne, n, pas, non, jamais, rien, aucun, aucune, ni, sans, nulle part, pantoute, n'ai, n'as, n'a, n'avons, n'avez,
  n'ont, n'avais, n'avait, n'aurai, n'aurais, n'es, n'est, n'êtes, n'étais, n'était, n'y, n'en, n'arrive, n'aime,
  n'accepte, n'annule, n'annulez, n'envoyez, n'effacez, veux plus, peux plus, marche plus, fonctionne plus,
]

unwilling: [
  ne veux, veux pas, veux plus, veux surtout pas, veux vraiment pas, veux jamais, veut pas, ne veut plus, voulons pas,
  voulons plus, ne veux pas, ne veux plus, voudrais pas, n'aimerais pas, souhaite pas, ne souhaite pas,
  ne souhaite plus, ne souhaite, souhaitons pas, souhaitons plus, désire pas, désire plus, pas besoin, plus besoin,
  pas envie, plus envie, pas l'intention, aucune intention, compte pas annuler, ne compte pas, cherche pas,
  demande pas, vais pas, pas intéressé, pas intéressée, m'intéresse pas, m'intéresse plus, pas prêt, pas prête,
  préfère pas, ne pas, surtout pas, pas question, hors de question, pas la peine, inutile de, inutile d'annuler,
  faut pas, je refuse, je renonce, changé d'avis, n'annule pas, n'annulez pas, annule pas, annulez pas, n'annulez rien,
  ne supprimez pas, ne résiliez pas,
]

denials: [
  jamais demandé, pas demandé, rien demandé, jamais dit, pas dit, jamais voulu, pas voulu, voulais pas,
  jamais souhaité, souhaitais pas, jamais réclamé, pas fait exprès,
]

prohibitions: [
  ne, ne pas, pas, jamais, non, sans, stop, surtout pas, surtout ne, merci de ne pas, veuillez ne pas, arrêtez de,
  arrête de, n'annulez, n'annule, n'envoyez, n'effacez,
]

hedges: [
  si je, si j'ai, si j'annule, si j'achète, si j'avais, si on, si l'on, si nous, si vous, si tu, si c'est, si c,
  si ce, si ça, si cela, si le, si la, si les, si mon, si ma, si mes, si un, si une, si elle, si il, si jamais,
  si possible, si besoin, si gratuit, s'il y, s'il est, s'il faut, s'il reste, s'il n'y, s'ils, sauf si,
  seulement si, uniquement si, que si, à condition, à moins, pourvu que, tant que, du moment que, sous réserve,
  au cas où, en cas de, en supposant, supposons, admettons, jusqu'à ce que, peut-être, ptet, éventuellement,
  j'hésite, j'envisage, je songe, je pense à, je réfléchis, dois-je, devrais-je, faut-il, est-ce que je dois,
  que se passe-t-il, qu'est-ce qui se passe, presque, failli,
  pourquoi, avant de, avant que,
]

postponements: [
  après, plus tard, demain, quand, d'abord, la semaine prochaine, une fois, décider, réfléchir,
]

intentions: [
  je vais, on va, nous allons, alors je vais,
]

approximations: [
  presque,
]

corrections: [
  en fait, finalement, pardon, désolé, désolée, je veux dire, plutôt, à la place, oups, mettez, disons, préfère,
  préférerais,
]

insistent_corrections: [
  voulais dire, changer, change, changez, modifier, modifie, modifiez, corriger, corrige, corrigez, correction,
  rectifier, rectification, erreur, trompé, trompée, faux, fausse, mauvais, mauvaise, incorrect, incorrecte,
  différent, différente, un autre, une autre, l'autre, devrait être, pas le bon, pas la bonne, remplacer, remplacez,
  décaler, déplacer, mettre à jour,
]

value_refusals: [
  au lieu de, au lieu du, à la place de, à la place du, plutôt que, sauf, excepté, hormis, à part, autre que,
  en dehors de, en dehors du,
]

people: [
  agent, agents, agente, l'agent, humain, humains, humaine, être humain, une personne, la personne, vraie personne,
  personne réelle, personne physique, un conseiller, d'un conseiller, qu'un conseiller, le conseiller, au conseiller,
  de conseiller, mon conseiller, votre conseiller, vrai conseiller, conseillers, conseillère, conseillères,
  téléconseiller, un opérateur, opératrice, représentant, représentante, préposé, préposée, superviseur, manager,
  un responsable, une responsable, le responsable, au responsable, votre responsable, votre supérieur, gérant,
  employé, employée, collègue, collègues, spécialiste, service client, service clients, service clientèle,
  service à la clientèle, sav,
]

anybody: [
  quelqu'un, quelqu un, qqn, qqun, gens, support, assistance, l'assistance, équipe, l'équipe,
]

contact: [
  parler, parle, discuter, échanger, d'échanger, dialoguer, chatter, tchatter, clavarder, jaser, joindre, contacter,
  communiquer, en relation, en contact, transférer, transférez, transfère, transféré, transférée, passez-moi,
  passe-moi, me passer, prendre le relais,
]

wanting: [
  veux, j'veux, voudrais, voulons, souhaite, souhaiterais, désire, j'aimerais, besoin, préfère, préférerais, j'exige,
  je demande, il me faut, donnez-moi, donne-moi, puis-je avoir, je peux avoir,
]

requesting: [
  pouvez-vous, peux-tu, pourriez-vous, veuillez, merci de,
]

bots: [
  bot, bots, chatbot, robot, robots, machine, ordinateur, automate, ia, l'ia, intelligence artificielle,
  assistant virtuel,
]

subject_markers: [
  au sujet, à propos, concernant, par rapport, parce que, parce qu'il, pcq, car, puisque, vu que, suite à,
]

purpose_markers: [
  pour, afin, qui, que, sur, de, du, et, à, au, dans, chez, avec, je, j'ai, mon, ma, ce, plutôt, pas, ou,
]

question_requests: [
  question, questions, demande, demander, poser, renseignement, aide, aider, savoir, message,
]

ordinals: [
  premier, deuxième, troisième, quatrième, cinquième, sixième, septième, huitième, neuvième, dixième,
]

cardinals: [
  un, deux, trois, quatre, cinq, six, sept, huit, neuf, dix,
]

ordinal_endings: [
  er, re, ère, e, ème, ième, nd, nde,
]

last: [
  dernier, dernière,
]

pick_words: [
  le, la, l, numéro, n, option, l'option, choix, réponse, je, prends, vais, prendre, choisis, veux, voudrais,
  préfère, c'est, ok, oui, svp, stp, s'il, vous, te, plaît, merci,
]

date_names: [
  date, dates, jour, journée, quand,
]

number_names: [
  nombre, numéro, quantité, combien,
]

amount_names: [
  montant, somme, prix, combien,
]

email_names: [
  email, e-mail, l'email, l'e-mail, d'email, mail, courriel, mél, adresse électronique,
]

phone_names: [
  téléphone, tél, portable, mobile, cellulaire, gsm, natel, numéro,
]

location_names: [
  lieu, endroit, l'endroit, d'endroit, emplacement, l'emplacement, localisation,
]

common: [
  le, la, les, l, un, une, des, du, de, d, d'un, d'une, au, aux, je, j, me, m, moi, tu, te, t, toi, il, elle, on,
  nous, vous, vs, ils, elles, lui, eux, leur, leurs, se, s, y, en, mon, ma, mes, ton, ta, tes, son, sa, ses, notre,
  nos, votre, vos, ce, c, cet, cette, ces, ça, cela, ceci, celui, celle, ci, ici, voici, voilà, c'est, c'était,
  s'est, suis, j'suis, es, t'es, est, sommes, êtes, sont, étais, j'étais, était, été, être, d'être, sera, serait,
  soit, ai, j'ai, as, t'as, a, avons, avez, ont, avais, j'avais, avait, aura, aurait, j'aurais, auriez, eu, avoir,
  d'avoir, l'ai, l'a, m'a, m'avez, j'en, m'en, ya, fais, fait, faites, faire, vais, vas, va, allons, allez, vont,
  aller, peux, peut, pouvons, pouvez, peuvent, puis, pourrais, pourrait, pourriez, pouvoir, veux, j'veux, veut,
  voulons, voulez, voudrais, voulais, vouloir, veuillez, souhaite, souhaiterais, souhaitons, désire, j'aimerais,
  aimerais, dois, doit, devez, devrais, faut, faudrait, besoin, sais, savez, savoir, dire, dis, dit, dites, pense,
  crois, obtenir, dans, sur, sous, pour, pr, par, avec, chez, vers, entre, depuis, concernant, et, ou, mais, donc,
  car, si, s'il, alors, comme, parce, que, qu, qu'il, qu'elle, qu'on, qu'un, qu'est, qui, quoi, dont, quand, comment,
  pourquoi, quel, quelle, quels, quelles, aussi, également, juste, seulement, vraiment, très, trop, assez, peu,
  encore, toujours, déjà, maintenant, plus, tout, toute, tous, toutes, quelque, quelques, chose, truc, même, ne, n,
  pas, non, n'ai, n'a, n'est, n'y, oui, ouais, ok, okay, d'accord, svp, stp, plaît, merci, bonjour, bjr, bonsoir,
  salut, désolé, désolée, pardon, bien, bon, super, possible, disponible, convient, plutôt, finalement, aide, aider,
  m'aider, moyen, façon, ben, bah, madame, monsieur,
]

contractions:
  cest: [c, est]
  c: [cest]
  jai: [j, ai]
  nai: [n, ai]
  lai: [l, ai]
  nest: [n, est]
  sil: [s, il]
  daccord: [d, accord]
  quelquun: [quelqu, un]
  jsuis: [je, suis]
  jveux: [je, veux]
  cela: [ca]

symbols:
  "+": [plus, positif]
  "-": [moins, négatif]
  "#": [sharp, dièse]
