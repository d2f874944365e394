# Model-written, and not reviewed by a native speaker. The English pack explains the keys.

agree: [
  oui, ouais, ouai, oué, ouaip, ouep, oui oui, wi, ui, yes, yep, ok, okay, oki, okey, oké, d'accord, daccor, dac, dacc,
  entendu, bien sûr, bien entendu, bien évidemment, évidemment, absolument, tout à fait, exact, exactement,
  effectivement, en effet, certainement, carrément, affirmatif, volontiers, avec plaisir, sans hésiter, ben oui,
  bah oui, je veux bien, oui je veux bien, je confirme, je vous confirme, je le confirme, confirmé, confirmer,
  c'est confirmé, je valide, validé, valider, validez, vous pouvez valider, j'accepte, j'approuve, je suis d'accord,
  c'est d'accord, on est d'accord, vous avez mon accord, je donne mon accord, bon pour accord, allez-y, vas-y,
  allons-y, on y va, go, c'est parti, faites-le, fais-le, faites donc, on fait comme ça, faisons comme ça,
  vous pouvez y aller, vous pouvez procéder, vous pouvez continuer, procédez, continuez, on continue,
  je souhaite continuer, oui réservez, je suis sûr, je suis sûre, j'en suis certain, j'en suis certaine,
  sûr et certain, je suis partant, je suis partante, c'est ça, c'est bien ça, c'est cela, c'est bien cela,
  c'est exactement ça, c'est tout à fait ça, c'est exact, c'est correct, correct, c'est juste, tout est correct,
  tout est exact, tout est juste, tout est bon, tout est en ordre, c'est tout bon, les informations sont correctes,
  c'est ce que je veux, c'est ce qu'il me faut, vous avez bien compris, ça me va, ça me va très bien, ça nous va,
  ça me convient, cela me convient, ça me convient parfaitement, ça me paraît bien, ça me semble correct,
  ça ira très bien, ça fait mon affaire, ce serait parfait, ce serait super, ok pour moi, c'est bon pour moi,
  parfait pour moi, c'est bon, c'est ok, c'est beau, ça marche, ça roule, ça joue, très bien, c'est très bien,
  parfait, c'est parfait, super, génial, excellent, nickel, impeccable, impec, top, cool, pas de problème,
  pas de souci, aucun problème, sans problème,
]

refuse: [
  non, nan, nn, nope, no, non non, ben non, bah non, mais non, non merci, négatif, jamais, jamais de la vie,
  pas du tout, pantoute, pas pantoute, pas vraiment, pas maintenant, pas encore, pas aujourd'hui,
  pas pour le moment, pas pour l'instant, pas tout de suite, pas cette fois, absolument pas, certainement pas,
  sûrement pas, surtout pas, bien sûr que non, pas question, hors de question, pas besoin, pas la peine,
  ce n'est pas la peine, c'est pas la peine, ce n'est pas nécessaire, sans façon, je refuse, je ne veux pas,
  je veux pas, je ne pense pas, je crois pas, je ne crois pas, je préfère pas, vaut mieux pas, pas d'accord,
  je ne suis pas d'accord, je suis pas d'accord, je ne confirme pas, je confirme pas, je ne valide pas,
  je n'accepte pas, ne faites pas ça, ne faites rien, ça ne me va pas, ça me va pas, ça ne me convient pas,
  non c'est bon, non ça va, non ça ira, ça ira, ça va aller, merci quand même, rien,
]

hesitate: [
  hmm, hum, euh, heu, bof, mouais, mouai, moui, peut-être, peut-être bien, ptet, possible, c'est possible,
  probablement, sans doute, éventuellement, pourquoi pas, a priori, normalement, en principe, je pense, je crois,
  je suppose, j'imagine, je pense que oui, je crois que oui, pas sûr, pas sûre, je ne suis pas sûr,
  je ne suis pas sûre, je suis pas sûr, j'hésite, j'ai un doute, je vais réfléchir, je vais y réfléchir,
  laissez-moi réfléchir, je dois y penser, à voir, on verra, je verrai, plus tard, une autre fois, ça dépend,
  plus ou moins, à peu près, presque, oui et non, si vous le dites, si vous voulez, s'il le faut, ben voyons,
  c'est ça oui, je dois en parler à ma femme, je dois voir avec mon mari, je vous redis, je vous tiens au courant,
  je confirme plus tard, je veux d'abord vérifier, j'aurais bien aimé, c'est bon merci, c'est bon comme ça,
  c'est bien comme ça, ça va comme ça, je veux continuer, ah oui,
]

pause: [
  attendez, attends, attend, att, attendez un peu, attendez une minute, un instant, un petit instant, un moment,
  une minute, minute, une seconde, deux secondes, deux minutes, 1 min, 2 min, 5 min, 1 sec, 2 sec, 2s,
  donnez-moi une minute, laissez-moi un instant, patientez, ne quittez pas, bougez pas, je reviens,
  je reviens tout de suite, j'arrive, je regarde, je regarde ça, je vais regarder, je vais voir, je vérifie,
  je vais vérifier, laissez-moi vérifier, je cherche, je cherche encore, je cherche le mail, je vais le chercher,
  j'essaie, je vais essayer, je teste, ça charge, je suis toujours là, on sonne à la porte, j'ai un appel,
  j'y suis presque, pas si vite, ce ne sera pas long,
]

acknowledge: [
  ok, okay, oki, okey, oké, d'accord, daccor, dac, dacc, entendu, c'est bon, c'est ok, c'est beau, c'est correct,
  ça marche, ça roule, ça joue, très bien, c'est très bien, parfait, c'est parfait, super, génial, excellent, nickel,
  impeccable, impec, top, cool, pas de problème, pas de souci, aucun problème, sans problème, effectivement, en effet,
  bien, bon, ah, oh, ah bon, ah ok, ah d'accord, je vois, je comprends, compris, j'ai compris, bien compris, noté,
  c'est noté, bien noté, je note, bien reçu, c'est clair, bon à savoir, c'est bon à savoir, bonne nouvelle,
  tant mieux, ça me rassure, intéressant, je vais faire ça, je vais patienter, ça répond à ma question, ça a marché,
  ça fonctionne, c'est réglé, j'ai trouvé, dommage, c'est dommage, tant pis, ouf, mdr, lol, haha,
]

thank: [
  merci, mrc, mci, thx, merci beaucoup, merci bcp, merci bien, merci infiniment, merci mille fois, mille mercis,
  un grand merci, un gros merci, merci encore, encore merci, merci à vous, merci à toi, merci d'avance,
  merci quand même, je vous remercie, je te remercie, je vous remercie beaucoup, merci pour votre aide,
  merci de votre aide, merci pour ton aide, merci pour l'info, merci pour ces informations, merci pour votre réponse,
  merci pour votre retour, merci pour tout, merci d'avoir vérifié, c'est gentil, c'est très aimable, c'est sympa,
  c'est apprécié, j'apprécie, vous m'avez bien aidé, ça m'aide beaucoup, vous êtes au top, excellent service, bravo,
]

greet: [
  bonjour, bjr, bonjours, bonsoir, bsr, salut, slt, coucou, cc, allô, hello, hey, yo, bon matin, rebonjour,
  re bonjour, re, bonjour à vous, bonjour à tous, bonjour à l'équipe, ça va, comment ça va, comment allez-vous,
  comment vas-tu, vous allez bien, j'espère que vous allez bien, vous êtes là, t'es là, il y a quelqu'un,
  y a quelqu'un, me revoilà,
]

open: [
  j'ai une question, j'ai une petite question, j'aurais une question, j'ai plusieurs questions, petite question,
  une question, question, je peux vous poser une question, puis-je vous poser une question, je me demandais,
  je voudrais un renseignement, j'aimerais avoir des informations, aide, de l'aide, à l'aide, aidez-moi, aide-moi,
  besoin d'aide, j'ai besoin d'aide, j'aurais besoin de votre aide, pouvez-vous m'aider, vous pouvez m'aider,
  tu peux m'aider, j'ai un problème, j'ai un souci, j'ai un petit souci, j'ai un pb, excusez-moi,
  désolé de vous déranger, je me permets de vous contacter, je vous explique, dites-moi, autre chose,
  encore une chose, autre question, une dernière question, j'ai une autre question, ce n'est pas tout,
  c'est pas tout, je n'ai pas fini, j'ai pas fini, ne partez pas, ne fermez pas la conversation,
]

identity: [
  êtes-vous un humain, vous êtes une vraie personne, t'es un robot, je parle à un humain ou à un robot,
  êtes-vous un robot, es-tu un robot, vous êtes un bot, c'est un robot, tu es une ia, qui êtes-vous, qui es-tu,
  à qui je parle,
]

topics: [
  que sais-tu faire, que peux-tu faire, que pouvez-vous faire, qu'est-ce que tu sais faire, en quoi pouvez-vous m'aider,
  comment peux-tu m'aider, que puis-je vous demander, qu'est-ce que je peux demander, menu, menu principal,
  quels sont les sujets,
]

leave: [
  au revoir, aurevoir, bye, bye bye, ciao, tchao, à bientôt, à plus, à la prochaine, bonne journée,
  bonne journée à vous, belle journée, excellente journée, bonne fin de journée, bonne soirée, bonne soirée à vous,
  belle soirée, bonne fin de soirée, bonne nuit, bon après-midi, bonne après-midi, bon week-end,
  bonne fin de semaine, bonne continuation, je vous souhaite une bonne journée, passez une bonne journée,
  c'est tout, ce sera tout, ça sera tout, c'était tout, ça va être tout, c'est tout pour moi, ce sera tout pour moi,
  c'est tout pour aujourd'hui, ce sera tout pour aujourd'hui, c'est tout pour le moment,
  c'est tout ce que je voulais savoir, j'ai tout ce qu'il me faut, rien d'autre, rien de plus,
  pas d'autre question, pas d'autres questions, je n'ai pas d'autre question, je n'ai plus de questions,
  je n'ai besoin de rien d'autre, fin de la conversation, terminer la conversation, fermer le chat,
  vous pouvez fermer la conversation, vous pouvez clore la discussion,
]

wrong_chat: [
  mauvaise fenêtre, mauvaise conversation, mauvais onglet, erreur de destinataire, je me suis trompé de conversation,
  je me suis trompé de fenêtre, je me suis trompé d'entreprise, j'ai ouvert ce chat par erreur,
  je vous ai écrit par erreur, je ne voulais pas vous écrire, ce message ne vous était pas destiné,
]

unhelpful: [
  ça ne m'aide pas, ça m'aide pas, ça n'a pas aidé, vous ne m'aidez pas, tu m'aides pas, ça ne m'avance pas,
  ça ne marche pas, ça marche pas, ça ne fonctionne pas, ça n'a pas marché, ça ne marche toujours pas,
  ça marche toujours pas, toujours pareil, toujours rien, même problème, ça ne change rien, déjà fait,
  j'ai déjà essayé, je l'ai déjà fait, je le sais déjà, vous l'avez déjà dit, vous répétez la même chose,
  on tourne en rond, ce n'est pas ma question, c'est pas ma question, ce n'est pas ce que j'ai demandé,
  c'est pas ce que je demande, ça ne répond pas à ma question, répondez à ma question, mauvaise réponse,
  vous ne comprenez pas, vous n'avez pas compris, tu comprends pas, t'as rien compris, lisez mon message,
  je viens de vous le dire, ça n'a rien à voir, rien à voir, aucun rapport, ça ne règle pas mon problème,
]

anger: [
  nul, c'est nul, t'es nul, vous êtes nuls, tu sers à rien, vous ne servez à rien, robot débile, bot inutile,
  idiot, incompétents, n'importe quoi, c'est n'importe quoi, c'est une blague, vous vous moquez de moi,
  vous vous foutez de moi, c'est ridicule, inadmissible, c'est inadmissible, c'est inacceptable, c'est une honte,
  c'est scandaleux, lamentable, service déplorable, quelle perte de temps, vous me faites perdre mon temps,
  merci pour rien, j'en ai marre, y en a marre, ras le bol, ça m'énerve, ça me saoule, je suis furieux,
  je suis furieuse, je suis très déçu, je suis tanné, ta gueule, tg, va te faire foutre, putain, ptn, merde,
  fait chier, bordel, tabarnak, câlisse, pfff, plus jamais chez vous, bande de voleurs, c'est une arnaque,
]

person: [
  je veux parler à un humain, puis-je parler à une vraie personne, mettez-moi en relation avec un conseiller,
  un agent s'il vous plaît, passez-moi un responsable, y a-t-il un humain avec qui discuter,
  j'ai besoin de parler à quelqu'un, je voudrais parler à un conseiller, transférez-moi au service client,
  je ne veux pas d'un robot je veux une personne, stop robot inutile passe-moi un humain,
  est-ce qu'un être humain peut m'aider, quelqu'un de votre équipe peut-il prendre le relais,
  je préfère avoir affaire à un employé, j'exige de parler à votre supérieur,
  j'aimerais clavarder avec un préposé, est-ce qu'un conseiller est disponible, opérateur,
  je souhaite être mis en relation avec une conseillère, une vraie personne plutôt que ce chatbot,
  agent, humain, conseiller, conseillère, responsable, superviseur, préposé, représentant, un agent, un humain,
  un conseiller, une conseillère, un opérateur, un responsable, un être humain, vraie personne, une vraie personne,
  une personne réelle, agent humain, conseiller humain, service client, service clients, service à la clientèle,
  parler à un conseiller, parler à un agent, parler à un humain, parler à quelqu'un, parler à qqn,
  parler à une personne, parler avec un conseiller, contacter un conseiller, transférez-moi, passez-moi quelqu'un,
  je veux un conseiller, je veux un humain tout de suite, je veux parler à quelqu'un, j'ai besoin d'un conseiller,
  je peux avoir un conseiller, est-ce que je peux parler à quelqu'un, pouvez-vous me passer un conseiller,
  pourriez-vous me transférer à un agent, tu peux me passer un humain, est-il possible d'échanger avec un conseiller,
  comment joindre un conseiller, je souhaiterais parler à un membre de votre équipe,
  je ne veux pas parler à un robot, je veux pas parler à une machine, pas de robot,
]

lack: [
  je ne sais pas, je sais pas, j'sais pas, chais pas, jsp, je ne sais plus, je sais plus, aucune idée,
  je n'en sais rien, je ne m'en souviens pas, je m'en souviens plus, je ne me rappelle plus, j'ai oublié,
  je ne l'ai pas, je l'ai pas, je ne l'ai plus, je n'en ai pas, j'en ai pas, je ne l'ai pas sous la main,
  je ne l'ai pas sur moi, je n'ai pas le numéro, je n'ai pas de numéro de commande, j'ai pas de référence,
  je ne connais pas mon numéro de client, je n'ai pas d'adresse mail, je ne le trouve pas, je trouve pas,
  je ne retrouve pas la confirmation, je l'ai perdu, j'ai supprimé le mail, je l'ai jeté, je n'en ai jamais reçu,
  il n'y en a pas, c'est mon mari qui l'a, où est-ce que je le trouve, où trouver ce numéro, c'est écrit où,
  pouvez-vous le retrouver, pouvez-vous chercher avec mon adresse mail, je peux donner mon nom à la place,
  on peut faire sans, vous devriez déjà l'avoir, je préfère ne pas le dire, je ne veux pas le donner,
  c'est personnel, ça ne vous regarde pas, passer, passer cette question,
]

ask: [
  pourquoi, pq, pk, quoi, hein, pardon, comment, comment ça, c'est-à-dire, pour quoi faire, à quoi ça sert,
  pourquoi cette question, pourquoi en avez-vous besoin, qu'allez-vous en faire, c'est obligatoire,
  est-ce nécessaire, que voulez-vous dire, ça veut dire quoi, je ne comprends pas, je comprends pas,
  je n'ai pas compris, j'ai pas compris, pouvez-vous répéter, pouvez-vous expliquer, lequel, laquelle,
  quels sont les choix, quel format, je dois écrire quoi, vous êtes sûr, est-ce que c'est bon, est-ce correct,
  c'est-tu correct, est-ce tout, et ensuite,
]

correct: [
  faux, c'est faux, incorrect, c'est incorrect, ce n'est pas ça, c'est pas ça, ce n'est pas correct, c'est pas bon,
  pas tout à fait, pas exactement, erreur, il y a une erreur, j'ai fait une erreur, je me suis trompé,
  je me suis trompée, vous vous trompez, oups, faute de frappe, j'ai mal tapé, correction, corriger, modifier,
  changer, je veux modifier, je voudrais changer quelque chose, je peux corriger, revenir en arrière,
]

cancel: [
  annuler, annule, annulez, annulez ça, annule tout, on annule, stop, arrête, arrêtez, arrêter, on arrête,
  je veux arrêter, quitter, abandonner, laisse tomber, laissez tomber, laissez faire, laisse faire, oublie,
  oubliez, oublie ça, oubliez ça, laissez comme ça, ne changez rien, je le garde, je la garde, je garde ma commande,
  je garde ma réservation, j'ai changé d'avis, j'ai changé d'idée, finalement non, en fait non,
  je ne veux plus, je ne veux pas continuer, je n'en ai plus besoin, je le ferai plus tard, je vais me débrouiller,
  recommencer, on recommence, ce n'est pas ce que je veux faire,
]

none_of_these: [
  aucun, aucune, aucun des deux, aucune des deux, ni l'un ni l'autre, rien de tout ça, rien de tout cela,
  aucun de ces choix, aucune de ces options, pas ça, autre, autre chose, c'est autre chose,
  ce n'est pas dans la liste,
]

filler: [
  s'il vous plaît, s'il te plaît, svp, s.v.p., stp, je vous prie, alors, donc, du coup, et, aussi, juste, maintenant,
  ah, oh, ben, bah, eh bien, en fait, vraiment, désolé, désolée, dsl, monsieur, madame, au fait, en tout cas,
  cordialement, cdlt,
]

other: [
  est-ce que je dois parler à un conseiller pour ça, faut-il contacter le service client,
  je peux le faire sans parler à personne, j'ai parlé à un conseiller hier, j'ai déjà eu quelqu'un au téléphone,
  l'agent m'a dit d'attendre, votre responsable m'a promis un remboursement, la conseillère était très aimable,
  je suis agent immobilier, je suis responsable des achats, je dois en parler à mon responsable,
  pouvez-vous me conseiller un modèle, quelqu'un d'autre peut le récupérer, quelqu'un a volé ma carte,
  je veux envoyer de l'argent à une personne, une table pour une personne, quelqu'un peut venir le réparer,
  je veux un prêt personnel, je veux changer d'opérateur, quels sont les horaires du service client,
  quel est le numéro du service client, je ne veux pas parler à un conseiller, pas besoin d'un agent,
  ne me transférez pas, je n'ai rien reçu, rien ne fonctionne, personne n'est venu, personne ne m'a rappelé,
  c'est tout ce que j'ai reçu, c'est tout cassé, je voudrais revoir ma facture, je veux fermer mon compte,
  à quelle heure fermez-vous, c'est bon pour le dos, j'ai un bon d'achat, il me faut un bon de retour,
  je l'ai acheté par erreur, j'ai reçu la commande de quelqu'un d'autre, ce n'est pas la bonne taille,
  mon nom est mal écrit, l'écran ne marche pas, mon code ne fonctionne pas, je ne trouve pas mon colis,
  j'ai oublié mon mot de passe, j'ai perdu ma carte, annuler mon abonnement, arrêtez de m'envoyer des SMS,
  je peux changer mon adresse, combien de temps faut-il attendre, pouvez-vous confirmer ma réservation,
  ma commande est-elle validée, j'ai une question sur la livraison, j'ai un problème avec ma commande,
  merci de me rembourser, merci de me rappeler, merci pour le remboursement mais il manque dix euros, Jean Dupont,
  Marie Tremblay, je m'appelle Karim, Madame Parfait, 14 rue de la Gare, Lausanne, mardi prochain, demain matin,
  le bleu, deux adultes et un enfant, ça fait un bruit bizarre, laissez-le chez le voisin, sans oignons s'il vous plaît,
  c'est pour un anniversaire, c'était trop cher, je n'ai jamais commandé ça,
]
