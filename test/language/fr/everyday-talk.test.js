import { describeEverydayTalk } from '../everyday-talk.js';

describeEverydayTalk('fr-FR', {
  page: {
    first: 'Prénom',
    last: 'Nom',
    city: 'Ville',
    send: 'Envoyer',
    prices: 'Tarifs',
    heading: 'Livraison',
    fact: 'La livraison prend trois jours ouvrés.',
  },
  fills: ['le prénom est Ana', 'la ville est Lyon'],
  guide: 'aide-moi à remplir le formulaire',
  remarks: [
    'le prénom est faux',
    'le prénom est incorrect',
    'le prénom est correct',
    'la ville est fausse',
    'le prénom est erroné',
  ],
  changes: ['changer le prénom', 'je veux modifier le prénom', 'corriger la ville'],
  clears: ['effacer le prénom'],
  thinking: ['attends', 'attendez', 'voyons', 'voyons voir', 'un instant', 'je réfléchis'],
  skips: ["je n'en ai pas"],
  refusals: ['non attends', 'bien sûr que non', 'certainement pas'],
  questions: [
    'combien de temps prend la livraison',
    'combien de temps dure la livraison',
    'quel est le délai de livraison',
  ],
  visits: ['je voudrais voir les tarifs'],
  readBacks: ["lis-moi ce que j'ai rempli"],
  redos: ['refais-le'],
});
