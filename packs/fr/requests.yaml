# Model-written, and not reviewed by a native speaker. The English pack explains the keys.

orders: [
  où en est ma commande, suivre mon colis, j'ai toujours pas reçu mon paquet, quand vais-je être livré,
  c'est marqué livré mais je n'ai rien, combien coûtent les frais de port, quels sont les délais de livraison,
  livrez-vous en Suisse, j'ai raté le livreur, je peux le retirer en point relais, changer l'adresse de livraison,
  je veux annuler ma commande, je voudrais ajouter un article, il manque un produit dans mon colis,
  on m'a envoyé le mauvais modèle, l'article est arrivé abîmé, je souhaite faire un retour,
  comment exercer mon droit de rétractation, j'attends mon remboursement, puis-je échanger contre une autre taille,
  est-ce que vous l'avez en stock, ça existe dans d'autres couleurs, quelles sont les dimensions,
  quel modèle me conseillez-vous, ça coûte combien, est-il encore sous garantie, vendez-vous des pièces détachées,
  mon code promo ne passe pas, c'est quand les soldes, avez-vous des cartes cadeaux,
  combien j'ai de points de fidélité, où trouver la notice,
]

company: [
  quels sont vos horaires, êtes-vous ouverts les jours fériés, vous êtes situés où,
  où est la succursale la plus proche, y a-t-il un parking, est-ce accessible en fauteuil roulant,
  les chiens sont acceptés, quel est votre numéro de téléphone, pouvez-vous me rappeler, est-ce que vous recrutez,
  je veux faire une réclamation, envoyez-moi une copie de mes données personnelles,
  où sont vos conditions générales de vente, je vous propose un partenariat, vous avez une appli,
  parlez-vous néerlandais,
]

accounts: [
  mot de passe oublié, je n'arrive pas à me connecter, mon compte est bloqué, comment créer un compte,
  je veux supprimer mon compte, changer mon adresse courriel, mettre à jour mon numéro de portable,
  j'ai déménagé, je ne reçois pas le code de vérification, quelles pièces d'identité acceptez-vous,
  mon compte a été piraté, j'ai reçu un mail suspect, me désabonner de la newsletter, quel est mon identifiant,
  comment parrainer un ami,
]

billing: [
  quels sont les moyens de paiement, je peux payer par PayPal, acceptez-vous Twint ou Bancontact,
  peut-on payer en plusieurs fois, mon paiement a été refusé, j'ai été débité deux fois,
  à quoi correspondent ces frais, je ne reconnais pas ce prélèvement, il me faut une facture,
  pourquoi ma facture est si élevée, je veux régler ma facture, je ne peux pas payer ce mois-ci,
  mettre en place une domiciliation, changer mon RIB, résilier mon abonnement, passer à un forfait moins cher,
  quand se termine mon engagement, y a-t-il un essai gratuit, la TVA est comprise,
]

banking: [
  quel est mon solde, voir mes dernières opérations, j'ai besoin d'un relevé de compte, comment faire un virement,
  mon virement n'est pas arrivé, ajouter un bénéficiaire, où trouver mon IBAN, comment déposer un chèque,
  j'ai perdu ma carte bleue, je veux faire opposition, on m'a volé ma carte, comment activer ma nouvelle carte,
  le sans contact ne marche plus, j'ai oublié mon NIP, le distributeur a avalé ma carte, augmenter mon plafond,
  quel est le taux de change, je peux utiliser ma carte à l'étranger, je voudrais un prêt immobilier,
  demander une autorisation de découvert, ouvrir un compte épargne, comment acheter des actions,
]

technology: [
  l'appli plante tout le temps, le site est en panne, j'ai un message d'erreur, je n'ai plus internet,
  le wifi rame, pas de réseau chez moi, comment réinitialiser ma box, il me reste combien de gigas,
  il me faut une nouvelle carte SIM, je peux garder mon numéro, la batterie se vide trop vite,
  mon appareil ne s'allume plus, l'écran est fissuré, comment faire la mise à jour, mon imprimante n'imprime pas,
  quelles chaînes sont incluses,
]

travel: [
  je veux réserver un vol, mon vol est à l'heure, mon train a été supprimé, modifier ma réservation,
  comment m'enregistrer en ligne, je peux choisir mon siège, j'ai droit à combien de bagages, ma valise est perdue,
  faut-il un visa, je demande une indemnisation pour le retard, réserver une chambre d'hôtel,
  le petit déjeuner est inclus, louer une voiture, à quelle heure passe le prochain bus,
]

food_and_leisure: [
  réserver une table pour ce soir, je peux voir le menu, avez-vous des plats végétariens,
  est-ce que ça contient des arachides, mon repas est arrivé froid, je voudrais commander une pizza,
  il reste des places pour le concert, quels films sont à l'affiche, comment s'inscrire à la salle de sport,
]

services: [
  je voudrais prendre rendez-vous, décaler mon rdv, annuler mon rendez-vous, le technicien n'est pas venu,
  je dois voir un médecin, renouveler mon ordonnance, mes résultats d'analyses sont prêts, déclarer un sinistre,
  que couvre ma mutuelle, j'aimerais un devis, j'ai eu un accident de voiture, transmettre mon relevé de compteur,
  il y a une coupure de courant, ça sent le gaz, ma chaudière est en panne, refaire mon passeport,
  contester une amende, je veux visiter un appartement, combien de jours de congé me reste-t-il,
  je vous signale le décès d'un proche,
]

small_talk: [
  quelle heure est-il, quel temps fera-t-il demain, raconte-moi une blague, qui a gagné le match,
  quelle est la capitale de l'Australie, combien font 12 fois 7, comment dit-on chat en anglais, mets de la musique,
  écris-moi un poème, aide-moi à faire mes devoirs, tu as quel âge, comment tu t'appelles, qui t'a créé,
  tu aimes le foot, je m'ennuie, je suis triste aujourd'hui, mon chat dort sur le canapé, ceci est un test,
]
