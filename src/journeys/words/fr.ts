import type { SharedWords } from '../language.js';

export const shared: SharedWords = {
  breaks: /(?<=^(?:[cdjlmnst]|qu|jusqu)['’])/iu,
  prompts: {
    SUCCESS: 'C’est fait.',
    WAITING: 'Un instant.',
    UNSUPPORTED: 'Désolé, ce n’est pas possible ici.',
    FAILURE: 'Désolé, une erreur est survenue. Veuillez réessayer.',
  },
};
