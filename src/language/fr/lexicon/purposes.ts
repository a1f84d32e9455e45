import type { Purpose, PurposeWords } from '../../lexicon.js';
import { cities, cuisines, familyNames, genres, givenNames } from './names.js';
import { joined } from './word-forms.js';

const introductions = `je m'appelle,je me nomme,je suis,moi c'est,ici,appelez-moi,on m'appelle,au nom de,au nom d',sous le nom de,bonjour c'est,salut c'est`;
const naming = `intitulé,appelé,qui s'appelle`;
const living = (prepositions: string): string =>
  joined(`j'habite,on habite,habitons,je vis,vivons,réside,demeure,domicilié,basé`, prepositions);
const origin = `je viens de,je viens d',je suis de,originaire de`;
const near = `à,sur,près de,près d',autour de,à côté de,vers,pour`;
const townParts = 'saint,sainte,st,ste,mont,pont,port,fort,lac,val,bourg,château,bains,mer,seine,marne,loire,bois';
const venueParts = `hôtel,auberge,gîte,résidence,camping,théâtre,cinéma,restaurant,café,brasserie,bistrot,bar,maison,centre,stade,salle,club,musée,salon,
clinique,hôpital,école,lycée,université,bibliothèque,marché,palais,jardin,parc`;

export const purposes: Record<Purpose, PurposeWords> = {
  fullName: {
    names: 'nom,nom complet,nom et prénom,prénom et nom',
    labels:
      '?nom,nom prénom,prénom nom,nom & prénom,nom du contact,nom du client,nom du passager,nom du patient,nom de la réservation',
    leads: introductions,
    known: givenNames,
    example: 'Camille Martin',
  },
  givenName: {
    names: 'prénom',
    labels: 'premier prénom',
    leads: 'je me prénomme',
    known: givenNames,
    example: 'Camille',
  },
  middleName: { names: 'deuxième prénom,second prénom,autres prénoms', known: givenNames },
  familyName: {
    names: `nom de famille,patronyme,nom d'usage,nom de naissance`,
    labels: 'nom de jeune fille,nom marital',
    known: familyNames,
    example: 'Martin',
  },
  honorific: {
    names: 'civilité,titre de civilité',
    known: 'm,mr,mme,mlle,monsieur,madame,mademoiselle,dr,docteur,pr,professeur,maître',
  },
  cardName: {
    names: 'nom sur la carte,titulaire de la carte,nom du titulaire,titulaire',
    labels: 'nom figurant sur la carte,nom du porteur,détenteur de la carte',
  },
  gender: { names: 'sexe,genre', leads: 'je suis' },
  recipient: {
    names: 'destinataire,bénéficiaire',
    labels: 'nom du destinataire,nom du bénéficiaire,envoyer à,?contact,?ami',
    leads: 'payer,envoyer à,envoie à,partager avec,virement à,virement pour',
    hints: 'à,pour,avec,appeler,rembourser',
    known: givenNames,
  },
  provider: {
    names:
      'médecin,docteur,praticien,dentiste,coiffeur,thérapeute,psychologue,conseiller,professeur,moniteur,vétérinaire',
    leads: 'rendez-vous avec,rendez-vous chez,séance avec',
    hints: 'avec,chez,voir,consulter',
    parts: 'dr,docteur,cabinet,clinique,salon,centre',
    known: givenNames,
  },
  artist: {
    names: 'artiste,chanteur,chanteuse,interprète,musicien,auteur,autrice,compositeur',
    labels: '?groupe',
    leads: 'chanté par,écrit par,fan de,chanson de,album de,livre de',
    hints: `de,d',du,par,aime,écouter`,
    known: givenNames,
  },
  director: { names: 'réalisateur,réalisatrice', leads: 'réalisé par,film de', hints: 'de,par', known: givenNames },
  actor: { names: 'acteur,actrice', labels: 'casting', leads: 'joué par,film avec', hints: 'avec', known: givenNames },
  otherName: { names: '', leads: naming },
  company: {
    names: `entreprise,société,nom de l'entreprise,nom de la société,raison sociale,organisation,organisme,employeur,compagnie`,
    labels: `nom de votre entreprise,nom de votre société,nom de l'organisation,?établissement`,
    leads: 'travaille chez,travaille pour,bosse chez,employé chez,de la part de',
    parts: 'sa,sas,sarl,sàrl,eurl,sprl,srl,inc,ltée,groupe,industries,solutions,services,conseil,associés',
    example: 'Lumina',
  },
  jobTitle: {
    names: 'profession,métier,poste,fonction,emploi,intitulé du poste',
    leads: 'travaille comme,travaille en tant que',
  },
  username: {
    names: `nom d'utilisateur,identifiant,pseudo,pseudonyme,login,nom d'usager,surnom`,
    labels: '?utilisateur',
  },
  code: {
    names: `code,code promo,code promotionnel,code de réduction,bon de réduction,coupon,référence,numéro de commande,numéro de réservation,numéro de dossier,
numéro de suivi,numéro de vol,numéro de client,numéro client,numéro d'adhérent,numéro de facture,numéro de série,immatriculation`,
    labels: '?code,promo,carte cadeau,captcha,siret,siren,tva,code de parrainage,digicode',
  },
  email: {
    names:
      'e-mail,email,mail,courriel,adresse e-mail,adresse email,adresse mail,adresse courriel,adresse de courriel,adresse électronique,mél',
    labels: 'courrier électronique,adresse de messagerie',
    leads: `écrivez-moi à,écris-moi à,m'écrire à,me contacter à,contactez-moi à,me joindre à`,
    example: 'camille arobase exemple point fr',
  },
  // It comes before the telephone, so that a label of just "Numéro" is the house's.
  houseNumber: {
    names: 'numéro de rue,numéro de voie,numéro de maison,numéro civique',
    labels: 'n° de rue,n° de voie,?n°,?numéro',
  },
  phone: {
    names: `téléphone,numéro de téléphone,tél,portable,numéro de portable,téléphone portable,mobile,numéro de mobile,téléphone mobile,cellulaire,
numéro de cellulaire,gsm,numéro de gsm,natel,numéro`,
    labels: 'votre numéro,n° de téléphone,téléphone fixe,?fixe,whatsapp',
    leads: `appelez-moi au,appelle-moi au,m'appeler au,me joindre au,joignable au,me contacter au,contactez-moi au,rappelez-moi au,me rappeler au`,
    example: '06 39 98 12 34',
  },
  dialCode: { names: 'indicatif,indicatif du pays,indicatif téléphonique', labels: 'code pays,préfixe' },
  url: {
    names: 'site web,site internet,site,url,adresse web,lien',
    labels: '?site,?web,adresse du site',
    example: 'exemple point fr',
  },
  street: {
    names: 'adresse,adresse postale,rue,nom de la rue,adresse ligne 1',
    labels: `?adresse,adresse 1,ligne 1,voie,nom de la voie,numéro et rue,rue et numéro,n° et rue,rue et n°,numéro et nom de rue,numéro et nom de la rue,
numéro et voie,n° et nom de rue,numéro et libellé de la voie`,
    leads: `${living(',au,à')},je suis au,livrer au,livrer à,livraison au,envoyer au,facturer au,situé au`,
    example: '12 rue des Lilas',
  },
  unit: {
    names: `complément d'adresse,complément,appartement,numéro d'appartement,appart,appt,app,bâtiment,étage,boîte,adresse ligne 2`,
    labels: 'adresse 2,ligne 2,adresse complémentaire,bte,?escalier,?bureau',
  },
  city: {
    names: 'ville,commune,localité,village,municipalité',
    labels: 'nom de la ville,?quartier',
    leads: `${living(',à,sur')},${origin},je suis à,ville de`,
    hints: `${near},de,d'`,
    known: cities,
    parts: townParts,
    example: 'Lyon',
  },
  region: {
    names: 'région,province,département,canton,état,territoire',
    leads: living('en,au,dans'),
    hints: 'en,au,dans',
  },
  postcode: { names: 'code postal,npa,numéro postal,cp', example: '69002' },
  country: {
    names: 'pays',
    leads: `${living('en,au,aux')},${origin},je viens du`,
    hints: 'en,au,aux',
    known: 'usa,amérique,angleterre,écosse,grande-bretagne,hollande',
  },
  place: {
    names: 'lieu,destination,origine,endroit,gare,aéroport',
    labels: `où allez-vous,d'où partez-vous,?vers,?depuis,?départ,?arrivée,?arrêt,localisation,ville de départ,ville d'arrivée,?prise en charge,?restitution`,
    leads: living('à'),
    hints: near,
    known: cities,
    parts: `${townParts},${venueParts},aéroport,gare,terminal,centre-ville`,
    example: 'Lyon',
  },
  venue: {
    names: 'établissement,hôtel,restaurant,théâtre,cinéma,salle,salon,magasin,boutique,agence,école,clinique',
    leads: `${naming},chez`,
    hints: 'à,au,réserver,essayer,pour',
    parts: venueParts,
  },
  song: { names: 'chanson,morceau,piste', leads: `${naming},jouer,écouter`, hints: 'aime,mets', trails: 'de' },
  album: { names: 'album,disque', leads: naming, hints: 'sur,de' },
  film: { names: 'film', labels: '?série', leads: `${naming},regarder,louer`, hints: 'voir,pour' },
  event: {
    names: `événement,nom de l'événement`,
    labels: '?concert,?match,?spectacle',
    leads: `${naming},billet pour,place pour,assister à`,
    hints: 'voir,pour',
    parts: 'festival,tournée,coupe,championnat,contre',
  },
  title: {
    names: 'titre,objet,sujet,intitulé,libellé',
    labels: '?titre,objet du message,objet de votre message,?résumé,tâche,rappel',
    leads: `${naming},au sujet de,à propos de,concernant,rappelle-moi de,appelle-le,nomme-le`,
  },
  genre: {
    names: 'style,genre musical',
    labels: '?catégorie,?style,?sport,genre de film',
    hints: 'aime,adore,préfère,regarder,écouter,du,film,musique,roman',
    known: genres,
  },
  cuisine: {
    names: 'cuisine,type de cuisine',
    hints: 'manger,restaurant,resto,envie de,aime',
    known: cuisines,
  },
  birthDate: {
    names: `date de naissance,naissance,anniversaire,date d'anniversaire`,
    labels: 'né le,née le,né(e) le,ddn',
    leads: 'suis né,suis née,né le,née le,né en,née en,né,née',
    example: '3 mai 1990',
  },
  date: {
    names: 'date',
    labels: '?quand,échéance,?arrivée,?départ,?aller,?retour',
    hints: 'le,pour',
    example: 'vendredi prochain',
  },
  day: { names: 'jour', labels: 'jj,jour de naissance' },
  month: { names: 'mois', labels: 'mm,mois de naissance' },
  year: { names: 'année', labels: 'aaaa,aa,année de naissance', hints: 'en,de,depuis' },
  time: { names: 'heure,horaire', labels: '?créneau', hints: 'à,vers,pour,avant,après', example: '9 heures 30' },
  hour: { names: 'heures', labels: 'hh' },
  minute: { names: 'minutes', labels: '?mm' },
  duration: {
    names: 'durée,durée du séjour,nuits,nuitées',
    labels: `nombre de jours,nombre de semaines,nombre d'heures,combien de temps`,
    hints: 'pour,pendant,rester',
  },
  party: {
    names: 'personnes,nombre de personnes,voyageurs,passagers,participants,invités,convives,couverts,billets,places',
    labels: 'occupants,visiteurs,pax',
    leads: 'table pour,groupe de,famille de,réservation pour,nous sommes,nous serons,on est,on sera',
    hints: 'pour',
    trails: 'adultes',
    example: '2',
  },
  adults: {
    names: 'adultes',
    leads: 'nous sommes,nous serons,on est,on sera',
    hints: 'pour',
    trails: 'personnes,voyageurs,passagers',
    example: '2',
  },
  children: { names: 'enfants', labels: 'mineurs' },
  infants: { names: 'bébés,nourrissons' },
  quantity: {
    names: 'quantité',
    labels: 'qté,?nombre,?combien',
    hints: 'veux,voudrais,faut,acheter,commander,prends,ajouter',
    trails: 'exemplaires,pièces,unités,articles',
    example: '2',
  },
  rating: { names: 'note,étoiles,évaluation', leads: 'je donne,note de', trails: 'sur cinq,sur dix,sur 5,sur 10' },
  age: { names: 'âge', leads: `j'ai,âgé de,âgée de`, trails: 'ans', example: '34' },
  amount: {
    names: 'montant,prix,budget,coût,total,somme,don,salaire,revenu,loyer,acompte',
    labels: '?tarif,?frais,?pourboire,€,$,chf',
    hints: 'envoyer,virer,payer,donner,verser,dépenser,de',
    example: '50 euros',
  },
  message: {
    names: 'message,commentaire,remarque,description,instructions,précisions,demandes particulières,avis',
    labels: 'observations,?demande,?question,?détails,notes,biographie,comment pouvons-nous vous aider',
    leads: `dis-leur que,dis-leur qu',dites-leur que,dites-leur qu'`,
    example: 'merci de me rappeler',
  },
  search: {
    names: 'recherche,mot-clé',
    labels: '?chercher,?trouver,que recherchez-vous',
    leads: 'chercher,rechercher',
  },
  newsletter: {
    names: `newsletter,infolettre,lettre d'information,bulletin d'information,offres promotionnelles,offres commerciales,promotions,publicité,pub,abonne-moi,abonnez-moi`,
    labels: `?abonnement,m'abonner,actualités,?offres,?nouveautés`,
  },
  terms: {
    names: `conditions,conditions générales,conditions d'utilisation,conditions générales d'utilisation,conditions générales de vente,cgu,cgv,
politique de confidentialité,modalités`,
    labels: `?j'accepte,?consens,?consentement,?règlement`,
  },
};
