export const plain = `le la les l un une des du de d au aux ce cet cette ces c ça cela ceci celui celle ceux celles ci y en
mon ma mes ton ta tes son sa ses notre nos votre vos leur leurs je j tu il elle on nous vous ils elles me m te t se s moi toi lui eux
qui que qu quoi dont où quel quelle quels quelles quand comment pourquoi combien quelque quelques chose chaque tout tous toute toutes autre autres même
à dans sur sous avec sans pour par chez vers entre depuis jusqu jusque pendant avant après dès près contre selon environ comme
et ou mais donc or ni car si puis pis ensuite alors aussi également ainsi parce lorsque lorsqu puisque puisqu sinon enfin
ne n pas plus non oui ouais jamais rien aucun aucune très trop assez peu bien bon juste seulement plutôt vraiment encore déjà toujours ici maintenant finalement
suis es est sommes êtes sont être été étais était étions étaient serai sera serons seront serait soit
ai as a avons avez ont avoir eu avais avait aurai aura aurais aurait
vais vas va allons allez vont fais fait faites faire faut faudrait dois doit devrait peux peut pouvez pouvons pourrais pourrait pourriez
veux veut voulez voulons voudrais voudrait voudrions voulais aimerais aimerait aimerions souhaite souhaiterais souhaitons désire préfère besoin veuillez
mets met mettez mettre prends prenez prendre choisis choisissez écris écrivez change changez dis dites dire disons dirais pense crois sais
euh heu hum oh ah eh hé ben bah ok okay voilà voici bonjour bonsoir salut merci plaît stp svp pardon désolé désolée accord beaucoup
changer modifie modifiez modifier corrige corrigez corriger remplace remplacez remplacer rectifie rectifiez rectifier
faux fausse correct correcte incorrect incorrecte exact exacte inexact inexacte erroné erronée mauvais mauvaise valide invalide vide obligatoire facultatif manquant erreur
attends attend attendez voyons réfléchis hmm mmm bof oups zut mince`;

export const everyday = `abandonner abonner abonnement abord absent absolument accent accepter accès accéder accident accompagner accueil achat acheter acteur actif action activer
activité actuel addition admettre adorer adresse adulte aéroport affaire afficher affreux âge agence agent agir agréable aide ailleurs aimer air aise ajouter alarme album alcool
allemand aller allergie allô allumer amener ami amie amour amusant amuser an ans ancien anglais animal année anniversaire annonce annuel annuler août apparaître appareil appartement
appel appeler appelle apporter apprendre appris approcher appuyer appuie arbre argent arrêt arrière arriver arrivons art article asseoir assis assurance assurer attendre attends
attente attention aujourd hui auprès aussitôt autant auteur auto automne autoriser autour autrefois avance avantage avenir avenue avion avis avocat avril
bagage bain baisser balade balcon banque bar bas basse bateau bâtiment battre beau belle bébé bête beurre bientôt bienvenue bière billet bizarre blague blanc blanche blesser bleu
boire bois boisson boîte bonheur bonne bord bouche bouger boulanger boulevard boulot bout bouteille boutique bouton bras bravo bref brun bruit budget bureau bus but
cacher cadeau cadre café caisse calme camion campagne capable carte cas case casser cause célibataire cent centime centre certain cesser chacun chaise chaleur chambre champ chance
changer chanson chanter chapeau charge chat château chaud chauffage chauffeur chaussure chef chemin chemise chèque cher chère chercher chéri cheval cheveu chien chiffre chocolat
choisir choisi choix chouette chut ciel cinéma cinq cinquante clair classe clavier clé client cliquer cocher code cœur coin colère colis collègue commande commencer commentaire
commerce commun compagnie comparer complet complète compliqué comprendre comprends compris compte concert condition conduire confiance confirmer confort congé connaître connais
connu connecter conseil contact content continuer contraire contrat convenir convient copain copine copie corps correct corriger côté coucher couleur coup couper couple cour courage
courant courir courriel courrier cours course court cousin coût couvert créer crédit crier croire cru cuisine curieux
dame danger danser date debout début décembre décider décocher découvrir dedans défaut défiler dehors déjeuner délai demain demande démarrer déménager demi demie dent départ
dépêcher dépend dépenser déposer déranger dernier dernière derrière descendre descends dessert dessin dessous dessus détail détester deux deuxième devant devenir devoir devons devez
dicter dictée dieu différent difficile dimanche dîner direct directeur discuter disponible distance dit dix docteur document dollar domicile dommage donner dormir dors dos dossier double
doucement douche doute doux douce douze droit drôle dur durée eau échange école écouter écran écrire écrit effacer effet effort égal église élève emmener empêcher emploi employé emporter
endroit enfant enlever ennui énorme enregistrer ensemble entendre entends entendu entier entrée entreprise envers envie envoi envoyer envoie épouse époux équipe erreur escalier espace
espagnol espérer espoir esprit essai essayer essaie essence étage étape état éteindre étoile étonner étrange étranger étude étudiant euro éviter exact examen excellent excuser exemple
exister expérience expliquer express extérieur face fâché facile façon facture faible faim faisait faisons famille fatigué faute faux fausse favori femme fenêtre fer fermer fête feu
feuille février fichier fier fille film fils fin finir fini fixe fleur foi fois fonctionner fond font foot football force forêt forfait forme formulaire fort fou folle foule frais
franc français frère froid fromage fruit fumer fumeur futur gagner garage garantie garçon garder gare gars gâteau gauche gaz gêner général génial genre gens gentil glace goût grâce
grand gratuit grave gris gros grosse groupe guerre guide habiller habiter habitons habitude hasard haut hauteur hein hésiter heure heureux hier histoire hiver homme honte hôpital
horaire hors hôtel huile huit huitante humain humeur idée ignorer île image imaginer immeuble important importe impôt imprimer inclus indiquer infirmier infirmière info ingénieur
inquiet inscrire inscris inscrit installer instant intéressant intéresser intérêt intérieur internet inutile inviter italien jambe janvier jardin jaune jeter jeu jeudi jeune joie
joindre joli jouer jour journal journée joyeux juillet juin jus kilo kilomètre laisser lait lampe lancer langue large laver leçon lecture léger légume lendemain lent lequel laquelle
lettre lever liberté libre lien lieu ligne limite lire lis liste lit litre livraison livre local logement loi loin long longue longtemps lors louer lourd lumière lundi lune lunettes
machine madame mademoiselle magasin magnifique mai mail main maire maison maître mal malade malgré maman manger manière manquer manteau marchand marche mardi mari mariage marque marre
mars match matin matinée mauvais maximum médecin médicament meilleur membre ménage mensuel menu mer mercredi mère message mesure météo métier mètre métro meuble micro midi mieux milieu
mille million mince minimum minuit minute mis mise mode modèle moderne modifier moins mois moitié moment monde monnaie monsieur montagne montant monter montrer morceau mort mot moteur
moto mourir moyen mur musée musique nager naissance naître nature naturel née nécessaire neige nettoyer neuf neuve nez niveau noël noir nom nombre nombreux nonante nord normal note
nourriture nouveau nouvel nouvelle novembre nuage nuit nul numéro objet obliger obtenir occasion occuper octobre œil œuf offre offrir offert oiseau oncle onglet onze option orange
ordinateur ordre oreille oser oublier oublie ouest oups outil ouvert ouvrir ouvre page paie pain paire paix panier panne pantalon papa papier paquet paraître parc pareil parent
paresseux parfait parfois parking parler parmi parole part partager particulier partie partir pars partons partout passage passager passe passeport patient patron pause pauvre payer
pays peau peine peinture penser perdre perdu père période permettre permis personne personnel peser petit peur peuvent pharmacie photo phrase pièce pied pire piscine pizza place plage
plaire plaisir plan plante plat plein pleurer pleut pluie plupart plusieurs poche poids point poisson police pomme pont port portable porte poser possible poste poulet pourtant pousser
pouvoir pratique précédent précis préférence préférer premier première prenons prénom préparer présent presque pressé prêt preuve prévenir prévoir prévu prie principal printemps pris
prise privé prix problème prochain proche produit professeur profil profiter programme projet promener promettre promo propos proposer propre protéger public quai qualité quantité
quarante quart quartier quatorze quatre quelqu question quinze quitter raconter radio raison rajouter ramener ranger rapide rappeler rappelle rapport rare rater ravi récent recette
recevoir reçois reçu recherche recommencer reconnaître réduire réfléchir réfléchis refuser regarder régime région règle regretter relire remarque rembourser remercier remettre remonter
remplacer remplir remplis rencontrer rendez rendre rends renseigner rentrer réparer repartir repars repas répéter répondre réponds réponse repos reprendre réseau réserver responsable
ressembler restaurant reste resto résultat retard retenir retirer retour retrait retraite retrouver réunion réussir rêve réveil revenir reviens revoir riche rire risque rivière riz robe
rôle roman rond rose rouge rouler route rubrique rue sable sac saisir saison salade salaire sale salle salon samedi sang santé sauf sauter sauver savoir sait savez savais sec second
secours secret sécurité seize séjour sel sélectionner semaine sembler sens sentir séparer sept septante septembre série sérieux serveur service servir seul siècle siège signe silence
simple site six social société sœur soif soin soir soirée soixante sol soleil sombre somme sommeil sonner sorte sortie sortir sors souci soudain souhaiter soupe souper sourire souris
souvenir souviens souvent spécial spectacle sport stage standard stock stop studio stylo succès sucre sud suffit suite suivant suivre sujet super supposer supprimer surprise surtout
sympa système table tableau tâche taille tant tante taper tard tarif tasse taxi tel télé téléphone tellement température temps tenir tiens tenter terminer terrain terrasse terre test
tête texte thé théâtre ticket tirer titre toilettes toit tomate tomber tort tôt total toucher tour tourner train trajet tranquille transport travail travailler travers treize trente
triste trois troisième tromper trou trouver truc type unique université urgence urgent usage usine utile utiliser vacances valeur valider valise vaut veille vélo vendeur vendre vendredi
venir viens vient venez venu vent vente ventre vérifier vérité verre vert veste vêtement viande vide vidéo vie vieux vieille village ville vin vingt violet virement virgule visage
visite vite vitesse vivant vivre vis vit voie voir vois voit voyez voyons voisin voiture voix vol volontiers volume vouloir voulu voyage voyageur vrai vu vue web week end weekend yeux
zéro zone zoom zut arobase tiret
crevé épuisé débordé énervé stressé enchanté navré surpris déçu choqué bloqué coincé paumé largué nerveux furieux amoureux enceinte veuf veuve divorcé chômeur
plombier électricien boucher cuisinier coiffeur vendeuse enseignant instituteur comptable informaticien développeur ouvrier artisan agriculteur pompier policier
gérant mien mienne tien sien dort`;
