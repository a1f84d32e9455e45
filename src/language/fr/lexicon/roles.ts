import type { Role, RoleWords } from '../../lexicon.js';
import { joined } from './word-forms.js';

const arriving = 'arrivée,arrivons,arriverai,arrivera,arriverons,arrivant';
const leaving = 'départ,pars,part,partir,partons,partirai,partirons,partant';
const returning = 'retour,reviens,revient,revenir,revenons,revenant,rentrer,rentrons';

export const roles: Record<Role, RoleWords> = {
  start: {
    labels: 'début,de,du,depuis,origine,provenance,premier jour,à partir de,à partir du',
    cues: 'début,commencer,débuter,origine',
    prepositions: `de,d',du,depuis,entre,à partir de,à partir du,à partir d',dès,départ,au départ de,en provenance de,quitter`,
  },
  end: {
    labels: `fin,à,au,vers,jusqu'à,jusqu'au,destination,dernier jour`,
    cues: 'fin,finir,finit,terminer,destination',
    prepositions: `à,vers,pour,au,${joined('aller,vais,va,allons,pars,partir,partons', 'en,aux')},jusqu'à,jusqu'au,jusqu'en,à destination de,à destination d',direction`,
  },
  depart: { labels: 'départ,aller', cues: `${leaving},aller,décoller,début` },
  arrive: { labels: 'arrivée', cues: `${arriving},atterrir,y être` },
  return: { labels: 'retour', cues: `${returning},repars,repartir,fin` },
  checkIn: { labels: 'entrée', cues: `${arriving},début,commencer` },
  checkOut: { labels: 'sortie', cues: `${leaving},${returning},repars,repart,repartir,repartons,quitter,fin` },
  pickUp: {
    labels: 'prise en charge,retrait,enlèvement',
    cues: 'prise en charge,retrait,retirer,récupérer,prendre,prends,début',
  },
  dropOff: {
    labels: 'restitution,dépose,dépôt',
    cues: 'restitution,restituer,rendre,rends,déposer,ramener,retour,fin',
  },
  least: {
    labels: 'minimum,min,minimal,au moins',
    cues: 'minimum,min',
    prepositions: 'au moins,plus de,au-dessus de,pas moins de,à partir de,au minimum',
  },
  most: {
    labels: 'maximum,max,maximal,au plus,budget',
    cues: 'maximum,max,budget',
    prepositions: `au plus,moins de,en dessous de,pas plus de,jusqu'à,au maximum,sans dépasser`,
  },
  sender: { labels: 'expéditeur,émetteur,payeur,à débiter', cues: 'depuis,de mon,débiter' },
  receiver: { labels: 'destinataire,bénéficiaire,à créditer', cues: 'vers,sur,destinataire,bénéficiaire,créditer' },
  billing: { labels: 'facturation,facture', cues: 'facturation,facture' },
  shipping: { labels: 'livraison,expédition', cues: 'livraison,livrer,expédition,expédier,expédiez,envoyer' },
  repeat: {
    labels: 'confirmation,confirmer,répéter,retaper,ressaisir,ressaisissez,vérification,à nouveau',
    cues: 'confirmation,confirmer,répéter,retaper',
  },
  other: {
    labels:
      'autre,secondaire,alternatif,supplémentaire,urgence,conjoint,parrain,tuteur,ancien,précédent,jeune fille,nom de naissance,fax,télécopieur',
  },
  past: {
    labels:
      'délivrance,émission,incident,accident,sinistre,achat,date de commande,embauche,obtention,réception,dernière visite,perte,décès',
  },
};
