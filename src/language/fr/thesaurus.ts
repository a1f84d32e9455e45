import type { Thesaurus } from '../thesaurus.js';

const alike = `acheter achat commander,payer paie paiement régler,coût prix tarif frais,argent sous fonds euros,dépenser dépense,salaire paye revenu,facture relevé
prêt emprunt emprunter,rembourser remboursement,réduction remise promo rabais coupon,ajouter rajouter insérer mettre mets,supprimer effacer enlever retirer vider jeter
annuler annulation résilier,changer modifier ajuster éditer,remplacer substituer échanger,réinitialiser restaurer,démarrer commencer lancer activer allumer
arrêter stopper stop couper éteindre éteins désactiver,continuer reprendre reprends poursuivre,finir finis terminer,créer faire fais fabriquer,nouveau nouvel nouvelle
obtenir recevoir reçu récupérer,envoyer envoie expédier transférer virer virement,trouver chercher rechercher localiser,suivre suivi,perdre perdu égaré,vol volé fraude
garder enregistrer sauvegarder conserver,afficher montrer voir consulter,ouvrir ouvre,dire dis dites parler,répéter redire,expliquer décrire définir signifie
demander question,rappeler rappelle rappel souvenir oublier oublie,conseiller recommander suggérer idée,aider assistance support,vérifier vérifie contrôler confirmer
prévenir préviens avertir notifier alerte,réserver réservation,inscrire inscris inscription abonner,autoriser permettre accepter approuver,refuser rejeter décliner
bloquer geler suspendre verrouiller opposition,connecter associer jumeler synchroniser,réparer dépanner entretien,cassé abîmé endommagé panne défectueux
problème souci erreur bug,choisir choisis sélectionner,augmenter monter hausser,diminuer baisser réduire réduis,rapide vite accélérer,lent lentement ralentir
fort volume son,grand gros énorme,petit minuscule,maximum max limite plafond,suivant prochain,précédent dernier récent,maintenant actuel actuellement,proche près proximité
combien montant nombre total solde,quand date heure,statut état avancement,partir départ quitter,besoin faut nécessaire,libre disponible,aimer adorer préféré favori
oui ouais exact absolument ok,non nan faux,bonjour salut coucou bonsoir,revoir adieu bye,merci remercie,travail boulot emploi job,entreprise société compagnie
réunion rendez-vous rdv,calendrier agenda planning,vacances congé,document fichier dossier,écrire écris rédiger taper,message sms texto,appeler appelle téléphoner
téléphone portable mobile cellulaire gsm,paramètres réglages préférences options,photo image,chanson musique morceau,film vidéo,jouer écouter,panier chariot
voiture auto véhicule char,essence carburant gazole,itinéraire trajet chemin route,voyage séjour,bagage valise,hôtel hébergement logement chambre,louer location
maison domicile appartement,lumière lampe éclairage,température thermostat degrés chauffage,nettoyer laver ménage,manger repas plat,cuisiner cuire préparer
livraison livrer colis paquet,médecin docteur,médicament traitement ordonnance,douleur mal,avis note évaluation,historique journal,calculer calcul`;

const related = `deux trois quatre cinq six sept huit neuf dix onze douze quinze vingt trente quarante cinquante cent mille million 0
lundi mardi mercredi jeudi vendredi samedi dimanche aujourd demain hier week-end
janvier février mars avril mai juin juillet août septembre octobre novembre décembre,seconde minute heure,jour semaine mois année,matin midi soir nuit
maman mère papa père sœur frère femme mari fils fille ami tante oncle famille,rouge bleu vert jaune noir blanc rose violet couleur,chien chat oiseau animal
chemise pantalon robe chaussures veste manteau vêtements,anglais espagnol français allemand italien chinois japonais portugais arabe langue traduire
france belgique suisse canada allemagne espagne italie angleterre maroc chine japon europe pays,paris lyon marseille bruxelles genève montréal londres ville
euro dollar franc devise,mètre kilomètre gramme kilo litre,météo pluie neige soleil vent orage,déjeuner dîner souper goûter dessert
lait œufs beurre fromage sucre farine pain riz pâtes poulet bœuf poisson pizza soupe salade gâteau pomme tomate,café thé jus eau bière vin boisson
bus train métro tram avion,banque compte épargne,carte crédit débit visa,impôt assurance retraite,football rugby tennis hockey match équipe,école cours examen professeur`;

export const thesaurus: Thesaurus = {
  alike,
  related,
  opposites: `ouvrir fermer,démarrer arrêter,ajouter supprimer,afficher masquer,afficher cacher,augmenter diminuer,connecter déconnecter,autoriser refuser,
bloquer débloquer,abonner désabonner,suivant précédent,rapide lent,grand petit,maximum minimum,acheter vendre,réserver annuler,plus moins,haut bas`,
  light: `le la les l un une des du de d à au aux je j tu vous me m moi mon ma mes il est suis ce c ça que qu s te plaît peux pouvez pourrais pourriez veux voudrais aimerais pour en y t euh`,
  openings: `quel est le,quelle est la,comment est-ce que je,peux-tu me dire,combien y a-t-il de,où est le,qui est le,j'ai besoin de savoir,est-ce qu'il y a un,
quand est le,montre-moi un,je veux,je voudrais,peux-tu m'aider avec mon,pourquoi le,va sur la,ouvre le,je m'appelle,mon nom est,le prénom est,
mon numéro de téléphone est le 0,mon e-mail est arobase point fr,mon adresse est 0 rue,la ville c'est,le code postal est 0,remplis le champ avec`,
  inquiries: `ai-je,est-ce que j'ai,est-ce que tu as,as-tu,a-t-il,est-ce que mon,est-ce que ma,pourquoi,qui,que se passe-t-il,qu'est-ce qui se passe,et si,dois-je,est-ce que je dois`,
  questions: `quel,quelle,quels,quelles,où,quand,combien,est-ce que,qu'est-ce,c'est quoi,vérifie,montre,dis-moi,dites-moi`,
  appeals: `n'arrive pas,arrive pas,ne peux pas,ne trouve pas,ne trouve plus,ne sais pas,sais pas,ne marche pas,ne fonctionne pas,ou pas,ou non,pas sûr,ne me souviens pas,ne pas oublier`,
};
