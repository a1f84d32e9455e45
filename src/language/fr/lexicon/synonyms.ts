/** Everyday words for what options and labels often say. */
export const synonyms: string[] = `homme,masculin,garçon
femme,féminin,fille
m,monsieur,mr
mme,madame
mlle,mademoiselle
dr,docteur
ne se prononce pas,je préfère ne pas répondre,je préfère ne pas le dire,non précisé
états-unis,états-unis d'amérique,usa,amérique
royaume-uni,grande-bretagne,angleterre,écosse,pays de galles
pays-bas,hollande
tchéquie,république tchèque
corée du sud,corée
pas cher,bon marché,abordable,petit prix,économique
moyen,modéré,intermédiaire,milieu de gamme
luxe,luxueux,haut de gamme
petit,s,small
moyen,m,medium
grand,l,large
très grand,xl,x l
standard,normal,classique,ordinaire
express,rapide
urgent,prioritaire
économique,économie,éco
affaires,business
première classe,1re classe,1ère classe,première
seconde classe,deuxième classe,2e classe,2de classe,2nde classe,seconde
aller simple,sans retour
aller-retour,aller et retour
direct,sans escale,sans correspondance,sans changement
retrait,à emporter,retirer,click and collect
point relais,relais,point de retrait
livraison,livrer
domicile,à la maison,chez moi
télévision,télé,tv
musique,concert
wifi,wi-fi,internet
climatisation,clim,air conditionné,climatisé
animal,animaux,animal de compagnie,chien,chat
petit-déjeuner,petit déj
végétarien,végé,sans viande
végétalien,végan,végane
terrasse,dehors,extérieur
intérieur,dedans,en salle
parking,stationnement,garage
lave-linge,machine à laver,laveuse
bagage,valise
assurance,assurer
fauteuil roulant,pmr,mobilité réduite
gratuit,sans frais,offert
acheter,achat
louer,location
téléphone,appel,appeler
sms,texto
e-mail,email,mail,courriel
courrier,poste,lettre
carte bancaire,carte de crédit,carte bleue,cb,carte
espèces,liquide,comptant,cash
compte courant,compte chèque
mensuel,tous les mois,par mois,chaque mois,mensuellement
hebdomadaire,toutes les semaines,par semaine,chaque semaine
quotidien,tous les jours,par jour,chaque jour
annuel,tous les ans,par an,chaque année
ponctuel,une fois,une seule fois,unique
débutant,novice
avancé,confirmé,expert
professionnel,pro,travail,bureau
mobile,portable,cellulaire,gsm,natel
appartement,appart
blanc,blanche
voiture,auto,véhicule
généraliste,médecin généraliste,médecin de famille,médecine générale
dermatologue,dermato,dermatologie
ophtalmologue,ophtalmo,ophtalmologiste,ophtalmologie
kinésithérapeute,kiné,physiothérapeute
service après-vente,sav
accueil,page d'accueil,page principale
panier,chariot
connexion,se connecter,me connecter,s'identifier,connecte-moi
déconnexion,se déconnecter,me déconnecter,déconnecte-moi
inscription,s'inscrire,m'inscrire,créer un compte
tarifs,prix,tarification,forfaits
contact,nous contacter,contactez-nous,nous joindre
à propos,qui sommes-nous
aide,assistance,support
faq,foire aux questions,questions fréquentes
paramètres,réglages,préférences`.split('\n');
