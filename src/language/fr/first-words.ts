import type { FirstWords } from '../first-words.js';

export const firstWords: FirstWords = {
  lang: 'fr',
  listen: 'Activer la saisie vocale',
  listenToForm: 'Remplir à la voix',
  type: 'Écrire au clavier',
  close: 'Fermer',
  nudge: 'Appuyez sur le micro pour utiliser cette page à la voix.',
  loadFailed: 'L’assistant vocal n’a pas pu être chargé. Vérifiez la connexion et réessayez.',
};
